use crate::{Edit, Finding, Fix, Origin, RuleSet, Safety};
use jslint_model::{Model, Node};
use jslint_project::File;
use jslint_tree::Span;
use std::cell::{Cell, RefCell};

/// What a rule is given. It dereferences to the model's questions.
pub struct Context<'p> {
    pub(crate) model: Model<'p>,
    pub file: &'p File,
    pub(crate) rules: RuleSet,
    pub(crate) rule: Cell<&'static str>,
    pub(crate) findings: RefCell<Vec<Finding>>,
}

impl<'p> std::ops::Deref for Context<'p> {
    type Target = Model<'p>;

    fn deref(&self) -> &Model<'p> {
        &self.model
    }
}

impl<'p> Context<'p> {
    pub fn report(&self, span: Span, message: impl Into<String>) -> Report<'_, 'p> {
        let finding = Finding { rule: Some(self.rule.get()), span, message: message.into(), ..Finding::default() };
        Report { file: self.file, findings: &self.findings, finding }
    }

    /// Whether another rule is on for this file, so that one fault gets one finding.
    pub fn is_on(&self, rule: &str) -> bool {
        self.rules.has(rule)
    }

    pub fn text(&self, span: Span) -> &'p str {
        span.text(&self.file.text)
    }
}

/// A finding that can still be added to. It is filed when it goes out of scope.
pub struct Report<'a, 'p> {
    file: &'p File,
    findings: &'a RefCell<Vec<Finding>>,
    finding: Finding,
}

impl<'p> Report<'_, 'p> {
    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.finding.help = Some(text.into());
        self
    }

    /// Points at a second place, if there is one apart from the first.
    pub fn origin(mut self, node: Option<Node<'p>>, text: impl Into<String>) -> Self {
        let is_apart = |node: &Node| node.file.id != self.file.id || !self.finding.span.contains(node.span());
        self.finding.origin = node.filter(is_apart).map(|node| {
            let ((file, offset), span) = (node.file.whole, node.span());
            Origin { file, span: Span::new(offset + span.start, offset + span.end), text: text.into() }
        });
        self
    }

    /// Adds a fix, unless there are no edits or they would lose a comment.
    pub fn fix(mut self, safety: Safety, title: impl Into<String>, edits: impl IntoIterator<Item = Edit>) -> Self {
        let mut edits: Vec<_> = edits.into_iter().collect();
        edits.sort_by_key(|edit| edit.span);
        let kept = |comment: &Span| edits.iter().any(|edit| edit.text.contains(comment.text(&self.file.text)));
        let loses_comment = edits.iter().any(|edit| !self.file.comments_in(edit.span).iter().all(kept));
        if !loses_comment {
            self = self.fix_comments(safety, title, edits);
        }
        self
    }

    /// Like `fix`, for edits whose very purpose is to remove a comment.
    pub fn fix_comments(
        mut self,
        safety: Safety,
        title: impl Into<String>,
        edits: impl IntoIterator<Item = Edit>,
    ) -> Self {
        let mut edits: Vec<_> = edits.into_iter().collect();
        edits.sort_by_key(|edit| edit.span);
        if !edits.is_empty() && edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start) {
            self.finding.fixes.push(Fix { safety, title: title.into(), edits });
        }
        self
    }
}

impl Drop for Report<'_, '_> {
    fn drop(&mut self) {
        self.findings.borrow_mut().push(std::mem::take(&mut self.finding));
    }
}
