use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;
use std::collections::BTreeMap;
use std::ops::Range;

const DOCS: &str = r#"
More or fewer blank lines around the tags of a doc comment than the project has.

By default there is none before the first tag, between two, or after the last.

## Example

Reported:

```js
/**
 * Trims it.
 *
 * @param text
 */
```

Accepted:

```js
/**
 * Trims it.
 * @param text
 */
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    Always,
    #[default]
    Never,
    Any,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct OfTag {
    lines: Option<When>,
    count: Option<u8>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct TagLines {
    /// Whether blank lines follow each tag.
    when: When,
    /// How many, under `always`.
    count: u8,
    /// Whether `always` holds for the last tag too.
    apply_to_end_tag: bool,
    /// How many stand between the description and the first tag. `null` takes any number.
    start_lines: Option<u8>,
    /// How many follow the description of a comment with no tag.
    start_lines_with_no_tags: Option<u8>,
    /// How many follow the last tag. `null` takes any number.
    end_lines: Option<u8>,
    /// The most that may follow each other in the description.
    max_block_lines: Option<u8>,
    /// `lines` and `count` for single tags.
    tags: BTreeMap<String, OfTag>,
}

impl Default for TagLines {
    fn default() -> Self {
        TagLines {
            when: When::Never,
            count: 1,
            apply_to_end_tag: true,
            start_lines: Some(0),
            start_lines_with_no_tags: None,
            end_lines: Some(0),
            max_block_lines: None,
            tags: BTreeMap::new(),
        }
    }
}

impl Rule for TagLines {
    const META: Meta = Meta::untyped("jsdoc/tag-lines", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn validate(&self) -> Result<(), String> {
        match self.max_block_lines.zip(self.start_lines) {
            Some((most, start)) if most < start => Err("`maxBlockLines` is less than `startLines`".to_owned()),
            _ => Ok(()),
        }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let gaps: Vec<_> = block.tags.iter().map(|tag| (tag, blank_end(&block, tag.lines.clone()))).collect();
            let is_surplus =
                |(tag, gap): &&(&BlockTag, Range<usize>)| self.when_after(tag) == When::Never && !gap.is_empty();
            let surplus = gaps.iter().find(is_surplus);
            if let Some((tag, gap)) = surplus {
                expect(&block, gap.clone(), 0, tag.lines.start + 1, "after this tag", cx);
            }
            let mut is_settled = surplus.is_none();
            let spaced = &gaps[..gaps.len().saturating_sub(usize::from(!self.apply_to_end_tag))];
            let is_short = |(tag, gap): &&(&BlockTag, Range<usize>)| {
                self.when_after(tag) == When::Always && gap.len() < self.count_after(tag)
            };
            if let Some((tag, gap)) = spaced.iter().find(is_short) {
                expect(&block, gap.clone(), self.count_after(tag), gap.end - 1, "after this tag", cx);
                is_settled = false;
            }
            if let (true, Some(wanted), Some((tag, gap))) = (is_settled, self.end_lines, gaps.last())
                && self.tags.get(&tag.word).is_none_or(|own| own.lines.is_none())
            {
                let line = if gap.len() > usize::from(wanted) { gap.start + usize::from(wanted) } else { gap.end - 1 };
                expect(&block, gap.clone(), wanted.into(), line, "after the last tag", cx);
            }
            self.check_description(&block, cx);
        }
    }
}

impl TagLines {
    fn when_after(&self, tag: &BlockTag) -> When {
        self.tags.get(&tag.word).and_then(|own| own.lines).unwrap_or(self.when)
    }

    fn count_after(&self, tag: &BlockTag) -> usize {
        self.tags.get(&tag.word).and_then(|own| own.count).unwrap_or(self.count).into()
    }

    fn check_description(&self, block: &Block, cx: &Context) {
        let end = block.description_lines().len();
        if let Some(most) = self.max_block_lines.map(usize::from) {
            let mut gaps = (1..end).filter(|&at| !block.lines[at].is_blank()).map(|at| blank_end(block, 0..at));
            if let Some(gap) = gaps.find(|gap| gap.len() > most) {
                return expect(block, gap.clone(), most, gap.start - 1, "in the description, at most", cx);
            }
        }
        let wanted = if block.tags.is_empty() { self.start_lines_with_no_tags } else { self.start_lines };
        if let Some(wanted) = wanted.map(usize::from).filter(|_| !block.description.is_empty()) {
            let gap = blank_end(block, 0..end);
            expect(block, gap.clone(), wanted, gap.start - 1 + gap.len().min(wanted), "after the description", cx);
        }
    }
}

/// The blank lines that end a range. Those of the `/**` and the `*/` do not count.
fn blank_end(block: &Block, lines: Range<usize>) -> Range<usize> {
    let end = if lines.end == block.lines.len() && block.last_line().is_blank() { lines.end - 1 } else { lines.end };
    let blanks = (lines.start.max(1)..end).rev().take_while(|&at| block.lines[at].is_blank()).count();
    end - blanks..end
}

/// Reports on the line at `position` unless the gap has the wanted number of lines.
fn expect(block: &Block, gap: Range<usize>, wanted: usize, position: usize, place: &str, cx: &Context) {
    if gap.len() == wanted {
        return;
    }
    let amount = match wanted {
        0 => "no blank line".to_owned(),
        1 => "one blank line".to_owned(),
        _ => format!("{wanted} blank lines"),
    };
    cx.report(block.lines[position].span, format!("There should be {amount} {place}.")).fix(
        format!("Leave {amount}"),
        || {
            let edits = match wanted.checked_sub(gap.len()) {
                Some(missing) => block.insert_lines(gap.end, &vec![String::new(); missing]),
                None => vec![block.remove_lines(gap.start + wanted..gap.end)],
            };
            block.fix(edits, cx)
        },
    );
}
