//! Tokens, views, walks, constants, patterns and the names of ESTree.

use jslint_model::{Node, View};
use jslint_project::File;
use jslint_syntax::constants::Constant;
use jslint_syntax::estree::Estree;
use jslint_syntax::regex::{Part, WrittenRegex};
use jslint_syntax::selector::Selector;
use jslint_syntax::{Shapes, Source, Step, Tokens, Walks, Written};
use jslint_tree::{Name, Tag};

fn last<'p>(file: &'p File, tag: Tag) -> Node<'p> {
    Source::of(file).nodes().filter(|node| node.is(tag)).last().unwrap()
}

#[test]
fn tokens_lie_outside_parentheses_and_comments() {
    let file = File::detached_javascript("x = /* why */ ((/;/)) // end\n;".to_owned());
    let regex = last(&file, Tag::Regex);
    assert_eq!([regex.token_before().text, regex.first_token().text, regex.token_after().text], ["=", "/;/", ";"]);
    assert!(regex.is_parenthesized() && regex.wrapped().comments_before().len() == 1);
    assert_eq!(Source::of(&file).token_before(0).text, "");
}

#[test]
fn what_the_tree_keeps_as_a_flag_has_a_place() {
    let file = File::detached(
        "import { 'a' as b } from 'm'; export default class { @x m<T>(@y p) { l: for (;;) break l; } }".to_owned(),
    );
    let text = |span: Option<jslint_tree::Span>| Source::of(&file).slice(span.unwrap());
    assert_eq!(text(last(&file, Tag::Import).module_span()), "'m'");
    assert_eq!(text(last(&file, Tag::ImportSpecifier).outer_name_span()), "'a'");
    assert_eq!(text(last(&file, Tag::Break).label_span()), "l");
    assert!(text(Some(last(&file, Tag::Class).statement_span())).starts_with("export default"));
    assert!(text(Some(last(&file, Tag::Function).function_span())).starts_with("<T>("));
    let decorators = |tag| last(&file, tag).decorators().iter().map(|it| it.text()).collect::<String>();
    assert_eq!([Tag::Class, Tag::Function, Tag::Param].map(decorators), ["", "@x", "@y"]);
}

#[test]
fn the_plain_view_hides_parentheses_and_jsdoc() {
    let file = File::detached_javascript(
        "/** @typedef {1} T */\n/** @type {T} */\nconst a = /** @type {T} */ ((b));".to_owned(),
    );
    let variable = last(&file, Tag::Variable);
    assert!(matches!(variable.view(), View::Variable { ty: Some(_), init: Some(cast), .. } if cast.is(Tag::Cast)));
    assert!(
        matches!(variable.plain(), View::Variable { ty: None, init: Some(name), .. } if name.holder() == variable && name.is_name("b"))
    );
    assert!(matches!(Source::of(&file).root().plain(), View::File { body } if body.len() == 1));
}

#[test]
fn a_walk_enters_and_leaves_in_the_order_of_the_text() {
    let file = File::detached_javascript("var a = (b), c = () => d;".to_owned());
    let (mut walk, mut steps) = (Source::of(&file).root().walk(), String::new());
    while let Some(step) = walk.next() {
        match step {
            Step::Enter(node) if node.is(Tag::Function) => walk.skip_children(),
            Step::Enter(node) if node.children().is_empty() => steps += node.text(),
            Step::Leave(node) if matches!(node.tag(), Tag::Variable | Tag::File) => steps += ".",
            _ => {}
        }
    }
    assert_eq!(steps, "ab.c..");
}

#[test]
fn constants_are_worked_out_through_variables() {
    let value = |code: &str| {
        let file = File::detached_javascript(code.to_owned());
        Constant::of(last(&file, Tag::Statement).children()[0])
    };
    assert_eq!(value("const n = 2 * 3; `${n}px` + (null ?? -1);"), Some(Constant::String(Name::new("6px-1"))));
    assert_eq!(value("typeof 1n === 'bigint' ? void 0 : unknown;"), Some(Constant::Undefined));
    assert_eq!(value("let n = 1; n++; n;"), None);
    let doubling: String = (1..60).map(|line| format!("const v{line} = v{0} + v{0};", line - 1)).collect();
    assert_eq!(value(&format!("const v0 = 'a'; {doubling} v59;")), None);
}

#[test]
fn a_part_of_a_pattern_is_found_in_its_string() {
    let file = File::detached_javascript(r"new globalThis.RegExp('\x61(?<n>\\d+)', 'u');".to_owned());
    let regex = WrittenRegex::of(last(&file, Tag::New)).unwrap();
    let tree = regex.tree().unwrap();
    let place = |part| Source::of(&file).slice(regex.place_of(tree.all().find(|term| term.part == part).unwrap().span));
    assert_eq!([place(Part::Character(0x61)), place(Part::Repeat { min: 1, max: None })], [r"\x61", r"\\d+"]);
}

fn selected(selector: &str, code: &str) -> Vec<String> {
    let file = File::detached(code.to_owned());
    let (source, selector) = (Source::of(&file), Selector::new(selector).unwrap());
    let tree = Estree::of(source, true);
    selector.find_in(&tree).map(|found| source.slice(tree.nodes[found].span).to_owned()).collect()
}

#[test]
fn estree_has_the_nodes_that_our_tree_leaves_out() {
    assert_eq!(selected("ChainExpression", "(a?.b!.c).d;"), ["a?.b!.c"]);
    assert_eq!(selected("MethodDefinition > .value", "class A { static async m<T>(a) {} }"), ["<T>(a) {}"]);
    assert_eq!(selected("Identifier[typeAnnotation], TSTypeAnnotation", "let a: (1);"), ["a: (1)", ": (1)"]);
    assert_eq!(selected("ImportDefaultSpecifier", "import a, { default as b } from 'm';"), ["a"]);
    assert_eq!(
        selected("JSXEmptyExpression, JSXClosingElement *", "<a.b>{/* c */}</a.b>;"),
        ["/* c */", "a", "b", "a.b"]
    );
    assert_eq!(selected("SequenceExpression[expressions.length=3]", "a, b, (c, d);"), ["a, b, (c, d)"]);
}

#[test]
fn a_long_selector_on_deep_code_ends() {
    let code = format!("{}a{};", "[".repeat(60), "]".repeat(60));
    assert_eq!(selected(&format!("Literal {}Identifier", "* ".repeat(30)), &code), [""; 0]);
    assert!(Selector::new(&":not(".repeat(5_000)).is_err());
}
