#![feature(assoc_default_groups)]
#[macro_export]
macro_rules! items { ($($i:item)*) => { $($i)* } }
#[macro_export]
macro_rules! counter {
    ($name:ident) => {
        $crate::items! { pub trait $name { default { type Count = u8; fn start() -> Self::Count { 0u8 } } } }
    };
}
counter!(Upstream);
