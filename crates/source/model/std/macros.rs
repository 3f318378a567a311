//! Macros. Each expands to the same type as the real one, and puts the same bounds on its arguments.

#[macro_export]
macro_rules! print {
    ($($input:tt)*) => { $crate::io::emit($crate::format_args!($($input)*)) };
}

#[macro_export]
macro_rules! eprint {
    ($($input:tt)*) => { $crate::io::emit($crate::format_args!($($input)*)) };
}

#[macro_export]
macro_rules! println {
    ($($input:tt)*) => { $crate::io::emit($crate::panic::message!($($input)*)) };
}

#[macro_export]
macro_rules! eprintln {
    ($($input:tt)*) => { $crate::io::emit($crate::panic::message!($($input)*)) };
}

#[macro_export]
macro_rules! dbg {
    () => { () };
    ($value:expr $(,)?) => { $crate::io::inspect($value) };
    ($($value:expr),+ $(,)?) => { ($($crate::io::inspect($value),)+) };
}
