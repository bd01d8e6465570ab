use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `return` with no value, after which the function would end anyway.

## Example

Reported:

```js
export function greet() { console.log("hello"); return; }
```

Accepted:

```js
export function greet() { console.log("hello"); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessReturn {}

impl Rule for NoUselessReturn {
    const META: Meta = Meta::untyped("no-useless-return", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Return];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !matches!(node.view(), View::Return { value: None })
            || !is_last_step(node)
            || !cx.path_of(CodePath::owner_of(node)).reaches(node)
        {
            return;
        }
        cx.report(node, "The function ends here without this `return`.").fix("Remove it", || {
            let may_be_needed = node.enclosing_function().is_some_and(jslint_lint::syntax::may_need_last_return);
            (Safety::Safe.only_if(!may_be_needed), Rewrite::remove_statement(node))
        });
    }
}

/// Whether nothing would run after a statement, if it ran off its end.
fn is_last_step(statement: Node) -> bool {
    let parent = statement.parent();
    match parent.view() {
        View::Function { .. } => true,
        View::Try { finalizer, .. } if finalizer == Some(statement) => false,
        _ if parent.is_loop() => false,
        _ if parent.lists_statements() || parent.is(Tag::Switch) => {
            let position = parent.items().position(statement).unwrap_or_default();
            let mut later = (position + 1..).map_while(|next| parent.items().get(next));
            later.find_map(does_nothing_more).unwrap_or_else(|| parent.is(Tag::File) || is_last_step(parent))
        }
        _ => is_last_step(parent),
    }
}

/// `None` if control runs through the statement, and nothing happens.
fn does_nothing_more(statement: Node) -> Option<bool> {
    match statement.view() {
        _ if statement.has(Flags::FROM_DOC) => None,
        View::Function { .. } => None,
        View::Block { .. } | View::Case { .. } => statement.statements().find_map(does_nothing_more),
        View::Return { value: None } => None,
        View::Break { label } => {
            let is_target = |outer: &Node| match outer.view() {
                View::Labeled { label: own, .. } => own == label,
                _ => !label.is_some() && (outer.is_loop() || outer.is(Tag::Switch)),
            };
            Some(statement.ancestors().find(is_target).is_some_and(is_last_step))
        }
        _ => Some(false),
    }
}
