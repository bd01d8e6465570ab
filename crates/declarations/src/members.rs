//! Object types, written or inferred.

use crate::signatures::{Style, without_undefined};
use crate::text::{Rank, Text, key, marked};
use crate::writer::Writer;
use jslint_model::inside::Inside;
use jslint_model::{Node, Property, Type, TypeFlags, Value};
use jslint_tree::{Flags, Form, Kind, known};

fn word_if(condition: bool, word: &str) -> &str {
    if condition { word } else { "" }
}

/// In an object type, `new(): T` would be a construct signature.
fn not_an_operator(key: String) -> String {
    if key == "new" { crate::text::quoted(&key) } else { key }
}

impl<'p> Writer<'p> {
    /// In an object type, `this` would mean that object.
    fn without_this<R>(&mut self, write: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.has_this, false);
        let result = write(self);
        self.has_this = outer;
        result
    }

    pub fn written_object(&mut self, object: Node<'p>) -> Text {
        let mut seen = rustc_hash::FxHashSet::default();
        let members = object
            .items()
            .iter()
            .filter(|member| member.form().is_some() || member.name().is_none_or(|name| seen.insert(name)));
        self.without_this(|this| {
            Text::object(&members.filter_map(|member| this.written_member(member)).collect::<Vec<_>>())
        })
    }

    fn written_member(&mut self, member: Node<'p>) -> Option<String> {
        let (readonly, optional) =
            (word_if(member.has(Flags::READONLY), "readonly "), word_if(member.has(Flags::OPTIONAL), "?"));
        Some(match member.kind() {
            Kind::IndexSignature { label, key, ty } => format!(
                "{readonly}[{label}: {}]: {}",
                self.written(member.at(key)).text,
                self.written(member.at(ty)).text
            ),
            Kind::Function { form: Form::CallSignature, .. } => self.function_signature(member, Style::Member),
            Kind::Function { form: Form::ConstructSignature, .. } => {
                format!("new {}", self.function_signature(member, Style::Member))
            }
            Kind::Function { form, .. } => {
                let name = not_an_operator(self.member_key(member)?);
                if form == Form::Method {
                    format!("{name}{optional}{}", self.function_signature(member, Style::Member))
                } else {
                    self.accessor(member, &name)
                }
            }
            Kind::Property { ty, .. } => {
                let name = marked(&self.member_key(member)?, member.name_node()?);
                format!(
                    "{}{readonly}{name}{optional}: {}",
                    self.property_comment(member),
                    self.written(member.at(ty)).text
                )
            }
            _ => return None,
        })
    }

    pub fn inferred_object(&mut self, ty: Type<'p>) -> Text {
        let (calls, constructs): (Vec<_>, Vec<_>) =
            (ty.call_signatures().collect(), ty.construct_signatures().collect());
        let properties: Vec<_> = ty
            .properties()
            .filter(|property| property.is_public() && (property.name() != known::PROTOTYPE || constructs.is_empty()))
            .collect();
        let is_bare = properties.is_empty() && ty.index_signatures().next().is_none();
        match (&calls[..], &constructs[..]) {
            ([only], []) if is_bare => return Text::new(Rank::Function, self.signature(*only, Style::Arrow)),
            ([], [only]) if is_bare => {
                return Text::new(Rank::Function, format!("new {}", self.signature(*only, Style::Arrow)));
            }
            _ => {}
        }
        self.without_this(|this| {
            let mut members: Vec<_> = calls.iter().map(|&call| this.signature(call, Style::Member)).collect();
            members.extend(
                constructs.iter().map(|&construct| format!("new {}", this.signature(construct, Style::Member))),
            );
            for index in ty.index_signatures() {
                members.push(format!(
                    "{}[key: {}]: {}",
                    word_if(index.is_readonly, "readonly "),
                    this.inferred(index.key).text,
                    this.inferred(index.value).text
                ));
            }
            properties.into_iter().for_each(|property| members.extend(this.inferred_member(property)));
            Text::object(&members)
        })
    }

    fn inferred_member(&mut self, property: Property<'p>) -> Vec<String> {
        let own = property.declaration().filter(|declaration| declaration.file().id == self.root.file().id);
        let Some(mut name) = self.property_key(property).filter(|_| !own.is_some_and(|own| self.is_internal(own)))
        else {
            return Vec::new();
        };
        if let Some(origin) = own.and_then(Node::name_node) {
            name = marked(&name, origin);
        }
        let comment = own.map(|own| self.member_comment(own)).unwrap_or_default();
        let keeps_undefined =
            !property.is_optional() || self.model.compiler_options().exact_optional_property_types && own.is_some();
        let ty = if keeps_undefined { property.ty() } else { without_undefined(property.ty()) };
        let head = format!(
            "{comment}{}{name}{}",
            word_if(property.is_readonly(), "readonly "),
            word_if(property.is_optional(), "?")
        );
        let is_method = property.is_method()
            && !property.is_readonly()
            && ty.is(TypeFlags::OBJECT)
            && ty.call_signatures().len() > 0
            && ty.properties().next().is_none();
        if is_method && !self.open_types.contains(&ty) {
            self.open_types.push(ty);
            let lines = ty.call_signatures().map(|call| head.clone() + &self.signature(call, Style::Member)).collect();
            self.open_types.pop();
            return lines;
        }
        let text = match own.filter(|own| own.form().is_none()) {
            Some(own) => self.preferring_written(Some(ty), own),
            None => self.inferred(ty),
        };
        vec![format!("{head}: {}", text.text)]
    }

    /// In `{ parse }`, the member has the comment of `parse`.
    fn member_comment(&self, member: Node<'p>) -> String {
        let own = if member.has(Flags::FROM_DOC) { self.property_comment(member) } else { self.comment(member) };
        let named = member.initializer().and_then(Node::local_declaration).filter(|_| own.is_empty());
        named.map_or(own, |declaration| self.comment(declaration))
    }

    /// `None` for a symbol that this file has no name for.
    fn property_key(&mut self, property: Property<'p>) -> Option<String> {
        let Some(label) = property.name().as_str().strip_prefix("__@") else {
            return Some(not_an_operator(key(property.name().as_str())));
        };
        match property.key().value() {
            _ if !label.contains('@') => Some(format!("[Symbol.{label}]")),
            Some(Value::UniqueSymbol(declaration)) => {
                self.name_of(declaration).filter(|name| !name.starts_with("import(")).map(|name| format!("[{name}]"))
            }
            _ => None,
        }
    }
}
