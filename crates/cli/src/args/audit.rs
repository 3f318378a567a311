//! The flags of `audit`.

use std::path::PathBuf;

use clap::Args;
use itertools::Itertools;
use sinopia::{Class, Config, LintLevel};

use super::project::Options;
use crate::outcome::Failure;

/// On `audit`, the `--deny` that every command has takes a class as well as a lint.
pub(super) const DENY_HELP: &str = "Exit with status 1 if an impl has this class or a worse one: \
    lifetime-dependent, depends-on-types or always-applicable. With --baseline, only new and \
    worsened impls count. A lint is accepted too, as for the other commands";

#[derive(Args, Default)]
pub(crate) struct AuditFlags {
    /// Audit the dependencies too, apart from the standard library
    #[arg(long)]
    pub(crate) deps: bool,
    /// Exit with status 1 if an impl is new or worse than this file records. If there is no such
    /// file, record the impls in it
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// Accept the impls as they are now, and rewrite the baseline
    #[arg(long, requires = "baseline")]
    pub(crate) update_baseline: bool,
}

impl Options {
    /// Takes the classes out of the values of `--deny`, and returns the mildest.
    pub(crate) fn take_denied_class(&mut self) -> Result<Option<Class>, Failure> {
        let (lints, mut classes) = (Config::lint_names(), Vec::new());
        for (name, level) in std::mem::take(&mut self.lints.0) {
            match name.parse::<Class>() {
                Ok(class) if level == LintLevel::Deny => classes.push(class),
                Err(_)
                    if level == LintLevel::Deny && !lints.contains(&&*name.replace('-', "_")) =>
                {
                    return Err(Failure::Usage(format!(
                        "`{name}` is neither a class nor a lint; the classes are: {}; the lints are: {}",
                        Class::ALL.iter().join(", "),
                        lints.join(", ")
                    )));
                }
                _ => self.lints.0.push((name, level)),
            }
        }
        Ok(classes.into_iter().min())
    }
}
