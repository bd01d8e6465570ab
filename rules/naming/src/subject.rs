//! What kind of thing a declared name is, in the words of `naming-convention`.

use jslint_lint::prelude::*;
use jslint_lint::syntax::function_value;
use jslint_lint::unused::{TypeUses, is_exported, is_read};

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Selector {
    Variable,
    Function,
    Parameter,
    ParameterProperty,
    ClassicAccessor,
    AutoAccessor,
    EnumMember,
    ClassMethod,
    ObjectLiteralMethod,
    TypeMethod,
    ClassProperty,
    ObjectLiteralProperty,
    TypeProperty,
    Class,
    Interface,
    TypeAlias,
    Enum,
    TypeParameter,
    Import,
    Default,
    VariableLike,
    MemberLike,
    TypeLike,
    Method,
    Property,
    Accessor,
}

impl Selector {
    /// If it covers a kind of name: how narrowly.
    pub fn rank_for(self, kind: Selector) -> Option<u8> {
        use Selector as Is;
        let group = match kind {
            Is::Variable | Is::Function | Is::Parameter => Is::VariableLike,
            Is::ClassicAccessor | Is::AutoAccessor => Is::Accessor,
            Is::ClassMethod | Is::ObjectLiteralMethod | Is::TypeMethod => Is::Method,
            Is::ClassProperty | Is::ObjectLiteralProperty | Is::TypeProperty => Is::Property,
            Is::EnumMember | Is::ParameterProperty => Is::MemberLike,
            Is::Import => Is::Default,
            _ => Is::TypeLike,
        };
        let wider = if matches!(group, Is::Accessor | Is::Method | Is::Property) { Is::MemberLike } else { group };
        [Is::Default, wider, group, kind].iter().position(|&covering| covering == self).map(|rank| rank as u8)
    }
}

/// A later one describes a name more closely than all earlier ones together.
#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Modifier {
    Const,
    Readonly,
    Static,
    Public,
    Protected,
    Private,
    #[serde(rename = "#private")]
    HashPrivate,
    Abstract,
    Destructured,
    Global,
    Exported,
    Unused,
    RequiresQuotes,
    Override,
    Async,
    Default,
    Namespace,
}

pub struct Subject<'p> {
    pub name: &'p str,
    pub selector: Selector,
    written: Node<'p>,
    declaration: Node<'p>,
}

