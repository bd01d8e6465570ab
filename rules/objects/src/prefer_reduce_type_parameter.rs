use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A cast on the first value of `reduce`, where a type argument would do.

A type argument is checked, and a cast is not. JavaScript has no type arguments, so the rule is silent there.

## Example

Reported:

```ts
export const copy = (rows: string[]) => rows.reduce((all, row) => [...all, row], [] as string[]);
```

Accepted:

```ts
export const copy = (rows: string[]) => rows.reduce<string[]>((all, row) => [...all, row], []);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferReduceTypeParameter {}

impl Rule for PreferReduceTypeParameter {
    const META: Meta = Meta::typed("prefer-reduce-type-parameter", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/prefer-reduce-type-parameter"]);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["reduce"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node
            .invocation()
            .filter(|(callee, _)| !node.is_js() && member_name(callee.skip_parens()) == Some("reduce"))
        else {
            return;
        };
        let Some((array, cast)) = callee.skip_parens().object().zip(args.get(1).map(Node::skip_parens)) else { return };
        let View::Cast { expression: value, ty: Some(written) } = cast.view() else { return };
        if cx.type_of(array).constrained().non_nullish().every(|member| member.parts().all(Type::is_array_or_tuple))
            && cx.type_of(value).is_assignable_to(cx.written_type(written)) == Answer::Yes
        {
            // An empty literal takes its type from the argument as it did from the cast. Another may have excess properties.
            let is_empty = matches!(value.tag(), Tag::Array | Tag::Object) && value.items().is_empty();
            let rewrite = || {
                let argument = Edit::insert(callee.span().end, format!("<{}>", written.text()));
                let added = Rewrite::extend(node, node.type_args().is_empty().then_some(argument));
                Some(added.and(Rewrite::unwrap(cast, value)?)).filter(|_| !node.has(Flags::OPTIONAL))
            };
            cx.report(cast, "A type argument of `reduce` would be checked, and this cast is not.")
                .fix("Use a type argument", || {
                    (Safety::Safe.only_if(is_empty && node.type_args().is_empty()), rewrite())
                });
        }
    }
}
