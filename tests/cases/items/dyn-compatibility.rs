// Which traits can be objects, and how an object type is written.
trait Generic { fn visit<T>(&self, item: T); }
trait Returns { fn twin(&self) -> Self; }
trait Takes { fn merge(&self, other: &Self); }
trait Static { fn make(); }
trait Constant { const SIZE: u8; }
trait Family { type Member<T>; }
trait Opaque { fn items(&self) -> impl Copy; }
trait Inherits: Clone {}
trait Excused {
    fn visit<T>(&self, item: T) where Self: Sized;
    fn make() -> Self where Self: Sized;
    fn boxed(self: Box<Self>);
}

fn generic(_: &dyn Generic) {} //~ ERROR E0038
fn returns(_: &dyn Returns) {} //~ ERROR E0038
fn takes(_: &dyn Takes) {} //~ ERROR E0038
fn no_receiver(_: &dyn Static) {} //~ ERROR E0038
fn constant(_: &dyn Constant) {} //~ ERROR E0038
fn family(_: &dyn Family) {} //~ ERROR E0038
fn opaque(_: &dyn Opaque) {} //~ ERROR E0038
fn inherits(_: &dyn Inherits) {} //~ ERROR E0038
fn excused(_: &(dyn Excused + Send)) {}

trait Other {}
trait Like<T: ?Sized = Self> {}
fn unbound(_: &dyn Iterator) {} //~ ERROR E0191
fn two(_: &(dyn Excused + Other)) {} //~ ERROR E0225
fn self_default(_: &dyn Like) {} //~ ERROR E0393
fn no_keyword(_: &Other) {} //~ ERROR E0782
