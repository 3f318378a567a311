//! Extracts the parts of a crate's public API that concern defaults.
//!
//! The two versions of a crate are in different databases, so items are identified by text, and not
//! by id.

use std::collections::VecDeque;

use base_db::Crate;
use chalk_ir::PlaceholderIndex;
use hir_def::hir::generics::{GenericParams, TypeParamProvenance};
use hir_def::nameres::crate_def_map;
use hir_def::signatures::VariantFields;
use hir_def::type_ref::TypeRef;
use hir_def::visibility::Visibility;
use hir_def::{AssocItemId, GenericDefId, HasModule, ImplId, ModuleDefId};
use itertools::Itertools;
use sinopia_check::Site;
use sinopia_ir::print::{Printer, param_name};
use sinopia_ir::{
    AssocKind, Defaultness, Generics, Impl, Ir, Owner, ParamOrigin, Substitution, TyKind, term,
};
use sinopia_lower::{
    Elision, alias_ty, assoc_items, const_ty, elision, field_types, fn_sig, generics, impl_data,
    impl_self_ty, items, locate, param_default, variants,
};
use sinopia_source::Db;

use crate::data::Place;

/// A public item, or an impl.
pub(super) struct Declaration {
    /// The path or the impl header, as messages show it.
    pub(super) title: String,
    /// The texts that identify the declaration across versions. The first, its primary key, is the
    /// declaration as written. For an impl, each further key replaces one more trailing parameter
    /// with its default.
    pub(super) keys: Vec<String>,
    pub(super) params: Vec<ParamInfo>,
    pub(super) assoc_items: Vec<AssocItemInfo>,
    pub(super) is_trait: bool,
    pub(super) place: Place,
}

/// A type or const parameter of a [`Declaration`].
pub(super) struct ParamInfo {
    pub(super) name: String,
    pub(super) place: Place,
    pub(super) default: Option<PrintedArg>,
    /// If the default is elided, the parameter that it is copied from: the key of that parameter's
    /// item, and its index there. The key is `None` for an item of another crate.
    pub(super) elided_from: Option<(Option<String>, usize)>,
    /// Whether the parameter appears in a signature, an impl header or a public field.
    pub(super) is_exposed: bool,
}

/// An associated item of a [`Declaration`].
pub(super) struct AssocItemInfo {
    pub(super) name: String,
    pub(super) place: Place,
    pub(super) is_type: bool,
    pub(super) defaultness: Defaultness,
    /// The value of an associated type, if it has one.
    pub(super) value: Option<PrintedArg>,
    /// The names of the items that can only be overridden together, including this one.
    pub(super) atomic_unit: Vec<String>,
}

/// A type or a const, printed in two ways.
pub(super) struct PrintedArg {
    /// The text for messages.
    pub(super) shown: String,
    /// The text to compare. Parameters are numbered, so renaming one does not change it.
    pub(super) key: String,
}

struct Surface<'db> {
    db: &'db dyn Db,
    krate: Crate,
    /// Each public item with its shortest path.
    paths: Vec<(GenericDefId, String)>,
}

/// The public items and the impls of `krate`.
pub(super) fn declarations(db: &dyn Db, krate: Crate) -> Vec<Declaration> {
    let surface = Surface { db, krate, paths: public_paths(db, krate) };
    let mut all = Vec::new();
    for (def, path) in &surface.paths {
        all.push(surface.declaration(*def, path.clone(), vec![path.clone()]));
        if let GenericDefId::TraitId(id) = *def {
            for member in &assoc_items(db, Owner::Trait(id)).list {
                let path = format!("{path}::{}", member.name.as_str());
                all.push(surface.declaration(member.id.into(), path.clone(), vec![path]));
            }
        }
    }
    for &def in items(db, krate) {
        if let GenericDefId::ImplId(id) = def {
            surface.add_impl(id, &mut all);
        }
    }
    all
}

/// Each public item with its shortest path, found by a breadth-first search from the crate root.
fn public_paths(db: &dyn Db, krate: Crate) -> Vec<(GenericDefId, String)> {
    let root = crate_def_map(db, krate).root_module_id();
    let (mut paths, mut seen, mut queue) =
        (Vec::new(), vec![root], VecDeque::from([(root, String::new())]));
    while let Some((module, prefix)) = queue.pop_front() {
        let entries =
            module.def_map(db)[module].scope.entries().sorted_by_key(|(name, _)| name.as_str());
        for (name, item) in entries.flat_map(|(name, per_ns)| {
            [per_ns.types.map(|it| (it.def, it.vis)), per_ns.values.map(|it| (it.def, it.vis))]
                .into_iter()
                .flatten()
                .map(move |it| (name, it))
        }) {
            let path = format!("{prefix}{}", name.as_str());
            let def: GenericDefId = match item {
                (ModuleDefId::ModuleId(id), Visibility::Public)
                    if id.krate(db) == krate && !seen.contains(&id) =>
                {
                    seen.push(id);
                    queue.push_back((id, path + "::"));
                    continue;
                }
                (ModuleDefId::AdtId(id), Visibility::Public) => id.into(),
                (ModuleDefId::TraitId(id), Visibility::Public) => id.into(),
                (ModuleDefId::FunctionId(id), Visibility::Public) => id.into(),
                (ModuleDefId::TypeAliasId(id), Visibility::Public) => id.into(),
                _ => continue,
            };
            paths.extend((def.krate(db) == krate).then_some((def, path)));
        }
    }
    paths.into_iter().unique_by(|(def, _)| *def).collect()
}

