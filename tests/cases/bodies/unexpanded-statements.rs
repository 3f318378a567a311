// The macro comes from a crate that the standard library does not bring along. It may be the value
// of its block, leave a loop or declare a variable.
fn value() -> bool { { std::is_x86_feature_detected!("avx") } }
fn leaves() { let _: () = loop { std::is_x86_feature_detected!("avx"); }; }

// One that is configured away hides nothing.
fn inactive() -> bool { //~ ERROR E0308
    #[cfg(any())]
    absent!();
}
