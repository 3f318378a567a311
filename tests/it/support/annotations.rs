//! Expectations, written as comments in the code that they are about.
//!
//! | Annotation | Meaning |
//! |---|---|
//! | `//~ ERROR code`, `//~ WARN code` | A diagnostic starts on this line. `other` is no code |
//! | `//? GOAL => yes A = u8; B = i8` | The verdict, and the bindings if any are written |
//! | `//?reveal GOAL => …` | The same, seeing through `default` types |
//! | `//~ DEF label` | Names the definition on this line |
//! | `//> PATH => label` | The definition that the path resolves to, or `none` |
//! | `//~ TYPE x: u8` | The type of the variable `x`, which a `let` on this line declares |
//! | `//~ RUNS label` | The labelled definitions that this line's calls run, over all instances |
//! | `//@ flags: --literal-fallback POLICY` | As on the command line |
//! | `//@ edition: 2015` | The edition, which is otherwise 2021 |
//! | `//@ extern: FILE…` | Crates for the root to use, each named after its file |
//!
//! A diagnostic without an annotation is a fault. An annotation that is misspelt is a panic.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Path, PathBuf};

use sinopia::{Config, Level, Place, Reach, Snapshot, View};

use super::render;

/// Applies the `//@` lines of the root file.
pub(super) fn configure(root: &Path, text: &str, config: &mut Config) {
    for header in text.lines().filter_map(|it| it.strip_prefix("//@")) {
        match header.split_once(':').map(|(key, value)| (key.trim(), value.trim())) {
            Some(("edition", year)) => config.edition = year.parse().unwrap(),
            Some(("flags", flags)) => match flags.split_once(' ') {
                Some(("--literal-fallback", policy)) => {
                    config.literal_fallback = Some(policy.parse().unwrap());
                }
                _ => panic!("unknown flags `{flags}`"),
            },
            Some(("extern", files)) => config.externs.extend(files.split_whitespace().map(|it| {
                let path = root.with_file_name(it);
                (path.file_stem().unwrap().to_str().unwrap().to_owned(), path)
            })),
            _ => panic!("unknown annotation `//@{header}`"),
        }
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Line {
    file: PathBuf,
    number: u32,
}

impl Line {
    fn of(place: &Place) -> Line {
        Line { file: place.file.clone(), number: place.line }
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", render::file(&self.file), self.number)
    }
}

#[derive(Clone, Copy)]
enum Command {
    Solve(View),
    Resolve,
}

struct Question<'a> {
    line: Line,
    command: Command,
    text: &'a str,
    expected: &'a str,
}

#[derive(Default)]
pub(super) struct Annotations<'a> {
    /// Such as `ERROR E0119`.
    diagnostics: BTreeSet<(Line, String)>,
    labels: BTreeMap<Line, &'a str>,
    /// Such as `x: u8`.
    types: Vec<(Line, &'a str)>,
    runs: BTreeMap<Line, BTreeSet<&'a str>>,
    questions: Vec<Question<'a>>,
}

impl<'a> Annotations<'a> {
    pub(super) fn parse(files: &'a [(PathBuf, String)]) -> Annotations<'a> {
        let mut all = Annotations::default();
        for (file, text) in files {
            for (number, text) in (1..).zip(text.lines()) {
                let line = Line { file: file.clone(), number };
                text.split("//~").skip(1).for_each(|it| all.note(&line, it.trim()));
                all.question(line, text.trim());
            }
        }
        all
    }

    fn note(&mut self, line: &Line, note: &'a str) {
        match note.split_once(' ') {
            Some(("ERROR" | "WARN", _)) => _ = self.diagnostics.insert((line.clone(), note.into())),
            Some(("DEF", label)) => _ = self.labels.insert(line.clone(), label),
            Some(("TYPE", binding)) => self.types.push((line.clone(), binding)),
            Some(("RUNS", label)) => _ = self.runs.entry(line.clone()).or_default().insert(label),
            _ => panic!("{line}: unknown annotation `//~ {note}`"),
        }
    }

    fn question(&mut self, line: Line, text: &'a str) {
        let (marker, rest) = text.split_once(' ').unwrap_or((text, ""));
        let command = match marker {
            "//?" => Command::Solve(View::Analysis),
            "//?reveal" => Command::Solve(View::Reveal),
            "//>" => Command::Resolve,
            _ if marker.starts_with("//?") || marker.starts_with("//>") => {
                panic!("{line}: unknown annotation `{marker}`")
            }
            _ => return,
        };
        let Some((text, expected)) = rest.rsplit_once(" => ") else {
            panic!("{line}: expected `=>` and an answer")
        };
        self.questions.push(Question { line, command, text, expected });
    }

    pub(super) fn faults(&self, snapshot: &Snapshot) -> Vec<String> {
        let mut faults = self.diagnostic_faults(snapshot);
        if !self.types.is_empty() {
            faults.extend(self.type_faults(snapshot));
        }
        if !self.runs.is_empty() {
            faults.extend(self.call_faults(snapshot));
        }
        for question @ Question { line, text, expected, .. } in &self.questions {
            let got = self.answer(snapshot, question).unwrap_or_else(|it| format!("error: {it}"));
            if !got.split_whitespace().eq(expected.split_whitespace()) {
                faults.push(format!("{line}: `{text}` gives `{got}`, not `{expected}`"));
            }
        }
        faults
    }

    fn diagnostic_faults(&self, snapshot: &Snapshot) -> Vec<String> {
        let mut missing = self.diagnostics.clone();
        let mut faults = Vec::new();
        for it in snapshot.diagnostics().unwrap() {
            let location = it.primary.location;
            let line = Line { file: location.file, number: location.start.line };
            let level = if it.level == Level::Warning { "WARN" } else { "ERROR" };
            let found = (line, format!("{level} {}", it.code.as_deref().unwrap_or("other")));
            missing.remove(&found);
            if !self.diagnostics.contains(&found) {
                faults.push(format!("{}: unexpected {}: {}", found.0, found.1, it.message));
            }
        }
        faults.extend(missing.iter().map(|(line, what)| format!("{line}: missing {what}")));
        faults
    }

    fn type_faults(&self, snapshot: &Snapshot) -> Vec<String> {
        let bindings = snapshot.types().unwrap();
        let squeeze = |text: &str| text.split_whitespace().collect::<String>();
        let fault = |(line, expected): &(Line, &str)| {
            let here = bindings.iter().filter(|it| Line::of(&it.place) == *line);
            let got: Vec<_> = here.map(|it| format!("{}: {}", it.name, it.ty)).collect();
            let is_met = got.iter().any(|it| squeeze(it) == squeeze(expected));
            (!is_met).then(|| format!("{line}: declares {got:?}, not `{expected}`"))
        };
        self.types.iter().filter_map(fault).collect()
    }

    fn call_faults(&self, snapshot: &Snapshot) -> Vec<String> {
        let dispatch = snapshot.dispatch(Reach::Checked).unwrap();
        let fault = |(line, expected): (&Line, &BTreeSet<&str>)| {
            let calls = dispatch.instances.iter().flat_map(|it| &it.calls);
            let here = calls.filter(|it| Line::of(&it.place) == *line);
            let targets = here.filter_map(|it| self.labels.get(&Line::of(it.target.as_ref()?)));
            let got: BTreeSet<_> = targets.copied().collect();
            (got != *expected).then(|| format!("{line}: runs {got:?}, not {expected:?}"))
        };
        self.runs.iter().filter_map(fault).collect()
    }

    /// The answer, in the form in which it would be expected.
    fn answer(&self, snapshot: &Snapshot, it: &Question<'_>) -> Result<String, sinopia::Error> {
        Ok(match it.command {
            Command::Solve(view) => {
                let solution = snapshot.solve(it.text, view)?;
                if it.expected.contains('=') {
                    render::answer(&solution)
                } else {
                    render::verdict(solution.result).to_owned()
                }
            }
            Command::Resolve => match snapshot.resolve(it.text)?.target {
                None => "none".to_owned(),
                Some(place) => {
                    let line = Line::of(&place);
                    self.labels.get(&line).map_or_else(|| line.to_string(), ToString::to_string)
                }
            },
        })
    }
}
