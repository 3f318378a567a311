//! The local variables of a body. Their types are in the result.

use hir_def::hir::{BindingId, ExprId};
use rustc_hash::FxHashMap;

use crate::result::BodyLocation;

#[derive(Default)]
pub(crate) struct Locals {
    declared: Vec<(BodyLocation, BindingId)>,
    paths: FxHashMap<ExprId, BindingId>,
}

impl Locals {
    pub(crate) fn declare(&mut self, at: BodyLocation, id: BindingId) {
        self.declared.push((at, id));
    }

    /// The variables whose types are inferred, in order, each with the pattern that declares it.
    pub(crate) fn declared(&self) -> &[(BodyLocation, BindingId)] {
        &self.declared
    }

    pub(crate) fn clear_declared(&mut self) {
        self.declared.clear();
    }

    pub(crate) fn record_path(&mut self, path: ExprId, id: BindingId) {
        self.paths.insert(path, id);
    }

    /// The variable that the expression `path` names, if it names one.
    pub(crate) fn named_by(&self, path: ExprId) -> Option<BindingId> {
        self.paths.get(&path).copied()
    }
}
