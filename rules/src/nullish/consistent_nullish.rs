use super::uses::written_nullish;
use crate::prelude::*;
use jslint_project::Origin;

const DOCS: &str = r#"
`null` in a project that has chosen `undefined`, or the other way round.

A value is accepted where the type of an outside API demands it, and a comparison is accepted where the other side
can hold that value.

## Example

Reported:

```js
export const settings = { owner: null };
```

Accepted:

```js
export const settings = { owner: undefined, cache: Object.create(null) };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentNullish {
    /// The one to use: `undefined` or `"null"`.
    prefer: Choice,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase", from = "Option<Written>")]
enum Choice {
    #[default]
    Undefined,
    Null,
}

/// In YAML, a bare `null` is no string.
#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Written {
    Undefined,
    Null,
}

impl From<Option<Written>> for Choice {
    fn from(written: Option<Written>) -> Choice {
        if matches!(written, Some(Written::Undefined)) { Choice::Undefined } else { Choice::Null }
    }
}

impl Rule for ConsistentNullish {
    const META: Meta = Meta::new("consistent-nullish", All, DOCS).fix(Suggestion);
    const NODES: &[Tag] = &[Tag::Null, Tag::Ident];

    fn check<'p>(&self, value: Node<'p>, cx: &Context<'_, 'p>) {
        let (unwanted, preferred, name) = if self.prefer == Choice::Null {
            (T::UNDEFINED, cx.t.null, "null")
        } else {
            (T::NULL, cx.t.undefined, "undefined")
        };
        if written_nullish(value) != Some(unwanted) || is_needed(value, unwanted, preferred, cx) {
            return;
        }
        let edit = (!value.parent().has(Flags::SHORTHAND)).then(|| Edit::replace(value.span(), name));
        cx.report(value.span(), format!("This project uses `{name}`, not `{}`.", value.text())).fix(
            Suggestion,
            format!("Use `{name}`"),
            edit,
        );
    }
}

fn is_needed<'p>(value: Node<'p>, unwanted: T, preferred: Ty<'p>, cx: &Context<'_, 'p>) -> bool {
    let user = value.with_parens().parent();
    if let Kind::Binary { op, left, right } = user.kind()
        && op.is_equality()
    {
        let other = cx.constrained_type_of(user.at(if left == value.with_parens().id { right } else { left }));
        return other.may_be(unwanted | T::ANY_OR_UNKNOWN);
    }
    if user.invocation().is_some_and(|(callee, _)| callee.text() == "JSON.stringify") {
        return true;
    }
    let Some(wanted) = cx.contextual_type(value) else {
        return matches!(user.kind(), Kind::Case { .. } | Kind::Instantiation { .. });
    };
    !wanted.is_known()
        || (!cx.is_assignable(preferred, wanted)
            && cx.context_origin(value).is_none_or(|it| it.file.origin != Origin::Project))
}
