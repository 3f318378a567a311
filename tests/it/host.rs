//! Edits, and snapshots on other threads.

use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use sinopia::{Error, Host, Verdict, View};

use crate::support::{Fixture, path};

fn verdict(host: &Host, goal: &str) -> Verdict {
    host.snapshot().solve(goal, View::Analysis).unwrap().result
}

fn codes(host: &Host) -> Vec<String> {
    host.snapshot().diagnostics().unwrap().into_iter().filter_map(|it| it.code).collect()
}

#[test]
fn a_module_file_comes_and_goes() {
    let mut host = Fixture::new("trait Show {} mod more;").host();
    assert_eq!(codes(&host), ["E0583"]);
    host.set_file(path("more.rs"), "impl crate::Show for u8 {}");
    assert_eq!((codes(&host), verdict(&host, "u8: Show")), (vec![], Verdict::Yes));
    host.remove_file(path("more.rs"));
    assert_eq!(codes(&host), ["E0583"]);
    assert_ne!(verdict(&host, "u8: Show"), Verdict::Yes);
}

#[test]
fn an_edit_of_a_dependency_reaches_its_users() {
    let mut host = Fixture::new(
        "
        //@ extern: base.rs
        struct Mine(base::Handle);
        //- base.rs
        pub struct Handle(u8);
        ",
    )
    .host();
    assert_eq!(verdict(&host, "Mine: Send"), Verdict::Yes);
    host.set_file(path("base.rs"), "pub struct Handle(*const u8);");
    assert_eq!(verdict(&host, "Mine: Send"), Verdict::No);
}

#[test]
fn a_goal_that_only_read_a_finished_table_sees_an_edit_under_it() {
    let program = "trait Show {} impl<T: Show> Show for Option<T> {}";
    let mut host = Fixture::new(program).host();
    assert_eq!(verdict(&host, "Option<u8>: Show"), Verdict::No);
    assert_eq!(verdict(&host, "Option<Option<u8>>: Show"), Verdict::No);
    host.set_file(path("lib.rs"), &format!("{program} impl Show for u8 {{}}"));
    assert_eq!(verdict(&host, "Option<Option<u8>>: Show"), Verdict::Yes);
}

#[test]
fn an_edit_cancels_the_questions_of_a_snapshot() {
    let mut host = Fixture::new("trait Show {}").host();
    let snapshot = host.snapshot();
    let (started, has_started) = mpsc::channel();
    let reader = thread::spawn(move || {
        let deadline = Instant::now() + Duration::from_secs(60);
        let mut answer = snapshot.solve("u8: Show", View::Analysis);
        started.send(()).unwrap();
        while answer.is_ok() && Instant::now() < deadline {
            answer = snapshot.solve("u8: Show", View::Analysis);
        }
        answer
    });
    has_started.recv().unwrap();
    host.set_file(path("lib.rs"), "trait Show {} impl Show for u8 {}");
    assert_eq!(reader.join().unwrap(), Err(Error::Cancelled));
    assert_eq!(verdict(&host, "u8: Show"), Verdict::Yes);
}
