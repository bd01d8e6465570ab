use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable in a loop's condition that nothing in the loop changes.

## Example

Reported:

```js
let row = 0; while (row < 3) console.log(row);
```

Accepted:

```js
let row = 0; while (row < 3) console.log(row++);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnmodifiedLoopCondition {
    /// Judge each part of a `? :` by itself.
    check_conditional_expressions: bool,
}

impl Rule for NoUnmodifiedLoopCondition {
    const META: Meta = Meta::untyped("no-unmodified-loop-condition", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::While, Tag::DoWhile, Tag::For];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(test) = node.test() else { return };
        let mut groups = Vec::new();
        self.collect_groups(test.bare(), &mut groups);
        for group in groups {
            let mut names = Vec::new();
            let is_dynamic = group.any_within(&mut |part| {
                names.extend(part.reference().filter(|_| part.enclosing_function() == group.enclosing_function()));
                is_dynamic(part) && part.enclosing_function() == group.enclosing_function()
            });
            names.retain(|name| name.variable().is_some() || cx.globals().has(name.name()));
            if !is_dynamic && !names.iter().any(|name| is_changed_in(node, *name)) {
                for name in names {
                    cx.report(name.node(), format!("Nothing in this loop changes `{}`.", name.name()));
                }
            }
        }
    }
}

impl NoUnmodifiedLoopCondition {
    /// In a comparison, it is enough that one side changes.
    fn collect_groups<'p>(&self, part: Node<'p>, groups: &mut Vec<Node<'p>>) {
        match part.plain() {
            View::Binary { op, .. } if !op.is_logical() && op != BinaryOp::Comma => groups.push(part),
            View::Conditional { .. } if !self.check_conditional_expressions => groups.push(part),
            View::Ident { .. } => groups.push(part),
            View::Function { .. } | View::Class { .. } => {}
            _ if is_dynamic(part) => {}
            _ => part.for_each_child(|child| self.collect_groups(child.bare(), groups)),
        }
    }
}

fn is_dynamic(part: Node) -> bool {
    matches!(part.tag(), Tag::Call | Tag::Member | Tag::Index | Tag::New | Tag::Tagged | Tag::Yield)
}

fn is_changed_in(statement: Node, name: Reference) -> bool {
    let start = match statement.view() {
        View::For { init: Some(init), .. } => init.span().end,
        _ => statement.span().start,
    };
    let is_inside = |used: Reference| Span::new(start, statement.span().end).contains(used.node().span());
    let is_in_called_function = |write: Reference| {
        let function = write.node().ancestors().find(|outer| outer.form() == Some(Form::Declaration));
        function.and_then(|it| it.name_node()?.variable()).is_some_and(|it| it.references().any(is_inside))
    };
    let changes = |write: Reference| is_inside(write) || is_in_called_function(write);
    match name.variable() {
        Some(variable) => variable
            .writes()
            .filter(|it| !it.is_initial() || variable.declaration().is_some_and(|it| it.parent().is_var()))
            .any(changes),
        None => statement.source().unresolved().any(|it| it.name() == name.name() && it.is_write() && changes(it)),
    }
}
