//! Getters and setters, by their keys.

use jslint_lint::prelude::*;
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Accessors<'p> {
    pub getters: Vec<Node<'p>>,
    pub setters: Vec<Node<'p>>,
}

pub fn accessors_of(owner: Node<'_>) -> impl Iterator<Item = Accessors<'_>> {
    let mut by_key = BTreeMap::<_, Accessors>::new();
    for member in owner.members().filter(|it| matches!(it.form(), Some(Form::Getter | Form::Setter))) {
        let key = member.static_name().ok_or_else(|| member.name_node().map(jslint_lint::label::fingerprint));
        let Accessors { getters, setters } = by_key.entry((key, member.has(Flags::STATIC))).or_default();
        if member.form() == Some(Form::Getter) { getters } else { setters }.push(member);
    }
    by_key.into_values()
}
