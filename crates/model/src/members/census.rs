//! What can be said of an interface's properties without creating them.
//!
//! The attributes of an HTML element are some 300 optional properties, in hundreds of instances that each meet only a
//! few.

use crate::checker::Checker;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::members::table::Side;
use crate::store::cached;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::SymbolFlags;

/// From here on, listing the properties costs more than looking some up.
const WIDE: usize = 24;

#[derive(Clone, Copy)]
pub(crate) struct Census {
    /// A property that is declared again counts twice.
    pub count: usize,
    pub has_required: bool,
}

impl Census {
    fn of(properties: &[PropertyRef]) -> Census {
        Census {
            count: properties.len(),
            has_required: properties.iter().any(|property| !property.is(PropertyFlags::OPTIONAL)),
        }
    }

    fn and(self, other: Census) -> Census {
        Census { count: self.count.saturating_add(other.count), has_required: self.has_required || other.has_required }
    }
}

impl<'p> Checker<'p> {
    /// `None` for all but the instances of interfaces.
    pub(crate) fn census(&self, ty: Ty<'p>) -> Option<Census> {
        let symbol = ty.target().filter(|&symbol| {
            !symbol.is(SymbolFlags::CLASS) && symbol.is(SymbolFlags::INTERFACE) && self.has_plain_bases(symbol)
        })?;
        Some(cached(&self.generics(symbol).census, || {
            let table = self.member_table(symbol, Side::Instance);
            let own = Census { count: table.names.len(), has_required: table.has_required() };
            let of_base = |&base: &Ty<'p>| self.census(base).unwrap_or_else(|| Census::of(self.properties(base)));
            self.bases(symbol).iter().map(of_base).fold(own, Census::and)
        }))
    }

    /// Whether it has many properties, and all are optional.
    pub(crate) fn is_wide_and_optional(&self, ty: Ty<'p>) -> bool {
        self.census(ty).is_some_and(|census| census.count >= WIDE && !census.has_required)
    }

    /// The properties of a wide `target` that `source` has too. `None` where the target is better listed whole.
    pub(crate) fn shared_properties(
        &self,
        source: Ty<'p>,
        target: Ty<'p>,
    ) -> Option<impl Iterator<Item = PropertyRef<'p>>> {
        let is_worth_it = source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && target.properties.get().is_none()
            && target.some_part(|part| self.is_wide_and_optional(part))
            && !self.is_callable(source);
        is_worth_it.then(|| {
            let inherited = self.properties(self.global_type(jslint_tree::known::OBJECT, &[]));
            self.properties(source)
                .iter()
                .chain(inherited)
                .filter_map(move |property| self.own_property(target, property.name))
        })
    }
}
