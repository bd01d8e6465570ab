//! Whether a declared name is ever put to use.

use crate::prelude::*;
use crate::syntax::function_value;

/// Whether other files can reach what a declaration declares.
pub fn is_exported(declaration: Node) -> bool {
    let root = declaration.root_declaration();
    let is_listed = |used: Node| matches!(used.parent().tag(), Tag::ExportSpecifier | Tag::ExportValue);
    root.has(Flags::EXPORT)
        || (root.is(Tag::Variable) && root.parent().has(Flags::EXPORT))
        || declaration.name_node().is_some_and(|name| name.uses().any(is_listed))
}

/// Whether nothing reads a binding, in code or in a comment, outside its own declaration.
pub fn is_unused(binding: Node) -> bool {
    let declarations = || binding.local_declarations().iter();
    let is_own = |used: Node| {
        declarations().any(|declaration| {
            let whole = if declaration.is(Tag::Variable) {
                function_value(declaration)
            } else {
                Some(declaration).filter(|it| !matches!(it.tag(), Tag::Param | Tag::Element | Tag::TypeParam))
            };
            whole.is_some_and(|whole| whole.span().contains(used.span()))
        })
    };
    binding.is_local()
        && !declarations().any(is_exported)
        && !binding.uses().any(|used| is_read(used) && !is_own(used))
        && !is_linked(binding)
}

/// Whether nothing takes the value of an expression.
fn is_dropped(value: Node) -> bool {
    let (whole, user) = (value.with_parens(), value.with_parens().parent());
    match user.view() {
        View::Binary { op: BinaryOp::Comma, left, .. } => left == whole || is_dropped(user),
        kind => matches!(kind, View::Statement { .. } | View::For { .. }) && user.test() != Some(whole),
    }
}

/// False for an assignment, and for a read that only feeds one to the same name, as in `count += 1;`.
fn is_read<'p>(used: Node<'p>) -> bool {
    let user = used.with_parens().parent();
    match user.view() {
        View::Update { .. } => !is_dropped(user),
        View::Assign { op, target, .. } if target.skip_parens() == used => {
            op.is_some_and(|op| op.is_logical() || !is_dropped(user))
        }
        _ if used.has(Flags::TARGET) => false,
        _ => {
            let statement = used
                .ancestors()
                .take_while(|outer| outer.form().is_none())
                .find(|outer| outer.is(Tag::Assign) && is_dropped(*outer));
            let target_of = |assignment: Node<'p>| {
                if let View::Assign { target, .. } = assignment.view() { Some(target) } else { None }
            };
            let feeds_itself = statement.and_then(target_of).is_some_and(|target| target.is_same_reference(used));
            let may_run_again = || {
                used.ancestors().any(Node::is_loop)
                    || used.local_declaration().and_then(Node::enclosing_function) != used.enclosing_function()
            };
            !feeds_itself || may_run_again()
        }
    }
}

/// Whether a doc comment has `{@link name}` or one of its kin.
pub fn is_linked(binding: Node) -> bool {
    binding.name().is_some_and(|name| binding.source().links_to(name))
}
