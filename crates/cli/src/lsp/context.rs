//! What a worker needs to answer a request: a snapshot, and the texts that positions refer to.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lsp_types::{Range, TextDocumentPositionParams, Uri};
use sinopia::{Cursor, Error, Location, Place, Snapshot};

use super::text::Text;
use super::uri;

/// A file that the editor has open.
#[derive(Clone, Debug)]
pub(super) struct Document {
    /// The URI, exactly as the editor spells it.
    pub(super) uri: Uri,
    pub(super) version: i32,
    pub(super) text: Arc<Text>,
}

pub(super) type Documents = HashMap<PathBuf, Document>;

/// A snapshot with the documents that were open when it was taken.
pub(super) struct RequestContext {
    pub(super) snapshot: Snapshot,
    open: Documents,
    /// A cache of the texts of files that are not open.
    closed: HashMap<PathBuf, Arc<Text>>,
}

/// A range in Sinopia's lines and columns.
pub(super) struct FileRange<'a> {
    pub(super) file: &'a Path,
    start: (u32, u32),
    end: (u32, u32),
}

impl<'a> From<&'a Place> for FileRange<'a> {
    fn from(place: &'a Place) -> Self {
        FileRange {
            file: &place.file,
            start: (place.line, place.column),
            end: (place.end_line, place.end_column),
        }
    }
}

impl<'a> From<&'a Location> for FileRange<'a> {
    fn from(Location { file, start, end, .. }: &'a Location) -> Self {
        FileRange { file, start: (start.line, start.column), end: (end.line, end.column) }
    }
}

impl RequestContext {
    pub(super) fn new(snapshot: Snapshot, open: &Documents) -> RequestContext {
        RequestContext { snapshot, open: open.clone(), closed: HashMap::new() }
    }

    pub(super) fn text(&mut self, file: &Path) -> Result<Arc<Text>, Error> {
        if let Some(text) = self.open.get(file).map(|it| &it.text).or(self.closed.get(file)) {
            return Ok(text.clone());
        }
        let text = Arc::new(Text::new(self.snapshot.file_text(file)?.unwrap_or_default()));
        self.closed.insert(file.to_owned(), text.clone());
        Ok(text)
    }

    pub(super) fn uri(&self, file: &Path) -> Option<Uri> {
        self.open.get(file).map(|it| it.uri.clone()).or_else(|| uri::from_path(file))
    }

    pub(super) fn cursor(
        &mut self,
        file: &Path,
        at: &TextDocumentPositionParams,
    ) -> Result<Cursor, Error> {
        let (line, column) = self.text(file)?.line_column(at.position);
        Ok(Cursor::new(file, line, column))
    }

    pub(super) fn range<'a>(&mut self, range: impl Into<FileRange<'a>>) -> Result<Range, Error> {
        let FileRange { file, start, end } = range.into();
        let text = self.text(file)?;
        Ok(Range::new(text.position(start.0, start.1), text.position(end.0, end.1)))
    }

    /// Returns `None` for a file that has no URI.
    pub(super) fn location<'a>(
        &mut self,
        range: impl Into<FileRange<'a>>,
    ) -> Result<Option<lsp_types::Location>, Error> {
        let range = range.into();
        let Some(uri) = self.uri(range.file) else { return Ok(None) };
        Ok(Some(lsp_types::Location::new(uri, self.range(range)?)))
    }
}
