use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function, made in a loop, that uses a variable which changes while the loop runs.

## Example

Reported:

```js
for (var row = 0; row < 3; row++) setTimeout(() => console.log(row));
```

Accepted:

```js
for (let row = 0; row < 3; row++) setTimeout(() => console.log(row));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLoopFunc {}

impl Rule for NoLoopFunc {
    const META: Meta = Meta::untyped("no-loop-func", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some(nearest) =
            function.is_function().then(|| loop_around(function)).flatten().filter(|_| !runs_at_once(function))
        else {
            return;
        };
        let mut names = Vec::new();
        function.any_within(&mut |part| {
            let outer = part
                .reference()
                .and_then(Reference::variable)
                .filter(|it| it.binding().is_some_and(|it| !function.span().contains(it.span())));
            let name = outer.filter(|&it| may_change(it, nearest)).map(|it| format!("`{}`", it.name()));
            names.extend(name.filter(|name| !names.contains(name)));
            false
        });
        if !names.is_empty() {
            cx.report(
                function.function_span(),
                format!("This function is made in a loop, and {} may change before it runs.", listed(&names)),
            );
        }
    }
}

fn runs_at_once(function: Node) -> bool {
    let is_named_elsewhere =
        function.name_node().and_then(InScope::variable).is_some_and(|it| it.references().len() > 0);
    function.is_called() && !function.has(Flags::ASYNC | Flags::GENERATOR) && !is_named_elsewhere
}

/// The nearest loop that runs the node again and again.
fn loop_around(node: Node<'_>) -> Option<Node<'_>> {
    let repeats = |outer: &Node| match outer.view() {
        View::For { init: Some(once), .. } | View::ForIn { right: once, .. } | View::ForOf { right: once, .. } => {
            !once.span().contains(node.span())
        }
        _ => outer.is_loop(),
    };
    node.ancestors().take_while(|&outer| !outer.is(Tag::Function) || runs_at_once(outer)).find(repeats)
}

fn may_change(variable: Variable, nearest: Node) -> bool {
    let statement = variable.declaration().map(Node::parent).filter(|it| it.is(Tag::Variables));
    let lexical = statement.filter(|it| !it.is_var());
    if lexical.is_some_and(|it| !it.has(Flags::LET) || nearest.span().contains(it.span())) {
        return false;
    }
    let loops = std::iter::successors(Some(nearest), |&inner| loop_around(inner));
    let outermost = loops
        .take_while(|outer| lexical.is_none_or(|it| outer.span().start >= it.span().end))
        .last()
        .unwrap_or(nearest);
    variable.writes().any(|write| {
        write.scope().var_scope() != variable.scope().var_scope() || write.node().span().start >= outermost.span().start
    })
}
