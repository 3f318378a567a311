// What a const function may do on its way to a length.
const fn count(text: &str, wanted: u8) -> usize {
    let (mut found, mut at) = (0, 0);
    while at < text.len() {
        if text.as_bytes()[at] == wanted { found += 1; }
        at += 1;
    }
    found
}

const fn primes_below(limit: usize) -> usize {
    let mut sieve = [true; 64];
    let mut found = 0;
    let mut n = 1;
    'next: loop {
        n += 1;
        if n >= limit { break found; }
        let mut multiple = n;
        while sieve[n] {
            multiple += n;
            if multiple >= limit { found = found + 1; continue 'next; }
            sieve[multiple] = false;
        }
    }
}

const fn class(n: i32) -> usize {
    match n {
        ..0 => 1,
        0 | 7 => 2,
        1..5 => 3,
        even @ 5..=10 if even % 2 == 0 => even as usize,
        i32::MAX => return 11,
        _ => 'found: { if n > 99 { break 'found 12; } 13 }
    }
}

#[derive(Clone, Copy)]
struct Size { rows: usize, columns: usize }
struct Bits(u32);
enum Shape { Point, Line(usize), Grid { size: Size } }

impl Size {
    const ONE: Self = Self { rows: 1, columns: 1 };
    const fn new(rows: usize, columns: usize) -> Self { Size { columns, rows } }
    const fn wider(mut self) -> Self { self.columns += 1; self }
    const fn cells(&self) -> usize { self.rows * self.columns }
    const fn grow(&mut self) { self.rows += 1; }
}
impl Bits {
    const fn new(bytes: u32) -> Self { Self(8 * bytes) }
}
impl Shape {
    const fn cells(&self) -> usize {
        match self {
            Self::Point => 1,
            Shape::Line(length) => *length,
            Self::Grid { size: Size { rows, columns } } => *rows * *columns,
        }
    }
}
const WIDE: Size = Size { columns: 9, ..Size::ONE };
const WORDS: &[&str] = &["one", "three"];

const fn or_nine(it: Option<usize>) -> usize { let Some(n) = it else { return 9 }; n }
const fn copies() -> usize { let a = [1, 2]; let mut b = a; b[0] = 5; a[0] + b[0] }
const fn guarded(n: usize) -> bool { n == 0 || 12 / n > 3 }
const fn local_items(n: usize) -> usize {
    const WIDE: usize = 3;
    assert!(n > 0);
    WIDE * n
}
const fn shadows(n: usize) -> usize {
    if let (n, true) = (n + 1, false) { n } else { let m = { let n = 10; n }; m + n }
}

//? [(); count("banana", b'a')] = [(); 3] => yes
//? [(); count("banana", b'a')] = [(); 2] => no
//? [(); "größe".len()] = [(); 7] => yes
//? [(); WORDS[1].len() + WORDS.len()] = [(); 7] => yes
//? [(); primes_below(30)] = [(); 10] => yes
//? [[[(); class(-4)]; class(7)]; class(4)] = [[[(); 1]; 2]; 3] => yes
//? [[[(); class(10)]; class(5)]; class(100)] = [[[(); 10]; 13]; 12] => yes
//? [(); class(i32::MAX)] = [(); 11] => yes
//? [(); Size::new(2, 3).wider().cells()] = [(); 8] => yes
//? [(); WIDE.cells() + Size::ONE.rows] = [(); 10] => yes
//? [(); Bits::new(2).0 as usize] = [(); 16] => yes
//? [(); Shape::Point.cells() + Shape::Line(4).cells()] = [(); 5] => yes
//? [(); Shape::Grid { size: WIDE }.cells()] = [(); 9] => yes
//? [[(); or_nine(None)]; or_nine(Some(2))] = [[(); 9]; 2] => yes
//? [(); copies()] = [(); 6] => yes
//? [(); guarded(0) as usize] = [(); 1] => yes
//? [(); local_items(2)] = [(); 6] => yes
//? [(); shadows(1)] = [(); 11] => yes

// The function need not be of the instance whose argument it computes.
struct Name<const N: usize>;
impl Name<0> { const fn len(text: &str) -> usize { text.len() } }
fn named(it: Name<{ Name::len("four") }>) {
    let name = it; //~ TYPE name: Name<4>
}

// A write through a reference is not followed, and the width of `shifted` is not known. So these
// have no value, where a guess would be wrong.
const fn by_method() -> usize { let mut it = Size::ONE; it.grow(); it.rows }
const fn by_reference() -> usize { let mut n = 1; let to = &mut n; *to = 2; n }
const fn by_binding() -> usize { let mut n = (1,); let (ref mut to,) = n; *to = 2; n.0 }
const fn narrow() -> usize { let n = 192; let shifted = n << 1; let _: u8 = n; shifted as usize }
fn unguessed(it: [[[[(); by_method()]; by_reference()]; by_binding()]; narrow()]) {
    let _: [[[[(); 2]; 2]; 2]; 128] = it;
}
