//! Rewrites the use of an item as a qualified path: `value.print()` and `Laser::print` become
//! `<Laser as Print<u16>>::print`. Only there can a trait's arguments be written.

use chalk_ir::Mutability;
use hir_def::GenericDefId;
use hir_expand::InFile;
use itertools::Itertools;
use sinopia_infer::{BodyLocation, InferenceResult, ItemUse};
use sinopia_ir::print::item_name;
use sinopia_ir::{Impl, Ir, Owner, term};
use sinopia_lower::{generics, impl_self_ty};
use syntax::ast::{HasArgList, HasGenericArgs};
use syntax::{AstNode, SyntaxNode, ast};

use super::arguments::explicit_params;
use super::code::Code;
use super::operators::{Operator, after_operator};
use super::pins::Pins;
use super::tie::tie;
use crate::names::{Reach, TypeWriter};
use crate::refusal::{Refusal, Result};
use crate::text::Edits;

pub(super) fn qualify(
    code: &Code<'_>,
    inference: &InferenceResult,
    pins: &Pins,
    edits: &mut Edits,
) -> Result<()> {
    let at_of = |instantiation: usize| code.implicit.instantiations[instantiation].at;
    let tied = pins.tied.iter().map(|(it, index)| (at_of(*it), *index)).into_group_map();
    let all = pins.qualified.iter().copied().chain(pins.tied.iter().map(|(it, _)| at_of(*it)));
    for at in all.unique() {
        if let Some(operator) = Operator::at(code, at) {
            let (writer, used) = (code.writer(operator.node.clone()), operator.used);
            let callee =
                format!("{}::{}", qualifier(&writer, used)?, item_name(code.db, used.item));
            operator.call(code, &callee, edits).ok_or_else(|| {
                Refusal::of_node(
                    code.db,
                    &operator.node,
                    "this operator",
                    "its syntax is incomplete",
                )
            })?;
            continue;
        }
        let used = inference.uses.iter().find(|it| it.at == at);
        let Some((used, node)) = used.zip(code.written_at(at)) else { continue };
        let writer = code.writer(node.clone());
        let (open, close) = match tied.get(&at) {
            Some(params) => {
                (format!("({{ {} __tie }})(", tie(&writer, code.def, used, params)?), ")")
            }
            None => (String::new(), ""),
        };
        if let Some(call) = ast::MethodCallExpr::cast(node.value.clone()) {
            let is_pinned = pins.args.keys().any(|(it, _)| at_of(*it) == at);
            let own = own_args(&writer, used, is_pinned || call.generic_arg_list().is_some());
            let name = call.name_ref().map_or_else(String::new, |it| it.to_string());
            let callee = format!("{open}{}::{name}{own}{close}", qualifier(&writer, used)?);
            call_by_path(code, at, node.with_value(call), &callee, edits);
            continue;
        }
        let mut editor = edits.in_file(code.db, node.file_id);
        let old = node.value.children().find_map(ast::Path::cast).and_then(|it| it.qualifier());
        if let Some(old) = old.filter(|_| pins.qualified.contains(&at)) {
            editor.replace(old.syntax().clone(), qualifier(&writer, used)?);
        }
        if !open.is_empty() {
            editor.before(node.value.clone(), open);
            editor.after(node.value, close);
        }
    }
    Ok(())
}

/// What stands before the name of the item: `<T as Trait<U>>`, or `<T>` for an inherent item.
fn qualifier(writer: &TypeWriter<'_>, used: &ItemUse) -> Result<String> {
    let db = writer.names.db;
    let inherited = &used.args.as_slice(Ir)[..generics(db, used.item.into()).parent_count];
    let text = match Owner::of(db, used.item) {
        Some(Owner::Trait(id)) => writer.qualifier(term::trait_ref(id, term::list(inherited))),
        Some(Owner::Impl(Impl::Written(id))) => impl_self_ty(db, id).as_ref().map(|ty| {
            format!(
                "<{}>",
                writer.partial(term::arg(ty.instantiate(inherited)), Reach::Export).text
            )
        }),
        Some(Owner::Impl(Impl::Derived(_))) | None => None,
    };
    text.ok_or_else(|| {
        let construct = format!("this use of `{}`", item_name(db, used.item));
        Refusal::of_node(
            db,
            &writer.site.node,
            construct,
            "it must name its trait, which has no path from here",
        )
    })
}

fn own_args(writer: &TypeWriter<'_>, used: &ItemUse, is_needed: bool) -> String {
    let params = explicit_params(writer.names.db, GenericDefId::from(used.item));
    let args = params.iter().map(|it| writer.partial(*used.args.at(Ir, *it), Reach::Export).text);
    if is_needed && !params.is_empty() {
        format!("::<{}>", { args }.join(", "))
    } else {
        String::new()
    }
}

/// Turns `receiver.name(a, b)` into `callee(&receiver, a, b)`, with the receiver's adjustments.
fn call_by_path(
    code: &Code<'_>,
    at: BodyLocation,
    InFile { file_id, value: call }: InFile<ast::MethodCallExpr>,
    callee: &str,
    edits: &mut Edits,
) {
    let adjustment = code.implicit.receivers.iter().find(|(id, _)| BodyLocation::Name(*id) == at);
    let list = call.arg_list();
    let tokens = call.dot_token().zip(list.as_ref().and_then(ast::ArgList::l_paren_token));
    let Some(((_, adjustment), (dot, parenthesis))) = adjustment.zip(tokens) else { return };
    let borrow = match adjustment.autoref {
        Some(Mutability::Mut) => "&mut ",
        Some(Mutability::Not) => "&",
        None => "",
    };
    let (mut editor, callee) =
        (edits.in_file(code.db, file_id), after_operator(call.syntax(), callee));
    editor.before(
        SyntaxNode::clone(call.syntax()),
        format!("{callee}({borrow}{}", "*".repeat(adjustment.derefs)),
    );
    editor.replace_run(
        &dot,
        &parenthesis,
        if list.is_some_and(|it| it.args().next().is_some()) { ", " } else { "" },
    );
}
