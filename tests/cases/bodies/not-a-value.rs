// A name in an expression must be that of a value.
struct Point { x: u8 }
struct Origin;

fn main() {
    let _ = Origin;
    let _ = Point; //~ ERROR E0423
}
