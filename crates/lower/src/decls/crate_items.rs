//! The modules, items and bodies of a crate, including those declared inside bodies.

use base_db::Crate;
use hir_def::expr_store::{Body, ExpressionStore};
use hir_def::nameres::crate_def_map;
use hir_def::{
    AdtId, AssocItemId, DefWithBodyId, GenericDefId, HasModule, ModuleDefId, ModuleId, VariantId,
};
use hir_expand::MacroCallId;
use itertools::{Itertools, chain};
use sinopia_ir::{Impl, Owner};
use sinopia_source::{CrateRole, Db, crate_role, has_descendant, is_extended};
use syntax::{AstNode, SyntaxKind, ast};

use super::{assoc_items, variants};
use crate::def::{self, item_scope};
use crate::macros::is_call_cfg_disabled;

/// `krate` and its transitive dependencies, dependencies first. Leaves out proc-macro dependencies,
/// which export no types or impls.
#[salsa::tracked(returns(ref))]
pub fn visible_crates(db: &dyn Db, krate: Crate) -> Vec<Crate> {
    let direct = krate.data(db).dependencies.iter().map(|it| it.crate_id);
    let all = direct.filter(|it| !it.data(db).is_proc_macro).flat_map(|it| visible_crates(db, it));
    all.copied().chain([krate]).unique().collect()
}

/// The modules of `krate`, and the blocks that declare items.
///
/// An impl inside a body applies everywhere, but finding it means having the front end lower the
/// body, which is slow. So which bodies are searched depends on the crate. In a crate that is
/// checked or may have to be translated, it is every body that could declare an item. In any other
/// dependency, it is those in which an item is written out. In the standard library it is only
/// `const _`, because the impls in the other bodies there are for local types and traits, and can
/// be found from those: see [`unlisted_block`].
#[salsa::tracked(returns(ref))]
pub fn modules(db: &dyn Db, krate: Crate) -> Vec<ModuleId> {
    let mut modules: Vec<_> = crate_def_map(db, krate).modules().map(|(id, _)| id).collect();
    let mut next = 0;
    while let Some(&module) = modules.get(next) {
        next += 1;
        modules.extend(blocks_in(db, module));
    }
    modules
}

/// The block that declares `item`, if [`modules`] leaves that block out.
pub(crate) fn unlisted_block(db: &dyn Db, item: impl HasModule) -> Option<ModuleId> {
    let module = item.module(db);
    let krate = module.krate(db);
    let is_unlisted = module.block(db).is_some()
        && crate_role(db, krate) == CrateRole::Std
        && !modules(db, krate).contains(&module);
    is_unlisted.then_some(module)
}

/// The item-declaring blocks inside the items of `module`, and the modules inside those blocks.
#[salsa::tracked(returns(deref))]
pub fn blocks_in(db: &dyn Db, module: ModuleId) -> Vec<ModuleId> {
    if crate_role(db, module.krate(db)) == CrateRole::Std {
        return item_scope(db, module)
            .unnamed_consts()
            .flat_map(|it| blocks_in_body(db, it.into()))
            .collect();
    }
    let bodies = module_items(db, module).filter_map(|it| body_of(db, it));
    let adts = item_scope(db, module).declarations().filter_map(|def| match def {
        ModuleDefId::AdtId(id) => Some(id),
        _ => None,
    });
    let is_thorough = is_searched_thoroughly(db, module.krate(db));
    let signatures = is_thorough.then(|| module_items(db, module)).into_iter().flatten();
    chain![
        bodies.flat_map(|it| blocks_in_body(db, it)),
        adts.flat_map(|it| blocks_in_adt(db, it)),
        signatures.flat_map(|it| block_modules(db, ExpressionStore::of(db, it.into()))),
    ]
    .collect()
}

fn is_searched_thoroughly(db: &dyn Db, krate: Crate) -> bool {
    crate_role(db, krate) == CrateRole::Checked || is_extended(db, krate)
}

fn block_modules<'a>(db: &'a dyn Db, store: &'a ExpressionStore) -> impl Iterator<Item = ModuleId> {
    store.blocks(db).flat_map(|(_, map)| map.modules().map(|(id, _)| id))
}

fn blocks_in_body(db: &dyn Db, body: DefWithBodyId) -> Vec<ModuleId> {
    let def = body.generic_def(db);
    let is_thorough = is_searched_thoroughly(db, body.krate(db));
    let follows_macros = is_thorough || matches!(body, DefWithBodyId::ConstId(_));
    let may_declare = |kind| match kind {
        SyntaxKind::MACRO_CALL => follows_macros,
        SyntaxKind::USE => is_thorough,
        kind => ast::Item::can_cast(kind),
    };
    if !has_descendant(&def::source(db, def).value, may_declare) {
        return Vec::new();
    }
    block_modules(db, Body::of(db, body)).collect()
}

