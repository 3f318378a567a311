//! Matching a value against a pattern.

use hir_def::hir::{BindingAnnotation, ExprId, Pat, PatId};
use syntax::ast::RangeOp;

use super::Frame;
use super::value::{Datum, Shape};

impl Frame<'_, '_> {
    /// Whether `value` matches. What the pattern binds is added to the locals.
    pub(super) fn matches(&mut self, pat: PatId, value: &Datum) -> Option<bool> {
        self.spend(1)?;
        let store = self.lowerer.store;
        match &store[pat] {
            Pat::Wild => Some(true),
            Pat::Bind { id, subpat } if store[*id].mode != BindingAnnotation::RefMut => {
                self.locals.push((*id, value.clone()));
                subpat.map_or(Some(true), |it| self.matches(it, value))
            }
            Pat::Ref { pat, .. } => self.matches(*pat, value),
            Pat::Lit(expr) => is_same(&self.expr(*expr, None)?, value),
            Pat::Path(path) => is_same(&self.item(path)?, value),
            &Pat::Range { start, end, range_type } => self.is_within(value, start, end, range_type),
            Pat::Or(pats) => {
                let outer = self.locals.len();
                for pat in pats {
                    if self.matches(*pat, value)? {
                        return Some(true);
                    }
                    self.locals.truncate(outer);
                }
                Some(false)
            }
            Pat::Tuple { args, ellipsis } => self.row(args, *ellipsis, value.parts(Shape::Tuple)?),
            Pat::TupleStruct { path, args, ellipsis } => {
                let parts = value.parts(Shape::Variant(self.constructor(path)?));
                parts.map_or(Some(false), |it| self.row(args, *ellipsis, it))
            }
            Pat::Record { path, args, .. } => {
                let shape = Shape::Variant(self.record_variant(path)?);
                let Some(parts) = value.parts(shape) else { return Some(false) };
                let pair = |it: &hir_def::hir::RecordFieldPat| {
                    Some((it.pat, parts.get(self.position(shape, &it.name)?)?))
                };
                let pairs: Vec<_> = args.iter().map(pair).collect::<Option<_>>()?;
                self.each(pairs)
            }
            _ => None,
        }
    }

    /// The patterns after the `ellipsis` are for the last of `parts`.
    fn row(&mut self, pats: &[PatId], ellipsis: Option<u32>, parts: &[Datum]) -> Option<bool> {
        let (first, last) = pats.split_at_checked(ellipsis.map_or(pats.len(), |it| it as usize))?;
        let from_the_end = last.iter().copied().rev().zip(parts.iter().rev());
        self.each(first.iter().copied().zip(parts).chain(from_the_end))
    }

    fn each<'d>(&mut self, pairs: impl IntoIterator<Item = (PatId, &'d Datum)>) -> Option<bool> {
        pairs.into_iter().try_fold(true, |all, (pat, it)| Some(all && self.matches(pat, it)?))
    }

    fn is_within(
        &mut self,
        value: &Datum,
        start: Option<ExprId>,
        end: Option<ExprId>,
        op: RangeOp,
    ) -> Option<bool> {
        let bits = value.bits()?;
        let mut order = |bound| Some(bits.cmp(&self.expr(bound, None)?.bits()?));
        let is_after = start.map_or(Some(true), |it| Some(order(it)?.is_ge()))?;
        let is_before = end.map_or(Some(true), |it| {
            order(it).map(|it| it.is_lt() || it.is_eq() && op == RangeOp::Inclusive)
        })?;
        Some(is_after && is_before)
    }
}

/// Compares scalars, and variants without their fields.
fn is_same(pattern: &Datum, value: &Datum) -> Option<bool> {
    match (pattern, value) {
        (Datum::Compound(a @ Shape::Variant(_), fields), Datum::Compound(b, _)) => {
            (a != b || fields.is_empty()).then_some(a == b)
        }
        _ => Some(pattern.bits()? == value.bits()?),
    }
}
