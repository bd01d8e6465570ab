use jslint_lint::prelude::*;

const DOCS: &str = r#"
`new` on a name with no capital, or a call without `new` of a name that has one.

## Example

Reported:

```js
export const pier = new berth();
```

Accepted:

```js
export const pier = new Berth();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NewCap {
    /// Ask for a capital after `new`.
    new_is_cap: bool,
    /// Ask for `new` before a capital.
    cap_is_new: bool,
    /// The names that need no capital.
    new_is_cap_exceptions: Vec<String>,
    /// A pattern for such callees.
    new_is_cap_exception_pattern: Option<Pattern>,
    /// The names that need no `new`.
    cap_is_new_exceptions: Vec<String>,
    /// A pattern for such callees.
    cap_is_new_exception_pattern: Option<Pattern>,
    /// Also check a member, as in `new shapes.box()`.
    properties: bool,
}

impl Default for NewCap {
    fn default() -> Self {
        NewCap {
            new_is_cap: true,
            cap_is_new: true,
            new_is_cap_exceptions: Vec::new(),
            new_is_cap_exception_pattern: None,
            cap_is_new_exceptions: Vec::new(),
            cap_is_new_exception_pattern: None,
            properties: true,
        }
    }
}

impl Rule for NewCap {
    const META: Meta = Meta::untyped("new-cap", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::New, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, _)) = node.call_parts() else { return };
        let Some(name) = callee.plain_name().or(callee.static_name().filter(|_| self.properties && callee.is_access()))
        else {
            return;
        };
        let is_built_in = (CALLED_WITHOUT_NEW.contains(&name)
            && (callee.is(Tag::Ident) || cx.means_global(callee, name)))
            || callee.is_member_of("Date", "UTC");
        let (message, names, pattern) = match node.is(Tag::New) {
            true if self.new_is_cap && name.starts_with(char::is_lowercase) => (
                "A constructor's name starts with a capital.",
                &self.new_is_cap_exceptions,
                &self.new_is_cap_exception_pattern,
            ),
            false if self.cap_is_new && name.starts_with(char::is_uppercase) && !is_built_in => (
                "A name with a capital is for use with `new`.",
                &self.cap_is_new_exceptions,
                &self.cap_is_new_exception_pattern,
            ),
            _ => return,
        };
        if !names.iter().any(|it| it == name || it == callee.text())
            && !pattern.as_ref().is_some_and(|it| it.is_match(callee.text()))
        {
            cx.report(jslint_lint::syntax::name_span(callee), message);
        }
    }
}

const CALLED_WITHOUT_NEW: [&str; 11] =
    ["Array", "BigInt", "Boolean", "Date", "Error", "Function", "Number", "Object", "RegExp", "String", "Symbol"];
