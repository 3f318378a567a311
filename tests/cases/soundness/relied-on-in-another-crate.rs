// A crate with no gate can still make its dependency rely on a missed type.
//@ extern: deps/packer.rs
#![allow(lifetime_dependent_specialization)]
struct Name<'a>(&'a str);
impl packer::Small for Name<'static> {}
struct Id;
impl packer::Small for Id {}

fn main() {
    packer::pack::<Id>(8);
    packer::pack::<Name>(8); //~ ERROR lifetime_dependent_specialization
}
