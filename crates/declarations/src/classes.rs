//! Classes, and the functions that are written to be called with `new`.

use crate::signatures::Style;
use crate::text::{angled, block, key, marked};
use crate::writer::{Writer, bound_symbol};
use jslint_model::inside::Inside;
use jslint_model::{Layer, Node, Type};
use jslint_summary::{Place, SymbolFlags};
use jslint_tree::{Flags, Form, Kind, Name, known};
use rustc_hash::FxHashSet;

/// `private static readonly ` and the like.
fn modifiers(member: Node) -> String {
    let is_field = member.form().is_none();
    let words = [
        (Flags::PRIVATE, "private "),
        (Flags::PROTECTED, "protected "),
        (Flags::STATIC, "static "),
        (Flags::READONLY, "readonly "),
    ];
    words
        .iter()
        .filter(|(flag, _)| member.has(*flag) && (*flag != Flags::READONLY || is_field))
        .map(|(_, word)| *word)
        .collect()
}

/// Whether an `Object.defineProperty` gives no way to write the property.
fn is_fixed_by_descriptor(site: Node) -> bool {
    let allows_writes = |member: Node| match member.name().map(Name::as_str) {
        Some("writable") => member.initializer().is_none_or(|value| value.kind() != Kind::Bool { value: false }),
        name => name.is_none_or(|name| name == "set"),
    };
    let descriptor =
        site.invocation().and_then(|(_, args)| args.last()).filter(|last| matches!(last.kind(), Kind::Object { .. }));
    descriptor.is_some_and(|descriptor| !descriptor.items().iter().any(allows_writes))
}

impl<'p> Writer<'p> {
    /// All that follows the name.
    pub fn class(&mut self, class: Node<'p>, name: &str) -> String {
        let mut head = self.written_type_params(class);
        head.extend(self.base_class(class, name).map(|base| format!(" extends {base}")));
        let interfaces = class.list(class.head().interfaces).iter().map(|interface| self.written(interface).text);
        let interfaces: Vec<_> = interfaces
            .filter(|text| text != "any" && !text.starts_with("import(") && !text.starts_with("typeof "))
            .collect();
        head.extend((!interfaces.is_empty()).then(|| format!(" implements {}", interfaces.join(", "))));

        let is_hidden = |member: &Node| member.name().is_some_and(|name| name.as_str().starts_with('#'));
        let mut members: Vec<_> =
            class.items().iter().find(is_hidden).map(|_| "#private".to_owned()).into_iter().collect();
        let instance = self.model.instance_type(class);
        let mut seen: FxHashSet<_> =
            class.items().iter().filter(|member| !member.has(Flags::STATIC)).filter_map(Node::name).collect();
        let (assigned, methods) = self.assigned_members(class, name, instance, &mut seen);
        members.extend(assigned);
        if class.form().is_some() {
            self.begin(class, name.to_owned());
            members.extend(self.overloads(class, "", "constructor", Style::Constructor));
        }
        let mut declared = FxHashSet::default();
        for member in class.items().iter().filter(|member| !is_hidden(member)) {
            let is_accessor =
                member.form().filter(|form| matches!(form, Form::Getter | Form::Setter)).map(|form| form as u8);
            if member.name().is_none_or(|name| declared.insert((name, member.has(Flags::STATIC), is_accessor))) {
                members.extend(self.class_member(member, name));
            }
        }
        members.extend(methods);
        self.has_this = false;
        format!("{head} {}", block(members.into_iter().map(|member| member + ";")))
    }

