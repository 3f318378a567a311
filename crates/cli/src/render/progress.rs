//! A progress bar on standard error, if that is a terminal.

use std::sync::{Mutex, MutexGuard, PoisonError};

use indicatif::{ProgressBar, ProgressStyle};
use sinopia::{Observer, Progress, Stage};

/// The bar that is on the screen, and the stage that it shows.
static CURRENT_BAR: Mutex<Option<(ProgressBar, Stage)>> = Mutex::new(None);

fn current_bar() -> MutexGuard<'static, Option<(ProgressBar, Stage)>> {
    CURRENT_BAR.lock().unwrap_or_else(PoisonError::into_inner)
}

/// An observer that draws the progress bar, or does nothing if standard error is not a terminal.
pub(crate) fn observer() -> Observer {
    if ProgressBar::no_length().is_hidden() { Observer::default() } else { Observer::new(draw) }
}

fn draw(Progress { stage, subject, done, total, .. }: Progress) {
    let mut current = current_bar();
    // A bar clears itself when it is dropped.
    current.take_if(|(_, it)| *it != stage);
    let (bar, _) = current.get_or_insert_with(|| {
        let template = match total {
            0 => "{prefix:>12.cyan.bold} {wide_msg}",
            _ => "{prefix:>12.cyan.bold} [{bar:25}] {pos}/{len}: {wide_msg}",
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::no_length().with_style(style.progress_chars("=> "));
        (bar.with_prefix(format!("{stage:?}")), stage)
    });
    if bar.message() != subject || bar.length() != Some(total as u64) {
        *bar = bar.clone().with_message(subject).with_position(done as u64);
        bar.set_length(total as u64);
    }
    bar.set_position(done as u64);
}

/// Removes the bar from the screen. Call this before printing anything else.
pub(crate) fn clear() {
    current_bar().take();
}
