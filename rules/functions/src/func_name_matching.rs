use jslint_lint::prelude::*;

const DOCS: &str = r#"
A named function that is assigned to another name.

## Example

Reported:

```js
export const moor = function dock() {};
```

Accepted:

```js
export const moor = function moor() {};
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct FuncNameMatching {
    /// `always` asks for the same name, and `never` for another.
    when: When,
    /// Hold the `value` of a descriptor against the name of its property.
    consider_property_descriptor: bool,
    /// Also check `module.exports`.
    #[serde(rename = "includeCommonJSModuleExports")]
    include_module_exports: bool,
}

impl Rule for FuncNameMatching {
    const META: Meta = Meta::untyped("func-name-matching", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some(own) = function
            .name_node()
            .and_then(Expressions::plain_name)
            .filter(|_| function.form() == Some(Form::Expression))
        else {
            return;
        };
        let holder = function.holder();
        let given = match holder.plain() {
            View::Variable { target, .. } => target.plain_name(),
            View::Assign { target, .. }
                if holder.has(Flags::TARGET)
                    || (target.is_member_of("module", "exports") && !self.include_module_exports) =>
            {
                None
            }
            View::Assign { target, .. } => target.plain_name().or(target.static_name()),
            View::Property { .. }
                if self.consider_property_descriptor
                    && holder.static_name() == Some("value")
                    && jslint_lint::roles::is_descriptor(holder.parent(), cx) =>
            {
                let descriptor = holder.parent();
                descriptor
                    .passed_to()
                    .map_or(descriptor.holder().static_name(), |(call, _)| call.call_parts()?.1.get(1)?.text_value())
            }
            View::Property { value, .. }
                if value == Some(function)
                    && (!holder.has_computed_key() || cx.text(holder.key_span()).starts_with(['"', '\''])) =>
            {
                holder.static_name()
            }
            _ => None,
        };
        if let Some(given) =
            given.filter(|&it| jslint_lint::syntax::is_identifier(it) && (it == own) != (self.when == When::Always))
        {
            cx.report(
                holder,
                if given == own {
                    format!("The function has the name `{given}` already.")
                } else {
                    format!("The function `{own}` is assigned to `{given}`.")
                },
            );
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
}
