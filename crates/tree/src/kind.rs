use crate::{AssignOp, BinaryOp, FlowId, HeadId, List, Name, NodeId, SymbolId, Tree, UnaryOp, UpdateOp};
use oxc_syntax::number::ToJsString;
use std::fmt;

/// What one field of a node holds.
#[derive(Clone, Copy)]
pub enum Children {
    One(NodeId),
    Many(List),
    Head(HeadId),
}

impl Children {
    fn for_each(self, tree: &Tree, each: &mut impl FnMut(NodeId)) {
        match self {
            Children::One(child) if child.is_none() => {}
            Children::One(child) => each(child),
            Children::Many(list) => tree.list(list).iter().copied().filter(|it| it.is_some()).for_each(each),
            Children::Head(head) => tree.head(head).fields().into_iter().for_each(|it| it.for_each(tree, each)),
        }
    }
}

/// A field that may hold child nodes.
trait Field: Sized {
    fn visit(self, _each: &mut impl FnMut(Children)) {}

    /// Like `visit`, also if the field is empty.
    fn visit_or_gap(self, each: &mut impl FnMut(Children)) {
        self.visit(each);
    }
}

impl Field for NodeId {
    fn visit_or_gap(self, each: &mut impl FnMut(Children)) {
        each(Children::One(self));
    }
    #[inline]
    fn visit(self, each: &mut impl FnMut(Children)) {
        if self.is_some() {
            each(Children::One(self));
        }
    }
}

impl Field for List {
    fn visit_or_gap(self, each: &mut impl FnMut(Children)) {
        each(Children::Many(self));
    }
    #[inline]
    fn visit(self, each: &mut impl FnMut(Children)) {
        if self.is_some() {
            each(Children::Many(self));
        }
    }
}

impl Field for HeadId {
    #[inline]
    fn visit(self, each: &mut impl FnMut(Children)) {
        each(Children::Head(self));
    }
}

impl Field for Name {}
impl Field for SymbolId {}
impl Field for FlowId {}
impl Field for Number {}
impl Field for bool {}
impl Field for Form {}
impl Field for Keyword {}
impl Field for UnaryOp {}
impl Field for BinaryOp {}
impl Field for UpdateOp {}
impl Field for AssignOp {}

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident $({ $($field:ident: $ty:ty),* })?,)*) => {
        /// What a node is, with its children in the order that they run. Three ids at most keep a node to 32 bytes.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Kind { $($(#[$doc])* $name $({ $($field: $ty),* })?,)* }

        /// A [`Kind`] without its fields.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Tag { $($name,)* }

        impl Tag {
            pub const COUNT: usize = [$(Tag::$name,)*].len();
        }

        impl Kind {
            #[inline]
            pub fn tag(self) -> Tag {
                match self { $(Kind::$name { .. } => Tag::$name,)* }
            }

            /// Also gives the fields that are empty, so that two nodes of one kind can be held side by side.
            pub fn for_each_field_or_gap(self, mut each: impl FnMut(Children)) {
                match self {
                    $(Kind::$name $({ $($field),* })? => { $($($field.visit_or_gap(&mut each);)*)? })*
                }
            }

            #[inline]
            pub fn for_each_field(self, mut each: impl FnMut(Children)) {
                match self { $(Kind::$name $({ $($field),* })? => { $($($field.visit(&mut each);)*)? })* }
            }
        }
    };
}

