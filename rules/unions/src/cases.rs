//! Names and writes the cases that a `switch` lacks.

use jslint_lint::prelude::*;

pub(super) fn default_case(switch: Node<'_>) -> Option<Node<'_>> {
    switch.items().iter().find(|case| case.test().is_none())
}

/// The values that a `switch` has no case for, as its file would write them.
pub(super) struct Missing {
    /// For a message.
    pub names: String,
    /// `case …:` for each. `None` if one cannot be written here.
    pub labels: Option<Vec<String>>,
}

impl Missing {
    pub fn new<'p>(switch: Node<'p>, values: &[Type<'p>], cx: &Context<'p>) -> Missing {
        let owners = case_owners(switch);
        let spelt: Vec<_> = values.iter().map(|&value| spelling(switch, &owners, value, cx)).collect();
        let name = |(value, spelt): (&Type, &Option<String>)| {
            format!("`{}`", spelt.clone().unwrap_or_else(|| value.to_string()))
        };
        Missing {
            names: listed(&values.iter().zip(&spelt).map(name).collect::<Vec<_>>()),
            labels: spelt.iter().map(|value| Some(format!("case {}:", value.as_ref()?))).collect(),
        }
    }
}

/// The `Gear` of each `case Gear.Low`, once.
fn case_owners(switch: Node<'_>) -> Vec<Node<'_>> {
    let tests = switch.items().iter().filter_map(Node::test);
    let mut owners: Vec<_> = tests.filter_map(Node::object).filter(|owner| owner.is_entity_name()).collect();
    owners.sort_by_key(|owner| owner.text());
    owners.dedup_by_key(|owner| owner.text());
    owners
}

fn is_public(property: Property) -> bool {
    !property.name().as_str().starts_with('#')
        && !property.declaration().is_some_and(|declaration| declaration.has(Flags::PRIVATE | Flags::PROTECTED))
}

/// How this file can write a value: as the other cases do, by a name in scope, or as a literal.
fn spelling<'p>(switch: Node<'p>, owners: &[Node<'p>], value: Type<'p>, cx: &Context<'p>) -> Option<String> {
    let access = |owner: &str, name: Name| match jslint_lint::syntax::is_identifier(name.as_str()) {
        true => format!("{owner}.{name}"),
        false => format!("{owner}[{}]", cx.source.quoted(name.as_str())),
    };
    let through_owner = owners.iter().find_map(|&owner| {
        let holder = cx
            .type_of(owner)
            .properties()
            .find(|&property| property.ty() == value && !property.name().is_symbol() && is_public(property))?;
        Some(access(owner.text(), holder.name()))
    });
    through_owner.or_else(|| match value.value() {
        Some(Value::String(text)) => Some(cx.source.quoted(text.as_str())),
        Some(Value::EnumMember(declaration)) => {
            let (owner, name) = (cx.symbol_of(declaration.parent()), declaration.name()?);
            Some(access(owner.name_at(switch)?.as_str(), name))
        }
        Some(Value::UniqueSymbol(declaration)) => Some(cx.symbol_of(declaration).name_at(switch)?.to_string()),
        _ => value.is(TypeFlags::UNIT).then(|| value.to_string()),
    })
}

/// Puts labels before the `default`, or else at the end with a `break`.
pub(super) fn add_labels(switch: Node, labels: &[String]) -> Edit {
    let (file, closing) = (switch.source(), switch.span().end - 1);
    let (newline, outer, unit) =
        (file.line_end(switch.span().start), file.indentation(switch.span().start), file.indent_unit());
    let starts_line = |offset| file.line_start(offset) + file.indentation(offset).len() as u32 == offset;
    let indent = switch
        .items()
        .last()
        .map_or_else(|| format!("{outer}{unit}"), |last| file.indentation(last.span().start).to_owned());
    if let Some(default) = default_case(switch).map(|node| node.span().start) {
        let gap = if starts_line(default) { format!("{newline}{indent}") } else { " ".to_owned() };
        return Edit::insert(default, labels.join(&gap) + &gap);
    }
    if starts_line(closing) {
        let lines = labels.iter().map(|label| format!("{indent}{label}{newline}")).collect::<String>();
        return Edit::insert(file.line_start(closing), format!("{lines}{indent}{unit}break;{newline}"));
    }
    let is_open = switch.items().last().is_some_and(|last| !last.text().ends_with([';', ':']));
    let space = if Span::new(closing - 1, closing).text(file.text()) == " " { "" } else { " " };
    Edit::insert(closing, format!("{}{space}{} break; ", if is_open { ";" } else { "" }, labels.join(" ")))
}
