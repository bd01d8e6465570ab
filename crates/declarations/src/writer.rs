//! What is known while one file is written: its top-level names, and which of them the output needs.

use crate::Gap;
use crate::text::{Text, is_declarable};
use jslint_model::inside::Inside;
use jslint_model::{Model, ModelHost, Node, Type};
use jslint_project::File;
use jslint_summary::{Doc, SymbolFlags};
use jslint_tree::{Kind, NodeId, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) struct Writer<'p> {
    pub host: ModelHost<'p>,
    pub model: Model<'p>,
    pub root: Node<'p>,
    /// In source order.
    pub top_level: Vec<SymbolId>,
    /// What each name at the top of the output means.
    pub taken: FxHashMap<String, SymbolFlags>,
    /// The top-level symbols that have to be declared, and those of them that are not yet.
    pub needed: FxHashSet<SymbolId>,
    pub waiting: Vec<SymbolId>,
    /// The names of the classes and functions that have none in the source.
    pub given_names: FxHashMap<Node<'p>, String>,
    /// Each with the source offset that decides its place.
    pub statements: Vec<(u32, String)>,
    pub imports: Vec<(u32, String)>,
    pub docs: FxHashMap<NodeId, &'p Doc>,
    pub type_params: Vec<(Node<'p>, String)>,
    /// The types that are being written out, outermost first.
    pub open_types: Vec<Type<'p>>,
    /// How many more types the current declaration may hold.
    pub types_left: u32,
    /// Whether `this` is a type here.
    pub has_this: bool,
    /// Whether this is the `extends` of an inferred conditional type, where its `infer` parameters are declared.
    pub is_in_extends: bool,
    /// The declaration that is being written, and its name.
    pub subject: (Node<'p>, String),
    pub gaps: Vec<Gap>,
    pub lookups: crate::naming::Lookups<'p>,
}

/// A type that is written out in full can grow as a power of its depth.
const MAX_TYPES: u32 = 50_000;

impl<'p> Writer<'p> {
    pub fn new(host: ModelHost<'p>, file: &'p File) -> Writer<'p> {
        let root = Node::root(file);
        let top_level: Vec<_> =
            (1..file.symbols().len() as u32).map(SymbolId).filter(|&id| is_top_level(file, id)).collect();
        Writer {
            host,
            model: host.model(),
            root,
            taken: top_level.iter().map(|&id| (file.symbol(id).name.to_string(), file.symbol(id).flags)).collect(),
            top_level,
            needed: FxHashSet::default(),
            waiting: Vec::new(),
            given_names: FxHashMap::default(),
            statements: Vec::new(),
            imports: Vec::new(),
            docs: file.docs.iter().filter(|doc| doc.host.is_some()).map(|doc| (doc.host, doc)).collect(),
            type_params: Vec::new(),
            open_types: Vec::new(),
            types_left: MAX_TYPES,
            has_this: false,
            is_in_extends: false,
            subject: (root, String::new()),
            gaps: Vec::new(),
            lookups: Default::default(),
        }
    }

    /// Starts a declaration or a member, with full budgets.
    pub fn begin(&mut self, node: Node<'p>, name: String) {
        self.host.renew_budget();
        (self.subject, self.types_left) = ((node, name), MAX_TYPES);
    }

    /// `any`, which is reported.
    pub fn gap(&mut self, reason: impl ToString) -> Text {
        let (node, name) = self.subject.clone();
        self.gaps.push(Gap { span: node.name_node().unwrap_or(node).span(), name, reason: reason.to_string() });
        Text::plain("any")
    }

    /// The name of a top-level symbol, which will be declared. `None` for any other.
    pub fn need(&mut self, symbol: SymbolId) -> Option<String> {
        self.top_level.binary_search(&symbol).ok()?;
        if self.needed.insert(symbol) {
            self.waiting.push(symbol);
        }
        Some(self.root.file().symbol(symbol).name.to_string())
    }

    /// A new top-level name, as near to the wanted one as can be. It may share that with a type, unless it is one.
    pub fn fresh_name(&mut self, wanted: &str, meaning: SymbolFlags) -> String {
        let base = if is_declarable(wanted) {
            wanted.to_owned()
        } else {
            format!("_{}", wanted.replace(|c: char| !c.is_alphanumeric(), "_"))
        };
        let may_share = |other: &SymbolFlags| {
            *other == SymbolFlags::TYPE_ALIAS && !meaning.intersects(SymbolFlags::CLASS | SymbolFlags::ALIAS)
        };
        let mut candidates = std::iter::once(base.clone()).chain((1..).map(|number| format!("{base}_{number}")));
        let name = candidates.find(|name| self.taken.get(name).is_none_or(may_share)).unwrap_or(base);
        *self.taken.entry(name.clone()).or_default() |= meaning;
        name
    }

    /// Runs `write`, and then forgets the type parameters that it brought into scope.
    pub fn scoped<R>(&mut self, write: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.type_params.len();
        let result = write(self);
        self.type_params.truncate(outer);
        result
    }

    pub fn type_param_name(&self, declaration: Node<'p>) -> Option<String> {
        self.type_params.iter().rev().find(|(param, _)| *param == declaration).map(|(_, name)| name.clone())
    }
}

pub(crate) fn is_top_level(file: &File, id: SymbolId) -> bool {
    let symbol = file.symbol(id);
    symbol.declarations.first().is_some_and(|&first| {
        let declaration = Node::of(file, first);
        let statement = match declaration.root_declaration().kind() {
            Kind::Variable { .. } | Kind::ImportSpecifier { .. } => declaration.root_declaration().parent(),
            _ => declaration,
        };
        let is_hoisted = symbol.flags.contains(SymbolFlags::HOISTED) && declaration.enclosing_function().is_none();
        bound_symbol(declaration) == Some(id) && (statement.parent().id == file.root || is_hoisted)
    })
}

/// The symbol that a name refers to, or that a declaration's own name declares.
pub(crate) fn bound_symbol(node: Node) -> Option<SymbolId> {
    match node.name_node().unwrap_or(node).kind() {
        Kind::Ident { symbol, .. } | Kind::Binding { symbol, .. } if symbol.is_some() => Some(symbol),
        _ => None,
    }
}

/// The class or the function that a declaration is, or that an unannotated variable holds for good.
pub(crate) fn definition(declaration: Node<'_>) -> Option<Node<'_>> {
    let is_plain_variable = matches!(declaration.kind(), Kind::Variable { .. })
        && declaration.annotation().is_none()
        && declaration.name_node().and_then(Node::local_symbol).is_some_and(|symbol| !symbol.is_assigned());
    let value = if is_plain_variable { last_assigned(declaration.initializer()?) } else { declaration };
    matches!(value.kind(), Kind::Class { .. } | Kind::Function { .. }).then_some(value)
}

/// The `value` of `a = b = (value)`.
pub(crate) fn last_assigned(value: Node<'_>) -> Node<'_> {
    match value.skip_parens().kind() {
        Kind::Assign { op: None, value: inner, .. } => last_assigned(value.at(inner)),
        _ => value.skip_parens(),
    }
}

pub(crate) fn is_class(definition: Node) -> bool {
    matches!(definition.kind(), Kind::Class { .. })
        || (definition.is_constructor_function()
            && (definition.this_param().is_none() || definition.has(jslint_tree::Flags::CONSTRUCTOR)))
}
