use jslint_lint::constants::{constant_number, constant_regex, constant_string, literal_text, member_name};
use jslint_lint::kinds::is_all;
use jslint_lint::overpromise::is_surely_there;
use jslint_lint::prelude::*;
use jslint_lint::syntax::operands;

const DOCS: &str = r#"
A roundabout test of how a string starts or ends.

It covers an index, `charAt`, `indexOf`, `lastIndexOf`, `slice`, `substring` and anchored regular expressions. The two
spellings can differ for an empty or a short string, so the fix is a suggestion.

## Example

Reported:

```ts
export const isHidden = (name: string) => name.indexOf('.') === 0;
```

Accepted:

```ts
export const isHidden = (name: string) => name.startsWith('.');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferStringStartsEndsWith {
    /// With `always`, accept a test of one character, as in `text[0] === 'a'`.
    allow_single_element_equality: When,
}

impl Default for PreferStringStartsEndsWith {
    fn default() -> Self {
        Self { allow_single_element_equality: When::Never }
    }
}

impl Rule for PreferStringStartsEndsWith {
    const META: Meta = Meta::typed("prefer-string-starts-ends-with", DOCS)
        .fix(Safety::Unsafe)
        .counterparts(&["@typescript-eslint/prefer-string-starts-ends-with"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (test, is_negated) = match operands(node) {
            Some((op, left, right)) if op.is_equality() => {
                let test = self.compared(left, right);
                let is_null = right.is(Tag::Null);
                (test, op.tests_equal() == is_null)
            }
            Some(_) => return,
            None => (
                node.invocation()
                    .filter(|(callee, _)| member_name(*callee) == Some("test"))
                    .and_then(|(callee, args)| anchored(only(args.iter())?, callee.object()?)),
                false,
            ),
        };
        let Some(test) = test
            .filter(|test| node.is(Tag::Call) || is_all(cx.type_of(test.text).constrained(), TypeFlags::STRING_LIKE))
        else {
            return;
        };
        cx.report(node, format!("`{}` says this more plainly.", test.method)).fix(
            format!("Use `{}`", test.method),
            || {
                let ty = cx.type_of(test.text);
                let is_same = test.is_exact
                    && is_all(ty.constrained(), TypeFlags::STRING_LIKE)
                    && ty.property(Name::new(test.method)).is_some()
                    && !test.text.parent().has(Flags::IN_CHAIN)
                    && is_surely_there(test.text, cx);
                let template = format!("{}$0.{}($1)", if is_negated { "!" } else { "" }, test.method);
                let code = test.affix.and_then(|affix| Code::expression(&template, &[Code::of(test.text), affix]));
                (Safety::Unsafe.only_if(is_same), code.and_then(|code| Rewrite::replace(node, code)))
            },
        );
    }
}

impl PreferStringStartsEndsWith {
    /// What `left === right` tests.
    fn compared<'p>(&self, left: Node<'p>, right: Node<'p>) -> Option<Test<'p>> {
        // An affix that is not a constant may be empty or longer than the place that it is compared with.
        let length = |affix| constant_string(affix).map(|text| text.encode_utf16().count());
        let found = |text, method, affix| {
            let is_exact = length(affix).is_some_and(|length| length > 0)
                && member_name(left.callee().unwrap_or(left)) != Some("lastIndexOf");
            Some(Test { text, method, affix: Some(Code::of(affix)), is_exact })
        };
        let character = |text, position| {
            if is_from_end(position, text, |count| constant_number(count) == Some(1.0)) {
                Some(ENDS)
            } else {
                (constant_number(position) == Some(0.0)).then_some(STARTS)
            }
            .filter(|_| self.allow_single_element_equality == When::Never)
            .and_then(|method| Some(Test { is_exact: length(right) == Some(1), ..found(text, method, right)? }))
        };
        if let View::Index { object, index, .. } = left.view() {
            return character(object, index);
        }
        let (callee, args) = left.invocation()?;
        let (text, args): (_, Vec<_>) = (callee.object()?, args.iter().map(Node::skip_parens).collect());
        let is_affix_length = |count| is_length_of(count, right);
        let is_negated_length = |count: Node<'p>| match count.view() {
            View::Unary { op: UnaryOp::Minus, operand } => is_affix_length(operand),
            _ => false,
        };
        match (member_name(callee)?, &args[..]) {
            ("charAt", &[position]) => character(text, position),
            ("indexOf", &[affix]) if constant_number(right) == Some(0.0) => found(text, STARTS, affix),
            ("lastIndexOf", &[affix]) if is_from_end(right, text, |count| is_length_of(count, affix)) => {
                found(text, ENDS, affix)
            }
            ("match", &[pattern]) if right.is(Tag::Null) => anchored(text, pattern),
            ("slice" | "substring", &[start, end]) if constant_number(start) == Some(0.0) && is_affix_length(end) => {
                found(text, STARTS, right)
            }
            // `substring` takes a negative start for zero.
            ("substring", &[start]) if is_negated_length(start) => {
                Some(Test { is_exact: false, ..found(text, ENDS, right)? })
            }
            ("slice", &[start]) if is_negated_length(start) => found(text, ENDS, right),
            ("slice" | "substring", &[start, ref end @ ..])
                if end.iter().all(|&end| is_length_of(end, text))
                    && (is_from_end(start, text, is_affix_length) || (!end.is_empty() && is_negated_length(start))) =>
            {
                Some(Test { is_exact: false, ..found(text, ENDS, right)? })
            }
            _ => None,
        }
    }
}

const STARTS: &str = "startsWith";

const ENDS: &str = "endsWith";

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum When {
    Always,
    Never,
}

/// A test that `text.method(affix)` could make.
struct Test<'p> {
    text: Node<'p>,
    method: &'static str,
    affix: Option<Code>,
    /// Whether the method gives the same answer for every string.
    is_exact: bool,
}

fn anchored<'p>(text: Node<'p>, pattern: Node<'p>) -> Option<Test<'p>> {
    let (source, flags) = constant_regex(pattern).filter(|(_, flags)| !flags.contains(['i', 'm']))?;
    let (method, rest) =
        source.strip_prefix('^').map(|rest| (STARTS, rest)).or(source.strip_suffix('$').map(|rest| (ENDS, rest)))?;
    Some(Test {
        text,
        method,
        affix: Code::expression(&text.source().quoted(&literal_text(rest)?), &[]),
        is_exact: !flags.contains(['g', 'y']),
    })
}

fn is_length_of<'p>(count: Node<'p>, text: Node<'p>) -> bool {
    let count = count.skip_parens();
    let length = constant_string(text).map(|text| text.encode_utf16().count() as f64);
    (member_name(count) == Some("length") && count.object().is_some_and(|owner| owner.is_same_expression(text)))
        || (length.is_some() && constant_number(count) == length)
}

/// Whether a position is `text.length - count`.
fn is_from_end<'p>(position: Node<'p>, text: Node<'p>, is_count: impl Fn(Node<'p>) -> bool) -> bool {
    matches!(operands(position.skip_parens()), Some((BinaryOp::Subtract, length, count)) if is_length_of(length, text) && is_count(count))
}
