//! What a node is, with its children as nodes.

use super::{Node, Nodes};
use jslint_tree::{AssignOp, BinaryOp, Flags, Form, Keyword, Kind, List, Name, NodeId, Number, UnaryOp, UpdateOp};

/// Turns a node's stored fields into those of its view.
#[derive(Clone, Copy)]
struct Lens<'p> {
    node: Node<'p>,
    is_plain: bool,
}

trait Read<Stored, Shown> {
    fn read(self, stored: Stored) -> Shown;
}

impl<'p> Read<NodeId, Node<'p>> for Lens<'p> {
    #[inline]
    fn read(self, id: NodeId) -> Node<'p> {
        if self.is_plain { self.node.at(id).bare() } else { self.node.at(id) }
    }
}

impl<'p> Read<NodeId, Option<Node<'p>>> for Lens<'p> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(self, id: NodeId) -> Option<Node<'p>> {
        let child = self.node.get(id)?;
        if self.is_plain { Some(child.bare()).filter(|&bare| !self.is_added_by_comment(bare)) } else { Some(child) }
    }
}

impl<'p> Read<List, Nodes<'p>> for Lens<'p> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(self, list: List) -> Nodes<'p> {
        let nodes = Nodes { is_plain: self.is_plain, ..self.node.list(list) };
        let ends_in_comment = || nodes.ids.last().is_some_and(|&last| self.node.at(last).has(Flags::FROM_DOC));
        if self.is_plain && self.node.is_js() && ends_in_comment() { self.without_comments(nodes) } else { nodes }
    }
}

impl<'p> Lens<'p> {
    /// What comments declare follows the code of its block.
    #[cold]
    fn without_comments(self, mut nodes: Nodes<'p>) -> Nodes<'p> {
        while nodes.last().is_some_and(|last| self.is_added_by_comment(last)) {
            nodes.ids = &nodes.ids[..nodes.len() - 1];
        }
        nodes
    }

    #[inline]
    fn is_added_by_comment(self, child: Node) -> bool {
        child.has(Flags::FROM_DOC) && !self.node.has(Flags::FROM_DOC)
    }
}

macro_rules! read_as_stored {
    ($($ty:ty),*) => {$(
        impl Read<$ty, $ty> for Lens<'_> {
            #[inline]
            fn read(self, stored: $ty) -> $ty {
                stored
            }
        }
    )*};
}

read_as_stored!(Name, Number, bool, Form, Keyword, UnaryOp, UpdateOp, BinaryOp, AssignOp);

macro_rules! views {
    ($($name:ident $({ $($field:ident: $ty:ty),* })?,)*) => {
        /// What a node is. Each variant is described at its namesake in [`Kind`]. The parts of a function's or a class's
        /// head are methods of the node, such as [`Node::params`].
        #[derive(Clone, Copy)]
        pub enum View<'p> {
            $($name $({ $($field: $ty),* })?,)*
            For { init: Option<Node<'p>>, test: Option<Node<'p>>, update: Option<Node<'p>>, body: Node<'p> },
            ConditionalType { check: Node<'p>, extends: Node<'p>, then: Node<'p>, otherwise: Node<'p> },
        }

        impl<'p> Lens<'p> {
            #[inline(always)]
            fn view(self) -> View<'p> {
                match self.node.kind() {
                    $(Kind::$name { $($($field,)*)? .. } => View::$name $({ $($field: self.read($field)),* })?,)*
                    Kind::For { init, test, rest } => {
                        let [update, body] = self.node.file.tree.pair(rest);
                        View::For { init: self.read(init), test: self.read(test), update: self.read(update), body: self.read(body) }
                    }
                    Kind::ConditionalType { check, extends, branches } => {
                        let [then, otherwise] = self.node.file.tree.pair(branches).map(|id| self.read(id));
                        View::ConditionalType { check: self.read(check), extends: self.read(extends), then, otherwise }
                    }
                }
            }
        }
    };
}

impl<'p> Node<'p> {
    /// The node as the checker sees it: parentheses are nodes, and JSDoc gives casts, annotations and declarations.
    // Inlined, a caller's pattern becomes one test of the kind, and the other arms fall away.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn view(self) -> View<'p> {
        Lens { node: self, is_plain: false }.view()
    }

    /// The node as plain code: it and its children come without their parentheses, and without what JSDoc adds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn plain(self) -> View<'p> {
        Lens { node: self.bare(), is_plain: true }.view()
    }
}