kinds! {
    Missing,
    File { body: List },

    /// A use of a name, in an expression or a type. `symbol` is set if this file declares it.
    Ident { name: Name, symbol: SymbolId, flow: FlowId },
    /// The name that a declaration introduces.
    Binding { name: Name, symbol: SymbolId },
    /// A property name written as a word, a string or a number.
    Key { name: Name },
    ComputedKey { expression: NodeId },

    This { flow: FlowId },
    Super,
    Null,
    /// Literals also serve as literal types.
    Bool { value: bool },
    Number { value: Number },
    String { value: Name },
    BigInt { digits: Name },
    Regex,
    /// Strings and expressions in turn, starting and ending with a string.
    Template { parts: List },
    Array { elements: List },
    Hole,
    Spread { argument: NodeId },
    Object { members: List },
    /// `a.b`, also as a qualified type name.
    Member { object: NodeId, name: Name, flow: FlowId },
    Index { object: NodeId, index: NodeId, flow: FlowId },
    Call { callee: NodeId, type_args: List, args: List },
    New { callee: NodeId, type_args: List, args: List },
    /// The first argument stands for the array of strings.
    Tagged { callee: NodeId, type_args: List, args: List },
    TemplateStrings,
    ImportCall { source: NodeId, options: NodeId },
    ImportMeta,
    NewTarget,
    Unary { op: UnaryOp, operand: NodeId },
    Update { op: UpdateOp, operand: NodeId },
    Binary { op: BinaryOp, left: NodeId, right: NodeId },
    /// `ty` is a JSDoc `@type` on the assignment.
    Assign { op: AssignOp, target: NodeId, value: NodeId, ty: NodeId },
    Conditional { test: NodeId, then: NodeId, otherwise: NodeId },
    Await { argument: NodeId },
    Yield { argument: NodeId },
    /// Around an expression or a type.
    Paren { inner: NodeId },
    /// `as`, `<T>` or a JSDoc cast, whose span is its parentheses. A cast to `const` has no `ty`.
    Cast { expression: NodeId, ty: NodeId },
    Satisfies { expression: NodeId, ty: NodeId },
    NonNull { expression: NodeId },
    /// `f<T>`, and the `extends` clause of a class.
    Instantiation { expression: NodeId, type_args: List },
    /// A fragment has no `tag`. A tag with type arguments is an `Instantiation`.
    Jsx { tag: NodeId, attributes: List, children: List },
    /// Its span holds the text, white space and entities as written.
    JsxText,
    JsxAttribute { name: Name, value: NodeId },

    /// Anything with a signature.
    Function { form: Form, name: NodeId, head: HeadId, body: NodeId },
    Class { name: NodeId, head: HeadId, members: List },
    /// In an object literal, a class or an object type.
    Property { key: NodeId, ty: NodeId, value: NodeId },
    /// `[label: key]: ty`
    IndexSignature { label: Name, key: NodeId, ty: NodeId },
    Decorator { expression: NodeId },
    Variable { ty: NodeId, init: NodeId, target: NodeId },
    Param { ty: NodeId, init: NodeId, target: NodeId },
    ObjectPattern { elements: List },
    ArrayPattern { elements: List },
    /// One part of a pattern.
    Element { key: NodeId, init: NodeId, target: NodeId },

    Block { body: List },
    Empty,
    Debugger,
    /// `"use strict"` and the like.
    Directive { value: Name },
    Variables { declarations: List },
    /// `ty` is a JSDoc `@type` on a bare `this.x;`.
    Statement { expression: NodeId, ty: NodeId },
    If { test: NodeId, then: NodeId, otherwise: NodeId },
    /// `rest` is a pair: the update and the body.
    For { init: NodeId, test: NodeId, rest: List },
    ForIn { left: NodeId, right: NodeId, body: NodeId },
    ForOf { left: NodeId, right: NodeId, body: NodeId },
    While { test: NodeId, body: NodeId },
    DoWhile { body: NodeId, test: NodeId },
    Return { value: NodeId, flow: FlowId },
    Throw { value: NodeId },
    Break { label: Name },
    Continue { label: Name },
    Labeled { label: Name, body: NodeId },
    With { object: NodeId, body: NodeId },
    Switch { discriminant: NodeId, cases: List },
    Case { test: NodeId, body: List },
    Try { block: NodeId, handler: NodeId, finalizer: NodeId },
    Catch { param: NodeId, body: NodeId },

    Interface { name: NodeId, head: HeadId, members: List },
    /// Also `@typedef`, `@callback` and `@enum`.
    TypeAlias { name: NodeId, type_params: List, ty: NodeId },
    Enum { name: NodeId, members: List },
    EnumMember { name: NodeId, init: NodeId },
    /// Named by a binding, by a string (`declare module`) or not at all (`declare global`).
    Namespace { name: NodeId, body: List },
    Import { source: Name, specifiers: List, attributes: List },
    /// `type: "json"`, after `with`.
    ImportAttribute { name: Name, value: NodeId },
    /// `imported` is `*` for a namespace import.
    ImportSpecifier { imported: Name, local: NodeId },
    /// `import a = require("b")` or `import a = b.c`.
    ImportEquals { name: NodeId, source: Name, entity: NodeId },
    Export { source: Name, specifiers: List, attributes: List },
    /// `local` is a key after `from`, `*` for a whole module, and otherwise a name in scope.
    ExportSpecifier { local: NodeId, exported: Name },
    ExportAll { source: Name, attributes: List },
    /// `export default value` or `export = value`.
    ExportValue { expression: NodeId, ty: NodeId },
    ExportAsNamespace { name: NodeId },

    Keyword { which: Keyword },
    TypeRef { name: NodeId, args: List },
    /// A mapped type's parameter is constrained to its keys.
    TypeParam { name: NodeId, constraint: NodeId, default: NodeId },
    ArrayType { element: NodeId },
    TupleType { elements: List },
    /// `label` is `NONE` if it has none.
    TupleElement { label: Name, ty: NodeId },
    UnionType { types: List },
    IntersectionType { types: List },
    TypeLiteral { members: List },
    MappedType { param: NodeId, rename: NodeId, ty: NodeId },
    /// `branches` is a pair.
    ConditionalType { check: NodeId, extends: NodeId, branches: List },
    InferType { param: NodeId },
    IndexedType { object: NodeId, index: NodeId },
    KeyofType { operand: NodeId },
    ReadonlyType { operand: NodeId },
    TypeQuery { expression: NodeId, args: List },
    ImportType { source: Name, path: List, args: List },
    TemplateType { parts: List },
    Predicate { param: Name, ty: NodeId },
    /// JSDoc's `?T` and `T?`.
    NullableType { ty: NodeId },
    /// JSDoc's `T=`.
    OptionalType { ty: NodeId },
    /// JSDoc's `...T`.
    VariadicType { ty: NodeId },
}

