//! What Sinopia says about defaults: its diagnostics, and which default decided a type.

use std::fmt::Write;

use insta::assert_snapshot;
use sinopia::Location;

use super::{RFC_213, TAKE_TWO, fixed, gated};

/// Each diagnostic, with the line of each place that it points at.
fn diagnostics(gate: &str, text: &str) -> String {
    let excerpt = |Location { start, end, .. }: &Location, mark: &str, label: &str| {
        let line = text.lines().nth(start.line as usize - 1).unwrap();
        let margin = " ".repeat(start.column as usize - 1);
        let marks = format!("{margin}{} {label}", mark.repeat(end.offset - start.offset));
        format!("{:>3} | {line}\n    | {}\n", start.line, marks.trim_end())
    };
    let mut out = String::new();
    for it in gated(gate, text).snapshot().diagnostics().unwrap() {
        writeln!(out, "{:?} {}: {}", it.level, it.code.unwrap(), it.message).unwrap();
        let secondary = it.secondary.iter().map(|it| (it, "-"));
        for (label, mark) in [(&it.primary, "^")].into_iter().chain(secondary) {
            out += &excerpt(&label.location, mark, label.text.as_deref().unwrap_or(""));
        }
        for note in it.notes {
            writeln!(out, "    {:?}: {}", note.kind, note.text).unwrap();
            out.extend(note.location.map(|it| excerpt(&it, "-", "")));
        }
        for suggestion in it.suggestions {
            writeln!(out, "    {:?}: {}", suggestion.applicability, suggestion.message).unwrap();
        }
        out.push('\n');
    }
    out
}

/// Each variable, with the defaults that decided its type.
fn types(gate: &str, text: &str) -> String {
    let mut out = String::new();
    for binding in gated(gate, text).snapshot().types().unwrap() {
        writeln!(out, "{}: {}", binding.name, binding.ty).unwrap();
        for it in binding.fallbacks {
            let line = text.lines().nth(it.place.line as usize - 1).unwrap();
            assert!(line[it.place.column as usize - 1..].starts_with(&it.parameter), "{it:?}");
            writeln!(out, "    round {}: {} = {}, of `{line}`", it.round, it.parameter, it.default)
                .unwrap();
        }
    }
    out
}

#[test]
fn a_conflict_points_at_both_defaults_and_the_tie() {
    assert_snapshot!(diagnostics(
        RFC_213,
        "\
fn bytes<B = u8>() -> Option<B> { None }
fn flags<F = bool>() -> Option<F> { None }
fn same<T>(_: &T, _: &T) {}
fn main() {
    let (a, b, c, d) = (bytes(), None, flags(), bytes());
    same(&a, &b);
    same(&b, &c);
    same(&d, &None);
}"
    ));
}

#[test]
fn conflicts_of_other_kinds() {
    assert_snapshot!(diagnostics(
        RFC_213,
        "\
#![feature(specialization)]
struct Bag<T = u8>(Option<T>);
trait Carry {}
impl<C = char> Carry for Bag<C> {}
impl<C: Copy = bool> Carry for Bag<C> {}
fn carry(_: impl Carry) {}
fn with_an_impl() { carry(Bag(None)); }
fn flag<F = bool>(_: F) {}
fn with_a_literal() { flag(7); }
fn wrap<A, W = Option<A>>(_: Option<A>, _: Option<W>) {}
fn with_itself() { let a = None; wrap(a, a); }"
    ));
}

#[test]
fn an_ambiguous_literal() {
    assert_snapshot!(diagnostics(
        TAKE_TWO,
        "\
fn wait<Ticks = u64>(_: Ticks) {}
fn scale<Factor = f32>(_: Factor) {}
fn main() {
    wait(30);
    scale(0.5);
}"
    ));
}

#[test]
fn defaults_that_cannot_be_elided() {
    assert_snapshot!(diagnostics(
        TAKE_TWO,
        "\
struct Tag<T = char>(T);
struct Echo<A, B = A>(A, B);
trait Emit<O = bool> {}
fn none<X = _>(_: Option<X>) {}
fn two<X = _>(_: Tag<X>, _: impl Emit<X>) {}
fn ahead<Y = _, X = u8>(_: Echo<X, Y>) {}
type Alias<X = _> = Tag<X>;"
    ));
}

#[test]
fn the_lint_and_its_suggestion() {
    let text = "\
struct Tag<T: ?Sized = char>(Box<T>);
trait Emit<O = bool> {}
fn two<'a, E: Emit<B>, A: Copy + 'a, B,>(_: &'a Tag<A>, _: E) {}
impl<T: ?Sized> Tag<T> {}
struct Even<T>(Tag<T>, Option<Box<Odd<T>>>);
struct Odd<T>(Tag<T>, Even<T>);";
    let after = fixed(text, &gated(TAKE_TWO, text).snapshot().diagnostics().unwrap());
    gated(TAKE_TWO, &after).check();
    assert_snapshot!(diagnostics(TAKE_TWO, text) + &after);
}

#[test]
fn types_name_the_default_and_the_round() {
    assert_snapshot!(types(
        RFC_213,
        "\
fn make<M = u8>() -> Option<M> { None }
fn echo<A, B = A>(_: A) -> Option<B> { None }
fn wide<W = u64>(it: W) -> W { it }
struct Pair<L = char, R = L>(Option<(L, R)>);
struct Doll<T>(Option<T>);
trait Open { type Inner; }
impl<U, Outer: Open<Inner = U> = Option<U>> Open for Doll<Outer> { type Inner = U; }
impl<Core = bool> Open for Option<Core> { type Inner = Core; }
fn open<O: Open>(it: O) -> O { it }
fn main() {
    let written: Option<i8> = make();
    let literal = 7;
    let function = make();
    let shared = (function, function);
    let dependent = echo(true);
    let over_a_literal = wide(7);
    let two = Pair(None);
    let nested = open(Doll(None));
}"
    ));
}

#[test]
fn no_default_decides_a_type_with_a_conflict() {
    assert_snapshot!(types(
        RFC_213,
        "\
fn bytes<B = u8>() -> Option<B> { None }
fn flags<F = bool>(_: &Option<F>) {}
fn main() {
    let torn = bytes();
    flags(&torn);
    let beside = bytes();
}"
    ));
}