    fn base_class(&mut self, class: Node<'p>, name: &str) -> Option<String> {
        let clause = class.get(class.head().extends)?;
        let Kind::Instantiation { expression, .. } = clause.kind() else { return None };
        let value = class.at(expression).skip_parens();
        let base = self.entity_name(value).filter(|_| value.is_entity_name()).unwrap_or_else(|| {
            // A mixin, or another expression.
            let holder = self.fresh_name(&format!("{name}_base"), SymbolFlags::VARIABLE);
            let ty = self.inferred(self.model.type_of(value));
            self.statements
                .push((class.span().start.saturating_sub(1), format!("declare const {holder}: {};", ty.text)));
            holder
        });
        let mut args: Vec<_> = clause.type_args().iter().map(|arg| self.written(arg).text).collect();
        // JavaScript may leave type arguments out.
        let signatures = self.model.type_of(value).construct_signatures();
        let least = signatures
            .map(|signature| signature.type_params().filter(|param| param.default_argument().is_none()).count())
            .min();
        args.resize(args.len().max(least.unwrap_or_default()), "any".to_owned());
        Some(base + &angled(&args))
    }

    fn class_member(&mut self, member: Node<'p>, class: &str) -> Vec<String> {
        let is_constructor = member.form() == Some(Form::Constructor);
        let Some(name) = (if is_constructor { Some("constructor".to_owned()) } else { self.member_key(member) }) else {
            return Vec::new();
        };
        if self.is_internal(member) {
            return Vec::new();
        }
        self.begin(member, format!("{class}.{name}"));
        self.has_this = !member.has(Flags::STATIC) && !is_constructor;
        let (comment, modifiers, name) =
            (self.comment(member), modifiers(member), marked(&name, member.name_node().unwrap_or(member)));
        match member.form() {
            Some(Form::Constructor) if member.has(Flags::PRIVATE) => vec![format!("{comment}private {name}()")],
            Some(Form::Constructor) => {
                self.overloads(member, &comment, &format!("{modifiers}{name}"), Style::Constructor)
            }
            Some(Form::Getter) if member.has(Flags::PRIVATE) => vec![format!("{comment}{modifiers}get {name}()")],
            Some(Form::Setter) if member.has(Flags::PRIVATE) => vec![format!("{comment}{modifiers}set {name}(value)")],
            _ if member.has(Flags::PRIVATE) => vec![format!("{comment}{modifiers}{name}")],
            Some(Form::Getter | Form::Setter) => vec![format!("{comment}{modifiers}{}", self.accessor(member, &name))],
            Some(_) => self.overloads(member, &comment, &format!("{modifiers}{name}"), Style::Member),
            None => {
                let ty = match member.annotation() {
                    Some(written) => self.written(written),
                    None => self.preferring_written(Some(self.model.declared_type(member)), member),
                };
                vec![format!("{comment}{modifiers}{name}: {}", ty.text)]
            }
        }
    }

    /// The fields and the methods that `this.name = …` and `Class.prototype.name = …` declare.
    fn assigned_members(
        &mut self,
        class: Node<'p>,
        owner: &str,
        instance: Type<'p>,
        seen: &mut FxHashSet<Name>,
    ) -> (Vec<String>, Vec<String>) {
        let (mut fields, mut methods) = (Vec::new(), Vec::new());
        for expando in class.file().expandos(class.id) {
            let site = class.at(expando.node);
            match expando.place {
                Place::Static => {}
                Place::WholePrototype => {
                    let members = site.initializer().into_iter().flat_map(|object| object.items().iter());
                    for member in members.filter(|member| member.name() != Some(known::CONSTRUCTOR)) {
                        methods.extend(self.class_member(member, owner));
                    }
                }
                Place::Instance => {
                    let target = match site.kind() {
                        Kind::Assign { target, .. } | Kind::Statement { expression: target, .. } => site.at(target),
                        _ => site,
                    };
                    let name =
                        Some(expando.name).filter(|name| name.is_some()).or_else(|| self.model.accessed_name(target));
                    let Some(name) = name.filter(|&name| {
                        name != known::CONSTRUCTOR && !name.as_str().starts_with('#') && seen.insert(name)
                    }) else {
                        continue;
                    };
                    let is_method = site.enclosing_function().is_none()
                        && site.annotation().is_none()
                        && site.initializer().is_some_and(|value| value.form().is_some());
                    let written = self.assigned_member(instance, name, site, target, owner).unwrap_or_default();
                    if is_method { methods.extend(written) } else { fields.extend(written) }
                }
            }
        }
        (fields, methods)
    }

