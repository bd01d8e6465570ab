//! Comparisons of object types, member by member.

use super::Comparison;
use crate::checker::Checker;
use crate::members::property::{Prop, PropFlags};
use crate::members::signature::SignatureKind;
use crate::members::table::Side;
use crate::relate::Relation;
use crate::store::Id;
use crate::symbols::Sym;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Shape, Slot, Ty, Types};
use jslint_tree::{Flags, Form, Name, known};

/// As in the compiler.
const MAX_COMBINATIONS: usize = 25;
/// How far the quick looks go that spare resolving all of a type's members.
const MEMBERS_TO_SAMPLE: usize = 16;
const NAMES_TO_SAMPLE: usize = 4;

impl<'p> Checker<'p> {
    /// A property that the target requires and the source lacks.
    pub(crate) fn missing_property(&self, source: Ty<'p>, target: Ty<'p>) -> Option<Prop<'p>> {
        self.properties(target)
            .iter()
            .copied()
            .find(|it| !it.is(PropFlags::OPTIONAL) && self.property(source, it.name).is_none())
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

    /// A quick look at the declarations, which spares resolving all members.
    fn lists_required_member(&self, ty: Ty<'p>) -> bool {
        let members = ty.target().into_iter().flat_map(Sym::declarations).flat_map(|it| it.items().iter());
        members
            .take(MEMBERS_TO_SAMPLE)
            .any(|member| !member.has(Flags::OPTIONAL | Flags::STATIC) && member.form() != Some(Form::Constructor))
    }

    /// Whether all its properties are optional.
    /// The compiler's `isWeakType`.
    fn is_weak(&self, ty: Ty<'p>) -> bool {
        ty.parts().iter().all(|&part| {
            part.is(TypeFlags::OBJECT)
                && !self.lists_required_member(part)
                && !self.is_callable(part)
                && !self.properties(part).is_empty()
                && self.properties(part).iter().all(|it| it.is(PropFlags::OPTIONAL))
                && self.index_infos(part).is_empty()
        })
    }

    /// The compiler's `isKnownProperty`.
    fn allows_property(&self, ty: Ty<'p>, name: Name) -> bool {
        match ty.data {
            Data::Union(parts) | Data::Intersection(parts) => {
                parts.iter().any(|&part| self.allows_property(part, name))
            }
            _ => {
                ty.is(TypeFlags::OBJECT)
                    && (self.own_property(ty, name).is_some() || self.index_for_name(ty, name).is_some())
            }
        }
    }

    /// A property of a fresh object literal that the target does not know.
    pub(crate) fn excess_property(&self, source: Ty<'p>, target: Ty<'p>) -> Option<Prop<'p>> {
        let Data::Shape(Id(&Shape { node: Some(literal), properties, .. })) = source.data else { return None };
        let is_checked = source.is(TypeFlags::FRESH)
            && target.may_be(TypeFlags::OBJECT)
            && !target.may_be(TypeFlags::DEFERRED)
            && !target.some(|it| self.is_generic_mapped(it));
        let is_own = |it: &Prop<'p>| it.declaration.is_some_and(|node| node.parent() == literal);
        properties
            .iter()
            .copied()
            .filter(|_| is_checked)
            .filter(is_own)
            .find(|it| !self.allows_property(target, it.name))
    }
}

