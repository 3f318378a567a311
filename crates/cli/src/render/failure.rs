//! The message for a command that could not run.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::output::{Format, Output};
use crate::outcome::Failure;

/// Says why the command could not run. For a malformed goal or path, it underlines the wrong part.
pub(crate) fn failure(failure: &Failure) -> String {
    let message = match failure {
        Failure::Sinopia(sinopia::Error::Limit { message, place, .. }) => {
            format!("{}: {message}", Output::new(Format::Human).place(place))
        }
        _ => failure.to_string(),
    };
    let title = Level::ERROR.primary_title(&message);
    Renderer::styled().render(&[match failure {
        Failure::Sinopia(sinopia::Error::Malformed { text, range, .. }) => title.element(
            Snippet::source(text)
                .fold(false)
                .annotation(AnnotationKind::Primary.span(range.clone())),
        ),
        _ => Group::with_title(title),
    }])
}
