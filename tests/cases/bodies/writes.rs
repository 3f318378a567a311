// Writing through `Deref` or `Index` takes `DerefMut` or `IndexMut`.
use std::ops::{Deref, Index};
struct Point { x: u8, next: *mut Point }
impl Point { fn shift(&mut self) {} }
struct Shared(Point);
impl Deref for Shared { type Target = Point; fn deref(&self) -> &Point { &self.0 } }
impl Index<u8> for Shared { type Output = u8; fn index(&self, _: u8) -> &u8 { &self.0.x } }

fn write(mut it: Shared) {
    it.x = 1; //~ ERROR E0594
    it[0] += 1; //~ ERROR E0594
    it.shift(); //~ ERROR E0596
    let _: &mut Point = &mut it; //~ ERROR E0596
    unsafe { (*it.next).x = 1 };
}
