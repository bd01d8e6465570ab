use crate::public::PublicOnly;
use crate::results::returns_value;
use jslint_blocks::prelude::*;
use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;
use std::collections::HashSet;

const DOCS: &str = r#"
A function, or another piece of code that the options name, with no doc comment.

The fix adds an empty comment, for `require-param` and its kin to fill.

## Example

Reported:

```js
function reset() {}
```

Accepted:

```js
/** Forgets every row. */
function reset() {}
```
"#;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "PascalCase")]
struct Required {
    arrow_function_expression: bool,
    class_declaration: bool,
    class_expression: bool,
    function_declaration: bool,
    function_expression: bool,
    method_definition: bool,
}

impl Default for Required {
    fn default() -> Self {
        Required {
            arrow_function_expression: false,
            class_declaration: false,
            class_expression: false,
            function_declaration: true,
            function_expression: false,
            method_definition: false,
        }
    }
}

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Alone {
    NoSetter,
    NoGetter,
}

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Accessors {
    All(bool),
    Those(Alone),
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireJsdoc {
    /// The kinds of function and class that need a comment.
    require: Required,
    /// More code that needs one, as selectors.
    contexts: Option<Contexts>,
    /// Only what the module exports needs one.
    public_only: Switch<PublicOnly>,
    /// Code of fewer lines needs none.
    min_line_count: Option<usize>,
    /// `FunctionExpression` also holds for one that is not assigned to anything.
    check_all_function_expressions: bool,
    /// Check constructors.
    check_constructors: bool,
    /// Check getters, or with `no-setter` those that have no setter.
    check_getters: Accessors,
    /// Check setters, or with `no-getter` those that have no getter.
    check_setters: Accessors,
    /// A constructor with no parameter needs none.
    exempt_empty_constructors: bool,
    /// A function with no parameter and no result needs none.
    exempt_empty_functions: bool,
    /// The body of an overloaded function needs none.
    exempt_overloaded_implementations: bool,
    /// The comment of an earlier overload counts.
    skip_intervening_overloaded_declarations: bool,
    /// Whether there is a fix.
    enable_fixer: bool,
    /// What the fix writes in the comment.
    fixer_message: String,
}

impl Default for RequireJsdoc {
    fn default() -> Self {
        RequireJsdoc {
            require: Required::default(),
            contexts: None,
            public_only: Switch::Whole(false),
            min_line_count: None,
            check_all_function_expressions: false,
            check_constructors: true,
            check_getters: Accessors::All(true),
            check_setters: Accessors::All(true),
            exempt_empty_constructors: false,
            exempt_empty_functions: false,
            exempt_overloaded_implementations: false,
            skip_intervening_overloaded_declarations: true,
            enable_fixer: true,
            fixer_message: String::new(),
        }
    }
}

impl Rule for RequireJsdoc {
    const META: Meta = Meta::untyped("jsdoc/require-jsdoc", Peer::Plugin, DOCS).needs(Needs::SCOPES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let (settings, usual, mut seen) = (Settings::of(cx), Details::default(), HashSet::new());
        let named = self
            .contexts
            .as_ref()
            .or(settings.contexts.as_ref())
            .map(|contexts| contexts.subjects(cx))
            .unwrap_or_default();
        let candidates = cx
            .source
            .nodes()
            .filter(|node| matches!(node.tag(), Tag::Function | Tag::Class) && !node.has(Flags::FROM_DOC));
        let required = candidates.map(Subject::of).filter(|&subject| self.is_required(subject));
        for (subject, details) in named.into_iter().chain(required.map(|subject| (subject, &usual))) {
            let lines = cx.source.line_breaks_in(subject.span) + 1;
            let is_short = details.min_line_count.or(self.min_line_count).is_some_and(|least| lines < least);
            if seen.insert((subject.node, subject.kind))
                && !is_short
                && !self.has_comment(subject, cx)
                && !self.is_exempt(subject)
            {
                let start = if subject.node.is_method_like() && subject.kind.ends_with("Expression") {
                    subject.node.function_span().start
                } else {
                    subject.span.start
                };
                let first_line = cx.text(Span::new(start, subject.span.end)).lines().next().unwrap_or_default();
                let report = cx.report(Span::new(start, start + first_line.len() as u32), "This has no doc comment.");
                if self.enable_fixer {
                    report.fix("Add one", || self.add_comment(subject.anchor(&settings), details, &settings, cx));
                }
            }
        }
    }
}

impl RequireJsdoc {
    fn is_required(&self, subject: Subject) -> bool {
        let (node, require) = (subject.node, &self.require);
        let is_assigned = || {
            matches!(node.holder().tag(), Tag::Variable | Tag::Assign | Tag::ExportValue | Tag::Property | Tag::Object)
        };
        match subject.kind {
            "ClassDeclaration" => require.class_declaration,
            "ClassExpression" => require.class_expression,
            "FunctionDeclaration" => require.function_declaration,
            "ArrowFunctionExpression" => {
                require.arrow_function_expression && (is_assigned() || node.holder().is(Tag::Return))
            }
            _ if node.is_method_like() && node.parent().is(Tag::Class) => {
                (require.method_definition && !node.has(Flags::ABSTRACT))
                    || (require.function_expression && self.check_all_function_expressions)
            }
            "FunctionExpression" => {
                require.function_expression && (is_assigned() || self.check_all_function_expressions)
            }
            _ => false,
        }
    }

    fn has_comment<'p>(&self, subject: Subject<'p>, cx: &Context<'p>) -> bool {
        let own =
            if self.skip_intervening_overloaded_declarations { subject.comment(cx) } else { subject.own_comment(cx) };
        own.is_some() || (subject.kind == "MethodDefinition" && is_described_by_interface(subject.node, cx))
    }

    fn is_exempt(&self, subject: Subject) -> bool {
        let node = subject.node;
        let is_empty =
            || node.is(Tag::Function) && node.written_params().next().is_none() && !returns_value(node, true);
        let is_exempt_member = match node.form() {
            Some(Form::Constructor) => !self.check_constructors || (self.exempt_empty_constructors && is_empty()),
            Some(Form::Getter) => !self.check_getters.includes(node),
            Some(Form::Setter) => !self.check_setters.includes(node),
            _ => false,
        };
        is_exempt_member
            || (self.exempt_empty_functions && is_empty())
            || (self.exempt_overloaded_implementations && node.body().is_some() && subject.follows_overload())
            || PublicOnly::excludes(&self.public_only, node)
    }

    fn add_comment(&self, at: u32, details: &Details, settings: &Settings, cx: &Context) -> (Safety, Rewrite) {
        let (line_end, indent, message) = (cx.source.line_end(at), cx.source.indentation(at), &self.fixer_message);
        let comment = match details.inline_comment_block {
            true => format!("/** {message} */"),
            false => format!("/**{line_end}{indent} *{message}{line_end}{indent} */"),
        };
        let breaks = settings.min_lines.max(settings.max_lines.min(1)).min(MAX_BREAKS);
        let gap = if breaks == 0 { " ".to_owned() } else { line_end.repeat(breaks) + indent };
        // The compiler reads the last of several comments, however far above they stand.
        let mut earlier =
            std::iter::successors(cx.source.comment_before(at), |later| cx.source.comment_before(later.start));
        let hides_types = cx.compiler_reads_jsdoc() && earlier.any(|comment| cx.text(comment).starts_with("/**"));
        (Safety::Safe.only_if(!hides_types), Rewrite::of_comments([Edit::insert(at, comment + &gap)]))
    }
}

/// Whether an interface of this file, which the method's class implements, has a comment for it.
fn is_described_by_interface<'p>(method: Node<'p>, cx: &Context<'p>) -> bool {
    let names = method.parent().interfaces().iter().flat_map(|written| written.children().into_iter().next());
    let mut members = names.flat_map(|name| name.local_declarations().iter()).flat_map(Shapes::members);
    members.any(|node| {
        node.name() == method.name() && Subject { node, kind: "", span: node.span() }.own_comment(cx).is_some()
    })
}

/// More lines than this between a comment and its code are a slip in the settings.
const MAX_BREAKS: usize = 100;

impl Accessors {
    fn includes(self, accessor: Node) -> bool {
        let is_partner = |other: Node| {
            matches!(other.form(), Some(Form::Getter | Form::Setter))
                && other.form() != accessor.form()
                && other.name() == accessor.name()
                && other.has(Flags::STATIC) == accessor.has(Flags::STATIC)
        };
        match self {
            Accessors::All(is_checked) => is_checked,
            Accessors::Those(_) => !accessor.parent().items().iter().any(is_partner),
        }
    }
}
