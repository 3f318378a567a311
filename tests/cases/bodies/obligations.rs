// Bounds that fail, or that nothing decides.
trait Make { fn make() -> u8; }
impl Make for u8 { fn make() -> u8 { 0 } }
fn copy<T: Copy>(_: T) {}
fn bytes(_: impl Iterator<Item = u8>) {}
fn make<T: Make>() {}

fn unmet(text: String) { copy(text) } //~ ERROR E0277
fn unbounded<T>(it: T) { copy(it) } //~ ERROR E0277
fn wrong_item() { bytes("ab".chars()) } //~ ERROR E0271
fn no_element() { let list = Vec::new(); } //~ ERROR E0282
fn no_receiver() { let it = None.unwrap(); it.len(); } //~ ERROR E0282
fn only_impl_is_not_guessed() { make() } //~ ERROR E0283
fn no_self() { Make::make(); } //~ ERROR E0790
fn no_value() { absent(); } //~ ERROR E0425
fn arguments() { copy(1, 2) } //~ ERROR E0061
