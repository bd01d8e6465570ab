//! The types that start with a word: keywords, references, `import()` and Closure's `function()`.

use crate::cursor::{Cursor, Parsed};
use jslint_tree::{Flags, FlowId, Form, Keyword, Kind, List, Name, NodeId, Span, SymbolId, known};

impl Cursor<'_> {
    pub fn named(&mut self) -> Parsed {
        let start = self.at;
        let word = self.peek_word();
        let which = match word {
            "" => return self.fail("a type"),
            "any" => Keyword::Any,
            "unknown" => Keyword::Unknown,
            "never" => Keyword::Never,
            "void" => Keyword::Void,
            "undefined" => Keyword::Undefined,
            "null" => Keyword::Null,
            "string" => Keyword::String,
            "number" => Keyword::Number,
            "bigint" => Keyword::BigInt,
            "boolean" => Keyword::Boolean,
            "symbol" => Keyword::Symbol,
            "object" if !self.look_ahead(|cursor| cursor.skip_word() && matches!(cursor.peek(), b'<' | b'.')) => {
                Keyword::Object
            }
            "this" => Keyword::This,
            "true" | "false" => {
                self.skip_word();
                return Ok(self.node(start, Kind::Bool { value: word == "true" }));
            }
            "typeof" => {
                self.skip_word();
                if self.peek_word() == "import" {
                    return self.import_type(start, Flags::TYPEOF);
                }
                let (expression, args) = (self.entity_name()?, self.type_args()?);
                return Ok(self.node(start, Kind::TypeQuery { expression, args }));
            }
            "import" => return self.import_type(start, Flags::empty()),
            "function" if self.look_ahead(|cursor| cursor.skip_word() && cursor.peek() == b'(') => {
                return self.closure_function();
            }
            _ => return self.reference(),
        };
        self.skip_word();
        Ok(self.keyword(start, which))
    }

    fn reference(&mut self) -> Parsed {
        let (start, size) = (self.at, self.tree.size());
        let name = self.entity_name()?;
        let is_prefix = matches!(self.between(start, self.end), "module" | "external" | "event");
        if self.at == self.end && (matches!(self.peek(), b'~' | b'#') || (is_prefix && self.peek() == b':')) {
            let rest = self.rest();
            self.advance(rest.find(|c: char| c.is_whitespace() || "}|,<>)[=".contains(c)).unwrap_or(rest.len()));
            self.type_args()?;
            self.tree.truncate(size);
            return Ok(self.flagged(start, Kind::Keyword { which: Keyword::Unreadable }, Flags::LEGACY));
        }
        let args = self.type_args()?;
        Ok(self.node(start, Kind::TypeRef { name, args }))
    }

    fn eat_qualifying_dot(&mut self) -> bool {
        self.peek() == b'.' && !self.rest().starts_with(".<") && self.eat(".")
    }

    pub fn entity_name(&mut self) -> Parsed {
        let start = self.at;
        let flow = FlowId::NONE;
        let root = match self.word()? {
            known::THIS => Kind::This { flow },
            name => Kind::Ident { name, symbol: SymbolId::NONE, flow },
        };
        let mut object = self.node(start, root);
        while self.eat_qualifying_dot() {
            self.deepen()?;
            let name = self.word()?;
            object = self.node(start, Kind::Member { object, name, flow });
        }
        Ok(object)
    }

    fn type_args(&mut self) -> Parsed<List> {
        if self.on_new_line() || !(self.eat(".<") || self.eat("<")) {
            return Ok(List::NONE);
        }
        self.separated("`>`", Self::ty)
    }

    fn import_type(&mut self, start: usize, flags: Flags) -> Parsed {
        self.skip_word();
        self.expect("`(`")?;
        let source = self.string()?;
        if self.eat(",") {
            self.skip_balanced();
        }
        self.expect("`)`")?;
        let mut path = Vec::new();
        while self.eat_qualifying_dot() {
            let start = self.at;
            let name = self.word()?;
            path.push(self.node(start, Kind::Key { name }));
        }
        let (path, args) = (self.tree.push_list(&path), self.type_args()?);
        Ok(self.flagged(start, Kind::ImportType { source, path, args }, flags))
    }

    /// Closure's `function(this:T, A, B=, ...C): R`.
    fn closure_function(&mut self) -> Parsed {
        let start = self.at;
        self.skip_word();
        self.advance(1);
        let (mut constructs, mut count) = (NodeId::NONE, 0);
        if self.look_ahead(|cursor| cursor.eat_word("new") && cursor.eat(":")) {
            self.skip_word();
            self.eat(":");
            constructs = self.ty()?;
            self.eat(",");
        }
        let params = self.separated("`)`", |cursor| {
            let start = cursor.at;
            let name = if cursor.look_ahead(|cursor| cursor.eat_word("this") && cursor.eat(":")) {
                cursor.skip_word();
                cursor.eat(":");
                known::THIS
            } else {
                count += 1;
                Name::new(&format!("arg{}", count - 1))
            };
            let binding = Kind::Binding { name, symbol: SymbolId::NONE };
            let target = cursor.tree.push(binding, Span::at(start as u32), Flags::FROM_DOC);
            let ty = if cursor.look_ahead(|cursor| cursor.eat("...") && cursor.peek() == b')') {
                cursor.eat("...");
                let ty = cursor.keyword(start, Keyword::Any);
                cursor.node(start, Kind::VariadicType { ty })
            } else {
                cursor.doc_type()?
            };
            let flags = match cursor.tree.kind(ty) {
                Kind::OptionalType { .. } => Flags::OPTIONAL,
                Kind::VariadicType { .. } => Flags::REST,
                _ => Flags::empty(),
            };
            Ok(cursor.flagged(start, Kind::Param { ty, init: NodeId::NONE, target }, flags))
        })?;
        let returns = if self.eat(":") { self.returned()? } else { NodeId::NONE };
        let (form, returns) =
            if constructs.is_some() { (Form::ConstructorType, constructs) } else { (Form::FunctionType, returns) };
        let (name, type_params, body) = (NodeId::NONE, List::NONE, NodeId::NONE);
        let head = self.tree.push_signature(type_params, params, returns);
        Ok(self.flagged(start, Kind::Function { form, name, head, body }, Flags::LEGACY))
    }
}
