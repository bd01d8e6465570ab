//! Comments that silence findings: jslint's and ESLint's `-disable`, and the compiler's `@ts-ignore`.

use crate::config::Settings;
use crate::lines::Lines;
use jslint_lint::Finding;
use jslint_project::File;
use jslint_tree::Span;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Action {
    Disable,
    Enable,
    DisableLine(u32),
}

/// One rule of one comment.
pub(crate) struct Directive<'t> {
    pub span: Span,
    pub action: Action,
    /// As written; `None` for all rules.
    pub name: Option<&'t str>,
    rule: Option<&'static str>,
    /// Whether it starts with `jslint-`.
    pub is_ours: bool,
    pub is_used: bool,
}

impl Directive<'_> {
    pub fn covers(&self, rule: &str) -> bool {
        let is_whole = |named| jslint_rules::find(rule).is_some_and(|part| part.meta.part_of == Some(named));
        self.name.is_none() || self.rule.is_some_and(|named| bare(named) == bare(rule) || is_whole(named))
    }
}

/// The name that twins share.
pub(crate) fn bare(rule: &str) -> &str {
    rule.strip_prefix(jslint_lint::ESLINT_PREFIX).unwrap_or(rule)
}

fn content(comment: &str) -> &str {
    let between = |start, end| comment.strip_prefix(start)?.strip_suffix(end);
    comment
        .strip_prefix("//")
        .or_else(|| between("/*", "*/"))
        .or_else(|| between("<!--", "-->"))
        .unwrap_or_default()
        .trim()
}

fn parse<'t>(
    file: &'t File,
    span: Span,
    lines: &Lines,
    catalog: &'t crate::config::Catalog,
) -> Option<impl Iterator<Item = Directive<'t>> + use<'t>> {
    let text = content(span.text(&file.text));
    let (is_ours, rest) = text
        .strip_prefix("jslint-")
        .map(|rest| (true, rest))
        .or(text.strip_prefix("eslint-").map(|rest| (false, rest)))?;
    let (word, list) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    let action = match word {
        // ESLint reads these two only from a block comment.
        "disable" | "enable" if !is_ours && span.text(&file.text).starts_with("//") => return None,
        "disable" => Action::Disable,
        "enable" => Action::Enable,
        "disable-line" => Action::DisableLine(lines.line(span.start)),
        "disable-next-line" => Action::DisableLine(lines.line(span.end) + 1),
        _ => return None,
    };
    let names = without_reason(list).split(',').map(|name| name.trim().trim_matches(['"', '\'']));
    let mut names: Vec<_> = names.filter(|name| !name.is_empty()).map(Some).collect();
    if names.is_empty() {
        names.push(None);
    }
    Some(names.into_iter().map(move |name| {
        let rule = name.and_then(|name| catalog.find(name)).map(|rule| rule.meta().name);
        Directive { span, action, name, rule, is_ours, is_used: false }
    }))
}

/// In their order.
pub(crate) fn read_all<'t>(file: &'t File, lines: &Lines, catalog: &'t crate::config::Catalog) -> Vec<Directive<'t>> {
    let comments = file.comments.iter().chain(file.component.iter().flat_map(|component| &component.comments));
    let mut directives: Vec<_> = comments.filter_map(|&span| parse(file, span, lines, catalog)).flatten().collect();
    directives.sort_by_key(|directive| directive.span);
    directives
}

/// The settings after a file's `/* eslint RULE: … */` comments, if it has any. A mistake in one goes to `faults`.
pub fn configure(file: &File, settings: &Settings, faults: &mut Vec<Finding>) -> Option<Settings> {
    let mut changed = None;
    for &span in file.comments.iter().filter(|span| span.text(&file.text).starts_with("/*")) {
        let Some(list) =
            content(span.text(&file.text)).strip_prefix("eslint").filter(|rest| rest.starts_with(char::is_whitespace))
        else {
            continue;
        };
        match changed.as_ref().unwrap_or(settings).with_comment(without_reason(list)) {
            Ok(next) => changed = Some(next),
            Err(mistake) => faults.push(Finding { span, message: mistake.message, ..Finding::default() }),
        }
    }
    changed
}

/// What follows `--` is the reason.
fn without_reason(list: &str) -> &str {
    let reason = list.match_indices("--").find(|&(at, _)| at == 0 || list[..at].ends_with(char::is_whitespace));
    &list[..reason.map_or(list.len(), |(at, _)| at)]
}

