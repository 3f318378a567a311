// What a trait object may say of its associated types, and what keeps a trait from having one.
use std::rc::Rc;

fn twice(_: &dyn Iterator<Item = u8, Item = u8>) {} //~ ERROR E0719
fn bounded(_: &dyn Iterator<Item: Copy>) {} //~ ERROR other
type Two = dyn std::ops::Add + std::ops::Sub; //~ ERROR E0225

trait Indirect { fn run(self: &Rc<Self>); }
fn indirect(_: &dyn Indirect) {} //~ ERROR E0038
trait Direct { fn run(self: Rc<Self>); fn poll(self: std::pin::Pin<&mut Self>); }
fn direct(_: &dyn Direct) {}
trait Compared where u8: PartialEq<Self> {}
fn compared(_: &dyn Compared) {} //~ ERROR E0038
