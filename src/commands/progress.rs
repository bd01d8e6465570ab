//! The progress bar, which stays hidden for the first second.

use indicatif::ProgressDrawTarget;
use jslint_engine::Progress;
use std::time::Duration;

pub struct ProgressBar(indicatif::ProgressBar);

impl ProgressBar {
    pub fn start() -> ProgressBar {
        let bar = indicatif::ProgressBar::with_draw_target(Some(0), ProgressDrawTarget::hidden());
        let shown = bar.clone();
        let _ = std::thread::Builder::new().spawn(move || {
            std::thread::sleep(Duration::from_secs(1));
            if !shown.is_finished() {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                shown.enable_steady_tick(Duration::from_millis(100));
            }
        });
        ProgressBar(bar)
    }

    pub fn finish(&self) {
        self.0.finish_and_clear();
    }
}

impl Progress for ProgressBar {
    fn add_files(&self, count: usize) {
        self.0.inc_length(count as u64);
    }

    fn start_file(&self) {
        self.0.inc(1);
    }
}
