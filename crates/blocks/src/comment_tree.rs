//! A doc comment as the tree that a context's `comment` selector looks at.

use crate::block::Block;
use crate::tags::BlockTag;
use crate::types::Part;
use jslint_lint::estree::{Estree, Field, Value};
use jslint_lint::prelude::*;
use jslint_lint::selector::Selector;

const KINDS: [&str; 7] =
    ["JsdocBlock", "JsdocTag", "JsdocInlineTag", "JsdocTypeName", "JsdocTypeUnion", "JsdocTypeGeneric", "JsdocTypeAny"];

/// Refuses a selector that names a kind of node which the tree lacks, as it would never match.
pub(crate) fn comment_selector(text: &str) -> Result<Selector, String> {
    let mut kinds = text.split(|c: char| !c.is_alphanumeric()).filter(|word| word.starts_with("Jsdoc"));
    match kinds.find(|kind| !KINDS.contains(kind)) {
        Some(kind) => Err(format!("jslint has no `{kind}`. It has {}", KINDS.join(", "))),
        None => Selector::new(text),
    }
}

pub(crate) fn fits(block: &Block, selector: &Selector) -> bool {
    let mut builder = Builder { tree: Estree::empty(block.source), block };
    let tags = block.tags.iter().map(|tag| builder.tag(tag)).collect();
    let inline_tags = builder.inline_tags(block.description_lines().iter().map(|line| line.content));
    let fields = vec![
        ("delimiter", "/**".into()),
        ("postDelimiter", block.source.slice(block.lines[0].gap()).into()),
        ("description", interned(&block.description)),
        ("tags", Value::List(tags)),
        ("inlineTags", inline_tags),
    ];
    let root = builder.add("JsdocBlock", fields);
    selector.find_in(&builder.tree).any(|id| root == Value::Node(id))
}

fn interned(text: &str) -> Value<'static> {
    Value::Text(Name::new(text).as_str())
}

struct Builder<'b, 'p> {
    tree: Estree<'p>,
    block: &'b Block<'p>,
}

impl<'p> Builder<'_, 'p> {
    fn add(&mut self, kind: &'static str, fields: Vec<Field<'p>>) -> Value<'p> {
        self.tree.add(kind, self.block.span, self.block.source.root(), fields)
    }

    fn tag(&mut self, tag: &BlockTag) -> Value<'p> {
        let parsed = self.block.type_of(tag).map_or(Value::Null, |ty| self.ty(ty.root()));
        let inline_tags = self.inline_tags(self.block.description_pieces(tag));
        let texts = [("tag", &tag.word), ("name", &tag.name), ("rawType", &tag.ty), ("description", &tag.description)];
        let fields = texts.into_iter().map(|(field, text)| (field, interned(text)));
        self.add("JsdocTag", fields.chain([("parsedType", parsed), ("inlineTags", inline_tags)]).collect())
    }

    fn inline_tags(&mut self, prose: impl Iterator<Item = Span>) -> Value<'p> {
        let block = self.block;
        let words = prose.flat_map(|piece| block.inline_tags(piece));
        Value::List(words.map(|(word, _)| self.add("JsdocInlineTag", vec![("tag", word.into())])).collect())
    }

    fn list(&mut self, parts: Vec<Part>) -> Value<'p> {
        Value::List(parts.into_iter().map(|part| self.ty(part)).collect())
    }

    fn ty(&mut self, part: Part) -> Value<'p> {
        let (kind, fields) = match part.reference() {
            Some((name, args)) if args.is_empty() => return self.ty(name),
            Some((name, args)) => ("JsdocTypeGeneric", vec![("left", self.ty(name)), ("elements", self.list(args))]),
            None if part.text() == "*" => ("JsdocTypeAny", Vec::new()),
            None if part.is(Tag::Ident) || part.is(Tag::Keyword) => {
                ("JsdocTypeName", vec![("value", self.block.source.slice(part.span()).into())])
            }
            None if part.is(Tag::UnionType) => ("JsdocTypeUnion", vec![("elements", self.list(part.children()))]),
            None => ("JsdocType", vec![("elements", self.list(part.children()))]),
        };
        self.add(kind, fields)
    }
}
