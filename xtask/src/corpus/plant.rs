//! Plants faults one at a time, keeps those that rustc rejects, and asks Sinopia about each.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use itertools::Itertools;
use sinopia::{Diagnostic, Host, Level};
use walkdir::WalkDir;

use super::faults::{self, Fault, Kind};
use super::measure::describe;
use super::package::{Package, Rejection};

/// For each fault that is wanted, at most this many are tried.
const TRIES: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Outcome {
    Crashed,
    Missed,
    /// Sinopia has a new error on a line that one of rustc's points at.
    Caught,
    /// It has the code of that error too.
    SameCode,
}

pub(super) struct Planted {
    pub(super) kind: Kind,
    pub(super) outcome: Outcome,
    /// The fault, and what each of the two said.
    pub(super) story: String,
}

/// Plants up to `each` faults of each kind.
pub(super) fn run(package: &Package, each: usize, seed: u64) -> anyhow::Result<Vec<Planted>> {
    if each == 0 {
        return Ok(Vec::new());
    }
    let mut host = package.subject().load()?;
    let snapshot = host.snapshot();
    let Ok(before) = snapshot.diagnostics() else { return Ok(Vec::new()) };
    let mut random = fastrand::Rng::with_seed(seed);
    let mut texts = BTreeMap::new();
    for entry in WalkDir::new(package.source()) {
        let path = entry?.into_path();
        // The crate's modules are the files that were read to check it.
        if path.extension().is_some_and(|it| it == "rs") && snapshot.file_text(&path)?.is_some() {
            texts.insert(path.clone(), fs::read_to_string(path)?);
        }
    }
    drop(snapshot);
    let mut candidates = Vec::new();
    for (path, text) in &texts {
        candidates.extend(faults::all(text, &mut random).into_iter().map(|it| (path, it)));
    }
    random.shuffle(&mut candidates);

    let mut planted = Vec::new();
    for kind in Kind::ALL {
        let wanted = planted.len() + each;
        for (path, fault) in candidates.iter().filter(|(_, it)| it.kind == kind).take(each * TRIES)
        {
            let (clean, faulty) = (&texts[*path], fault.apply(&texts[*path]));
            let rejections = ask_rustc(package, path, clean, &faulty)?;
            if rejections.is_empty() {
                continue;
            }
            host.set_file(path, &faulty);
            let (outcome, answer) = ask_sinopia(&host, &before, &rejections);
            host.set_file(path, clean);
            planted.push(Planted {
                kind,
                outcome,
                story: story(path, clean, fault, &rejections, &answer),
            });
            if planted.len() == wanted {
                break;
            }
        }
    }
    Ok(planted)
}

/// rustc takes far longer than Sinopia, so its verdicts are kept from run to run.
fn ask_rustc(
    package: &Package,
    path: &Path,
    clean: &str,
    faulty: &str,
) -> anyhow::Result<Vec<Rejection>> {
    let mut hasher = DefaultHasher::new();
    (env!("CARGO_PKG_RUST_VERSION"), path, faulty).hash(&mut hasher);
    let folder = package.folder().join("verdicts");
    let kept = folder.join(format!("{:016x}.json", hasher.finish()));
    if let Some(verdict) = fs::read(&kept).ok().and_then(|it| serde_json::from_slice(&it).ok()) {
        return Ok(verdict);
    }
    fs::write(path, faulty)?;
    let verdict = package.rustc_errors();
    fs::write(path, clean)?;
    let verdict = verdict?;
    fs::create_dir_all(folder)?;
    fs::write(kept, serde_json::to_vec(&verdict)?)?;
    Ok(verdict)
}

fn ask_sinopia(host: &Host, before: &[Diagnostic], rejections: &[Rejection]) -> (Outcome, String) {
    let mut errors = match host.snapshot().diagnostics() {
        Ok(it) => it,
        Err(error) => return (Outcome::Crashed, error.to_string()),
    };
    if let Some(bug) = errors.iter().find(|it| it.is_internal()) {
        return (Outcome::Crashed, describe(bug));
    }
    // A false error must not pass for a catch, even if the fault has moved it.
    errors.retain(|it| {
        it.level == Level::Error && before.iter().all(|old| old.message != it.message)
    });
    let compare = |(ours, theirs): (&Diagnostic, &Rejection)| {
        let at = &ours.primary.location;
        let file = at.file.canonicalize().unwrap_or_default();
        let is_there = |(path, first, last): &(PathBuf, usize, usize)| {
            *path == file && (*first..=*last).contains(&(at.start.line as usize))
        };
        match theirs.lines.iter().any(is_there) {
            false => Outcome::Missed,
            true if ours.code == theirs.code => Outcome::SameCode,
            true => Outcome::Caught,
        }
    };
    let outcome = itertools::iproduct!(&errors, rejections).map(compare).max();
    (outcome.unwrap_or(Outcome::Missed), errors.first().map_or("no error".to_owned(), describe))
}

fn story(
    path: &Path,
    clean: &str,
    fault: &Fault,
    rejections: &[Rejection],
    answer: &str,
) -> String {
    const MAX_WORDS: usize = 12;
    let brief = |text: &str| text.split_whitespace().take(MAX_WORDS).join(" ");
    let line = clean[..fault.range.start].matches('\n').count() + 1;
    let Rejection { code, message, lines } = &rejections[0];
    let place = lines.first().map(|(file, line, _)| format!("{}:{line}: ", file.display()));
    format!(
        "{}:{line}: {}: `{}` => `{}`\n    rustc: {}{}: {message}\n    Sinopia: {answer}",
        path.display(),
        fault.kind.name(),
        brief(&clean[fault.range.clone()]),
        brief(&fault.replacement),
        place.unwrap_or_default(),
        code.as_deref().unwrap_or("error"),
    )
}
