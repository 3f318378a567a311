// A method may ask no more of its lifetimes than the trait's does, and must promise as much.
trait First { fn pick<'a>(x: &'a u8, y: &'a u8) -> &'a u8; }
impl First for u8 { fn pick<'a>(x: &'static u8, _: &'a u8) -> &'a u8 { x } } //~ ERROR E0308
trait Second { fn pick<'a, 'b>(x: &'a u8, y: &'b u8) -> &'a u8; }
impl Second for u8 { fn pick<'a, 'b>(_: &'a u8, y: &'b u8) -> &'b u8 { y } } //~ ERROR other
