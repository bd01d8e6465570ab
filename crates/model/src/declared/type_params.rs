//! Type parameters: which are in scope, and their constraints and defaults.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Marker, Ty, Types};
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Flags, Keyword, Kind};
use smallvec::smallvec;

impl<'p> Checker<'p> {
    /// Merged interfaces share their parameters, so each stands for the one in the first declaration.
    pub(crate) fn type_param(&self, node: Node<'p>) -> Ty<'p> {
        self.tables.node_types.get(node).unwrap_or_else(|| {
            let owner = node.parent();
            let shared = || match owner.kind() {
                Kind::Interface { .. } | Kind::Class { .. } => {
                    let position = owner.type_params().position(node)?;
                    self.symbol_of(owner)
                        .declarations()
                        .iter()
                        .filter(|declaration| is_class_or_interface(**declaration))
                        .find_map(|node| node.type_params().get(position))
                }
                Kind::InferType { .. } => node.name_node()?.local_declaration(),
                _ => None,
            };
            let data = Data::Param { declaration: shared().unwrap_or(node), copy: None };
            self.tables.node_types.settle(node, self.intern(TypeFlags::PARAM | TypeFlags::HAS_VARIABLES, data))
        })
    }

    pub(crate) fn type_params_of(&self, owner: Node<'p>) -> Types<'p> {
        owner.type_params().iter().map(|param| self.type_param(param)).collect()
    }

    /// The `infer` parameters of a conditional type.
    pub(crate) fn infer_params(&self, conditional: Node<'p>) -> &'p [Ty<'p>] {
        self.tables.infer_params.get_or(conditional, || self.slice(&self.find_infer_params(conditional)))
    }

    fn find_infer_params(&self, conditional: Node<'p>) -> Types<'p> {
        fn collect<'p>(node: Node<'p>, found: &mut impl FnMut(Node<'p>)) {
            match node.kind() {
                Kind::InferType { param } => found(node.at(param)),
                Kind::ConditionalType { check, branches, .. } => {
                    let [then, otherwise] = node.file.tree.pair(branches);
                    [check, then, otherwise].into_iter().for_each(|id| collect(node.at(id), found))
                }
                _ => node.for_each_child(|child| collect(child, found)),
            }
        }
        let mut params = Types::new();
        if let Kind::ConditionalType { extends, .. } = conditional.kind() {
            collect(conditional.at(extends), &mut |node| {
                let param = self.type_param(node);
                if !params.contains(&param) {
                    params.push(param);
                }
            });
        }
        params
    }

    /// Like `params_in_scope`, without `this`.
    pub(crate) fn written_params_in_scope(&self, node: Node<'p>) -> Types<'p> {
        let mut params = self.params_in_scope(node);
        params.retain(|param| !matches!(param.data, Data::This(_)));
        params
    }

    /// All the type parameters that the declarations around a node bring, outermost first.
    pub(crate) fn params_in_scope(&self, node: Node<'p>) -> Types<'p> {
        let mut params = Types::new();
        for outer in node.ancestors() {
            let mut own = match outer.kind() {
                Kind::MappedType { param, .. } => smallvec![self.type_param(outer.at(param))],
                Kind::ConditionalType { .. } => self.infer_params(outer).into(),
                Kind::Function { .. } | Kind::Class { .. } | Kind::Interface { .. } | Kind::TypeAlias { .. } => {
                    self.type_params_of(outer)
                }
                _ => continue,
            };
            let class = if is_class_or_interface(outer) { Some(outer) } else { self.prototype_owner(outer) };
            if let Some(class) = class {
                if class != outer {
                    own.extend(self.type_params_of(class));
                }
                own.push(self.this_type(self.symbol_of(class)));
            }
            if !own.is_empty() {
                params.insert_from_slice(0, &own);
            }
        }
        params
    }

    pub(crate) fn this_type(&self, owner: SymbolRef<'p>) -> Ty<'p> {
        owner.generics.get().map_or_else(
            || self.intern(TypeFlags::PARAM | TypeFlags::HAS_VARIABLES, Data::This(owner)),
            |generics| generics.this,
        )
    }

    /// The type parameters around a node that its type may depend on.
    pub(crate) fn outer_params(&self, node: Node<'p>) -> &'p [Ty<'p>] {
        self.tables.outer_params.get_or(node, || {
            let mut params = self.params_in_scope(node);
            if params.is_empty() {
                return &[];
            }
            let mut used = Types::new();
            let depends_on_all = node.any_within(&mut |inner| match inner.kind() {
                Kind::Ident { .. } => {
                    let declaration =
                        inner.local_declaration().filter(|node| matches!(node.kind(), Kind::TypeParam { .. }));
                    used.extend(declaration.map(|declaration| self.type_param(declaration)));
                    // A local alias or class carries the parameters around its own declaration.
                    inner
                        .local_declaration()
                        .is_some_and(|node| declaration.is_none() && node.enclosing_function().is_some())
                }
                Kind::InferType { param } => {
                    used.push(self.type_param(node.at(param)));
                    false
                }
                Kind::Keyword { which: Keyword::This } | Kind::This { .. } => {
                    used.extend(params.iter().copied().filter(|param| matches!(param.data, Data::This(_))));
                    matches!(inner.kind(), Kind::This { .. })
                }
                Kind::Class { .. } | Kind::Object { .. } => true,
                Kind::Function { body, .. } => body.is_some(),
                _ => false,
            });
            params.retain(|param| depends_on_all || used.contains(param));
            self.slice(&params)
        })
    }

    /// The type parameters that the value of a symbol may depend on.
    pub(crate) fn params_around(&self, symbol: SymbolRef<'p>) -> &'p [Ty<'p>] {
        let can_depend = |node: &&Node| {
            !matches!(
                node.kind(),
                Kind::File { .. } | Kind::Namespace { .. } | Kind::Enum { .. } | Kind::Interface { .. }
            )
        };
        match symbol.declarations() {
            [only] if can_depend(&only) => self.outer_params(*only),
            all => {
                let mut params = Types::new();
                for &param in all.iter().filter(can_depend).flat_map(|&node| self.outer_params(node)) {
                    if !params.contains(&param) {
                        params.push(param);
                    }
                }
                self.slice(&params)
            }
        }
    }

    /// The constraint as it is written, which may itself be generic.
    pub(crate) fn param_constraint(&self, param: Ty<'p>) -> Option<Ty<'p>> {
        let written = self.written_constraint(param)?;
        Some(match param.data {
            Data::Param { copy: Some(mapper), .. } => self.instantiate(written, mapper.get()),
            _ => written,
        })
    }

    /// For a copy of a parameter, the constraint of its original.
    pub(crate) fn written_constraint(&self, param: Ty<'p>) -> Option<Ty<'p>> {
        match param.data {
            Data::This(owner) => Some(self.declared_type(owner)),
            Data::Marker(Marker::Unbounded, _) => None,
            Data::Marker(_, constraint) => constraint,
            Data::Param { declaration, .. } => {
                let Kind::TypeParam { constraint, .. } = declaration.kind() else { return None };
                let written = match declaration.get(constraint) {
                    Some(node) => {
                        self.unless_open(declaration.address(), Purpose::Constraint, || self.written_type(node))?
                    }
                    None => self.implied_constraint(declaration)?,
                };
                let is_key = matches!(declaration.parent().kind(), Kind::MappedType { .. });
                Some(match written.is(TypeFlags::ANY) {
                    true if is_key => self.key_types(),
                    true => self.types.unknown,
                    false => written,
                })
            }
            _ => None,
        }
    }

    /// Where an `infer` stands can constrain it.
    fn implied_constraint(&self, param: Node<'p>) -> Option<Ty<'p>> {
        let infer = Some(param.parent()).filter(|node| matches!(node.kind(), Kind::InferType { .. }))?;
        let place = infer.with_parens().parent();
        match place.kind() {
            Kind::Param { .. } | Kind::TupleElement { .. } if place.has(Flags::REST) => {
                Some(self.array(self.types.unknown))
            }
            Kind::TemplateType { .. } => Some(self.types.string),
            Kind::TypeRef { args, .. } => {
                let params = self.own_type_params(self.resolve(self.referenced_symbol(place)?, SymbolFlags::TYPE)?);
                self.param_constraint(*params.get(place.list(args).position(infer)?)?)
                    .filter(|ty| !ty.is(TypeFlags::HAS_VARIABLES))
            }
            _ => None,
        }
    }

    pub(super) fn default_node(&self, param: Ty<'p>) -> Option<Node<'p>> {
        let Data::Param { declaration, .. } = param.data else { return None };
        let written =
            |node: Node<'p>| if let Kind::TypeParam { default, .. } = node.kind() { node.get(default) } else { None };
        let owner = declaration.parent();
        written(declaration).or_else(|| {
            let position = is_class_or_interface(owner).then(|| owner.type_params().position(declaration))??;
            self.symbol_of(owner)
                .declarations()
                .iter()
                .find_map(|declaration| written(declaration.type_params().get(position)?))
        })
    }

    pub(crate) fn param_default(&self, param: Ty<'p>) -> Option<Ty<'p>> {
        let node = self.default_node(param)?;
        let written = self.unless_open(node.address(), Purpose::Default, || self.written_type(node))?;
        Some(match param.data {
            Data::Param { copy: Some(mapper), .. } => self.instantiate(written, mapper.get()),
            _ => written,
        })
    }

    /// How many of these parameters must be given.
    pub(crate) fn required_type_args(&self, params: &[Ty<'p>]) -> usize {
        params.iter().rposition(|&param| self.default_node(param).is_none()).map_or(0, |last| last + 1)
    }

    /// Completes a list of type arguments with defaults. In JavaScript, one that is left out is `any`.
    pub(crate) fn fill_type_args(&self, params: &'p [Ty<'p>], given: &[Ty<'p>], language: Language) -> Types<'p> {
        let in_js = language == Language::JavaScript;
        let mut args: Types = given.iter().copied().take(params.len()).collect();
        while let Some(&param) = params.get(args.len()) {
            let default = self
                .param_default(param)
                .filter(|&ty| !(in_js && (ty.is(TypeFlags::UNKNOWN) || ty == self.types.empty_object)));
            let default = default.map(|ty| self.instantiate(ty, Mapper::new(&params[..args.len()], self.slice(&args))));
            args.push(default.unwrap_or(if in_js { self.types.any } else { self.types.unknown }));
        }
        args
    }
}

fn is_class_or_interface(node: Node) -> bool {
    matches!(node.kind(), Kind::Class { .. } | Kind::Interface { .. })
}
