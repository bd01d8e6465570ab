use jslint_lint::claims::chain_before;
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt, only, source};
use jslint_model::{Node, Type, TypeFlags, Value};
use jslint_tree::{BinaryOp, Kind, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("if-exhaustiveness-check", Preset::Recommended, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call, Tag::New, Tag::Variable, Tag::Satisfies];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_never = |ty: Node<'p>| cx.written_type(ty).is(TypeFlags::NEVER);
        match (node.kind(), node.invocation()) {
            (Kind::Variable { ty, init: value, .. } | Kind::Satisfies { ty, expression: value }, _)
                if ty.is_some() && value.is_some() =>
            {
                check_claim(node.at(value), || is_never(node.at(ty)), cx);
            }
            (_, Some((_, args))) => {
                for (position, arg) in args.iter().enumerate() {
                    let takes_never = || {
                        only(cx.candidate_signatures(node))
                            .and_then(|signature| signature.param_type(position))
                            .is_some_and(|ty| ty.is(TypeFlags::NEVER))
                    };
                    check_claim(arg, takes_never, cx);
                }
            }
            _ => {}
        }
    }
}

/// The accesses and values that a test compares with `===`, where any one match makes it true.
fn comparisons<'p>(test: Node<'p>, found: &mut Vec<(Node<'p>, Node<'p>)>) {
    match test.skip_parens().kind() {
        Kind::Binary { op: BinaryOp::Or, left, right } => {
            [left, right].into_iter().for_each(|id| comparisons(test.at(id), found))
        }
        Kind::Binary { op: BinaryOp::StrictEq | BinaryOp::LooseEq, left, right } => {
            found.extend([(test.at(left), test.at(right)), (test.at(right), test.at(left))])
        }
        _ => {}
    }
}

fn check_claim<'p>(value: Node<'p>, is_claim: impl FnOnce() -> bool, cx: &Context<'p>) {
    let chain = chain_before(value);
    let Some(&first) = chain.last().filter(|_| is_claim()) else { return };
    let mut compared = Vec::new();
    chain.iter().filter_map(|&node| node.test()).for_each(|test| comparisons(test, &mut compared));
    let tag = compared
        .iter()
        .map(|it| it.0)
        .find(|node| node.object().is_some_and(|object| object.is_same_expression(value)));
    // The compiler narrows the tag of a type with one member, and not the type.
    let handled =
        compared.iter().filter(|it| tag.is_some_and(|tag| it.0.is_same_expression(tag))).map(|it| cx.type_of(it.1));
    let handled = cx.union(handled);
    let left = cx.union(cx.type_of(value).constrained().members().map(|member| {
        match tag.and_then(|node| member.property_type(cx.accessed_name(node)?)) {
            Some(tags) => tags.filter(|ty| !ty.is_among(handled)),
            None => member,
        }
    }));
    if left.is(TypeFlags::NEVER | TypeFlags::OPAQUE) || !handled.is_known() {
        return;
    }
    let (left, subject) = (left.sorted_members(), tag.unwrap_or(value).text());
    let names: Vec<_> = left.iter().map(|&ty| format!("`{}`", ty)).collect();
    let test = |ty: &Type<'p>| match ty.value() {
        Some(Value::String(text)) => Some(format!("{subject} === {}", source::quoted(cx.file, text.as_str()))),
        _ => ty
            .is(TypeFlags::LITERAL | TypeFlags::NULLISH)
            .then(|| format!("{subject} === {}", ty))
            .filter(|_| !ty.is(TypeFlags::ENUM)),
    };
    let branch = left.iter().map(test).collect::<Option<Vec<_>>>().map(|tests| {
        let (start, message) = (chain[0].span().start, source::quoted(cx.file, "Not implemented"));
        let gap = format!("{}{}", source::line_end(cx.file, start), source::indentation(cx.file, start));
        Edit::insert(start, format!("if ({}) throw new Error({message});{gap}else ", tests.join(" || ")))
    });
    let head = Span::new(first.span().start, first.test().map_or(0, |node| node.span().end + 1));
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
    .fix(Safety::Suggestion, "Add a branch that throws", branch);
}
