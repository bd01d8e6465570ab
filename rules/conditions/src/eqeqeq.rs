use jslint_lint::prelude::*;
use jslint_lint::with_types::primitive_kind;

const DOCS: &str = r#"
`==` or `!=`, which convert their operands before they compare.

The fix is safe where both sides are of one type by their syntax. Under `useTypes` it is an unsafe one where the types
show that.

## Example

Reported:

```js
export const isEmpty = (rows) => rows.length == 0;
```

Accepted:

```js
export const isEmpty = (rows) => rows.length === 0;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Eqeqeq {
    /// `always`; `smart` accepts `typeof`, two literals and `null`; `allow-null` accepts `null`.
    when: When,
    /// With `always`, what a comparison with `null` has to use: `always` strict, `never` strict, or `ignore`.
    null: Null,
}

impl Rule for Eqeqeq {
    const META: Meta = Meta::untyped("eqeqeq", Peer::Eslint, DOCS).fix(Safety::Safe).may_use_types();
    const NODES: &[Tag] = &[Tag::Binary];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        if !op.is_equality() {
            return;
        }
        let has_null = left.is(Tag::Null) || right.is(Tag::Null);
        let null = if self.when == When::Always { self.null } else { Null::Ignore };
        let kind = |side: Node| {
            if side.is(Tag::Regex) { Some("object") } else { Constant::of_literal(side).map(Constant::type_name) }
        };
        let is_proven = [left, right].iter().any(|side| side.operand_of(UnaryOp::Typeof).is_some())
            || (kind(left).is_some() && kind(left) == kind(right));
        let wanted = match (op.is_loose(), op.tests_equal()) {
            (false, _) if !has_null || null != Null::Never => return,
            (true, _) if (has_null && null != Null::Always) || (is_proven && self.when == When::Smart) => return,
            (true, true) => "===",
            (true, false) => "!==",
            (false, true) => "==",
            (false, false) => "!=",
        };
        let operator = node.operator_span();
        let rewrite =
            || Rewrite::reshape(node, &format!("$0 {wanted} $1"), &[left, right], [Edit::replace(operator, wanted)]);
        let report = cx.report(operator, format!("Use `{wanted}` in place of `{}`.", op.text()));
        let title = format!("Write `{wanted}`");
        match is_proven {
            true => report.fix(title, || (Safety::Safe, rewrite())),
            false if primitive_kind(left, cx).is_some_and(|kind| primitive_kind(right, cx) == Some(kind)) => {
                report.fix(title, || (Safety::Unsafe, rewrite()))
            }
            false => report.suggest(title, rewrite),
        };
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Smart,
    AllowNull,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Null {
    #[default]
    Always,
    Never,
    Ignore,
}
