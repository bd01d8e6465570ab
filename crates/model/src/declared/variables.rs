//! The declared types of variables, parameters and fields.

use crate::checker::{Checker, Purpose};
use crate::declared::patterns::PatternUse;
use crate::expressions::Mode;
use crate::expressions::iteration::Iteration;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty};
use jslint_tree::{Flags, Form, Kind, List, NodeId, known};

impl<'p> Checker<'p> {
    /// For a variable, a parameter, an element of a pattern, or a field.
    pub(crate) fn type_of_variable(&self, declaration: Node<'p>) -> Ty<'p> {
        if let Some(ty) = self.tables.node_types.get(declaration) {
            return ty;
        }
        let root = declaration.root_declaration();
        if matches!(root.kind(), Kind::Param { ty: NodeId::NONE, .. }) && !self.ensure_context(root.parent()) {
            return self.types.circular;
        }
        if let Some(ty) = self.tables.node_types.get(declaration) {
            return ty;
        }
        let is_outermost = !self.is_open(declaration.address(), Purpose::Type);
        let with_optionality = |ty| self.optional_if(ty, declaration.has(Flags::OPTIONAL));
        let compute = || {
            self.outside_loops(|| {
                self.finish_variable(declaration, self.unwidened_type(declaration).map(with_optionality))
            })
        };
        let ty = self.resolving(declaration.address(), Purpose::Type, compute).unwrap_or(self.types.circular);
        if is_outermost { self.tables.node_types.settle(declaration, ty) } else { ty }
    }

    pub(crate) fn finish_variable(&self, declaration: Node<'p>, ty: Option<Ty<'p>>) -> Ty<'p> {
        match ty {
            // A unique symbol belongs to the declaration that makes it.
            Some(ty)
                if matches!(ty.data, Data::UniqueSymbol(owner) if owner != declaration)
                    && declaration.annotation().is_none() =>
            {
                self.types.symbol
            }
            Some(ty) => self.widen(ty),
            None if matches!(declaration.kind(), Kind::Param { .. }) && declaration.has(Flags::REST) => {
                self.any_array()
            }
            None => self.types.any,
        }
    }

    /// `None` where nothing says what the type is.
    /// The compiler's `getTypeForVariableLikeDeclaration`.
    pub(crate) fn unwidened_type(&self, declaration: Node<'p>) -> Option<Ty<'p>> {
        match (declaration.kind(), declaration.parent().kind(), declaration.parent().parent().kind()) {
            (Kind::Element { .. }, ..) => return self.type_of_element(declaration),
            (Kind::Variable { .. }, _, Kind::ForIn { left, right, .. }) if left == declaration.parent().id => {
                return Some(self.for_in_key(declaration.at(right)));
            }
            (Kind::Variable { .. }, _, Kind::ForOf { left, .. }) if left == declaration.parent().id => {
                return Some(self.for_of_value(declaration.parent().parent()));
            }
            (Kind::Variable { ty: NodeId::NONE, .. }, Kind::Catch { .. }, _) => {
                return Some(if self.options.unknown_in_catch() { self.types.unknown } else { self.types.any });
            }
            _ => {}
        }
        if let Some(written) = declaration.annotation() {
            return Some(self.written_type(written));
        }
        let init = declaration.initializer();
        match declaration.kind() {
            Kind::Variable { .. } if self.starts_as_placeholder(declaration) => {
                return Some(self.not_known(Reason::NeedsFramework));
            }
            Kind::Variable { .. } => {
                if let Some(auto) = self.automatic_type(declaration, init) {
                    return Some(auto);
                }
            }
            Kind::Param { .. } => {
                if let Some(ty) = self.type_from_function(declaration) {
                    return Some(ty);
                }
            }
            Kind::Property { .. } if init.is_none() && matches!(declaration.parent().kind(), Kind::Class { .. }) => {
                return self.type_from_constructor(declaration);
            }
            _ => {}
        }
        match init {
            Some(init) => Some(self.widen_initial(declaration, self.initial_value(declaration, init))),
            None => declaration
                .name_node()
                .filter(|target| target.name().is_none())
                .map(|target| self.pattern_type(target, PatternUse::Declaration)),
        }
    }

    /// A variable that starts empty takes its type from what is assigned to it.
    fn automatic_type(&self, variable: Node<'p>, init: Option<Node<'p>>) -> Option<Ty<'p>> {
        if variable.name().is_none()
            || variable.parent().has(Flags::EXPORT)
            || !(variable.is_js() || self.options.no_implicit_any())
        {
            return None;
        }
        let init = init.map(Node::skip_parens);
        let is_nullish = init.is_none_or(|init| init.kind() == Kind::Null || init.is_global(known::UNDEFINED));
        match init.map(Node::kind) {
            _ if is_nullish && !variable.has(Flags::CONST) => Some(self.types.auto),
            Some(Kind::Array { elements: List::NONE }) => Some(self.array(self.types.auto)),
            _ => None,
        }
        .filter(|_| !variable.is_ambient())
    }

