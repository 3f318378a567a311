//! Arbitrary tokens, as a goal and as the members of a trait or an impl.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sinopia::{Cursor, Error, View};

use crate::support::{Fixture, path, seeded};

fn soup(words: &'static str, most: usize) -> impl Strategy<Value = String> {
    let word = select(words.split(' ').collect::<Vec<_>>());
    let spaced =
        (word, select(&[" ", " ", " ", "", "\n"][..])).prop_map(|(it, gap)| format!("{it}{gap}"));
    vec(spaced, 0..most).prop_map(|it| it.concat())
}

const GOAL_WORDS: &str = "exists forall not if for dyn impl fn as const mut Self T U u8 Vec Option Clone \
    Show Out Iterator Item Sized crate std 'a 'static '_ _ 0 1u8 \"s\" \" ' é 😀 r#T < < > > { } ( ) [ ] \
    , , : : :: = + ? & * ! ; -> # $ /* */ // \\ exists<T>{ forall<T>{ u8:Clone <u8 T:Show";

#[test]
fn a_goal_is_answered_or_blamed_on_a_part_of_it() {
    let snapshot =
        Fixture::new("trait Show { type Out; } impl Show for u8 { type Out = (); }").snapshot();
    let answered = std::cell::Cell::new(0);
    let frames = select(
        &["$", "u8: $", "$: Show", "exists<T> { $ }", "<$ as Show>::Out", "forall<$> { u8: Show }"]
            [..],
    );
    let goals = (frames, prop_oneof![soup(GOAL_WORDS, 4), soup(GOAL_WORDS, 14)]);
    let outcome = seeded(4_000).run(&goals, |(frame, words)| {
        let goal = frame.replace('$', &words);
        let answers = [
            snapshot.solve(&goal, View::Analysis).map(drop),
            snapshot.resolve(&goal).map(drop),
            snapshot.explain(&goal, View::Reveal).map(drop),
            snapshot.graph(Some(&words)).map(drop),
            snapshot.completions(&goal).map(drop),
        ];
        answered.set(answered.get() + usize::from(answers[0].is_ok()));
        for answer in answers {
            match answer {
                Ok(()) => {}
                Err(Error::Malformed { text, range, .. }) => {
                    prop_assert!(text.get(range).is_some())
                }
                Err(error) => prop_assert!(false, "{error}"),
            }
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(answered.get() > 20, "only {} goals were well-formed", answered.get());
}

const MEMBER_WORDS: &str = "default default default{ default{ { } } } ( ) [ ] ; , type fn const impl trait \
    unsafe pub A f = u8 # #[inline] ! m! macro_rules! $ $( )* => < > @ ~ \"default{\" /* */ // é \
    type\tA=u8; fn\tf(){} const\tN:u8=0;";

#[test]
fn the_scan_for_groups_survives_anything_and_keeps_all_offsets() {
    let host = std::cell::RefCell::new(Fixture::new("").host());
    let frames = select(
        &["trait T { $ }", "impl<X> T for X { $ }", "macro_rules! m { () => { $ } }", "$"][..],
    );
    let groups = std::cell::Cell::new(0);
    let outcome = seeded(1_500).run(&(frames, soup(MEMBER_WORDS, 16)), |(frame, words)| {
        let text = format!(
            "#![feature(specialization, assoc_default_groups)]\n{}",
            frame.replace('$', &words)
        );
        host.borrow_mut().set_file(path("lib.rs"), &text);
        let snapshot = host.borrow().snapshot();
        for it in snapshot.diagnostics().map_err(|it| TestCaseError::fail(it.to_string()))? {
            prop_assert_ne!(it.code.as_deref(), Some("internal_error"), "{}", it.message);
            let at = it.primary.location;
            prop_assert!(text.get(at.start.offset..at.end.offset).is_some());
        }
        for (line, own) in (1..).zip(text.lines()) {
            for (at, _) in own.match_indices("default") {
                let cursor =
                    Cursor::new(path("lib.rs"), line, own[..at].chars().count() as u32 + 1);
                if let Some(group) =
                    snapshot.group_at(&cursor).map_err(|it| TestCaseError::fail(it.to_string()))?
                {
                    let start = text.lines().nth(group.place.line as usize - 1).unwrap();
                    let rest: String =
                        start.chars().skip(group.place.column as usize - 1).collect();
                    // A stray `@` among the members is a syntax error that looks like a group's mark.
                    prop_assert!(rest.starts_with("default") || rest.starts_with('@'), "{rest}");
                    groups.set(groups.get() + 1);
                }
            }
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(groups.get() > 20, "only {} groups were found", groups.get());
}
