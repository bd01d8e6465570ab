use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
An assignment that rests on a value which was read before an `await` or a `yield`, and may be stale by then.

## Example

Reported:

```js
let total = 0; export async function add(next) { total += await next; }
```

Accepted:

```js
let total = 0; export async function add(next) { const more = await next; total += more; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireAtomicUpdates {
    /// Accept an assignment to a property.
    allow_properties: bool,
}

impl Rule for RequireAtomicUpdates {
    const META: Meta = Meta::untyped("require-atomic-updates", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if !function.has(Flags::ASYNC | Flags::GENERATOR) || !function.is_function() {
            return;
        }
        let path = cx.path_of(function);
        let mut after: Vec<Reads> = Vec::with_capacity(path.segments.len());
        for segment in &path.segments {
            // The way back to the start of a loop is not followed.
            let mut reads = Reads::default();
            segment.previous.iter().filter_map(|&before| after.get(before)).for_each(|before| reads.join(before));
            for node in segment.nodes.iter().map(|&id| cx.source.node(id)) {
                match node.plain() {
                    View::Await { .. } | View::Yield { .. } => reads.stale.extend(std::mem::take(&mut reads.fresh)),
                    View::Ident { .. } => reads.note(node),
                    View::Assign { target, value, .. } if !node.has(Flags::TARGET) && !value.is_function() => {
                        self.check_write(node, target, &reads, function, cx)
                    }
                    _ => {}
                }
            }
            after.push(reads);
        }
    }
}

/// The variables that have been read since the last pause, and those that were last read before it.
#[derive(Default)]
struct Reads<'p> {
    fresh: FxHashSet<Variable<'p>>,
    stale: FxHashSet<Variable<'p>>,
}

impl<'p> Reads<'p> {
    fn join(&mut self, other: &Reads<'p>) {
        self.fresh.extend(&other.fresh);
        self.stale.extend(&other.stale);
    }

    fn note(&mut self, name: Node<'p>) {
        let whole = std::iter::successors(Some(name), |&inner| {
            Some(inner.holder()).filter(|outer| outer.accessed_object() == Some(inner))
        })
        .last();
        let is_only_written = whole
            .is_some_and(|it| matches!(it.holder().plain(), View::Assign { op: None, target, .. } if target == it));
        if let Some(variable) =
            name.reference().filter(|it| it.is_read() && !is_only_written).and_then(Reference::variable)
        {
            self.fresh.insert(variable);
            self.stale.remove(&variable);
        }
    }
}

impl RequireAtomicUpdates {
    fn check_write<'p>(
        &self,
        assignment: Node<'p>,
        target: Node<'p>,
        reads: &Reads<'p>,
        function: Node<'p>,
        cx: &Context<'p>,
    ) {
        let root = std::iter::successors(Some(target), |inner| inner.accessed_object()).last();
        let Some(variable) = root.and_then(InScope::variable).filter(|it| reads.stale.contains(it)) else { return };
        let is_param = variable.declaration().is_some_and(|it| it.is(Tag::Param));
        let is_private = variable.scope().var_scope().node() == function
            && variable.references().all(|it| it.scope().var_scope().node() == function);
        let is_reported =
            if target.is_access() { !self.allow_properties && (is_param || !is_private) } else { !is_private };
        if is_reported {
            cx.report(
                assignment,
                format!("`{}` was read before a pause, and may have changed since.", variable.name()),
            );
        }
    }
}
