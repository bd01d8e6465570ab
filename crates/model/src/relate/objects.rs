//! Comparisons of object types, member by member.

use super::Comparison;
use crate::checker::Checker;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef};
use crate::members::signature::SignatureKind;
use crate::relate::{Extent, Relation};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Slot, Ty, Types};

/// As in the compiler.
const MAX_COMBINATIONS: usize = 25;

impl<'p> Checker<'p> {
    /// A property that the target requires and the source lacks.
    pub(crate) fn missing_property(&self, source: Ty<'p>, target: Ty<'p>) -> Option<PropertyRef<'p>> {
        if self.is_wide_and_optional(target) {
            return None;
        }
        self.properties(target)
            .iter()
            .copied()
            .find(|property| !property.is(PropertyFlags::OPTIONAL) && self.property(source, property.name).is_none())
    }

    /// Whether it is written as a literal or an object type, so that its properties can stand for an index signature.
    pub(crate) fn has_implicit_index(&self, ty: Ty<'p>) -> bool {
        match ty.data {
            Data::Intersection(parts) => parts.iter().all(|&part| self.has_implicit_index(part)),
            Data::Shape(shape) if shape.node.is_none() && shape.properties.is_empty() => shape.indexes.is_empty(),
            Data::Shape(_) | Data::Mapped { .. } | Data::Declared { .. } => !self.is_callable(ty),
            _ => false,
        }
    }
}

