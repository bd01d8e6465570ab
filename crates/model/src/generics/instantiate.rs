use crate::checker::{Checker, Purpose};
use crate::infer::Inference;
use crate::members::property::{IndexInfo, PropertyRef, Source};
use crate::members::signature::{Basis, SignatureHead, SignatureRef};
use crate::store::with_value;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Marker, Shape, Ty, Types};
use smallvec::SmallVec;
use std::cell::Cell;

/// Far above the compiler's 100. How deep a type goes depends on what is known already, so one that the compiler takes
/// must not come near the limit.
const MAX_DEPTH: u32 = 1_000;

/// A replacement of type parameters.
#[derive(Clone, Copy, Default)]
pub enum Mapper<'p> {
    #[default]
    Identity,
    List(&'p [Ty<'p>], &'p [Ty<'p>]),
    /// The parameters and `this` of a class or interface, to those of an instance.
    Instance(Ty<'p>),
    /// The first, and then the second on its result.
    Then(&'p [Mapper<'p>; 2]),
    /// The first, and the second for what that leaves alone.
    Or(&'p [Mapper<'p>; 2]),
    /// To what has been inferred, which is thereby settled.
    Fixing(&'p Inference<'p>),
    /// To what has been inferred so far.
    Tentative(&'p Inference<'p>),
    /// Every parameter to the wildcard.
    Permissive,
    /// Every parameter to one like it that has no constraint.
    Restrictive,
}

impl<'p> Mapper<'p> {
    pub(crate) fn new(params: &'p [Ty<'p>], args: &'p [Ty<'p>]) -> Mapper<'p> {
        if params == args { Mapper::Identity } else { Mapper::List(params, args) }
    }
}

impl<'p> Checker<'p> {
    pub(crate) fn replacing(&self, param: Ty<'p>, arg: Ty<'p>, others: Mapper<'p>) -> Mapper<'p> {
        let one = Mapper::List(self.slice(&[param]), self.slice(&[arg]));
        if matches!(others, Mapper::Identity) { one } else { Mapper::Or(self.alloc([one, others]).0) }
    }

    pub(crate) fn then(&self, first: Mapper<'p>, second: Mapper<'p>) -> Mapper<'p> {
        match (first, second) {
            (Mapper::Identity, only) | (only, Mapper::Identity) => only,
            _ => Mapper::Then(self.alloc([first, second]).0),
        }
    }

