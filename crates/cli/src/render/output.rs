//! Writes to standard output in the requested format, and writes notes to standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use serde::Serialize;
use serde_json::Value;
use sinopia::Place;

use super::progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Human,
    /// One line for each finding
    Short,
    /// One JSON object a line
    Json,
}

/// Standard output, with the format that the user chose.
pub(crate) struct Output {
    pub(crate) format: Format,
    stream: Box<dyn Write>,
    current_dir: Option<PathBuf>,
}

impl Output {
    pub(crate) fn new(format: Format) -> Output {
        let stream = Box::new(anstream::stdout());
        Output { format, stream, current_dir: std::env::current_dir().ok() }
    }

    /// For diagnostics that are not the answer of a command. As with Cargo, they go to standard
    /// error unless they are JSON.
    pub(crate) fn for_side_messages(format: Format) -> Output {
        match format {
            Format::Json => Output::new(format),
            _ => Output { stream: Box::new(anstream::stderr()), ..Output::new(format) },
        }
    }

    pub(crate) fn line(&mut self, text: impl Display) -> io::Result<()> {
        progress::clear();
        match writeln!(self.stream, "{text}") {
            // The reader closed the pipe, as `head` does. Carry on, so that the exit status is
            // still right.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome,
        }
    }

    /// Prints `value` as one line of JSON, with the `file` of each place made relative.
    pub(crate) fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        let mut value = serde_json::to_value(value)?;
        self.make_paths_relative(&mut value);
        self.line(value)
    }

    fn make_paths_relative(&self, value: &mut Value) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(|it| self.make_paths_relative(it)),
            Value::Object(fields) => {
                if let (true, Some(Value::String(file))) =
                    (fields.contains_key("line"), fields.get_mut("file"))
                {
                    *file = self.path(Path::new(file));
                }
                fields.values_mut().for_each(|it| self.make_paths_relative(it));
            }
            _ => {}
        }
    }

    /// `path` relative to the current directory. It stays absolute if the two share only the root
    /// directory.
    pub(crate) fn path(&self, path: &Path) -> String {
        let folders = self.current_dir.iter().flat_map(|it| it.ancestors()).enumerate();
        let mut shared_folders = folders.filter(|(up, it)| *up == 0 || it.parent().is_some());
        let relative = shared_folders.find_map(|(up, folder)| {
            Some(
                std::iter::repeat_n("..", up)
                    .collect::<PathBuf>()
                    .join(path.strip_prefix(folder).ok()?),
            )
        });
        relative.as_deref().unwrap_or(path).display().to_string()
    }

    /// `FILE:LINE:COLUMN`.
    pub(crate) fn place(&self, place: &Place) -> String {
        format!("{}:{}:{}", self.path(&place.file), place.line, place.column)
    }
}

/// Writes a note or a warning to standard error. A failure to write it is ignored.
pub(crate) fn remark(text: impl Display) {
    progress::clear();
    let _ = writeln!(anstream::stderr(), "{text}");
}
