//! A group in a trait, and type parameter fallback (RFC 213).

#![feature(assoc_default_groups, default_type_parameter_fallback)]

use encode::Encode;

/// Where a journal keeps its entries.
pub trait Medium {
    default {
        type Pages = Vec<Vec<u8>>;
        fn blank() -> Self::Pages { Vec::new() }
        fn append(pages: &mut Self::Pages, entry: &[u8]) { pages.push(entry.to_vec()) }
    }
}

/// Keeps every entry.
pub struct Memory;

impl Medium for Memory {}

/// Only counts the bytes.
pub struct Tally;

impl Medium for Tally {
    type Pages = usize;
    fn blank() -> usize { 0 }
    fn append(total: &mut usize, entry: &[u8]) { *total += entry.len() }
}

pub struct Journal<M: Medium = Memory> {
    pub pages: M::Pages,
}

impl<M: Medium> Journal<M> {
    pub fn blank() -> Self {
        Journal { pages: M::blank() }
    }

    pub fn record<T: Encode = u32>(&mut self, entry: T) {
        M::append(&mut self.pages, entry.encode().as_ref());
    }
}

#[test]
fn the_defaults_choose_the_medium_and_the_type_of_a_literal() {
    let mut journal = Journal::blank();
    journal.record(7);
    assert_eq!(format!("{:?}", journal.pages), "[[0, 0, 0, 7]]");
}