impl Surface<'_> {
    fn path(&self, def: GenericDefId) -> Option<&String> {
        self.paths.iter().find(|(it, _)| *it == def).map(|(_, it)| it)
    }

    /// The indices of the type and const parameters that `def` declares in its `<..>`.
    fn own_params(&self, def: GenericDefId) -> Vec<usize> {
        let (generics, declared) = (generics(self.db, def), GenericParams::of(self.db, def));
        let is_listed = |n: &usize| {
            let id = generics.params[*n].type_or_const();
            id.is_some_and(|param| {
                declared[param.local_id]
                    .type_param()
                    .is_none_or(|it| it.provenance == TypeParamProvenance::TypeParamList)
            })
        };
        (generics.parent_count..generics.params.len()).filter(is_listed).collect()
    }

    /// A printer that names each parameter by its index: `$0` for a parameter of `def`, and `#0`
    /// for a parameter of its parent.
    fn numbering_printer(&self, def: GenericDefId) -> Printer<'_> {
        let lists = sinopia_lower::parent_of(self.db, def)
            .map(|it| ("#", it))
            .into_iter()
            .chain([("$", def)]);
        let names = lists.flat_map(|(sigil, def)| {
            self.own_params(def).into_iter().enumerate().map(move |(n, idx)| {
                (PlaceholderIndex { ui: Generics::UNIVERSE, idx }, format!("{sigil}{n}"))
            })
        });
        locate::printer(self.db).placeholders(names.collect::<Vec<_>>())
    }

    fn print_arg(&self, def: GenericDefId, arg: sinopia_ir::GenericArg) -> PrintedArg {
        PrintedArg {
            shown: locate::printer_in(self.db, def).arg(&arg),
            key: self.numbering_printer(def).arg(&arg),
        }
    }

    fn declaration(&self, def: GenericDefId, title: String, keys: Vec<String>) -> Declaration {
        let db = self.db;
        let owner = match def {
            GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
            GenericDefId::ImplId(id) => {
                impl_data(db, Impl::Written(id)).as_ref().map(|_| Owner::Impl(Impl::Written(id)))
            }
            _ => None,
        };
        let assoc_items = owner.map(|it| assoc_items(db, it)).into_iter().flat_map(|all| {
            all.list.iter().map(|item| AssocItemInfo {
                name: item.name.as_str().to_owned(),
                place: Place::of(db, locate::name_span(db, item.id.into())),
                is_type: item.kind() == AssocKind::Type,
                defaultness: item.defaultness,
                value: match item.id {
                    AssocItemId::TypeAliasId(id) if item.is_defined() => alias_ty(db, id)
                        .as_ref()
                        .map(|it| self.print_arg(id.into(), term::arg(*it.instantiate_identity()))),
                    _ => None,
                },
                atomic_unit: all.atomic_unit(item).map(|it| it.name.as_str().to_owned()).collect(),
            })
        });
        let exposed = self.exposed_params(def);
        Declaration {
            title,
            keys,
            params: self
                .own_params(def)
                .into_iter()
                .map(|it| self.param(def, it, exposed.contains(&it)))
                .collect(),
            assoc_items: assoc_items.collect(),
            is_trait: matches!(def, GenericDefId::TraitId(_)),
            place: Place::of(db, locate::header_span(db, def)),
        }
    }

    fn param(&self, def: GenericDefId, index: usize, is_exposed: bool) -> ParamInfo {
        let db = self.db;
        let (param, (declared, store)) =
            (&generics(db, def).params[index], GenericParams::with_store(db, def));
        let written =
            param.type_or_const().and_then(|it| declared[it.local_id].type_param()?.default);
        let elided_from = match written
            .filter(|it| store[*it] == TypeRef::Placeholder)
            .map(|_| elision(db, def, index))
        {
            Some(Elision::Unique(origin)) => self
                .own_params(origin.def)
                .iter()
                .position(|n| *n == origin.index)
                .map(|n| (self.path(origin.def).cloned(), n)),
            _ => None,
        };
        let site = if let ParamOrigin::Declared(id) = param.origin {
            Site::Param(id)
        } else {
            Site::Header(def)
        };
        ParamInfo {
            name: param_name(param),
            place: Place::of(db, site.span(db)),
            default: param_default(db, def, index)
                .iter()
                .flatten()
                .next()
                .map(|it| self.print_arg(def, *it.instantiate_identity())),
            elided_from,
            is_exposed,
        }
    }

    /// The indices of the parameters that appear in a signature, an impl header or a public field,
    /// where they can be unified with a downstream crate's types.
    fn exposed_params(&self, def: GenericDefId) -> Vec<usize> {
        let db = self.db;
        match def {
            GenericDefId::FunctionId(id) => {
                // An `impl Trait` type takes every parameter as an argument, whether or not its
                // bounds use it. So ignore those arguments, and look at the bounds.
                let signature = fn_sig(db, id).instantiate_identity();
                let opaque = term::opaque_types(signature.output, id);
                let bounds = opaque
                    .iter()
                    .flat_map(|(_, at)| sinopia_lower::opaque_bounds(db, id, *at))
                    .map(|it| *it.clause.instantiate_identity());
                let is_opaque = |ty: &sinopia_ir::Ty| {
                    matches!(ty.kind(Ir), TyKind::OpaqueType(..)).then(term::unit)
                };
                let (signature, bounds) = (signature.clone(), bounds.collect::<Vec<_>>());
                let types = sinopia_engine::terms::TypeFlags::TYPES;
                [
                    term::params_in(sinopia_engine::terms::replace_types(
                        Ir, signature, types, is_opaque,
                    )),
                    term::params_in(sinopia_engine::terms::replace_types(
                        Ir, bounds, types, is_opaque,
                    )),
                ]
                .concat()
            }
            GenericDefId::AdtId(id) => {
                let fields = variants(db, id).into_iter().flat_map(|variant| {
                    field_types(db, variant)
                        .iter()
                        .zip(VariantFields::field_visibilities(db, variant).values())
                });
                fields
                    .filter(|(_, it)| **it == Visibility::Public)
                    .flat_map(|(it, _)| term::params_in(*it.instantiate_identity()))
                    .collect()
            }
            GenericDefId::TraitId(id) => assoc_items(db, Owner::Trait(id))
                .list
                .iter()
                .flat_map(|it| self.exposed_params(it.id.into()))
                .collect(),
            GenericDefId::ConstId(id) => term::params_in(*const_ty(db, id).instantiate_identity()),
            GenericDefId::ImplId(_) => self.own_params(def),
            GenericDefId::TypeAliasId(_) | GenericDefId::StaticId(_) => Vec::new(),
        }
    }

    /// Whether `args` mentions no private type of this crate.
    fn is_nameable(&self, args: Substitution) -> bool {
        let mut all_public = true;
        term::for_each_type(args, |ty| {
            if let TyKind::Adt(id, _) = ty.kind(Ir) {
                all_public &= id.0.krate(self.db) != self.krate || self.path(id.0.into()).is_some();
            }
            true
        });
        all_public
    }

    fn add_impl(&self, id: ImplId, all: &mut Vec<Declaration>) {
        let (db, def) = (self.db, GenericDefId::from(id));
        if let Some(data) = impl_data(db, Impl::Written(id)) {
            let is_public =
                data.trait_id.krate(db) != self.krate || self.path(data.trait_id.into()).is_some();
            if is_public && self.is_nameable(data.trait_ref.instantiate_identity().substitution) {
                all.push(self.declaration(
                    def,
                    locate::impl_text(db, Impl::Written(id)),
                    self.impl_keys(def, data),
                ));
            }
            return;
        }
        // Inherent impls can be split and merged without changing the API, so an impl is identified
        // by each public item in it.
        let Some(self_ty) = impl_self_ty(db, id).as_ref().map(|it| *it.instantiate_identity())
        else {
            return;
        };
        let TyKind::Adt(adt, _) = self_ty.kind(Ir) else { return };
        let Some(path) = self.path(adt.0.into()) else { return };
        for member in assoc_items(db, Owner::Impl(Impl::Written(id)))
            .list
            .iter()
            .filter(|it| it.id.assoc_visibility(db) == Visibility::Public)
        {
            let path = format!("{path}::{}", member.name.as_str());
            let title = format!("impl {}", locate::printer_in(db, def).ty(&self_ty));
            all.push(self.declaration(def, title, vec![format!("impl of {path}")]));
            all.push(self.declaration(member.id.into(), path.clone(), vec![path]));
        }
    }

    /// The [keys](Declaration::keys) of a trait impl.
    fn impl_keys(&self, def: GenericDefId, data: &sinopia_ir::ImplData) -> Vec<String> {
        let printer = self.numbering_printer(def);
        let key = |args: &[sinopia_ir::GenericArg]| {
            let clauses = data
                .where_clauses
                .instantiate(args)
                .into_iter()
                .filter(|it| !term::params_in(*it).is_empty());
            let clauses =
                clauses.map(|it| printer.quantified_where_clause(&it)).sorted().dedup().join(", ");
            format!("{} where {clauses}", printer.trait_ref(&data.trait_ref.instantiate(args)))
        };
        let mut args = generics(self.db, def).identity_args().as_slice(Ir).to_vec();
        let mut keys = vec![key(&args)];
        for index in self.own_params(def).into_iter().rev() {
            let Some(Some(default)) = param_default(self.db, def, index) else { break };
            let mut step = generics(self.db, def).identity_args().as_slice(Ir).to_vec();
            step[index] = *default.instantiate_identity();
            args = sinopia_ir::EarlyBinder::new(args).instantiate(&step);
            keys.push(key(&args));
        }
        keys
    }
}
