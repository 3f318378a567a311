//! The main loop. It owns the hosts and applies edits. Loads, checks and requests run on other
//! threads.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, select};
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::notification::{
    Cancel, DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument,
    DidOpenTextDocument, DidSaveTextDocument, Exit, Notification as Method,
};
use lsp_types::request::{Request as _, Shutdown};
use lsp_types::{
    CancelParams, DidChangeTextDocumentParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, NumberOrString, Uri,
};
use sinopia::{Canceller, Config, Host};

use super::client::Client;
use super::context::{Document, Documents};
use super::event::Event;
use super::project::Project;
use super::requests::{Job, error_response};
use super::text::Text;
use super::{roots, uri};
use crate::outcome::Status;
use crate::render::remark;

/// How long after an edit a check starts, in case another edit follows.
const DEBOUNCE: Duration = Duration::from_millis(40);

pub(super) struct Server {
    client: Client,
    config: Config,
    /// The one project to use, if the command line names it.
    root: Option<PathBuf>,
    projects: Vec<Project>,
    open: Documents,
    /// The root of each open file's project.
    root_by_file: HashMap<PathBuf, PathBuf>,
    /// The requests whose project is still loading.
    waiting: Vec<Job>,
    /// The requests that a worker is answering.
    running: HashMap<RequestId, Canceller>,
    events: (Sender<Event>, Receiver<Event>),
    last_edit: Instant,
    is_shut_down: bool,
}

impl Server {
    pub(super) fn new(client: Client, config: Config, root: Option<PathBuf>) -> Server {
        Server {
            client,
            config,
            root,
            projects: Vec::new(),
            open: Documents::new(),
            root_by_file: HashMap::new(),
            waiting: Vec::new(),
            running: HashMap::new(),
            events: crossbeam_channel::unbounded(),
            last_edit: Instant::now(),
            is_shut_down: false,
        }
    }

    /// Runs until the editor sends `exit` or disconnects. The status is a success only if the
    /// editor sent `shutdown` first.
    pub(super) fn run(mut self, messages: &Receiver<Message>) -> Status {
        self.client.watch_files();
        loop {
            let check = match self.projects.iter().any(Project::is_check_due) {
                true => crossbeam_channel::at(self.last_edit + DEBOUNCE),
                false => crossbeam_channel::never(),
            };
            select! {
                recv(messages) -> message => match message {
                    Ok(Message::Request(request)) => self.on_request(request),
                    Ok(Message::Notification(notification)) if notification.method != Exit::METHOD => {
                        self.on_notification(notification);
                    }
                    Ok(Message::Response(_)) => {}
                    Ok(Message::Notification(_)) | Err(_) => return Status::success_if(self.is_shut_down),
                },
                recv(self.events.1) -> event => self.on_event(event.expect("the server has a sender")),
                recv(check) -> _ => {
                    self.projects.iter_mut().for_each(|it| it.check_if_due(&self.open, &self.events.0));
                }
            }
        }
    }

    fn on_request(&mut self, request: Request) {
        if self.is_shut_down {
            return self.client.send(error_response(
                request.id,
                ErrorCode::InvalidRequest,
                "the server is shut down",
            ));
        }
        if request.method == Shutdown::METHOD {
            self.is_shut_down = true;
            return self.client.send(Response::new_ok(request.id, ()));
        }
        match Job::of(request) {
            Ok(job) => self.start_job(job),
            Err(response) => self.client.send(*response),
        }
    }

    fn start_job(&mut self, job: Job) {
        let project = match self.root_by_file.get(&job.file) {
            Some(root) => self.projects.iter().find(|it| it.root == *root),
            None => self.projects.iter().find(|it| it.is_loading() || it.has_module(&job.file)),
        };
        if project.is_some_and(Project::is_loading) {
            return self.waiting.push(job);
        }
        let Some(context) = project.and_then(|it| it.context(&self.open)) else {
            return self.client.send(Response::new_ok(job.id, ()));
        };
        self.running.insert(job.id.clone(), context.snapshot.canceller());
        let events = self.events.0.clone();
        thread::spawn(move || events.send(Event::Answered(job.run(context))).is_ok());
    }

    fn cancel(&mut self, params: CancelParams) {
        let id = match params.id {
            NumberOrString::Number(number) => RequestId::from(number),
            NumberOrString::String(string) => RequestId::from(string),
        };
        let was_waiting = self.waiting.extract_if(.., |it| it.id == id).count() > 0;
        let was_running = self.running.remove(&id).map(|it| it.cancel()).is_some();
        if was_waiting || was_running {
            self.client.send(error_response(
                id,
                ErrorCode::RequestCanceled,
                "cancelled by the editor",
            ));
        }
    }