/// Drops the findings that comments disable. With `reports_unused`, adds one for each comment that disables nothing.
pub fn apply(file: &File, settings: &Settings, reports_unused: bool, findings: &mut Vec<Finding>) {
    if (findings.is_empty() && !reports_unused)
        || memchr::memmem::find(file.text.as_bytes(), b"slint-disable").is_none()
    {
        return;
    }
    let lines = Lines::new(&file.text);
    let mut directives = read_all(file, &lines, &settings.catalog);
    let (mut by_line, mut ranges) = (FxHashMap::<u32, Vec<usize>>::default(), Vec::new());
    for (index, directive) in directives.iter().enumerate() {
        match directive.action {
            Action::DisableLine(line) => by_line.entry(line).or_default().push(index),
            _ => ranges.push(index),
        }
    }
    let mut silenced_faults = FxHashSet::default();
    findings.retain(|finding| {
        let Some(rule) = finding.rule else { return true };
        let covers = |&&index: &&usize| directives[index].covers(rule);
        let before = &ranges[..ranges.partition_point(|&index| directives[index].span.start <= finding.span.start)];
        let in_range = before.iter().rfind(covers).filter(|&&index| directives[index].action == Action::Disable);
        let silencer = by_line
            .get(&lines.line(finding.span.start))
            .and_then(|on_line| on_line.iter().find(covers))
            .or(in_range)
            .copied();
        if let Some(index) = silencer {
            directives[index].is_used = true;
            silenced_faults.extend(finding.blame.map(|blame| blame.span));
        }
        silencer.is_none()
    });
    // A comment for one of the rules that see a fault covers the fault.
    findings.retain(|finding| !finding.blame.is_some_and(|blame| silenced_faults.contains(&blame.span)));
    // An ESLint comment may be there for ESLint, unless it names a rule that jslint runs in its place.
    let is_on =
        |rule: Option<&str>| settings.rules.rules().iter().any(|active| Some(bare(active.name)) == rule.map(bare));
    let is_ours_to_judge = |directive: &Directive| {
        directive.rule.is_some() && (directive.is_ours || is_on(directive.rule))
            || directive.name.is_none() && directive.is_ours
    };
    for unused in directives.iter().filter(|directive| {
        reports_unused && directive.action != Action::Enable && !directive.is_used && is_ours_to_judge(directive)
    }) {
        let message = match unused.name {
            Some(name) => format!("This comment disables `{name}`, which reports nothing here."),
            None => "This comment disables rules that report nothing here.".to_owned(),
        };
        findings.push(Finding {
            span: unused.span,
            message,
            help: Some("Remove it.".to_owned()),
            ..Finding::default()
        });
    }
    findings.sort_by_key(|finding| finding.span);
}

/// Drops the findings that repeat a compiler error where the compiler has been told to keep quiet.
pub fn apply_compiler_comments(file: &File, findings: &mut Vec<Finding>) {
    let overlaps =
        |finding: &Finding| finding.rule.and_then(jslint_rules::find).is_some_and(|rule| rule.meta.overlaps_compiler);
    if !findings.iter().any(overlaps) || memchr::memmem::find(file.text.as_bytes(), b"@ts-").is_none() {
        return;
    }
    let (lines, mut silenced, mut is_unchecked) = (Lines::new(&file.text), FxHashSet::default(), false);
    for comment in &file.comments {
        let last_line = content(comment.text(&file.text))
            .lines()
            .last()
            .unwrap_or_default()
            .trim_start_matches(['/', '*', ' ', '\t']);
        is_unchecked |= last_line.starts_with("@ts-nocheck");
        if last_line.starts_with("@ts-ignore") || last_line.starts_with("@ts-expect-error") {
            let is_skipped = |line: u32| {
                lines.start_of(line) < file.text.len() as u32
                    && matches!(lines.text_of(line).trim().as_bytes(), [] | [b'/', b'/', ..])
            };
            silenced.extend((lines.line(comment.end) + 1..).find(|&line| !is_skipped(line)));
        }
    }
    // The compiler may place its error on any line of the expression.
    let is_silenced = |span: Span| {
        is_unchecked || (lines.line(span.start)..=lines.line(span.end)).any(|line| silenced.contains(&line))
    };
    findings.retain(|finding| !(overlaps(finding) && is_silenced(finding.span)));
}
