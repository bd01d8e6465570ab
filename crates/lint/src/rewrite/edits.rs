//! Rewrites whose text a rule gives itself, to keep the comments and the layout. Each says what tree that should give.

use super::meaning::{Intent, Meant};
use super::shape::Shape;
use super::{Rewrite, code, placement, seams};
use crate::Edit;
use crate::source::{line_start, span_with_casts};
use crate::tags::comment_before;
use jslint_model::Node;
use jslint_tree::{Flags, Kind, Span};

impl Rewrite {
    fn meaning(node: Node, meant: Meant, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite {
            edits: edits.into_iter().collect(),
            intents: vec![Intent { node: node.id, meant }],
            drops_tags: node.has(Flags::FROM_DOC),
            is_inside_token: false,
        }
    }

    /// The edits give the node these modifiers, such as `async`.
    pub fn add_modifier(node: Node, flags: Flags, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::With(flags), edits)
    }

    pub fn drop_modifier(node: Node, flags: Flags, edits: impl IntoIterator<Item = Edit>) -> Rewrite {
        Rewrite::meaning(node, Meant::Without(flags), edits)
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

    /// Takes a statement from its block, with its line if it has that to itself. `None` if its JSDoc would be left to
    /// describe the next one, or if its neighbours would run together.
    pub fn remove_statement(statement: Node) -> Option<Rewrite> {
        let (file, span) = (statement.file, span_with_casts(statement));
        let (start, rest) =
            (line_start(file, span.start), file.text[span.end as usize..].trim_start_matches([' ', '\t']));
        let after_line = ["\r\n", "\n"]
            .iter()
            .find_map(|end| rest.strip_prefix(end))
            .filter(|_| Span::new(start, span.start).text(&file.text).trim().is_empty());
        let removed = after_line.map_or(span, |after| Span::new(start, (file.text.len() - after.len()) as u32));
        let is_listed = matches!(statement.parent().kind(), Kind::Block { .. } | Kind::File { .. } | Kind::Case { .. });
        let is_documented = comment_before(file, span.start).is_some_and(|it| it.text(&file.text).starts_with("/**"));
        let would_join = seams::follows_open_statement(statement) && seams::continues_line(file, span.end);
        (is_listed && !is_documented && !would_join).then(|| Rewrite::remove(statement, [Edit::delete(removed)]))
    }
}
