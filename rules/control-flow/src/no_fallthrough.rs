use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `case` that the one before it runs on into, with no comment that says so.

The comment, such as `// falls through`, is the last before the next `case`, or the last in a block that is all of the
case. Under `useTypes`, a call that returns `never` ends a case, and so does an exhaustive `switch` whose cases all
leave.

## Example

Reported:

```js
export function act(key, player) {
  switch (key) {
    case "up":
      player.jump();
    case "down":
      player.duck();
  }
}
```

Accepted:

```js
export function act(key, player) {
  switch (key) {
    case "up":
      player.jump();
      break;
    case "down":
      player.duck();
  }
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoFallthrough {
    /// Accept an empty case even if lines stand between it and the next.
    allow_empty_case: bool,
    /// What the comment has to match, in place of "falls through" and its spellings.
    comment_pattern: Option<Pattern>,
    /// Report such a comment after a case that cannot fall through.
    report_unused_fallthrough_comment: bool,
}

impl Rule for NoFallthrough {
    const META: Meta = Meta::untyped("no-fallthrough", Peer::Eslint, DOCS).may_use_types();
    const NODES: &[Tag] = &[Tag::Switch];

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        let owner = CodePath::owner_of(switch);
        for (case, next) in switch.items().iter().zip(switch.items().iter().skip(1)) {
            let ends_in_jump = case
                .statements()
                .next_back()
                .is_some_and(|last| matches!(last.tag(), Tag::Break | Tag::Continue | Tag::Return | Tag::Throw));
            match self.comment(case, next) {
                Some(comment) if self.report_unused_fallthrough_comment && !cx.path_of(owner).completes(case) => {
                    cx.report(comment, "This comment speaks of falling through, and the case cannot.");
                }
                None if !ends_in_jump && !self.is_only_a_label(case, next) && cx.path_of(owner).completes(case) => {
                    cx.report(next, "The case before this one falls through into it.")
                        .help("End that case with `break`, or say `// falls through`.")
                        .excused_if(|| !cx.path_with_types(owner).completes(case));
                }
                _ => {}
            }
        }
    }
}

impl NoFallthrough {
    fn is_only_a_label(&self, case: Node, next: Node) -> bool {
        case.statements().next().is_none()
            && (self.allow_empty_case || case.source().line_breaks_in(case.span().until(next)) < 2)
    }

    fn comment(&self, case: Node, next: Node) -> Option<Span> {
        let source = case.source();
        let in_block = only(case.statements()).filter(|it| it.is(Tag::Block)).map(|block| block.span().end - 1);
        let candidates = in_block.into_iter().chain([next.span().start]).filter_map(|end| source.comment_before(end));
        candidates.into_iter().find(|&comment| self.says_so(source.comment_text(comment)))
    }

    fn says_so(&self, comment: &str) -> bool {
        // `// eslint-disable-next-line no-fallthrough` has the word too.
        let is_directive = ["eslint", "jslint-"].iter().any(|start| comment.trim_start().starts_with(start));
        let has_usual_words = || {
            let squeezed = comment.to_lowercase().replace(char::is_whitespace, "");
            squeezed.contains("fallthrough") || squeezed.contains("fallsthrough")
        };
        !is_directive && self.comment_pattern.as_ref().map_or_else(has_usual_words, |pattern| pattern.is_match(comment))
    }
}
