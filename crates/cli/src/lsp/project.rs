//! One loaded project: its host, and the state of its diagnostics.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use crossbeam_channel::Sender;
use lsp_types::notification::PublishDiagnostics;
use lsp_types::{MessageType, PublishDiagnosticsParams};
use sinopia::{Config, Error, Host, Observer, Progress};

use super::client::{Client, ProgressReport};
use super::context::{Documents, RequestContext};
use super::diagnostics::{self, ByFile};
use super::event::{Event, TaskId};
use super::uri;

enum LoadState {
    /// Holds the paths of the documents that were open when the load began.
    Loading(TaskId, Vec<PathBuf>),
    Failed,
    Ready(Box<Host>, CheckState),
}

/// Whether a project's diagnostics are up to date.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CheckState {
    Due,
    Running(TaskId),
    Done,
}

pub(super) struct Project {
    pub(super) root: PathBuf,
    state: LoadState,
    /// The progress report, which lasts from the start of a load until the first diagnostics are
    /// published.
    progress: Option<ProgressReport>,
    /// The files for which the editor has diagnostics.
    published: BTreeSet<PathBuf>,
}

impl Project {
    pub(super) fn new(root: PathBuf) -> Project {
        Project { root, state: LoadState::Failed, progress: None, published: BTreeSet::new() }
    }

    /// Starts loading the project on another thread, which sends [`Event::Loaded`] when it is done.
    pub(super) fn load(
        &mut self,
        config: &Config,
        open: &Documents,
        client: &mut Client,
        events: &Sender<Event>,
    ) {
        let (task_id, mut config, root, events) =
            (TaskId::new(), config.clone(), self.root.clone(), events.clone());
        config
            .files
            .extend(open.iter().map(|(path, it)| (path.clone(), it.text.as_str().to_owned())));
        config.observer = observer(self.root.clone(), events.clone());
        self.state = LoadState::Loading(task_id, open.keys().cloned().collect());
        self.progress
            .get_or_insert_with(|| client.begin_progress(format!("Loading {}", root.display())));
        thread::spawn(move || {
            events.send(Event::Loaded(task_id, Host::load(root, &config).map(Box::new))).is_ok()
        });
    }

    pub(super) fn report_progress(&self, message: String, client: &Client) {
        self.progress.iter().for_each(|it| client.report_progress(it, message.clone()));
    }

    pub(super) fn is_waiting_for(&self, task_id: TaskId) -> bool {
        match self.state {
            LoadState::Loading(id, _) | LoadState::Ready(_, CheckState::Running(id)) => {
                id == task_id
            }
            _ => false,
        }
    }

    pub(super) fn is_loading(&self) -> bool {
        matches!(self.state, LoadState::Loading(..))
    }

    pub(super) fn has_failed(&self) -> bool {
        matches!(self.state, LoadState::Failed)
    }

    /// Takes the result of a load, and applies the edits that were made while it ran.
    pub(super) fn finish_load(
        &mut self,
        host: Result<Box<Host>, Error>,
        open: &Documents,
        client: &Client,
    ) {
        let LoadState::Loading(_, sent_documents) =
            std::mem::replace(&mut self.state, LoadState::Failed)
        else {
            return;
        };
        match host {
            Ok(mut host) => {
                sent_documents
                    .iter()
                    .filter(|it| !open.contains_key(*it))
                    .for_each(|it| host.revert_file(it));
                open.iter().for_each(|(path, it)| host.set_file(path, it.text.as_str()));
                host.warnings().iter().for_each(|it| client.show_message(MessageType::WARNING, it));
                self.state = LoadState::Ready(host, CheckState::Due);
            }
            Err(error) => {
                client.show_message(MessageType::ERROR, error);
                self.clear_diagnostics(open, client);
            }
        }
    }

    pub(super) fn context(&self, open: &Documents) -> Option<RequestContext> {
        let LoadState::Ready(host, _) = &self.state else { return None };
        Some(RequestContext::new(host.snapshot(), open))
    }

    pub(super) fn has_module(&self, file: &Path) -> bool {
        let LoadState::Ready(host, _) = &self.state else { return false };
        host.snapshot().has_module(file) == Ok(true)
    }

    /// Edits the host, which cancels all running queries and makes a new check due.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Host)) {
        if let LoadState::Ready(host, check) = &mut self.state {
            change(host);
            *check = CheckState::Due;
        }
    }

    pub(super) fn is_check_due(&self) -> bool {
        matches!(self.state, LoadState::Ready(_, CheckState::Due))
    }

    pub(super) fn check_if_due(&mut self, open: &Documents, events: &Sender<Event>) {
        let LoadState::Ready(host, check @ CheckState::Due) = &mut self.state else { return };
        let (task_id, mut context, events) =
            (TaskId::new(), RequestContext::new(host.snapshot(), open), events.clone());
        *check = CheckState::Running(task_id);
        thread::spawn(move || {
            events.send(Event::Checked(task_id, diagnostics::by_file(&mut context))).is_ok()
        });
    }

    /// Publishes the result of a check. `own_files` are this project's open files, which get a list
    /// of diagnostics even if it is empty.
    pub(super) fn finish_check<'a>(
        &mut self,
        result: Result<ByFile, Error>,
        own_files: impl Iterator<Item = &'a PathBuf>,
        open: &Documents,
        client: &Client,
    ) {
        let LoadState::Ready(_, check) = &mut self.state else { return };
        *check = CheckState::Done;
        let mut by_file = match result {
            Ok(by_file) => by_file,
            Err(Error::Cancelled) => return *check = CheckState::Due,
            Err(error) => {
                client.show_message(MessageType::ERROR, error);
                ByFile::new()
            }
        };
        own_files.for_each(|it| _ = by_file.entry(it.clone()).or_default());
        self.publish(by_file, open, client);
    }

    pub(super) fn clear_diagnostics(&mut self, open: &Documents, client: &Client) {
        self.publish(ByFile::new(), open, client);
    }

    /// Publishes `by_file`, and clears the diagnostics of the files that no longer have any.
    fn publish(&mut self, mut by_file: ByFile, open: &Documents, client: &Client) {
        let now = by_file.iter().filter(|(_, it)| !it.is_empty()).map(|(file, _)| file.clone());
        for file in std::mem::replace(&mut self.published, now.collect()) {
            by_file.entry(file).or_default();
        }
        for (file, diagnostics) in by_file {
            let (document, version) = (open.get(&file), open.get(&file).map(|it| it.version));
            if let Some(uri) = document.map(|it| it.uri.clone()).or_else(|| uri::from_path(&file)) {
                client.notify::<PublishDiagnostics>(PublishDiagnosticsParams {
                    uri,
                    diagnostics,
                    version,
                });
            }
        }
        self.progress.take().into_iter().for_each(|it| client.end_progress(it));
    }
}

/// An observer that sends an event whenever the stage or its subject changes.
fn observer(root: PathBuf, events: Sender<Event>) -> Observer {
    let last = Mutex::new(None);
    Observer::new(move |Progress { stage, subject, .. }| {
        let now = Some((stage, subject.clone()));
        if last.lock().is_ok_and(|mut it| std::mem::replace(&mut *it, now.clone()) != now) {
            let message = format!("{stage:?} {subject}").trim_end().to_owned();
            let _ = events.send(Event::Progressed(root.clone(), message));
        }
    })
}
