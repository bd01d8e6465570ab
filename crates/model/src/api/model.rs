//! The questions about nodes.

use crate::api::compiler_view::CompilerView;
use crate::api::maps::MapGet;
use crate::api::properties::Property;
use crate::api::signatures::Signature;
use crate::api::symbols::Symbol;
use crate::api::types::Type;
use crate::checker::Checker;
use crate::node::Node;
use crate::query::sameness::Effects;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_project::{CompilerOptions, File};
use jslint_summary::{Import, SymbolFlags};
use jslint_tree::{Kind, Name};

/// What a rule can ask about the code. Nothing is worked out before it is asked for.
#[derive(Clone, Copy)]
pub struct Model<'p> {
    pub(super) checker: &'p Checker<'p>,
}

/// The types that a rule can name without finding them in the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Null,
    Undefined,
    True,
    Number,
}

/// Types.
impl<'p> Model<'p> {
    fn wrap(self, ty: Ty<'p>) -> Type<'p> {
        Type::new(self.checker, ty)
    }

    /// The type of an expression where it stands, after narrowing.
    pub fn type_of(self, expression: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.type_of(expression))
    }

    /// The type that a member access or a call acts on: in `a?.b.c`, that of `a?.b` without the chain's `undefined`.
    pub fn operand_type(self, link: Node<'p>, operand: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.operand_type(link, operand))
    }

