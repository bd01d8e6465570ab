use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;
use jslint_lint::syntax::is_replaced_by_bundlers;

const DOCS: &str = r#"
Reading a member into a variable of the same name, or an element by its position.

ESLint's two objects of options may be written as one.

## Example

Reported:

```ts
export function area(box: { size: number }) { const size = box.size; return size * size; }
```

Accepted:

```ts
export function area(box: { size: number }) { const { size } = box; return size * size; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferDestructuring {
    /// Report elements. With none of the first four options, all are on.
    array: Option<bool>,
    /// Report members.
    object: Option<bool>,
    /// `{ array, object }` for assignments alone.
    #[serde(rename = "AssignmentExpression")]
    assignment_expression: Option<Sources>,
    /// `{ array, object }` for declarations alone.
    #[serde(rename = "VariableDeclarator")]
    variable_declarator: Option<Sources>,
    /// Also report a variable that has a type written on it.
    enforce_for_declaration_with_type_annotation: bool,
    /// Also report a variable of another name.
    enforce_for_renamed_properties: bool,
}

impl Rule for PreferDestructuring {
    const META: Meta = Meta::typed("prefer-destructuring", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/prefer-destructuring"]);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.objects()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (target, own) = match node.view() {
            View::Variable { target, .. } if !node.has(Flags::USING) && !node.parent().has(Flags::USING) => {
                (target, self.variable_declarator)
            }
            View::Assign { op: None, target, .. } if !node.has(Flags::TARGET) => (target, self.assignment_expression),
            _ => return,
        };
        let Some(access) = node.initializer().map(Node::skip_parens).filter(|value| !value.has(Flags::IN_CHAIN)) else {
            return;
        };
        let Some(object) = access.object().filter(|object| {
            !object.is(Tag::Super) && !access.name().is_some_and(|name| name.as_str().starts_with('#'))
        }) else {
            return;
        };
        if node.annotation().is_some() && !self.enforce_for_declaration_with_type_annotation {
            return;
        }
        let sources = self.sources(own);
        let key = if let View::Index { index, .. } = access.view() { Some(index.skip_parens()) } else { None };
        let is_iterable = || {
            cx.type_of(object)
                .constrained()
                .every(|member| member.is(TypeFlags::ANY) || member.property(Name::new("__@iterator")).is_some())
        };
        let has_same_name = matches!(target.tag(), Tag::Ident | Tag::Binding)
            && key.is_none_or(|key| key.is(Tag::String) && !key.has(Flags::BACKTICKS))
            && member_name(access) == Some(target.text());
        let is_reported = if key.is_some_and(|key| key.is(Tag::Number)) && is_iterable() {
            sources.array
        } else {
            sources.object && (has_same_name || self.enforce_for_renamed_properties)
        };
        if is_reported {
            let is_plain = has_same_name && node.is(Tag::Variable) && node.annotation().is_none();
            cx.report(node, "Destructuring would say this more briefly.").fix("Destructure", || {
                (grade(target, access, cx), is_plain.then(|| destructured(target, access)).flatten())
            });
        }
    }
}

fn destructured(target: Node, access: Node) -> Option<Rewrite> {
    let pattern = format!("{{ {} }}", target.text());
    let left = Rewrite::reshape(target, &pattern, &[], [Edit::replace(target.span(), &pattern)])?;
    Some(left.and(Rewrite::unwrap(access, access.object()?)?))
}

/// Safe where the compiler, a framework and a bundler all take a pattern as they take the access.
fn grade<'p>(target: Node<'p>, access: Node<'p>, cx: &Context<'p>) -> Safety {
    let (variable, Some(object)) = (target.parent(), access.object()) else { return Safety::Suggestion };
    let owner = cx.type_of(object);
    let is_constant_enum =
        owner.symbol().and_then(|symbol| symbol.declaration()).is_some_and(|it| it.has(Flags::CONST));
    // `const Shape = shapes.Shape` also names a type in JavaScript.
    let is_also_a_type = || target.uses().any(Node::is_in_type);
    let is_exported_apart = variable.parent().has(Flags::EXPORT) && cx.compiler_options().isolated_declarations;
    let is_in_component = cx.source.framework().is_some() && variable.enclosing_function().is_none();
    let is_listed = || owner.is(TypeFlags::ANY) || access.name().is_some() && cx.accessed_property(access).is_some();
    Safety::Safe.only_if(
        is_listed()
            && !(is_constant_enum
                || owner.some(|member| member.is(TypeFlags::NULLISH))
                || is_exported_apart
                || is_in_component
                || is_replaced_by_bundlers(access)
                || is_also_a_type())
            && !cx.type_of(access).may_be(TypeFlags::UNIQUE_SYMBOL)
            && (object.is_entity_name() || cx.unnarrowed_type_of(access).is_none_or(|ty| ty == cx.type_of(access))),
    )
}

impl PreferDestructuring {
    fn sources(&self, own: Option<Sources>) -> Sources {
        if self.array.is_some() || self.object.is_some() {
            return Sources { array: self.array == Some(true), object: self.object == Some(true) };
        }
        let is_default = self.assignment_expression.is_none() && self.variable_declarator.is_none();
        own.unwrap_or(Sources { array: is_default, object: is_default })
    }
}

#[derive(Clone, Copy, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Sources {
    array: bool,
    object: bool,
}
