//! The defaults of generic parameters.

use hir_def::GenericDefId;
use sinopia_ir::{EarlyBinder, GenericArg};
use sinopia_source::Db;

use crate::ty::TyLowerer;

/// The default of parameter `index` of `def`, in terms of the parameters before it. `None` if it
/// has no default, and `Some(None)` if the default depends on itself.
#[salsa::tracked(returns(ref), cycle_result = cyclic_default)]
pub fn param_default(
    db: &dyn Db,
    def: GenericDefId,
    index: usize,
) -> Option<Option<EarlyBinder<GenericArg>>> {
    TyLowerer::for_signature(db, def).param_default(index).map(|it| Some(EarlyBinder::new(it)))
}

fn cyclic_default(
    _: &dyn Db,
    _: salsa::Id,
    _: GenericDefId,
    _: usize,
) -> Option<Option<EarlyBinder<GenericArg>>> {
    Some(None)
}
