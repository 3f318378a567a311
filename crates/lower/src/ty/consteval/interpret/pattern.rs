//! Matching a value against a pattern.

use hir_def::hir::{BindingAnnotation, ExprId, Pat, PatId};
use syntax::ast::RangeOp;

use super::Frame;
use super::value::{AggregateKind, Value};

impl Frame<'_, '_> {
    /// Whether `value` matches `pat`. Adds the pattern's bindings to the locals.
    pub(super) fn match_pat(&mut self, pat: PatId, value: &Value) -> Option<bool> {
        self.spend(1)?;
        let store = self.lowerer.store;
        match &store[pat] {
            Pat::Wild => Some(true),
            Pat::Bind { id, subpat } if store[*id].mode != BindingAnnotation::RefMut => {
                self.locals.push((*id, value.clone()));
                subpat.map_or(Some(true), |it| self.match_pat(it, value))
            }
            Pat::Ref { pat, .. } => self.match_pat(*pat, value),
            Pat::Lit(expr) => equals_pattern(&self.eval_expr(*expr, None)?, value),
            Pat::Path(path) => equals_pattern(&self.eval_item_path(path)?, value),
            &Pat::Range { start, end, range_type } => {
                self.matches_range(value, start, end, range_type)
            }
            Pat::Or(pats) => {
                let outer = self.locals.len();
                for pat in pats {
                    if self.match_pat(*pat, value)? {
                        return Some(true);
                    }
                    self.locals.truncate(outer);
                }
                Some(false)
            }
            Pat::Tuple { args, ellipsis } => {
                self.match_sequence(args, *ellipsis, value.parts(AggregateKind::Tuple)?)
            }
            Pat::TupleStruct { path, args, ellipsis } => {
                let parts = value.parts(AggregateKind::Variant(self.constructor(path)?));
                parts.map_or(Some(false), |it| self.match_sequence(args, *ellipsis, it))
            }
            Pat::Record { path, args, .. } => {
                let kind = AggregateKind::Variant(self.record_variant(path)?);
                let Some(parts) = value.parts(kind) else { return Some(false) };
                let pair = |field: &hir_def::hir::RecordFieldPat| {
                    Some((field.pat, parts.get(self.field_index(kind, &field.name)?)?))
                };
                let pairs: Vec<_> = args.iter().map(pair).collect::<Option<_>>()?;
                self.match_all(pairs)
            }
            _ => None,
        }
    }

    /// Matches the fields of a tuple or a tuple struct. The patterns after the `..`, whose position
    /// is `ellipsis`, match the last of `parts`.
    fn match_sequence(
        &mut self,
        pats: &[PatId],
        ellipsis: Option<u32>,
        parts: &[Value],
    ) -> Option<bool> {
        let (first, last) = pats.split_at_checked(ellipsis.map_or(pats.len(), |it| it as usize))?;
        let from_the_end = last.iter().copied().rev().zip(parts.iter().rev());
        self.match_all(first.iter().copied().zip(parts).chain(from_the_end))
    }

    fn match_all<'d>(
        &mut self,
        pairs: impl IntoIterator<Item = (PatId, &'d Value)>,
    ) -> Option<bool> {
        pairs.into_iter().try_fold(true, |all, (pat, it)| Some(all && self.match_pat(pat, it)?))
    }

    fn matches_range(
        &mut self,
        value: &Value,
        start: Option<ExprId>,
        end: Option<ExprId>,
        op: RangeOp,
    ) -> Option<bool> {
        let bits = value.bits()?;
        let mut order = |bound| Some(bits.cmp(&self.eval_expr(bound, None)?.bits()?));
        let is_after = start.map_or(Some(true), |it| Some(order(it)?.is_ge()))?;
        let is_before = end.map_or(Some(true), |bound| {
            order(bound).map(|it| it.is_lt() || it.is_eq() && op == RangeOp::Inclusive)
        })?;
        Some(is_after && is_before)
    }
}

/// Compares `value` with a constant pattern. Fields are not compared, so the result is `None` for
/// the same variant if it has any.
fn equals_pattern(pattern: &Value, value: &Value) -> Option<bool> {
    match (pattern, value) {
        (Value::Aggregate(a @ AggregateKind::Variant(_), fields), Value::Aggregate(b, _)) => {
            (a != b || fields.is_empty()).then_some(a == b)
        }
        _ => Some(pattern.bits()? == value.bits()?),
    }
}
