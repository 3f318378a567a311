//! Answers as text, without anything that depends on where the tests run.

use std::ops::ControlFlow;
use std::path::Path;

use sinopia::{Error, Place, Snapshot, Solution, Verdict, View};

pub(crate) fn file(file: &Path) -> String {
    let short = [super::path(""), super::cases()].iter().find_map(|it| file.strip_prefix(it).ok());
    short.unwrap_or(file).display().to_string().replace('\\', "/")
}

pub(crate) fn verdict(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Yes => "yes",
        Verdict::No => "no",
        Verdict::Ambiguous => "ambiguous",
    }
}

/// `yes A = u8; B = i8`
pub(crate) fn answer(solution: &Solution) -> String {
    let bindings = solution.bindings.iter().map(|(name, value)| format!(" {name} = {value}"));
    verdict(solution.result).to_owned() + &bindings.collect::<Vec<_>>().join(";")
}

fn answer_with_reason(solution: &Solution) -> String {
    let reason = solution.reason.iter().zip(&solution.detail);
    let reason = reason.map(|(reason, detail)| format!(" ({reason:?}: {detail})"));
    answer(solution) + &reason.collect::<String>()
}

/// Each question, with the lines of its answer under it.
fn each(questions: &[&str], answer: impl Fn(&str) -> Vec<String>) -> String {
    questions.iter().map(|it| format!("{it}\n    {}\n", answer(it).join("\n    "))).collect()
}

pub(crate) fn solutions(snapshot: &Snapshot, view: View, goals: &[&str]) -> String {
    each(goals, |goal| vec![answer_with_reason(&snapshot.solve(goal, view).unwrap())])
}

/// The first `limit` answers of each goal.
pub(crate) fn streams(snapshot: &Snapshot, limit: usize, goals: &[&str]) -> String {
    each(goals, |goal| {
        let mut lines = Vec::new();
        let collect = |it| {
            lines.push(answer_with_reason(&it));
            if lines.len() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        snapshot.answers(goal, View::Analysis, collect).unwrap();
        lines
    })
}

pub(crate) fn chains(snapshot: &Snapshot, paths: &[&str]) -> String {
    let place = |it: &Place| format!("{}:{}:{}", file(&it.file), it.line, it.column);
    each(paths, |path| {
        let it = snapshot.resolve(path).unwrap();
        let mut lines = vec![format!("{:?}", it.outcome)];
        lines[0].extend(it.target.iter().map(|it| format!(" at {}", place(it))));
        lines[0].extend(it.missed.iter().map(|it| format!(", missing {}", place(it))));
        lines[0].extend(it.detail.iter().map(|it| format!(": {it}")));
        lines.extend(it.chain.iter().map(|link| {
            let mark = match (link.selected, link.missed) {
                (true, _) => "=>",
                (_, true) => "!!",
                _ => "  ",
            };
            format!("{mark} {:<8} {}", format!("{:?}", link.provision), link.header)
        }));
        lines
    })
}

pub(crate) fn clauses(snapshot: &Snapshot, trait_path: Option<&str>) -> String {
    let clauses = snapshot.clauses(trait_path).unwrap();
    let of_item = |clauses: &[sinopia::Clause]| {
        let lines = clauses.iter().map(|it| format!("    {}: {it}\n", it.rule));
        format!("{}\n{}", clauses[0].origin, lines.collect::<String>())
    };
    clauses.chunk_by(|a, b| a.place == b.place).map(of_item).collect()
}

/// Each text, with carets under what `ask` finds wrong with it.
pub(crate) fn malformed<T: std::fmt::Debug>(
    texts: &[&str],
    ask: impl Fn(&str) -> Result<T, Error>,
) -> String {
    let show = |asked: &&str| match ask(asked) {
        Err(Error::Malformed { message, text, range, .. }) => {
            assert_eq!(text, *asked);
            let margin = " ".repeat(text[..range.start].chars().count());
            let carets = "^".repeat(text[range].chars().count().max(1));
            format!("| {text}\n| {margin}{carets} {message}\n")
        }
        other => panic!("`{asked}` is malformed, but gives {other:?}"),
    };
    texts.iter().map(show).collect::<Vec<_>>().join("\n")
}
