use jslint_lint::calls::may_be_object;
use jslint_lint::prelude::*;
use jslint_lint::sites::{given_values, inherited_types};
use jslint_lint::syntax::{function_head, returned_values};

const DOCS: &str = r#"
A function that returns a value, given where one that returns nothing is expected.

The compiler allows it, and the value is lost. That hides a promise that nobody awaits, or a result that was meant to
be used.

## Example

Reported:

```ts
export const totals: number[] = [];
[1, 2].forEach((count) => totals.push(count));
```

Accepted:

```ts
export const totals: number[] = [];
[1, 2].forEach((count) => { totals.push(count); });
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct StrictVoidReturn {
    /// Accept a function that returns `any`.
    allow_return_any: bool,
}

impl Rule for StrictVoidReturn {
    const META: Meta = Meta::typed("strict-void-return", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/strict-void-return"]);
    const NODES: &[Tag] = &[
        Tag::Variable,
        Tag::Property,
        Tag::Assign,
        Tag::Array,
        Tag::Call,
        Tag::New,
        Tag::Return,
        Tag::Function,
        Tag::JsxAttribute,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let member = if node.form() == Some(Form::Method) {
            node.body().map(|_| node)
        } else {
            node.initializer().filter(|_| node.is(Tag::Property))
        };
        if let Some(value) = member {
            let in_literal = || cx.expected_type(node.parent())?.non_nullish().property_type(node.name()?);
            let wanted = if value == node && node.parent().is(Tag::Object) {
                in_literal().into_iter().collect()
            } else {
                inherited_types(node, cx)
            };
            if wanted.into_iter().any(is_void_function) {
                return self.check_function(value, cx);
            }
        }
        given_values(node, |value| {
            if may_be_object(value) && cx.type_of(value).some(Type::is_callable) && expects_void(value, node, cx) {
                self.check_function(value, cx);
            }
        });
    }
}

impl StrictVoidReturn {
    fn is_nothing(&self, ty: Type) -> bool {
        ty.members().all(|member| {
            member.is(TypeFlags::VOID_LIKE | TypeFlags::NOT_KNOWN)
                || (self.allow_return_any && member.is(TypeFlags::ANY))
        })
    }

    fn check_function<'p>(&self, value: Node<'p>, cx: &Context<'p>) {
        let function = value.skip_parens();
        let results: Vec<_> = if function.form().is_some() {
            vec![cx.signature_of(function)]
        } else {
            cx.type_of(value).constrained().members().flat_map(Type::call_signatures).collect()
        };
        if results.iter().all(|signature| self.is_nothing(signature.return_type())) {
            return;
        }
        let report = |span| drop(cx.report(span, MESSAGE));
        match (function.body(), function.annotation()) {
            (None, _) => report(function.span()),
            (Some(body), written) if function.has(Flags::ASYNC | Flags::GENERATOR) => {
                drop(cx.report(function_head(function), MESSAGE).suggest("Run it in an inner function", || {
                    in_inner_function(function, body).filter(|_| written.is_none())
                }))
            }
            (Some(body), written) if !body.is(Tag::Block) => drop(
                cx.report(body.bare().span(), MESSAGE)
                    .suggest("Add `void`", || discarded(body).filter(|_| written.is_none())),
            ),
            (_, Some(written)) if !cx.written_type(written).is(TypeFlags::VOID) => report(written.span()),
            _ => returned_values(function)
                .into_iter()
                .filter(|&result| !self.is_nothing(cx.type_of(result)))
                .for_each(|result| report(result.parent().span())),
        }
    }
}

const MESSAGE: &str = "This returns a value where a function that returns nothing is expected.";

fn discarded(value: Node) -> Option<Rewrite> {
    Rewrite::replace(value, Code::expression("void $0", &[Code::of(value)])?)
}

/// `async () => work()` becomes `() => void (async () => work())()`.
fn in_inner_function(function: Node, body: Node) -> Option<Rewrite> {
    let keyword =
        function.source().find_token(function.span(), "async ").filter(|_| function.form() == Some(Form::Arrow))?;
    let edits = [Edit::insert(body.span().start, "void (async () => "), Edit::insert(body.span().end, ")()")];
    let inner = Rewrite::reshape(body, "void (async () => $0)()", &[body], edits)?;
    Some(inner.and(Rewrite::drop_modifier(function, Flags::ASYNC, [Edit::delete(keyword)])))
}

fn results_of(function: Type<'_>) -> Vec<Type<'_>> {
    function.members().flat_map(Type::call_signatures).map(Signature::return_type).collect()
}

fn is_void_function(ty: Type) -> bool {
    let results = results_of(ty);
    !results.is_empty() && results.iter().all(|result| result.is(TypeFlags::VOID))
}

fn expects_void<'p>(value: Node<'p>, user: Node<'p>, cx: &Context<'p>) -> bool {
    let is_expected = || cx.expected_type(value).is_some_and(is_void_function);
    let Some(position) = user.invocation().and_then(|(_, args)| args.position(value)) else { return is_expected() };
    // An overload that takes a result may be the one that is meant, whichever the compiler picks.
    let results: Vec<_> = cx
        .candidate_signatures(user)
        .filter_map(|signature| signature.param_type(position))
        .flat_map(results_of)
        .collect();
    let are_all = |kinds| results.iter().all(|result| result.is(kinds));
    ((cx.candidate_signatures(user).len() == 1
        || are_all(TypeFlags::VOID_LIKE | TypeFlags::NULL | TypeFlags::ANY | TypeFlags::NEVER | TypeFlags::PARAM))
        && is_expected())
        || (results.iter().any(|result| result.is(TypeFlags::VOID))
            && are_all(TypeFlags::VOID_LIKE | TypeFlags::NULL | TypeFlags::ANY | TypeFlags::NEVER))
}
