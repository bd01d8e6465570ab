//! Holds the `@param` tags for the parts of a parameter against its pattern.

use jslint_blocks::params::{Member, VagueTypes, parameters, plain_path};
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

pub struct MemberChecks<'o> {
    pub reports_missing: bool,
    pub reports_extra: bool,
    pub includes_rest: bool,
    pub counts_defaults: bool,
    pub vague_types: &'o VagueTypes,
}

impl MemberChecks<'_> {
    pub fn check(&self, doc: &Documented, cx: &Context) {
        let (Some(function), tags) = (doc.function(), doc.tags_for("param", cx)) else { return };
        let roots = tags.iter().filter(|tag| !tag.name.contains('.') && tag.name != "this");
        for (param, root) in parameters(function, self.counts_defaults).iter().zip(roots) {
            if let Some(members) = param.members.as_ref().filter(|_| self.vague_types.includes(&root.ty)) {
                self.check_members(root, members, &tags, cx);
            }
        }
    }

    fn check_members(&self, root: &BlockTag, members: &[Member], tags: &[&BlockTag], cx: &Context) {
        let prefix = format!("{}.", root.name);
        let described: Vec<_> = tags
            .iter()
            .filter_map(|&tag| Some((tag, plain_path(&tag.name).strip_prefix(&prefix)?.to_owned())))
            .collect();
        let is_in_typed = |path: &str| {
            described
                .iter()
                .any(|(tag, outer)| !self.vague_types.includes(&tag.ty) && path.starts_with(&format!("{outer}.")))
        };
        let paths = || members.iter().map(|member| plain_path(&member.path));
        for (member, path) in members.iter().zip(paths()).filter(|_| self.reports_missing) {
            if (self.includes_rest || member.rest.is_none())
                && !is_in_typed(&path)
                && described.iter().all(|(_, own)| *own != path)
            {
                cx.report(root.word_span, format!("`{prefix}{path}` has no `@{}`.", root.word));
            }
        }
        if members.iter().any(|member| member.rest.is_some()) && !self.includes_rest {
            return;
        }
        for (tag, path) in described.iter().filter(|(_, path)| paths().all(|own| own != *path)) {
            // Beside the parts that a pattern takes, the function can reach no other.
            let is_unreachable =
                paths().any(|own| own.rsplit_once('.').map(|it| it.0) == path.rsplit_once('.').map(|it| it.0));
            if self.reports_extra || is_unreachable {
                cx.report(tag.name_span, format!("The pattern has no part `{path}`."));
            }
        }
    }
}
