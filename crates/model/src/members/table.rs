//! The members that a symbol's declarations list, indexed when they are first needed.

use crate::checker::Checker;
use crate::node::Node;
use crate::symbols::SymbolRef;
use jslint_summary::{Place, SymbolFlags};
use jslint_tree::{Flags, Form, Kind, Name, known};
use smallvec::SmallVec;
use std::cell::Cell;

/// Which of a symbol's members are meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// Those of its own value: `Point.origin`.
    Static,
    /// Those of the instances of a class or an interface: `point.x`.
    Instance,
}

#[derive(Default)]
pub(crate) struct MemberTable<'p> {
    /// In source order, once for each declaration.
    pub names: &'p [Name],
    declarations: &'p [Node<'p>],
    /// The key of each name and its position in `names`, sorted.
    by_name: &'p [(u32, u32)],
    /// By position. A member gets its symbol when it is first asked for.
    symbols: &'p [Cell<Option<SymbolRef<'p>>>],
    pub calls: &'p [Node<'p>],
    pub constructs: &'p [Node<'p>],
    pub indexes: &'p [Node<'p>],
}

impl MemberTable<'_> {
    pub fn has_required(&self) -> bool {
        self.declarations.iter().any(|member| !member.has(Flags::OPTIONAL))
    }
}

#[derive(Default)]
struct Collected<'p> {
    names: SmallVec<[Name; 32]>,
    declarations: SmallVec<[Node<'p>; 32]>,
    calls: SmallVec<[Node<'p>; 2]>,
    constructs: SmallVec<[Node<'p>; 2]>,
    indexes: Vec<Node<'p>>,
    /// Members whose keys have to be evaluated.
    computed: Vec<(Node<'p>, Node<'p>)>,
}

impl<'p> Collected<'p> {
    fn add(&mut self, name: Name, declaration: Node<'p>) {
        self.names.push(name);
        self.declarations.push(declaration);
    }
}

fn is_assignment(node: Node) -> bool {
    matches!(node.kind(), Kind::Assign { .. } | Kind::Statement { .. } | Kind::Call { .. })
}

impl<'p> Checker<'p> {
    pub(crate) fn member_table(&self, owner: SymbolRef<'p>, side: Side) -> &'p MemberTable<'p> {
        if let Some(table) = owner.member_tables[side as usize].get() {
            return table;
        }
        let mut found = Collected::default();
        for &declaration in owner.declarations() {
            self.collect_members(declaration, side, &mut found);
        }
        // Evaluating a key may need this very table, so the plain members go first.
        let table = self.publish(owner, side, &found);
        if found.computed.is_empty() {
            return table;
        }

        for (key, member) in std::mem::take(&mut found.computed) {
            if let Some(name) = self.key_name(key) {
                found.add(name, member);
            }
        }
        let whole = self.publish(owner, side, &found);
        whole.symbols.iter().zip(table.symbols).for_each(|(symbol, earlier)| symbol.set(earlier.get()));
        whole
    }

    fn publish(&self, owner: SymbolRef<'p>, side: Side, found: &Collected<'p>) -> &'p MemberTable<'p> {
        let by_name = self.arena.alloc_slice_fill_with(found.names.len(), |at| (found.names[at].key(), at as u32));
        by_name.sort_unstable();
        let table = self.alloc(MemberTable {
            names: self.slice(&found.names),
            declarations: self.slice(&found.declarations),
            by_name,
            symbols: self.arena.alloc_slice_fill_default(found.names.len()),
            calls: self.slice(&found.calls),
            constructs: self.slice(&found.constructs),
            indexes: self.slice(&found.indexes),
        });
        owner.member_tables[side as usize].set(Some(table.0));
        table.0
    }

    fn collect_members(&self, declaration: Node<'p>, side: Side, found: &mut Collected<'p>) {
        let of_instances = side == Side::Instance;
        match declaration.kind() {
            Kind::Interface { .. } if of_instances => {
                declaration.items().iter().for_each(|item| self.collect_member(item, found))
            }
            Kind::TypeLiteral { .. } => declaration.items().iter().for_each(|item| self.collect_member(item, found)),
            Kind::Class { .. } => {
                for member in declaration.items().iter() {
                    match member.form() {
                        Some(Form::Constructor) if of_instances => {
                            let fields = member.params().iter().filter(|param| param.has(Flags::FIELD));
                            fields.for_each(|param| found.add(param.name().unwrap_or(known::EMPTY), param));
                        }
                        Some(Form::Constructor) => found.constructs.push(member),
                        _ if member.has(Flags::STATIC) != of_instances => self.collect_member(member, found),
                        _ => {}
                    }
                }
            }
            Kind::Function { form: Form::ConstructorType, .. } => found.constructs.push(declaration),
            Kind::Function { .. } if !of_instances => found.calls.push(declaration),
            _ => {}
        }
        for expando in declaration.file.expandos(declaration.id) {
            let node = declaration.at(expando.node);
            match expando.place {
                Place::WholePrototype if of_instances => {
                    let literal = node.initializer().filter(|value| matches!(value.kind(), Kind::Object { .. }));
                    literal
                        .into_iter()
                        .flat_map(|node| node.items().iter())
                        .for_each(|member| self.collect_member(member, found));
                }
                place if place != if of_instances { Place::Instance } else { Place::Static } => {}
                _ if expando.name.is_some() => found.add(expando.name, node),
                _ => {
                    if let Kind::Assign { target, .. } = node.kind() {
                        found.computed.push((node.at(target), node));
                    }
                }
            }
        }
    }

    fn collect_member(&self, member: Node<'p>, found: &mut Collected<'p>) {
        match (member.kind(), member.name_node()) {
            (Kind::Function { form: Form::CallSignature, .. }, _) => found.calls.push(member),
            (Kind::Function { form: Form::ConstructSignature, .. }, _) => found.constructs.push(member),
            (Kind::IndexSignature { .. }, _) => found.indexes.push(member),
            (_, Some(key)) => {
                let expression =
                    if let Kind::ComputedKey { expression } = key.kind() { key.get(expression) } else { None };
                match key.name().or_else(|| self.well_known_symbol(expression?)) {
                    Some(name) => found.add(name, member),
                    None => found.computed.push((key, member)),
                }
            }
            _ => {}
        }
    }

    pub(crate) fn member(&self, owner: SymbolRef<'p>, side: Side, name: Name) -> Option<SymbolRef<'p>> {
        let table = self.member_table(owner, side);
        let later = &table.by_name[table.by_name.partition_point(|it| it.0 < name.key())..];
        let positions = later.iter().take_while(|it| it.0 == name.key()).map(|it| it.1 as usize);
        Some(crate::store::cached(&table.symbols[positions.clone().next()?], || {
            let mut declarations: SmallVec<[_; 4]> = positions.map(|at| table.declarations[at]).collect();
            // An assignment declares a member only where nothing else does.
            if !declarations.iter().all(|&node| is_assignment(node)) {
                declarations.retain(|node| !is_assignment(*node));
            }
            self.new_symbol(name, SymbolFlags::PROPERTY, &declarations)
        }))
    }
}
