//! What `sinopia audit` says about the code that it cannot see.

use insta::assert_snapshot;

use crate::support::Folder;

const PARENT: &str = "\
#![feature(specialization)]
pub trait Save { fn save(&self); }
impl<T> Save for T { default fn save(&self) {} }
";

/// The notes of an audit of `lib.rs`, and how many impls it lists.
fn audit(folder: &Folder, flags: &str) -> (String, usize) {
    let flags = shlex::split(flags).unwrap();
    let args = ["audit", "lib.rs", "--message-format", "json"].into_iter();
    let run = folder.run(&args.chain(flags.iter().map(String::as_str)).collect::<Vec<_>>());
    assert_eq!(run.status, 0, "{run}");
    (run.stderr.clone(), run.json().len())
}

#[test]
fn the_flag_that_a_note_names_reveals_the_impl() {
    let child = "impl crate::Save for u8 { fn save(&self) {} }";
    let by_macro = "macro_rules! save { ($t:ty) => { impl Save for $t { fn save(&self) {} } } }";
    let either =
        "macro_rules! either { ($(#[$m:meta] { $($it:item)* })*) => { $($(#[$m] $it)*)* } }";
    let (inner, nested) = (format!("#![cfg(fast)] {child}"), "mod deep { mod leaf; }");
    for (code, flags) in [
        (format!("#[cfg(feature = \"fast\")] {child}"), "--features fast"),
        (format!("#[cfg(all(a, not(b), c = \"d\"))] {child}"), "--cfg a --cfg 'c=\"d\"'"),
        (format!("#[cfg(any(target_os = \"none\", fast))] {child}"), "--cfg fast"),
        (format!("#[cfg(a)] mod m {{ #[cfg(b)] {child} }}"), "--cfg a --cfg b"),
        (format!("#[cfg(fast)] fn f() {{ {child} }}"), "--cfg fast"),
        (format!("fn f() {{ #[cfg(fast)] {child} }}"), "--cfg fast"),
        ("#[cfg(fast)] mod child;".to_owned(), "--cfg fast"),
        ("#[cfg(fast)] mod nested;".to_owned(), "--cfg fast"),
        ("#[cfg(fast)] #[path = \"child.rs\"] mod other;".to_owned(), "--cfg fast"),
        ("#[cfg_attr(fast, path = \"child.rs\")] mod empty;".to_owned(), "--cfg fast"),
        ("mod inner;".to_owned(), "--cfg fast"),
        (format!("cfg_select! {{ all(a, b) => {{ {child} }} _ => {{}} }}"), "--cfg a --cfg b"),
        ("cfg_select! { a => {}, fast => { mod child; } _ => {} }".to_owned(), "--cfg fast"),
        (format!("{by_macro} #[cfg(fast)] save!(u8);"), "--cfg fast"),
        (
            format!(
                "{by_macro} macro_rules! all {{ () => {{ save!(u8); }} }} #[cfg(fast)] all!();"
            ),
            "--cfg fast",
        ),
        (format!("{either} either! {{ #[cfg(fast)] {{ {child} }} }}"), "--cfg fast"),
        (
            "#[cfg(fast)] mod m { trait M {} impl<T> M for T {} impl M for u8 {} }".to_owned(),
            "--cfg fast",
        ),
    ] {
        let folder = Folder::new(&[
            ("lib.rs", &format!("{PARENT}{code}")),
            ("child.rs", child),
            ("empty.rs", ""),
            ("inner.rs", &inner),
            ("nested.rs", nested),
            ("nested/deep/leaf.rs", child),
        ]);
        let (notes, listed) = audit(&folder, "");
        assert!(listed == 0 && notes.contains(&format!("pass `{flags}` to")), "{code}\n{notes}");
        assert_eq!(audit(&folder, flags), (String::new(), 1), "{code}");
    }
}

#[test]
fn disabled_code_that_cannot_specialize_gets_no_note() {
    for code in [
        "struct S; #[cfg(fast)] impl Clone for S { fn clone(&self) -> S { Default::default() } }",
        "#[cfg(test)] mod tests { fn f(default: u8) -> impl Sized { let default = 1; default } }",
        "#[cfg(any())] impl Save for u8 {}",
        "#[cfg(all(a, not(a)))] impl Save for u8 {}",
        "#[cfg(fast)] mod absent;",
        "#[cfg(fast)] #[path = \"again.rs\"] mod again;",
        "macro_rules! again { () => { again!(); } } #[cfg(fast)] again!();",
        "struct A<T>(T); struct B; trait Own { fn f(); } impl<T> Own for A<T> { default fn f() {} }
         #[cfg(fast)] impl Own for B { fn f() {} }",
    ] {
        let again = "#[path = \"again.rs\"] mod again;";
        let folder = Folder::new(&[("lib.rs", &format!("{PARENT}{code}")), ("again.rs", again)]);
        assert_eq!(audit(&folder, ""), (String::new(), 0), "{code}");
    }
}

#[test]
fn a_gate_and_its_default_items_under_a_feature() {
    let text = "\
#![cfg_attr(feature = \"nightly\", feature(specialization))]
#[cfg(feature = \"nightly\")]
macro_rules! maybe_default { ($($it:tt)*) => { default $($it)* } }
#[cfg(not(feature = \"nightly\"))]
macro_rules! maybe_default { ($($it:tt)*) => { $($it)* } }
trait Save { fn save(); fn load() {} }
impl<T> Save for T {
    maybe_default! { fn save() {} }
    #[cfg(extra)]
    default fn load() {}
}
#[cfg(feature = \"nightly\")]
impl Save for u8 { fn save() {} }
#[cfg(not(feature = \"nightly\"))]
impl<T: ?Sized> Save for [T] { fn save() {} }
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["audit", "lib.rs"],
        &["audit", "lib.rs", "--features", "nightly", "--cfg", "extra"],
    ]));
}

#[test]
fn what_else_the_list_may_lack() {
    let gaps =
        "#[cfg(target_os = \"none\")]\nimpl Save for u8 {}\nunknown!();\nimpl Save for Lost {}\n";
    let folder = Folder::new(&[
        ("gaps.rs", &format!("{PARENT}{gaps}")),
        ("conflict.rs", &format!("{PARENT}impl<T: 'static> Save for T {{}}")),
        ("ungated.rs", PARENT.split_once('\n').unwrap().1),
    ]);
    assert_snapshot!(folder.transcript(&[
        &["audit", "gaps.rs"],
        &["audit", "conflict.rs"],
        &["audit", "ungated.rs"],
    ]));
}

#[test]
fn the_features_of_a_cargo_dependency() {
    let app =
        "[package]\nname = \"app\"\nedition = \"2021\"\n[dependencies]\nbase = { path = \"base\" }";
    let base = "[package]\nname = \"base\"\nedition = \"2021\"\n[features]\nfast = []";
    let code =
        "#[cfg(feature = \"fast\")]\nimpl Save for u8 {}\n#[cfg(wide)]\nimpl Save for u64 {}\n";
    let folder = Folder::new(&[
        ("Cargo.toml", app),
        ("src/lib.rs", ""),
        ("base/Cargo.toml", base),
        ("base/src/lib.rs", &format!("{PARENT}{code}")),
    ]);
    assert_snapshot!(folder.transcript(&[
        &["audit", ".", "--deps"],
        &["audit", ".", "--deps", "--features", "base/fast"],
        &["audit", ".", "--package", "base", "--cfg", "wide", "--all-targets"],
    ]));
}
