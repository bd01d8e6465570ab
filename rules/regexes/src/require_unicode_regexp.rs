use jslint_lint::prelude::*;
use jslint_lint::regex::{Term, WrittenRegex};

const DOCS: &str = r#"
A regular expression without the flag `u` or `v`.

## Example

Reported:

```js
export const pattern = /a+/;
```

Accepted:

```js
export const pattern = /a+/u;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireUnicodeRegexp {
    /// Ask for this one of the two.
    require_flag: Option<Flag>,
}

impl Rule for RequireUnicodeRegexp {
    const META: Meta = Meta::untyped("require-unicode-regexp", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Regex, Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (pattern, written) = match node.call_parts() {
            None => (node, None),
            Some((callee, args))
                if cx.means_global(callee, "RegExp") && !args.first().is_some_and(|it| it.is(Tag::Spread)) =>
            {
                (args.first().unwrap_or(node), args.get(1))
            }
            _ => return,
        };
        let of_literal = node.text().rsplit('/').next().filter(|_| node.is(Tag::Regex));
        let Some(flags) = of_literal.or(written.map_or(Some(""), |it| Some(Constant::of(it)?.to_text()?.as_str())))
        else {
            return;
        };
        let (wanted, other) = if self.require_flag == Some(Flag::V) { ('v', 'u') } else { ('u', 'v') };
        if flags.contains(wanted) || (self.require_flag.is_none() && flags.contains(other)) {
            return;
        }
        cx.report(node, format!("This regular expression lacks the flag `{wanted}`.")).suggest("Add it", || {
            let source = WrittenRegex::of_literal(pattern)
                .map(|it| it.pattern)
                .or(jslint_lint::constants::constant_string(pattern).map(str::to_owned))?;
            Term::parse(&source, &wanted.to_string()).ok()?;
            let flags = format!("{}{wanted}", flags.replace(other, ""));
            match written {
                None if node.is(Tag::Regex) => {
                    Some(Rewrite::reword(node, [Edit::replace(node.span(), format!("/{source}/{flags}"))]))
                }
                None => Some(Rewrite::extend(
                    node,
                    [Edit::insert(pattern.wrapped().span().end, format!(", {}", cx.source.quoted(&flags)))],
                )),
                Some(written) => written.is_text().then(|| Rewrite::retype(written, [], cx.source.quoted(&flags)))?,
            }
        });
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Flag {
    #[default]
    U,
    V,
}
