//! Whether a declared name is ever put to use.

use crate::syntax::function_value;
use jslint_model::Node;
use jslint_tree::{BinaryOp, Flags, Kind};

/// Whether other files can reach what a declaration declares.
pub fn is_exported(declaration: Node) -> bool {
    let root = declaration.root_declaration();
    let is_listed =
        |used: Node| matches!(used.parent().kind(), Kind::ExportSpecifier { .. } | Kind::ExportValue { .. });
    root.has(Flags::EXPORT)
        || (matches!(root.kind(), Kind::Variable { .. }) && root.parent().has(Flags::EXPORT))
        || declaration.name_node().is_some_and(|name| name.uses().any(is_listed))
}

/// Whether nothing reads a binding, in code or in a comment, outside its own declaration.
pub fn is_unused(binding: Node) -> bool {
    let Some(symbol) = binding.local_symbol() else { return false };
    let declarations = || symbol.declarations.iter().map(|&id| binding.at(id));
    let is_own = |used: Node| {
        declarations().any(|declaration| {
            let whole = if matches!(declaration.kind(), Kind::Variable { .. }) {
                function_value(declaration)
            } else {
                Some(declaration).filter(|it| {
                    !matches!(it.kind(), Kind::Param { .. } | Kind::Element { .. } | Kind::TypeParam { .. })
                })
            };
            whole.is_some_and(|whole| whole.span().contains(used.span()))
        })
    };
    !declarations().any(is_exported)
        && !binding.uses().any(|used| is_read(used) && !is_own(used))
        && !is_linked(binding)
}

/// Whether nothing takes the value of an expression.
fn is_dropped(value: Node) -> bool {
    let (whole, user) = (value.with_parens(), value.with_parens().parent());
    match user.kind() {
        Kind::Binary { op: BinaryOp::Comma, left, .. } => left == whole.id || is_dropped(user),
        kind => matches!(kind, Kind::Statement { .. } | Kind::For { .. }) && user.test() != Some(whole),
    }
}

/// False for an assignment, and for a read that only feeds one to the same name, as in `count += 1;`.
fn is_read(used: Node) -> bool {
    let user = used.with_parens().parent();
    match user.kind() {
        Kind::Update { .. } => !is_dropped(user),
        Kind::Assign { op, target, .. } if user.at(target).skip_parens() == used => {
            op.is_some_and(|op| op.is_logical() || !is_dropped(user))
        }
        _ if used.has(Flags::TARGET) => false,
        _ => {
            let statement = used
                .ancestors()
                .take_while(|outer| outer.form().is_none())
                .find(|outer| matches!(outer.kind(), Kind::Assign { .. }) && is_dropped(*outer));
            let target_of = |assignment: Node| {
                if let Kind::Assign { target, .. } = assignment.kind() { used.get(target) } else { None }
            };
            let feeds_itself = statement.and_then(target_of).is_some_and(|target| target.is_same_reference(used));
            let may_run_again = || {
                used.ancestors().any(crate::syntax::is_loop)
                    || used.local_declaration().and_then(Node::enclosing_function) != used.enclosing_function()
            };
            !feeds_itself || may_run_again()
        }
    }
}

/// Whether a doc comment has `{@link name}` or one of its kin.
pub fn is_linked(binding: Node) -> bool {
    binding.name().is_some_and(|name| binding.file.linked_names().contains(&name))
}
