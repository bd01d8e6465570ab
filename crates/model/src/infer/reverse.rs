//! Infers `T` from a value of `{ [K in keyof T]: Template<T[K]> }`.

use super::{Inference, Priority};
use crate::prelude::*;

impl<'p> Checker<'p> {
    pub(super) fn unmap(&self, source: Ty<'p>, mapped: Ty<'p>, param: Ty<'p>) -> Option<Ty<'p>> {
        let value = |ty| self.unmap_value(ty, mapped, param);
        if let Data::Tuple { elements, readonly } = source.data {
            return Some(
                self.tuple(
                    &elements.iter().map(|it| Element { ty: value(it.ty), ..*it }).collect::<Vec<_>>(),
                    readonly,
                ),
            );
        }
        if let Some(element) = self.array_element(source) {
            return Some(self.array(value(element), self.is_readonly_array(source)));
        }
        let index = self.index_info(source, self.t.string);
        if index.is_none() && self.properties(source).is_empty() {
            return None;
        }
        Some(self.tables.instantiations.get_or((mapped.address(), self.list(&[source, param])), || {
            let adds_optional = matches!(mapped.data, Data::Mapped { node, .. } if node.has(Flags::OPTIONAL));
            let property = |&from: &Prop<'p>| {
                let mut flags = from.flags & if adds_optional { PropFlags::empty() } else { PropFlags::OPTIONAL };
                flags.set(PropFlags::CLOSED, !source.is(T::HAS_VARIABLES));
                self.new_property(from.name, flags, from.declaration, Source::Unmapped { from, mapped, param })
            };
            let index = index.map(|it| IndexInfo { value: value(it.value), ..it });
            self.object_type(
                T::empty(),
                None,
                &self.properties(source).iter().map(property).collect::<Vec<_>>(),
                index.as_slice(),
            )
        }))
    }

    pub(crate) fn unmap_value(&self, source: Ty<'p>, mapped: Ty<'p>, param: Ty<'p>) -> Ty<'p> {
        if self.open_reverse_maps.count(|&open| open == mapped) > 3 {
            return self.t.too_complex;
        }
        // With an object whose every property is a marker in place of `T`, `T[K]` is that marker.
        let marker = self.intern(T::PARAM | T::HAS_VARIABLES, Data::Marker(3, None));
        let all_markers = self.object_type(
            T::empty(),
            None,
            &[],
            &[IndexInfo { key: self.t.string, value: marker, readonly: false }],
        );
        let template = self.instantiate(
            self.mapped_template_for(mapped, self.t.string),
            self.replacing(param, all_markers, Mapper::Identity),
        );
        let inference = self.alloc(Inference::new(self, self.list(&[marker]), None, Mapper::Identity)).0;
        self.open_reverse_maps.with(mapped, || self.infer(inference, source, template, Priority::empty()));
        self.widen(self.widen_literals(self.inferred_types(inference)[0]))
    }
}
