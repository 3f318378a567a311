//! `cargo xtask trace`

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use sinopia::{Config, Edition, Host, Std, View};
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::prelude::*;

/// Dump the solver's steps for a goal: tables, clauses tried, guards, answers and completion
#[derive(Args)]
pub(crate) struct Trace {
    /// A crate's root file, a Cargo.toml, or its folder
    file: PathBuf,
    goal: String,
    #[arg(long, default_value = "tree")]
    format: Format,
    /// See through `default` types
    #[arg(long)]
    reveal: bool,
    #[arg(long, value_name = "auto|builtin|DIR", default_value = "auto")]
    std: String,
    #[arg(long, value_name = "YEAR", default_value = "2021")]
    edition: Edition,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Indented by the nesting of tables
    Tree,
    /// One JSON object a line
    Json,
    /// For Perfetto or chrome://tracing
    Chrome,
}

/// Standard output, which discards what follows once its reader is gone, as under `| head`.
/// The layers panic on any error from their writer.
struct Output;

impl Output {
    fn unless_closed<T>(result: io::Result<T>, closed: T) -> io::Result<T> {
        match result {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(closed),
            result => result,
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        Output::unless_closed(io::stdout().write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Output::unless_closed(io::stdout().flush(), ())
    }
}

impl Trace {
    /// The steps go to standard output, and the answer to standard error.
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let mut config = Config::default();
        config.edition = self.edition;
        config.std = match self.std.as_str() {
            "auto" => Std::Auto,
            "builtin" => Std::Builtin,
            folder => Std::Source(folder.into()),
        };
        let snapshot = Host::load(&self.file, &config)?.snapshot();

        // The Chrome trace is complete when this guard is dropped.
        let mut flush = None;
        let layer = match self.format {
            Format::Tree => {
                let layer = tracing_tree::HierarchicalLayer::new(2).with_writer(|| Output);
                layer
                    .with_ansi(io::IsTerminal::is_terminal(&io::stdout()))
                    .with_targets(false)
                    .boxed()
            }
            Format::Json => {
                let layer = tracing_subscriber::fmt::layer()
                    .json()
                    .with_writer(|| Output)
                    .flatten_event(true)
                    .with_span_list(false);
                layer
                    .with_span_events(FmtSpan::NEW)
                    .without_time()
                    .with_level(false)
                    .with_target(false)
                    .boxed()
            }
            Format::Chrome => {
                let builder = tracing_chrome::ChromeLayerBuilder::new().writer(Output);
                let (layer, guard) = builder.include_args(true).include_locations(false).build();
                flush = Some(guard);
                layer.boxed()
            }
        };
        let solver_only = Targets::new().with_target(sinopia::TRACE_TARGET, Level::DEBUG);
        let view = if self.reveal { View::Reveal } else { View::Analysis };
        let subscriber = tracing_subscriber::registry().with(layer.with_filter(solver_only));
        let solution =
            tracing::subscriber::with_default(subscriber, || snapshot.solve(&self.goal, view))?;
        drop(flush);
        let bindings = solution.bindings.iter().map(|(name, value)| format!(" {name} = {value}"));
        eprintln!("{:?}{}", solution.result, bindings.collect::<String>());
        Ok(())
    }
}
