//! Reads a selector's text.

use super::{Class, Comparison, Operand, Relation, Test};
use crate::js_regex::Regex;

/// Far more than a person writes. It keeps reading and matching off the end of the stack.
const MAX_PARTS: usize = 200;

/// Each `:not(` or `:has(` takes far more of the stack than a part does.
const MAX_DEPTH: usize = 20;

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    parts: usize,
    depth: usize,
}

pub(super) fn parse(text: &str) -> Result<Test, String> {
    let mut parser = Parser { text, rest: text, parts: 0, depth: 0 };
    let test = parser.alternatives(false)?;
    if parser.rest.is_empty() { Ok(test) } else { Err(parser.expected("the end")) }
}

impl<'a> Parser<'a> {
    fn expected(&self, what: &str) -> String {
        let column = self.text[..self.text.len() - self.rest.len()].chars().count() + 1;
        format!("expected {what} at character {column} of the selector")
    }

    fn take(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// Says whether there was any.
    fn skip_space(&mut self) -> bool {
        let before = self.rest.len();
        self.rest = self.rest.trim_start();
        self.rest.len() < before
    }

    fn close(&mut self, sign: &str) -> Result<(), String> {
        self.skip_space();
        if self.take(sign) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    fn word(&mut self) -> Result<&'a str, String> {
        let length =
            self.rest.find(|c: char| c.is_whitespace() || "[],():#!=><~+.".contains(c)).unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(length);
        self.rest = rest;
        if word.is_empty() { Err(self.expected("a name")) } else { Ok(word) }
    }

    fn path(&mut self) -> Result<Vec<String>, String> {
        let mut path = vec![self.word()?.to_owned()];
        while self.take(".") {
            path.push(self.word()?.to_owned());
        }
        Ok(path)
    }

    fn alternatives(&mut self, is_in_has: bool) -> Result<Test, String> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.expected("less nesting"));
        }
        let mut all = vec![self.chain(is_in_has)?];
        while self.take(",") {
            all.push(self.chain(is_in_has)?);
        }
        self.depth -= 1;
        Ok(if all.len() == 1 { all.remove(0) } else { Test::Any(all) })
    }

    fn chain(&mut self, is_in_has: bool) -> Result<Test, String> {
        self.skip_space();
        let mut test =
            if is_in_has && self.rest.starts_with(['>', '~', '+']) { Test::Anchor } else { self.compound()? };
        while let Some(relation) = self.relation() {
            self.skip_space();
            test = Test::Related(Box::new(test), relation, Box::new(self.compound()?));
        }
        Ok(test)
    }

    fn relation(&mut self) -> Option<Relation> {
        let has_space = self.skip_space();
        let signs = [(">", Relation::Child), ("~", Relation::Sibling), ("+", Relation::Adjacent)];
        let written = signs.into_iter().find(|(sign, _)| self.take(sign)).map(|(_, relation)| relation);
        written
            .or((has_space && !self.rest.is_empty() && !self.rest.starts_with([',', ')']))
                .then_some(Relation::Descendant))
    }

    fn compound(&mut self) -> Result<Test, String> {
        // `!` marks the subject, which ESLint ignores.
        self.take("!");
        let mut all = vec![self.atom()?];
        while self.rest.starts_with(['[', '.', ':', '#']) {
            all.push(self.atom()?);
        }
        Ok(if all.len() == 1 { all.remove(0) } else { Test::All(all) })
    }

    fn atom(&mut self) -> Result<Test, String> {
        self.parts += 1;
        match () {
            _ if self.parts > MAX_PARTS => Err(format!("the selector has more than {MAX_PARTS} parts")),
            _ if self.take("*") => Ok(Test::Anything),
            _ if self.take("[") => self.attribute(),
            _ if self.take(".") => self.path().map(Test::Field),
            _ if self.take(":") => self.pseudo_class(),
            _ => {
                self.take("#");
                Ok(Test::Kind(self.word()?.to_owned()))
            }
        }
    }

    fn pseudo_class(&mut self) -> Result<Test, String> {
        let name = self.word()?.to_lowercase();
        if !self.take("(") {
            return Ok(match name.as_str() {
                "first-child" | "last-child" => Test::Position { count: 1, from_end: name == "last-child" },
                "statement" => Test::Class(Class::Statement),
                "declaration" => Test::Class(Class::Declaration),
                "pattern" => Test::Class(Class::Pattern),
                "expression" => Test::Class(Class::Expression),
                "function" => Test::Class(Class::Function),
                _ => return Err(format!("a selector has no `:{name}`")),
            });
        }
        let test = match name.as_str() {
            "matches" | "is" => self.alternatives(false)?,
            "not" => Test::Not(Box::new(self.alternatives(false)?)),
            "has" => Test::Has(Box::new(self.alternatives(true)?)),
            "nth-child" | "nth-last-child" => {
                self.skip_space();
                let count = self.word()?.parse().map_err(|_| self.expected("a number"))?;
                Test::Position { count, from_end: name == "nth-last-child" }
            }
            _ => return Err(format!("a selector has no `:{name}(…)`")),
        };
        self.close(")").map(|()| test)
    }

    fn attribute(&mut self) -> Result<Test, String> {
        self.skip_space();
        let path = self.path()?;
        self.skip_space();
        let signs = [
            ("!=", Comparison::Unequal),
            ("<=", Comparison::LessOrEqual),
            (">=", Comparison::GreaterOrEqual),
            ("=", Comparison::Equal),
            ("<", Comparison::Less),
            (">", Comparison::Greater),
        ];
        let comparison = match signs.into_iter().find(|(sign, _)| self.take(sign)) {
            Some((_, comparison)) => Some((comparison, self.operand()?)),
            None => None,
        };
        self.close("]").map(|()| Test::Attribute(path, comparison))
    }

    fn operand(&mut self) -> Result<Operand, String> {
        self.skip_space();
        if self.take("type(") {
            self.skip_space();
            let name = self.word()?.to_owned();
            return self.close(")").map(|()| Operand::Type(name));
        }
        match self.rest.chars().next() {
            Some('/') => self.pattern(),
            Some(quote @ ('"' | '\'')) => {
                let pieces = crate::literal::pieces(self.delimited(quote)?, 0);
                Ok(Operand::Text(pieces.filter_map(|piece| char::from_u32(piece.value?)).collect()))
            }
            _ => {
                let length = self.rest.find(|c: char| c.is_whitespace() || c == ']').unwrap_or(self.rest.len());
                let (word, rest) = self.rest.split_at(length);
                self.rest = rest;
                // `1.0` equals the number 1.
                let number = word.parse::<f64>().ok().filter(|number| number.is_finite());
                Ok(Operand::Text(number.map_or_else(|| word.to_owned(), |number| number.to_string())))
            }
        }
    }

    /// What stands between the next character and its twin. In a pattern, a `/` in a class ends nothing.
    fn delimited(&mut self, delimiter: char) -> Result<&'a str, String> {
        let (inside, mut is_escaped, mut is_in_class) = (&self.rest[1..], false, false);
        let end = inside.find(|c| {
            let ends = c == delimiter && !is_escaped && !is_in_class;
            is_in_class =
                delimiter == '/' && if is_escaped { is_in_class } else { c == '[' || (is_in_class && c != ']') };
            is_escaped = c == '\\' && !is_escaped;
            ends
        });
        let end = end.ok_or_else(|| self.expected(&format!("a closing `{delimiter}` for what starts")))?;
        self.rest = &inside[end + 1..];
        Ok(&inside[..end])
    }

    fn pattern(&mut self) -> Result<Operand, String> {
        let source = self.delimited('/')?;
        let (flags, rest) = self.rest.split_at(self.rest.find(|c| !"imsu".contains(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        Regex::with_flags(source, flags)
            .map(Operand::Pattern)
            .map_err(|cause| format!("/{source}/ is no pattern: {cause}"))
    }
}
