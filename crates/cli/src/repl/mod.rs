//! `sinopia repl`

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

use self::line::{COMMANDS, Line, Verb};
use crate::args::{Drawing, Project, cursor, question};
use crate::commands::{audit, check, clauses, explain, graph, load, resolve, solve, types};
use crate::outcome::{Failure, Outcome, Status};
use crate::render::{self, Output, remark};

const MAX_ANSWERS: NonZeroUsize = NonZeroUsize::new(20).unwrap();

/// What lasts from one line to the next.
struct Session<'a> {
    project: &'a Project,
    host: Host,
    view: View,
    at: Option<Cursor>,
}

pub(crate) fn run(project: &Project, host: Host, at: Option<Cursor>) -> Outcome {
    let config = rustyline::Config::builder().completion_type(CompletionType::List).build();
    let mut editor = Editor::<Session<'_>, FileHistory>::with_config(config).map_err(unreadable)?;
    editor.set_helper(Some(Session { project, host, view: View::Analysis, at }));
    // A script's lines are nobody's history.
    let history = history_file().filter(|_| io::stdin().is_terminal());
    if let Some(file) = &history {
        // There is none the first time.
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
            Err(error) => return Err(unreadable(error)),
        };
        if let (Some(file), Ok(true)) = (&history, editor.add_history_entry(text.trim())) {
            // A folder that cannot be written to costs the history, and no more.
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

fn unreadable(error: ReadlineError) -> Failure {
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
        Line { verb, argument }: Line<'_>,
    ) -> Result<Flow, Failure> {
        for file in self.host.refresh() {
            remark(format!("note: reloaded {}", output.path(&file)));
        }
        let snapshot = self.host.snapshot();
        let (question, optional) =
            (self.question(argument), Some(argument).filter(|it| !it.is_empty()));
        match verb {
            Verb::Ask if question.is_path() => _ = resolve::run(&snapshot, output, question)?,
            Verb::Ask => _ = solve::one(&snapshot, output, question, self.view)?,
            Verb::All => _ = solve::all(&snapshot, output, question, self.view, MAX_ANSWERS)?,
            Verb::Explain => _ = explain::run(&snapshot, output, question, self.view, None)?,
            Verb::Clauses => _ = clauses::run(&snapshot, output, optional)?,
            Verb::Graph => _ = graph::run(&snapshot, output, optional, Drawing::Tree)?,
            Verb::Check => _ = check::run(&snapshot, output)?,
            Verb::Audit => _ = audit::run(&snapshot, output)?,
            Verb::Types => _ = types::run(&snapshot, output)?,
            Verb::At => {
                let at =
                    optional.map(cursor).transpose().map_err(|it| Failure::Usage(it.to_owned()))?;
                at.iter().try_for_each(|it| snapshot.group_at(it).map(drop))?;
                self.at = at;
            }
            Verb::Reveal => self.view = View::Reveal,
            Verb::Analysis => self.view = View::Analysis,
            Verb::Reload => self.host = load(self.project)?,
            Verb::Help => {
                for (name, argument, _, help) in COMMANDS {
                    output.line(format!("{:<22}{help}", format!(":{name} {argument}")))?;
                }
                output.line("Any other line is a goal to solve, or a path to resolve.")?;
            }
            Verb::Quit => return Ok(Flow::Quit),
        }
        Ok(Flow::Continue)
    }
}
