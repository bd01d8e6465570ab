use jslint_lint::Marks;
use jslint_lint::paths::SegmentId;
use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

const DOCS: &str = r#"
A value that is assigned to a variable and never read.

## Example

Reported:

```js
export function depth() { let metres = 1; metres = 2; return metres; }
```

Accepted:

```js
export function depth() { let metres = 1; metres += 2; return metres; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessAssignment {}

impl Rule for NoUselessAssignment {
    const META: Meta =
        Meta::untyped("no-useless-assignment", Peer::Eslint, DOCS).needs(Needs::SCOPES).heeds_marks(Marks::All);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let mut by_owner = FxHashMap::<Node, Vec<Variable>>::default();
        for variable in cx.source.variables().filter(|&variable| is_followable(variable, cx)) {
            by_owner.entry(owner_of(variable)).or_default().push(variable);
        }
        for (owner, variables) in by_owner {
            let path = cx.path_of(owner);
            let mut steps = steps_of(&path, &variables);
            for variable in variables {
                for name in dead_writes(&path, &steps.remove(&variable).unwrap_or_default()) {
                    cx.report(name, format!("This value of `{}` is never read.", variable.name()));
                }
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Use<'p> {
    Read,
    Write(Node<'p>),
}

/// What happens to one variable, in order, in each segment that touches it.
type Uses<'p> = BTreeMap<SegmentId, Vec<Use<'p>>>;

fn owner_of(variable: Variable<'_>) -> Node<'_> {
    variable.scope().var_scope().node()
}

/// Whether all its reads are in sight, and one of its values could go unread at all.
fn is_followable(variable: Variable, cx: &Context) -> bool {
    let mut reads = variable.references().filter(|used| used.is_read());
    // Most variables get one value, from their declaration, and a read of them needs no paths to prove it.
    let is_set_once = variable.writes().all(Reference::is_initial) && variable.bindings().len() == 1;
    if variable.writes().next().is_none() || is_set_once || reads.clone().next().is_none() {
        return false;
    }
    let is_exported = variable.declaration().is_some_and(|it| it.has(Flags::EXPORT) || it.parent().has(Flags::EXPORT));
    let is_shared = is_exported || cx.globals().is_exported(variable.name()) || variable.is_used_outside_code();
    let scope = variable.scope().var_scope();
    !is_shared
        && reads.all(|read| {
            read.scope().var_scope() == scope
                && !read.node().is_in_type()
                && !read.node().parent().is(Tag::ExportSpecifier)
        })
}

fn steps_of<'p>(path: &CodePath, variables: &[Variable<'p>]) -> FxHashMap<Variable<'p>, Uses<'p>> {
    // A write happens once its value has been worked out.
    let mut at_node = FxHashMap::<NodeId, Vec<(Variable, Use)>>::default();
    for (&variable, used) in variables.iter().flat_map(|it| it.references().map(move |used| (it, used))) {
        let name = used.node();
        if used.is_read() {
            at_node.entry(name.id).or_default().push((variable, Use::Read));
        }
        if let Some(moment) = used.is_write().then(|| moment_of(name)).flatten() {
            at_node.entry(moment.id).or_default().push((variable, Use::Write(name)));
        }
    }
    let mut steps = FxHashMap::<Variable, Uses>::default();
    for (segment, id) in path.segments.iter().enumerate().flat_map(|(at, it)| it.nodes.iter().map(move |&id| (at, id)))
    {
        for &(variable, step) in at_node.get(&id).into_iter().flatten() {
            steps.entry(variable).or_default().entry(segment).or_default().push(step);
        }
    }

    steps
}

/// The node at whose end a name gets its value. `None` for the variable of a loop, and for a parameter.
fn moment_of(name: Node<'_>) -> Option<Node<'_>> {
    let is_part = |outer: &Node| {
        outer.has(Flags::TARGET)
            || matches!(
                outer.tag(),
                Tag::Paren
                    | Tag::Cast
                    | Tag::NonNull
                    | Tag::Element
                    | Tag::ObjectPattern
                    | Tag::ArrayPattern
                    | Tag::Spread
            )
    };
    let writing = name.ancestors().find(|outer| !is_part(outer))?;
    match writing.view() {
        View::Variable { init: Some(_), .. } => Some(name),
        View::Assign { op: Some(op), .. } if op.is_logical() => None,
        View::Assign { .. } | View::Update { .. } => Some(writing),
        _ => None,
    }
}

fn dead_writes<'p>(path: &CodePath, uses: &Uses<'p>) -> Vec<Node<'p>> {
    // Any step of a `try` may throw, and the path has a way out only for the first. So a write there is not judged.
    let is_in_try = |name: Node| {
        name.ancestors()
            .take_while(|it| !it.is(Tag::Function))
            .any(|it| matches!(it.parent().view(), View::Try { block, .. } if block == it))
    };

    let first_step = |segment: &SegmentId| uses.get(segment)?.first();
    let mut waiting: Vec<_> = uses.keys().copied().filter(|it| matches!(first_step(it), Some(Use::Read))).collect();
    let mut read_after = FxHashSet::default();
    while let Some(segment) = waiting.pop() {
        let before = path.segments[segment].previous.iter().copied();
        waiting.extend(before.filter(|&it| read_after.insert(it) && first_step(&it).is_none()));
    }
    // A `finally` block is in the path twice, and a value is of use if either copy reads it.
    let (mut dead, mut live) = (Vec::new(), FxHashSet::default());
    for (segment, steps) in uses {
        let mut is_read = read_after.contains(segment);
        for step in steps.iter().rev() {
            if let Use::Write(name) = *step {
                if is_read {
                    live.insert(name);
                } else {
                    dead.push(name);
                }
            }
            is_read = matches!(step, Use::Read);
        }
    }
    dead.retain(|name| !live.contains(name) && !is_in_try(*name));
    dead
}
