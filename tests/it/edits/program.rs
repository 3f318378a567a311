//! Small random programs, edits of them, and questions about them.
//!
//! A program always declares the traits `T0` to `T2`, the markers `Mark` and `Send`, and the types
//! `S0` to `S2` and `W<T>`, so any question can be asked of any program. It may well have errors,
//! as a program does while it is being edited.

use std::fmt;

use proptest::prelude::*;
use proptest::sample::{Index, select};

const TRAITS: usize = 3;
const STRUCTS: usize = 3;

/// The programs do without the standard library, so that a fresh host is quick to load.
const PRELUDE: &str = r#"
#![feature(auto_traits, negative_impls, no_core, lang_items)]
#![no_core]
#[lang = "pointee_sized"] trait PointeeSized {}
#[lang = "meta_sized"] trait MetaSized: PointeeSized {}
#[lang = "sized"] trait Sized: MetaSized {}
auto trait Send {}
struct Local;
impl !Send for Local {}
struct W<T>(T);
"#;

#[derive(Clone, Debug)]
pub(super) struct Program {
    supertraits: [Option<&'static str>; TRAITS],
    fields: [Vec<String>; STRUCTS],
    impls: Vec<Impl>,
    mark_is_auto: bool,
    has_gate: bool,
    module: Module,
}

#[derive(Clone, Debug)]
pub(super) struct Impl {
    text: String,
    home: Home,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Home {
    Root,
    Body,
    Module,
}

/// The state of `mod extra;`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Module {
    Present,
    Undeclared,
    FileMissing,
}

#[derive(Clone, Debug)]
pub(super) enum Edit {
    Add(Index, Impl),
    Remove(Index),
    Replace(Index, Impl),
    Swap(Index, Index),
    Supertrait(usize, Option<&'static str>),
    Fields(usize, Vec<String>),
    Module(Module),
    ToggleAuto,
    ToggleGate,
}

#[derive(Clone, Debug)]
pub(super) enum Question {
    Solve(String),
    Reveal(String),
    Resolve(String),
    Diagnostics,
}

impl Program {
    pub(super) fn apply(&mut self, edit: Edit) {
        let len = self.impls.len();
        match edit {
            Edit::Add(at, it) => self.impls.insert(at.index(len + 1), it),
            Edit::Remove(_) | Edit::Replace(..) | Edit::Swap(..) if len == 0 => {}
            Edit::Remove(at) => _ = self.impls.remove(at.index(len)),
            Edit::Replace(at, it) => self.impls[at.index(len)] = it,
            Edit::Swap(a, b) => self.impls.swap(a.index(len), b.index(len)),
            Edit::Supertrait(n, it) => self.supertraits[n] = it,
            Edit::Fields(n, it) => self.fields[n] = it,
            Edit::Module(it) => self.module = it,
            Edit::ToggleAuto => self.mark_is_auto ^= true,
            Edit::ToggleGate => self.has_gate ^= true,
        }
    }

    pub(super) fn root(&self) -> String {
        let gate = if self.has_gate { "#![feature(specialization)]" } else { "" };
        let auto = if self.mark_is_auto { "auto " } else { "" };
        let mut text = format!("// A random program.\n{gate}{PRELUDE}{auto}trait Mark {{}}\n");
        for (n, supertrait) in self.supertraits.iter().enumerate() {
            let bound = supertrait.map(|it| format!(": {it}")).unwrap_or_default();
            text += &format!("trait T{n}{bound} {{ type A; fn f() {{}} }}\n");
        }
        for (n, fields) in self.fields.iter().enumerate() {
            text += &format!("struct S{n}({});\n", fields.join(", "));
        }
        text += &self.impls_in(Home::Root);
        text += &format!("fn body() {{\n{}}}\n", self.impls_in(Home::Body));
        if self.module != Module::Undeclared {
            text += "mod extra;\n";
        }
        text
    }

    /// The text of `extra.rs`, if the file exists.
    pub(super) fn module(&self) -> Option<String> {
        (self.module != Module::FileMissing)
            .then(|| format!("use super::*;\n{}", self.impls_in(Home::Module)))
    }

    fn impls_in(&self, home: Home) -> String {
        self.impls.iter().filter(|it| it.home == home).map(|it| format!("{}\n", it.text)).collect()
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.root())?;
        self.module().map_or(Ok(()), |it| write!(f, "//- extra.rs\n{it}"))
    }
}

fn user_trait() -> impl Strategy<Value = &'static str> {
    select(&["T0", "T0", "T1", "T1", "T2"][..])
}

fn any_trait() -> impl Strategy<Value = &'static str> {
    prop_oneof![3 => user_trait(), 1 => Just("Mark"), 1 => Just("Send")]
}

fn ty() -> impl Strategy<Value = String> {
    let leaf = || (0..STRUCTS).prop_map(|n| format!("S{n}"));
    prop_oneof![
        4 => leaf(),
        3 => leaf().prop_map(|it| format!("W<{it}>")),
        1 => leaf().prop_map(|it| format!("W<W<{it}>>")),
    ]
}

