//! Hovers and inlay hints.

use std::path::Path;

use itertools::Itertools;
use lsp_types::{
    Hover, HoverContents, HoverParams, InlayHint, InlayHintKind, InlayHintLabel, InlayHintParams,
    InlayHintTooltip, MarkupContent, MarkupKind,
};
use sinopia::{Error, Fallback, Group, ImplDetails, OpenItem, Place, Resolution, Target, Typed};

use super::context::View;
use super::navigation::header_at;
use crate::render::text::role;

/// The instances of a generic call that a hover has room for.
const MAX_INSTANCES: usize = 8;

pub(super) fn hover(
    view: &mut View,
    file: &Path,
    params: HoverParams,
) -> Result<Option<Hover>, Error> {
    let cursor = view.cursor(file, &params.text_document_position_params)?;
    let (target, typed) = (view.snapshot.target_at(&cursor)?, view.snapshot.type_at(&cursor)?);
    let header = header_at(view, &cursor)?;
    let is_on_keyword = |it: &Group| {
        let keyword = it.place.column..it.place.column + "default".len() as u32;
        it.place.line == cursor.line && keyword.contains(&cursor.column)
    };
    let group = view.snapshot.group_at(&cursor)?.filter(is_on_keyword);
    let sections = [
        target.as_ref().map(target_text),
        // The type of a function's path only names the function again.
        typed.as_ref().filter(|it| target.is_none() || !it.ty.starts_with("{fn ")).map(type_text),
        header.as_ref().map(impl_text),
        group.as_ref().map(group_text),
    ];
    let value = sections.into_iter().flatten().join("\n\n---\n\n");
    let place = target.map(|it| it.place).or(typed.map(|it| it.place));
    let range = place.map(|it| view.range(&it)).transpose()?;
    Ok((!value.is_empty())
        .then_some(Hover { contents: HoverContents::Markup(markdown(value)), range }))
}

fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}

/// A code span that no backtick in `text` can end.
fn code(text: &str) -> String {
    let longest = text.split(|it| it != '`').map(str::len).max().unwrap_or_default();
    let (fence, pad) = ("`".repeat(longest + 1), if longest > 0 { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}

fn block(text: &str) -> String {
    format!("```rust\n{text}\n```")
}

fn at(place: &Place) -> String {
    code(&format!("{}:{}", place.file.file_name().unwrap_or_default().display(), place.line))
}

fn names<'a>(names: impl IntoIterator<Item = &'a String>) -> String {
    names.into_iter().map(|it| code(it)).join(", ")
}

fn target_text(target: &Target) -> String {
    let Resolution { chain, .. } = &target.resolution;
    let links = chain.iter().map(|it| {
        let role =
            if it.selected { format!("**{}, in force**", role(it)) } else { role(it).to_owned() };
        format!("- {} ({}): {role}", code(&it.header), at(&it.place))
    });
    let mut parts =
        vec![block(&target.callee), format!("Chain, most specific first:\n{}", links.format("\n"))];
    parts.extend(caveat(&target.resolution));
    let instances = target.instances.iter().take(MAX_INSTANCES).map(|it| {
        let selected = it.resolution.chain.iter().find(|it| it.selected);
        let runs = selected.map(|it| format!("runs {} ({}).", code(&it.header), at(&it.place)));
        format!(
            "- {} {}",
            code(&it.callee),
            runs.into_iter().chain(caveat(&it.resolution)).format(" ")
        )
    });
    let more = target.instances.len().saturating_sub(MAX_INSTANCES);
    if !target.instances.is_empty() {
        let lines = instances.chain((more > 0).then(|| format!("- and {more} more")));
        parts.push(format!("As it is reached:\n{}", lines.format("\n")));
    }
    parts.join("\n\n")
}

fn caveat(resolution: &Resolution) -> Option<String> {
    let detail = resolution.detail.as_ref()?;
    Some(match &resolution.missed {
        Some(place) => {
            format!("**Missed:** {}, which today's rustc would run: {detail}.", at(place))
        }
        None => format!("No one target: {detail}."),
    })
}

fn type_text(typed: &Typed) -> String {
    let opaque = typed.opaque.iter().map(|it| {
        format!("**Opaque:** {} ({}): {}.", code(&it.path), at(&it.definition), it.reason)
    });
    let revealed = typed.revealed.iter().map(|it| format!("Code generation sees {}.", code(it)));
    let parts = [block(&typed.ty)].into_iter().chain(opaque).chain(revealed);
    parts.chain(typed.fallbacks.iter().map(fallback_text)).join("\n\n")
}

fn fallback_text(it: &Fallback) -> String {
    let default = code(&format!("{} = {}", it.parameter, it.default));
    format!(
        "**Fallback:** the default {default} ({}) decided it, in round {}.",
        at(&it.place),
        it.round
    )
}

fn impl_text(it: &ImplDetails) -> String {
    let related = [
        ("Specializes", it.ancestors.first().into_iter().collect_vec()),
        ("Specialized by", it.children.iter().collect()),
    ];
    let related = related.into_iter().filter(|(_, all)| !all.is_empty()).map(|(how, all)| {
        let lines = all.iter().map(|it| format!("- {} ({})", code(&it.header), at(&it.place)));
        format!("{how}:\n{}", lines.format("\n"))
    });
    let open = |verb: &str, items: &[OpenItem]| {
        (!items.is_empty())
            .then(|| format!("{verb} still define {}.", names(items.iter().map(|it| &it.name))))
    };
    let parts = [block(&it.this.header)].into_iter().chain(related);
    parts.chain(open("Must", &it.required)).chain(open("May", &it.optional)).join("\n\n")
}

fn group_text(it: &Group) -> String {
    let together =
        format!("Overridden together or not at all: {}.", names(&it.overridden_together));
    let assumes =
        (!it.assumes.is_empty()).then(|| format!("Its items may assume {}.", names(&it.assumes)));
    [block(&format!("default {{ {} }}", it.members.join(", "))), together]
        .into_iter()
        .chain(assumes)
        .join("\n\n")
}

/// A hint for each variable whose type a default decided.
pub(super) fn inlay_hints(
    view: &mut View,
    file: &Path,
    params: InlayHintParams,
) -> Result<Option<Vec<InlayHint>>, Error> {
    let text = view.text(file)?;
    let bindings = view.snapshot.types()?;
    let decided = bindings.iter().filter(|it| it.place.file == file && !it.fallbacks.is_empty());
    let hints = decided.map(|it| {
        let (line, column) = (it.place.end_line, it.place.end_column);
        let is_annotated = text.after(line, column).trim_start().starts_with(':');
        let defaults = it.fallbacks.iter().map(|it| format!("{} = {}", it.parameter, it.default));
        let label = match is_annotated {
            true => format!("({})", defaults.format(", ")),
            false => format!(": {}", it.ty),
        };
        let tooltip = markdown(it.fallbacks.iter().map(fallback_text).join("\n\n"));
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
