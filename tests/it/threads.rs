//! Checking on several threads.

use std::num::NonZeroUsize;
use std::sync::mpsc;
use std::thread;

use sinopia::{Diagnostic, Error, Observer, Stage};

use crate::cases::FOLDERS;
use crate::support::{Fixture, Hosts, cases, path, rust_files};

fn on_threads(fixture: Fixture, threads: usize) -> Fixture {
    fixture.with(|it| it.threads = NonZeroUsize::new(threads))
}

fn diagnostics(fixture: Fixture, threads: usize) -> Vec<Diagnostic> {
    on_threads(fixture, threads).snapshot().diagnostics().unwrap()
}

/// The many threads get a fresh host, so that they also race to load the standard library. The one
/// thread gets a reused host, so this also shows that reuse changes no diagnostic.
#[test]
fn every_case_gives_the_same_diagnostics_on_any_number_of_threads() {
    let mut hosts = Hosts::new();
    for file in FOLDERS.iter().flat_map(|it| rust_files(&cases().join(it))) {
        let one = hosts.snapshot(&on_threads(Fixture::read(&file), 1)).diagnostics().unwrap();
        let many = diagnostics(Fixture::read(&file), 8);
        assert_eq!(one, many, "{}", file.display());
    }
}

/// Neighbouring items go to different threads, which then enter one cycle from several sides.
#[test]
fn cycles_give_the_same_diagnostics_from_any_entry() {
    const CYCLES: &str = "
        type A = Vec<B>; type B = Box<C>; type C = (A, u8);
        const X: usize = Y; const Y: usize = Z; const Z: usize = X;
        struct Counted([u8; Y]);
        struct P(u8, Q); struct Q(u8, R); struct R(u8, P);
        struct D<T = Box<E>>(T); struct E<T = Box<D>>(T);
        struct L<'a, T>(&'a M<'a, T>); struct M<'a, T>(Box<L<'a, T>>, T);
        trait F: G {} trait G: H {} trait H: F {}
        trait Out { type It; } impl Out for Self::It { type It = u8; }
        struct Ring(*const Link); struct Link(Box<Ring>, Vec<Link>);
        fn send<T: Send>() {} fn ring() { send::<Ring>() } fn link() { send::<Link>() }
        fn sized(_: Q, _: B, _: E) {}";
    let text: String = (0..3).map(|n| format!("mod m{n} {{ {CYCLES} }}\n")).collect();
    let expected = diagnostics(Fixture::new(&text), 1);
    assert!(expected.len() > 20, "{expected:#?}");
    for threads in (2..10).cycle().take(40) {
        assert_eq!(diagnostics(Fixture::new(&text), threads), expected);
    }
}

/// The front end keeps macro calls in hash maps, by ids that depend on what other threads have done.
#[test]
fn diagnostics_at_one_place_have_one_order() {
    let text = r#"
        macro_rules! fail { ($($it:literal)*) => { $(compile_error!($it);)* } }
        fail!("d" "a" "f" "c" "a" "e" "b");
        fn body() { fail!("k" "g" "j" "h" "k" "i"); }"#;
    for threads in 1..9 {
        let found = diagnostics(Fixture::new(text), threads);
        let messages: String = found.iter().map(|it| it.message.as_str()).collect();
        assert_eq!(messages, "abcdefghijk");
    }
}

/// A project whose check waits after its first body, until the sender is dropped.
fn held_up() -> (Fixture, mpsc::Receiver<()>, mpsc::Sender<()>) {
    let ((arrive, has_arrived), (go_on, may_go_on)) = (mpsc::channel(), mpsc::channel());
    let may_go_on = std::sync::Mutex::new(may_go_on);
    let observer = Observer::new(move |it| {
        if it.stage == Stage::Checking && it.done == 1 {
            _ = (arrive.send(()), may_go_on.lock().unwrap().recv());
        }
    });
    let text: String = (0..200).map(|n| format!("fn f{n}() -> u8 {{ true }}\n")).collect();
    (Fixture::new(&text).with(|it| it.observer = observer), has_arrived, go_on)
}

#[test]
fn a_canceller_stops_the_workers() {
    let (fixture, has_arrived, go_on) = held_up();
    let host = fixture.host();
    let snapshot = host.snapshot();
    let canceller = snapshot.canceller();
    let reader = thread::spawn(move || snapshot.diagnostics());
    has_arrived.recv().unwrap();
    canceller.cancel();
    drop(go_on);
    assert_eq!(reader.join().unwrap(), Err(Error::Cancelled));
    assert_eq!(host.snapshot().diagnostics().unwrap().len(), 200);
}

#[test]
fn an_edit_stops_the_workers() {
    let (fixture, has_arrived, go_on) = held_up();
    let mut host = fixture.host();
    let (snapshot, witness) = (host.snapshot(), host.snapshot());
    let reader = thread::spawn(move || snapshot.diagnostics());
    has_arrived.recv().unwrap();
    thread::spawn(move || {
        while witness.uses_builtin_std().is_ok() {
            thread::yield_now();
        }
        drop(go_on);
    });
    host.set_file(path("lib.rs"), "");
    assert_eq!(reader.join().unwrap(), Err(Error::Cancelled));
    assert_eq!(host.snapshot().diagnostics(), Ok(Vec::new()));
}
