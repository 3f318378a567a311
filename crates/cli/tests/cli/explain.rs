//! `sinopia explain`

use insta::assert_snapshot;

use crate::support::Folder;

fn explain(program: &str, questions: &[&[&str]]) -> String {
    let folder = Folder::new(&[("lib.rs", program)]);
    let runs =
        questions.iter().map(|it| folder.run(&[&["explain", "lib.rs"], *it].concat()).to_string());
    runs.collect::<Vec<_>>().join("\n")
}

const BOUNDS: &str = "\
#![feature(specialization, negative_impls)]
trait Show {}
impl Show for u8 {}
impl<T: Show> Show for Option<T> {}
impl<I: Source<Item = u8>> Show for Box<I> {}
default impl<T> Show for [T; 1] {}
impl !Show for char {}
impl Show for &'static str {}
trait Source { type Item; }
impl Source for u16 { type Item = u16; }
impl Source for u8 { type Item = u8; }
struct Tree(Option<&'static mut Tree>, u8);
struct Cell(Tree, *const u8);
fn generic<T: Show, U>() {}
";

#[test]
fn proofs() {
    assert_snapshot!(explain(
        BOUNDS,
        &[
            &["Option<Box<u8>>: Show"],
            &["u8: Show, Option<u8>: Copy"],
            &["exists<T> { u16: Source<Item = T> }"],
            &["Tree: Send"],
            &["u8: Sized"],
            &["not { u16: Show }"],
            &["Option<T>: Show", "--at", "lib.rs:14"],
        ]
    ));
}

#[test]
fn failures() {
    assert_snapshot!(explain(
        BOUNDS,
        &[
            &["Option<Option<u16>>: Show"],
            &["Box<u16>: Show"],
            &["Box<u32>: Show"],
            &["[u8; 1]: Show"],
            &["char: Show"],
            &["forall<'a> { &'a str: Show }"],
            &["Cell: Send"],
            &["u8 = u16"],
            &["not { u8: Show }"],
            &["Option<U>: Show", "--at", "lib.rs:14"],
            &["Option<u16>: Show", "--message-format", "short"],
        ]
    ));
}

#[test]
fn searches_that_decide_nothing() {
    let program = "\
trait Deep {}
impl<T> Deep for T where Option<T>: Deep {}
trait Round {}
impl<T: Round> Round for T {}
trait Small {}
impl Small for u8 {}
impl Small for i8 {}
";
    assert_snapshot!(explain(
        program,
        &[&["u8: Deep"], &["u8: Round"], &["exists<T> { T: Small }"]]
    ));
}

const CHAIN: &str = "\
#![feature(specialization, assoc_default_groups)]
#![allow(lifetime_dependent_specialization)]
trait Intern { type Key; fn intern() -> Self::Key; fn name() {} }
impl<T> Intern for T { default { type Key = u64; fn intern() -> u64 { 0 } } }
impl<T: Copy> Intern for T { default { type Key = (); fn intern() {} } }
impl Intern for u8 {}
impl Intern for &'static str { type Key = u8; fn intern() -> u8 { 0 } }
fn generic<T>() {}
";

#[test]
fn guards() {
    assert_snapshot!(explain(
        CHAIN,
        &[
            &["<u16 as Intern>::intern"],
            &["<String as Intern>::intern"],
            &["<&str as Intern>::intern"],
            &["<u16 as Intern>::name"],
            &["<str as Intern>::intern"],
            &["<T as Intern>::intern", "--at", "lib.rs:8"],
        ]
    ));
}

#[test]
fn opacity() {
    assert_snapshot!(explain(
        CHAIN,
        &[
            &["<u16 as Intern>::Key = ()"],
            &["<u16 as Intern>::Key = ()", "--reveal"],
            &["<String as Intern>::Key: Copy"],
            &["<u8 as Intern>::Key = ()"],
        ]
    ));
}

/// `L{n}: Show` takes 2^n steps to prove as a tree.
fn doubling(levels: usize) -> String {
    let level = |n| {
        format!("struct L{n}; impl Show for L{n} where L{0}: Show, (L{0},): Show {{}}\n", n - 1)
    };
    let base = "trait Show {}\nimpl<T: Show> Show for (T,) {}\nstruct L0; impl Show for L0 {}\n";
    base.to_owned() + &(1..=levels).map(level).collect::<String>()
}

#[test]
fn a_shared_proof_is_told_once() {
    assert_snapshot!(explain(&doubling(2), &[&["L2: Show"]]));
    let folder = Folder::new(&[("lib.rs", &doubling(60))]);
    let run = folder.run(&[
        "explain",
        "lib.rs",
        "L60: Show",
        "--html",
        "page.html",
        "--message-format",
        "json",
    ]);
    assert_eq!(run.json()[0]["steps"].as_array().unwrap().len(), 2 * 60 + 1);
    assert_eq!(folder.run(&["explain", "lib.rs", "L60: Show"]).stdout.lines().count(), 3 * 60 + 3);
    assert!(folder.path().join("page.html").metadata().unwrap().len() < 300_000);
}

#[test]
fn json() {
    let folder = Folder::new(&[("lib.rs", "trait Show {}\nimpl<T: Show> Show for Option<T> {}")]);
    assert_snapshot!(
        folder
            .run(&["explain", "lib.rs", "Option<u8>: Show", "--message-format", "json"])
            .pretty_json()
    );
}

#[test]
fn the_page_stands_alone_and_source_text_stays_text() {
    let program = "\
#![feature(specialization)]
trait Tag<const C: char> { fn tag(); }
impl<T, const C: char> Tag<C> for T { default fn tag() {} } // </pre><script>alert(1)</script>
impl Tag<'<'> for u8 { fn tag() { \"<img src=x onerror=alert(2)>&amp;\"; } }
";
    let folder = Folder::new(&[("<b>.rs", program)]);
    let run = folder.run(&["explain", "<b>.rs", "<u8 as Tag<'<'>>::tag", "--html", "page.html"]);
    assert_eq!((run.status, &*run.stdout), (0, "yes\n"), "{run}");
    let page = std::fs::read_to_string(folder.path().join("page.html")).unwrap();
    for markup in ["<script", "<img", "<b>", "<link", "<u8", "url(", "@import", "://"] {
        assert!(!page.contains(markup), "{markup}");
    }
    for text in [
        "&lt;script&gt;alert(1)",
        "&amp;amp;",
        "&lt;b&gt;.rs:4",
        "<details",
        "Specialization graph",
    ] {
        assert!(page.contains(text), "{text}");
    }
}

#[test]
fn bad_input() {
    assert_snapshot!(explain(
        "",
        &[
            &["<u8 as Clone>::nothing"],
            &["u8: Clone", "--html", "no/folder/page.html"],
            &["u8: Clone", "--at", "other.rs:1"],
            &["u8: Clone", "--at", "lib.rs"],
        ]
    ));
}
