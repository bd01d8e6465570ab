use jslint_lint::prelude::*;

const DOCS: &str = r#"
`void` anywhere but as a result or a type argument.

## Example

Reported:

```ts
export const close = (reason: void) => reason;
```

Accepted:

```ts
export const close = (): void => console.log("closed");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInvalidVoidType {
    /// Whether it may be a type argument, or the types of which it may be one.
    allow_in_generic_type_arguments: Generics,
    /// Accept `this: void`.
    allow_as_this_parameter: bool,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Default for NoInvalidVoidType {
    fn default() -> Self {
        NoInvalidVoidType {
            allow_in_generic_type_arguments: Generics::Whether(true),
            allow_as_this_parameter: false,
            jsdoc: false,
        }
    }
}

impl Rule for NoInvalidVoidType {
    const META: Meta = Meta::untyped("no-invalid-void-type", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Keyword];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !matches!(node.view(), View::Keyword { which: Keyword::Void }) {
            return;
        }
        let holder = node.holder();
        let allows_all = matches!(self.allow_in_generic_type_arguments, Generics::Whether(true));
        let is_valid = match holder.plain() {
            View::Function { .. } => true,
            View::TypeRef { .. } => self.allows_in(holder),
            View::New { .. }
            | View::Instantiation { .. }
            | View::Tagged { .. }
            | View::ImportType { .. }
            | View::TypeQuery { .. } => allows_all,
            View::TypeParam { default, .. } => {
                default == Some(node) && !matches!(self.allow_in_generic_type_arguments, Generics::Whether(false))
            }
            View::Param { .. } => self.allow_as_this_parameter && holder.parent().this_param() == Some(holder),
            View::UnionType { types } => {
                let is_void = |it: Node| matches!(it.view(), View::Keyword { which: Keyword::Void });
                let fits = |it: Node| {
                    is_void(it) || it.text() == "never" || (it.is(Tag::TypeRef) && it.type_args().iter().any(is_void))
                };
                types.iter().all(fits)
                    || holder.ancestors().find(|it| it.is_function()).is_some_and(jslint_lint::members::has_overloads)
            }
            _ => false,
        };
        if !is_valid {
            cx.report(node, "`void` is for a result that nobody uses. Here `undefined` is likely meant.");
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Generics {
    Whether(bool),
    Listed(Vec<String>),
}
impl NoInvalidVoidType {
    fn allows_in(&self, reference: Node) -> bool {
        let name = reference.text().split('<').next().unwrap_or_default().replace(' ', "");
        match &self.allow_in_generic_type_arguments {
            Generics::Whether(allows) => *allows,
            Generics::Listed(names) => names.iter().any(|it| it.replace(' ', "") == name),
        }
    }
}
