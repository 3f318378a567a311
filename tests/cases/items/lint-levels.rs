// The nearest attribute sets a lint's level.
#![feature(specialization, assoc_default_groups)]
#![warn(lifetime_dependent_specialization)]

trait Keep {}
impl<T> Keep for T {}
impl Keep for &'static u8 {} //~ WARN lifetime_dependent_specialization
#[allow(lifetime_dependent_specialization)]
impl Keep for &'static u16 {}

#[deny(lifetime_dependent_specialization)]
mod strict {
    impl crate::Keep for &'static u32 {} //~ ERROR lifetime_dependent_specialization
    #[allow(unused, lifetime_dependent_specialization)]
    impl crate::Keep for &'static u64 {}
}
mod lenient {
    #![allow(lifetime_dependent_specialization)]
    impl crate::Keep for &'static i8 {}
}
#[forbid(lifetime_dependent_specialization)]
impl Keep for &'static i16 {} //~ ERROR lifetime_dependent_specialization
#[cfg_attr(all(), allow(lifetime_dependent_specialization))]
impl Keep for &'static i32 {}

trait Lamp { fn on(); fn off(); }
#[deny(redundant_default)]
impl<T> Lamp for T {
    default {
        default fn on() {} //~ ERROR redundant_default
        #[allow(redundant_default)]
        default fn off() {}
    }
}
