//! The names that runtimes provide, for telling a missing declaration from a mistake.

use crate::globals::Access;
use javascript_globals::GLOBALS;
use rustc_hash::FxHashSet;
use std::sync::LazyLock;

/// The types of the web and of JavaScript that have no value of their name. tools/type-names.js writes the list.
static TYPE_NAMES: LazyLock<FxHashSet<&str>> =
    LazyLock::new(|| include_str!("type_names.txt").split_whitespace().collect());

const NODE_TYPES: [&str; 8] = [
    "NodeJS",
    "BufferEncoding",
    "BufferConstructor",
    "NodeRequire",
    "NodeModule",
    "RequireResolve",
    "NonSharedBuffer",
    "ImportMeta",
];

const NODE_MODULES: &str = "assert async_hooks buffer child_process cluster console constants crypto dgram \
    diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process punycode \
    querystring readline repl stream string_decoder timers tls trace_events tty url util v8 vm wasi worker_threads zlib";

/// Node's globals without those of CommonJS. The crate that has the sets lacks this one.
const NODE_BUILTIN: &str = "nodeBuiltin";
const COMMONJS_ONLY: [&str; 5] = ["__dirname", "__filename", "exports", "module", "require"];

/// What ESLint counts as the language's own beside the set `builtin`. The global object inherits most of these.
const MORE_BUILT_IN: [&str; 8] = [
    "Temporal",
    "constructor",
    "hasOwnProperty",
    "isPrototypeOf",
    "propertyIsEnumerable",
    "toLocaleString",
    "toString",
    "valueOf",
];

/// The sets of globals, as the `globals` package names them.
pub fn set_names() -> impl Iterator<Item = &'static str> {
    GLOBALS.entries().map(|(name, _)| name).chain([NODE_BUILTIN])
}

/// The globals of one set, beside those of the language.
pub fn names_in(set: &str) -> impl Iterator<Item = &'static str> {
    let (set, lacking) = if set == NODE_BUILTIN { ("node", &COMMONJS_ONLY[..]) } else { (set, &[][..]) };
    GLOBALS.get(set).into_iter().flat_map(|globals| globals.keys().copied()).filter(|name| !lacking.contains(name))
}

pub fn access_in(set: &str, name: &str) -> Option<Access> {
    if set == "builtin" && MORE_BUILT_IN.contains(&name) {
        return Some(Access::Readonly);
    }
    let set = if set == NODE_BUILTIN && !COMMONJS_ONLY.contains(&name) { "node" } else { set };
    GLOBALS.get(set)?.get(name).map(|&is_writable| if is_writable { Access::Writable } else { Access::Readonly })
}

pub fn has_global(set: &str, name: &str) -> bool {
    access_in(set, name).is_some()
}

/// Whether some runtime's declarations have a type or a value of this name.
pub fn is_platform_name(name: &str) -> bool {
    let is_inherited = MORE_BUILT_IN.contains(&name) && name.starts_with(char::is_lowercase);
    (!is_inherited
        && ["builtin", "browser", "node", "worker", "serviceworker"]
            .iter()
            .any(|environment| has_global(environment, name)))
        || NODE_TYPES.contains(&name)
        || TYPE_NAMES.contains(name)
}

pub fn is_node_module(specifier: &str) -> bool {
    specifier.starts_with("node:") || NODE_MODULES.split(' ').any(|name| specifier.split('/').next() == Some(name))
}
