//! Calls whose promises their libraries mean to be left alone. They are known by where they are declared.

use jslint_lint::calls::method_call;
use jslint_lint::prelude::*;

struct Excuse {
    /// Packages, or modules of a `declare module`.
    homes: &'static [&'static str],
    /// Functions, methods, or the types and interfaces that hold a bare signature.
    names: &'static [&'static str],
    /// Only with a callback, which is how the caller waits.
    needs_callback: bool,
}

const fn always(homes: &'static [&'static str], names: &'static [&'static str]) -> Excuse {
    Excuse { homes, names, needs_callback: false }
}

const EXCUSES: &[Excuse] = &[
    // The runner waits for its tests.
    always(&["node:test"], &["test", "it", "describe", "suite", "skip", "only", "todo", "expectFailure"]),
    // A router reports a failed navigation through its own hooks.
    always(
        &["react-router", "react-router-dom", "@remix-run/router"],
        &["NavigateFunction", "navigate", "SubmitFunction", "FetcherSubmitFunction", "revalidate"],
    ),
    always(&["@tanstack/router-core", "@tanstack/react-router"], &["NavigateFn", "UseNavigateResult", "navigate"]),
    always(&["vue-router"], &["push", "replace"]),
    always(&["next"], &["push", "replace", "prefetch"]),
    always(&["@angular/router"], &["navigate", "navigateByUrl"]),
    always(&["$app/navigation"], &["goto", "invalidate", "invalidateAll", "preloadCode", "preloadData"]),
    always(&["nuxt"], &["navigateTo"]),
    // These keep a failure in the query's state.
    always(
        &["@tanstack/query-core"],
        &[
            "invalidateQueries",
            "refetchQueries",
            "resetQueries",
            "cancelQueries",
            "prefetchQuery",
            "prefetchInfiniteQuery",
            "refetch",
            "fetchNextPage",
            "fetchPreviousPage",
        ],
    ),
    // A reply and a registration can be awaited, and need not be.
    always(&["fastify"], &["FastifyReply", "FastifyRegister"]),
    Excuse { homes: &["vue", "@vue/runtime-core"], names: &["nextTick", "$nextTick"], needs_callback: true },
];

pub(super) fn is_left_alone_by_design<'p>(call: Node<'p>, cx: &Context<'p>) -> bool {
    let Some((_, args)) = call.invocation() else { return false };
    // `nextTick().then(callback)` waits with a callback too.
    if let Some((before, "then")) = method_call(call, cx) {
        return excuse_for(before.skip_parens(), cx).is_some_and(|excuse| excuse.needs_callback);
    }
    excuse_for(call, cx).is_some_and(|excuse| !excuse.needs_callback || !args.is_empty())
}

fn excuse_for<'p>(call: Node<'p>, cx: &Context<'p>) -> Option<&'static Excuse> {
    let declaration = cx.candidate_signatures(call).next()?.declaration()?;
    let around = || std::iter::once(declaration).chain(declaration.ancestors());
    let module = around().find_map(|outer| match (outer.view(), outer.name_node()?.view()) {
        (View::Namespace { .. }, View::String { value }) => Some(value.as_str()),
        _ => None,
    });
    let is_home = |home: &&str| {
        let folder = std::path::Path::new("node_modules").join(home);
        module == Some(home) || declaration.source().path().ancestors().any(|above| above.ends_with(&folder))
    };
    let is_named = |names: &[&str]| around().filter_map(Node::name).take(2).any(|name| names.contains(&name.as_str()));
    EXCUSES.iter().find(|excuse| is_named(excuse.names) && excuse.homes.iter().any(is_home))
}
