use jslint_lint::calls::method_call;
use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;

const DOCS: &str = r#"
Throwing a value that is not an `Error`.

Such a value has no stack trace, and code that catches it often reads a `message` that is not there.

## Example

Reported:

```js
throw 'out of range';
```

Accepted:

```js
throw new RangeError('out of range');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct OnlyThrowError {
    /// Other types that may be thrown: names, or `{ from, name }` with `from` as `file`, `lib` or `package`.
    allow: Vec<Specifier>,
    /// Accept throwing what was just caught.
    allow_rethrowing: bool,
    /// Accept a value of type `any`.
    allow_throwing_any: bool,
    /// Accept a value of type `unknown`.
    allow_throwing_unknown: bool,
    /// Accept a promise or another thenable, as thrown to suspend rendering.
    allow_thenables: bool,
    /// Accept an object that was made elsewhere and is only passed on, as in `throw result.error`.
    allow_passed_on_values: bool,
}

impl Default for OnlyThrowError {
    fn default() -> Self {
        Self {
            allow: Vec::new(),
            allow_rethrowing: true,
            allow_throwing_any: true,
            allow_throwing_unknown: true,
            allow_thenables: false,
            allow_passed_on_values: false,
        }
    }
}

impl Rule for OnlyThrowError {
    const META: Meta = Meta::typed("only-throw-error", DOCS).counterparts(&["@typescript-eslint/only-throw-error"]);
    const NODES: &[Tag] = &[Tag::Throw];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Throw { value } = node.view() else { return };
        let value = value.skip_parens();
        let ty = if cx.types_tell_of_null() || !cx.type_of(value).is(TypeFlags::UNION) {
            cx.type_of(value)
        } else {
            cx.type_of(value).non_nullish()
        };
        let is_error =
            |ty: Type<'p>| ty.extends_global(known::ERROR) || ty.may_be(TypeFlags::NOT_KNOWN) || ty.has_unknown_base();
        let is_accepted = !ty.is_known()
            || (ty.is(TypeFlags::ANY) && self.allow_throwing_any)
            || (ty.is(TypeFlags::UNKNOWN) && self.allow_throwing_unknown)
            || ty.constraint_or_self().every(is_error)
            || self.allow.iter().any(|specifier| specifier.matches_type(ty))
            || (self.allow_thenables && is_thenable(ty))
            || (self.allow_passed_on_values && is_passed_on(value, ty))
            || (self.allow_rethrowing && is_caught(value, cx));
        if !is_accepted {
            cx.report(value, format!("This throws `{}`, which is not an `Error`.", ty.base_of_literals()))
                .origin(cx.origin_of(value), "its type comes from here")
                .help("Throw an `Error`, with the value as its message or `cause`.");
        }
    }
}

/// Whether a name is that of a `catch` clause, or the parameter of a promise's rejection handler.
fn is_caught<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let Some(declaration) = value.local_declaration() else { return false };
    let (owner, call) = (declaration.parent(), declaration.parent().parent());
    let is_placed =
        |args: Nodes| !declaration.has(Flags::REST) && !args.iter().any(|argument| argument.is(Tag::Spread));
    let position = call.invocation().and_then(|(_, args)| args.position(owner).filter(|_| is_placed(args)));
    let is_handler = match (method_call(call, cx), position) {
        (Some((promise, "catch")), Some(0)) | (Some((promise, "then")), Some(1)) => is_thenable(cx.type_of(promise)),
        _ => false,
    };
    owner.is(Tag::Catch)
        || (is_handler && owner.form() == Some(Form::Arrow) && owner.params().get(0) == Some(declaration))
}

/// Whether the value is made somewhere else, and is not plainly a text or a number.
fn is_passed_on(value: Node, ty: Type) -> bool {
    let is_made_here = |made: Node| matches!(made.skip_wrappers().tag(), Tag::Object | Tag::Array | Tag::New);
    let constant = value
        .skip_wrappers()
        .local_declaration()
        .filter(|declaration| declaration.has(Flags::CONST))
        .and_then(Node::initializer);
    !is_made_here(constant.unwrap_or(value)) && !ty.constraint_or_self().every(|member| member.is(TypeFlags::PRIMITIVE))
}
