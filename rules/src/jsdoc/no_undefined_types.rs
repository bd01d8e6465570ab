use javascript_globals::GLOBALS;
use jslint_jsdoc::DocTag;
use jslint_lint::tags::doc_around;
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, source};
use jslint_model::Node;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, Span, Tag, known};
use schemars::JsonSchema;
use serde::Deserialize;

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

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUndefinedTypes {}

/// The starts of the names of web and Node types that have no value of the same name.
const PLATFORM_PREFIXES: [&str; 30] = [
    "NodeJS",
    "Node",
    "Buffer",
    "HTML",
    "SVG",
    "DOM",
    "CSS",
    "GL",
    "WebGL",
    "GPU",
    "RTC",
    "IDB",
    "Canvas",
    "JSX",
    "Body",
    "Blob",
    "Transferable",
    "Scroll",
    "AddEventListener",
    "FrameRequest",
    "Timer",
    "ParentNode",
    "ChildNode",
    "Insert",
    "Json",
    "Crypto",
    "Intl",
    "Structured",
    "Binary",
    "VoidFunction",
];

impl Rule for NoUndefinedTypes {
    const META: Meta = Meta::new("jsdoc/no-undefined-types", Preset::Recommended, DOCS)
        .fix(Safety::Suggestion)
        .overlaps_compiler()
        .counterparts(&["jsdoc/no-undefined-types"]);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::TypeQuery, Tag::ImportType, Tag::ImportSpecifier];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.kind() {
            _ if !node.has(Flags::FROM_DOC) => {}
            Kind::TypeRef { name, .. } | Kind::TypeQuery { expression: name, .. } if !cx.is_doc_keyword(node) => {
                check_name(std::iter::successors(Some(node.at(name)), |node| node.object()).last().unwrap_or(node), cx);
            }
            Kind::ImportType { source, path, .. } => {
                node.list(path).get(0).into_iter().for_each(|key| check_export(key, source, key.name(), cx))
            }
            Kind::ImportSpecifier { imported, .. } if imported != known::STAR && imported != known::DEFAULT => {
                if let Kind::Import { source, .. } = node.parent().kind() {
                    check_export(node, source, Some(imported), cx);
                }
            }
            _ => {}
        }
    }
}

fn is_platform_name(name: &str, cx: &Context) -> bool {
    let environments = ["builtin", "browser", "node", "worker", "serviceworker"];
    let is_global =
        |name: &str| environments.iter().filter_map(|text| GLOBALS.get(text)).any(|globals| globals.contains_key(name));
    // `RequestInit` and `ReadableStreamReadResult` start with the name of a global.
    let word_starts = name.char_indices().filter(|&(at, c)| at > 3 && c.is_uppercase()).map(|(at, _)| &name[..at]);
    let has_web_types = cx.global(Name::new("HTMLElement")).is_some();
    is_global(name)
        || matches!(name, "NodeJS" | "BufferEncoding" | "JSX" | "Thenable" | "NodeRequire" | "NodeModule")
        || (!has_web_types
            && (word_starts.into_iter().any(is_global)
                || PLATFORM_PREFIXES.iter().any(|prefix| name.starts_with(prefix))))
}

fn check_name<'p>(ident: Node<'p>, cx: &Context<'p>) {
    let Kind::Ident { name, .. } = ident.kind() else { return };
    // The compiler does not read the type of a tag that it has no use for.
    let is_read =
        |doc| cx.file.tags_of(doc).iter().any(|tag: &DocTag| tag.span.contains(ident.span()) && tag.subject.is_some());
    if cx.symbol_at(ident).is_some()
        || name == known::UNDEFINED
        || is_platform_name(name.as_str(), cx)
        || !doc_around(ident).is_some_and(is_read)
    {
        return;
    }
    let local = cx
        .file
        .symbols()
        .iter()
        .filter(|symbol| symbol.flags.intersects((SymbolFlags::TYPE | SymbolFlags::ALIAS) - SymbolFlags::TYPE_PARAM))
        .map(|symbol| symbol.name.as_str());
    let keywords =
        ["string", "number", "boolean", "object", "undefined", "unknown", "Array", "Promise", "Record", "Function"];
    let nearest = jslint_lint::near_miss(name.as_str(), local.chain(keywords));
    let exports_it = |source: &&Name| {
        cx.module(ident, **source)
            .and_then(|symbol| symbol.export(name))
            .is_some_and(|symbol| symbol.resolve(SymbolFlags::TYPE).is_some())
    };
    let module = cx.file.imports.iter().find(exports_it).map(|name| source::quoted(cx.file, name.as_str()));
    let top = Node::root(cx.file)
        .items()
        .iter()
        .map(|item| item.span().start)
        .chain(cx.file.docs.first().map(|doc| doc.span.start))
        .min()
        .unwrap_or(0);
    let import = module.as_ref().map(|text| {
        Edit::insert(
            source::line_start(cx.file, top),
            format!("/** @import {{ {name} }} from {text} */{}", source::line_end(cx.file, top)),
        )
    });
    let help = match (&module, nearest) {
        (Some(module), _) => format!("Import it from {module}."),
        (_, Some(nearest)) => format!("Did you mean `{nearest}`?"),
        _ => "Declare it with `@typedef`, or bring it in with `@import`.".to_owned(),
    };
    cx.report(ident.span(), format!("There is no type named `{name}`."))
        .help(help)
        .fix(Safety::Suggestion, "Add an `@import`", import)
        .fix(
            Safety::Suggestion,
            format!("Use `{}`", nearest.unwrap_or_default()),
            nearest.map(|text| Edit::replace(ident.span(), text)),
        );
}

fn check_export<'p>(node: Node<'p>, source: Name, name: Option<Name>, cx: &Context<'p>) {
    let Some((module, name)) = cx.module(node, source).zip(name) else { return };
    let is_static = module.export(known::EXPORT_EQUALS).is_none()
        && module.declaration().is_some_and(|declaration| !declaration.file.is_commonjs);
    if is_static
        && name != known::DEFAULT
        && module.export(name).is_none()
        && let Some(names) = module.export_names()
    {
        let nearest = jslint_lint::near_miss(name.as_str(), names.iter().map(|name| name.as_str()));
        let span = Span::new(node.span().start, node.span().start + name.as_str().len() as u32);
        cx.report(span, format!("`{source}` exports no `{name}`.")).fix(
            Safety::Suggestion,
            format!("Use `{}`", nearest.unwrap_or_default()),
            nearest.map(|text| Edit::replace(span, text)),
        );
    }
}
