//! The type grammar: TypeScript's, with Closure's additions at the compiler's precedence.

use crate::cursor::{Cursor, Parsed, is_word_char, unescape};
use jslint_tree::{Flags, Form, Keyword, Kind, List, Name, NodeId, Number, known};

impl Cursor<'_> {
    /// All that may stand between a tag's braces.
    pub fn doc_type(&mut self) -> Parsed {
        let start = self.at;
        let variadic = self.eat("...");
        let mut ty = if variadic && self.peek() == b'}' { self.keyword(start, Keyword::Any) } else { self.returned()? };
        if variadic {
            ty = self.node(start, Kind::VariadicType { ty });
        }
        if self.eat("=") {
            ty = self.node(start, Kind::OptionalType { ty });
        }
        Ok(ty)
    }

    /// A type or a type predicate.
    pub fn returned(&mut self) -> Parsed {
        let start = self.at;
        let asserts = self.look_ahead(|cursor| cursor.eat_word("asserts") && !matches!(cursor.peek_word(), "" | "is"));
        if !asserts && !self.look_ahead(|cursor| cursor.skip_word() && !cursor.on_new_line() && cursor.eat_word("is")) {
            return self.ty();
        }
        if asserts {
            self.skip_word();
        }
        let param = self.word()?;
        let ty = if self.eat_word("is") { self.ty()? } else { NodeId::NONE };
        Ok(self.flagged(start, Kind::Predicate { param, ty }, if asserts { Flags::ASSERTS } else { Flags::empty() }))
    }

    pub fn skip_word(&mut self) -> bool {
        let length = self.peek_word().len();
        self.advance(length);
        length > 0
    }

    pub fn ty(&mut self) -> Parsed {
        self.conditional_in(false)
    }

    fn conditional_in(&mut self, in_extends: bool) -> Parsed {
        let outer = std::mem::replace(&mut self.in_extends, in_extends);
        let result = self.nested(Self::conditional);
        self.in_extends = outer;
        result
    }

    fn conditional(&mut self) -> Parsed {
        let start = self.at;
        if self.starts_function() {
            return self.function_type();
        }
        let check = self.union()?;
        if self.in_extends || !self.eat_word("extends") {
            return Ok(check);
        }
        let extends = self.conditional_in(true)?;
        self.expect("`?`")?;
        let then = self.ty()?;
        self.expect("`:`")?;
        let otherwise = self.ty()?;
        let branches = self.tree.push_list(&[then, otherwise]);
        Ok(self.node(start, Kind::ConditionalType { check, extends, branches }))
    }

    fn starts_function(&mut self) -> bool {
        match self.peek() {
            b'<' => true,
            b'(' => self.look_ahead(|cursor| {
                cursor.advance(1);
                if cursor.peek() == b')' || cursor.eat("...") {
                    return true;
                }
                let named =
                    if matches!(cursor.peek(), b'{' | b'[') { cursor.skip_balanced() } else { cursor.skip_word() };
                cursor.eat("?");
                named && (matches!(cursor.peek(), b':' | b',') || (cursor.eat(")") && cursor.eat("=>")))
            }),
            b'n' | b'a' => self.look_ahead(|cursor| {
                cursor.eat_word("abstract");
                cursor.eat_word("new") && matches!(cursor.peek(), b'(' | b'<')
            }),
            _ => false,
        }
    }

    fn function_type(&mut self) -> Parsed {
        let start = self.at;
        let flags = if self.eat_word("abstract") { Flags::ABSTRACT } else { Flags::empty() };
        let form = if self.eat_word("new") { Form::ConstructorType } else { Form::FunctionType };
        let (type_params, params) = (self.type_params()?, self.params()?);
        self.expect("`=>`")?;
        let returns = if self.in_extends && self.peek_word() == "infer" { self.union()? } else { self.returned()? };
        let (name, body) = (NodeId::NONE, NodeId::NONE);
        let head = self.tree.push_signature(type_params, params, returns);
        Ok(self.flagged(start, Kind::Function { form, name, head, body }, flags))
    }

    fn union(&mut self) -> Parsed {
        self.operands(
            "|",
            |types| Kind::UnionType { types },
            |c| c.operands("&", |types| Kind::IntersectionType { types }, Self::operator),
        )
    }

    fn operands(&mut self, sign: &str, join: fn(List) -> Kind, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.at;
        self.eat(sign);
        let first = operand(self)?;
        if !self.is_at(sign) {
            return Ok(first);
        }
        let mut types = vec![first];
        while self.eat(sign) {
            types.push(operand(self)?);
        }
        let types = self.tree.push_list(&types);
        Ok(self.node(start, join(types)))
    }

    fn operator(&mut self) -> Parsed {
        let start = self.at;
        let word = if matches!(self.peek(), b'k' | b'r' | b'u' | b'i') { self.peek_word() } else { "" };
        let is_operator = matches!(word, "keyof" | "readonly" | "unique" | "infer");
        if !is_operator || !self.look_ahead(|cursor| cursor.skip_word() && cursor.starts_type()) {
            return if self.starts_function() { self.nested(Self::function_type) } else { self.nested(Self::postfix) };
        }
        self.skip_word();
        let kind = match word {
            "keyof" => Kind::KeyofType { operand: self.nested(Self::operator)? },
            "readonly" => Kind::ReadonlyType { operand: self.nested(Self::operator)? },
            "unique" if self.eat_word("symbol") => Kind::Keyword { which: Keyword::UniqueSymbol },
            "unique" => return self.fail("`symbol`"),
            _ => {
                let name = self.binding()?;
                let constraint = if self.eat_word("extends") { self.conditional_in(true)? } else { NodeId::NONE };
                Kind::InferType { param: self.node(start, Kind::TypeParam { name, constraint, default: NodeId::NONE }) }
            }
        };
        Ok(self.node(start, kind))
    }

    fn starts_type(&self) -> bool {
        matches!(self.peek(), b'{' | b'[' | b'(' | b'<' | b'"' | b'\'' | b'`' | b'-' | b'*' | b'?' | b'!')
            || !self.peek_word().is_empty()
    }

    fn postfix(&mut self) -> Parsed {
        let start = self.at;
        let mut ty = self.primary()?;
        while !self.on_new_line() {
            let next = self.peek();
            let kind = match next {
                b'!' => {
                    self.advance(1);
                    continue;
                }
                // Before a type, `?` belongs to a conditional type.
                b'?' if !self.in_extends
                    && !self.look_ahead(|cursor| cursor.eat("?") && cursor.starts_type() && cursor.peek() != b'[') =>
                {
                    self.advance(1);
                    Kind::NullableType { ty }
                }
                b'[' => {
                    self.advance(1);
                    let kind = match self.peek() {
                        b']' => Kind::ArrayType { element: ty },
                        _ => Kind::IndexedType { object: ty, index: self.ty()? },
                    };
                    self.expect("`]`")?;
                    kind
                }
                _ => break,
            };
            self.deepen()?;
            ty = self.node(start, kind);
        }
        Ok(ty)
    }

    pub fn keyword(&mut self, start: usize, which: Keyword) -> NodeId {
        self.node(start, Kind::Keyword { which })
    }

    fn primary(&mut self) -> Parsed {
        let start = self.at;
        let kind = match self.peek() {
            b'*' => {
                self.advance(1);
                Kind::Keyword { which: Keyword::Any }
            }
            b'?' => {
                self.advance(1);
                if !self.starts_type() {
                    return Ok(self.flagged(start, Kind::Keyword { which: Keyword::Any }, Flags::LEGACY));
                }
                Kind::NullableType { ty: self.ty()? }
            }
            b'!' => {
                self.advance(1);
                return self.nested(Self::primary);
            }
            b'(' => {
                self.advance(1);
                let inner = self.ty()?;
                self.expect("`)`")?;
                Kind::Paren { inner }
            }
            b'[' => {
                self.advance(1);
                Kind::TupleType { elements: self.separated("`]`", Self::tuple_element)? }
            }
            b'{' => return self.object_type(),
            b'"' | b'\'' => Kind::String { value: self.string()? },
            b'`' => self.template()?,
            b'-' | b'0'..=b'9' => self.number()?,
            _ => return self.named(),
        };
        Ok(self.node(start, kind))
    }

    fn tuple_element(&mut self) -> Parsed {
        let start = self.at;
        let mut flags = if self.eat("...") { Flags::REST } else { Flags::empty() };
        let mut label = known::NONE;
        if self.look_ahead(|cursor| cursor.skip_word() && (cursor.eat(":") || cursor.eat("?") && cursor.eat(":"))) {
            label = self.word()?;
            flags.set(Flags::OPTIONAL, self.eat("?"));
            self.eat(":");
        }
        let mut ty = self.ty()?;
        if let Kind::NullableType { ty: inner } = self.tree.kind(ty)
            && self.tree.span(inner).start == self.tree.span(ty).start
        {
            (ty, flags) = (inner, flags | Flags::OPTIONAL);
        }
        Ok(self.flagged(start, Kind::TupleElement { label, ty }, flags))
    }

    pub fn number(&mut self) -> Parsed<Kind> {
        let negative = self.eat("-");
        let (rest, mut previous) = (self.rest(), ' ');
        let ends = |c: char| {
            let after_exponent = matches!(std::mem::replace(&mut previous, c), 'e' | 'E');
            !(is_word_char(c) || c == '.' || (after_exponent && matches!(c, '+' | '-')))
        };
        let written = &rest[..rest.find(ends).unwrap_or(rest.len())];
        let digits = written.replace('_', "");
        let radix = |prefix, base| u64::from_str_radix(digits.strip_prefix(prefix)?, base).ok().map(|n| n as f64);
        let value = radix("0x", 16).or_else(|| radix("0b", 2)).or_else(|| radix("0o", 8)).or(digits.parse().ok());
        let kind = match (value, digits.strip_suffix('n')) {
            (Some(value), _) => Kind::Number { value: Number::new(if negative { -value } else { value }) },
            (_, Some(digits)) => Kind::BigInt { digits: Name::new(&format!("{}{digits}", &"-"[..negative.into()])) },
            _ => return self.fail("a number"),
        };
        self.advance(written.len());
        Ok(kind)
    }

    fn template(&mut self) -> Parsed<Kind> {
        let (mut parts, mut text) = (Vec::new(), String::new());
        self.at += 1;
        loop {
            let rest = self.rest();
            let mut chars = rest.chars();
            match chars.next() {
                None => return self.fail("a closing backtick"),
                Some('`') => break,
                Some('$') if chars.as_str().starts_with('{') => {
                    parts.push(self.node(self.at, Kind::String { value: Name::new(&std::mem::take(&mut text)) }));
                    self.advance(2);
                    parts.push(self.ty()?);
                    if self.peek() != b'}' {
                        return self.fail("`}`");
                    }
                    self.at += 1;
                    continue;
                }
                Some('\\') => text.extend(unescape(&mut chars)),
                Some(other) => text.push(other),
            }
            self.at += rest.len() - chars.as_str().len();
        }
        self.advance(1);
        let last = Kind::String { value: Name::new(&text) };
        if parts.is_empty() {
            return Ok(last);
        }
        parts.push(self.node(self.end, last));
        Ok(Kind::TemplateType { parts: self.tree.push_list(&parts) })
    }
}
