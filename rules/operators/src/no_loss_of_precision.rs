use jslint_lint::prelude::*;

const DOCS: &str = r#"
A number with more digits than a number can hold.

## Example

Reported:

```js
export const big = 9007199254740993;
```

Accepted:

```js
export const big = 9007199254740993n;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLossOfPrecision {}

impl Rule for NoLossOfPrecision {
    const META: Meta = Meta::untyped("no-loss-of-precision", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Number, Tag::Key];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let text = node.text();
        // No shorter number loses anything, unless it has an exponent.
        let is_short = text.len() < 15 && !text.contains(['e', 'E']);
        if is_short || !text.starts_with(|it: char| it.is_ascii_digit() || it == '.') || text.ends_with('n') {
            return;
        }
        if !is_exact(&text.replace('_', "").to_lowercase()) {
            cx.report(node, "At run time, this number is not the one that is written.");
        }
    }
}

fn is_exact(text: &str) -> bool {
    let is_old_octal = text.starts_with('0') && text.bytes().all(|it| (b'0'..=b'7').contains(&it));
    let (bits, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (4, digits),
        Some(("0o", digits)) => (3, digits),
        Some(("0b", digits)) => (1, digits),
        _ if is_old_octal => (3, text),
        _ => return is_exact_decimal(text),
    };
    let binary: String = digits.chars().map(|digit| format!("{:0bits$b}", digit.to_digit(16).unwrap_or(0))).collect();
    binary.trim_matches('0').len() <= f64::MANTISSA_DIGITS as usize
}

fn is_exact_decimal(text: &str) -> bool {
    let mantissa = text.split('e').next().unwrap_or(text);
    let significant =
        if mantissa.contains('.') { mantissa.replace('.', "") } else { mantissa.trim_end_matches('0').to_owned() };
    let written = significant.trim_start_matches('0');
    let (Ok(value), Some(places)) = (text.parse::<f64>(), written.len().checked_sub(1)) else { return true };
    places < 100 && format!("{value:.places$e}").replace('.', "").split('e').next() == Some(written)
}
