use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `let` variable that gets a value only once.

A variable that a component's markup or its parent may assign is left alone. The fix is a suggestion where the
variable holds a literal that is later compared, since a constant has a narrower type.

## Example

Reported:

```js
let greeting = "Hello";
console.log(greeting);
```

Accepted:

```js
const greeting = "Hello";
console.log(greeting);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferConst {
    /// `any` reports each such name in a pattern. `all` does so only if the whole pattern could be `const`.
    destructuring: Destructuring,
    /// Accept a variable that is read before its one assignment.
    ignore_read_before_assign: bool,
}

#[derive(Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Destructuring {
    #[default]
    Any,
    All,
}

impl Rule for PreferConst {
    const META: Meta = Meta::untyped("prefer-const", Peer::Eslint, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Safe)
        .heeds_marks(jslint_lint::Marks::Global);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        // In `for (let i = 0, end = 9; …)`, `end` has no other place to be declared in.
        if !statement.has(Flags::LET)
            || statement.parent().is(Tag::For) && statement.parent().loop_body() != Some(statement)
        {
            return;
        }
        let variables: Vec<_> = statement.bindings().into_iter().filter_map(Node::variable).collect();
        let reported: Vec<_> = variables.iter().filter_map(|&variable| self.place_to_report(variable, cx)).collect();
        let is_whole =
            reported.len() == variables.len() && variables.iter().all(|it| it.writes().all(Reference::is_initial));
        for name in reported {
            cx.report(name, format!("`{}` gets a value only once, so it can be a `const`.", name.text())).fix(
                "Use `const`",
                || {
                    let is_noticed =
                        |&variable: &Variable| is_compared_literal(variable) || may_end_expected_error(variable);
                    let safety = Safety::Safe.only_if(!variables.iter().any(is_noticed));
                    (safety, is_whole.then(|| Rewrite::redeclare(statement, Flags::CONST)).flatten())
                },
            );
        }
    }
}

impl PreferConst {
    fn place_to_report<'p>(&self, variable: Variable<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
        let write = self.only_write(variable, cx)?;
        let can_be_const =
            |name: Node<'p>| name.variable().is_none_or(|other| !is_let(other) || self.only_write(other, cx).is_some());
        if self.destructuring == Destructuring::All
            && !targets_in(pattern_of(writer(write.node()))?).into_iter().all(can_be_const)
        {
            return None;
        }
        if variable.references().next() == Some(write) { Some(write.node()) } else { variable.binding() }
    }

    /// The one place that gives the variable its value, if a declaration could stand there.
    fn only_write<'p>(&self, variable: Variable<'p>, cx: &Context<'p>) -> Option<Reference<'p>> {
        let write = only(variable.writes()).filter(|write| !write.is_read() && write.scope() == variable.scope())?;
        let is_shared = variable.binding()?.is_set_by_framework()
            || (cx.is_global_scope(variable.scope()) && cx.globals().is_exported(variable.name()));
        let is_read_first = variable.references().next() != Some(write);
        let is_excused = is_shared || (is_read_first && self.ignore_read_before_assign);
        (!is_excused && (write.is_initial() || can_become_declaration(writer(write.node()), variable.scope())))
            .then_some(write)
    }
}

fn is_let(variable: Variable) -> bool {
    variable
        .declaration()
        .is_some_and(|declaration| declaration.has(Flags::LET) && declaration.parent().is(Tag::Variables))
}

/// The declaration, the assignment or the loop that writes to a name, past any pattern.
fn writer(name: Node<'_>) -> Node<'_> {
    let is_pattern = |outer: &Node| {
        outer.has(Flags::TARGET) || matches!(outer.tag(), Tag::Element | Tag::ObjectPattern | Tag::ArrayPattern)
    };
    name.ancestors().find(|outer| !is_pattern(outer)).unwrap_or(name)
}

fn pattern_of(writer: Node<'_>) -> Option<Node<'_>> {
    match writer.plain() {
        View::Variable { target, .. } | View::Assign { target, .. } => Some(target),
        _ => None,
    }
}

/// The names and the members that a pattern writes to.
fn targets_in(pattern: Node<'_>) -> Vec<Node<'_>> {
    match pattern.plain() {
        View::Array { elements: parts } | View::Object { members: parts } => {
            parts.iter().flat_map(targets_in).collect()
        }
        View::Property { value: Some(inner), .. }
        | View::Spread { argument: inner }
        | View::Assign { target: inner, .. } => targets_in(inner),
        View::ObjectPattern { .. } | View::ArrayPattern { .. } => pattern.bindings(),
        View::Hole => Vec::new(),
        _ => vec![pattern],
    }
}

fn can_become_declaration(assignment: Node, scope: Scope) -> bool {
    let statement = assignment.holder();
    let could_be_declared_here = |target: Node| {
        let is_foreign =
            |other: Variable| other.scope() != scope || other.declaration().is_some_and(|it| it.is(Tag::Param));
        target.is(Tag::Ident) && !target.variable().is_some_and(is_foreign)
    };
    statement.is(Tag::Statement)
        && statement.parent().lists_statements()
        && pattern_of(assignment).is_some_and(|pattern| targets_in(pattern).into_iter().all(could_be_declared_here))
}

/// After `const mode = "fast"`, the compiler refuses `mode === "slow"`.
fn is_compared_literal(variable: Variable) -> bool {
    let is_compared = |used: Reference| match used.node().holder().view() {
        View::Binary { op, .. } => op.is_equality(),
        user => matches!(user, View::Switch { .. } | View::Case { .. }),
    };
    let holds_literal = |declaration: Node| {
        let value = declaration.initializer().map(Node::bare).filter(|_| declaration.annotation().is_none());
        value.is_some_and(|value| Constant::of(value).is_some() || value.is(Tag::Conditional))
    };
    variable.declaration().is_some_and(holds_literal) && variable.references().any(is_compared)
}

/// A condition that a `const` holds narrows types, which may leave a `@ts-expect-error` with no error.
fn may_end_expected_error(variable: Variable) -> bool {
    let value = variable.declaration().and_then(Node::initializer).map(Node::bare);
    let is_condition = value.is_some_and(|value| matches!(value.tag(), Tag::Binary | Tag::Unary | Tag::Call));
    let expects_error = |test: Node| {
        let (source, statement) = (test.source(), test.ancestors().find(|it| it.parent().lists_statements()));
        statement.is_some_and(|statement| {
            let start = source.comment_before(statement.span().start).unwrap_or(statement.span());
            source.slice(start.through(statement)).contains("@ts-expect-error")
        })
    };
    is_condition && variable.references().filter(|it| it.is_read()).map(Reference::node).any(expects_error)
}