    /// `None` if the base class has said all that there is to say of it.
    fn assigned_member(
        &mut self,
        instance: Type<'p>,
        name: Name,
        first: Node<'p>,
        target: Node<'p>,
        owner: &str,
    ) -> Option<Vec<String>> {
        self.begin(first, format!("{owner}.{}", name.shown()));
        let property = instance.property(name)?;
        let sites = property.symbol()?.declarations();
        let site = sites.iter().copied().find(|site| site.annotation().is_some()).unwrap_or(first);
        let inherited = instance.bases().find_map(|base| base.property(name));
        let is_inherited = inherited.is_some_and(|base| {
            base.ty() == property.ty() && base.is_readonly() == property.is_readonly()
                || base.is_accessor()
                || base.is_method()
                || base.declaration().is_some_and(|node| node.has(Flags::PRIVATE))
        });
        if !sites.contains(&first) || is_inherited || self.is_internal(site) {
            return None;
        }
        let shown = match target.kind() {
            Kind::Index { index, .. } if name.is_symbol() => format!("[{}]", self.entity_name(target.at(index))?),
            _ => key(name.as_str()),
        };
        let tagged = sites
            .iter()
            .copied()
            .find(|site| site.has(Flags::PRIVATE | Flags::PROTECTED | Flags::READONLY))
            .unwrap_or(site);
        let readonly = if is_fixed_by_descriptor(site) && !tagged.has(Flags::READONLY) { "readonly " } else { "" };
        let head = modifiers(tagged) + readonly + &marked(&shown, target);
        let comment =
            sites.iter().map(|&other| self.comment(other)).find(|comment| !comment.is_empty()).unwrap_or_default();
        self.has_this = true;
        Some(
            match site.initializer().filter(|value| {
                value.form().is_some() && site.enclosing_function().is_none() && site.annotation().is_none()
            }) {
                _ if tagged.has(Flags::PRIVATE) => vec![comment + &head],
                Some(method) => self.overloads(method, &comment, &head, Style::Member),
                None => vec![format!("{comment}{head}: {}", self.preferring_written(Some(property.ty()), site).text)],
            },
        )
    }

    /// `None` for a computed key that is no constant.
    pub fn member_key(&mut self, member: Node<'p>) -> Option<String> {
        let written = member.name_node()?;
        let Kind::ComputedKey { expression } = written.kind() else { return Some(key(written.name()?.as_str())) };
        let expression = member.at(expression);
        match self.model.type_of(expression).layer() {
            Layer::Literal(jslint_model::Value::String(name)) => Some(key(name.as_str())),
            Layer::Literal(jslint_model::Value::Number(number)) => {
                Some(key(&jslint_tree::Number::new(number).to_string()))
            }
            Layer::Literal(_) => Some(format!("[{}]", self.entity_name(expression)?)),
            _ => expression
                .object()
                .filter(|object| object.is_global(known::SYMBOL))
                .map(|_| format!("[{}]", expression.text())),
        }
    }

    /// A name or a dotted name of a value, if the top of the file can see it.
    pub fn entity_name(&mut self, node: Node<'p>) -> Option<String> {
        match node.kind() {
            Kind::Member { object, name, .. } => Some(format!("{}.{name}", self.entity_name(node.at(object))?)),
            Kind::Ident { name, .. } => match bound_symbol(node) {
                Some(symbol) => self.need(symbol),
                None if self.root.file().is_commonjs && matches!(name, known::MODULE | known::EXPORTS) => None,
                None => Some(self.global_name(name)),
            },
            _ => None,
        }
    }
}
