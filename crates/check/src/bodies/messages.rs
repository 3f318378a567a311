//! The message for each [`InferenceDiagnostic`].

use hir_def::{GenericDefId, VariantId};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_engine::MaybeCause;
use sinopia_infer::{InferenceDiagnostic, ItemSource, ObligationCause, WriteKind};
use sinopia_ir::print::{adt_name, trait_name};
use sinopia_ir::{Ir, Ty, TyKind, WhereClause};
use sinopia_lower::{items, locate, visible_crates};

use super::BodyChecker;
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::{lowering_error, overflow_error};
use crate::specialization::explain_opacity;

fn pluralize(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl BodyChecker<'_> {
    pub(super) fn build_diagnostic(
        &mut self,
        site: Site,
        diagnostic: &InferenceDiagnostic,
    ) -> Diagnostic {
        let (db, printer) = (self.db, self.item.printer());
        let error = |code, message: String| Diagnostic::error(code, site, message);
        let ty = |it: &Ty| printer.ty(it);
        match diagnostic {
            InferenceDiagnostic::Lowering(lowering) => lowering_error(db, site, lowering),
            InferenceDiagnostic::Mismatch { expected, found } => {
                let error = error("E0308", "mismatched types".to_owned()).label(format!(
                    "expected `{}`, found `{}`",
                    ty(expected),
                    ty(found)
                ));
                explain_opacity(
                    db,
                    &mut self.item.solver,
                    self.item.def,
                    &self.item.environment,
                    [*expected, *found],
                    error,
                )
            }
            InferenceDiagnostic::MissingElse { expected } => {
                error("E0317", "`if` may be missing an `else` clause".to_owned())
                    .label(format!("expected `{}`, found `()`", ty(expected)))
            }
            InferenceDiagnostic::MissingReturnValue { expected } => error(
                "E0069",
                format!("`return;` in a function whose return type is `{}`", ty(expected)),
            ),
            InferenceDiagnostic::Unsatisfied { clause, blame, cause } => {
                self.obligation_error(site, clause, blame, *cause)
            }
            InferenceDiagnostic::TooLarge { parts, levels } => {
                let message =
                    format!("this type passes the limit of {parts} parts or {levels} levels");
                Diagnostic::uncoded(site, message).note("so this body is not checked")
            }
            InferenceDiagnostic::Overflow { clause, maybe_cause: cause } => overflow_error(
                site,
                &printer.where_clause(clause),
                !cause.intersects(MaybeCause::OVERFLOW),
            ),
            InferenceDiagnostic::UninferredConst => {
                error("E0284", "type annotations needed".to_owned())
                    .label("cannot infer the value of a const parameter")
            }
            InferenceDiagnostic::TypeAnnotationsNeeded(partial) => {
                let is_writable = !matches!(
                    partial.kind(Ir),
                    TyKind::InferenceVar(..) | TyKind::FnDef(..) | TyKind::Closure(..)
                );
                let known = is_writable.then(|| ty(partial)).map(|it| format!(" for `{it}`"));
                error("E0282", format!("type annotations needed{}", known.unwrap_or_default()))
                    .label("cannot infer this type")
            }
            InferenceDiagnostic::Ambiguous {
                clause,
                cause: ObligationCause::UnqualifiedTraitItem,
            } => error(
                "E0790",
                "cannot use an item of a trait without saying for which type".to_owned(),
            )
            .label(format!("cannot satisfy `{}`", printer.where_clause(clause)))
            .help("write `<Type as Trait>::item`"),
            InferenceDiagnostic::Ambiguous { clause, cause } => {
                let code =
                    if matches!(clause, WhereClause::AliasEq(_)) { "E0284" } else { "E0283" };
                self.note_obligation_cause(
                    error(code, "type annotations needed".to_owned())
                        .label(format!("cannot satisfy `{}`", printer.where_clause(clause))),
                    *cause,
                )
            }
            InferenceDiagnostic::NoItem { steps, name, is_method: true, .. }
                if matches!(steps[0].kind(Ir), TyKind::InferenceVar(..))
                    && self.is_local_trait_item(name) =>
            {
                self.build_diagnostic(
                    site,
                    &InferenceDiagnostic::NumericReceiver { ty: steps[0], name: name.clone() },
                )
            }
            InferenceDiagnostic::MethodAsField { ty: receiver, name } => error(
                "E0615",
                format!("`{}` is a method of `{}`, not a field", name.as_str(), ty(receiver)),
            )
            .help("call it with `()`"),
            InferenceDiagnostic::ExplicitDrop => {
                error("E0040", "explicit use of destructor method".to_owned())
                    .help("pass the value to `drop`")
            }
            InferenceDiagnostic::WrongShape { variant, in_pattern: true } => error(
                "E0532",
                format!(
                    "this kind of pattern does not match how `{}` is declared",
                    self.variant_name(*variant)
                ),
            ),
            InferenceDiagnostic::WrongShape { variant, .. } => error(
                "E0533",
                format!("expected value, found struct variant `{}`", self.variant_name(*variant)),
            ),
            InferenceDiagnostic::Immutable { wanted, write } => {
                let (code, action) = match write {
                    WriteKind::Assignment => ("E0594", "assign to"),
                    WriteKind::Borrow => ("E0596", "borrow mutably"),
                };
                let holder = ty(&wanted.self_type_parameter(Ir));
                error(code, format!("cannot {action} what is inside a `{holder}`"))
                    .label(format!("that needs `{}`", printer.trait_ref(wanted)))
            }
            InferenceDiagnostic::BreakWithValue => {
                error("E0571", "only a `loop` or a block can be left with a value".to_owned())
            }
            InferenceDiagnostic::NotAPlace => {
                error("E0070", "invalid left-hand side of assignment".to_owned())
            }
            InferenceDiagnostic::NoItem { steps, name, is_method, unmet } => {
                self.no_item_error(site, steps[0], name, *is_method, unmet)
            }
            InferenceDiagnostic::AmbiguousItem { name, sources } => {
                let error = error("E0034", "multiple applicable items in scope".to_owned())
                    .label(format!("multiple `{}` found", name.as_str()));
                let error = sources.iter().fold(error, |error, source| match *source {
                    ItemSource::Impl(id) => error
                        .note_at(Site::Header(id.into()), "a candidate is defined in this impl"),
                    ItemSource::Trait(id) => error.note(format!(
                        "a candidate is defined in the trait `{}`",
                        trait_name(db, id)
                    )),
                });
                error.help(format!("choose one with `<Type as Trait>::{}`", name.as_str()))
            }
            InferenceDiagnostic::NumericReceiver { ty: receiver, name } => error(
                "E0689",
                format!(
                    "can't call method `{}` on ambiguous numeric type `{}`",
                    name.as_str(),
                    ty(receiver)
                ),
            ),
            InferenceDiagnostic::NotCallable(actual) => {
                error("E0618", format!("expected function, found `{}`", ty(actual)))
            }
            InferenceDiagnostic::ArgumentCount { expected, found, callee, is_closure } => {
                let were = if *found == 1 { "was" } else { "were" };
                let message = format!(
                    "this function takes {} but {found} {were} supplied",
                    pluralize(*expected, "argument")
                );
                let error = error(if *is_closure { "E0057" } else { "E0061" }, message);
                match callee
                    .filter(|it| !hir_def::HasModule::krate(it, db).data(db).origin.is_lang())
                {
                    Some(def) => error.note_at(Site::Name(def), "it is defined here"),
                    None => error,
                }
            }
            InferenceDiagnostic::ClosureArity { expected, found } => error(
                "E0593",
                format!(
                    "closure is expected to take {}, but it takes {found}",
                    pluralize(*expected, "argument")
                ),
            ),
            InferenceDiagnostic::ClosureKind { expected, found } => error(
                "E0525",
                format!(
                    "expected a closure that implements `{expected:?}`, but this closure only implements `{found:?}`"
                ),
            ),
            InferenceDiagnostic::NoField { steps, name }
                if steps[0].is_integer(Ir) || steps[0].is_float(Ir) =>
            {
                error(
                    "E0610",
                    format!(
                        "`{}` is a primitive type, and has no field `{}`",
                        ty(&steps[0]),
                        name.as_str()
                    ),
                )
            }
            InferenceDiagnostic::NoField { steps, name } => {
                error("E0609", format!("no field `{}` on type `{}`", name.as_str(), ty(&steps[0])))
            }
            InferenceDiagnostic::NoSuchField { variant, name, in_pattern } => {
                let code = match variant {
                    _ if *in_pattern => "E0026",
                    VariantId::EnumVariantId(_) => "E0559",
                    _ => "E0560",
                };
                error(
                    code,
                    format!(
                        "`{}` has no field named `{}`",
                        self.variant_name(*variant),
                        name.as_str()
                    ),
                )
            }
            InferenceDiagnostic::MissingFields { variant, names, in_pattern } => {
                let names = names.iter().map(|it| format!("`{}`", it.as_str())).join(", ");
                match in_pattern {
                    true => error("E0027", format!("pattern does not mention {names}"))
                        .help("name each field, or end the pattern with `..`"),
                    false => error(
                        "E0063",
                        format!(
                            "missing {names} in initializer of `{}`",
                            self.variant_name(*variant)
                        ),
                    ),
                }
            }
            InferenceDiagnostic::NotAStruct(actual) => error(
                "E0071",
                format!("expected struct, variant or union type, found `{}`", ty(actual)),
            ),
            InferenceDiagnostic::FieldCount { expected, found } => error(
                "E0023",
                format!(
                    "this pattern has {}, but the value has {expected}",
                    pluralize(*found, "field")
                ),
            ),
            InferenceDiagnostic::ElementCount { expected, found, has_rest } => error(
                if *has_rest { "E0528" } else { "E0527" },
                format!(
                    "pattern requires {}, but the array has {expected}",
                    pluralize(*found, "element")
                ),
            ),
            InferenceDiagnostic::NotASlice(actual) => {
                error("E0529", format!("expected an array or slice, found `{}`", ty(actual)))
            }
            InferenceDiagnostic::NoOperator { symbol, operands, is_assignment } => {
                let code = match operands.len() {
                    1 => "E0600",
                    _ if *is_assignment => "E0368",
                    _ => "E0369",
                };
                error(
                    code,
                    format!(
                        "cannot apply the operator `{symbol}` to `{}`",
                        operands.iter().map(ty).join("` and `")
                    ),
                )
            }
            InferenceDiagnostic::NotDereferenceable(actual) => {
                error("E0614", format!("type `{}` cannot be dereferenced", ty(actual)))
            }
            InferenceDiagnostic::NotIndexable(actual) => {
                error("E0608", format!("cannot index into a value of type `{}`", ty(actual)))
            }
            InferenceDiagnostic::AutoderefOverflow(actual) => error(
                "E0055",
                format!("reached the recursion limit while dereferencing `{}`", ty(actual)),
            ),
            InferenceDiagnostic::Cast { from, to, code } => {
                error(code, format!("cannot cast `{}` as `{}`", ty(from), ty(to)))
            }
            InferenceDiagnostic::ConflictingDefaults { default, other, current, unified_at } => {
                self.conflicting_defaults_error(default, other.as_ref(), *current, *unified_at)
            }
            InferenceDiagnostic::AmbiguousLiteralDefault { default, literal } => {
                self.ambiguous_literal_error(default, *literal)
            }
            InferenceDiagnostic::FallbackOverflow { rounds } => {
                error("E0275", format!("defaults keep bringing new defaults after {rounds} rounds"))
                    .help("give this type an annotation")
            }
        }
    }

    fn variant_name(&self, variant: VariantId) -> String {
        let adt = adt_name(self.db, variant.adt_id(self.db));
        match variant {
            VariantId::EnumVariantId(id) => {
                format!("{adt}::{}", hir_def::Lookup::lookup(&id, self.db).name.as_str())
            }
            _ => adt.to_owned(),
        }
    }

    /// E0599. `unmet` has the bounds that ruled out items which do have this name.
    fn no_item_error(
        &self,
        site: Site,
        ty: Ty,
        name: &Name,
        is_method: bool,
        unmet: &[WhereClause],
    ) -> Diagnostic {
        let (db, printer) = (self.db, self.item.printer());
        let (noun, name, ty) =
            (if is_method { "method" } else { "associated item" }, name.as_str(), printer.ty(&ty));
        let error =
            Diagnostic::error("E0599", site, format!("no {noun} named `{name}` found for `{ty}`"));
        if let Some(first) = unmet.first() {
            return error
                .note(format!("one exists, but `{}` does not hold", printer.where_clause(first)));
        }
        let declared = visible_crates(db, self.item.krate)
            .iter()
            .filter(|it| !it.data(db).origin.is_lang())
            .flat_map(|it| items(db, *it));
        let mut traits = declared.filter(|it| locate::name(db, **it) == name).filter_map(|def| {
            match sinopia_lower::parent_of(db, *def)? {
                GenericDefId::TraitId(id) => Some(id),
                _ => None,
            }
        });
        match traits.next() {
            Some(id) => error.help(format!(
                "the trait `{}` has one; it must be implemented and in scope",
                trait_name(db, id)
            )),
            None => error,
        }
    }
}
