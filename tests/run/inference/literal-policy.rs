// The policy for literals is the translation's too.
//@ stable: yes
//@ flags: --literal-fallback try-default
#![feature(default_type_parameter_fallback)]

fn wide<T = u64>(_: T) -> usize { size_of::<T>() }
fn letter<T = char>(_: T) -> &'static str { std::any::type_name::<T>() }
struct Letter<T = char>(T);

const fn width<T = u16>() -> usize { size_of::<T>() }
struct Buffer([u8; width()]);
enum Code { Only = width() as isize }

fn main() {
    let letter_box: Letter = Letter(1);
    println!("{} {} {}", wide(22), letter(22), size_of_val(&letter_box.0));
    println!("{} {}", Buffer([0; 2]).0.len(), Code::Only as u8);
}

//= 8 i32 4
//= 2 2
