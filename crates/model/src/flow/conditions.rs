//! Narrowing by truthiness, equality and discriminants.

use crate::checker::Checker;
use crate::flow::facts::Facts;
use crate::flow::reference::{Step, THIS, never_changes, unwrapped};
use crate::flow::walk::Walk;
use crate::members::property::PropFlags;
use crate::node::Node;
use crate::relate::Relation;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Flags, Kind, Name, NodeId, UnaryOp, known};

/// As in the compiler.
const MAX_ALIASES: u32 = 5;
/// As in the compiler.
const MIN_INDEXED_MEMBERS: usize = 10;

/// A read of a property that tells the members of the reference's union apart.
#[derive(Clone, Copy)]
pub(super) struct Discriminant {
    pub name: Name,
    pub is_optional: bool,
}

/// How a test of equality came out.
#[derive(Clone, Copy)]
pub(super) struct Outcome {
    is_loose: bool,
    equal: bool,
}

impl Outcome {
    fn of(op: BinaryOp, holds: bool) -> Outcome {
        Outcome { is_loose: op.is_loose(), equal: holds == op.tests_equal() }
    }
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn is(&self, node: Node<'p>) -> bool {
        self.c.is_reference(&self.path, node)
    }

    pub(super) fn is_in_chain(&self, node: Node<'p>) -> bool {
        self.c.is_in_chain(&self.path, node)
    }

    /// Before `?.` and `??`, what is tested is presence and not truth.
    pub(super) fn narrow_by_test(&mut self, ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        let (outer, user) = (test.with_parens(), test.with_parens().parent());
        let tests_presence = match user.kind() {
            Kind::Binary { op: BinaryOp::Coalesce, left, .. }
            | Kind::Assign { op: Some(BinaryOp::Coalesce), target: left, .. } => left == outer.id,
            Kind::Member { object, .. } | Kind::Index { object, .. } | Kind::Call { callee: object, .. } => {
                object == outer.id && user.has(Flags::OPTIONAL)
            }
            _ => false,
        };
        if tests_presence {
            self.narrow_to_facts(ty, test, if holds { Facts::NE_NULLISH } else { Facts::EQ_NULLISH })
        } else {
            self.narrow(ty, test, holds)
        }
    }

    /// The compiler's `narrowType`: the type of the reference, given how a test came out.
    pub(crate) fn narrow(&mut self, ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        match test.kind() {
            Kind::Paren { inner } | Kind::NonNull { expression: inner } | Kind::Satisfies { expression: inner, .. } => {
                self.narrow(ty, test.at(inner), holds)
            }
            Kind::Unary { op: UnaryOp::Not, operand } => self.narrow(ty, test.at(operand), !holds),
            Kind::Call { .. } => self.narrow_by_call(ty, test, holds),
            Kind::Binary { op, left, right } => self.narrow_by_operator(ty, op, test.at(left), test.at(right), holds),
            // `while ((match = next()))`
            Kind::Assign { op, target, value, .. } if op.is_none_or(BinaryOp::is_logical) => {
                let ty = if op.is_none() { self.narrow(ty, test.at(value), holds) } else { ty };
                self.narrow_by_truth(ty, test.at(target), holds)
            }
            // `const isText = typeof value === "string"; if (isText) …`
            Kind::Ident { .. } if !self.is(test) && self.alias_depth < MAX_ALIASES => {
                match constant_value(test).filter(|_| self.is_constant()) {
                    Some(condition) => {
                        self.alias_depth += 1;
                        let narrowed = self.narrow(ty, condition, holds);
                        self.alias_depth -= 1;
                        narrowed
                    }
                    None => self.narrow_by_truth(ty, test, holds),
                }
            }
            Kind::Ident { .. } | Kind::This { .. } | Kind::Member { .. } | Kind::Index { .. } => {
                self.narrow_by_truth(ty, test, holds)
            }
            _ => ty,
        }
    }

    /// Whether the reference cannot have changed since a condition on it was stored.
    /// The compiler's `isConstantReference`.
    fn is_constant(&self) -> bool {
        let (c, file) = (self.c, self.anchor.file);
        let mut ty = match self.path[0] {
            Step::Root(_, symbol) if symbol.is_some() && !never_changes(file.symbol(symbol)) => return false,
            _ if self.path.len() == 1 => return true,
            THIS => self.anchor.this_container().and_then(|it| c.this_in(it)),
            Step::Root(_, symbol) if symbol.is_some() => Some(c.type_of_symbol(c.symbol(file, symbol))),
            _ => None,
        };
        for step in &self.path[1..] {
            let property = ty
                .and_then(|ty| if let Step::Member(name) = *step { c.property(c.non_nullish(ty), name) } else { None });
            ty = property.filter(|it| it.is(PropFlags::READONLY)).map(|it| c.type_of_property(it));
        }
        ty.is_some()
    }

