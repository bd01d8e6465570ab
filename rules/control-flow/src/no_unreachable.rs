use jslint_lint::prelude::*;

const DOCS: &str = r#"
Code that no path leads to, as after a `return`.

Also the fields of a class whose constructor never calls `super`, since they are never set up.

## Example

Reported:

```js
export function close(file) {
  return file.flush();
  file.release();
}
```

Accepted:

```js
export function close(file) {
  file.flush();
  return file.release();
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnreachable {}

impl Rule for NoUnreachable {
    const META: Meta = Meta::untyped("no-unreachable", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File, Tag::Block, Tag::Case, Tag::Try, Tag::Class];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let parts: Vec<_> = match node.plain() {
            View::Class { .. } => return check_fields(node, cx),
            View::Try { handler, finalizer, .. } => {
                handler.and_then(|it| it.children().pop()).into_iter().chain(finalizer).collect()
            }
            _ if node.statements().rev().skip(1).all(always_goes_on) => return,
            _ => node.statements().collect(),
        };
        let path = cx.path_of(CodePath::owner_of(node));
        // Otherwise something around it is reported.
        if node.is(Tag::File) || path.reaches(node) {
            report_runs(&parts, |part| !path.reaches(part) && does_something(part), cx);
        }
    }
}

/// Spares most functions the building of their paths.
fn always_goes_on(statement: Node) -> bool {
    match statement.plain() {
        View::If { then, otherwise, .. } => otherwise.is_none() || always_goes_on(then),
        View::Block { body } => body.iter().all(always_goes_on),
        View::For { test, .. } => test.is_some_and(|test| !test.is_literal()),
        View::While { test, .. } => !test.is_literal(),
        View::Switch { cases, .. } => cases.iter().all(|case| case.test().is_some()),
        View::Try { block, finalizer, .. } => always_goes_on(block) && finalizer.is_none_or(always_goes_on),
        View::Return { .. } | View::Throw { .. } | View::Break { .. } | View::Continue { .. } => false,
        View::Labeled { .. } | View::With { .. } | View::DoWhile { .. } => false,
        _ => true,
    }
}

/// What is hoisted, or only a type, is there whether or not its line runs.
fn does_something(statement: Node) -> bool {
    match statement.view() {
        _ if statement.has(Flags::EXPORT) => true,
        View::Variables { declarations } => {
            statement.has(Flags::LET | Flags::CONST)
                || declarations.iter().any(|variable| variable.initializer().is_some())
        }
        View::Function { .. } | View::Empty | View::Interface { .. } | View::TypeAlias { .. } => false,
        View::Enum { .. } | View::Namespace { .. } => false,
        _ => true,
    }
}

fn check_fields<'p>(class: Node<'p>, cx: &Context<'p>) {
    let Some(constructor) =
        class.members().find(|member| member.form() == Some(Form::Constructor) && member.body().is_some())
    else {
        return;
    };
    let mut is_super_call = |part: Node| {
        part.callee().is_some_and(|callee| callee.is(Tag::Super)) && part.this_container() == Some(constructor)
    };
    if class.base().is_some() && !constructor.any_within(&mut is_super_call) {
        let members: Vec<_> = class.members().collect();
        report_runs(&members, |member| member.is(Tag::Property) && !member.has(Flags::STATIC), cx);
    }
}

/// Neighbours make one finding.
fn report_runs<'p>(parts: &[Node<'p>], is_dead: impl Fn(Node<'p>) -> bool, cx: &Context<'p>) {
    let is_one_run = |&before: &Node<'p>, &after: &Node<'p>| {
        is_dead(before)
            && is_dead(after)
            && cx.source.token_before(after.statement_span().start).span.end == before.span().end
    };
    for run in parts.chunk_by(is_one_run).filter(|run| is_dead(run[0])) {
        cx.report(run[0].statement_span().through(run[run.len() - 1]), "This code can never run.");
    }
}
