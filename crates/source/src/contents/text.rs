//! Decodes the bytes of a file to source text.

use std::sync::Arc;

/// The text of a file as rustc sees it: without a byte-order mark, and with each `\r\n` replaced by
/// `\n`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub(crate) text: Arc<str>,
    /// For each byte that was dropped, the first offset in `text` that it shifts.
    dropped: Arc<[usize]>,
}

impl Text {
    pub(crate) fn new(saved: &str) -> Text {
        let body = saved.strip_prefix('\u{feff}').unwrap_or(saved);
        let mut dropped = vec![0; saved.len() - body.len()];
        if !body.contains('\r') {
            return Text { text: body.into(), dropped: dropped.into() };
        }
        dropped.extend(body.match_indices("\r\n").enumerate().map(|(n, (at, _))| at - n + 1));
        Text { text: body.replace("\r\n", "\n").into(), dropped: dropped.into() }
    }

    /// Decodes UTF-8. The error says which encoding the file appears to have instead.
    pub(crate) fn decode(bytes: &[u8]) -> Result<Text, String> {
        const REMEDY: &str = "Rust source must be saved as UTF-8";
        let looks_like_utf16 = |zero: usize| {
            let start = &bytes[..bytes.len().min(16)];
            start.len() >= 2 && start.chunks_exact(2).all(|it| it[zero] == 0 && it[1 - zero] != 0)
        };
        if bytes.starts_with(&[0xff, 0xfe])
            || bytes.starts_with(&[0xfe, 0xff])
            || looks_like_utf16(0)
            || looks_like_utf16(1)
        {
            return Err(format!("it is encoded as UTF-16; {REMEDY}"));
        }
        std::str::from_utf8(bytes).map(Text::new).map_err(|error| {
            let (before, bad) = bytes.split_at(error.valid_up_to());
            let line = before.split(|it| *it == b'\n').count();
            format!(
                "byte {:#04x} on line {line} is not UTF-8, which suggests a legacy code page such as \
                 Windows-1252; {REMEDY}",
                bad[0]
            )
        })
    }

    /// Gives `edited`, which has the lines of this text, the byte-order mark and the line endings
    /// that this was saved with.
    pub(crate) fn with_saved_line_endings(&self, edited: &str) -> String {
        let mut saved = String::from(if self.saved_offset(0) > 0 { "\u{feff}" } else { "" });
        let mut ends = self.text.match_indices('\n').map(|(at, _)| at);
        for line in edited.split_inclusive('\n') {
            let had_return =
                ends.next().is_some_and(|it| self.dropped.binary_search(&(it + 1)).is_ok());
            match line.strip_suffix('\n').filter(|_| had_return) {
                Some(line) => saved.extend([line, "\r\n"]),
                None => saved.push_str(line),
            }
        }
        saved
    }

    /// Converts an offset in this text to the offset in the file as it was saved.
    pub(crate) fn saved_offset(&self, offset: usize) -> usize {
        offset + self.dropped.partition_point(|it| *it <= offset)
    }
}
