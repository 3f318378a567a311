#![feature(assoc_default_groups, default_type_parameter_fallback)]

pub trait Named {
    fn raw() -> &'static str;
    default {
        type Name = String;
        fn name() -> Self::Name { Self::raw().to_uppercase() }
    }
}

pub fn width<T = u32>() -> usize { size_of::<T>() }

#[macro_export]
macro_rules! named {
    ($name:ident) => {
        struct $name;
        impl $crate::Named for $name {
            fn raw() -> &'static str { stringify!($name) }
        }
    };
}

#[macro_export]
macro_rules! width {
    () => { $crate::width() };
}
