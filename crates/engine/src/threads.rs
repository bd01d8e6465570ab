//! The threads that all linting runs on, which need large stacks.

use crate::Fatal;

/// Under a cap on address space, fewer threads may be all that fits.
pub fn thread_pool(wanted: Option<std::num::NonZeroUsize>) -> Result<rayon::ThreadPool, Fatal> {
    let build = |count| {
        let mut started = Vec::new();
        let spawn = |worker: rayon::ThreadBuilder| {
            started.push(std::thread::Builder::new().stack_size(jslint_summary::STACK_BYTES).spawn(|| worker.run())?);
            Ok(())
        };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).spawn_handler(spawn).build();
        // The threads of a pool that failed hold their stacks until they have ended.
        pool.inspect_err(|_| started.into_iter().for_each(|thread| drop(thread.join())))
    };
    build(wanted.map_or(0, usize::from))
        .or_else(|_| build(1))
        .map_err(|error| format!("Cannot start a thread: {error}."))
}
