//! Type parameters, parameters and results.

use crate::text::{Text, angled, is_declarable};
use crate::writer::Writer;
use jslint_jsdoc::TagKind;
use jslint_model::inside::Inside;
use jslint_model::{Layer, Node, Signature, Type, TypeFlags};
use jslint_tree::{Flags, Form, Kind, known};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// `(a: A): R`
    Member,
    /// `(a: A) => R`
    Arrow,
    /// `(a: A)`, with the type parameters left to the class.
    Constructor,
}

fn joined(type_params: &str, params: &[String], result: Option<String>, style: Style) -> String {
    let sign = if style == Style::Arrow { " => " } else { ": " };
    format!("{type_params}({}){}", params.join(", "), result.map_or(String::new(), |result| format!("{sign}{result}")))
}

pub(crate) fn without_undefined(ty: Type) -> Type {
    if ty.is(TypeFlags::UNION) { ty.filter(|member| !member.is(TypeFlags::UNDEFINED)) } else { ty }
}

fn may_be_left_out(param: Node) -> bool {
    param.has(Flags::OPTIONAL | Flags::REST) || param.initializer().is_some()
}

/// A pattern goes by the name that its `@param` gives it. No two of a list are the same.
fn param_names(params: &[Option<Node>]) -> Vec<String> {
    let tag_name = |param: Node<'_>| {
        param
            .file()
            .tags()
            .iter()
            .find(|tag| tag.subject == param.id)
            .map(|tag| tag.name.text(&param.file().text).to_owned())
    };
    let mut names: Vec<String> = Vec::new();
    for (position, param) in params.iter().enumerate() {
        let own = param.and_then(|param| param.name().map(|name| name.to_string()).or_else(|| tag_name(param)));
        let usable = own.filter(|name| is_declarable(name) && !names.contains(name));
        names.push(usable.unwrap_or_else(|| format!("arg{position}")));
    }
    names
}

impl<'p> Writer<'p> {
    /// A line for each `@overload`, or else one for the function. `head` is all before the type parameters.
    pub fn overloads(&mut self, function: Node<'p>, comment: &str, head: &str, style: Style) -> Vec<String> {
        let overloads = function
            .list(function.file().doc_signatures.get(&function.id).map(|doc| doc.overloads).unwrap_or_default());
        if overloads.is_empty() {
            return vec![format!("{comment}{head}{}", self.function_signature(function, style))];
        }
        let line = |overload| {
            let own = Some(self.overload_comment(overload)).filter(|own| !own.is_empty());
            format!("{}{head}{}", own.as_deref().unwrap_or(comment), self.function_signature(overload, style))
        };
        overloads.iter().map(line).collect()
    }

    /// For a function or a function type of this file.
    pub fn function_signature(&mut self, function: Node<'p>, style: Style) -> String {
        if let Some(tagged) = function.whole_type().and_then(|_| self.model.tagged_signature(function)) {
            return self.inferred_signature(tagged, style);
        }
        self.scoped(|this| {
            let type_params =
                if style == Style::Constructor { String::new() } else { this.written_type_params(function) };
            let params = this.written_params(function, style);
            let result = (style != Style::Constructor).then(|| match function.annotation() {
                Some(written) => this.written(written).text,
                None if function.body().is_none() => "any".to_owned(),
                None => this.inferred_result(
                    this.model.signature_of(function),
                    &param_names(&function.params().iter().map(Some).collect::<Vec<_>>()),
                ),
            });
            joined(&type_params, &params, result, style)
        })
    }

