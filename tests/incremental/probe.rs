//! Counts what salsa executes and which tables the solver builds, on all threads.

use std::fmt::Debug;
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use sinopia::TRACE_TARGET;
use tracing::field::Field;
use tracing::span::{Attributes, Id};
use tracing::subscriber::Interest;
use tracing::{Event, Metadata, Subscriber};
use tracing_subscriber::layer::{Context, Layer, SubscriberExt};

/// What was done while something ran.
#[derive(Debug, Default)]
pub(crate) struct Work {
    queries: Vec<String>,
    /// The goal of each table.
    pub(crate) tables: Vec<String>,
}

impl Work {
    pub(crate) fn executions(&self, query: &str) -> usize {
        self.queries.iter().filter(|it| it.split('(').next() == Some(query)).count()
    }
}

struct State {
    /// `None` while nothing is recorded.
    work: Option<Work>,
    traces: bool,
    /// The solver panics on a goal that contains this.
    poison: Option<&'static str>,
}

static STATE: Mutex<State> = Mutex::new(State { work: None, traces: false, poison: None });

fn lock<T>(it: &'static Mutex<T>) -> MutexGuard<'static, T> {
    it.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The right to use Sinopia, which one test has at a time.
pub(crate) struct Probe {
    _turn: MutexGuard<'static, ()>,
}

impl Probe {
    pub(crate) fn new() -> Probe {
        static INSTALL: Once = Once::new();
        static TURN: Mutex<()> = Mutex::new(());
        INSTALL.call_once(|| {
            tracing::subscriber::set_global_default(tracing_subscriber::registry().with(Recorder))
                .unwrap();
        });
        let probe = Probe { _turn: lock(&TURN) };
        probe.poison(None);
        probe
    }

    pub(crate) fn record(&self, run: impl FnOnce()) -> Work {
        lock(&STATE).work = Some(Work::default());
        run();
        lock(&STATE).work.take().unwrap()
    }

    /// Records the tables too. A trace names impls by their lines, so whatever is solved meanwhile
    /// comes to depend on those.
    pub(crate) fn trace(&self, run: impl FnOnce()) -> Work {
        lock(&STATE).traces = true;
        let work = self.record(run);
        lock(&STATE).traces = false;
        work
    }

    /// Plants a bug in the solver.
    pub(crate) fn poison(&self, goal: Option<&'static str>) {
        lock(&STATE).poison = goal;
    }
}

struct Recorder;

fn field(name: &str, record: impl FnOnce(&mut dyn tracing::field::Visit)) -> String {
    let mut text = String::new();
    record(&mut |field: &Field, value: &dyn Debug| {
        if field.name() == name {
            text = format!("{value:?}");
        }
    });
    text
}

impl<S: Subscriber> Layer<S> for Recorder {
    fn register_callsite(&self, it: &'static Metadata<'static>) -> Interest {
        let is_table = it.target() == TRACE_TARGET && it.is_span();
        if is_table || it.target() == "salsa::function::execute" {
            Interest::sometimes()
        } else {
            Interest::never()
        }
    }

    fn enabled(&self, it: &Metadata<'_>, _: Context<'_, S>) -> bool {
        let state = lock(&STATE);
        if it.is_span() { state.traces || state.poison.is_some() } else { state.work.is_some() }
    }

    fn on_event(&self, event: &Event<'_>, _: Context<'_, S>) {
        let message = field("message", |it| event.record(it));
        let query = message.strip_suffix(": executing query").map(str::to_owned);
        lock(&STATE).work.iter_mut().for_each(|it| it.queries.extend(query.clone()));
    }

    fn on_new_span(&self, span: &Attributes<'_>, _: &Id, _: Context<'_, S>) {
        let goal = field("goal", |it| span.record(it));
        let mut state = lock(&STATE);
        assert!(state.poison.is_none_or(|it| !goal.contains(it)), "a planted bug");
        state.work.iter_mut().for_each(|it| it.tables.push(goal.clone()));
    }
}
