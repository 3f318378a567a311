//! The types outside bodies, and the defaults of generic parameters.

use hir_def::expr_store::ExpressionStore;
use hir_def::hir::generics::GenericParams;
use hir_def::resolver::HasResolver;
use hir_def::signatures::{
    ConstSignature, FunctionSignature, ImplSignature, StaticSignature, TypeAliasSignature,
};
use hir_def::type_ref::{TypeRef, TypeRefId};
use hir_def::{ExpressionStoreOwnerId, GenericDefId, HasModule, TypeAliasId};
use hir_expand::name::Name;
use sinopia_infer::{BodyLocation, Implicit, Instantiation};
use sinopia_ir::{Substitution, Ty, term};
use sinopia_lower::{
    AnonConst, LoweringHooks, TyLowerer, TyLoweringDiagnostic, generics, locate, param_default,
    variants,
};
use sinopia_source::Db;
use span::Edition;
use syntax::{AstNode, T, ast};

use super::arguments::{complete, explicit_params};
use super::code::Code;
use super::pins::Pins;
use crate::names::{Names, Site, TypeWriter};
use crate::refusal::Result;
use crate::text::{Edits, tree};
use crate::unused::keep_used;

/// Deletes the defaults of a function or an impl, which rustc does not allow, and writes out each
/// `T = _` of any other item.
pub(super) fn rewrite_defaults(
    names: &Names<'_>,
    def: GenericDefId,
    edits: &mut Edits,
) -> Result<()> {
    let db = names.db;
    if !GenericParams::of(db, def).iter_type_or_consts().any(|(_, it)| it.has_default()) {
        return Ok(());
    }
    let source = locate::source(db, def);
    let list = source.value.children().find_map(ast::GenericParamList::cast);
    for param in list.iter().flat_map(|it| it.type_or_const_params()) {
        let mut parts = param.syntax().children_with_tokens().filter_map(|it| it.into_token());
        let (equals, last) =
            (parts.find(|it| it.kind() == T![=]), tree::last_token(param.syntax()));
        let Some((equals, last)) = equals.zip(last) else { continue };
        if matches!(def, GenericDefId::FunctionId(_) | GenericDefId::ImplId(_)) {
            edits.in_file(db, source.file_id).remove_with_space(&equals, &last);
            param.syntax().last_child().iter().try_for_each(|it| keep_used(db, def, it, edits))?;
        } else if last.kind() == T![_] && tree::previous(&last) == Some(equals) {
            let name = param.name().map(|it| hir_expand::name::AsName::as_name(&it));
            let index = explicit_params(db, def)
                .into_iter()
                .find(|it| generics(db, def).params[*it].name == name);
            let Some(Some(default)) = index.and_then(|it| param_default(db, def, it).as_ref())
            else {
                continue;
            };
            let site = Site::new(db, def, source.with_value(param.syntax().clone()));
            let text = TypeWriter::new(names, site, def)
                .exact(*default.instantiate_identity(), "this elided default")?;
            edits.in_file(db, source.file_id).replace(last, text);
        }
    }
    Ok(())
}

/// Adds the edits that the signature of `def` needs, if it is copied to the place of `writer`.
pub(crate) fn relocate_signature(
    def: GenericDefId,
    writer: &TypeWriter<'_>,
    edits: &mut Edits,
) -> Result<()> {
    implicit_in(writer.names.db, def).iter().try_for_each(|(owner, implicit)| {
        let code = Code::of_signature(writer.names, *owner, implicit).copied_to(writer.clone());
        complete(&code, &Pins::default(), edits)
    })
}

/// What the signature and the fields of `def` leave implicit.
pub(super) fn implicit_in(
    db: &dyn Db,
    def: GenericDefId,
) -> Vec<(ExpressionStoreOwnerId, Implicit)> {
    let has_bare_objects = def.krate(db).data(db).edition < Edition::Edition2021;
    let record = |owner: ExpressionStoreOwnerId, lower: &dyn Fn(&mut TyLowerer<'_>)| {
        let store = ExpressionStore::of(db, owner);
        let may_be_implicit =
            |ty: &TypeRef| matches!(ty, TypeRef::Placeholder | TypeRef::DynTrait(_));
        let is_plain = !has_bare_objects
            && store.exprs().next().is_none()
            && !store.types.values().any(may_be_implicit);
        let mut recorder = Recorder::default();
        (!is_plain).then(|| {
            lower(&mut TyLowerer::new(db, def, store, def.resolver(db)).with_hooks(&mut recorder));
            (owner, recorder.0)
        })
    };
    let mut all = Vec::from_iter(record(def.into(), &|it| lower_signature(db, def, it)));
    if let GenericDefId::AdtId(id) = def {
        all.extend(variants(db, id).into_iter().filter_map(|variant| {
            let fields = variant.fields(db).fields();
            record(variant.into(), &|it| {
                fields.values().for_each(|field| _ = it.ty(field.type_ref))
            })
        }));
    }
    all
}

fn lower_signature(db: &dyn Db, def: GenericDefId, lowerer: &mut TyLowerer<'_>) {
    for predicate in GenericParams::of(db, def).where_predicates() {
        lowerer.written_predicate(predicate);
    }
    match def {
        GenericDefId::FunctionId(id) => {
            let signature = FunctionSignature::of(db, id);
            signature.params.iter().for_each(|it| _ = lowerer.ty(*it));
            signature.ret_type.into_iter().for_each(|it| _ = lowerer.return_ty(it));
            for ty in signature.store.types.values() {
                if let TypeRef::ImplTrait(bounds) = ty {
                    lowerer.opaque_bounds(term::unknown(), bounds);
                }
            }
        }
        GenericDefId::ImplId(id) => {
            let signature = ImplSignature::of(db, id);
            let self_ty = lowerer.ty(signature.self_ty);
            signature
                .target_trait
                .into_iter()
                .for_each(|it| _ = lowerer.impl_trait_ref(self_ty, it.path));
        }
        GenericDefId::ConstId(id) => _ = lowerer.ty(ConstSignature::of(db, id).type_ref),
        GenericDefId::StaticId(id) => _ = lowerer.ty(StaticSignature::of(db, id).type_ref),
        GenericDefId::TypeAliasId(id) => {
            let signature = TypeAliasSignature::of(db, id);
            signature.ty.into_iter().for_each(|it| _ = lowerer.ty(it));
            lowerer.declared_bounds(term::unknown(), &signature.bounds);
        }
        GenericDefId::AdtId(_) | GenericDefId::TraitId(_) => {}
    }
    if !matches!(def, GenericDefId::FunctionId(_) | GenericDefId::ImplId(_)) {
        explicit_params(db, def).into_iter().for_each(|it| _ = lowerer.param_default(it));
    }
}

#[derive(Default)]
struct Recorder(Implicit);

impl LoweringHooks for Recorder {
    /// A crate with errors is not translated, so there are none.
    fn diagnostic(&mut self, _: Option<TypeRefId>, _: TyLoweringDiagnostic) {}

    fn constant(&mut self, constant: AnonConst) {
        self.0.constants.push(constant);
    }

    fn instantiated(
        &mut self,
        at: Option<TypeRefId>,
        name: &Name,
        def: GenericDefId,
        args: Substitution,
    ) {
        let segment = Some(name.clone());
        let found = at.map(|it| Instantiation {
            at: BodyLocation::Type(it),
            segment,
            def,
            args,
            open: Vec::new(),
        });
        self.0.instantiations.extend(found);
    }

    fn object_default(&mut self, at: TypeRefId, item: TypeAliasId, default: Ty) {
        self.0.object_defaults.push((at, item, default));
    }
}
