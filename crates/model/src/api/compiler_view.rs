//! Whether an edit could change what the compiler says.

use crate::api::types::Type;
use crate::checker::Checker;
use crate::node::Node;

/// Two spellings of one type can still lead the compiler to different results. These questions find such places.
#[derive(Clone, Copy)]
pub struct CompilerView<'p> {
    pub(super) checker: &'p Checker<'p>,
}

impl<'p> CompilerView<'p> {
    /// Whether the value's literal type would widen if it were stored.
    pub fn widens(self, value: Node<'p>) -> bool {
        self.checker.widens(value)
    }

    /// Whether a config or an installed compiler, which this project lacks, could give the value another type.
    pub fn depends_on_setup(self, value: Node<'p>) -> bool {
        self.checker.depends_on_setup(value)
    }

    /// Whether a name that loses its last use may become an error. With no config, that is not known.
    pub fn may_report_unused_names(self) -> bool {
        !self.checker.program.project.has_config() || self.checker.options.reports_unused_names()
    }

    /// Whether a declaration would infer its type from itself without this cast.
    pub fn may_break_cycle(self, cast: Node<'p>) -> bool {
        self.checker.may_break_cycle(cast)
    }

    /// Whether the value's type comes from inferred type arguments or from a type parameter's constraint.
    pub fn rests_on_generics(self, value: Node<'p>) -> bool {
        self.checker.rests_on_generics(value)
    }

    /// Whether giving an untyped parameter this type cannot bring an error.
    pub fn can_take_type(self, param: Node<'p>, written: Node<'p>) -> bool {
        self.checker.can_take_type(param, written)
    }

    /// Whether a type is not known for a reason that the compiler shares, so that the compiler goes on with `any`.
    pub fn is_error_type(self, ty: Type<'p>) -> bool {
        self.checker.is_any_to_compiler(ty.inner)
    }
}
