use jslint_lint::ends_open;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
The body of an `if`, an `else` or a loop that lacks braces, or has some that the chosen style leaves out.

## Example

Reported:

```js
export function greet(user) {
  if (user) console.log(user.name);
}
```

Accepted:

```js
export function greet(user) {
  if (user) {
    console.log(user.name);
  }
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Curly {
    /// `all` wants braces always. `multi` wants them only around several statements, `multi-or-nest` also around one
    /// that spans lines. `multi-line` wants them unless the body is on the line of its head, and forbids none.
    style: Style,
    /// With `consistent`, all the branches of an `if` have braces as soon as one needs them.
    branches: Option<Branches>,
}

#[derive(Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    All,
    Multi,
    MultiLine,
    MultiOrNest,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Branches {
    Consistent,
}

impl Rule for Curly {
    const META: Meta = Meta::untyped("curly", Peer::Eslint, DOCS).needs(Needs::TOKENS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::If, Tag::For, Tag::ForIn, Tag::ForOf, Tag::While, Tag::DoWhile];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style").value("branches")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is(Tag::If) && node.parent().branches().is_some_and(|(.., otherwise)| otherwise == Some(node)) {
            return;
        }
        let bodies = node.loop_body().map_or_else(|| branches_of_chain(node), |body| vec![body]);
        let common = self.branches.as_ref().map(|_| bodies.iter().any(|&body| self.wants_braces(body)));
        for body in bodies {
            match (body.is(Tag::Block), common.unwrap_or_else(|| self.wants_braces(body))) {
                (false, true) => {
                    cx.report(body, "This body needs braces.").fix("Add braces", || (Safety::Safe, with_braces(body)))
                }
                (true, false) => cx
                    .report(body, "This body needs no braces.")
                    .fix("Remove the braces", || (Safety::Safe, without_braces(body))),
                _ => continue,
            };
        }
    }
}

impl Curly {
    fn wants_braces(&self, body: Node) -> bool {
        let is_block = body.is(Tag::Block);
        let Some(statement) = (if is_block { only(body.statements()) } else { Some(body) }) else { return true };
        let spans_lines_from =
            |start| body.source().has_line_break_in(Span::new(start, end_without_semicolon(statement)));
        match self.style {
            Style::All => true,
            _ if is_block && needs_its_block(statement) => true,
            Style::Multi => false,
            Style::MultiLine => is_block || spans_lines_from(body.token_before().span.start),
            Style::MultiOrNest => {
                spans_lines_from(statement.span().start) || (is_block && !statement.comments_before().is_empty())
            }
        }
    }
}

fn branches_of_chain(first: Node<'_>) -> Vec<Node<'_>> {
    let (mut bodies, mut next) = (Vec::new(), Some(first));
    while let Some(View::If { then, otherwise, .. }) = next.map(Node::view) {
        bodies.push(then);
        next = otherwise;
    }
    bodies.extend(next);
    bodies
}

fn end_without_semicolon(statement: Node) -> u32 {
    let last = statement.last_token();
    if last.is(";") { statement.source().token_before(last.span.start).span.end } else { last.span.end }
}

/// A declaration may not stand alone, and a bare `if` would take the `else` that follows the block.
fn needs_its_block(statement: Node) -> bool {
    let is_declaration =
        matches!(statement.tag(), Tag::Function | Tag::Class | Tag::TypeAlias | Tag::Interface | Tag::Enum);
    is_declaration
        || statement.has(Flags::LET | Flags::CONST)
        || (ends_in_bare_if(statement) && statement.parent().token_after().is("else"))
}

fn ends_in_bare_if(statement: Node) -> bool {
    match statement.view() {
        View::If { otherwise, .. } => otherwise.is_none_or(ends_in_bare_if),
        View::Labeled { body, .. } | View::With { body, .. } => ends_in_bare_if(body),
        _ => !statement.is(Tag::DoWhile) && statement.loop_body().is_some_and(ends_in_bare_if),
    }
}

fn with_braces(body: Node) -> Option<Rewrite> {
    let (source, head, span) = (body.source(), body.token_before().span, body.span_with_casts());
    let has_own_line = source.has_line_break_in(head.until(span))
        && !source.has_comment_in(head.until(body.token_after()))
        && source.has_line_break_in(span.until(body.token_after()));
    let edits = match has_own_line {
        true => {
            let closing = format!("{}{}}}", source.line_end(span.end), source.indentation(body.parent().span().start));
            [Edit::insert(head.end, " {"), Edit::insert(span.end, closing)]
        }
        false => [Edit::insert(span.start, "{ "), Edit::insert(span.end, " }")],
    };
    Rewrite::into_block(body, edits)
}

fn without_braces(block: Node) -> Option<Rewrite> {
    let (source, statement) = (block.source(), only(block.statements())?);
    let (opening, closing, next) = (block.first_token().span, block.last_token().span, block.token_after());
    // `if (a) { b } c` would become `if (a) b c`.
    let runs_into_next = !next.span.is_empty()
        && (!source.has_line_break_in(statement.span().until(next))
            || next.text.starts_with(['(', '[', '/', '`', '+', '-']));
    if ends_open(statement) && runs_into_next {
        return None;
    }
    let with_space_before = |brace: Span| {
        let start = source.slice(Span::new(0, brace.start)).trim_end().len() as u32;
        if source.comment_before(brace.start).is_some() { brace } else { Span::new(start, brace.end) }
    };
    let edits = [opening, closing].map(|brace| Edit::delete(with_space_before(brace)));
    Rewrite::reshape(block, "$0", &[statement], edits)
}
