//! An annotation of this file, in TypeScript's syntax.

use crate::imports::resolution_mode;
use crate::signatures::Style;
use crate::text::{Rank, Text, angled, in_template, quoted};
use crate::writer::{Writer, bound_symbol};
use jslint_model::inside::{Inside, InsideModel};
use jslint_model::{Node, Nodes, Reason};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Form, Keyword, Kind, known};

/// A mapped type's `readonly ` and `?`, with their signs.
pub(crate) fn mapped_modifiers(node: Node) -> [&'static str; 2] {
    let pick = |added, removed, words: [&'static str; 2]| {
        if node.has(added) {
            words[0]
        } else if node.has(removed) {
            words[1]
        } else {
            ""
        }
    };
    [
        pick(Flags::READONLY, Flags::REMOVE_READONLY, ["readonly ", "-readonly "]),
        pick(Flags::OPTIONAL, Flags::REMOVE_OPTIONAL, ["?", "-?"]),
    ]
}

impl<'p> Writer<'p> {
    /// One that is absent is `any`.
    pub fn written(&mut self, node: Node<'p>) -> Text {
        let at = |id| node.at(id);
        match node.kind() {
            // The compiler declares Closure's `?` as `unknown`, although it checks it as `any`.
            Kind::Keyword { which: Keyword::Any } if node.has(Flags::LEGACY) => Text::plain("unknown"),
            Kind::Missing | Kind::Keyword { which: Keyword::Any } => Text::plain("any"),
            Kind::Keyword { which: Keyword::Unreadable } => self.gap(Reason::UnreadableAnnotation),
            Kind::Keyword { which: Keyword::This } if !self.has_this => self.inferred(self.model.written_type(node)),
            Kind::Keyword { which: Keyword::UniqueSymbol } => Text::new(Rank::Operator, "unique symbol"),
            Kind::Keyword { .. } | Kind::Null | Kind::Bool { .. } => Text::plain(node.text()),
            Kind::Number { value } => Text::plain(value.to_string()),
            Kind::BigInt { digits } => Text::plain(format!("{digits}n")),
            Kind::String { value } => Text::plain(quoted(value.as_str())),
            Kind::Paren { inner } => self.written(at(inner)),
            Kind::NullableType { ty } => self.written(at(ty)).or("null"),
            Kind::OptionalType { ty } | Kind::VariadicType { ty } => self.written(at(ty)).or("undefined"),
            Kind::ArrayType { element } => self.written(at(element)).array(),
            Kind::ReadonlyType { operand } => self.written(at(operand)).readonly(),
            Kind::KeyofType { operand } => {
                Text::new(Rank::Operator, format!("keyof {}", self.written(at(operand)).at(Rank::Operator)))
            }
            Kind::UnionType { types } => Text::union(self.all_written(node.list(types))),
            Kind::IntersectionType { types } => Text::intersection(self.all_written(node.list(types))),
            Kind::IndexedType { object, index } => {
                Text::plain(format!("{}[{}]", self.written(at(object)).at(Rank::Primary), self.written(at(index)).text))
            }
            Kind::TupleType { elements } => {
                let elements: Vec<_> = node.list(elements).iter().map(|element| self.tuple_element(element)).collect();
                Text::plain(format!("[{}]", elements.join(", ")))
            }
            Kind::TemplateType { parts } => {
                let part = |(position, part): (usize, Node<'p>)| match part.kind() {
                    Kind::String { value } if position % 2 == 0 => in_template(value.as_str()),
                    _ => format!("${{{}}}", self.written(part).text),
                };
                Text::plain(format!("`{}`", node.list(parts).iter().enumerate().map(part).collect::<String>()))
            }
            Kind::ConditionalType { check, extends, branches } => {
                let [then, otherwise] = node.file().tree.pair(branches);
                Text::conditional([check, extends, then, otherwise].map(|part| self.written(at(part))))
            }
            Kind::InferType { param } => self.written_infer(at(param)),
            Kind::MappedType { .. } => self.scoped(|this| this.written_mapped(node)),
            Kind::Predicate { param, ty } => {
                let claim = node.get(ty).map_or(String::new(), |ty| format!(" is {}", self.written(ty).text));
                Text::new(
                    Rank::Function,
                    format!("{}{param}{claim}", if node.has(Flags::ASSERTS) { "asserts " } else { "" }),
                )
            }
            Kind::Function { form, .. } => {
                let lead = if form != Form::ConstructorType {
                    ""
                } else if node.has(Flags::ABSTRACT) {
                    "abstract new "
                } else {
                    "new "
                };
                Text::new(Rank::Function, format!("{lead}{}", self.function_signature(node, Style::Arrow)))
            }
            Kind::TypeLiteral { .. } => self.written_object(node),
            _ => self.written_name(node).unwrap_or_else(|| self.inferred(self.model.written_type(node))),
        }
    }

