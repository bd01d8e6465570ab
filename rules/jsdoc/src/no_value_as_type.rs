use jslint_lint::platform::is_platform_name;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A constant or another value that is used as a type.

TypeScript 6 reads it as `typeof` that value, and TypeScript 7 rejects it.

## Example

Reported:

```js
const ON = Symbol('on');
/** @param {ON} state */
export function set(state) {}
```

Accepted:

```js
const ON = Symbol('on');
/** @param {typeof ON} state */
export function set(state) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoValueAsType {}

impl Rule for NoValueAsType {
    const META: Meta = Meta::typed("jsdoc/no-value-as-type", DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::ImportType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (View::TypeRef { args, .. } | View::ImportType { args, .. }) = node.view() else { return };
        if !node.has(Flags::FROM_DOC)
            || node.has(Flags::TYPEOF)
            || node.parent().is(Tag::Class)
            || cx.is_doc_keyword(node)
        {
            return;
        }
        let Some(symbol) = cx.symbol_at(node).filter(|&symbol| symbol.resolve(SymbolFlags::TYPE).is_none()) else {
            return;
        };
        let Some(value) = symbol.resolve(SymbolFlags::VARIABLE | SymbolFlags::FUNCTION | SymbolFlags::PROPERTY) else {
            return;
        };
        // An import that does not resolve, or a runtime's declarations, may hold a type of the same name.
        let may_be_missing =
            symbol.alias_chain().any(|link| link.is(SymbolFlags::ALIAS) && link.is(SymbolFlags::VALUE))
                || is_platform_name(symbol.name().as_str());
        let ty = value.ty();
        // A constructor stands for its instances, and a parameter's name in its own type is some other slip.
        if may_be_missing
            || ty.is(TypeFlags::ANY | TypeFlags::NOT_KNOWN)
            || ty.is_constructor()
            || value.is(SymbolFlags::PARAM)
        {
            return;
        }
        // `typeof` sees what a variable has been narrowed to.
        // In a `@param`, a test of it in the body would make the parameter's type rest on itself.
        let is_tested = matches!(node.view(), View::TypeRef { name, .. } if name.is_ever_tested());
        let can_narrow = is_tested
            || ty.is(TypeFlags::UNION | TypeFlags::UNKNOWN)
            || !value.is(SymbolFlags::CONST | SymbolFlags::FUNCTION);
        let is_same = cx.written_type(node) == ty && args.is_empty() && jslint_lint::syntax::is_identifier(node.text());
        cx.report(node, format!("`{}` is a value, not a type.", excerpt(node.text())))
            .origin(value.declaration().and_then(Node::name_node), "it is declared here")
            .help("Put `typeof` before it.")
            .fix("Add `typeof`", || {
                (
                    if can_narrow {
                        Safety::Suggestion
                    } else if is_same {
                        Safety::Safe
                    } else {
                        Safety::Unsafe
                    },
                    Rewrite::of_comments([Edit::insert(node.span().start, "typeof ")]),
                )
            });
    }
}
