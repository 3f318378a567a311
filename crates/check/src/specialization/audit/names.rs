//! The types and traits that a user can name, and their paths.

use std::collections::VecDeque;

use base_db::Crate;
use hir_def::attrs::AttrFlags;
use hir_def::nameres::crate_def_map;
use hir_def::visibility::Visibility;
use hir_def::{AttrDefId, GenericDefId, HasModule, ModuleDefId};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::Lifetimes;
use sinopia_ir::{DefId, GenericArg, Ir, Substitution, TraitRef, Ty, TyKind, term};
use sinopia_lower::{locate, param_default, visible_crates};
use sinopia_source::{CrateRole, Db, crate_role};
use syntax::{AstNode, ast};

use super::witness::SHORT_LIFETIME;

/// The types and traits that `krate` exports, each with its shortest path. Those that it hides from
/// its documentation are left out.
#[salsa::tracked(returns(ref))]
pub fn exported_paths(db: &dyn Db, krate: Crate) -> FxHashMap<GenericDefId, String> {
    let root = crate_def_map(db, krate).root_module_id();
    let is_documented =
        |it: AttrDefId| !AttrFlags::query(db, it).contains(AttrFlags::IS_DOC_HIDDEN);
    let (mut paths, mut seen) = (FxHashMap::default(), FxHashSet::from_iter([root]));
    let mut queue = VecDeque::from([(root, locate::crate_name(db, krate).to_owned())]);
    while let Some((module, prefix)) = queue.pop_front() {
        let entries = module.def_map(db)[module].scope.types();
        let public = entries.filter(|(_, item)| item.vis == Visibility::Public);
        for (name, item) in public.sorted_by_key(|(name, _)| name.as_str()) {
            let path = || format!("{prefix}::{}", name.as_str());
            match item.def {
                ModuleDefId::ModuleId(id) if is_documented(id.into()) && seen.insert(id) => {
                    queue.push_back((id, path()))
                }
                ModuleDefId::AdtId(id) if is_documented(id.into()) => {
                    _ = paths.entry(id.into()).or_insert_with(path)
                }
                ModuleDefId::TraitId(id) if is_documented(id.into()) => {
                    _ = paths.entry(id.into()).or_insert_with(path)
                }
                _ => {}
            }
        }
    }
    paths
}

/// The path of `def` from the root of its crate, through the modules and the bodies that it is
/// declared in.
pub fn declared_path(db: &dyn Db, def: GenericDefId) -> String {
    let mut segments = vec![locate::name(db, def).to_owned()];
    for module in std::iter::successors(Some(def.module(db)), |it| it.containing_module(db)) {
        match module.name(db) {
            Some(name) => segments.push(name.as_str().to_owned()),
            None if module.is_block_module(db) => {
                let block = module.def_map(db)[module].definition_source(db).value.node();
                let item = block.ancestors().find(|it| ast::Item::can_cast(it.kind()));
                let name = item.and_then(|it| it.children().find_map(ast::Name::cast));
                segments.extend(name.map(|it| it.text().to_string()));
            }
            None => {}
        }
    }
    segments.iter().rev().join("::")
}

/// What the author of one crate can name: every item of a checked crate, and what the other crates
/// export. The standard library's private and unstable items never count, even if it is checked.
#[derive(Clone, Copy)]
pub struct Names<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) krate: Crate,
    /// The items in these types count too.
    given: Substitution,
}

impl<'db> Names<'db> {
    pub fn new(db: &'db dyn Db, krate: Crate) -> Self {
        Names { db, krate, given: Substitution::empty(Ir) }
    }

    /// Also admits the items that `header` names. A dependency may specialize on a private wrapper
    /// of its own, and a user's type inside that wrapper is still a witness.
    pub(super) fn with_items_of(self, header: Substitution) -> Self {
        Names { given: header, ..self }
    }

    fn is_given(self, def: GenericDefId) -> bool {
        let mut found = false;
        term::for_each_type(self.given, |ty| {
            found |= items_at(ty).is_some_and(|it| it.contains(&def));
            !found
        });
        found && !def.krate(self.db).data(self.db).origin.is_lang()
    }

    fn is_own(self, def: GenericDefId) -> bool {
        let krate = def.krate(self.db);
        crate_role(self.db, krate) == CrateRole::Checked && !krate.data(self.db).origin.is_lang()
    }

