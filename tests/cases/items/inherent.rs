// Inherent impls: for which types, and when their items clash.
struct Cell<T>(T);
trait Local {}

impl Cell<u8> { fn apart() {} }
impl Cell<u16> { fn apart() {} }
impl<T> Cell<Option<T>> { fn clash() {} } //~ ERROR E0592
impl Cell<Option<u8>> { fn clash() {} }
impl<T: Local> Cell<T> { fn bounded() {} }
impl Cell<char> { fn bounded() {} }
impl dyn Local { fn on_object(&self) {} }

impl Vec<Cell<u8>> {} //~ ERROR E0116
impl<T> T {} //~ ERROR E0118
impl char {} //~ ERROR E0390
unsafe impl Cell<i8> {} //~ ERROR E0197
