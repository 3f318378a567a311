// A failed assertion prints the condition as it was written.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]

fn width<T = u16>() -> usize { size_of::<T>() }

fn message(test: fn()) -> String {
    let payload = std::panic::catch_unwind(test).unwrap_err();
    payload.downcast_ref::<String>().cloned().or(payload.downcast_ref::<&str>().map(|it| it.to_string())).unwrap()
}

fn main() {
    std::panic::set_hook(Box::new(|it| println!("line {}", it.location().unwrap().line())));
    println!("{}", message(|| assert!(width() == { 3 })));
    println!("{}", message(|| debug_assert!(matches!(width(), 0 | 1),)));
    println!("{}", message(|| assert!(width() == 3, "own {}", width())));
    assert_eq!(vec![width(); width()], [2, 2]);
}

//= line 15
//= assertion failed: width() == { 3 }
//= line 16
//= assertion failed: matches!(width(), 0 | 1)
//= line 17
//= own 2
