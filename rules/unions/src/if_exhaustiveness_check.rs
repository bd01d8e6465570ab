use crate::cases::{Missing, add_labels};
use jslint_lint::claims::{Chain, aliased_member, is_far_from_start, statement_of, switch_subject};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `if` chain, a run of early exits or a `switch` that ends in a `never` check while members of the union remain.

A `never` check is an argument for a `never` parameter, a variable typed `never`, or `satisfies never`. It claims
that the chain is complete. A chain that makes no such claim is left alone. Unlike the compiler, the rule accepts a
complete chain over a type with one member.

## Example

Reported:

```js
/** @param {never} value @returns {never} */
function impossible(value) { throw new Error(String(value)); }

/** @param {{ op: 'add' } | { op: 'drop' }} edit */
export function growth(edit) {
  if (edit.op === 'add') return 1;
  return impossible(edit);
}
```

Accepted:

```js
/** @param {never} value @returns {never} */
function impossible(value) { throw new Error(String(value)); }

/** @param {{ op: 'add' } | { op: 'drop' }} edit */
export function growth(edit) {
  if (edit.op === 'add') return 1;
  if (edit.op === 'drop') return -1;
  return impossible(edit);
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct IfExhaustivenessCheck {}

impl Rule for IfExhaustivenessCheck {
    const META: Meta = Meta::typed("if-exhaustiveness-check", DOCS).fix(Safety::Suggestion).shares_faults();
    const NODES: &[Tag] = &[Tag::Call, Tag::New, Tag::Variable, Tag::Satisfies, Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_never = |written: Option<Node<'p>>| {
            written.is_some_and(|written| cx.written_type(written).constrained().is(TypeFlags::NEVER))
        };
        match (node.view(), node.invocation()) {
            (View::Variable { ty: Some(ty), init: Some(value), .. } | View::Satisfies { ty, expression: value }, _) => {
                check_claim(value, || is_never(Some(ty)), cx)
            }
            (View::Assign { op: None, target, value, .. }, _) => {
                if let Some(written) = target.local_declaration().and_then(Node::annotation) {
                    check_claim(value, || is_never(Some(written)), cx);
                }
            }
            (View::Call { type_args, .. } | View::New { type_args, .. }, Some((_, args))) => {
                for (position, argument) in args.iter().enumerate() {
                    // A parameter that is `never` only by inference, as that of `[].push` is, claims nothing.
                    let takes_never = || match !type_args.is_empty() {
                        true => {
                            cx.resolved_signature(node).param_type(position).is_some_and(|ty| ty.is(TypeFlags::NEVER))
                        }
                        false => is_never(
                            only(cx.candidate_signatures(node))
                                .and_then(|signature| signature.param_node(position)?.annotation()),
                        ),
                    };
                    check_claim(argument, takes_never, cx);
                }
            }
            _ => {}
        }
    }
}

/// The two sides, in both orders, of a comparison that has shown them to differ.
fn differing_sides(outcome: Outcome<'_>) -> Option<[(Node<'_>, Node<'_>); 2]> {
    let View::Binary { op, left, right } = outcome.test.skip_parens().view() else { return None };

    (op.is_equality() && op.tests_equal() != outcome.holds).then_some([(left, right), (right, left)])
}

/// The member of `value` that an expression reads, directly or from a constant.
fn member_read<'p>(read: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> Option<Name> {
    let (owner, member) = read.object().map(|owner| (owner, read)).or_else(|| aliased_member(read))?;
    owner.is_same_expression(value).then(|| member.name().or_else(|| cx.accessed_name(member)))?
}

fn check_claim<'p>(value: Node<'p>, is_claim: impl Fn() -> bool, cx: &Context<'p>) {
    if is_far_from_start(value) && !is_claim() {
        return;
    }
    let chain = Chain::before(value);
    match chain.switch {
        _ if chain.blamed(value).is_none() || !is_claim() => {}
        Some(switch) if chain.conditions.is_empty() => check_switch(value, switch, cx),
        _ => check_conditions(value, &chain.conditions, cx),
    }
}

/// What is left of a value, or of its member `tag`, which has been compared with `handled`.
fn left_over<'p>(value: Node<'p>, tag: Option<Name>, handled: Type<'p>, cx: &Context<'p>) -> Option<Vec<Type<'p>>> {
    // The compiler narrows the tag of a type with one member, and not the type.
    let left = cx.union(cx.type_of(value).constrained().members().map(|member| {
        match tag.and_then(|name| member.property_type(name)) {
            Some(tags) => tags.filter(|ty| !ty.is_among(handled)),
            None => member,
        }
    }));
    let left = if cx.types_tell_of_null() { left } else { left.non_nullish() };
    (!left.is(TypeFlags::NEVER | TypeFlags::OPAQUE) && handled.is_known()).then(|| left.sorted_members())
}

fn check_switch<'p>(value: Node<'p>, switch: Node<'p>, cx: &Context<'p>) {
    let Some(tested) = switch_subject(switch) else { return };
    let tag = member_read(tested, value, cx);
    let Some(left) = left_over(value, tag, cx.union(cx.case_types(switch)), cx) else { return };
    let Missing { names, labels } = Missing::new(switch, &left, cx);
    // `switch (typeof value)` has no case for a type, and none can be written from it.
    let are_cases = tag.is_some() || tested.is_same_expression(value);
    let cases = labels.filter(|_| are_cases).map(|mut labels| {
        labels.last_mut().into_iter().for_each(|last| *last += &format!(" {}", not_implemented(cx)));
        Rewrite::extend(switch, [add_labels(switch, &labels)])
    });
    cx.report(tested, format!("The switch on `{}` has no case for {names}.", excerpt(tested.text())))
        .blames(tested.span(), Insight::Cause)
        .members(left)
        .origin(Some(value), "this claims that nothing is left")
        .help("Add the missing cases.")
        .suggest("Add cases that throw", || cases);
}

fn not_implemented(cx: &Context) -> String {
    format!("throw new Error({});", cx.source.quoted("Not implemented"))
}

fn check_conditions<'p>(value: Node<'p>, chain: &[Outcome<'p>], cx: &Context<'p>) {
    let statements: Vec<_> = chain.iter().filter_map(|outcome| statement_of(outcome.test)).collect();
    let Some((&last, &first)) = statements.first().zip(statements.last()) else { return };
    let compared: Vec<_> = chain.iter().filter_map(|&outcome| differing_sides(outcome)).flatten().collect();
    let tag = compared.iter().map(|&(read, _)| read).find(|&read| member_read(read, value, cx).is_some());
    let tag_name = tag.and_then(|read| member_read(read, value, cx));
    let handled = compared
        .iter()
        .filter(|&&(read, _)| tag.is_some() && member_read(read, value, cx) == tag_name)
        .map(|&(_, other)| cx.type_of(other));
    let Some(left) = left_over(value, tag_name, cx.union(handled), cx) else { return };
    let subject = tag.unwrap_or(value).text();
    let names: Vec<_> = left.iter().map(|&ty| format!("`{}`", ty)).collect();
    let test = |ty: &Type<'p>| match ty.value() {
        Some(Value::String(text)) => Some(format!("{subject} === {}", cx.source.quoted(text.as_str()))),
        _ => ty
            .is(TypeFlags::LITERAL | TypeFlags::NULLISH)
            .then(|| format!("{subject} === {}", ty))
            .filter(|_| !ty.is(TypeFlags::ENUM)),
    };
    let branch = || {
        let tests = left.iter().map(test).collect::<Option<Vec<_>>>()?;
        let start = last.span().start;
        let gap = format!("{}{}", cx.source.line_end(start), cx.source.indentation(start));
        let template = format!("if ({}) {}{gap}else $0", tests.join(" || "), not_implemented(cx));
        Rewrite::replace(last, Code::statement(&template, &[Code::of(last)])?)
    };
    let head = Span::new(first.span().start, first.test().map_or(0, |node| node.span().end + 1));
    cx.report(
        head,
        format!(
            "These branches do not handle `{}` being {}.",
            excerpt(subject),
            listed(&names).replace(" and `", " or `")
        ),
    )
    .blames(value.skip_parens().span(), Insight::Cause)
    .members(&left)
    .origin(Some(value), "this claims that nothing is left")
    .help("Add a branch for each.")
    .suggest("Add a branch that throws", branch);
}
