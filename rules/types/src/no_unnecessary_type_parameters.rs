use jslint_lint::prelude::*;

const DOCS: &str = r#"
A type parameter that occurs only once in its signature.

It relates nothing to anything. In a parameter its constraint would do, and in a result it is a cast in disguise.

## Example

Reported:

```ts
export const parse = <T>(text: string): T => JSON.parse(text);
```

Accepted:

```ts
export const parse = (text: string): unknown => JSON.parse(text);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTypeParameters {}

impl Rule for NoUnnecessaryTypeParameters {
    const META: Meta = Meta::typed("no-unnecessary-type-parameters", DOCS)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-parameters"]);
    const NODES: &[Tag] = &[Tag::TypeParam];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (owner, Some(name)) = (node.parent(), node.name_node()) else { return };
        if !matches!(owner.tag(), Tag::Function | Tag::Class) || owner.form() == Some(Form::ConstructSignature) {
            return;
        }
        let is_in_signature = |used: &Node<'p>| {
            !used.ancestors().take_while(|&outer| outer != owner).any(|outer| Some(outer) == owner.body())
        };
        let written: Vec<_> = name.uses().filter(is_in_signature).collect();
        if written.len() > 1 || written.iter().any(|&used| is_type_argument(used.parent())) {
            return;
        }
        let mut count = Count {
            param: cx.type_param(node),
            found: 0,
            is_in_class: owner.is(Tag::Class),
            open: Vec::new(),
            steps: 0,
        };
        if owner.is(Tag::Class) {
            count.add_all(
                cx.declared_type(owner)
                    .properties()
                    .filter(|member| member.declaration().is_some_and(|it| owner.span().contains(it.span())))
                    .map(Property::ty),
                1,
                false,
            );
        } else {
            count.add_signature(cx.signature_of(owner));
        }
        if count.found.max(written.len()) < 2 {
            cx.report(
                node,
                format!(
                    "`{}` occurs {} in this signature, so it relates nothing.",
                    name.text(),
                    if count.found + written.len() == 0 { "nowhere" } else { "only once" }
                ),
            );
        }
    }
}

/// A type may expand without end.
const MAX_STEPS: u32 = 2_000;

/// An argument of a generic type may be used any number of times in there, except an array's.
fn is_type_argument(reference: Node) -> bool {
    let user =
        reference.ancestors().find(|outer| !matches!(outer.tag(), Tag::UnionType | Tag::IntersectionType | Tag::Paren));
    let is_array = |user: Node| matches!(jslint_lint::syntax::type_name(user), Some("Array" | "ReadonlyArray"));
    user.is_some_and(|user| !is_array(user) && user.type_args().iter().any(|arg| arg.span().contains(reference.span())))
}

/// Counts a type parameter's occurrences, inferred ones included.
struct Count<'p> {
    param: Type<'p>,
    found: usize,
    is_in_class: bool,
    open: Vec<Type<'p>>,
    steps: u32,
}
impl<'p> Count<'p> {
    fn add_signature(&mut self, signature: Signature<'p>) {
        self.add_all(signature.declared_params().chain(signature.this_type()), 1, false);
        let others = signature.type_params().filter_map(Type::direct_constraint);
        self.add_all(others, 1, false);
        self.add(signature.guard().and_then(|guard| guard.ty).unwrap_or(signature.return_type()), 1, true);
    }

    fn add_all(&mut self, types: impl Iterator<Item = Type<'p>>, weight: usize, is_result: bool) {
        types.for_each(|ty| self.add(ty, weight, is_result));
    }

    fn add(&mut self, ty: Type<'p>, weight: usize, is_result: bool) {
        self.steps += 1;
        // What is not known may hold it.
        if !ty.is_known() || self.steps > MAX_STEPS {
            self.found += 2;
        }
        if self.found > 1 || !ty.mentions_type_parameter() || self.open.contains(&ty) {
            return;
        }
        self.open.push(ty);
        // An array that is handed out can be read and written.
        let is_two_way = self.is_in_class || (is_result && !ty.is_readonly_array());
        match () {
            _ if ty == self.param => self.found += weight,
            _ if ty.is_array_or_tuple() => {
                self.add_all(ty.components(), if is_two_way { 2 } else { weight }, is_result)
            }
            _ if ty.is_instance() || ty.name().is_some() => self.add_all(ty.components(), 2, false),
            _ if ty.is(TypeFlags::OBJECT) && ty.mapped_keys().is_none() => {
                self.add_all(ty.properties().map(Property::ty), 1, false);
                self.add_all(ty.index_signatures().map(|index| index.value), 2, false);
                ty.call_signatures()
                    .chain(ty.construct_signatures())
                    .for_each(|signature| self.add_signature(signature));
            }
            _ => self.add_all(ty.components(), weight, is_result && ty.is(TypeFlags::COMPOSITE)),
        }
        self.open.pop();
    }
}
