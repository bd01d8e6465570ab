//! JSX: an element is a call of its tag, with its attributes and children as the one argument.

use super::Mode;
use super::literals::Run;
use crate::checker::Checker;
use crate::expressions::contextual::{Context, ContextUse};
use crate::infer::Inference;
use crate::members::property::PropertyFlags;
use crate::members::signature::{Parameter, SignatureHead, SignatureKind, SignatureRef};
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Mutability, Ty, Types};
use jslint_project::JsxRuntime;
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Kind, Name, SymbolId, known};

fn attributes(element: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    let list = if let Kind::Jsx { attributes, .. } = element.kind() { attributes } else { Default::default() };
    element.list(list).iter()
}

/// Without the white space between lines, and without `{/* comments */}`.
fn children(element: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    let list = if let Kind::Jsx { children, .. } = element.kind() { children } else { Default::default() };
    let is_layout = |child: &Node| {
        child.kind() == Kind::JsxText && child.text().trim().is_empty() && child.text().contains(['\n', '\r'])
    };
    element.list(list).iter().filter(move |child| child.id.is_some() && !is_layout(child))
}

/// The declarations in the `JSX` namespace.
impl<'p> Checker<'p> {
    /// The compiler's `getJsxNamespaceAt`.
    fn jsx_namespace(&self, element: Node<'p>) -> Option<SymbolRef<'p>> {
        let file = element.file;
        self.tables.jsx_namespaces.get_or(file.id, || {
            let owner = match self.options.jsx_runtime(|word| file.pragma(word)) {
                JsxRuntime::Module(specifier) => self.module(element, Name::new(&specifier)),
                JsxRuntime::Factory(name) => {
                    let local = file.symbols().iter().position(|symbol| {
                        symbol.name.as_str() == name
                            && symbol.flags.intersects(SymbolFlags::ALIAS | SymbolFlags::NAMESPACE)
                    });
                    local.map(|id| self.symbol(file, SymbolId(id as u32))).or_else(|| self.global(Name::new(&name)))
                }
            };
            let of_owner = |owner| self.alias_chain(Some(owner)).find_map(|link| self.export(link, known::JSX));
            // With no config, nothing says which runtime is meant, and React's is the likeliest.
            let of_react = || of_owner(self.module(element, Name::new("react"))?);
            self.resolve(
                owner.and_then(of_owner).or_else(|| self.global(known::JSX)).or_else(of_react)?,
                SymbolFlags::NAMESPACE,
            )
        })
    }

    fn jsx_type(&self, element: Node<'p>, name: &str, args: &[Ty<'p>]) -> Option<Ty<'p>> {
        let symbol = self.resolve(self.export(self.jsx_namespace(element)?, Name::new(name))?, SymbolFlags::TYPE)?;
        Some(self.apply_type_args(
            symbol,
            &args[..args.len().min(self.own_type_params(symbol).len())],
            Language::TypeScript,
        ))
    }

    /// The name of the one property of an interface such as `ElementChildrenAttribute`.
    fn jsx_property_name(&self, element: Node<'p>, interface: &str) -> Option<Name> {
        Some(self.properties(self.jsx_type(element, interface, &[])?).first()?.name)
    }

    fn children_name(&self, element: Node<'p>) -> Name {
        self.jsx_property_name(element, "ElementChildrenAttribute").unwrap_or(Name::new("children"))
    }

    pub(super) fn jsx_element_type(&self, element: Node<'p>) -> Ty<'p> {
        self.jsx_type(element, "Element", &[]).unwrap_or_else(|| self.not_known(Reason::NoJsxTypes))
    }
}

/// The call.
impl<'p> Checker<'p> {
    /// Each takes the props. The error is the type of a tag that nothing describes.
    /// The compiler's `getUninstantiatedJsxSignaturesOfType`.
    pub(crate) fn jsx_signatures(&self, element: Node<'p>) -> Result<&'p [SignatureRef<'p>], Ty<'p>> {
        let Kind::Jsx { mut tag, .. } = element.kind() else { return Err(self.types.any) };
        if let Kind::Instantiation { expression, .. } = element.at(tag).kind() {
            tag = expression;
        }
        let component = match element.at(tag).kind() {
            Kind::Missing => return Err(self.types.any),
            Kind::Key { name } => self.string_literal(name),
            _ => self.check(element.at(tag)),
        };
        let taking = |props, original: SignatureRef<'p>| {
            let (params, type_params) = (self.slice(&[Parameter::Known(props)]), original.type_params);
            self.new_signature(SignatureHead {
                params,
                type_params,
                declaration: original.declaration,
                ..self.plain_signature(self.types.any).head()
            })
        };
        if let Data::String(name) = self.constraint_or_self(component).data {
            let props = self
                .jsx_type(element, "IntrinsicElements", &[])
                .and_then(|all| self.type_of_name(all, name).or_else(|| Some(self.index_for_name(all, name)?.value)));
            return Ok(self.slice(&[taking(
                props.ok_or_else(|| self.not_known(Reason::NoJsxTypes))?,
                self.untyped_signature(self.types.any),
            )]));
        }
        let kind = if self.construct_signatures(component).is_empty() {
            SignatureKind::Call
        } else {
            SignatureKind::Construct
        };
        match self.signatures(component).of(kind) {
            [] if component.is(TypeFlags::UNCHECKED) => Err(component),
            [] => Err(self.not_known(Reason::NotCallable)),
            own => Ok(self.slice(
                &self
                    .in_trial_order(own)
                    .iter()
                    .map(|&signature| taking(self.props_of(element, component, signature, kind), signature))
                    .collect::<Vec<_>>(),
            )),
        }
    }

    /// The compiler's `getEffectiveFirstArgumentForJsxSignature`.
    fn props_of(
        &self,
        element: Node<'p>,
        component: Ty<'p>,
        signature: SignatureRef<'p>,
        kind: SignatureKind,
    ) -> Ty<'p> {
        let instance = (kind == SignatureKind::Construct).then(|| self.return_type(signature));
        let field = instance.zip(self.jsx_property_name(element, "ElementAttributesProperty"));
        let own = field
            .and_then(|(instance, name)| self.type_of_name(instance, name))
            .or_else(|| self.param_at(signature, 0))
            .unwrap_or(self.types.unknown);
        let managed = self.jsx_type(element, "LibraryManagedAttributes", &[component, own]).unwrap_or(own);
        let of_class = instance.and_then(|instance| self.jsx_type(element, "IntrinsicClassAttributes", &[instance]));
        self.intersection(
            &self
                .jsx_type(element, "IntrinsicAttributes", &[])
                .into_iter()
                .chain(of_class)
                .chain([managed])
                .collect::<Types>(),
        )
    }

