//! The names that runtimes provide, for telling a missing declaration from a mistake.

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

/// Whether an environment has a global, both as the `globals` package names them.
pub fn has_global(environment: &str, name: &str) -> bool {
    GLOBALS.get(environment).is_some_and(|globals| globals.contains_key(name))
}

/// Whether some runtime's declarations have a type or a value of this name.
pub fn is_platform_name(name: &str) -> bool {
    ["builtin", "browser", "node", "worker", "serviceworker"].iter().any(|environment| has_global(environment, name))
        || NODE_TYPES.contains(&name)
        || TYPE_NAMES.contains(name)
}

pub fn is_node_module(specifier: &str) -> bool {
    specifier.starts_with("node:") || NODE_MODULES.split(' ').any(|name| specifier.split('/').next() == Some(name))
}
