//! A child must imply its parent's lifetime conditions: E0119.
//!
//! Lifetimes are ignored when impls are ordered, so a child could apply where its parent does not.
//! It would then inherit code that relies on a condition which does not hold.

use sinopia_ir::print::{Lifetimes, trait_name};
use sinopia_ir::{Impl, ImplData, Ir};
use sinopia_lower::{impl_data, locate};
use sinopia_rules::{Regions, SubsetFailure, drops_lifetime_condition, parent, subset_failure};

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    /// The error, if the impl `id` applies for lifetimes for which its parent does not. The
    /// conditions of further ancestors follow, because the parent is checked in the same way.
    pub(super) fn dropped_lifetime_error(
        &mut self,
        id: Impl,
        data: &ImplData,
    ) -> Option<Diagnostic> {
        let db = self.db;
        let parent =
            parent(db, id).filter(|it| drops_lifetime_condition(&mut self.solver, id, *it))?;
        let of_parent = locate::printer_in(db, parent.generic_def(db)).lifetimes(Lifetimes::Shown);
        let own = self.printer().lifetimes(Lifetimes::Shown);
        let header = data.trait_ref.instantiate_identity();
        let missing = match subset_failure(db, &mut self.solver, id, parent, Regions::Checked)? {
            SubsetFailure::Header => format!(
                "`{}` is an instance of `{}` only for some lifetimes",
                own.trait_ref(header),
                of_parent
                    .trait_ref(impl_data(db, parent).as_ref()?.trait_ref.instantiate_identity())
            ),
            SubsetFailure::Bound(bound) => format!(
                "this impl implies the parent's `{}` only for some lifetimes",
                of_parent.quantified_where_clause(&bound)
            ),
            SubsetFailure::Unknown => return None,
        };
        let message = format!(
            "conflicting implementations of trait `{}` for type `{}`",
            trait_name(db, data.trait_id),
            self.printer().ty(&header.self_type_parameter(Ir))
        );
        let error = Diagnostic::error("E0119", Site::Impl(id), message)
            .label("this impl is more specific, but lacks a lifetime condition of its parent")
            .label_at(Site::Impl(parent), "the parent impl")
            .note(missing)
            .note(
                "a specializing impl inherits its parent's code, which may rely on that condition",
            )
            .help(
                "give this impl the parent's lifetime conditions, or remove them from the parent",
            );
        Some(error)
    }
}
