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
    eslint_rules: Totals,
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

    /// In milliseconds.
    pub(crate) fn add_eslint_rules(&self, times: &[(String, f64)]) {
        for (rule, time) in times {
            let time = Duration::try_from_secs_f64(time / 1000.0).unwrap_or_default();
            add(&self.eslint_rules, jslint_tree::Name::new(rule).as_str(), time);
        }
    }

    /// What a rule has cost in ESLint.
    pub fn of_eslint_rule(&self, rule: &str) -> Duration {
        let totals = self.eslint_rules.lock().unwrap_or_else(PoisonError::into_inner);
        totals.iter().find(|entry| entry.0 == rule).map_or(Duration::ZERO, |entry| entry.1)
    }

    pub fn table(&self) -> String {
        let [phases, mut rules, mut eslint_rules] = [&self.phases, &self.rules, &self.eslint_rules]
            .map(|totals| totals.lock().unwrap_or_else(PoisonError::into_inner).clone());
        [&mut rules, &mut eslint_rules]
            .into_iter()
            .for_each(|rows| rows.sort_by_key(|&(_, time)| std::cmp::Reverse(time)));
        let of_eslint = (!eslint_rules.is_empty()).then_some(("In ESLint (all processes)", eslint_rules));
        let mut table = String::new();
        for (title, rows) in [
            ("Phase (wall time)", phases),
            ("Rule (all threads; a type is charged to the first rule that asks)", rules),
        ]
        .into_iter()
        .chain(of_eslint)
        {
            let _ = writeln!(table, "{title}");
            for (name, time) in rows {
                let _ = writeln!(table, "  {name:<36}{:>9.1} ms", time.as_secs_f64() * 1000.0);
            }
        }
        table
    }
}
