//! Walks a part of the tree in the order of its text, for rules that keep state from node to node.

use crate::Written;
use jslint_model::Node;
use jslint_tree::Flags;

#[derive(Clone, Copy)]
pub enum Step<'p> {
    Enter(Node<'p>),
    Leave(Node<'p>),
}

/// It leaves out parentheses, and what JSDoc adds.
pub struct Walk<'p> {
    /// The next step is last.
    waiting: Vec<Step<'p>>,
    /// The node that was just entered, whose children are not yet waiting.
    entered: Option<Node<'p>>,
}

#[easy_ext::ext(Walks)]
pub impl<'p> Node<'p> {
    /// Enters and leaves this node and each inside it. From a file's root, the last step is the end of the file.
    fn walk(self) -> Walk<'p> {
        Walk { waiting: vec![Step::Enter(self.bare())], entered: None }
    }
}

impl Walk<'_> {
    /// Makes the next step the one that leaves the node that was just entered.
    pub fn skip_children(&mut self) {
        self.entered = None;
    }
}

impl<'p> Iterator for Walk<'p> {
    type Item = Step<'p>;

    fn next(&mut self) -> Option<Step<'p>> {
        if let Some(parent) = self.entered.take() {
            let children = parent.children().into_iter().rev().map(Node::bare);
            self.waiting.extend(children.filter(|child| !child.has(Flags::FROM_DOC)).map(Step::Enter));
        }
        let step = self.waiting.pop()?;
        if let Step::Enter(node) = step {
            self.waiting.push(Step::Leave(node));
            self.entered = Some(node);
        }
        Some(step)
    }
}
