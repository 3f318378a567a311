//@ edition: 2024
// From this edition on, a diverging expression falls back to `!`.
fn either<T>(it: T) -> Option<T> { Some(it) }
fn diverging() {
    let never = either(return); //~ TYPE never: Option<!>
}
