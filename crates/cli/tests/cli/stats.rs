//! `sinopia stats`

use insta::assert_snapshot;

use crate::support::Folder;

fn program() -> Folder {
    let text = "\
trait Show { fn show(&self) -> u8; }
impl Show for u8 { fn show(&self) -> u8 { *self } }
fn main() {
    1u8.show();
    std::net::Ipv4Addr::LOCALHOST;
}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn human() {
    let run = program().run(&["stats", "lib.rs"]).to_string();
    let lines = run.lines().map(|it| if it.starts_with("time ") { "time         …" } else { it });
    assert_snapshot!(lines.collect::<Vec<_>>().join("\n"));
}

#[test]
fn json() {
    let mut stats = program().run(&["stats", "lib.rs", "--message-format", "json"]).json();
    assert_eq!(stats.len(), 1);
    assert!(stats[0]["milliseconds"].take().is_u64());
    assert_snapshot!(format!("{:#}", stats[0]));
}
