use crate::imports::{is_implied_by_jsx, removal};
use jslint_lint::prelude::*;
use jslint_lint::unused::{is_exported, is_unused};

const DOCS: &str = r#"
A name that is declared and never used.

A use in a JSDoc type or in `{@link}` counts. The option `vars` may be written alone, as in `[error, local]`.

## Example

Reported:

```ts
const width = 80, height = 200;
export const area = width * width;
```

Accepted:

```ts
const width = 80, height = 200;
export const area = width * height;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnusedVars {
    /// Which parameters to report: `all`, `none`, or `after-used` for those after the last one that is used.
    args: Args,
    /// Accept parameters that match.
    args_ignore_pattern: Option<Pattern>,
    /// `all` or `none`: whether to report the parameter of a `catch`.
    caught_errors: Caught,
    /// Accept those that match.
    caught_errors_ignore_pattern: Option<Pattern>,
    /// Accept names in an array pattern that match.
    destructured_array_ignore_pattern: Option<Pattern>,
    /// With `{ imports: true }`, `--fix-unsafe` removes unused imports. Otherwise that is a suggestion.
    enable_autofix_removal: Removal,
    /// Accept a class that has a `static` block.
    ignore_class_with_static_init_block: bool,
    /// Accept names that only keep a property out of a `...rest`.
    ignore_rest_siblings: bool,
    /// Accept names that `using` declares.
    ignore_using_declarations: bool,
    /// Report a name that matches one of the patterns and is used.
    report_used_ignore_pattern: bool,
    /// With `local`, accept the top-level names of a script.
    vars: Vars,
    /// Accept other names that match.
    vars_ignore_pattern: Option<Pattern>,
}

impl Default for NoUnusedVars {
    fn default() -> Self {
        Self {
            args: Args::AfterUsed,
            args_ignore_pattern: None,
            caught_errors: Caught::All,
            caught_errors_ignore_pattern: None,
            destructured_array_ignore_pattern: None,
            enable_autofix_removal: Removal::default(),
            ignore_class_with_static_init_block: false,
            ignore_rest_siblings: false,
            ignore_using_declarations: false,
            report_used_ignore_pattern: false,
            vars: Vars::All,
            vars_ignore_pattern: None,
        }
    }
}

impl Rule for NoUnusedVars {
    const META: Meta =
        Meta::typed("no-unused-vars", DOCS).fix(Safety::Unsafe).counterparts(&["@typescript-eslint/no-unused-vars"]);
    const NODES: &[Tag] = &[Tag::Binding];

    fn read(array: OptionArray) -> OptionArray {
        array.value("vars").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let declaration = node.parent();
        if node.local_declaration() != Some(declaration) || is_out_of_scope(declaration) {
            return;
        }
        let is_ignored = self.patterns(declaration).into_iter().flatten().any(|pattern| pattern.is_match(node.text()));
        let is_idle = is_unused(node) || is_only_typed(node);
        if is_ignored && !is_idle && self.report_used_ignore_pattern && node.uses().next().is_some() {
            cx.report(node, format!("`{}` is named as unused, but it is used.", node.text()));
        } else if is_idle && !is_ignored && !self.accepts(declaration) && !is_implied_by_jsx(node, cx) {
            let last_write = node
                .uses()
                .filter(|used| used.has(Flags::TARGET) && used.enclosing_function() == declaration.enclosing_function())
                .last();
            let safety = if self.enable_autofix_removal.imports { Safety::Unsafe } else { Safety::Suggestion };
            cx.report(
                last_write.unwrap_or(node).span(),
                format!(
                    "`{}` is {}.",
                    node.text(),
                    if is_only_typed(node) { "used only for its type" } else { "never used" }
                ),
            )
            .fix("Remove the import", || (safety, removal(declaration)));
        }
    }
}

impl NoUnusedVars {
    fn patterns(&self, declaration: Node) -> [Option<&Pattern>; 2] {
        let root = declaration.root_declaration();
        let general = if root.parent().is(Tag::Catch) {
            &self.caught_errors_ignore_pattern
        } else if root.is(Tag::Param) {
            &self.args_ignore_pattern
        } else {
            &self.vars_ignore_pattern
        };
        [
            general.as_ref(),
            self.destructured_array_ignore_pattern.as_ref().filter(|_| declaration.parent().is(Tag::ArrayPattern)),
        ]
    }

    fn accepts(&self, declaration: Node) -> bool {
        let (root, holder) = (declaration.root_declaration(), declaration.parent());
        let precedes_used = || {
            holder
                .params()
                .iter()
                .skip_while(|&param| param != declaration)
                .skip(1)
                .any(|later| later.any_within(&mut |part| part.is(Tag::Binding) && part.uses().next().is_some()))
        };
        let is_rest_sibling = holder.is(Tag::ObjectPattern)
            && holder.items().last().is_some_and(|last| last.has(Flags::REST) && last != declaration);
        let is_global = !declaration.source().is_module()
            && !root.ancestors().any(|outer| matches!(outer.tag(), Tag::Block | Tag::Function));
        // The component that binds such a prop reads what is assigned to it.
        let is_bindable = declaration.initializer().is_some_and(|value| value.is_call_of_rune("$bindable"));
        // Astro takes the type of this name for the component's props.
        let is_props = declaration.source().framework() == Some(Framework::Astro)
            && declaration.name().is_some_and(|name| name.as_str() == "Props");
        is_props
            || (is_bindable && declaration.name_node().is_some_and(|name| name.uses().next().is_some()))
            || (self.ignore_rest_siblings && is_rest_sibling)
            || match root.view() {
                _ if root.parent().is(Tag::Catch) => self.caught_errors == Caught::None,
                View::Param { .. } => {
                    self.args == Args::None
                        || (self.args == Args::AfterUsed
                            && root == declaration
                            && root.initializer().is_none()
                            && precedes_used())
                }
                _ if self.vars == Vars::Local && is_global => true,
                View::Class { .. } => {
                    self.ignore_class_with_static_init_block
                        && root.items().iter().any(|member| member.form() == Some(Form::StaticBlock))
                }
                _ => self.ignore_using_declarations && (root.has(Flags::USING) || root.parent().has(Flags::USING)),
            }
    }
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Args {
    All,
    AfterUsed,
    None,
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Caught {
    All,
    None,
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Vars {
    All,
    Local,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Removal {
    imports: bool,
}

/// Names that comments declare, that only document, or that something else needs to be there.
fn is_out_of_scope(declaration: Node) -> bool {
    let root = declaration.root_declaration();
    let is_implicitly_exported = root.is_ambient()
        && root.ancestors().find(|outer| matches!(outer.tag(), Tag::Namespace | Tag::File)).is_some_and(|scope| {
            (scope.is(Tag::Namespace) || root.source().is_declarations())
                && !scope.items().iter().any(|item| matches!(item.tag(), Tag::Export | Tag::ExportValue))
        });
    (root.is_js()
        && (root.has(Flags::FROM_DOC)
            || matches!(root.tag(), Tag::TypeParam | Tag::TypeAlias)
            || root.parent().has(Flags::FROM_DOC)))
        || (is_implicitly_exported && !root.is(Tag::ImportSpecifier))
        || match root.view() {
            View::Param { .. } => {
                root.has(Flags::FIELD)
                    || (root.parent().form().is_some()
                        && (root.parent().body().is_none() || root.parent().form() == Some(Form::Setter)))
            }
            View::Function { form, .. } => form != Form::Declaration,
            View::Class { .. } => root.has(Flags::EXPRESSION),
            View::TypeParam { .. } => root.parent().is(Tag::MappedType),
            View::Variable { .. } => only_tests_for_items(root.parent().parent()),
            kind => matches!(kind, View::EnumMember { .. }),
        }
}

/// A variable that only `typeof` mentions in TypeScript is never needed when the program runs.
fn is_only_typed(binding: Node) -> bool {
    let declaration = binding.parent();
    !binding.is_js()
        && matches!(declaration.tag(), Tag::Variable | Tag::Element)
        && !is_exported(declaration)
        && binding.uses().next().is_some()
        && binding.uses().all(Node::is_in_type)
}

/// `for (const key in bag) return true;` needs its variable, and has no use for it.
fn only_tests_for_items(statement: Node) -> bool {
    let (View::ForIn { body, .. } | View::ForOf { body, .. }) = statement.view() else { return false };
    matches!(only(body.items().iter()).unwrap_or(body).view(), View::Return { .. })
}
