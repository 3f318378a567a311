//! `sinopia completions`

use clap::CommandFactory;
use clap_complete::Shell;

use crate::args::Cli;
use crate::outcome::{Outcome, Status};
use crate::render::{Format, Output};

pub(crate) fn run(shell: Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "sinopia", &mut script);
    Output::new(Format::Human).line(String::from_utf8_lossy(&script).trim_end())?;
    Ok(Status::Success)
}
