//! The fields that each command prints with `--message-format json`.
//!
//! [`schema`](super::schema) explains the notation. An entry with no path is about the whole object.

use serde_json::Value;

use super::schema::assert_schema;
use super::{LSP_SESSION, lsp_input, objects, run_with_input};
use crate::support::Folder;

/// All that `COMMAND lib.rs ARGUMENTS` prints for the crate `text`, for each of `arguments`.
fn samples(text: &str, command: &str, arguments: &[&str]) -> Vec<Value> {
    let folder = Folder::new(&[("lib.rs", text)]);
    arguments.iter().flat_map(|it| objects(&folder, &format!("{command} lib.rs {it}"))).collect()
}

/// The items of the array `field` in each of `samples`.
fn items(samples: &[Value], field: &str) -> Vec<Value> {
    samples.iter().flat_map(|it| it[field].as_array().unwrap()).cloned().collect()
}

const DIAGNOSTICS: &str = "
    #![feature(specialization, assoc_default_groups)]
    trait Clock { default { type Tick = u8; default fn now() {} } }
    impl Clock for u8 { type Tick = u16; }
    trait Show { fn show(); }
    impl<T> Show for Vec<T> { fn show() {} }
    impl Show for Vec<u8> { fn show() {} }
    fn copy<T: Copy>() { copy::<String>() }
    compile_error!(\"no code\");";

const DIAGNOSTIC: &str = r#"
    $message_type: "diagnostic";
    message: string;
    code: object | null;
    code.code: "E0520" | "default_group_incomplete";
    code.explanation: null;
    level: "error" | "warning";
    spans: array;
    spans[].is_primary: true | false;
    spans[].label: string | null;
    spans[].suggested_replacement: null;
    spans[].suggestion_applicability: null;
    children: array;
    children[].message: string;
    children[].code: null;
    children[].level: "note" | "help";
    children[].spans: array;
    children[].spans[].is_primary: boolean;
    children[].spans[].label: null;
    children[].spans[].suggested_replacement: string | null;
    children[].spans[].suggestion_applicability:
        "MachineApplicable" | "MaybeIncorrect" | "HasPlaceholders" | null;
    children[].children: array;
    children[].rendered: null;
    rendered: string;
"#;

const SPAN: &str = "
    file_name: string;
    byte_start: integer;
    byte_end: integer;
    line_start: integer;
    line_end: integer;
    column_start: integer;
    column_end: integer;
    text: array;
    text[].text: string;
    text[].highlight_start: integer;
    text[].highlight_end: integer;
    expansion: null;
";

#[test]
fn check() {
    let diagnostics = samples(DIAGNOSTICS, "check", &[""]);
    assert_schema(&diagnostics, DIAGNOSTIC);
    assert_schema(&items(&diagnostics, "spans"), SPAN);
    assert_schema(&items(&items(&diagnostics, "children"), "spans"), SPAN);
}

const GOALS_CRATE: &str = "
    #![feature(specialization)]
    trait Two {} impl Two for u8 {} impl Two for i8 {}
    trait Grow {} impl<T> Grow for Vec<T> where Vec<Vec<T>>: Grow {}
    struct Vague(std::net::TcpListener);
    trait Store { type Many; }
    impl<T> Store for T { default type Many = u8; }
    impl Store for u8 { type Many = i8; }";

const GOALS: &[&str] = &[
    "'exists<T> { T = u8 }'",
    "'char: Two'",
    "'exists<T> { T: Two }'",
    "'Vec<u8>: Grow'",
    "'Vague: Send'",
    "'exists<T> { T: Send }'",
];

const SOLUTION: &str = r#"
    result: "yes" | "no" | "ambiguous";
    bindings: object;
    bindings.T: "u8" | absent;
    reason: "several-answers" | "overflow" | "unknown" | "underdetermined" | absent;
    detail: string | absent;
"#;

#[test]
fn solve() {
    assert_schema(&samples(GOALS_CRATE, "solve", GOALS), SOLUTION);
    let answers = samples(GOALS_CRATE, "solve", &["'exists<T> { T: Two }' --all"]);
    assert_schema(&answers, r#"result: "yes"; bindings.T: "u8" | "i8";"#);
}

#[test]
fn explain() {
    let more = ["'<u8 as Store>::Many'", "'<char as Store>::Many = u8'"];
    let explanations = samples(GOALS_CRATE, "explain", &[GOALS, &more].concat());
    assert_schema(&explanations, SOLUTION);
    let schema = r#"
        question: string;
        causes: array;
        causes[]: integer;
        steps: array;
        steps[].id: integer;
        steps[].kind: "goal" | "candidate" | "guard" | "note";
        steps[].result: "yes" | "no" | "ambiguous";
        steps[].text: string;
        steps[].rule: "Implemented-From-Impl" | null;
        steps[].place: place | null;
        steps[].graph_node: integer | null;
        steps[].children: array;
        steps[].children[]: integer;
        graph: array;
    "#;
    assert_schema(&explanations, schema);
    assert_schema(&items(&explanations, "graph"), GRAPH_NODE);
}

/// It has a path, and a call, for each way in which a trait's item can resolve.
const PATHS_CRATE: &str = "\
#![feature(specialization)]
fn generic<T: Show>() {}
trait Show { fn show(&self); }
impl<T> Show for Option<T> { default fn show(&self) {} }
impl Show for Option<u8> { fn show(&self) {} }
impl Show for Option<&'static str> { fn show(&self) {} }
impl Show for u8 {}
impl<T> Show for Vec<T> where Vec<Vec<T>>: Show { fn show(&self) {} }
fn relay<T: Show>(it: T) { it.show() }
fn main() {
    let object: &dyn Show = &Some(1u8);
    object.show();
    (1u8, 2u8).clone();
    relay(Some(\"text\"));
    relay(Some(1u16));
    relay(1u8);
    relay('c');
    relay(Vec::<u8>::new());
}";

const PATHS: &[&str] = &[
    "'<Option<u8> as Show>::show'",
    "\"<Option<&'static str> as Show>::show\"",
    "'<dyn Show as Show>::show'",
    "'<(u8, u8) as Clone>::clone'",
    "'<char as Show>::show'",
    "'<u8 as Show>::show'",
    "'<Vec<u8> as Show>::show'",
    "'<T as Show>::show' --at lib.rs:2",
];

const RESOLUTION: &str = r#"
    target: place | null;
    missed: place | null;
    outcome: "defined" | "virtual" | "builtin" | "not-implemented" | "missing" | "ambiguous";
    detail: string | absent;
"#;

#[test]
fn resolve() {
    let resolutions = samples(PATHS_CRATE, "resolve", PATHS);
    assert_schema(&resolutions, RESOLUTION);
    let schema = r#"
        outcome: "generic";
        chain: array;
        chain[]: place;
        chain[].header: string;
        chain[].provision: "final" | "default" | "absent";
        chain[].item: place | null;
        chain[].selected: true | false;
        chain[].missed: true | false;
    "#;
    assert_schema(&resolutions, schema);
}

#[test]
fn dispatch() {
    let [plain, deep] = ["", "--deep"].map(|flag| samples(PATHS_CRATE, "dispatch", &[flag]));
    for calls in [&plain, &deep] {
        assert_schema(calls, RESOLUTION);
        assert_schema(calls, ": place; callee: string; header: string | null;");
    }
    assert_schema(&plain, "of_trait: true; implied: false;");
    assert_schema(&deep, "of_trait: true | false; implied: true | false; depth: integer;");
}

const IMPLS: &str = "
    #![feature(specialization, assoc_default_groups, negative_impls, rustc_attrs)]
    trait Store { type Key; fn put(); fn flush(); }
    impl<T> Store for Option<T> { default { type Key = u8; fn put() {} } default fn flush() {} }
    impl Store for Option<u8> { fn flush() {} }
    trait Show: Sized { fn show() {} }
    default impl<T> Show for Vec<T> { fn show() {} }
    impl !Show for u8 {}
    #[rustc_reservation_impl = \"for later\"]
    impl Show for i8 {}";

#[test]
fn clauses() {
    let schema = r#"
        rule: "Applies-From-Where-Clauses" | "Implemented-From-Impl" | "Implied-Bound"
            | "Overridden-By-Impl" | "Shadowed-By-Parent" | "Specializes-From-Subset"
            | "Subset-From-Implication" | "Supplies-From-Impl";
        trait: string;
        origin: string;
        place: place;
        variables: array;
        variables[]: string;
        head: string;
        conditions: array;
        conditions[]: string;
    "#;
    assert_schema(&samples(IMPLS, "clauses", &[""]), schema);
}

const GRAPH_NODE: &str = r#"
    : place;
    id: integer;
    parent: integer | null;
    trait: string;
    trait_place: place;
    header: string;
    kind: "complete";
    items: array;
    items[].name: string;
    items[].provision: "final" | "default";
    items[].groups: array;
    seals: array;
"#;

#[test]
fn graph() {
    let nodes = samples(IMPLS, "graph", &[""]);
    assert_schema(&nodes, GRAPH_NODE);
    let schema = r#"
        kind: "partial" | "negative" | "reservation";
        items[].groups[]: integer;
        seals[]: string;
    "#;
    assert_schema(&nodes, schema);
}

#[test]
fn audit() {
    let text = "
        #![feature(specialization, rustc_attrs)]
        #[rustc_unsafe_specialization_marker]
        trait Plain {}
        impl Plain for &'static str {}
        trait Save {}
        impl<T> Save for T {}
        impl Save for u8 {}
        impl<T: Plain> Save for Option<T> {}
        impl Save for &'static [u8] {}";
    let schema = r#"
        : place;
        trait: string;
        header: string;
        parent: place;
        class: "always-applicable" | "depends-on-types" | "lifetime-dependent";
        reasons: array;
        reasons[]: place;
        reasons[].message: string;
        reasons[].witness: place | null;
        reasons[].witness_header: string | null;
        reasons[].unsafe_marker: true | false;
    "#;
    assert_schema(&samples(text, "audit", &[""]), schema);
}

#[test]
fn audit_as_a_gate() {
    let text = "
        #![feature(specialization)]
        trait Plain {} impl Plain for &'static str {}
        trait Rare {}
        struct Own<T>(T);
        trait Save { fn save(&self); }
        impl<T> Save for T { default fn save(&self) {} }
        impl<T: Plain> Save for Option<T> {}
        impl<T: Rare> Save for Vec<T> {}
        impl<T> Save for Own<T> where Own<T>: Rare {}
        impl Save for &'static u8 { fn save(&self) {} }
        fn main() { Save::save(&&1u8) }";
    let schema = r#"
        crate: string;
        never: null | "unsatisfiable" | "always-missed" | "no-type-yet";
        missed_calls[].callee: string;
        denied: true | false;
        baseline: null | object;
        baseline.trend: "new";
        baseline.changes: array;
        reasons[].search_limit: null;
        reasons[].witnesses[].type: string;
        reasons[].witnesses[].goal: string;
        reasons[].witnesses[].applies: place;
        reasons[].witnesses[].applies.header: string;
        reasons[].witnesses[].otherwise: place;
        reasons[].witnesses[].through: place | null;
        reasons[].witnesses[].missed: true;
    "#;
    let folder = Folder::new(&[("lib.rs", text), ("none.json", r#"{"version":1,"impls":[]}"#)]);
    let lines = ["audit lib.rs", "audit lib.rs --baseline none.json"];
    assert_schema(&lines.map(|it| objects(&folder, it)).concat(), schema);
}

/// With a fallback gate, `empty` stops being an error and `counted` changes its type.
const POOLS: &str = "
    struct Pool<T = u8>(Option<T>);
    fn drain<T>(_: Pool<T>) {}
    fn empty() { let pool = Pool(None); }
    fn counted() { let pool = Pool(Some(1)); }";

const BINDING: &str = "
    : place;
    name: string;
    type: string;
    fallbacks: array;
    fallbacks[]: place;
    fallbacks[].parameter: string;
    fallbacks[].default: string;
    fallbacks[].round: integer;
";

#[test]
fn types() {
    assert_schema(&samples(POOLS, "types", &["--enable default_type_parameter_fallback"]), BINDING);
}

#[test]
fn impact() {
    let changes = samples(POOLS, "impact", &["--enable default_type_parameter_fallback_take_two"]);
    let (types, diagnostics): (Vec<_>, Vec<_>) =
        changes.into_iter().partition(|it| it["change"] == "type");
    assert_schema(&types, BINDING);
    assert_schema(&types, "was: string;");
    let schema = r#"
        file: string;
        line: integer;
        column: integer;
        change: "appears" | "goes";
        level: "error" | "warning";
        code: "E0282" | "ambiguous_literal_default";
        message: string;
    "#;
    assert_schema(&diagnostics, schema);
}

#[test]
fn stats() {
    let text = "lost!(); fn main() { std::net::Ipv4Addr::LOCALHOST; }";
    let schema = "
        items: integer;
        impls: integer;
        bodies: integer;
        expressions: integer;
        untyped: integer;
        first_untyped[]: place;
        gaps[]: place;
        milliseconds: integer;
    ";
    assert_schema(&samples(text, "stats", &[""]), schema);
}

#[test]
fn compat() {
    let old = "
        pub struct Log(u8); pub fn close(_: Log) {}
        pub struct Pool<S = u8>(S); pub fn drain(_: Pool) {}
        pub struct Open(pub u8);
        pub fn added<T>() {} pub fn changed<T = u8>() {} pub fn removed<T = u8>() {}
        pub trait Grows {}
        pub trait Pair { type A; type B; }
        impl<T> Pair for Vec<T> { type A = u8; default type B = u8; }
        pub trait Extended { default { fn f() {} fn g() {} } }
        pub trait Split { default { fn f() {} fn g() {} } }";
    let new = "
        pub struct Log<S = u8>(S); pub fn close<S = _>(_: Log<S>) {}
        pub struct Pool<S = u8>(S); pub fn drain<S = _>(_: Pool<S>) {}
        pub struct Open<S = u8>(pub S);
        pub fn added<T = u8>() {} pub fn changed<T = i8>() {} pub fn removed<T>() {}
        pub trait Grows { type Optional = u8; type Required; }
        pub trait Pair { type A; type B; }
        impl<T> Pair for Vec<T> { default type A = u8; type B = u8; }
        pub trait Extended { default { fn f() {} fn g() {} fn h() {} } }
        pub trait Split { default { fn f() {} } fn g() {} }";
    let schema = r#"
        : place;
        item: string;
        message: string;
        may_break: true | false;
        rule: "new-defaulted-parameter" | "generalized-in-same-release" | "new-defaulted-type"
            | "generalized-later" | "new-exposed-parameter" | "new-without-default"
            | "default-added" | "default-changed" | "default-removed"
            | "made-opaque" | "made-final" | "group-extended" | "group-split";
        source: string;
    "#;
    let gates = "specialization,assoc_default_groups,default_type_parameter_fallback_take_two";
    let folder = Folder::new(&[("old.rs", old), ("new.rs", new)]);
    assert_schema(&objects(&folder, &format!("compat old.rs new.rs --enable {gates}")), schema);
}

#[test]
fn the_repl_prints_what_the_commands_do() {
    let folder = Folder::new(&[("lib.rs", PATHS_CRATE)]);
    let (goal, path) = ("exists<T> { T = u8 }", "<Option<u8> as Show>::show");
    let pairs = [
        (goal.to_owned(), format!("solve lib.rs '{goal}'")),
        (path.to_owned(), format!("resolve lib.rs '{path}'")),
        (format!(":all {goal}"), format!("solve lib.rs '{goal}' --all")),
        (format!(":explain {goal}"), format!("explain lib.rs '{goal}'")),
        (":clauses Show".to_owned(), "clauses lib.rs Show".to_owned()),
        (":graph Show".to_owned(), "graph lib.rs Show".to_owned()),
        (":check".to_owned(), "check lib.rs".to_owned()),
        (":audit".to_owned(), "audit lib.rs".to_owned()),
        (":types".to_owned(), "types lib.rs".to_owned()),
    ];
    let script: String = pairs.iter().map(|(line, _)| format!("{line}\n")).collect();
    let output =
        run_with_input(&folder, "repl lib.rs --std builtin --message-format json", &script);
    let mut printed = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    for (line, command) in &pairs {
        let expected = objects(&folder, command);
        let found: Vec<_> = printed.by_ref().take(expected.len()).map(Result::unwrap).collect();
        assert!(!found.is_empty(), "{line}");
        assert_eq!(found, expected, "{line}");
    }
}

/// The protocol fixes the fields of all else that the server sends.
#[test]
fn lsp_announces_its_capabilities() {
    let output = run_with_input(&Folder::new(&[]), "lsp --std builtin", &lsp_input(LSP_SESSION));
    let stdout = String::from_utf8(output.stdout).unwrap();
    let (_header, messages) = stdout.split_once("\r\n\r\n").unwrap();
    let first = serde_json::Deserializer::from_str(messages).into_iter::<Value>().next();
    let schema = r#"
        serverInfo.name: "sinopia";
        serverInfo.version: string;
        capabilities.positionEncoding: "utf-16";
        capabilities.textDocumentSync.openClose: true;
        capabilities.textDocumentSync.change: 2;
        capabilities.textDocumentSync.save: true;
        capabilities.definitionProvider: true;
        capabilities.implementationProvider: true;
        capabilities.hoverProvider: true;
        capabilities.inlayHintProvider: true;
        capabilities.codeActionProvider.codeActionKinds[]: "quickfix";
    "#;
    assert_schema(&[first.unwrap().unwrap()["result"].take()], schema);
}
