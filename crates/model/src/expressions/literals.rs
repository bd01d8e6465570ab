//! Array and object literals.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::expressions::contextual::ContextUse;
use crate::expressions::iteration::Iteration;
use crate::infer::Priority;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Element, Mutability, Slot, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Form, Kind, Name};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

const LITERAL: TypeFlags = TypeFlags::OBJECT_LITERAL.union(TypeFlags::NEEDS_WIDENING);

/// The members of an object literal between two spreads.
#[derive(Default)]
pub(super) struct Run<'p> {
    properties: Vec<PropertyRef<'p>>,
    positions: FxHashMap<Name, usize>,
    /// The key types and values of members whose names are not fixed.
    computed: Vec<(Ty<'p>, Ty<'p>)>,
}

impl<'p> Run<'p> {
    pub(super) fn add(&mut self, property: PropertyRef<'p>) {
        let position = *self.positions.entry(property.name).or_insert(self.properties.len());
        match self.properties.get_mut(position) {
            Some(earlier) => *earlier = property,
            None => self.properties.push(property),
        }
    }

    fn reserve(&mut self, count: usize) {
        self.properties.reserve(count);
        self.positions.reserve(count);
    }
}

impl<'p> Checker<'p> {
    /// The compiler's `checkArrayLiteral`: a tuple where one is expected, and else an array.
    pub(super) fn check_array(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        let elements: SmallVec<[Element; 8]> = node
            .items()
            .iter()
            .map(|item| match item.kind() {
                Kind::Spread { argument } => {
                    let spread = self.check_as(item.at(argument), mode);
                    match !spread.is(TypeFlags::UNCHECKED) && self.is_array_like(spread) {
                        true => Element { ty: spread, slot: Slot::Variadic },
                        false => Element { ty: self.iterated(spread, Iteration::Sync), slot: Slot::Rest },
                    }
                }
                _ => Element { ty: self.check_part(item, mode), slot: Slot::Required },
            })
            .collect();
        let is_const = self.is_in_const_context(node);
        let context = self.apparent_context(node, ContextUse::Value);
        let wants_tuple = |ty: Ty<'p>| self.is_tuple_like(ty) || self.is_generic_mapped(ty);
        let is_spread_argument =
            matches!(node.parent().kind(), Kind::Spread { .. }) && node.parent().parent().invocation().is_some();
        let ty = if is_const || is_spread_argument || context.is_some_and(|expected| expected.some(wants_tuple)) {
            let wants_mutable = context.is_some_and(|expected| {
                expected.some(|member| self.is_array_or_tuple(member) && !self.is_readonly_array(member))
            });
            self.tuple_with(&elements, Mutability::readonly_if(is_const && !wants_mutable))
        } else if elements.is_empty() {
            self.array(self.types.implicit_never)
        } else {
            let of = |element: &Element<'p>| {
                if element.slot == Slot::Variadic { self.indexed(element.ty, self.types.number) } else { element.ty }
            };
            self.array(self.subtype_union(&elements.iter().map(of).collect::<Types>()))
        };
        self.with_flags(ty, TypeFlags::ARRAY_LITERAL | TypeFlags::NEEDS_WIDENING)
    }

    /// An element or a property's value. A callback in it also tells the call what later ones need.
    pub(super) fn check_part(&self, value: Node<'p>, mode: Mode) -> Ty<'p> {
        let ty = self.check_stored(value, mode);
        if mode.contains(Mode::INFERENTIAL)
            && !mode.contains(Mode::SKIP_CALLBACKS)
            && self.is_context_sensitive(value)
            && let Some(inference) = self.innermost_context(value).and_then(|context| context.inference)
            && let Some(context) = self.contextual_type(value)
        {
            self.infer(inference, ty, context, Priority::empty());
        }
        ty
    }

    /// The compiler's `checkObjectLiteral`.
    pub(super) fn check_object(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        if node.items().is_empty() && !node.file.expandos(node.id).is_empty() {
            return self.declared_object(self.symbol_of(node));
        }
        let mutability = Mutability::readonly_if(self.is_in_const_context(node));
        let (mut run, mut spread) = (Run::default(), None);
        for member in node.items().iter() {
            let Kind::Spread { argument } = member.kind() else {
                self.add_member(&mut run, member, mode, mutability);
                continue;
            };
            let before = self.finish_run(node, std::mem::take(&mut run), spread, mutability);
            let added = self.reduced(self.check_as(member.at(argument), mode & (Mode::INFERENTIAL | Mode::CONTEXTUAL)));
            spread = Some(self.spread(before, added, Some(node), mutability));
        }
        self.finish_run(node, run, spread, mutability)
    }

    fn add_member(&self, run: &mut Run<'p>, member: Node<'p>, mode: Mode, mutability: Mutability) {
        let Some(key) = member.name_node() else { return };
        let name = self.key_name(key);
        let mut flags = if mutability.is_readonly() { PropertyFlags::READONLY } else { PropertyFlags::empty() };
        let ty = match (member.form(), member.annotation(), member.initializer()) {
            (Some(Form::Method), ..) => {
                flags |= PropertyFlags::METHOD;
                self.check_part(member, mode)
            }
            (Some(_), ..) => return name.map_or((), |name| run.add(self.accessor_property(name, member))),
            (None, Some(written), _) => self.written_type(written),
            (None, None, Some(value)) => self.check_part(value, mode),
            _ => return,
        };
        match name {
            Some(name) => run.add(self.known_property(name, flags, Some(member), ty)),
            None => run.computed.push((self.key_type(key), ty)),
        }
    }

    fn accessor_property(&self, name: Name, member: Node<'p>) -> PropertyRef<'p> {
        let pair: SmallVec<[_; 2]> = member
            .parent()
            .items()
            .iter()
            .filter(|&item| item == member || (item.form().is_some() && item.name() == Some(name)))
            .collect();
        let symbol = self.tables.accessors.get_or(pair[0], || self.new_symbol(name, SymbolFlags::PROPERTY, &pair));
        let flags =
            if self.params_in_scope(member).is_empty() { PropertyFlags::CLOSED } else { PropertyFlags::empty() };
        self.symbol_property(name, symbol, None, flags)
    }

    pub(super) fn finish_run(
        &self,
        node: Node<'p>,
        run: Run<'p>,
        before: Option<Ty<'p>>,
        mutability: Mutability,
    ) -> Ty<'p> {
        if let Some(before) = before.filter(|_| run.properties.is_empty() && run.computed.is_empty()) {
            return before;
        }
        let domain = |key: Ty<'p>| {
            [self.types.number, self.types.symbol]
                .into_iter()
                .find(|&ty| self.is_assignable(key, ty))
                .unwrap_or(self.types.string)
        };
        let indexes = [self.types.string, self.types.number, self.types.symbol]
            .into_iter()
            .filter(|&key| run.computed.iter().any(|it| domain(it.0) == key))
            .map(|key| {
                let named = run
                    .properties
                    .iter()
                    .filter(|property| self.key_applies(self.key_of_property(**property), key))
                    .map(|&property| self.type_of_property(property));
                let computed = run.computed.iter().filter(|it| self.key_applies(domain(it.0), key)).map(|it| it.1);
                IndexInfo {
                    key,
                    value: self.subtype_union(&named.chain(computed).collect::<Types>()),
                    readonly: mutability.is_readonly(),
                }
            });
        let ty =
            self.object_type(LITERAL | TypeFlags::FRESH, Some(node), &run.properties, &indexes.collect::<Vec<_>>());
        before.map_or(ty, |before| self.spread(before, ty, Some(node), mutability))
    }

    /// Methods and accessors of a class stay on its prototype.
    pub(crate) fn is_spreadable(&self, property: PropertyRef<'p>) -> bool {
        let is_of_class = || {
            property.declaration.is_some_and(|declaration| matches!(declaration.parent().kind(), Kind::Class { .. }))
        };
        let is_hidden =
            property.is(PropertyFlags::PRIVATE | PropertyFlags::PROTECTED) || property.name.as_str().starts_with('#');
        !(is_hidden || (property.is(PropertyFlags::METHOD | PropertyFlags::ACCESSOR) && is_of_class()))
    }

    /// `{ ...left, ...right }`
    /// The compiler's `getSpreadType`.
    pub(crate) fn spread(&self, left: Ty<'p>, right: Ty<'p>, node: Option<Node<'p>>, mutability: Mutability) -> Ty<'p> {
        if (left.flags | right.flags).intersects(TypeFlags::OPAQUE) {
            return if right.is(TypeFlags::UNKNOWN) {
                self.not_known(Reason::SpreadOfUnknown)
            } else {
                self.union(&[left, right])
            };
        }
        let right = self.merge_optional_spread(right);
        if self.is_product_too_large(&[left, right]) {
            return self.types.too_complex;
        }
        self.map(left, |left| {
            self.map(right, |right| match () {
                _ if right.is(TypeFlags::PRIMITIVE | TypeFlags::NON_PRIMITIVE | TypeFlags::KEYOF) => left,
                _ if self.is_generic_object(left) || self.is_generic_object(right) => {
                    if self.is_empty_anonymous(left) {
                        right
                    } else {
                        self.intersection(&[left, right])
                    }
                }
                _ => self.spread_objects(left, right, node, mutability),
            })
        })
    }

    /// Spreading `{ a } | undefined` or `{ a } | {}` is spreading `{ a? }`.
    fn merge_optional_spread(&self, ty: Ty<'p>) -> Ty<'p> {
        let adds_nothing =
            |ty: Ty<'p>| ty.is(TypeFlags::PRIMITIVE | TypeFlags::NON_PRIMITIVE) || self.is_empty_object(ty);
        let rest = if ty.is(TypeFlags::UNION) { self.filter(ty, |member| !adds_nothing(member)) } else { return ty };
        if rest.is(TypeFlags::NEVER) {
            return self.types.empty_object;
        }
        if rest.is(TypeFlags::UNION) || self.is_generic_object(rest) {
            return ty;
        }
        let optional = |&property: &PropertyRef<'p>| {
            self.known_property(
                property.name,
                PropertyFlags::OPTIONAL,
                property.declaration,
                self.optional(self.type_of_property(property)),
            )
        };
        let properties: Vec<_> =
            self.properties(rest).iter().filter(|&&property| self.is_spreadable(property)).map(optional).collect();
        self.object_type(LITERAL, None, &properties, self.index_infos(rest))
    }

    /// What an optional property holds if it is there. Only `exactOptionalPropertyTypes` heeds a written `undefined`.
    fn when_present(&self, property: PropertyRef<'p>) -> Ty<'p> {
        let written = property.declaration.and_then(Node::annotation);
        let holds_undefined = self.options.exact_optional_property_types
            && written.is_some_and(|written| self.written_type(written).may_be(TypeFlags::UNDEFINED));
        let ty = self.type_of_property(property);
        if holds_undefined { ty } else { self.without(ty, TypeFlags::UNDEFINED) }
    }

    fn spread_objects(&self, left: Ty<'p>, right: Ty<'p>, node: Option<Node<'p>>, mutability: Mutability) -> Ty<'p> {
        let mut run = Run::default();
        run.reserve(self.properties(left).len() + self.properties(right).len());
        for &property in
            self.properties(left).iter().chain(self.properties(right)).filter(|&&property| self.is_spreadable(property))
        {
            let earlier = run
                .positions
                .get(&property.name)
                .map(|&at| run.properties[at])
                .filter(|_| property.is(PropertyFlags::OPTIONAL));
            run.add(earlier.map_or_else(
                || self.with_readonly(property, mutability),
                |earlier| {
                    let types = [self.type_of_property(earlier), self.when_present(property)];
                    self.known_property(
                        property.name,
                        earlier.flags & PropertyFlags::OPTIONAL,
                        earlier.declaration,
                        self.subtype_union(&types),
                    )
                },
            ));
        }
        let indexes = match self.is_empty_anonymous(left) || self.has_unknown_base(right) {
            true => self.index_infos(right).to_vec(),
            false => self.union_indexes(&[left, right]),
        };
        self.object_type(LITERAL | TypeFlags::FRESH, node, &run.properties, &indexes)
    }
}
