use jslint_lint::prelude::*;

const DOCS: &str = r#"
`require`, `module.exports` or `exports`, in a project of ES modules.

## Example

Reported:

```js
export const path = require("node:path");
```

Accepted:

```js
import path from "node:path";
```
"#;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Shorthand {
    AllowPrimitiveModules,
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoCommonjs {
    /// Another way to say `allowPrimitiveModules`.
    shorthand: Option<Shorthand>,
    /// Accept `module.exports = …` with anything but an object.
    allow_primitive_modules: bool,
    /// Accept `require`.
    allow_require: bool,
    /// Accept a `require` that runs only sometimes.
    allow_conditional_require: bool,
}

impl Default for NoCommonjs {
    fn default() -> Self {
        NoCommonjs {
            shorthand: None,
            allow_primitive_modules: false,
            allow_require: false,
            allow_conditional_require: true,
        }
    }
}

impl Rule for NoCommonjs {
    const META: Meta = Meta::untyped("import/no-commonjs", Peer::Plugin, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Call, Tag::Member];

    fn read(array: OptionArray) -> OptionArray {
        array.value("shorthand").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.plain() {
            View::Call { callee, args, .. }
                if callee.is_name("require") && args.only().and_then(Node::text_value).is_some() =>
            {
                let is_at_top =
                    node.scope().var_scope().kind() == ScopeKind::Top && cx.source_type() == SourceType::Module;
                if is_at_top
                    && !self.allow_require
                    && !(self.allow_conditional_require && node.ancestors().any(is_branching))
                {
                    cx.report(callee, "This is CommonJS's way to import.").help("Use `import`.");
                }
            }
            View::Member { object, .. } if !node.is_in_type() => {
                let is_primitive =
                    matches!(node.holder().plain(), View::Assign { value, .. } if !value.is(Tag::Object));
                let is_allowed = is_primitive && (self.allow_primitive_modules || self.shorthand.is_some());
                let is_exports =
                    object.is_name("exports") && object.scope().own_variable(Name::new("exports")).is_none();
                if is_exports || (node.is_member_of("module", "exports") && !is_allowed) {
                    cx.report(node, "This is CommonJS's way to export.").help("Use `export`.");
                }
            }
            _ => {}
        }
    }
}

fn is_branching(node: Node) -> bool {
    matches!(node.tag(), Tag::If | Tag::Try | Tag::Conditional)
        || matches!(node.binary_op(), Some(BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce))
}