impl<'p> Comparison<'_, 'p> {
    /// The object branches of the compiler's `structuredTypeRelatedToWorker`.
    pub(super) fn object_related(&mut self, source: Ty<'p>, target: Ty<'p>, extent: Extent) -> bool {
        let (checker, original) = (self.checker, source);
        let source = checker.apparent(source);
        if !source.is_known() {
            return self.doubt();
        }
        if !source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) || checker.is_generic_mapped(target) {
            return false;
        }
        match (source.data, target.data) {
            // `const shapes: Set<Shape> = circles`, where `circles: Set<Circle>`.
            (
                Data::Reference { target: generic, args: sources, .. },
                Data::Reference { target: other, args: targets, .. },
            ) if generic == other => {
                if let Some(holds) = self.related_by_args(generic, sources, targets) {
                    return holds;
                }
            }
            // `const pair: [string, number?] = single`
            (_, Data::Tuple { elements, mutability }) if checker.is_array_or_tuple(source) => {
                return (mutability.is_readonly() || !checker.is_readonly_array(source))
                    && self.elements_related(source, elements);
            }
            // `const list: readonly number[] = pair`
            (_, Data::Reference { args: &[element], .. })
                if checker.is_array_or_tuple(source) && checker.array_element(target).is_some() =>
            {
                return (checker.is_readonly_array(target) || !checker.is_readonly_array(source))
                    && self.related(checker.number_index(source).unwrap_or(checker.types.never), element);
            }
            // A class that is not generic has what its bases have: the compiler rejects it otherwise.
            (Data::Reference { .. }, Data::Reference { target: base, args: [], .. })
                if checker.has_base(source, base) =>
            {
                return true;
            }
            // So it fits wherever its base does, which spares comparing members that refer to `this`.
            (Data::Reference { .. }, Data::Reference { target: base, args: wanted, .. })
                if checker.args_of_base(source, base).is_some_and(|args| self.related_as_base(base, args, wanted)) =>
            {
                return true;
            }
            // `flag ? {} : point` keeps both members: nothing but `{}` is a subtype of the literal `{}`.
            _ if !self.is_lenient() && target.is(TypeFlags::FRESH) && checker.is_empty_anonymous(target) => {
                return checker.is_empty_object(source);
            }
            _ => {}
        }
        // `{ a: 1 }` fits `Record<string, number>`, but `{ a: 1 } & Other` may not.
        let lacks_index = |wanted: &IndexInfo<'p>| {
            !wanted.value.is(TypeFlags::UNCHECKED) && checker.index_for_key(source, wanted.key).is_none()
        };
        !(extent == Extent::FromPart && checker.index_infos(target).iter().any(lacks_index))
            && self.members_related(source, target, original)
    }

    /// In `interface Text extends Schema<any>`, the `any` only leaves a blank, which a subtype may do too.
    fn related_as_base(&mut self, base: SymbolRef<'p>, given: &[Ty<'p>], wanted: &[Ty<'p>]) -> bool {
        let filled = |(&from, &to): (&Ty<'p>, &Ty<'p>)| {
            if from.is(TypeFlags::ANY) && to.is(TypeFlags::UNKNOWN) { to } else { from }
        };
        self.related_by_args(base, &given.iter().zip(wanted).map(filled).collect::<Types>(), wanted) == Some(true)
    }

    /// `original` is the primitive whose members `source` has, or else `source` itself.
    pub(super) fn members_related(&mut self, source: Ty<'p>, target: Ty<'p>, original: Ty<'p>) -> bool {
        self.properties_related(source, target, &[])
            && self.signature_lists_related(source, target, SignatureKind::Call)
            && self.signature_lists_related(source, target, SignatureKind::Construct)
            && self.indexes_related(source, target, original)
    }

    /// The tuple branch of the compiler's `propertiesRelatedTo`.
    fn elements_related(&mut self, source: Ty<'p>, targets: &[Element<'p>]) -> bool {
        let whole = [Element { ty: self.checker.array_element(source).unwrap_or(source), slot: Slot::Rest }];
        let sources = source.elements().unwrap_or(&whole);
        let least = |all: &[Element]| {
            all.iter().filter(|element| matches!(element.slot, Slot::Required | Slot::Variadic)).count()
        };
        let [source_open, target_open] = [sources, targets].map(|all| !all.iter().all(Element::is_fixed));
        if least(sources) < least(targets) || (!target_open && (source_open || sources.len() > targets.len())) {
            return false;
        }
        let leading = targets.iter().take_while(|element| element.slot != Slot::Rest).count();
        let trailing = targets.iter().rev().take_while(|element| element.slot != Slot::Rest).count();
        sources.iter().enumerate().all(|(at, from)| {
            // Against `[string, ...number[], boolean]`, the last element pairs up from the end.
            let position = if at >= leading { targets.len() - 1 - (sources.len() - 1 - at).min(trailing) } else { at };
            let to = targets[position];
            match (from.slot, to.slot) {
                (Slot::Variadic, Slot::Rest) => self.related(from.ty, self.checker.array(to.ty)),
                (from, to)
                    if (from == Slot::Variadic) != (to == Slot::Variadic) || (to == Slot::Required && from != to) =>
                {
                    false
                }
                _ => self.related(from.ty, to.ty),
            }
        })
    }

    /// The compiler's `indexSignaturesRelatedTo`.
    fn indexes_related(&mut self, source: Ty<'p>, target: Ty<'p>, original: Ty<'p>) -> bool {
        let (checker, is_primitive) = (self.checker, original.is(TypeFlags::PRIMITIVE));
        let has_string_index = checker.index_info(target, checker.types.string).is_some();
        checker.index_infos(target).iter().all(|wanted| {
            // `const bag: Record<string, any> = anyObject`
            if self.relation != Relation::StrictSubtype
                && !is_primitive
                && has_string_index
                && wanted.value.is(TypeFlags::UNCHECKED)
            {
                return wanted.value.is_known() || self.doubt();
            }
            if checker.is_generic_mapped(source) {
                return self.related(checker.mapped_template_for(source, checker.mapped_param(source)), wanted.value);
            }
            if let Some(found) = checker.index_for_key(source, wanted.key) {
                return self.related(found.value, wanted.value);
            }
            // `const sizes: Record<string, number> = { width: 1 }`, which an interface's instance may not do.
            let covered =
                |property: &&PropertyRef<'p>| checker.key_applies(checker.key_of_property(**property), wanted.key);
            (self.relation != Relation::StrictSubtype || source.is(TypeFlags::FRESH))
                && !original.is(TypeFlags::NON_PRIMITIVE)
                && checker.has_implicit_index(source)
                && checker.properties(source).iter().filter(covered).all(|&property| {
                    let ty = checker.type_of_property(property);
                    self.related(
                        if property.is(PropertyFlags::OPTIONAL) {
                            checker.without(ty, TypeFlags::UNDEFINED)
                        } else {
                            ty
                        },
                        wanted.value,
                    )
                })
        })
    }

    /// `{ kind: "a" | "b" }` fits `{ kind: "a" } | { kind: "b" }`, though it fits neither member.
    /// The compiler's `typeRelatedToDiscriminatedType`.
    pub(super) fn related_by_discriminants(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let checker = self.checker;
        let target = checker.filter(target, |member| member.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION));
        if !source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) || !target.is(TypeFlags::UNION) {
            return false;
        }
        let names: Vec<_> = checker
            .properties(source)
            .iter()
            .map(|property| property.name)
            .filter(|&name| checker.is_discriminant(target, name))
            .collect();
        let values: Types = names.iter().filter_map(|&name| checker.type_of_name(source, name)).collect();
        let combinations = values.iter().fold(1usize, |count, it| count.saturating_mul(it.members().len()));
        if !(2..=MAX_COMBINATIONS).contains(&combinations) {
            return false;
        }
        (0..combinations).all(|combination| {
            target.some(|member| {
                let mut rest = combination;
                let matches = names.iter().zip(&values).all(|(&name, all)| {
                    let value = all.members()[rest % all.members().len()];
                    rest /= all.members().len();
                    checker.type_of_name(member, name).is_some_and(|wanted| self.related(value, wanted))
                });
                matches && self.properties_related(source, member, &names)
            })
        })
    }
}
