//! Prints terms as Rust. An item is named by the last segment of its path, and by default all type
//! arguments are shown.
//!
//! This file has the [`Printer`], its options, and the naming of variables. `ty` prints types,
//! `goal` prints goals and clauses, and `item` prints impl headers and generic parameters.

mod goal;
mod item;
mod ty;

use std::cell::RefCell;

use base_db::SourceDatabase;
use chalk_ir::{BoundVar, PlaceholderIndex};
use hir_def::signatures::{
    ConstSignature, EnumSignature, FunctionSignature, StructSignature, TraitSignature,
    TypeAliasSignature, UnionSignature,
};
use hir_def::{AdtId, AssocItemId, GenericDefId, TraitId};

use crate::generics::{GenericParamDef, Generics};
use crate::ids::DefId;
use crate::interner::{GenericArg, Ir, VariableKind, VariableKinds};

/// Whether to print lifetimes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lifetimes {
    Hidden,
    Shown,
}

/// What to call the inference variables of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variables {
    /// `_`, as in a diagnostic.
    Blank,
    /// `?0`, `?1` and so on.
    Numbered,
}

/// Given an item and its first generic arguments, returns the default for the next parameter.
type DefaultArgFn<'a> = Box<dyn Fn(GenericDefId, &[GenericArg]) -> Option<GenericArg> + 'a>;

/// Prints terms. It holds the names that a term does not carry itself.
pub struct Printer<'a> {
    db: &'a dyn SourceDatabase,
    lifetimes: Lifetimes,
    variables: Variables,
    placeholders: Vec<(PlaceholderIndex, String)>,
    items: Option<&'a dyn Fn(DefId) -> String>,
    paths: Option<&'a dyn Fn(GenericDefId) -> String>,
    defaults: Option<DefaultArgFn<'a>>,
    /// The names of the variables of each binder around the current subterm, outermost first.
    binders: RefCell<Vec<Vec<String>>>,
}

impl<'a> Printer<'a> {
    pub fn new(db: &'a dyn SourceDatabase) -> Self {
        Printer {
            db,
            lifetimes: Lifetimes::Hidden,
            variables: Variables::Blank,
            placeholders: Vec::new(),
            items: None,
            paths: None,
            defaults: None,
            binders: RefCell::default(),
        }
    }

    #[must_use]
    pub fn lifetimes(self, lifetimes: Lifetimes) -> Self {
        Printer { lifetimes, ..self }
    }

    #[must_use]
    pub fn variables(self, variables: Variables) -> Self {
        Printer { variables, ..self }
    }

    /// Prints the placeholders of an item's generic parameters by their names.
    #[must_use]
    pub fn inside(self, generics: &Generics) -> Self {
        let names = generics.params.iter().enumerate();
        self.placeholders(names.map(|(idx, param)| {
            (PlaceholderIndex { ui: Generics::UNIVERSE, idx }, param_name(param))
        }))
    }

    #[must_use]
    pub fn placeholders(
        mut self,
        names: impl IntoIterator<Item = (PlaceholderIndex, String)>,
    ) -> Self {
        self.placeholders.extend(names);
        self
    }

    /// Sets how to name the impls and associated items that are arguments of Sinopia's own
    /// predicates.
    #[must_use]
    pub fn items(self, names: &'a dyn Fn(DefId) -> String) -> Self {
        Printer { items: Some(names), ..self }
    }

    /// Sets how to name types and traits, in place of the last segment of their path.
    #[must_use]
    pub fn paths(self, paths: &'a dyn Fn(GenericDefId) -> String) -> Self {
        Printer { paths: Some(paths), ..self }
    }

    fn path(&self, def: impl Into<GenericDefId>, name: &str) -> String {
        self.paths.map_or_else(|| name.to_owned(), |path| path(def.into()))
    }

    /// Omits trailing generic arguments that equal their defaults. `default` returns the default of
    /// the parameter that follows the given arguments.
    #[must_use]
    pub fn without_defaults(
        self,
        default: impl Fn(GenericDefId, &[GenericArg]) -> Option<GenericArg> + 'a,
    ) -> Self {
        Printer { defaults: Some(Box::new(default)), ..self }
    }

