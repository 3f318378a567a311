//! Turns on the part of `released/api.rs` that pins the names of serialized fields.

fn main() {
    println!("cargo::rustc-cfg=with_serde");
    println!("cargo::rerun-if-changed=build.rs");
}
