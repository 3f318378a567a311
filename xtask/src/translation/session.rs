//! Gives programs to Sinopia: prunes each until `check` accepts it, asks what it will print, and
//! translates it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::bail;
use itertools::Itertools;
use sinopia::{Binding, Dispatch, Host, Level, Reach, Snapshot, TranslateOptions};

use super::binary::{Case, Output, Verdict};
use super::program::Program;

const FILE: &str = "program.rs";

/// Gives every program to the same host, as an edit, which saves loading the standard library.
pub(super) struct Session {
    host: Host,
}

impl Session {
    pub(super) fn new() -> anyhow::Result<Session> {
        Ok(Session { host: crate::harness::empty_host(FILE)? })
    }

    fn load(&mut self, source: &str) -> Snapshot {
        self.host.set_file(FILE, source);
        self.host.snapshot()
    }

    /// Removes from `program` what `check` rejects. `None` if no root is left, or if an error is in
    /// no part that can be removed.
    pub(super) fn accept(
        &mut self,
        seed: u64,
        mut program: Program,
    ) -> anyhow::Result<Option<Case>> {
        loop {
            let source = program.source();
            let snapshot = self.load(&source);
            let errors = snapshot
                .diagnostics()?
                .into_iter()
                .filter(|it| it.level == Level::Error)
                .collect_vec();
            if errors.is_empty() {
                let predictions = predict(&snapshot.dispatch(Reach::Deep)?, &snapshot.types()?);
                return Ok((!predictions.is_empty()).then(|| Case::new(seed, source, predictions)));
            }
            if let Some(error) = errors.iter().find(|it| it.is_internal()) {
                bail!("seed {seed}, line {}: {}", error.primary.location.start.line, error.message);
            }
            let parts = errors
                .iter()
                .filter_map(|it| program.part_on(it.primary.location.start.line))
                .collect_vec();
            if parts.is_empty() {
                return Ok(None);
            }
            parts.into_iter().for_each(|it| program.remove(it));
        }
    }

    pub(super) fn translate(&mut self, mut case: Case) -> anyhow::Result<Case> {
        let translation = self.load(&case.source).translate(&TranslateOptions::default())?;
        match translation.diagnostics.iter().find(|it| it.level == Level::Error) {
            Some(error) => {
                let reason = error.primary.text.clone().unwrap_or_default();
                // The names in it would make each message a kind of its own.
                let kind = reason.split('`').step_by(2).join("_");
                let is_refusal = error.code.as_deref() == Some("untranslatable");
                case.verdict =
                    if is_refusal { Verdict::Refused(kind) } else { Verdict::NotAccepted };
                case.detail = format!(
                    "line {}: {}: {reason}",
                    error.primary.location.start.line, error.message
                );
            }
            None => {
                case.translated =
                    translation.files.first().map_or(&case.source, |it| &it.text).clone()
            }
        }
        Ok(case)
    }
}

/// What each root prints. `dispatch` gives the type with which each `note` and `show` is reached, and
/// the definition of each const. `types` gives the type of the variable that a root shows.
fn predict(dispatch: &Dispatch, bindings: &[Binding]) -> BTreeMap<String, Output> {
    let roots = dispatch
        .instances
        .iter()
        .enumerate()
        .filter(|(_, it)| it.is_root && it.name.starts_with("root"));
    let predictions = roots.map(|(start, root)| {
        let (mut output, mut seen, mut rest) = (Output::new(), BTreeSet::new(), vec![start]);
        while let Some(n) = rest.pop() {
            for call in &dispatch.instances[n].calls {
                let printed = ["note::<", "show::<"]
                    .iter()
                    .find_map(|it| call.callee.strip_prefix(it)?.strip_suffix('>'));
                match (printed, &call.target) {
                    (Some(ty), _) => _ = output.insert((call.place.line as usize, ty.to_owned())),
                    (None, Some(target))
                        if call.callee.ends_with("::N")
                            && is_marked(&dispatch.instances[n].calls, call) =>
                    {
                        output.insert((target.line as usize, String::new()));
                    }
                    (None, _) => rest.extend(call.instance.filter(|it| seen.insert(*it))),
                }
            }
        }
        // A `default` type is opaque to `types`, and revealed at run time.
        let lines = root.calls.iter().map(|it| it.place.line).collect_vec();
        let shown = bindings.iter().filter(|it| {
            it.name == "shown" && lines.contains(&it.place.line) && !it.ty.contains(" as ")
        });
        output.extend(shown.map(|it| (it.place.line as usize, it.ty.clone())));
        (root.name.clone(), output)
    });
    predictions.collect()
}

/// Whether the value of the const that `call` uses is printed, and is not just an array's length.
fn is_marked(calls: &[sinopia::Call], call: &sinopia::Call) -> bool {
    calls.iter().any(|it| it.place.line == call.place.line && it.callee == "mark")
}
