//! Shows that each check can fail. A faulty Sinopia is imitated in two ways: by testing a program
//! that `check` rejects, and by giving Sinopia another text than the one that the model describes.

use super::binary::{self, Binary};
use super::finding::{Check, Difference, Finding};
use super::invariant::test_roots;
use super::model::{
    Action, Bound, Defaultness, Definition, Head, Id, Impl, Item, Member, Program, ROOT_LIFETIMES,
    Statement, Term, Trait, TraitRef,
};
use super::session::Session;
use super::{generate, test_batch};

fn byte() -> Term {
    Term::named("u8", [])
}

fn reference(lifetime: &Term) -> Term {
    Term::reference(lifetime.clone(), byte())
}

fn show(ty: Term) -> TraitRef {
    TraitRef::new("Show", [ty])
}

fn call(ty: Term) -> Action {
    Action::Method { callee: show(ty), input: None }
}

/// An impl that defines `Out` as `out`, and `run`. It takes the ids from `id` to `id + 2`.
fn an_impl(id: Id, header: TraitRef, defaultness: Defaultness, out: Term) -> Impl {
    let method = Definition::Method { input: Some(header.out()), body: Vec::new() };
    let members = [(id + 1, Definition::Type(out)), (id + 2, method)];
    let members = members.map(|(id, definition)| Member { id, defaultness, definition });
    Impl { id, is_partial: false, header, bounds: Vec::new(), members: members.into() }
}

/// `Show` for every type with `Out = ()`, and for every `&u8` with `Out = u8`.
fn program(roots: impl IntoIterator<Item = Action>) -> Program {
    let items = vec![Item::Type, Item::Method];
    Program {
        allows_lint: true,
        traits: vec![Trait { id: 1, name: "Show".into(), items, ..Trait::default() }],
        impls: vec![
            an_impl(10, show(Term::Param(2)), Defaultness::Default, Term::UNIT),
            an_impl(20, show(reference(&Term::Lifetime(3))), Defaultness::Final, byte()),
        ],
        roots: (100..).zip(roots).map(|(id, action)| Statement { id, action }).collect(),
        ..Program::default()
    }
}

/// The results of the checks on `program`, unpruned. Sinopia reads it after these replacements.
fn results(program: &Program, replacements: &[(&str, &str)]) -> Vec<Finding> {
    let mut lines = program.crate_lines();
    for (old, new) in replacements {
        assert!(lines.iter().any(|it| it.text.contains(old)), "no `{old}` in {lines:#?}");
        lines.iter_mut().for_each(|it| it.text = it.text.replace(old, new));
    }
    let (mut session, mut reports) = (Session::new().unwrap(), Vec::new());
    let predictions = test_roots(program, &session.load(lines), &mut reports).unwrap();
    let mut binaries = [Binary::new(program, predictions, reports)];
    binary::run_all(&mut binaries).unwrap();
    let [binary] = binaries;
    let findings = binary.reports.into_iter().map(|it| it.finding);
    findings.filter(|it| !matches!(it, Finding::Reached(_) | Finding::Program(_))).collect()
}

#[test]
fn a_sound_program_passes_all_three_checks() {
    use Check::{Binary, Instances, Lifetimes};
    let roots = [call(reference(&Term::Static)), call(reference(&ROOT_LIFETIMES[0]))];
    let expected = [Instances, Instances, Lifetimes, Binary, Binary].map(Finding::Passed);
    assert_eq!(results(&program(roots), &[]), expected);
}

#[test]
fn a_wrongly_assumed_type_fails_the_first_check() {
    let program = program([Action::Same(show(reference(&Term::Static)).out(), Term::UNIT)]);
    let expected = Finding::Violation(Check::Instances, "a type is not what a statement assumes");
    assert_eq!(results(&program, &[]), [expected]);
}

#[test]
fn an_impl_that_runs_without_its_lifetime_fails_the_first_check() {
    let mut program = program([call(reference(&ROOT_LIFETIMES[0]))]);
    program.impls[1].header = show(reference(&Term::Static));
    let hidden = ("impl Show for &'static u8", "impl<'a> Show for &'a u8");
    let expected = Finding::Violation(Check::Instances, "the selected impl is for other lifetimes");
    assert_eq!(results(&program, &[hidden]), [expected]);
}

#[test]
fn a_call_that_changes_with_a_lifetime_fails_the_second_check() {
    let roots = [call(reference(&Term::Static)), call(reference(&ROOT_LIFETIMES[0]))];
    let found = results(&program(roots), &[("<&'l0 u8 as Show>::run", "<u8 as Show>::run")]);
    let expected = Finding::Violation(Check::Lifetimes, "what runs depends on lifetimes");
    assert!(found.contains(&expected), "{found:?}");
}

#[test]
fn an_impl_that_only_rustc_selects_fails_the_third_check() {
    let program = program([call(reference(&Term::Static))]);
    let expected = [
        Finding::Passed(Check::Instances),
        Finding::Violation(Check::Binary, "the binary runs other definitions"),
    ];
    assert_eq!(results(&program, &[("&'l3 u8", "&'l3 u16")]), expected);
}

#[test]
fn only_a_final_type_explains_a_difference_from_an_objects_binding() {
    let object = Term::Apply(Head::Object("Object".into()), vec![Term::Static, byte(), byte()]);
    let assumption = Action::Same(TraitRef::new("Object", [object, byte()]).out(), Term::UNIT);
    let is_explained = [Defaultness::Final, Defaultness::Default].map(|defaultness| {
        let mut program = program([assumption.clone()]);
        let declared = Trait {
            id: 2,
            name: "Object".into(),
            params: vec![Term::Param(4)],
            is_for_objects: true,
            ..program.traits[0].clone()
        };
        let header = TraitRef::new("Object", [Term::Param(5), Term::Param(6)]);
        let bounds = vec![Bound::MaybeSized(Term::Param(5))];
        program.traits.push(declared);
        program.impls.push(Impl { bounds, ..an_impl(30, header, defaultness, Term::UNIT) });
        let [finding] = &results(&program, &[])[..] else { panic!("one root has one result") };
        assert_ne!(
            finding.is_unexplained(),
            *finding == Finding::Explained(Difference::ObjectOverlap)
        );
        !finding.is_unexplained()
    });
    assert_eq!(is_explained, [true, false]);
}

#[test]
fn pruning_keeps_what_is_accepted_and_holds_for_its_lifetimes() {
    let [first, second] = ROOT_LIFETIMES.map(|it| reference(&it));
    let accepted = call(byte());
    let mut programs = [program([
        Action::Same(byte(), Term::UNIT),
        accepted.clone(),
        Action::Same(first, second),
    ])];
    test_batch(&mut Session::new().unwrap(), &mut programs, false).unwrap();
    assert_eq!(programs[0].roots, [Statement { id: 101, action: accepted }]);
}

#[test]
fn a_seed_gives_one_program() {
    assert_eq!(generate::program(7), generate::program(7));
    assert_ne!(generate::program(7), generate::program(8));
}
