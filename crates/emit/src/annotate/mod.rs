//! Spells out what rustc would not infer, or would infer differently.
//!
//! - `code` is a body or a signature, and finds the syntax of its parts.
//! - `steering` finds the goals through which a specializing impl could guide rustc's inference.
//! - `pins` chooses the places at which a type is written out, and `steerable` those for such goals.
//! - `arguments` writes generic arguments, `qualify` writes a trait and its arguments before an
//!   item's name, `operators` turns an operator into such a call, and `tie` equates types that have no name.
//! - `constants` replaces the consts that a group assumes by their values.
//! - `signatures` handles the types outside bodies, and the defaults of generic parameters.
//! - `undecided` refuses a body in which too much is unknown.

mod arguments;
mod code;
mod constants;
mod operators;
mod pins;
mod qualify;
mod signatures;
mod steerable;
mod steering;
mod tie;
mod undecided;

use base_db::Crate;
use hir_def::hir::{Expr, ExprId};
use hir_def::src::HasSource;
use hir_def::{DefWithBodyId, ExpressionStoreOwnerId, GenericDefId, Lookup, VariantId};
use sinopia_infer::{InferenceResult, infer, infer_anon_const};
use sinopia_ir::term;
use sinopia_lower::{bodies, items, locate, variants};
use syntax::{AstNode, ast};

use self::code::Code;
use self::pins::Pins;
pub(crate) use self::signatures::relocate_signature;
pub(crate) use self::steering::Steering;
use self::undecided::Undecided;
use crate::names::Names;
use crate::refusal::{Refusal, Result};
use crate::text::Edits;

/// Annotates all signatures and bodies of `krate`.
pub(crate) fn annotate(
    names: &Names<'_>,
    krate: Crate,
    steering: &Steering,
    edits: &mut Edits,
    refusals: &mut Vec<Refusal>,
) {
    let db = names.db;
    let undecided = Undecided::new(db, krate, steering);
    let annotator = Annotator { names, steering, undecided };
    for &def in items(db, krate) {
        refusals.extend(annotator.annotate_item(def, edits).err());
    }
    for body in bodies(db, krate) {
        refusals.extend(annotator.annotate_body(body.into(), infer(db, body), edits).err());
    }
}

struct Annotator<'a> {
    names: &'a Names<'a>,
    steering: &'a Steering,
    undecided: Undecided<'a>,
}

impl Annotator<'_> {
    fn annotate_item(&self, def: GenericDefId, edits: &mut Edits) -> Result<()> {
        let db = self.names.db;
        self.undecided.check_item(def)?;
        signatures::rewrite_defaults(self.names, def, edits)?;
        for (owner, implicit) in signatures::implicit_in(db, def) {
            let code = Code::of_signature(self.names, owner, &implicit);
            arguments::complete(&code, &Pins::default(), edits)?;
            constants::replace_assumed(&code, edits)?;
            // An array length is a body of its own.
            let is_simple =
                |expr: ExprId| matches!(code.store[expr], Expr::Literal(_) | Expr::Path(_));
            for &constant in implicit.constants.iter().filter(|it| !is_simple(it.expr)) {
                self.annotate_body(owner, &infer_anon_const(db, owner, constant), edits)?;
            }
        }
        let GenericDefId::AdtId(adt) = def else { return Ok(()) };
        for variant in variants(db, adt) {
            if let VariantId::EnumVariantId(id) = variant
                && id.lookup(db).source(db).value.const_arg().is_some()
            {
                let body = DefWithBodyId::from(id);
                self.annotate_body(body.into(), infer(db, body), edits)?;
            }
        }
        Ok(())
    }

    fn annotate_body(
        &self,
        owner: ExpressionStoreOwnerId,
        inference: &InferenceResult,
        edits: &mut Edits,
    ) -> Result<()> {
        let Some(code) = Code::of_body(self.names, owner, inference) else { return Ok(()) };
        self.undecided.check_body(&code, inference)?;
        let pins = Pins::choose(&code, inference, self.steering)?;
        for &id in &pins.literals {
            let Some((file, literal)) = code.literal(id) else { continue };
            let suffix = locate::printer(code.db).arg(&term::arg(inference.exprs[&id]));
            edits.in_file(code.db, file).replace(literal.token(), with_suffix(&literal, &suffix));
        }
        arguments::complete(&code, &pins, edits)?;
        qualify::qualify(&code, inference, &pins, edits)?;
        constants::replace_assumed(&code, edits)
    }
}

fn with_suffix(literal: &ast::Literal, suffix: &str) -> String {
    let text = literal.token().text().to_owned();
    // `1.f32` would be a field of `1`.
    let digit = if literal.syntax().last_token().is_some_and(|it| it.text().ends_with('.')) {
        "0"
    } else {
        ""
    };
    format!("{text}{digit}{suffix}")
}
