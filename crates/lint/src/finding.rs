use crate::Intent;
use jslint_project::FileId;
use jslint_tree::Span;

/// How far a fix can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Safety {
    /// Keeps run-time behaviour even if the annotations lie, keeps comments, and adds no compiler error.
    Safe,
    /// Right if the types are true.
    Unsafe,
    /// Needs a person.
    Suggestion,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn replace(span: Span, text: impl Into<String>) -> Edit {
        Edit { span, text: text.into() }
    }

    pub fn insert(offset: u32, text: impl Into<String>) -> Edit {
        Edit::replace(Span::at(offset), text)
    }

    pub fn delete(span: Span) -> Edit {
        Edit::replace(span, "")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub safety: Safety,
    /// One of several things that a person might want, which no config can turn into a fix.
    pub is_alternative: bool,
    pub title: String,
    /// Sorted, and never overlapping.
    pub edits: Vec<Edit>,
    /// The code that it was worked out from. No other fix may change that in the same pass.
    pub reach: Span,
    /// The tree that the edits should give.
    pub intents: Vec<Intent>,
    /// How many names it is known to leave unused.
    pub orphans: usize,
    /// It comes from ESLint, and says nothing of the tree that it should give.
    pub is_foreign: bool,
    /// It adds or removes the file's byte order mark, which is no part of the text.
    pub toggles_mark: bool,
}

impl Safety {
    pub fn name(self) -> &'static str {
        ["safe", "unsafe", "suggestion"][self as usize]
    }

    /// A suggestion unless the condition holds.
    pub fn only_if(self, holds: bool) -> Safety {
        if holds { self } else { Safety::Suggestion }
    }
}

impl Fix {
    pub fn foreign(safety: Safety, title: &str, edit: Edit) -> Fix {
        let (is_alternative, reach) = (safety == Safety::Suggestion, edit.span);
        Fix {
            safety,
            is_alternative,
            title: title.to_owned(),
            edits: vec![edit],
            reach,
            intents: Vec::new(),
            orphans: 0,
            is_foreign: true,
            toggles_mark: false,
        }
    }

    /// From the start of the first edit to the end of the last.
    pub fn span(&self) -> Span {
        Span::new(
            self.edits.first().map_or(0, |edit| edit.span.start),
            self.edits.last().map_or(0, |edit| edit.span.end),
        )
    }

    /// What replaces `span()`.
    pub fn text(&self, source: &str) -> String {
        spliced(source, self.span(), &self.edits)
    }
}

/// A second place that explains a finding, such as where a type came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub file: FileId,
    pub span: Span,
    pub text: String,
}

/// How much a finding tells of a fault that several rules can see. The engine shows the one that tells most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Insight {
    /// What goes wrong, as a type that does not fit.
    Symptom,
    /// Why it goes wrong.
    Cause,
    /// Why, in the terms of one feature, as a key that a map lacks.
    Exact,
}

/// Findings of several rules that blame the same span are about one fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blame {
    pub span: Span,
    pub insight: Insight,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Finding {
    /// `None` for a syntax error and the like.
    pub rule: Option<&'static str>,
    pub span: Span,
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    pub origin: Option<Origin>,
    pub fixes: Vec<Fix>,
    pub blame: Option<Blame>,
    /// The members that it says are missing. A baseline hides it only while it knows them all.
    pub members: Vec<String>,
    /// True but often harmless, so `recommended` shows it as a warning.
    pub is_minor: bool,
    /// Types show that it is no fault. It is dropped once the disable comments have seen it.
    pub is_excused: bool,
}

impl Finding {
    /// In the order of the text, whichever rule ran first.
    pub fn sort(findings: &mut [Finding]) {
        findings.sort_by(|a, b| (a.span, a.rule, &a.message).cmp(&(b.span, b.rule, &b.message)));
    }

    /// Its fix, if that is at least as trustworthy as asked.
    pub fn fix(&self, allowed: Safety) -> Option<&Fix> {
        self.fixes.first().filter(|fix| fix.safety <= allowed)
    }
}

/// The text of a span, after sorted edits inside it.
pub(crate) fn spliced<'e>(source: &str, span: Span, edits: impl IntoIterator<Item = &'e Edit>) -> String {
    let (mut text, mut at) = (String::new(), span.start);
    for edit in edits {
        text += Span::new(at, edit.span.start).text(source);
        text += &edit.text;
        at = edit.span.end;
    }
    text + Span::new(at, span.end).text(source)
}
