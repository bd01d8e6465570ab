//! `settings.jsdoc.preferredTypes`.

use jslint_blocks::prelude::*;
use jslint_blocks::settings::Preference;
use jslint_lint::prelude::*;

/// A type that has a name, as it is written.
struct Named<'t> {
    whole: Part<'t>,
    name: &'t str,
    /// `[]`, `<>`, `.<>`, or nothing.
    form: &'static str,
    args: Vec<Part<'t>>,
}

impl<'t> Named<'t> {
    fn of(whole: Part<'t>) -> Option<Named<'t>> {
        let (name, form, args) = match whole.reference() {
            Some((name, args)) if args.is_empty() => (name.text(), "", args),
            Some((name, args)) if whole.text()[name.text().len()..].starts_with('.') => (name.text(), ".<>", args),
            Some((name, args)) => (name.text(), "<>", args),
            None if whole.is(Tag::ArrayType) => ("Array", "[]", whole.children()),
            None if whole.is(Tag::Keyword) => (whole.text(), "", Vec::new()),
            None => return None,
        };
        Some(Named { whole, name, form, args })
    }

    /// The keys that speak of it, from the most exact.
    fn keys(&self) -> Vec<String> {
        let with_name = |form: &str| format!("{}{form}", self.name);
        match self.form {
            "" => vec![with_name("")],
            "[]" => vec!["[]".to_owned(), with_name("[]")],
            "<>" => vec![with_name("<>"), "<>".to_owned()],
            _ => vec![with_name(".<>"), with_name("."), ".<>".to_owned(), ".".to_owned()],
        }
    }

    fn spelt_as(&self, replacement: &str) -> String {
        let split = |form: &'static str| Some((replacement.strip_suffix(form)?, form));
        let (name, form) = ["[]", ".<>", "<>", "."].into_iter().find_map(split).unwrap_or((replacement, self.form));
        let name = if name.is_empty() { self.name } else { name };
        let args = self.args.iter().map(|arg| arg.text()).collect::<Vec<_>>().join(", ");
        match (form, &self.args[..]) {
            (_, []) => replacement.to_owned(),
            ("[]", [only]) if name == "Array" && (only.is(Tag::TypeRef) || only.is(Tag::Keyword)) => {
                format!("{args}[]")
            }
            ("[]", [_]) if name == "Array" => format!("({args})[]"),
            (".<>" | ".", _) => format!("{name}.<{args}>"),
            _ => format!("{name}<{args}>"),
        }
    }
}

pub fn check(block: &Block, tag: &BlockTag, ty: &DocType, unifies: bool, cx: &Context) {
    let preferred = &block.settings.preferred_types;
    for named in ty.parts().into_iter().filter_map(Named::of) {
        let of_name = preferred.get(named.name).filter(|preference| unifies || preference.is_for_generics_too);
        let Some(preference) = named.keys().iter().find_map(|key| preferred.get(key)).or(of_name) else { continue };
        // Two names that are each other's replacement are both fine.
        let is_mutual = |other: &Preference| other.replacement.as_deref() == Some(named.name);
        let is_accepted =
            preference.replacement.as_ref().and_then(|wanted| preferred.get(wanted)).is_some_and(is_mutual);
        if is_accepted || (preference.skips_root && named.whole.span() == ty.root().span()) {
            continue;
        }
        let (written, wanted) =
            (excerpt(named.whole.text()), preference.replacement.as_deref().map(|it| named.spelt_as(it)));
        let advice = preference
            .message
            .as_ref()
            .map(|text| text.replace("{{tagName}}", &tag.word).replace("{{tagValue}}", &tag.name));
        let message = match &wanted {
            Some(wanted) => advice.unwrap_or_else(|| format!("Write `{}`, not `{written}`.", excerpt(wanted))),
            None => jslint_lint::forbidden(&format!("the type `{written}`"), advice.as_deref()),
        };
        let report = cx.report(block.place_of(tag, named.whole), message);
        if let Some(wanted) = wanted {
            report.fix(format!("Use `{}`", excerpt(&wanted)), || {
                block.cut(Edit::replace(named.whole.span(), wanted), cx)
            });
        }
    }
}
