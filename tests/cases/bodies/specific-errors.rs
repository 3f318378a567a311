#![feature(closure_lifetime_binder)]
fn apply(_: impl Fn(u8)) {}
fn pair(_: u8, _: u8) {}
fn wrong_type() { apply(|_: char| ()) } //~ ERROR E0631
fn wrong_count() { apply(pair) } //~ ERROR E0593

struct Lamp;
impl Lamp { fn lit(&self) {} }
impl Drop for Lamp { fn drop(&mut self) {} }
fn uncalled(lamp: Lamp) { lamp.lit; } //~ ERROR E0615
fn dropped(mut lamp: Lamp) { lamp.drop() } //~ ERROR E0040
fn assigned() { 1 = 2; } //~ ERROR E0070
fn no_receiver() { self; } //~ ERROR E0424

trait Shape { fn copy(&self) where Self: Sized {} }
fn on_object(shape: &dyn Shape) { shape.copy() } //~ ERROR other

enum Door { Shut, Open { wide: bool } }
fn as_value() { Door::Open; } //~ ERROR E0533
fn as_tuple(door: Door) { if let Door::Shut(_) = door {} } //~ ERROR E0532

// In a qualified path the trait has its default argument.
struct Text;
impl PartialEq for Text { fn eq(&self, _: &Text) -> bool { true } }
impl PartialEq<u8> for Text { fn eq(&self, _: &u8) -> bool { true } }
fn qualified(text: &&Text) -> bool { <Text as PartialEq>::eq(text, text) }
fn binder() { let _ = for<'a> |byte: &'a u8| -> &'a u8 { byte }; }
