trait Callback {}
impl<A, R> Callback for fn(A) -> R {}
trait Reads {}
impl Reads for fn(&u8) -> &u8 {}
//? fn(u8): Callback => yes
//? fn(u8, u8): Callback => no
//? unsafe fn(u8): Callback => no
//? extern "C" fn(u8): Callback => no
//? fn(&u8): Callback => no
//? (for<'x> fn(&'x u8) -> &'x u8): Reads => yes
//? fn(&'static u8) -> &'static u8: Reads => no
//? fn(u8) = fn(u8) -> () => yes
//? exists<A, R> { fn(A) -> R = fn(char) -> bool } => yes A = char; R = bool
//? fn(*const u8): Copy + Send + Sync => yes
//? fn(u8) -> bool: Fn(u8) -> bool => yes
//? fn(u8) -> bool: Fn(u8) -> u8 => no
//? fn(u8): Fn(u8, u8) => no
//? unsafe fn(u8): Fn(u8) => no
//? extern "C" fn(u8): Fn(u8) => no
