use crate::prelude::*;

const DOCS: &str = r#"
An `if` chain, or a run of early exits, that ends in a `never` check while members of the union remain.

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
    const META: Meta = Meta::new("if-exhaustiveness-check", Recommended, DOCS).fix(Suggestion);
    const NODES: &[Tag] = &[Tag::Call, Tag::New, Tag::Variable, Tag::Satisfies];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        let is_never = |ty: Node<'p>| cx.written_type(ty).is(T::NEVER);
        match (node.kind(), node.invocation()) {
            (Kind::Variable { ty, init: value, .. } | Kind::Satisfies { ty, expression: value }, _)
                if ty.is_some() && value.is_some() =>
            {
                check_claim(node.at(value), || is_never(node.at(ty)), cx);
            }
            (_, Some((_, args))) => {
                for (position, arg) in args.iter().enumerate() {
                    let takes_never = || match cx.candidate_signatures(node)[..] {
                        [only] => cx.param_at(only, position).is_some_and(|it| it.is(T::NEVER)),
                        _ => false,
                    };
                    check_claim(arg, takes_never, cx);
                }
            }
            _ => {}
        }
    }
}

fn root(mut node: Node<'_>) -> Node<'_> {
    while let Some(object) = node.object() {
        node = object.skip_wrappers();
    }
    node
}

fn test_of(statement: Node<'_>) -> Option<Node<'_>> {
    if let Kind::If { test, .. } = statement.kind() { statement.get(test) } else { None }
}

/// The `if` statements about a value whose tests have all failed where it stands, last first.
pub(crate) fn chain_before<'p>(value: Node<'p>, cx: &Context<'_, 'p>) -> Vec<Node<'p>> {
    let subject = root(value.skip_parens());
    let is_about = |statement: &Node<'p>| {
        test_of(*statement).is_some_and(|it| it.any_within(&mut |part| cx.same_expression(part, subject)))
    };
    let mut chain = Vec::new();
    if !matches!(subject.kind(), Kind::Ident { .. } | Kind::This { .. }) {
        return chain;
    }
    let mut inner = value;
    for outer in value.ancestors() {
        match outer.kind() {
            Kind::If { otherwise, .. } if otherwise == inner.id && is_about(&outer) => chain.push(outer),
            Kind::Block { .. } | Kind::File { .. } => {
                let before = outer.items().iter().take(outer.items().position(inner).unwrap_or(0)).rev();
                // A few other statements may stand between the last `if` and the check.
                let skipped = before
                    .clone()
                    .take(if chain.is_empty() { 3 } else { 0 })
                    .take_while(|it| matches!(it.kind(), Kind::Statement { .. } | Kind::Variables { .. }))
                    .count();
                for first in before.skip(skipped).take_while(is_about) {
                    let next = |it: &Node<'p>| {
                        if let Kind::If { otherwise, .. } = it.kind() {
                            Some(it.at(otherwise)).filter(is_about)
                        } else {
                            None
                        }
                    };
                    chain.extend(std::iter::successors(Some(first), next).collect::<Vec<_>>().into_iter().rev());
                }
            }
            Kind::If { .. } | Kind::Function { .. } | Kind::Case { .. } | Kind::Conditional { .. } => break,
            _ => {}
        }
        inner = outer;
    }
    chain
}

/// The accesses and values that a test compares with `===`, where any one match makes it true.
fn comparisons<'p>(test: Node<'p>, found: &mut Vec<(Node<'p>, Node<'p>)>) {
    match test.skip_parens().kind() {
        Kind::Binary { op: BinaryOp::Or, left, right } => {
            [left, right].into_iter().for_each(|it| comparisons(test.at(it), found))
        }
        Kind::Binary { op: BinaryOp::StrictEq | BinaryOp::LooseEq, left, right } => {
            found.extend([(test.at(left), test.at(right)), (test.at(right), test.at(left))])
        }
        _ => {}
    }
}

fn check_claim<'p>(value: Node<'p>, is_claim: impl FnOnce() -> bool, cx: &Context<'_, 'p>) {
    let chain = chain_before(value, cx);
    let Some(&first) = chain.last().filter(|_| is_claim()) else { return };
    let mut compared = Vec::new();
    chain.iter().filter_map(|&it| test_of(it)).for_each(|test| comparisons(test, &mut compared));
    let tag =
        compared.iter().map(|it| it.0).find(|it| it.object().is_some_and(|object| cx.same_expression(object, value)));
    // The compiler narrows the tag of a type with one member, and not the type.
    let handled =
        compared.iter().filter(|it| tag.is_some_and(|tag| cx.same_expression(it.0, tag))).map(|it| cx.type_of(it.1));
    let handled = cx.union(&handled.collect::<Vec<_>>());
    let left = cx.map(cx.constrained_type_of(value), |member| {
        match tag.and_then(|it| cx.type_of_name(member, cx.accessed_name(it)?)) {
            Some(tags) => cx.filter(tags, |it| !cx.is_case_of(it, handled)),
            None => member,
        }
    });
    if left.is(T::NEVER | T::ANY_OR_UNKNOWN) || !handled.is_known() {
        return;
    }
    let (left, subject) = (cx.sorted_members(left), tag.unwrap_or(value).text());
    let names: Vec<_> = left.iter().map(|&it| format!("`{}`", cx.display(it))).collect();
    let test = |it: &Ty<'p>| match it.data {
        Data::String(text) => Some(format!("{subject} === {}", source::quoted(cx.file, text.as_str()))),
        _ => it
            .is(T::LITERAL | T::NULLISH)
            .then(|| format!("{subject} === {}", cx.display(*it)))
            .filter(|_| !it.is(T::ENUM)),
    };
    let branch = left.iter().map(test).collect::<Option<Vec<_>>>().map(|tests| {
        let (start, message) = (chain[0].span().start, source::quoted(cx.file, "Not implemented"));
        let gap = format!("{}{}", source::line_end(cx.file, start), source::indentation(cx.file, start));
        Edit::insert(start, format!("if ({}) throw new Error({message});{gap}else ", tests.join(" || ")))
    });
    let head = Span::new(first.span().start, test_of(first).map_or(0, |it| it.span().end + 1));
    cx.report(
        head,
        format!(
            "These branches do not handle `{}` being {}.",
            excerpt(subject),
            source::listed(&names).replace(" and `", " or `")
        ),
    )
    .origin(Some(value), "this claims that nothing is left")
    .help("Add a branch for each.")
    .fix(Suggestion, "Add a branch that throws", branch);
}
