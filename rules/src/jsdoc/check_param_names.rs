use jslint_jsdoc::{DocTag, TagKind};
use jslint_lint::tags::{described_function, docs, param_of, remove_tag};
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety};
use jslint_model::{Node, TypeFlags};
use jslint_tree::{Flags, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A `@param` that names no parameter, names one twice, or stands out of order.

A parameter whose tag has another name is left untyped. The fix is safe where only one name fits, and giving the
parameter its type cannot bring a new compiler error. Otherwise it is unsafe.

## Example

Reported:

```js
/** @param {string} qeue */
export function push(queue) {}
```

Accepted:

```js
/** @param {string} queue */
export function push(queue) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckParamNames {}

impl Rule for CheckParamNames {
    const META: Meta = Meta::new("jsdoc/check-param-names", Preset::Recommended, DOCS)
        .fix(Safety::Safe)
        .counterparts(&["jsdoc/check-param-names"]);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for (doc, tags) in docs(file) {
            let Some(function) = described_function(file.at(doc.host)) else { continue };
            let is_own = |tag: &&DocTag| {
                tag.kind == TagKind::Param && (tag.subject == function.id || param_of(file, tag).is_some())
            };
            let own: Vec<_> = tags
                .iter()
                .filter(is_own)
                .filter(|tag| !tag.name.is_empty() && !cx.text(tag.name).contains('.') && tag.error.is_none())
                .collect();
            let mut last_position = None;
            for (index, tag) in own.iter().enumerate() {
                let (name, position) =
                    (cx.text(tag.name), param_of(file, tag).and_then(|node| function.params().position(node)));
                if own[..index].iter().any(|earlier| cx.text(earlier.name) == name) {
                    cx.report(tag.name, format!("`{name}` has a `@param` already.")).fix(
                        Safety::Suggestion,
                        "Remove this one",
                        [remove_tag(file, tag)],
                    );
                } else if position.is_none() {
                    report_unmatched(function, tag, &own, tags, cx);
                } else if position < last_position {
                    cx.report(tag.name, format!("`{name}` comes earlier in the function's parameters than here."))
                        .help("List the tags in the same order.");
                }
                last_position = last_position.max(position);
            }
        }
    }
}

fn report_unmatched<'p>(function: Node<'p>, tag: &DocTag, own: &[&DocTag], all: &[DocTag], cx: &Context<'p>) {
    let name = cx.text(tag.name);
    // Tags may spell out what the function takes through `arguments`, or has commented out as unused.
    let head = Span::new(function.span().start, function.body().unwrap_or(function).span().start);
    let is_commented_out = cx
        .file
        .comments_in(head)
        .iter()
        .any(|&span| cx.text(span).split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name));
    if function.has(Flags::USES_ARGUMENTS) || is_commented_out || name == "this" {
        return;
    }
    let free: Vec<_> = function
        .params()
        .iter()
        .filter(|param| param.name().is_some() && own.iter().all(|tag| tag.subject != param.id))
        .collect();
    let is_only_stray = own.iter().filter(|tag| tag.subject == function.id).count() == 1;
    let meant = if let [only] = free[..] { is_only_stray.then_some(only) } else { None };
    let report = cx.report(tag.name, format!("The function has no parameter `{name}`."));
    let Some((param, meant)) = meant.and_then(|node| Some((node, node.name()?))) else { return };
    let parts =
        all.iter().filter(|tag| tag.kind == TagKind::Param && cx.text(tag.name).split(['.', '[']).next() == Some(name));
    let edits =
        parts.map(|tag| Edit::replace(Span::new(tag.name.start, tag.name.start + name.len() as u32), meant.as_str()));
    let is_safe = tag.ty.is_none()
        || cx.written_type(function.at(tag.ty)).is(TypeFlags::ANY)
        || cx.compiler_view().can_take_type(param, function.at(tag.ty));
    report.origin(Some(param), "this one has no tag").help(format!("Did you mean `{meant}`?")).fix(
        if is_safe { Safety::Safe } else { Safety::Unsafe },
        format!("Rename it to `{meant}`"),
        edits,
    );
}
