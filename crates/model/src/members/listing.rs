//! Lists all the properties of a type.
//!
//! What is inherited is taken from the lists of the bases, with no look-up by name: an HTML element's attributes come
//! through several bases, of which few are ever asked for a name.

use crate::checker::{Checker, Purpose};
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::members::table::Side;
use crate::types::tuple::index_name;
use crate::types::{Data, Ty};
use jslint_summary::SymbolFlags;
use jslint_tree::{Kind, Name, NameSet, known};
use smallvec::SmallVec;
use std::cell::RefCell;

/// Each name has its property, unless that has to be looked up.
#[derive(Default)]
struct Listing<'p>(SmallVec<[(Name, Option<PropertyRef<'p>>); 32]>);

impl<'p> Listing<'p> {
    fn add_names(&mut self, names: impl IntoIterator<Item = Name>) {
        self.0.extend(names.into_iter().map(|name| (name, None)));
    }

    fn add_properties(&mut self, properties: &[PropertyRef<'p>]) {
        self.0.extend(properties.iter().map(|&property| (property.name, Some(property))));
    }

    /// Keeps the first entry of each name. If they are to be merged, that one then has to be looked up.
    fn remove_repeats(&mut self, are_merged: bool) {
        thread_local!(static SETS: RefCell<[NameSet; 2]> = RefCell::default());
        SETS.with_borrow_mut(|[seen, repeated]| {
            self.0.retain(|&mut (name, _)| {
                let is_new = seen.insert(name);
                if !is_new && are_merged {
                    repeated.insert(name);
                }
                is_new
            });
            for (name, property) in &mut self.0 {
                seen.remove(*name);
                if repeated.contains(*name) {
                    repeated.remove(*name);
                    *property = None;
                }
            }
        });
    }
}

impl<'p> Checker<'p> {
    /// All properties, without those of `Object` and `Function`. For a union, those that all members have.
    pub(crate) fn properties(&self, ty: Ty<'p>) -> &'p [PropertyRef<'p>] {
        let ty = self.reduced_apparent(ty);
        ty.properties.get().unwrap_or_else(|| self.list_properties(ty))
    }

    #[inline(never)]
    fn list_properties(&self, ty: Ty<'p>) -> &'p [PropertyRef<'p>] {
        match ty.data {
            Data::Shape(shape) => return ty.properties.set(self.arena, shape.properties),
            Data::Mapped { .. } => {
                self.resolve_mapped(ty);
                return ty.properties.get().unwrap_or_default();
            }
            _ => {}
        }
        let Some(mut listing) = self.unless_open(ty.address(), Purpose::Keys, || self.listing(ty)) else { return &[] };
        listing.remove_repeats(matches!(ty.data, Data::Intersection(_)));
        let to_look_up = listing.0.iter().filter(|(_, property)| property.is_none()).count();
        if to_look_up > 0 {
            ty.found.reserve(self, to_look_up);
        }
        let found = listing.0.iter().filter_map(|&(name, property)| property.or_else(|| self.own_property(ty, name)));
        let found: SmallVec<[_; 32]> = found.filter(|property| !property.is(PropertyFlags::PARTIAL)).collect();
        let found = self.slice(&found);
        if !ty.target().is_some_and(|symbol| self.is_open(symbol.address(), Purpose::BaseTypes)) {
            ty.properties.set(self.arena, found);
            if self.lists_all_properties(ty) {
                ty.found.mark_listed(self, to_look_up == listing.0.len());
            }
        }
        found
    }

    /// False where a look-up by name may find more than the list, as it does in `globalThis`.
    fn lists_all_properties(&self, ty: Ty<'p>) -> bool {
        let is_listed = |&part: &Ty<'p>| {
            let part = self.apparent(part);
            part.found.is_listed()
                || (matches!(part.data, Data::Shape(_) | Data::Mapped { .. }) && part.properties.get().is_some())
        };
        match ty.data {
            Data::Reference { .. } => self.bases_of(ty).iter().all(is_listed),
            Data::Intersection(parts) => parts.iter().all(is_listed),
            Data::Declared { symbol, .. } => {
                symbol.declaration().is_some_and(|node| matches!(node.kind(), Kind::TypeLiteral { .. }))
            }
            _ => false,
        }
    }

    /// May hold a name twice.
    fn listing(&self, ty: Ty<'p>) -> Listing<'p> {
        let mut listing = Listing::default();
        let names_of = |other: Ty<'p>| self.properties(other).iter().map(|property| property.name);
        match ty.data {
            Data::Reference { target, .. } => {
                listing.add_names(self.member_table(target, Side::Instance).names.iter().copied());
                self.bases_of(ty).iter().for_each(|&base| listing.add_properties(self.properties(base)));
            }
            Data::Intersection(parts) => parts.iter().for_each(|&part| listing.add_properties(self.properties(part))),
            Data::Declared { symbol, .. } => {
                let module =
                    symbol.is(SymbolFlags::NAMESPACE).then_some(symbol).or_else(|| self.exporting_module(symbol));
                listing.add_names(self.member_table(symbol, Side::Static).names.iter().copied());
                listing.add_names(module.map(|module| self.export_names(module)).unwrap_or_default());
                listing.add_names(symbol.is(SymbolFlags::CLASS).then_some(known::PROTOTYPE));
                listing.add_names(self.static_base(ty, symbol).into_iter().flat_map(names_of));
            }
            Data::Tuple { elements, .. } => {
                listing.add_names((0..elements.len()).map(index_name).chain(names_of(self.tuple_base(ty))));
            }
            Data::Union(members) => {
                let closed = members.iter().position(|&member| self.index_infos(member).is_empty());
                let named = &members[..closed.map_or(members.len(), |at| at + 1)];
                listing.add_names(named.iter().copied().flat_map(names_of));
            }
            _ => {}
        }
        listing
    }
}
