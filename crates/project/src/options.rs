//! The compiler options that change types or resolution.

use crate::config::{path_map, strings};
use serde_json::Value;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct CompilerOptions {
    pub no_unchecked_indexed_access: bool,
    pub exact_optional_property_types: bool,
    pub no_property_access_from_index_signature: bool,
    /// Whether the compiler checks JavaScript files too.
    pub check_js: bool,
    pub es_module_interop: Option<bool>,
    /// Whether declarations leave out what is tagged `@internal`.
    pub strip_internal: bool,
    /// Whether the types of decorated members are values at run time.
    pub emit_decorator_metadata: bool,
    pub isolated_declarations: bool,
    no_unused_locals: bool,
    no_unused_parameters: bool,
    pub(crate) strict: Option<bool>,
    strict_function_types: Option<bool>,
    strict_bind_call_apply: Option<bool>,
    strict_builtin_iterator_return: Option<bool>,
    no_implicit_this: Option<bool>,
    module_detection: Option<String>,
    pub(crate) no_lib: bool,
    strict_null_checks: Option<bool>,
    no_implicit_any: Option<bool>,
    unknown_in_catch: Option<bool>,
    /// Whether the project's compiler is older than version 6, which changed several defaults.
    pub(crate) has_old_defaults: bool,
    pub(crate) allow_js: bool,
    pub target: Option<String>,
    pub lib: Option<Vec<String>>,
    pub(crate) types: Option<Vec<String>>,
    pub(crate) type_roots: Option<Vec<PathBuf>>,

    pub jsx: Option<String>,
    pub jsx_factory: Option<String>,
    pub jsx_fragment_factory: Option<String>,
    jsx_import_source: Option<String>,

    pub(crate) module: Option<String>,
    module_resolution: Option<String>,
    pub(crate) base_url: Option<PathBuf>,
    pub(crate) paths: Vec<(String, Vec<String>)>,
    /// The folder of the file that set `paths`.
    pub(crate) paths_base: PathBuf,
    pub(crate) root_dirs: Vec<PathBuf>,
    pub(crate) module_suffixes: Vec<String>,
    pub(crate) conditions: Vec<String>,
    pub(crate) ignores_exports: bool,
    pub(crate) ignores_imports: bool,
    /// Whether referenced projects give their builds, and not their sources.
    pub(crate) reads_builds: bool,
    pub(crate) root_dir: Option<PathBuf>,
    pub(crate) out_dir: Option<PathBuf>,
    pub(crate) declaration_dir: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resolution {
    Node10,
    Node16,
    Bundler,
}

/// Where the `JSX` namespace is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum JsxRuntime {
    /// In this module, such as `react/jsx-runtime`.
    Module(String),
    /// In the namespace of this name, such as `React`.
    Factory(String),
}

impl CompilerOptions {
    fn is_on(&self, option: Option<bool>) -> bool {
        option.or(self.strict).unwrap_or(!self.has_old_defaults)
    }

    pub fn strict_null_checks(&self) -> bool {
        self.is_on(self.strict_null_checks)
    }

    pub fn no_implicit_any(&self) -> bool {
        self.is_on(self.no_implicit_any)
    }

    pub fn unknown_in_catch(&self) -> bool {
        self.is_on(self.unknown_in_catch)
    }

    pub fn strict_function_types(&self) -> bool {
        self.is_on(self.strict_function_types)
    }

    pub fn strict_bind_call_apply(&self) -> bool {
        self.is_on(self.strict_bind_call_apply)
    }

    pub fn strict_builtin_iterator_return(&self) -> bool {
        self.is_on(self.strict_builtin_iterator_return)
    }

    pub fn no_implicit_this(&self) -> bool {
        self.is_on(self.no_implicit_this)
    }

    pub fn reports_unused_names(&self) -> bool {
        self.no_unused_locals || self.no_unused_parameters
    }

    /// Whether a source file with no import and no export is a module all the same.
    pub(crate) fn forces_module(&self, is_in_module_package: impl FnOnce() -> bool) -> bool {
        let is_node = matches!(self.module.as_deref(), Some("node16" | "node18" | "node20" | "nodenext"));
        match self.module_detection.as_deref() {
            Some("force") => true,
            Some("legacy") => false,
            None if is_node => true,
            _ => is_node && is_in_module_package(),
        }
    }

