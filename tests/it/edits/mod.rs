//! After any sequence of edits, a host answers as a fresh one does.
//!
//! The programs draw on so few names that their goals share subgoals, and most edits touch
//! something that an earlier goal left in a table.

mod program;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::Index;
use sinopia::{Host, Snapshot, Std, View};
use tempfile::TempDir;

use self::program::{Edit, Program, Question};
use crate::support::{Fixture, path, render, seeded};

#[derive(Debug)]
struct Step {
    edits: Vec<Edit>,
    /// Which questions to ask after them, and in what order. One that is left out keeps what it
    /// remembered over several edits.
    asked: Vec<Index>,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let edits = prop::collection::vec(program::edit(), 1..4);
    let step = (edits, prop::collection::vec(any::<Index>(), 0..24));
    prop::collection::vec(step.prop_map(|(edits, asked)| Step { edits, asked }), 1..12)
}

/// A standard library with nothing in it. A host loads its library even for a `no_core` crate, and
/// the built-in one would take nearly all of this test's time.
fn empty_std() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for name in ["core", "alloc", "std"] {
        let src = folder.path().join(name).join("src");
        fs::create_dir_all(&src).unwrap();
        fs::write(src.join("lib.rs"), "#![no_core]").unwrap();
    }
    folder
}

fn fresh(program: &Program, std: &Path) -> Host {
    let module = program.module().map(|it| format!("//- extra.rs\n{it}")).unwrap_or_default();
    Fixture::new(&(program.root() + &module)).std(Std::Source(std.to_owned())).host()
}

fn update(host: &mut Host, program: &Program) {
    host.set_file(path("lib.rs"), &program.root());
    match program.module() {
        Some(text) => host.set_file(path("extra.rs"), &text),
        None => host.remove_file(path("extra.rs")),
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Answer {
    /// What it comes to, without the places that any edit moves.
    gist: String,
    whole: String,
}

fn ask(snapshot: &Snapshot, question: &Question) -> Answer {
    let solve = |goal: &str, view| {
        let it = snapshot.solve(goal, view).unwrap();
        (render::verdict(it.result).to_owned(), format!("{it:?}"))
    };
    let (gist, whole) = match question {
        Question::Solve(goal) => solve(goal, View::Analysis),
        Question::Reveal(goal) => solve(goal, View::Reveal),
        Question::Resolve(path) => {
            let it = snapshot.resolve(path).unwrap();
            let gist = match it.chain.len() {
                _ if it.target.is_none() => "no target",
                ..=2 => "one impl",
                _ => "specialized",
            };
            (gist.to_owned(), format!("{it:?}"))
        }
        Question::Diagnostics => {
            let all = snapshot.diagnostics().unwrap();
            let overlaps = all.iter().any(|it| it.code.as_deref() == Some("E0119"));
            (if overlaps { "overlap" } else { "coherent" }.to_owned(), format!("{all:?}"))
        }
    };
    Answer { gist, whole }
}

#[test]
fn an_edited_host_answers_as_a_fresh_one() {
    let std = empty_std();
    let tally = RefCell::new(BTreeMap::<String, usize>::new());
    let count = |what: &str| *tally.borrow_mut().entry(what.to_owned()).or_default() += 1;
    let inputs = (program::program(), prop::collection::vec(program::question(), 8..16), steps());
    let outcome = seeded(200).run(&inputs, |(mut program, questions, steps)| {
        let mut host = fresh(&program, std.path());
        let mut last: Vec<_> = questions.iter().map(|it| ask(&host.snapshot(), it)).collect();
        for step in steps {
            for edit in step.edits {
                program.apply(edit);
                update(&mut host, &program);
            }
            let asked: Vec<_> = step.asked.iter().map(|it| it.index(questions.len())).collect();
            let got: Vec<_> = asked.iter().map(|n| ask(&host.snapshot(), &questions[*n])).collect();
            // The fresh host is asked in the opposite order, which must not matter either.
            let reference = fresh(&program, std.path()).snapshot();
            for (n, got) in asked.into_iter().zip(got).rev() {
                let question = &questions[n];
                prop_assert_eq!(&got, &ask(&reference, question), "{:?} in\n{}", question, program);
                count("all");
                count(&got.gist);
                if got.gist != last[n].gist {
                    count("changed");
                }
                last[n] = got;
            }
        }
        Ok(())
    });
    outcome.unwrap_or_else(|it| panic!("{it}"));

    let tally = tally.into_inner();
    let least_per_mille = [
        ("yes", 200),
        ("no", 200),
        ("changed", 40),
        ("specialized", 4),
        ("overlap", 10),
        ("coherent", 10),
    ];
    for (what, least) in least_per_mille {
        let found = tally.get(what).copied().unwrap_or_default();
        assert!(found * 1000 >= tally["all"] * least, "too few are `{what}`: {tally:?}");
    }
}
