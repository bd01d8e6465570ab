use jslint_lint::constants::{constant_number, constant_regex, literal_text, member_name};
use jslint_lint::kinds::{is_all, is_array};
use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;
use jslint_lint::syntax::operands;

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
    const META: Meta =
        Meta::typed("prefer-includes", DOCS).fix(Safety::Unsafe).counterparts(&["@typescript-eslint/prefer-includes"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is(Tag::Binary) {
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
    if !ty.every(|member| has_matching_includes(member, cx)) {
        return None;
    }
    cx.report(node, "`includes` says this more plainly than `indexOf`.").fix("Use `includes`", || {
        // On an array, `includes` also finds `NaN` and holes. On a string, it throws for a regular expression.
        let unequal = TypeFlags::NUMBER | TypeFlags::VOID_LIKE | TypeFlags::OPAQUE;
        let sought = args.get(0).map(|sought| cx.type_of(sought).constrained());
        let is_plain = sought.is_some_and(|sought| match is_all(ty, TypeFlags::STRING_LIKE) {
            true => is_all(sought, TypeFlags::STRING_LIKE),
            false => is_array(ty) && !sought.may_be(unequal),
        });

        let holes: Vec<_> = (1..=args.len()).map(|position| format!("${position}")).collect();
        let template = format!("{}$0.includes({})", if is_present { "" } else { "!" }, holes.join(", "));
        let parts: Vec<_> = std::iter::once(object).chain(args.iter()).map(Code::of).collect();
        let code = Code::expression(&template, &parts).filter(|_| !call.has(Flags::IN_CHAIN));
        (Safety::Unsafe.only_if(is_plain), code.and_then(|code| Rewrite::replace(node, code)))
    });
    Some(())
}

/// Whether a type has an `includes` that takes what its `indexOf` takes.
fn has_matching_includes<'p>(owner: Type<'p>, cx: &Context<'p>) -> bool {
    if owner.is(TypeFlags::STRING_LIKE) {
        return owner.property(Name::new("includes")).is_some();
    }
    let method = |name| owner.property(Name::new(name))?.declaration().filter(|method| method.form().is_some());
    let Some((index_of, includes)) = method("indexOf").zip(method("includes")) else { return false };
    let is_built_in = matches!(index_of.source().origin(), Origin::Lib | Origin::Embedded);
    let params = |method: Node<'p>| -> Vec<_> {
        method
            .params()
            .iter()
            .map(|param| (param.name(), param.has(Flags::OPTIONAL), cx.declared_type(param)))
            .collect()
    };
    is_built_in || params(index_of) == params(includes)
}

fn check_test<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<()> {
    let (callee, args) = call.invocation().filter(|(callee, _)| member_name(*callee) == Some("test"))?;
    let (source, _) = constant_regex(callee.object()?).filter(|(_, flags)| !flags.contains(['i', 'g', 'y']))?;
    let (text, subject) = (literal_text(source)?, only(args.iter())?);
    let ty = cx.type_of(subject).constrained();
    ty.property(Name::new("includes"))?;
    cx.report(call, "This regular expression only looks for a fixed text.").fix("Use `includes`", || {
        // `test` takes a missing value for the word, where `includes` would throw.
        let is_sure = is_all(ty, TypeFlags::STRING_LIKE) && is_surely_there(subject, cx);
        let code = Code::expression(&format!("$0.includes({})", call.source().quoted(&text)), &[Code::of(subject)]);
        (Safety::Unsafe.only_if(is_sure), code.and_then(|code| Rewrite::replace(call, code)))
    });
    Some(())
}
