//! Independent jobs on several threads.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use itertools::Itertools;
use salsa::{CancellationToken, Database};
use sinopia_source::{Db, STACK_SIZE};

/// The most jobs that a thread takes at once. Neighbouring items tend to need the same queries, so
/// on different threads they would wait for each other.
const MAX_BATCH_LEN: usize = 64;

/// How long it may take for a cancellation to reach the workers.
const POLL_INTERVAL: Duration = Duration::from_millis(5);

/// Runs `work` for each of `jobs`, and concatenates the results in the order of the jobs.
///
/// It must be called outside any query: salsa would not see what the other threads read. If a job
/// unwinds, or `db` is cancelled, this call unwinds once all threads have stopped.
pub(super) fn run_in_parallel<J: Sync, R: Send>(
    db: &dyn Db,
    threads: NonZeroUsize,
    jobs: &[J],
    work: impl Fn(&dyn Db, &J) -> Vec<R> + Sync,
) -> Vec<R> {
    let queue = Queue::new(jobs.len(), threads);
    let take_jobs = |db: &dyn Db, tokens: Sender<CancellationToken>| {
        let mut results = Vec::new();
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            while let Some(batch) = queue.take() {
                // A database handle keeps the buffers of the largest query that it has run, and
                // clears them in full after each later query. That is slow, so each batch gets a
                // new handle.
                let db = db.fork();
                _ = tokens.send(db.cancellation_token());
                for n in batch {
                    results.extend(work(&db, &jobs[n]).into_iter().map(|it| (n, it)));
                }
            }
        }));
        outcome.map(|()| results).inspect_err(|_| queue.close())
    };
    let outcomes = thread::scope(|scope| {
        let (sender, tokens) = mpsc::channel();
        let spawn = |_| {
            let (fork, sender) = (db.fork(), sender.clone());
            let builder = thread::Builder::new().stack_size(STACK_SIZE);
            builder.spawn_scoped(scope, move || take_jobs(&fork, sender)).ok()
        };
        let workers: Vec<_> = (0..threads.get().min(jobs.len())).map_while(spawn).collect();
        if workers.is_empty() {
            return vec![take_jobs(db, sender)];
        }
        drop(sender);
        forward_cancellation(&db.cancellation_token(), &tokens, &queue);
        workers.into_iter().map(|it| it.join().flatten()).collect()
    });
    let (results, payloads): (Vec<_>, Vec<_>) = outcomes.into_iter().partition_result();
    // A panic cancels the threads that wait for its query. Resume the panic itself, and not one of
    // those cancellations.
    if let Some(payload) = payloads.into_iter().min_by_key(|it| it.is::<salsa::Cancelled>()) {
        resume_unwind(payload);
    }
    db.unwind_if_revision_cancelled();
    results.into_iter().flatten().sorted_by_key(|(n, _)| *n).map(|(_, it)| it).collect()
}

/// Cancels the workers' `tokens` if `own` is cancelled, and returns when all workers have ended. An
/// edit cancels every database handle, but a token cancels only the handle that it belongs to.
fn forward_cancellation(
    own: &CancellationToken,
    tokens: &mpsc::Receiver<CancellationToken>,
    queue: &Queue,
) {
    let mut worker_tokens = Vec::new();
    loop {
        match tokens.recv_timeout(POLL_INTERVAL) {
            Ok(token) => worker_tokens.push(token),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
        if own.is_cancelled() {
            queue.close();
            worker_tokens.iter().for_each(CancellationToken::cancel);
        }
    }
}

/// The indices of the jobs, in batches. A thread takes one batch at a time.
struct Queue {
    batches: Vec<Range<usize>>,
    next: AtomicUsize,
}

impl Queue {
    /// Batches are short at the start, where the jobs are largest, and at the end, so that no
    /// thread is idle while another finishes a long batch.
    fn new(jobs: usize, threads: NonZeroUsize) -> Queue {
        let length = |start: usize| (start.min(jobs - start) / 8 / threads).clamp(1, MAX_BATCH_LEN);
        let from = |start: usize| (start < jobs).then(|| start..start + length(start));
        let batches = std::iter::successors(from(0), |it| from(it.end)).collect();
        Queue { batches, next: AtomicUsize::new(0) }
    }

    fn take(&self) -> Option<Range<usize>> {
        self.batches.get(self.next.fetch_add(1, Ordering::Relaxed)).cloned()
    }

    /// Makes every later `take` return `None`.
    fn close(&self) {
        self.next.store(self.batches.len(), Ordering::Relaxed);
    }
}
