//! Hands out files to workers so that each keeps to its own neighbourhood.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// A task is large if it is at least this part of a worker's share.
const LARGE_PART: usize = 8;

/// Neighbouring files need the same types, so two checkers that took turns would both work them out.
pub struct Queue<Task>(Mutex<Vec<VecDeque<Task>>>);

impl<Task> Queue<Task> {
    /// Cuts the tasks, in their order, into shares of about one size.
    pub fn new(
        tasks: impl Iterator<Item = Task> + Clone,
        size: impl Fn(&Task) -> usize,
        workers: usize,
    ) -> Queue<Task> {
        let share_size = tasks.clone().map(|task| size(&task)).sum::<usize>() / workers.max(1) + 1;
        let (mut shares, mut passed): (Vec<Vec<_>>, _) = ((0..workers).map(|_| Vec::new()).collect(), 0);
        for task in tasks {
            let own = size(&task);
            shares[(passed + own / 2) / share_size].push(task);
            passed += own;
        }
        // Large tasks go first, so that no worker is left with one at the end.
        shares.iter_mut().for_each(|share| share.sort_by_key(|task| Reverse(size(task) * LARGE_PART / share_size)));
        Queue(Mutex::new(shares.into_iter().map(VecDeque::from).collect()))
    }

    fn shares(&self) -> MutexGuard<'_, Vec<VecDeque<Task>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// About how many more a worker will get.
    pub fn left_for_each(&self) -> usize {
        let shares = self.shares();
        shares.iter().map(VecDeque::len).sum::<usize>() / shares.len()
    }

    /// A worker that has run out takes over the later half of the longest share.
    pub fn take(&self, worker: usize) -> Option<Task> {
        let mut shares = self.shares();
        if shares[worker].is_empty() {
            let longest = shares.iter_mut().max_by_key(|share| share.len())?;
            shares[worker] = longest.split_off(longest.len() / 2);
        }
        shares[worker].pop_front()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn taken_by(worker: usize, sizes: &[usize]) -> Vec<usize> {
        let queue = Queue::new(0..sizes.len(), |&task| sizes[task], 2);
        assert_eq!(queue.left_for_each(), sizes.len() / 2);
        std::iter::from_fn(|| queue.take(worker)).collect()
    }

    #[test]
    fn a_lone_worker_gets_its_own_share_and_then_the_rest() {
        assert_eq!(taken_by(1, &[10; 8]), [4, 5, 6, 7, 2, 3, 1, 0]);
    }

    #[test]
    fn shares_are_equal_in_size_and_start_with_their_large_tasks() {
        assert_eq!(taken_by(0, &[1, 1, 50, 1, 1, 25, 1, 25]), [2, 0, 1, 3, 4, 6, 7, 5]);
    }
}
