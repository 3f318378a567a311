//! What an editor does with Sinopia: load from memory, ask on other threads, edit, and ask again.
//!
//!     cargo run -p sinopia-embed-example

use std::thread;

use sinopia::{Config, Cursor, Error, Host, Snapshot, Std, View};

const PROGRAM: &str = "\
#![feature(specialization)]
trait Show { fn show(&self); }
impl<T> Show for T { default fn show(&self) {} }
fn main() { 1u8.show() }
";

fn main() -> Result<(), Error> {
    let mut config = Config::default();
    config.std = Std::Builtin;
    config.files.push(("main.rs".into(), PROGRAM.to_owned()));
    let mut host = Host::load("main.rs", &config)?;
    println!("{}", what_runs(host.snapshot())?);

    // An edit waits until all snapshots are dropped, so none may be kept on this thread.
    host.set_file("main.rs", &format!("{PROGRAM}impl Show for u8 {{ fn show(&self) {{}} }}"));

    let (first, second) = (host.snapshot(), host.snapshot());
    let call = thread::spawn(move || what_runs(first));
    let why = second.explain("Option<&mut u8>: Clone", View::Analysis)?;
    println!("{}", call.join().expect("a question does not panic")?);
    for cause in &why.causes {
        println!("{}", why.steps[*cause].text);
    }
    Ok(())
}

/// The impl that the call in `main` runs.
fn what_runs(snapshot: Snapshot) -> Result<String, Error> {
    let call = snapshot.target_at(&Cursor::new("main.rs", 4, 17))?.expect("there is a call");
    let link = call.resolution.chain.iter().find(|it| it.selected).expect("it has a target");
    Ok(format!("`{}` runs `{}`, on line {}", call.callee, link.header, link.place.line))
}