/// Pointers let the structs hold each other, which makes cycles for the auto traits.
fn fields() -> impl Strategy<Value = Vec<String>> {
    let field = prop_oneof![
        5 => ty().prop_map(|it| format!("*const {it}")),
        1 => Just("Local".to_owned()),
    ];
    prop::collection::vec(field, 0..3)
}

fn supertrait() -> impl Strategy<Value = Option<&'static str>> {
    prop::option::weighted(0.3, any_trait())
}

/// The generic parameters of an impl, and its type.
fn header() -> impl Strategy<Value = (String, String)> {
    let generic = (prop::option::weighted(0.6, any_trait()), select(&["T", "W<T>", "W<T>"][..]));
    prop_oneof![
        ty().prop_map(|it| (String::new(), it)),
        generic.prop_map(|(bound, ty)| match bound {
            Some(bound) => (format!("<T: {bound}>"), ty.to_owned()),
            None => ("<T>".to_owned(), ty.to_owned()),
        }),
    ]
}

fn an_impl() -> impl Strategy<Value = Impl> {
    let default = || select(&["default ", "default ", ""][..]);
    let value = prop_oneof![4 => ty(), 1 => Just("Self".to_owned())];
    let members = (default(), value, prop::option::of(default())).prop_map(|(a, value, f)| {
        let function = f.map(|it| format!(" {it}fn f() {{}}")).unwrap_or_default();
        format!("{a}type A = {value};{function}")
    });
    let condition = prop_oneof![
        6 => Just(String::new()),
        1 => (ty(), any_trait()).prop_map(|(ty, name)| format!(" where {ty}: {name}")),
        1 => (ty(), user_trait(), ty()).prop_map(|(ty, name, a)| format!(" where {ty}: {name}<A = {a}>")),
    ];
    let of_trait = (header(), user_trait(), condition, members).prop_map(
        |((params, ty), name, condition, members)| {
            format!("impl{params} {name} for {ty}{condition} {{ {members} }}")
        },
    );
    let of_marker = (select(&["Mark", "!Mark", "!Send"][..]), 0..STRUCTS)
        .prop_map(|(name, n)| format!("impl {name} for S{n} {{}}"));
    let home = select(&[Home::Root, Home::Root, Home::Module, Home::Module, Home::Body][..]);
    (prop_oneof![6 => of_trait, 1 => of_marker], home).prop_map(|(text, home)| Impl { text, home })
}

pub(super) fn program() -> impl Strategy<Value = Program> {
    let supertraits = std::array::from_fn::<_, TRAITS, _>(|_| supertrait());
    let fields = std::array::from_fn::<_, STRUCTS, _>(|_| fields());
    (supertraits, fields, prop::collection::vec(an_impl(), 4..12)).prop_map(
        |(supertraits, fields, impls)| Program {
            supertraits,
            fields,
            impls,
            mark_is_auto: true,
            has_gate: true,
            module: Module::Present,
        },
    )
}

pub(super) fn edit() -> impl Strategy<Value = Edit> {
    let index = any::<Index>;
    let module = [Module::Present, Module::Present, Module::Undeclared, Module::FileMissing];
    prop_oneof![
        6 => (index(), an_impl()).prop_map(|(at, it)| Edit::Add(at, it)),
        6 => index().prop_map(Edit::Remove),
        6 => (index(), an_impl()).prop_map(|(at, it)| Edit::Replace(at, it)),
        2 => (index(), index()).prop_map(|(a, b)| Edit::Swap(a, b)),
        3 => (0..TRAITS, supertrait()).prop_map(|(n, it)| Edit::Supertrait(n, it)),
        5 => (0..STRUCTS, fields()).prop_map(|(n, it)| Edit::Fields(n, it)),
        5 => select(module.to_vec()).prop_map(Edit::Module),
        1 => Just(Edit::ToggleAuto),
        1 => Just(Edit::ToggleGate),
    ]
}

pub(super) fn question() -> impl Strategy<Value = Question> {
    let holds = || (ty(), any_trait()).prop_map(|(ty, name)| format!("{ty}: {name}"));
    let projection = || {
        (ty(), user_trait())
            .prop_map(|(ty, name)| format!("exists<X> {{ <{ty} as {name}>::A = X }}"))
    };
    let generic = (any_trait(), select(&["T", "W<T>"][..]), any_trait())
        .prop_map(|(given, ty, name)| format!("forall<T: {given}> {{ {ty}: {name} }}"));
    let item = (ty(), user_trait(), select(&["A", "f"][..]))
        .prop_map(|(ty, name, item)| format!("<{ty} as {name}>::{item}"));
    prop_oneof![
        8 => holds().prop_map(Question::Solve),
        1 => (holds(), holds()).prop_map(|(a, b)| Question::Solve(format!("{a}, not {{ {b} }}"))),
        2 => generic.prop_map(Question::Solve),
        1 => user_trait().prop_map(|it| Question::Solve(format!("exists<X> {{ W<X>: {it} }}"))),
        2 => projection().prop_map(Question::Solve),
        2 => projection().prop_map(Question::Reveal),
        4 => item.prop_map(Question::Resolve),
        2 => Just(Question::Diagnostics),
    ]
}
