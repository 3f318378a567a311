//! What a member of a group was allowed to assume is true wherever that member runs.
//!
//! Every function of a random program claims every equality that it can think of, one a line. What
//! `check` rejects is taken out until it accepts the rest. The claims that remain are held against
//! reveal mode, for each concrete type that selects their function.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;
use sinopia::{Host, Level, Snapshot, Verdict, View};

use crate::support::{Fixture, path, seeded};

const PRELUDE: &str = "#![feature(specialization, assoc_default_groups)] \
    #![allow(lifetime_dependent_specialization)] \
    struct W<T>(T); fn make<T>() -> W<T> { loop {} } \
    trait Mark {} impl Mark for u8 {} impl Mark for bool {} impl Mark for &'static u8 {}";
/// Any of these that overlap are ordered.
const IMPLS: [&str; 6] = [
    "impl<T> Tr for T",
    "impl Tr for u8",
    "impl<T> Tr for W<T>",
    "impl<T> Tr for W<W<T>>",
    "impl<T: Mark> Tr for W<T>",
    "impl Tr for W<u8>",
];
const CONCRETE: [&str; 7] =
    ["u8", "u16", "W<u8>", "W<u16>", "W<bool>", "W<W<u8>>", "W<&'static u8>"];
const VALUES: [&str; 3] = ["i8", "i16", "W<Self>"];
const MEMBERS: [Member; 5] = [
    Member::Type("A"),
    Member::Type("B"),
    Member::Const,
    Member::Function("f"),
    Member::Function("g"),
];

