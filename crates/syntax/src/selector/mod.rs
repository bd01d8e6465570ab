//! ESLint's selectors, such as `CallExpression[callee.name="eval"] > Literal`.

mod matching;
mod parse;

use crate::estree::{EsId, Estree};
use crate::js_regex::Regex;

#[derive(Clone)]
pub struct Selector(Test);

#[derive(Clone)]
enum Test {
    Anything,
    Kind(String),
    /// `:function`, `:expression` and their kin.
    Class(Class),
    /// `[a.b]`, or with a comparison.
    Attribute(Vec<String>, Option<(Comparison, Operand)>),
    /// `.a.b`: the node is in that field of an ancestor.
    Field(Vec<String>),
    /// The position in a list, from 1.
    Position {
        count: usize,
        from_end: bool,
    },
    All(Vec<Test>),
    Any(Vec<Test>),
    Not(Box<Test>),
    Has(Box<Test>),
    /// The node that a `:has` starts from, as in `:has(> Literal)`.
    Anchor,
    /// The right side fits the node, and the left side one that is related to it.
    Related(Box<Test>, Relation, Box<Test>),
}

#[derive(Clone, Copy)]
enum Class {
    Statement,
    Declaration,
    Pattern,
    Expression,
    Function,
}

#[derive(Clone, Copy, PartialEq)]
enum Relation {
    Descendant,
    Child,
    Sibling,
    Adjacent,
}

#[derive(Clone, Copy, PartialEq)]
enum Comparison {
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone)]
enum Operand {
    Text(String),
    Pattern(Regex),
    /// `type(string)`
    Type(String),
}

impl Selector {
    /// The error says what is wrong, and where.
    pub fn new(text: &str) -> Result<Selector, String> {
        // When ESLint calls a rule makes no difference to what it finds.
        parse::parse(text.strip_suffix(":exit").unwrap_or(text)).map(Selector)
    }

    pub fn find_in(&self, tree: &Estree) -> impl Iterator<Item = EsId> {
        let matcher = matching::Matcher::new(tree);
        (0..tree.nodes.len()).filter(move |&id| matcher.fits(&self.0, id, None))
    }
}
