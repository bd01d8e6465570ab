use crate::options::pattern::Pattern;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety, excerpt, source};
use jslint_model::{Node, Property, Type, TypeFlags, Value};
use jslint_tree::{Flags, Kind, Name, NodeId, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A `switch` that has no `case` for some members of a union.

When a union gains a member, each `switch` over it should be looked at again. Literals, enums, the values of
constant and frozen objects, unique symbols, `null` and `undefined` all count. `switch (true)` is left alone.

The fix adds the missing cases so that they do what they did before: nothing, or what `default` does.

## Example

Reported:

```js
/** @param {'ebb' | 'flood' | 'slack'} tide */
export function sign(tide) {
  switch (tide) {
    case 'ebb': return -1;
    case 'flood': return 1;
  }
}
```

Accepted:

```js
/** @param {'ebb' | 'flood' | 'slack'} tide */
export function sign(tide) {
  switch (tide) {
    case 'ebb': return -1;
    case 'flood': return 1;
    case 'slack': return 0;
  }
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct SwitchExhaustivenessCheck {
    /// Accept a `default` even where every member has its case.
    allow_default_case_for_exhaustive_switch: bool,
    /// Let a `default` stand for the members that have no case.
    consider_default_exhaustive_for_unions: bool,
    /// Require a `default` where the type is open-ended, as `number` is.
    require_default_for_non_union: bool,
    /// A comment after the last case that matches this stands for a `default`. Without it, `no default` does.
    default_case_comment_pattern: Option<Pattern>,
}

impl Default for SwitchExhaustivenessCheck {
    fn default() -> Self {
        Self {
            allow_default_case_for_exhaustive_switch: true,
            consider_default_exhaustive_for_unions: false,
            require_default_for_non_union: false,
            default_case_comment_pattern: None,
        }
    }
}

impl Rule for SwitchExhaustivenessCheck {
    const META: Meta = Meta::new("switch-exhaustiveness-check", Preset::Recommended, DOCS)
        .fix(Safety::Unsafe)
        .preset_options(r#"{"considerDefaultExhaustiveForUnions":true}"#)
        .counterparts(&["@typescript-eslint/switch-exhaustiveness-check"]);
    const NODES: &[Tag] = &[Tag::Switch];

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        let Kind::Switch { discriminant, .. } = switch.kind() else { return };
        let tested = switch.at(discriminant).skip_parens();
        if matches!(tested.kind(), Kind::Bool { .. }) {
            return;
        }
        let default = default_case(switch).map(Node::span).or_else(|| self.default_comment(switch));
        if default.is_some()
            && self.consider_default_exhaustive_for_unions
            && self.allow_default_case_for_exhaustive_switch
        {
            return;
        }
        let ty = cx.type_of(tested).constrained();
        let is_open = ty.some(|member| single_value(member).is_none());
        if !ty.is_known()
            || (!ty.may_be(TypeFlags::UNIT) && !self.require_default_for_non_union)
            || cx.case_types(switch).any(|ty| !ty.is_known())
        {
            return;
        }
        let covered = cx.union(cx.case_types(switch).filter(|ty| ty.is(TypeFlags::UNIT)));
        let missing: Vec<_> = ty
            .members()
            .filter_map(|member| single_value(member))
            .filter(|&member| !member.is_among(covered) && (cx.types_tell_of_null() || !member.is(TypeFlags::NULLISH)))
            .collect();
        if default.is_none() && is_open && self.require_default_for_non_union && !missing.is_empty() {
            cx.report(
                tested.span(),
                "Beside its missing cases, this switch needs a `default` for the values that it cannot list.",
            );
        }
        match default {
            Some(span) if missing.is_empty() && !is_open && !self.allow_default_case_for_exhaustive_switch => {
                cx.report(span, "Every member has its case, so this `default` would only hide a new one.")
                    .help("Remove it.");
            }
            Some(_) if self.consider_default_exhaustive_for_unions => {}
            _ if !missing.is_empty() => report_missing(switch, tested, &cx.union(missing).sorted_members(), cx),
            None if is_open && self.require_default_for_non_union => {
                cx.report(
                    tested.span(),
                    format!("`{}` has more values than a `switch` can list.", excerpt(tested.text())),
                )
                .help("Add a `default`.")
                .fix(
                    Safety::Unsafe,
                    "Add a `default`",
                    Rewrite::within(switch, [add_labels(switch, &["default:".to_owned()])]),
                );
            }
            _ => {}
        }
    }
}

impl SwitchExhaustivenessCheck {
    fn default_comment(&self, switch: Node) -> Option<Span> {
        let comment =
            *switch.file.comments_in(Span::new(switch.items().last()?.span().end, switch.span().end)).last()?;
        let text = comment.text(&switch.file.text)[2..].trim_end_matches("*/").trim();
        self.default_case_comment_pattern
            .as_ref()
            .map_or(text.eq_ignore_ascii_case("no default"), |it| it.is_match(text))
            .then_some(comment)
    }
}

/// The value of a member that is one value, branded or not.
fn single_value(member: Type<'_>) -> Option<Type<'_>> {
    member.parts().find(|part| part.is(TypeFlags::UNIT))
}

fn default_case(switch: Node<'_>) -> Option<Node<'_>> {
    switch.items().iter().find(|case| matches!(case.kind(), Kind::Case { test: NodeId::NONE, .. }))
}

fn report_missing<'p>(switch: Node<'p>, tested: Node<'p>, missing: &[Type<'p>], cx: &Context<'p>) {
    let owners = case_owners(switch);
    let spelt: Vec<_> = missing.iter().map(|&value| spelling(switch, &owners, value, cx)).collect();
    let names: Vec<_> = missing
        .iter()
        .zip(&spelt)
        .map(|(&value, spelt)| format!("`{}`", spelt.clone().unwrap_or_else(|| value.to_string())))
        .collect();
    let labels: Option<Vec<_>> = spelt.iter().map(|value| Some(format!("case {}:", value.as_ref()?))).collect();
    cx.report(
        tested.span(),
        format!("The switch on `{}` has no case for {}.", excerpt(tested.text()), source::listed(&names)),
    )
    .origin(cx.origin_of(tested), "its type comes from here")
    .help("Add the missing cases.")
    .fix(
        if has_open_case(switch, cx) { Safety::Suggestion } else { Safety::Unsafe },
        "Add the missing cases",
        labels.map(|labels| Rewrite::within(switch, [add_labels(switch, &labels)])),
    );
}

/// Whether a case could match any of several values, so that a new case before it might take one away.
fn has_open_case<'p>(switch: Node<'p>, cx: &Context<'p>) -> bool {
    cx.case_types(switch).any(|ty| !ty.is(TypeFlags::UNIT | TypeFlags::NEVER))
}

/// The `Gear` of each `case Gear.Low`, once.
fn case_owners(switch: Node<'_>) -> Vec<Node<'_>> {
    let tests = switch.items().iter().filter_map(Node::test);
    let mut owners: Vec<_> = tests.filter_map(Node::object).filter(|owner| owner.is_entity_name()).collect();
    owners.sort_by_key(|owner| owner.text());
    owners.dedup_by_key(|owner| owner.text());
    owners
}

fn is_public(property: Property) -> bool {
    !property.name().as_str().starts_with('#')
        && !property.declaration().is_some_and(|declaration| declaration.has(Flags::PRIVATE | Flags::PROTECTED))
}

/// How this file can write a value: as the other cases do, by a name in scope, or as a literal.
fn spelling<'p>(switch: Node<'p>, owners: &[Node<'p>], value: Type<'p>, cx: &Context<'p>) -> Option<String> {
    let access = |owner: &str, name: Name| match source::is_identifier(name.as_str()) {
        true => format!("{owner}.{name}"),
        false => format!("{owner}[{}]", source::quoted(cx.file, name.as_str())),
    };
    let through_owner = owners.iter().find_map(|&owner| {
        let holder = cx
            .type_of(owner)
            .properties()
            .find(|&property| property.ty() == value && !property.name().is_symbol() && is_public(property))?;
        Some(access(owner.text(), holder.name()))
    });
    through_owner.or_else(|| match value.value() {
        Some(Value::String(text)) => Some(source::quoted(cx.file, text.as_str())),
        Some(Value::EnumMember(declaration)) => {
            let (owner, name) = (cx.symbol_of(declaration.parent()), declaration.name()?);
            Some(access(owner.name_at(switch)?.as_str(), name))
        }
        Some(Value::UniqueSymbol(declaration)) => Some(cx.symbol_of(declaration).name_at(switch)?.to_string()),
        _ => Some(value.to_string()),
    })
}

/// Puts labels before the `default`, or else at the end with a `break`.
fn add_labels(switch: Node, labels: &[String]) -> Edit {
    let (file, closing) = (switch.file, switch.span().end - 1);
    let (newline, outer, unit) = (
        source::line_end(file, switch.span().start),
        source::indentation(file, switch.span().start),
        source::indent_unit(file),
    );
    let starts_line =
        |offset| source::line_start(file, offset) + source::indentation(file, offset).len() as u32 == offset;
    let indent = switch
        .items()
        .last()
        .map_or_else(|| format!("{outer}{unit}"), |last| source::indentation(file, last.span().start).to_owned());
    if let Some(default) = default_case(switch).map(|node| node.span().start) {
        let gap = if starts_line(default) { format!("{newline}{indent}") } else { " ".to_owned() };
        return Edit::insert(default, labels.join(&gap) + &gap);
    }
    if starts_line(closing) {
        let lines = labels.iter().map(|label| format!("{indent}{label}{newline}")).collect::<String>();
        return Edit::insert(source::line_start(file, closing), format!("{lines}{indent}{unit}break;{newline}"));
    }
    let is_open = switch.items().last().is_some_and(|last| !last.text().ends_with([';', ':']));
    let space = if Span::new(closing - 1, closing).text(&file.text) == " " { "" } else { " " };
    Edit::insert(closing, format!("{}{space}{} break; ", if is_open { ";" } else { "" }, labels.join(" ")))
}
