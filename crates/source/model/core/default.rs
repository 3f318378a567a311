//! Default values.

#[rustc_builtin_macro(Default, attributes(default))] pub macro Default($item:item) {}

pub trait Default: Sized {
    fn default() -> Self;
}
