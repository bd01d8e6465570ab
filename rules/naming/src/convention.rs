//! One entry of `naming-convention`: which names it is for, and how they must look.

use crate::formats::{Format, Underscores};
use crate::subject::{Modifier, Selector, Subject};
use jslint_lint::prelude::*;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Convention {
    selector: Selectors,
    #[serde(default)]
    modifiers: Vec<Modifier>,
    #[serde(default)]
    types: Vec<Family>,
    filter: Option<Match>,
    format: Option<Vec<Format>>,
    custom: Option<Match>,
    leading_underscore: Option<Underscores>,
    trailing_underscore: Option<Underscores>,
    #[serde(default)]
    prefix: Vec<String>,
    #[serde(default)]
    suffix: Vec<String>,
    /// Accepted for the sake of existing configs, and not shown.
    failure_message: Option<String>,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged, expecting = "expected a selector or a list of them")]
enum Selectors {
    One(Selector),
    Many(Vec<Selector>),
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged, expecting = "expected a regular expression that jslint can read, or { regex, match }")]
enum Match {
    Plain(Pattern),
    Full { regex: Pattern, r#match: bool },
}

impl Match {
    fn holds(&self, name: &str) -> bool {
        match self {
            Match::Plain(regex) => regex.is_match(name),
            Match::Full { regex, r#match } => regex.is_match(name) == *r#match,
        }
    }
}

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Family {
    Boolean,
    String,
    Number,
    Function,
    Array,
}

impl Family {
    fn holds(self, ty: Type) -> bool {
        ty.non_nullish().every(|member| match self {
            Family::Boolean => member.is(TypeFlags::BOOLEAN_LITERAL),
            Family::String => member.is(TypeFlags::STRING_LIKE) && !member.is(TypeFlags::ENUM),
            Family::Number => member.is(TypeFlags::NUMBER_LIKE) && !member.is(TypeFlags::ENUM),
            Family::Function => member.call_signatures().len() > 0,
            Family::Array => member.is_array_or_tuple(),
        })
    }
}

impl Convention {
    /// If it is for the name: how closely it describes it. The greatest wins.
    pub fn closeness<'p>(&self, subject: &Subject<'p>, cx: &Context<'p>) -> Option<(u8, bool, u32, u32)> {
        let selectors = match &self.selector {
            Selectors::One(only) => std::slice::from_ref(only),
            Selectors::Many(all) => all,
        };
        let rank = selectors.iter().filter_map(|selector| selector.rank_for(subject.selector)).max()?;
        let has_type = || subject.ty(cx).is_none_or(|ty| self.types.iter().any(|kind| kind.holds(ty)));
        let applies = self.filter.as_ref().is_none_or(|filter| filter.holds(subject.name))
            && self.modifiers.iter().all(|&modifier| subject.has(modifier))
            && (self.types.is_empty() || has_type());
        applies.then(|| {
            (
                rank,
                self.filter.is_some(),
                self.types.iter().fold(0, |all, &kind| all | 1 << kind as u32),
                self.modifiers.iter().fold(0, |all, &modifier| all | 1 << modifier as u32),
            )
        })
    }

    /// What the name should be like, if it is not.
    pub fn fault(&self, subject: &Subject) -> Result<(), String> {
        let mut name = subject.name;
        if let Some(rule) = self.leading_underscore {
            name = rule
                .trim(name, |name, marks| name.strip_prefix(marks))
                .map_err(|wanted| format!("start with {wanted}"))?;
        }
        if let Some(rule) = self.trailing_underscore {
            name = rule
                .trim(name, |name, marks| name.strip_suffix(marks))
                .map_err(|wanted| format!("end with {wanted}"))?;
        }
        if !self.prefix.is_empty() {
            name = self
                .prefix
                .iter()
                .find_map(|prefix| name.strip_prefix(prefix))
                .ok_or_else(|| format!("start with {}", self.prefix.join(" or ")))?;
        }
        if !self.suffix.is_empty() {
            name = self
                .suffix
                .iter()
                .find_map(|suffix| name.strip_suffix(suffix))
                .ok_or_else(|| format!("end with {}", self.suffix.join(" or ")))?;
        }
        if self.custom.as_ref().is_some_and(|custom| !custom.holds(name)) {
            return Err("fit the `custom` pattern".to_owned());
        }
        let formats = self.format.as_deref().unwrap_or_default();
        if formats.is_empty()
            || (!subject.has(Modifier::RequiresQuotes) && formats.iter().any(|format| format.holds(name)))
        {
            return Ok(());
        }
        Err(format!("be in {}", formats.iter().map(|format| format.name()).collect::<Vec<_>>().join(" or ")))
    }
}