    fn all_written(&mut self, nodes: Nodes<'p>) -> Vec<Text> {
        nodes.iter().map(|node| self.written(node)).collect()
    }

    fn tuple_element(&mut self, element: Node<'p>) -> String {
        let Kind::TupleElement { label, ty } = element.kind() else { return "any".to_owned() };
        let (dots, ty) = (if element.has(Flags::REST) { "..." } else { "" }, self.written(element.at(ty)));
        match (label.is_some(), element.has(Flags::OPTIONAL)) {
            (true, is_optional) => format!("{dots}{label}{}: {}", if is_optional { "?" } else { "" }, ty.text),
            (false, true) => ty.at(Rank::Primary) + "?",
            (false, false) => format!("{dots}{}", ty.text),
        }
    }

    fn written_infer(&mut self, param: Node<'p>) -> Text {
        let name = param.name().unwrap_or(known::EMPTY);
        match param.kind() {
            Kind::TypeParam { constraint, .. } if constraint.is_some() => {
                Text::new(Rank::Function, format!("infer {name} extends {}", self.written(param.at(constraint)).text))
            }
            _ => Text::new(Rank::Operator, format!("infer {name}")),
        }
    }

    fn written_mapped(&mut self, node: Node<'p>) -> Text {
        let Kind::MappedType { param, rename, ty } = node.kind() else { return Text::plain("any") };
        let Kind::TypeParam { constraint, .. } = node.at(param).kind() else { return Text::plain("any") };
        let (name, [readonly, optional]) = (node.at(param).name().unwrap_or(known::EMPTY), mapped_modifiers(node));
        self.type_params.push((node.at(param), name.to_string()));
        let keys = self.written(node.at(constraint)).text;
        let rename = node.get(rename).map_or(String::new(), |rename| format!(" as {}", self.written(rename).text));
        Text::object(&[format!("{readonly}[{name} in {keys}{rename}]{optional}: {}", self.written(node.at(ty)).text)])
    }

