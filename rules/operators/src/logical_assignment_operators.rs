use jslint_lint::prelude::*;

const DOCS: &str = r#"
Code such as `a = a || b` that a logical assignment could replace, or the other way round.

## Example

Reported:

```js
let depth; depth = depth ?? 4;
```

Accepted:

```js
let depth; depth ??= 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct LogicalAssignmentOperators {
    /// `always` asks for `||=`, `&&=` and `??=`. `never` forbids them.
    when: When,
    /// With `always`, also report `if (!a) a = b`.
    enforce_for_if_statements: bool,
}

impl Rule for LogicalAssignmentOperators {
    const META: Meta = Meta::untyped("logical-assignment-operators", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Assign, Tag::Binary, Tag::If];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (target, template, parts) = match (self.when, node.plain()) {
            (When::Never, View::Assign { op: Some(op), target, value, .. }) if op.is_logical() => {
                (target, format!("$0 = $0 {} $1", op.text()), [target, value.wrapped()])
            }
            (When::Always, _) if let Some((target, op, value)) = self.long_form(node, cx) => {
                (target, format!("$0 {}= $1", op.text()), [target.wrapped(), value])
            }
            _ => return,
        };
        let rewrite = || match node.plain() {
            View::If { .. } => Rewrite::replace(node, Code::statement(&format!("{template};"), &parts.map(Code::of))?),
            View::Assign { op: None, value, .. } => shortened(node, target, value),
            _ => Rewrite::with_template(node, &template, &parts),
        };
        let is_in_with = || node.ancestors().any(|outer| outer.is(Tag::With));
        let has_plain_object =
            target.accessed_object().is_some_and(|it| matches!(it.tag(), Tag::Ident | Tag::This | Tag::Super))
                && (target.static_name().is_some()
                    || target.children().iter().all(|it| !it.is_access() && !it.is(Tag::Call)));
        // A setter would run in one form and not in the other.
        let keeps_meaning = (target.is(Tag::Ident) || (has_plain_object && !node.is(Tag::Assign))) && !is_in_with();
        let report = cx.report(
            node,
            format!("Write this as `{}`.", template.replace("$0", &excerpt(target.text())).replace("$1", "…")),
        );
        if keeps_meaning {
            // Inside a closure, the compiler narrows by one form and not by the other.
            let is_captured = || target.uses().any(|used| used.enclosing_function() != target.enclosing_function());
            // In JavaScript, a member takes its type from a plain assignment, and not from a logical one.
            let declares_member = || target.is_access() && cx.compiler_reads_jsdoc();
            report.fix("Rewrite it", || (Safety::Safe.only_if(!is_captured() && !declares_member()), rewrite()))
        } else {
            report.suggest("Rewrite it", rewrite)
        };
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
}
impl LogicalAssignmentOperators {
    /// The target, the operator and the value.
    fn long_form<'p>(&self, node: Node<'p>, cx: &Context<'p>) -> Option<(Node<'p>, BinaryOp, Node<'p>)> {
        let assignment = |node: Node<'p>| match node.plain() {
            View::Assign { op: None, target, value, .. } if !node.has(Flags::TARGET) => Some((target, value)),
            _ => None,
        };
        let (tested, op, (target, value)) = match node.plain() {
            View::Binary { op, left, right } if op.is_logical() => (left, op, assignment(right)?),
            View::If { test, then, otherwise: None } if self.enforce_for_if_statements => {
                let View::Statement { expression, .. } = then.sole_statement()?.plain() else { return None };
                let (tested, op) = tested_in(test, cx)?;
                (tested, op, assignment(expression)?)
            }
            _ => {
                let (target, value) = assignment(node)?;
                (first_operand(value)?, value.binary_op()?, (target, value))
            }
        };
        (!tested.is_literal()
            && !tested.is_name("undefined")
            && !tested.has(Flags::IN_CHAIN)
            && tested.is_same_place(target))
        .then_some((target, op, value.wrapped()))
    }
}

fn first_operand(value: Node<'_>) -> Option<Node<'_>> {
    let op = value.binary_op().filter(|op| op.is_logical())?;
    std::iter::successors(Some(value), |it| match it.view() {
        View::Binary { op: own, left, .. } if own == op => Some(left),
        _ => None,
    })
    .last()
}

fn shortened<'p>(assignment: Node<'p>, target: Node<'p>, value: Node<'p>) -> Option<Rewrite> {
    let (source, operator) = (value.source(), first_operand(value)?.parent().operator_span());
    let rest = source.slice(Span::new(operator.end, value.span().end)).trim_start();
    Rewrite::retype(
        assignment,
        value.operands_of(value.binary_op()?).into_iter().skip(1),
        format!("{} {}= {rest}", target.wrapped().text(), source.slice(operator)),
    )
}

/// What a condition tests, and the operator that assigns when it holds.
fn tested_in<'p>(test: Node<'p>, cx: &Context<'p>) -> Option<(Node<'p>, BinaryOp)> {
    // The other side of a comparison with nothing, and whether that is `null`.
    let compared = |side: Node<'p>, wanted| match side.plain() {
        View::Binary { op, left, right } if op == wanted => {
            let is_nothing = |it: Node| {
                it.is(Tag::Null)
                    || it.is_free_name("undefined")
                    || it.operand_of(UnaryOp::Void).is_some_and(|it| it.number_value() == Some(0.0))
            };
            [(left, right), (right, left)]
                .into_iter()
                .find(|it| is_nothing(it.1))
                .map(|(value, nothing)| (value, nothing.is(Tag::Null)))
        }
        _ => None,
    };
    match test.plain() {
        View::Unary { op: UnaryOp::Not, operand } => {
            let (tested, op) = tested_in(operand, cx).filter(|it| it.1 != BinaryOp::Coalesce)?;
            Some((tested, if op == BinaryOp::And { BinaryOp::Or } else { BinaryOp::And }))
        }
        View::Call { callee, args, .. } if cx.is_global_name(callee, "Boolean") => Some((args.only()?, BinaryOp::And)),
        View::Binary { op: BinaryOp::Or, left, right } => {
            let (first, second) = (compared(left, BinaryOp::StrictEq)?, compared(right, BinaryOp::StrictEq)?);
            (first.0.is_same_place(second.0) && first.1 != second.1).then_some((first.0, BinaryOp::Coalesce))
        }
        View::Binary { .. } => Some((compared(test, BinaryOp::LooseEq)?.0, BinaryOp::Coalesce)),
        _ => Some((test, BinaryOp::And)),
    }
}