    /// The path by which some crate exports `def`. A crate comes before its dependencies, so that
    /// the answer is `std::vec::Vec` and not `alloc::vec::Vec`.
    fn exported_path(self, def: GenericDefId) -> Option<&'db String> {
        let (db, home) = (self.db, def.krate(self.db));
        let is_lang = |it: Crate| it.data(db).origin.is_lang();
        let crates = visible_crates(db, self.krate).iter().rev().copied();
        let mut facades = crates.filter(|it| {
            is_lang(*it) == is_lang(home)
                && (is_lang(*it) || !self.is_checked(*it))
                && visible_crates(db, *it).contains(&home)
        });
        facades.find_map(|it| exported_paths(db, it).get(&def))
    }

    fn is_checked(self, krate: Crate) -> bool {
        crate_role(self.db, krate) == CrateRole::Checked
    }

    fn path(self, def: GenericDefId) -> String {
        let home = def.krate(self.db);
        match self.exported_path(def) {
            Some(path) => path.clone(),
            None if home == self.krate => declared_path(self.db, def),
            None => exported_paths(self.db, home).get(&def).cloned().unwrap_or_else(|| {
                format!("{}::{}", locate::crate_name(self.db, home), declared_path(self.db, def))
            }),
        }
    }

    fn has_path(self, def: GenericDefId) -> bool {
        self.is_own(def) || self.exported_path(def).is_some() || self.is_given(def)
    }

    /// Whether each item in `args` has a path.
    pub(super) fn has_paths(self, args: Substitution) -> bool {
        let mut has_all = !term::has(&args, TypeFlags::ERRORS);
        term::for_each_type(args, |ty| {
            has_all &= items_at(ty).is_some_and(|it| it.into_iter().all(|it| self.has_path(it)));
            has_all
        });
        has_all
    }

    /// Whether `args` can be written without an unstable item. An argument that equals its default,
    /// such as a collection's allocator, need not be written.
    pub(super) fn is_stable(self, args: Substitution) -> bool {
        let db = self.db;
        let is_stable = |def: GenericDefId| {
            let id: AttrDefId = match def {
                GenericDefId::AdtId(id) => id.into(),
                GenericDefId::TraitId(id) => id.into(),
                _ => return true,
            };
            self.is_own(def) || !AttrFlags::query(db, id).contains(AttrFlags::IS_UNSTABLE)
        };
        let mut all = true;
        term::for_each_type(args, |ty| {
            all &= *ty.kind(Ir) != TyKind::Never;
            all &= items_at(ty).into_iter().flatten().all(is_stable);
            let TyKind::Adt(id, args) = ty.kind(Ir) else { return all };
            let mut written = args.as_slice(Ir);
            while let Some((last, before)) = written.split_last()
                && default_after(db, id.0.into(), before) == Some(*last)
            {
                written = before;
            }
            all &= self.is_stable(term::list(written));
            false
        });
        all
    }

    /// The `Self` type of a witness's `trait_ref`, and the trait with its other arguments. Each
    /// item is written as a path.
    pub fn print(self, trait_ref: &TraitRef) -> (String, String) {
        let path = |def| self.path(def);
        let printer = locate::printer(self.db).lifetimes(Lifetimes::Shown).paths(&path);
        let printer = printer.placeholders([(SHORT_LIFETIME, "'a".to_owned())]);
        (printer.ty(&trait_ref.self_type_parameter(Ir)), printer.trait_path(trait_ref))
    }
}

/// The default of the parameter of `def` that follows the arguments `before`.
pub(super) fn default_after(
    db: &dyn Db,
    def: GenericDefId,
    before: &[GenericArg],
) -> Option<GenericArg> {
    Some(param_default(db, def, before.len()).as_ref()?.as_ref()?.instantiate(before))
}

/// The items that `ty` names itself, apart from those in its arguments. `None` if such a type
/// cannot be written at all.
fn items_at(ty: &Ty) -> Option<Vec<GenericDefId>> {
    match ty.kind(Ir) {
        TyKind::Adt(id, _) => Some(vec![id.0.into()]),
        TyKind::Dyn(object) => {
            let bounds = object.bounds.skip_binders().iter(Ir);
            let traits = bounds.filter_map(|bound| match bound.trait_id()?.0 {
                DefId::Trait(id) => Some(id.into()),
                _ => None,
            });
            Some(traits.collect())
        }
        TyKind::FnDef(..)
        | TyKind::Closure(..)
        | TyKind::Coroutine(..)
        | TyKind::OpaqueType(..)
        | TyKind::Foreign(_) => None,
        _ => Some(Vec::new()),
    }
}
