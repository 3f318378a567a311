//! `sinopia lsp`: a language server over standard input and output.
//!
//! It is meant to run beside rust-analyzer, so it offers only what specialization and defaults add.
//!
//! `server` has the main loop, which keeps a `project` for each root that `roots` finds. `requests`
//! turns a request into a job for a worker thread. The worker answers it from a `context`, with a
//! handler in `hover`, `navigation` or `diagnostics`, and sends back an `event`. `client` sends
//! messages to the editor. `text` and `uri` convert the protocol's positions and URIs.

mod client;
mod context;
mod diagnostics;
mod event;
mod hover;
mod navigation;
mod project;
mod requests;
mod roots;
mod server;
mod text;
mod uri;

use std::path::Path;

use lsp_server::Connection;
use lsp_types::{
    CodeActionKind, CodeActionOptions, OneOf, PositionEncodingKind, ServerCapabilities,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::json;
use sinopia::Config;

use self::client::Client;
use self::server::Server;
use crate::outcome::{Failure, Outcome};

/// Serves one editor until it exits. Without a `root`, the project is found from each file that is
/// opened.
pub(crate) fn run(root: Option<&Path>, config: Config) -> Outcome {
    let protocol_failure = |error: lsp_server::ProtocolError| {
        Failure::Usage(format!("the editor broke the protocol: {error}"))
    };
    let root = root.map(std::path::absolute).transpose()?;
    let (connection, threads) = Connection::stdio();
    let (id, mut params) = connection.initialize_start().map_err(protocol_failure)?;
    let info = json!({ "name": "sinopia", "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities(), "serverInfo": info }))
        .map_err(protocol_failure)?;
    // If the editor's capabilities do not parse, assume that it has no optional ones.
    let offered = params.get_mut("capabilities").map(serde_json::Value::take).unwrap_or_default();
    let client =
        Client::new(connection.sender, serde_json::from_value(offered).unwrap_or_default());
    let status = Server::new(client, config, root).run(&connection.receiver);
    threads.join().map_err(|it| Failure::Usage(format!("cannot talk to the editor: {it}")))?;
    Ok(status)
}

fn capabilities() -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(true.into()),
        ..TextDocumentSyncOptions::default()
    };
    let actions = CodeActionOptions {
        code_action_kinds: Some(vec![CodeActionKind::QUICKFIX]),
        ..CodeActionOptions::default()
    };
    ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::UTF16),
        text_document_sync: Some(sync.into()),
        definition_provider: Some(OneOf::Left(true)),
        implementation_provider: Some(true.into()),
        hover_provider: Some(true.into()),
        inlay_hint_provider: Some(OneOf::Left(true)),
        code_action_provider: Some(actions.into()),
        ..ServerCapabilities::default()
    }
}
