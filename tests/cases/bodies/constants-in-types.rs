// Array lengths, const arguments and discriminants are checked like any other expression.
const fn twice(n: usize) -> usize { n * 2 }
const fn small() -> u8 { 1 }
const TEXT: &str = "text";
struct Row<const N: usize>;
trait Width { const WIDTH: usize; }
impl Width for u8 { const WIDTH: usize = 1; }

struct Fine {
    call: [u8; twice(2) + small() as usize],
    block: [u8; { let side = 2; side * side }],
    method: [u8; TEXT.len()],
    of_trait: Row<{ <u8 as Width>::WIDTH }>,
    of_inner_item: [u8; { const INNER: bool = true; INNER as usize }],
    closure: [u8; { let _ = |it: u8| it; 1 }],
}
fn with_inner_impl(_: [u8; { struct Inner; impl Inner { const N: usize = 1; } Inner::N }]) {}

struct Field([u8; small()]); //~ ERROR E0308
struct Text([u8; TEXT]); //~ ERROR E0308
struct Float([u8; 1.5]); //~ ERROR E0308
struct Branch([u8; if true { 1 } else { "two" }]); //~ ERROR E0308
struct Preset<const N: usize = { small() }>; //~ ERROR E0308
fn parameter(_: [u8; twice(1, 2)]) {} //~ ERROR E0061
fn output() -> Option<Row<{ missing() }>> { None } //~ ERROR E0425
fn bound<T: AsRef<[u8; Row::<1>.size()]>>() {} //~ ERROR E0599
type Alias = [u8; <char as Width>::WIDTH + 1]; //~ ERROR E0277
impl Width for Row<{ small() }> { const WIDTH: usize = 0; } //~ ERROR E0308

fn in_a_body() {
    const LOCAL: usize = 2;
    let fine: [u8; { let side = LOCAL; twice(side) }] = [0; 4];
    let _: Option<[u8; small()]> = None; //~ ERROR E0308
    let _ = Row::<{ twice(true) }>; //~ ERROR E0308
    let _ = [0u8; small()]; //~ ERROR E0308
}

#[repr(u8)]
enum Narrow {
    Literal = 0,
    Call = small(),
    Earlier = Self::Call as u8 + 1,
    Byte = b'a',
}
enum Wide {
    Fine = -1,
    Call = small(), //~ ERROR E0308
    Missing = MISSING, //~ ERROR E0425
}
#[repr(u8)]
enum Unsigned {
    Negative = -1, //~ ERROR E0600
}

// The value of an inherent const may depend on the type's arguments, and on which impl is meant.
impl<const N: usize> Row<N> {
    const CELLS: usize = N;
    const BITS: usize = Self::CELLS * 8;
}
struct Of<T>(T);
impl Of<u8> { const SIZE: usize = 1; }
impl Of<u16> { const SIZE: usize = 2; }
type Four = Row<4>;

fn inherent() {
    let bits = [0u8; Four::BITS]; //~ TYPE bits: [u8; 32]
    let rest = [0u8; <Row<3>>::CELLS - Of::<u16>::SIZE]; //~ TYPE rest: [u8; 1]
    let _: [u8; Of::<u8>::SIZE] = [0, 0]; //~ ERROR E0308
}
