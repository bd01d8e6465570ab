use jslint_lint::label::fingerprint;
use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

const DOCS: &str = r#"
An `else if` that can never run, because earlier conditions of its chain cover its own.

## Example

Reported:

```js
export const sign = (a) => { if (a > 0) return 1; else if (a > 0) return -1; };
```

Accepted:

```js
export const sign = (a) => { if (a > 0) return 1; else if (a < 0) return -1; };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDupeElseIf {}

impl Rule for NoDupeElseIf {
    const META: Meta = Meta::untyped("no-dupe-else-if", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::If];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let next = |link: &Node<'p>| link.branches()?.2.filter(|otherwise| otherwise.is(Tag::If));
        if next(&node).is_none() || (node.parent().is(Tag::If) && next(&node.parent()) == Some(node)) {
            return;
        }
        let mut earlier = Covered::default();
        for test in std::iter::successors(Some(node), next).filter_map(Node::test).map(Node::bare) {
            let conjuncts = test.operands_of(BinaryOp::And);
            if conjuncts.into_iter().chain([test]).any(|part| alternatives(part).all(|it| earlier.covers(&it))) {
                cx.report(
                    test,
                    "This branch never runs: an earlier condition of the chain holds whenever this one does.",
                );
            }
            alternatives(test).for_each(|it| earlier.add(it));
        }
    }
}

/// Conditions that all hold.
type Conjunction = Vec<u64>;

fn alternatives(test: Node) -> impl Iterator<Item = Conjunction> {
    test.operands_of(BinaryOp::Or)
        .into_iter()
        .map(|it| it.operands_of(BinaryOp::And).into_iter().map(identity).collect())
}

/// The same for `a || b` and `b || a`.
fn identity(test: Node) -> u64 {
    match test.plain() {
        View::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
            identity(left).wrapping_add(identity(right)).rotate_left(1 + op as u32)
        }
        _ => fingerprint(test),
    }
}

/// Each conjunction under its last condition.
#[derive(Default)]
struct Covered(FxHashMap<u64, Vec<Conjunction>>);

impl Covered {
    fn add(&mut self, all: Conjunction) {
        self.0.entry(all.last().copied().unwrap_or_default()).or_default().push(all);
    }

    fn covers(&self, all: &Conjunction) -> bool {
        all.iter()
            .filter_map(|part| self.0.get(part))
            .flatten()
            .any(|earlier| earlier.iter().all(|part| all.contains(part)))
    }
}
