use jslint_lint::prelude::*;

const DOCS: &str = r#"
A constructor that does what the class would do without it.

## Example

Reported:

```js
export class Pier extends Map { constructor(...rows) { super(...rows); } }
```

Accepted:

```js
export class Pier extends Map { constructor() { super([["a", 1]]); } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessConstructor {}

impl Rule for NoUselessConstructor {
    const META: Meta = Meta::untyped("no-useless-constructor", Peer::Both, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, constructor: Node<'p>, cx: &Context<'p>) {
        if constructor.form() != Some(Form::Constructor) || !constructor.is_function() {
            return;
        }
        let has_base = constructor.parent().base().is_some();
        let changes_access = !constructor.is_js()
            && (constructor.has(Flags::PRIVATE | Flags::PROTECTED) || (has_base && constructor.has(Flags::PUBLIC)));
        if changes_access || constructor.params().iter().any(|it| it.has(Flags::FIELD) || it.text().starts_with('@')) {
            return;
        }
        let is_useless = if has_base {
            only(constructor.body_statements()).is_some_and(|it| passes_all_on(it, constructor.params()))
        } else {
            constructor.body_statements().next().is_none()
        };
        if is_useless {
            cx.report(constructor.head_span(), "This constructor does nothing that the class would not do without it.")
                .suggest("Remove it", || Rewrite::remove(constructor, [Edit::delete(constructor.span())]));
        }
    }
}

fn passes_all_on<'p>(statement: Node<'p>, params: Nodes<'p>) -> bool {
    let View::Statement { expression, .. } = statement.plain() else { return false };
    let Some((_, args)) = expression.call_parts().filter(|(callee, _)| callee.is(Tag::Super)) else { return false };
    let spread = |argument| if let View::Spread { argument } = Node::plain(argument) { Some(argument) } else { None };
    let name_of = |param: Node| param.name_node()?.plain_name().filter(|_| param.initializer().is_none());
    let is_passed = |(param, argument): (Node, Node<'p>)| {
        let value = if param.has(Flags::REST) { spread(argument) } else { Some(argument) };
        value.zip(name_of(param)).is_some_and(|(value, name)| value.is_name(name))
    };
    let spreads_arguments = args.only().and_then(spread).is_some_and(|it| it.is_name("arguments"));
    params.iter().all(|it| name_of(it).is_some() || it.has(Flags::REST))
        && (spreads_arguments || (params.len() == args.len() && params.iter().zip(args.iter()).all(is_passed)))
}
