use jslint_lint::prelude::*;
use jslint_lint::roles::{executor_of, may_be_error};

const DOCS: &str = r#"
A promise that is rejected with something that cannot be an `Error`.

This is ESLint's rule. [`prefer-promise-reject-errors`](prefer-promise-reject-errors.md) goes by types.

## Example

Reported:

```js
export const failed = Promise.reject("No such berth");
```

Accepted:

```js
export const failed = Promise.reject(new Error("No such berth"));
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EslintPreferPromiseRejectErrors {
    /// Accept a rejection with no reason.
    allow_empty_reject: bool,
}

impl Rule for EslintPreferPromiseRejectErrors {
    const META: Meta = Meta::untyped("eslint/prefer-promise-reject-errors", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];
    const NAMES: &[&str] = &["Promise", "reject"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let reject = node
            .is(Tag::New)
            .then(|| executor_of(node, cx)?.params().get(1).filter(|it| !it.has(Flags::REST))?.name_node()?.variable())
            .flatten();
        let of_executor = reject
            .into_iter()
            .flat_map(Variable::references)
            .map(Reference::node)
            .filter(|name| name.is_called())
            .map(Node::holder);
        let is_static = node
            .method_parts()
            .is_some_and(|(object, name, _)| name == "reject" && cx.is_global_name(object, "Promise"));
        for call in of_executor.chain(is_static.then_some(node)) {
            let reason = call.call_parts().and_then(|(_, args)| args.first());
            if reason.map_or(!self.allow_empty_reject, |it| !may_be_error(it) || cx.is_global_name(it, "undefined")) {
                cx.report(call, "The reason for this rejection is no `Error`.");
            }
        }
    }
}
