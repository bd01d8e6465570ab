//! Option values that several rules share.

use crate::prelude::*;
use jslint_model::Sym;
use jslint_project::Origin;

/// A regular expression.
#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String")]
pub struct Pattern(regex::Regex);

impl TryFrom<String> for Pattern {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Pattern, Self::Error> {
        regex::Regex::new(&text).map(Pattern).map_err(|_| "it is not a regular expression that jslint can read")
    }
}

impl From<Pattern> for String {
    fn from(pattern: Pattern) -> String {
        pattern.0.to_string()
    }
}

impl Pattern {
    pub fn is_match(&self, text: &str) -> bool {
        self.0.is_match(text)
    }
}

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
            Names::Many(all) => all.iter().any(|it| it == name),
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
        let (origin, file) = (declaration.file.origin, &declaration.file.path);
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
                    .any(|it| file.ancestors().any(|above| above.ends_with(format!("node_modules/{it}"))));
                let is_module = |it: Node| match it.name_node().map(Node::kind) {
                    Some(Kind::String { value }) => {
                        value.as_str().trim_start_matches("node:") == package.trim_start_matches("node:")
                    }
                    _ => false,
                };
                names.contains(name) && (is_in_package || declaration.ancestors().any(is_module))
            }
        }
    }

    pub fn matches_symbol(&self, symbol: Sym) -> bool {
        self.matches(symbol.name, symbol.declaration())
    }

    pub fn matches_type(&self, ty: Ty) -> bool {
        let matches_part = |part: Ty| match part.data {
            Data::Reference { target, .. } => self.matches_symbol(target),
            Data::Declared { symbol, .. } => {
                // An object type in an alias goes by the alias's name.
                let is_wrapper = |it: &Node| matches!(it.kind(), Kind::IntersectionType { .. } | Kind::Paren { .. });
                let alias = symbol
                    .declaration()
                    .and_then(|it| it.ancestors().find(|it| !is_wrapper(it)))
                    .filter(|it| matches!(it.kind(), Kind::TypeAlias { .. }));
                self.matches_symbol(symbol) || alias.and_then(Node::name).is_some_and(|name| self.matches(name, alias))
            }
            _ => false,
        };
        ty.every(|member| member.parts().into_iter().any(matches_part))
    }
}
