//! Impls of `CoerceUnsized`.

use sinopia_ir::{AdtKind, ImplData, Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::adt_data;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    /// Checks that exactly one field of the struct changes its type, `PhantomData` aside, and that
    /// this field can be coerced too.
    pub(super) fn check_coerce_unsized_impl(&mut self, data: &ImplData, site: Site) {
        let types: Vec<_> =
            data.trait_ref.instantiate_identity().substitution.type_parameters(Ir).collect();
        let [TyKind::Adt(id, from), TyKind::Adt(other, to)] =
            types.iter().map(|it| it.kind(Ir)).collect::<Vec<_>>()[..]
        else {
            return;
        };
        if id != other || adt_data(self.db, id.0).kind != AdtKind::Struct {
            return self.report(Diagnostic::error(
                "E0377",
                site,
                "`CoerceUnsized` can only be implemented between instances of one struct",
            ));
        }
        let is_phantom = |it: Ty| matches!(it.kind(Ir), TyKind::Adt(id, _) if adt_data(self.db, id.0).kind == AdtKind::Phantom);
        let fields = adt_data(self.db, id.0)
            .fields
            .iter()
            .filter(|it| !is_phantom(*it.instantiate_identity()));
        let pairs: Vec<_> =
            fields.map(|it| [from, to].map(|args| it.instantiate(args.as_slice(Ir)))).collect();
        let changed: Vec<_> = pairs
            .into_iter()
            .map(|it| it.map(|it| self.normalized(it)))
            .filter(|[a, b]| a != b)
            .collect();
        match changed[..] {
            [] => self.report(Diagnostic::error(
                "E0374",
                site,
                "`CoerceUnsized` needs a field whose type changes",
            )),
            [pair] => {
                let clause = term::unquantified(WhereClause::Implemented(term::trait_ref(
                    data.trait_id,
                    term::list(pair),
                )));
                self.require(clause, site, |error| {
                    error.note("the field whose type changes must be coercible")
                });
            }
            _ => self.report(Diagnostic::error(
                "E0375",
                site,
                "`CoerceUnsized` allows only one field to change its type",
            )),
        }
    }
}
