//! Questions about a position.

use insta::assert_snapshot;
use sinopia::{Cursor, Error, ImplHeader, OpenItem, Place, Resolution, Snapshot};

use crate::support::{Fixture, cursor, path};

/// Each point, with the answer there.
fn each(
    program: &str,
    points: &[&str],
    answer: impl Fn(&Snapshot, &Cursor) -> Option<String>,
) -> String {
    let snapshot = Fixture::new(program).snapshot();
    let answer = |it| answer(&snapshot, &cursor(&snapshot, it)).unwrap_or_else(|| "-".to_owned());
    points.iter().map(|it| format!("{it}\n    {}\n", answer(it).replace('\n', "\n    "))).collect()
}

/// The first line of the text at `place`.
fn text(snapshot: &Snapshot, place: &Place) -> String {
    let file = snapshot.file_text(&place.file).unwrap().unwrap();
    let line = file.lines().nth(place.line as usize - 1).unwrap().chars();
    let end = if place.end_line == place.line { place.end_column as usize - 1 } else { usize::MAX };
    line.take(end).skip(place.column as usize - 1).collect()
}

fn types(program: &str, points: &[&str]) -> String {
    each(program, points, |snapshot, at| {
        let it = snapshot.type_at(at).unwrap()?;
        let mut lines = vec![format!("{}: {}", text(snapshot, &it.place), it.ty)];
        lines.extend(
            it.opaque.iter().map(|it| format!("opaque: {}, line {}", it.path, it.definition.line)),
        );
        lines.extend(it.revealed.iter().map(|it| format!("revealed: {it}")));
        lines.extend(
            it.fallbacks
                .iter()
                .map(|it| format!("{} = {}, round {}", it.parameter, it.default, it.round)),
        );
        Some(lines.join("\n"))
    })
}

#[test]
fn the_type_of_expressions_variables_and_written_types() {
    assert_snapshot!(types(
        r#"
        struct Größe<T>(T);
        macro_rules! twice { ($it:expr) => { ($it, $it) }; }
        impl<T: Iterator> Größe<T> {
            fn first(&mut self, ö: u8) -> Option<T::Item> {
                let (left, right) = ("😀", ö + 1);
                let pair = twice!(right as char);
                for step in 0..ö { println!("{}", step > 1); }
                fn inner<U>(own: U) {}
                let _: <Vec<u8> as IntoIterator>::Item;
                self.0.next()
            }
        }
        "#,
        &[
            "&mut $self",
            ", $ö: u8",
            "Option<T::$Item>",
            "($left,",
            "left$, right)",
            "\"😀\", $ö",
            "ö $+ 1",
            "$twice!(right",
            "twice!($right",
            "right $as",
            "for $step",
            "$step > 1",
            "step $> 1",
            "($own",
            "IntoIterator>::$Item",
            "self.$0",
            ".$next",
            "$let pair",
            "$struct",
        ],
    ));
}

#[test]
fn a_type_says_what_hides_it_and_what_decided_it() {
    assert_snapshot!(types(
        "
        #![feature(specialization, default_type_parameter_fallback)]
        trait Store { type Many; fn many() -> Self::Many; }
        impl<T> Store for T { default type Many = Vec<T>; default fn many() -> Self::Many { loop {} } }
        impl Store for bool { type Many = u64; fn many() -> u64 { 0 } }
        fn none<T = String>() -> Option<T> { None }
        fn run<T>(_: <u8 as Store>::Many) {
            let (bytes, bits, any) = (Some(u8::many()), bool::many(), T::many());
            let open = none();
            drop(open);
        }
        ",
        &["as Store>::$Many", "($bytes", " $bits", " $any", "let $open", "drop($open"],
    ));
}

fn outcome(it: &Resolution) -> String {
    let line = |name: &str, it: &Option<Place>| {
        it.iter().map(|it| format!(", {name} {}", it.line)).collect::<String>()
    };
    format!("{:?}{}{}", it.outcome, line("target", &it.target), line("missed", &it.missed))
}

