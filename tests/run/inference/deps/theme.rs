#![feature(default_type_parameter_fallback)]

mod styles {
    #[derive(Debug, Default)]
    struct Plain;

    pub fn style<A, T: Default + std::fmt::Debug = Plain>() -> String { format!("{:?}", T::default()) }
}

pub use styles::style;
