//! Standard output, in the format that was asked for.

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

pub(crate) struct Output {
    pub(crate) format: Format,
    stream: anstream::Stdout,
    current_dir: Option<PathBuf>,
}

impl Output {
    pub(crate) fn new(format: Format) -> Output {
        Output { format, stream: anstream::stdout(), current_dir: std::env::current_dir().ok() }
    }

    pub(crate) fn line(&mut self, text: impl Display) -> io::Result<()> {
        progress::clear();
        match writeln!(self.stream, "{text}") {
            // Whoever was reading has seen enough, and still gets the true exit status.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome,
        }
    }

    /// Prints `value` on one line, with each `file` in it made relative.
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

    /// `path` from the current folder, unless the two have only the root in common.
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

    pub(crate) fn place(&self, place: &Place) -> String {
        format!("{}:{}:{}", self.path(&place.file), place.line, place.column)
    }
}

/// A remark beside the answer. It goes to standard error, and may be lost.
pub(crate) fn remark(text: impl Display) {
    progress::clear();
    let _ = writeln!(anstream::stderr(), "{text}");
}
