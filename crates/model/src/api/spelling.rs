//! All that is needed to write a type out in full.

use crate::api::properties::Property;
use crate::api::signatures::Signature;
use crate::api::symbols::Symbol;
use crate::api::types::{Type, Value};
use crate::generics::conditional::ConditionalPart;
use crate::members::property::PropertyFlags;
use crate::node::Node;
use crate::types::reason::Reason;
use crate::types::{Data, Slot, Ty};
use jslint_tree::{Kind, Name};

/// The outermost layer of a type.
pub enum Layer<'p> {
    Keyword(&'static str),
    NotKnown(Reason),
    Literal(Value<'p>),
    Union,
    Intersection,
    /// Of a class or an interface, with the arguments for its own type parameters.
    Instance(Symbol<'p>, Vec<Type<'p>>),
    Tuple(Vec<(Slot, Type<'p>)>),
    /// It is told by its properties and signatures.
    Object,
    /// One whose keys are still generic. The node has its modifiers.
    Mapped {
        node: Node<'p>,
        param: Type<'p>,
        keys: Type<'p>,
        rename: Option<Type<'p>>,
        value: Type<'p>,
    },
    /// The checked type, what it extends, and the two branches.
    Conditional([Type<'p>; 4]),
    /// A type parameter, with its declaration.
    Param(Node<'p>),
    This,
    Keyof(Type<'p>),
    Indexed(Type<'p>, Type<'p>),
    /// String literals and holes in turn.
    Template(Vec<Type<'p>>),
    /// `Uppercase<T>`, `NoInfer<T>` and their kin.
    Applied(Name, Type<'p>),
}

impl<'p> Type<'p> {
    pub fn layer(self) -> Layer<'p> {
        let (checker, ty) = (self.checker, self.checker.unfold(self.inner));
        let all = |types: &[Ty<'p>]| types.iter().map(|&part| self.with(part)).collect();
        match ty.data {
            Data::Intrinsic(word) => Layer::Keyword(word),
            Data::NotKnown(reason) => Layer::NotKnown(reason),
            Data::Marker(..) | Data::Recursive { .. } => Layer::NotKnown(Reason::TooComplex),
            Data::Union(_) => Layer::Union,
            Data::Intersection(_) => Layer::Intersection,
            Data::Reference { target, args, .. } => {
                Layer::Instance(Symbol::new(checker, target), all(&args[checker.generics(target).outer..]))
            }
            Data::Evolving(element) => self.with(checker.array(element)).layer(),
            Data::Tuple { elements, .. } => {
                Layer::Tuple(elements.iter().map(|element| (element.slot, self.with(element.ty))).collect())
            }
            Data::Mapped { node, .. } if checker.is_generic_mapped(ty) => Layer::Mapped {
                node,
                param: self.with(checker.mapped_param(ty)),
                keys: self.with(checker.mapped_keys(ty)),
                rename: checker.mapped_rename(ty).map(|rename| self.with(rename)),
                value: self.with(checker.mapped_template_for(ty, checker.mapped_param(ty))),
            },
            Data::Mapped { .. } | Data::Declared { .. } | Data::Shape(_) => Layer::Object,
            Data::Conditional { .. } => {
                Layer::Conditional(ConditionalPart::ALL.map(|part| self.with(checker.conditional_part(ty, part))))
            }
            Data::Param { declaration, .. } => Layer::Param(declaration),
            Data::This(_) => Layer::This,
            Data::Keyof(object) => Layer::Keyof(self.with(object)),
            Data::Indexed { object, index } => Layer::Indexed(self.with(object), self.with(index)),
            Data::Template(parts) => Layer::Template(all(parts)),
            Data::NoInfer(inner) => Layer::Applied(Name::new("NoInfer"), self.with(inner)),
            Data::StringMapping(name, inner) => Layer::Applied(name, self.with(inner)),
            _ => self.value().map_or(Layer::NotKnown(Reason::TooComplex), Layer::Literal),
        }
    }

    /// The alias whose body made this type, with its arguments. A union or an intersection keeps no trace of one.
    pub fn alias(self) -> Option<(Node<'p>, Vec<Type<'p>>)> {
        let (body, args) = match self.inner.data {
            Data::Declared { symbol, args } => (symbol.declaration()?, args),
            Data::Mapped { node, args } | Data::Conditional { node, args } | Data::Recursive { node, args } => {
                (node, args)
            }
            _ => return None,
        };
        let alias = Some(body.with_parens().parent()).filter(|alias| matches!(alias.kind(), Kind::TypeAlias { .. }))?;
        let used = self.checker.outer_params(body);
        let argument = |param: Node<'p>| {
            let position = used.iter().position(|&used| used == self.checker.type_param(param));
            self.with(position.and_then(|position| args.get(position).copied()).unwrap_or(self.checker.types.any))
        };
        alias.enclosing_function().is_none().then(|| (alias, alias.type_params().iter().map(argument).collect()))
    }

    /// For the array in `type Json = string | Json[]`, that alias.
    pub fn recursive_alias(self) -> Option<Node<'p>> {
        let Data::Recursive { node, .. } = self.inner.data else { return None };
        node.ancestors().find(|outer| matches!(outer.kind(), Kind::TypeAlias { .. }))
    }

    /// The default of a type parameter.
    pub fn default_argument(self) -> Option<Type<'p>> {
        Some(self.with(self.checker.param_default(self.inner)?))
    }
}

impl<'p> Property<'p> {
    pub fn is_method(self) -> bool {
        self.inner.is(PropertyFlags::METHOD)
    }

    pub fn is_public(self) -> bool {
        !self.inner.is(PropertyFlags::PRIVATE | PropertyFlags::PROTECTED) && !self.inner.name.as_str().starts_with('#')
    }

    /// The literal or the unique symbol that names it.
    pub fn key(self) -> Type<'p> {
        Type::new(self.checker, self.checker.key_of_name(self.inner.name))
    }
}

impl Signature<'_> {
    /// How many of `declared_params` come before the optional ones.
    pub fn required_params(self) -> usize {
        self.inner.required
    }
}
