use crate::super_calls::{SuperCalls, base_for, is_super_call};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`this` or `super.…` before `super()` has been called, which throws.

## Example

Reported:

```js
export class Pier extends Map { constructor() { this.depth = 4; super(); } }
```

Accepted:

```js
export class Pier extends Map { constructor() { super(); this.depth = 4; } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoThisBeforeSuper {}

impl Rule for NoThisBeforeSuper {
    const META: Meta = Meta::untyped("no-this-before-super", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, constructor: Node<'p>, cx: &Context<'p>) {
        if base_for(constructor).is_none_or(|base| base.is_nothing()) {
            return;
        }
        let path = cx.path_of(constructor);
        for (segment, _) in
            path.segments.iter().zip(SuperCalls::of(&path, cx).surely_before).filter(|(_, is_called)| !is_called)
        {
            let before_call = segment.nodes.iter().map(|&id| cx.source.node(id)).take_while(|&it| !is_super_call(it));
            for early in before_call.filter(|it| it.is(Tag::This) || (it.is(Tag::Super) && !it.is_called())) {
                cx.report(early, format!("`{}` does not exist until `super()` has been called.", early.text()));
            }
        }
    }
}
