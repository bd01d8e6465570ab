use crate::idioms::{is_cache, is_listener};
use jslint_lint::calls::{array_predicate, may_be_object};
use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;
use jslint_lint::promises::{is_thenable, returns_thenable};

const DOCS: &str = r#"
A promise where it cannot do its job: as a condition, in a spread, or from a function whose result is ignored.

A promise is always truthy, has no properties to spread, and fails unheard if the caller expects `void`.

## Example

Reported:

```js
/** @param {string[]} names @param {(name: string) => Promise<void>} save */
export const saveAll = (names, save) => names.forEach(async (name) => save(name));
```

Accepted:

```js
/** @param {string[]} names @param {(name: string) => Promise<void>} save */
export const saveAll = (names, save) => Promise.all(names.map(async (name) => save(name)));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMisusedPromises {
    /// Report promises as conditions: a boolean, or `{ flagUnions }` with `none`, `strict` or `all`.
    checks_conditionals: Switch<Conditionals>,
    /// Report promises that are spread.
    checks_spreads: bool,
    /// Report functions that return a promise where `void` is expected: a boolean, or some of
    /// `{ arguments, attributes, inheritedMethods, properties, returns, variables }`.
    checks_void_return: Switch<VoidReturns>,
    /// Accept an async function as an event's listener or a timer's callback.
    allow_async_listeners: bool,
    /// Accept a test of a variable or a field that the file also assigns, as a cache of a promise is.
    allow_cached_promises: bool,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Conditionals {
    flag_unions: Unions,
}

/// Which unions of a promise and something else count as a promise.
#[derive(Clone, Copy, Default, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Unions {
    #[default]
    None,
    /// Those like `T | Promise<T>`.
    Strict,
    All,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct VoidReturns {
    arguments: Option<bool>,
    attributes: Option<bool>,
    inherited_methods: Option<bool>,
    properties: Option<bool>,
    returns: Option<bool>,
    variables: Option<bool>,
}

impl Default for NoMisusedPromises {
    fn default() -> Self {
        Self {
            checks_conditionals: Switch::Whole(true),
            checks_spreads: true,
            checks_void_return: Switch::Whole(true),
            allow_async_listeners: false,
            allow_cached_promises: false,
        }
    }
}

impl Rule for NoMisusedPromises {
    const META: Meta =
        Meta::typed("no-misused-promises", DOCS).counterparts(&["@typescript-eslint/no-misused-promises"]);
    const NODES: &[Tag] = &[
        Tag::If,
        Tag::For,
        Tag::While,
        Tag::DoWhile,
        Tag::Conditional,
        Tag::Binary,
        Tag::Unary,
        Tag::Spread,
        Tag::Call,
        Tag::New,
        Tag::Assign,
        Tag::Variable,
        Tag::Object,
        Tag::Return,
        Tag::JsxAttribute,
        Tag::Class,
        Tag::Interface,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let expected = |value: Node<'p>| cx.expected_type(value);
        match node.view() {
            View::If { test, .. }
            | View::For { test: Some(test), .. }
            | View::While { test, .. }
            | View::DoWhile { test, .. }
            | View::Conditional { test, .. }
            | View::Unary { op: UnaryOp::Not, operand: test } => {
                self.check_condition(test, true, cx);
            }
            View::Binary { op, .. } if op.is_logical() => self.check_condition(node, false, cx),
            View::Spread { argument }
                if self.checks_spreads && !node.has(Flags::TARGET) && is_thenable(cx.type_of(argument)) =>
            {
                cx.report(argument, "A promise has nothing to spread.").help("Await it first.");
            }
            View::Call { .. } | View::New { .. } => self.check_call(node, cx),
            View::Assign { target, value, .. } if self.checks(|parts| parts.variables) => {
                let may_take_function =
                    || cx.accessed_property(target).is_none_or(|property| property.may_hold_function());
                self.check_void(value, |_| may_take_function().then(|| cx.type_of(target)), cx)
            }
            View::Variable { init: Some(init), .. }
                if node.has(Flags::USING) && !node.has(Flags::ASYNC) && self.checks(|parts| parts.variables) =>
            {
                check_disposal(init, cx)
            }
            View::Variable { ty: Some(_), init: Some(init), .. } if self.checks(|parts| parts.variables) => {
                self.check_void(init, expected, cx)
            }
            View::Return { value: Some(value) } if self.checks(|parts| parts.returns) => {
                self.check_void(value, expected, cx)
            }
            View::JsxAttribute { value: Some(value), .. } if self.checks(|parts| parts.attributes) => {
                self.check_void(value, expected, cx)
            }
            View::Object { .. } if self.checks(|parts| parts.properties) && !node.has(Flags::TARGET) => {
                let values = node
                    .items()
                    .iter()
                    .filter_map(|item| if item.form() == Some(Form::Method) { Some(item) } else { item.initializer() });
                values.for_each(|value| self.check_void(value, expected, cx));
            }
            View::Class { .. } | View::Interface { .. } if self.checks(|parts| parts.inherited_methods) => {
                check_overrides(node, cx)
            }
            _ => {}
        }
    }
}

impl NoMisusedPromises {
    fn checks(&self, part: fn(&VoidReturns) -> Option<bool>) -> bool {
        match &self.checks_void_return {
            Switch::Whole(is_on) => *is_on,
            Switch::Detailed(parts) => part(parts).unwrap_or(true),
        }
    }

    /// Outside a test, only the left side of `&&` and `||` is one.
    fn check_condition<'p>(&self, node: Node<'p>, is_test: bool, cx: &Context<'p>) {
        let unions = match &self.checks_conditionals {
            Switch::Whole(false) => return,
            Switch::Whole(true) => Unions::None,
            Switch::Detailed(it) => it.flag_unions,
        };
        let node = node.skip_parens();
        if let View::Binary { op: op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce), left, right } = node.view()
        {
            let tested = [(left, is_test || op != BinaryOp::Coalesce), (right, is_test)];
            return tested
                .into_iter()
                .filter(|&(_, is_test)| is_test)
                .for_each(|(operand, _)| self.check_condition(operand, is_test, cx));
        }
        let ty = if may_be_object(node) { cx.type_of(node).constrained() } else { return };
        if matches!(unions, Unions::None) && ty.may_be(TypeFlags::PRIMITIVE) {
            return;
        }
        let others = ty.filter(|member| !is_thenable(member));
        let is_misused = others != ty
            && match unions {
                _ if others.is(TypeFlags::NEVER) => true,
                Unions::None => false,
                Unions::Strict => ty.filter(|member| is_thenable(member)).awaited().is_identical_to(others),
                Unions::All => true,
            };
        // Without `strictNullChecks`, anything that is stored may be `null`.
        let may_be_unset = || {
            (!cx.types_tell_of_null() && node.invocation().is_none())
                || (self.allow_cached_promises && is_cache(node, cx))
        };
        if is_misused && !may_be_unset() {
            cx.report(node, format!("`{}` is a promise, which is always truthy.", excerpt(node.text())))
                .origin(cx.origin_of(node), "its type comes from here")
                .help("Await it first.");
        }
    }

    fn check_call<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = call.invocation() else { return };
        if !matches!(self.checks_conditionals, Switch::Whole(false))
            && let Some(callback) = array_predicate(call, cx).filter(|&node| returns_thenable(cx.type_of(node)))
        {
            cx.report(callback, "This test returns a promise, which is always truthy.")
                .help("Await the answers first, and then test them.");
        }
        // `finally` waits for what its callback returns, though its type does not say so.
        if !self.checks(|parts| parts.arguments) || jslint_lint::constants::member_name(callee) == Some("finally") {
            return;
        }
        for (position, spread) in args.iter().enumerate() {
            let View::Spread { argument } = spread.view() else { continue };
            let is_void = |signature: Signature<'p>| signature.param_type(position).is_some_and(expects_void);
            if cx.type_of(argument).iterated().is_some_and(returns_thenable)
                && jslint_lint::only(cx.candidate_signatures(call)).is_some_and(is_void)
            {
                cx.report(spread, "These functions return promises, and their caller expects no result.");
            }
        }

        let mut signatures = None;
        for (position, argument) in args.iter().enumerate().filter(|&(_, it)| may_give_promise(it)) {
            // A parameter's annotation is at hand, and the callee's type may be far away.
            let is_annotated =
                argument.local_declaration().is_some_and(|declaration| declaration.annotation().is_some());
            if is_annotated && !may_be_callable(argument, cx) {
                continue;
            }
            let signatures = signatures.get_or_insert_with(|| cx.candidate_signatures(call));

            if !signatures.clone().filter_map(|signature| signature.param_type(position)).any(may_take_function) {
                continue;
            }
            let of_every_overload = |_| {
                let declared = signatures.clone().filter_map(|signature| signature.param_type(position));
                Some(cx.union(declared.chain(cx.expected_type(argument)).filter(|ty| !ty.is(TypeFlags::OPAQUE))))
            };
            self.check_void(argument, of_every_overload, cx);
        }
    }
}

/// A type parameter may, unless its constraint asks for a property that functions lack.
fn may_take_function(param: Type) -> bool {
    let lets_functions_in = |bound: Type| {
        bound.is_callable()
            || bound.extends_global(known::FUNCTION)
            || !bound.is_instance()
            || bound
                .properties()
                .all(|property| property.is_optional() || matches!(property.name().as_str(), "name" | "length"))
    };
    param.some(|member| {
        member.is_callable() || (member.may_be(TypeFlags::INSTANTIABLE) && member.constrained().some(lets_functions_in))
    })
}

/// Whether a function of this type has its result ignored.
fn expects_void(ty: Type) -> bool {
    let returns_void =
        |member: Type| member.call_signatures().any(|signature| signature.return_type().is(TypeFlags::VOID));
    ty.some(returns_void) && !returns_thenable(ty)
}

/// Going by its syntax.
fn may_be_promise(value: Node) -> bool {
    match value.skip_parens().view() {
        View::Array { .. } | View::Function { .. } | View::Jsx { .. } => false,
        View::New { callee, .. } => {
            ![known::MAP, known::WEAK_MAP, known::ERROR].iter().any(|&name| callee.is_global(name))
        }
        _ => may_be_object(value),
    }
}

/// Whether a value could be a function that returns a promise, going by its syntax.
fn may_give_promise(value: Node) -> bool {
    if value.body().is_some() {
        let is_expression = |body: Node| !body.is(Tag::Block) && may_be_promise(body);
        return value.has(Flags::ASYNC | Flags::DOC_SIGNATURE)
            || value.annotation().is_some()
            || value.body().is_some_and(is_expression)
            || value.results().any(may_be_promise);
    }
    let is_data = |node: Node| !may_be_object(node) || matches!(node.tag(), Tag::Object | Tag::Array | Tag::Jsx);
    let constant = value.local_declaration().filter(|node| node.has(Flags::CONST) && node.annotation().is_none());
    !(is_data(value)
        || matches!(value.tag(), Tag::New | Tag::Spread)
        || value.is_global(known::UNDEFINED)
        || constant.and_then(Node::initializer).is_some_and(is_data))
}

/// Whether a function is seen to return no promise, without a look at the call or the element around it.
fn returns_no_promise<'p>(function: Node<'p>, cx: &Context<'p>) -> bool {
    if function.body().is_none() || function.has(Flags::ASYNC | Flags::DOC_SIGNATURE) {
        return false;
    }
    let is_promise = |ty: Type<'p>| is_thenable(ty.constrained());
    match function.annotation() {
        Some(written) => !is_promise(cx.written_type(written)),
        None => !jslint_lint::syntax::returned_values(function)
            .into_iter()
            .any(|value| may_be_promise(value) && is_promise(cx.outline_of(value))),
    }
}

fn may_be_callable<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    cx.type_bound(value).is_none_or(|ty| ty.some(|member| member.is_callable()))
}

impl NoMisusedPromises {
    fn check_void<'p>(&self, value: Node<'p>, expected: impl FnOnce(Node<'p>) -> Option<Type<'p>>, cx: &Context<'p>) {
        if !may_give_promise(value)
            || (self.allow_async_listeners && is_listener(value))
            || returns_no_promise(value, cx)
        {
            return;
        }
        // Whichever question is cheaper goes first.
        let returns_promise = || {
            may_be_callable(value, cx) && returns_thenable(cx.outline_of(value)) && returns_thenable(cx.type_of(value))
        };
        if value.parent().is(Tag::Assign) && !may_be_callable(value, cx) {
            return;
        }
        let is_handed_on = matches!(value.parent().tag(), Tag::Call | Tag::New | Tag::Property | Tag::JsxAttribute);
        let is_misused = match is_handed_on && value.form().is_none() {
            true => returns_promise() && expected(value).is_some_and(|ty| expects_void(ty)),
            false => expected(value).is_some_and(|ty| expects_void(ty)) && returns_promise(),
        };
        if is_misused {
            cx.report(value.skip_parens().span(), "This function returns a promise, and its caller expects no result.")
                .help("Handle its failure inside, and wrap it in a function that returns nothing.");
        }
    }
}

fn check_disposal<'p>(resource: Node<'p>, cx: &Context<'p>) {
    let dispose = cx.type_of(resource).non_nullish().property(Name::new("__@dispose"));
    if let Some(method) = dispose.filter(|method| returns_thenable(method.ty())) {
        cx.report(resource, "Disposing of this gives a promise, and `using` does not wait for it.")
            .origin(method.declaration().and_then(Node::name_node), "it is declared here")
            .help("Name the method `[Symbol.asyncDispose]`, and write `await using`.");
    }
}

fn check_overrides<'p>(owner: Node<'p>, cx: &Context<'p>) {
    let mut bases = cx.declared_type(owner).bases().collect::<Vec<_>>();
    if let View::Class { .. } = owner.view() {
        bases.extend(owner.interfaces().iter().map(|node| cx.written_type(node)));
    }
    for (member, name) in owner
        .items()
        .iter()
        .filter(|item| !bases.is_empty() && !item.has(Flags::STATIC))
        .filter_map(|node| Some((node, node.name()?)))
    {
        let own = || cx.declared_type(owner).property_type(name);
        let expecting = bases.iter().filter(|&&base| base.property_type(name).is_some_and(|ty| expects_void(ty)));
        for &base in expecting.filter(|_| own().is_some_and(|ty| returns_thenable(ty))) {
            cx.report(member, format!("`{name}` returns a promise, and callers of `{}` expect no result.", base))
                .origin(
                    base.property(name).and_then(|property| property.declaration()?.name_node()),
                    "it returns `void` here",
                );
        }
    }
}
