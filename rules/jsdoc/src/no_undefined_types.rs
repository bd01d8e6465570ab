use jslint_blocks::prelude::{Settings, is_in_ignored_block};
use jslint_lint::platform::is_platform_name;
use jslint_lint::prelude::*;
use jslint_lint::tags::doc_around;
use jslint_lint::tags::is_checked;

const DOCS: &str = r#"
A type name in JSDoc that resolves to nothing.

Web and Node globals are accepted even where their declarations are not installed.

## Example

Reported:

```js
/** @typedef {{ size: number }} Bag */
/** @param {Bagg} bag */
export const sizeOf = (bag) => bag.size;
```

Accepted:

```js
/** @typedef {{ size: number }} Bag */
/** @param {Bag} bag */
export const sizeOf = (bag) => bag.size;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUndefinedTypes {
    /// Report only where the compiler checks the file, through `checkJs` or `@ts-check`. Elsewhere the names are
    /// counted under "What the run could not see".
    checked_files_only: bool,
    /// Report each name once in a file.
    once_per_name: bool,
    /// More names that count as defined. So do those that `settings.jsdoc.preferredTypes` asks for.
    defined_types: Vec<String>,
    /// Report no undefined name.
    disable_reporting: bool,
    /// Report a `@typedef` that its file does not use.
    check_used_typedefs: bool,
    /// A name that JSDoc uses always counts as used, so this can only be `true`.
    mark_variables_as_used: Option<bool>,
}

impl Rule for NoUndefinedTypes {
    const META: Meta = Meta::typed("jsdoc/no-undefined-types", DOCS)
        .fix(Safety::Suggestion)
        .overlaps_compiler()
        .counterparts(&["jsdoc/no-undefined-types"]);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::TypeQuery, Tag::ImportType, Tag::ImportSpecifier, Tag::TypeAlias];

    fn validate(&self) -> Result<(), String> {
        match self.mark_variables_as_used {
            Some(false) => Err("`markVariablesAsUsed` cannot be off: a name that JSDoc uses counts as used".to_owned()),
            _ => Ok(()),
        }
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            _ if !node.has(Flags::FROM_DOC) || is_in_ignored_block(node.span(), cx) => {}
            View::TypeAlias { name, .. } if self.check_used_typedefs && name.uses().next().is_none() => {
                cx.report(name, format!("This file does not use `{}`.", name.text()));
            }
            _ if self.disable_reporting => {}
            View::TypeRef { name, .. } | View::TypeQuery { expression: name, .. } if !cx.is_doc_keyword(node) => {
                let first = std::iter::successors(Some(name), |part| part.object()).last().unwrap_or(node);
                if is_undefined(first, cx) {
                    if !self.is_configured(first.text(), cx)
                        && self.reports(first.name(), cx)
                        && (!self.once_per_name || cx.is_first_time(first))
                    {
                        report_name(first, cx);
                    }
                } else if node.is(Tag::TypeRef) {
                    self.check_members(first, cx);
                }
            }
            View::ImportType { source, path, .. } => {
                let (mut owner, mut shown) = (cx.module(node, source), source.as_str());
                for key in path.iter() {
                    let Some(namespace) = owner else { break };
                    self.check_export(key.span().start, namespace, shown, key.name(), cx);
                    let member = key.name().and_then(|name| namespace.export(name));
                    (owner, shown) = (member.and_then(closed_namespace), key.text());
                }
            }
            View::ImportSpecifier { imported, .. } if imported != known::STAR && imported != known::DEFAULT => {
                if let View::Import { source, .. } = node.parent().view()
                    && let Some(module) = cx.module(node, source)
                {
                    self.check_export(node.span().start, module, source.as_str(), Some(imported), cx);
                }
            }
            _ => {}
        }
    }
}

/// A value may gain members by assignment, and a global namespace from a package that is missing.
fn closed_namespace(symbol: Symbol<'_>) -> Option<Symbol<'_>> {
    symbol.resolve(SymbolFlags::NAMESPACE).filter(|namespace| {
        !namespace.is(SymbolFlags::VARIABLE | SymbolFlags::FUNCTION | SymbolFlags::CLASS)
            && namespace.declarations().iter().all(|declaration| declaration.source().origin() != Origin::Embedded)
    })
}

fn is_undefined<'p>(ident: Node<'p>, cx: &Context<'p>) -> bool {
    let View::Ident { name, .. } = ident.view() else { return false };
    // The compiler does not read the type of a tag that it has no use for.
    let is_read = |doc| {
        cx.source.tags_of(doc).iter().any(|tag: &DocTag| tag.span.contains(ident.span()) && tag.subject.is_some())
    };
    // `React.ReactNode` or `Express.Request`: a package that is not installed may declare the namespace.
    let may_be_missing = || ident.parent().object() == Some(ident) && cx.lacks_packages();
    // A `@typedef` in a class's body belongs to the block outside, and still sees the class's parameters.
    let is_class_param = || {
        let params = cx.index(|param| param.name().filter(|_| param.is(Tag::TypeParam)));
        let mut owners = params.get(&name).into_iter().flatten().map(|&id| ident.source().node(id).parent());
        owners.any(|class| class.is(Tag::Class) && class.span().contains(ident.span()))
    };
    cx.symbol_at(ident).is_none()
        && name != known::UNDEFINED
        && !is_platform_name(name.as_str())
        && name.as_str() != "JSX"
        && doc_around(ident).is_some_and(is_read)
        && !may_be_missing()
        && !is_class_param()
}

fn report_name<'p>(ident: Node<'p>, cx: &Context<'p>) {
    let Some(name) = ident.name() else { return };
    let meanings = (SymbolFlags::TYPE | SymbolFlags::ALIAS) - SymbolFlags::TYPE_PARAM;
    let keywords =
        ["string", "number", "boolean", "object", "undefined", "unknown", "Array", "Promise", "Record", "Function"];
    let local = || cx.source.names_meaning(meanings).map(Name::as_str).chain(keywords).collect::<Vec<_>>();
    let nearest =
        jslint_lint::near_miss(name.as_str(), cx.once(report_name, (cx.source.root(), 0), local).iter().copied());
    let exports_it = |source: &Name| {
        cx.module(ident, *source)
            .and_then(|symbol| symbol.export(name))
            .is_some_and(|symbol| symbol.resolve(SymbolFlags::TYPE).is_some())
    };
    let module = cx.source.imported_modules().find(exports_it).map(|name| cx.source.quoted(name.as_str()));
    let first_item = cx.source.root().items().first().map(|item| item.span().start);
    let top = first_item.into_iter().chain(cx.source.docs().first().map(|doc| doc.span.start)).min().unwrap_or(0);
    let import = module.as_ref().map(|text| {
        Edit::insert(
            cx.source.line_start(top),
            format!("/** @import {{ {name} }} from {text} */{}", cx.source.line_end(top)),
        )
    });
    let help = match (&module, nearest) {
        (Some(module), _) => format!("Import it from {module}."),
        (_, Some(nearest)) => format!("Did you mean `{nearest}`?"),
        _ => "Declare it with `@typedef`, or bring it in with `@import`.".to_owned(),
    };
    cx.report(ident, format!("There is no type named `{name}`."))
        .help(help)
        .suggest("Add an `@import`", || Rewrite::of_comments(import))
        .suggest(format!("Use `{}`", nearest.unwrap_or_default()), || {
            Rewrite::of_comments(nearest.map(|text| Edit::replace(ident.span(), text)))
        });
}

impl NoUndefinedTypes {
    fn is_configured(&self, name: &str, cx: &Context) -> bool {
        let settings = Settings::of(cx);
        let preferred = settings.preferred_types.values().filter_map(|preference| preference.replacement.as_deref());
        let mut names = self.defined_types.iter().map(String::as_str).chain(preferred);
        names.any(|listed| listed.split(['.', '<']).next() == Some(name))
    }

    /// False if the name is only counted.
    fn reports(&self, name: Option<Name>, cx: &Context) -> bool {
        let reports = !self.checked_files_only || is_checked(cx);
        name.filter(|_| !reports).into_iter().for_each(|name| cx.note_undefined_type(name));
        reports
    }

    /// The later parts of `garden.Hedge`.
    fn check_members<'p>(&self, first: Node<'p>, cx: &Context<'p>) {
        let mut owner = first;
        while let Some(member) = Some(owner.parent()).filter(|outer| outer.object() == Some(owner)) {
            let Some(namespace) = cx.symbol_at(owner).and_then(closed_namespace) else { return };
            let start = member.span().end - member.name().map_or(0, |name| name.as_str().len() as u32);
            self.check_export(start, namespace, owner.text(), member.name(), cx);
            owner = member;
        }
    }

    fn check_export<'p>(&self, start: u32, module: Symbol<'p>, shown: &str, name: Option<Name>, cx: &Context<'p>) {
        let Some(name) = name.filter(|&name| name != known::DEFAULT && module.export(name).is_none()) else { return };
        let is_static = module.export(known::EXPORT_EQUALS).is_none()
            && module.declaration().is_some_and(|declaration| !declaration.source().is_commonjs());
        if is_static
            && let Some(names) = module.export_names()
            && self.reports(Some(name), cx)
        {
            let nearest = jslint_lint::near_miss(name.as_str(), names.iter().map(|name| name.as_str()));
            let span = Span::new(start, start + name.as_str().len() as u32);
            cx.report(span, format!("`{shown}` exports no `{name}`."))
                .suggest(format!("Use `{}`", nearest.unwrap_or_default()), || {
                    Rewrite::of_comments(nearest.map(|text| Edit::replace(span, text)))
                });
        }
    }
}
