//! The threads that all linting runs on, which need large stacks.

use crate::Fatal;

/// Under a cap on address space, fewer threads may be all that fits.
pub fn thread_pool(wanted: Option<std::num::NonZeroUsize>) -> Result<rayon::ThreadPool, Fatal> {
    let build =
        |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(jslint_summary::STACK_BYTES).build();
    build(wanted.map_or(0, usize::from))
        .or_else(|_| build(1))
        .map_err(|error| format!("Cannot start a thread: {error}."))
}
