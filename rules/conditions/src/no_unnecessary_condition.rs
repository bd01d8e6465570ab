use super::no_unnecessary_optional_chain as optional_chain;
use jslint_lint::asserted::is_asserted_present;
use jslint_lint::calls::array_predicate;
use jslint_lint::overpromise::overpromises;
use jslint_lint::prelude::*;
use jslint_lint::uses::{is_tested, previous_link};

const DOCS: &str = r#"
A condition whose outcome the types already settle.

Either the test is dead code or a type is wrong. It covers tests of truth, `??`, `?.`, comparisons with `null`,
`undefined` or another literal, and the callbacks of `filter` and its kin. Reads from an array are left alone.

## Example

Reported:

```js
/** @param {string[]} names */
export const first = (names) => (names ? names[0] : '');
```

Accepted:

```js
/** @param {string[] | undefined} names */
export const first = (names) => (names ? names[0] : '');
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnnecessaryCondition {
    /// Accept a constant as a loop's condition: `never`, `always`, or `only-allowed-literals` for `true`, `false`, `0`
    /// and `1`.
    allow_constant_loop_conditions: Loops,
    /// Accept a test for `null` where a cast or a `!` took it away, and `?.` wherever a type promises too much.
    allow_guards_against_lies: bool,
    /// Also check the arguments of type guards and assertions.
    check_type_predicates: bool,
    /// Report also in a project without `strictNullChecks`, where the rule is otherwise silent.
    allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Loops {
    #[default]
    Never,
    Always,
    OnlyAllowedLiterals,
    #[serde(untagged)]
    Boolean(bool),
}

impl Rule for NoUnnecessaryCondition {
    const META: Meta = Meta::typed("no-unnecessary-condition", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/no-unnecessary-condition"])
        .shares_faults();
    const NODES: &[Tag] = &[
        Tag::If,
        Tag::Conditional,
        Tag::For,
        Tag::While,
        Tag::DoWhile,
        Tag::Binary,
        Tag::Assign,
        Tag::Case,
        Tag::Call,
        Tag::Member,
        Tag::Index,
    ];

    fn needs_strict_null_checks(&self) -> bool {
        !self.allow_rule_to_run_without_strict_null_checks_i_know_what_i_am_doing
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !cx.types_tell_of_null() && self.needs_strict_null_checks() {
            return;
        }
        match node.view() {
            View::If { test, .. } | View::Conditional { test, .. } => self.check_truth(test, cx),
            View::For { test: Some(test), .. } | View::While { test, .. } | View::DoWhile { test, .. }
                if !self.allows_loop(test, cx) =>
            {
                self.check_truth(test, cx)
            }
            View::Binary { op, left, right } | View::Assign { op: Some(op), target: left, value: right, .. } => {
                match op {
                    BinaryOp::Coalesce => self.check_presence(left.skip_parens(), cx),
                    BinaryOp::Or if is_choice(node, left) => {}
                    BinaryOp::And | BinaryOp::Or => self.check_truth(left, cx),
                    _ if op.is_equality() || op.is_ordering() => self.check_comparison(node, op, [left, right], cx),
                    _ => {}
                }
            }
            View::Case { test: Some(test), .. } => {
                if let View::Switch { discriminant, .. } = node.parent().view() {
                    self.check_comparison(test, BinaryOp::StrictEq, [discriminant, test], cx);
                }
            }
            View::Call { .. } => {
                array_predicate(node, cx).into_iter().for_each(|callback| self.check_callback(callback, cx));
                self.check_guard(node, cx);
            }
            _ => {}
        }
        if let Some(operand) = previous_link(node).filter(|_| node.has(Flags::OPTIONAL))
            && optional_chain::is_never_nullish(node, operand, cx)
            && !chain_reads_array(node, cx)
            && !(operand.has(Flags::IN_CHAIN) && may_be_absent(operand, cx))
            && !(self.allow_guards_against_lies && overpromises(operand, cx))
        {
            optional_chain::report(node, operand, Insight::Cause, cx);
        }
    }
}

impl NoUnnecessaryCondition {
    fn allows_loop<'p>(&self, test: Node<'p>, cx: &Context<'p>) -> bool {
        match self.allow_constant_loop_conditions {
            Loops::Always | Loops::Boolean(true) => cx.type_of(test).constrained() == cx.builtin(Builtin::True),
            Loops::OnlyAllowedLiterals => match test.skip_parens().view() {
                View::Number { value } => [0.0, 1.0].contains(&value.get()),
                kind => matches!(kind, View::Bool { .. }),
            },
            _ => false,
        }
    }

    fn report<'p>(&self, at: Node<'p>, value: Node<'p>, claim: &str, cx: &Context<'p>) {
        if self.allow_guards_against_lies && is_asserted_present(value, cx) {
            return;
        }
        let is_case = at.parent().is(Tag::Case);
        cx.report(at, format!("`{}` {claim}.", excerpt(at.text())))
            .blames(is_case.then(|| at.span()), Insight::Cause)
            .origin(cx.origin_of(value), "its type comes from here")
            .help("Remove the test, or correct the type.");
    }

    fn check_truth<'p>(&self, test: Node<'p>, cx: &Context<'p>) {
        let (mut shown, mut value, mut is_negated) = (test.skip_parens(), test.skip_parens(), false);
        loop {
            match value.bare().view() {
                View::Unary { op: UnaryOp::Not, operand } => (value, is_negated) = (operand.skip_parens(), !is_negated),
                // The left side is checked as the operator's own.
                View::Binary { op: BinaryOp::And | BinaryOp::Or, right, .. } => {
                    (shown, value, is_negated) = (right.skip_parens(), right.skip_parens(), false)
                }
                View::Binary { op, .. } if op.is_equality() || op.is_ordering() => return,
                _ => break,
            }
        }
        let Some(ty) = settled_type(value, cx) else { return };
        let claim = match verdict(ty) {
            _ if ty.is(TypeFlags::NEVER) => "is never reached with a value",
            Some(truth) if truth != is_negated => "is always truthy",
            Some(_) => "is always falsy",
            None => return,
        };
        if !reads_array(value, cx) {
            self.report(shown, value, claim, cx);
        }
    }

    fn check_presence<'p>(&self, value: Node<'p>, cx: &Context<'p>) {
        let Some(ty) = settled_type(value, cx) else { return };
        let is_element = || reads_array(value, cx) || (value.has(Flags::IN_CHAIN) && chain_reads_array(value, cx));
        if ty.is(TypeFlags::NEVER) {
            self.report(value, value, "is never reached with a value", cx);
        } else if ty.every(|member| member.is(TypeFlags::NULLISH)) {
            self.report(value, value, "is always `null` or `undefined`", cx);
        } else if !ty.may_be(TypeFlags::NULLISH | TypeFlags::VOID) && !may_be_absent(value, cx) && !is_element() {
            self.report(value, value, "is never `null` or `undefined`, so `??` does nothing", cx);
        }
    }

    fn check_comparison<'p>(&self, node: Node<'p>, op: BinaryOp, sides: [Node<'p>; 2], cx: &Context<'p>) {
        let is_computed = |node: Node| match node.skip_parens().view() {
            View::Binary { op, .. } => op.computes(),
            kind => matches!(kind, View::Unary { op: UnaryOp::Typeof, .. }),
        };
        if is_computed(sides[0]) && matches!(sides[1].view(), View::String { .. } | View::Number { .. }) {
            return;
        }
        // The right side is more often a literal, and then the left need not be asked.
        let Some(right) = settled_type(sides[1], cx) else { return };
        if !right.is(TypeFlags::LITERAL | TypeFlags::NULLISH)
            && cx.type_bound(sides[0]).is_some_and(|ty| !ty.may_be(TypeFlags::NULLISH))
        {
            return;
        }
        let Some(left) = settled_type(sides[0], cx) else { return };
        let is_loose = op.is_loose();
        if left.is(TypeFlags::LITERAL | TypeFlags::NULLISH) && right.is(TypeFlags::LITERAL | TypeFlags::NULLISH) {
            let claim = format!("always comes out the same: it compares `{}` with `{}`", left, right);
            return self.report(node, sides[0], &claim, cx);
        }
        for (nullish, other, value) in [(right, left, sides[0]), (left, right, sides[1])] {
            let matching = match () {
                _ if is_loose => TypeFlags::NULLISH | TypeFlags::VOID,
                _ if nullish.is(TypeFlags::NULL) => TypeFlags::NULL,
                _ => TypeFlags::VOID_LIKE,
            };
            if nullish.is(TypeFlags::NULLISH) && !other.may_be(matching) {
                return self.report(
                    node,
                    value,
                    &format!("always comes out the same: `{}` is never `{}`", excerpt(value.text()), nullish),
                    cx,
                );
            }
        }
    }

    fn check_callback<'p>(&self, callback: Node<'p>, cx: &Context<'p>) {
        let only_statement = |body: Node<'p>| body.items().get(0).filter(|_| body.items().len() == 1).map(Node::view);
        match callback.body().map(|body| (body, only_statement(body))) {
            Some((body, _)) if !body.is(Tag::Block) => return self.check_truth(body, cx),
            Some((_, Some(View::Return { value: Some(value) }))) => {
                return self.check_truth(value, cx);
            }
            _ => {}
        }
        let results =
            cx.type_of(callback).constrained().call_signatures().map(|signature| signature.return_type().constrained());
        let result = Some(cx.union(results)).filter(|ty| !ty.is(TypeFlags::OPAQUE));
        if let Some(truth) = result.and_then(|ty| verdict(ty)) {
            cx.report(
                callback,
                format!("This test always returns a {} value.", if truth { "truthy" } else { "falsy" }),
            );
        }
    }

    fn check_guard<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some(predicate) = self.check_type_predicates.then(|| cx.resolved_signature(call).guard()).flatten() else {
            return;
        };
        let Some(argument) = call
            .invocation()
            .and_then(|(_, args)| args.iter().take_while(|argument| !argument.is(Tag::Spread)).nth(predicate.param?))
        else {
            return;
        };
        match predicate.ty {
            None => self.check_truth(argument, cx),
            Some(guarded)
                if !guarded.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN)
                    && is_settled(cx.type_of(argument).constrained(), guarded) =>
            {
                cx.report(argument, format!("`{}` is already known to be `{}`.", excerpt(argument.text()), guarded));
            }
            _ => {}
        }
    }
}

/// `test && a || b`, the old way to write a conditional, relies on `a` being truthy.
fn is_choice(or: Node, left: Node) -> bool {
    matches!(left.skip_parens().view(), View::Binary { op: BinaryOp::And, .. }) && !is_tested(or)
}

/// `None` where the type says nothing.
fn settled_type<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<Type<'p>> {
    Some(cx.type_of(node).constrained()).filter(|ty| !ty.is(TypeFlags::OPAQUE))
}

/// The type of an element does not say whether it is there.
fn reads_array<'p>(node: Node<'p>, cx: &Context<'p>) -> bool {
    let View::Index { object, index, .. } = node.bare().view() else { return false };
    let is_literal = matches!(index.tag(), Tag::Number | Tag::String);
    let is_open = |ty: Type<'p>| {
        ty.array_element().is_some()
            || ty.tuple_elements().is_some_and(|mut elements| !is_literal || elements.any(|element| element.is_rest))
    };
    !cx.compiler_options().no_unchecked_indexed_access && cx.type_of(object).constrained().some(is_open)
}

fn chain_reads_array<'p>(link: Node<'p>, cx: &Context<'p>) -> bool {
    previous_link(link)
        .map(Node::skip_parens)
        .is_some_and(|before| (link.has(Flags::OPTIONAL) && reads_array(before, cx)) || chain_reads_array(before, cx))
}

fn verdict(ty: Type) -> Option<bool> {
    let may_be_falsy = ty.some(|member| member.may_be(TypeFlags::PRIMITIVE) && member.can_be_falsy());
    (ty.can_be_truthy() != may_be_falsy).then_some(!may_be_falsy)
}

/// An optional property, or an entry that is looked up in square brackets.
fn may_be_absent<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let value = value.bare();
    cx.accessed_property(value).map_or(value.is(Tag::Index), |property| property.is_optional())
}

/// Whether a guard for `guarded` can tell nothing new of a value.
fn is_settled<'p>(found: Type<'p>, guarded: Type<'p>) -> bool {
    let fits = |source: Type<'p>, target| source.is_assignable_to(target) == Answer::Yes;
    found == guarded
        || (!found.is(TypeFlags::OPAQUE)
            && fits(found, guarded)
            && (guarded.is(TypeFlags::UNION) || fits(guarded, found)))
}
