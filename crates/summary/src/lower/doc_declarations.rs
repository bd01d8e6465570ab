//! Tags that declare something themselves: `@typedef`, `@callback`, `@import` and `@overload`.

use super::{Lowering, flag_if};
use jslint_jsdoc::TagKind;
use jslint_tree::{Flags, Form, Keyword, Kind, List, MAX_NESTING, Name, NodeId, Span, SymbolId, known};
use std::ops::Range;

/// Positions in `Summary::tags`.
pub(super) type Tags = Range<usize>;

const NONE: NodeId = NodeId::NONE;

impl Lowering<'_> {
    pub(super) fn doc_node(&mut self, at: Span, kind: Kind, flags: Flags) -> NodeId {
        self.out.tree.push(kind, at, flags | Flags::FROM_DOC)
    }

    fn doc_binding(&mut self, at: Span, name: Name) -> NodeId {
        self.doc_node(at, Kind::Binding { name, symbol: SymbolId::NONE }, Flags::empty())
    }

    pub(super) fn tag_name(&self, tag: usize) -> &str {
        self.out.tags[tag].name.text(self.text)
    }

    /// Marks the tags that no declaration has taken yet as part of `subject`.
    pub(super) fn claim(&mut self, tags: Tags, subject: NodeId) {
        for tag in self.out.tags[tags].iter_mut().filter(|tag| tag.subject.is_none()) {
            tag.subject = subject;
        }
    }

    pub(super) fn declare_from_tags(&mut self, tags: Tags) {
        for tag in tags.clone() {
            let following = tag + 1..tags.end;
            match self.out.tags[tag].kind {
                TagKind::Import if self.out.tags[tag].ty.is_some() => {
                    self.doc_statements.push(self.out.tags[tag].ty);
                    self.claim(tag..tag + 1, self.out.tags[tag].ty);
                }
                TagKind::Typedef => {
                    let (ty, end) = self.typedef_body(tag, following);
                    self.declare_alias(tag..end, tags.clone(), ty);
                }
                TagKind::Callback => {
                    let (ty, end) = self.doc_signature(tag, following, Form::FunctionType, List::NONE);
                    self.declare_alias(tag..end, tags.clone(), ty);
                }
                TagKind::Overload => {
                    let type_params = self.templates(tags.clone());
                    let (overload, end) = self.doc_signature(tag, following, Form::Declaration, type_params);
                    self.claim(tag..end, overload);
                    self.claim_templates(tags.clone(), overload);
                }
                _ => {}
            }
        }
    }

    /// All the type parameters that a comment declares.
    pub(super) fn templates(&mut self, tags: Tags) -> List {
        self.collect(|this| {
            for tag in &this.out.tags[tags] {
                this.scratch.extend(this.out.tree.list(tag.type_params));
            }
        })
    }

    pub(super) fn claim_templates(&mut self, tags: Tags, subject: NodeId) {
        for tag in tags {
            if self.out.tags[tag].kind == TagKind::Template {
                self.claim(tag..tag + 1, subject);
            }
        }
    }

    fn declare_alias(&mut self, own: Tags, comment: Tags, ty: NodeId) {
        let at = Span::new(self.out.tags[own.start].span.start, self.out.tags[own.end - 1].span.end);
        let (written, text) = (self.out.tags[own.start].name, self.text);
        // `Class~Options` is a namepath, and must not be taken for `Class`.
        let is_namepath = text[written.end as usize..].starts_with(['~', '#']);
        let mut names = if is_namepath { "" } else { written.text(text) }.rsplit('.').take(MAX_NESTING as usize);
        let name = self.doc_binding(written, Name::new(names.next().unwrap_or_default()));
        let type_params = self.templates(comment.clone());
        let deprecated = comment.clone().find(|&tag| self.out.tags[tag].kind == TagKind::Deprecated);
        let flags = Flags::EXPORT | flag_if(deprecated.is_some(), Flags::DEPRECATED);
        let mut statement = self.doc_node(at, Kind::TypeAlias { name, type_params, ty }, flags);
        self.claim(own, statement);
        deprecated.into_iter().for_each(|tag| self.claim(tag..tag + 1, statement));
        self.claim_templates(comment, statement);
        for namespace in names {
            let (name, body) = (self.doc_binding(written, Name::new(namespace)), self.out.tree.push_list(&[statement]));
            statement = self.doc_node(at, Kind::Namespace { name, body }, Flags::EXPORT);
        }
        self.doc_statements.push(statement);
    }

    /// The type of a `@typedef`, and the end of the tags that spell it.
    fn typedef_body(&mut self, typedef: usize, following: Tags) -> (NodeId, usize) {
        let written = self.out.tags[typedef].ty;
        if written.is_some() && !self.takes_properties(written) {
            return (written, following.start);
        }
        let ends = |kind| matches!(kind, TagKind::Typedef | TagKind::Callback | TagKind::Param | TagKind::Returns);
        let end = following.clone().find(|&tag| ends(self.out.tags[tag].kind)).unwrap_or(following.end);
        let of_kind = |kind| (following.start..end).filter(|&tag| self.out.tags[tag].kind == kind).collect::<Vec<_>>();
        let (properties, types) = (of_kind(TagKind::Property), of_kind(TagKind::Type));
        match (properties.last(), types.first()) {
            (Some(&last), _) => (self.object_from_tags(written, &properties, 0), last + 1),
            (None, Some(&tag)) if written.is_none() => (self.out.tags[tag].ty, tag + 1),
            _ => (written, following.start),
        }
    }

    /// Whether a type is `Object`, `object` or an array of them, which the tags after it may describe.
    fn takes_properties(&self, ty: NodeId) -> bool {
        match self.out.tree.kind(ty) {
            Kind::Keyword { which: Keyword::Object } => true,
            Kind::ArrayType { element } => self.takes_properties(element),
            Kind::TypeRef { name, args: List::NONE } => {
                matches!(self.out.tree.kind(name), Kind::Ident { name: known::OBJECT, .. })
            }
            _ => false,
        }
    }

    /// `@property {string} Options.colour` under `@typedef Options` declares `colour`.
    fn is_named_after_typedef(&self, tag: usize) -> bool {
        let owner = self.tag_name(tag).split_once('.').filter(|_| self.out.tags[tag].kind == TagKind::Property);
        owner.is_some_and(|(owner, _)| {
            let is_head =
                |&earlier: &usize| self.out.tags[earlier].kind == TagKind::Typedef || self.tag_name(earlier) == owner;
            let head = (0..tag).rev().find(is_head);
            head.is_some_and(|head| self.out.tags[head].kind == TagKind::Typedef && self.tag_name(head) == owner)
        })
    }

    /// Each tag whose name has `level` dots, with the deeper ones that follow it.
    pub(super) fn group_by_level<'t>(&self, tags: &'t [usize], level: usize) -> Vec<(usize, &'t [usize])> {
        let depth =
            |tag: usize| self.tag_name(tag).matches('.').count() - usize::from(self.is_named_after_typedef(tag));
        let groups = tags.chunk_by(|_, &next| depth(next) > level);
        groups.filter(|group| depth(group[0]) == level).map(|group| (group[0], &group[1..])).collect()
    }

    /// The type that a `@param` or `@property` gives, with the dotted tags under it, and whether it is optional.
    pub(super) fn tag_type(&mut self, tag: usize, nested: &[usize], level: usize) -> (NodeId, Flags) {
        let written = self.out.tags[tag].ty;
        let optional = self.out.tags[tag].bracketed || matches!(self.out.tree.kind(written), Kind::OptionalType { .. });
        let describes = !nested.is_empty() && self.takes_properties(written) && level < MAX_NESTING as usize;
        let ty = if describes { self.object_from_tags(written, nested, level + 1) } else { written };
        (ty, flag_if(optional, Flags::OPTIONAL))
    }

    fn object_from_tags(&mut self, written: NodeId, tags: &[usize], level: usize) -> NodeId {
        let members = self.list(&self.group_by_level(tags, level), |this, &(tag, nested)| {
            let name = Name::new(this.tag_name(tag).rsplit('.').next().unwrap_or_default());
            let key = this.doc_node(this.out.tags[tag].name, Kind::Key { name }, Flags::empty());
            let (ty, flags) = this.tag_type(tag, nested, level);
            this.doc_node(this.out.tags[tag].span, Kind::Property { key, ty, value: NONE }, flags)
        });
        let at = Span::new(self.out.tags[tags[0]].span.start, self.out.tags[tags[tags.len() - 1]].span.end);
        let object = self.doc_node(at, Kind::TypeLiteral { members }, Flags::empty());
        match self.out.tree.kind(written) {
            Kind::ArrayType { .. } => self.doc_node(at, Kind::ArrayType { element: object }, Flags::empty()),
            _ => object,
        }
    }

    pub(super) fn this_param(&mut self, tag: usize) -> NodeId {
        let (at, ty) = (self.out.tags[tag].span, self.out.tags[tag].ty);
        let target = self.doc_binding(self.out.tags[tag].word, known::THIS);
        self.doc_node(at, Kind::Param { ty, init: NONE, target }, Flags::empty())
    }

    /// The signature that the tags after a `@callback` or `@overload` spell, and where they end.
    fn doc_signature(&mut self, head: usize, following: Tags, form: Form, type_params: List) -> (NodeId, usize) {
        let (mut param_tags, mut this_tag, mut returns, mut end) = (Vec::new(), None, NONE, following.start);
        for tag in following {
            match self.out.tags[tag].kind {
                TagKind::Param => param_tags.push(tag),
                TagKind::This => this_tag = Some(tag),
                TagKind::Returns => {
                    (returns, end) = (self.out.tags[tag].ty, tag + 1);
                    break;
                }
                TagKind::Typedef | TagKind::Callback | TagKind::Overload => break,
                _ => continue,
            }
            end = tag + 1;
        }
        let params = self.collect(|this| {
            this.add(|this| this_tag.map_or(NONE, |tag| this.this_param(tag)));
            this.add_all(&this.group_by_level(&param_tags, 0), |this, &(tag, nested)| {
                let target = this.doc_binding(this.out.tags[tag].name, Name::new(this.tag_name(tag)));
                let (ty, flags) = this.tag_type(tag, nested, 0);
                let rest = flag_if(matches!(this.out.tree.kind(ty), Kind::VariadicType { .. }), Flags::REST);
                this.doc_node(this.out.tags[tag].span, Kind::Param { ty, init: NONE, target }, flags | rest)
            });
        });
        let at = Span::new(self.out.tags[head].span.start, self.out.tags[end - 1].span.end);
        let head = self.out.tree.push_signature(type_params, params, returns);
        let kind = Kind::Function { form, name: NONE, head, body: NONE };
        (self.doc_node(at, kind, Flags::empty()), end)
    }
}
