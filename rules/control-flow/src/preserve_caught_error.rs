use jslint_lint::prelude::*;

const DOCS: &str = r#"
A new error, thrown in a `catch`, that does not carry the caught one as its `cause`.

## Example

Reported:

```js
try { JSON.parse("{"); } catch (error) { throw new Error("Bad config"); }
```

Accepted:

```js
try { JSON.parse("{"); } catch (error) { throw new Error("Bad config", { cause: error }); }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreserveCaughtError {
    /// Also report a `catch` that does not name what it caught.
    require_catch_parameter: bool,
    /// More classes that take a `cause`. Each is a name, or `{ name, argumentPosition }`, counted from 1.
    error_class_names: Vec<ErrorClass>,
}

impl Rule for PreserveCaughtError {
    const META: Meta =
        Meta::untyped("preserve-caught-error", Peer::Eslint, DOCS).needs(Needs::SCOPES).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Throw];

    fn check<'p>(&self, throw: Node<'p>, cx: &Context<'p>) {
        let View::Throw { value } = throw.plain() else { return };
        let Some((callee, args)) = value.call_parts() else { return };
        let Some(handler) =
            throw.ancestors().take_while(|outer| !outer.is(Tag::Function)).find(|outer| outer.is(Tag::Catch))
        else {
            return;
        };
        let (Some(position), View::Catch { param, .. }) = (self.position_of_options(callee, cx), handler.plain())
        else {
            return;
        };
        let Some(caught) = param.map(|param| param.name_node().unwrap_or(param)) else {
            if self.require_catch_parameter {
                cx.report(throw, "The caught error is lost, since the `catch` does not name it.");
            }
            return;
        };
        let Some(name) = caught.plain_name() else {
            cx.report(handler, "Taking the caught error apart loses it as a cause.");
            return;
        };
        let options = args.get(position);
        let may_hold_cause = |it: Node| !it.is(Tag::Object) || it.members().any(|member| member.is(Tag::Spread));
        if args.iter().take(position + 1).any(|it| it.is(Tag::Spread)) || options.is_some_and(may_hold_cause) {
            return;
        }
        let cause = options.and_then(|it| it.members().rfind(|member| member.static_name() == Some("cause")));
        match cause.map(|cause| (cause, cause.initializer().map(Node::bare))) {
            None => {
                cx.report(throw, format!("This error does not carry `{name}` as its `cause`."))
                    .suggest("Add the cause", || with_cause(value, position, name));
            }
            Some((_, Some(given))) if given.is_name(name) => {
                if given.variable() != caught.variable() {
                    cx.report(throw, format!("Here `{name}` is not the caught error, which another variable hides."));
                }
            }
            Some((cause, given)) => {
                cx.report(
                    given.map_or(cause.function_span(), Node::span),
                    format!("The `cause` is not the caught error `{name}`."),
                )
                .suggest("Pass the caught error", || Rewrite::retype(cause, [], format!("cause: {name}")));
            }
        }
    }
}

const BUILT_IN: [&str; 7] =
    ["Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError"];

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum ErrorClass {
    Name(String),
    Described {
        name: String,
        #[serde(rename = "argumentPosition")]
        argument_position: usize,
    },
}

impl PreserveCaughtError {
    fn position_of_options(&self, callee: Node, cx: &Context) -> Option<usize> {
        let name = callee.plain_name().or(callee.static_name().filter(|_| callee.is(Tag::Member)))?;
        let listed = self.error_class_names.iter().rev().find_map(|class| match class {
            ErrorClass::Name(own) => (own == name).then_some(1),
            ErrorClass::Described { name: own, argument_position } => {
                (own == name).then_some(argument_position.saturating_sub(1))
            }
        });
        let built_in = if name == "AggregateError" { Some(2) } else { BUILT_IN.contains(&name).then_some(1) };
        built_in.filter(|_| cx.is_global_name(callee, name)).or(listed)
    }
}

fn with_cause(error: Node, position: usize, name: &str) -> Option<Rewrite> {
    let (callee, args) = error.invocation()?;
    if let Some(options) = args.get(position).map(Node::bare) {
        let edit = match options.members().next_back() {
            Some(last) => Edit::insert(last.span().end, format!(", cause: {name}")),
            None => Edit::insert(options.span().start + 1, format!(" cause: {name} ")),
        };
        return Some(Rewrite::extend(options, [edit]));
    }
    let fillers = if callee.is_name("AggregateError") { &["[]", "\"\""][..] } else { &["\"\""] };
    let added = [
        fillers.get(args.len()..position).or((args.len() == position).then_some(&[]))?,
        &[&format!("{{ cause: {name} }}")],
    ]
    .concat()
    .join(", ");
    let edit = match args.last() {
        Some(last) => Edit::insert(last.span().end, format!(", {added}")),
        None if error.span().end > callee.span().end && error.text().ends_with(')') => {
            Edit::insert(error.span().end - 1, added)
        }
        None => Edit::insert(error.span().end, format!("({added})")),
    };
    Some(Rewrite::extend(error, [edit]))
}