    fn narrow_by_truth(&mut self, mut ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        // `if (box?.lid)` shows that `box` is there.
        if holds && self.is_in_chain(test) {
            ty = self.c.non_nullish(ty);
        }
        self.narrow_to_facts(ty, test, if holds { Facts::TRUTHY } else { Facts::FALSY })
    }

    fn narrow_to_facts(&mut self, ty: Ty<'p>, test: Node<'p>, facts: Facts) -> Ty<'p> {
        if self.is(test) {
            return self.c.narrowed_to_facts(ty, facts);
        }
        let c = self.c;
        // `if (result.ok)`
        self.discriminant(test, ty)
            .map_or(ty, |it| c.narrow_by_property(ty, it, |property| c.with_facts(property, facts)))
    }

    /// Whether the node reads a discriminant of the reference: directly, or through a constant that holds it.
    pub(super) fn discriminant(&self, node: Node<'p>, ty: Ty<'p>) -> Option<Discriminant> {
        let declared = self.start.declared;
        if !declared.is(TypeFlags::UNION) && !ty.is(TypeFlags::UNION) {
            return None;
        }
        let of_access = |access: Node<'p>| match self
            .c
            .last_step(Some(access).filter(|it| it.object().is_some_and(|it| self.is(it)))?)?
        {
            Step::Member(name) => Some(Discriminant { name, is_optional: access.has(Flags::IN_CHAIN) }),
            _ => None,
        };
        let found = of_access(node)
            // `const kind = shape.kind`, or `const { kind } = shape`.
            .or_else(|| of_access(constant_value(node)?))
            .or_else(|| self.destructured_discriminant(node))?;
        let union = if declared.is(TypeFlags::UNION) && self.c.is_subset(ty, declared) { declared } else { ty };
        self.c.is_discriminant(union, found.name).then_some(found)
    }

    fn destructured_discriminant(&self, name: Node<'p>) -> Option<Discriminant> {
        let (element, symbol) = (name.local_declaration()?, name.local_symbol()?);
        let owner = element.parent();
        let is_part = match (self.path[0], element.kind(), owner.parent().kind()) {
            // `function draw({ kind, size }: Shape)`
            (
                Step::Pattern(pattern),
                Kind::Element { init: NodeId::NONE, .. } | Kind::Param { init: NodeId::NONE, .. },
                _,
            ) => owner.id == pattern,
            (_, Kind::Element { init: NodeId::NONE, .. }, Kind::Variable { ty: NodeId::NONE, init, .. }) => {
                symbol.flags.contains(SymbolFlags::CONST) && self.is(name.at(init))
            }
            _ => false,
        };
        (is_part && !element.has(Flags::REST))
            .then(|| Some(Discriminant { name: self.c.destructured_name(element)?, is_optional: false }))?
    }

    fn narrow_by_operator(&mut self, ty: Ty<'p>, op: BinaryOp, left: Node<'p>, right: Node<'p>, holds: bool) -> Ty<'p> {
        match op {
            BinaryOp::Comma => self.narrow(ty, right, holds),
            // Both sides of a true `a && b` hold, and either side of a true `a || b`.
            BinaryOp::And | BinaryOp::Or => {
                let first = self.narrow(ty, left, holds);
                if holds == (op == BinaryOp::And) {
                    return self.narrow(first, right, holds);
                }
                let second = self.narrow(ty, right, holds);
                self.c.union(&[first, second])
            }
            BinaryOp::Instanceof => self.narrow_by_instanceof(ty, unwrapped(left), right, holds),
            // As in the compiler, a JSDoc cast hides its value from `in`.
            BinaryOp::In if matches!(right.skip_parens().kind(), Kind::Cast { .. }) => ty,
            BinaryOp::In => self.narrow_by_in(ty, left, unwrapped(right), holds),
            _ if op.is_equality() => self.narrow_by_comparison(ty, [left, right], Outcome::of(op, holds)),
            _ => ty,
        }
    }

    fn narrow_by_comparison(&mut self, mut ty: Ty<'p>, [left, right]: [Node<'p>; 2], outcome: Outcome) -> Ty<'p> {
        let Outcome { is_loose, equal } = outcome;
        let (c, sides) = (self.c, [(unwrapped(left), right), (unwrapped(right), left)]);
        // `typeof value === "string"`
        for (tested, other) in sides {
            if let (Kind::Unary { op: UnaryOp::Typeof, operand }, Kind::String { value }) =
                (tested.kind(), other.skip_parens().kind())
            {
                return self.narrow_by_typeof(ty, unwrapped(tested.at(operand)), value, equal);
            }
        }
        // `value === null`
        if let Some(&(_, other)) = sides.iter().find(|(tested, _)| self.is(*tested)) {
            return c.narrow_by_equality(ty, c.check(other), outcome);
        }
        // `box?.size === 1` and `box?.size !== undefined` show that `box` is there.
        if let Some(&(_, other)) = sides.iter().find(|(tested, _)| self.is_in_chain(*tested)) {
            let (value, skipped) = (c.check(other), if is_loose { TypeFlags::NULLISH } else { TypeFlags::UNDEFINED });
            let ran_through =
                value.every(|it| if equal { !it.is(TypeFlags::OPAQUE | skipped) } else { it.is(skipped) });
            ty = if ran_through { c.non_nullish(ty) } else { ty };
        }
        for (tested, other) in sides {
            // `shape.kind === "circle"`
            if let Some(discriminant) = self.discriminant(tested, ty) {
                let value = c.check(other);
                let indexed =
                    (equal && !is_loose).then(|| c.members_with(ty, discriminant.name, c.regular(value))).flatten();
                return indexed.unwrap_or_else(|| {
                    c.narrow_by_property(ty, discriminant, |it| c.narrow_by_equality(it, value, outcome))
                });
            }
            // `value.constructor === Date`
            if tested.name() == Some(known::CONSTRUCTOR) && tested.object().is_some_and(|it| self.is(it)) {
                return if equal { c.narrow_by_constructor(ty, c.check(other)) } else { ty };
            }
            // `isText(value) === true`
            if let (Kind::Bool { value }, None) = (other.kind(), tested.object()) {
                return self.narrow(ty, tested, value == equal);
            }
        }
        ty
    }
}

