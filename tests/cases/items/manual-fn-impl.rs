// Without `unboxed_closures`, only the compiler implements the `Fn` traits.
struct Callback;
impl FnOnce<()> for Callback {} //~ ERROR E0183 //~ ERROR E0658 //~ ERROR E0046
