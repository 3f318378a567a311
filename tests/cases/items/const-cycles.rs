// A const cannot need its own value.
const FIRST: u8 = SECOND + 1; //~ ERROR E0391
const SECOND: u8 = FIRST;
const OUTSIDE: u8 = FIRST;
const ITSELF: u8 = ITSELF; //~ ERROR E0391

const SHARED: u8 = 1;
const DIAMOND: u8 = SHARED + SHARED;

// A length that is a trait's const needs the impl.
trait Counted { const COUNT: usize; }
struct Missing([u8; <u8 as Counted>::COUNT]); //~ ERROR E0277
