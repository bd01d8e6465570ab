//! What a function's signature gives its `@param` tags to describe.

use jslint_lint::prelude::*;

pub struct Parameter<'p> {
    pub node: Node<'p>,
    /// `None` for a pattern.
    pub name: Option<&'static str>,
    /// The parts of its pattern or of its object type. `None` if it has neither.
    pub members: Option<Vec<Member>>,
}

pub struct Member {
    /// Such as `size.width`, or `"0"` in an array.
    pub path: String,
    pub rest: Option<Rest>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Rest {
    OfObject,
    OfArray,
}

/// With `counts_defaults`, the keys of an object that is a member's default are members too.
pub fn parameters(function: Node<'_>, counts_defaults: bool) -> Vec<Parameter<'_>> {
    let written = function.params().iter().filter(|param| !param.has(Flags::FROM_DOC));
    let parameter = |node| {
        let literal = Node::written_type(node).filter(|ty| ty.is(Tag::TypeLiteral));
        let whole = literal.or(node.name_node()).filter(|whole| has_members(*whole) && !node.has(Flags::REST));
        let members = whole.map(|whole| members_of(whole, "", counts_defaults));
        Parameter { node, name: node.name().map(Name::as_str), members }
    };
    written.map(parameter).collect()
}

fn has_members(node: Node) -> bool {
    matches!(node.tag(), Tag::ObjectPattern | Tag::ArrayPattern | Tag::TypeLiteral)
}

fn members_of(whole: Node, prefix: &str, counts_defaults: bool) -> Vec<Member> {
    let mut members = Vec::new();
    for (position, item) in whole.items().iter().enumerate() {
        let (key, inner) = match item.plain() {
            View::Element { key, target, init } => {
                let default = init.filter(|init| counts_defaults && init.is(Tag::Object));
                (key.or(Some(target)), Some(target).filter(|&target| has_members(target)).or(default))
            }
            View::Property { key, ty, value } => {
                (Some(key), ty.or(value).filter(|inner| matches!(inner.tag(), Tag::TypeLiteral | Tag::Object)))
            }
            View::Function { name, .. } => (name, None),
            _ => continue,
        };
        let is_array = whole.is(Tag::ArrayPattern);
        let Some(name) = is_array.then(|| format!("\"{position}\"")).or_else(|| key_text(key?)) else { continue };
        let rest = item.has(Flags::REST).then_some(if is_array { Rest::OfArray } else { Rest::OfObject });
        let path = format!("{prefix}{name}");
        let deeper = inner.map(|inner| members_of(inner, &format!("{path}."), counts_defaults));
        members.push(Member { path, rest });
        members.extend(deeper.into_iter().flatten());
    }
    members
}

fn key_text(key: Node) -> Option<String> {
    match key.plain() {
        View::ComputedKey { expression } => expression.is(Tag::Ident).then(|| expression.text().to_owned()),
        _ => Some(key.text().to_owned()),
    }
}

/// A name as it compares: `rows[]."id"` is `rows.id`.
pub fn plain_path(name: &str) -> String {
    name.replace("[]", "").replace(['"', '\''], "")
}

/// The option `checkTypesPattern`: the types that say too little to stand for the members of a pattern.
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String")]
pub struct VagueTypes(Option<Pattern>);

impl TryFrom<String> for VagueTypes {
    type Error = String;

    fn try_from(text: String) -> Result<VagueTypes, String> {
        Pattern::of_literal(&text).map(|pattern| VagueTypes(Some(pattern)))
    }
}

impl From<VagueTypes> for String {
    fn from(types: VagueTypes) -> String {
        types.0.map_or(format!("^({})$", USUAL.join("|")), String::from)
    }
}

const USUAL: [&str; 7] = ["object", "Object", "array", "Array", "PlainObject", "GenericObject", "GenericArray"];

impl VagueTypes {
    /// No type at all is vague too.
    pub fn includes(&self, ty: &str) -> bool {
        ty.is_empty() || self.0.as_ref().map_or(USUAL.contains(&ty), |pattern| pattern.is_match(ty))
    }
}
