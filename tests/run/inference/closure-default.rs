// A default may be the type of a closure, which has no name.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]

fn first<F: Fn(u8) -> u8, G: Fn(u8) -> u8 = F>(f: F, g: Option<&G>) -> u8 { g.map_or(f(1), |g| g(1)) }

struct Twin<A, B = A> { a: A, b: Option<B> }

struct Chain;
impl Chain {
    fn size<A, B = (A, u64)>(&self, _: A, _: Vec<B>) -> usize { size_of::<B>() }
}

fn opaque(value: impl Copy) -> usize { Chain.size(value, Vec::new()) }

fn main() {
    let step = 3;
    println!("{}", first(|it| it.wrapping_add(step), None));
    let wide = 1u64;
    let twin = Twin { a: move || wide, b: None };
    println!("{} {}", (twin.a)(), size_of_val(&twin.b));
    println!("{} {}", Chain.size(move || wide, Vec::new()), opaque([0u64; 3]));
}

//= 4
//= 1 16
//= 16 32
