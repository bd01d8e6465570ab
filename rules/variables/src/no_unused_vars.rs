use crate::exemptions::{is_needed_by_typescript, is_used_by_framework};
use crate::removal::removal;
use jslint_lint::Marks;
use jslint_lint::prelude::*;
use jslint_lint::unused::{TypeUses, is_exported, is_read};
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A name that is declared and never used.

A use in a JSDoc type or in `{@link}` counts. So does one in a component's markup, and the factory that JSX
compiles to. ESLint's twin knows no TypeScript: it also reports the parameters of a type, and the members of an enum.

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
    #[serde(skip)]
    is_eslints: bool,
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
            is_eslints: false,
        }
    }
}

impl Rule for NoUnusedVars {
    const META: Meta = Meta::untyped("no-unused-vars", Peer::Both, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Unsafe)
        .heeds_marks(Marks::All)
        .counterparts(&["@typescript-eslint/no-unused-vars"]);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("vars").object()
    }

    fn into_eslints(self) -> Self {
        Self { is_eslints: true, ..self }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for variable in cx.source.variables() {
            let Some(binding) = variable.binding().filter(|&binding| !self.is_exempt(variable, binding, cx)) else {
                continue;
            };
            let is_used = is_exported(variable) || self.is_used(variable, cx);
            match (is_used, self.is_ignored(variable, binding)) {
                (true, true) if self.report_used_ignore_pattern && self.is_used(variable, cx) => {
                    cx.report(
                        place_of(variable, binding),
                        format!("`{}` is named as unused, but it is used.", variable.name()),
                    );
                }
                (false, false) if !self.accepts(variable, binding.parent()) => self.report(variable, binding, cx),
                _ => {}
            }
        }
        if self.vars == Vars::All {
            self.check_commented_globals(cx);
        }
    }
}

impl NoUnusedVars {
    fn is_exempt<'p>(&self, variable: Variable<'p>, binding: Node<'p>, cx: &Context<'p>) -> bool {
        let root = binding.parent().root_declaration();
        let is_for_other_scripts = || self.vars == Vars::Local || cx.globals().is_exported(variable.name());
        (cx.is_global_scope(variable.scope()) && is_for_other_scripts())
            || (!self.is_eslints && is_needed_by_typescript(binding))
            || is_used_by_framework(binding)
            || match root.view() {
                View::Param { .. } => self.args == Args::None || root.parent().form() == Some(Form::Setter),
                View::Variable { .. } => root.parent().is(Tag::Catch) && self.caught_errors == Caught::None,
                View::Function { form, .. } => form == Form::Expression,
                View::Class { .. } => {
                    let has_static_block = root.members().any(|member| member.form() == Some(Form::StaticBlock));
                    root.has(Flags::EXPRESSION) || (self.ignore_class_with_static_init_block && has_static_block)
                }
                _ => false,
            }
    }

    fn is_used<'p>(&self, variable: Variable<'p>, cx: &Context<'p>) -> bool {
        is_read(variable, if self.is_eslints { TypeUses::Count } else { TypeUses::DoNotCount })
            || cx.jsx_names().contains(&variable.name())
            || (!cx.follows_eslint() && variable.is_used_outside_code())
    }

    fn is_ignored(&self, variable: Variable, binding: Node) -> bool {
        let root = binding.parent().root_declaration();
        let general = match root.tag() {
            Tag::Variable if root.parent().is(Tag::Catch) => &self.caught_errors_ignore_pattern,
            Tag::Param => &self.args_ignore_pattern,
            _ => &self.vars_ignore_pattern,
        };
        let matches =
            |pattern: &Option<Pattern>| pattern.as_ref().is_some_and(|it| it.is_match(variable.name().as_str()));
        matches(general)
            || (matches(&self.destructured_array_ignore_pattern) && names_of(variable).any(is_in_array_pattern))
    }

    fn accepts(&self, variable: Variable, declaration: Node) -> bool {
        let is_plain_param = declaration.is(Tag::Param)
            && declaration.initializer().is_none()
            && !declaration.has(Flags::REST | Flags::FIELD);
        (self.args == Args::AfterUsed && is_plain_param && precedes_used_param(declaration))
            || (self.ignore_rest_siblings && names_of(variable).any(is_beside_rest))
            || (self.ignore_using_declarations && declaration.has(Flags::USING))
    }

    fn report<'p>(&self, variable: Variable<'p>, binding: Node<'p>, cx: &Context<'p>) {
        let is_only_typed = is_read(variable, TypeUses::Count);
        let message = format!(
            "`{}` is {}.",
            variable.name(),
            if is_only_typed { "used only for its type" } else { "never used" }
        );
        let report = cx.report(place_of(variable, binding), message);
        let import = Some(binding.parent().parent())
            .filter(|it| it.is(Tag::Import) && it.items().len() == 1 && !it.has(Flags::TYPE_ONLY));
        let report = match binding.parent().is(Tag::ImportSpecifier) && self.enable_autofix_removal.imports {
            true => report.fix("Remove the import", || (Safety::Unsafe, removal(binding))),
            false => report
                .suggest("Remove it", || removal(binding).filter(|_| variable.references().all(Reference::is_initial))),
        };
        report.suggest("Stop loading the module", || Rewrite::remove_statement(import?));
    }

    /// A name in `/* global … */` that the file never reads.
    fn check_commented_globals(&self, cx: &Context) {
        let commented = cx.globals().commented();
        let read: FxHashSet<_> =
            cx.source.unresolved().filter(|it| !commented.is_empty() && it.is_read()).map(Reference::name).collect();
        let top = cx.source.root().scope();
        for global in commented.iter().filter(|global| global.access != Access::Off && !read.contains(&global.name)) {
            if !(cx.is_global_scope(top) && top.own_variable(global.name).is_some()) {
                cx.report(global.span, format!("The global `{}` is never used.", global.name));
            }
        }
    }
}

/// Its last assignment in its own function, or else its declaration.
fn place_of<'p>(variable: Variable<'p>, binding: Node<'p>) -> Node<'p> {
    let own_writes = variable.writes().filter(|write| write.scope().var_scope() == variable.scope().var_scope());
    own_writes.last().map_or(binding, Reference::node)
}

fn names_of(variable: Variable<'_>) -> impl Iterator<Item = Node<'_>> {
    variable.bindings().chain(variable.references().map(Reference::node))
}

fn is_in_array_pattern(name: Node) -> bool {
    let part = name.parent();
    let is_declared = part.parent().is(Tag::ArrayPattern) && part.initializer().is_none() && !part.has(Flags::REST);
    (name.is(Tag::Binding) && is_declared) || (part.is(Tag::Array) && part.has(Flags::TARGET))
}

/// `const { secret, ...rest } = user` names `secret` to keep it out of `rest`.
fn is_beside_rest(name: Node) -> bool {
    let (part, pattern) = (name.parent(), name.parent().parent());
    let is_pattern = pattern.is(Tag::ObjectPattern) || (pattern.is(Tag::Object) && pattern.has(Flags::TARGET));
    let has_default = part.is(Tag::Element) && part.initializer().is_some();
    is_pattern
        && !has_default
        && pattern.items().last().is_some_and(|last| last != part && (last.has(Flags::REST) || last.is(Tag::Spread)))
}

fn precedes_used_param(param: Node) -> bool {
    let later = param.parent().params().iter().rev().take_while(|&other| other != param);
    let is_used = |binding: Node| {
        binding.parent().has(Flags::FIELD) || binding.variable().is_some_and(|it| it.references().len() > 0)
    };
    later.flat_map(Node::bindings).any(is_used)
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
