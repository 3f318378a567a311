//! What an edit costs, in queries, tables and memory.

mod probe;

use std::ops::Range;

use peak_alloc::PeakAlloc;
use sinopia::{Config, Cursor, Host, Std, Verdict, View};

use self::probe::Probe;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const PROGRAM: &str = "\
#![feature(specialization)]
trait Show { fn show(&self) -> u8; }
impl<T> Show for Vec<T> { default fn show(&self) -> u8 { 0 } }
impl<T: Copy> Show for Vec<T> { fn show(&self) -> u8 { 1 } }
trait Hide {}
impl<T: Hide> Hide for Option<T> {}
trait Both {}
impl<T: Show> Both for T where Option<T>: Hide {}
#[derive(Clone, Debug)]
struct Point { x: u8 }
fn first() -> u8 { vec![1u8].show() }
fn second(point: Point) -> String { format!(\"{:?}\", point.clone()) }
fn third() -> u8 { let sum = first(); sum + Vec::<String>::new().show() }
";

/// The bodies that are written out.
const BODIES: usize = 5;

fn load() -> Host {
    let mut config = Config::default();
    config.std = Std::Builtin;
    config.files.push(("lib.rs".into(), PROGRAM.to_owned()));
    Host::load("lib.rs", &config).unwrap()
}

fn check(host: &Host) {
    assert_eq!(host.snapshot().diagnostics().unwrap(), []);
}

fn solve(host: &Host, goal: &str) -> Verdict {
    host.snapshot().solve(goal, View::Analysis).unwrap().result
}

fn edit(host: &mut Host, old: &str, new: &str) {
    assert!(PROGRAM.contains(old), "{old}");
    host.set_file("lib.rs", &PROGRAM.replacen(old, new, 1));
}

#[test]
fn an_edit_inside_a_body_infers_that_body_alone() {
    let (probe, mut host) = (Probe::new(), load());
    assert_eq!(probe.record(|| check(&host)).executions("infer"), BODIES);
    for (old, new) in [
        ("vec![1u8].show()", "let more = vec!['x', 'y'];\n\nmore.show()"),
        ("point.clone()", "(point.x, 2)"),
        ("{ 0 }", "{ self.len() as u8 }"),
    ] {
        edit(&mut host, old, new);
        let work = probe.record(|| check(&host));
        assert_eq!(work.executions("infer"), 1, "{new}: {work:?}");
        edit(&mut host, "", "");
        check(&host);
    }
}

#[test]
fn a_comment_solves_nothing_again() {
    let (probe, mut host) = (Probe::new(), load());
    let ask = |host: &Host| {
        check(host);
        assert_eq!(solve(host, "Vec<u8>: Both"), Verdict::No);
    };
    assert_eq!(probe.record(|| ask(&host)).executions("evaluate_query"), 1);
    for before in [
        "#![feature",
        "trait Hide",
        "#[derive",
        "x: u8",
        "default fn",
        "let sum",
        "vec![",
        "point.clone",
    ] {
        edit(&mut host, before, &format!("/* a remark\n */ {before}"));
        let work = probe.trace(|| ask(&host));
        assert_ne!(work.executions("file_item_tree_query"), 0, "the edit is seen");
        assert_eq!(
            (work.executions("infer"), work.executions("evaluate_query"), work.tables),
            (0, 0, vec![]),
            "before `{before}`"
        );
    }
}

#[test]
fn a_new_impl_keeps_the_tables_that_never_touched_its_trait() {
    let (probe, mut host) = (Probe::new(), load());
    check(&host);
    assert_eq!(solve(&host, "Vec<i8>: Both"), Verdict::No);
    let cold = probe.trace(|| assert_eq!(solve(&load(), "Vec<i8>: Both"), Verdict::No));
    assert!(cold.tables.iter().any(|it| it.contains(": Show")), "{cold:?}");

    edit(&mut host, "trait Both", "impl Hide for Vec<i8> {}\ntrait Both");
    let warm = probe.trace(|| assert_eq!(solve(&host, "Vec<i8>: Both"), Verdict::Yes));
    assert!(
        !warm.tables.is_empty()
            && warm.tables.iter().all(|it| it.contains(": Hide") || it.contains(": Both")),
        "{:?}",
        warm.tables
    );
}

#[test]
fn memory_stays_flat_over_a_thousand_edits() {
    let (_probe, mut host) = (Probe::new(), load());
    let mut edit_and_ask = |n: usize| {
        match n % 4 {
            0 => edit(&mut host, "let sum", &format!("let v{n} = {n}u32 + 1; let sum")),
            1 => edit(&mut host, "trait Hide", &format!("// {n}\ntrait Hide")),
            2 => edit(&mut host, "point.clone()", &format!("({n}, point.clone())")),
            _ => edit(&mut host, "trait Both", "impl Hide for Point {}\ntrait Both"),
        }
        check(&host);
        assert_eq!(solve(&host, "Vec<u8>: Show"), Verdict::Yes);
        host.snapshot().type_at(&Cursor::new("lib.rs", 13, 24)).unwrap();
        HEAP.current_usage()
    };
    // The heap swings by half a megabyte from one reading to the next, so means are compared.
    let mut mean_over = |edits: Range<usize>| {
        let count = edits.len();
        edits.map(&mut edit_and_ask).sum::<usize>() / count
    };
    let [_, before, _, after] = [0..100, 100..400, 400..1_100, 1_100..1_400].map(&mut mean_over);
    let growth = after.saturating_sub(before);
    println!("{before} bytes, and {growth} more after 1,000 edits");
    assert!(growth < 180_000, "{before} bytes grew by {growth}");
}

#[test]
fn a_comment_solves_nothing_again_in_a_crate_with_errors() {
    let (probe, mut host) = (Probe::new(), load());
    let broken =
        format!("{PROGRAM}impl<T: Copy> Show for Option<T> {{}}\nstatic N: Point = third();");
    let count = |host: &Host| assert_eq!(host.snapshot().diagnostics().unwrap().len(), 2);
    host.set_file("lib.rs", &broken);
    count(&host);
    host.set_file("lib.rs", &format!("// a remark\n{broken}"));
    assert_eq!(probe.trace(|| count(&host)).tables, [""; 0]);
}

#[test]
fn a_bug_in_one_item_leaves_the_rest_checked() {
    let (probe, mut host) = (Probe::new(), load());
    let more = "struct Trap;\nfn trapped() -> u8 { vec![Trap].show() }\nfn wrong() -> u8 { 'x' }";
    host.set_file("lib.rs", &format!("{PROGRAM}{more}"));
    let found = || {
        let all = host.snapshot().diagnostics().unwrap().into_iter();
        Vec::from_iter(all.map(|it| (it.primary.location.start.line, it.is_internal(), it.message)))
    };
    let mismatch = (16, false, "mismatched types".to_owned());
    probe.poison(Some("Trap"));
    assert_eq!(found(), [(15, true, "internal error: a planted bug".to_owned()), mismatch.clone()]);
    // Nothing of the failure is cached.
    probe.poison(None);
    assert_eq!(found(), [mismatch]);
}
