//! Vue, Svelte and Astro files. tests/cases/components has what the frameworks add to types.

use crate::support::sandbox::Sandbox;

fn findings(rules: &str, name: &str, text: &str) -> Vec<String> {
    Sandbox::new(&[("jslint.yaml", &format!("rules: {{ {rules} }}")), (name, text)]).findings(&[])
}

#[test]
fn a_fix_keeps_every_other_byte() {
    let file = |ty| {
        format!(
            "\u{feff}<!-- é😀 -->\r\n<template><p>{{{{ a < b }}}} String</p></template>\r\n<script setup>\r\n/** @type {{{ty}}} */\r\nconst a = '';\r\n</script>\r\n<style>a {{}}</style>"
        )
    };
    let sandbox = Sandbox::new(&[("jslint.yaml", "rules: { jsdoc/check-types: error }"), ("A.vue", &file("String"))]);
    assert_eq!(sandbox.findings(&[]), ["A.vue:4 jsdoc/check-types"]);
    sandbox.run(&["--fix"]);
    assert_eq!(sandbox.read("A.vue"), file("string"));
}

#[test]
fn what_the_markup_reads_is_used() {
    let vue = "<script setup>\nimport DatePicker from './D.vue';\nconst vFocus = {}, isOpen = 1, tint = 2, shown = 3;\nconst idle = 4;\n</script>\n\
        <template><date-picker v-focus :is-open>{{ shown }}</date-picker><!-- idle --></template><style>a { color: v-bind(tint) }</style>";
    assert_eq!(findings("no-unused-vars: error", "A.vue", vue), ["A.vue:4 no-unused-vars"]);
    let svelte = "<script>\nimport { first, second } from './stores.js';\nimport { third } from './stores.js';\nconsole.log($first);\n</script>\n{$second}";
    assert_eq!(findings("no-unused-vars: error", "A.svelte", svelte), ["A.svelte:3 no-unused-vars"]);
}

#[test]
fn only_what_the_markup_assigns_loses_its_first_value() {
    for (markup, is_assigned) in [
        ("<a on:click={() => open = true} />", true),
        ("<a on:click={() => ([, open] = pair)} />", true),
        ("<a bind:open />", true),
        ("<a bind:value={open} />", true),
        ("<a hidden={open === false}>{open}</a>", false),
    ] {
        let text = format!("<script lang=\"ts\">\nlet open = false;\nif (open) console.log(1);\n</script>\n{markup}");
        assert_eq!(findings("no-unnecessary-condition: error", "A.svelte", &text).is_empty(), is_assigned, "{markup}");
    }
}

#[test]
fn a_reactive_statement_sees_later_assignments() {
    let text = "<script>\nlet timer;\nconst start = () => { timer = 1; };\n$: if (timer) start();\n$: name = [1];\n$: for (const key in name);\n</script>";
    assert_eq!(
        findings("no-unnecessary-condition: error, no-for-in-array: error", "A.svelte", text),
        ["A.svelte:6 no-for-in-array"]
    );
}

#[test]
fn only_real_scripts_are_read() {
    const BROKEN: &str = "not code (";
    for (name, text) in [
        ("A.vue", format!("<script lang=\"coffee\">{BROKEN}</script><docs><script>{BROKEN}</script></docs>")),
        (
            "A.vue",
            format!(
                "<template><p title=\"</template>\">{{{{ '</template>' }}}}</p><script>{BROKEN}</script></template>"
            ),
        ),
        ("A.svelte", format!("{{@html `<script>{BROKEN}</script>`}}{{#if a}}<script>{BROKEN}</script>{{/if}}<br>")),
        ("A.astro", format!("<p>It's {{a ? '}}' : b}}</p><script type=\"text/plain\">{BROKEN}</script>")),
    ] {
        let text = text + "\n<script>for (const key in [1]);</script>";
        assert_eq!(findings("no-for-in-array: error", name, &text), [format!("{name}:2 no-for-in-array")], "{text}");
    }
}

#[test]
fn a_syntax_error_has_its_own_line_and_a_cut_file_brings_no_crash() {
    assert!(findings("", "A.svelte", "<p>a</p>\n<script>\nlet = ;\n</script>")[0].starts_with("A.svelte:3 "));
    let whole = "---\nlet é = `${1}`\n---\n<script setup generic=\"T\" lang='ts'>$: a = $b</script><a b={`é${c}`} d='é'>{{ é }}{/if}</a><!-- é";
    let sandbox = Sandbox::new(&[("jslint.yaml", "extends: [all]")]);
    for (end, _) in whole.char_indices() {
        ["vue", "svelte", "astro"]
            .iter()
            .for_each(|extension| sandbox.write(&format!("{end}.{extension}"), &whole[..end]));
    }
    let run = sandbox.run(&["-f", "compact"]);
    assert!(run.code == 1 && !run.out.contains("bug in jslint"), "{}", run.err);
}
