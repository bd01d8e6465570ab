use jslint_lint::calls::array_predicate;
use jslint_lint::kinds::is_all;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A condition that is not a boolean, where falsy has more than one meaning.

`if (count)` does not say whether it is about `0` or about `undefined`.

## Example

Reported:

```ts
export const label = (count?: number) => (count ? 'some' : 'none');
```

Accepted:

```ts
export const label = (count?: number) => (count === undefined ? 'none' : 'some');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct StrictBooleanExpressions {
    /// Accept `any`, `unknown` and a type parameter that has no constraint.
    allow_any: bool,
    /// Accept an enum.
    allow_enum: bool,
    /// Accept a boolean that may be nullish.
    allow_nullable_boolean: bool,
    /// Accept an enum that may be nullish.
    allow_nullable_enum: bool,
    /// Accept a number that may be nullish.
    allow_nullable_number: bool,
    /// Accept an object that may be nullish.
    allow_nullable_object: bool,
    /// Accept a string that may be nullish.
    allow_nullable_string: bool,
    /// Accept a number.
    allow_number: bool,
    /// Report without `strictNullChecks` too.
    #[serde(rename = "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing")]
    runs_without_null_checks: bool,
    /// Accept a string.
    allow_string: bool,
}

impl Default for StrictBooleanExpressions {
    fn default() -> Self {
        Self {
            allow_any: false,
            allow_enum: false,
            allow_nullable_boolean: false,
            allow_nullable_enum: false,
            allow_nullable_number: false,
            allow_nullable_object: true,
            allow_nullable_string: false,
            allow_number: true,
            runs_without_null_checks: false,
            allow_string: true,
        }
    }
}

impl Rule for StrictBooleanExpressions {
    const META: Meta = Meta::typed("strict-boolean-expressions", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/strict-boolean-expressions"]);
    const NODES: &[Tag] =
        &[Tag::If, Tag::While, Tag::DoWhile, Tag::For, Tag::Conditional, Tag::Unary, Tag::Binary, Tag::Call];

    fn needs_strict_null_checks(&self) -> bool {
        !self.runs_without_null_checks
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !cx.types_tell_of_null() && !self.runs_without_null_checks {
            return;
        }
        match node.view() {
            View::Unary { op: UnaryOp::Not, operand: tested }
            | View::Binary { op: BinaryOp::And | BinaryOp::Or, left: tested, .. } => self.check_condition(tested, cx),
            View::Call { .. } => {
                asserted_argument(node, cx).into_iter().for_each(|argument| self.check_condition(argument, cx));
                array_predicate(node, cx).into_iter().for_each(|predicate| self.check_predicate(predicate, cx));
            }
            _ => node.test().into_iter().for_each(|test| self.check_condition(test, cx)),
        }
    }
}

impl StrictBooleanExpressions {
    fn check_condition<'p>(&self, condition: Node<'p>, cx: &Context<'p>) {
        let bare = condition.bare();
        // The left side of `&&` and `||` is a condition wherever it stands.
        if let View::Binary { op: BinaryOp::And | BinaryOp::Or, right, .. } = bare.view() {
            return self.check_condition(right, cx);
        }
        self.check_type(bare, cx.type_of(condition), cx);
    }

    fn check_predicate<'p>(&self, predicate: Node<'p>, cx: &Context<'p>) {
        let results: Vec<_> =
            cx.type_of(predicate).call_signatures().map(|signature| signature.return_type().constrained()).collect();
        self.check_type(predicate, cx.union(results), cx);
    }

    fn check_type<'p>(&self, at: Node<'p>, ty: Type<'p>, cx: &Context<'p>) {
        let ty = ty.constrained();
        // A name or a property that the compiler cannot find either is `any` to it.
        if if cx.compiler_view().is_error_type(ty) { !self.allow_any } else { !self.accepts(ty) } {
            let shown = if ty.is_known() { ty.to_string() } else { "any".to_owned() };
            let report =
                cx.report(at, format!("This condition is `{shown}`, not a boolean. Say which case it is about."));
            // A predicate is a function, whose result is what would have to change.
            let spellings = if cx.type_of(at).is_callable() { Vec::new() } else { explicit_tests(ty) };
            spellings.into_iter().fold(report, |report, (title, template)| {
                let template = template.replace('\'', &cx.source.quote().to_string());
                report.suggest(title, || Rewrite::replace(at, Code::expression(&template, &[Code::of(at)])?))
            });
        }
    }

    fn accepts(&self, ty: Type) -> bool {
        let is_nullable = ty.may_be(TypeFlags::NULLISH | TypeFlags::VOID);
        let present = ty.filter(|member| !member.is(TypeFlags::NULLISH | TypeFlags::VOID));
        let is = |kinds| present.every(|member| member.is(kinds));
        let is_truthy = is(TypeFlags::LITERAL) && !present.can_be_falsy();
        let choose = |plain: bool, nullable: bool| if is_nullable { nullable || (plain && is_truthy) } else { plain };
        match () {
            _ if ty.is(TypeFlags::NEVER | TypeFlags::NOT_KNOWN) => true,
            _ if ty.is(TypeFlags::OPAQUE) => self.allow_any,
            _ if is_all(present, TypeFlags::BOOLEAN_LITERAL) => choose(true, self.allow_nullable_boolean),
            _ if present.may_be(TypeFlags::ENUM) && is(TypeFlags::STRING_LIKE | TypeFlags::NUMBER_LIKE) => {
                if is_nullable {
                    self.allow_nullable_enum
                } else {
                    self.allow_enum
                }
            }
            _ if is(TypeFlags::STRING_LIKE) => choose(self.allow_string, self.allow_nullable_string),
            _ if is(TypeFlags::NUMBER_LIKE | TypeFlags::BIGINT_LIKE) => {
                choose(self.allow_number, self.allow_nullable_number)
            }
            _ => {
                is_nullable
                    && self.allow_nullable_object
                    && present.every(|member| !member.is(TypeFlags::PRIMITIVE - TypeFlags::SYMBOL_LIKE))
            }
        }
    }
}

/// The ways to say what a test of a value of this type is about.
fn explicit_tests(ty: Type) -> Vec<(&'static str, &'static str)> {
    let (is_nullable, present) = (ty.may_be(TypeFlags::NULLISH), ty.non_nullish());
    let is = |kinds| is_all(present, kinds) && !present.may_be(TypeFlags::ENUM);
    let (there, converted) = (("Test for `null`", "$0 != null"), ("Convert it to a boolean", "Boolean($0)"));
    match is_nullable {
        true if is(TypeFlags::BOOLEAN_LITERAL) => {
            vec![("Default to `false`", "$0 ?? false"), ("Compare with `true`", "$0 === true")]
        }
        true if is(TypeFlags::STRING_LIKE) => vec![there, ("Default to an empty string", "$0 ?? ''"), converted],
        true if is(TypeFlags::NUMBER_LIKE) => vec![there, ("Default to zero", "$0 ?? 0"), converted],
        true => vec![there],
        false if is(TypeFlags::STRING_LIKE) => {
            vec![("Test its length", "$0.length > 0"), ("Compare with an empty string", "$0 !== ''"), converted]
        }
        false if is(TypeFlags::NUMBER_LIKE) => {
            vec![("Compare with zero", "$0 !== 0"), ("Test for `NaN`", "!Number.isNaN($0)"), converted]
        }
        false if ty.is(TypeFlags::OPAQUE) => vec![converted],
        false => Vec::new(),
    }
}

/// The argument that a function such as `assert` takes as a condition.
fn asserted_argument<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let is_assertion = |signature: Signature| signature.guard().is_some_and(|guard| guard.ty.is_none());
    let (_, args) =
        call.invocation().filter(|(_, args)| !args.is_empty() && cx.candidate_signatures(call).any(is_assertion))?;
    let position = cx.resolved_signature(call).guard().filter(|guard| guard.ty.is_none())?.param?;
    args.iter().take_while(|argument| !argument.is(Tag::Spread)).nth(position)
}
