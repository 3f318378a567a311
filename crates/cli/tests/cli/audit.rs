//! `sinopia audit`

use insta::assert_snapshot;

use crate::support::Folder;

fn program() -> Folder {
    let text = "\
#![feature(specialization)]
trait Plain {}
impl Plain for &'static str {}
trait Save {}
impl<T> Save for T {}
impl Save for u8 {}
impl<T> Save for (T, T) {}
impl<T: Plain> Save for Option<T> {}
impl Save for &'static [u8] {}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn human_and_short() {
    assert_snapshot!(
        program()
            .transcript(
                &[&["audit", "lib.rs"], &["audit", "lib.rs", "--message-format", "short"],]
            )
    );
}

#[test]
fn json() {
    let run = program().run(&["audit", "lib.rs", "--message-format", "json"]);
    let classes: Vec<_> = run.json().iter().map(|it| it["class"].clone()).collect();
    assert_eq!(
        classes,
        ["always-applicable", "depends-on-types", "depends-on-types", "lifetime-dependent"]
    );
    assert_snapshot!(run);
}
