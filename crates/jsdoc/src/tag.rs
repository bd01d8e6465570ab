use jslint_tree::{List, NodeId, Span};

/// The tags that bear on types. Synonyms share a kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagKind {
    Type,
    Param,
    Returns,
    Typedef,
    Callback,
    Property,
    Template,
    Overload,
    Satisfies,
    Enum,
    This,
    Extends,
    Implements,
    Throws,
    Import,
    Readonly,
    Const,
    Private,
    Protected,
    Abstract,
    Deprecated,
    Constructor,
    Other,
}

impl TagKind {
    pub fn of(word: &str) -> TagKind {
        match word {
            "type" => TagKind::Type,
            "param" | "arg" | "argument" => TagKind::Param,
            "returns" | "return" => TagKind::Returns,
            "typedef" => TagKind::Typedef,
            "callback" => TagKind::Callback,
            "property" | "prop" => TagKind::Property,
            "template" => TagKind::Template,
            "overload" => TagKind::Overload,
            "satisfies" => TagKind::Satisfies,
            "enum" => TagKind::Enum,
            "this" => TagKind::This,
            "extends" | "augments" => TagKind::Extends,
            "implements" => TagKind::Implements,
            "throws" | "exception" => TagKind::Throws,
            "import" => TagKind::Import,
            "readonly" => TagKind::Readonly,
            "const" | "constant" => TagKind::Const,
            "private" => TagKind::Private,
            "protected" => TagKind::Protected,
            "abstract" => TagKind::Abstract,
            "deprecated" => TagKind::Deprecated,
            "constructor" | "class" => TagKind::Constructor,
            _ => TagKind::Other,
        }
    }
}

/// Why a type did not parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub at: u32,
    /// What should have stood there.
    pub expected: &'static str,
}

/// One tag. Parts that are not written have an empty span or no node.
#[derive(Clone, Debug)]
pub struct DocTag {
    pub kind: TagKind,
    /// From the `@` to the end of the description.
    pub span: Span,
    /// The `@` and the word after it.
    pub word: Span,
    /// The type, or the statement that an `@import` stands for.
    pub ty: NodeId,
    /// The type with its braces.
    pub braces: Span,
    pub error: Option<SyntaxError>,
    /// The whole name, dots included.
    pub name: Span,
    /// Whether the name stands in square brackets.
    pub bracketed: bool,
    pub default: Span,
    /// What a `@template` declares.
    pub type_params: List,
    pub description: Span,
    /// The declaration that the tag was applied to; set when the file is lowered.
    pub subject: NodeId,
}
