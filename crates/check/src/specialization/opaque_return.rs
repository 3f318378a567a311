//! A method that is `async` or returns `impl Trait` cannot be `default`.
//!
//! Its return type is an associated type without a name. That type would be `default` too, and so
//! opaque even to the method that has to return it.

use hir_def::AssocItemId;
use hir_def::signatures::FunctionSignature;
use sinopia_ir::{AssocItem, Defaultness, Impl, Owner, term};
use sinopia_lower::{assoc_items, fn_sig, has_attribute_macro, impl_trait};

use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Site};
use crate::item_syntax;

impl Checker<'_> {
    /// As in rustc, there are two errors: one for the `default`, and E0053 for the return type.
    pub(super) fn check_default_opaque_return(&mut self, id: Impl, member: &AssocItem) {
        let db = self.db;
        if member.defaultness != Defaultness::Default {
            return;
        }
        let declared =
            impl_trait(db, id).and_then(|it| assoc_items(db, Owner::Trait(it)).counterpart(member));
        let Some(AssocItemId::FunctionId(declared)) = declared.map(|it| it.id) else { return };
        let output = fn_sig(db, declared).instantiate_identity().output;
        // A macro such as `#[async_trait]` replaces the return type.
        if term::opaque_types(output, declared).is_empty()
            || [self.def, declared.into()].iter().any(|it| has_attribute_macro(db, *it))
        {
            return;
        }
        let (name, site) = (member.name.as_str(), Site::Header(self.def));
        let is_async = FunctionSignature::of(db, declared).is_async();
        let reason = if is_async { "is `async`" } else { "returns `impl Trait`" };
        let error =
            Diagnostic::uncoded(site, format!("`{name}` {reason}, so it cannot be `default`"))
                .label_at(Site::Header(declared.into()), "the trait's declaration");
        self.report(match item_syntax::default_keyword(db, self.def) {
            _ if !member.groups.is_empty() => error.note("every member of a group is `default`"),
            None => error.note("every item of a `default impl` is `default`"),
            Some(_) => error.suggest(
                "make it final",
                [(Site::DefaultKeyword(self.def), String::new())],
                Applicability::MaybeIncorrect,
            ),
        });
        self.report(
            Diagnostic::error("E0053", site, format!("method `{name}` has an incompatible type for trait"))
                .note("a more specific impl could return another type, so this method cannot assume its own")
                .help("return a type that every impl can share, such as a `Box<dyn Trait>`"),
        );
    }
}
