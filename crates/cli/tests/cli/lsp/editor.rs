//! A client for the real binary, which speaks the protocol byte by byte.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::Folder;

pub(super) struct Editor {
    pub(super) folder: Folder,
    server: Child,
    input: ChildStdin,
    output: Receiver<Value>,
    /// What has come and was not waited for.
    pub(super) inbox: Vec<Value>,
    next_id: i64,
    version: i64,
}

fn read_message(from: &mut impl BufRead) -> Option<Value> {
    let header: Vec<_> =
        from.by_ref().lines().map_while(Result::ok).take_while(|it| !it.is_empty()).collect();
    let mut body =
        vec![0; header.first()?.strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
    from.read_exact(&mut body).unwrap();
    Some(serde_json::from_slice(&body).unwrap())
}

/// The position of the `$` in `excerpt`, whose rest occurs in `text`.
pub(super) fn position(text: &str, excerpt: &str) -> Value {
    let at = text.find(&excerpt.replace('$', "")).expect(excerpt) + excerpt.find('$').unwrap();
    let lines: Vec<_> = text[..at].split('\n').collect();
    json!({ "line": lines.len() - 1, "character": lines[lines.len() - 1].encode_utf16().count() })
}

/// The bytes of `text` that a range covers.
pub(super) fn bytes(text: &str, range: &Value) -> std::ops::Range<usize> {
    let offset = |at: &Value| {
        let [line, units] = ["line", "character"].map(|it| at[it].as_u64().unwrap() as usize);
        let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
        let before: Vec<_> = text[start..].encode_utf16().take(units).collect();
        start + String::from_utf16(&before).unwrap().len()
    };
    offset(&range["start"])..offset(&range["end"])
}

impl Editor {
    pub(super) fn start(folder: Folder, args: &[&str]) -> Editor {
        let mut command = folder.command(&[&["lsp"], args].concat());
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (input, mut stdout) =
            (server.stdin.take().unwrap(), BufReader::new(server.stdout.take().unwrap()));
        let (sender, output) = channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut stdout)).try_for_each(|it| sender.send(it))
        });
        let mut editor =
            Editor { folder, server, input, output, inbox: Vec::new(), next_id: 0, version: 0 };
        let offered = json!({ "capabilities": { "window": { "workDoneProgress": true } } });
        let capabilities = &editor.request("initialize", offered)["result"]["capabilities"];
        assert_eq!(
            [&capabilities["positionEncoding"], &capabilities["textDocumentSync"]["change"]],
            [&json!("utf-16"), &json!(2)]
        );
        editor.notify("initialized", json!({}));
        editor
    }

    pub(super) fn uri(&self, file: &str) -> String {
        let path = self.folder.path().join(file).display().to_string();
        let is_plain = |it: u8| it.is_ascii_alphanumeric() || b"/.-_".contains(&it);
        let escaped = path
            .bytes()
            .map(|it| if is_plain(it) { char::from(it).to_string() } else { format!("%{it:02X}") });
        format!("file://{}", escaped.collect::<String>())
    }

    fn write(&mut self, mut message: Value) {
        message["jsonrpc"] = json!("2.0");
        let body = message.to_string();
        write!(self.input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    pub(super) fn notify(&mut self, method: &str, params: Value) {
        self.write(json!({ "method": method, "params": params }));
    }

    pub(super) fn send(&mut self, method: &str, params: Value) -> i64 {
        self.next_id += 1;
        self.write(json!({ "id": self.next_id, "method": method, "params": params }));
        self.next_id
    }

    #[track_caller]
    pub(super) fn wait(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(at) = self.inbox.iter().position(&is_wanted) {
                return self.inbox.remove(at);
            }
            match self.output.recv_timeout(Duration::from_secs(120)) {
                Ok(message) => self.inbox.push(message),
                Err(error) => panic!("{error}, with {:#?}", self.inbox),
            }
        }
    }

    pub(super) fn response(&mut self, id: i64) -> Value {
        self.wait(|it| it["id"] == id && it["method"].is_null())
    }

    pub(super) fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.send(method, params);
        self.response(id)
    }

    pub(super) fn at(&self, file: &str, position: Value) -> Value {
        json!({ "textDocument": { "uri": self.uri(file) }, "position": position })
    }

    /// The result of `textDocument/METHOD` at a position.
    #[track_caller]
    pub(super) fn ask(&mut self, method: &str, file: &str, position: Value) -> Value {
        let mut response = self.request(&format!("textDocument/{method}"), self.at(file, position));
        assert!(response["error"].is_null(), "{response}");
        response["result"].take()
    }

    pub(super) fn open(&mut self, file: &str, text: &str) {
        self.version += 1;
        let document = json!({ "uri": self.uri(file), "languageId": "rust", "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// Makes one edit, in `text` and in the server.
    pub(super) fn edit(&mut self, file: &str, text: &mut String, range: &Value, with: &str) {
        self.version += 1;
        text.replace_range(bytes(text, range), with);
        let document = json!({ "uri": self.uri(file), "version": self.version });
        let changes = json!([{ "range": range, "text": with }]);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    /// The next diagnostics of a file that are not for an older version.
    #[track_caller]
    pub(super) fn diagnostics(&mut self, file: &str) -> Vec<Value> {
        let (uri, version) = (self.uri(file), self.version);
        let published = self.wait(|it| {
            it["method"] == "textDocument/publishDiagnostics"
                && it["params"]["uri"] == uri
                && it["params"]["version"].as_i64().is_none_or(|it| it == version)
        });
        published["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub(super) fn exit(mut self) -> i32 {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code().unwrap()
    }

    pub(super) fn shut_down(mut self) {
        assert_eq!(self.request("shutdown", Value::Null)["error"], Value::Null);
        assert_eq!(self.exit(), 0);
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
