//! Doc comments: their prose is kept, and the types, which the declaration now has, are taken out.

use crate::writer::Writer;
use jslint_jsdoc::{DocTag, TagKind};
use jslint_lint::tags::doc_around;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_summary::Doc;
use jslint_tree::{Kind, Span};

/// These speak of the file, and not of the declaration that happens to come first.
const FILE_TAGS: [&str; 3] = ["@module", "@file", "@fileoverview"];

/// The lines of a part of a comment, without the stars that start them.
fn prose(file: &File, span: Span) -> String {
    let unstarred = |(position, line): (usize, &str)| {
        let line = line
            .trim_start()
            .strip_prefix('*')
            .filter(|_| position > 0)
            .map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest));
        line.trim_end().replace(|c: char| c.is_control() && c != '\t', "")
    };
    let text = span
        .text(&file.text)
        .split(['\n', '\r'])
        .filter(|line| !line.is_empty())
        .enumerate()
        .map(unstarred)
        .collect::<Vec<_>>()
        .join("\n");
    text.trim().replace("*/", "*\\/")
}

fn description(file: &File, tag: &DocTag) -> String {
    let text = prose(file, tag.description);
    text.strip_prefix("- ").map_or(text.clone(), str::to_owned)
}

/// What stands before the first tag.
fn lead(file: &File, doc: &Doc) -> String {
    let end = file.tags_of(doc).first().map_or(doc.span.end - 2, |tag| tag.span.start);
    let text =
        Span::new(doc.span.start + 3, end).text(&file.text).trim_end_matches(|c: char| c == '*' || c.is_whitespace());
    // From the opening star, so that the first line is a line like the others.
    prose(file, Span::new(doc.span.start + 2, doc.span.start + 3 + text.len() as u32))
        .trim_start_matches('*')
        .trim_start()
        .to_owned()
}

/// `None` for a tag that says nothing but a type.
fn tag_line(file: &File, tag: &DocTag) -> Option<String> {
    let (word, text) = (tag.word.text(&file.text), description(file, tag));
    let template_names = || {
        file.tree
            .list(tag.type_params)
            .iter()
            .filter_map(|&id| Node::of(file, id).name())
            .map(|name| name.to_string())
            .collect::<Vec<_>>()
            .join(", ")
    };
    match tag.kind {
        TagKind::Other if FILE_TAGS.contains(&word) => None,
        TagKind::Other | TagKind::Deprecated | TagKind::Throws | TagKind::Abstract => Some(prose(file, tag.span)),
        _ if text.is_empty() => None,
        TagKind::Param => Some(format!("@param {} {text}", tag.name.text(&file.text))),
        TagKind::Template => Some(format!("@template {} {text}", template_names())),
        TagKind::Returns => Some(format!("{word} {text}")),
        _ => None,
    }
}

/// A comment with the line break after it, or nothing.
fn render<'t>(file: &File, lead: String, tags: impl Iterator<Item = &'t DocTag> + Clone) -> String {
    let is_prose = |tag: &&DocTag| {
        matches!(
            tag.kind,
            TagKind::Type | TagKind::Const | TagKind::Enum | TagKind::Private | TagKind::Protected | TagKind::Readonly
        )
    };
    let remarks = tags.clone().filter(is_prose).map(|tag| description(file, tag));
    let parts: Vec<_> = [lead]
        .into_iter()
        .chain(remarks)
        .chain(tags.filter_map(|tag| tag_line(file, tag)))
        .filter(|part| !part.is_empty())
        .collect();
    match parts.join("\n") {
        text if text.is_empty() => text,
        text if !text.contains('\n') => format!("/** {text} */\n"),
        text => format!(
            "/**\n{} */\n",
            text.lines().map(|line| format!(" * {line}").trim_end().to_owned() + "\n").collect::<String>()
        ),
    }
}

fn declares_type(tag: &DocTag) -> bool {
    matches!(tag.kind, TagKind::Typedef | TagKind::Callback)
}

impl<'p> Writer<'p> {
    /// The comment before a declaration, or before the statement that holds it.
    fn doc_of(&self, declaration: Node<'p>) -> Option<&'p Doc> {
        let outward = |inner: &Node<'p>| {
            let outer = inner.parent();
            let holds_it = match outer.kind() {
                Kind::Variables { .. } => outer.items().get(0) == Some(*inner),
                Kind::Statement { .. } | Kind::Paren { .. } => true,
                _ => outer.initializer() == Some(*inner),
            };
            holds_it.then_some(outer)
        };
        std::iter::successors(Some(declaration), outward).find_map(|host| self.docs.get(&host.id).copied())
    }

    pub fn comment(&self, declaration: Node<'p>) -> String {
        let file = self.root.file();
        let Some(doc) = self.doc_of(declaration) else { return String::new() };
        let tags = file.tags_of(doc);
        let is_own = |tag: &&DocTag| !matches!(file.tree.kind(tag.subject), Kind::TypeAlias { .. });
        render(
            file,
            if tags.iter().any(declares_type) { String::new() } else { lead(file, doc) },
            tags.iter().filter(is_own),
        )
    }

    /// For a `@typedef` or a `@callback`, which may share its comment with others.
    pub fn alias_comment(&self, alias: Node<'p>) -> String {
        let file = self.root.file();
        let Some(doc) = doc_around(alias) else { return String::new() };
        let tags = file.tags_of(doc);
        let own = tags
            .iter()
            .find(|tag| declares_type(tag) && tag.subject == alias.id)
            .map(|tag| description(file, tag))
            .unwrap_or_default();
        let is_alone = tags.iter().filter(|tag| declares_type(tag)).count() <= 1;
        let lead = [lead(file, doc)]
            .into_iter()
            .filter(|lead| !lead.is_empty() && (is_alone || own.is_empty()))
            .chain([own.clone()])
            .collect::<Vec<_>>()
            .join("\n");
        render(file, lead.trim_end().to_owned(), tags.iter().filter(move |tag| is_alone || tag.subject == alias.id))
    }

    pub fn overload_comment(&self, overload: Node<'p>) -> String {
        let file = self.root.file();
        let Some(doc) = doc_around(overload) else { return String::new() };
        render(
            file,
            lead(file, doc),
            file.tags_of(doc).iter().filter(|tag| tag.subject == overload.id || tag.kind == TagKind::Deprecated),
        )
    }

    /// The words after a `@property`, or after a dotted `@param`.
    pub fn property_comment(&self, property: Node<'p>) -> String {
        let file = self.root.file();
        let tag = doc_around(property).and_then(|doc| file.tags_of(doc).iter().find(|tag| tag.span == property.span()));
        tag.map(|tag| render(file, description(file, tag), [].iter())).unwrap_or_default()
    }

    /// Whether `stripInternal` leaves it out.
    pub fn is_internal(&self, declaration: Node<'p>) -> bool {
        let doc = || {
            if matches!(declaration.kind(), Kind::TypeAlias { .. }) {
                doc_around(declaration)
            } else {
                self.doc_of(declaration)
            }
        };
        let file = self.root.file();
        self.model.compiler_options().strip_internal
            && doc().is_some_and(|doc| file.tags_of(doc).iter().any(|tag| tag.word.text(&file.text) == "@internal"))
    }
}