    fn strip_default_args<'t>(
        &self,
        def: GenericDefId,
        mut args: &'t [GenericArg],
    ) -> &'t [GenericArg] {
        while let (Some(default), Some((last, before))) = (&self.defaults, args.split_last())
            && default(def, before) == Some(*last)
        {
            args = before;
        }
        args
    }

    fn placeholder(&self, index: PlaceholderIndex, kind: &VariableKind) -> String {
        let known = self.placeholders.iter().find(|(other, _)| *other == index);
        known.map_or_else(
            || format!("{}!{}_{}", sigil(kind), index.ui.counter, index.idx),
            |(_, name)| name.clone(),
        )
    }

    fn inference_var(&self, var: chalk_ir::InferenceVar, kind: &VariableKind) -> String {
        match self.variables {
            Variables::Blank => format!("{}_", sigil(kind)),
            Variables::Numbered => format!("{}?{}", sigil(kind), var.index()),
        }
    }

    fn bound_var(&self, var: BoundVar, kind: &VariableKind) -> String {
        let binders = self.binders.borrow();
        let binder = binders.iter().rev().nth(var.debruijn.depth() as usize);
        binder
            .and_then(|it| it.get(var.index).cloned())
            .unwrap_or_else(|| format!("{}_", sigil(kind)))
    }

    /// Runs `print` under a binder of `kinds`. Each variable gets its `preferred` name, with a
    /// number added if that is taken. Returns the names to show for the binder, and the result of
    /// `print`.
    fn under_binder<R>(
        &self,
        kinds: &[VariableKind],
        preferred: &[String],
        print: impl FnOnce() -> R,
    ) -> (Vec<String>, R) {
        let mut names: Vec<String> = Vec::new();
        for (n, kind) in kinds.iter().enumerate() {
            let binders = self.binders.borrow();
            let outer =
                binders.iter().flatten().chain(self.placeholders.iter().map(|(_, name)| name));
            let is_free = |name: &String| !outer.clone().chain(&names).any(|it| it == name);
            let stem = preferred.get(n).filter(|it| !it.ends_with('_') && !it.contains(' '));
            let name = match (stem, kind) {
                (Some(stem), _) => numbered_names(stem).find(is_free),
                (None, VariableKind::Lifetime) => {
                    ('a'..='z').map(|it| format!("'{it}")).chain(numbered_names("'a")).find(is_free)
                }
                (None, VariableKind::Ty(_)) => numbered_names("X").find(is_free),
                (None, VariableKind::Const(_)) => numbered_names("N").find(is_free),
            };
            names.extend(name);
        }
        self.binders.borrow_mut().push(names);
        let result = print();
        let mut names = self.binders.borrow_mut().pop().unwrap_or_default();
        names.retain(|it| self.lifetimes == Lifetimes::Shown || !it.starts_with('\''));
        (names, result)
    }

    /// Runs `print` under a binder, and prefixes the result with `for<..>` if there are variables
    /// to show.
    fn higher_ranked(&self, kinds: &VariableKinds, print: impl FnOnce() -> String) -> String {
        match self.under_binder(kinds.as_slice(Ir), &[], print) {
            (names, text) if names.is_empty() => text,
            (names, text) => format!("for<{}> {text}", names.join(", ")),
        }
    }
}

/// `stem`, `stem1`, `stem2` and so on.
fn numbered_names(stem: &str) -> impl Iterator<Item = String> {
    std::iter::once(stem.to_owned()).chain((1..).map(move |n| format!("{stem}{n}")))
}

fn sigil(kind: &VariableKind) -> &'static str {
    if *kind == VariableKind::Lifetime { "'" } else { "" }
}

pub fn param_name(param: &GenericParamDef) -> String {
    match &param.name {
        Some(name) => name.as_str().to_owned(),
        None if param.is_lifetime() => "'_".to_owned(),
        None => "impl Trait".to_owned(),
    }
}

pub fn trait_name(db: &dyn SourceDatabase, id: TraitId) -> &str {
    TraitSignature::of(db, id).name.as_str()
}

pub fn adt_name(db: &dyn SourceDatabase, id: AdtId) -> &str {
    match id {
        AdtId::StructId(id) => StructSignature::of(db, id).name.as_str(),
        AdtId::EnumId(id) => EnumSignature::of(db, id).name.as_str(),
        AdtId::UnionId(id) => UnionSignature::of(db, id).name.as_str(),
    }
}

pub fn item_name(db: &dyn SourceDatabase, id: AssocItemId) -> &str {
    match id {
        AssocItemId::FunctionId(id) => FunctionSignature::of(db, id).name.as_str(),
        AssocItemId::TypeAliasId(id) => TypeAliasSignature::of(db, id).name.as_str(),
        AssocItemId::ConstId(id) => {
            ConstSignature::of(db, id).name.as_ref().map_or("_", |it| it.as_str())
        }
    }
}