/// What a constant with no annotation is set to.
fn constant_value(name: Node<'_>) -> Option<Node<'_>> {
    let declaration =
        name.local_declaration().filter(|it| it.has(Flags::CONST) && matches!(name.kind(), Kind::Ident { .. }))?;
    if let Kind::Variable { ty: NodeId::NONE, init, .. } = declaration.kind() { name.get(init) } else { None }
}

impl<'p> Checker<'p> {
    /// Keeps the members whose discriminant can be what is left of it.
    /// The compiler's `narrowTypeByDiscriminant`.
    pub(super) fn narrow_by_property(
        &self,
        ty: Ty<'p>,
        discriminant: Discriminant,
        narrow: impl FnOnce(Ty<'p>) -> Ty<'p>,
    ) -> Ty<'p> {
        let may_skip = discriminant.is_optional && ty.may_be(TypeFlags::NULLISH);
        let Some(property) = self.type_of_name(if may_skip { self.non_nullish(ty) } else { ty }, discriminant.name)
        else {
            return ty;
        };
        let left = narrow(self.optional_if(property, may_skip));
        if !left.is_known() {
            return left;
        }
        self.filter(ty, |member| {
            let own = if member.is(TypeFlags::NULLISH) {
                Some(self.t.undefined)
            } else {
                self.type_of_name_or_index(member, discriminant.name)
            };
            !left.is(TypeFlags::NEVER)
                && own.is_none_or(|own| !own.is(TypeFlags::NEVER) && self.is_comparable(own, left))
        })
    }

    /// Looks up the members of a large union by a discriminant's value, where each has just one.
    pub(super) fn members_with(&self, union: Ty<'p>, name: Name, value: Ty<'p>) -> Option<Ty<'p>> {
        if union.members().len() < MIN_INDEXED_MEMBERS || value.is(TypeFlags::NULLISH) {
            return None;
        }
        let index = &self.flow.keyed_members;
        index.get_or((union, name, None), || {
            let objects = self.without(union, TypeFlags::NULLISH).members();
            let key = |&member| {
                self.type_of_name(member, name).filter(|it| it.is(TypeFlags::UNIT)).map(|it| self.regular(it))
            };
            for (key, &member) in objects.iter().map(key).collect::<Option<Vec<_>>>()?.into_iter().zip(objects) {
                let earlier = index.get(&(union, name, Some(key))).flatten().unwrap_or(self.t.never);
                index.set((union, name, Some(key)), Some(self.union(&[earlier, member])));
            }
            Some(union)
        })?;
        index.get(&(union, name, Some(value)))?
    }

    /// The compiler's `narrowTypeByEquality`.
    pub(super) fn narrow_by_equality(&self, ty: Ty<'p>, value: Ty<'p>, outcome: Outcome) -> Ty<'p> {
        let Outcome { is_loose, equal } = outcome;
        if ty.is(TypeFlags::UNCHECKED) {
            return ty;
        }
        if value.is(TypeFlags::NULLISH) {
            let [when_equal, otherwise] = match () {
                _ if is_loose => [Facts::EQ_NULLISH, Facts::NE_NULLISH],
                _ if value.is(TypeFlags::NULL) => [Facts::EQ_NULL, Facts::NE_NULL],
                _ => [Facts::EQ_UNDEFINED, Facts::NE_UNDEFINED],
            };
            return self.narrowed_to_facts(ty, if equal { when_equal } else { otherwise });
        }
        if value.is(TypeFlags::UNCHECKED) {
            // A value that is not known may be one that rules out members.
            return if value.is_known() || value.is_error() || !ty.is(TypeFlags::UNION) { ty } else { value };
        }
        // `size !== "s"` takes one member away. `size !== other`, where `other` has several values, takes none.
        if !equal {
            let is_it = |member: Ty<'p>| {
                member.parts().iter().any(|&it| {
                    self.constraint_or_self(it).is(TypeFlags::UNIT) && self.overlaps(self.constraint_or_self(it), value)
                })
            };
            return if value.is(TypeFlags::UNIT) { self.filter(ty, |member| !is_it(member)) } else { ty };
        }
        // `value === 1`, where `value: unknown`.
        if !is_loose && (ty.is(TypeFlags::UNKNOWN) || ty.some(|it| self.is_empty_anonymous(it))) {
            if value.is(TypeFlags::PRIMITIVE | TypeFlags::NON_PRIMITIVE) || self.is_empty_anonymous(value) {
                return value;
            }
            if value.is(TypeFlags::OBJECT) {
                return self.t.object;
            }
        }
        // `text == 1` can be true.
        let coerces = |it: Ty<'p>| {
            is_loose
                && it.is(TypeFlags::NUMBER | TypeFlags::STRING | TypeFlags::BOOLEAN_LITERAL)
                && (value.is(TypeFlags::NUMBER | TypeFlags::STRING) || value == self.t.boolean)
        };
        self.with_literals_of(self.filter(ty, |member| self.overlaps(member, value) || coerces(member)), value)
    }

    /// Replaces each primitive by the literals of its kind that it was found equal to.
    /// The compiler's `replacePrimitivesWithLiterals`.
    pub(super) fn with_literals_of(&self, ty: Ty<'p>, values: Ty<'p>) -> Ty<'p> {
        if !values.may_be(TypeFlags::LITERAL | TypeFlags::PATTERN) {
            return ty;
        }
        let families = [
            (TypeFlags::STRING, TypeFlags::STRING_LIKE),
            (TypeFlags::NUMBER, TypeFlags::NUMBER_LIKE),
            (TypeFlags::BIGINT, TypeFlags::BIGINT_LIKE),
        ];
        self.map(ty, |member| match families.iter().find(|it| member.is(it.0)) {
            Some(&(_, family)) => self.filter(values, |value| value.is(family)),
            None => member,
        })
    }

    /// The compiler's `narrowTypeByConstructor`.
    fn narrow_by_constructor(&self, ty: Ty<'p>, constructor: Ty<'p>) -> Ty<'p> {
        let is_specific = |&it: &Ty<'p>| {
            !it.is(TypeFlags::UNCHECKED)
                && !self.is_global_type(it, known::OBJECT)
                && !self.is_global_type(it, known::FUNCTION)
        };
        let Some(instance) = self.type_of_name(constructor, known::PROTOTYPE).filter(is_specific) else { return ty };
        let is_class = |it: Ty<'p>| it.target().is_some_and(|it| it.is(SymbolFlags::CLASS));
        let is_built_by = |it: Ty<'p>| {
            if is_class(it) || is_class(instance) {
                it.target() == instance.target()
            } else {
                self.is_related(it, instance, Relation::Subtype)
            }
        };
        if ty.is(TypeFlags::UNCHECKED) { instance } else { self.filter(ty, is_built_by) }
    }
}