impl<'p> Comparison<'_, 'p> {
    /// The compiler's `hasExcessProperties`.
    pub(super) fn has_excess_properties(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let takes_anything = || {
            self.is_lenient()
                && target.some(|it| self.c.is_global_type(it, known::OBJECT) || self.c.is_empty_object(it))
        };
        source.is(TypeFlags::FRESH) && self.c.excess_property(source, target).is_some() && !takes_anything()
    }

    /// A type whose properties are all optional needs at least one of them.
    pub(super) fn misses_weak_type(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        target.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && source.is(TypeFlags::PRIMITIVE | TypeFlags::OBJECT | TypeFlags::INTERSECTION)
            && (self.relation != Relation::Comparable || source.is(TypeFlags::UNIT))
            && target.parts().iter().all(|&part| c.array_element(part).is_none())
            && c.is_weak(target)
            && !c.properties(target).iter().any(|it| c.own_property(c.apparent(source), it.name).is_some())
            && (!c.properties(source).is_empty() || c.is_callable(source))
            && !c.is_global_type(source, known::OBJECT)
            && !c.has_unknown_base(source)
    }

    /// The object branches of the compiler's `structuredTypeRelatedToWorker`.
    pub(super) fn object_related(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let (c, original) = (self.c, source);
        let source = c.apparent(source);
        if !source.is_known() {
            return self.doubt();
        }
        if !source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) || c.is_generic_mapped(target) {
            return false;
        }
        match (source.data, target.data) {
            // `const shapes: Set<Shape> = circles`, where `circles: Set<Circle>`.
            (Data::Reference { target: a, args: x, .. }, Data::Reference { target: b, args: y, .. }) if a == b => {
                if let Some(holds) = self.related_by_args(a, x, y) {
                    return holds;
                }
            }
            // `const pair: [string, number?] = single`
            (_, Data::Tuple { elements, mutability }) if c.is_array_or_tuple(source) => {
                return (mutability.is_readonly() || !c.is_readonly_array(source))
                    && self.elements_related(source, elements);
            }
            // `const list: readonly number[] = pair`
            (_, Data::Reference { args: &[element], .. })
                if c.is_array_or_tuple(source) && c.array_element(target).is_some() =>
            {
                return (c.is_readonly_array(target) || !c.is_readonly_array(source))
                    && self.related(c.number_index(source).unwrap_or(c.t.never), element);
            }
            // A class that is not generic has what its bases have: the compiler rejects it otherwise.
            (Data::Reference { .. }, Data::Reference { target: base, args: [], .. }) if c.has_base(source, base) => {
                return true;
            }
            // So it fits wherever its base does, which spares comparing members that refer to `this`.
            (Data::Reference { .. }, Data::Reference { target: base, args: wanted, .. })
                if self.is_lenient()
                    && c.args_of_base(source, base)
                        .is_some_and(|args| self.related_by_args(base, args, wanted) == Some(true)) =>
            {
                return true;
            }
            // `flag ? {} : point` keeps both members: nothing but `{}` is a subtype of the literal `{}`.
            _ if !self.is_lenient() && target.is(TypeFlags::FRESH) && c.is_empty_anonymous(target) => {
                return c.is_empty_object(source);
            }
            _ => {}
        }
        self.members_related(source, target, original)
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
        let whole = [Element { ty: self.c.array_element(source).unwrap_or(source), slot: Slot::Rest }];
        let sources = source.elements().unwrap_or(&whole);
        let least =
            |all: &[Element]| all.iter().filter(|it| matches!(it.slot, Slot::Required | Slot::Variadic)).count();
        let [source_open, target_open] = [sources, targets].map(|all| !all.iter().all(Element::is_fixed));
        if least(sources) < least(targets) || (!target_open && (source_open || sources.len() > targets.len())) {
            return false;
        }
        let leading = targets.iter().take_while(|it| it.slot != Slot::Rest).count();
        let trailing = targets.iter().rev().take_while(|it| it.slot != Slot::Rest).count();
        sources.iter().enumerate().all(|(at, from)| {
            // Against `[string, ...number[], boolean]`, the last element pairs up from the end.
            let position = if at >= leading { targets.len() - 1 - (sources.len() - 1 - at).min(trailing) } else { at };
            let to = targets[position];
            match (from.slot, to.slot) {
                (Slot::Variadic, Slot::Rest) => self.related(from.ty, self.c.array(to.ty)),
                (from, to)
                    if (from == Slot::Variadic) != (to == Slot::Variadic) || (to == Slot::Required && from != to) =>
                {
                    false
                }
                _ => self.related(from.ty, to.ty),
            }
        })
    }

    /// The compiler's `propertiesRelatedTo`.
    fn properties_related(&mut self, source: Ty<'p>, target: Ty<'p>, excluded: &[Name]) -> bool {
        let c = self.c;
        let needs_optional =
            !self.is_lenient() && !source.is(TypeFlags::OBJECT_LITERAL) && !c.is_array_or_tuple(source);
        let is_missing =
            |it: &Prop<'p>| (needs_optional || !it.is(PropFlags::OPTIONAL)) && c.property(source, it.name).is_none();
        let mut listed =
            target.target().map_or(&[][..], |it| c.member_table(it, Side::Instance).names).iter().take(NAMES_TO_SAMPLE);
        let lacks_first = target.properties.get().is_none()
            && listed.any(|&name| c.own_property(target, name).is_some_and(|it| is_missing(&it)));
        if (lacks_first || c.properties(target).iter().any(is_missing)) && !(c.has_unknown_base(source) && self.doubt())
        {
            return false;
        }
        let is_extra = |it: &Prop<'p>| {
            c.own_property(target, it.name).is_none() && !c.type_of_property(*it).is(TypeFlags::UNDEFINED)
        };
        // `[{ a: 1 }, { a: 1, b: 2 }]` keeps both literals.
        if target.is(TypeFlags::OBJECT_LITERAL) && c.properties(source).iter().any(is_extra) {
            return false;
        }
        c.properties(target).iter().filter(|it| !excluded.contains(&it.name) && it.name != known::PROTOTYPE).all(
            |&wanted| {
                c.property(source, wanted.name)
                    .is_none_or(|found| found == wanted || self.property_related(found, wanted))
            },
        )
    }

    /// The compiler's `propertyRelatedTo`.
    fn property_related(&mut self, found: Prop<'p>, wanted: Prop<'p>) -> bool {
        let is_private =
            (found.flags | wanted.flags).contains(PropFlags::PRIVATE) || wanted.name.as_str().starts_with('#');
        if (is_private && found.declaration != wanted.declaration)
            || (found.is(PropFlags::PROTECTED) && !wanted.is(PropFlags::PROTECTED))
            || (self.relation == Relation::StrictSubtype
                && found.is(PropFlags::READONLY)
                && !wanted.is(PropFlags::READONLY))
            || (self.relation != Relation::Comparable
                && found.is(PropFlags::OPTIONAL)
                && !wanted.is(PropFlags::OPTIONAL))
        {
            return false;
        }
        // Both inherit it from one base that is not generic.
        let is_same = found.is(PropFlags::CLOSED)
            && wanted.is(PropFlags::CLOSED)
            && found.symbol().is_some_and(|it| {
                Some(it) == wanted.symbol()
                    && it.declaration().is_some_and(|node| self.c.written_params_in_scope(node).is_empty())
            });
        is_same || self.related(self.c.type_of_property(found), self.c.type_of_property(wanted))
    }

    /// The compiler's `indexSignaturesRelatedTo`.
    fn indexes_related(&mut self, source: Ty<'p>, target: Ty<'p>, original: Ty<'p>) -> bool {
        let (c, is_primitive) = (self.c, original.is(TypeFlags::PRIMITIVE));
        let has_string_index = c.index_info(target, c.t.string).is_some();
        c.index_infos(target).iter().all(|wanted| {
            // `const bag: Record<string, any> = anyObject`
            if self.relation != Relation::StrictSubtype
                && !is_primitive
                && has_string_index
                && wanted.value.is(TypeFlags::UNCHECKED)
            {
                return wanted.value.is_known() || self.doubt();
            }
            if c.is_generic_mapped(source) {
                return self.related(c.mapped_template_for(source, c.mapped_param(source)), wanted.value);
            }
            if let Some(found) = c.index_for_key(source, wanted.key) {
                return self.related(found.value, wanted.value);
            }
            // `const sizes: Record<string, number> = { width: 1 }`, which an interface's instance may not do.
            let covered = |it: &&Prop<'p>| c.key_applies(c.key_of_property(**it), wanted.key);
            (self.relation != Relation::StrictSubtype || source.is(TypeFlags::FRESH))
                && c.has_implicit_index(source)
                && c.properties(source).iter().filter(covered).all(|&it| {
                    let ty = c.type_of_property(it);
                    self.related(
                        if it.is(PropFlags::OPTIONAL) { c.without(ty, TypeFlags::UNDEFINED) } else { ty },
                        wanted.value,
                    )
                })
        })
    }

    /// `{ kind: "a" | "b" }` fits `{ kind: "a" } | { kind: "b" }`, though it fits neither member.
    /// The compiler's `typeRelatedToDiscriminatedType`.
    pub(super) fn related_by_discriminants(&mut self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let c = self.c;
        let target = c.filter(target, |member| member.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION));
        if !source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) || !target.is(TypeFlags::UNION) {
            return false;
        }
        let names: Vec<_> =
            c.properties(source).iter().map(|it| it.name).filter(|&name| c.is_discriminant(target, name)).collect();
        let values: Types = names.iter().filter_map(|&name| c.type_of_name(source, name)).collect();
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
                    c.type_of_name(member, name).is_some_and(|wanted| self.related(value, wanted))
                });
                matches && self.properties_related(source, member, &names)
            })
        })
    }

    pub(super) fn objects_identical(&mut self, a: Ty<'p>, b: Ty<'p>) -> bool {
        let c = self.c;
        if let (Data::Tuple { elements: x, mutability: p }, Data::Tuple { elements: y, mutability: q }) =
            (a.data, b.data)
        {
            return p == q
                && x.len() == y.len()
                && x.iter().zip(y).all(|(x, y)| x.slot == y.slot && self.related(x.ty, y.ty));
        }
        let modifiers = |it: Prop| it.flags & (PropFlags::OPTIONAL | PropFlags::READONLY | PropFlags::PRIVATE);
        let (x, y) = (c.signatures(a), c.signatures(b));
        c.properties(a).len() == c.properties(b).len()
            && c.index_infos(a).len() == c.index_infos(b).len()
            && c.properties(a).iter().all(|&p| {
                c.own_property(b, p.name).is_some_and(|q| {
                    modifiers(p) == modifiers(q) && self.related(c.type_of_property(p), c.type_of_property(q))
                })
            })
            && c.index_infos(a).iter().all(|p| c.index_info(b, p.key).is_some_and(|q| self.related(p.value, q.value)))
            && [(x.calls, y.calls), (x.constructs, y.constructs)]
                .iter()
                .all(|(x, y)| x.len() == y.len() && x.iter().zip(*y).all(|(&x, &y)| self.signatures_identical(x, y)))
    }
}
