//! Progress reports for loading and checking.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;
use sinopia_source::LoadProgress;

/// A report of how far loading or checking has got.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done.
    pub stage: Stage,
    /// The package or the crate being worked on. It may be empty.
    pub subject: String,
    /// The number of steps that are finished.
    pub done: usize,
    /// The total number of steps, or 0 if that is not known yet.
    pub total: usize,
}

/// A phase of loading or checking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stage {
    /// Cargo resolves the dependencies, and downloads them if it must.
    Resolving,
    /// Cargo runs build scripts and builds procedural macros.
    Building,
    /// A crate's macros are expanded and its names resolved.
    Reading,
    /// A crate's items and bodies are checked.
    Checking,
}

/// A callback that receives [`Progress`] reports, on whichever thread does the work. The default
/// observer ignores them.
#[derive(Clone, Default)]
pub struct Observer(Option<Arc<dyn Fn(Progress) + Send + Sync>>);

impl Observer {
    /// Creates an observer. `callback` may be called for every item, so it should be quick.
    pub fn new(callback: impl Fn(Progress) + Send + Sync + 'static) -> Observer {
        Observer(Some(Arc::new(callback)))
    }

    pub(crate) fn report(&self, stage: Stage, subject: &str, done: usize, total: usize) {
        if let Some(callback) = &self.0 {
            callback(Progress { stage, subject: subject.to_owned(), done, total });
        }
    }

    pub(crate) fn report_loading(&self, step: LoadProgress<'_>) {
        match step {
            LoadProgress::Resolving => self.report(Stage::Resolving, "", 0, 0),
            LoadProgress::Building { package, done, total } => {
                self.report(Stage::Building, package, done, total);
            }
        }
    }
}

impl fmt::Debug for Observer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Observer").finish_non_exhaustive()
    }
}
