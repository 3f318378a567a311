#![feature(rustc_attrs)]
#![allow(internal_features)]

#[rustc_legacy_const_generics(0, 2)]
pub fn shift<const ROWS: usize, const COLUMNS: usize>(fill: u8) -> [[u8; COLUMNS]; ROWS] {
    [[fill; COLUMNS]; ROWS]
}
