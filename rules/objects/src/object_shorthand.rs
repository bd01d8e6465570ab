use jslint_lint::prelude::*;

const DOCS: &str = r#"
A property or a method that is not written in the form that the config asks for.

## Example

Reported:

```js
export const wrap = (depth) => ({ depth: depth });
```

Accepted:

```js
export const wrap = (depth) => ({ depth });
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ObjectShorthand {
    /// `always`, `methods`, `properties`, `never`, `consistent` within each object, or `consistent-as-needed`.
    when: When,
    /// Ask for the long form where the key is in quotes.
    avoid_quotes: bool,
    /// Accept a function whose key starts with a capital.
    ignore_constructors: bool,
    /// Accept a function whose key matches.
    methods_ignore_pattern: Option<Pattern>,
    /// Also report an arrow function with braces that could be a method.
    avoid_explicit_return_arrows: bool,
}

impl Rule for ObjectShorthand {
    const META: Meta = Meta::untyped("object-shorthand", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Object];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, object: Node<'p>, cx: &Context<'p>) {
        if object.has(Flags::TARGET) {
            return;
        }
        let members = object.members().filter(|it| it.is(Tag::Property) || it.form() == Some(Form::Method));
        if !matches!(self.when, When::Consistent | When::ConsistentAsNeeded) {
            return members.for_each(|member| self.check_member(member, cx));
        }
        let (short, all) = (members.clone().filter(|&it| is_short(it)).count(), members.clone().count());
        let could_be_short = |member: Node| {
            member.initializer().is_some_and(|it| {
                is_anonymous(it) || it.plain_name().is_some_and(|name| member.static_name() == Some(name))
            })
        };
        if (1..all).contains(&short) {
            cx.report(object, "This object mixes the short and the long form.");
        } else if short < all && self.when == When::ConsistentAsNeeded && members.clone().all(could_be_short) {
            cx.report(object, "Every member of this object has a short form.");
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Methods,
    Properties,
    Never,
    Consistent,
    ConsistentAsNeeded,
}
impl ObjectShorthand {
    fn check_member(&self, member: Node, cx: &Context) {
        let has_quotes = self.avoid_quotes && cx.text(member.key_span()).starts_with(['"', '\'']);
        let Some(value) = member.initializer().map(Node::bare).filter(|_| !is_short(member)) else {
            if self.when == When::Never || has_quotes {
                cx.report(member, "Write this member in the long form.")
                    .fix("Lengthen it", || (Safety::Safe, lengthened(member)));
            }
            return;
        };
        if matches!(self.when, When::Always | When::Methods) && !has_quotes && self.could_be_method(member, value) {
            // `new` works on a function, and not on a method.
            cx.report(member, "Write this function as a method.")
                .fix("Make it a method", || (Safety::Unsafe, as_method(member, value)));
        } else if matches!(self.when, When::Always | When::Properties)
            && !has_quotes
            && value.plain_name().is_some_and(|name| name != "__proto__" && member.static_name() == Some(name))
        {
            let has_type = cx
                .source
                .comments_in(member)
                .iter()
                .any(|&it| cx.text(it).starts_with("/**") && cx.text(it).contains("@type"));
            if !has_type && !member.has_computed_key() {
                cx.report(member, format!("`{}` need be written only once.", value.text())).fix("Shorten it", || {
                    (Safety::Safe, Rewrite::of_spelling([Edit::replace(member.span(), value.text())]))
                });
            }
        }
    }

    fn could_be_method(&self, member: Node, value: Node) -> bool {
        let name = member.static_name();
        let is_constructor = self.ignore_constructors
            && !member.has_computed_key()
            && name.is_some_and(|it| {
                it.trim_start_matches(|it: char| "_$".contains(it) || it.is_ascii_digit())
                    .starts_with(char::is_uppercase)
            });
        let is_ignored =
            self.methods_ignore_pattern.as_ref().zip(name).is_some_and(|(pattern, name)| pattern.is_match(name));
        let is_lexical = |part: Node| {
            (matches!(part.tag(), Tag::This | Tag::Super | Tag::NewTarget) || part.is_free_name("arguments"))
                && part.this_owner() == value.this_owner()
        };
        let is_plain_arrow = || {
            value.is_arrow()
                && value.body().is_some_and(|it| it.is(Tag::Block))
                && !value.any_within(&mut |part| is_lexical(part))
        };
        (is_anonymous(value) || (self.avoid_explicit_return_arrows && is_plain_arrow()))
            && !is_constructor
            && !is_ignored
    }
}

fn is_short(member: Node) -> bool {
    member.is(Tag::Function) || member.has(Flags::SHORTHAND)
}

fn is_anonymous(value: Node) -> bool {
    value.bare().form() == Some(Form::Expression) && value.bare().name_node().is_none()
}

/// With its brackets.
fn key_of(member: Node) -> Span {
    let (source, key) = (member.source(), member.key_span());
    let close =
        member.has_computed_key().then(|| source.find_token(Span::new(key.end, member.span().end), "]")).flatten();
    close.map_or(key, |close| source.brackets_ending_at(close.end))
}

fn prefix_and_star(function: Node) -> (&'static str, &'static str) {
    (if function.has(Flags::ASYNC) { "async " } else { "" }, if function.has(Flags::GENERATOR) { "*" } else { "" })
}

fn as_method<'p>(member: Node<'p>, function: Node<'p>) -> Option<Rewrite> {
    let (source, (prefix, star), body) = (member.source(), prefix_and_star(function), function.body()?);
    let rest = if function.is_arrow() {
        let start = if function.has(Flags::ASYNC) {
            source.token_after(function.first_token().span.end).span.start
        } else {
            function.span().start
        };
        let head = source
            .slice(Span::new(start, source.token_before(source.token_before(body.span().start).span.start).span.end));
        if head.starts_with(['(', '<']) {
            format!("{head} {}", body.text())
        } else {
            format!("({head}) {}", body.text())
        }
    } else {
        let keyword = source.find_token(function, if star.is_empty() { "function" } else { "*" })?;
        source.slice(Span::new(keyword.end, function.span().end)).to_owned()
    };
    let text = format!("{prefix}{star}{}{rest}", source.slice(key_of(member)));
    Some(Rewrite::rebuild(member, function.params().iter().chain([body]), [Edit::replace(member.span(), text)]))
}

fn lengthened(member: Node) -> Option<Rewrite> {
    let Some(body) = member.body() else {
        return Some(Rewrite::of_spelling([Edit::insert(member.span().end, format!(": {}", member.text()))]));
    };
    let (key, (prefix, star)) = (key_of(member), prefix_and_star(member));
    let edit = Edit::replace(
        Span::new(member.span().start, key.end),
        format!("{}: {prefix}function{star}", member.source().slice(key)),
    );
    Some(Rewrite::rebuild(member, [body], [edit]))
}
