//! `--timing`.

use jslint_lint::RuleSet;
use std::fmt::Write;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

type Totals = Mutex<Vec<(&'static str, Duration)>>;

/// Does nothing unless it is on.
#[derive(Default)]
pub struct Timing {
    is_on: bool,
    phases: Totals,
    rules: Totals,
}

fn add(totals: &Totals, name: &'static str, time: Duration) {
    let mut totals = totals.lock().unwrap_or_else(PoisonError::into_inner);
    match totals.iter_mut().find(|entry| entry.0 == name) {
        Some(entry) => entry.1 += time,
        None => totals.push((name, time)),
    }
}

impl Timing {
    pub fn new(is_on: bool) -> Timing {
        Timing { is_on, ..Timing::default() }
    }

    pub fn is_on(&self) -> bool {
        self.is_on
    }

    pub fn phase<R>(&self, name: &'static str, run: impl FnOnce() -> R) -> R {
        let start = Instant::now();
        let result = run();
        if self.is_on {
            add(&self.phases, name, start.elapsed());
        }
        result
    }

    pub fn add_rules(&self, rules: &RuleSet, times: &[Duration]) {
        rules.rules().iter().zip(times).for_each(|(rule, &time)| add(&self.rules, rule.name, time));
    }

    pub fn table(&self) -> String {
        let [phases, mut rules] =
            [&self.phases, &self.rules].map(|totals| totals.lock().unwrap_or_else(PoisonError::into_inner).clone());
        rules.sort_by_key(|&(_, time)| std::cmp::Reverse(time));
        let mut table = String::new();
        for (title, rows) in [
            ("Phase (wall time)", phases),
            ("Rule (all threads; a type is charged to the first rule that asks)", rules),
        ] {
            let _ = writeln!(table, "{title}");
            for (name, time) in rows {
                let _ = writeln!(table, "  {name:<36}{:>9.1} ms", time.as_secs_f64() * 1000.0);
            }
        }
        table
    }
}