/// The ways to write something that has a signature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    Declaration,
    Expression,
    Arrow,
    Method,
    Getter,
    Setter,
    Constructor,
    StaticBlock,
    CallSignature,
    ConstructSignature,
    FunctionType,
    ConstructorType,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Keyword {
    Any,
    Unknown,
    Never,
    Void,
    Undefined,
    Null,
    String,
    Number,
    BigInt,
    Boolean,
    Symbol,
    UniqueSymbol,
    Object,
    This,
    Intrinsic,
    /// A JSDoc type that did not parse, or a namepath.
    Unreadable,
}

/// An `f64` that can be hashed, aligned to four bytes to keep nodes small.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Number([u32; 2]);

impl Number {
    pub fn new(value: f64) -> Number {
        // Adding zero turns -0 into 0: as types they are the same.
        let bits = (value + 0.0).to_bits();
        Number([(bits >> 32) as u32, bits as u32])
    }

    pub fn get(self) -> f64 {
        f64::from_bits(u64::from(self.0[0]) << 32 | u64::from(self.0[1]))
    }

    pub fn to_name(self) -> Name {
        Name::new(&self.get().to_js_string())
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.get().to_js_string())
    }
}

impl Kind {
    #[inline]
    pub fn for_each_child(self, tree: &Tree, mut each: impl FnMut(NodeId)) {
        self.for_each_field(|field| field.for_each(tree, &mut each));
    }

    /// The binding or key that names a declaration.
    #[inline]
    pub fn name_node(self) -> NodeId {
        match self {
            Kind::Function { name, .. }
            | Kind::Class { name, .. }
            | Kind::Interface { name, .. }
            | Kind::TypeAlias { name, .. }
            | Kind::Enum { name, .. }
            | Kind::EnumMember { name, .. }
            | Kind::Namespace { name, .. }
            | Kind::TypeParam { name, .. }
            | Kind::ImportEquals { name, .. }
            | Kind::ImportSpecifier { local: name, .. }
            | Kind::Property { key: name, .. }
            | Kind::Variable { target: name, .. }
            | Kind::Param { target: name, .. }
            | Kind::Element { target: name, .. } => name,
            _ => NodeId::NONE,
        }
    }
}
