//! A type reduced to the kinds of value that it holds, as `jslint types --json` prints it.

use crate::checker::Checker;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty};

impl<'p> Checker<'p> {
    /// Sorted, each once. `None` for `any`, `unknown` and what is not known.
    pub(crate) fn value_kinds(&self, ty: Ty<'p>) -> Option<Vec<String>> {
        let mut kinds = Vec::new();
        self.add_value_kinds(ty, &mut kinds)?;
        kinds.sort();
        kinds.dedup();
        Some(kinds)
    }

    fn add_value_kinds(&self, ty: Ty<'p>, kinds: &mut Vec<String>) -> Option<()> {
        let names = [
            (TypeFlags::STRING_LIKE, "string"),
            (TypeFlags::NUMBER_LIKE, "number"),
            (TypeFlags::BIGINT_LIKE, "bigint"),
            (TypeFlags::SYMBOL_LIKE, "symbol"),
            (TypeFlags::NULL, "null"),
            (TypeFlags::VOID_LIKE, "undefined"),
        ];
        for &member in ty.members() {
            let bound = if member.is(TypeFlags::STRING_LIKE) { member } else { self.base_constraint(member)? };
            let primitive = member
                .parts()
                .into_iter()
                .find(|part| member.is(TypeFlags::INTERSECTION) && part.is(TypeFlags::PRIMITIVE));
            match member.value() {
                _ if member.is(TypeFlags::OPAQUE) => return None,
                _ if bound != member => self.add_value_kinds(bound, kinds)?,
                _ if primitive.is_some() => self.add_value_kinds(primitive?, kinds)?,
                Data::String(text) => kinds.push(serde_json::Value::from(text.as_str()).to_string()),
                Data::Number(_) | Data::Bool(_) => kinds.extend(self.literal_text(member)),
                _ => {
                    let object = || if self.is_callable(member) { "function" } else { "object" };
                    kinds.push(
                        names.iter().find(|&&(flags, _)| member.is(flags)).map_or_else(object, |it| it.1).to_owned(),
                    );
                }
            }
        }
        Some(())
    }
}
