use crate::guards::events::{Event, Role, Timeline};
use crate::guards::interference::{may_change, may_stop};
use crate::guards::order::{holds, is_exit, own_branches};
use crate::guards::outcome::IfMissing;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A value that one function both reads plainly and tests for `null`, with nothing between that could have changed it.

The test says that the value may be missing, and the read says that it cannot be. Either the read can crash, or the
test is dead. It needs no annotation and no `strictNullChecks`.

It reports a read that is sure to run before the first test, and one that is sure to run after a test has found the
value missing. These are no contradiction:

- a test that is kept in a variable, or a read behind another condition;
- a call that may not return, as `fail()` or `assert(value)`;
- a call that is handed the object, or an `await`, between two uses of a member;
- `if (text)` on what may be a string or a number, which also asks about `''` and `0`.

## Example

Reported:

```js
export function heading(page) {
  const words = page.title.split(' ');
  return page.title?.[0] === '#' ? words.slice(1) : words;
}
```

Accepted:

```js
export function heading(page) {
  const words = page.title?.split(' ') ?? [];
  return page.title?.[0] === '#' ? words.slice(1) : words;
}
```
"#;

/// Places that lie more nodes apart than this are not compared, which keeps a long function linear.
const MAX_DISTANCE: usize = 2_000;
/// How many reads are tried against one test, and tests against one read.
const MAX_TRIES: usize = 8;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoContradictedGuard {}

impl Rule for NoContradictedGuard {
    const META: Meta = Meta::typed("no-contradicted-guard", DOCS).shares_faults();
    const NODES: &[Tag] = &[Tag::Function, Tag::File];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some(body) = function.body().or(function.form().is_none().then_some(function)) else { return };
        let timeline = Timeline::of(body);
        // What is known of a value ends where it is written.
        for life in timeline.histories.iter().flat_map(|history| history.chunk_by(|_, next| next.role != Role::Write)) {
            let found = read_before_test(life, &timeline).or_else(|| read_after_test(life, &timeline, cx));
            if let Some((read, test)) = found.filter(|&(_, test)| is_about_null(test, life, cx)) {
                report(read, test, cx);
            }
        }
    }
}

/// A plain read that is sure to have run before the first test. After a test, a second one is only a repeat.
fn read_before_test<'p>(life: &[Event<'p>], timeline: &Timeline<'p>) -> Option<(Event<'p>, Event<'p>)> {
    let first_test = life.iter().position(|event| !matches!(event.role, Role::Read | Role::Write))?;
    let test = Some(life[first_test]).filter(|test| test.role.is_test_for_null() && !is_made_here(life[0]))?;
    let reads = life[..first_test].iter().filter(|event| event.role == Role::Read);
    let is_contradicted = |read: &&Event<'p>| {
        // In a loop, the test also runs after all that follows it there.
        let last =
            test.node.ancestors().take_while(|&outer| !holds(outer, read.node)).filter(|&outer| outer.is_loop()).last();
        let end = last.unwrap_or(test.node);
        let later = &timeline.nodes[read.position + 1..];
        let between = later.iter().take(MAX_DISTANCE).position(|&node| node == end).map(|count| &later[..count]);
        own_branches(read.node, test.node).next().is_none()
            && between.is_some_and(|nodes| !nodes.iter().any(|&node| may_change(node, test.node)))
    };
    Some((*reads.take(MAX_TRIES).find(is_contradicted)?, test))
}

/// After `box = {}` a test is needless, but no read can crash.
fn is_made_here(event: Event) -> bool {
    let value = event.node.with_parens().parent().initializer().filter(|_| event.role == Role::Write);
    value.is_some_and(|value| {
        matches!(value.skip_wrappers().tag(), Tag::Object | Tag::Array | Tag::New | Tag::Function | Tag::Template)
    })
}

