use crate::param_members::MemberChecks;
use jslint_blocks::params::VagueTypes;
use jslint_blocks::prelude::{Block, documented, is_in_ignored_block};
use jslint_lint::near_miss;
use jslint_lint::prelude::*;
use jslint_lint::tags::{
    described_function, docs, is_checked, is_meant_as_tag, param_of, precedes_required, remove_tag, scan_tags,
};

const DOCS: &str = r#"
A `@param` that names no parameter, names one twice, stands out of order, or describes a member of nothing.

A parameter whose tag has another name is left untyped. The fix is safe where only one name fits, and giving the
parameter its type cannot bring a new compiler error. Otherwise it is unsafe, or a suggestion if the tag does not suit
that kind of parameter.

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

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckParamNames {
    /// Leave TypeScript files alone, where the tags give no types.
    ignore_type_script: bool,
    /// Accept tags after those for all the parameters.
    allow_extra_trailing_param_docs: bool,
    /// Whether a fix removes the second of two tags for one name.
    enable_fixer: bool,
    /// Hold the tags for the parts of a destructured parameter against its pattern. The options below turn this on too.
    check_destructured: Option<bool>,
    /// The `...rest` of a pattern needs a tag, and excuses no other.
    check_rest_property: bool,
    /// The types that do not stand for their parts, as a regular expression.
    check_types_pattern: Option<VagueTypes>,
    /// The keys of an object that is a part's default are parts too.
    use_default_object_properties: bool,
    /// Accept a tag for a member of a part that is not taken apart further.
    disable_extra_property_reporting: bool,
    /// Accept a part with no tag.
    disable_missing_param_checks: bool,
}

impl Rule for CheckParamNames {
    const META: Meta = Meta::typed("jsdoc/check-param-names", DOCS)
        .trusts_comments()
        .fix(Safety::Safe)
        .counterparts(&["jsdoc/check-param-names"]);
    const NODES: &[Tag] = &[Tag::File, Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.form().is_none() {
            self.check_patterns(cx);
            for (doc, tags) in docs(node).filter(|(doc, _)| !is_in_ignored_block(doc.span, cx)) {
                let Some(function) = described_function(node.source().node(doc.host)) else { continue };
                // The tags after a `@callback` or an `@overload` are that one's.
                let is_own = |tag: &&DocTag| tag.subject == function.id || param_of(node, tag).is_some();
                let own = tags
                    .iter()
                    .filter(|tag| tag.kind == TagKind::Param && !cx.text(tag.name).contains('.'))
                    .filter(is_own);
                self.check_tags(function, &own.map(|tag| (tag, param_of(node, tag))).collect::<Vec<_>>(), tags, cx);
                check_members(tags, cx);
            }
        } else if !node.is_js() && !self.ignore_type_script && node.body().is_some() {
            let tags = comment_before(node)
                .filter(|&comment| !is_in_ignored_block(comment, cx))
                .map(|comment| scan_tags(cx.source, comment))
                .unwrap_or_default();
            let own = tags.iter().filter(|tag| tag.kind == TagKind::Param && !cx.text(tag.name).contains('.'));
            let named = |tag: &DocTag| {
                node.params().iter().find(|param| param.name().is_some_and(|name| name.as_str() == cx.text(tag.name)))
            };
            // A pattern's tags may have any names.
            if node.params().iter().all(|param| param.name().is_some()) {
                self.check_tags(node, &own.map(|tag| (tag, named(tag))).collect::<Vec<_>>(), &tags, cx);
            }
        }
    }
}

/// The JSDoc of a declared function or a method in TypeScript, if it has a `@param`.
fn comment_before(function: Node) -> Option<Span> {
    let host = if function.parent().is(Tag::Variable) { function.parent().parent() } else { function };
    let comment = *function.source().comments_in(Span::new(0, host.span().start)).last()?;
    let between = Span::new(comment.end, host.span().start).text(function.source().text());
    let text = comment.text(function.source().text());
    (between.split_whitespace().all(|word| matches!(word, "export" | "default"))
        && text.starts_with("/**")
        && text.contains("@param"))
    .then_some(comment)
}

/// A tag, with the parameter that it is for.
type Described<'t, 'p> = (&'t DocTag, Option<Node<'p>>);

impl CheckParamNames {
    fn check_patterns(&self, cx: &Context) {
        let is_implied = self.check_rest_property
            || self.check_types_pattern.is_some()
            || self.use_default_object_properties
            || self.disable_extra_property_reporting;
        if self.check_destructured.unwrap_or(is_implied) {
            let checks = MemberChecks {
                reports_missing: !self.disable_missing_param_checks,
                reports_extra: !self.disable_extra_property_reporting,
                includes_rest: self.check_rest_property,
                counts_defaults: self.use_default_object_properties,
                vague_types: &self.check_types_pattern.clone().unwrap_or_default(),
            };
            documented(None, cx).iter().for_each(|doc| checks.check(doc, cx));
        }
    }

