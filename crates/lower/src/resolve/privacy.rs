//! Paths through private items. Sinopia does not check privacy, so such a path resolves as if the
//! items were public.

use hir_def::ModuleDefId;
use hir_def::per_ns::PerNs;
use hir_def::resolver::{Resolver, TypeNs};
use hir_expand::mod_path::ModPath;
use sinopia_source::Db;

/// Follows `path` through its modules. Returns what it reaches, and the number of segments used.
pub(crate) fn resolve_ignoring_privacy(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    path: &ModPath,
) -> Option<(PerNs, usize)> {
    let segments = path.segments();
    let start =
        ModPath::from_segments(path.kind, segments.first().filter(|_| segments.len() > 1).cloned());
    let (mut found, mut used) =
        (resolver.resolve_module_path_in_items(db, &start), start.len().min(1));
    while let (Some(ModuleDefId::ModuleId(module)), Some(name)) =
        (found.take_types(), segments.get(used))
    {
        (found, used) = (module.def_map(db)[module].scope.get(name), used + 1);
    }
    (segments.len() > 1 && used > 1 && !found.is_none()).then_some((found, used))
}

/// Like [`resolve_ignoring_privacy`], for an ADT, a trait or a type alias.
pub(crate) fn resolve_type_ignoring_privacy(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    path: &ModPath,
) -> Option<(TypeNs, usize)> {
    let (found, used) = resolve_ignoring_privacy(db, resolver, path)?;
    let resolution = match found.take_types()? {
        ModuleDefId::AdtId(id) => TypeNs::AdtId(id),
        ModuleDefId::TraitId(id) => TypeNs::TraitId(id),
        ModuleDefId::TypeAliasId(id) => TypeNs::TypeAliasId(id),
        _ => return None,
    };
    Some((resolution, used))
}
