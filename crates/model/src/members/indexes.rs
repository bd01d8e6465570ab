//! Finds index signatures.

use crate::checker::{Checker, Purpose};
use crate::members::property::IndexInfo;
use crate::members::table::Side;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name};

impl<'p> Checker<'p> {
    pub(crate) fn index_infos(&self, ty: Ty<'p>) -> &'p [IndexInfo<'p>] {
        let ty = self.reduced_apparent(ty);
        match ty.data {
            Data::Shape(shape) => return shape.indexes,
            Data::Mapped { .. } => self.resolve_mapped(ty),
            _ => {}
        }
        if let Some(indexes) = ty.indexes.get() {
            return indexes;
        }
        let compute = || self.find_index_infos(ty);
        let found = (!matches!(ty.data, Data::Mapped { .. }))
            .then(|| self.unless_open(ty.address(), Purpose::Indexes, compute))
            .flatten();
        found.map_or(&[], |found| ty.indexes.get().unwrap_or_else(|| ty.indexes.set(self.arena, self.slice(&found))))
    }

    fn find_index_infos(&self, ty: Ty<'p>) -> Vec<IndexInfo<'p>> {
        let (table, inherited) = match ty.data {
            Data::Reference { .. }
                if self
                    .generic_form(ty)
                    .is_some_and(|form| self.index_infos(form).is_empty() && form.indexes.get().is_some()) =>
            {
                return Vec::new();
            }
            Data::Reference { target, .. } => (self.member_table(target, Side::Instance), self.bases_of(ty)),
            Data::Declared { symbol, .. } if symbol.is(SymbolFlags::ENUM) => {
                let is_numeric = self.declared_type(symbol).may_be(TypeFlags::NUMBER_LIKE);
                return is_numeric
                    .then_some(IndexInfo { key: self.types.number, value: self.types.string, readonly: true })
                    .into_iter()
                    .collect();
            }
            Data::Declared { symbol, .. } => (
                self.member_table(symbol, Side::Static),
                self.slice(self.static_base(ty, symbol).filter(|ty| ty.is(TypeFlags::UNCHECKED)).as_slice()),
            ),
            Data::Tuple { .. } => return self.index_infos(self.tuple_base(ty)).to_vec(),
            Data::Evolving(_) => return self.index_infos(self.any_array()).to_vec(),
            Data::Union(members) => return self.union_indexes(members),
            Data::Intersection(parts) => return self.intersection_indexes(parts),
            _ => return Vec::new(),
        };
        let mut found: Vec<IndexInfo> = Vec::new();
        let mut add = |info: IndexInfo<'p>| {
            if found.iter().all(|earlier| earlier.key != info.key) {
                found.push(info);
            }
        };
        for &node in table.indexes {
            let Kind::IndexSignature { key, ty: value, .. } = node.kind() else { continue };
            let value = self.instantiate(self.written_type(node.at(value)), self.member_mapper(ty));
            let keys = self.written_type(node.at(key)).members().iter();
            keys.for_each(|&key| add(IndexInfo { key, value, readonly: node.has(Flags::READONLY) }));
        }
        for &base in inherited {
            match base.is(TypeFlags::UNCHECKED) {
                true => add(IndexInfo { key: self.types.string, value: base, readonly: false }),
                false => self.index_infos(base).iter().copied().for_each(&mut add),
            }
        }
        found
    }

    pub(crate) fn index_info(&self, ty: Ty<'p>, key: Ty<'p>) -> Option<IndexInfo<'p>> {
        self.index_infos(ty).iter().copied().find(|info| info.key == key)
    }

    pub(crate) fn number_index(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        self.array_element(ty).or_else(|| Some(self.index_info(ty, self.types.number)?.value))
    }

    pub(crate) fn key_applies(&self, key: Ty<'p>, index_key: Ty<'p>) -> bool {
        self.is_assignable(key, index_key)
            || (index_key.is(TypeFlags::STRING) && self.is_assignable(key, self.types.number))
            || (index_key.is(TypeFlags::NUMBER) && matches!(key.data, Data::String(name) if name.as_number().is_some()))
    }

    /// A `string` signature applies only where no other does.
    pub(crate) fn index_for_key(&self, ty: Ty<'p>, key: Ty<'p>) -> Option<IndexInfo<'p>> {
        let applying = || self.index_infos(ty).iter().copied().filter(|info| self.key_applies(key, info.key));
        let merge =
            |a: IndexInfo<'p>, b: IndexInfo<'p>| IndexInfo { value: self.intersection(&[a.value, b.value]), ..a };
        applying().filter(|info| !info.key.is(TypeFlags::STRING)).reduce(merge).or_else(|| applying().next())
    }

    pub(crate) fn index_for_name(&self, ty: Ty<'p>, name: Name) -> Option<IndexInfo<'p>> {
        if self.index_infos(ty).is_empty() {
            return None;
        }
        self.index_for_key(ty, if name.is_symbol() { self.types.symbol } else { self.string_literal(name) })
    }

    /// Whether members may be missing from the type because one of its bases is not known.
    pub(crate) fn has_unknown_base(&self, ty: Ty<'p>) -> bool {
        let inherits = |ty: &Ty<'p>| match ty.data {
            Data::Reference { target: symbol, .. } | Data::Declared { symbol, .. } => {
                symbol.is(SymbolFlags::CLASS | SymbolFlags::INTERFACE)
            }
            _ => false,
        };
        let lacks_keys = |ty: &Ty<'p>| matches!(ty.data, Data::Shape(_));
        self.index_info(ty, self.types.string).is_some_and(|info| !info.value.is_known())
            && self.apparent(ty).parts().iter().any(|part| inherits(part) || lacks_keys(part))
    }
}
