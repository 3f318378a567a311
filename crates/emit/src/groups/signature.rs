//! The signature of a trait's function or const, as text for another place.

use hir_def::{AssocItemId, GenericDefId, HasModule};
use itertools::Itertools;
use sinopia_source::{Db, attrs};
use syntax::ast::HasAttrs;
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, ast};

use super::portable::{GenericsText, Portable, where_clause};
use crate::names::TypeWriter;
use crate::refusal::{Refusal, Result};
use crate::text::tree;

/// The name that a helper gives to a lifetime which the signature elides.
pub(super) const ELIDED_LIFETIME: &str = "'__s";

pub(super) struct Signature {
    /// Such as `async fn`, or `const`.
    pub(super) keywords: String,
    pub(super) generics: GenericsText,
    /// `None` for a const.
    inputs: Option<Inputs>,
    /// Such as ` -> u8`, or `: u8`.
    output: String,
}

struct Inputs {
    receiver: Option<String>,
    types: Vec<String>,
}

/// Where a function's generic parameters are declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Params {
    OnFunction,
    /// On the helper trait, so that the helper's where clause can mention them.
    OnHelper,
}

impl Signature {
    /// The signature of the trait's `item`, for the scope of `destination`. `elided_in` are the
    /// generic associated types whose elided lifetime is to be named.
    pub(super) fn of(
        item: AssocItemId,
        writer: &TypeWriter<'_>,
        destination: GenericDefId,
        elided_in: &[String],
    ) -> Result<Signature> {
        let mut portable = Portable::new(item.into(), writer, destination)?;
        let node = portable.source.value.clone();
        let mut generics = portable.generics()?;
        let Some(function) = ast::Fn::cast(node.clone()) else {
            let ty = node.children().find(|it| ast::Type::can_cast(it.kind()));
            let output = format!(": {}", ty.map_or(Ok(String::new()), |it| portable.text(&it))?);
            return Ok(Signature { keywords: "const".to_owned(), generics, inputs: None, output });
        };
        if name_elided_lifetime(&mut portable, &function, writer, elided_in)? {
            generics.params.push(ELIDED_LIFETIME.to_owned());
            generics.names.push(ELIDED_LIFETIME.to_owned());
        }
        let list = function.param_list();
        let receiver = list.as_ref().and_then(ast::ParamList::self_param);
        let receiver = receiver.map(|it| portable.text(it.syntax())).transpose()?;
        let receiver = receiver.map(|it| it.trim_start_matches("mut ").to_owned());
        // In edition 2015 a parameter may be just a type.
        let types = enabled_params(writer.names.db, item, &function)
            .map(|it| it.ty().map_or(it.syntax().clone(), |it| it.syntax().clone()));
        let types = types.map(|it| portable.text(&it)).try_collect()?;
        let output = function
            .ret_type()
            .and_then(|it| it.ty())
            .map(|it| portable.text(it.syntax()))
            .transpose()?;
        let output = output.map_or_else(String::new, |it| format!(" -> {it}"));
        Ok(Signature {
            keywords: keywords(&node),
            generics,
            inputs: Some(Inputs { receiver, types }),
            output,
        })
    }

    pub(super) fn is_const(&self) -> bool {
        self.inputs.is_none()
    }

    /// `__0`, `__1` and so on, one for each parameter.
    pub(super) fn numbered(&self) -> Vec<String> {
        (0..self.inputs.as_ref().map_or(0, |it| it.types.len()))
            .map(|it| format!("__{it}"))
            .collect()
    }

    /// All that comes before the body. `patterns` are those of the parameters after the receiver.
    pub(super) fn header(&self, name: &str, patterns: &[String], params: Params) -> String {
        self.header_with(name, "", patterns, params)
    }

    /// The same, with `binding`, which may be `mut`, before a receiver that is no reference.
    pub(super) fn header_with(
        &self,
        name: &str,
        binding: &str,
        patterns: &[String],
        params: Params,
    ) -> String {
        let Signature { keywords, generics, output, .. } = self;
        let Some(Inputs { receiver, types }) = &self.inputs else {
            return format!("{keywords} {name}{output}");
        };
        let receiver = receiver
            .iter()
            .map(|it| format!("{}{it}", if it.starts_with('&') { "" } else { binding }));
        let inputs = receiver
            .chain(patterns.iter().zip(types).map(|(pattern, ty)| format!("{pattern}: {ty}")))
            .join(", ");
        match params {
            Params::OnFunction => {
                format!(
                    "{keywords} {name}{}({inputs}){output}{}",
                    generics.params.angled(),
                    where_clause(&generics.predicates)
                )
            }
            Params::OnHelper => format!("{keywords} {name}({inputs}){output}"),
        }
    }

