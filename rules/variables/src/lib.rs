//! Variables.

mod block_scoped_var;
mod comments;
mod exemptions;
mod init_declarations;
mod no_class_assign;
mod no_const_assign;
mod no_delete_var;
mod no_dupe_args;
mod no_ex_assign;
mod no_func_assign;
mod no_global_assign;
mod no_implicit_globals;
mod no_import_assign;
mod no_inner_declarations;
mod no_loop_func;
mod no_param_reassign;
mod no_redeclare;
mod no_self_assign;
mod no_shadow;
mod no_shadow_restricted_names;
mod no_unassigned_vars;
mod no_undef;
mod no_undef_init;
mod no_undefined;
mod no_unused_vars;
mod no_use_before_define;
mod no_useless_assignment;
mod no_var;
mod one_var;
mod prefer_const;
mod removal;
mod sort_vars;
mod vars_on_top;
mod writes;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Variables",
    rules: &[
        Definition::of::<no_unused_vars::NoUnusedVars>(),
        Definition::of::<no_shadow::NoShadow>(),
        Definition::of::<no_undef::NoUndef>(),
        Definition::of::<prefer_const::PreferConst>(),
        Definition::of::<block_scoped_var::BlockScopedVar>(),
        Definition::of::<init_declarations::InitDeclarations>(),
        Definition::of::<no_class_assign::NoClassAssign>(),
        Definition::of::<no_const_assign::NoConstAssign>(),
        Definition::of::<no_delete_var::NoDeleteVar>(),
        Definition::of::<no_dupe_args::NoDupeArgs>(),
        Definition::of::<no_ex_assign::NoExAssign>(),
        Definition::of::<no_func_assign::NoFuncAssign>(),
        Definition::of::<no_global_assign::NoGlobalAssign>(),
        Definition::of::<no_implicit_globals::NoImplicitGlobals>(),
        Definition::of::<no_import_assign::NoImportAssign>(),
        Definition::of::<no_inner_declarations::NoInnerDeclarations>(),
        Definition::of::<no_loop_func::NoLoopFunc>(),
        Definition::of::<no_param_reassign::NoParamReassign>(),
        Definition::of::<no_redeclare::NoRedeclare>(),
        Definition::of::<no_self_assign::NoSelfAssign>(),
        Definition::of::<no_shadow_restricted_names::NoShadowRestrictedNames>(),
        Definition::of::<no_unassigned_vars::NoUnassignedVars>(),
        Definition::of::<no_undef_init::NoUndefInit>(),
        Definition::of::<no_undefined::NoUndefined>(),
        Definition::of::<no_use_before_define::NoUseBeforeDefine>(),
        Definition::of::<no_useless_assignment::NoUselessAssignment>(),
        Definition::of::<no_var::NoVar>(),
        Definition::of::<one_var::OneVar>(),
        Definition::of::<sort_vars::SortVars>(),
        Definition::of::<vars_on_top::VarsOnTop>(),
    ],
};
