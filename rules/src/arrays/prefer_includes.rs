use jslint_lint::constants::{constant_number, constant_regex, literal_text, member_name};
use jslint_lint::kinds::{is_all, is_array};
use jslint_lint::source::quoted;
use jslint_lint::syntax::operands;
use jslint_lint::{Code, Context, Meta, Preset, Rewrite, Rule, Safety, only};
use jslint_model::{Node, Type, TypeFlags};
use jslint_tree::{BinaryOp, Flags, Kind, Name, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
`indexOf` or a plain regular expression that only asks whether something is there.

Only `includes` finds `NaN` and holes, so the fix is a suggestion unless the elements are strings.

## Example

Reported:

```ts
export const hasEnd = (rows: string[]) => rows.indexOf('end') !== -1;
```

Accepted:

```ts
export const hasEnd = (rows: string[]) => rows.includes('end');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferIncludes {}

impl Rule for PreferIncludes {
    const META: Meta = Meta::new("prefer-includes", Preset::All, DOCS)
        .type_checked(Preset::StylisticTypeChecked)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/prefer-includes"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if matches!(node.kind(), Kind::Binary { .. }) {
            check_index_of(node, cx)
        } else {
            check_test(node, cx)
        };
    }
}

fn check_index_of<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<()> {
    let (op, call, bound) = operands(node)?;
    let (callee, args) = call.invocation().filter(|(callee, _)| member_name(*callee) == Some("indexOf"))?;
    let is_present = match (op, constant_number(bound)?) {
        (BinaryOp::StrictNe | BinaryOp::LooseNe | BinaryOp::Greater, -1.0) | (BinaryOp::GreaterEq, 0.0) => true,
        (BinaryOp::StrictEq | BinaryOp::LooseEq | BinaryOp::LessEq, -1.0) | (BinaryOp::Less, 0.0) => false,
        _ => return None,
    };
    let object = callee.object()?;
    let ty = cx.type_of(object).constrained().non_nullish();
    let params = |owner: Type<'p>, name| {
        Some(
            owner
                .property(Name::new(name))?
                .declaration()
                .filter(|method| method.form().is_some())?
                .params()
                .iter()
                .map(Node::text)
                .collect::<Vec<_>>(),
        )
    };
    if !ty.every(|member| params(member, "indexOf").is_some_and(|own| params(member, "includes") == Some(own))) {
        return None;
    }
    let is_plain = is_all(ty, TypeFlags::STRING_LIKE)
        || (is_array(ty) && args.iter().all(|argument| is_all(cx.type_of(argument), TypeFlags::STRING_LIKE)));
    let code = only(args.iter()).filter(|_| !call.has(Flags::IN_CHAIN)).and_then(|sought| {
        Code::expression(
            if is_present { "$0.includes($1)" } else { "!$0.includes($1)" },
            &[Code::of(object), Code::of(sought)],
        )
    });
    cx.report(node.span(), "`includes` says this more plainly than `indexOf`.").fix(
        if is_plain { Safety::Unsafe } else { Safety::Suggestion },
        "Use `includes`",
        code.and_then(|code| Rewrite::replace(node, code)),
    );
    Some(())
}

fn check_test<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<()> {
    let (callee, args) = call.invocation().filter(|(callee, _)| member_name(*callee) == Some("test"))?;
    let (source, _) = constant_regex(callee.object()?).filter(|(_, flags)| !flags.contains(['i', 'g', 'y']))?;
    let (text, subject) = (literal_text(source)?, only(args.iter())?);
    let ty = cx.type_of(subject).constrained();
    ty.property(Name::new("includes"))?;
    let code = Code::expression(&format!("$0.includes({})", quoted(call.file, &text)), &[Code::of(subject)]);
    cx.report(call.span(), "This regular expression only looks for a fixed text.").fix(
        if is_all(ty, TypeFlags::STRING_LIKE) { Safety::Unsafe } else { Safety::Suggestion },
        "Use `includes`",
        code.and_then(|code| Rewrite::replace(call, code)),
    );
    Some(())
}