    /// The type of an expression as it would be with nothing expected of it.
    pub fn context_free_type_of(self, expression: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.context_free_type_of(expression))
    }

    /// The type that a name or a member is declared with.
    pub fn unnarrowed_type_of(self, reference: Node<'p>) -> Option<Type<'p>> {
        Some(self.wrap(self.checker.unnarrowed_type_of(reference)?))
    }

    /// A type that holds all that `type_of` could give, if one can be had without narrowing. It is for ruling out.
    pub fn type_bound(self, reference: Node<'p>) -> Option<Type<'p>> {
        Some(self.wrap(self.checker.type_bound(reference)?))
    }

    /// Like `type_of`, but a call may keep its type parameters where they cannot make its result a promise, a
    /// function, or a function that returns a promise. This spares inferring them, and is for ruling out.
    pub fn outline_of(self, expression: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.outline_of_call(expression).unwrap_or_else(|| self.checker.type_of(expression)))
    }

    /// What the surroundings expect of an expression: a parameter's type for an argument, and so on.
    pub fn expected_type(self, expression: Node<'p>) -> Option<Type<'p>> {
        Some(self.wrap(self.checker.contextual_type(expression)?))
    }

    /// The type that an annotation spells, in TypeScript or in JSDoc.
    pub fn written_type(self, annotation: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.written_type(annotation))
    }

    /// The type of a variable, a parameter or a field; for a class or an interface, that of its instances.
    pub fn declared_type(self, declaration: Node<'p>) -> Type<'p> {
        self.wrap(match declaration.kind() {
            Kind::Class { .. } | Kind::Interface { .. } => {
                self.checker.declared_type(self.checker.symbol_of(declaration))
            }
            _ => self.checker.type_of_variable(declaration),
        })
    }

    /// The type of the instances of a class or of a constructor function, in terms of its own type parameters.
    pub fn instance_type(self, class: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.declared_type(self.checker.symbol_of(class)))
    }

    /// The type that a symbol names, in terms of its own type parameters.
    pub fn named_type(self, symbol: Symbol<'p>) -> Type<'p> {
        self.wrap(self.checker.declared_type(symbol.inner))
    }

    /// The type that a type parameter's declaration introduces.
    pub fn type_param(self, declaration: Node<'p>) -> Type<'p> {
        self.wrap(self.checker.type_param(declaration))
    }

    /// The properties of a value that its function tests or assigns before this point.
    pub fn tested_properties(self, reference: Node<'p>) -> Vec<Name> {
        self.checker.tested_properties(reference)
    }

    /// What `reference.name` would be if it were written here.
    pub fn narrowed_property(self, reference: Node<'p>, name: Name) -> Option<Type<'p>> {
        Some(self.wrap(self.checker.narrowed_property(reference, name)?))
    }

    /// The type of the value that a pattern takes apart.
    pub fn destructured_type(self, pattern: Node<'p>) -> Option<Type<'p>> {
        self.checker.renew_budget();
        // This gives a callback's parameter its type.
        self.checker.type_of_variable(pattern.parent());
        Some(self.wrap(self.checker.regular(self.checker.destructured_type(pattern)?)))
    }

    /// Which of `null` and `undefined` earlier tests of the same call or index rule out. The compiler follows neither.
    pub fn ruled_out_by_tests(self, expression: Node<'p>) -> TypeFlags {
        self.checker.ruled_out_by_tests(expression)
    }

    /// The values that may have been given to a variable and reach this read with no test of their being there. It
    /// goes by the tests alone, for a variable whose type is `any`.
    pub fn untested_values(self, name: Node<'p>) -> Vec<Node<'p>> {
        self.checker.untested_values(name)
    }

    /// Whether a call throws or ends the program, by its type or by the body of its function.
    pub fn always_throws(self, call: Node<'p>) -> bool {
        self.checker.always_throws(call)
    }

    pub fn effects_of(self, expression: Node<'p>) -> Effects {
        self.checker.effects_of(expression)
    }

    /// The value of each case of a `switch`; `never` for the default.
    pub fn case_types(self, switch: Node<'p>) -> impl Iterator<Item = Type<'p>> + Clone {
        self.checker.case_types(switch).iter().map(move |&ty| self.wrap(ty))
    }

    pub fn builtin(self, which: Builtin) -> Type<'p> {
        self.wrap(match which {
            Builtin::Null => self.checker.types.null,
            Builtin::Number => self.checker.types.number,
            Builtin::Undefined => self.checker.types.undefined,
            Builtin::True => self.checker.types.yes,
        })
    }

    /// `never` if there are none.
    pub fn union(self, types: impl IntoIterator<Item = Type<'p>>) -> Type<'p> {
        self.wrap(self.checker.union(&types.into_iter().map(|ty| ty.inner).collect::<Types>()))
    }
}

/// Calls and functions.
impl<'p> Model<'p> {
    /// The signatures that a call, `new` or tagged template could use. This does not look at the arguments.
    pub fn candidate_signatures(self, call: Node<'p>) -> impl ExactSizeIterator<Item = Signature<'p>> + Clone {
        Signature::all(self.checker, self.checker.candidate_signatures(call))
    }

    /// The signature that a call uses, with its type arguments applied.
    pub fn resolved_signature(self, call: Node<'p>) -> Signature<'p> {
        Signature::new(self.checker, self.checker.resolved_signature(call))
    }

    /// The signature that the surroundings expect a function expression to have.
    pub fn expected_signature(self, function: Node<'p>) -> Option<Signature<'p>> {
        Some(Signature::new(self.checker, self.checker.contextual_signature(function)?))
    }

    /// The signature that a function or a function type declares.
    pub fn signature_of(self, function: Node<'p>) -> Signature<'p> {
        self.checker.renew_budget();
        self.checker.ensure_context(function);
        Signature::new(self.checker, self.checker.signature_of(function))
    }

    /// The signature that a `@type` gives a function, on itself or on the declaration that it is the value of.
    pub fn tagged_signature(self, function: Node<'p>) -> Option<Signature<'p>> {
        Some(Signature::new(self.checker, self.checker.tagged_signature(function)?))
    }

    /// The call as a look-up in a `Map`, a `WeakMap` or a `ReadonlyMap`, if it is one.
    pub fn map_get(self, call: Node<'p>) -> Option<MapGet<'p>> {
        Some(MapGet::new(self.checker, self.checker.as_map_get(call)?))
    }
}

/// Names and declarations.
impl<'p> Model<'p> {
    /// What a name refers to, in code, in a type or in an `export … from`. It may be an import.
    pub fn symbol_at(self, name: Node<'p>) -> Option<Symbol<'p>> {
        let symbol = match name.kind() {
            Kind::TypeRef { .. } | Kind::ImportType { .. } => self.checker.referenced_symbol(name),
            Kind::ExportSpecifier { .. } => self.checker.reexported(name),
            Kind::Ident { .. } | Kind::Member { .. } if name.is_in_type() => self.checker.lookup_type_name(name),
            _ => self.checker.lookup(name, SymbolFlags::all()),
        };
        Some(Symbol::new(self.checker, symbol?))
    }

    /// The symbol that a declaration declares.
    pub fn symbol_of(self, declaration: Node<'p>) -> Symbol<'p> {
        Symbol::new(self.checker, self.checker.symbol_of(declaration))
    }

    pub fn global(self, name: Name) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.checker.global(name)?))
    }

    /// The module that a specifier names, as seen from a node.
    pub fn module(self, from: Node<'p>, specifier: Name) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.checker.module(from, specifier)?))
    }

    /// What `require` gives for a file.
    pub fn required_type(self, file: Node<'p>) -> Type<'p> {
        self.wrap(
            self.checker.regular(self.checker.type_of_symbol(self.checker.whole_module(self.checker.symbol_of(file)))),
        )
    }

    /// Whether a file's import leads to a file or a declared module. This reads neither.
    pub(crate) fn resolves(self, file: &'p File, import: Import) -> bool {
        self.checker.workspace.imports(file.id).contains_key(&import)
            || self.checker.module(Node::root(file), import.specifier).is_some()
    }

    /// The name that `a.b` or `a["b"]` reads, if it is fixed.
    pub fn accessed_name(self, access: Node<'p>) -> Option<Name> {
        self.checker.accessed_name(access)
    }

    /// The property that a member access, an element of a pattern or a JSX attribute stands for.
    pub fn accessed_property(self, node: Node<'p>) -> Option<Property<'p>> {
        let property = match node.kind() {
            Kind::Element { .. } => self.checker.destructured_property(node),
            Kind::JsxAttribute { name, .. } => {
                self.checker.property(self.checker.attributes_context(node.parent())?, name)
            }
            _ => self.checker.accessed_property(node),
        };
        Some(Property::new(self.checker, property?))
    }

    /// The declaration that gives an expression its type, for showing where the type came from.
    pub fn origin_of(self, expression: Node<'p>) -> Option<Node<'p>> {
        self.checker.origin_of(expression)
    }

    /// The declaration that says what is expected of an expression.
    pub fn origin_of_expectation(self, expression: Node<'p>) -> Option<Node<'p>> {
        self.checker.context_origin(expression)
    }

    /// Whether a type name has a meaning of its own in JSDoc, as `String` and `Object<K, V>` have.
    pub fn is_doc_keyword(self, reference: Node<'p>) -> bool {
        self.checker.doc_spelling(reference).is_some()
    }

    /// False if nothing of this name is tagged `@deprecated` anywhere in the program.
    #[inline]
    pub fn may_be_deprecated(self, name: Name) -> bool {
        self.checker.program.deprecated_names(self.checker.workspace).contains(name)
    }
}

/// The program.
impl<'p> Model<'p> {
    pub fn compiler_options(self) -> &'p CompilerOptions {
        self.checker.options
    }

    /// A file that is on no disk, and sees what one at its path would see. One path always has one text.
    pub(crate) fn file_in_memory(self, path: &std::path::Path, text: &str) -> &'p File {
        self.checker.workspace.file_in_memory(path, text)
    }

    /// Whether the project depends on packages and none is installed, so that globals may be missing.
    pub fn lacks_packages(self) -> bool {
        self.checker.program.project.lacks_packages()
    }

    /// Whether Yarn keeps the project's packages in archives, which are not read.
    pub fn has_zipped_packages(self) -> bool {
        self.checker.program.project.root.ancestors().any(|above| above.join(".pnp.cjs").is_file())
    }

    /// The questions that tell whether an edit could change what the compiler says.
    pub fn compiler_view(self) -> CompilerView<'p> {
        CompilerView { checker: self.checker }
    }
}

impl<'p> Model<'p> {
    /// Whether some `case` of a `switch` matches each value that its subject can have.
    pub fn is_exhaustive(self, switch: Node<'p>) -> bool {
        self.checker.is_exhaustive(switch)
    }
}
