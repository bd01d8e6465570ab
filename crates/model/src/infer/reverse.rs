//! Infers `T` from a value of `{ [K in keyof T]: Template<T[K]> }`.

use super::{Inference, Priority};
use crate::checker::Checker;
use crate::generics::instantiate::Mapper;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef, Source, Unmapping};
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Marker, Mutability, Ty};
use jslint_tree::Flags;

/// How often a mapped type may come up inside itself.
const MAX_DEPTH: usize = 3;

impl<'p> Checker<'p> {
    /// The compiler's `createReverseMappedType`: `unbox({ a: box(1) })` makes `T` `{ a: number }`.
    pub(super) fn unmap(&self, source: Ty<'p>, mapped: Ty<'p>, param: Ty<'p>) -> Option<Ty<'p>> {
        let value = |ty| self.unmap_value(ty, mapped, param);
        if let Data::Tuple { elements, mutability } = source.data {
            return Some(self.tuple_with(
                &elements.iter().map(|element| Element { ty: value(element.ty), ..*element }).collect::<Vec<_>>(),
                mutability,
            ));
        }
        if let Some(element) = self.array_element(source) {
            return Some(self.array_with(value(element), Mutability::readonly_if(self.is_readonly_array(source))));
        }
        let index = self.index_info(source, self.types.string);
        if index.is_none() && self.properties(source).is_empty() {
            return None;
        }
        Some(self.instance(mapped.address(), &[source, param], |_| {
            let adds_optional = matches!(mapped.data, Data::Mapped { node, .. } if node.has(Flags::OPTIONAL));
            let by = self.alloc(Unmapping { mapped, param });
            let property = |&from: &PropertyRef<'p>| {
                let mut flags =
                    from.flags & if adds_optional { PropertyFlags::empty() } else { PropertyFlags::OPTIONAL };
                flags.set(PropertyFlags::CLOSED, !source.is(TypeFlags::HAS_VARIABLES));
                self.new_property(from.name, flags, from.declaration, Source::Unmapped { from, by })
            };
            let index = index.map(|index| IndexInfo { value: value(index.value), ..index });
            self.object_type(
                TypeFlags::empty(),
                None,
                &self.properties(source).iter().map(property).collect::<Vec<_>>(),
                index.as_slice(),
            )
        }))
    }

    /// The compiler's `inferReverseMappedType`.
    pub(crate) fn unmap_value(&self, source: Ty<'p>, mapped: Ty<'p>, param: Ty<'p>) -> Ty<'p> {
        if self.open_reverse_maps.count(|&open| open == mapped) > MAX_DEPTH {
            return self.types.too_complex;
        }
        // With an object whose every property is a marker in place of `T`, `T[K]` is that marker.
        let marker = self.intern(TypeFlags::PARAM | TypeFlags::HAS_VARIABLES, Data::Marker(Marker::MappedValue, None));
        let all_markers = self.object_type(
            TypeFlags::empty(),
            None,
            &[],
            &[IndexInfo { key: self.types.string, value: marker, readonly: false }],
        );
        let template = self.instantiate(
            self.mapped_template_for(mapped, self.types.string),
            self.replacing(param, all_markers, Mapper::Identity),
        );
        let inference = self.alloc(Inference::new(self, self.slice(&[marker]), None, Mapper::Identity)).0;
        self.open_reverse_maps.with(mapped, || self.infer(inference, source, template, Priority::empty()));
        self.widen(self.widen_literals(self.inferred_types(inference)[0]))
    }
}
