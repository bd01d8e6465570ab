//! Questions about the shape of plain code. Each looks past parentheses.

use jslint_model::{Node, View};
use jslint_tree::{BinaryOp, Flags, Tag};

#[easy_ext::ext(Shapes)]
pub impl<'p> Node<'p> {
    /// Whether it is a use of this name.
    fn is_name(self, wanted: &str) -> bool {
        matches!(self.bare().view(), View::Ident { name } if name.as_str() == wanted)
    }

    /// Whether it is a `var` statement.
    fn is_var(self) -> bool {
        self.is(Tag::Variables)
            && !self.has(jslint_tree::Flags::LET | jslint_tree::Flags::CONST | jslint_tree::Flags::USING)
    }

    /// Whether a statement declares a name for its block alone.
    fn is_lexical_declaration(self) -> bool {
        matches!(self.tag(), Tag::Function | Tag::Class | Tag::Variables) && !self.is_var()
    }

    /// Whether it is the part of a loop's head that comes first.
    fn starts_loop(self) -> bool {
        self.parent().is_loop() && self.parent().loop_body() != Some(self) && self.is(Tag::Variables)
    }

    /// The statement before this one in its list.
    fn previous_statement(self) -> Option<Node<'p>> {
        let list = self.parent().items();
        let position = list.position(self).filter(|_| self.parent().lists_statements())?;
        list.get(position.checked_sub(1)?)
    }

    /// The statement, or the only one in its block.
    fn sole_statement(self) -> Option<Node<'p>> {
        let mut statements = self.statements();
        if self.is(Tag::Block) { statements.next().filter(|_| statements.next().is_none()) } else { Some(self) }
    }

    /// Whether it decides an `if`, a loop or a conditional.
    fn is_condition(self) -> bool {
        !self.holder().is(Tag::Case) && self.holder().test().map(Node::bare) == Some(self.bare())
    }

    fn is_loop(self) -> bool {
        matches!(self.tag(), Tag::For | Tag::ForIn | Tag::ForOf | Tag::While | Tag::DoWhile)
    }

    /// The statement that a loop repeats.
    fn loop_body(self) -> Option<Node<'p>> {
        match self.view() {
            View::For { body, .. }
            | View::ForIn { body, .. }
            | View::ForOf { body, .. }
            | View::While { body, .. }
            | View::DoWhile { body, .. } => Some(body),
            _ => None,
        }
    }

    /// The test and the two branches of an `if` or a conditional, as [`Node::view`] gives them.
    fn branches(self) -> Option<(Node<'p>, Node<'p>, Option<Node<'p>>)> {
        match self.view() {
            View::If { test, then, otherwise } => Some((test, then, otherwise)),
            View::Conditional { test, then, otherwise } => Some((test, then, Some(otherwise))),
            _ => None,
        }
    }

    /// Whether its children are a list of statements, to which one could be added.
    fn lists_statements(self) -> bool {
        matches!(self.tag(), Tag::File | Tag::Block | Tag::Case | Tag::Namespace)
    }

    /// The statements of a file, a block, a `case` or a namespace, without those that JSDoc declares.
    fn statements(self) -> impl DoubleEndedIterator<Item = Node<'p>> + Clone {
        self.items().iter().filter(move |statement| self.lists_statements() && !statement.has(Flags::FROM_DOC))
    }

    /// The members of a class or an object, without decorators.
    fn members(self) -> impl DoubleEndedIterator<Item = Node<'p>> + Clone {
        self.items().iter().filter(|member| !member.is(Tag::Decorator))
    }

    /// The operands of `a, b, c`, which the tree holds in pairs. Any other node is its own only one.
    fn sequence_items(self) -> Vec<Node<'p>> {
        let (mut items, mut waiting) = (Vec::new(), vec![self]);
        while let Some(next) = waiting.pop() {
            match next.view() {
                View::Binary { op: BinaryOp::Comma, left, right } => waiting.extend([right, left]),
                _ => items.push(next.bare()),
            }
        }
        items
    }

    /// The names that a declaration or a pattern declares, in their order.
    fn bindings(self) -> Vec<Node<'p>> {
        match self.view() {
            View::Binding { .. } => vec![self],
            View::Variables { declarations: parts }
            | View::ObjectPattern { elements: parts }
            | View::ArrayPattern { elements: parts } => parts.iter().flat_map(Shapes::bindings).collect(),
            _ => self.name_node().map_or(Vec::new(), Shapes::bindings),
        }
    }
}
