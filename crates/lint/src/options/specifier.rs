//! Names a type or a value in an option.

use crate::prelude::*;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Names {
    One(String),
    Many(Vec<String>),
}

impl Names {
    fn contains(&self, name: &str) -> bool {
        match self {
            Names::One(only) => only == name,
            Names::Many(all) => all.iter().any(|text| text == name),
        }
    }
}

/// A type or value: by its name alone, or by its name and where it is declared.
#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged, expecting = "expected a name, or { from: file, lib or package, name }")]
pub enum Specifier {
    Name(String),
    Declared(Declared),
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(tag = "from", rename_all = "lowercase", deny_unknown_fields)]
pub enum Declared {
    File { name: Names, path: Option<String> },
    Lib { name: Names },
    Package { name: Names, package: String },
}

impl Specifier {
    pub fn matches(&self, name: Name, declaration: Option<Node>) -> bool {
        let (declared, name) = match self {
            Specifier::Name(wanted) => return wanted == name.as_str(),
            Specifier::Declared(declared) => (declared, name.as_str()),
        };
        let Some(declaration) = declaration else { return false };
        let (origin, file) = (declaration.source().origin(), declaration.source().path());
        match declared {
            Declared::Lib { name: names } => names.contains(name) && matches!(origin, Origin::Lib | Origin::Embedded),
            Declared::File { name: names, path } => {
                names.contains(name)
                    && origin == Origin::Project
                    && path.as_ref().is_none_or(|path| file.ends_with(path.trim_start_matches("./")))
            }
            Declared::Package { name: names, package } => {
                let folders =
                    [package.clone(), format!("@types/{}", package.trim_start_matches('@').replace('/', "__"))];
                let is_in_package = folders
                    .iter()
                    .any(|text| file.ancestors().any(|above| above.ends_with(format!("node_modules/{text}"))));
                let is_module = |node: Node| match node.name_node().map(Node::view) {
                    Some(View::String { value }) => {
                        value.as_str().trim_start_matches("node:") == package.trim_start_matches("node:")
                    }
                    _ => false,
                };
                names.contains(name) && (is_in_package || declaration.ancestors().any(is_module))
            }
        }
    }

    pub fn matches_symbol(&self, symbol: Symbol) -> bool {
        self.matches(symbol.name(), symbol.declaration())
    }

    pub fn matches_type(&self, ty: Type) -> bool {
        let matches_alias = |symbol: Symbol| {
            alias_around(symbol).is_some_and(|alias| alias.name().is_some_and(|name| self.matches(name, Some(alias))))
        };
        let keyword = match self {
            Specifier::Name(name) | Specifier::Declared(Declared::Lib { name: Names::One(name) }) => name.as_str(),
            _ => "",
        };
        let is_keyword = |member: Type| member.is(TypeFlags::PRIMITIVE) && keyword == member.to_string();
        ty.every(|member| {
            is_keyword(member)
                || member
                    .parts()
                    .filter_map(Type::symbol)
                    .any(|symbol| self.matches_symbol(symbol) || matches_alias(symbol))
        })
    }

    pub fn of_lib(names: &[&str]) -> Specifier {
        Specifier::Declared(Declared::Lib { name: Names::Many(names.iter().map(|&name| name.to_owned()).collect()) })
    }

    pub fn matches_type_or_base(&self, ty: Type) -> bool {
        /// Bases may lead in a circle.
        const MAX_BASES: usize = 100;
        let mut open = vec![ty];
        std::iter::from_fn(|| open.pop().inspect(|next| open.extend(next.bases())))
            .take(MAX_BASES)
            .any(|next| self.matches_type(next))
    }

    /// Whether a written type is this one by name. An alias of a union or a primitive leaves no trace in the type
    /// itself.
    pub fn matches_annotation<'p>(&self, written: Node<'p>, cx: &crate::Context<'p>) -> bool {
        let named = written.is(Tag::TypeRef).then(|| cx.symbol_at(written)?.resolve(SymbolFlags::TYPE));
        named.flatten().is_some_and(|symbol| self.matches_symbol(symbol))
    }

    /// Like `matches_annotation`, for the type that a value is declared with.
    pub fn matches_written<'p>(&self, value: Node<'p>, cx: &crate::Context<'p>) -> bool {
        cx.origin_of(value).is_some_and(|written| self.matches_annotation(written, cx))
    }
}

/// An object type in an alias goes by the alias's name: `type Id = Base & { id: string }`.
fn alias_around(symbol: Symbol<'_>) -> Option<Node<'_>> {
    let is_wrapper = |node: &Node| matches!(node.tag(), Tag::IntersectionType | Tag::Paren);
    symbol
        .declaration()?
        .ancestors()
        .find(|ancestor| !is_wrapper(ancestor))
        .filter(|ancestor| ancestor.is(Tag::TypeAlias))
}
