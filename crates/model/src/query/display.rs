//! Writes types for people.

use crate::checker::Checker;
use crate::members::property::PropertyFlags;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Slot, Ty};
use jslint_summary::SymbolFlags;
use jslint_tree::{Kind, Name, known};

const MAX_DEPTH: u32 = 2;
const MAX_ITEMS: usize = 8;

fn joined(mut items: Vec<String>, separator: &str) -> String {
    if items.len() > MAX_ITEMS {
        let more = format!("… {} more", items.len() - (MAX_ITEMS - 1));
        items.splice(MAX_ITEMS - 1.., [more]);
    }
    items.join(separator)
}

/// The alias whose whole body a written type is.
pub(crate) fn alias_name(node: Node) -> Option<Name> {
    let alias = node.with_parens().parent();
    matches!(alias.kind(), Kind::TypeAlias { .. }).then(|| alias.name())?
}

impl<'p> Checker<'p> {
    /// In TypeScript's syntax, shortened where it is long.
    pub(crate) fn display(&self, ty: Ty<'p>) -> String {
        self.write(ty, 0)
    }

    /// A union's members in the order that people expect: as declared, with `null` and `undefined` last.
    pub(crate) fn sorted_members(&self, ty: Ty<'p>) -> Vec<Ty<'p>> {
        let mut members = ty.members().to_vec();
        members.sort_by_cached_key(|member| {
            let (position, number) = match member.data {
                Data::EnumMember { declaration, .. } | Data::UniqueSymbol(declaration) => (declaration.span().start, 0),
                Data::Number(value) => (0, value.get() as i64),
                _ => (0, 0),
            };
            (
                member.is(TypeFlags::NULLISH),
                member.is(TypeFlags::UNDEFINED),
                position,
                number,
                self.write(*member, MAX_DEPTH),
            )
        });
        members
    }

    fn write_all(&self, types: &[Ty<'p>], depth: u32, separator: &str) -> String {
        joined(types.iter().map(|&ty| self.write(ty, depth)).collect(), separator)
    }

    fn write_operand(&self, ty: Ty<'p>, depth: u32) -> String {
        let text = self.write(ty, depth);
        if (ty.is(TypeFlags::COMPOSITE) && text.contains(' ')) || text.starts_with('(') {
            format!("({text})")
        } else {
            text
        }
    }

    fn write_named(&self, name: Name, args: &[Ty<'p>], depth: u32) -> String {
        match args {
            [] => name.to_string(),
            _ if depth >= MAX_DEPTH => format!("{name}<…>"),
            _ => format!("{name}<{}>", self.write_all(args, depth + 1, ", ")),
        }
    }

    fn write(&self, ty: Ty<'p>, depth: u32) -> String {
        self.tables.texts.get_or((ty, depth), || self.arena.alloc_str(&self.write_anew(ty, depth))).to_owned()
    }

    fn write_anew(&self, ty: Ty<'p>, depth: u32) -> String {
        let name_of = |node: Node| node.name().unwrap_or(known::EMPTY);
        match ty.data {
            Data::Intrinsic(name) => name.to_owned(),
            Data::NotKnown(reason) if depth == 0 => format!("not known: {reason}"),
            Data::NotKnown(_) | Data::Marker(..) => "?".to_owned(),
            Data::String(text) => serde_json::Value::from(text.as_str()).to_string(),
            Data::BigInt(digits) => format!("{digits}n"),
            Data::Number(_) | Data::Bool(_) => self.literal_text(ty).unwrap_or_default(),
            Data::EnumMember { declaration, .. } => {
                format!("{}.{}", name_of(declaration.parent()), name_of(declaration))
            }
            Data::UniqueSymbol(declaration) => format!("typeof {}", name_of(declaration)),
            Data::Param { declaration, .. } => name_of(declaration).to_string(),
            Data::This(_) => "this".to_owned(),
            _ if depth > MAX_DEPTH => "…".to_owned(),
            Data::Union(_) => self.write_union(ty, depth),
            Data::Intersection(parts) => {
                joined(parts.iter().map(|&part| self.write_operand(part, depth)).collect(), " & ")
            }
            Data::Reference { args: &[element], .. } if self.array_element(ty).is_some() => {
                format!(
                    "{}{}[]",
                    if self.is_readonly_array(ty) { "readonly " } else { "" },
                    self.write_operand(element, depth + 1)
                )
            }
            Data::Reference { target, args, .. } => {
                let name = Some(target.name)
                    .filter(|&name| name != known::EMPTY)
                    .or_else(|| target.declaration()?.parent().name());
                self.write_named(
                    name.unwrap_or(Name::new("(anonymous class)")),
                    &args[self.generics(target).outer..],
                    depth,
                )
            }
            Data::Tuple { elements, mutability } => {
                let element = |element: &Element<'p>| match element.slot {
                    Slot::Required => self.write(element.ty, depth + 1),
                    Slot::Optional => {
                        self.write_operand(self.without(element.ty, TypeFlags::UNDEFINED), depth + 1) + "?"
                    }
                    Slot::Rest => format!("...{}[]", self.write_operand(element.ty, depth + 1)),
                    Slot::Variadic => format!("...{}", self.write(element.ty, depth + 1)),
                };
                format!(
                    "{}[{}]",
                    if mutability.is_readonly() { "readonly " } else { "" },
                    joined(elements.iter().map(element).collect(), ", ")
                )
            }
            Data::Recursive { node, .. } => node.text().to_owned(),
            Data::Keyof(object) => format!("keyof {}", self.write_operand(object, depth + 1)),
            Data::Indexed { object, index } => {
                format!("{}[{}]", self.write_operand(object, depth + 1), self.write(index, depth + 1))
            }
            Data::NoInfer(inner) => self.write(inner, depth),
            Data::Evolving(element) => format!("{}[]", self.write_operand(element, depth + 1)),
            Data::StringMapping(name, inner) => self.write_named(name, &[inner], depth),
            Data::Template(parts) => {
                let part = |&ty: &Ty<'p>| {
                    self.literal_text(ty).unwrap_or_else(|| format!("${{{}}}", self.write(ty, depth + 1)))
                };
                format!("`{}`", parts.iter().map(part).collect::<String>())
            }
            Data::Mapped { node, args } | Data::Conditional { node, args } => match alias_name(node) {
                Some(name) => self.write_named(name, args, depth),
                None if ty.is(TypeFlags::CONDITIONAL) || self.is_generic_mapped(ty) => {
                    node.text().split_whitespace().collect::<Vec<_>>().join(" ")
                }
                None => self.write_object(ty, depth),
            },
            Data::Declared { symbol, args } => match symbol.declaration().and_then(alias_name) {
                Some(name) => self.write_named(name, args, depth),
                None if symbol.is(SymbolFlags::CLASS | SymbolFlags::ENUM | SymbolFlags::VALUE_MODULE)
                    && !symbol.is(SymbolFlags::FUNCTION) =>
                {
                    format!("typeof {}", if symbol.name == known::EMPTY { "import(…)" } else { symbol.name.as_str() })
                }
                None => self.write_object(ty, depth),
            },
            Data::Shape(_) => self.write_object(ty, depth),
        }
    }

    fn write_union(&self, union: Ty<'p>, depth: u32) -> String {
        let (mut rest, mut items) = (self.regular(union), Vec::new());
        if let Some(Data::EnumMember { declaration, .. }) =
            rest.members().iter().find(|member| member.is(TypeFlags::ENUM)).map(|ty| ty.data)
        {
            let owner = self.symbol_of(declaration.parent());
            if self.is_subset(self.declared_type(owner), rest) {
                rest = self.filter(rest, |member| !self.declared_type(owner).has_member(member));
                items.push(owner.name.to_string());
            }
        }
        if self.is_subset(self.types.boolean, rest) {
            rest = self.without(rest, TypeFlags::BOOLEAN_LITERAL);
            items.push("boolean".to_owned());
        }
        items.extend(self.sorted_members(rest).iter().map(|&member| self.write_operand(member, depth.max(1))));
        items.dedup();
        joined(items, " | ")
    }

    fn write_object(&self, ty: Ty<'p>, depth: u32) -> String {
        if depth >= MAX_DEPTH {
            return if self.is_callable(ty) { "(…) => …" } else { "{…}" }.to_owned();
        }
        if let Some(&signature) = self.call_signatures(ty).first().or(self.construct_signatures(ty).first()) {
            return self.write_signature(signature, depth + 1);
        }
        let properties = self.properties(ty).iter().enumerate().map(|(at, &property)| {
            let name = property.name.shown();
            let written = || {
                self.write(
                    if property.is(PropertyFlags::OPTIONAL) {
                        self.without(self.type_of_property(property), TypeFlags::UNDEFINED)
                    } else {
                        self.type_of_property(property)
                    },
                    depth + 1,
                )
            };
            if at < MAX_ITEMS {
                format!("{name}{}: {}", if property.is(PropertyFlags::OPTIONAL) { "?" } else { "" }, written())
            } else {
                name
            }
        });
        let indexes = self.index_infos(ty).iter().map(|index| {
            format!("[key: {}]: {}", self.write(index.key, depth + 1), self.write(index.value, depth + 1))
        });
        let members: Vec<_> = indexes.chain(properties).collect();
        if members.is_empty() { "{}".to_owned() } else { format!("{{ {} }}", joined(members, "; ")) }
    }

    fn write_signature(&self, signature: SignatureRef<'p>, depth: u32) -> String {
        let params = (0..signature.params.len()).map(|at| {
            let name = signature.param_node(at).and_then(Node::name).unwrap_or(Name::new("arg"));
            let (dots, mark) = if at >= signature.fixed() {
                ("...", "")
            } else {
                ("", if at >= signature.required { "?" } else { "" })
            };
            let ty = self.listed_param(signature, at);
            format!(
                "{dots}{name}{mark}: {}",
                self.write(if mark.is_empty() { ty } else { self.without(ty, TypeFlags::UNDEFINED) }, depth)
            )
        });
        format!("({}) => {}", joined(params.collect(), ", "), self.write(self.return_type(signature), depth))
    }
}
