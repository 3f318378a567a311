// Consts, statics and array lengths.
const SIDE: usize = 2 + 1;
static NAMES: [&str; SIDE] = ["a", "b", "c"];
trait Zero { const ZERO: Self; }
impl Zero for i8 { const ZERO: i8 = 0; } //~ DEF zero
fn twice<T: Copy, const N: usize>(row: [T; N]) -> [[T; N]; 2] { [row; 2] }

fn uses() {
    let grid = [0u8; SIDE * SIDE]; //~ TYPE grid: [u8; 9]
    let name = NAMES[0]; //~ TYPE name: &str
    let rows = twice(['a', 'b', 'c']); //~ TYPE rows: [[char; 3]; 2]
    let bytes = b"four"; //~ TYPE bytes: &[u8; 4]
    let inline = const { u16::MAX - 1 }; //~ TYPE inline: u16
    let zero: i8 = Zero::ZERO; //~ RUNS zero
}

const WRONG: u8 = 'c'; //~ ERROR E0308
static SHORT: [u8; SIDE] = [1, 2]; //~ ERROR E0308
fn length() -> [u8; 2] { [0; SIDE] } //~ ERROR E0308
fn not_copy(text: String) { [text; 2]; } //~ ERROR E0277
