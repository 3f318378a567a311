// `env` is a macro and a module. Whichever library is loaded, neither gives an error.
use std::env;
use std::sync::Arc;
use std::task::{Wake, Waker};

struct Bell;
impl Wake for Bell { fn wake(self: Arc<Self>) {} }

fn main() {
    env::args();
    let waker = Waker::from(Arc::new(Bell)); //~ TYPE waker: Waker
}
