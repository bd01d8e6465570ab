use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

const DOCS: &str = r#"
Two overloads that one signature could replace, with a union, an optional or a rest parameter.

## Example

Reported:

```ts
export interface Berth { fits(size: number): boolean; fits(size: string): boolean }
```

Accepted:

```ts
export interface Berth { fits(size: number | string): boolean }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct UnifiedSignatures {
    /// Accept overloads whose parameters have other names.
    ignore_differently_named_parameters: bool,
    /// Accept overloads with other doc comments.
    #[serde(rename = "ignoreOverloadsWithDifferentJSDoc")]
    ignore_different_docs: bool,
}

impl Rule for UnifiedSignatures {
    const META: Meta = Meta::untyped("unified-signatures", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::File, Tag::Namespace, Tag::Class, Tag::Interface, Tag::TypeLiteral];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is_js() {
            return;
        }
        let mut by_name = FxHashMap::<_, Vec<Node>>::default();
        for signature in node.members().filter(|it| {
            it.is(Tag::Function) && it.body().is_none() && !matches!(it.form(), Some(Form::Getter | Form::Setter))
        }) {
            let key = (
                signature.form(),
                signature.name_node().map(Node::text),
                signature.has(Flags::STATIC),
                signature.has_computed_key(),
            );
            let earlier = by_name.entry(key).or_default();
            for (place, how) in earlier.iter().filter_map(|&other| self.unification(other, signature)) {
                cx.report(place, format!("One signature with {how} could replace this overload and another."));
            }
            earlier.push(signature);
        }
    }
}

fn type_text(declaration: Node<'_>) -> Option<&str> {
    declaration.annotation().map(|ty| ty.bare().text())
}

fn marks(param: Node) -> [bool; 2] {
    [param.has(Flags::REST), param.has(Flags::OPTIONAL)]
}

impl UnifiedSignatures {
    fn are_alike(&self, first: Node, second: Node) -> bool {
        let type_params = |it| {
            Node::type_params(it)
                .iter()
                .map(|param| (param.name(), param.children().get(1).map(|it| it.text().to_owned())))
                .collect::<Vec<_>>()
        };
        let uses_outer = |it: Node| {
            it.params().iter().filter_map(Node::annotation).any(|ty| {
                ty.any_within(&mut |part| {
                    part.is(Tag::Ident)
                        && part
                            .local_declaration()
                            .is_some_and(|own| own.is(Tag::TypeParam) && own.parent() == it.parent())
                })
            })
        };
        let names = |it| Node::written_params(it).map(|param| param.name_node().and_then(Expressions::plain_name));
        let doc = |it: Node<'_>| {
            it.source()
                .comment_before(it.statement_span().start)
                .map(|comment| it.source().slice(comment).to_owned())
                .filter(|text| text.starts_with("/*"))
        };
        type_text(first) == type_text(second)
            && type_params(first) == type_params(second)
            && uses_outer(first) == uses_outer(second)
            && !(self.ignore_differently_named_parameters && names(first).zip(names(second)).any(|(a, b)| a != b))
            && !(self.ignore_different_docs && doc(first) != doc(second))
    }

    /// The parameter in which the two differ, and what would cover both.
    fn unification<'p>(&self, first: Node<'p>, second: Node<'p>) -> Option<(Node<'p>, &'static str)> {
        let void_this = |it: Node| it.this_param().map(|this| type_text(this) == Some("void"));
        if !self.are_alike(first, second) || void_this(first) != void_this(second) {
            return None;
        }
        let [first, second] = [first, second].map(|it| it.written_params().collect::<Vec<_>>());
        if first.len() == second.len() {
            if first.iter().zip(&second).all(|(&a, &b)| marks(a) == marks(b) && type_text(a) == type_text(b)) {
                return second.first().map(|it| (it.parent(), "the same parameters"));
            }
            let (&a, &b) = only(
                first.iter().zip(&second).filter(|&(&a, &b)| marks(a) != marks(b) || type_text(a) != type_text(b)),
            )?;
            return (marks(a) == marks(b) && !a.has(Flags::REST)).then_some((b, "a union"));
        }
        let (short, long) = if first.len() < second.len() { (first, second) } else { (second, first) };
        let is_prefix = short.iter().zip(&long).all(|(&a, &b)| type_text(a) == type_text(b))
            && !short.last().is_some_and(|it| it.has(Flags::REST));
        let last = *long
            .last()
            .filter(|_| is_prefix && long[short.len() + 1..].iter().all(|it| it.has(Flags::REST | Flags::OPTIONAL)))?;
        Some((last, if last.has(Flags::REST) { "a rest parameter" } else { "an optional parameter" }))
    }
}
