use jslint_lint::prelude::*;
use jslint_lint::syntax::{function_value, pattern_parts};

const DOCS: &str = r#"
A method that is taken from its object without being called.

It loses its `this`. A method that declares `this: void`, or `@this {void}`, is accepted.

## Example

Reported:

```ts
class Door { isOpen = false; open() { this.isOpen = true; } }
export const open = new Door().open;
```

Accepted:

```ts
class Door { isOpen = false; open() { this.isOpen = true; } }
export const open = () => new Door().open();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct UnboundMethod {
    /// Accept static methods.
    ignore_static: bool,
}

impl Rule for UnboundMethod {
    const META: Meta = Meta::typed("unbound-method", DOCS).counterparts(&["@typescript-eslint/unbound-method"]);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::ObjectPattern, Tag::Object];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some(object) = node.object() {
            if node.is_in_type() || !escapes(node) {
                return;
            }
            let keys = match node.view() {
                View::Index { index, .. } => cx
                    .type_of(index)
                    .members()
                    .filter_map(|key| match key.value()? {
                        Value::String(name) => Some(name),
                        Value::Number(number) => Some(Number::new(number).to_name()),
                        _ => None,
                    })
                    .collect(),
                _ => Vec::from_iter(node.name()),
            };
            keys.into_iter().find(|&name| self.check_member(node, Some(object), cx.type_of(object), name, cx));
        } else if node.is(Tag::ObjectPattern) || node.has(Flags::TARGET) {
            if node.is_ambient() || (node.parent().is(Tag::Param) && node.parent().parent().body().is_none()) {
                return;
            }
            let source = node.parent().initializer();
            let types: Vec<_> = source
                .map(|value| cx.type_of(value))
                .into_iter()
                .chain(node.is(Tag::ObjectPattern).then(|| cx.destructured_type(node)).flatten())
                .collect();
            for key in pattern_parts(node).filter_map(|part| part.key) {
                types.iter().find(|&&ty| key.name().is_some_and(|name| self.check_member(key, source, ty, name, cx)));
            }
        }
    }
}

impl UnboundMethod {
    /// Says whether it reported.
    fn check_member<'p>(
        &self,
        at: Node<'p>,
        object: Option<Node<'p>>,
        owner: Type<'p>,
        name: Name,
        cx: &Context<'p>,
    ) -> bool {
        let members = owner
            .constrained()
            .members()
            .flat_map(Type::parts) // A mapped type turns a method into a property.
            .filter(|part| part.mapped_keys().is_none())
            .filter_map(|part| part.property(name)?.declaration());
        let method =
            members.into_iter().find(|&member| self.needs_this(member, cx) && !ignores_this(member, object, owner));
        method
            .map(|method| {
                cx.report(at, format!("`{name}` is a method, and loses its `this` here."))
                    .origin(method.name_node(), "it is declared here")
                    .help("Bind it, wrap it in an arrow function, or declare `this` as `void`.")
            })
            .is_some()
    }

    fn needs_this<'p>(&self, member: Node<'p>, cx: &Context<'p>) -> bool {
        let function = match member.view() {
            View::Property { .. } => function_value(member).filter(|value| value.form() == Some(Form::Expression)),
            _ => Some(member).filter(|member| member.form() == Some(Form::Method)),
        };
        function
            .is_some_and(|function| !cx.signature_of(function).this_type().is_some_and(|this| this.is(TypeFlags::VOID)))
            && !(self.ignore_static && member.has(Flags::STATIC))
    }
}

/// The built-in objects whose functions do not use `this`.
const NAMESPACES: [&str; 13] = [
    "Array", "Atomics", "Date", "Intl", "JSON", "Math", "Number", "Object", "Proxy", "Reflect", "RegExp", "String",
    "Symbol",
];

fn ignores_this(method: Node, object: Option<Node>, owner: Type) -> bool {
    let is_built_in = matches!(method.source().origin(), Origin::Lib | Origin::Embedded);
    let is_namespace = |name: Name| {
        NAMESPACES.contains(&name.as_str().trim_end_matches("Constructor"))
            && (name.as_str().ends_with("Constructor") || matches!(name.as_str(), "Math" | "JSON" | "Atomics"))
    };
    // The specification hands this one out already bound.
    let is_bound = owner
        .name()
        .zip(method.name())
        .is_some_and(|(class, name)| (class.as_str(), name.as_str()) == ("Collator", "compare"));
    (is_built_in && (is_bound || [owner.name(), method.parent().name()].into_iter().flatten().any(is_namespace)))
        || object.is_some_and(|object| object.is_global(Name::new("console")))
}

/// Whether a method's value gets to a place from which it can be called without its object.
fn escapes(access: Node) -> bool {
    let value = std::iter::successors(Some(access), |&inner| passed_on_by(inner)).last().unwrap_or(access);
    let user = value.parent();
    let is_used_in_place = user.callee() == Some(value)
        || user.object().is_some()
        || matches!(user.view(), View::Jsx { tag, .. } if tag == Some(value));
    // `this.close = super.close` leaves the method on the same object.
    let stays_on_object = matches!(user.view(), View::Assign { target, .. }
        if access.object().is_some_and(|owner| owner.is(Tag::Super))
            && target.object().is_some_and(|owner| owner.is(Tag::This)));
    !(is_used_in_place || stays_on_object || is_only_examined(value) || access.has(Flags::TARGET))
}

/// The expression whose value may be this one's. The left side of `&&` gives its own only where there is no method.
fn passed_on_by(value: Node<'_>) -> Option<Node<'_>> {
    let user = value.parent();
    let is_passed_on = match user.view() {
        View::Binary { op, left, .. } => op.is_logical() && (op != BinaryOp::And || left != value),
        _ => user.skip_wrappers() == value.skip_wrappers(),
    };
    is_passed_on.then_some(user)
}

/// Whether all that is asked of a value is whether it is there, what it is, or whether it is another.
fn is_only_examined(value: Node) -> bool {
    let user = value.parent();
    let is_decisive = user.test() == Some(value) && !matches!(user.tag(), Tag::Case | Tag::DoWhile);
    is_decisive
        || match user.view() {
            View::Binary { op, .. } => op.is_equality() || matches!(op, BinaryOp::Instanceof | BinaryOp::And),
            View::Unary { op, .. } => !matches!(op, UnaryOp::Minus | UnaryOp::Plus | UnaryOp::Complement),
            kind => matches!(kind, View::Switch { .. } | View::For { .. }),
        }
}
