//! Translates groups and associated defaults.
//!
//! A member that assumes `type A = u8` keeps its body where it is, inside an impl of a *helper
//! trait* that holds under `Self: Trait<A = u8>`. A *forwarder* with the trait's own signature calls
//! that.
//!
//! - `markers` removes the syntax of groups.
//! - `portable` copies parts of a trait's declaration to other places, and `signature` whole
//!   signatures.
//! - `assumptions` writes what a member may assume as where clauses.
//! - `helper` has what the helpers of traits and of impls share.
//! - `header` copies the header of an impl.
//! - `traits` translates a trait, `inherit` gives impls what they inherited from one, and `impls`
//!   translates the groups in impls.

mod assumptions;
mod header;
mod helper;
mod impls;
mod inherit;
mod markers;
mod portable;
mod signature;
mod traits;

use base_db::Crate;
use hir_def::GenericDefId;
use sinopia_ir::Impl;
use sinopia_lower::{impl_data, items};

use self::header::ImplHeader;
pub(crate) use self::markers::remove_markers;
use crate::names::Names;
use crate::refusal::{Refusal, Result};
use crate::text::Edits;

/// Translates the traits and impls of `krate`. Their types must be annotated already, because
/// headers are copied with their edits.
pub(crate) fn translate(
    names: &Names<'_>,
    krate: Crate,
    edits: &mut Edits,
    refusals: &mut Vec<Refusal>,
) {
    for &def in items(names.db, krate) {
        refusals.extend(translate_item(names, def, edits).err());
    }
}

fn translate_item(names: &Names<'_>, def: GenericDefId, edits: &mut Edits) -> Result<()> {
    let db = names.db;
    match def {
        GenericDefId::TraitId(id) => traits::translate(names, id, edits),
        GenericDefId::ImplId(id) if let Some(data) = impl_data(db, Impl::Written(id)) => {
            let inherited = inherit::inherited_items(db, id, data)?;
            if inherited.is_empty() && !impls::has_groups(db, id) {
                return Ok(());
            }
            let header = ImplHeader::of(names, id, data, edits)?;
            inherit::add_items(&header, &inherited, edits)?;
            impls::translate(&header, edits)
        }
        _ => Ok(()),
    }
}
