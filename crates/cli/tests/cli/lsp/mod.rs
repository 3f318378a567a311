//! `sinopia lsp`

mod editor;

use insta::assert_snapshot;
use serde_json::{Value, json};

use self::editor::{Editor, bytes, position};
use crate::support::Folder;

const FILE: &str = "my crate/größe.rs";

const PROGRAM: &str = "\
#![feature(specialization, assoc_default_groups, default_type_parameter_fallback_take_two)]
#![allow(lifetime_dependent_specialization)]
trait Maß { type Wert; fn miss(&self) -> Self::Wert; }
/* 😀 */ impl<T> Maß for T { default { type Wert = u8; /* 😀 */ fn miss(&self) -> u8 { 0 } } }
/* 𝒳 */ impl Maß for char { type Wert = u32; /* é😀 */ fn miss(&self) -> u32 { 1 } }
impl Maß for &'static str { type Wert = (); fn miss(&self) {} }
fn leer<T = String>() -> Option<T> { None }
fn jede<T>(it: T) { it.miss(); }
fn main() {
    let (größe, zahl) = ('😀'.miss(), 1u16.miss());
    Maß::miss(&\"ö\");
    /* 😀 */ let offen = leer();
    jede('a'); jede(());
}
";

fn start(text: &str) -> Editor {
    let mut editor = Editor::start(Folder::new(&[(FILE, "fn stale() {}")]), &[]);
    editor.open(FILE, text);
    editor
}

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|it| it["code"].as_str().unwrap()).collect()
}

fn lines(locations: &Value) -> Vec<u64> {
    locations
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["range"]["start"]["line"].as_u64().unwrap() + 1)
        .collect()
}

/// Applies the only fix for `diagnostic`, and returns its title.
fn fix(editor: &mut Editor, text: &mut String, diagnostic: &Value) -> String {
    let uri = editor.uri(FILE);
    let params = json!({ "textDocument": { "uri": uri }, "range": diagnostic["range"], "context": { "diagnostics": [] } });
    let response = editor.request("textDocument/codeAction", params);
    let [action] = &response["result"].as_array().unwrap()[..] else { panic!("{response}") };
    for edit in action["edit"]["changes"][&uri].as_array().unwrap() {
        editor.edit(FILE, text, &edit["range"], edit["newText"].as_str().unwrap());
    }
    action["title"].as_str().unwrap().to_owned()
}

#[test]
fn open_edit_diagnose_go_to_definition_and_fix_with_crlf_and_wide_characters() {
    let mut text = PROGRAM.replace('\n', "\r\n");
    let mut editor = start(&text);
    assert_eq!(editor.diagnostics(FILE), [Value::Null; 0]);

    let found = editor.ask("definition", FILE, position(&text, "'😀'.$miss"));
    let name = json!({ "start": position(&text, "é😀 */ fn $miss"), "end": position(&text, "é😀 */ fn miss$") });
    assert_eq!(found, json!([{ "uri": editor.uri(FILE), "range": name }]));

    let member =
        json!({ "start": position(&text, "é😀 */ $fn"), "end": position(&text, "{ 1 }$") });
    editor.edit(FILE, &mut text, &member, "");
    let errors = editor.diagnostics(FILE);
    assert_eq!(codes(&errors), ["default_group_incomplete"]);
    assert_eq!(&text[bytes(&text, &errors[0]["range"])], "impl Maß for char");
    let related = &errors[0]["relatedInformation"][0]["location"]["range"];
    assert_eq!(&text[bytes(&text, related)], "type Wert");

    assert_eq!(fix(&mut editor, &mut text, &errors[0]), "Define the missing items");
    assert_eq!(editor.diagnostics(FILE), [Value::Null; 0]);
    assert_eq!(text.matches('\n').count(), text.matches("\r\n").count());
    let found = editor.ask("definition", FILE, position(&text, "'😀'.$miss"));
    assert_eq!(
        found[0]["range"]["start"],
        position(&text, "fn $miss(&self) -> Self::Wert { todo!() }")
    );
    editor.shut_down();
}

