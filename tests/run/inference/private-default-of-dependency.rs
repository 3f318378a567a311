// A private default is made public and exported. Without a gate, a short turbofish still gets it.
//@ stable: yes
//@ extern: deps/theme.rs
fn main() {
    println!("{} {}", theme::style::<()>(), theme::style::<(), u8>());
}

//= Plain 0
