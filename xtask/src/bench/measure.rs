//! Timing processes, and printing the figures.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use serde::de::DeserializeOwned;
use wait4::Wait4;

/// What one run of a process took.
#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub(super) time: Duration,
    /// The peak of its resident set, in bytes.
    pub(super) memory: u64,
}

pub(super) fn measure_process(command: &mut Command) -> anyhow::Result<Cost> {
    let clock = Instant::now();
    let child = command.stdout(Stdio::null()).spawn();
    let used = child.with_context(|| format!("cannot run {command:?}"))?.wait4()?;
    let time = clock.elapsed();
    ensure!(used.status.success(), "{command:?} failed");
    Ok(Cost { time, memory: used.rusage.maxrss })
}

/// The result of a [probe](super::probe).
pub(super) fn run_probe<R: DeserializeOwned>(command: &mut Command) -> anyhow::Result<R> {
    let output = command.stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(serde_json::from_slice(&output.stdout)?)
}

/// Returns the fastest run of each task, which is the run that was least disturbed. The tasks take
/// turns, because a machine's speed drifts. A task that has used up its time budget skips the
/// remaining rounds.
pub(super) fn fastest_runs<R, const N: usize>(
    mut tasks: [&mut dyn FnMut() -> anyhow::Result<R>; N],
    time: impl Fn(&R) -> Duration,
) -> anyhow::Result<[R; N]> {
    const ROUNDS: usize = 9;
    const BUDGET: Duration = Duration::from_secs(20);
    let mut runs = [(); N].map(|()| (Vec::new(), Duration::ZERO));
    for _ in 0..ROUNDS {
        for (run, (results, spent)) in tasks.iter_mut().zip(&mut runs) {
            if *spent < BUDGET {
                let clock = Instant::now();
                results.push(run()?);
                *spent += clock.elapsed();
            }
        }
    }
    Ok(runs.map(|(results, _)| results.into_iter().min_by_key(&time).expect("each has run once")))
}

pub(super) fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|it| it.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

pub(super) fn milliseconds(time: Duration) -> String {
    let value = time.as_secs_f64() * 1e3;
    format!("{value:.0$} ms", usize::from(value < 100.0))
}

pub(super) fn mebibytes(bytes: u64) -> String {
    format!("{} MiB", bytes >> 20)
}

/// Starts a table in Markdown.
pub(super) fn table(title: &str, columns: &[&str]) {
    println!(
        "\n## {title}\n\n| {} |\n|---|{}",
        columns.join(" | "),
        "--:|".repeat(columns.len() - 1)
    );
}

pub(super) fn row(cells: impl IntoIterator<Item = String>) {
    println!("| {} |", Vec::from_iter(cells).join(" | "));
}
