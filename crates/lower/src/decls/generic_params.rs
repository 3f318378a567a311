//! The generic parameters of items.

use hir_def::expr_store::path::GenericArgsParentheses;
use hir_def::expr_store::{ExpressionStore, StoreVisitor};
use hir_def::hir::generics::{GenericParams, TypeOrConstParamData};
use hir_def::signatures::ImplSignature;
use hir_def::type_ref::{LifetimeRef, LifetimeRefId, TypeRef, TypeRefId};
use hir_def::{
    ConstParamId, GenericDefId, GenericParamId, LifetimeParamId, TypeOrConstParamId, TypeParamId,
};
use sinopia_ir::{GenericParamDef, Generics, ParamOrigin, VariableKind, term};
use sinopia_source::Db;

use crate::def::parent_of;
use crate::resolve::scalar_type;

/// The generic parameters in scope in `def`, including those of its trait or impl.
#[salsa::tracked(returns(ref))]
pub fn generics(db: &dyn Db, def: GenericDefId) -> Generics {
    let mut params = parent_of(db, def).map_or_else(Vec::new, |it| generics(db, it).params.clone());
    let parent_count = params.len();
    let (declared, store) = GenericParams::with_store(db, def);
    let mut types = declared.iter_type_or_consts().map(|(local_id, data)| {
        let id = TypeOrConstParamId { parent: def, local_id };
        let (kind, id) = match data {
            TypeOrConstParamData::TypeParamData(_) => {
                (term::TYPE, TypeParamId::from_unchecked(id).into())
            }
            TypeOrConstParamData::ConstParamData(param) => {
                let ty = scalar_type(db, def, store, param.ty);
                (VariableKind::Const(ty), ConstParamId::from_unchecked(id).into())
            }
        };
        GenericParamDef { name: data.name().cloned(), kind, origin: ParamOrigin::Declared(id) }
    });
    if declared.trait_self_param().is_some() {
        params.extend(types.next());
    }
    params.extend(declared.iter_lt().map(|(local_id, data)| GenericParamDef {
        name: Some(data.name.clone()),
        kind: VariableKind::Lifetime,
        origin: ParamOrigin::Declared(GenericParamId::LifetimeParamId(LifetimeParamId {
            parent: def,
            local_id,
        })),
    }));
    if let GenericDefId::ImplId(id) = def {
        let signature = ImplSignature::of(db, id);
        let mut elided = ElidedLifetimeCollector { store, params: &mut params };
        signature.target_trait.iter().for_each(|it| elided.on_type(it.path.type_ref()));
        elided.on_type(signature.self_ty);
    }
    params.extend(types);
    params.shrink_to_fit();
    Generics { params, parent_count }
}

/// Adds a generic parameter for each elided lifetime in the header of an impl.
struct ElidedLifetimeCollector<'a> {
    store: &'a ExpressionStore,
    params: &'a mut Vec<GenericParamDef>,
}

impl ElidedLifetimeCollector<'_> {
    fn add(&mut self, origin: ParamOrigin) {
        self.params.push(GenericParamDef { name: None, kind: VariableKind::Lifetime, origin });
    }
}

impl StoreVisitor for ElidedLifetimeCollector<'_> {
    fn on_type(&mut self, id: TypeRefId) {
        let is_sugar = |args: &hir_def::expr_store::path::GenericArgs| {
            args.parenthesized == GenericArgsParentheses::ParenSugar
        };
        match &self.store[id] {
            // `fn(..)` and `Fn(..)` bind their own elided lifetimes.
            TypeRef::Fn(_) => return,
            TypeRef::Path(path)
                if path.segments().iter().filter_map(|it| it.args_and_bindings).any(is_sugar) =>
            {
                return;
            }
            TypeRef::Reference(reference) if reference.lifetime.is_none() => {
                self.add(ParamOrigin::Reference(id))
            }
            _ => {}
        }
        self.store.visit_type_ref_children(id, &mut *self);
    }

    fn on_lifetime(&mut self, id: LifetimeRefId) {
        if self.store[id] == LifetimeRef::Placeholder {
            self.add(ParamOrigin::Anonymous(id));
        }
    }
}
