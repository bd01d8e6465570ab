use crate::member_groups::{DEFAULT_GROUPS, Group, rank_of};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Members of a class or an object type that are not in the config's order.

By default the order is signatures, fields, constructors, accessors and methods. Within each, static ones come first,
and public ones before private ones. A group's name joins an accessibility, a scope and a kind, as in `private-static-
method`, and may leave out the first two.

## Example

Reported:

```ts
export class Berth { fits() { return true; } depth = 4; }
```

Accepted:

```ts
export class Berth { depth = 4; fits() { return true; } }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MemberOrdering {
    /// A list of groups, `never`, or `{ memberTypes, order, optionalityOrder }`.
    default: Option<Setting>,
    /// The same, for class declarations alone.
    classes: Option<Setting>,
    /// For class expressions.
    class_expressions: Option<Setting>,
    /// For interfaces.
    interfaces: Option<Setting>,
    /// For object types.
    type_literals: Option<Setting>,
}

impl Rule for MemberOrdering {
    const META: Meta = Meta::untyped("member-ordering", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Class, Tag::Interface, Tag::TypeLiteral];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let own = match node.tag() {
            Tag::Class if node.has(Flags::EXPRESSION) => &self.class_expressions,
            Tag::Class => &self.classes,
            Tag::Interface => &self.interfaces,
            _ => &self.type_literals,
        };
        let (groups, order, optionality) = match own.as_ref().or(self.default.as_ref()) {
            None => (Some(&DEFAULT_GROUPS[..]), Order::AsWritten, None),
            Some(Setting::Groups(groups)) => (groups.listed(), Order::AsWritten, None),
            Some(Setting::Detailed(details)) => (
                details.member_types.as_ref().map_or(Some(&DEFAULT_GROUPS[..]), Groups::listed),
                details.order,
                details.optionality_order,
            ),
        };
        let members: Vec<_> = node.members().filter(|it| !it.has(Flags::FROM_DOC)).collect();
        let runs: Vec<_> = members
            .chunk_by(|a, b| optionality.is_none() || a.has(Flags::OPTIONAL) == b.has(Flags::OPTIONAL))
            .collect();
        let misplaced = match runs[..] {
            [_, second, _, ..] => Some(second[0]),
            [first, _] if first[0].has(Flags::OPTIONAL) != (optionality == Some(Optionality::OptionalFirst)) => {
                Some(first[0])
            }
            _ => None,
        };
        match misplaced {
            Some(member) => {
                drop(cx.report(member, "The optional and the required members are not in the config's order."))
            }
            None => runs.into_iter().for_each(|run| check_run(run, groups, order, cx)),
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Setting {
    Groups(Groups),
    Detailed(Details),
}
#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Groups {
    Never(Never),
    Listed(Vec<Group>),
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Never {
    #[default]
    Never,
}
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Details {
    member_types: Option<Groups>,
    order: Order,
    optionality_order: Option<Optionality>,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Order {
    #[default]
    AsWritten,
    Alphabetically,
    AlphabeticallyCaseInsensitive,
    Natural,
    NaturalCaseInsensitive,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Optionality {
    #[default]
    OptionalFirst,
    RequiredFirst,
}
impl Groups {
    fn listed(&self) -> Option<&[Group]> {
        if let Groups::Listed(groups) = self { Some(groups) } else { None }
    }
}

fn name_of(member: Node<'_>) -> &str {
    match (member.view(), member.form()) {
        (View::IndexSignature { label, .. }, _) => label.as_str(),
        (_, Some(Form::CallSignature)) => "call",
        (_, Some(Form::ConstructSignature)) => "new",
        (_, Some(Form::StaticBlock)) => "static block",
        _ => member.member_label().unwrap_or(member.source().slice(member.key_span())).trim_start_matches('#'),
    }
}

fn check_run(members: &[Node], groups: Option<&[Group]>, order: Order, cx: &Context) {
    let Some(groups) = groups else { return check_names(members, order, cx) };
    let ranked: Vec<_> = members.iter().filter_map(|&member| Some((rank_of(member, groups)?, member))).collect();
    let mut highest = 0;
    for &(rank, member) in &ranked {
        if rank < highest {
            cx.report(member, format!("`{}` belongs before the group {}.", name_of(member), groups[highest]));
        }
        highest = highest.max(rank);
    }
    for group in ranked.chunk_by(|a, b| a.0 == b.0) {
        check_names(&group.iter().map(|it| it.1).collect::<Vec<_>>(), order, cx);
    }
}

fn check_names(members: &[Node], order: Order, cx: &Context) {
    for pair in members.windows(2).filter(|_| order != Order::AsWritten) {
        let (earlier, later) = (name_of(pair[0]), name_of(pair[1]));
        let ordering = match order {
            Order::AsWritten | Order::Alphabetically => earlier.cmp(later),
            Order::AlphabeticallyCaseInsensitive => earlier.to_lowercase().cmp(&later.to_lowercase()),
            Order::Natural => jslint_lint::members::natural_order(earlier, later),
            Order::NaturalCaseInsensitive => {
                jslint_lint::members::natural_order(&earlier.to_lowercase(), &later.to_lowercase())
            }
        };
        // A field has to follow those that its value reads.
        let reads_earlier = |value: Node| {
            value.any_within(&mut |part| {
                part.accessed_object().is_some_and(|it| it.is(Tag::This))
                    && part.name().is_some_and(|it| it.as_str().trim_start_matches('#') == earlier)
                    && part.enclosing_function() == pair[1].enclosing_function()
            })
        };
        if ordering.is_gt() && !pair[1].initializer().is_some_and(reads_earlier) {
            cx.report(pair[1], format!("`{later}` belongs before `{earlier}`."));
        }
    }
}
