use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function or a `var` that is declared in a nested block.

## Example

With:

```yaml
what: both
```

Reported:

```js
export function pick(a) { if (a) { var size = 1; } return size; }
```

Accepted:

```js
export function pick(a) { var size; if (a) { size = 1; } return size; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInnerDeclarations {
    /// `functions`, or `both` for `var` too.
    what: What,
    /// `allow` accepts a function in strict code, where it belongs to its block. Else `disallow`.
    block_scoped_functions: Permission,
}

impl Rule for NoInnerDeclarations {
    const META: Meta = Meta::untyped("no-inner-declarations", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Function, Tag::Variables];

    fn read(array: OptionArray) -> OptionArray {
        array.value("what").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let parent = node.parent();
        if matches!(parent.tag(), Tag::File | Tag::Namespace) || parent.is_function_body() || parent.has(Flags::APART) {
            return;
        }
        let is_reported = match node.form() {
            Some(Form::Declaration) => {
                node.body().is_some()
                    && (self.block_scoped_functions == Permission::Disallow || !cx.is_strict(node.scope()))
            }
            _ => self.what == What::Both && node.is_var(),
        };
        if is_reported {
            cx.report(node, "This declaration belongs at the top level of its function or file.");
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum What {
    #[default]
    Functions,
    Both,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Permission {
    #[default]
    Allow,
    Disallow,
}
