//! One loaded project: its host, and the state of its diagnostics.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use crossbeam_channel::Sender;
use lsp_types::notification::PublishDiagnostics;
use lsp_types::{MessageType, PublishDiagnosticsParams};
use sinopia::{Config, Error, Host, Observer, Progress};

use super::client::{Client, Task};
use super::context::{Documents, View};
use super::diagnostics::{self, ByFile};
use super::event::{Event, Ticket};
use super::uri;

enum State {
    /// With the documents that the load was given.
    Loading(Ticket, Vec<PathBuf>),
    Failed,
    Ready(Box<Host>, Check),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    Due,
    Running(Ticket),
    Done,
}

pub(super) struct Project {
    pub(super) root: PathBuf,
    state: State,
    /// It lasts from the start of a load to the first diagnostics.
    progress: Option<Task>,
    /// The files for which the editor has diagnostics.
    published: BTreeSet<PathBuf>,
}

impl Project {
    pub(super) fn new(root: PathBuf) -> Project {
        Project { root, state: State::Failed, progress: None, published: BTreeSet::new() }
    }

    pub(super) fn load(
        &mut self,
        config: &Config,
        open: &Documents,
        client: &mut Client,
        events: &Sender<Event>,
    ) {
        let (ticket, mut config, root, events) =
            (Ticket::new(), config.clone(), self.root.clone(), events.clone());
        config
            .files
            .extend(open.iter().map(|(path, it)| (path.clone(), it.text.as_str().to_owned())));
        config.observer = observer(self.root.clone(), events.clone());
        self.state = State::Loading(ticket, open.keys().cloned().collect());
        self.progress.get_or_insert_with(|| client.begin(format!("Loading {}", root.display())));
        thread::spawn(move || {
            events.send(Event::Loaded(ticket, Host::load(root, &config).map(Box::new))).is_ok()
        });
    }

    pub(super) fn report(&self, message: String, client: &Client) {
        self.progress.iter().for_each(|it| client.report(it, message.clone()));
    }

    pub(super) fn awaits(&self, ticket: Ticket) -> bool {
        matches!(self.state, State::Loading(it, _) | State::Ready(_, Check::Running(it)) if it == ticket)
    }

    pub(super) fn is_loading(&self) -> bool {
        matches!(self.state, State::Loading(..))
    }

    pub(super) fn has_failed(&self) -> bool {
        matches!(self.state, State::Failed)
    }

    pub(super) fn loaded(
        &mut self,
        host: Result<Box<Host>, Error>,
        open: &Documents,
        client: &Client,
    ) {
        let State::Loading(_, given) = std::mem::replace(&mut self.state, State::Failed) else {
            return;
        };
        match host {
            Ok(mut host) => {
                given
                    .iter()
                    .filter(|it| !open.contains_key(*it))
                    .for_each(|it| host.revert_file(it));
                open.iter().for_each(|(path, it)| host.set_file(path, it.text.as_str()));
                host.warnings().iter().for_each(|it| client.show(MessageType::WARNING, it));
                self.state = State::Ready(host, Check::Due);
            }
            Err(error) => {
                client.show(MessageType::ERROR, error);
                self.clear(open, client);
            }
        }
    }

    pub(super) fn view(&self, open: &Documents) -> Option<View> {
        let State::Ready(host, _) = &self.state else { return None };
        Some(View::new(host.snapshot(), open))
    }

    pub(super) fn has_module(&self, file: &Path) -> bool {
        matches!(&self.state, State::Ready(host, _) if host.snapshot().has_module(file) == Ok(true))
    }

    /// Changes the host, which cancels all work on it.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Host)) {
        if let State::Ready(host, check) = &mut self.state {
            change(host);
            *check = Check::Due;
        }
    }

    pub(super) fn is_check_due(&self) -> bool {
        matches!(self.state, State::Ready(_, Check::Due))
    }

    pub(super) fn check_if_due(&mut self, open: &Documents, events: &Sender<Event>) {
        let State::Ready(host, check @ Check::Due) = &mut self.state else { return };
        let (ticket, mut view, events) =
            (Ticket::new(), View::new(host.snapshot(), open), events.clone());
        *check = Check::Running(ticket);
        thread::spawn(move || {
            events.send(Event::Checked(ticket, diagnostics::all(&mut view))).is_ok()
        });
    }

    /// `own` are the open files of this project, which are told even if all is well with them.
    pub(super) fn checked<'a>(
        &mut self,
        found: Result<ByFile, Error>,
        own: impl Iterator<Item = &'a PathBuf>,
        open: &Documents,
        client: &Client,
    ) {
        let State::Ready(_, check) = &mut self.state else { return };
        *check = Check::Done;
        let mut by_file = match found {
            Ok(by_file) => by_file,
            Err(Error::Cancelled) => return *check = Check::Due,
            Err(error) => {
                client.show(MessageType::ERROR, error);
                ByFile::new()
            }
        };
        own.for_each(|it| _ = by_file.entry(it.clone()).or_default());
        self.publish(by_file, open, client);
    }

    pub(super) fn clear(&mut self, open: &Documents, client: &Client) {
        self.publish(ByFile::new(), open, client);
    }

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
        self.progress.take().into_iter().for_each(|it| client.end(it));
    }
}

/// Passes on each change of the stage or of its subject.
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
