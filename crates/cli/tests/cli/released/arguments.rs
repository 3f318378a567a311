//! Which arguments each command accepts. [`options`](super::options) tests what they do.

use super::exact_command;
use crate::support::Folder;

/// The flags of every command but `completions`, with each of their named values. They are in
/// several sets because some exclude each other.
const SHARED_FLAGS: &[&str] = &[
    "--std auto --edition 2015 --literal-fallback default-wins --message-format human",
    "--std builtin --edition 2018 --literal-fallback literal-wins --message-format short",
    "--std some/folder --edition 2021 --literal-fallback try-default --message-format json",
    "--edition 2024 --literal-fallback error --workspace --all-targets --no-build",
    "--extern a=a.rs --extern b=b.rs --cfg a --cfg 'b=\"c\"' \
     --enable specialization,min_specialization --enable assoc_default_groups",
    "--features a,b --features 'c d' -F e -F f --all-features --no-default-features \
     --package a --package b -p c -p d",
    "--allow warnings --allow redundant_default -A warnings \
     --warn warnings --warn redundant_default -W warnings \
     --deny warnings --deny redundant_default -D warnings",
];

const AT: &[&str] = &["--at lib.rs:1", "--at lib.rs:1:2"];

/// What `run` and the commands of `cargo sinopia` that build pass on to Cargo.
const CARGO_FLAGS: &[&str] = &[
    "--release --profile NAME --target TRIPLE --target-dir DIR --all --exclude a --jobs 2",
    "--lib --bin a --bins --example a --examples --test a --tests --bench a --benches --doc",
    "--no-run --no-fail-fast --keep-going --timings --future-incompat-report --ignore-rust-version",
    "--locked --offline --frozen --config a=b --color never --quiet --verbose",
    "-r -j 2 -q -vv",
];

/// Each command with all its positional arguments, and the flags that are its own.
const COMMANDS: &[(&str, &[&[&str]])] = &[
    ("check PATH", &[]),
    ("solve PATH GOAL", &[AT, &["--reveal", "--all", "--all --limit 3"]]),
    ("resolve PATH ITEM", &[AT]),
    ("explain PATH GOAL", &[AT, &["--reveal", "--html page.html"]]),
    ("clauses PATH TRAIT", &[]),
    ("graph PATH TRAIT", &[&["--format tree", "--format dot", "--format mermaid"]]),
    ("audit PATH", &[]),
    ("graph PATH TRAIT", &[&["--specializing"]]),
    (
        "audit PATH",
        &[&[
            "--deny lifetime-dependent --deny depends-on-types --deny always-applicable",
            "--deps --baseline audit.json --update-baseline",
        ]],
    ),
    ("types PATH", &[]),
    ("dispatch PATH", &[&["--deep"]]),
    ("stats PATH", &[]),
    ("impact PATH", &[]),
    ("compat OLD NEW", &[]),
    ("repl PATH", &[AT]),
    ("lsp PATH", &[&["--stdio"]]),
    ("emit PATH", &[&["--out DIR"]]),
    ("run PATH", &[CARGO_FLAGS]),
];

/// Whether the arguments parse. A final `--help` takes effect only if all before it do, and it
/// saves loading a project.
fn is_accepted(folder: &Folder, line: &str) -> bool {
    exact_command(folder, &format!("{line} --help")).output().unwrap().status.success()
}

#[test]
fn each_command_accepts_its_flags() {
    let folder = Folder::new(&[]);
    let lines = COMMANDS.iter().flat_map(|(command, own)| {
        let flags = SHARED_FLAGS.iter().chain(own.iter().copied().flatten());
        flags.map(move |flags| format!("{command} {flags}"))
    });
    let refused: Vec<_> = lines.filter(|line| !is_accepted(&folder, line)).collect();
    assert!(refused.is_empty(), "{refused:#?}");
}

/// Without this, the test above could pass whatever the flags were.
#[test]
fn a_final_help_hides_no_mistake() {
    let folder = Folder::new(&[]);
    for line in [
        "no-such-command",
        "check PATH --no-such-flag",
        "check PATH --edition",
        "check PATH --edition 1999",
        "check PATH --message-format no-such-format",
        "check PATH --workspace surplus",
    ] {
        assert!(!is_accepted(&folder, line), "{line}");
    }
}

#[test]
fn completions_knows_five_shells() {
    let folder = Folder::new(&[]);
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let output = exact_command(&folder, &format!("completions {shell}")).output().unwrap();
        let script = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.success() && script.contains("message-format"), "{shell}");
    }
}

#[test]
fn help_and_version_go_to_standard_output() {
    let folder = Folder::new(&[]);
    let stdout = |line: &str| {
        let output = exact_command(&folder, line).output().unwrap();
        assert!(output.status.success(), "{line}");
        String::from_utf8(output.stdout).unwrap()
    };
    for flag in ["--version", "-V"] {
        assert!(stdout(flag).contains(env!("CARGO_PKG_VERSION")), "{flag}");
    }
    let names = COMMANDS.iter().map(|(command, _)| command.split(' ').next().unwrap());
    for name in names.chain(["completions", ""]) {
        for line in [format!("{name} --help"), format!("{name} -h"), format!("help {name}")] {
            assert!(stdout(&line).contains(&format!("sinopia {name}")), "{line}");
        }
    }
}
