use jslint_lint::js_regex::Regex;
use jslint_lint::literal::joined;
use jslint_lint::prelude::*;
use jslint_lint::regex::{Part, Term, WrittenRegex, regexp_arguments};
use std::sync::LazyLock;

const DOCS: &str = r#"
A character class with something that looks like one character and is several, such as a flag or an accented letter.

A class matches each of the parts by itself, and never the whole.

## Example

Reported:

```js
export const isThumb = (text) => /^[👍👎]$/.test(text);
```

Accepted:

```js
export const isThumb = (text) => /^[👍👎]$/u.test(text);
```
"#;

const JOINER: u32 = 0x200d;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMisleadingCharacterClass {
    /// Accept parts that are written as escapes, which a reader can tell apart.
    allow_escape: bool,
}

/// One character of a class.
#[derive(Clone, Copy)]
struct Member {
    value: u32,
    /// Where it is written.
    place: Span,
    /// `\u{…}`, which never pairs with a neighbour.
    is_braced: bool,
    is_excused: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    Halves,
    HalvesWithoutFlag,
    Mark,
    SkinTone,
    Flag,
    Joined,
}

impl Rule for NoMisleadingCharacterClass {
    const META: Meta = Meta::untyped("no-misleading-character-class", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = WrittenRegex::NODES;
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let may_mislead = |regex: &WrittenRegex| !regex.pattern.is_ascii() || regex.pattern.contains("\\u");
        let Some(regex) = WrittenRegex::of(node).filter(|regex| regex.flags.is_some() && may_mislead(regex)) else {
            return;
        };
        let Some(tree) = regex.tree().filter(|_| node.is(Tag::Regex) || cx.globals().has(Name::new("RegExp"))) else {
            return;
        };
        for class in tree.all().filter(|term| matches!(term.part, Part::Class { combines: false, .. })) {
            for (fault, place) in self.runs_in(class, &regex).iter().flat_map(|run| faults_in(run)) {
                cx.report(place, fault.message()).suggest("Add the flag `u`", || {
                    with_unicode_flag(node, &regex).filter(|_| fault == Fault::HalvesWithoutFlag)
                });
            }
        }
    }
}

impl NoMisleadingCharacterClass {
    /// The characters that stand side by side.
    fn runs_in(&self, class: &Term, regex: &WrittenRegex) -> Vec<Vec<Member>> {
        let (mut runs, mut run) = (Vec::new(), Vec::new());
        for item in &class.children {
            let ends = if item.part == Part::Range { &item.children[..] } else { std::slice::from_ref(item) };
            run.extend(ends.first().and_then(|first| self.member(first, regex)));
            if !matches!(item.part, Part::Character(_)) {
                runs.push(std::mem::take(&mut run));
                run.extend(ends.get(1).and_then(|last| self.member(last, regex)));
            }
        }
        runs.push(run);
        runs
    }

    fn member(&self, term: &Term, regex: &WrittenRegex) -> Option<Member> {
        let Part::Character(value) = term.part else { return None };
        let (place, text) = (regex.place_of(term.span), regex.text_of(term.span));
        let written = if place == regex.node.span() { text } else { regex.node.source().slice(place) };
        // A backslash before the character itself hides nothing.
        let is_escape = written.starts_with('\\') && written.is_ascii();
        Some(Member { value, place, is_braced: text.starts_with("\\u{"), is_excused: self.allow_escape && is_escape })
    }
}

fn faults_in(run: &[Member]) -> Vec<(Fault, Span)> {
    let of_pair = |pair: &[Member]| Some((fault_of_pair(pair[0], pair[1])?, pair[0].place.through(pair[1].place)));
    let mut faults: Vec<_> = run.windows(2).filter_map(of_pair).collect();
    let mut end_of_joined = None;
    for (position, three) in run.windows(3).enumerate() {
        if !three.iter().map(|member| member.value == JOINER).eq([false, true, false])
            || three.iter().any(|it| it.is_excused)
        {
            continue;
        }
        // A family is several joins in a row, and one finding.
        match faults.last_mut().filter(|_| end_of_joined == Some(position)) {
            Some((_, place)) => *place = place.through(three[2].place),
            None => faults.push((Fault::Joined, three[0].place.through(three[2].place))),
        }
        end_of_joined = Some(position + 2);
    }
    faults
}

fn fault_of_pair(first: Member, second: Member) -> Option<Fault> {
    let is_skin_tone = |member: Member| (0x1f3fb..=0x1f3ff).contains(&member.value);
    let is_region = |member: Member| (0x1f1e6..=0x1f1ff).contains(&member.value);
    match () {
        _ if second.is_excused => None,
        _ if is_mark(second.value) && !is_mark(first.value) => Some(Fault::Mark),
        _ if first.is_excused => None,
        _ if joined(first.value, second.value).is_some() => {
            Some(if first.is_braced || second.is_braced { Fault::Halves } else { Fault::HalvesWithoutFlag })
        }
        _ if is_skin_tone(second) && !is_skin_tone(first) => Some(Fault::SkinTone),
        _ => (is_region(first) && is_region(second)).then_some(Fault::Flag),
    }
}

fn is_mark(value: u32) -> bool {
    static MARK: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"\p{M}").ok());
    let character = char::from_u32(value).filter(|character| !character.is_ascii());
    character.is_some_and(|character| MARK.as_ref().is_some_and(|mark| mark.is_match(&character.to_string())))
}

impl Fault {
    fn message(self) -> &'static str {
        match self {
            Fault::Halves => "The class matches each half of this character by itself.",
            Fault::HalvesWithoutFlag => {
                "Without the flag `u`, the class matches each half of this character by itself."
            }
            Fault::Mark => "The class matches this character and its combining mark apart.",
            Fault::SkinTone => "The class matches this emoji and its skin tone apart.",
            Fault::Flag => "The class matches the two letters of this flag apart.",
            Fault::Joined => "The class matches each of these joined characters by itself.",
        }
    }
}

fn with_unicode_flag(node: Node, regex: &WrittenRegex) -> Option<Rewrite> {
    Term::parse(&regex.pattern, "u").ok()?;
    match regexp_arguments(node) {
        None => Some(Rewrite::reword(node, [Edit::insert(node.span().end, "u")])),
        Some((_, Some(flags))) => {
            flags.is(Tag::String).then(|| Rewrite::reword(flags, [Edit::insert(flags.span().end - 1, "u")]))
        }
        Some((pattern, None)) => {
            let flags = format!(", {}", node.source().quoted("u"));
            Some(Rewrite::extend(node, [Edit::insert(pattern.wrapped().span().end, flags)]))
        }
    }
}