impl<'p> Subject<'p> {
    /// For a binding or a key. `None` if it declares nothing, or is in a comment.
    pub fn of(written: Node<'p>) -> Option<Subject<'p>> {
        let declaration = written.parent();
        let name = written.name()?.as_str();
        let is_in_comment = written.is_js() && jslint_lint::tags::doc_around(written).is_some();
        (declaration.name_node() == Some(written) && !is_in_comment).then_some(())?;
        Some(Subject {
            name: name.strip_prefix('#').filter(|_| written.text().starts_with('#')).unwrap_or(name),
            selector: selector_of(declaration)?,
            written,
            declaration,
        })
    }

    /// `None` for a kind of name that has no type to go by.
    pub fn ty(&self, cx: &Context<'p>) -> Option<Type<'p>> {
        match self.declaration.view() {
            View::Function { form: Form::Getter, .. } => Some(cx.signature_of(self.declaration).return_type()),
            View::Function { form: Form::Setter, .. } => cx.signature_of(self.declaration).param_type(0),
            View::Property { value: Some(value), .. } if self.declaration.parent().is(Tag::Object) => {
                Some(cx.type_of(value))
            }
            _ => matches!(self.declaration.tag(), Tag::Variable | Tag::Param | Tag::Element | Tag::Property)
                .then(|| cx.declared_type(self.declaration)),
        }
    }

    pub fn has(&self, modifier: Modifier) -> bool {
        let (own, root) = (self.declaration, self.declaration.root_declaration());
        let is_hash_private = self.written.text().starts_with('#');
        let is_import_of = |name| matches!(own.view(), View::ImportSpecifier { imported, .. } if imported == name);
        match modifier {
            Modifier::Const => root.is(Tag::Variable) && root.has(Flags::CONST),
            Modifier::Readonly => own.has(Flags::READONLY),
            Modifier::Static => own.has(Flags::STATIC),
            Modifier::Public => {
                Selector::MemberLike.rank_for(self.selector).is_some()
                    && !own.has(Flags::PRIVATE | Flags::PROTECTED)
                    && !is_hash_private
            }
            Modifier::Protected => own.has(Flags::PROTECTED),
            Modifier::Private => own.has(Flags::PRIVATE),
            Modifier::HashPrivate => is_hash_private,
            Modifier::Abstract => own.has(Flags::ABSTRACT),
            Modifier::Destructured => {
                matches!(own.view(), View::Element { key: Some(key), .. } if key.span() == self.written.span())
            }
            Modifier::Global => {
                root.ancestors().find(|outer| !outer.is(Tag::Variables)).is_some_and(|scope| scope.is(Tag::File))
            }
            Modifier::Exported => self.written.variable().is_some_and(is_exported),
            Modifier::Unused => self.written.variable().is_some_and(|variable| {
                !is_exported(variable) && !is_read(variable, TypeUses::Count) && !variable.is_used_outside_code()
            }),
            Modifier::RequiresQuotes => {
                self.name.is_empty()
                    || self.name.starts_with(|c: char| c.is_ascii_digit())
                    || self.name.contains(|c: char| !(c.is_alphanumeric() || c == '_' || c == '$'))
            }
            Modifier::Override => own.has(Flags::OVERRIDE),
            Modifier::Async => function_value(own).is_some_and(|function| function.has(Flags::ASYNC)),
            Modifier::Default => is_import_of(known::DEFAULT),
            Modifier::Namespace => is_import_of(known::STAR),
        }
    }
}

fn selector_of(declaration: Node) -> Option<Selector> {
    let root = declaration.root_declaration();
    let by_owner = |[class, literal, ty]: [Selector; 3]| match root.parent().view() {
        View::Class { .. } => Some(class),
        View::Object { .. } => (!root.parent().has(Flags::TARGET)).then_some(literal),
        _ => Some(ty),
    };
    let holds_function = || {
        function_value(root).is_some()
            || (!root.parent().is(Tag::Class)
                && root.annotation().is_some_and(|ty| ty.skip_parens().form() == Some(Form::FunctionType)))
    };
    let methods = [Selector::ClassMethod, Selector::ObjectLiteralMethod, Selector::TypeMethod];
    match root.view() {
        View::Variable { .. } => root.parent().is(Tag::Variables).then_some(Selector::Variable),
        View::Param { .. } if root.has(Flags::FIELD) => Some(Selector::ParameterProperty),
        View::Param { .. } => (root.parent().body().is_some()
            || root.parent().form() == Some(Form::Declaration)
            || root.parent().parent().is(Tag::Class))
        .then_some(Selector::Parameter),
        View::Function { form: Form::Declaration | Form::Expression, .. } => Some(Selector::Function),
        View::Function { form: Form::Getter | Form::Setter, .. } => {
            by_owner([Selector::ClassicAccessor, Selector::ClassicAccessor, Selector::TypeMethod])
        }
        View::Function { form: Form::Method, .. } => by_owner(methods),
        View::Property { .. } if root.has(Flags::ACCESSOR) => Some(Selector::AutoAccessor),
        View::Property { .. } if holds_function() => by_owner(methods),
        View::Property { .. } => {
            by_owner([Selector::ClassProperty, Selector::ObjectLiteralProperty, Selector::TypeProperty])
        }
        View::EnumMember { .. } => Some(Selector::EnumMember),
        View::Class { .. } => Some(Selector::Class),
        View::Interface { .. } => Some(Selector::Interface),
        View::TypeAlias { .. } => Some(Selector::TypeAlias),
        View::Enum { .. } => Some(Selector::Enum),
        View::TypeParam { .. } => {
            (!matches!(root.parent().tag(), Tag::MappedType | Tag::InferType)).then_some(Selector::TypeParameter)
        }
        View::ImportSpecifier { imported: known::DEFAULT | known::STAR, .. } => Some(Selector::Import),
        _ => None,
    }
}
