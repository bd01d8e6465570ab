//! The tags that JSDoc, TypeScript and Closure know.

use crate::settings::Mode;

const JSDOC: &str = "abstract access alias async augments author borrows callback class classdesc constant constructs \
    copyright default deprecated description enum event example exports external file fires function generator global \
    hideconstructor ignore implements inheritdoc inheritDoc inner instance interface kind lends license listens member \
    memberof memberof! mixes mixin modifies module name namespace override package param private property protected \
    public readonly requires returns see since static summary this throws todo tutorial type typedef variation version \
    yields";

const TYPESCRIPT: &str = "hidden import internal overload satisfies template";

const CLOSURE: &str = "closurePrimitive customElement define dict export expose externs final hidden idGenerator \
    implicitCast import meaning mixinClass mixinFunction ngInject noalias nocollapse nocompile noinline nosideeffects \
    owner polymer polymerBehavior preserve record return struct suppress template typeSummary unrestricted wizaction";

/// Each with the word that is usual for it.
const SYNONYMS: [(&str, &str); 20] = [
    ("arg", "param"),
    ("argument", "param"),
    ("const", "constant"),
    ("constructor", "class"),
    ("defaultvalue", "default"),
    ("desc", "description"),
    ("emits", "fires"),
    ("exception", "throws"),
    ("extends", "augments"),
    ("fileoverview", "file"),
    ("func", "function"),
    ("host", "external"),
    ("method", "function"),
    ("overview", "file"),
    ("prop", "property"),
    ("return", "returns"),
    ("var", "member"),
    ("virtual", "abstract"),
    ("yield", "yields"),
    ("inheritDoc", "inheritdoc"),
];

pub fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

/// `param` for `arg`, and otherwise the word itself.
pub fn meaning_of(word: &str) -> &str {
    SYNONYMS.iter().find(|(synonym, _)| *synonym == word).map_or(word, |(_, usual)| usual)
}

pub(crate) fn usual_word(word: &str, mode: Mode) -> &str {
    match (meaning_of(word), mode.is_closures()) {
        ("returns", true) => "return",
        ("inheritdoc", true) => "inheritDoc",
        ("inheritdoc", false) => word,
        (usual, _) => usual,
    }
}

pub fn is_known(word: &str, mode: Mode) -> bool {
    let own = match mode {
        Mode::Jsdoc => "hidden",
        Mode::Typescript => TYPESCRIPT,
        Mode::Closure | Mode::Permissive => CLOSURE,
    };
    is_among(meaning_of(word), JSDOC) || is_among(word, own)
}

/// Whether braces after the word are split off, and are no part of the description.
pub(crate) fn has_type(word: &str) -> bool {
    !is_among(word, "default defaultvalue description example file fileoverview license overview see summary")
}

pub(crate) fn has_name(word: &str) -> bool {
    let without = "access author default defaultvalue description example exception file fileoverview kind license \
        overview return returns since summary throws version variation";
    !is_among(word, without)
}

/// Whether those braces are meant to hold a type.
pub(crate) fn takes_type(word: &str, mode: Mode) -> bool {
    let without = "constructs emits export exports external fires function func host interface listens method mixin \
        package private protected public requires static tutorial";
    let in_closure = "export exports package private protected public static";
    !is_among(word, without) || (mode.is_closures() && is_among(word, in_closure))
}
