use crate::cases::{Missing, add_labels, default_case};
use crate::intent::{gives_result, looks_forgotten, only_throws};
use jslint_lint::claims::switch_subject;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `switch` that has no `case` for some members of a union.

When a union gains a member, each `switch` over it should be looked at again. Literals, enums, the values of
constant and frozen objects, unique symbols, `null` and `undefined` all count. `switch (true)` is left alone.

The fix adds the missing cases so that they do what they did before: nothing, or what `default` does.

With no config, it looks for a member that was forgotten, and leaves alone a switch that is partial on purpose:

| The switch | Is reported if it lacks | As |
|---|---|---|
| Ends its function and returns its result | No more members than it has cases | An error |
| Has a `default` that only throws, or any other with no `default` | One member; up to three, with twice as many cases; or one for every five cases. `null` and `undefined` do not count. | A warning |

A `default` that asserts `never` is an error of [if-exhaustiveness-check](if-exhaustiveness-check.md), however many
members are missing.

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
    /// Accept a switch with no `default` that lacks so many members that it is partial on purpose.
    allow_partial_switches: bool,
    /// Where a `default` stands for missing members, still report a forgotten one that it only throws for.
    check_throwing_default: bool,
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
            allow_partial_switches: false,
            check_throwing_default: false,
            consider_default_exhaustive_for_unions: false,
            require_default_for_non_union: false,
            default_case_comment_pattern: None,
        }
    }
}

impl Rule for SwitchExhaustivenessCheck {
    const META: Meta = Meta::typed("switch-exhaustiveness-check", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/switch-exhaustiveness-check"])
        .shares_faults();
    const NODES: &[Tag] = &[Tag::Switch];

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        let Some(tested) = switch_subject(switch).filter(|tested| !tested.is(Tag::Bool)) else {
            return;
        };
        let default = default_case(switch).map(Node::span).or_else(|| self.default_comment(switch));
        let is_throwing = self.check_throwing_default && default_case(switch).is_some_and(|case| only_throws(case, cx));
        if default.is_some()
            && !is_throwing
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
                tested,
                "Beside its missing cases, this switch needs a `default` for the values that it cannot list.",
            );
        }
        match default {
            Some(span) if missing.is_empty() && !is_open && !self.allow_default_case_for_exhaustive_switch => {
                cx.report(span, "Every member has its case, so this `default` would only hide a new one.")
                    .help("Remove it.");
            }
            Some(_) if self.consider_default_exhaustive_for_unions => {
                // A throw is the usual answer to a missing value, and to the rest of an open type.
                let forgotten = cx.union(missing).non_nullish();
                if is_throwing && !is_open && looks_forgotten(forgotten.members().len(), covered.members().len()) {
                    // A `never` check throws too, and tells more.
                    report_missing(switch, tested, forgotten, Safety::Suggestion, cx)
                        .blames(tested.span(), Insight::Symptom);
                }
            }
            None if self.allow_partial_switches && is_partial(switch, &missing, covered.members().len()) => {}
            _ if !missing.is_empty() => {
                let safety = if has_open_case(switch, cx) { Safety::Suggestion } else { Safety::Unsafe };
                report_missing(switch, tested, cx.union(missing), safety, cx).blames(tested.span(), Insight::Exact);
            }
            None if is_open && self.require_default_for_non_union => {
                cx.report(tested, format!("`{}` has more values than a `switch` can list.", excerpt(tested.text())))
                    .help("Add a `default`.")
                    .fix("Add a `default`", || {
                        (Safety::Unsafe, Rewrite::extend(switch, [add_labels(switch, &["default:".to_owned()])]))
                    });
            }
            _ => {}
        }
    }
}

impl SwitchExhaustivenessCheck {
    fn default_comment(&self, switch: Node) -> Option<Span> {
        let comment =
            *switch.source().comments_in(Span::new(switch.items().last()?.span().end, switch.span().end)).last()?;
        let text = comment.text(switch.source().text())[2..].trim_end_matches("*/").trim();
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

fn is_partial(switch: Node, missing: &[Type], cases: usize) -> bool {
    match gives_result(switch) {
        _ if missing.is_empty() => false,
        true => missing.len() > cases.max(1),
        // Doing nothing is the usual answer to a missing value.
        false => !looks_forgotten(missing.iter().filter(|member| !member.is(TypeFlags::NULLISH)).count(), cases),
    }
}

fn report_missing<'a, 'p>(
    switch: Node<'p>,
    tested: Node<'p>,
    missing: Type<'p>,
    safety: Safety,
    cx: &'a Context<'p>,
) -> Report<'a, 'p> {
    let members = missing.sorted_members();
    let Missing { names, labels } = Missing::new(switch, &members, cx);

    cx.report(tested, format!("The switch on `{}` has no case for {names}.", excerpt(tested.text())))
        .members(members)
        .minor_if(default_case(switch).is_some() || !gives_result(switch))
        .origin(cx.origin_of(tested), "its type comes from here")
        .help("Add the missing cases.")
        .fix("Add the missing cases", || {
            (safety, labels.map(|labels| Rewrite::extend(switch, [add_labels(switch, &labels)])))
        })
}

/// Whether a case could match any of several values, so that a new case before it might take one away.
fn has_open_case<'p>(switch: Node<'p>, cx: &Context<'p>) -> bool {
    cx.case_types(switch).any(|ty| !ty.is(TypeFlags::UNIT | TypeFlags::NEVER))
}
