// Take II wins if both gates are named.
#![feature(default_type_parameter_fallback_take_two, default_type_parameter_fallback)]
struct Cell<T = u8>(Option<T>);
type Maybe<T = u8> = Option<T>;
fn elided<T = _>(_: T) -> Cell<T> { Cell(None) }
fn linted<T>(_: Cell<T>) {} //~ WARN default_not_elided
fn literal() { elided(1); } //~ ERROR ambiguous_literal_default
fn alias() { let _a: Maybe = Some(true); } //~ ERROR E0308
