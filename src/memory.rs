//! Lets glibc's allocator use huge pages.
//!
//! A run touches most of its memory once. With huge pages turned off by `prctl(PR_SET_THP_DISABLE)`, runs on two large
//! packages took 23% and 29% longer. mimalloc gets huge pages too, but needs half as much memory again.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The size and alignment of the heaps that glibc gives to threads.
const HEAP_BYTES: usize = 64 << 20;
/// Smaller blocks are not looked at: a larger one soon follows in the same heap.
const MIN_BLOCK_BYTES: usize = 4 << 10;

struct HugePages;

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

/// Makes heaps usable whole from the start, without which no huge page fits, and keeps large blocks in them.
pub fn tune() {
    // SAFETY: these only set thresholds, under the allocator's own lock.
    unsafe {
        libc::mallopt(libc::M_TOP_PAD, HEAP_BYTES as i32);
        libc::mallopt(libc::M_MMAP_THRESHOLD, HEAP_BYTES as i32 / 2);
    }
}

#[inline]
fn advise(block: *mut u8, size: usize) -> *mut u8 {
    static ADVISED: [AtomicUsize; 256] = [const { AtomicUsize::new(0) }; 256];
    let heap = block.addr() / HEAP_BYTES;
    if size >= MIN_BLOCK_BYTES && ADVISED[heap % ADVISED.len()].load(Relaxed) != heap {
        ADVISED[heap % ADVISED.len()].store(heap, Relaxed);
        // SAFETY: this advice changes no content and no access, so any range will do, mapped or not.
        unsafe { libc::madvise(block.with_addr(heap * HEAP_BYTES).cast(), HEAP_BYTES, libc::MADV_HUGEPAGE) };
    }
    block
}

// SAFETY: every call goes to the system's allocator unchanged, and its answer comes back unchanged.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        advise(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        advise(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        advise(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}
