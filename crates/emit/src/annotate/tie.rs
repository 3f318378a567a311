//! Equates types that have no name, such as those of closures.
//!
//! Given `fn pair<A, B = A>(a: A, b: Option<B>)` and a closure for `a`, no text can stand for `B`.
//! The callee is passed through an identity function instead, whose bound has one parameter for each
//! such type:
//!
//! ```text
//! fn __tie<__0, __1, __F: FnOnce(__0, Option<__0>) -> __1>(f: __F) -> __F { f }
//! ```

use chalk_ir::PlaceholderIndex;
use hir_def::signatures::FunctionSignature;
use hir_def::{AssocItemId, GenericDefId, HasModule};
use itertools::Itertools;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_infer::ItemUse;
use sinopia_ir::print::{item_name, param_name};
use sinopia_ir::{Generics, Ir, Ty, term};
use sinopia_lower::{fn_sig, generics, lang_items, param_default};
use sinopia_rules::{Solver, goals, param_env};

use super::pins::is_anonymous;
use crate::names::{Reach, TypeWriter};
use crate::refusal::{Refusal, Result};

/// The identity function for a use, in `caller`, of a function whose parameters `defaulted` have
/// fallen back to types without a name.
pub(super) fn tie(
    writer: &TypeWriter<'_>,
    caller: GenericDefId,
    used: &ItemUse,
    defaulted: &[usize],
) -> Result<String> {
    let (db, def) = (writer.names.db, GenericDefId::from(used.item));
    let name = param_name(&generics(db, def).params[defaulted[0]]);
    let construct = format!("the default of `{name}`, which applies here");
    let refuse = |reason: String| {
        Refusal::of_node(
            db,
            &writer.site.node,
            &construct,
            format!("it is a type without a name, and {reason}"),
        )
    };
    let AssocItemId::FunctionId(id) = used.item else {
        return Err(refuse("this is no function".to_owned()));
    };
    if FunctionSignature::of(db, id).is_unsafe() {
        return Err(refuse(format!("`{}` is unsafe", item_name(db, used.item))));
    }
    let in_signature = term::constrained_params(fn_sig(db, id).instantiate_identity().clone());
    let defaults = defaulted.iter().filter_map(|it| param_default(db, def, *it).as_ref()?.as_ref());
    let sources = defaults.flat_map(|it| term::params_in(*it.instantiate_identity()));
    if let Some(missing) =
        sources.chain(defaulted.iter().copied()).find(|it| !in_signature.contains(it))
    {
        let param = param_name(&generics(db, def).params[missing]);
        return Err(refuse(format!(
            "the signature of `{}` does not mention `{param}`",
            item_name(db, used.item)
        )));
    }

    let unnameable = |ty: Ty| writer.partial(term::arg(ty), Reach::Existing).unnameable;
    let anonymous =
        defaulted.iter().flat_map(|it| used.args.at(Ir, *it).ty(Ir)).flat_map(|it| unnameable(*it));
    let anonymous = anonymous.filter(|it| is_anonymous(*it)).collect_vec();
    let (mut solver, environment) = (Solver::new(db, caller.krate(db)), param_env(db, caller));
    let signature = fn_sig(db, id).instantiate(used.args.as_slice(Ir));
    let signature = solver.normalize(&environment, signature.clone()).unwrap_or(signature);
    // Only the way down to a tied type is kept. Each other part becomes a parameter of its own.
    let mut params = anonymous.iter().filter_map(|it| it.ty(Ir).copied()).unique().collect_vec();
    let tied = params.len();
    let pattern = replace_types(Ir, term::erase_lifetimes(signature), TypeFlags::TYPES, |ty| {
        let known = params[..tied].iter().position(|it| it == ty);
        if known.is_none()
            && unnameable(*ty).iter().any(|it| anonymous.contains(it))
            && !is_anonymous(term::arg(*ty))
        {
            return None;
        }
        // A type such as an allocator has no stable name, and is left out as its parameter's default.
        if known.is_none() && ty.adt_id(Ir).is_some() && unnameable(*ty) == [term::arg(*ty)] {
            return Some(*ty);
        }
        params.extend(known.is_none().then_some(*ty));
        Some(
            PlaceholderIndex { ui: Generics::UNIVERSE, idx: known.unwrap_or(params.len() - 1) }
                .to_ty(Ir),
        )
    });

    let names = (0..params.len()).map(|it| Some(format!("__{it}"))).collect();
    let writer = TypeWriter { params: names, erased: "'__a", ..writer.clone() };
    let sized = lang_items(db, caller.krate(db)).Sized;
    let declarations = params.iter().enumerate().map(|(n, ty)| {
        let is_unsized =
            sized.is_some_and(|it| solver.holds(&environment, goals::implements(*ty, it)).is_no());
        let relaxed = if is_unsized { format!(" + ?{}", writer.sized()) } else { String::new() };
        format!("__{n}: '__a{relaxed}")
    });
    let declarations = { declarations }.join(", ");
    let inputs: Vec<_> =
        pattern.params.iter().map(|it| writer.exact(term::arg(*it), &construct)).try_collect()?;
    let (inputs, output) =
        (inputs.join(", "), writer.exact(term::arg(pattern.output), &construct)?);
    Ok(format!(
        "fn __tie<'__a, {declarations}, __F: FnOnce({inputs}) -> {output}>(f: __F) -> __F {{ f }}"
    ))
}
