#![feature(specialization)]
pub trait Save { fn save(&self); }
impl<E> Save for E { default fn save(&self) {} } //~ DEF field_by_field
impl<E: plain::Plain> Save for E { fn save(&self) {} } //~ DEF as_bytes
