use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::{is_among, meaning_of};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `import("…")` inside a type, where an `@import` tag would name the module once.

The fix uses a name that the file has for it already, or adds an `@import`. Where the compiler reads the file's JSDoc it
is a suggestion, since the two differ for a module that assigns `module.exports`.

## Example

Reported:

```js
/** @type {import("./shapes.js").Circle} */
let wheel;
```

Accepted:

```js
/** @import { Circle } from "./shapes.js" */
/** @type {Circle} */
let wheel;
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Output {
    NamedImport,
    #[default]
    NamespacedImport,
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferImportTag {
    /// Whether there is a fix.
    enable_fixer: bool,
    /// Accept it in a `@typedef`, whose name then serves the other tags.
    exempt_typedefs: bool,
    /// What kind of `@import` the fix adds.
    output_type: Output,
}

impl Default for PreferImportTag {
    fn default() -> Self {
        PreferImportTag { enable_fixer: true, exempt_typedefs: true, output_type: Output::default() }
    }
}

/// A name that the file has for a module, or for something in one.
struct Alias {
    module: String,
    path: Vec<String>,
    name: String,
}

impl Rule for PreferImportTag {
    const META: Meta = Meta::untyped("jsdoc/prefer-import-tag", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let all: Vec<_> =
            blocks(cx).filter(|block| matches!(block.settings.mode, Mode::Typescript | Mode::Permissive)).collect();
        let aliases: Vec<_> =
            all.iter().flat_map(|block| block.tags.iter().flat_map(|tag| self.aliases_in(block, tag))).collect();
        for block in &all {
            for (tag, ty) in block.types().filter(|(tag, _)| self.checks(tag)) {
                let mut imports: Vec<_> = ty.parts().into_iter().filter(|part| part.import().is_some()).collect();
                imports.dedup_by_key(|part| part.text());
                for part in imports {
                    let report = cx
                        .report(tag.word_span, format!("`{}` is to come from an `@import` tag.", excerpt(part.text())));
                    if self.enable_fixer {
                        report.fix("Use an `@import`", || {
                            (Safety::Safe.only_if(!cx.compiler_reads_jsdoc()), self.rewrite(part, &aliases, cx))
                        });
                    }
                }
            }
        }
    }
}

impl PreferImportTag {
    fn checks(&self, tag: &BlockTag) -> bool {
        let naming = "alias callback class constant enum event member name namespace param property";
        if tag.word == "typedef" {
            !self.exempt_typedefs
        } else {
            !is_among(meaning_of(&tag.word), naming) || tag.name.is_empty()
        }
    }

    fn aliases_in(&self, block: &Block, tag: &BlockTag) -> Vec<Alias> {
        let of_typedef = || {
            let ty = block.type_of(tag)?;
            let (module, path) = ty.root().import().filter(|(_, path)| ty.root().children().len() == path.len())?;
            let path = path.iter().map(|name| name.text().to_owned()).collect();
            (!ty.root().is_typeof()).then(|| Alias { module: module.to_owned(), path, name: tag.name.clone() })
        };
        match tag.word.as_str() {
            "typedef" if self.exempt_typedefs => of_typedef().into_iter().collect(),
            "import" => {
                let alias = |(module, imported, name): (Name, Name, Name)| {
                    let path = (imported != known::STAR).then(|| imported.to_string()).into_iter().collect();
                    Alias { module: module.to_string(), path, name: name.to_string() }
                };
                block.imports_of(tag).into_iter().map(alias).collect()
            }
            _ => Vec::new(),
        }
    }

    fn rewrite(&self, import: Part, aliases: &[Alias], cx: &Context) -> Option<Rewrite> {
        let (module, path) = import.import()?;
        let text = import.text();
        let start = import.span().start + text.find("import")? as u32;
        let after_module = import.span().start + text.find(')')? as u32 + 1;
        let up_to =
            |names: usize| Span::new(start, names.checked_sub(1).map_or(after_module, |last| path[last].span().end));
        let leads_there = |alias: &&Alias| {
            alias.module == module
                && alias.path.len() <= path.len()
                && alias.path.iter().zip(&path).all(|(own, name)| own == name.text())
        };
        if let Some(alias) = aliases.iter().filter(leads_there).max_by_key(|alias| alias.path.len()) {
            return Some(Rewrite::of_comment_words(Edit::replace(up_to(alias.path.len()), &alias.name)));
        }
        let whole = name_for(module);
        let (clause, name, names) = match path.first().map(|first| first.text()) {
            Some("default") => (whole.clone(), whole, 1),
            Some(first) if self.output_type == Output::NamedImport => (format!("{{ {first} }}"), first.to_owned(), 1),
            _ => (format!("* as {whole}"), whole, 0),
        };
        let is_taken = aliases.iter().any(|alias| alias.name == name)
            || cx.source.names_meaning(SymbolFlags::TYPE | SymbolFlags::ALIAS).any(|own| own.as_str() == name);
        let top = top_of(cx.source);
        let tag = Edit::insert(top, format!("/** @import {clause} from '{module}'; */{}", cx.source.line_end(top)));
        (!is_taken)
            .then(|| Rewrite::of_comment_words(Edit::replace(up_to(names), name)).and(Rewrite::of_comments([tag])))
    }
}

/// `leftPad` for `left-pad`.
fn name_for(module: &str) -> String {
    let stem = [".js", ".ts", ".mjs", ".cjs"].iter().find_map(|ending| module.strip_suffix(ending)).unwrap_or(module);
    let mut words = stem.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    let first = words.next().filter(|word| !word.starts_with(char::is_numeric)).unwrap_or("module").to_owned();
    words.fold(first, |name, word| {
        name + &word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect::<String>()
    })
}

/// Before the first doc comment or statement, and so after a `#!` line and comments such as `// @ts-check`.
fn top_of(source: Source) -> u32 {
    let statement = source.root().statements().next().map(|first| first.statement_span().start);
    let doc = source.comments().iter().find(|&&comment| source.slice(comment).starts_with("/**")).map(|doc| doc.start);
    statement.into_iter().chain(doc).min().unwrap_or(0)
}
