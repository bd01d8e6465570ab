//! Holds Ctrl-C back while a file is being replaced, so that no temporary file is left behind.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

struct Gate {
    writers: Mutex<usize>,
    /// While it is set, a signal ends the process at once.
    is_idle: Arc<AtomicBool>,
    /// The signal that has been held back, or 0.
    pending: Arc<AtomicUsize>,
}

static GATE: LazyLock<Gate> = LazyLock::new(|| {
    let gate = Gate { writers: Mutex::new(0), is_idle: Arc::new(AtomicBool::new(true)), pending: Arc::default() };
    for signal in [SIGINT, SIGTERM] {
        // Without a handler, the signal acts as it always does.
        let _ = flag::register_conditional_default(signal, gate.is_idle.clone())
            .and_then(|_| flag::register_usize(signal, gate.pending.clone(), signal as usize));
    }
    gate
});

pub(crate) fn uninterrupted<R>(write: impl FnOnce() -> R) -> R {
    count_writers(|writers| writers + 1);
    let result = write();
    count_writers(|writers| writers - 1);
    result
}

fn count_writers(change: fn(usize) -> usize) {
    let mut writers = GATE.writers.lock().unwrap_or_else(PoisonError::into_inner);
    *writers = change(*writers);
    GATE.is_idle.store(*writers == 0, SeqCst);
    if let (0, signal @ 1..) = (*writers, GATE.pending.load(SeqCst)) {
        let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
    }
}
