use jslint_lint::constants::{constant_regex, constant_string, member_name};
use jslint_lint::kinds::is_all;
use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;
use jslint_lint::syntax::name_span;

const DOCS: &str = r#"
`text.match(pattern)` with a pattern that has no `g` flag.

`pattern.exec(text)` gives the same, and does not change its result with the flags. It evaluates the two in the other
order and has another result type, so the fix is a suggestion.

## Example

Reported:

```ts
export const digits = (text: string) => text.match(/\d+/);
```

Accepted:

```ts
export const digits = (text: string) => /\d+/.exec(text);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferRegexpExec {}

impl Rule for PreferRegexpExec {
    const META: Meta = Meta::typed("prefer-regexp-exec", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/prefer-regexp-exec"]);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["match"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.invocation().filter(|(callee, _)| member_name(*callee) == Some("match")) else {
            return;
        };
        let Some((text, pattern)) = callee.object().zip(only(args.iter())) else { return };
        let ty = cx.type_of(pattern);
        let template = if is_all(ty, TypeFlags::STRING_LIKE) {
            "RegExp($1).exec($0)"
        } else if lacks_global_flag(pattern) {
            "$1.exec($0)"
        } else {
            return;
        };
        let is_malformed =
            constant_string(pattern).is_some_and(|source| jslint_lint::regex::Term::parse(source, "").is_err());
        if !is_malformed && is_all(cx.type_of(text).constrained(), TypeFlags::STRING_LIKE) {
            cx.report(name_span(callee), "Without the `g` flag, `exec` does what `match` does.").fix(
                "Use `exec`",
                || {
                    // The pattern is now evaluated before the text, and also where a `?.` would have stopped.
                    let is_fixed = constant_regex(pattern).is_some() || constant_string(pattern).is_some();
                    let is_same = is_fixed && !node.has(Flags::IN_CHAIN) && is_surely_there(text, cx);
                    let code = Code::expression(template, &[Code::of(text), Code::of(pattern)]);
                    (
                        Safety::Unsafe.only_if(is_same && !gives_variable_its_type(node)),
                        code.and_then(|code| Rewrite::replace_link(node, code)),
                    )
                },
            );
        }
    }
}

/// What `exec` returns has a narrower type, which a later assignment may not fit.
fn gives_variable_its_type(call: Node) -> bool {
    let holder = call.ancestors().find(|outer| !matches!(outer.tag(), Tag::Paren | Tag::Binary | Tag::NonNull));
    holder.is_some_and(|holder| {
        holder.is(Tag::Variable) && holder.annotation().is_none() && holder.name_node().is_some_and(Node::is_reassigned)
    })
}

fn lacks_global_flag(pattern: Node) -> bool {
    let made = pattern.skip_parens().invocation().filter(|(callee, _)| callee.is_global(Name::new("RegExp")));
    let flags = constant_regex(pattern).map(|(_, flags)| flags).or_else(|| {
        made?.1.get(1).filter(|flags| !flags.is_global(known::UNDEFINED)).map_or(Some(""), constant_string)
    });
    flags.is_some_and(|flags| !flags.contains('g'))
}
