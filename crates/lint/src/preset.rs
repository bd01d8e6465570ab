//! The named sets of rules.

use crate::Meta;
use serde_json::Value;

/// The first three are our own, each larger than the last. The others are typescript-eslint's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Preset {
    Recommended,
    Strict,
    All,
    RecommendedTypeChecked,
    StrictTypeChecked,
    StylisticTypeChecked,
}

impl Preset {
    pub const EVERY: [Preset; 6] = [
        Preset::Recommended,
        Preset::Strict,
        Preset::All,
        Preset::RecommendedTypeChecked,
        Preset::StrictTypeChecked,
        Preset::StylisticTypeChecked,
    ];

    pub fn is_type_checked(self) -> bool {
        self > Preset::All
    }

    pub fn named(name: &str) -> Option<Preset> {
        Preset::EVERY.into_iter().find(|preset| preset.name() == name)
    }

    pub fn has(self, rule: &Meta) -> bool {
        match self {
            Preset::StrictTypeChecked => {
                matches!(rule.type_checked, Some(Preset::RecommendedTypeChecked | Preset::StrictTypeChecked))
            }
            _ if self.is_type_checked() => rule.type_checked == Some(self),
            _ => rule.preset <= self,
        }
    }

    /// The options that it gives a rule, where they are not the defaults.
    pub fn options_for(self, rule: &Meta) -> Option<Value> {
        let json = match self {
            Preset::StrictTypeChecked => rule.strict_options,
            _ if self.is_type_checked() => None,
            _ => rule.preset_options,
        };
        serde_json::from_str(json?).ok()
    }

    pub fn name(self) -> &'static str {
        ["recommended", "strict", "all", "recommended-type-checked", "strict-type-checked", "stylistic-type-checked"]
            [self as usize]
    }
}
