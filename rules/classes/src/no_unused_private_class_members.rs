use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A private member of a class that is never read.

ESLint's twin knows `#private` members. typescript-eslint's also knows those with the keyword `private`.

## Example

Reported:

```js
export class Berth { #depth = 4; }
```

Accepted:

```js
export class Berth { #depth = 4; fits(draught) { return this.#depth > draught; } }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnusedPrivateClassMembers {
    #[serde(skip)]
    is_eslints: bool,
}

impl Rule for NoUnusedPrivateClassMembers {
    const META: Meta = Meta::untyped("no-unused-private-class-members", Peer::Both, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Class];

    fn into_eslints(self) -> Self {
        Self { is_eslints: true }
    }

    fn check<'p>(&self, class: Node<'p>, cx: &Context<'p>) {
        let is_keyword_private = |member: Node| !self.is_eslints && member.has(Flags::PRIVATE) && !member.is_js();
        let fields =
            class.members().filter(|it| it.form() == Some(Form::Constructor)).flat_map(|it| it.params().iter());
        let mut private: Vec<_> = class
            .members()
            .chain(fields)
            .filter_map(|member| {
                let name =
                    if member.is(Tag::Param) { member.name_node()?.plain_name()? } else { member.member_label()? };
                ((name.starts_with('#') || is_keyword_private(member)) && member.form() != Some(Form::Constructor))
                    .then_some((name, member))
            })
            .collect();
        if private.is_empty() {
            return;
        }
        let mut uses = FxHashMap::<&str, Vec<Node>>::default();
        class.any_within(&mut |part| {
            if let Some(name) = used_name(part) {
                uses.entry(name).or_default().push(part);
            }
            false
        });
        let mut seen = FxHashSet::default();
        private.reverse();
        private.retain(|&(name, member)| seen.insert((name, member.has(Flags::STATIC))));
        for (name, member) in private {
            let is_accessor = matches!(member.form(), Some(Form::Getter | Form::Setter));
            let mut own = uses
                .get(name)
                .into_iter()
                .flatten()
                .filter(|&&it| {
                    if name.starts_with('#') {
                        declarer_of(it, name) == Some(class)
                    } else {
                        reaches(it, member, class)
                    }
                })
                .peekable();
            let is_untouched = own.peek().is_none();
            if !own.any(|&it| is_accessor || is_read(it)) {
                cx.report(member.key_span(), format!("The private member `{name}` is never read.")).suggest(
                    "Remove it",
                    || {
                        (is_untouched && !member.is(Tag::Param))
                            .then(|| Rewrite::remove(member, [Edit::delete(member.span())]))
                    },
                );
            }
        }
    }
}

fn used_name(part: Node<'_>) -> Option<&str> {
    match part.view() {
        View::Member { name, .. } => Some(name.as_str()),
        View::Index { .. } | View::Element { .. } => part.static_name(),
        View::Property { .. } if part.has(Flags::TARGET) => part.static_name(),
        View::Binary { op: BinaryOp::In, left, .. } => Some(left.text()).filter(|it| it.starts_with('#')),
        _ => None,
    }
}

/// The nearest class that has a `#private` member of that name.
fn declarer_of<'p>(used: Node<'p>, name: &str) -> Option<Node<'p>> {
    let is_in_body = |class: &Node| class.base().is_none_or(|base| !base.span().contains(used.span()));
    used.ancestors()
        .filter(|it| it.is(Tag::Class))
        .find(|class| is_in_body(class) && class.members().any(|it| it.member_label() == Some(name)))
}

/// Whether a use is of this very member, as far as the syntax shows what its object is.
fn reaches<'p>(used: Node<'p>, member: Node<'p>, class: Node<'p>) -> bool {
    let pattern = used.parent().holder();
    let whole = if let View::Assign { value, .. } = pattern.view() { Some(value) } else { pattern.initializer() };
    let Some(object) = used.accessed_object().or(whole).map(jslint_lint::constants::constant_of) else { return false };
    let names_class = |name: Node| name.local_declaration() == Some(class);
    let is_static = match object.local_declaration().and_then(Node::annotation).map(Node::plain) {
        _ if object.is(Tag::This) && object.this_owner().parent() == class => {
            object.this_owner().has(Flags::STATIC) || object.this_owner().form() == Some(Form::StaticBlock)
        }
        _ if names_class(object) => true,
        Some(View::TypeRef { name, .. }) if names_class(name) => false,
        Some(View::TypeQuery { expression, .. }) if names_class(expression) => true,
        _ => return false,
    };
    is_static == member.has(Flags::STATIC)
}

fn is_read(used: Node) -> bool {
    let holder = used.holder();
    match holder.plain() {
        _ if !used.is_access() => true,
        View::Assign { op: Some(_), target, .. } | View::Update { operand: target, .. } if target == used => {
            !holder.holder().is(Tag::Statement)
        }
        _ => !used.has(Flags::TARGET),
    }
}
