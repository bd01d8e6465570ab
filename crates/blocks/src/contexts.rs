//! The option `contexts`, and the comments that it picks.

use crate::attachment::Subject;
use crate::block::{Block, blocks};
use crate::comment_tree::{comment_selector, fits};
use crate::settings::Settings;
use jslint_lint::prelude::*;
use jslint_lint::selector::Selector;

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum WrittenContext {
    Selector(String),
    Detailed(Details),
}

#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Details {
    /// A selector for the code, or `any`.
    context: Option<String>,
    /// A selector that the comment has to fit.
    comment: Option<String>,
    /// For `require-jsdoc`: add a comment of one line.
    pub inline_comment_block: bool,
    /// For `require-jsdoc`: shorter code needs no comment.
    pub min_line_count: Option<usize>,
    /// For `require-returns`: ask for the tag even where nothing is returned.
    pub force_require_return: bool,
}

#[derive(Clone)]
struct Entry {
    /// `None` for `any`.
    code: Option<Selector>,
    comment: Option<Selector>,
    details: Details,
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "Vec<WrittenContext>", into = "Vec<WrittenContext>")]
#[schemars(with = "Vec<WrittenContext>")]
pub struct Contexts(Vec<Entry>);

impl TryFrom<Vec<WrittenContext>> for Contexts {
    type Error = String;

    fn try_from(written: Vec<WrittenContext>) -> Result<Contexts, String> {
        let entry = |written| {
            let details = match written {
                WrittenContext::Selector(text) => Details { context: Some(text), ..Details::default() },
                WrittenContext::Detailed(details) => details,
            };
            let code = details.context.as_deref().filter(|&text| text != "any").map(Selector::new).transpose()?;
            Ok(Entry { code, comment: details.comment.as_deref().map(comment_selector).transpose()?, details })
        };
        written.into_iter().map(entry).collect::<Result<_, _>>().map(Contexts)
    }
}

impl From<Contexts> for Vec<WrittenContext> {
    fn from(contexts: Contexts) -> Self {
        contexts.0.into_iter().map(|entry| WrittenContext::Detailed(entry.details)).collect()
    }
}

impl Entry {
    fn subjects<'p>(&self, cx: &Context<'p>) -> Vec<Subject<'p>> {
        let found = self.code.iter().flat_map(|selector| selector.find_in(cx.estree()));
        found
            .map(|id| &cx.estree().nodes[id])
            .map(|it| Subject { node: it.origin, kind: it.kind, span: it.span })
            .collect()
    }

    fn takes(&self, block: &Block) -> bool {
        self.comment.as_ref().is_none_or(|selector| fits(block, selector))
    }
}

impl Contexts {
    /// The code that the selectors find, with or without a comment.
    pub fn subjects<'p>(&self, cx: &Context<'p>) -> Vec<(Subject<'p>, &Details)> {
        self.0.iter().flat_map(|entry| entry.subjects(cx).into_iter().map(|it| (it, &entry.details))).collect()
    }

    fn documented<'p>(&self, cx: &Context<'p>) -> Vec<Documented<'p>> {
        let mut all = Vec::new();
        for entry in &self.0 {
            let found: Vec<_> = match entry.code {
                Some(_) => entry.subjects(cx).into_iter().filter_map(|subject| Documented::of(subject, cx)).collect(),
                None => blocks(cx).map(|block| Documented::of_block(block, cx)).collect(),
            };
            let taken = found.into_iter().filter(|documented| entry.takes(documented));
            all.extend(taken.map(|it| Documented { forces_returns: entry.details.force_require_return, ..it }));
        }
        all
    }
}

/// A comment with the code that it describes.
pub struct Documented<'p> {
    pub block: Block<'p>,
    pub subject: Option<Subject<'p>>,
    /// Whether the context that found it says `forceRequireReturn`.
    pub forces_returns: bool,
}

impl<'p> std::ops::Deref for Documented<'p> {
    type Target = Block<'p>;

    fn deref(&self) -> &Block<'p> {
        &self.block
    }
}

/// The comments that a rule's contexts pick, or else those of the settings, or else those of functions.
pub fn documented<'p>(contexts: Option<&Contexts>, cx: &Context<'p>) -> Vec<Documented<'p>> {
    if let Some(contexts) = contexts.or(Settings::of(cx).contexts.as_ref()) {
        return contexts.documented(cx);
    }
    let with_comments = || {
        let functions = cx.source.nodes().filter(|node| node.is(Tag::Function) && !node.has(Flags::FROM_DOC));
        let subjects = functions.map(Subject::of).filter(|it| !matches!(it.kind, "" | "TSEmptyBodyFunctionExpression"));
        subjects.filter(|subject| subject.own_comment(cx).is_some()).map(|subject| subject.node.id).collect::<Vec<_>>()
    };
    let functions = cx.once(documented, (cx.source.root(), 0), with_comments);
    functions.iter().filter_map(|&id| Documented::of(Subject::of(cx.source.node(id)), cx)).collect()
}

impl<'p> Documented<'p> {
    fn of(subject: Subject<'p>, cx: &Context<'p>) -> Option<Documented<'p>> {
        let block = subject.own_comment(cx).filter(|block| !block.is_ignored())?;
        Some(Documented { block, subject: Some(subject), forces_returns: false })
    }

    pub fn of_block(block: Block<'p>, cx: &Context<'p>) -> Documented<'p> {
        Documented { subject: Subject::after(&block, cx), block, forces_returns: false }
    }

    pub fn function(&self) -> Option<Node<'p>> {
        self.subject?.function()
    }

    pub fn form(&self) -> Option<Form> {
        self.function()?.form()
    }

    /// Whether the comment of the class around it has the tag.
    pub fn class_has(&self, word: &str, cx: &Context<'p>) -> bool {
        let class = self.subject.and_then(|subject| subject.node.ancestors().find(|outer| outer.is(Tag::Class)));
        class.and_then(|class| Subject::of(class).comment(cx)).is_some_and(|block| block.has(word))
    }

    /// Whether a tag says that the documentation is elsewhere, or that none is wanted.
    pub fn is_exempt(&self, exempted_by: Option<&[String]>, cx: &Context<'p>) -> bool {
        let settings = &self.settings;
        let replacing = [
            ("ignore", settings.ignore_replaces_docs),
            ("override", settings.override_replaces_docs),
            ("implements", settings.implements_replaces_docs),
            ("augments", settings.augments_extends_replaces_docs),
            ("extends", settings.augments_extends_replaces_docs),
        ];
        replacing.iter().any(|&(word, replaces)| replaces && (self.has(word) || self.class_has(word, cx)))
            || exempted_by.map_or(self.has("inheritdoc"), |words| self.has_any(words))
    }

    /// Whether the options `checkConstructors`, `checkGetters` and `checkSetters` let a rule look at it.
    pub fn is_checked_member(&self, constructors: bool, getters: bool, setters: bool) -> bool {
        match self.form() {
            _ if self.is_constructor() => constructors,
            Some(Form::Getter) => getters,
            Some(Form::Setter) => setters,
            _ => true,
        }
    }

    /// Whether the comment alone says that there is a function.
    pub fn is_virtual_function(&self) -> bool {
        self.has_any(&["callback", "function", "func", "method"])
    }

    /// Whether it has tags that take the `@param` and `@returns` after them for their own.
    pub fn declares_signature(&self) -> bool {
        self.has_any(&["callback", "overload", "typedef"])
    }

    pub fn is_constructor(&self) -> bool {
        self.form() == Some(Form::Constructor) || self.has_any(&["class", "constructor"])
    }
}
