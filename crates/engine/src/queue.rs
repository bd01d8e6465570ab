//! Hands out positions to workers so that each keeps to its own neighbourhood.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

/// Neighbouring files need the same types, so two checkers that took turns would both work them out.
pub struct Queue(Mutex<Shares>);

struct Shares {
    /// For whoever asks first.
    urgent: Range<usize>,
    own: Vec<Range<usize>>,
}

impl Queue {
    /// The positions below `urgent` go out first, in order.
    pub fn new(urgent: usize, length: usize, workers: usize) -> Queue {
        let bound = |worker| urgent + (length - urgent) * worker / workers;
        Queue(Mutex::new(Shares { urgent: 0..urgent, own: (0..workers).map(|it| bound(it)..bound(it + 1)).collect() }))
    }

    /// About how many more a worker will get.
    pub fn left_for_each(&self) -> usize {
        let Shares { urgent, own } = &*self.0.lock().unwrap_or_else(PoisonError::into_inner);
        own.iter().chain([urgent]).map(Range::len).sum::<usize>() / own.len()
    }

    /// A worker that has run out takes over the later half of the largest share.
    pub fn take(&self, worker: usize) -> Option<usize> {
        let Shares { urgent, own } = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        urgent.next().or_else(|| own[worker].next()).or_else(|| {
            let largest = own.iter_mut().max_by_key(|share| share.len())?;
            let middle = largest.start + largest.len() / 2;
            own[worker] = middle..std::mem::replace(&mut largest.end, middle);
            own[worker].next()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_worker_gets_the_urgent_then_its_own_then_the_rest() {
        let queue = Queue::new(1, 9, 2);
        assert_eq!(queue.left_for_each(), 4);
        assert_eq!(std::iter::from_fn(|| queue.take(1)).collect::<Vec<_>>(), [0, 5, 6, 7, 8, 3, 4, 2, 1]);
        assert_eq!(queue.take(0), None);
    }
}
