//! Rewrites whose text a rule gives itself, to keep the comments and the layout. Each says what tree that should give.

use super::meaning::{Intent, Meant};
use super::shape::Shape;
use super::{Rewrite, code, placement, seams};
use crate::Edit;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_syntax::InSource;
use jslint_syntax::{Source, Written};
use jslint_tree::Tag;
use jslint_tree::{Flags, Kind, Span};

impl Rewrite {
    fn meaning(node: Node, meant: Meant, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite {
            edits: edits.into_iter().collect(),
            intents: vec![Intent { node: node.id, meant }],
            drops_tags: node.has(Flags::FROM_DOC),
            is_inside_token: false,
            drops_words: false,
            premise: None,
        }
    }

    /// The edits give the node these modifiers, such as `async`.
    pub fn add_modifier(node: Node, flags: Flags, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::With(flags), edits)
    }

    pub fn drop_modifier(node: Node, flags: Flags, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::Without(flags), edits)
    }

    /// The edits change how the code is spelt, and leave its tree as it is.
    pub fn of_spelling(edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite { drops_tags: false, ..Rewrite::of_comments(edits) }
    }

    /// The edits change the text of a string, a pattern or a name, which stays that kind of node.
    pub fn reword(node: Node, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::Reworded, edits).inside_token()
    }

    /// Gives a `var`, `let` or `const` statement another of these keywords.
    pub fn redeclare(statement: Node, keyword: Flags) -> Option<Rewrite> {
        let first =
            ["var", "let", "const"].iter().filter_map(|word| statement.source().find_token(statement, word)).min()?;
        let word = if keyword == Flags::CONST { "const" } else { "let" };
        let change = |node: Node| {
            Rewrite::drop_modifier(node, (Flags::LET | Flags::CONST) - keyword, []).and(Rewrite::add_modifier(
                node,
                keyword,
                [],
            ))
        };
        let edit = Rewrite::of_spelling([Edit::replace(first, word)]);
        Some(statement.items().iter().chain([statement]).map(change).fold(edit, Rewrite::and))
    }

    /// The edits put braces around a statement.
    pub fn into_block(statement: Node, edits: impl IntoIterator<Item = Edit>) -> Option<Rewrite> {
        if statement.is(Tag::Empty) {
            return Some(Rewrite::extend(statement.parent(), edits));
        }
        let shape = code::with_parsed("{ $0; }", code::STATEMENT, |block| {
            Some(Shape::of_template(block, &mut |part| part.is(Tag::Statement).then_some(Shape::Kept(statement.id))))
        })?;
        Some(Rewrite::meaning(statement, Meant::Shape(shape), edits))
    }

    /// The edits give the node more children, such as a `case` or an annotation.
    pub fn extend(node: Node, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::Extended, edits)
    }

    /// The edits take the node from its parent.
    pub fn remove(node: Node, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::Removed, edits)
    }

    /// The edits turn the node into a template such as `$0.size`, with the nodes of `kept` in its holes.
    pub fn reshape(
        node: Node,
        template: &str,
        kept: &[Node],
        edits: impl IntoIterator<Item = Edit>,
    ) -> Option<Rewrite> {
        let surroundings: &[_] = match node.kind() {
            Kind::Binding { .. } => &[code::PATTERN],
            _ if placement::is_type(node) => &[code::TYPE],
            _ => &[code::EXPRESSION, code::STATEMENT],
        };
        let mut hole = |part: Node| Some(Shape::Kept(kept.get(code::hole_position(part, |_| false)?)?.id));
        let shape = surroundings.iter().find_map(|&around| {
            code::with_parsed(template, around, |root| Some(Shape::of_template(root, &mut hole)))
        })?;
        Some(Rewrite::meaning(node, Meant::Shape(shape), edits))
    }

    /// The edits put another construct in the node's place, or several statements. The nodes of `kept` stand in that
    /// as they are. It is for changes that no template can describe.
    pub fn rebuild<'p>(
        node: Node<'p>,
        kept: impl IntoIterator<Item = Node<'p>>,
        edits: impl IntoIterator<Item = Edit>,
    ) -> Rewrite {
        Rewrite::meaning(node, Meant::Rebuilt(kept.into_iter().map(|kept| kept.id).collect()), edits)
    }

    /// Like `rebuild`, with the node's whole new text.
    pub fn retype<'p>(
        node: Node<'p>,
        kept: impl IntoIterator<Item = Node<'p>>,
        text: impl Into<String>,
    ) -> Option<Rewrite> {
        let edit = seams::between_statements(node, Edit::replace(node.span_with_casts(), text))?;
        Some(Rewrite::rebuild(node, kept, [edit]))
    }

    /// Puts an expression such as `$0 ** $1` in a node's place, with the parentheses that it and its parts need.
    pub fn with_template(node: Node, template: &str, parts: &[Node]) -> Option<Rewrite> {
        let parts: Vec<_> = parts.iter().map(|&part| super::Code::of(part)).collect();
        Rewrite::replace(node, super::Code::expression(template, &parts)?)
    }

    /// Takes a statement from its block, with its line if it has that to itself. `None` if its JSDoc would be left to
    /// describe the next one, or if its neighbours would run together.
    pub fn remove_statement(statement: Node) -> Option<Rewrite> {
        let (file, span) = (statement.file(), statement.span_with_casts());
        let (start, rest) =
            (Source::of(file).line_start(span.start), file.text[span.end as usize..].trim_start_matches([' ', '\t']));
        let after_line = ["\r\n", "\n"]
            .iter()
            .find_map(|end| rest.strip_prefix(end))
            .filter(|_| Span::new(start, span.start).text(&file.text).trim().is_empty());
        let removed = after_line.map_or(span, |after| Span::new(start, (file.text.len() - after.len()) as u32));
        let is_listed = matches!(statement.parent().kind(), Kind::Block { .. } | Kind::File { .. } | Kind::Case { .. });
        let is_documented =
            Source::of(file).comment_before(span.start).is_some_and(|it| it.text(&file.text).starts_with("/**"));
        let would_join = seams::follows_open_statement(statement) && seams::continues_line(file, span.end);
        (is_listed && !is_documented && !would_join).then(|| Rewrite::remove(statement, [Edit::delete(removed)]))
    }
}
