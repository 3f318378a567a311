//! Corrects the front end's resolution of a type that shadows a glob import.
//!
//! If a module declares `Lock` or imports it by name, that shadows the `Lock` of `use other::*`.
//! But the front end may resolve the glob first. A module that imports `Lock` from there before the
//! shadowing one arrives then keeps the wrong type.

use base_db::Crate;
use hir_def::item_scope::ImportOrExternCrate;
use hir_def::nameres::crate_def_map;
use hir_def::resolver::{HasResolver, Resolver, TypeNs};
use hir_def::src::use_tree_to_ast;
use hir_def::{GenericDefId, Lookup, ModuleDefId, ModuleId};
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::Name;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_source::Db;
use span::Edition;
use syntax::{AstNode, ast};

use crate::def::{self, item_scope};

/// How many imports to follow. A limit is needed because imports may form a cycle.
const MAX_IMPORT_CHAIN: usize = 32;

/// The segments of an import, including those of the enclosing trees: `a::b` for the `b` in
/// `use a::{b, c}`.
pub fn import_path(tree: &ast::UseTree) -> Vec<String> {
    let trees = tree.syntax().ancestors().filter_map(ast::UseTree::cast);
    let paths: Vec<_> = trees.filter_map(|it| it.path()).collect();
    let segments = paths.iter().rev().flat_map(|it| it.segments());
    segments.map(|it| it.name_ref().map_or_else(|| it.to_string(), |it| it.to_string())).collect()
}

/// What the first `used` segments of `path` really refer to, given that the front end resolved them
/// to `found`.
pub(crate) fn unshadowed(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    path: &ModPath,
    used: usize,
    found: TypeNs,
) -> TypeNs {
    let (def, item) = match found {
        TypeNs::AdtId(id) => (ModuleDefId::from(id), id.into()),
        TypeNs::TypeAliasId(id) => (id.into(), id.into()),
        _ => return found,
    };
    if !maybe_shadowed_types(db, resolver.krate()).contains(&item) {
        return found;
    }
    let path = ModPath::from_segments(path.kind, path.segments()[..used].iter().cloned());
    let start = binding_location(db, resolver, &path)
        .filter(|(module, name)| item_scope(db, *module).get(name).take_types() == Some(def));
    let chain =
        std::iter::successors(start, |(module, name)| import_source(db, *module, name.clone()));
    match chain
        .take(MAX_IMPORT_CHAIN)
        .last()
        .and_then(|(module, name)| item_scope(db, module).get(&name).take_types())
    {
        Some(ModuleDefId::AdtId(id)) => TypeNs::AdtId(id),
        Some(ModuleDefId::TypeAliasId(id)) => TypeNs::TypeAliasId(id),
        _ => found,
    }
}

/// The imported types that share their name with another type, in `krate` or a dependency. Only
/// these can be shadowed.
#[salsa::tracked(returns(ref))]
fn maybe_shadowed_types(db: &dyn Db, krate: Crate) -> FxHashSet<GenericDefId> {
    if krate.data(db).origin.is_lang() {
        return FxHashSet::default();
    }
    let entries = || crate_def_map(db, krate).modules().flat_map(|(_, it)| it.scope.types());
    let imported =
        entries().filter_map(|(name, entry)| match entry.import.and(Some(entry.def))? {
            ModuleDefId::AdtId(id) => Some((name.as_str(), entry.def, GenericDefId::from(id))),
            ModuleDefId::TypeAliasId(id) => Some((name.as_str(), entry.def, id.into())),
            _ => None,
        });
    let named = imported
        .flat_map(|(name, def, item)| [name, def::name(db, item)].map(|it| (it, (def, item))));
    let by_name = named.unique().into_group_map();
    let namesakes = entries().filter_map(|(name, it)| Some((it.def, by_name.get(name.as_str())?)));
    let own = namesakes
        .flat_map(|(namesake, all)| all.iter().filter(move |(def, _)| *def != namesake))
        .map(|(_, it)| *it);
    let dependencies =
        krate.data(db).dependencies.iter().filter(|it| !it.crate_id.data(db).is_proc_macro);
    let inherited = dependencies.flat_map(|it| maybe_shadowed_types(db, it.crate_id)).copied();
    own.chain(inherited).collect()
}

/// The module whose scope has the last segment of `path`, and that segment.
fn binding_location(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    path: &ModPath,
) -> Option<(ModuleId, Name)> {
    let mut prefix = path.clone();
    let name = prefix.pop_segment()?;
    let module = if path.is_ident() {
        let outer = |module: &ModuleId| {
            module.def_map(db).containing_module(*module).filter(|_| module.is_block_module(db))
        };
        std::iter::successors(Some(resolver.module()), outer)
            .find(|it| item_scope(db, *it).get(&name).types.is_some())?
    } else {
        resolve_module(db, resolver, &prefix)?
    };
    Some((module, name))
}

fn resolve_module(db: &dyn Db, resolver: &Resolver<'_>, path: &ModPath) -> Option<ModuleId> {
    match resolver.resolve_module_path_in_items(db, path).take_types()? {
        ModuleDefId::ModuleId(id) => Some(id),
        _ => None,
    }
}

/// The module from which `module` imports the type `name`, and the type's name there.
#[salsa::tracked(returns(clone))]
fn import_source(db: &dyn Db, module: ModuleId, name: Name) -> Option<(ModuleId, Name)> {
    let (item, index, is_glob) = match item_scope(db, module).get(&name).types?.import? {
        ImportOrExternCrate::Glob(glob) => (glob.use_, glob.idx, true),
        ImportOrExternCrate::Import(import) => (import.use_, import.idx, false),
        ImportOrExternCrate::ExternCrate(_) => return None,
    };
    let words = import_path(&use_tree_to_ast(db, item.lookup(db).id, index));
    let is_keyword = |it: &&String| ["crate", "self", "super"].contains(&it.as_str());
    let kind = match words.first()?.as_str() {
        "crate" => PathKind::Crate,
        "self" | "super" => {
            PathKind::Super(words.iter().filter(|it| *it == "super").count().try_into().ok()?)
        }
        _ if module.def_map(db).edition() == Edition::Edition2015 => PathKind::Abs,
        _ => PathKind::Plain,
    };
    let path = ModPath::from_segments(
        kind,
        words.iter().filter(|it| !is_keyword(it)).map(|it| Name::new_root(it)),
    );
    let resolver = module.resolver(db);
    let (module, name) = match is_glob {
        true => (resolve_module(db, &resolver, &path)?, name),
        false => binding_location(db, &resolver, &path)?,
    };
    item_scope(db, module).get(&name).types.map(|_| (module, name))
}
