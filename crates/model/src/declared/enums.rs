use crate::checker::{Checker, Purpose};
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Flags, Kind, Name, NodeId, UnaryOp};

impl<'p> Checker<'p> {
    pub(crate) fn enum_type(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        let blocks = symbol.declarations().iter().filter(|node| matches!(node.kind(), Kind::Enum { .. }));
        let members: Types =
            blocks.flat_map(|block| block.items().iter()).map(|node| self.enum_member_type(node)).collect();
        if members.is_empty() { self.types.number } else { self.union(&members) }
    }

    pub(crate) fn enum_member_type(&self, declaration: Node<'p>) -> Ty<'p> {
        self.tables.node_types.get(declaration).unwrap_or_else(|| {
            let value = self.resolving(declaration.address(), Purpose::Type, || self.enum_value(declaration)).flatten();
            let flags = TypeFlags::ENUM | value.map_or(TypeFlags::COMPUTED_ENUM, |value| value.flags);
            let ty = self.intern(flags, Data::EnumMember { declaration, value: value.unwrap_or(self.types.number) });
            self.tables.node_types.settle(declaration, ty)
        })
    }

    fn enum_value(&self, member: Node<'p>) -> Option<Ty<'p>> {
        if let Some(init) = member.initializer() {
            return self.constant(init);
        }
        let block = member.parent();
        if block.is_ambient() && !block.has(Flags::CONST) {
            return None;
        }
        let position = block.items().position(member)?;
        let earlier = block.items().iter().take(position).enumerate().rfind(|(_, it)| it.initializer().is_some());
        match earlier.map(|(at, it)| (at, self.enum_member_type(it).value())) {
            None => Some(self.number_literal(position as f64)),
            Some((at, Data::Number(start))) => Some(self.number_literal(start.get() + (position - at) as f64)),
            Some(_) => None,
        }
    }

    /// The literal that an expression evaluates to at compile time.
    pub(crate) fn constant(&self, node: Node<'p>) -> Option<Ty<'p>> {
        let number =
            |id| if let Data::Number(value) = self.constant(node.at(id))?.data { Some(value.get()) } else { None };
        match node.kind() {
            kind @ (Kind::String { .. } | Kind::Number { .. }) => self.literal(kind),
            Kind::Paren { inner } => self.constant(node.at(inner)),
            Kind::Template { parts } => self.concatenate(node.list(parts).iter().map(|part| self.constant(part))),
            Kind::Unary { op: UnaryOp::Plus, operand } => Some(self.number_literal(number(operand)?)),
            Kind::Unary { op: UnaryOp::Minus, operand } => Some(self.number_literal(-number(operand)?)),
            Kind::Unary { op: UnaryOp::Complement, operand } => {
                Some(self.number_literal(f64::from(!to_int32(number(operand)?))))
            }
            Kind::Binary { op, left, right } if op.computes() => {
                let operands = [self.constant(node.at(left))?, self.constant(node.at(right))?];
                let [Data::Number(a), Data::Number(b)] = operands.map(|ty| ty.data) else {
                    return self.concatenate(operands.into_iter().map(Some)).filter(|_| op == BinaryOp::Add);
                };
                Some(self.number_literal(calculate(op, a.get(), b.get())?))
            }
            Kind::Ident { .. } | Kind::Member { .. } if node.is_entity_name() => self.named_constant(node),
            _ => None,
        }
    }

    fn concatenate(&self, parts: impl Iterator<Item = Option<Ty<'p>>>) -> Option<Ty<'p>> {
        let text: Option<String> = parts.map(|part| self.literal_text(part?)).collect();
        Some(self.string_literal(Name::new(&text.filter(|text| text.len() < 1 << 16)?)))
    }

    fn named_constant(&self, name: Node<'p>) -> Option<Ty<'p>> {
        let declaration = self.resolve(self.namespace_member(name)?, SymbolFlags::VALUE)?.declaration()?;
        match declaration.kind() {
            Kind::EnumMember { .. } => match self.enum_member_type(declaration).data {
                Data::EnumMember { value, .. } if value.is(TypeFlags::LITERAL) => Some(value),
                _ => None,
            },
            Kind::Variable { ty: NodeId::NONE, init, .. } if declaration.has(Flags::CONST) => {
                let value = || {
                    self.unless_open(declaration.address(), Purpose::Default, || self.constant(declaration.at(init)))?
                };
                self.tables.constants.get_or(declaration, value)
            }
            _ => None,
        }
    }

    /// The symbol for a dotted name that passes only through namespaces, modules and enums.
    pub(crate) fn namespace_member(&self, node: Node<'p>) -> Option<SymbolRef<'p>> {
        match node.kind() {
            Kind::Member { object, name, .. } => {
                self.export(self.resolve(self.namespace_member(node.at(object))?, SymbolFlags::NAMESPACE)?, name)
            }
            _ => self.lookup(node, SymbolFlags::VALUE),
        }
    }
}

fn to_int32(value: f64) -> i32 {
    (value % 4_294_967_296.0) as i64 as i32
}

fn calculate(operator: BinaryOp, left: f64, right: f64) -> Option<f64> {
    let (bits, other_bits) = (to_int32(left), to_int32(right));
    Some(match operator {
        BinaryOp::Add => left + right,
        BinaryOp::Subtract => left - right,
        BinaryOp::Multiply => left * right,
        BinaryOp::Divide => left / right,
        BinaryOp::Remainder => left % right,
        BinaryOp::Power => left.powf(right),
        BinaryOp::BitOr => f64::from(bits | other_bits),
        BinaryOp::BitAnd => f64::from(bits & other_bits),
        BinaryOp::BitXor => f64::from(bits ^ other_bits),
        BinaryOp::ShiftLeft => f64::from(bits.wrapping_shl(other_bits as u32)),
        BinaryOp::ShiftRight => f64::from(bits.wrapping_shr(other_bits as u32)),
        BinaryOp::ShiftRightUnsigned => f64::from((bits as u32).wrapping_shr(other_bits as u32)),
        _ => return None,
    })
}
