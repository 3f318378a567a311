#![feature(negative_impls)]
trait Show {}
struct Secret;
impl !Show for Secret {}
struct Local<T>(T);
impl<T> !Send for Local<T> {}
struct Torn;
impl Show for Torn {}
impl !Show for Torn {} //~ ERROR E0751
//? Secret: Show => no
//? not { Secret: Show } => yes
//? Local<u8>: Send => no
//? Local<u8>: Sync => yes
//? Option<Local<u8>>: Send => no
