use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::returned_value;

const DOCS: &str = r#"
A returned promise that is not awaited where that matters, or is where it does not.

Inside `try`, or after `using`, a promise that is returned unawaited rejects too late to be caught or cleaned up after.
The option may be written alone, as in `[error, always]`.

## Example

Reported:

```ts
export async function load(read: () => Promise<string>) {
  try { return read(); } catch { return ''; }
}
```

Accepted:

```ts
export async function load(read: () => Promise<string>) {
  try { return await read(); } catch { return ''; }
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ReturnAwait {
    /// `in-try-catch` wants `await` only where it matters, `error-handling-correctness-only` at least there, `always`
    /// everywhere and `never` nowhere.
    mode: Mode,
}

impl Default for ReturnAwait {
    fn default() -> Self {
        Self { mode: Mode::InTryCatch }
    }
}

impl Rule for ReturnAwait {
    const META: Meta =
        Meta::typed("return-await", DOCS).fix(Safety::Suggestion).counterparts(&["@typescript-eslint/return-await"]);
    const NODES: &[Tag] = &[Tag::Return, Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("mode").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some((value, _)) = returned_value(node).filter(|(_, function)| function.has(Flags::ASYNC)) {
            self.check_value(value, cx);
        }
    }
}

impl ReturnAwait {
    fn check_value<'p>(&self, value: Node<'p>, cx: &Context<'p>) {
        let value = value.skip_parens();
        let awaited = match value.view() {
            View::Conditional { then, otherwise, .. } => {
                return [then, otherwise].into_iter().for_each(|branch| self.check_value(branch, cx));
            }
            View::Await { argument } => Some(argument),
            _ => None,
        };
        let ty = cx.type_of(awaited.unwrap_or(value)).constrained();
        if ty.may_be(TypeFlags::OPAQUE) || ty.has_unknown_base() {
            return;
        }
        let wants_await = match self.mode {
            _ if !is_thenable(ty) => false,
            Mode::Always => true,
            Mode::Never => false,
            Mode::InTryCatch => timing_matters(value),
            Mode::ErrorHandlingCorrectnessOnly => timing_matters(value) || awaited.is_some(),
        };
        match awaited {
            Some(inner) if !wants_await => {
                // The result comes some ticks apart without the `await`, so a person or the config has to vouch for it.
                let report = cx.report(value, "This returned value needs no `await`.");
                match timing_matters(value) && is_thenable(ty) {
                    true => report.suggest("Remove `await`", || Rewrite::unwrap(value, inner)),
                    false => report.fix("Remove `await`", || (Safety::Suggestion, Rewrite::unwrap(value, inner))),
                };
            }
            None if wants_await => {
                let rewrite = || Rewrite::replace(value, Code::expression("await $0", &[Code::of(value)])?);
                let report =
                    cx.report(value, "This promise is returned without `await`, so this function cannot see it fail.");
                match timing_matters(value) {
                    true => report.suggest("Add `await`", rewrite),
                    false => report.fix("Add `await`", || (Safety::Suggestion, rewrite())),
                };
            }
            _ => {}
        }
    }
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Mode {
    Always,
    ErrorHandlingCorrectnessOnly,
    InTryCatch,
    Never,
}

/// Whether a `catch`, a `finally` or the end of a `using` runs after the value is returned.
fn timing_matters(value: Node) -> bool {
    let holds = |part: Node| part.span().contains(value.span());
    let is_earlier_using = |statement: Node| {
        statement.is(Tag::Variables)
            && statement.span().end <= value.span().start
            && (statement.has(Flags::USING) || statement.items().iter().any(|variable| variable.has(Flags::USING)))
    };
    value.ancestors().take_while(|outer| outer.form().is_none()).any(|outer| match outer.view() {
        View::Try { block, handler, finalizer } => holds(block) || (finalizer.is_some() && handler.is_some_and(holds)),
        View::For { init: Some(first), .. } | View::ForOf { left: first, .. } => is_earlier_using(first),
        _ => outer.items().iter().any(is_earlier_using),
    })
}
