use crate::checker::{Checker, Purpose};
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Mutability, Slot, Ty, Types};
use jslint_tree::{Name, known};
use smallvec::SmallVec;

/// As in the compiler.
const MAX_ELEMENTS: usize = 10_000;

impl<'p> Checker<'p> {
    pub(crate) fn tuple(&self, elements: &[Element<'p>]) -> Ty<'p> {
        self.tuple_with(elements, Mutability::Mutable)
    }

    /// Spreads the variadic elements whose types are settled.
    pub(crate) fn tuple_with(&self, elements: &[Element<'p>], mutability: Mutability) -> Ty<'p> {
        let spreads = |element: &Element<'p>| element.slot == Slot::Variadic;
        // `[0, ...([1] | [2])]` is `[0, 1] | [0, 2]`.
        if let Some(at) =
            elements.iter().position(|element| spreads(element) && element.ty.is(TypeFlags::UNION | TypeFlags::NEVER))
        {
            if self.is_product_too_large(
                &elements.iter().filter(|element| spreads(element)).map(|element| element.ty).collect::<Types>(),
            ) {
                return self.types.too_complex;
            }
            let mut copy = elements.to_vec();
            return self.map(elements[at].ty, |member| {
                copy[at].ty = member;
                self.tuple_with(&copy, mutability)
            });
        }
        let mut flat = SmallVec::<[Element; 8]>::new();
        for &element in elements {
            let ty = if spreads(&element) { self.unfold(element.ty) } else { element.ty };
            match ty.elements() {
                _ if element.slot == Slot::Optional => flat.push(Element { ty: self.optional(ty), ..element }),
                _ if !spreads(&element) || ty.may_be(TypeFlags::DEFERRED) || self.is_generic_mapped(ty) => {
                    flat.push(element)
                }
                Some(inner) => flat.extend_from_slice(inner),
                None => flat.push(Element {
                    ty: self.number_index(ty).unwrap_or(if ty.is(TypeFlags::UNCHECKED) { ty } else { self.types.any }),
                    slot: Slot::Rest,
                }),
            }
            if flat.len() > MAX_ELEMENTS {
                return self.types.too_complex;
            }
        }
        // `[...[1?], 2]`: nothing before a required element is optional.
        let last_required = flat.iter().rposition(|element| element.slot == Slot::Required).unwrap_or(0);
        flat[..last_required]
            .iter_mut()
            .filter(|element| element.slot == Slot::Optional)
            .for_each(|element| element.slot = Slot::Required);
        // `[...string[], ...number[]]` has one rest.
        if let Some(first) = flat.iter().position(|element| element.slot == Slot::Rest)
            && let Some(last) = flat.iter().rposition(|element| matches!(element.slot, Slot::Rest | Slot::Optional))
            && first < last
        {
            flat[first].ty = self.union_of_elements(&flat[first..=last]);
            flat.drain(first + 1..=last);
        }
        match flat[..] {
            [Element { ty, slot: Slot::Rest }] => self.array_with(ty, mutability),
            _ => self.intern(TypeFlags::OBJECT, Data::Tuple { elements: self.slice(&flat), mutability }),
        }
    }

    pub(crate) fn fixed_tuple(&self, types: &[Ty<'p>]) -> Ty<'p> {
        self.tuple(&types.iter().map(|&ty| Element { ty, slot: Slot::Required }).collect::<Vec<_>>())
    }

    pub(crate) fn union_of_elements(&self, elements: &[Element<'p>]) -> Ty<'p> {
        let of = |element: &Element<'p>| {
            if element.slot == Slot::Variadic { self.indexed(element.ty, self.types.number) } else { element.ty }
        };
        self.union(&elements.iter().map(of).collect::<Types>())
    }

    /// The array type that a tuple has its methods from.
    pub(crate) fn tuple_base(&self, tuple: Ty<'p>) -> Ty<'p> {
        let Data::Tuple { elements, mutability } = tuple.data else { return tuple };
        self.derived(tuple, Purpose::BaseTypes, || {
            self.with_this(self.array_with(self.union_of_elements(elements), mutability), tuple)
        })
    }

    /// The type of the elements from the first whose position is not fixed.
    pub(crate) fn tuple_rest(&self, elements: &[Element<'p>]) -> Option<Ty<'p>> {
        Some(self.union_of_elements(&elements[elements.iter().position(|element| !element.is_fixed())?..]))
    }

    pub(crate) fn tuple_property(&self, tuple: Ty<'p>, name: Name) -> Option<PropertyRef<'p>> {
        let Data::Tuple { elements, mutability } = tuple.data else { return None };
        let mut flags = if mutability.is_readonly() { PropertyFlags::READONLY } else { PropertyFlags::empty() };
        let fixed = elements.iter().take_while(|element| element.is_fixed()).count();
        let ty = if name == known::LENGTH && fixed < elements.len() {
            self.types.number
        } else if name == known::LENGTH {
            let least = elements.iter().filter(|element| element.slot == Slot::Required).count();
            self.union(&(least..=fixed).map(|length| self.number_literal(length as f64)).collect::<Types>())
        } else if let Some(index) = name.as_number() {
            let element = elements[..fixed].get(index as usize).filter(|_| index >= 0.0 && index.fract() == 0.0)?;
            flags.set(PropertyFlags::OPTIONAL, element.slot == Slot::Optional);
            element.ty
        } else {
            return self.own_property(self.tuple_base(tuple), name);
        };
        Some(self.known_property(name, flags, None, ty))
    }

    pub(crate) fn is_generic_tuple(&self, ty: Ty<'p>) -> bool {
        ty.elements().is_some_and(|elements| elements.iter().any(|element| element.slot == Slot::Variadic))
    }

    pub(crate) fn is_tuple_like(&self, ty: Ty<'p>) -> bool {
        self.unfold(ty).elements().is_some()
            || (ty.is(TypeFlags::STRUCTURED) && self.property(ty, index_name(0)).is_some())
    }
}

pub(crate) fn index_name(index: usize) -> Name {
    match "0123456789".get(index..=index) {
        Some(digit) => Name::new(digit),
        None => Name::new(&index.to_string()),
    }
}
