//! Macros. Each expands to the same type as the real one, and puts the same bounds on its arguments.

// The front end expands these itself.
#[rustc_builtin_macro] pub macro core_panic() {}
#[macro_export] #[rustc_builtin_macro] macro_rules! assert { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! cfg { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! cfg_select { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! column { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! compile_error { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! concat { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! env { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! file { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! format_args { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! include { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! include_bytes { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! include_str { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! line { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! module_path { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! option_env { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! stringify { () => {}; }
#[macro_export] #[rustc_builtin_macro] macro_rules! unreachable { () => {}; }

pub(crate) mod attributes {
    #[rustc_builtin_macro] pub macro bench($item:item) {}
    #[rustc_builtin_macro] pub macro derive($item:item) {}
    #[rustc_builtin_macro] pub macro global_allocator($item:item) {}
    #[rustc_builtin_macro] pub macro test($item:item) {}
}

/// The prelude has these two derives, but not their traits.
pub(crate) mod derives {
    #[rustc_builtin_macro] pub macro Debug($item:item) {}
    #[rustc_builtin_macro] pub macro Hash($item:item) {}
}

#[macro_export]
macro_rules! assert_eq {
    ($a:expr, $b:expr $(, $($message:tt)*)?) => {
        match (&$a, &$b) {
            (a, b) => if *a == *b {} else {
                $crate::panic::mismatch(&*a, &*b, $crate::panic::message!($($($message)*)?))
            }
        }
    };
}

#[macro_export]
macro_rules! assert_ne {
    ($a:expr, $b:expr $(, $($message:tt)*)?) => {
        match (&$a, &$b) {
            (a, b) => if *a == *b {
                $crate::panic::mismatch(&*a, &*b, $crate::panic::message!($($($message)*)?))
            }
        }
    };
}

#[macro_export]
macro_rules! debug_assert {
    ($($input:tt)*) => { { $crate::assert!($($input)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($input:tt)*) => { { $crate::assert_eq!($($input)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($input:tt)*) => { { $crate::assert_ne!($($input)*); } };
}

#[macro_export]
macro_rules! todo {
    ($($input:tt)*) => { $crate::panic::panic_2021!($($input)*) };
}

#[macro_export]
macro_rules! unimplemented {
    ($($input:tt)*) => { $crate::panic::panic_2021!($($input)*) };
}

#[macro_export]
macro_rules! matches {
    ($value:expr, $shape:pat $(if $test:expr)? $(,)?) => {
        match $value { $shape $(if $test)? => true, _ => false }
    };
}

#[macro_export]
macro_rules! write {
    ($sink:expr, $($input:tt)*) => { $sink.write_fmt($crate::format_args!($($input)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($sink:expr $(, $($input:tt)*)?) => { $sink.write_fmt($crate::panic::message!($($($input)*)?)) };
}

#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Err(e) => return $crate::result::Result::Err($crate::convert::From::from(e)),
            $crate::result::Result::Ok(v) => v,
        }
    };
}
