//! Template literal types, and `Uppercase` with its kin.

use crate::checker::Checker;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_tree::Name;
use rustc_hash::FxHashMap;

/// Keeps a type that doubles its text from filling the memory.
const MAX_TEXT_BYTES: usize = 1 << 16;

fn text_of(ty: Ty) -> &'static str {
    if let Data::String(text) = ty.value() { text.as_str() } else { "" }
}

/// The templates of a union by the text at their two ends, so that a literal is held against only a few.
#[derive(Default)]
pub(crate) struct Patterns<'p> {
    by_ends: FxHashMap<[&'static [u8]; 2], Types<'p>>,
    end_lengths: Vec<[usize; 2]>,
}

impl<'p> Patterns<'p> {
    pub fn among(members: &[Ty<'p>]) -> Self {
        let mut patterns = Patterns::default();
        for &member in members.iter().filter(|member| !member.is(TypeFlags::HAS_VARIABLES)) {
            if let Data::Template(&[first, .., last]) = member.data {
                let ends = [first, last].map(|end| text_of(end).as_bytes());
                patterns.by_ends.entry(ends).or_default().push(member);
                patterns.end_lengths.push(ends.map(<[u8]>::len));
            }
        }
        patterns.end_lengths.sort_unstable();
        patterns.end_lengths.dedup();
        patterns
    }

    /// Those that start and end as the literal does.
    pub fn around(&self, literal: Ty<'p>) -> impl Iterator<Item = Ty<'p>> {
        let with_ends = move |&[start, end]: &[usize; 2]| {
            let text = text_of(literal).as_bytes();
            self.by_ends.get(&[text.get(..start)?, &text[text.len().checked_sub(end)?..]])
        };
        self.end_lengths.iter().filter_map(with_ends).flatten().copied()
    }
}

impl<'p> Checker<'p> {
    /// What a single value looks like in a template.
    pub(crate) fn literal_text(&self, ty: Ty<'p>) -> Option<String> {
        Some(match ty.value() {
            Data::String(text) | Data::BigInt(text) => text.to_string(),
            Data::Number(value) => value.to_string(),
            Data::Bool(value) => value.to_string(),
            Data::Intrinsic(name) if ty.is(TypeFlags::NULLISH) => name.to_owned(),
            _ => return None,
        })
    }

    fn text_type(&self, text: &str) -> Ty<'p> {
        self.string_literal(Name::new(text))
    }

    /// Joins any types into a template.
    /// The compiler's `getTemplateLiteralType`.
    pub(crate) fn template(&self, parts: &[Ty<'p>]) -> Ty<'p> {
        if let Some(&top) = parts.iter().find(|&&part| !part.is_known() || part == self.types.wildcard) {
            return top;
        }
        // `` `${"a" | "b"}-x` `` is `"a-x" | "b-x"`.
        if let Some(at) = parts.iter().position(|part| part.is(TypeFlags::UNION | TypeFlags::NEVER)) {
            if self.is_product_too_large(parts) {
                return self.types.too_complex;
            }
            let mut copy = parts.to_vec();
            return self.map(parts[at], |member| {
                copy[at] = member;
                self.template(&copy)
            });
        }
        let (mut joined, mut text) = (Types::new(), String::new());
        for &part in
            parts.iter().flat_map(|part| if let Data::Template(inner) = part.data { inner } else { part.members() })
        {
            match self.literal_text(part) {
                Some(literal) if text.len() + literal.len() > MAX_TEXT_BYTES => return self.types.too_complex,
                Some(literal) => text += &literal,
                None if part.may_be(
                    TypeFlags::UNCHECKED
                        | TypeFlags::STRING
                        | TypeFlags::NUMBER
                        | TypeFlags::BIGINT
                        | TypeFlags::INSTANTIABLE,
                ) =>
                {
                    joined.extend([self.text_type(&std::mem::take(&mut text)), part]);
                }
                None => return self.types.string,
            }
        }
        joined.push(self.text_type(&text));
        match joined[..] {
            [only] => only,
            _ if joined.iter().all(|&ty| ty.is(TypeFlags::STRING) || ty == self.text_type("")) => self.types.string,
            _ => self.intern_with(TypeFlags::TEMPLATE, Data::Template(&[]), &joined),
        }
    }

    pub(crate) fn string_mapping(&self, name: Name, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| match member.value() {
            Data::String(text) => {
                let text = text.as_str();
                let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
                self.text_type(&match name.as_str() {
                    "Uppercase" => text.to_uppercase(),
                    "Lowercase" => text.to_lowercase(),
                    "Capitalize" => first.to_uppercase() + rest,
                    _ => first.to_lowercase() + rest,
                })
            }
            Data::StringMapping(inner, _) if inner == name => member,
            _ if member.is_known() && member != self.types.wildcard => {
                self.intern(TypeFlags::STRING_MAPPING, Data::StringMapping(name, member))
            }
            _ => member,
        })
    }

    /// What each hole of a template stands for in a string or in another template.
    /// The compiler's `inferTypesFromTemplateLiteralType`.
    pub(crate) fn fill_holes(&self, source: Ty<'p>, template: &[Ty<'p>]) -> Option<Types<'p>> {
        let source: &[Ty] = match source.value() {
            Data::String(_) => source.members(),
            Data::Template(parts) => parts,
            _ => return None,
        };
        let mut texts: Vec<&str> = source.iter().step_by(2).map(|&ty| text_of(ty)).collect();
        let last = texts.len() - 1;
        texts[0] = texts[0].strip_prefix(text_of(template[0]))?;
        texts[last] = texts[last].strip_suffix(text_of(template[template.len() - 1]))?;
        let (mut holes, mut from) = (Types::new(), (0, 0));
        let mut take = |from: (usize, usize), to: (usize, usize)| {
            let mut parts = Types::new();
            for segment in from.0..=to.0 {
                let (start, end) = (
                    if segment == from.0 { from.1 } else { 0 },
                    if segment == to.0 { to.1 } else { texts[segment].len() },
                );
                parts.push(self.text_type(&texts[segment][start..end]));
                parts.extend((segment < to.0).then(|| source[segment * 2 + 1]));
            }
            holes.push(self.template(&parts));
        };
        for &separator in template[..template.len() - 1].iter().step_by(2).skip(1) {
            let (separator, rest) = (text_of(separator), &texts[from.0][from.1..]);
            let to = match rest.chars().next() {
                // Between two holes, the first takes one character.
                Some(first) if separator.is_empty() => (from.0, from.1 + first.len_utf8()),
                None if separator.is_empty() => (from.0 < last).then_some((from.0 + 1, 0))?,
                _ => (rest.find(separator).map(|at| (from.0, from.1 + at))).or_else(|| {
                    (from.0 + 1..=last).find_map(|segment| Some((segment, texts[segment].find(separator)?)))
                })?,
            };
            take(from, to);
            from = (to.0, to.1 + separator.len());
        }
        take(from, (last, texts[last].len()));
        Some(holes)
    }

    /// The compiler's `isTypeMatchedByTemplateLiteralType`.
    pub(crate) fn matches_template(&self, source: Ty<'p>, template: Ty<'p>) -> bool {
        let Data::Template(parts) = template.data else { return false };
        let fits = |(&found, &hole): (&Ty<'p>, &Ty<'p>)| match found.data {
            _ if hole.is(TypeFlags::UNCHECKED | TypeFlags::STRING) || self.is_assignable(found, hole) => true,
            Data::String(text) if hole.is(TypeFlags::NUMBER) => {
                text.as_str().trim().parse::<f64>().is_ok_and(f64::is_finite)
            }
            Data::String(text) if hole.is(TypeFlags::BIGINT) => text.as_str().parse::<i128>().is_ok(),
            Data::Template(&[before, inner, after]) => {
                text_of(before).is_empty() && text_of(after).is_empty() && self.is_assignable(inner, hole)
            }
            _ => false,
        };
        self.fill_holes(source, parts).is_some_and(|found| found.iter().zip(parts.iter().skip(1).step_by(2)).all(fits))
    }
}
