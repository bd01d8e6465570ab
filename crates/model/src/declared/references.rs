//! Types that are written as a name.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::members::property::IndexInfo;
use crate::members::signature::SignatureRef;
use crate::node::{Node, Nodes};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Shape, Ty, Types};
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Flags, Kind, known};

impl<'p> Checker<'p> {
    /// The symbol that a type reference or an import type names, before the last alias is followed.
    pub(crate) fn referenced_symbol(&self, node: Node<'p>) -> Option<SymbolRef<'p>> {
        match node.kind() {
            Kind::TypeRef { name, .. } => self.lookup_type_name(node.at(name)),
            Kind::ImportType { .. } => self.lookup_import_type(node),
            _ => None,
        }
    }

    pub(crate) fn referenced_type(&self, node: Node<'p>) -> Ty<'p> {
        let (Kind::TypeRef { args, .. } | Kind::ImportType { args, .. }) = node.kind() else { return self.types.any };
        if let Some(ty) = self.doc_spelling(node) {
            return ty;
        }
        let Some(symbol) = self.referenced_symbol(node) else { return self.not_known(Reason::TypeNameNotFound) };
        if node.has(Flags::TYPEOF) {
            return self.with_type_args(self.type_of_symbol(symbol), node.list(args));
        }
        let args = self.written_types(node.list(args));
        match self.resolve(symbol, SymbolFlags::TYPE) {
            Some(symbol) => self.apply_type_args(symbol, &args, node.file.language),
            None if node.is_js() => self.value_as_type(symbol, &args),
            None => self.not_known(Reason::ImportNotFound),
        }
    }

    /// Names that mean something else in JSDoc than in TypeScript.
    pub(crate) fn doc_spelling(&self, node: Node<'p>) -> Option<Ty<'p>> {
        let Kind::TypeRef { name, args } = node.kind() else { return None };
        let Kind::Ident { name, .. } = node.at(name).kind() else { return None };
        let args = node.list(args);
        let is_heritage = matches!(node.parent().kind(), Kind::Class { .. });
        if !node.has(Flags::FROM_DOC) || is_heritage {
            return None;
        }
        Some(match (name.as_str(), args.len()) {
            ("String", _) => self.types.string,
            ("Number", _) => self.types.number,
            ("BigInt", _) => self.types.bigint,
            ("Boolean", _) => self.types.boolean,
            ("Void", _) => self.types.void,
            ("Undefined", _) => self.types.undefined,
            ("Null", _) => self.types.null,
            ("Function" | "function", _) => self.global_type(known::FUNCTION, &[]),
            ("array", 0) => self.any_array(),
            ("promise", 0) => self.global_type(known::PROMISE, &[self.types.any]),
            ("Object", 2) => {
                let (key, value) = (self.written_type(args.get(0)?), self.written_type(args.get(1)?));
                let is_index = matches!(args.get(0)?.kind(), Kind::Keyword { .. })
                    && key.is(TypeFlags::STRING | TypeFlags::NUMBER);
                if !is_index {
                    return Some(self.types.any);
                }
                self.object_type(TypeFlags::empty(), None, &[], &[IndexInfo { key, value, readonly: false }])
            }
            ("Object", _) if !self.options.no_implicit_any() => self.types.any,
            _ => return None,
        })
    }

    /// In JSDoc, a constructor stands for its instances, and any other value for its own type.
    fn value_as_type(&self, symbol: SymbolRef<'p>, args: &[Ty<'p>]) -> Ty<'p> {
        let value = self.type_of_symbol(symbol);
        match value.data {
            Data::Declared { symbol, .. } if self.is_class_like(symbol) => {
                self.apply_type_args(symbol, args, Language::JavaScript)
            }
            _ => self.regular(value),
        }
    }

    pub(crate) fn is_class_like(&self, symbol: SymbolRef<'p>) -> bool {
        symbol.is(SymbolFlags::CLASS)
            || (symbol.is(SymbolFlags::FUNCTION)
                && symbol.declaration().is_some_and(|declaration| declaration.is_constructor_function()))
    }

    /// The type that a class, interface, alias, enum or type parameter declares, with no arguments applied.
    pub(crate) fn declared_type(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        if let Some(ty) = symbol.declared_type.get() {
            return ty;
        }
        let of_declaration = |&node: &Node<'p>| match node.kind() {
            Kind::TypeAlias { ty, .. } => Some(self.written_type(node.at(ty))),
            Kind::TypeParam { .. } => Some(self.type_param(node)),
            // A component is also the type of its instances.
            Kind::File { .. } => Some(self.not_known(Reason::NeedsFramework)),
            Kind::Enum { .. } => Some(self.enum_type(symbol)),
            Kind::EnumMember { .. } => Some(self.enum_member_type(node)),
            _ => None,
        };
        let ty = if symbol.is(SymbolFlags::CLASS | SymbolFlags::INTERFACE) || !symbol.is(SymbolFlags::TYPE) {
            self.reference(symbol, self.generics(symbol).params)
        } else {
            // A component's `generics` hide a type of the same name in its other script.
            let is_hidden =
                |node: &&Node| symbol.is(SymbolFlags::TYPE_PARAM) && !matches!(node.kind(), Kind::TypeParam { .. });
            let compute = || symbol.declarations().iter().filter(|node| !is_hidden(node)).find_map(of_declaration);
            self.resolving(symbol.address(), Purpose::DeclaredType, compute).flatten().unwrap_or(self.types.circular)
        };
        symbol.declared_type.set(symbol.declared_type.get().or(Some(ty)));
        symbol.declared_type.get().unwrap_or(ty)
    }

