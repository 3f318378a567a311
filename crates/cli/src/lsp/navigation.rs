//! Go to definition, and go to implementation.
//!
//! Both answer only for the items of traits, and leave the rest to rust-analyzer.

use std::path::Path;

use itertools::Itertools;
use lsp_types::{GotoDefinitionParams, GotoDefinitionResponse};
use sinopia::{Cursor, Error, ImplDetails, Place, Resolution, Target};

use super::context::View;

type Response = Result<Option<GotoDefinitionResponse>, Error>;

fn respond<'a>(view: &mut View, places: impl IntoIterator<Item = &'a Place>) -> Response {
    let locations = places.into_iter().unique().filter_map(|it| view.location(it).transpose());
    let locations: Vec<_> = locations.try_collect()?;
    Ok((!locations.is_empty()).then_some(GotoDefinitionResponse::Array(locations)))
}

/// What is known of a use: of each of its instances, and then of all together.
fn resolutions(target: &Target) -> impl Iterator<Item = &Resolution> {
    target.instances.iter().map(|it| &it.resolution).chain([&target.resolution])
}

/// The definition that runs. In a generic body, each one that some instance runs.
pub(super) fn definition(view: &mut View, file: &Path, params: GotoDefinitionParams) -> Response {
    let cursor = view.cursor(file, &params.text_document_position_params)?;
    let Some(target) = view.snapshot.target_at(&cursor)? else { return Ok(None) };
    let mut places: Vec<_> = resolutions(&target).filter_map(|it| it.target.as_ref()).collect();
    if places.is_empty() {
        places.extend(target.resolution.chain.iter().find_map(|it| it.item.as_ref()));
    }
    respond(view, places)
}

/// The chain of a use, most specific first. On the header of an impl, the impls around that one.
pub(super) fn implementation(
    view: &mut View,
    file: &Path,
    params: GotoDefinitionParams,
) -> Response {
    let cursor = view.cursor(file, &params.text_document_position_params)?;
    if let Some(target) = view.snapshot.target_at(&cursor)? {
        // From the general end, so that what two chains share comes after all that they do not.
        let links = resolutions(&target).flat_map(|it| it.chain.iter().rev().enumerate());
        let links = links.filter(|(height, it)| *height > 0 || it.item.is_some());
        let links = links.sorted_by_key(|(height, _)| std::cmp::Reverse(*height));
        return respond(view, links.map(|(_, it)| it.item.as_ref().unwrap_or(&it.place)));
    }
    let Some(it) = header_at(view, &cursor)? else { return Ok(None) };
    respond(view, it.children.iter().chain([&it.this]).chain(&it.ancestors).map(|it| &it.place))
}

/// The impl whose header the cursor is on.
pub(super) fn header_at(view: &View, cursor: &Cursor) -> Result<Option<ImplDetails>, Error> {
    Ok(view.snapshot.impl_at(cursor)?.filter(|it| {
        let Place { line, column, end_line, end_column, .. } = it.this.place;
        ((line, column)..=(end_line, end_column)).contains(&(cursor.line, cursor.column))
    }))
}