    pub(crate) fn has_context_sensitive_attributes(&self, element: Node<'p>) -> bool {
        attributes(element).chain(children(element)).any(|part| self.is_context_sensitive(part))
    }

    /// The compiler's `createJsxAttributesTypeFromAttributesProperty`.
    pub(crate) fn check_attributes(
        &self,
        element: Node<'p>,
        props: Ty<'p>,
        inference: Option<&'p Inference<'p>>,
        mode: Mode,
    ) -> Ty<'p> {
        let mode = mode | Mode::CONTEXTUAL | if inference.is_some() { Mode::INFERENTIAL } else { Mode::empty() };
        let finish = |run, before| self.finish_run(element, run, before, Mutability::Mutable);
        self.contexts.with(Context { node: element, ty: props, inference, is_for_attributes: true }, || {
            let (mut run, mut spread) = (Run::default(), None);
            for attribute in attributes(element) {
                match attribute.kind() {
                    Kind::JsxAttribute { name, value } => {
                        let ty = attribute.get(value).map_or(self.types.yes, |value| self.check_part(value, mode));
                        // With no declaration, `data-id` is no excess property.
                        run.add(self.known_property(
                            name,
                            PropertyFlags::empty(),
                            Some(attribute).filter(|_| !name.as_str().contains('-')),
                            ty,
                        ));
                    }
                    Kind::Spread { argument } => {
                        let added = self.reduced(
                            self.check_as(attribute.at(argument), mode & (Mode::INFERENTIAL | Mode::CONTEXTUAL)),
                        );
                        spread = Some(self.spread(
                            finish(std::mem::take(&mut run), spread),
                            added,
                            Some(element),
                            Mutability::Mutable,
                        ));
                    }
                    _ => {}
                }
            }
            if let Some(ty) = self.check_children(element, mode) {
                run.add(self.known_property(self.children_name(element), PropertyFlags::empty(), None, ty));
            }
            finish(run, spread)
        })
    }

    fn check_children(&self, element: Node<'p>, mode: Mode) -> Option<Ty<'p>> {
        let types: Types = children(element).map(|child| self.check_part(child, mode)).collect();
        let wants_tuple = || {
            self.attributes_context(element)
                .and_then(|props| self.property_context(props, self.children_name(element)))
                .is_some_and(|ty| ty.some(|member| self.is_tuple_like(member)))
        };
        match types[..] {
            [] => None,
            [only] => Some(only),
            _ if wants_tuple() => Some(self.fixed_tuple(&types)),
            _ => Some(self.array(self.union(&types))),
        }
    }

    /// The props that an element's attributes are held against.
    pub(crate) fn attributes_context(&self, element: Node<'p>) -> Option<Ty<'p>> {
        let props = match self.contexts.find(0, |context| context.node == element && context.is_for_attributes) {
            Some((_, context)) => context.ty,
            None if self.is_being_resolved(element) => return Some(self.types.circular),
            None => self.param_at(self.resolved_signature(element), 0)?,
        };
        let props = self.apparent_of_context(props, element, ContextUse::Value)?;
        let written = attributes(element).map(|attribute| match attribute.kind() {
            Kind::JsxAttribute { name, value } => (Some(name), attribute.get(value)),
            _ => (None, None),
        });
        let content = children(element).take(1).map(|_| (Some(self.children_name(element)), None));
        Some(if props.is(TypeFlags::UNION) { self.discriminate(props, written.chain(content)) } else { props })
    }

    /// The compiler's `getContextualTypeForChildJsxExpression`.
    pub(super) fn child_context(&self, element: Node<'p>, child: Node<'p>) -> Option<Ty<'p>> {
        let whole = self.property_context(self.attributes_context(element)?, self.children_name(element))?;
        if children(element).nth(1).is_none() {
            return Some(whole);
        }
        let position = self.number_literal(children(element).position(|other| other == child)? as f64);
        self.map_context(whole, |member| {
            if self.is_array_or_tuple(member) { self.try_indexed(member, position) } else { Some(member) }
        })
    }
}