    /// The type parameters that a class, interface or alias lists itself.
    pub(crate) fn own_type_params(&self, symbol: SymbolRef<'p>) -> &'p [Ty<'p>] {
        let generics = self.generics(symbol);
        &generics.params[generics.outer..]
    }

    pub(crate) fn apply_type_args(&self, symbol: SymbolRef<'p>, args: &[Ty<'p>], language: Language) -> Ty<'p> {
        if symbol.is(SymbolFlags::TYPE_PARAM | SymbolFlags::ENUM | SymbolFlags::ENUM_MEMBER) {
            return self.declared_type(symbol);
        }
        let (generics, own) = (self.generics(symbol), self.own_type_params(symbol));
        let is_alias = symbol.is(SymbolFlags::TYPE_ALIAS) && !symbol.is(SymbolFlags::CLASS | SymbolFlags::INTERFACE);
        let fits = args.len() <= own.len() && args.len() >= self.required_type_args(own);
        if !fits && (own.is_empty() || is_alias || language != Language::JavaScript) {
            return self.not_known(Reason::WrongTypeArgumentCount);
        }
        if own.is_empty() {
            return self.declared_type(symbol);
        }
        let args = self.fill_type_args(own, args, language);
        if !is_alias {
            let all: Types = generics.params[..generics.outer].iter().chain(&args).copied().collect();
            return self.reference(symbol, &all);
        }
        // In JSDoc, a class that CommonJS exports may stand for its constructor, so people write `InstanceType` around
        // it.
        if let ([instance], Language::JavaScript, "InstanceType") = (&args[..], language, symbol.name.as_str())
            && instance.target().is_some_and(|class| class.is(SymbolFlags::CLASS))
        {
            return *instance;
        }
        self.instance(symbol.address(), &args, |args| {
            let declared = self.declared_type(symbol);
            match (declared.data, symbol.name.as_str()) {
                (Data::NotKnown(_), "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize") => {
                    self.string_mapping(symbol.name, args[0])
                }
                (Data::NotKnown(_), "NoInfer") => self.no_infer(args[0]),
                _ => self.instantiate(declared, Mapper::new(own, args)),
            }
        })
    }

    pub(crate) fn no_infer(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::HAS_VARIABLES) { self.intern(TypeFlags::NO_INFER, Data::NoInfer(ty)) } else { ty }
    }

    /// `f<T>`: the generic signatures of a value, with type arguments applied.
    pub(crate) fn with_type_args(&self, ty: Ty<'p>, args: Nodes<'p>) -> Ty<'p> {
        let Some(first) = args.get(0) else { return ty };
        let args = self.written_types(args);
        self.map(ty, |member| {
            let apply = |signatures: &[SignatureRef<'p>]| {
                let fitting = signatures.iter().filter(|signature| {
                    !signature.type_params.is_empty() && self.takes_type_args(**signature, args.len())
                });
                let applied = fitting.map(|&signature| {
                    self.apply_to_signature(
                        signature,
                        &self.fill_type_args(signature.type_params, &args, first.file.language),
                    )
                });
                self.slice(&applied.collect::<Vec<_>>())
            };
            let (calls, constructs) = (apply(self.call_signatures(member)), apply(self.construct_signatures(member)));
            if calls.is_empty() && constructs.is_empty() {
                return member;
            }
            let (properties, indexes) = (self.properties(member), self.index_infos(member));
            self.callable_type(TypeFlags::empty(), Shape { node: Some(first), properties, indexes, calls, constructs })
        })
    }
}
