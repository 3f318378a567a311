//! Impl headers, generic parameters and where clauses, as they could be written in source.

use hir_def::attrs::AttrFlags;
use itertools::Itertools;

use super::{Lifetimes, Printer, item_name, param_name};
use crate::generics::Generics;
use crate::interner::{
    AliasEq, AliasTy, Ir, QuantifiedWhereClause, TraitRef, Ty, VariableKind, WhereClause,
};
use crate::term;

impl Printer<'_> {
    /// `impl<T: Bound> Trait for Type where ..`. The printer must be [inside](Printer::inside)
    /// `generics`. `polarity` is the text to print before the trait, such as `!`.
    pub fn impl_header(
        &self,
        generics: &Generics,
        polarity: &str,
        trait_ref: &TraitRef,
        where_clauses: &[QuantifiedWhereClause],
    ) -> String {
        let (params, rest) = self.generics(generics, where_clauses);
        format!(
            "impl{params} {polarity}{} for {}{rest}",
            self.trait_path(trait_ref),
            self.ty(&trait_ref.self_type_parameter(Ir))
        )
    }

    /// `<T: Bound>` for an item's own parameters, and ` where ..` for the other clauses.
    pub fn generics(
        &self,
        generics: &Generics,
        where_clauses: &[QuantifiedWhereClause],
    ) -> (String, String) {
        let mut bounds = self.bounds(where_clauses);
        let own = generics
            .params
            .iter()
            .enumerate()
            .skip(generics.parent_count)
            .filter(|(_, param)| param.name.is_some());
        let shown =
            own.filter(|(_, param)| self.lifetimes == Lifetimes::Shown || !param.is_lifetime());
        let params =
            shown.sorted_by_key(|(_, param)| !param.is_lifetime()).map(|(index, param)| {
                let name = param_name(param);
                if let VariableKind::Const(ty) = param.kind {
                    return format!("const {name}: {}", self.ty(&ty));
                }
                let mut own: Vec<_> = bounds
                    .extract_if(.., |(subject, _)| *subject == name)
                    .map(|(_, bound)| bound)
                    .collect();
                let is_sized =
                    |ty: &Ty| where_clauses.iter().any(|it| self.is_sized_bound(it, *ty));
                match generics.param_as_arg(index).ty(Ir).map(is_sized) {
                    Some(true) => own.retain(|it| it != "Sized"),
                    Some(false) => own.insert(0, "?Sized".to_owned()),
                    None => {}
                }
                if own.is_empty() { name } else { format!("{name}: {}", own.join(" + ")) }
            });
        let params = params.collect::<Vec<_>>();
        let rest = bounds.iter().map(|(subject, bound)| format!("{subject}: {bound}")).join(", ");
        (super::ty::angled(&params), if rest.is_empty() { rest } else { format!(" where {rest}") })
    }

    fn is_sized_bound(&self, clause: &QuantifiedWhereClause, ty: Ty) -> bool {
        let WhereClause::Implemented(trait_ref) = clause.skip_binders() else { return false };
        let lang_item =
            term::trait_of(trait_ref).and_then(|id| AttrFlags::lang_item(self.db, id.into()));
        trait_ref.self_type_parameter(Ir) == ty
            && lang_item.is_some_and(|it| it.as_str() == "sized")
    }

    /// Prints each clause as the two sides of its colon. An associated type equality is folded into
    /// the trait bound before it, as in `Iterator<Item = T>`.
    pub fn bounds(&self, clauses: &[QuantifiedWhereClause]) -> Vec<(String, String)> {
        let mut bounds = Vec::new();
        for (n, clause) in clauses.iter().enumerate() {
            let (names, (subject, bound)) =
                self.under_binder(clause.binders.as_slice(Ir), &[], || {
                    match clause.skip_binders() {
                        WhereClause::Implemented(trait_ref) => {
                            let bindings = clauses[n + 1..].iter().map_while(|next| {
                                match next.skip_binders() {
                                    WhereClause::AliasEq(AliasEq {
                                        alias: AliasTy::Projection(projection),
                                        ty,
                                    }) => {
                                        let name = item_name(
                                            self.db,
                                            term::type_alias_of(projection.associated_ty_id).into(),
                                        );
                                        Some((name.to_owned(), self.ty(ty)))
                                    }
                                    _ => None,
                                }
                            });
                            let bindings: Vec<_> = bindings.collect();
                            (
                                self.ty(&trait_ref.self_type_parameter(Ir)),
                                Some(self.trait_with_bindings(trait_ref, &bindings)),
                            )
                        }
                        WhereClause::AliasEq(_) => (String::new(), None),
                        WhereClause::LifetimeOutlives(outlives) => {
                            (self.lifetime(&outlives.a), self.shown_lifetime(&outlives.b))
                        }
                        WhereClause::TypeOutlives(outlives) => {
                            (self.ty(&outlives.ty), self.shown_lifetime(&outlives.lifetime))
                        }
                    }
                });
            let binder = if names.is_empty() {
                String::new()
            } else {
                format!("for<{}> ", names.join(", "))
            };
            bounds.extend(bound.map(|bound| (binder + &subject, bound)));
        }
        bounds
    }
}
