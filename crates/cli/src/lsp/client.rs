//! Sends messages to the editor: responses, notifications, progress and the server's own requests.

use crossbeam_channel::Sender;
use lsp_server::{Message, Notification, Request};
use lsp_types::notification::{
    self, DidChangeWatchedFiles, Notification as _, Progress, ShowMessage,
};
use lsp_types::request::{self, RegisterCapability, WorkDoneProgressCreate};
use lsp_types::{
    ClientCapabilities, MessageType, ProgressParams, ProgressParamsValue, ProgressToken,
    Registration, RegistrationParams, ShowMessageParams, WorkDoneProgress, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressEnd, WorkDoneProgressReport,
};
use serde_json::json;

pub(super) struct Client {
    sender: Sender<Message>,
    capabilities: ClientCapabilities,
    next_id: i32,
}

/// A progress report that has begun. It has no token if the editor cannot show progress.
pub(super) struct ProgressReport(Option<ProgressToken>);

impl Client {
    pub(super) fn new(sender: Sender<Message>, capabilities: ClientCapabilities) -> Client {
        Client { sender, capabilities, next_id: 0 }
    }

    pub(super) fn send(&self, message: impl Into<Message>) {
        // Sending fails only if the editor has gone, and the main loop learns that from the closed
        // input.
        let _ = self.sender.send(message.into());
    }

    pub(super) fn notify<N: notification::Notification>(&self, params: N::Params) {
        self.send(Notification::new(N::METHOD.to_owned(), params));
    }

    /// Sends a request to the editor. Its response is ignored.
    fn request<R: request::Request>(&mut self, params: R::Params) {
        self.next_id += 1;
        self.send(Request::new(self.next_id.into(), R::METHOD.to_owned(), params));
    }

    pub(super) fn show_message(&self, typ: MessageType, message: impl std::fmt::Display) {
        let message = format!("sinopia: {message}");
        self.notify::<ShowMessage>(ShowMessageParams { typ, message });
    }

    /// Asks the editor to report changes on disk, so that the server hears of files that are not
    /// open.
    pub(super) fn watch_files(&mut self) {
        let watching =
            self.capabilities.workspace.as_ref().and_then(|it| it.did_change_watched_files);
        if watching.is_some_and(|it| it.dynamic_registration == Some(true)) {
            let watchers = ["**/*.rs", "**/Cargo.toml"].map(|it| json!({ "globPattern": it }));
            let registration = Registration {
                id: "sinopia/files".to_owned(),
                method: DidChangeWatchedFiles::METHOD.to_owned(),
                register_options: Some(json!({ "watchers": watchers })),
            };
            self.request::<RegisterCapability>(RegistrationParams {
                registrations: vec![registration],
            });
        }
    }

    pub(super) fn begin_progress(&mut self, message: String) -> ProgressReport {
        if self.capabilities.window.as_ref().is_none_or(|it| it.work_done_progress != Some(true)) {
            return ProgressReport(None);
        }
        let token = ProgressToken::String(format!("sinopia/{}", self.next_id));
        self.request::<WorkDoneProgressCreate>(WorkDoneProgressCreateParams {
            token: token.clone(),
        });
        let progress = ProgressReport(Some(token));
        let begin = WorkDoneProgressBegin {
            title: "Sinopia".to_owned(),
            message: Some(message),
            ..Default::default()
        };
        self.send_progress(&progress, WorkDoneProgress::Begin(begin));
        progress
    }

    pub(super) fn report_progress(&self, progress: &ProgressReport, message: String) {
        let report = WorkDoneProgressReport { message: Some(message), ..Default::default() };
        self.send_progress(progress, WorkDoneProgress::Report(report));
    }

    pub(super) fn end_progress(&self, progress: ProgressReport) {
        self.send_progress(&progress, WorkDoneProgress::End(WorkDoneProgressEnd::default()));
    }

    fn send_progress(&self, progress: &ProgressReport, value: WorkDoneProgress) {
        if let Some(token) = progress.0.clone() {
            self.notify::<Progress>(ProgressParams {
                token,
                value: ProgressParamsValue::WorkDone(value),
            });
        }
    }
}
