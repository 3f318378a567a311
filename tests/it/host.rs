//! Edits, and snapshots on other threads.

use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use sinopia::{Config, Crate, Edition, Error, Host, Std, Verdict, View};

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

#[test]
fn a_canceller_stops_one_snapshot_in_the_middle_of_a_question() {
    let program = "trait Nat {} impl Nat for () {} impl<N: Nat> Nat for (N,) {}";
    let host = Fixture::new(program).host();
    let (snapshot, mut answers) = (host.snapshot(), 0);
    let canceller = snapshot.canceller();
    let ending = snapshot.answers("exists<N> { N: Nat }", View::Analysis, |_| {
        answers += 1;
        canceller.cancel();
        std::ops::ControlFlow::Continue(())
    });
    assert_eq!(ending, Err(Error::Cancelled));
    assert!(answers < 200, "{answers}");
    assert_eq!(snapshot.diagnostics(), Err(Error::Cancelled));
    assert_eq!(verdict(&host, "((),): Nat"), Verdict::Yes);
}

#[test]
fn snapshots_answer_at_the_same_time() {
    let host = Fixture::new("trait Show {} impl Show for u8 {}").host();
    let meeting = std::sync::Barrier::new(3);
    thread::scope(|scope| {
        for snapshot in [(); 3].map(|()| host.snapshot()) {
            let meeting = &meeting;
            scope.spawn(move || {
                let answer = |it: sinopia::Solution| {
                    // All three are inside a question here.
                    meeting.wait();
                    assert_eq!(it.bindings, [("T".to_owned(), "u8".to_owned())]);
                    std::ops::ControlFlow::Break(())
                };
                snapshot.answers("exists<T> { T: Show }", View::Analysis, answer).unwrap();
            });
        }
    });
}

#[test]
fn the_disk_counts_again_after_a_refresh_or_a_revert() {
    let folder = tempfile::tempdir().unwrap();
    let [root, more] = ["lib.rs", "more.rs"].map(|it| folder.path().join(it));
    std::fs::write(&root, "trait Show {} mod more;").unwrap();
    let mut config = Config::default();
    config.std = Std::Builtin;
    let mut host = Host::load(&root, &config).unwrap();
    assert_eq!((codes(&host), host.refresh()), (vec!["E0583".to_owned()], vec![]));

    std::fs::write(&more, "impl crate::Show for u8 {}").unwrap();
    assert_eq!((host.refresh(), verdict(&host, "u8: Show")), (vec![more.clone()], Verdict::Yes));

    host.set_file(&more, "");
    assert_eq!((host.refresh(), verdict(&host, "u8: Show")), (vec![], Verdict::No));
    host.revert_file(&more);
    assert_eq!(verdict(&host, "u8: Show"), Verdict::Yes);
}

#[test]
fn a_crate_graph_is_given_and_replaced() {
    let mut config = Config::default();
    config.std = Std::Builtin;
    let files = [
        ("base.rs", "pub trait Show {} #[cfg(wide)] impl Show for u64 {}"),
        ("left.rs", "pub struct Left; impl base::Show for Left {}"),
        ("app.rs", "use renamed::Show; const WRONG: u8 = ();"),
    ];
    config.files.extend(files.map(|(name, text)| (path(name), text.to_owned())));
    let [base, mut left, mut app] =
        files.map(|(file, _)| Crate::new(&file[..file.len() - 3], path(file), Edition::E2021));
    left.dependencies = vec![("base".into(), 0)];
    (app.dependencies, app.is_checked) = (vec![("renamed".into(), 0), ("left".into(), 1)], true);
    let mut graph = [base, left, app];
    let mut host = Host::with_crates(&graph, &config).unwrap();
    assert_eq!(
        [verdict(&host, "left::Left: Show"), verdict(&host, "u64: Show")],
        [Verdict::Yes, Verdict::No]
    );
    assert_eq!(codes(&host), ["E0308"]);

    graph[0].cfg.push("wide".into());
    host.set_crates(&graph).unwrap();
    assert_eq!(
        [verdict(&host, "left::Left: Show"), verdict(&host, "u64: Show")],
        [Verdict::Yes; 2]
    );

    (graph[1].is_checked, graph[2].is_checked) = (true, false);
    host.set_crates(&graph).unwrap();
    assert_eq!((codes(&host), verdict(&host, "Left: base::Show")), (vec![], Verdict::Yes));

    graph[0].dependencies.push(("app".into(), 2));
    for (wrong, message) in [
        (&graph[..], "`base` depends on `app`, which must come before it in the graph"),
        (&[], "no crate of the graph is to be checked"),
    ] {
        assert_eq!(host.set_crates(wrong).unwrap_err().to_string(), message);
    }
    assert_eq!(verdict(&host, "Left: base::Show"), Verdict::Yes);
}
