//! Matches an impl's header against trait arguments, and records which lifetimes must then be
//! equal.

use sinopia_engine::terms::{Leaf, TypeFlags, decompose};
use sinopia_ir::{
    GenericArg, GenericArgData, Generics, Impl, ImplData, Ir, Substitution, TyKind, WhereClause,
    term,
};

use super::facts::Facts;
use crate::logic::goals;

#[derive(Default)]
pub(super) struct HeaderMatch {
    /// The value of each of the impl's parameters, if the header determines it.
    pub(super) params: Vec<Option<GenericArg>>,
    /// `'a: 'b` and `'b: 'a`, for each pair of lifetimes that must be equal.
    pub(super) outlives: Vec<WhereClause>,
}

impl HeaderMatch {
    pub(super) fn of(
        facts: &mut Facts<'_, '_>,
        id: Impl,
        data: &ImplData,
        args: Substitution,
    ) -> HeaderMatch {
        let mut matcher = HeaderMatch {
            params: vec![None; facts.impl_generics(id).params.len()],
            outlives: Vec::new(),
        };
        matcher.match_args(
            data.trait_ref.instantiate_identity().substitution.as_slice(Ir),
            args.as_slice(Ir),
        );
        matcher
    }

    fn match_args(&mut self, patterns: &[GenericArg], terms: &[GenericArg]) {
        patterns.iter().zip(terms).for_each(|(pattern, term)| self.match_arg(*pattern, *term));
    }

    fn match_arg(&mut self, pattern: GenericArg, term: GenericArg) {
        if let Some(param) = as_param(pattern) {
            let first = *self.params[param].get_or_insert(term);
            return self.equate(first, term);
        }
        match (
            pattern.ty(Ir).and_then(|it| decompose(Ir, it.kind(Ir))),
            term.ty(Ir).and_then(|it| decompose(Ir, it.kind(Ir))),
        ) {
            (Some((a, patterns)), Some((b, terms))) if a == b && !patterns.is_empty() => {
                self.match_args(&patterns, &terms)
            }
            // A lifetime, or a type with binders. Pair up its lifetimes and parameters in order.
            _ => {
                let (patterns, terms) = (leaves(pattern), leaves(term));
                if patterns.len() == terms.len() {
                    for (pattern, term) in
                        patterns.into_iter().zip(terms).filter(|(a, b)| a.is_ty(Ir) == b.is_ty(Ir))
                    {
                        if as_param(pattern).is_some() {
                            self.match_arg(pattern, term)
                        } else {
                            self.equate(pattern, term)
                        }
                    }
                }
            }
        }
    }

    pub(super) fn equate(&mut self, a: GenericArg, b: GenericArg) {
        for (a, b) in leaves(a).into_iter().zip(leaves(b)).filter(|(a, b)| a != b) {
            if let (Some(x), Some(y)) = (a.lifetime(Ir), b.lifetime(Ir)) {
                self.outlives
                    .extend([goals::outlives(a, *y), goals::outlives(b, *x)].into_iter().flatten());
            }
        }
    }
}

fn as_param(pattern: GenericArg) -> Option<usize> {
    let index = match pattern.data(Ir) {
        GenericArgData::Ty(ty) if let TyKind::Placeholder(index) = ty.kind(Ir) => *index,
        GenericArgData::Lifetime(it)
            if let sinopia_ir::LifetimeData::Placeholder(index) = it.data(Ir) =>
        {
            *index
        }
        GenericArgData::Const(it)
            if let chalk_ir::ConstValue::Placeholder(index) = it.data(Ir).value =>
        {
            index
        }
        _ => return None,
    };
    (index.ui == Generics::UNIVERSE).then_some(index.idx)
}

/// The free lifetimes and the placeholders of `term`, in order.
fn leaves(term: GenericArg) -> Vec<GenericArg> {
    let mut leaves = Vec::new();
    term::for_each_leaf(term, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS, |leaf, kind| {
        match leaf {
            Leaf::Placeholder(index) => leaves.push(term::placeholder(index, &kind)),
            Leaf::Region => leaves.push(term::arg(term::static_lifetime())),
            Leaf::Variable(_) | Leaf::Escaping(_) => {}
        }
    });
    leaves
}