    fn replacement(&self, param: Ty<'p>, mapper: Mapper<'p>) -> Option<Ty<'p>> {
        let from_list =
            |params: &[Ty<'p>], args: &[Ty<'p>]| args.get(params.iter().position(|&ty| ty == param)?).copied();
        match mapper {
            Mapper::Identity => None,
            Mapper::List(params, args) => from_list(params, args),
            Mapper::Instance(instance) => match (instance.data, param.data) {
                (Data::Reference { target, this, .. }, Data::This(owner)) if owner == target => {
                    Some(this.unwrap_or(instance))
                }
                (Data::Reference { target, args, .. }, _) => from_list(self.generics(target).params, args),
                _ => None,
            },
            Mapper::Then(&[first, second]) => match self.replacement(param, first) {
                Some(replaced) => Some(self.instantiate(replaced, second)),
                None => self.replacement(param, second),
            },
            Mapper::Or(&[first, second]) => self.replacement(param, first).or_else(|| self.replacement(param, second)),
            Mapper::Fixing(inference) => self.fix_inferred(inference, param),
            Mapper::Tentative(inference) => self.inferred_for(inference, param),
            Mapper::Permissive => Some(self.types.wildcard),
            Mapper::Restrictive => self.written_constraint(param).map(|_| {
                self.intern(TypeFlags::PARAM | TypeFlags::HAS_VARIABLES, Data::Marker(Marker::Unbounded, Some(param)))
            }),
        }
    }

    /// The compiler's `instantiateType`.
    #[inline]
    pub(crate) fn instantiate(&self, ty: Ty<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        if !ty.is(TypeFlags::HAS_VARIABLES) || matches!(mapper, Mapper::Identity) {
            return ty;
        }
        self.instantiate_generic(ty, mapper)
    }

    fn instantiate_generic(&self, ty: Ty<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::PARAM) {
            return self.replacement(ty, mapper).unwrap_or(ty);
        }
        let depth = self.instantiation_depth.get();
        if depth >= MAX_DEPTH || self.is_stack_low() || self.spend_step() {
            self.has_met_limit.set(true);
            return self.types.too_complex;
        }
        with_value(&self.instantiation_depth, depth + 1, || self.instantiate_parts(ty, mapper))
    }

    pub(crate) fn instantiate_all(&self, types: &[Ty<'p>], mapper: Mapper<'p>) -> Types<'p> {
        let mut all = Types::new();
        types.iter().for_each(|&ty| all.push(self.instantiate(ty, mapper)));
        all
    }

    fn instantiate_parts(&self, ty: Ty<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        let of = |part| self.instantiate(part, mapper);
        let with_list = |types: &[Ty<'p>], rebuild: &dyn Fn(&[Ty<'p>]) -> Ty<'p>| {
            let changed = self.instantiate_all(types, mapper);
            if changed[..] == *types { ty } else { rebuild(&changed) }
        };
        match ty.data {
            Data::Union(members) => with_list(members, &|members| self.union(members)),
            Data::Intersection(parts) => with_list(parts, &|parts| self.intersection(parts)),
            Data::Template(parts) => with_list(parts, &|parts| self.template(parts)),
            Data::Reference { target, args, this: None } => with_list(args, &|args| self.reference(target, args)),
            Data::Reference { target, args, this: Some(this) } => {
                self.with_this(self.reference(target, &self.instantiate_all(args, mapper)), of(this))
            }
            Data::Declared { args, .. } | Data::Recursive { args, .. } => {
                with_list(args, &|args| self.intern_with(TypeFlags::OBJECT, ty.data, args))
            }
            Data::Mapped { node, args } => with_list(args, &|args| self.mapped(node, args)),
            Data::Conditional { node, args } => with_list(args, &|args| self.conditional(node, args)),
            Data::Tuple { elements, mutability } => self.tuple_with(
                &elements.iter().map(|element| Element { ty: of(element.ty), ..*element }).collect::<Vec<_>>(),
                mutability,
            ),
            Data::Shape(shape) => self.instantiate_shape(ty, shape.0, mapper),
            Data::Keyof(object) => self.keyof(of(object)),
            Data::Indexed { object, index } => self.indexed(of(object), of(index)),
            Data::StringMapping(name, inner) => self.string_mapping(name, of(inner)),
            Data::NoInfer(inner) => self.no_infer(of(inner)),
            _ => ty,
        }
    }

    fn instantiate_shape(&self, ty: Ty<'p>, shape: &Shape<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        let kept_mapper = std::cell::LazyCell::new(|| self.alloc(mapper));
        let property = |&property: &PropertyRef<'p>| match property.source {
            _ if !property.may_have_variables() => property,
            Source::Known(known) => self.known_property(
                property.name,
                property.flags,
                property.declaration,
                self.instantiate(known, mapper),
            ),
            _ => self.new_property(
                property.name,
                property.flags,
                property.declaration,
                Source::Instance(property, *kept_mapper),
            ),
        };
        let properties: Vec<_> = shape.properties.iter().map(property).collect();
        let indexes: Vec<_> = shape
            .indexes
            .iter()
            .map(|index| IndexInfo { value: self.instantiate(index.value, mapper), ..*index })
            .collect();
        if shape.calls.is_empty() && shape.constructs.is_empty() {
            return self.object_type(
                ty.flags - TypeFlags::HAS_VARIABLES - TypeFlags::FRESH,
                shape.node,
                &properties,
                &indexes,
            );
        }
        let signatures = |list: &[SignatureRef<'p>]| {
            self.slice(&list.iter().map(|&signature| self.instantiate_signature(signature, mapper)).collect::<Vec<_>>())
        };
        let (properties, indexes) = (self.slice(&properties), self.slice(&indexes));
        let shape = Shape {
            node: shape.node,
            properties,
            indexes,
            calls: signatures(shape.calls),
            constructs: signatures(shape.constructs),
        };
        self.callable_type(ty.flags & TypeFlags::NON_INFERRABLE, shape)
    }

    /// A generic signature stays generic, with copies of its parameters whose constraints are instantiated too.
    /// The compiler's `instantiateSignature`.
    pub(crate) fn instantiate_signature(
        &self,
        signature: SignatureRef<'p>,
        mut mapper: Mapper<'p>,
    ) -> SignatureRef<'p> {
        if matches!(mapper, Mapper::Identity) {
            return signature;
        }
        let mut type_params = signature.type_params;
        if !type_params.is_empty() {
            let cells: SmallVec<[_; 4]> = type_params.iter().map(|_| self.alloc(Cell::new(Mapper::Identity))).collect();
            let copy = |(param, &cell): (&Ty<'p>, _)| match param.data {
                Data::Param { declaration, .. } => {
                    self.new_type(param.flags, Data::Param { declaration, copy: Some(cell) })
                }
                _ => *param,
            };
            type_params = self.slice(&type_params.iter().zip(&cells).map(copy).collect::<Types>());
            mapper = Mapper::Or(self.alloc([Mapper::List(signature.type_params, type_params), mapper]).0);
            for (original, cell) in signature.type_params.iter().zip(cells) {
                let earlier = if let Data::Param { copy: Some(earlier), .. } = original.data {
                    earlier.get()
                } else {
                    Mapper::Identity
                };
                cell.set(self.then(earlier, mapper));
            }
        }
        self.new_signature(SignatureHead { type_params, basis: Basis::Instance(signature, mapper), ..signature.head() })
    }

    /// The type as it would be if its parameters could be anything at all.
    pub(crate) fn permissive(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::HAS_VARIABLES) {
            self.derived(ty, Purpose::Permissive, || self.instantiate(ty, Mapper::Permissive))
        } else {
            ty
        }
    }

    /// The type as it would be if nothing were known of its parameters.
    pub(crate) fn restrictive(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::HAS_VARIABLES) {
            self.derived(ty, Purpose::Restrictive, || self.instantiate(ty, Mapper::Restrictive))
        } else {
            ty
        }
    }
}
