use crate::lost_guards::{guards_later_code, is_fed_back};
use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;
use jslint_lint::uses::{links_back, make_optional, previous_link, written_nullish};

const DOCS: &str = r#"
A run of `&&` or `||` that guards each step of one access, where `?.` would do.

The fix is unsafe only where the chain gives the same result if the types are true. Where `null`, `0` or `''`
would become `undefined`, code would run that did not before, or the compiler would lose a guard, it is a suggestion.

Unlike typescript-eslint, it accepts `tank && tank.level === tank.limit`: with `?.`, the right side would throw.

## Example

Reported:

```js
/** @param {{ lid?: { colour: string } }} box */
export const colourOf = (box) => box.lid && box.lid.colour;
```

Accepted:

```js
/** @param {{ lid?: { colour: string } }} box */
export const colourOf = (box) => box.lid?.colour;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferOptionalChain {
    /// Take a bare operand of type `any` as a guard.
    check_any: bool,
    /// The same for `unknown`.
    check_unknown: bool,
    /// The same for `string`.
    check_string: bool,
    /// The same for `number`.
    check_number: bool,
    /// The same for `boolean`.
    check_boolean: bool,
    /// The same for `bigint`.
    check_big_int: bool,
    /// Report only where a guarded value can be `null` or `undefined`.
    require_nullish: bool,
    /// Grade the fix as unsafe, and not as a suggestion, even where it changes the result.
    allow_potentially_unsafe_fixes_that_modify_the_return_type_i_know_what_im_doing: bool,
}

impl Default for PreferOptionalChain {
    fn default() -> Self {
        Self {
            check_any: true,
            check_unknown: true,
            check_string: true,
            check_number: true,
            check_boolean: true,
            check_big_int: true,
            require_nullish: false,
            allow_potentially_unsafe_fixes_that_modify_the_return_type_i_know_what_im_doing: false,
        }
    }
}

impl Rule for PreferOptionalChain {
    const META: Meta = Meta::typed("prefer-optional-chain", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/prefer-optional-chain"]);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.view() else { return };
        if matches!(op, BinaryOp::Or | BinaryOp::Coalesce)
            && matches!(right.plain(), View::Object { members } if members.is_empty())
        {
            self.check_empty_fallback(node, left, cx);
        }
        let is_inner = matches!(node.with_parens().parent().view(), View::Binary { op: outer, .. } if outer == op);
        if !matches!(op, BinaryOp::And | BinaryOp::Or) || is_inner {
            return;
        }
        let mut operands = Vec::new();
        flatten(node, op, &mut operands);
        let mut first = 0;
        while first < operands.len() {
            let length = self.chain_length(&operands[first..], cx);
            if length > 1 {
                self.report(&operands[first..first + length], node, cx);
            }
            first += length.max(1);
        }
    }
}

/// An operand, read as a statement about one value.
#[derive(Clone, Copy)]
struct Operand<'p> {
    whole: Node<'p>,
    subject: Node<'p>,
    check: Check<'p>,
}

#[derive(Clone, Copy)]
enum Check<'p> {
    /// `a` under `&&`, and `!a` under `||`.
    Truth,
    /// The chain goes on only if the subject is none of these.
    Excludes(TypeFlags),
    /// The chain goes on only if the subject is, or is not, equal to this.
    Compares {
        value: Node<'p>,
        equal: bool,
        is_loose: bool,
    },
    Other,
}

fn flatten<'p>(node: Node<'p>, op: BinaryOp, operands: &mut Vec<Operand<'p>>) {
    match node.skip_parens().view() {
        View::Binary { op: inner, left, right } if inner == op => {
            [left, right].into_iter().for_each(|side| flatten(side, op, operands))
        }
        _ => {
            let (mut subject, mut check) = read(node.skip_parens(), op == BinaryOp::And);
            // In `a && b.size === a.size`, it is the right side that goes on from the guard.
            let continues =
                |side: Node<'p>| operands.last().is_some_and(|guard| link_after(guard.subject, side).is_some());
            if let Check::Compares { value, .. } = &mut check
                && continues(*value)
                && !continues(subject)
            {
                std::mem::swap(value, &mut subject);
            }
            operands.push(Operand { whole: node, subject: subject.skip_parens(), check });
        }
    }
}

fn read(node: Node<'_>, is_and: bool) -> (Node<'_>, Check<'_>) {
    match node.view() {
        View::Unary { op: UnaryOp::Not, operand } if !is_and => (operand, Check::Truth),
        View::Binary { op, left, right } if op.is_equality() => {
            let (is_loose, equal) = (op.is_loose(), is_and == op.tests_equal());
            let is_access = |side: Node| previous_link(side.skip_wrappers()).is_some();
            let is_flipped = written_nullish(left).is_some()
                || left.is(Tag::String)
                || (is_access(right) && !is_access(left) && written_nullish(right).is_none());
            let (subject, value) = if is_flipped { (right, left) } else { (left, right) };
            match (subject.view(), written_nullish(value)) {
                (View::Unary { op: UnaryOp::Typeof, operand }, _)
                    if matches!(value.view(), View::String { value: known::UNDEFINED }) && !equal =>
                {
                    // Without `typeof`, a global that does not exist would throw.
                    let is_global = operand.is(Tag::Ident) && !operand.is_local();
                    (operand, if is_global { Check::Other } else { Check::Excludes(TypeFlags::UNDEFINED) })
                }
                (_, Some(nullish)) if !equal => {
                    (subject, Check::Excludes(if is_loose { TypeFlags::NULLISH } else { nullish }))
                }
                _ => (subject, Check::Compares { value, equal, is_loose }),
            }
        }
        _ => (node, if is_and { Check::Truth } else { Check::Other }),
    }
}

/// The link of `longer` that goes on from `shorter`.
fn link_after<'p>(shorter: Node<'p>, longer: Node<'p>) -> Option<Node<'p>> {
    let before = |other: &Node<'p>| {
        previous_link(*other)
            .map(Node::bare)
            .map(|node| if let View::NonNull { expression } = node.view() { expression } else { node })
    };
    let is_private = |link: &Node| link.name().is_some_and(|name| name.as_str().starts_with('#'));
    std::iter::successors(Some(longer.bare()), before)
        .find(|link| before(link).is_some_and(|node| node.is_same_reference(shorter)))
        .filter(|node| !is_private(node))
}

impl PreferOptionalChain {
    /// Whether a test of a value's truth can be taken for a test of its presence.
    fn truth_is_presence<'p>(&self, subject: Node<'p>, cx: &Context<'p>) -> bool {
        let options = [
            (self.check_any, TypeFlags::ANY | TypeFlags::NOT_KNOWN),
            (self.check_unknown, TypeFlags::UNKNOWN),
            (self.check_string, TypeFlags::STRING_LIKE),
            (self.check_number, TypeFlags::NUMBER_LIKE),
            (self.check_boolean, TypeFlags::BOOLEAN_LITERAL),
            (self.check_big_int, TypeFlags::BIGINT_LIKE),
        ];
        let allowed =
            options.iter().filter(|it| it.0).fold(TypeFlags::NULLISH | TypeFlags::OBJECT, |all, it| all | it.1);
        let ty = cx.type_of(subject);
        let is_falsy_literal = |ty: Type<'p>| ty.is(TypeFlags::LITERAL) && !ty.can_be_truthy();
        let is_allowed = |ty: Type<'p>| ty.parts().any(|part| part.is(allowed)) && !is_falsy_literal(ty);
        (ty.is_known() || cx.compiler_view().is_error_type(ty)) && ty.members().all(is_allowed)
    }

    /// How many operands, from the first, make one optional chain.
    fn chain_length<'p>(&self, operands: &[Operand<'p>], cx: &Context<'p>) -> usize {
        let (mut length, mut guard) = (0, 0);
        while let Some(&first) = operands.get(guard) {
            let same = operands[guard..].iter().take_while(|operand| {
                matches!(operand.check, Check::Truth | Check::Excludes(_))
                    && operand.subject.is_same_reference(first.subject)
            });
            let next = guard + same.count();
            let goes_on = next > guard
                && !matches!(first.subject.tag(), Tag::This | Tag::String | Tag::Template | Tag::Object | Tag::Array)
                && operands.get(next).is_some_and(|operand| link_after(first.subject, operand.subject).is_some());
            if !goes_on || !self.rules_out_nullish(&operands[guard..next], cx) {
                break;
            }
            if self.can_end(operands[next], next + 1 == operands.len(), cx)
                && !needs_guard(operands[next], operands[0].subject)
            {
                length = next + 1;
            }
            guard = next;
        }
        let is_nullable = |operand: &Operand<'p>| cx.type_of(operand.subject).may_be(TypeFlags::NULLISH);
        if self.require_nullish && !operands[..length.saturating_sub(1)].iter().any(is_nullable) { 0 } else { length }
    }

    /// Whether these checks of one value together let it pass just when it is there.
    fn rules_out_nullish<'p>(&self, checks: &[Operand<'p>], cx: &Context<'p>) -> bool {
        let excluded = checks.iter().try_fold(TypeFlags::empty(), |all, it| match it.check {
            Check::Excludes(flags) => Some(all | flags),
            _ => self.truth_is_presence(it.subject, cx).then_some(TypeFlags::NULLISH),
        });
        excluded.is_some_and(|flags| {
            flags == TypeFlags::NULLISH
                || !cx.type_of(checks[0].subject).may_be(TypeFlags::OPAQUE | (TypeFlags::NULLISH - flags))
        })
    }

    /// Whether an operand ends the chain the same way when its subject is `undefined`.
    fn can_end<'p>(&self, operand: Operand<'p>, is_last: bool, cx: &Context<'p>) -> bool {
        match operand.check {
            Check::Truth => is_last || self.truth_is_presence(operand.subject, cx),
            Check::Excludes(flags) => flags.contains(TypeFlags::UNDEFINED),
            Check::Compares { .. }
                if operand.subject.object().is_none()
                    && operand.subject.invocation().is_none_or(|it| it.0.object().is_none()) =>
            {
                false
            }
            Check::Compares { value, equal, is_loose } => {
                let (ty, absent) =
                    (cx.type_of(value).constrained(), if is_loose { TypeFlags::NULLISH } else { TypeFlags::UNDEFINED });
                if equal { !ty.may_be(TypeFlags::OPAQUE | absent) } else { ty.every(|member| member.is(absent)) }
            }
            Check::Other => false,
        }
    }

    fn report<'p>(&self, chain: &[Operand<'p>], whole: Node<'p>, cx: &Context<'p>) {
        let Some((last, guards)) = chain.split_last() else { return };
        let span = Span::new(guards[0].whole.span_with_casts().start, last.whole.span().end);
        cx.report(
            Span::new(guards[0].whole.skip_parens().span().start, span.end),
            format!("`{}` is tested only to be accessed.", excerpt(guards[0].subject.text())),
        )
        .help("An optional chain says the same in less.")
        .fix("Use `?.`", || {
            let is_trusted = self.allow_potentially_unsafe_fixes_that_modify_the_return_type_i_know_what_im_doing
                || (keeps_result(guards, *last, whole, cx) && !confuses_compiler(guards, *last, whole, cx));
            (Safety::Unsafe.only_if(is_trusted), folded(chain, whole))
        });
    }

    /// `(a || {}).b`
    fn check_empty_fallback<'p>(&self, node: Node<'p>, value: Node<'p>, cx: &Context<'p>) {
        let mut wrapped = node;
        while wrapped.parent().bare() == node && wrapped.parent() != node {
            wrapped = wrapped.parent();
        }
        let access = wrapped.parent();
        if access.object() != Some(wrapped)
            || access.has(Flags::OPTIONAL)
            || (self.require_nullish && !cx.type_of(value).may_be(TypeFlags::NULLISH))
        {
            return;
        }
        let rest = cx.text(Span::new(wrapped.span().end, access.span().end)).trim_start().trim_start_matches('.');
        let rewrite = make_optional(access, cx)
            .and_then(|_| Rewrite::replace_link(access, Code::expression(&format!("$0?.{rest}"), &[Code::of(value)])?));
        cx.report(access, "The empty object is there only to be accessed.")
            .help("An optional chain says the same in less.")
            .suggest("Use `?.`", || rewrite);
    }
}

/// `whole` with the guards of a chain gone, and `?.` where they stood guard.
fn folded<'p>(chain: &[Operand<'p>], whole: Node<'p>) -> Option<Rewrite> {
    let (last, guards) = chain.split_last()?;
    // In `a?.b && a.b.c`, the guard's own `?.` stands guard too.
    let own_marks = guards.iter().flat_map(|guard| links_back(guard.subject));
    let marked = own_marks.filter(|link| link.has(Flags::OPTIONAL)).filter_map(previous_link);
    let guarded = guards.iter().map(|guard| guard.subject).chain(marked);
    let links: Vec<_> = guarded.filter_map(|subject| link_after(subject, last.subject)).collect();
    // Parentheses inside the access would end the chain, unless they are around its start.
    let is_cut = links_back(last.subject).any(|part| {
        matches!(part.tag(), Tag::Cast | Tag::Paren) && links.iter().any(|link| part.span().contains(link.span()))
    });
    let operands: Vec<_> = chain.iter().map(|operand| operand.whole).collect();
    Rewrite::replace(whole, Code::of(whole).folded(whole, &operands, &links).filter(|_| !is_cut)?)
}

/// Whether the chain gives what the operators gave, or something that is only tested and tests the same.
fn keeps_result<'p>(guards: &[Operand<'p>], last: Operand<'p>, whole: Node<'p>, cx: &Context<'p>) -> bool {
    let user = whole.with_parens().parent();
    let is_tested = match user.view() {
        View::Conditional { test, .. } => test == whole.with_parens(),
        kind => matches!(
            kind,
            View::If { .. }
                | View::DoWhile { .. }
                | View::For { .. }
                | View::While { .. }
                | View::Statement { .. }
                | View::Unary { op: UnaryOp::Not, .. }
        ),
    };
    let is_or = matches!(whole.view(), View::Binary { op: BinaryOp::Or, .. });
    let gives_boolean = is_or || !matches!(last.check, Check::Truth);
    // The other side of a comparison now runs in any case, and must not be `undefined` as the chain is.
    if let Check::Compares { value, .. } = last.check
        && (cx.effects_of(value) != Effects::None || !is_surely_there(value, cx))
    {
        return false;
    }
    guards.iter().all(|guard| {
        let (ty, is_truth) = (cx.type_of(guard.subject).constrained(), matches!(guard.check, Check::Truth));
        let has_other_falsy = is_truth && (ty.non_nullish().can_be_falsy() || ty.non_nullish().admits_primitive());
        let stops_alike = if gives_boolean { is_or || !is_truth } else { is_truth && !ty.may_be(TypeFlags::NULL) };
        // A call that stood twice would run once.
        !has_other_falsy && (is_tested || stops_alike) && cx.effects_of(guard.subject) == Effects::None
    })
}

/// Whether the compiler would refuse code that it takes with the guards spelt out.
fn confuses_compiler<'p>(guards: &[Operand<'p>], last: Operand<'p>, whole: Node<'p>, cx: &Context<'p>) -> bool {
    let mut nullable = guards.iter().map(|guard| guard.subject).filter(|&it| cx.type_of(it).may_be(TypeFlags::NULLISH));
    nullable.any(|guarded| match last.check {
        Check::Truth => last.subject.is(Tag::Call) && guards_later_code(guarded, whole),
        Check::Compares { value, .. } => is_fed_back(guarded, value),
        Check::Excludes(_) | Check::Other => false,
    })
}

/// Whether the other side of a comparison reads the guarded value too.
fn needs_guard<'p>(last: Operand<'p>, guarded: Node<'p>) -> bool {
    matches!(last.check, Check::Compares { value, .. } if value.any_within(&mut |part| part.is_same_expression(guarded)))
}
