//! Refuses the code of which Sinopia knows too little to say what rustc must be told.
//!
//! An unknown type is harmless in most places: rustc infers it as usual. It matters only where a
//! default or a specializing impl could be involved.

use std::cell::OnceCell;

use base_db::Crate;
use hir_def::hir::Expr;
use hir_def::hir::generics::GenericParams;
use hir_def::{GenericDefId, HasModule};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::{BodyLocation, InferenceResult};
use sinopia_ir::print::param_name;
use sinopia_ir::{Ir, Owner, term};
use sinopia_lower::{
    assoc_items, generics, has_attribute_macro, items, locate, param_default, parent_of,
    visible_crates,
};
use sinopia_source::{Db, FallbackDesign, is_extended};

use super::code::Code;
use super::steering::Steering;
use crate::refusal::{Refusal, Result};

pub(super) struct Undecided<'a> {
    db: &'a dyn Db,
    krate: Crate,
    steering: &'a Steering,
    has_fallback: bool,
    /// The names of the functions whose calls may need a pin.
    sensitive: OnceCell<FxHashSet<&'a str>>,
}

impl<'a> Undecided<'a> {
    pub(super) fn new(db: &'a dyn Db, krate: Crate, steering: &'a Steering) -> Self {
        let has_fallback = FallbackDesign::of(db, krate).is_some();
        Undecided { db, krate, steering, has_fallback, sensitive: OnceCell::new() }
    }

    /// Whether rustc may accept an untranslated body, and infer other types in it.
    fn may_differ(&self) -> bool {
        self.has_fallback || !self.steering.is_empty()
    }

    pub(super) fn check_item(&self, def: GenericDefId) -> Result<()> {
        let db = self.db;
        if self.may_differ() && parent_of(db, def).is_none() && has_attribute_macro(db, def) {
            let reason = "it has an attribute macro that Sinopia could not run";
            return Err(Refusal::new(locate::header_span(db, def), "this item", reason));
        }
        Ok(())
    }

    pub(super) fn check_body(&self, code: &Code<'_>, inference: &InferenceResult) -> Result<()> {
        let db = self.db;
        if !self.may_differ() {
            return Ok(());
        }
        if inference.has_unexpanded_macros {
            let construct = format!("the body of `{}`", locate::name(db, code.def));
            let reason = "it calls a macro that Sinopia could not expand";
            return Err(
                Refusal::new(locate::header_span(db, code.def), construct, reason).help(STATS)
            );
        }
        let is_unknown = |ty: &_| term::has(ty, TypeFlags::ERRORS);
        if !inference.exprs.values().any(is_unknown) {
            return Ok(());
        }
        let refuse = |at, construct: String, reason: &str| {
            Err(Refusal::of_node(db, &code.nearest_node(at), construct, reason).help(STATS))
        };
        for it in code
            .implicit
            .instantiations
            .iter()
            .filter(|it| self.has_fallback && is_extended(db, it.def.krate(db)))
        {
            let is_undecided = |index: &&usize| {
                param_default(db, it.def, **index).is_some()
                    && term::has(it.args.at(Ir, **index), TypeFlags::ERRORS)
            };
            if let Some(index) = it.open.iter().find(is_undecided) {
                let param = param_name(&generics(db, it.def).params[*index]);
                let construct =
                    format!("the default of `{param}` in `{}`", locate::name(db, it.def));
                return refuse(it.at, construct, "Sinopia could not work out whether it applies");
            }
        }
        for (id, expr) in
            code.store.exprs().filter(|(id, _)| inference.exprs.get(id).is_some_and(is_unknown))
        {
            let (at, name) = match expr {
                Expr::MethodCall { method_name, .. } => (BodyLocation::Name(id), method_name),
                Expr::Path(path)
                    if let (2.., Some(last)) = (path.segments().len(), path.segments().last()) =>
                {
                    (id.into(), last.name)
                }
                _ => continue,
            };
            if code.item_use(at).is_none() && self.sensitive().contains(name.as_str()) {
                let reason = "Sinopia could not work out which function it is, and one of that name has a default or is specialized";
                return refuse(at, format!("this call of `{}`", name.as_str()), reason);
            }
        }
        Ok(())
    }

    fn sensitive(&self) -> &FxHashSet<&'a str> {
        let db = self.db;
        self.sensitive.get_or_init(|| {
            let has_default = |def| {
                GenericParams::of(db, def).iter_type_or_consts().any(|(_, it)| it.has_default())
            };
            let crates = visible_crates(db, self.krate)
                .iter()
                .filter(|it| self.has_fallback && is_extended(db, **it));
            let functions = crates
                .flat_map(|it| items(db, *it))
                .filter(|it| matches!(it, GenericDefId::FunctionId(_)));
            let defaulted = functions
                .filter(|it| has_default(**it) || parent_of(db, **it).is_some_and(has_default));
            let specialized =
                self.steering.traits.iter().flat_map(|it| &assoc_items(db, Owner::Trait(*it)).list);
            defaulted
                .map(|it| locate::name(db, *it))
                .chain(specialized.map(|it| it.name.as_str()))
                .collect()
        })
    }
}

const STATS: &str = "`sinopia stats` lists what is unknown; the standard library's source, or a type annotation, may help";
