use jslint_lint::prelude::*;

const DOCS: &str = r#"
Variables that are declared together, or apart, against the config.

## Example

Reported:

```js
export function size() { const width = 1; const depth = 2; return width * depth; }
```

Accepted:

```js
export function size() { const width = 1, depth = 2; return width * depth; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct OneVar {
    /// `always` asks for one statement in each scope, `never` for one for each variable, and `consecutive` joins neighbours.
    all: Option<Style>,
    /// The same, for `var` alone.
    var: Option<Style>,
    /// For `let`.
    r#let: Option<Style>,
    /// For `const`.
    r#const: Option<Style>,
    /// For `using`.
    using: Option<Style>,
    /// For `await using`.
    await_using: Option<Style>,
    /// For the variables that have a value.
    initialized: Option<Style>,
    /// For those that have none.
    uninitialized: Option<Style>,
    /// With `always`, keep the calls of `require` in a statement of their own.
    separate_requires: bool,
}

impl Rule for OneVar {
    const META: Meta = Meta::untyped("one-var", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variables];

    fn read(array: OptionArray) -> OptionArray {
        array.value("all").object()
    }

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        let (keyword, variables) = (keyword_of(statement), statement.items());
        let has = |style| variables.iter().any(|variable| self.style_of(keyword, variable) == Some(style));
        let requires = variables.iter().filter(|&it| is_require(it)).count();
        let mixes_requires = |other: Node| {
            (1..variables.len() + other.items().len())
                .contains(&(requires + other.items().iter().filter(|&it| is_require(it)).count()))
        };
        if self.separate_requires && has(Style::Always) && (1..variables.len()).contains(&requires) {
            cx.report(statement, "The calls of `require` belong in a statement of their own.");
        }
        let previous = previous_of(statement).filter(|&it| it.is(Tag::Variables) && keyword_of(it) == keyword);
        let joins_neighbour = previous.is_some_and(|previous| {
            let is_consecutive = |it: Node| self.style_of(keyword, it) == Some(Style::Consecutive);
            variables.iter().any(is_consecutive)
                && previous.items().iter().any(is_consecutive)
                && !mixes_requires(previous)
        });
        let is_loop_variable = statement.starts_loop() && !statement.parent().is(Tag::For);
        let is_skipped = is_loop_variable && self.styles(keyword) != [Some(Style::Always); 2];
        if joins_neighbour || (has(Style::Always) && !is_skipped && self.has_earlier(statement, cx)) {
            cx.report(statement, format!("Join this with the `{keyword}` before it.")).fix("Join them", || {
                (safety_of(previous.into_iter().chain([statement])), previous.and_then(|it| joined(it, statement)))
            });
        }
        if has(Style::Never) && variables.len() > 1 && !statement.starts_loop() {
            cx.report(statement, format!("Give each variable a `{keyword}` of its own."))
                .fix("Split it", || (safety_of([statement]), split(statement)));
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Always,
    Never,
    Consecutive,
}
impl OneVar {
    /// For the variables without a value, and for those with one.
    fn styles(&self, keyword: &str) -> [Option<Style>; 2] {
        let by_keyword = [
            ("var", self.var),
            ("let", self.r#let),
            ("const", self.r#const),
            ("using", self.using),
            ("await using", self.await_using),
        ];
        let by_value = [self.uninitialized, self.initialized];
        let is_unset = by_keyword.iter().all(|it| it.1.is_none()) && by_value == [None; 2] && !self.separate_requires;
        let own = by_keyword.into_iter().find_map(|(own, style)| style.filter(|_| own == keyword));
        by_value.map(|style| style.or(own).or(self.all).or(is_unset.then_some(Style::Always)))
    }

    fn style_of(&self, keyword: &str, variable: Node) -> Option<Style> {
        self.styles(keyword)[usize::from(variable.initializer().is_some())]
    }

    /// Whether an earlier statement of the scope has variables that those of this one belong with.
    fn has_earlier(&self, statement: Node, cx: &Context) -> bool {
        let keyword = keyword_of(statement);
        let group = |it: Node| {
            (self.style_of(keyword, it) == Some(Style::Always)).then_some(self.separate_requires && is_require(it))
        };
        if !self.separate_requires && statement.items().iter().any(is_require) {
            return false;
        }
        let in_scope = cx.index(scope_key);
        let others =
            scope_key(statement).and_then(|key| in_scope.get(&key)).into_iter().flatten().map(|&id| cx.source.node(id));
        let mut earlier =
            others.take_while(|&other| other != statement).flat_map(|other| other.items().iter()).filter_map(group);
        earlier.any(|other| statement.items().iter().any(|own| group(own) == Some(other)))
    }
}

fn scope_key(statement: Node) -> Option<(NodeId, &'static str)> {
    let keyword = statement.is(Tag::Variables).then(|| keyword_of(statement))?;
    let is_scope = |outer: &Node| {
        matches!(outer.tag(), Tag::Function | Tag::File)
            || (keyword != "var"
                && matches!(outer.tag(), Tag::Block | Tag::Switch | Tag::For | Tag::ForIn | Tag::ForOf))
    };
    Some((statement.ancestors().find(is_scope)?.id, keyword))
}

fn keyword_of(statement: Node) -> &'static str {
    match () {
        _ if statement.has(Flags::USING) => {
            if statement.has(Flags::ASYNC) {
                "await using"
            } else {
                "using"
            }
        }
        _ if statement.has(Flags::CONST) => "const",
        _ if statement.has(Flags::LET) => "let",
        _ => "var",
    }
}

/// A doc comment before a statement speaks of all its variables.
fn safety_of<'p>(statements: impl IntoIterator<Item = Node<'p>>) -> Safety {
    Safety::Safe.only_if(!statements.into_iter().any(crate::comments::is_documented))
}

fn is_require(variable: Node) -> bool {
    variable
        .initializer()
        .is_some_and(|value| matches!(value.plain(), View::Call { callee, .. } if callee.is_name("require")))
}

fn previous_of(statement: Node<'_>) -> Option<Node<'_>> {
    let is_plain = |it: &Node| !it.has(Flags::EXPORT) && it.has(Flags::DECLARE) == statement.has(Flags::DECLARE);
    statement.previous_statement().filter(|it| is_plain(it) && is_plain(&statement))
}

fn joined<'p>(previous: Node<'p>, statement: Node<'p>) -> Option<Rewrite> {
    let end = previous.items().last()?.span().end;
    let keywords = Span::new(
        statement.span().start,
        statement.source().token_before(statement.items().first()?.span().start).span.end,
    );
    let comma = if previous.last_token().is(";") {
        Edit::replace(previous.last_token().span, ",")
    } else {
        Edit::insert(end, ",")
    };
    // Another fix may give a function a doc comment, which would then speak of the joined variables too.
    let has_function = previous.items().iter().filter_map(Node::initializer).any(|it| it.bare().is(Tag::Function));
    let first = Rewrite::rebuild(previous, previous.items().iter(), [comma]);
    let second = Rewrite::rebuild(statement, statement.items().iter(), [Edit::delete(keywords)]);
    Some(first.and(second).resting_on(has_function.then(|| Span::at(previous.span().start))))
}

fn split(statement: Node) -> Option<Rewrite> {
    let (source, variables) = (statement.source(), statement.items());
    let modifiers = [(Flags::EXPORT, "export "), (Flags::DECLARE, "declare ")]
        .map(|(flag, word)| if statement.has(flag) { word } else { "" })
        .concat();
    let start = format!("{modifiers}{} ", keyword_of(statement));
    let parting = |(before, after): (Node, Node)| {
        let comma = source.find_token(before.span().until(after), ",")?;
        let space = if comma.end == after.span().start { " " } else { "" };
        Some(Edit::replace(
            Span::new(comma.start, after.span().start),
            format!(";{}{space}{start}", source.slice(comma.until(after))),
        ))
    };
    let edits: Vec<_> = variables.iter().zip(variables.iter().skip(1)).map(parting).collect::<Option<_>>()?;
    statement.parent().lists_statements().then(|| Rewrite::rebuild(statement, variables.iter(), edits))
}