    /// What a getter, a `@type` on the function or an enclosing call says of a parameter.
    fn type_from_function(&self, param: Node<'p>) -> Option<Ty<'p>> {
        let function = param.parent();
        if function.form() == Some(Form::Setter) {
            let is_getter = |node: &Node| {
                node.form() == Some(Form::Getter) && node.name().is_some() && node.name() == function.name()
            };
            return Some(self.return_type(self.signature_of(function.parent().items().iter().find(is_getter)?)));
        }
        if let Some(whole) = function.whole_type() {
            let whole = self.written_type(whole);
            if !whole.is_known() {
                return Some(whole);
            }
            let signature = self.single_call_signature(whole);
            return Some(
                signature.and_then(|signature| self.param_from_signature(param, signature)).unwrap_or(self.types.any),
            );
        }
        self.immediate_argument(param)
    }

    pub(crate) fn param_from_signature(&self, param: Node<'p>, signature: SignatureRef<'p>) -> Option<Ty<'p>> {
        let position = param.parent().params().position(param)?;
        if param.has(Flags::REST) {
            Some(self.rest_from(signature, position))
        } else {
            self.param_at(signature, position)
        }
    }

    /// The parameter of a function that is called where it stands has the type of its argument.
    fn immediate_argument(&self, param: Node<'p>) -> Option<Ty<'p>> {
        let (_, args) = param.parent().called_by()?.invocation()?;
        let position = param.parent().params().position(param)?;
        if param.has(Flags::REST) || args.iter().any(|arg| matches!(arg.kind(), Kind::Spread { .. })) {
            return Some(self.not_known(Reason::SpreadIntoImmediateCall));
        }
        match args.get(position) {
            Some(arg) => Some(self.widen_literals(self.check_in_context(arg, self.types.any, None, Mode::empty()))),
            None => param.initializer().is_none().then_some(self.types.undefined),
        }
    }

    /// `class Counter { count; constructor() { this.count = 0; } }`
    fn type_from_constructor(&self, field: Node<'p>) -> Option<Ty<'p>> {
        let wanted = if field.has(Flags::STATIC) { Form::StaticBlock } else { Form::Constructor };
        let mut members = field.parent().items().iter();
        let constructor = members.find(|member| member.form() == Some(wanted) && member.body().is_some())?;
        self.type_after_constructor(constructor, field.name()?)
    }

    /// A default for a pattern counts as having what the pattern gives defaults for.
    pub(crate) fn initial_value(&self, declaration: Node<'p>, init: Node<'p>) -> Ty<'p> {
        let ty = self.check_apart(init);
        match declaration.name_node() {
            Some(pattern) if matches!(declaration.root_declaration().kind(), Kind::Param { .. }) => {
                self.pad_for_pattern(ty, pattern)
            }
            _ => ty,
        }
    }

    pub(crate) fn widen_initial(&self, declaration: Node<'p>, ty: Ty<'p>) -> Ty<'p> {
        let is_constant = declaration.root_declaration().has(Flags::CONST)
            || (declaration.has(Flags::READONLY) && !declaration.has(Flags::FIELD));
        let ty = self.loosen_placeholder(if is_constant { ty } else { self.widen_literals(ty) });
        match declaration.is_js() {
            true if ty == self.types.implicit_never => self.types.any,
            true if self.is_empty_array_literal(ty) => self.any_array(),
            _ => ty,
        }
    }

    pub(crate) fn is_empty_array_literal(&self, ty: Ty<'p>) -> bool {
        self.array_element(ty) == Some(self.types.implicit_never)
    }

    fn for_in_key(&self, object: Node<'p>) -> Ty<'p> {
        let ty = self.non_nullish(self.check_apart(object));
        let keys = if ty.may_be(TypeFlags::DEFERRED) { self.keyof(ty) } else { self.types.string };
        if keys.is(TypeFlags::KEYOF) { self.intersection(&[keys, self.types.string]) } else { self.types.string }
    }

    pub(crate) fn for_of_value(&self, statement: Node<'p>) -> Ty<'p> {
        let Kind::ForOf { right, .. } = statement.kind() else { return self.types.any };
        self.iterated(self.non_nullish(self.check(statement.at(right))), Iteration::of(statement))
    }
}