    /// Brings them into scope.
    pub fn written_type_params(&mut self, owner: Node<'p>) -> String {
        let params = owner.type_params();
        self.type_params.extend(params.iter().map(|param| (param, param.name().unwrap_or(known::EMPTY).to_string())));
        let mut has_default = false;
        let spelt = |param: Node<'p>| {
            let Kind::TypeParam { constraint, default, .. } = param.kind() else { return String::new() };
            let words = [(Flags::CONST, "const "), (Flags::IN, "in "), (Flags::OUT, "out ")];
            let mut text: String = words.iter().filter(|(flag, _)| param.has(*flag)).map(|(_, word)| *word).collect();
            text += param.name().unwrap_or(known::EMPTY).as_str();
            text.extend(param.get(constraint).map(|bound| format!(" extends {}", self.written(bound).text)));
            has_default |= default.is_some();
            text.extend(has_default.then(|| format!(" = {}", self.written(param.at(default)).text)));
            text
        };
        angled(&params.iter().map(spelt).collect::<Vec<_>>())
    }

    fn written_params(&mut self, function: Node<'p>, style: Style) -> Vec<String> {
        let this = function.this_param().and_then(Node::annotation).filter(|_| style != Style::Constructor);
        let mut params: Vec<_> = this.map(|ty| format!("this: {}", self.written(ty).text)).into_iter().collect();
        let nodes: Vec<_> = function.params().iter().collect();
        let required = nodes.iter().rposition(|&param| !may_be_left_out(param)).map_or(0, |last| last + 1);
        let mut has_rest = false;
        for (position, (&param, name)) in
            nodes.iter().zip(param_names(&nodes.iter().copied().map(Some).collect::<Vec<_>>())).enumerate()
        {
            let written = param
                .annotation()
                .map(|ty| if let Kind::OptionalType { ty: inner } = ty.kind() { ty.at(inner) } else { ty });
            let repeated = written
                .and_then(|ty| if let Kind::VariadicType { ty: inner } = ty.kind() { ty.get(inner) } else { None });
            has_rest = position + 1 == nodes.len() && (param.has(Flags::REST) || repeated.is_some());
            let ty = match (repeated, written) {
                (Some(item), _) if has_rest => self.written(item).array(),
                (_, Some(written)) => self.written(written),
                _ if position >= required => self.inferred(without_undefined(self.model.declared_type(param))),
                _ => self.inferred(self.model.declared_type(param)),
            };
            params.push(match () {
                _ if has_rest => format!("...{name}: {}", ty.text),
                _ if position >= required => format!("{name}?: {}", ty.text),
                _ if may_be_left_out(param) => format!("{name}: {}", ty.or("undefined").text),
                _ => format!("{name}: {}", ty.text),
            });
        }
        if !has_rest && function.has(Flags::USES_ARGUMENTS) && function.form() != Some(Form::Setter) {
            let is_spare = |tag: &&jslint_jsdoc::DocTag| tag.kind == TagKind::Param && tag.subject == function.id;
            let item = function.file().tags().iter().filter(is_spare).find_map(|tag| {
                if let Kind::VariadicType { ty } = function.at(tag.ty).kind() { function.get(ty) } else { None }
            });
            let name = if nodes.iter().any(|param| param.name().is_some_and(|name| name.as_str() == "args")) {
                "rest"
            } else {
                "args"
            };
            params.push(format!(
                "...{name}: {}",
                item.map_or(Text::plain("any"), |item| self.written(item)).array().text
            ));
        }
        params
    }

    /// `get name(): T` or `set name(value: T)`.
    pub fn accessor(&mut self, function: Node<'p>, name: &str) -> String {
        if function.form() == Some(Form::Setter) {
            let param = self.written_params(function, Style::Constructor).into_iter().next();
            return format!(
                "set {name}({})",
                param.unwrap_or("value: any".to_owned()).replacen(
                    "?: ",
                    ": ",
                    usize::from(function.params().iter().any(may_be_left_out))
                )
            );
        }
        let is_setter = |other: &Node| {
            other.form() == Some(Form::Setter) && other.name().is_some() && other.name() == function.name()
        };
        let of_setter = || function.parent().items().iter().find(is_setter)?.params().get(0)?.annotation();
        let ty = match function.annotation().or_else(of_setter) {
            Some(written) => self.written(written),
            None => self.inferred(self.model.signature_of(function).return_type()),
        };
        format!("get {name}(): {}", ty.text)
    }

    /// Any signature. One that this file declares as it stands keeps its written words.
    pub fn signature(&mut self, signature: Signature<'p>, style: Style) -> String {
        let is_own = |function: &Node<'p>| {
            function.file().id == self.root.file().id
                && function.form() != Some(Form::Constructor)
                && function.whole_type().is_none()
                && self.model.signature_of(*function) == signature
        };
        match signature.declaration().filter(is_own) {
            Some(function) => self.function_signature(function, style),
            None => self.inferred_signature(signature, style),
        }
    }

    fn inferred_signature(&mut self, signature: Signature<'p>, style: Style) -> String {
        self.scoped(|this| {
            let type_params = this.inferred_type_params(&signature.type_params().collect::<Vec<_>>());
            let mut params: Vec<_> =
                signature.this_type().map(|ty| format!("this: {}", this.inferred(ty).text)).into_iter().collect();
            let types: Vec<_> = signature.declared_params().collect();
            let nodes: Vec<_> = (0..types.len()).map(|position| signature.param_node(position)).collect();
            // A call may leave out the parameters of untyped JavaScript, but its declaration lists them as required.
            let is_required = |position: &usize| {
                *position < signature.required_params()
                    || nodes[*position].is_some_and(|param| param.is_js() && !may_be_left_out(param))
            };
            let (required, names) =
                ((0..types.len()).rfind(is_required).map_or(0, |last| last + 1), param_names(&nodes));
            for (position, (&ty, name)) in types.iter().zip(&names).enumerate() {
                params.push(match () {
                    _ if signature.has_rest() && position + 1 == types.len() => {
                        format!("...{name}: {}", this.inferred(ty).text)
                    }
                    _ if position >= required => format!("{name}?: {}", this.inferred(without_undefined(ty)).text),
                    _ => format!("{name}: {}", this.inferred(ty).text),
                });
            }
            let result = (style != Style::Constructor).then(|| this.inferred_result(signature, &names));
            joined(&type_params, &params, result, style)
        })
    }

    /// Brings a type parameter into scope, under another name if its own would hide one.
    pub fn add_type_param(&mut self, param: Type<'p>) -> String {
        let Layer::Param(declaration) = param.layer() else { return "_".to_owned() };
        let own = declaration.name().unwrap_or(known::EMPTY).to_string();
        let mut candidates = std::iter::once(own.clone()).chain((1..).map(|number| format!("{own}_{number}")));
        let name = candidates
            .find(|name| self.type_params.iter().all(|(_, other)| other != name) && !self.taken.contains_key(name))
            .unwrap_or_default();
        self.type_params.push((declaration, name.clone()));
        name
    }

    fn inferred_type_params(&mut self, params: &[Type<'p>]) -> String {
        let mut texts: Vec<_> = params.iter().map(|&param| self.add_type_param(param)).collect();
        for (text, param) in texts.iter_mut().zip(params) {
            if matches!(param.layer(), Layer::Param(declaration) if declaration.has(Flags::CONST)) {
                text.insert_str(0, "const ");
            }
            text.extend(param.direct_constraint().map(|bound| format!(" extends {}", self.inferred(bound).text)));
            text.extend(param.default_argument().map(|default| format!(" = {}", self.inferred(default).text)));
        }
        angled(&texts)
    }

    fn inferred_result(&mut self, signature: Signature<'p>, params: &[String]) -> String {
        let Some(guard) = signature.guard() else { return self.inferred(signature.return_type()).text };
        let subject = guard.param.and_then(|position| params.get(position)).map_or("this", String::as_str);
        let claim = guard.ty.map_or(String::new(), |ty| format!(" is {}", self.inferred(ty).text));
        format!("{}{subject}{claim}", if guard.asserts { "asserts " } else { "" })
    }
}
