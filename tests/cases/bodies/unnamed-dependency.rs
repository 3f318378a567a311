// rustc loads no dependency that the crate does not name, so the impl in `json` is no candidate.
//@ extern: auxiliary/shapes.rs auxiliary/json.rs
fn main() {
    let only = shapes::fitting(); //~ TYPE only: bool
}
