// Only another crate's macro names `json`, and its impls apply all the same.
//@ extern: auxiliary/shapes.rs auxiliary/json.rs
fn needs<T>(_: T) where u8: shapes::Fits<T> {}

fn main() {
    needs(shapes::value!());
}