/// A plain read that is sure to run once a test has found the value missing.
fn read_after_test<'p>(
    life: &[Event<'p>],
    timeline: &Timeline<'p>,
    cx: &Context<'p>,
) -> Option<(Event<'p>, Event<'p>)> {
    let first = life.iter().position(|event| !matches!(event.role, Role::Read | Role::Write))?;
    let mut tests = life.iter().enumerate().skip(first).filter(|(_, event)| event.role.is_test_for_null());
    tests.find_map(|(index, &test)| {
        let outcome = IfMissing::of(test.node)?;
        let runs = |node: Node| !outcome.skipped.iter().any(|&branch| holds(branch, node));
        let near = life[index + 1..].iter().take_while(|event| event.position - test.position < MAX_DISTANCE);
        let read = *near.into_iter().find(|event| runs(event.node)).filter(|event| event.role == Role::Read)?;
        let subjects: Vec<_> = std::iter::once(test.node).chain(outcome.holder).collect();
        let interferes = |node: Node<'p>| {
            let is_in_branch = || own_branches(node, read.node).next().is_some();
            is_exit(node) || may_change(node, test.node) || may_stop(node, is_in_branch(), &subjects, cx)
        };
        let is_sure = own_branches(read.node, test.node).all(|branch| outcome.taken.contains(&branch));
        let is_guarded = || life[first..index].iter().rev().take(MAX_TRIES).any(|earlier| stands_guard(*earlier, test));
        let mut between = timeline.nodes[test.position + 1..read.position].iter().copied().filter(|&node| runs(node));
        (is_sure && !is_guarded() && !between.any(interferes)).then_some((read, test))
    })
}

/// Whether an earlier test may already keep a missing value from `test`, which is then only a repeat.
fn stands_guard<'p>(earlier: Event<'p>, test: Event<'p>) -> bool {
    let leaves = |branch: &Node| is_exit(branch.items().last().unwrap_or(*branch));
    match earlier.role {
        Role::Read | Role::Write => false,
        Role::OtherTest => true,
        Role::NullTest | Role::TruthTest => IfMissing::of(earlier.node).is_none_or(|outcome| {
            outcome.skipped.iter().any(|&branch| holds(branch, test.node)) || outcome.taken.iter().any(leaves)
        }),
    }
}

/// False for `if (text)` where the value may be `''`, `0` or `false`, and a read would not crash on it.
fn is_about_null<'p>(test: Event<'p>, life: &[Event<'p>], cx: &Context<'p>) -> bool {
    if test.role == Role::NullTest {
        return true;
    }
    let ty = cx.unnarrowed_type_of(test.node).unwrap_or_else(|| cx.type_of(test.node)).constrained();
    if !ty.may_be(TypeFlags::OPAQUE) {
        return !ty.non_nullish().can_be_falsy();
    }
    let is_of_primitive = |name: Name| {
        let wrappers = ["String", "Number"].into_iter().filter_map(|wrapper| cx.global(Name::new(wrapper)));
        wrappers.into_iter().any(|wrapper| cx.named_type(wrapper).property(name).is_some())
    };
    life.iter().filter(|event| event.role == Role::Read).map(|read| read.node.with_parens().parent()).any(|user| {
        match user.view() {
            View::Member { name, .. } => !is_of_primitive(name),
            kind => !matches!(kind, View::Index { .. } | View::ForOf { .. } | View::Spread { .. }),
        }
    })
}

fn report<'p>(read: Event<'p>, test: Event<'p>, cx: &Context<'p>) {
    let value = excerpt(read.node.text());
    let message = match read.position < test.position {
        true => format!("`{value}` is read here as if it were always there, and is tested for `null` only afterwards."),
        false => format!("`{value}` is read here even if the test before has found it missing."),
    };
    cx.report(read.node.span(), message)
        .blames(read.node.span(), Insight::Cause)
        .origin(Some(test.node), "this says that it may be missing")
        .help("Guard the read too, or remove the test.");
}
