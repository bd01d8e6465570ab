//! Puts a comment's types into the places that TypeScript's annotations would fill.

use super::doc_declarations::Tags;
use super::{Docs, Lowering};
use crate::Language;
use jslint_jsdoc::TagKind;
use jslint_tree::{Flags, Form, Head, Kind, List, NodeId, SymbolId, known};

impl Lowering<'_> {
    pub(super) fn apply_docs(&mut self, host: NodeId, docs: Docs) {
        for doc in &mut self.out.docs[docs.clone()] {
            doc.host = host;
        }
        self.annotate(host, &docs);
    }

    /// Only the last comment before a node describes it; the others may hold overloads.
    fn own_tags(&self, docs: &Docs) -> Tags {
        self.out.docs[docs.end - 1].tags.clone()
    }

    fn free_tags(&self, docs: &Docs, kind: TagKind) -> impl Iterator<Item = usize> {
        self.own_tags(docs).filter(move |&tag| self.out.tags[tag].kind == kind && self.out.tags[tag].subject.is_none())
    }

    /// Claims the first typed tag of a kind, and returns its type.
    fn take_type(&mut self, docs: &Docs, kind: TagKind, subject: NodeId) -> NodeId {
        let Some(tag) = self.free_tags(docs, kind).find(|&tag| self.out.tags[tag].ty.is_some()) else {
            return NodeId::NONE;
        };
        self.claim(tag..tag + 1, subject);
        self.out.tags[tag].ty
    }

    fn annotate(&mut self, node: NodeId, docs: &Docs) {
        let kind = self.out.tree.kind(node);
        match kind {
            Kind::Variables { declarations } => {
                let first = self.out.tree.list(declarations).first().copied();
                return first.map_or((), |first| self.annotate(first, docs));
            }
            Kind::Statement { expression, .. } if matches!(self.out.tree.kind(expression), Kind::Assign { .. }) => {
                return self.annotate(expression, docs);
            }
            _ => self.apply_modifiers(node, docs),
        }
        if self.out.language != Language::JavaScript {
            return;
        }
        match kind {
            Kind::Function { .. } => {
                self.annotate_whole_function(node, docs);
                self.annotate_function(node, docs);
            }
            Kind::Class { .. } => self.annotate_class(node, docs),
            Kind::Paren { inner } => self.annotate_parentheses(node, inner, docs),
            Kind::Return { value, .. } => self.annotate_value(value, docs),
            Kind::Param { .. } => self.fill_type(node, docs),
            Kind::Statement { expression, .. } => {
                if matches!(self.out.tree.kind(expression), Kind::Member { .. } | Kind::Index { .. }) {
                    self.fill_type(node, docs);
                }
            }
            Kind::Variable { init: value, .. }
            | Kind::Property { value, .. }
            | Kind::Assign { value, .. }
            | Kind::ExportValue { expression: value, .. } => {
                self.fill_type(node, docs);
                self.declare_enum(node, docs);
                self.annotate_value(value, docs);
                self.wrap_in_satisfies(node, value, docs);
            }
            _ => {}
        }
    }

    fn apply_modifiers(&mut self, node: NodeId, docs: &Docs) {
        for tag in self.own_tags(docs) {
            let flag = match self.out.tags[tag].kind {
                TagKind::Deprecated => Flags::DEPRECATED,
                _ if self.out.language != Language::JavaScript => continue,
                TagKind::Readonly => Flags::READONLY,
                TagKind::Private => Flags::PRIVATE,
                TagKind::Protected => Flags::PROTECTED,
                _ => continue,
            };
            if self.out.tags[tag].subject.is_none() {
                self.out.tree.add_flags(node, flag);
                self.claim(tag..tag + 1, node);
            }
        }
    }

    fn fill_type(&mut self, node: NodeId, docs: &Docs) {
        let written = self.take_type(docs, TagKind::Type, node);
        if let Kind::Variable { ty, .. }
        | Kind::Param { ty, .. }
        | Kind::Property { ty, .. }
        | Kind::Assign { ty, .. }
        | Kind::Statement { ty, .. }
        | Kind::ExportValue { ty, .. } = self.out.tree.kind_mut(node)
            && ty.is_none()
        {
            *ty = written;
        }
        if matches!(self.out.tree.kind(node), Kind::Param { .. })
            && matches!(self.out.tree.kind(written), Kind::OptionalType { .. })
        {
            self.out.tree.add_flags(node, Flags::OPTIONAL);
        }
    }

    /// `@enum {T}` makes the variable's name a type as well.
    fn declare_enum(&mut self, node: NodeId, docs: &Docs) {
        let name = match self.out.tree.kind(node) {
            Kind::Variable { target, .. } | Kind::Assign { target, .. } => match self.out.tree.kind(target) {
                Kind::Binding { name, .. } | Kind::Member { name, .. } => name,
                _ => return,
            },
            Kind::ExportValue { .. } => known::DEFAULT,
            _ => return,
        };
        let ty = self.take_type(docs, TagKind::Enum, node);
        if ty.is_some() {
            let at = self.out.tree.span(ty);
            let name = self.doc_node(at, Kind::Binding { name, symbol: SymbolId::NONE }, Flags::empty());
            let alias = self.doc_node(at, Kind::TypeAlias { name, type_params: List::NONE, ty }, Flags::EXPORT);
            self.doc_statements.push(alias);
        }
    }

    fn wrap_in_satisfies(&mut self, node: NodeId, expression: NodeId, docs: &Docs) {
        let ty = if expression.is_some() { self.take_type(docs, TagKind::Satisfies, node) } else { NodeId::NONE };
        if ty.is_none() {
            return;
        }
        let wrapped = self.doc_node(self.out.tree.span(expression), Kind::Satisfies { expression, ty }, Flags::empty());
        if let Kind::Variable { init: value, .. }
        | Kind::Property { value, .. }
        | Kind::Assign { value, .. }
        | Kind::ExportValue { expression: value, .. } = self.out.tree.kind_mut(node)
        {
            *value = wrapped;
        }
    }

    /// A comment on a declaration also describes the function or class that it is set to.
    fn annotate_value(&mut self, value: NodeId, docs: &Docs) {
        match self.out.tree.kind(value) {
            Kind::Function { .. } => self.annotate_function(value, docs),
            Kind::Class { .. } => self.annotate_class(value, docs),
            Kind::Assign { value, .. } => self.annotate_value(value, docs),
            _ => {}
        }
    }

    fn annotate_parentheses(&mut self, node: NodeId, expression: NodeId, docs: &Docs) {
        let (cast, satisfies) =
            (self.take_type(docs, TagKind::Type, node), self.take_type(docs, TagKind::Satisfies, node));
        let tree = &mut self.out.tree;
        let is_const = matches!(tree.kind(cast), Kind::TypeRef { name, .. }
            if matches!(tree.kind(name), Kind::Ident { name: known::CONST, .. }));
        *tree.kind_mut(node) = match (cast.is_some(), satisfies.is_some()) {
            (true, _) if is_const => {
                *tree.kind_mut(cast) = Kind::Missing;
                Kind::Cast { expression, ty: NodeId::NONE }
            }
            (true, _) => Kind::Cast { expression, ty: cast },
            (_, true) => Kind::Satisfies { expression, ty: satisfies },
            _ => return self.annotate_value(expression, docs),
        };
        tree.add_flags(node, Flags::FROM_DOC);
    }

    fn annotate_whole_function(&mut self, node: NodeId, docs: &Docs) {
        let whole = self.take_type(docs, TagKind::Type, node);
        match self.out.tree.kind(node) {
            _ if whole.is_none() => {}
            Kind::Function { form: Form::Getter, head, .. } => self.out.tree.head_mut(head).returns = whole,
            _ => {
                self.out.doc_signatures.entry(node).or_default().whole = whole;
                self.out.tree.add_flags(node, Flags::DOC_SIGNATURE);
            }
        }
    }

    fn take_templates(&mut self, docs: &Docs, subject: NodeId) -> List {
        if self.free_tags(docs, TagKind::Template).next().is_none() {
            return List::NONE;
        }
        self.claim_templates(self.own_tags(docs), subject);
        self.templates(self.own_tags(docs))
    }

    fn annotate_function(&mut self, node: NodeId, docs: &Docs) {
        let Kind::Function { form, head, .. } = self.out.tree.kind(node) else { return };
        let Head { mut type_params, mut params, mut returns, .. } = self.out.tree.head(head);
        self.annotate_params(node, params, docs);
        if type_params.is_none() {
            type_params = self.take_templates(docs, node);
        }
        let written = self.take_type(docs, TagKind::Returns, node);
        if returns.is_none() && form != Form::Constructor {
            returns = written;
        }
        let this_tag = self.free_tags(docs, TagKind::This).find(|&tag| self.out.tags[tag].ty.is_some());
        if let Some(tag) = this_tag {
            self.claim(tag..tag + 1, node);
            params = self.collect(|this| {
                this.add(|this| this.this_param(tag));
                this.scratch.extend(this.out.tree.list(params));
            });
        }
        let constructor_tag = self.free_tags(docs, TagKind::Constructor).next();
        if let Some(tag) = constructor_tag {
            self.claim(tag..tag + 1, node);
            self.out.tree.add_flags(node, Flags::CONSTRUCTOR);
        }
        *self.out.tree.head_mut(head) = Head { type_params, params, returns, ..Head::default() };
        self.attach_overloads(node, form, docs);
    }

    fn attach_overloads(&mut self, node: NodeId, form: Form, docs: &Docs) {
        let tags = &self.out.tags[self.out.docs[docs.start].tags.start..self.own_tags(docs).end];
        let overloads: Vec<_> =
            tags.iter().filter(|tag| tag.kind == TagKind::Overload).map(|tag| tag.subject).collect();
        if overloads.is_empty() {
            return;
        }
        for &overload in &overloads {
            if let Kind::Function { form: overload_form, .. } = self.out.tree.kind_mut(overload) {
                *overload_form =
                    if matches!(form, Form::Constructor | Form::Method) { form } else { Form::Declaration };
            }
        }
        self.out.doc_signatures.entry(node).or_default().overloads = self.out.tree.push_list(&overloads);
        self.out.tree.add_flags(node, Flags::DOC_SIGNATURE);
    }

    /// A plain parameter takes the tag with its name, and a pattern the tag at its position.
    fn annotate_params(&mut self, function: NodeId, params: List, docs: &Docs) {
        let tags: Vec<_> = self.free_tags(docs, TagKind::Param).collect();
        if tags.is_empty() {
            return;
        }
        let groups = self.group_by_level(&tags, 0);
        for position in 0..self.out.tree.list(params).len() {
            let param = self.out.tree.list(params)[position];
            let Kind::Param { target, init, ty: inline } = self.out.tree.kind(param) else { continue };
            let group = match self.out.tree.kind(target) {
                Kind::Binding { name, .. } => groups.iter().find(|&&(tag, _)| self.tag_name(tag) == name.as_str()),
                _ => groups.get(position),
            };
            let Some(&(tag, nested)) = group else { continue };
            let (ty, flags) = self.tag_type(tag, nested, 0);
            *self.out.tree.kind_mut(param) = Kind::Param { ty: if ty.is_some() { ty } else { inline }, init, target };
            self.out.tree.add_flags(param, flags);
            self.claim(tag..tag + 1, param);
        }
        for tag in tags {
            self.claim(tag..tag + 1, function);
        }
    }

    fn annotate_class(&mut self, node: NodeId, docs: &Docs) {
        let Kind::Class { head, .. } = self.out.tree.kind(node) else { return };
        let extends = self.out.tree.head(head).extends;
        let type_params = self.take_templates(docs, node);
        let base = self.take_type(docs, TagKind::Extends, node);
        if let Kind::TypeRef { args, .. } | Kind::ImportType { args, .. } = self.out.tree.kind(base)
            && let Kind::Instantiation { type_args, .. } = self.out.tree.kind_mut(extends)
        {
            *type_args = args;
        }
        let count = self.free_tags(docs, TagKind::Implements).count();
        let interfaces = self.collect(|this| {
            (0..count).for_each(|_| this.add(|this| this.take_type(docs, TagKind::Implements, node)));
        });
        *self.out.tree.head_mut(head) = Head { type_params, extends, interfaces, ..Head::default() };
    }
}
