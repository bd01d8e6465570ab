//! What can be said of a generic type before it is instantiated.

use crate::checker::{Checker, Purpose};
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};

/// Constraints that keep producing new types are cut off here.
const MAX_DEPTH: u32 = 50;

impl<'p> Checker<'p> {
    pub(crate) fn is_generic_object(&self, ty: Ty<'p>) -> bool {
        ty.is(TypeFlags::HAS_VARIABLES)
            && match ty.data {
                Data::Union(parts) | Data::Intersection(parts) => {
                    parts.iter().any(|&part| self.is_generic_object(part))
                }
                _ => ty.is(TypeFlags::DEFERRED) || self.is_generic_mapped(ty) || self.is_generic_tuple(ty),
            }
    }

    pub(crate) fn is_generic_index(&self, ty: Ty<'p>) -> bool {
        ty.is(TypeFlags::HAS_VARIABLES) && ty.may_be(TypeFlags::INSTANTIABLE)
    }

    pub(crate) fn is_generic(&self, ty: Ty<'p>) -> bool {
        self.is_generic_index(ty) || self.is_generic_object(ty)
    }

    /// The widest type that a generic type can become. `None` if nothing bounds it.
    /// The compiler's `getBaseConstraintOfType`.
    pub(crate) fn base_constraint(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        if !ty.may_be(TypeFlags::INSTANTIABLE) || !ty.is(TypeFlags::HAS_VARIABLES) {
            return Some(ty);
        }
        if let Some(known) = self.tables.derived.get(&(ty, Purpose::Constraint)) {
            return known;
        }
        let depth = self.constraint_depth.get();
        if depth >= MAX_DEPTH {
            return Some(self.types.too_complex);
        }
        let compute = || {
            crate::store::with_value(&self.constraint_depth, depth + 1, || {
                self.find_base_constraint(self.simplified(ty))
            })
        };
        let found = self.unless_open(ty.address(), Purpose::Constraint, compute)?;
        self.tables.derived.get_or((ty, Purpose::Constraint), || found)
    }

    pub(crate) fn constraint_or_self(&self, ty: Ty<'p>) -> Ty<'p> {
        self.base_constraint(ty).unwrap_or(ty)
    }

    fn find_base_constraint(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        match ty.data {
            Data::Union(_) => self.try_map(ty, |member| self.base_constraint(member)),
            Data::Intersection(parts) => {
                let bounds: Types = parts.iter().filter_map(|&part| self.base_constraint(part)).collect();
                (!bounds.is_empty()).then(|| self.intersection(&bounds))
            }
            Data::Keyof(_) => Some(self.key_types()),
            Data::Template(parts) => {
                let bounds: Option<Types> = parts.iter().map(|&part| self.base_constraint(part)).collect();
                Some(bounds.map_or(self.types.string, |bounds| self.template(&bounds)))
            }
            Data::StringMapping(name, inner) => {
                Some(self.base_constraint(inner).map_or(self.types.string, |ty| self.string_mapping(name, ty)))
            }
            Data::Indexed { object, index } => {
                let (object, index) = (self.base_constraint(object)?, self.base_constraint(index)?);
                self.base_constraint(self.try_indexed(object, index).filter(|&found| found != ty)?)
            }
            Data::Param { .. } | Data::This(_) | Data::Marker(..) | Data::Conditional { .. } | Data::NoInfer(_) => {
                self.base_constraint(self.constraint(ty)?)
            }
            _ => Some(ty),
        }
    }

    /// One step towards the base constraint.
    /// The compiler's `getConstraintOfType`.
    pub(crate) fn constraint(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        match ty.data {
            Data::Param { .. } | Data::This(_) | Data::Marker(..) => self.param_constraint(ty),
            Data::NoInfer(inner) => Some(inner),
            Data::Conditional { .. } => self.distributed_constraint(ty).or_else(|| Some(self.either_branch(ty))),
            Data::Indexed { object, index } => {
                let step = |part: Ty<'p>| {
                    Some(self.simplified(part))
                        .filter(|&ty| ty != part)
                        .or_else(|| self.constraint(part))
                        .filter(|&ty| ty != part)
                };
                step(index)
                    .and_then(|ty| self.try_indexed(object, ty))
                    .or_else(|| self.try_indexed(step(object)?, index))
            }
            _ => self.base_constraint(ty),
        }
    }

    /// Rewrites an indexed access on a mapped type, union or intersection into what it must amount to.
    /// The compiler's `getSimplifiedType`.
    pub(crate) fn simplified(&self, ty: Ty<'p>) -> Ty<'p> {
        let Data::Indexed { object, index } = ty.data else { return ty };
        if let Some(known) = self.tables.derived.get(&(ty, Purpose::Simplified)) {
            return known.unwrap_or(ty);
        }
        self.tables.derived.set((ty, Purpose::Simplified), None);
        let (object, index) = (self.simplified(object), self.simplified(index));
        let part = |object, index| self.simplified(self.indexed(object, index));
        let simple = match object.data {
            // `T["a" | "b"]` is `T["a"] | T["b"]`.
            _ if index.is(TypeFlags::UNION) => self.map(index, |index| part(object, index)),
            Data::Union(_) if !index.is(TypeFlags::INSTANTIABLE) => self.map(object, |object| part(object, index)),
            Data::Intersection(parts) if !index.is(TypeFlags::INSTANTIABLE) => {
                let found: Types = parts
                    .iter()
                    .filter_map(|&part| self.try_indexed(part, index))
                    .map(|member| self.simplified(member))
                    .collect();
                if found.is_empty() { ty } else { self.intersection(&found) }
            }
            Data::Tuple { elements, .. } if index.is(TypeFlags::NUMBER_LIKE) => self.union_of_elements(elements),
            // `{ [P in Keys]: Box<P> }[K]` is `Box<K>`.
            Data::Mapped { .. } if self.mapped_rename(object).is_none() => {
                self.map(self.mapped_template_for(object, index), |member| self.simplified(member))
            }
            _ => ty,
        };
        self.tables.derived.set((ty, Purpose::Simplified), Some(simple));
        simple
    }
}