    fn on_event(&mut self, event: Event) {
        match event {
            Event::Loaded(task_id, host) => {
                if let Some(project) =
                    self.projects.iter_mut().find(|it| it.is_waiting_for(task_id))
                {
                    project.finish_load(host, &self.open, &self.client);
                }
                std::mem::take(&mut self.waiting).into_iter().for_each(|it| self.start_job(it));
            }
            Event::Checked(task_id, result) => {
                if let Some(project) =
                    self.projects.iter_mut().find(|it| it.is_waiting_for(task_id))
                {
                    let root = project.root.clone();
                    let own_files = self
                        .root_by_file
                        .iter()
                        .filter(|(_, it)| **it == root)
                        .map(|(file, _)| file);
                    project.finish_check(result, own_files, &self.open, &self.client);
                }
            }
            Event::Progressed(root, message) => {
                if let Some(project) = self.projects.iter().find(|it| it.root == root) {
                    project.report_progress(message, &self.client);
                }
            }
            Event::Answered(response) => {
                if self.running.remove(&response.id).is_some() {
                    self.client.send(response);
                }
            }
        }
    }

    fn on_notification(&mut self, notification: Notification) {
        match &*notification.method {
            Cancel::METHOD => self.handle::<Cancel>(notification, Server::cancel),
            DidOpenTextDocument::METHOD => {
                self.handle::<DidOpenTextDocument>(notification, Server::did_open)
            }
            DidChangeTextDocument::METHOD => {
                self.handle::<DidChangeTextDocument>(notification, Server::did_change)
            }
            DidCloseTextDocument::METHOD => {
                self.handle::<DidCloseTextDocument>(notification, Server::did_close)
            }
            DidSaveTextDocument::METHOD => {
                self.handle::<DidSaveTextDocument>(notification, |server, params| {
                    server.did_change_on_disk(&[params.text_document.uri]);
                })
            }
            DidChangeWatchedFiles::METHOD => {
                self.handle::<DidChangeWatchedFiles>(notification, |server, params| {
                    server.did_change_on_disk(
                        &params.changes.into_iter().map(|it| it.uri).collect::<Vec<_>>(),
                    );
                })
            }
            _ => {}
        }
    }

    fn handle<N: Method>(
        &mut self,
        notification: Notification,
        handler: fn(&mut Server, N::Params),
    ) {
        match serde_json::from_value(notification.params) {
            Ok(params) => handler(self, params),
            Err(error) => remark(format!("error: a malformed `{}` is ignored: {error}", N::METHOD)),
        }
    }

    fn edit(&mut self, change: impl Fn(&mut Host)) {
        self.projects.iter_mut().for_each(|it| it.edit(&change));
        self.last_edit = Instant::now();
    }

    fn did_open(
        &mut self,
        DidOpenTextDocumentParams { text_document: document }: DidOpenTextDocumentParams,
    ) {
        let is_rust = |file: &PathBuf| {
            document.language_id == "rust" || file.extension().is_some_and(|it| it == "rs")
        };
        let Some(file) = uri::to_path(&document.uri).filter(is_rust) else { return };
        self.edit(|host| host.set_file(&file, &document.text));
        let text = Arc::new(Text::new(document.text));
        self.open
            .insert(file.clone(), Document { uri: document.uri, version: document.version, text });
        let root = self.root_of(&file);
        if self.projects.iter().all(|it| it.root != root) {
            let mut project = Project::new(root.clone());
            project.load(&self.config, &self.open, &mut self.client, &self.events.0);
            self.projects.push(project);
        }
        self.root_by_file.insert(file, root);
    }

    /// The root of the project for a newly opened file. A file that a loaded project already has,
    /// such as a dependency's file reached by go to definition, stays with that project.
    fn root_of(&self, file: &Path) -> PathBuf {
        let loaded =
            || self.projects.iter().find(|it| it.has_module(file)).map(|it| it.root.clone());
        self.root.clone().or_else(loaded).unwrap_or_else(|| roots::root_of(file))
    }

    fn did_change(&mut self, params: DidChangeTextDocumentParams) {
        let Some(file) = uri::to_path(&params.text_document.uri) else { return };
        let Some(document) = self.open.get_mut(&file) else { return };
        document.version = params.text_document.version;
        for change in params.content_changes {
            document.text = Arc::new(match change.range {
                Some(range) => document.text.edited(range, &change.text),
                None => Text::new(change.text),
            });
        }
        let text = document.text.clone();
        self.edit(|host| host.set_file(&file, text.as_str()));
    }

    fn did_close(&mut self, params: DidCloseTextDocumentParams) {
        let Some(file) = uri::to_path(&params.text_document.uri) else { return };
        self.open.remove(&file);
        self.root_by_file.remove(&file);
        // Drop a project that has no open file, unless it is a Cargo package. A package is slow to
        // reload, and its diagnostics are useful even with no file open.
        let is_idle = |project: &mut Project| {
            !is_manifest(&project.root)
                && !project.root.is_dir()
                && self.root_by_file.values().all(|root| *root != project.root)
        };
        for mut project in self.projects.extract_if(.., is_idle) {
            project.clear_diagnostics(&self.open, &self.client);
        }
        self.edit(|host| host.revert_file(&file));
    }

    fn did_change_on_disk(&mut self, files: &[Uri]) {
        let has_manifest = files.iter().filter_map(uri::to_path).any(|it| is_manifest(&it));
        for project in self.projects.iter_mut().filter(|it| has_manifest || it.has_failed()) {
            project.load(&self.config, &self.open, &mut self.client, &self.events.0);
        }
        self.edit(|host| _ = host.refresh());
    }
}

fn is_manifest(file: &Path) -> bool {
    file.ends_with("Cargo.toml")
}
