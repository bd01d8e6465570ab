use jslint_lint::prelude::*;

const DOCS: &str = r#"
A declaration with the name of one in a scope around it.

The inner name hides the outer, so a reader may take one for the other. The twins differ only in the default of
`hoist`.

## Example

Reported:

```js
const total = 10;
export const shares = (parts) => parts.map((total) => total / 2);
```

Accepted:

```js
const total = 10;
export const shares = (parts) => parts.map((part) => part / total);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoShadow {
    /// Names that may be shadowed.
    allow: Vec<String>,
    /// Also report the names of globals.
    builtin_globals: bool,
    /// Which outer declarations count before the line that they are on: `all`, `functions`, `types`,
    /// `functions-and-types` or `never`. The default is `functions-and-types`, and `functions` for ESLint's.
    hoist: Option<Hoist>,
    /// Accept a name in a callback that helps to work out the outer variable's first value.
    ignore_on_initialization: bool,
    /// Accept a type with the name of a value, and a value with the name of a type.
    ignore_type_value_shadow: bool,
    /// Accept a parameter of a signature that has no body.
    ignore_function_type_parameter_name_value_shadow: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Hoist {
    All,
    Functions,
    Types,
    FunctionsAndTypes,
    Never,
}

impl Default for NoShadow {
    fn default() -> Self {
        Self {
            allow: Vec::new(),
            builtin_globals: false,
            hoist: None,
            ignore_on_initialization: false,
            ignore_type_value_shadow: true,
            ignore_function_type_parameter_name_value_shadow: true,
        }
    }
}

impl Rule for NoShadow {
    const META: Meta = Meta::untyped("no-shadow", Peer::Both, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn into_eslints(self) -> Self {
        Self { hoist: self.hoist.or(Some(Hoist::Functions)), ..self }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for inner in cx.source.variables().filter(|variable| !cx.is_global_scope(variable.scope())) {
            let (name, Some(binding)) = (inner.name(), inner.binding()) else { continue };
            let outer =
                inner.scope().parent().and_then(|scope| scope.look_up(name)).filter(|it| it.binding().is_some());
            let shadows = match outer {
                Some(outer) => !self.excuses_pair(inner, outer),
                None => self.builtin_globals && cx.globals().has(name),
            };
            if shadows && !self.excuses(inner, outer.is_none_or(is_value)) {
                let what = if outer.is_some() { "a name in a scope around it" } else { "a global" };
                cx.report(binding, format!("This `{}` hides {what}.", name.as_str()))
                    .origin(outer.and_then(Variable::binding), "the outer one");
            }
        }
    }
}

impl NoShadow {
    fn excuses(&self, inner: Variable, outer_is_value: bool) -> bool {
        let Some(declaration) = inner.declaration() else { return true };
        let only_names_a_slot = declaration.is(Tag::Param)
            && declaration.parent().is(Tag::Function)
            && declaration.parent().body().is_none();
        let statement = if declaration.is(Tag::Variable) { declaration.parent() } else { declaration };
        let is_declared_elsewhere =
            declaration.source().is_declarations() && (statement.has(Flags::DECLARE) || statement.is(Tag::Function));
        let adds_to_globals =
            declaration.ancestors().any(|outer| matches!(outer.view(), View::Namespace { name: None, .. }));
        inner.name() == known::THIS
            || self.allow.iter().any(|name| name == inner.name().as_str())
            || (self.ignore_type_value_shadow && is_value(inner) != outer_is_value)
            || (self.ignore_function_type_parameter_name_value_shadow && only_names_a_slot)
            || is_declared_elsewhere
            || adds_to_globals
    }

    fn excuses_pair<'p>(&self, inner: Variable<'p>, outer: Variable<'p>) -> bool {
        let (Some(own), Some(other)) = (inner.binding(), outer.binding()) else { return true };
        (own.span().end < other.span().start && !self.is_hoisted(other.parent()))
            || names_its_own_value(own.parent(), other.parent())
            || (self.ignore_on_initialization && helps_to_initialize(inner, outer))
            || is_out_of_a_static_methods_reach(own.parent(), other.parent())
            || merges_with_import(own.parent(), other.parent())
    }

    fn is_hoisted(&self, declaration: Node) -> bool {
        let is_function = declaration.form() == Some(Form::Declaration) && declaration.body().is_some();
        let is_type = matches!(declaration.tag(), Tag::Interface | Tag::TypeAlias);
        match self.hoist.unwrap_or(Hoist::FunctionsAndTypes) {
            Hoist::All => true,
            Hoist::Functions => is_function,
            Hoist::Types => is_type,
            Hoist::FunctionsAndTypes => is_function || is_type,
            Hoist::Never => false,
        }
    }
}

fn is_type_import(specifier: Node) -> bool {
    specifier.is(Tag::ImportSpecifier) && (specifier.has(Flags::TYPE_ONLY) || specifier.parent().has(Flags::TYPE_ONLY))
}

fn is_value(variable: Variable) -> bool {
    let is_type = |it: Node| matches!(it.tag(), Tag::Interface | Tag::TypeAlias | Tag::TypeParam) || is_type_import(it);
    !variable.bindings().all(|binding| is_type(binding.parent()))
}

/// `const walk = function walk() {}`, also behind `||` or `?:`.
fn names_its_own_value<'p>(named: Node<'p>, outer: Node<'p>) -> bool {
    let passes_on = |value: &Node<'p>| match value.holder().plain() {
        View::Binary { op, .. } => op.is_logical(),
        View::Conditional { test, .. } => test != *value,
        _ => false,
    };
    let mut values = std::iter::successors(Some(named), |value| passes_on(value).then(|| value.holder()));
    (named.form() == Some(Form::Expression) || named.is(Tag::Class))
        && values.any(|value| outer.initializer().map(Node::bare) == Some(value))
}

/// `const user = users.find((user) => user.isAdmin)`
fn helps_to_initialize<'p>(inner: Variable<'p>, outer: Variable<'p>) -> bool {
    let callback = inner.scope().var_scope().node();
    let call = callback.ancestors().find(|outer| outer.is(Tag::Call));
    let (Some(call), Some(binding)) = (call, outer.binding()) else { return false };
    let gives_value = |part: Node<'p>| match part.view() {
        View::ForIn { right, .. } | View::ForOf { right, .. } => Some(right),
        _ => part.initializer(),
    };
    let around = binding.ancestors().take_while(|part| !part.lists_statements() && part.form().is_none());
    matches!(callback.form(), Some(Form::Arrow | Form::Expression))
        && callback.scope() == outer.scope()
        && around.filter_map(gives_value).any(|value| value.span().contains(call.span()))
}

/// A static method cannot see its class's type parameters.
fn is_out_of_a_static_methods_reach(own: Node, outer: Node) -> bool {
    own.is(Tag::TypeParam)
        && own.parent().has(Flags::STATIC)
        && outer.is(Tag::TypeParam)
        && outer.parent().is(Tag::Class)
}

/// `import type { Options } from "tool"; declare module "tool" { interface Options {} }`
fn merges_with_import(own: Node, outer: Node) -> bool {
    let (View::Namespace { name: Some(module), .. }, View::Import { source, .. }) =
        (own.parent().view(), outer.parent().view())
    else {
        return false;
    };
    matches!(own.tag(), Tag::Interface | Tag::TypeAlias)
        && is_type_import(outer)
        && matches!(module.view(), View::String { value } if value == source)
}