/// The blocks in the array lengths and the discriminants of a type.
fn blocks_in_adt(db: &dyn Db, id: AdtId) -> Vec<ModuleId> {
    if !has_descendant(&def::source(db, id.into()).value, ast::Item::can_cast) {
        return Vec::new();
    }
    let stores = variants(db, id).into_iter().flat_map(|variant| {
        let discriminant = match variant {
            VariantId::EnumVariantId(id) => Some(&Body::of(db, id.into()).store),
            _ => None,
        };
        discriminant.into_iter().chain([&variant.fields(db).store])
    });
    stores.flat_map(|it| block_modules(db, it)).collect()
}

/// Whether an item of `module` exists. It does not if it comes from a macro call that a `cfg`
/// disables.
pub(crate) fn is_cfg_enabled(db: &dyn Db, module: ModuleId, def: GenericDefId) -> bool {
    let call = module.block(db).and_then(|_| def::file(db, def).macro_file());
    call.is_none_or(|it| !is_call_cfg_disabled(db, it))
}

/// The items that `module` declares, each followed by its associated items.
pub fn module_items(db: &dyn Db, module: ModuleId) -> impl Iterator<Item = GenericDefId> {
    let scope = item_scope(db, module);
    let named = scope.declarations().filter_map(|def| match def {
        ModuleDefId::FunctionId(id) => Some(GenericDefId::from(id)),
        ModuleDefId::AdtId(id) => Some(id.into()),
        ModuleDefId::ConstId(id) => Some(id.into()),
        ModuleDefId::StaticId(id) => Some(id.into()),
        ModuleDefId::TraitId(id) => Some(id.into()),
        ModuleDefId::TypeAliasId(id) => Some(id.into()),
        _ => None,
    });
    let all =
        named.chain(scope.unnamed_consts().map(Into::into)).chain(scope.impls().map(Into::into));
    all.filter(move |it| is_cfg_enabled(db, module, *it)).flat_map(move |def| {
        let owner = match def {
            GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
            GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
            _ => None,
        };
        let inner = owner.into_iter().flat_map(move |it| &assoc_items(db, it).list);
        std::iter::once(def).chain(inner.map(|it| GenericDefId::from(it.id)))
    })
}

/// `def` as the owner of a body, if it has one.
pub fn body_of(db: &dyn Db, def: GenericDefId) -> Option<DefWithBodyId> {
    let is_required = |item: AssocItemId| match item {
        AssocItemId::FunctionId(id) => {
            !hir_def::signatures::FunctionSignature::of(db, id).has_body()
        }
        AssocItemId::ConstId(id) => !hir_def::signatures::ConstSignature::of(db, id).has_body(),
        AssocItemId::TypeAliasId(_) => true,
    };
    match def {
        GenericDefId::FunctionId(id) if !is_required(id.into()) => Some(id.into()),
        GenericDefId::ConstId(id) if !is_required(id.into()) => Some(id.into()),
        GenericDefId::StaticId(id) => Some(id.into()),
        _ => None,
    }
}

/// Every item of `krate` that has a signature.
#[salsa::tracked(returns(ref))]
pub fn items(db: &dyn Db, krate: Crate) -> Vec<GenericDefId> {
    modules(db, krate).iter().flat_map(|it| module_items(db, *it)).collect()
}

/// Every function, const and static of `krate` that has a body.
pub fn bodies(db: &dyn Db, krate: Crate) -> impl Iterator<Item = DefWithBodyId> {
    items(db, krate).iter().filter_map(move |it| body_of(db, *it))
}

/// The macro calls in `module`, and those inside its `items`. Derives and attributes count.
pub fn macro_calls(db: &dyn Db, module: ModuleId, items: &[GenericDefId]) -> Vec<MacroCallId> {
    let bodies = items.iter().filter_map(|it| body_of(db, *it));
    let in_bodies = bodies.flat_map(|it| Body::with_source_map(db, it).1.macro_calls());
    let in_signatures = items
        .iter()
        .flat_map(|it| ExpressionStore::with_source_map(db, (*it).into()).1.macro_calls());
    let calls = chain![
        module.def_map(db)[module].scope.all_macro_calls(),
        macro_calls_among_members(db, items),
        in_bodies.chain(in_signatures).map(|(_, call)| call),
    ];
    calls.unique().collect()
}

/// The macro calls that stand for associated items of the traits and impls among `items`.
pub fn macro_calls_among_members<'a>(
    db: &'a dyn Db,
    items: &'a [GenericDefId],
) -> impl Iterator<Item = MacroCallId> + 'a {
    let calls = items.iter().flat_map(|item| match *item {
        GenericDefId::ImplId(id) => &id.impl_items(db).macro_calls[..],
        GenericDefId::TraitId(id) => &id.trait_items(db).macro_calls[..],
        _ => &[],
    });
    calls.map(|(_, call)| *call)
}
