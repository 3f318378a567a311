//! `sinopia repl`: an interactive prompt for goals, paths and commands.
//!
//! This file has the loop and runs each line. `line` parses a line, and `completion` completes one.

mod completion;
mod line;

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use etcetera::BaseStrategy;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Editor};
use sinopia::{Cursor, Host, Question, View};

use self::line::{Action, COMMANDS, Line, strip_flag};
use crate::args::{AuditFlags, GraphFormat, Project, parse_cursor, question};
use crate::commands::{audit, check, clauses, explain, graph, load, resolve, solve, types};
use crate::outcome::{Failure, Outcome, Status};
use crate::render::{self, Output, remark};

const MAX_ANSWERS: NonZeroUsize = NonZeroUsize::new(20).unwrap();

/// The state that is kept from one line to the next.
struct Session<'a> {
    project: &'a Project,
    host: Host,
    view: View,
    at: Option<Cursor>,
}

pub(crate) fn run(project: &Project, host: Host, at: Option<Cursor>) -> Outcome {
    let config = rustyline::Config::builder().completion_type(CompletionType::List).build();
    let mut editor =
        Editor::<Session<'_>, FileHistory>::with_config(config).map_err(read_failure)?;
    editor.set_helper(Some(Session { project, host, view: View::Analysis, at }));
    // Keep a history only for a terminal, and not for piped input.
    let history = history_file().filter(|_| io::stdin().is_terminal());
    if let Some(file) = &history {
        // The file does not exist on the first run.
        let _ = editor.load_history(file);
        remark("Type a goal or a path. `:help` lists the commands, and Tab completes names.");
    }
    let mut output = Output::new(project.options.message_format);
    loop {
        let prompt = if io::stdin().is_terminal() { "?- " } else { "" };
        let text = match editor.readline(prompt) {
            Ok(text) => text,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(Status::Success),
            Err(error) => return Err(read_failure(error)),
        };
        if let (Some(file), Ok(true)) = (&history, editor.add_history_entry(text.trim())) {
            // If the history cannot be written, carry on without it.
            let _ = file.parent().map(std::fs::create_dir_all);
            let _ = editor.append_history(file);
        }
        let session = editor.helper_mut().expect("it was set above");
        match Line::parse(&text).map(|it| it.map(|it| session.run(&mut output, it))) {
            Ok(Some(Ok(Flow::Quit))) => return Ok(Status::Success),
            Ok(None | Some(Ok(Flow::Continue))) => {}
            Ok(Some(Err(failure @ Failure::Output(_)))) => return Err(failure),
            Ok(Some(Err(failure))) | Err(failure) => remark(render::failure(&failure)),
        }
    }
}

fn read_failure(error: ReadlineError) -> Failure {
    Failure::Usage(format!("cannot read the input: {error}"))
}

fn history_file() -> Option<PathBuf> {
    let folders = etcetera::choose_base_strategy().ok()?;
    Some(folders.state_dir().unwrap_or_else(|| folders.data_dir()).join("sinopia/history"))
}

enum Flow {
    Continue,
    Quit,
}

impl Session<'_> {
    fn question(&self, text: &str) -> Question {
        question(text, self.at.as_ref())
    }

    fn run(
        &mut self,
        output: &mut Output,
        Line { action, argument }: Line<'_>,
    ) -> Result<Flow, Failure> {
        for file in self.host.refresh() {
            remark(format!("note: reloaded {}", output.path(&file)));
        }
        let snapshot = self.host.snapshot();
        let (question, optional) =
            (self.question(argument), Some(argument).filter(|it| !it.is_empty()));
        match action {
            Action::Ask if question.is_path() => _ = resolve::run(&snapshot, output, question)?,
            Action::Ask => _ = solve::run(&snapshot, output, question, self.view)?,
            Action::All => _ = solve::run_all(&snapshot, output, question, self.view, MAX_ANSWERS)?,
            Action::Explain => _ = explain::run(&snapshot, output, question, self.view, None)?,
            Action::Clauses => _ = clauses::run(&snapshot, output, optional)?,
            Action::Graph => {
                let (only_specializing, rest) = strip_flag(argument, "--specializing");
                let trait_path = Some(rest).filter(|it| !it.is_empty());
                graph::run(&snapshot, output, trait_path, GraphFormat::Tree, only_specializing)?;
            }
            Action::Check => _ = check::run(&snapshot, output)?,
            Action::Audit => {
                let (deps, "") = strip_flag(argument, "--deps") else {
                    return Err(Failure::Usage(
                        "`:audit` takes no argument but `--deps`".to_owned(),
                    ));
                };
                let gate = audit::Gate::new(&AuditFlags { deps, ..AuditFlags::default() }, None)?;
                audit::run(&snapshot, output, &gate)?;
            }
            Action::Types => _ = types::run(&snapshot, output)?,
            Action::At => {
                let at = optional
                    .map(parse_cursor)
                    .transpose()
                    .map_err(|it| Failure::Usage(it.to_owned()))?;
                at.iter().try_for_each(|it| snapshot.group_at(it).map(drop))?;
                self.at = at;
            }
            Action::Reveal => self.view = View::Reveal,
            Action::Analysis => self.view = View::Analysis,
            Action::Reload => self.host = load(self.project)?,
            Action::Help => {
                for (name, argument, _, help) in COMMANDS {
                    output.line(format!("{:<33}{help}", format!(":{name} {argument}")))?;
                }
                output.line("Any other line is a goal to solve, or a path to resolve.")?;
            }
            Action::Quit => return Ok(Flow::Quit),
        }
        Ok(Flow::Continue)
    }
}
