//! Go to definition, and go to implementation.
//!
//! Both answer only for the items of traits, and leave the rest to rust-analyzer.

use std::path::Path;

use itertools::Itertools;
use lsp_types::{GotoDefinitionParams, GotoDefinitionResponse};
use sinopia::{Cursor, Error, ImplDetails, Place, Resolution, Target};

use super::context::RequestContext;

type Response = Result<Option<GotoDefinitionResponse>, Error>;

fn respond<'a>(
    context: &mut RequestContext,
    places: impl IntoIterator<Item = &'a Place>,
) -> Response {
    let locations = places.into_iter().unique().filter_map(|it| context.location(it).transpose());
    let locations: Vec<_> = locations.try_collect()?;
    Ok((!locations.is_empty()).then_some(GotoDefinitionResponse::Array(locations)))
}

/// The resolution of a use in each of its instances, followed by its generic resolution.
fn resolutions(target: &Target) -> impl Iterator<Item = &Resolution> {
    target.instances.iter().map(|it| &it.resolution).chain([&target.resolution])
}

/// Goes to the definition that runs. In a generic body, goes to every definition that some instance
/// runs.
pub(super) fn definition(
    context: &mut RequestContext,
    file: &Path,
    params: GotoDefinitionParams,
) -> Response {
    let cursor = context.cursor(file, &params.text_document_position_params)?;
    let Some(target) = context.snapshot.target_at(&cursor)? else { return Ok(None) };
    let mut places: Vec<_> = resolutions(&target).filter_map(|it| it.target.as_ref()).collect();
    if places.is_empty() {
        places.extend(target.resolution.chain.iter().find_map(|it| it.item.as_ref()));
    }
    respond(context, places)
}

/// On a use of a trait's item, lists the impls that apply, most specific first. On the header of an
/// impl, lists its children, the impl itself and its ancestors.
pub(super) fn implementation(
    context: &mut RequestContext,
    file: &Path,
    params: GotoDefinitionParams,
) -> Response {
    let cursor = context.cursor(file, &params.text_document_position_params)?;
    if let Some(target) = context.snapshot.target_at(&cursor)? {
        // Number each chain from its general end, so that the impls that two chains share sort
        // after those that they do not.
        let links = resolutions(&target).flat_map(|it| it.chain.iter().rev().enumerate());
        let links = links.filter(|(height, it)| *height > 0 || it.item.is_some());
        let links = links.sorted_by_key(|(height, _)| std::cmp::Reverse(*height));
        return respond(context, links.map(|(_, it)| it.item.as_ref().unwrap_or(&it.place)));
    }
    let Some(details) = header_at(context, &cursor)? else { return Ok(None) };
    let related = details.children.iter().chain([&details.this]).chain(&details.ancestors);
    respond(context, related.map(|it| &it.place))
}

/// The impl whose header the cursor is on.
pub(super) fn header_at(
    context: &RequestContext,
    cursor: &Cursor,
) -> Result<Option<ImplDetails>, Error> {
    Ok(context.snapshot.impl_at(cursor)?.filter(|details| {
        let Place { line, column, end_line, end_column, .. } = details.this.place;
        ((line, column)..=(end_line, end_column)).contains(&(cursor.line, cursor.column))
    }))
}