    /// `pragma` gives what follows a word such as `@jsx` in the file's leading comments.
    pub fn jsx_runtime<'t>(&'t self, pragma: impl Fn(&str) -> Option<&'t str>) -> JsxRuntime {
        let source = pragma("@jsxImportSource").or(self.jsx_import_source.as_deref());
        let is_automatic = source.is_some() || matches!(self.jsx.as_deref(), Some("react-jsx" | "react-jsxdev"));
        if pragma("@jsxRuntime").map_or(is_automatic, |runtime| runtime == "automatic") {
            let file = if self.jsx.as_deref() == Some("react-jsxdev") { "jsx-dev-runtime" } else { "jsx-runtime" };
            return JsxRuntime::Module(format!("{}/{file}", source.unwrap_or("react")));
        }
        let factory = pragma("@jsx").or(self.jsx_factory.as_deref()).unwrap_or("React");
        JsxRuntime::Factory(factory.split('.').next().unwrap_or(factory).to_owned())
    }

    pub(crate) fn resolution(&self) -> Resolution {
        match (self.module_resolution.as_deref(), self.module.as_deref()) {
            (Some("node" | "node10" | "classic"), _) => Resolution::Node10,
            (Some("node16" | "nodenext"), _) | (None, Some("node16" | "node18" | "node20" | "nodenext")) => {
                Resolution::Node16
            }
            (None, None | Some("commonjs")) if self.has_old_defaults => Resolution::Node10,
            _ => Resolution::Bundler,
        }
    }

    /// Takes in one key of a config in `folder`. `absolute` resolves a path in that config.
    pub(crate) fn set(&mut self, key: &str, value: &Value, folder: &Path, absolute: impl Fn(&str) -> PathBuf) {
        let (text, word) = (value.as_str().map(str::to_owned), value.as_str().map(str::to_lowercase));
        let path = value.as_str().map(&absolute);
        let paths = || Some(strings(value)?.iter().map(|written| absolute(written)).collect::<Vec<_>>());
        match key {
            "strict" => self.strict = value.as_bool(),
            "strictNullChecks" => self.strict_null_checks = value.as_bool(),
            "strictFunctionTypes" => self.strict_function_types = value.as_bool(),
            "strictBindCallApply" => self.strict_bind_call_apply = value.as_bool(),
            "strictBuiltinIteratorReturn" => self.strict_builtin_iterator_return = value.as_bool(),
            "noImplicitThis" => self.no_implicit_this = value.as_bool(),
            "moduleDetection" => self.module_detection = word,
            "noLib" => self.no_lib = value == true,
            "noUnusedLocals" => self.no_unused_locals = value == true,
            "noUnusedParameters" => self.no_unused_parameters = value == true,
            "emitDecoratorMetadata" => self.emit_decorator_metadata = value == true,
            "isolatedDeclarations" => self.isolated_declarations = value == true,
            "jsxFragmentFactory" => self.jsx_fragment_factory = text,
            "noImplicitAny" => self.no_implicit_any = value.as_bool(),
            "useUnknownInCatchVariables" => self.unknown_in_catch = value.as_bool(),
            "noUncheckedIndexedAccess" => self.no_unchecked_indexed_access = value == true,
            "exactOptionalPropertyTypes" => self.exact_optional_property_types = value == true,
            "noPropertyAccessFromIndexSignature" => self.no_property_access_from_index_signature = value == true,
            "stripInternal" => self.strip_internal = value == true,
            "allowJs" => self.allow_js = value == true,
            "checkJs" => self.check_js = value == true,
            "esModuleInterop" => self.es_module_interop = value.as_bool(),
            "target" => self.target = word,
            "lib" => self.lib = strings(value),
            "types" => self.types = strings(value),
            "typeRoots" => self.type_roots = paths(),
            "jsx" => self.jsx = word,
            "jsxFactory" | "reactNamespace" => self.jsx_factory = text,
            "jsxImportSource" => self.jsx_import_source = text,
            "module" => self.module = word,
            "moduleResolution" => self.module_resolution = word,
            "baseUrl" => self.base_url = path,
            "rootDirs" => self.root_dirs = paths().unwrap_or_default(),
            "moduleSuffixes" => self.module_suffixes = strings(value).unwrap_or_default(),
            "customConditions" => self.conditions = strings(value).unwrap_or_default(),
            "resolvePackageJsonExports" => self.ignores_exports = value == false,
            "resolvePackageJsonImports" => self.ignores_imports = value == false,
            "disableSourceOfProjectReferenceRedirect" => self.reads_builds = value == true,
            "rootDir" => self.root_dir = path,
            "outDir" => self.out_dir = path,
            "declarationDir" => self.declaration_dir = path,
            "paths" => {
                (self.paths, self.paths_base) = (path_map(value).unwrap_or_default(), folder.to_owned());
                for target in self
                    .paths
                    .iter_mut()
                    .flat_map(|(_, targets)| targets)
                    .filter(|target| target.starts_with("${configDir}"))
                {
                    *target = absolute(target).to_string_lossy().into_owned();
                }
            }
            _ => {}
        }
    }
}
