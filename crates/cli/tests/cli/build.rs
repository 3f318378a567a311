//! Build scripts and procedural macros.

use insta::assert_snapshot;

use crate::support::Folder;

const MACROS: &str = r#"
use proc_macro::{TokenStream, TokenTree};

#[proc_macro_derive(Show, attributes(show))]
pub fn show(item: TokenStream) -> TokenStream {
    let mut words = item.into_iter().skip_while(|it| it.to_string() != "struct");
    format!("impl crate::Show for {} {{}}", words.nth(1).unwrap()).parse().unwrap()
}

#[proc_macro_attribute]
pub fn widen(_: TokenStream, item: TokenStream) -> TokenStream {
    item.to_string().replace("u8", "u64").parse().unwrap()
}

#[proc_macro]
pub fn declare(name: TokenStream) -> TokenStream {
    let Some(TokenTree::Ident(name)) = name.into_iter().next() else { panic!("expected a name") };
    let package = std::env::var("CARGO_PKG_NAME").unwrap();
    format!("pub struct {name}(pub [u8; {}]);", package.len()).parse().unwrap()
}

#[proc_macro]
pub fn hygienic(_: TokenStream) -> TokenStream {
    let mut letter = proc_macro::Literal::character('x');
    letter.set_span(proc_macro::Span::mixed_site());
    let arguments = TokenStream::from(TokenTree::from(letter));
    let mut call: TokenStream = "same!".parse().unwrap();
    call.extend([TokenTree::from(proc_macro::Group::new(proc_macro::Delimiter::Brace, arguments))]);
    call
}

#[proc_macro]
pub fn quit(_: TokenStream) -> TokenStream {
    std::process::exit(3)
}

#[proc_macro]
pub fn refuse(_: TokenStream) -> TokenStream {
    "compile_error!(\"not like this\");".parse().unwrap()
}
"#;

const SCRIPT: &str = r#"
fn main() {
    let folder = std::env::var("OUT_DIR").unwrap();
    std::fs::write(format!("{folder}/made.rs"), "pub struct Made; impl Show for Made {}").unwrap();
    std::fs::write("script-ran", "").unwrap();
    println!("cargo::rustc-cfg=wide");
    println!("cargo::rustc-env=PART=made.rs");
}
"#;

/// All of it is right, but only with what the script and the macros generate.
const CODE: &str = r#"
pub trait Show {}
fn show(_: impl Show) {}

include!(concat!(env!("OUT_DIR"), "/", env!("PART")));

#[derive(macros::Show)]
#[show(quietly)]
pub struct Derived;

#[macros::widen]
fn number() -> u8 { 0 }

macros::declare!(Declared);

#[cfg(wide)]
type Word = u64;
#[cfg(not(wide))]
type Word = u16;
#[cfg(not(wide))]
compile_error!("the script did not run");

fn generated(it: Declared) -> [u8; 3] {
    show(Made);
    show(Derived);
    let _: u64 = number();
    it.0
}

fn configured() -> Word { 0u64 }
"#;

const MISTAKES: &str = "
fn mismatch() -> bool { 0u32 }
fn copy(_: impl Copy) {}
fn not_copy(text: String) { copy(text) }
";

fn project(code: &str) -> Folder {
    let manifest = "
        [workspace]
        [package]
        name = 'app'
        edition = '2021'
        [dependencies]
        macros.path = 'macros'
    ";
    Folder::new(&[
        ("Cargo.toml", manifest),
        ("build.rs", SCRIPT),
        ("src/lib.rs", code),
        (
            "macros/Cargo.toml",
            "[package]\nname = 'macros'\nedition = '2021'\n[lib]\nproc-macro = true",
        ),
        ("macros/src/lib.rs", MACROS),
    ])
}

const CHECK: [&str; 4] = ["check", ".", "--message-format", "short"];

#[test]
fn what_is_generated_is_known() {
    let folder = project(CODE);
    let clean = folder.transcript(&[
        &["check", "."],
        &["solve", ".", "Made: Show, Derived: Show, Word = u64"],
        &["solve", ".", "Declared: Show"],
    ]);
    folder.write("src/lib.rs", format!("{CODE}fn f(it: Declared) -> u8 {{ show(it); number() }}"));
    assert_snapshot!(format!("{clean}\n{}", folder.run(&CHECK)));
}

#[test]
fn no_build_runs_nothing_and_reports_only_what_is_sure() {
    let folder = project(&format!("{CODE}{MISTAKES}"));
    assert_snapshot!(folder.run(&[&CHECK[..], &["--no-build"]].concat()));
    for made in ["script-ran", "target/debug"] {
        assert!(!folder.path().join(made).exists(), "{made}");
    }
}

#[test]
fn a_failing_script_leaves_the_rest_checked() {
    let folder = project(&format!("{CODE}{MISTAKES}"));
    folder.write("build.rs", "fn main() { panic!(\"no such library\") }");
    let run = folder.run(&CHECK);
    for part in ["warning: a build script", "`app v0.0.0", "no such library"] {
        assert!(run.stderr.contains(part), "{run}");
    }
    assert_snapshot!(run.stdout);
}

#[test]
fn a_macro_that_does_not_compile_leaves_the_rest_checked() {
    let folder = project(&format!("{CODE}{MISTAKES}"));
    folder.write("macros/src/lib.rs", format!("{MACROS} const BROKEN: u8 = ();"));
    let run = folder.run(&CHECK);
    assert!(run.stderr.contains("could not compile `macros`"), "{run}");
    assert_snapshot!(run.stdout);
}

#[test]
fn a_failing_macro_does_not_stop_the_others() {
    let code = "
macros::declare!(0);
macros::quit!();
macros::refuse!();
macros::declare!(Declared);
fn mismatch(it: Declared) -> bool { it.0 }
";
    assert_snapshot!(project(code).run(&CHECK));
}

#[test]
fn a_script_that_runs_for_the_host_and_the_target_is_told_apart() {
    let manifest = "
        [workspace]
        [package]
        name = 'app'
        edition = '2021'
        [dependencies]
        word = { path = 'word', features = ['target'] }
        [build-dependencies]
        word = { path = 'word', features = ['host'] }
    ";
    let script = r#"fn main() {
        let side = if cfg!(feature = "host") { "for_host" } else { "for_target" };
        println!("cargo::rustc-cfg={side}");
    }"#;
    let folder = Folder::new(&[
        ("Cargo.toml", manifest),
        ("build.rs", "fn main() {}"),
        ("src/lib.rs", ""),
        (
            "word/Cargo.toml",
            "[package]\nname = 'word'\nedition = '2021'\n[features]\nhost = []\ntarget = []",
        ),
        ("word/build.rs", script),
        (
            "word/src/lib.rs",
            "#[cfg(for_host)] pub type Word = u8; #[cfg(for_target)] pub type Word = u64;",
        ),
    ]);
    let run = folder.run(&["solve", ".", "word::Word = u64"]);
    assert_eq!(run.status, 0, "{run}");
}

#[test]
fn an_error_in_what_a_macro_made_up_is_at_its_call() {
    let code = "macro_rules! same { ($it:tt) => { $it } }\nfn f() -> u8 { macros::hygienic!() }";
    let printed = project(code).run(&CHECK).to_string();
    assert!(printed.contains("src/lib.rs:2:16: error[E0308]"), "{printed}");
}
