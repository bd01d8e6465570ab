use ignore::gitignore::{Gitignore, GitignoreBuilder};
use jslint_lint::js_regex::Regex;
use jslint_lint::prelude::*;
use std::sync::OnceLock;

const DOCS: &str = r#"
An import of a module, or of a name in one, that the config forbids.

## Example

With:

```yaml
paths: [lodash]
```

Reported:

```js
import { map } from "lodash"; export { map };
```

Accepted:

```js
import map from "lodash/map"; export { map };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRestrictedImports {
    /// Each is a module, or `{ name }` with `importNames`, `allowImportNames`, `allowTypeImports` or a `message`.
    paths: Vec<Restriction>,
    /// Each is a pattern as in .gitignore, or `{ group }` or `{ regex }`. Those also take `importNamePattern`, `allowImportNamePattern` and `caseSensitive`.
    patterns: Vec<Restriction>,
    /// Built from the options when they are first needed.
    #[serde(skip)]
    matchers: OnceLock<Vec<(Matcher, Details)>>,
}

impl Rule for NoRestrictedImports {
    const META: Meta = Meta::untyped("no-restricted-imports", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Import, Tag::Export, Tag::ExportAll, Tag::ImportEquals];

    fn read(array: OptionArray) -> OptionArray {
        array.list_or_object("paths", &["patterns"])
    }

    fn validate(&self) -> Result<(), String> {
        self.compile().map(drop)
    }

    fn check<'p>(&self, statement: Node<'p>, cx: &Context<'p>) {
        let (View::Import { source, .. }
        | View::Export { source, .. }
        | View::ExportAll { source, .. }
        | View::ImportEquals { source, .. }) = statement.view()
        else {
            return;
        };
        if !source.is_some() {
            return;
        }
        let (module, is_type) = (source.as_str().trim(), |it: Node| it.has(Flags::TYPE_ONLY));
        let is_all_types =
            is_type(statement) || (!statement.items().is_empty() && statement.items().iter().all(is_type));
        for (_, details) in self
            .matchers
            .get_or_init(|| self.compile().unwrap_or_default())
            .iter()
            .filter(|it| it.0.matches(module) && !(it.1.allow_type_imports && is_all_types))
        {
            let report = |place: Span, what: String| {
                drop(cx.report(place, jslint_lint::forbidden(&what, details.message.as_deref())))
            };
            if !details.is_about_names() {
                report(statement.statement_span(), format!("`{module}`"));
                continue;
            }
            for (place, name) in names_in(statement, details.allow_type_imports)
                .into_iter()
                .filter(|it| it.1 == "*" || details.forbids(it.1))
            {
                report(
                    place,
                    if name == "*" {
                        format!("some of the names in `{module}`")
                    } else {
                        format!("`{name}` from `{module}`")
                    },
                );
            }
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Restriction {
    Text(String),
    Detailed(Box<Details>),
}
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Details {
    name: Option<String>,
    group: Vec<String>,
    regex: Option<String>,
    case_sensitive: bool,
    import_names: Option<Vec<String>>,
    import_name_pattern: Option<Pattern>,
    allow_import_names: Option<Vec<String>>,
    allow_import_name_pattern: Option<Pattern>,
    allow_type_imports: bool,
    message: Option<String>,
}
impl Details {
    fn is_about_names(&self) -> bool {
        self.import_names.is_some()
            || self.import_name_pattern.is_some()
            || self.allow_import_names.is_some()
            || self.allow_import_name_pattern.is_some()
    }

    fn forbids(&self, name: &str) -> bool {
        let lists = |names: &Option<Vec<String>>| names.as_ref().map(|names| names.iter().any(|it| it == name));
        let matches = |pattern: &Option<Pattern>| pattern.as_ref().map(|it| it.is_match(name));
        [lists(&self.import_names), matches(&self.import_name_pattern)].contains(&Some(true))
            || [lists(&self.allow_import_names), matches(&self.allow_import_name_pattern)].contains(&Some(false))
    }
}

enum Matcher {
    Exact(String),
    Group(Gitignore),
    Regex(Regex),
}

impl Matcher {
    fn of(details: &Details) -> Result<Matcher, String> {
        if let Some(name) = &details.name {
            return Ok(Matcher::Exact(name.clone()));
        }
        if let Some(regex) = &details.regex {
            return Regex::with_flags(regex, if details.case_sensitive { "" } else { "i" }).map(Matcher::Regex);
        }
        let mut builder = GitignoreBuilder::new(".");
        builder.case_insensitive(!details.case_sensitive).map_err(|error| error.to_string())?;
        details
            .group
            .iter()
            .try_for_each(|line| builder.add_line(None, line).map(drop))
            .and_then(|()| builder.build())
            .map(Matcher::Group)
            .map_err(|error| error.to_string())
    }

    fn matches(&self, module: &str) -> bool {
        match self {
            Matcher::Exact(name) => name == module,
            Matcher::Regex(regex) => regex.is_match(module),
            // As in git, nothing lets a file back in whose folder is left out.
            Matcher::Group(group) => {
                module.match_indices('/').any(|(end, _)| group.matched(&module[..end], true).is_ignore())
                    || group.matched(module, false).is_ignore()
            }
        }
    }
}

impl NoRestrictedImports {
    fn compile(&self) -> Result<Vec<(Matcher, Details)>, String> {
        let (mut all, mut group) = (Vec::new(), Vec::new());
        for (restriction, is_path) in
            self.paths.iter().map(|it| (it, true)).chain(self.patterns.iter().map(|it| (it, false)))
        {
            match restriction {
                Restriction::Detailed(details) => all.push((**details).clone()),
                Restriction::Text(name) if is_path => {
                    all.push(Details { name: Some(name.clone()), ..Details::default() })
                }
                Restriction::Text(pattern) => group.push(pattern.clone()),
            }
        }
        all.extend((!group.is_empty()).then(|| Details { group, ..Details::default() }));
        all.into_iter().map(|details| Ok((Matcher::of(&details)?, details))).collect()
    }
}

/// Each with its place. `*` stands for all.
fn names_in(statement: Node, skips_types: bool) -> Vec<(Span, &'static str)> {
    if statement.is(Tag::ExportAll) || statement.items().first().is_some_and(|it| it.span() == statement.span()) {
        return statement.source().find_token(statement, "*").map(|star| (star, "*")).into_iter().collect();
    }
    let named = |specifier: Node| match specifier.view() {
        View::ImportSpecifier { imported, .. } => Some((specifier.span(), imported.as_str())),
        View::ExportSpecifier { local, .. } => Some((specifier.span(), local.name()?.as_str())),
        _ => None,
    };
    statement.items().iter().filter(|it| !(skips_types && it.has(Flags::TYPE_ONLY))).filter_map(named).collect()
}