#[test]
fn a_fix_elides_a_default() {
    let mut text = "\u{feff}#![feature(default_type_parameter_fallback_take_two)] pub struct Ö<T = u8>(T); pub fn neu<T>(_: Ö<T>) {}".to_owned();
    let mut editor = start(&text);
    let warnings = editor.diagnostics(FILE);
    assert_eq!(
        (codes(&warnings), &warnings[0]["severity"]),
        (vec!["default_not_elided"], &json!(2))
    );
    fix(&mut editor, &mut text, &warnings[0]);
    assert!(text.ends_with("neu<T = _>(_: Ö<T>) {}"), "{text}");
    assert_eq!(editor.diagnostics(FILE), [Value::Null; 0]);
}

#[test]
fn definitions_and_implementations() {
    let mut editor = start(PROGRAM);
    let mut ask = |method, point| editor.ask(method, FILE, position(PROGRAM, point));
    assert_eq!(lines(&ask("definition", "1u16.$miss")), [4]);
    assert_eq!(lines(&ask("definition", "Maß::$miss")), [4]);
    assert_eq!(lines(&ask("definition", "it.$miss")), [5, 4]);
    assert_eq!(ask("definition", "= $leer"), Value::Null);
    assert_eq!(lines(&ask("implementation", "'😀'.$miss")), [5, 4]);
    assert_eq!(lines(&ask("implementation", "Maß::$miss")), [6, 4]);
    assert_eq!(lines(&ask("implementation", "impl<T> $Maß")), [5, 6, 4]);
}

#[test]
fn hovers() {
    let mut editor = start(PROGRAM);
    let points = ["Maß::$miss", "it.$miss", ", $zahl", "let $offen", "impl<T> $Maß", "$default {"];
    let hovers = points.map(|it| {
        let hover = editor.ask("hover", FILE, position(PROGRAM, it));
        format!("==== {it}\n{}\n", hover["contents"]["value"].as_str().unwrap())
    });
    assert_snapshot!(hovers.concat());
    assert_eq!(editor.ask("hover", FILE, position(PROGRAM, "$#![allow")), Value::Null);
}

#[test]
fn only_a_type_that_a_default_decided_has_a_hint() {
    let mut editor = start(PROGRAM);
    let range =
        json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 99, "character": 0 } });
    let params = json!({ "textDocument": { "uri": editor.uri(FILE) }, "range": range });
    let response = editor.request("textDocument/inlayHint", params);
    let [hint] = &response["result"].as_array().unwrap()[..] else { panic!("{response}") };
    assert_eq!(
        (&hint["position"], &hint["label"]),
        (&position(PROGRAM, "let offen$"), &json!(": Option<String>"))
    );
}

#[test]
fn progress_begins_and_ends() {
    let mut editor = start(PROGRAM);
    let token =
        editor.wait(|it| it["method"] == "window/workDoneProgress/create")["params"]["token"]
            .take();
    for kind in ["begin", "report", "end"] {
        editor.wait(|it| it["params"]["token"] == token && it["params"]["value"]["kind"] == kind);
    }
}

#[test]
fn a_request_that_fails_does_not_end_the_server() {
    let mut editor = start(PROGRAM);
    assert_eq!(editor.request("textDocument/rename", json!({}))["error"]["code"], -32601);
    assert_eq!(
        editor.request("textDocument/hover", json!({ "position": 3 }))["error"]["code"],
        -32602
    );
    editor.notify("textDocument/didChange", json!("nonsense"));
    editor.notify("$/cancelRequest", json!({ "id": 999 }));
    assert_eq!(editor.ask("hover", FILE, json!({ "line": 999, "character": 999 })), Value::Null);
    assert_eq!(
        editor.ask("hover", "unknown.rs", json!({ "line": 0, "character": 0 })),
        Value::Null
    );
    assert_eq!(lines(&editor.ask("definition", FILE, position(PROGRAM, "1u16.$miss"))), [4]);
    editor.request("shutdown", Value::Null);
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    assert_eq!(editor.exit(), 0);
}

