//! Operators, with their spelling and how tightly they bind.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Not,
    Minus,
    Plus,
    Complement,
    Typeof,
    Void,
    Delete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UpdateOp {
    Increment,
    Decrement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    And,
    Or,
    Coalesce,
    Comma,
    LooseEq,
    LooseNe,
    StrictEq,
    StrictNe,
    Less,
    LessEq,
    Greater,
    GreaterEq,
    In,
    Instanceof,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    BitAnd,
    BitOr,
    BitXor,
}

/// The operator before the `=`, if there is one.
pub type AssignOp = Option<BinaryOp>;

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Comma,
    /// Also `yield` and arrow functions.
    Assignment,
    Conditional,
    Coalesce,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    /// Also `as` and `satisfies`.
    Relational,
    Shift,
    Additive,
    Multiplicative,
    Power,
    /// Also `await` and `<Type>value`.
    Unary,
    Update,
    /// `new Thing`, with no arguments.
    New,
    /// Also member access and `!`.
    Call,
    Primary,
}

impl UnaryOp {
    pub fn text(self) -> &'static str {
        match self {
            Self::Not => "!",
            Self::Minus => "-",
            Self::Plus => "+",
            Self::Complement => "~",
            Self::Typeof => "typeof",
            Self::Void => "void",
            Self::Delete => "delete",
        }
    }
}

impl UpdateOp {
    pub fn text(self) -> &'static str {
        if self == Self::Increment { "++" } else { "--" }
    }
}

impl BinaryOp {
    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Coalesce)
    }

    pub fn is_equality(self) -> bool {
        self.precedence() == Precedence::Equality
    }

    /// `==` or `!=`.
    pub fn is_loose(self) -> bool {
        matches!(self, Self::LooseEq | Self::LooseNe)
    }

    /// `==` or `===`.
    pub fn tests_equal(self) -> bool {
        matches!(self, Self::LooseEq | Self::StrictEq)
    }

    pub fn is_ordering(self) -> bool {
        matches!(self, Self::Less | Self::LessEq | Self::Greater | Self::GreaterEq)
    }

    /// Whether it works on numbers and bigints alone, as `+` does not.
    pub fn is_arithmetic(self) -> bool {
        use Precedence::{BitAnd, BitOr, BitXor, Multiplicative, Power, Shift};
        self == Self::Subtract || matches!(self.precedence(), BitOr | BitXor | BitAnd | Shift | Multiplicative | Power)
    }

    /// Whether it computes a new number or string.
    pub fn computes(self) -> bool {
        self == Self::Add || self.is_arithmetic()
    }

    pub fn precedence(self) -> Precedence {
        match self {
            Self::Comma => Precedence::Comma,
            Self::Coalesce => Precedence::Coalesce,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::BitOr => Precedence::BitOr,
            Self::BitXor => Precedence::BitXor,
            Self::BitAnd => Precedence::BitAnd,
            Self::LooseEq | Self::LooseNe | Self::StrictEq | Self::StrictNe => Precedence::Equality,
            Self::Less | Self::LessEq | Self::Greater | Self::GreaterEq | Self::In | Self::Instanceof => {
                Precedence::Relational
            }
            Self::ShiftLeft | Self::ShiftRight | Self::ShiftRightUnsigned => Precedence::Shift,
            Self::Add | Self::Subtract => Precedence::Additive,
            Self::Multiply | Self::Divide | Self::Remainder => Precedence::Multiplicative,
            Self::Power => Precedence::Power,
        }
    }

    pub fn text(self) -> &'static str {
        match self {
            Self::And => "&&",
            Self::Or => "||",
            Self::Coalesce => "??",
            Self::Comma => ",",
            Self::LooseEq => "==",
            Self::LooseNe => "!=",
            Self::StrictEq => "===",
            Self::StrictNe => "!==",
            Self::Less => "<",
            Self::LessEq => "<=",
            Self::Greater => ">",
            Self::GreaterEq => ">=",
            Self::In => "in",
            Self::Instanceof => "instanceof",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::Power => "**",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::ShiftRightUnsigned => ">>>",
            Self::BitAnd => "&",
            Self::BitOr => "|",
            Self::BitXor => "^",
        }
    }
}
