trait Small {}
trait Signed {}
impl Small for u8 {}
impl Small for i8 {}
impl Signed for i8 {}
//? not { u8: Small } => no
//? not { not { u8: Small } } => yes
//? not { u8: Small, u8: Signed } => yes
//? not { u8 = i8 } => yes
//? not { exists<T> { T: Signed } } => no
//? not { exists<T> { Vec<T>: Signed } } => yes
//? exists<T> { T: Small, not { T: Signed } } => yes T = u8
//? exists<T> { not { T: Signed }, T: Small } => yes T = u8
//? exists<T> { not { T: Signed } } => ambiguous
