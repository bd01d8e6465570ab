use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that starts or ends with an underscore.

## Example

Reported:

```js
export const _depth = 4;
```

Accepted:

```js
export const depth = 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnderscoreDangle {
    /// The names to accept.
    allow: Vec<String>,
    /// Accept a member of `this`.
    allow_after_this: bool,
    /// Accept a member of `super`.
    allow_after_super: bool,
    /// Accept a member of `this.constructor`.
    allow_after_this_constructor: bool,
    /// Also check methods.
    enforce_in_method_names: bool,
    /// Also check fields.
    enforce_in_class_fields: bool,
    /// Accept parameters.
    allow_function_params: bool,
    /// Accept a name in an array pattern.
    allow_in_array_destructuring: bool,
    /// Accept a name in an object pattern.
    allow_in_object_destructuring: bool,
}

impl Default for NoUnderscoreDangle {
    fn default() -> Self {
        NoUnderscoreDangle {
            allow: Vec::new(),
            allow_after_this: false,
            allow_after_super: false,
            allow_after_this_constructor: false,
            enforce_in_method_names: false,
            enforce_in_class_fields: false,
            allow_function_params: true,
            allow_in_array_destructuring: true,
            allow_in_object_destructuring: true,
        }
    }
}

impl Rule for NoUnderscoreDangle {
    const META: Meta = Meta::untyped("no-underscore-dangle", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binding, Tag::Key, Tag::Member];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.name().is_some_and(|name| !name.as_str().as_bytes().contains(&b'_')) {
            return;
        }
        let Some((_, written)) = crate::written_names::name_at(node) else { return };
        let name = written.trim_start_matches('#');
        if name == "_" || !(name.starts_with('_') || name.ends_with('_')) || self.allow.iter().any(|it| it == name) {
            return;
        }
        let (holder, declaration) = (node.parent(), node.parent().root_declaration());
        let (place, is_reported) = match (node.tag(), holder.tag()) {
            (Tag::Member, _) => (
                node,
                name != "__proto__"
                    && !node.is_in_type()
                    && !node.accessed_object().is_some_and(|it| self.allows_after(it)),
            ),
            (Tag::Key, Tag::Property)
                if !holder.initializer().is_some_and(Functions::is_function) || holder.parent().is(Tag::Class) =>
            {
                (holder, self.enforce_in_class_fields && holder.parent().is(Tag::Class))
            }
            (Tag::Key, Tag::Property | Tag::Function) => (holder, self.enforce_in_method_names),
            (Tag::Binding, Tag::Function) => (holder, holder.form() == Some(Form::Declaration) && holder.is_function()),
            (Tag::Binding, Tag::Param) => (holder, !self.allow_function_params && holder.parent().is_function()),
            (Tag::Binding, _) if declaration.is(Tag::Variable) && declaration.parent().is(Tag::Variables) => (
                declaration,
                match holder.parent().tag() {
                    Tag::ArrayPattern => !self.allow_in_array_destructuring,
                    Tag::ObjectPattern => !self.allow_in_object_destructuring,
                    _ => true,
                },
            ),
            _ => return,
        };
        if is_reported {
            cx.report(place, format!("`{written}` starts or ends with an underscore."));
        }
    }
}

impl NoUnderscoreDangle {
    fn allows_after(&self, object: Node) -> bool {
        let is_own_constructor =
            object.static_name() == Some("constructor") && object.accessed_object().is_some_and(|it| it.is(Tag::This));
        (self.allow_after_this && object.is(Tag::This))
            || (self.allow_after_super && object.is(Tag::Super))
            || (self.allow_after_this_constructor && is_own_constructor)
    }
}
