use jslint_lint::ends_open;
use jslint_lint::prelude::*;
use jslint_lint::syntax::ends_function;

const DOCS: &str = r#"
Using the result of a call that gives nothing.

`return log(text)` reads as if it passed a value on.

## Example

Reported:

```ts
declare function log(text: string): void;
export const greet = () => log('hello');
```

Accepted:

```ts
declare function log(text: string): void;
export const greet = () => { log('hello'); };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoConfusingVoidExpression {
    /// Accept it as the body of an arrow function.
    ignore_arrow_shorthand: bool,
    /// Accept it after `void`.
    ignore_void_operator: bool,
    /// Accept returning it from a function that is declared to return `void`.
    ignore_void_returning_functions: bool,
}

impl Rule for NoConfusingVoidExpression {
    const META: Meta = Meta::typed("no-confusing-void-expression", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/no-confusing-void-expression"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::Await, Tag::Tagged];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((value, user)) = user_of(node) else { return };
        let function = if user.is(Tag::Return) {
            user.enclosing_function()
        } else {
            Some(user).filter(|user| user.form().is_some())
        };
        let is_ignored = (self.ignore_arrow_shorthand && function == Some(user))
            || (self.ignore_void_operator && matches!(user.view(), View::Unary { op: UnaryOp::Void, .. }));
        if is_ignored || !cx.type_of(node).constrained().is(TypeFlags::VOID_LIKE) {
            return;
        }
        if self.ignore_void_returning_functions && function.is_some_and(|function| returns_void(function, cx)) {
            return;
        }
        let message = if function.is_some() {
            "This gives nothing, so returning it misleads."
        } else {
            "This gives nothing, yet its result is used."
        };
        let report = cx.report(node, message);
        let marked = || Rewrite::replace(node, Code::expression("void $0", &[Code::of(node)])?);
        match function {
            Some(function) if self.ignore_void_operator => {
                report.fix("Add `void`", || (grade(function, value, cx), marked()))
            }
            None if self.ignore_void_operator => report.suggest("Add `void`", marked),
            Some(function) if function == user => {
                report.fix("Add braces", || (grade(function, value, cx), in_braces(value)))
            }
            Some(function) => report.fix("Return nothing", || {
                let may_be_needed = ends_function(user) && jslint_lint::syntax::may_need_last_return(function);
                (grade(function, value, cx).only_if(!may_be_needed), before_return(user, value))
            }),
            None => report,
        };
    }
}

/// Unsafe if all that the function is said to return is nothing, and `void` will do for that.
fn grade<'p>(function: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> Safety {
    let result = cx.signature_of(function).return_type();
    let result = if function.has(Flags::ASYNC) { result.awaited() } else { result };
    let is_nothing = cx.type_of(value).constrained().every(|member| member.is(TypeFlags::VOID_LIKE));

    Safety::Unsafe
        .only_if(is_nothing && result.may_be(TypeFlags::VOID) && result.every(|member| member.is(TypeFlags::VOID_LIKE)))
}

/// The value as a statement of its own, with the file's use of semicolons.
fn as_statement(value: Node) -> (Code, &'static str) {
    let nearest = value.ancestors().find(|outer| matches!(outer.tag(), Tag::Statement | Tag::Variables | Tag::Return));
    (Code::of(value.skip_parens()), if nearest.is_some_and(ends_open) { "" } else { ";" })
}

fn in_braces(body: Node) -> Option<Rewrite> {
    let (code, end) = as_statement(body);
    Rewrite::replace(body, Code::statement(&format!("{{ $0{end} }}"), &[code])?)
}

fn before_return(statement: Node, value: Node) -> Option<Rewrite> {
    let (code, end) = as_statement(value);
    if ends_function(statement) {
        return Rewrite::replace(statement, Code::statement(&format!("$0{end}"), &[code])?);
    }
    if statement.parent().items().is_empty() {
        return Rewrite::replace(statement, Code::statement(&format!("{{ $0; return{end} }}"), &[code])?);
    }
    let (file, start) = (statement.source(), statement.span().start);
    let added = format!("{}{}return{end}", file.line_end(start), file.indentation(start));
    let first = Rewrite::replace(statement, Code::statement(&format!("$0{end}"), &[code])?)?;
    Some(first.and(Rewrite::extend(statement.parent(), [Edit::insert(statement.span().end, added)])))
}

/// What takes the value, and the operand by which it does. `None` if the value is dropped.
fn user_of(value: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let user = value.parent();
    match user.view() {
        View::Statement { .. } => None,
        _ if is_before_comma(value) => None,
        View::Binary { op: BinaryOp::Comma, .. } if is_before_comma(user) => None,
        View::Binary { op, right, .. } if op.is_logical() && right == value => user_of(user),
        View::Conditional { test, .. } if test != value => user_of(user),
        View::Paren { .. } => user_of(user),
        View::Cast { .. } if user.has(Flags::FROM_DOC) => user_of(user),
        _ => Some((value, user)),
    }
}

fn is_before_comma(value: Node) -> bool {
    matches!(value.parent().view(), View::Binary { op: BinaryOp::Comma, left, .. } if left == value)
}

fn returns_void<'p>(function: Node<'p>, cx: &Context<'p>) -> bool {
    let has_void = |result: Type<'p>| result.may_be(TypeFlags::VOID | TypeFlags::NOT_KNOWN);
    match function.annotation() {
        Some(written) => has_void(cx.written_type(written)),
        None => cx.expected_type(function).is_some_and(|expected| {
            expected.some(|member| {
                !member.is_known() || member.call_signatures().any(|signature| has_void(signature.return_type()))
            })
        }),
    }
}
