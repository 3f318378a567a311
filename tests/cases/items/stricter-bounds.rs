// An impl's item against the where clauses of the trait's.
trait Shown { type Text<T>: std::fmt::Display where T: std::fmt::Display; }
impl Shown for u8 { type Text<T> = T where T: std::fmt::Display; }
impl Shown for u16 { type Text<T> = T; } //~ ERROR E0277

trait Takes { fn take<T>(); }
impl Takes for u8 { fn take<T: Clone>() {} } //~ ERROR E0276
impl Takes for u16 { fn take<T>() where Vec<T>: Clone {} } //~ ERROR E0277

// An impl that is not coherent is not held to its supertraits.
struct Owning(String);
impl Copy for Owning {} //~ ERROR E0204
