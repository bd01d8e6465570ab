//! A type that the model has worked out: by name where it has one that can be reached, and otherwise in full.

use crate::signatures::without_undefined;
use crate::text::{Rank, Text, angled, in_template, quoted};
use crate::writer::Writer;
use crate::written::mapped_modifiers;
use jslint_model::inside::Inside;
use jslint_model::{Layer, Node, Reason, Slot, Symbol, Type, TypeFlags, Value};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Form, Kind, Number};

const MAX_DEPTH: usize = 40;

impl<'p> Writer<'p> {
    pub fn inferred(&mut self, ty: Type<'p>) -> Text {
        if let Some(named) = self.by_alias(ty) {
            return named;
        }
        if self.open_types.contains(&ty) && ty.is(TypeFlags::OBJECT) {
            return self.gap("it holds itself, and has no name");
        }
        if self.types_left == 0 || self.open_types.len() > MAX_DEPTH {
            return self.gap(Reason::TooComplex);
        }
        self.types_left -= 1;
        self.open_types.push(ty);
        let text = self.by_layer(ty);
        self.open_types.pop();
        text
    }

    fn arguments(&mut self, args: &[Type<'p>]) -> String {
        angled(&args.iter().map(|&arg| self.inferred(arg).text).collect::<Vec<_>>())
    }

    fn by_alias(&mut self, ty: Type<'p>) -> Option<Text> {
        if ty.is(TypeFlags::COMPOSITE) {
            return self.local_alias(ty).map(Text::plain);
        }
        let (alias, args) =
            ty.alias().filter(|(alias, _)| *alias != self.subject.0 && self.open_types.len() <= MAX_DEPTH)?;
        let name = self
            .name_of(alias)
            .filter(|name| !name.starts_with("import("))
            .or_else(|| self.local_alias(ty).filter(|_| args.is_empty()))
            .or_else(|| self.name_of(alias))?;
        self.open_types.push(ty);
        let args = self.arguments(&args);
        self.open_types.pop();
        Some(Text::plain(name + &args))
    }

    fn by_layer(&mut self, ty: Type<'p>) -> Text {
        match ty.layer() {
            Layer::Keyword(word) => Text::plain(word),
            Layer::NotKnown(reason) => self.gap(reason),
            Layer::Literal(value) => self.literal(value),
            Layer::Union => self.inferred_union(ty),
            Layer::Intersection => Text::intersection(ty.parts().map(|part| self.inferred(part)).collect::<Vec<_>>()),
            Layer::Instance(symbol, args) => self.instance(ty, symbol, &args),
            Layer::Tuple(elements) => {
                let elements: Vec<_> =
                    elements.into_iter().map(|(slot, element)| self.inferred_element(slot, element)).collect();
                let tuple = Text::plain(format!("[{}]", elements.join(", ")));
                if ty.is_readonly_array() { tuple.readonly() } else { tuple }
            }
            Layer::Object => self
                .value_name(ty)
                .map_or_else(|| self.inferred_object(ty), |name| Text::new(Rank::Operator, format!("typeof {name}"))),
            Layer::Mapped { node, param, keys, rename, value } => self.scoped(|this| {
                let (keys, name, [readonly, optional]) =
                    (this.inferred(keys).text, this.add_type_param(param), mapped_modifiers(node));
                let rename = rename.map_or(String::new(), |rename| format!(" as {}", this.inferred(rename).text));
                let value = if node.has(Flags::OPTIONAL) { without_undefined(value) } else { value };
                Text::object(&[format!(
                    "{readonly}[{name} in {keys}{rename}]{optional}: {}",
                    this.inferred(value).text
                )])
            }),
            Layer::Conditional(parts) => self.inferred_conditional(parts),
            Layer::Param(declaration) if matches!(declaration.parent().kind(), Kind::InferType { .. }) => {
                self.infer_param(ty, declaration)
            }
            Layer::Param(declaration) => match self.type_param_name(declaration) {
                Some(name) => Text::plain(name),

                None => self.gap("its type parameter is out of scope"),
            },
            Layer::This if self.has_this => Text::plain("this"),
            Layer::This => self.inferred(ty.constrained()),
            Layer::Keyof(object) => {
                Text::new(Rank::Operator, format!("keyof {}", self.inferred(object).at(Rank::Operator)))
            }
            Layer::Indexed(object, index) => {
                Text::plain(format!("{}[{}]", self.inferred(object).at(Rank::Primary), self.inferred(index).text))
            }
            Layer::Template(parts) => {
                let part = |part: Type<'p>| match part.value() {
                    Some(Value::String(text)) => in_template(text.as_str()),
                    _ => format!("${{{}}}", self.inferred(part).text),
                };
                Text::plain(format!("`{}`", parts.into_iter().map(part).collect::<String>()))
            }
            Layer::Applied(name, argument) => Text::plain(format!("{name}{}", self.arguments(&[argument]))),
        }
    }

