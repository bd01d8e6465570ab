//! The groups that `member-ordering` sorts members into.

use jslint_lint::prelude::*;
use std::sync::LazyLock;

/// One name, or several of equal rank.
#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Group {
    One(String),
    Several(Vec<String>),
}

impl Group {
    fn names(&self) -> &[String] {
        match self {
            Group::One(name) => std::slice::from_ref(name),
            Group::Several(names) => names,
        }
    }
}

impl std::fmt::Display for Group {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "`{}`", self.names().join("`, `"))
    }
}

pub static DEFAULT_GROUPS: LazyLock<Vec<Group>> = LazyLock::new(|| {
    let scoped = |kind: &str| {
        let scopes = ["static-", "decorated-", "instance-", "abstract-", ""];
        let prefixes = scopes
            .iter()
            .flat_map(|scope| ["public-", "protected-", "private-", "#private-"].map(|it| format!("{it}{scope}")));
        let scopes_alone = ["static-", "instance-", "abstract-", "decorated-", ""].map(String::from);
        prefixes.chain(scopes_alone).map(|prefix| format!("{prefix}{kind}")).collect::<Vec<_>>()
    };
    let plain = |names: &str| names.split(' ').map(String::from).collect();
    let constructors =
        plain("static-initialization public-constructor protected-constructor private-constructor constructor");
    let all = [
        plain("signature call-signature"),
        scoped("field"),
        constructors,
        scoped("accessor"),
        scoped("get"),
        scoped("set"),
        scoped("method"),
    ];
    all.into_iter().flatten().map(Group::One).collect()
});

/// The position of the most specific group that has the member. The body of an overloaded method is in none.
pub fn rank_of(member: Node, groups: &[Group]) -> Option<usize> {
    let is_signature = member.parent().is(Tag::Class)
        && member.is(Tag::Function)
        && member.body().is_none()
        && !member.has(Flags::ABSTRACT);
    let position = |name: String| groups.iter().position(|group| group.names().contains(&name));
    names_of(member).into_iter().filter(|_| !is_signature).find_map(position)
}

fn kinds_of(member: Node) -> &'static [&'static str] {
    match member.form() {
        Some(Form::Constructor | Form::ConstructSignature) => &["constructor"],
        Some(Form::CallSignature) => &["call-signature"],
        Some(Form::StaticBlock) => &["static-initialization"],
        Some(Form::Getter) => &["get"],
        Some(Form::Setter) => &["set"],
        Some(_) => &["method"],
        None if member.is(Tag::IndexSignature) && member.has(Flags::READONLY) => &["readonly-signature", "signature"],
        None if member.is(Tag::IndexSignature) => &["signature"],
        None if member.has(Flags::ACCESSOR) => &["accessor"],
        None if member.initializer().is_some_and(Functions::is_function_value) => &["method"],
        None if member.has(Flags::READONLY) => &["readonly-field", "field"],
        None => &["field"],
    }
}

/// From the most specific to the least.
fn names_of(member: Node) -> Vec<String> {
    let access = match () {
        _ if member.name_node().is_some_and(|key| key.text().starts_with('#')) => "#private",
        _ if member.has(Flags::PRIVATE) && !member.is_js() => "private",
        _ if member.has(Flags::PROTECTED) && !member.is_js() => "protected",
        _ => "public",
    };
    let scope = if member.has(Flags::STATIC) {
        "static"
    } else if member.has(Flags::ABSTRACT) {
        "abstract"
    } else {
        "instance"
    };
    let is_decorated = member.text().starts_with('@');
    let mut prefixes = Vec::new();
    if member.parent().is(Tag::Class) {
        prefixes.extend([format!("{access}-decorated-"), "decorated-".to_owned()].into_iter().filter(|_| is_decorated));
        prefixes.extend([format!("{access}-{scope}-"), format!("{scope}-"), format!("{access}-")]);
    }
    prefixes.push(String::new());
    prefixes.iter().flat_map(|prefix| kinds_of(member).iter().map(move |kind| format!("{prefix}{kind}"))).collect()
}