    /// `None` where TypeScript has no such spelling, or the top of the file cannot see the name.
    fn written_name(&mut self, node: Node<'p>) -> Option<Text> {
        let args = node.type_args();
        if self.model.is_doc_keyword(node) {
            // `Object<string, Item>`
            let is_index = args.len() == 2 && self.model.written_type(node).index_signatures().next().is_some();
            let [key, value] = [args.get(0).filter(|_| is_index)?, args.get(1)?].map(|arg| self.written(arg).text);
            return Some(Text::object(&[format!("[key: {key}]: {value}")]));
        }
        // The compiler reads `Plain<Extra>` as `any`, and so do the users of its declarations.
        if !args.is_empty() && self.model.written_type(node).why_not_known() == Some(Reason::WrongTypeArgumentCount) {
            return None;
        }
        let symbol = self.model.symbol_at(node);
        let is_query = node.has(Flags::TYPEOF) || matches!(node.kind(), Kind::TypeQuery { .. });
        let as_type = symbol.and_then(|symbol| symbol.resolve(SymbolFlags::TYPE)).filter(|_| !is_query);
        if let Some(param) = as_type.filter(|symbol| symbol.is(SymbolFlags::TYPE_PARAM)) {
            let is_inferred = matches!(param.declaration()?.parent().kind(), Kind::InferType { .. });
            let in_scope = param.declarations().iter().find_map(|&declaration| self.type_param_name(declaration));
            return in_scope.or(is_inferred.then(|| param.name().to_string())).map(Text::plain);
        }
        if !is_query && as_type.is_none() {
            return self.name_of_no_type(node);
        }
        // In JSDoc, a class that CommonJS exports may stand for its constructor. Here it is its instances already.
        if let Some(class) =
            args.get(0).filter(|_| as_type.is_some_and(|symbol| symbol.name().as_str() == "InstanceType"))
            && self.model.written_type(class) == self.model.written_type(node)
            && self.model.written_type(node).is_instance()
        {
            return Some(self.written(class));
        }
        let counts = as_type.map_or(0..=usize::MAX, |symbol| symbol.type_argument_counts());
        let name = self.written_path(node)?;
        let mut args: Vec<_> = args.iter().take(*counts.end()).map(|arg| self.written(arg).text).collect();
        args.resize(args.len().max(*counts.start()), "any".to_owned());
        Some(if is_query {
            Text::new(Rank::Operator, format!("typeof {name}{}", angled(&args)))
        } else {
            Text::plain(name + &angled(&args))
        })
    }

    /// In JSDoc a value can stand for a type. A name that is not found is kept if a user's project may have it.
    fn name_of_no_type(&mut self, node: Node<'p>) -> Option<Text> {
        let meant = self.model.written_type(node);
        let is_value = self.model.symbol_at(node).is_some_and(|symbol| symbol.resolve(SymbolFlags::VALUE).is_some());
        if is_value {
            let is_own_type = self.model.symbol_at(node)?.ty() == meant;
            return is_own_type
                .then(|| Some(Text::new(Rank::Operator, format!("typeof {}", self.written_path(node)?))))?;
        }
        let first = first_name(node);
        let source =
            match first.and_then(Node::local_declaration).map(|import| import.parent().kind()).unwrap_or(node.kind()) {
                Kind::Import { source, .. } | Kind::ImportType { source, .. } => Some(source),
                _ => None,
            };
        let is_elsewhere = match source {
            Some(source) => !self.model.resolves(node.file(), jslint_summary::ImportStyle::Static.with(source)),
            None => {
                first?.local_symbol().is_none()
                    && jslint_lint::platform::is_platform_name(first?.text())
                    && self.model.global(first?.name()?).is_none()
            }
        };
        let name = is_elsewhere.then(|| self.written_path(node))??;
        Some(Text::plain(
            name + &angled(&self.all_written(node.type_args()).into_iter().map(|arg| arg.text).collect::<Vec<_>>()),
        ))
    }

    fn written_path(&mut self, node: Node<'p>) -> Option<String> {
        match node.kind() {
            Kind::ImportType { source, path, .. } => {
                let names = node.list(path).iter().filter_map(Node::name).map(|name| format!(".{name}"));
                let mode = resolution_mode(node).map_or(String::new(), |mode| format!(", {{ with: {mode} }}"));
                Some(format!("import({}{mode}){}", quoted(source.as_str()), names.collect::<String>()))
            }
            Kind::TypeRef { name, .. } | Kind::TypeQuery { expression: name, .. } => {
                // JSDoc also sees what CommonJS exports, under names that the declarations may not have.
                let is_visible = bound_symbol(first_name(node)?).is_some()
                    || !self.root.file().is_commonjs
                    || self.root.file().containers[0].export(first_name(node)?.name()?).is_none();
                is_visible.then(|| self.entity_name(node.at(name)))?
            }
            _ => None,
        }
    }
}

/// The `a` of the type `a.b.C`.
fn first_name(reference: Node<'_>) -> Option<Node<'_>> {
    let (Kind::TypeRef { name, .. } | Kind::TypeQuery { expression: name, .. }) = reference.kind() else { return None };
    std::iter::successors(reference.get(name), |link| link.object()).last()
}
