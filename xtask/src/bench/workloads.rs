//! Five valid programs whose cost is trait solving. Their size grows in proportion to a scale.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use itertools::{Itertools, chain};

use crate::program::{Bound, Defaultness, Impl, Program, Struct, Trait, TraitRef, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Kind {
    /// One trait with thousands of impls that share their outer type
    Wide,
    /// Binary multiplication through associated types, as typenum does it
    Arithmetic,
    /// An auto trait over rings of mutually recursive structs
    Cycles,
    /// Towers of blanket impls, which take exponential time without tables
    Diamonds,
    /// A blanket impl, and under it a chain of four for each type
    Chains,
}

pub(crate) struct Workload {
    program: Program,
    feature_gate: Option<&'static str>,
    /// The bound of the function `needs`.
    requirement: Bound,
    /// The type arguments of each call of `needs`.
    calls: Vec<Vec<Type>>,
    calls_per_body: usize,
}

impl Kind {
    pub(crate) fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub(crate) fn file_in(self, folder: &Path) -> PathBuf {
        folder.join(self.name()).with_extension("rs")
    }

    pub(crate) fn at(self, scale: usize) -> Workload {
        match self {
            Kind::Wide => wide(1500 * scale),
            Kind::Arithmetic => arithmetic(150 * scale),
            Kind::Cycles => cycles(150 * scale),
            Kind::Diamonds => diamonds(400 * scale),
            Kind::Chains => chains(200 * scale),
        }
    }
}

impl Workload {
    /// A workload that requires each of `types` to implement the trait `name`.
    fn new(program: Program, name: &str, types: impl Iterator<Item = Type>) -> Workload {
        let calls = types.map(|it| vec![it]).collect();
        Workload {
            program,
            feature_gate: None,
            requirement: implements(T, name).into(),
            calls,
            calls_per_body: 10,
        }
    }

    pub(crate) fn source(&self) -> String {
        let attributes =
            ["#![recursion_limit = \"1024\"]", "#![allow(warnings)]"].map(String::from);
        let bodies = self.calls.chunks(self.calls_per_body).enumerate().map(|(n, calls)| {
            let calls = calls.iter().map(|it| format!("needs::<{}>();", it.iter().format(", ")));
            format!("fn use{n}() {{ {} }}", calls.format(" "))
        });
        let lines = chain![
            attributes,
            self.feature_gate.map(|it| format!("#![feature({it})]")),
            self.program.items().map(|(_, it)| it),
            [self.requirement.requirement()],
            bodies,
        ];
        lines.map(|it| it + "\n").collect()
    }

    /// The program, with a goal for each call.
    pub(crate) fn into_program(self) -> Program {
        let goals = self.calls.iter().map(|args| self.requirement.subst(&|n| args[n].clone()));
        Program { goals: goals.collect(), ..self.program }
    }
}

const T: Type = Type::Param(0);
const U: Type = Type::Param(1);

fn unit(name: impl Into<String>) -> Type {
    Type::named(name, [])
}

fn implements(ty: Type, name: &str) -> TraitRef {
    TraitRef::new(name, [ty])
}

/// A struct whose fields are its parameters.
fn generic_struct(name: impl Into<String>, arity: usize) -> Struct {
    Struct { name: name.into(), arity, fields: (0..arity).map(Type::Param).collect() }
}

fn marker(name: impl Into<String>) -> Trait {
    Trait { name: name.into(), ..Trait::default() }
}

fn trait_with_output(name: &str, arity: usize) -> Trait {
    Trait { arity, output: Some(Vec::new()), ..marker(name) }
}

fn wide(count: usize) -> Workload {
    let leaf = |n: usize| Type::named("W", [unit(format!("S{n}"))]);
    let pairs = Impl::new(
        implements(Type::named("P", [T, U]), "Tr"),
        [T, U].map(|it| implements(it, "Tr").into()),
    );
    let leaves = (0..count).map(|n| generic_struct(format!("S{n}"), 0));
    let program = Program {
        structs: chain([generic_struct("W", 1), generic_struct("P", 2)], leaves).collect(),
        traits: vec![marker("Tr")],
        impls: chain([pairs], (0..count).map(|n| Impl::new(implements(leaf(n), "Tr"), [])))
            .collect(),
        goals: Vec::new(),
    };
    Workload::new(
        program,
        "Tr",
        (0..count).map(|n| Type::named("P", [leaf(n), leaf(n * 7 % count)])),
    )
}

/// The bits of `value`, the lowest outermost.
fn number(value: u32) -> Type {
    match value {
        0 => unit("Z"),
        _ => Type::named(["O", "I"][value as usize % 2], [number(value / 2)]),
    }
}

fn arithmetic(count: usize) -> Workload {
    let (zero, o, i) = (|| unit("Z"), |it| Type::named("O", [it]), |it| Type::named("I", [it]));
    let inc = |it| implements(it, "Inc");
    let (add, mul) = (|a, b| TraitRef::new("Add", [a, b]), |a, b| TraitRef::new("Mul", [a, b]));
    let rule = |header, value, bounds: &[TraitRef]| Impl {
        output: Some((Defaultness::Final, value)),
        ..Impl::new(header, bounds.iter().cloned().map(Bound::from))
    };
    let (sum, twice) = (|| Type::Output(add(T, U)), || o(Type::Output(mul(T, U))));
    let impls = vec![
        rule(inc(zero()), i(zero()), &[]),
        rule(inc(o(T)), i(T), &[]),
        rule(inc(i(T)), o(Type::Output(inc(T))), &[inc(T)]),
        rule(add(zero(), T), T, &[]),
        rule(add(o(T), zero()), o(T), &[]),
        rule(add(i(T), zero()), i(T), &[]),
        rule(add(o(T), o(U)), o(sum()), &[add(T, U)]),
        rule(add(o(T), i(U)), i(sum()), &[add(T, U)]),
        rule(add(i(T), o(U)), i(sum()), &[add(T, U)]),
        rule(add(i(T), i(U)), o(Type::Output(inc(sum()))), &[add(T, U), inc(sum())]),
        rule(mul(zero(), T), zero(), &[]),
        rule(mul(o(T), U), twice(), &[mul(T, U)]),
        rule(mul(i(T), U), Type::Output(add(twice(), U)), &[mul(T, U), add(twice(), U)]),
    ];
    let program = Program {
        structs: vec![generic_struct("Z", 0), generic_struct("O", 1), generic_struct("I", 1)],
        traits: vec![
            trait_with_output("Inc", 0),
            trait_with_output("Add", 1),
            trait_with_output("Mul", 1),
        ],
        impls,
        goals: Vec::new(),
    };
    let mut rng = fastrand::Rng::with_seed(1);
    let calls = (0..count).map(|_| {
        let [a, b] = [(); 2].map(|()| rng.u32(1 << 11..1 << 12));
        [a, b, a * b].map(number).to_vec()
    });
    let requirement = Bound { trait_ref: mul(T, U), output: Some(Type::Param(2)) };
    Workload { program, feature_gate: None, requirement, calls: calls.collect(), calls_per_body: 1 }
}

fn cycles(rings: usize) -> Workload {
    const SIZE: usize = 12;
    let name = |ring: usize, n: usize| format!("R{ring}N{}", n % SIZE);
    let nodes = || (0..rings).cartesian_product(0..SIZE);
    let structs = nodes().map(|(ring, n)| {
        let fields = [1, 2, SIZE - 1].map(|step| unit(name(ring, n + step)).pointer());
        Struct { name: name(ring, n), arity: 0, fields: fields.to_vec() }
    });
    let traits = vec![Trait { is_auto: true, ..marker("Safe") }];
    let program = Program { structs: structs.collect(), traits, ..Program::default() };
    let types = nodes().map(|(ring, n)| unit(name(ring, n)));
    Workload { feature_gate: Some("auto_traits"), ..Workload::new(program, "Safe", types) }
}

fn diamonds(count: usize) -> Workload {
    const HEIGHT: usize = 30;
    let floor = |n: usize| [format!("A{n}"), format!("B{n}")];
    let blankets = (1..=HEIGHT).flat_map(|n| {
        floor(n).map(|name| {
            Impl::new(implements(T, &name), floor(n - 1).map(|it| implements(T, &it).into()))
        })
    });
    let types = || (0..count).map(|n| unit(format!("S{n}")));
    let bases =
        types().flat_map(|ty| floor(0).map(|it| Impl::new(implements(ty.clone(), &it), [])));
    let program = Program {
        structs: types().map(|it| generic_struct(it.to_string(), 0)).collect(),
        traits: (0..=HEIGHT).flat_map(floor).map(marker).collect(),
        impls: blankets.chain(bases).collect(),
        goals: Vec::new(),
    };
    Workload::new(program, &floor(HEIGHT)[0], types())
}

fn chains(count: usize) -> Workload {
    let w = |it| Type::named("W", [it]);
    let s = |n: usize, it| Type::named(format!("S{n}"), [it]);
    let define = |ty, output| Impl { output: Some(output), ..Impl::new(implements(ty, "Tr"), []) };
    let deepest = |n| s(n, w(w(unit("Leaf"))));
    let under = (0..count).flat_map(|n| {
        let open = [T, w(T), w(w(T))].map(|it| define(s(n, it), (Defaultness::Default, T)));
        chain(open, [define(deepest(n), (Defaultness::Final, unit("Last")))])
    });
    let fixed = [generic_struct("W", 1), generic_struct("Leaf", 0), generic_struct("Last", 0)];
    let program = Program {
        structs: chain(fixed, (0..count).map(|n| generic_struct(format!("S{n}"), 1))).collect(),
        traits: vec![trait_with_output("Tr", 0)],
        impls: chain([define(T, (Defaultness::Default, unit("Leaf")))], under).collect(),
        goals: Vec::new(),
    };
    Workload {
        feature_gate: Some("specialization"),
        requirement: Bound { trait_ref: implements(T, "Tr"), output: Some(unit("Last")) },
        ..Workload::new(program, "Tr", (0..count).map(deepest))
    }
}