    /// The expression with which a forwarder, whose parameters are [numbered](Self::numbered), uses
    /// the item at `path`.
    pub(super) fn forward(&self, path: &str, params: Params) -> String {
        let Some(inputs) = &self.inputs else { return path.to_owned() };
        let own = match (&self.generics.names.others[..], params) {
            ([], _) | (_, Params::OnHelper) => String::new(),
            (own, Params::OnFunction) => format!("::<{}>", own.join(", ")),
        };
        let args =
            inputs.receiver.iter().map(|_| "self".to_owned()).chain(self.numbered()).join(", ");
        let is_async = self.keywords.split(' ').any(|it| it == "async");
        format!("{path}{own}({args}){}", if is_async { ".await" } else { "" })
    }

    /// A definition with the `header`, whose body is the `items` and then the expression `value`.
    pub(super) fn definition(&self, header: &str, value: &str) -> String {
        if self.is_const() {
            format!("{header} = {value};")
        } else {
            format!("{header} {{ {value} }}")
        }
    }
}

/// The parameters after the receiver of `function`, the source of `item`, that no `cfg` removes.
pub(super) fn enabled_params<'a>(
    db: &'a dyn Db,
    item: AssocItemId,
    function: &ast::Fn,
) -> impl Iterator<Item = ast::Param> + use<'a> {
    let krate = GenericDefId::from(item).krate(db);
    let params = function.param_list().into_iter().flat_map(|it| it.params());
    params.filter(move |it| attrs::is_enabled(db, krate, it.attrs()))
}

/// The words from the start of a function or a const up to its name, without `default`.
pub(super) fn keywords(item: &SyntaxNode) -> String {
    let parts = item.children_with_tokens().take_while(|it| it.kind() != SyntaxKind::NAME);
    let parts = parts.filter(|it| {
        !it.kind().is_trivia()
            && !matches!(it.kind(), SyntaxKind::ATTR | SyntaxKind::VISIBILITY | T![default])
    });
    let words = parts.flat_map(|part| {
        part.as_node().map_or(vec![part.to_string()], |it| {
            tree::tokens(it).map(|it| it.to_string()).collect()
        })
    });
    { words }.join(" ")
}

/// Names the lifetime of a `Self::Item<'_>` whose `Item` is among `types`. Returns whether there is
/// one.
fn name_elided_lifetime(
    portable: &mut Portable<'_>,
    function: &ast::Fn,
    writer: &TypeWriter<'_>,
    types: &[String],
) -> Result<bool> {
    let (db, file) = (writer.names.db, portable.source.file_id);
    let elided_in = |part: Option<SyntaxNode>| {
        let lifetimes =
            part.into_iter().flat_map(|it| it.descendants()).filter_map(ast::LifetimeArg::cast);
        let is_wanted = |arg: &ast::LifetimeArg| {
            let name = arg
                .syntax()
                .ancestors()
                .find_map(ast::PathSegment::cast)
                .and_then(|it| it.name_ref());
            arg.syntax().text() == "'_"
                && name.is_some_and(|name| types.iter().any(|it| name.text() == *it))
        };
        lifetimes.filter(is_wanted).collect_vec()
    };
    let inputs = elided_in(function.param_list().map(|it| it.syntax().clone()));
    let outputs = elided_in(function.ret_type().map(|it| it.syntax().clone()));
    let receiver = function.param_list().and_then(|it| it.self_param());
    let mut editor = portable.edits.in_file(db, file);
    match (inputs.len(), outputs.len(), receiver) {
        (0, 0, _) => return Ok(false),
        (1, 0, _) | (1, _, None) => {}
        (0, _, Some(receiver)) if receiver.lifetime().is_some_and(|it| it.text() != "'_") => {
            return Ok(false);
        }
        (0, _, Some(receiver)) if let Some(ampersand) = receiver.amp_token() => {
            match receiver.lifetime() {
                Some(lifetime) => editor.replace(lifetime.syntax().clone(), ELIDED_LIFETIME),
                None => editor.after(ampersand, format!("{ELIDED_LIFETIME} ")),
            }
        }
        _ => {
            let reason = "it assumes a generic associated type for a lifetime that has no name";
            let refusal = Refusal::of_node(db, &portable.source, "this member of a group", reason);
            return Err(refusal.help("name the lifetime in the trait's signature"));
        }
    }
    inputs
        .into_iter()
        .chain(outputs)
        .for_each(|it| editor.replace(it.syntax().clone(), ELIDED_LIFETIME));
    Ok(true)
}
