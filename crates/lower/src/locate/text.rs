//! Items and terms as Rust text, for messages.

use hir_def::GenericDefId;
use sinopia_ir::print::{Lifetimes, Printer, trait_name};
use sinopia_ir::{Impl, Owner, Polarity};
use sinopia_source::Db;

use crate::decls::generics;
use crate::item::impl_data;
use crate::ty::param_default;

/// An impl's header as Rust. It is printed from the lowered impl, so it shows what a macro or a
/// derive generated.
pub fn impl_text(db: &dyn Db, id: Impl) -> String {
    let Some(data) = impl_data(db, id) else { return "impl".to_owned() };
    let generics = generics(db, id.generic_def(db));
    let polarity = if data.polarity == Polarity::Negative { "!" } else { "" };
    let printer = printer(db).lifetimes(Lifetimes::Shown).inside(generics);
    let header = printer.impl_header(
        generics,
        polarity,
        data.trait_ref.instantiate_identity(),
        data.where_clauses.instantiate_identity(),
    );
    if data.is_default_impl { format!("default {header}") } else { header }
}

pub fn crate_name(db: &dyn Db, krate: base_db::Crate) -> &str {
    krate.extra_data(db).display_name.as_ref().map_or("crate", |it| it.canonical_name().as_str())
}

pub fn owner_text(db: &dyn Db, owner: Owner) -> String {
    match owner {
        Owner::Trait(id) => format!("trait {}", trait_name(db, id)),
        Owner::Impl(id) => impl_text(db, id),
    }
}

/// A printer for messages. It omits default arguments, and so writes `Vec<u8>` for
/// `Vec<u8, Global>`.
pub fn printer(db: &dyn Db) -> Printer<'_> {
    Printer::new(db).without_defaults(move |def, before| {
        Some(param_default(db, def, before.len()).as_ref()?.as_ref()?.instantiate(before))
    })
}

/// Like [`printer`], but also knows the names of the generic parameters of `def`.
pub fn printer_in(db: &dyn Db, def: GenericDefId) -> Printer<'_> {
    printer(db).inside(generics(db, def))
}
