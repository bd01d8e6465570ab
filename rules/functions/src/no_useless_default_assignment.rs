use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A default value that can never be used, or that is `undefined`.

## Example

Reported:

```ts
export const doubled = [1, 2].map((count = 0) => count * 2);
```

Accepted:

```ts
export const doubled = [1, 2].map((count) => count * 2);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUselessDefaultAssignment {
    /// Report without `strictNullChecks` too, where any value may be `undefined`.
    #[serde(rename = "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing")]
    runs_without_null_checks: bool,
}

impl Rule for NoUselessDefaultAssignment {
    const META: Meta = Meta::typed("no-useless-default-assignment", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-useless-default-assignment"]);
    const NODES: &[Tag] = &[Tag::Param, Tag::Element];

    fn needs_strict_null_checks(&self) -> bool {
        !self.runs_without_null_checks
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((target, default)) = node.name_node().zip(node.initializer()) else { return };
        let message = if default.is_global(known::UNDEFINED) {
            "A default of `undefined` changes nothing."
        } else if (cx.types_tell_of_null() || self.runs_without_null_checks)
            && given_type(node, cx).is_some_and(is_always_there)
        {
            "The value is never `undefined`, so this default is never used."
        } else {
            return;
        };
        cx.report(default, message).suggest("Remove the default", || without_default(node, target, default));
    }
}

fn without_default(place: Node, target: Node, default: Node) -> Option<Rewrite> {
    let end = place.annotation().filter(|_| !place.is_js()).unwrap_or(target).span().end;
    let removal = Rewrite::remove(default, [Edit::delete(Span::new(end, place.span().end))]);
    let is_required = |param: Node| param.initializer().is_none() && !param.has(Flags::OPTIONAL | Flags::REST);
    let mut later = place.parent().params().iter().skip_while(|&param| param != place).skip(1);
    // `= undefined` is what lets callers leave the argument out.
    if !place.is(Tag::Param) || !default.is_global(known::UNDEFINED) {
        return Some(removal);
    }
    let can_be_optional = !place.is_js() && target.is(Tag::Binding) && !later.any(is_required);
    can_be_optional
        .then(|| Rewrite::add_modifier(place, Flags::OPTIONAL, [Edit::insert(target.span().end, "?")]).and(removal))
}

fn is_always_there(ty: Type) -> bool {
    !ty.may_be(TypeFlags::OPAQUE | TypeFlags::VOID_LIKE | TypeFlags::INSTANTIABLE)
}

/// The type that a parameter or an element is given from outside, before its default.
fn given_type<'p>(place: Node<'p>, cx: &Context<'p>) -> Option<Type<'p>> {
    let owner = place.parent();
    if place.is(Tag::Param) {
        // Where the function is one of several things that are expected, callers see its own parameters.
        let is_hidden = place.annotation().is_none()
            || cx.expected_type(owner).is_some_and(|expected| !expected.non_nullish().is(TypeFlags::UNION));
        let position = owner.params().position(place).filter(|_| is_hidden)?;
        let signature = cx
            .expected_signature(owner)
            .filter(|signature| signature.declaration() != Some(owner) && position < signature.min_args())?;
        return signature.param_type(position);
    }

    let whole = source_type(owner.parent(), cx)?;
    let name = match place.view() {
        View::Element { key: Some(key), .. } => member_name(key)?.to_owned(),
        // An element that is taken apart further is there, or the pattern throws.
        _ if place.initializer().is_none()
            && let Some(element) = whole.array_element() =>
        {
            return Some(element);
        }
        _ => owner.items().position(place)?.to_string(),
    };
    whole.property(Name::new(&name)).filter(|property| !property.is_optional()).map(Property::ty)
}

/// The type that the pattern of a declaration takes apart.
fn source_type<'p>(holder: Node<'p>, cx: &Context<'p>) -> Option<Type<'p>> {
    match holder.view() {
        View::Variable { .. } => Some(cx.type_of(holder.initializer()?)),
        View::Param { .. } if holder.initializer().is_none() => cx
            .destructured_type(holder.name_node()?)
            .filter(|_| holder.annotation().is_some() || cx.expected_signature(holder.parent()).is_some()),
        View::Element { .. } if holder.initializer().is_none() => given_type(holder, cx),
        _ => None,
    }
}
