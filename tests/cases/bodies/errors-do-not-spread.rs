// What depends on an error is unknown and silent. What does not is still checked.
fn copy<T: Copy>(_: T) {}
fn spreads() -> u8 {
    let lost = absent(); //~ ERROR E0425
    let (first, second) = lost.field.method(1)[2];
    copy(first + second);
    for item in lost { item(*first as u8); }
    let known = 1u8.count_ones(); //~ TYPE known: u32
    known //~ ERROR E0308
}
