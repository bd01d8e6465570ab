//! An option that is either on or off as a whole, or set part by part.

use std::fmt;
use std::marker::PhantomData;

use schemars::JsonSchema;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Switch<Parts> {
    Whole(bool),
    Detailed(Parts),
}

// A derived untagged enum would hide which of the parts' keys was misspelt.
impl<'de, Parts: Deserialize<'de>> Deserialize<'de> for Switch<Parts> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(SwitchVisitor(PhantomData))
    }
}

struct SwitchVisitor<Parts>(PhantomData<Parts>);

impl<'de, Parts: Deserialize<'de>> Visitor<'de> for SwitchVisitor<Parts> {
    type Value = Switch<Parts>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a boolean or the option's own keys")
    }

    fn visit_bool<E>(self, is_on: bool) -> Result<Self::Value, E> {
        Ok(Switch::Whole(is_on))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        Parts::deserialize(MapAccessDeserializer::new(map)).map(Switch::Detailed)
    }
}
