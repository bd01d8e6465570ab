use jslint_lint::prelude::*;
use jslint_lint::uses::written_nullish;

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
    const META: Meta = Meta::typed("consistent-nullish", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Null, Tag::Ident];

    fn check<'p>(&self, value: Node<'p>, cx: &Context<'p>) {
        let (unwanted, preferred, name) = if self.prefer == Choice::Null {
            (TypeFlags::UNDEFINED, cx.builtin(Builtin::Null), "null")
        } else {
            (TypeFlags::NULL, cx.builtin(Builtin::Undefined), "undefined")
        };
        if written_nullish(value) != Some(unwanted) || is_needed(value, unwanted, preferred, cx) {
            return;
        }
        let edit = Code::expression(name, &[])
            .filter(|_| !value.parent().has(Flags::SHORTHAND))
            .and_then(|code| Rewrite::replace(value, code));
        cx.report(value, format!("This project uses `{name}`, not `{}`.", value.text()))
            .suggest(format!("Use `{name}`"), || edit);
    }
}

fn is_needed<'p>(value: Node<'p>, unwanted: TypeFlags, preferred: Type<'p>, cx: &Context<'p>) -> bool {
    let user = value.with_parens().parent();
    if let View::Binary { op, left, right } = user.view()
        && op.is_equality()
    {
        let other = cx.type_of(if left == value.with_parens() { right } else { left }).constrained();
        return other.may_be(unwanted | TypeFlags::OPAQUE);
    }
    if user.invocation().is_some_and(|(callee, _)| jslint_lint::constants::is_global_path(callee, "JSON.stringify")) {
        return true;
    }
    if goes_to_unknown_code(value, cx) {
        return true;
    }
    let Some(wanted) = cx.expected_type(value) else {
        return matches!(user.tag(), Tag::Case | Tag::Instantiation);
    };
    !wanted.is_known()
        || (preferred.is_assignable_to(wanted) == Answer::No
            && cx.origin_of_expectation(value).is_none_or(|node| node.source().origin() != Origin::Project))
}

/// Whether it is part of something whose expected type is not known, and so may be what an outside API demands.
fn goes_to_unknown_code<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    std::iter::once(value).chain(value.ancestors()).any(|part| match part.view() {
        View::Call { callee, .. } | View::New { callee, .. } | View::Jsx { tag: Some(callee), .. } => {
            let is_intrinsic = callee.is(Tag::String);
            !cx.type_of(callee).is_known()
                || (is_intrinsic && cx.lacks_packages())
                || callee.name() == Some(Name::new("bind"))
        }
        View::Function { .. } | View::Object { .. } | View::Null => {
            cx.expected_type(part).is_some_and(|expected| !expected.is_wholly_known())
        }
        _ => false,
    })
}
