#![feature(default_type_parameter_fallback_take_two)]
struct Utc;
struct Local;

// Take II, "Using defaults for API evolution": before and after following the lint.
struct Event<Z = Utc>(Option<Z>);
trait Show {}
trait Hide {}
impl<Z> Event<Z> {} //~ WARN default_not_elided
impl<Z> Hide for Event<Z> {} //~ WARN default_not_elided
fn cancel<Z>(_: Event<Z>) {} //~ WARN default_not_elided
impl<Z = _> Event<Z> { fn now() -> Self { Event(None) } }
impl<Z = _> Show for Event<Z> {}
fn delay<Z = _>(it: Event<Z>) -> Event<Z> { it }
fn any<T>() -> T { loop {} }
fn client() {
    let a = delay(Event::now()); //~ TYPE a: Event<Utc>
    let b = delay(any()); //~ TYPE b: Event<Utc>
}

// "Reference-level explanation": a trait's method has a default, and its impls have none.
trait Parse { fn parse<T = u8>(&self) -> Option<T>; fn make<T>() -> Option<T>; }
impl Parse for () {
    fn parse<T = u8>(&self) -> Option<T> { None } //~ ERROR invalid_type_param_default
    fn make<T = u8>() -> Option<T> { None } //~ ERROR invalid_type_param_default
}
fn gap<A = u8, B>() {} //~ ERROR default_not_trailing
fn ahead<A = B, B = u8>() {} //~ ERROR E0128
fn hole(it: Event<_>) -> Event<Utc> { it }
fn convert<A, B = A>(_: A) -> Option<B> { None }
fn partial() {
    let a: Option<char> = convert::<u8>(1); //~ TYPE a: Option<char>
}

// "Conflicts among defaults".
fn in_utc<Z = Utc>(_: &Option<Z>) {}
fn anywhere<Z>(_: &Option<Z>) {}
fn in_local<Z = Local>(_: &Option<Z>) {}
fn one_default() {
    let a: Option<_> = None; //~ TYPE a: Option<Utc>
    anywhere(&a);
    in_utc(&a);
}
fn two_defaults() { let a = None; in_local(&a); in_utc(&a); } //~ ERROR conflicting_defaults

// "API evolution guarantees": a new parameter in a signature may break a caller.
fn old(_: u16) {}
fn new<N = u16>(_: N) {}
fn before() { old(5); }
fn after() { new(5); } //~ ERROR ambiguous_literal_default

// "Motivation for default elision".
#[allow(default_not_elided)]
mod undefaulted {
    use super::Event;
    fn open<Z>() -> Event<Z> { Event(None) }
    fn close<Z>(_: Event<Z>) {}
    fn client() { close(open()); } //~ ERROR E0282
}
mod overridden {
    use super::{Event, Local};
    fn open<Z = Local>() -> Event<Z> { Event(None) }
    fn close<Z = Local>(_: Event<Z>) {}
    fn client() { close(open()); }
    fn other_client() { close(Event::now()); } //~ ERROR conflicting_defaults
}
mod elided {
    use super::Event;
    fn open<Z = _>() -> Event<Z> { Event(None) }
    fn close<Z = _>(_: Event<Z>) {}
    fn clients() { close(open()); close(Event::now()); }
}

// "Rationale and alternatives": where the elided default is not wanted.
struct Alarm<Z = Local>(Option<Z>);
#[allow(default_not_elided)]
fn neutral<Z>() -> Event<Z> { Event(None) }
fn fresh<Z = _>() -> Event<Z> { Event(None) }
fn link<Z = Local>(_: Event<Z>, it: Alarm<Z>) -> Alarm<Z> { it }
fn unwanted() {
    let a = link(neutral(), Alarm(None)); //~ TYPE a: Alarm<Local>
}
fn elided_anyway() { link(fresh(), Alarm(None)); } //~ ERROR conflicting_defaults

// The same section: one function overrides the default, and then another cannot be generalized.
fn fixed() -> Event { Event(None) }
fn log<Z = Local>(_: Event<Z>) {}
fn not_yet_generalized() { log(fixed()); }
fn generalized() { log(fresh()); } //~ ERROR conflicting_defaults

// The same section: generalizing in a later release.
fn remind<Z>(it: Event<Z>) -> Alarm<Z> { Alarm(it.0) }
fn ring_fixed(_: Alarm) {}
fn ring<Z = _>(_: Alarm<Z>) {}
fn earlier() { ring_fixed(remind(fresh())); }
fn later() { ring(remind(fresh())); } //~ ERROR conflicting_defaults

// The same section: a default counts for elision even if it misses the parameter's bounds.
impl Show for Utc {}
fn shown<Z: Show = _>(_: Event<Z>, _: Alarm<Z>) {} //~ ERROR cannot_elide_default

// "Future proofing against conflicts": a parameter without a default is no obstacle.
fn through_others() {
    let a = Err(()); //~ TYPE a: Result<Utc, ()>
    in_utc(&a.ok());
}

// "Hazard to improvements to type checking".
impl Utc { fn offset(&self) {} }
fn zone<Z = Utc>() -> Z { loop {} }
fn eager() { zone().offset(); } //~ ERROR E0282
