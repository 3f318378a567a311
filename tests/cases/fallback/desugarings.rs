// `?` stands for a match on `ControlFlow<B, C = ()>`, which the code does not name.
#![feature(default_type_parameter_fallback)]

fn make<T = u8>() -> Option<T> { None }

fn question_mark() -> Option<()> {
    let literal = Some(1)?; //~ TYPE literal: i32
    let made = make()?; //~ TYPE made: u8
    None
}
