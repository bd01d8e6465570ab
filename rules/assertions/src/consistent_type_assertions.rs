use jslint_lint::prelude::*;

const DOCS: &str = r#"
A type assertion that is not written as the config asks, or that it forbids.

## Example

Reported:

```ts
export const depth = <number>JSON.parse("4");
```

Accepted:

```ts
export const depth = JSON.parse("4") as number;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentTypeAssertions {
    /// `as`, `angle-bracket` or `never`.
    assertion_style: Style,
    /// Whether an object literal may be asserted: `allow`, `allow-as-parameter` or `never`.
    object_literal_type_assertions: Literals,
    /// The same, for an array literal.
    array_literal_type_assertions: Literals,
}

impl Rule for ConsistentTypeAssertions {
    const META: Meta = Meta::untyped("consistent-type-assertions", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Cast];

    fn check<'p>(&self, cast: Node<'p>, cx: &Context<'p>) {
        let View::Cast { expression, ty } = cast.view() else { return };
        match (self.assertion_style, cast.has(Flags::PREFIX)) {
            (Style::Never, _) if ty.is_none() => {}
            (Style::Never, _) => drop(cx.report(cast, "The config forbids type assertions.")),
            (Style::AngleBracket, false) => drop(cx.report(cast, "Write this assertion as `<Type>value`.")),
            (Style::As, true) => drop(cx.report(cast, "Write this assertion with `as`.").fix("Write `as`", || {
                (
                    Safety::Safe,
                    Rewrite::with_template(
                        cast,
                        &format!("$0 as {}", ty.map_or("const", Node::text)),
                        &[expression.bare()],
                    ),
                )
            })),
            _ => ty.into_iter().for_each(|ty| self.check_literal(cast, expression.bare(), ty, cx)),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    As,
    AngleBracket,
    Never,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Literals {
    #[default]
    Allow,
    AllowAsParameter,
    Never,
}
impl ConsistentTypeAssertions {
    fn check_literal<'p>(&self, cast: Node<'p>, literal: Node<'p>, ty: Node<'p>, cx: &Context<'p>) {
        let holder = cast.holder();
        let is_parameter = matches!(
            holder.tag(),
            Tag::Call | Tag::New | Tag::Tagged | Tag::Throw | Tag::Param | Tag::Element | Tag::Jsx | Tag::JsxAttribute
        ) || holder.has(Flags::TARGET);
        let permission = match literal.tag() {
            Tag::Object => self.object_literal_type_assertions,
            Tag::Array => self.array_literal_type_assertions,
            _ => return,
        };
        if permission == Literals::Allow
            || (permission == Literals::AllowAsParameter && is_parameter)
            || matches!(ty.text(), "any" | "unknown")
        {
            return;
        }
        cx.report(cast, "An assertion does not check that this literal has all that its type needs.")
            .suggest("Annotate the variable", || {
                let name = holder.name_node().filter(|_| holder.is(Tag::Variable) && holder.annotation().is_none())?;
                Some(Rewrite::rebuild(
                    holder,
                    [literal],
                    [
                        Edit::insert(name.span().end, format!(": {}", ty.text())),
                        Edit::replace(cast.span(), literal.text()),
                    ],
                ))
            })
            .suggest("Write `satisfies`", || {
                Rewrite::with_template(cast, &format!("$0 satisfies {}", ty.text()), &[literal])
            });
    }
}
