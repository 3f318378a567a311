//! A `Folder` is `Send` if its entries are, and an `Entry` is if a `Folder` is. For an auto trait
//! such a cycle holds, unless something on it does not. The first answer is `yes`, the second `no`:
//!
//!     cargo run --release -- solve examples/cycle.rs 'Folder<String>: Send'
//!     cargo run --release -- solve examples/cycle.rs 'Folder<Shared>: Send'

pub struct Folder<T> {
    pub entries: Vec<Entry<T>>,
}

pub enum Entry<T> {
    Folder(Folder<T>),
    File(T),
}

pub type Shared = std::rc::Rc<str>;
