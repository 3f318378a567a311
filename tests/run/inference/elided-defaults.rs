// `T = _` is deleted from a function, and written out on a type.
//@ stable: yes
#![feature(default_type_parameter_fallback_take_two)]
#![deny(warnings)]

mod list {
    #[derive(Debug, Default)]
    pub struct List<T = i8>(pub Option<T>);
}
use list::List;

#[derive(Debug, Default)]
struct Stack<T = _>(List<T>);

fn top<T: Default = _>(stack: Stack<T>) -> T { stack.0.0.unwrap_or_default() }
fn plain() -> Stack { Stack(List(Some(-1i8))) }

fn main() {
    println!("{} {}", size_of_val(&top(Stack(List(None)))), top(plain()));
}

//= 1 -1
