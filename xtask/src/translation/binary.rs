//! Has rustc build and run the translated programs, and compares what they print.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::time::Duration;

use itertools::Itertools;

use crate::harness::rustc::{Module, OWN_MODULE, Rustc};
use crate::soundness::Runnable;

/// A batch takes rustc a few seconds, unless a program sends it into a loop.
const TIMEOUT: Duration = Duration::from_secs(120);

const SUPPORT: &str = r#"
static LINES: std::sync::Mutex<Vec<String>> = std::sync::Mutex::new(Vec::new());
fn print(number: usize, text: String) {
    LINES.lock().unwrap().push(format!("[{number}, {text:?}]"));
}
fn hit(id: usize) {
    print(id, String::new());
}
fn report(program: usize, root: usize, (): ()) {
    println!("[{program}, {root}, [{}]]", std::mem::take(&mut *LINES.lock().unwrap()).join(", "));
}"#;

/// What a root prints, in any order and without repetition: numbers, each with a text.
pub(super) type Output = BTreeSet<(usize, String)>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Verdict {
    AsPredicted,
    /// It is `untranslatable`, for this reason.
    Refused(String),
    NotAccepted,
    /// rustc reports an error with this code.
    NotCompiled(String),
    OtherOutput,
}

impl Verdict {
    pub(super) fn is_failure(&self) -> bool {
        !matches!(self, Verdict::AsPredicted | Verdict::Refused(_))
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Verdict::AsPredicted => write!(f, "compile, and print what is predicted"),
            Verdict::Refused(reason) => write!(f, "are refused: {reason}"),
            Verdict::NotAccepted => write!(f, "FAIL: they have an error when they are translated"),
            Verdict::NotCompiled(code) => write!(f, "FAIL: rustc reports {code}"),
            Verdict::OtherOutput => write!(f, "FAIL: they print something else"),
        }
    }
}

/// An accepted program on its way through the translator and rustc.
pub(super) struct Case {
    pub(super) seed: u64,
    pub(super) source: String,
    pub(super) translated: String,
    /// By the name of the root.
    pub(super) predictions: BTreeMap<String, Output>,
    /// It stays `AsPredicted` unless a step finds otherwise.
    pub(super) verdict: Verdict,
    pub(super) detail: String,
    roots_run: usize,
}

impl Case {
    pub(super) fn new(seed: u64, source: String, predictions: BTreeMap<String, Output>) -> Case {
        let (translated, detail) = Default::default();
        let predictions = predictions
            .into_iter()
            .map(|(root, it)| (root, without_defaults(&source, it)))
            .collect();
        Case {
            seed,
            source,
            translated,
            predictions,
            verdict: Verdict::AsPredicted,
            detail,
            roots_run: 0,
        }
    }

    pub(super) fn of_soundness(Runnable { seed, source, runs }: Runnable) -> Case {
        let output = |ids: BTreeSet<usize>| ids.into_iter().map(|it| (it, String::new())).collect();
        Case::new(seed, source, runs.into_iter().map(|(root, ids)| (root, output(ids))).collect())
    }

    /// Breaks the translation, to show that the comparison can fail. The generator writes each
    /// literal without a suffix as `7` or `7.5`, and no other so.
    pub(super) fn remove_suffixes(&mut self) {
        for suffix in ["i32", "u8", "u16", "u64", "f32", "f64"] {
            for literal in ["7", "7.5"] {
                self.translated = self.translated.replace(&format!("{literal}{suffix}"), literal);
            }
        }
    }

    fn fail(&mut self, verdict: Verdict, detail: String) {
        if self.verdict == Verdict::AsPredicted {
            (self.verdict, self.detail) = (verdict, detail);
        }
    }
}

/// `output` without the generic arguments that are defaults, which `dispatch` does not print.
fn without_defaults(source: &str, output: Output) -> Output {
    let declarations = source
        .lines()
        .filter_map(|it| it.strip_prefix("pub struct ")?.split_once(">(")?.0.split_once("<T = "));
    let structs = declarations.collect_vec();
    let shorten = |ty: String| {
        let short = |ty: String, (name, default): &(&str, &str)| {
            ty.replace(&format!("{name}<{default}>"), name)
        };
        structs.iter().fold(ty.replace(", Global>", ">"), short)
    };
    output.into_iter().map(|(number, ty)| (number, shorten(ty))).collect()
}

pub(super) fn run_all(cases: &mut [Case]) -> anyhow::Result<()> {
    // Only rustc's own specialization is on, so a default that is left in a trait is an error.
    let attributes = "#![feature(specialization)] #![allow(warnings)]";
    let flags = &["-Cdebug-assertions=no", "-Cpanic=abort"];
    Rustc { attributes, support: SUPPORT, flags, timeout: TIMEOUT }.observe(cases)?;
    for case in cases.iter_mut().filter(|it| it.roots_run != it.predictions.len()) {
        case.fail(Verdict::OtherOutput, "a root did not run".to_owned());
    }
    Ok(())
}

impl Module for Case {
    /// The number of a line.
    type Part = usize;
    type Output = Output;

    fn is_rejected(&self) -> bool {
        self.verdict != Verdict::AsPredicted
    }

    /// The program becomes a module. Its attributes go, and its `print` or `hit` is the batch's.
    fn lines(&self) -> Vec<(usize, String)> {
        let lines = self.translated.lines().map(|line| match line.split_once('(') {
            _ if line.starts_with("#![") => String::new(),
            Some((start @ ("fn print" | "fn hit"), _)) => format!("use crate::{};", &start[3..]),
            _ => line.replace("crate::", &format!("{OWN_MODULE}::")),
        });
        (1..).zip(lines).collect()
    }

    fn entry_points(&self) -> Vec<(usize, String)> {
        self.predictions.keys().cloned().enumerate().collect()
    }

    fn record_error(&mut self, line: usize, code: Option<&str>, _: Vec<usize>) {
        let code = code.unwrap_or("an error with no code");
        self.fail(
            Verdict::NotCompiled(code.to_owned()),
            format!("line {line}: rustc reports {code}"),
        );
    }

    fn record_crash(&mut self) {
        self.fail(Verdict::NotCompiled("a crash".to_owned()), "rustc crashes or hangs".to_owned());
    }

    fn record_output(&mut self, root: usize, printed: Output) {
        self.roots_run += 1;
        let printed = without_defaults(&self.source, printed);
        if let Some((name, predicted)) =
            self.predictions.iter().nth(root).filter(|(_, it)| **it != printed)
        {
            let (extra, missing) = (
                printed.difference(predicted).collect_vec(),
                predicted.difference(&printed).collect_vec(),
            );
            let detail = format!("{name} prints {extra:?}, and not {missing:?}");
            self.fail(Verdict::OtherOutput, detail);
        }
    }
}
