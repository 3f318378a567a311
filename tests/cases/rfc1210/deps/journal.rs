#![feature(specialization)]
pub trait Record { fn record(&self); }
impl<E> Record for E { default fn record(&self) {} } //~ DEF slowly
