use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;
use jslint_lint::uses::{flows_into, is_tested, written_nullish};

const DOCS: &str = r#"
`||`, a conditional or an `if` that picks a fallback for a value that may be nullish, where `??` would do.

`||` also replaces `0`, `''` and `false`. That is why changing it is only ever a suggestion.

## Example

Reported:

```js
/** @param {number | undefined} retries */
export const attempts = (retries) => retries || 3;
```

Accepted:

```js
/** @param {number | undefined} retries */
export const attempts = (retries) => retries ?? 3;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferNullishCoalescing {
    /// Accept `||` in the test of an `if`, a loop or a conditional.
    ignore_conditional_tests: bool,
    /// Accept conditionals such as `a !== null ? a : b`.
    ignore_ternary_tests: bool,
    /// Accept statements such as `if (!a) a = b`.
    ignore_if_statements: bool,
    /// Accept `||` beside `&&`.
    ignore_mixed_logical_expressions: bool,
    /// Accept `||` in the argument of `Boolean()`.
    ignore_boolean_coercion: bool,
    /// Accept values that may be a primitive: `true`, or some of `{ bigint, boolean, number, string }`.
    ignore_primitives: Switch<Primitives>,
    /// Report also in a project without `strictNullChecks`, where the rule is otherwise silent.
    allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing: bool,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Primitives {
    bigint: bool,
    boolean: bool,
    number: bool,
    string: bool,
}

impl Default for PreferNullishCoalescing {
    fn default() -> Self {
        Self {
            ignore_conditional_tests: true,
            ignore_ternary_tests: false,
            ignore_if_statements: false,
            ignore_mixed_logical_expressions: false,
            ignore_boolean_coercion: false,
            ignore_primitives: Switch::Whole(false),
            allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing: false,
        }
    }
}

impl Rule for PreferNullishCoalescing {
    const META: Meta = Meta::typed("prefer-nullish-coalescing", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/prefer-nullish-coalescing"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Assign, Tag::Conditional, Tag::If];

    fn needs_strict_null_checks(&self) -> bool {
        !self.allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !cx.types_tell_of_null() && !self.allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing {
            return;
        }
        match node.view() {
            View::Binary { op: BinaryOp::Or, left, right }
            | View::Assign { op: Some(BinaryOp::Or), target: left, value: right, .. } => {
                self.check_or(node, left, right, cx);
            }
            View::Conditional { test, then, otherwise } if !self.ignore_ternary_tests => {
                let Some(test) = Test::read(test) else { return };
                let (kept, fallback) = if test.holds_if_present { (then, otherwise) } else { (otherwise, then) };
                if test.subject.is_same_reference(kept) && self.is_replaceable(node, &test, cx) {
                    let code = Code::expression("$0 ?? $1", &[Code::of(test.subject), Code::of(fallback)]);
                    report(
                        node.span(),
                        "this conditional",
                        "??",
                        code.and_then(|code| Rewrite::replace(node, code)),
                        cx,
                    );
                }
            }
            View::If { test, then: body, otherwise: None } if !self.ignore_if_statements => {
                let only = if body.items().len() == 1 { body.items().get(0) } else { Some(body) };
                let Some(View::Statement { expression, .. }) = only.map(Node::view) else { return };
                let View::Assign { op, target, value, .. } = expression.skip_parens().view() else { return };
                let Some(test) = Test::read(test).filter(|test| !test.holds_if_present) else { return };
                if test.subject.is_same_reference(target) && self.is_replaceable(node, &test, cx) {
                    let code = Code::statement("$0 ??= $1;", &[Code::of(target), Code::of(value)])
                        .filter(|_| op.is_none_or(BinaryOp::is_logical));
                    report(node.span(), "this `if`", "??=", code.and_then(|code| Rewrite::replace(node, code)), cx);
                }
            }
            _ => {}
        }
    }
}

/// A test of whether one value is there.
struct Test<'p> {
    subject: Node<'p>,
    /// What it is compared with; empty if its truth is tested.
    compared: TypeFlags,
    holds_if_present: bool,
}

impl<'p> Test<'p> {
    fn read(test: Node<'p>) -> Option<Test<'p>> {
        let test = test.skip_parens();
        let of_truth = |subject: Node<'p>, holds_if_present| {
            matches!(subject.bare().tag(), Tag::Ident | Tag::Member | Tag::Index).then_some(Test {
                subject,
                compared: TypeFlags::empty(),
                holds_if_present,
            })
        };
        match test.view() {
            View::Unary { op: UnaryOp::Not, operand } => of_truth(operand.skip_parens(), false),
            View::Binary { op, left, right } if op.is_equality() => {
                let (subject, compared) = [(left, right), (right, left)]
                    .into_iter()
                    .find_map(|(a, b)| Some((a.skip_parens(), written_nullish(b)?)))?;
                let compared = if op.is_loose() { TypeFlags::NULLISH } else { compared };
                Some(Test { subject, compared, holds_if_present: matches!(op, BinaryOp::StrictNe | BinaryOp::LooseNe) })
            }
            View::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                let is_part = |test: &Test| !test.compared.is_empty() && test.holds_if_present == (op == BinaryOp::And);
                let (first, second) = (Test::read(left).filter(is_part)?, Test::read(right).filter(is_part)?);
                first
                    .subject
                    .is_same_reference(second.subject)
                    .then_some(Test { compared: first.compared | second.compared, ..first })
            }
            _ => of_truth(test, true),
        }
    }
}

fn is_coerced(_: Node, parent: Node) -> bool {
    parent.invocation().is_some_and(|(callee, _)| callee.is_global(known::BOOLEAN))
}

fn is_and(node: Node) -> bool {
    matches!(node.skip_parens().view(), View::Binary { op: BinaryOp::And, .. })
}

fn is_beside_and(node: Node) -> bool {
    fn holds_and(node: Node) -> bool {
        match node.skip_parens().view() {
            View::Binary { op: BinaryOp::Or, left, right } => holds_and(left) || holds_and(right),
            _ => is_and(node),
        }
    }
    let chain = node.ancestors().take_while(|ancestor| {
        matches!(ancestor.view(), View::Paren { .. } | View::Binary { op: BinaryOp::Or | BinaryOp::And, .. })
    });
    holds_and(chain.last().unwrap_or(node))
}

impl PreferNullishCoalescing {
    fn ignored_kinds(&self) -> TypeFlags {
        let kinds =
            [TypeFlags::BIGINT_LIKE, TypeFlags::BOOLEAN_LITERAL, TypeFlags::NUMBER_LIKE, TypeFlags::STRING_LIKE];
        let chosen = match &self.ignore_primitives {
            Switch::Whole(all) => [*all; 4],
            Switch::Detailed(it) => [it.bigint, it.boolean, it.number, it.string],
        };
        kinds.into_iter().zip(chosen).filter(|it| it.1).map(|it| it.0).collect()
    }

    /// Whether a test of the value's truth is likely meant as a test of its presence.
    fn is_fallback<'p>(&self, node: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
        let is_boolean_argument =
            flows_into(node, false, is_coerced) && !(node.is(Tag::Conditional) && node.parent().invocation().is_some());
        if (self.ignore_conditional_tests && is_tested(node)) || (self.ignore_boolean_coercion && is_boolean_argument) {
            return false;
        }
        let (ty, ignored) = (cx.type_of(value), self.ignored_kinds());
        let is_ignored = !ignored.is_empty() && ty.may_be(ignored | TypeFlags::OPAQUE);
        (ty.is_known() || cx.compiler_view().is_error_type(ty))
            && ty.some(|member| member.is(TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::OPAQUE))
            && !is_ignored
    }

    fn is_replaceable<'p>(&self, node: Node<'p>, test: &Test<'p>, cx: &Context<'p>) -> bool {
        match test.compared {
            compared if compared.is_empty() => self.is_fallback(node, test.subject, cx),
            TypeFlags::NULLISH => true,
            compared => !cx
                .type_of(test.subject)
                .constrained()
                .some(|member| member.is(TypeFlags::OPAQUE | (TypeFlags::NULLISH - compared))),
        }
    }

    fn check_or<'p>(&self, node: Node<'p>, left: Node<'p>, right: Node<'p>, cx: &Context<'p>) {
        if !self.is_fallback(node, left, cx) || (self.ignore_mixed_logical_expressions && is_beside_and(node)) {
            return;
        }
        let Some(token) = cx.source.find_token(Span::new(left.span().end, right.span().start), "||") else {
            return;
        };
        let (old, new) = if node.is(Tag::Assign) { ("`||=`", "??=") } else { ("`||`", "??") };
        // The operator keeps the comments and line breaks around it.
        let between = |start, end| cx.text(Span::new(start, end));
        let template = format!(
            "$0{}??{}$1",
            between(left.span().end, token.start),
            between(token.end, right.span_with_casts().start)
        );
        let rewrite = Code::expression(&template, &[Code::of(left), Code::of(right)])
            .and_then(|code| Rewrite::replace(node, code));
        report(token, &format!("{old}, which also replaces `0`, `''` and `false`"), new, rewrite, cx);
    }
}

fn report(span: Span, old: &str, new: &str, rewrite: Option<Rewrite>, cx: &Context) {
    cx.report(span, format!("Use `{new}` in place of {old}.")).suggest(format!("Use `{new}`"), || rewrite);
}
