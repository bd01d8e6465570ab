use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `else` after an `if` that always returns.

## Example

Reported:

```js
export function sign(a) { if (a < 0) { return -1; } else { return 1; } }
```

Accepted:

```js
export function sign(a) { if (a < 0) { return -1; } return 1; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoElseReturn {
    /// Accept an `else if`.
    allow_else_if: bool,
}

impl Default for NoElseReturn {
    fn default() -> Self {
        NoElseReturn { allow_else_if: true }
    }
}

impl Rule for NoElseReturn {
    const META: Meta = Meta::untyped("no-else-return", Peer::Eslint, DOCS).needs(Needs::SCOPES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::If];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.parent().lists_statements() {
            return;
        }
        let mut link = node;
        while let Some((_, then, Some(otherwise))) = link.branches().filter(|(_, then, _)| always_returns(*then)) {
            if self.allow_else_if && otherwise.is(Tag::If) {
                link = otherwise;
                continue;
            }
            cx.report(otherwise, "The branch before this `else` returns, so the `else` is not needed.")
                .fix("Remove the `else`", || (Safety::Safe, without_else(node, link, then, otherwise)));
            break;
        }
    }
}

fn always_returns(branch: Node) -> bool {
    let ends_in_return = |part: Node| part.statements().next_back().unwrap_or(part).is(Tag::Return);
    let returns = |statement: Node| match statement.view() {
        View::If { then, otherwise: Some(otherwise), .. } => ends_in_return(then) && ends_in_return(otherwise),
        _ => statement.is(Tag::Return),
    };
    if branch.is(Tag::Block) { branch.statements().any(returns) } else { returns(branch) }
}

fn without_else<'p>(chain: Node<'p>, link: Node<'p>, then: Node<'p>, otherwise: Node<'p>) -> Option<Rewrite> {
    let (source, span) = (chain.source(), otherwise.span());
    let is_block = otherwise.is(Tag::Block);
    let moved: Vec<_> = if is_block { otherwise.statements().collect() } else { vec![otherwise] };
    let declared = moved.iter().filter(|it| it.is_lexical_declaration()).flat_map(|it| it.bindings());
    if moved.iter().any(|it| it.has(Flags::USING))
        || otherwise.is(Tag::Function)
        || declared.into_iter().any(|name| would_clash(name, chain))
    {
        return None;
    }
    let keyword = source.find_token(then.span().until(otherwise), "else")?;
    let edits = match is_block {
        true => vec![
            Edit::delete(Span::new(keyword.start, span.start + 1)),
            Edit::delete(Span::new(span.end - 1, span.end)),
        ],
        false => vec![Edit::delete(Span::new(keyword.start, span.start))],
    };
    Some(Rewrite::rebuild(chain, link.test().into_iter().chain([then]).chain(moved), edits))
}

/// Whether the scope around the `if` already gives the name a meaning.
fn would_clash(binding: Node, chain: Node) -> bool {
    let (Some(own), scope) = (binding.variable(), chain.scope()) else { return true };
    let is_caught = scope
        .parent()
        .is_some_and(|outer| outer.kind() == ScopeKind::Catch && outer.own_variable(own.name()).is_some());
    let is_from_outside = |used: Reference| {
        used.name() == own.name()
            && scope.encloses(used.scope())
            && used.variable().is_none_or(|it| !scope.encloses(it.scope()))
    };
    let is_hoisted_from_here = |other: Variable| other.bindings().any(|it| scope.node().span().contains(it.span()));
    let outer = scope.look_up(own.name());
    is_caught
        || outer.is_some_and(|outer| {
            outer.scope() == scope || is_hoisted_from_here(outer) || outer.references().any(is_from_outside)
        })
        || chain.source().unresolved().any(is_from_outside)
}