    fn check_tags<'p>(&self, function: Node<'p>, tags: &[Described<'_, 'p>], all: &[DocTag], cx: &Context<'p>) {
        // `fields."post-code"` names a member too.
        let is_member = |tag: &DocTag| cx.source.text()[tag.name.end as usize..].starts_with(['.', '[']);
        let own: Vec<_> = tags
            .iter()
            .copied()
            .filter(|(tag, _)| {
                !tag.name.is_empty() && tag.error.is_none() && !is_member(tag) && is_meant_as_tag(cx.source, tag)
            })
            .collect();
        let mut last_position = None;
        for (index, &(tag, param)) in own.iter().enumerate() {
            let (name, position) = (cx.text(tag.name), param.and_then(|param| function.params().position(param)));
            if own[..index].iter().any(|(earlier, _)| cx.text(earlier.name) == name) {
                let report = cx.report(tag.name, format!("`{name}` has a `@param` already."));
                match Block::around(tag.span, cx).filter(|_| self.enable_fixer) {
                    Some(block) => report.fix("Remove this one", || block.cut(remove_tag(function, tag), cx)),
                    None => report.suggest("Remove this one", || Rewrite::of_comments([remove_tag(function, tag)])),
                };
            } else if position.is_none() {
                if !self.allow_extra_trailing_param_docs || index < function.params().len() {
                    report_unmatched(function, tag, &own, all, cx);
                }
            } else if position < last_position {
                cx.report(tag.name, format!("`{name}` comes earlier in the function's parameters than here."))
                    .help("List the tags in the same order.");
            }
            last_position = last_position.max(position);
        }
    }
}

fn root_of(name: &str) -> &str {
    name.split(['.', '[']).next().unwrap_or(name)
}

fn check_members(tags: &[DocTag], cx: &Context) {
    let params = || tags.iter().filter(|tag| tag.kind == TagKind::Param);
    for tag in params() {
        let (name, root) = (cx.text(tag.name), root_of(cx.text(tag.name)));
        // One finding is enough for all the members of one missing root.
        let is_first =
            || params().find(|other| root_of(cx.text(other.name)) == root).is_some_and(|first| first.name == tag.name);
        if name != root && is_first() && params().all(|other| cx.text(other.name) != root) {
            cx.report(tag.name, format!("This describes a member of `{root}`, which has no `@param`."))
                .help(format!("Put `@param {{object}} {root}` before it."));
        }
    }
}

fn report_unmatched<'p>(function: Node<'p>, tag: &DocTag, own: &[Described<'_, 'p>], all: &[DocTag], cx: &Context<'p>) {
    let name = cx.text(tag.name);
    // Tags may spell out what the function takes through `arguments`, or has commented out as unused.
    let head = Span::new(function.span().start, function.body().unwrap_or(function).span().start);
    let is_commented_out = cx
        .source
        .comments_in(head)
        .iter()
        .any(|&span| cx.text(span).split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name));
    if function.has(Flags::USES_ARGUMENTS) || is_commented_out || name == "this" {
        return;
    }

    let report = cx.report(tag.name, format!("The function has no parameter `{name}`.")).minor_if(!is_checked(cx));
    let untagged = function
        .params()
        .iter()
        .filter(|&param| param.name().is_some() && own.iter().all(|&(_, tagged)| tagged != Some(param)));
    let is_only_stray = own.iter().filter(|(_, param)| param.is_none()).count() == 1;
    let Some((param, meant)) =
        jslint_lint::only(untagged).filter(|_| is_only_stray).and_then(|param| Some((param, param.name()?)))
    else {
        return;
    };
    let parts = all.iter().filter(|tag| tag.kind == TagKind::Param && root_of(cx.text(tag.name)) == name);
    let edits =
        parts.map(|tag| Edit::replace(Span::new(tag.name.start, tag.name.start + name.len() as u32), meant.as_str()));
    // In `@param Milliseconds to wait`, the name is missing, and the word belongs to the description.
    let description = cx.text(tag.description).trim_start();
    let may_be_prose = near_miss(name, [meant.as_str()]).is_none()
        && !tag.bracketed
        && !description.starts_with('-')
        && name.chars().all(char::is_alphabetic)
        && !name.chars().skip(1).any(char::is_uppercase)
        && (name.starts_with(char::is_uppercase) || description.starts_with(char::is_lowercase));
    if may_be_prose {
        let named = Rewrite::of_comments([Edit::insert(tag.name.start, format!("{meant} "))]);
        report
            .origin(Some(param), "this one has no tag")
            .help(format!("Is the name `{meant}` missing, or misspelt?"))
            .suggest(format!("Put `{meant}` before it"), || named)
            .suggest(format!("Rename it to `{meant}`"), || Rewrite::of_comments(edits));
        return;
    }
    let safety = grade_of_applying(tag, param, cx);
    report
        .origin(Some(param), "this one has no tag")
        .help(format!("Did you mean `{meant}`?"))
        .fix(format!("Rename it to `{meant}`"), || (safety, Rewrite::of_comments(edits)));
}

/// Safe if the compiler can have nothing new to say once the tag applies to the parameter.
fn grade_of_applying<'p>(tag: &DocTag, param: Node<'p>, cx: &Context<'p>) -> Safety {
    if !param.is_js() {
        return Safety::Safe;
    }
    let written = tag.ty.is_some().then(|| param.source().node(tag.ty));
    let is_optional = tag.bracketed || written.is_some_and(|ty| ty.is(Tag::OptionalType));
    let is_any = |ty| cx.written_type(ty).is(TypeFlags::ANY);
    match written {
        _ if is_optional && (precedes_required(param) || param.has(Flags::REST)) => Safety::Suggestion,
        None => Safety::Safe,
        Some(ty) if param.has(Flags::REST) != ty.is(Tag::VariadicType) => Safety::Suggestion,
        Some(ty) if is_any(ty) && !cx.declared_type(param).is(TypeFlags::ANY) => Safety::Suggestion,
        Some(ty) if is_any(ty) || cx.compiler_view().can_take_type(param, ty) => Safety::Safe,
        Some(_) => Safety::Unsafe,
    }
}