views! {
    Missing,
    File { body: Nodes<'p> },
    Ident { name: Name },
    Binding { name: Name },
    Key { name: Name },
    ComputedKey { expression: Node<'p> },
    This,
    Super,
    Null,
    Bool { value: bool },
    Number { value: Number },
    String { value: Name },
    BigInt { digits: Name },
    Regex,
    Template { parts: Nodes<'p> },
    Array { elements: Nodes<'p> },
    Hole,
    Spread { argument: Node<'p> },
    Object { members: Nodes<'p> },
    Member { object: Node<'p>, name: Name },
    Index { object: Node<'p>, index: Node<'p> },
    Call { callee: Node<'p>, type_args: Nodes<'p>, args: Nodes<'p> },
    New { callee: Node<'p>, type_args: Nodes<'p>, args: Nodes<'p> },
    Tagged { callee: Node<'p>, type_args: Nodes<'p>, args: Nodes<'p> },
    TemplateStrings,
    ImportCall { source: Node<'p>, options: Option<Node<'p>> },
    ImportMeta,
    NewTarget,
    Unary { op: UnaryOp, operand: Node<'p> },
    Update { op: UpdateOp, operand: Node<'p> },
    Binary { op: BinaryOp, left: Node<'p>, right: Node<'p> },
    Assign { op: AssignOp, target: Node<'p>, value: Node<'p>, ty: Option<Node<'p>> },
    Conditional { test: Node<'p>, then: Node<'p>, otherwise: Node<'p> },
    Await { argument: Node<'p> },
    Yield { argument: Option<Node<'p>> },
    Paren { inner: Node<'p> },
    Cast { expression: Node<'p>, ty: Option<Node<'p>> },
    Satisfies { expression: Node<'p>, ty: Node<'p> },
    NonNull { expression: Node<'p> },
    Instantiation { expression: Node<'p>, type_args: Nodes<'p> },
    Jsx { tag: Option<Node<'p>>, attributes: Nodes<'p>, children: Nodes<'p> },
    JsxText,
    JsxAttribute { name: Name, value: Option<Node<'p>> },
    Function { form: Form, name: Option<Node<'p>>, body: Option<Node<'p>> },
    Class { name: Option<Node<'p>>, members: Nodes<'p> },
    Property { key: Node<'p>, ty: Option<Node<'p>>, value: Option<Node<'p>> },
    IndexSignature { label: Name, key: Node<'p>, ty: Node<'p> },
    Decorator { expression: Node<'p> },
    Variable { ty: Option<Node<'p>>, init: Option<Node<'p>>, target: Node<'p> },
    Param { ty: Option<Node<'p>>, init: Option<Node<'p>>, target: Node<'p> },
    ObjectPattern { elements: Nodes<'p> },
    ArrayPattern { elements: Nodes<'p> },
    Element { key: Option<Node<'p>>, init: Option<Node<'p>>, target: Node<'p> },
    Block { body: Nodes<'p> },
    Empty,
    Debugger,
    Directive { value: Name },
    Variables { declarations: Nodes<'p> },
    Statement { expression: Node<'p>, ty: Option<Node<'p>> },
    If { test: Node<'p>, then: Node<'p>, otherwise: Option<Node<'p>> },
    ForIn { left: Node<'p>, right: Node<'p>, body: Node<'p> },
    ForOf { left: Node<'p>, right: Node<'p>, body: Node<'p> },
    While { test: Node<'p>, body: Node<'p> },
    DoWhile { body: Node<'p>, test: Node<'p> },
    Return { value: Option<Node<'p>> },
    Throw { value: Node<'p> },
    Break { label: Name },
    Continue { label: Name },
    Labeled { label: Name, body: Node<'p> },
    With { object: Node<'p>, body: Node<'p> },
    Switch { discriminant: Node<'p>, cases: Nodes<'p> },
    Case { test: Option<Node<'p>>, body: Nodes<'p> },
    Try { block: Node<'p>, handler: Option<Node<'p>>, finalizer: Option<Node<'p>> },
    Catch { param: Option<Node<'p>>, body: Node<'p> },
    Interface { name: Node<'p>, members: Nodes<'p> },
    TypeAlias { name: Node<'p>, type_params: Nodes<'p>, ty: Node<'p> },
    Enum { name: Node<'p>, members: Nodes<'p> },
    EnumMember { name: Node<'p>, init: Option<Node<'p>> },
    Namespace { name: Option<Node<'p>>, body: Nodes<'p> },
    Import { source: Name, specifiers: Nodes<'p>, attributes: Nodes<'p> },
    ImportAttribute { name: Name, value: Node<'p> },
    ImportSpecifier { imported: Name, local: Node<'p> },
    ImportEquals { name: Node<'p>, source: Name, entity: Option<Node<'p>> },
    Export { source: Name, specifiers: Nodes<'p>, attributes: Nodes<'p> },
    ExportSpecifier { local: Node<'p>, exported: Name },
    ExportAll { source: Name, attributes: Nodes<'p> },
    ExportValue { expression: Node<'p>, ty: Option<Node<'p>> },
    ExportAsNamespace { name: Node<'p> },
    Keyword { which: Keyword },
    TypeRef { name: Node<'p>, args: Nodes<'p> },
    TypeParam { name: Node<'p>, constraint: Option<Node<'p>>, default: Option<Node<'p>> },
    ArrayType { element: Node<'p> },
    TupleType { elements: Nodes<'p> },
    TupleElement { label: Name, ty: Node<'p> },
    UnionType { types: Nodes<'p> },
    IntersectionType { types: Nodes<'p> },
    TypeLiteral { members: Nodes<'p> },
    MappedType { param: Node<'p>, rename: Option<Node<'p>>, ty: Option<Node<'p>> },
    InferType { param: Node<'p> },
    IndexedType { object: Node<'p>, index: Node<'p> },
    KeyofType { operand: Node<'p> },
    ReadonlyType { operand: Node<'p> },
    TypeQuery { expression: Node<'p>, args: Nodes<'p> },
    ImportType { source: Name, path: Nodes<'p>, args: Nodes<'p> },
    TemplateType { parts: Nodes<'p> },
    Predicate { param: Name, ty: Option<Node<'p>> },
    NullableType { ty: Node<'p> },
    OptionalType { ty: Node<'p> },
    VariadicType { ty: Node<'p> },
}
