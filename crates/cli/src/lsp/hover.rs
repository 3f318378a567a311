//! Hovers and inlay hints.

use std::path::Path;

use itertools::Itertools;
use lsp_types::{
    Hover, HoverContents, HoverParams, InlayHint, InlayHintKind, InlayHintLabel, InlayHintParams,
    InlayHintTooltip, MarkupContent, MarkupKind,
};
use sinopia::{Error, Fallback, Group, ImplDetails, OpenItem, Place, Resolution, Target, Typed};

use super::context::RequestContext;
use super::navigation::header_at;
use crate::render::text::link_role;

/// The most instances of a generic call that a hover lists.
const MAX_INSTANCES: usize = 8;

pub(super) fn hover(
    context: &mut RequestContext,
    file: &Path,
    params: HoverParams,
) -> Result<Option<Hover>, Error> {
    let cursor = context.cursor(file, &params.text_document_position_params)?;
    let (target, typed) =
        (context.snapshot.target_at(&cursor)?, context.snapshot.type_at(&cursor)?);
    let header = header_at(context, &cursor)?;
    let is_on_keyword = |group: &Group| {
        let keyword = group.place.column..group.place.column + "default".len() as u32;
        group.place.line == cursor.line && keyword.contains(&cursor.column)
    };
    let group = context.snapshot.group_at(&cursor)?.filter(is_on_keyword);
    let sections = [
        target.as_ref().map(target_text),
        // The type of a path to a function only repeats the function's name, so leave it out.
        typed.as_ref().filter(|it| target.is_none() || !it.ty.starts_with("{fn ")).map(type_text),
        header.as_ref().map(impl_text),
        group.as_ref().map(group_text),
    ];
    let value = sections.into_iter().flatten().join("\n\n---\n\n");
    let place = target.map(|it| it.place).or(typed.map(|it| it.place));
    let range = place.map(|it| context.range(&it)).transpose()?;
    Ok((!value.is_empty())
        .then_some(Hover { contents: HoverContents::Markup(markdown(value)), range }))
}

fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}

