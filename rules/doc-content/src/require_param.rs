use crate::known_types::{has_context, type_of_param};
use jslint_blocks::params::{Parameter, Rest, VagueTypes, parameters, plain_path};
use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::meaning_of;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A parameter, or a part of a destructured one, that the function's doc comment has no `@param` for.

The fix adds the tags. Under `useTypes` it writes the type that a parameter has from its default value or from the
function's place. Where the compiler reads the file's JSDoc, a first `@param` makes the parameters required, so the fix is
a suggestion unless it can change no call.

## Example

Reported:

```js
/** Trims it. */
function trim(text) {}
```

Accepted:

```js
/**
 * Trims it.
 * @param {string} text
 */
function trim(text) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireParam {
    /// The nodes whose comments are checked, as selectors, or `any`. By default they are functions.
    contexts: Option<Contexts>,
    /// The tags that excuse a comment. By default that is `inheritdoc`.
    exempted_by: Option<Vec<String>>,
    /// Check constructors.
    check_constructors: bool,
    /// Check getters.
    check_getters: bool,
    /// Check setters.
    check_setters: bool,
    /// The parts of a destructured parameter need tags.
    check_destructured: bool,
    /// A destructured parameter itself needs one.
    check_destructured_roots: bool,
    /// So does the `...rest` of an object.
    check_rest_property: bool,
    /// The types that do not stand for their parts, as a regular expression.
    check_types_pattern: VagueTypes,
    /// The keys of an object that is a part's default need tags too.
    use_default_object_properties: bool,
    /// Accept a comment with no `@param` at all.
    ignore_when_all_params_missing: bool,
    /// Accept a function whose variable, or whose one parameter, has a type.
    interface_exempts_params_check: bool,
    /// Whether there is a fix.
    enable_fixer: bool,
    /// Whether a `...rest` parameter is checked and fixed.
    enable_rest_element_fixer: bool,
    /// Whether the fix makes up names for destructured parameters.
    enable_root_fixer: bool,
    /// Those names. The last is used again and again, with a number.
    unnamed_root_base: Vec<String>,
    /// The first such number.
    auto_increment_base: i32,
}

impl Default for RequireParam {
    fn default() -> Self {
        RequireParam {
            contexts: None,
            exempted_by: None,
            check_constructors: true,
            check_getters: false,
            check_setters: false,
            check_destructured: true,
            check_destructured_roots: true,
            check_rest_property: false,
            check_types_pattern: VagueTypes::default(),
            use_default_object_properties: false,
            ignore_when_all_params_missing: false,
            interface_exempts_params_check: false,
            enable_fixer: true,
            enable_rest_element_fixer: true,
            enable_root_fixer: true,
            unnamed_root_base: vec!["root".to_owned()],
            auto_increment_base: 0,
        }
    }
}

/// A name that the comment should have.
struct Wanted<'p> {
    name: String,
    /// `None` for a part of a parameter, and for a parameter that has parts.
    param: Option<Node<'p>>,
    is_rest: bool,
    is_made_up: bool,
}

impl Rule for RequireParam {
    const META: Meta = Meta::untyped("jsdoc/require-param", Peer::Plugin, DOCS).may_use_types().fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for doc in documented(self.contexts.as_ref(), cx) {
            let Some(function) = doc.function().filter(|&function| self.is_checked(&doc, function, cx)) else {
                continue;
            };
            let Some(word) = doc.word_for("param", cx) else { continue };
            let tags: Vec<_> = doc.tags_called(word).collect();
            if self.ignore_when_all_params_missing && tags.is_empty() {
                continue;
            }
            let wanted = self.wanted(&parameters(function, self.use_default_object_properties), &tags);
            for missing in wanted.iter().filter(|it| tag_for(&it.name, &tags).is_none()) {
                let report = cx.report(doc.head(), format!("`{}` has no `@{word}`.", missing.name));
                // To the compiler, an `@arg` is a `@param` too.
                if self.enable_fixer && doc.tags.iter().all(|tag| tag.word == word || meaning_of(&tag.word) != "param")
                {
                    report.fix("Add the missing tags", || self.add_tags(&doc, word, function, &wanted, cx));
                }
            }
        }
    }
}

fn tag_for<'t>(name: &str, tags: &[&'t BlockTag]) -> Option<&'t BlockTag> {
    tags.iter().copied().find(|tag| tag.name == name || plain_path(&tag.name) == plain_path(name))
}

impl RequireParam {
    fn is_checked<'p>(&self, doc: &Documented<'p>, function: Node<'p>, cx: &Context<'p>) -> bool {
        let is_typed = |param: Node| param.written_type().is_some();
        let has_interface = || {
            (function.holder().is(Tag::Variable) && function.holder().written_type().is_some())
                || function.params().only().is_some_and(is_typed)
        };
        let has_signature = doc.has("type") || (self.interface_exempts_params_check && has_interface());
        doc.is_checked_member(self.check_constructors, self.check_getters, self.check_setters)
            && !has_signature
            && !doc.is_exempt(self.exempted_by.as_deref(), cx)
    }

    fn made_up_name(&self, position: usize) -> String {
        let last = self.unnamed_root_base.len().saturating_sub(1);
        let base = self.unnamed_root_base.get(position.min(last)).map_or("root", String::as_str);
        if position < last {
            base.to_owned()
        } else {
            format!("{base}{}", i64::from(self.auto_increment_base) + (position - last) as i64)
        }
    }

    fn wanted<'p>(&self, params: &[Parameter<'p>], tags: &[&BlockTag]) -> Vec<Wanted<'p>> {
        let roots: Vec<_> = tags.iter().filter(|tag| !tag.name.contains('.') && tag.name != "this").collect();
        let (mut wanted, mut patterns) = (Vec::new(), 0..);
        for (position, param) in params.iter().enumerate() {
            let Some(members) = &param.members else {
                let is_rest = param.node.has(Flags::REST);
                let name = param.name.filter(|_| !is_rest || self.enable_rest_element_fixer);
                wanted.extend(name.map(|name| Wanted {
                    name: name.to_owned(),
                    param: Some(param.node),
                    is_rest,
                    is_made_up: false,
                }));
                continue;
            };
            let tagged = roots.get(position).filter(|tag| !tag.name.is_empty() && param.name.is_none());
            if tagged.is_some_and(|tag| !self.check_types_pattern.includes(&tag.ty)) {
                continue;
            }
            let made_up = self.made_up_name(patterns.next().unwrap_or_default());
            let has_rest = members.iter().any(|member| member.rest == Some(Rest::OfArray));
            if !self.check_destructured_roots || members.is_empty() || (has_rest && !self.enable_rest_element_fixer) {
                continue;
            }
            let given = param.name.or(tagged.map(|tag| tag.name.as_str()));
            let (root, is_made_up) = (given.unwrap_or(&made_up), given.is_none());
            wanted.push(Wanted { name: root.to_owned(), param: None, is_rest: false, is_made_up });
            let mut typed = Vec::<String>::new();
            for member in members
                .iter()
                .filter(|it| self.check_destructured && (self.check_rest_property || it.rest != Some(Rest::OfObject)))
            {
                let name = format!("{root}.{}", member.path);
                if tag_for(&name, tags).is_some_and(|tag| !self.check_types_pattern.includes(&tag.ty)) {
                    typed.push(format!("{name}."));
                }
                if !typed.iter().any(|outer| name.starts_with(outer)) {
                    wanted.push(Wanted { name, param: None, is_rest: member.rest == Some(Rest::OfArray), is_made_up });
                }
            }
        }
        wanted
    }

    /// Each goes after the tag of the name before it.
    fn add_tags<'p>(
        &self,
        doc: &Documented<'p>,
        word: &str,
        function: Node<'p>,
        wanted: &[Wanted<'p>],
        cx: &Context<'p>,
    ) -> (Safety, Rewrite) {
        let tags: Vec<_> = doc.tags_called(word).collect();
        let mut position = tags.first().copied().or(doc.tags.first()).map_or(usize::MAX, |first| first.lines.start);
        let (mut groups, mut edits) = (Vec::<(usize, Vec<String>)>::new(), Vec::new());
        let mut nameless = tags.iter().filter(|tag| tag.name.is_empty() && tag.rest.is_empty());
        let mut is_typeless_part = false;
        for next in wanted.iter().filter(|it| self.enable_root_fixer || !it.is_made_up) {
            if let Some(tag) = tag_for(&next.name, &tags) {
                let is_inside =
                    |other: &&&BlockTag| plain_path(&other.name).starts_with(&format!("{}.", plain_path(&tag.name)));
                let has_parts = wanted.iter().any(|other| other.name.starts_with(&format!("{}.", next.name)));
                position = doc.line_after(tags.iter().rfind(is_inside).filter(|_| !has_parts).unwrap_or(&tag));
                continue;
            }
            is_typeless_part |= next.param.is_none();
            if let Some(tag) = nameless.next() {
                edits.push(Edit::insert(tag.rest.end, format!(" {}", next.name)));
                position = doc.line_after(tag);
                continue;
            }
            match groups.last_mut().filter(|(at, _)| *at == position) {
                Some((_, lines)) => lines.push(tag_text(word, next, cx)),
                None => groups.push((position, vec![tag_text(word, next, cx)])),
            }
        }
        edits.extend(groups.iter().flat_map(|(position, lines)| doc.insert_lines(*position, lines)));
        let is_optional = |param: Node| param.initializer().is_some() || param.has(Flags::REST);
        let keeps_calls = !tags.is_empty() || function.params().iter().all(is_optional) || has_context(function, cx);
        // The compiler goes by position too, and a new tag would move one whose name is no parameter's.
        let has_stray = tags.iter().any(|tag| {
            !tag.name.is_empty()
                && !tag.name.contains('.')
                && wanted.iter().all(|it| tag_for(&it.name, &[tag]).is_none())
        });
        let is_safe =
            !cx.compiler_reads_jsdoc() || (keeps_calls && !has_stray && !is_typeless_part && !doc.declares_signature());
        (Safety::Safe.only_if(is_safe), Rewrite::of_comments(edits).inside_token())
    }
}

fn tag_text<'p>(word: &str, wanted: &Wanted<'p>, cx: &Context<'p>) -> String {
    let name = &wanted.name;
    match wanted.param.and_then(|param| Some((param, type_of_param(param, cx)?))) {
        Some((param, ty)) if param.initializer().is_some() && !jslint_lint::tags::precedes_required(param) => {
            format!("@{word} {{{ty}}} [{name}]")
        }
        Some((_, ty)) => format!("@{word} {{{ty}}} {name}"),
        // `any` would hide the types that the function's place gives.
        None if wanted.is_rest && !cx.compiler_reads_jsdoc() => format!("@{word} {{...any}} {name}"),
        None => format!("@{word} {name}"),
    }
}
