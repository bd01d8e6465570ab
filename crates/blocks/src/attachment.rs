//! Which comment describes which code.

use crate::block::Block;
use crate::settings::Settings;
use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

/// A piece of code that a comment may describe.
#[derive(Clone, Copy)]
pub struct Subject<'p> {
    pub node: Node<'p>,
    /// ESTree's name, which tells a method from its function and a declaration from its `export`. It is empty where
    /// it makes no difference.
    pub kind: &'static str,
    pub span: Span,
}

impl<'p> Subject<'p> {
    /// A function or a class itself. Of a method, this is its function.
    pub fn of(node: Node<'p>) -> Subject<'p> {
        let kind = match (node.form(), node.body()) {
            _ if node.is(Tag::Class) && node.has(Flags::EXPRESSION) => "ClassExpression",
            _ if node.is(Tag::Class) => "ClassDeclaration",
            (Some(Form::Arrow), _) => "ArrowFunctionExpression",
            (Some(Form::Declaration), Some(_)) => "FunctionDeclaration",
            (Some(Form::Declaration), None) => "TSDeclareFunction",
            (Some(Form::StaticBlock), _) | (None, _) => "",
            (Some(_), Some(_)) => "FunctionExpression",
            (Some(_), None) if node.parent().is(Tag::Class) => "TSEmptyBodyFunctionExpression",
            (Some(_), None) => "",
        };
        Subject { node, kind, span: node.span() }
    }

    /// The widest piece of code that starts after a comment.
    pub fn after(block: &Block<'p>, cx: &Context<'p>) -> Option<Subject<'p>> {
        let index = || {
            let written = cx.source.nodes().filter(|node| !node.has(Flags::FROM_DOC) && !node.is(Tag::File));
            let starts = written.filter_map(|node| {
                let comment = doc_ending_before(node.statement_span().start, cx)?;
                Some((comment.span.start, node.id))
            });
            starts.collect::<FxHashMap<_, _>>()
        };
        let node = cx.source.node(*cx.once(doc_ending_before, (cx.source.root(), 0), index).get(&block.span.start)?);
        let kind = match node.bare() {
            _ if node.has(Flags::EXPORT) || node.is(Tag::ExportValue) => "ExportNamedDeclaration",
            member if member.is_method_like() => "MethodDefinition",
            other => Subject::of(other).kind,
        };
        Some(Subject { node: node.bare(), kind, span: node.statement_span() })
    }

    /// The function that it is, or that it holds as a member.
    pub fn function(self) -> Option<Node<'p>> {
        match self.node.tag() {
            Tag::Function if !self.kind.starts_with("Export") => Some(self.node),
            Tag::Property => self.node.initializer().map(Node::bare).filter(|value| value.is(Tag::Function)),
            _ => None,
        }
    }

    /// Where its comment goes: for `const f = () => {}`, that is before the statement.
    pub fn anchor(self, settings: &Settings) -> u32 {
        match self.kind {
            "ArrowFunctionExpression"
            | "ClassExpression"
            | "FunctionExpression"
            | "ObjectExpression"
            | "TSEmptyBodyFunctionExpression" => start_of(owner_of_value(self.node, settings)),
            "TSFunctionType" => start_of(owner_of_type(self.node, settings)),
            "ClassDeclaration"
            | "FunctionDeclaration"
            | "TSDeclareFunction"
            | "TSEnumDeclaration"
            | "TSInterfaceDeclaration"
            | "TSTypeAliasDeclaration" => start_of(self.node),
            _ => self.span.start,
        }
    }

    pub fn own_comment(self, cx: &Context<'p>) -> Option<Block<'p>> {
        doc_ending_before(self.anchor(&Settings::of(cx)), cx)
    }

    /// Its own comment, or that of an overload above it.
    pub fn comment(self, cx: &Context<'p>) -> Option<Block<'p>> {
        let has_overloads = matches!(self.kind, "FunctionDeclaration" | "TSDeclareFunction" | "MethodDefinition");
        let earlier = std::iter::successors(Some(self.node), |&later| overload_before(later)).skip(1);
        let mut starts = earlier.take_while(|_| has_overloads).map(start_of);
        self.own_comment(cx).or_else(|| starts.find_map(|start| doc_ending_before(start, cx)))
    }

    pub fn follows_overload(self) -> bool {
        overload_before(self.node).is_some()
    }
}

fn overload_before(function: Node<'_>) -> Option<Node<'_>> {
    let siblings = Some(function.parent().items()).filter(|_| !function.is_js())?;
    let before = siblings.get(siblings.position(function)?.checked_sub(1)?)?;
    (before.is(Tag::Function) && before.body().is_none() && before.name() == function.name()).then_some(before)
}

/// With its `export`, and with decorators that stand before that.
fn start_of(node: Node) -> u32 {
    let decorator = node.is(Tag::Class).then(|| node.decorators().first().map(|first| first.span().start)).flatten();
    let owner = if node.parent().is(Tag::ExportValue) && node.has(Flags::DEFAULT) { node.parent() } else { node };
    owner.statement_span().start.min(decorator.unwrap_or(u32::MAX))
}

fn before_parentheses(source: Source, mut start: u32) -> u32 {
    while source.comment_before(start).is_none()
        && let Some(rest) = source.slice(Span::new(0, start)).trim_end().strip_suffix('(')
    {
        start = rest.len() as u32;
    }
    start
}

fn owner_of_value<'p>(value: Node<'p>, settings: &Settings) -> Node<'p> {
    let source = value.source();
    let is_invoked = matches!(value.holder().tag(), Tag::Call | Tag::New);
    if value.is_method_like()
        || (is_invoked && !settings.skip_invoked_expressions_for_comment_finding)
        || source.comment_before(before_parentheses(source, value.span().start)).is_some()
    {
        return value;
    }
    let takes_comment = |outer: &Node| match outer.tag() {
        Tag::Paren => false,
        _ if outer.has(Flags::FROM_DOC) => false,
        Tag::Variables | Tag::Statement | Tag::Property | Tag::Return | Tag::ExportValue | Tag::Function => true,
        Tag::Param | Tag::Element => outer.initializer().is_some(),
        _ => source.comment_before(outer.span().start).is_some(),
    };
    let is_own_function = |outer: &Node| outer.is(Tag::Function) && !outer.is_function_value();
    value.ancestors().find(takes_comment).filter(|outer| !is_own_function(outer)).unwrap_or(value)
}

/// A function type shares the comment of what it annotates.
fn owner_of_type<'p>(ty: Node<'p>, settings: &Settings) -> Node<'p> {
    let annotated = if ty.holder().is(Tag::Param) { ty.holder().parent() } else { ty.holder() };
    match annotated.tag() {
        Tag::Variable => annotated.parent(),
        Tag::Function if annotated.is_function_value() => owner_of_value(annotated, settings),
        Tag::Function | Tag::Property | Tag::TypeAlias => annotated,
        _ => ty,
    }
}

/// Line comments may stand between, and as many line breaks as the settings allow.
fn doc_ending_before<'p>(start: u32, cx: &Context<'p>) -> Option<Block<'p>> {
    let mut next = before_parentheses(cx.source, start);
    let mut comment = cx.source.comment_before(next)?;
    while cx.text(comment).starts_with("//") {
        next = comment.start;
        comment = cx.source.comment_before(next)?;
    }
    let block = Block::around(comment, cx)?;
    let breaks = cx.source.line_breaks_in(Span::new(comment.end, next));
    (block.settings.min_lines..=block.settings.max_lines).contains(&breaks).then_some(block)
}
