use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;
use jslint_lint::syntax::operands;
use jslint_lint::uses::is_tested;

const DOCS: &str = r#"
Comparing a boolean with `true` or `false`.

## Example

Reported:

```ts
export const label = (isDone: boolean) => (isDone === true ? 'done' : 'open');
```

Accepted:

```ts
export const label = (isDone: boolean) => (isDone ? 'done' : 'open');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnnecessaryBooleanLiteralCompare {
    /// Accept `=== false` on a boolean that may be nullish.
    allow_comparing_nullable_booleans_to_false: bool,
    /// Accept `=== true` on a boolean that may be nullish.
    allow_comparing_nullable_booleans_to_true: bool,
    /// Report without `strictNullChecks` too, where any boolean may be nullish.
    #[serde(rename = "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing")]
    runs_without_null_checks: bool,
}

impl Default for NoUnnecessaryBooleanLiteralCompare {
    fn default() -> Self {
        Self {
            allow_comparing_nullable_booleans_to_false: true,
            allow_comparing_nullable_booleans_to_true: true,
            runs_without_null_checks: false,
        }
    }
}

impl Rule for NoUnnecessaryBooleanLiteralCompare {
    const META: Meta = Meta::typed("no-unnecessary-boolean-literal-compare", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/no-unnecessary-boolean-literal-compare"]);
    const NODES: &[Tag] = &[Tag::Binary];

    fn needs_strict_null_checks(&self) -> bool {
        !self.runs_without_null_checks
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((op, left, right)) = operands(node).filter(|(op, ..)| op.is_equality()) else { return };
        let ((value, View::Bool { value: literal }, _) | (_, _, (value, View::Bool { value: literal }))) =
            (left, right.view(), (right, left.view()))
        else {
            return;
        };
        let ty = cx.type_of(value).constrained();
        if !(cx.types_tell_of_null() || self.runs_without_null_checks)
            || !ty.filter(|member| !member.is(TypeFlags::NULLISH)).every(|member| member.is(TypeFlags::BOOLEAN_LITERAL))
        {
            return;
        }
        let is_nullable = ty.may_be(TypeFlags::NULLISH);
        if is_nullable
            && if literal {
                self.allow_comparing_nullable_booleans_to_true
            } else {
                self.allow_comparing_nullable_booleans_to_false
            }
        {
            return;
        }
        let template = match (literal == op.tests_equal(), is_nullable && !literal) {
            (true, false) => "$0",
            (false, false) => "!$0",
            (true, true) => "$0 ?? true",
            (false, true) => "!($0 ?? true)",
        };
        let message = format!("`{}` is a boolean, and needs no comparison with `{literal}`.", excerpt(value.text()));
        cx.report(node, message).fix("Remove the comparison", || {
            let code = Code::expression(template, &[Code::of(value)])
                .filter(|_| template != "$0")
                .unwrap_or_else(|| Code::of(value));
            (grade(node, value, ty, cx), Rewrite::replace(node, code))
        });
    }
}

fn grade<'p>(comparison: Node<'p>, value: Node<'p>, ty: Type<'p>, cx: &Context<'p>) -> Safety {
    // The comparison is any boolean, where the value alone may be just `true`.
    let keeps_type = ty.members().len() == 2 || is_tested(comparison);
    // It may narrow the object around the value in a way that a bare test does not.
    let narrows_owner = value.object().is_some_and(|owner| cx.type_of(owner).constrained().is(TypeFlags::UNION));
    Safety::Unsafe.only_if(!ty.may_be(TypeFlags::NULLISH) && keeps_type && !narrows_owner && is_surely_there(value, cx))
}