#[test]
fn the_target_of_each_kind_of_use() {
    assert_snapshot!(each(
        "
        #![feature(specialization)]
        #![allow(lifetime_dependent_specialization)]
        trait Show { type Out; const N: u8 = 0; fn show(&self) {} }
        impl<T> Show for T { default type Out = (); default fn show(&self) { /* any */ } }
        impl Show for u8 { type Out = u8; fn show(&self) { /* byte */ } }
        impl Show for &'static str { fn show(&self) {} }
        struct Mine;
        impl std::ops::Neg for Mine { type Output = Mine; fn neg(self) -> Mine { self } }
        impl Mine { fn inherent(&self) {} }
        trait Plain { fn plain(&self); }
        impl Plain for u8 { fn plain(&self) {} }
        fn hidden() -> impl Sized { 7u8 }
        fn generic<T>(value: T, mine: Vec<T>) { value.show(); Show::show(&1u8); }
        fn bounded<T: Plain>(it: T, object: &dyn Plain) { it.plain(); object.plain(); }
        fn main() {
            2u8.show();
            <u16 as Show>::show(&3);
            Show::show(&\"text\");
            hidden().show();
            let _: <u8 as Show>::Out = <u8 as Show>::N;
            (-Mine).inherent();
            assert!({ 4u8.show(); true });
            generic(5u8, vec![]);
            generic('c', vec![]);
        }
        ",
        &[
            "2u8.$show",
            "2u8.show$(",
            "$2u8.show",
            "<u16 as Show>::$show",
            "<u16 as $Show>",
            "Show::$show(&\"",
            "hidden().$show",
            "Show>::$Out",
            "Show>::$N",
            "($-Mine",
            "(-$Mine",
            ".$inherent",
            "4u8.$show",
            "value.$show",
            "Show::$show(&1",
            "it.$plain",
            "object.$plain",
            "fn $show(&self) { /* byte",
            "fn $show(&self) { /* any",
        ],
        |snapshot, at| {
            let it = snapshot.target_at(at).unwrap()?;
            let instances = it
                .instances
                .iter()
                .map(|it| format!("\n{}: {}", it.callee, outcome(&it.resolution)));
            Some(format!(
                "{}: {}{}",
                it.callee,
                outcome(&it.resolution),
                instances.collect::<String>()
            ))
        },
    ));
}

#[test]
fn the_group_around_a_position() {
    assert_snapshot!(each(
        "
        #![feature(assoc_default_groups)]
        trait Tree {
            fn before() {}
            default {
                type Outer = u8;
                fn first() {}
                default { const INNER: usize = 1; fn second() { let here; } }
                default { type Sibling = (); }
            }
            fn after() {}
        }
        ",
        &["fn $before", "$default {\n", "fn $first", "let $here", "type $Sibling", "fn $after"],
        |snapshot, at| {
            let it = snapshot.group_at(at).unwrap()?;
            let lines = (it.place.line, it.place.end_line);
            Some(format!(
                "lines {lines:?}: {:?}\ntogether: {:?}\nassumes: {:?}",
                it.members, it.overridden_together, it.assumes
            ))
        },
    ));
}

#[test]
fn an_impl_its_neighbours_and_its_open_items() {
    assert_snapshot!(each(
        "
        #![feature(specialization, assoc_default_groups)]
        trait Cache<K> { type Slot; fn get(key: K) -> Self::Slot; fn size() -> usize; fn clear(); fn name() {} }
        default impl<T, K> Cache<K> for Vec<T> {
            default { type Slot = (); fn get(key: K) {} }
            fn size() -> usize { 0 }
        }
        impl<T: Copy, K> Cache<K> for Vec<T> { default fn size() -> usize { 1 } fn clear() {} }
        impl Cache<char> for Vec<u8> { /* leaf */ }
        impl Cache<u8> for Vec<String> { type Slot = u8; }
        struct Plain;
        impl Plain { fn inherent() {} }
        ",
        &["default $impl", "{ $1 }", "/* $leaf", "Slot = $u8", "fn $inherent", "$trait"],
        |snapshot, at| {
            let it = snapshot.impl_at(at).unwrap()?;
            let lines = |all: &[ImplHeader]| all.iter().map(|it| it.place.line).collect::<Vec<_>>();
            let items = |verb: &str, all: &[OpenItem]| {
                all.iter().map(|it| format!("\n{verb}: {} with {:?}", it.stub, it.together_with)).collect::<String>()
            };
            Some(format!(
                "{}\nunder {:?}, above {:?}{}{}",
                it.this.header, lines(&it.ancestors), lines(&it.children), items("must", &it.required), items("may", &it.optional),
            ))
        },
    ));
}

#[test]
fn a_cursor_outside_the_project_is_an_error() {
    let snapshot = Fixture::new("fn main() {}\n//- stray.rs\nfn stray() {}").snapshot();
    for outside in [
        Cursor::new(path("stray.rs"), 1, 1),
        Cursor::new(path("lib.rs"), 9, 1),
        Cursor::new(path("lib.rs"), 0, 1),
    ] {
        assert!(matches!(snapshot.type_at(&outside), Err(Error::Outside { .. })), "{outside:?}");
    }
    assert_eq!(snapshot.group_at(&Cursor::new(path("lib.rs"), 1, 999)), Ok(None));
}

#[test]
fn a_position_in_a_dependency_is_answered_in_that_crate() {
    let text = "//@ extern: base.rs\n//- base.rs\nstruct Own; pub fn make() { let own = Own; }";
    let typed = Fixture::new(text).snapshot().type_at(&Cursor::new(path("base.rs"), 1, 33));
    assert_eq!(typed.unwrap().unwrap().ty, "Own");
}

#[test]
fn names_are_completed() {
    let text = "mod shapes { pub struct Square; struct Sphere; fn squeeze() {} }
        trait Shape<T> { type Size; fn sides(); } struct Shäde; fn shout() {}";
    let snapshot = Fixture::new(text).snapshot();
    let complete = |text: &str| snapshot.completions(text).unwrap();
    assert_eq!(complete("u8: Sha"), ["Shape"]);
    assert_eq!(complete("Vec<Shä"), ["Shäde"]);
    assert_eq!(complete("sh"), ["shapes"]);
    assert_eq!(complete("(u8, crate::shapes::"), ["Sphere", "Square"]);
    assert_eq!(complete("u8: std::ops::DerefM"), ["DerefMut"]);
    assert_eq!(complete("<u8 as Shape<fn() -> Vec<u8>>>::"), ["Size", "sides"]);
    assert_eq!(complete("<u8 as Clone>::clone_"), ["clone_from"]);
    assert_eq!(complete("nothing::"), [""; 0]);
}
