//@ extern: auxiliary/shapes.rs auxiliary/json.rs
use json as _;

fn main() {
    shapes::fitting(); //~ ERROR E0283
}