#[test]
fn leaving_without_a_shutdown_is_a_failure() {
    assert_eq!(start("").exit(), 1);
}

/// A program whose `main` takes long to infer: each of its goals runs out of fuel.
fn slow() -> String {
    let calls: String = (0..400).map(|n| format!("forks::<[u8; {n}]>();")).collect();
    format!(
        "trait Forks {{}} impl<T> Forks for T where Vec<T>: Forks, Option<T>: Forks {{}}
        fn forks<T: Forks>() {{}} fn quick() {{ 1u8; }} fn main() {{ let slow = 0u8; {calls} }}"
    )
}

#[test]
fn a_request_is_cancelled_by_the_editor_or_by_an_edit() {
    let mut text = slow();
    let mut editor = start(&text);
    assert!(editor.ask("hover", FILE, position(&text, "{ $1u8")).is_object());
    let at = editor.at(FILE, position(&text, "let $slow"));

    let id = editor.send("textDocument/hover", at.clone());
    editor.notify("$/cancelRequest", json!({ "id": id }));
    assert_eq!(editor.response(id)["error"]["code"], -32800);

    let id = editor.send("textDocument/hover", at);
    let calls =
        json!({ "start": position(&text, "0u8; $forks"), "end": position(&text, "399]>();$") });
    editor.edit(FILE, &mut text, &calls, "");
    assert_eq!(editor.response(id)["error"]["code"], -32801);
    assert!(editor.ask("hover", FILE, position(&text, "let $slow")).is_object());
}

#[test]
fn a_module_leads_to_its_package_and_the_disk_is_watched() {
    let manifest = "[package]\nname = 'app'\nversion = '0.1.0'\nedition = '2024'\n";
    let module = "pub fn run() -> u8 { crate::VALUE }";
    let files = [
        ("Cargo.toml", manifest),
        ("src/lib.rs", "mod part; const VALUE: u8 = 0;"),
        ("src/part.rs", module),
    ];
    let mut editor = Editor::start(Folder::new(&files), &["--no-build"]);
    editor.open("src/part.rs", module);
    assert_eq!(editor.diagnostics("src/part.rs"), [Value::Null; 0]);

    editor.folder.write("src/lib.rs", "mod part; const VALUE: char = 0u8;");
    editor.notify(
        "workspace/didChangeWatchedFiles",
        json!({ "changes": [{ "uri": editor.uri("src/lib.rs"), "type": 2 }] }),
    );
    assert_eq!(codes(&editor.diagnostics("src/lib.rs")), ["E0308"]);
    assert_eq!(codes(&editor.diagnostics("src/part.rs")), ["E0308"]);

    editor.folder.write("src/part.rs", "");
    editor.notify(
        "textDocument/didClose",
        json!({ "textDocument": { "uri": editor.uri("src/part.rs") } }),
    );
    assert_eq!(editor.diagnostics("src/part.rs"), [Value::Null; 0]);
}

#[test]
fn a_project_that_does_not_load_is_tried_again_when_it_is_saved() {
    let mut editor =
        Editor::start(Folder::new(&[("Cargo.toml", "[package"), ("src/lib.rs", "")]), &["."]);
    editor.open("src/lib.rs", "const N: u8 = 'n';");
    let shown = editor.wait(|it| it["method"] == "window/showMessage");
    assert!(shown["params"]["message"].as_str().unwrap().contains("Cargo.toml"), "{shown}");
    assert_eq!(
        editor.ask("hover", "src/lib.rs", json!({ "line": 0, "character": 15 })),
        Value::Null
    );

    editor.folder.write("Cargo.toml", "[package]\nname = 'app'\nversion = '0.1.0'\n");
    editor.notify(
        "textDocument/didSave",
        json!({ "textDocument": { "uri": editor.uri("Cargo.toml") } }),
    );
    assert_eq!(codes(&editor.diagnostics("src/lib.rs")), ["E0308"]);
}
