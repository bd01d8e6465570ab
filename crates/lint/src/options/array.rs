//! The options after a rule's level, as ESLint spells them.

use serde_json::{Map, Value};

/// What a rule takes at one place of its array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The value of this option.
    Value(&'static str),
    /// All that is left, as the items of this option.
    List(&'static str),
    Object,
    /// Any number of objects.
    Objects,
}

impl Place {
    /// The option that it is for.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Place::Value(name) | Place::List(name) => Some(name),
            Place::Object | Place::Objects => None,
        }
    }
}

/// A rule reads its array from left to right into named options. One object with those names always works too.
pub struct OptionArray<'a> {
    rest: &'a [Value],
    named: Map<String, Value>,
    places: Vec<Place>,
}

impl<'a> OptionArray<'a> {
    pub fn new(written: &'a [Value]) -> Self {
        OptionArray { rest: written, named: Map::new(), places: Vec::new() }
    }

    fn take_if(&mut self, fits: impl Fn(&Value) -> bool) -> Option<&'a Value> {
        let next = self.rest.first().filter(|next| fits(next))?;
        self.rest = &self.rest[1..];
        Some(next)
    }

    /// A word, a number or a list, as in `[error, "always"]`.
    pub fn value(mut self, name: &'static str) -> Self {
        self.places.push(Place::Value(name));
        if let Some(value) = self.take_if(|next| !next.is_object()) {
            self.named.insert(name.to_owned(), value.clone());
        }
        self
    }

    /// All that is left, as in `[error, "with", { selector: "…" }]`.
    pub fn list(self, name: &'static str) -> Self {
        self.list_or_object(name, &[])
    }

    /// Like `list`. An object with one of the other keys is that of all options, and no item.
    pub fn list_or_object(mut self, name: &'static str, others: &[&str]) -> Self {
        self.places.push(Place::List(name));
        let is_option = |key: &String| key == name || others.contains(&key.as_str());
        let is_named = |first: &Value| first.as_object().is_some_and(|it| it.keys().any(is_option) || it.is_empty());
        if self.rest.first().is_some_and(|first| !is_named(first)) {
            self.named.insert(name.to_owned(), std::mem::take(&mut self.rest).into());
        }
        self.take_object();
        self
    }

    pub fn object(mut self) -> Self {
        self.places.push(Place::Object);
        self.take_object();
        self
    }

    pub fn objects(mut self) -> Self {
        self.places.push(Place::Objects);
        while self.take_object() {}
        self
    }

    fn take_object(&mut self) -> bool {
        let object = self.take_if(Value::is_object).and_then(Value::as_object);
        object.inspect(|object| self.named.extend((*object).clone())).is_some()
    }

    pub(crate) fn places(self) -> Vec<Place> {
        self.places
    }

    /// `None` if something is left that the rule has no place for.
    pub(crate) fn finish(mut self) -> Option<Value> {
        if self.named.is_empty() {
            self.take_object();
        }
        self.rest.is_empty().then_some(Value::Object(self.named))
    }
}
