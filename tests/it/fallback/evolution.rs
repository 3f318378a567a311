//! Take II, "API evolution guarantees": a library that gives a type a new defaulted parameter,
//! generalizes its API and follows the lint in the same release breaks no client.

use std::cell::{Cell, RefCell};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use sinopia::{Binding, Diagnostic, Host};

use super::{TAKE_TWO, fixed, gated};
use crate::support::{path, seeded};

/// A piece of API. In its templates, `#` is a number that makes names unique, and `$` is the new
/// parameter as an item of a list.
#[derive(Clone, Copy, Debug)]
struct Api {
    item: &'static str,
    /// A client's expression of the type `Store<_>`. `@` is another one, with a known element type.
    usage: &'static str,
}

const SOURCES: &[Api] = &[
    Api { item: "pub fn make#<T$>(_: T) -> Store<T$> { loop {} }", usage: "make#('c')" },
    Api {
        item: "impl<T$> Store<T$> { pub fn new#(_: T) -> Self { loop {} } }",
        usage: "Store::new#(7)",
    },
    Api { item: "pub fn typed#<T$>() -> Store<T$> { loop {} }", usage: "typed#::<bool>()" },
    Api {
        item: "pub trait From#<T> { fn from#(_: T) -> Self; }
               impl<T$> From#<T> for Store<T$> { fn from#(_: T) -> Self { loop {} } }",
        usage: "<Store<_> as From#<_>>::from#(0.5)",
    },
    Api {
        item: "pub struct Factory#;
               impl Factory# { pub fn build<T$>(&self, _: T) -> Store<T$> { loop {} } }",
        usage: "Factory#.build(())",
    },
    // The function is linted only once the struct has its default.
    Api {
        item: "pub struct Guard#<T$> { pub store: Store<T$> }
               pub fn lock#<T$>(_: T) -> Guard#<T$> { loop {} }",
        usage: "lock#(1i8).store",
    },
];

const STEPS: &[Api] = &[
    Api { item: "pub fn pass#<T$>(it: Store<T$>) -> Store<T$> { it }", usage: "pass#(@)" },
    Api {
        item: "impl<T$> Store<T$> { pub fn map#<U>(&self, _: U) -> Store<U$> { loop {} } }",
        usage: "@.map#(1u8)",
    },
    Api {
        item: "pub fn merge#<T$>(_: Store<T$>, _: Option<Store<T$>>) -> Store<T$> { loop {} }",
        usage: "merge#(@, None)",
    },
    Api {
        item: "pub trait Split# { type Half; fn split#(self) -> Self::Half; }
               impl<T$> Split# for Store<T$> {
                   type Half = Store<(T, T)$>;
                   fn split#(self) -> Self::Half { loop {} }
               }",
        usage: "@.split#()",
    },
    Api {
        item: "pub fn each#<T, F: Fn(&Store<T$>)$>(it: Store<T$>, _: F) -> Store<T$> { it }",
        usage: "each#(@, |_| ())",
    },
];

/// The pieces, each with whether the new release generalizes it. The first is a source.
type Pieces = Vec<(Api, bool)>;

fn pieces() -> impl Strategy<Value = Pieces> {
    let piece = |from: Vec<Api>| (select(from), prop::bool::weighted(0.85));
    let rest = prop::collection::vec(piece([SOURCES, STEPS].concat()), 2..7);
    (piece(SOURCES.to_vec()), rest).prop_map(|(first, rest)| [vec![first], rest].concat())
}

fn library(pieces: &Pieces, is_new: bool) -> String {
    let store = if is_new { "<T, P = Disk>(T, P)" } else { "<T>(T)" };
    let items = pieces.iter().enumerate().map(|(n, (api, is_generalized))| {
        let param = if is_new && *is_generalized { ", P" } else { "" };
        api.item.replace('#', &n.to_string()).replace('$', param) + "\n"
    });
    format!("pub struct Disk;\npub struct Store{store};\n{}", items.collect::<String>())
}

/// Each variable comes from a piece, and takes the one before it if that piece is a step.
fn client(pieces: &Pieces, choices: &[Index]) -> String {
    let used = [0].into_iter().chain(choices.iter().map(|it| it.index(pieces.len())));
    let lets = used.enumerate().map(|(line, n)| {
        let usage = pieces[n].0.usage.replace('#', &n.to_string());
        format!("let v{} = {};\n", line + 1, usage.replace('@', &format!("v{line}")))
    });
    format!("fn client() {{\n{}}}\n", lets.collect::<String>())
}

fn ask(host: &mut Host, text: &str) -> (Vec<Diagnostic>, Vec<Binding>) {
    host.set_file(path("lib.rs"), text);
    let snapshot = host.snapshot();
    (snapshot.diagnostics().unwrap(), snapshot.types().unwrap())
}

#[test]
fn following_the_lint_breaks_no_client() {
    const CASES: u32 = 80;
    let host = RefCell::new(gated(TAKE_TWO, "").host());
    let (decided, rescued, relinted) = (Cell::new(0), Cell::new(0), Cell::new(0));
    let count = |cell: &Cell<u32>, is_so: bool| cell.set(cell.get() + u32::from(is_so));
    let cases = (pieces(), prop::collection::vec(any::<Index>(), 2..8));
    let result = seeded(CASES).run(&cases, |(pieces, choices)| {
        let (host, client) = (&mut *host.borrow_mut(), client(&pieces, &choices));
        let (errors, old) = ask(host, &(library(&pieces, false) + &client));
        prop_assert_eq!(errors, []);

        let mut new = library(&pieces, true);
        let (careless, _) = ask(host, &(new.clone() + &client));
        count(&rescued, careless.iter().any(|it| it.level == sinopia::Level::Error));
        for pass in 0.. {
            let (lints, _) = ask(host, &new);
            if lints.is_empty() {
                count(&relinted, pass > 1);
                break;
            }
            let is_lint = |it: &Diagnostic| it.code.as_deref() == Some("default_not_elided");
            prop_assert!(lints.iter().all(is_lint) && pass < 3, "{new}{lints:#?}");
            new = fixed(&new, &lints);
        }

        let (errors, types) = ask(host, &(new.clone() + &client));
        prop_assert_eq!(errors, [], "{}{}", new, client);
        let with_argument = |it: &Binding| format!("{}, Disk>", it.ty.strip_suffix('>').unwrap());
        let expected: Vec<_> = old.iter().map(with_argument).collect();
        prop_assert_eq!(expected.len(), choices.len() + 1);
        prop_assert_eq!(types.iter().map(|it| it.ty.clone()).collect::<Vec<_>>(), expected);
        count(&decided, types.iter().any(|it| !it.fallbacks.is_empty()));
        Ok(())
    });
    result.unwrap_or_else(|it| panic!("{it}"));
    assert!(decided.get() >= CASES / 2, "a default decided a type in {decided:?} cases");
    assert!(rescued.get() >= CASES / 4, "the lint saved a client in {rescued:?} cases");
    assert!(relinted.get() >= CASES / 10, "one fix led to another in {relinted:?} cases");
}
