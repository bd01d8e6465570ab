//! What the engine and the docs know about a rule.

use crate::Safety;
use jslint_summary::Needs;

/// Which other linters have a rule that needs no types under the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    None,
    Eslint,
    TypeScript,
    /// The plugin that its name starts with, such as `jsdoc/`.
    Plugin,
    /// It stands for two rules: typescript-eslint's under the bare name, and `eslint/NAME`.
    Both,
}

/// Of the variables that a rule in ESLint marks as used, those that a rule then leaves alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    None,
    Global,
    All,
}

#[derive(Clone, Copy, Debug)]
pub struct Meta {
    pub name: &'static str,
    /// Markdown. The first paragraph says what the rule reports, and the examples run as tests.
    pub docs: &'static str,
    pub needs: Needs,
    pub peer: Peer,
    pub heeds_marks: Marks,
    /// Whether it asks for types under `useTypes`, and does without them otherwise.
    pub may_use_types: bool,
    /// The rule under whose name typescript-eslint reports the same, so that comments for that one disable this too.
    pub part_of: Option<&'static str>,
    /// The most trustworthy grade of its fixes.
    pub fix: Option<Safety>,
    /// Whether the compiler reports the same, so that `@ts-ignore` and its kin silence the rule too.
    pub overlaps_compiler: bool,
    /// Whether it takes JSDoc at its word. Where that is mere documentation, `recommended` only warns.
    pub trusts_comments: bool,
    /// Whether it calls `Report::blames`, and so may take the place of another rule's finding.
    pub shares_faults: bool,
    /// The rules of ESLint's plugins that do the same job, beside those that `peer` names.
    pub counterparts: &'static [&'static str],
}

/// What starts the name of ESLint's own rule where typescript-eslint has a twin of it.
pub const ESLINT_PREFIX: &str = "eslint/";

impl Meta {
    /// A rule that asks for types.
    pub const fn typed(name: &'static str, docs: &'static str) -> Meta {
        Meta::untyped(name, Peer::None, docs).needs(Needs::TYPES)
    }

    /// A rule that goes by syntax.
    pub const fn untyped(name: &'static str, peer: Peer, docs: &'static str) -> Meta {
        Meta {
            name,
            docs,
            needs: Needs::empty(),
            peer,
            part_of: None,
            heeds_marks: Marks::None,
            may_use_types: false,
            fix: None,
            overlaps_compiler: false,
            trusts_comments: false,
            shares_faults: false,
            counterparts: &[],
        }
    }

    pub const fn needs(self, more: Needs) -> Meta {
        Meta { needs: self.needs.union(more), ..self }
    }

    pub const fn fix(self, safety: Safety) -> Meta {
        Meta { fix: Some(safety), ..self }
    }

    pub const fn heeds_marks(self, heeds_marks: Marks) -> Meta {
        Meta { heeds_marks, ..self }
    }

    pub const fn may_use_types(self) -> Meta {
        Meta { may_use_types: true, ..self }
    }

    pub const fn overlaps_compiler(self) -> Meta {
        Meta { overlaps_compiler: true, ..self }
    }

    pub const fn trusts_comments(self) -> Meta {
        Meta { trusts_comments: true, ..self }
    }

    pub const fn shares_faults(self) -> Meta {
        Meta { shares_faults: true, ..self }
    }

    pub const fn counterparts(self, counterparts: &'static [&'static str]) -> Meta {
        Meta { counterparts, ..self }
    }

    pub const fn part_of(self, rule: &'static str) -> Meta {
        Meta { part_of: Some(rule), ..self }
    }

    /// The name that twins share, which is also that of their page.
    pub fn bare_name(&self) -> &'static str {
        self.name.strip_prefix(ESLINT_PREFIX).unwrap_or(self.name)
    }

    /// The names that it has in an ESLint config.
    pub fn eslint_names(&self) -> Vec<String> {
        let own = match self.peer {
            Peer::Eslint | Peer::Plugin => Some(self.bare_name().to_owned()),
            Peer::TypeScript | Peer::Both if self.counterparts.is_empty() => {
                Some(format!("@typescript-eslint/{}", self.name))
            }
            _ => None,
        };
        own.into_iter().chain(self.counterparts.iter().map(|&name| name.to_owned())).collect()
    }

    /// The first paragraph of the docs, on one line.
    pub fn summary(&self) -> String {
        self.docs.trim().split("\n\n").next().unwrap_or_default().replace('\n', " ")
    }
}