#[derive(Clone, Copy)]
enum Member {
    Type(&'static str),
    Const,
    Function(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Position {
    Absent,
    Final,
    Default,
    Group,
    /// In a group inside that one.
    Nested,
    Sibling,
}

/// Where a trait or an impl has each member, and which value it gives it.
type Layout = [(Position, usize); MEMBERS.len()];

#[derive(Clone, Copy, Debug)]
struct Impl {
    is_partial: bool,
    layout: Layout,
}

fn layouts() -> impl Strategy<Value = Layout> {
    let position = |absent| {
        prop_oneof![
            absent => Just(Position::Absent),
            1 => Just(Position::Final),
            2 => Just(Position::Default),
            8 => Just(Position::Group),
            3 => Just(Position::Nested),
            4 => Just(Position::Sibling),
        ]
    };
    let all = |absent| proptest::array::uniform((position(absent), 0..VALUES.len()));
    prop_oneof![all(1), all(6), all(40)]
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Claim {
    /// `<subject as Tr>::name` is `value`.
    Type {
        subject: &'static str,
        name: &'static str,
        value: &'static str,
    },
    Const(usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Other,
    DefinesConst(usize),
    Claims(Claim),
}

struct Line {
    text: String,
    /// The position in [`IMPLS`] of the impl that it is part of.
    owner: Option<usize>,
    role: Role,
}

fn claims() -> impl Iterator<Item = (String, Role)> {
    let projections = [("Self", "A"), ("Self", "B"), ("W<Self>", "A"), ("W<u8>", "B")];
    let types = projections.into_iter().flat_map(|(subject, name)| {
        VALUES.map(|value| {
            let text = format!("let _: W<<{subject} as Tr>::{name}> = make::<{value}>();");
            (text, Claim::Type { subject, name, value })
        })
    });
    let consts =
        (0..VALUES.len()).map(|n| (format!("let _: [(); Self::N] = [(); {n}];"), Claim::Const(n)));
    types.chain(consts).map(|(text, claim)| (text, Role::Claims(claim)))
}

fn write_owner(header: &str, owner: Option<usize>, layout: &Layout) -> Vec<Line> {
    let other = |text: String| (text, Role::Other);
    let at = |position| {
        let members = MEMBERS.iter().zip(layout).filter(|(_, it)| it.0 == position);
        let default =
            if position == Position::Default && owner.is_some() { "default " } else { "" };
        let lines = members.flat_map(|(member, &(_, n))| match (member, position) {
            (_, Position::Absent) if owner.is_some() => Vec::new(),
            (Member::Type(name), Position::Absent) => vec![other(format!("type {name};"))],
            (Member::Const, Position::Absent) => vec![other("const N: usize;".to_owned())],
            (Member::Function(name), Position::Absent) => vec![other(format!("fn {name}();"))],
            (Member::Type(name), _) => {
                vec![other(format!("{default}type {name} = {};", VALUES[n]))]
            }
            (Member::Const, _) => {
                vec![(format!("{default}const N: usize = {n};"), Role::DefinesConst(n))]
            }
            (Member::Function(name), _) => {
                let open = other(format!("{default}fn {name}() {{"));
                [open].into_iter().chain(claims()).chain([other("}".to_owned())]).collect()
            }
        });
        lines.collect::<Vec<_>>()
    };
    let text = |text: &str| vec![other(text.to_owned())];
    let lines = [
        text(&format!("{header} {{")),
        at(Position::Absent),
        at(Position::Final),
        at(Position::Default),
        text("default {"),
        at(Position::Group),
        text("default {"),
        at(Position::Nested),
        text("} } default {"),
        at(Position::Sibling),
        text("} }"),
    ];
    lines.concat().into_iter().map(|(text, role)| Line { text, owner, role }).collect()
}

fn write(of_trait: &Layout, impls: &[Option<Impl>]) -> Vec<Line> {
    let mut lines = vec![Line { text: PRELUDE.to_owned(), owner: None, role: Role::Other }];
    lines.extend(write_owner("trait Tr: Sized", None, of_trait));
    for (n, it) in impls.iter().enumerate() {
        let Some(Impl { is_partial, layout }) = it else { continue };
        let header = format!("{}{}", if *is_partial { "default " } else { "" }, IMPLS[n]);
        lines.extend(write_owner(&header, Some(n), layout));
    }
    lines
}

fn text(lines: &[Line]) -> String {
    lines.iter().map(|it| format!("{}\n", it.text)).collect()
}

/// Takes out the first impl that is wrong as such, then the next, and last the wrong claims.
fn make_accepted(host: &mut Host, lines: &mut Vec<Line>) -> Snapshot {
    loop {
        host.set_file(path("lib.rs"), &text(lines));
        let diagnostics = host.snapshot().diagnostics().unwrap();
        let errors = diagnostics.iter().filter(|it| it.level == Level::Error);
        let wrong: Vec<_> = errors.map(|it| it.primary.location.start.line as usize - 1).collect();
        match wrong.iter().map(|it| &lines[*it]).find(|it| !matches!(it.role, Role::Claims(_))) {
            Some(&Line { owner, .. }) => {
                assert!(owner.is_some(), "the trait is wrong: {diagnostics:#?}");
                lines.retain(|it| it.owner != owner);
            }
            None if wrong.is_empty() => return host.snapshot(),
            None => {
                let mut positions = 0..;
                lines.retain(|_| !wrong.contains(&positions.next().unwrap()));
            }
        }
    }
}

/// How many claims were put to the test.
#[derive(Debug, Default)]
struct Tally {
    types: Cell<usize>,
    consts: Cell<usize>,
    /// Those of a function that is inherited by a more specific impl.
    inherited: Cell<usize>,
}

fn hold_claims(snapshot: &Snapshot, lines: &[Line], ty: &str, tally: &Tally) -> TestCaseResult {
    let resolve = |name| snapshot.resolve(format!("<{ty} as Tr>::{name}")).unwrap();
    let reveal =
        |goal: &str| snapshot.solve(goal.replace("Self", ty), View::Reveal).unwrap().result;
    if reveal("Self: Tr") == Verdict::No {
        return Ok(());
    }
    for function in ["f", "g"] {
        let resolution = resolve(function);
        let context = || format!("`<{ty} as Tr>::{function}` in\n{}", text(lines));
        let Some(target) = &resolution.target else {
            return Err(TestCaseError::fail(format!("there is no {}", context())));
        };
        for line in &lines[target.line as usize..] {
            let Role::Claims(claim) = line.role else { break };
            let (holds, count) = match claim {
                Claim::Type { subject, name, value } => {
                    let equality = format!("<{subject} as Tr>::{name} = {value}");
                    (reveal(&equality) == Verdict::Yes, &tally.types)
                }
                Claim::Const(n) => {
                    let role = resolve("N").target.map(|it| lines[it.line as usize - 1].role);
                    (role == Some(Role::DefinesConst(n)), &tally.consts)
                }
            };
            prop_assert!(holds, "{claim:?} is false of {}", context());
            count.update(|it| it + 1);
            tally.inherited.update(|it| it + usize::from(!resolution.chain[0].selected));
        }
    }
    Ok(())
}

/// `GROUP_CASES` sets how many programs to try.
#[test]
fn what_the_selected_function_assumed_is_what_reveal_mode_gives() {
    let cases = std::env::var("GROUP_CASES").map_or(150, |it| it.parse().expect("a number"));
    let impls = (prop::bool::weighted(0.2), layouts())
        .prop_map(|(is_partial, layout)| Impl { is_partial, layout });
    let programs =
        (layouts(), prop::collection::vec(prop::option::weighted(0.7, impls), IMPLS.len()));
    let (host, tally) = (std::cell::RefCell::new(Fixture::new("").host()), Tally::default());
    let result = seeded(cases).run(&programs, |(of_trait, impls)| {
        let mut lines = write(&of_trait, &impls);
        let snapshot = make_accepted(&mut host.borrow_mut(), &mut lines);
        CONCRETE.iter().try_for_each(|ty| hold_claims(&snapshot, &lines, ty, &tally))
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
    println!("{tally:?}");
    let counts = [&tally.types, &tally.consts, &tally.inherited];
    assert!(counts.iter().all(|it| it.get() > cases as usize / 2), "too few claims: {tally:?}");
}
