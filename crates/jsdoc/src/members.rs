//! Object types, mapped types and signatures.

use crate::cursor::{Cursor, Parsed};
use jslint_tree::{Flags, Form, Kind, List, NodeId, SymbolId, known};

impl Cursor<'_> {
    pub fn object_type(&mut self) -> Parsed {
        let start = self.at;
        self.advance(1);
        let is_mapped = self.look_ahead(|cursor| {
            cursor.modifier("readonly", Flags::READONLY, Flags::REMOVE_READONLY);
            cursor.eat("[") && cursor.skip_word() && cursor.eat_word("in")
        });
        if is_mapped {
            return self.mapped_type(start);
        }
        let mut members = Vec::new();
        while !self.eat("}") {
            members.push(self.member()?);
            if !(self.eat(";") || self.eat(",") || self.on_new_line() || self.peek() == b'}') {
                return self.fail("`,` or `}`");
            }
        }
        let members = self.tree.push_list(&members);
        Ok(self.node(start, Kind::TypeLiteral { members }))
    }

    /// A mapped type's `readonly` or `?`, with its sign.
    fn modifier(&mut self, token: &str, added: Flags, removed: Flags) -> Flags {
        let flag = if self.eat("-") { removed } else { added };
        self.eat("+");
        if self.eat(token) { flag } else { Flags::empty() }
    }

    fn mapped_type(&mut self, start: usize) -> Parsed {
        let mut flags = self.modifier("readonly", Flags::READONLY, Flags::REMOVE_READONLY);
        self.expect("`[`")?;
        let param_start = self.at;
        let name = self.binding()?;
        self.skip_word();
        let constraint = self.ty()?;
        let param = self.node(param_start, Kind::TypeParam { name, constraint, default: NodeId::NONE });
        let rename = if self.eat_word("as") { self.ty()? } else { NodeId::NONE };
        self.expect("`]`")?;
        flags |= self.modifier("?", Flags::OPTIONAL, Flags::REMOVE_OPTIONAL);
        let ty = self.annotation()?;
        let _ = self.eat(";") || self.eat(",");
        self.expect("`}`")?;
        Ok(self.flagged(start, Kind::MappedType { param, rename, ty }, flags))
    }

    fn annotation(&mut self) -> Parsed {
        if self.eat(":") { self.ty() } else { Ok(NodeId::NONE) }
    }

    /// Takes a word that is a modifier only when a member's name follows it.
    fn eat_modifier(&mut self, word: &str) -> bool {
        self.look_ahead(|cursor| {
            cursor.eat_word(word) && (cursor.skip_word() || matches!(cursor.peek(), b'[' | b'"' | b'\''))
        }) && self.skip_word()
    }

    fn member(&mut self) -> Parsed {
        let start = self.at;
        if matches!(self.peek(), b'(' | b'<') {
            return self.signature(start, Form::CallSignature, NodeId::NONE, Flags::empty());
        }
        if self.look_ahead(|cursor| cursor.eat_word("new") && matches!(cursor.peek(), b'(' | b'<')) {
            self.skip_word();
            return self.signature(start, Form::ConstructSignature, NodeId::NONE, Flags::empty());
        }
        let mut flags = if self.eat_modifier("readonly") { Flags::READONLY } else { Flags::empty() };
        if self.look_ahead(|cursor| cursor.eat("[") && cursor.skip_word() && cursor.eat(":")) {
            self.advance(1);
            let label = self.word()?;
            let key = self.annotation()?;
            self.expect("`]`")?;
            let ty = self.annotation()?;
            return Ok(self.flagged(start, Kind::IndexSignature { label, key, ty }, flags));
        }
        let accessors = [("get", Form::Getter), ("set", Form::Setter)];
        let form =
            accessors.into_iter().find(|(word, _)| self.eat_modifier(word)).map_or(Form::Method, |(_, form)| form);
        let key = self.key()?;
        flags.set(Flags::OPTIONAL, self.eat("?"));
        if matches!(self.peek(), b'(' | b'<') {
            return self.signature(start, form, key, flags);
        }
        let ty = self.annotation()?;
        Ok(self.flagged(start, Kind::Property { key, ty, value: NodeId::NONE }, flags))
    }

    fn key(&mut self) -> Parsed {
        let start = self.at;
        let kind = match self.peek() {
            b'"' | b'\'' => Kind::Key { name: self.string()? },
            b'0'..=b'9' => match self.number()? {
                Kind::Number { value } => Kind::Key { name: value.to_name() },
                _ => return self.fail("a name"),
            },
            b'[' => {
                self.advance(1);
                let is_literal = matches!(self.peek(), b'"' | b'\'' | b'0'..=b'9');
                let key = if is_literal { self.key()? } else { self.entity_name()? };
                self.expect("`]`")?;
                if is_literal {
                    return Ok(key);
                }
                Kind::ComputedKey { expression: key }
            }
            _ => Kind::Key { name: self.word()? },
        };
        Ok(self.node(start, kind))
    }

    fn signature(&mut self, start: usize, form: Form, name: NodeId, flags: Flags) -> Parsed {
        let (type_params, params) = (self.type_params()?, self.params()?);
        let returns = if self.eat(":") { self.returned()? } else { NodeId::NONE };
        let head = self.tree.push_signature(type_params, params, returns);
        Ok(self.flagged(start, Kind::Function { form, name, head, body: NodeId::NONE }, flags))
    }

    pub fn type_params(&mut self) -> Parsed<List> {
        if !self.eat("<") {
            return Ok(List::NONE);
        }
        self.separated("`>`", |cursor| {
            let start = cursor.at;
            let flags = cursor.type_param_modifiers();
            let name = cursor.binding()?;
            let constraint = if cursor.eat_word("extends") { cursor.ty()? } else { NodeId::NONE };
            let default = if cursor.eat("=") { cursor.ty()? } else { NodeId::NONE };
            Ok(cursor.flagged(start, Kind::TypeParam { name, constraint, default }, flags))
        })
    }

    pub fn type_param_modifiers(&mut self) -> Flags {
        let modifiers = [("const", Flags::CONST), ("in", Flags::IN), ("out", Flags::OUT)];
        modifiers.into_iter().filter(|(word, _)| self.eat_modifier(word)).map(|(_, flag)| flag).collect()
    }

    pub fn params(&mut self) -> Parsed<List> {
        self.expect("`(`")?;
        self.separated("`)`", |cursor| {
            let start = cursor.at;
            let mut flags = if cursor.eat("...") { Flags::REST } else { Flags::empty() };
            let target = if matches!(cursor.peek(), b'{' | b'[') && cursor.skip_balanced() {
                cursor.node(start, Kind::Binding { name: known::EMPTY, symbol: SymbolId::NONE })
            } else {
                cursor.binding()?
            };
            flags.set(Flags::OPTIONAL, cursor.eat("?"));
            let ty = cursor.annotation()?;
            Ok(cursor.flagged(start, Kind::Param { ty, init: NodeId::NONE, target }, flags))
        })
    }
}