/// A Markdown code span whose fence is longer than any run of backticks in `text`.
fn code_span(text: &str) -> String {
    let longest = text.split(|it| it != '`').map(str::len).max().unwrap_or_default();
    let (fence, pad) = ("`".repeat(longest + 1), if longest > 0 { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}

fn code_block(text: &str) -> String {
    format!("```rust\n{text}\n```")
}

fn file_and_line(place: &Place) -> String {
    code_span(&format!("{}:{}", place.file.file_name().unwrap_or_default().display(), place.line))
}

fn code_list<'a>(names: impl IntoIterator<Item = &'a String>) -> String {
    names.into_iter().map(|it| code_span(it)).join(", ")
}

fn target_text(target: &Target) -> String {
    let Resolution { chain, .. } = &target.resolution;
    let links = chain.iter().map(|link| {
        let role = if link.selected {
            format!("**{}, in force**", link_role(link))
        } else {
            link_role(link).to_owned()
        };
        format!("- {} ({}): {role}", code_span(&link.header), file_and_line(&link.place))
    });
    let mut parts = vec![
        code_block(&target.callee),
        format!("Chain, most specific first:\n{}", links.format("\n")),
    ];
    parts.extend(caveat(&target.resolution));
    let instances = target.instances.iter().take(MAX_INSTANCES).map(|instance| {
        let selected = instance.resolution.chain.iter().find(|it| it.selected);
        let runs = selected
            .map(|it| format!("runs {} ({}).", code_span(&it.header), file_and_line(&it.place)));
        format!(
            "- {} {}",
            code_span(&instance.callee),
            runs.into_iter().chain(caveat(&instance.resolution)).format(" ")
        )
    });
    let more = target.instances.len().saturating_sub(MAX_INSTANCES);
    if !target.instances.is_empty() {
        let lines = instances.chain((more > 0).then(|| format!("- and {more} more")));
        parts.push(format!("For the types that reach it:\n{}", lines.format("\n")));
    }
    parts.join("\n\n")
}

/// A sentence about a missed impl, or about why there is no target.
fn caveat(resolution: &Resolution) -> Option<String> {
    let detail = resolution.detail.as_ref()?;
    Some(match &resolution.missed {
        Some(place) => {
            format!(
                "**Missed:** {}, which today's rustc would run: {detail}.",
                file_and_line(place)
            )
        }
        None => format!("No single target: {detail}."),
    })
}

fn type_text(typed: &Typed) -> String {
    let opaque = typed.opaque.iter().map(|opacity| {
        format!(
            "**Opaque:** {} ({}): {}.",
            code_span(&opacity.path),
            file_and_line(&opacity.definition),
            opacity.reason
        )
    });
    let revealed =
        typed.revealed.iter().map(|it| format!("Code generation sees {}.", code_span(it)));
    let parts = [code_block(&typed.ty)].into_iter().chain(opaque).chain(revealed);
    parts.chain(typed.fallbacks.iter().map(fallback_text)).join("\n\n")
}

fn fallback_text(fallback: &Fallback) -> String {
    let default = code_span(&format!("{} = {}", fallback.parameter, fallback.default));
    format!(
        "**Fallback:** the default {default} ({}) decided it, in round {}.",
        file_and_line(&fallback.place),
        fallback.round
    )
}

fn impl_text(details: &ImplDetails) -> String {
    let related = [
        ("Specializes", details.ancestors.first().into_iter().collect_vec()),
        ("Specialized by", details.children.iter().collect()),
    ];
    let related = related.into_iter().filter(|(_, all)| !all.is_empty()).map(|(how, all)| {
        let lines = all
            .iter()
            .map(|it| format!("- {} ({})", code_span(&it.header), file_and_line(&it.place)));
        format!("{how}:\n{}", lines.format("\n"))
    });
    let open = |verb: &str, items: &[OpenItem]| {
        (!items.is_empty())
            .then(|| format!("{verb} still define {}.", code_list(items.iter().map(|it| &it.name))))
    };
    let parts = [code_block(&details.this.header)].into_iter().chain(related);
    parts.chain(open("Must", &details.required)).chain(open("May", &details.optional)).join("\n\n")
}

fn group_text(group: &Group) -> String {
    let together =
        format!("Overridden together or not at all: {}.", code_list(&group.overridden_together));
    let assumes = (!group.assumes.is_empty())
        .then(|| format!("Its items may assume {}.", code_list(&group.assumes)));
    [code_block(&format!("default {{ {} }}", group.members.join(", "))), together]
        .into_iter()
        .chain(assumes)
        .join("\n\n")
}

/// A hint for each variable whose type a default decided.
pub(super) fn inlay_hints(
    context: &mut RequestContext,
    file: &Path,
    params: InlayHintParams,
) -> Result<Option<Vec<InlayHint>>, Error> {
    let text = context.text(file)?;
    let bindings = context.snapshot.types()?;
    let decided = bindings.iter().filter(|it| it.place.file == file && !it.fallbacks.is_empty());
    let hints = decided.map(|binding| {
        let (line, column) = (binding.place.end_line, binding.place.end_column);
        let is_annotated = text.text_after(line, column).trim_start().starts_with(':');
        let defaults =
            binding.fallbacks.iter().map(|it| format!("{} = {}", it.parameter, it.default));
        let label = match is_annotated {
            true => format!("({})", defaults.format(", ")),
            false => format!(": {}", binding.ty),
        };
        let tooltip = markdown(binding.fallbacks.iter().map(fallback_text).join("\n\n"));
        InlayHint {
            position: text.position(line, column),
            label: InlayHintLabel::String(label),
            kind: Some(InlayHintKind::TYPE),
            text_edits: None,
            tooltip: Some(InlayHintTooltip::MarkupContent(tooltip)),
            padding_left: Some(is_annotated),
            padding_right: None,
            data: None,
        }
    });
    Ok(Some(
        hints.filter(|it| (params.range.start..=params.range.end).contains(&it.position)).collect(),
    ))
}
