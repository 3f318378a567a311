//! The tables, in Markdown, and whether the corpus passes.

use anyhow::ensure;

use super::faults::Kind;
use super::measure::Measured;
use super::plant::{Outcome, Planted};

/// In per cent, over all that was run.
const MAX_UNTYPED: f64 = 0.5;
const LEAST_CAUGHT: f64 = 95.0;

/// `sinopia stats` has the rest.
const MAX_PLACES: usize = 10;

pub(super) struct Row {
    pub(super) name: String,
    /// Its bodies use unstable features of every kind, and their errors are only counted.
    pub(super) is_std: bool,
    pub(super) measured: Measured,
    pub(super) planted: Vec<Planted>,
}

pub(super) struct Report {
    rows: Vec<Row>,
}

fn percent(part: usize, whole: usize) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}

fn reaching<'a>(planted: impl IntoIterator<Item = &'a Planted>, least: Outcome) -> usize {
    planted.into_iter().filter(|it| it.outcome >= least).count()
}

impl Report {
    pub(super) fn begin() -> Report {
        println!(
            "| Crate | Errors in items | In bodies | Expressions | Untyped | Seconds | MiB | Faults caught |"
        );
        println!("|---|--:|--:|--:|--:|--:|--:|--:|");
        Report { rows: Vec::new() }
    }

    pub(super) fn add(&mut self, row: Row) {
        let Row { name, measured: it, planted, .. } = &row;
        let faults = match planted.len() {
            0 => String::new(),
            all => format!("{} of {all}", reaching(planted, Outcome::Caught)),
        };
        println!(
            "| {name} | {} | {} | {} | {:.2}% | {:.1} | {} | {faults} |",
            it.item_errors.len(),
            it.body_errors.len(),
            it.expressions,
            percent(it.untyped, it.expressions),
            it.seconds,
            it.mebibytes.map(|it| it.to_string()).unwrap_or_default(),
        );
        self.rows.push(row);
    }

    /// Prints the totals and all that went wrong. It is an error if that is too much.
    pub(super) fn finish(self) -> anyhow::Result<()> {
        let sum = |part: fn(&Row) -> usize| self.rows.iter().map(part).sum::<usize>();
        let (untyped, expressions) =
            (sum(|it| it.measured.untyped), sum(|it| it.measured.expressions));
        let planted: Vec<_> = self.rows.iter().flat_map(|it| &it.planted).collect();
        if !planted.is_empty() {
            print_kinds(&planted);
        }
        self.print_details();

        let false_errors = sum(|Row { is_std, measured: it, .. }| {
            it.item_errors.len() + if *is_std { 0 } else { it.body_errors.len() }
        });
        let crashes = sum(|it| usize::from(it.measured.crash.is_some())) + planted.len()
            - reaching(planted.iter().copied(), Outcome::Missed);
        let caught = reaching(planted.iter().copied(), Outcome::Caught);
        let (untyped_share, caught_share) =
            (percent(untyped, expressions), percent(caught, planted.len()));
        println!("\nfalse errors: {false_errors}\ncrashes: {crashes}");
        println!("untyped: {untyped} of {expressions} expressions ({untyped_share:.3}%)");
        println!("caught: {caught} of {} faults ({caught_share:.1}%)", planted.len());
        ensure!(false_errors == 0, "there are errors in code that rustc accepts");
        ensure!(crashes == 0, "Sinopia crashed");
        ensure!(
            untyped_share < MAX_UNTYPED,
            "{MAX_UNTYPED}% or more of the expressions are untyped"
        );
        ensure!(
            planted.is_empty() || caught_share >= LEAST_CAUGHT,
            "under {LEAST_CAUGHT}% of the faults were caught"
        );
        Ok(())
    }

    fn print_details(&self) {
        for Row { name, measured: it, planted, .. } in &self.rows {
            let missed = planted.iter().filter(|it| it.outcome < Outcome::Caught);
            let lists: [(_, Vec<_>); 5] = [
                ("crashed", it.crash.iter().collect()),
                ("false errors", it.item_errors.iter().chain(&it.body_errors).collect()),
                ("items may be missing at", it.gaps.iter().collect()),
                ("unknown types start at", it.first_untyped.iter().take(MAX_PLACES).collect()),
                ("missed", missed.map(|it| &it.story).collect()),
            ];
            for (heading, lines) in lists.into_iter().filter(|(_, it)| !it.is_empty()) {
                println!("\n{name}: {heading}:");
                let folder = format!("{}/", super::workspace().display());
                lines.iter().for_each(|it| println!("  {}", it.replace(&folder, "")));
            }
        }
    }
}

fn print_kinds(planted: &[&Planted]) {
    println!("\n| Fault | Rejected by rustc | Caught | With rustc's code |\n|---|--:|--:|--:|");
    for kind in Kind::ALL {
        let count = |least| reaching(planted.iter().copied().filter(|it| it.kind == kind), least);
        let [all, caught, same] = [Outcome::Crashed, Outcome::Caught, Outcome::SameCode].map(count);
        println!("| {} | {all} | {caught} | {same} |", kind.name());
    }
}
