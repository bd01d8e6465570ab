use jslint_lint::prelude::*;
use jslint_lint::regex::{Group, Part, Term, WrittenRegex};

const DOCS: &str = r#"
A backreference that can only match the empty text, because its group has not matched by then.

## Example

Reported:

```js
export const pattern = /\1(a)/;
```

Accepted:

```js
export const pattern = /(a)\1/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessBackreference {}

impl Rule for NoUselessBackreference {
    const META: Meta = Meta::untyped("no-useless-backreference", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Regex, Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let has_reference = |regex: &WrittenRegex| {
            regex.pattern.split('\\').skip(1).any(|rest| rest.starts_with(|it: char| it == 'k' || it.is_ascii_digit()))
        };
        let Some((regex, tree)) = WrittenRegex::of(node)
            .filter(|it| has_reference(it) && node.callee().is_none_or(|it| cx.means_global(it, "RegExp")))
            .and_then(|regex| regex.tree().map(|tree| (regex, tree)))
        else {
            return;
        };
        let groups: Vec<_> = tree.all().filter(|term| matches!(term.part, Part::Group(Group::Capturing(_)))).collect();
        for reference in tree.all() {
            let meant: Vec<&Term> = match reference.part {
                Part::NumberedReference(number) => {
                    groups.get(number.saturating_sub(1) as usize).copied().into_iter().collect()
                }
                Part::NamedReference(name) => groups
                    .iter()
                    .copied()
                    .filter(|it| matches!(it.part, Part::Group(Group::Capturing(Some(own))) if own == name))
                    .collect(),
                _ => continue,
            };
            let faults: Option<Vec<_>> = meant.iter().map(|group| fault_of(&tree, reference, group)).collect();
            if let Some(fault) = faults.and_then(|faults| faults.first().copied()) {
                cx.report(
                    node,
                    format!(
                        "`{}` at offset {} matches only the empty text, since its group {fault}.",
                        regex.text_of(reference.span),
                        reference.span.start
                    ),
                );
            }
        }
    }
}

/// From the whole pattern down to a term.
fn path_to<'t>(tree: &'t Term, term: &'t Term) -> Vec<&'t Term> {
    let next = |outer: &&'t Term| {
        outer.children.iter().find(|inner| !std::ptr::eq(*outer, term) && inner.span.contains(term.span))
    };
    std::iter::successors(Some(tree), next).collect()
}

fn fault_of(tree: &Term, reference: &Term, group: &Term) -> Option<&'static str> {
    let (to_reference, to_group) = (path_to(tree, reference), path_to(tree, group));
    let shared = to_reference.iter().zip(&to_group).take_while(|(a, b)| std::ptr::eq(**a, **b)).count();
    let (common, own) = to_group.split_at(shared);
    let runs_backwards = common
        .iter()
        .rev()
        .find_map(|it| if let Part::Group(Group::Look { is_behind, .. }) = it.part { Some(is_behind) } else { None });
    match own.first() {
        None => Some("is around it"),
        Some(first) if matches!(first.part, Part::Sequence) => Some("is in another alternative"),
        _ if (reference.span.end <= group.span.start) != runs_backwards.unwrap_or(false) => Some("is matched later"),
        _ if own.iter().any(|it| matches!(it.part, Part::Group(Group::Look { is_negated: true, .. }))) => {
            Some("is in a negative lookaround")
        }
        _ => None,
    }
}