    fn inferred_conditional(&mut self, [check, extends, then, otherwise]: [Type<'p>; 4]) -> Text {
        let check = self.inferred(check);
        let outer = std::mem::replace(&mut self.is_in_extends, true);
        let extends = self.inferred(extends);
        self.is_in_extends = false;
        let parts = [check, extends, self.inferred(then), self.inferred(otherwise)];
        self.is_in_extends = outer;
        Text::conditional(parts)
    }

    fn infer_param(&mut self, param: Type<'p>, declaration: Node<'p>) -> Text {
        let name = declaration.name().unwrap_or_default();
        match declaration.kind() {
            _ if !self.is_in_extends => Text::plain(name.as_str()),
            Kind::TypeParam { constraint, .. } if constraint.is_some() => {
                Text::new(Rank::Function, format!("infer {name} extends {}", self.inferred(param.constrained()).text))
            }
            _ => Text::new(Rank::Operator, format!("infer {name}")),
        }
    }

    fn literal(&mut self, value: Value<'p>) -> Text {
        match value {
            Value::String(text) => Text::plain(quoted(text.as_str())),
            Value::Number(number) if number.is_finite() => Text::plain(Number::new(number).to_string()),
            Value::Number(_) => Text::plain("number"),
            Value::BigInt(digits) => Text::plain(format!("{digits}n")),
            Value::Bool(truth) => Text::plain(truth.to_string()),
            Value::UniqueSymbol(declaration) => self
                .name_of(declaration)
                .map_or(Text::plain("symbol"), |name| Text::new(Rank::Operator, format!("typeof {name}"))),
            Value::EnumMember(member) => {
                self.name_of(member).map_or_else(|| self.gap("its enum is not exported"), Text::plain)
            }
        }
    }

    fn inferred_element(&mut self, slot: Slot, element: Type<'p>) -> String {
        match slot {
            Slot::Required => self.inferred(element).text,
            Slot::Optional => self.inferred(without_undefined(element)).at(Rank::Primary) + "?",
            Slot::Rest => format!("...{}", self.inferred(element).array().text),
            Slot::Variadic => format!("...{}", self.inferred(element).text),
        }
    }

    fn inferred_union(&mut self, union: Type<'p>) -> Text {
        let (mut rest, mut members) = (union, Vec::new());
        let present = union.filter(|member| !member.is(TypeFlags::NULLISH));
        if let Some(name) =
            (present != union && present.is(TypeFlags::UNION)).then(|| self.local_alias(present)).flatten()
        {
            rest = union.filter(|member| member.is(TypeFlags::NULLISH));
            members.push(Text::plain(name));
        }
        // Written out, `type Json = string | Json[]` would never end.
        for alias in rest
            .members()
            .filter_map(Type::recursive_alias)
            .filter(|alias| alias.type_params().is_empty())
            .collect::<Vec<_>>()
        {
            let whole = self.model.named_type(self.model.symbol_of(alias));
            if whole.every(|member| rest.some(|own| own == member))
                && let Some(name) = self.name_of(alias)
            {
                rest = rest.filter(|own| !whole.some(|member| own == member));
                members.push(Text::plain(name));
            }
        }
        let is_boolean = rest.members().filter(|member| member.is(TypeFlags::BOOLEAN_LITERAL)).count() == 2;

        for member in rest.sorted_members() {
            members.push(if is_boolean && member.is(TypeFlags::BOOLEAN_LITERAL) {
                Text::plain("boolean")
            } else {
                self.inferred(member)
            });
        }
        Text::union(members)
    }

    fn instance(&mut self, ty: Type<'p>, symbol: Symbol<'p>, args: &[Type<'p>]) -> Text {
        if let Some(element) = ty.array_element().or(args.first().copied().filter(|_| ty.is_array_or_tuple())) {
            let array = self.inferred(element).array();
            return if ty.is_readonly_array() { array.readonly() } else { array };
        }
        let is_type =
            |declaration: &Node| !matches!(declaration.kind(), Kind::Variable { .. } | Kind::Namespace { .. });
        let name =
            symbol.declarations().iter().copied().filter(is_type).find_map(|declaration| self.name_of(declaration));
        if name.as_ref().is_none_or(|name| name.starts_with("import("))
            && let Some(local) = self.local_alias(ty)
        {
            return Text::plain(local);
        }
        match name {
            Some(name) => Text::plain(name + &self.arguments(args)),
            None => self.inferred_object(ty),
        }
    }

    /// The name of the class, the function, the enum or the module that this is the type of.
    fn value_name(&mut self, ty: Type<'p>) -> Option<String> {
        let symbol = ty.symbol().filter(|symbol| {
            symbol.is(SymbolFlags::CLASS | SymbolFlags::FUNCTION | SymbolFlags::ENUM | SymbolFlags::VALUE_MODULE)
        })?;
        let declaration = symbol
            .declarations()
            .iter()
            .copied()
            .find(|node| !matches!(node.kind(), Kind::Interface { .. } | Kind::TypeAlias { .. }));
        let Some(declaration) = declaration else {
            return (symbol.name() == jslint_tree::known::GLOBAL_THIS).then(|| symbol.name().to_string());
        };
        let is_code =
            declaration.form().is_none_or(|form| matches!(form, Form::Declaration | Form::Expression | Form::Arrow))
                && !declaration.has(Flags::FROM_DOC);
        (is_code && symbol.ty() == ty).then(|| self.name_of(declaration))?
    }
}
