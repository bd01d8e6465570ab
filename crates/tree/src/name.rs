//! Interned strings, shared by all threads.

use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::fmt;
use std::sync::{LazyLock, Mutex, PoisonError};

/// An interned string. Ids depend on thread timing, so they have no order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Name(u32);

macro_rules! known_names {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($constant,)* }
        const KNOWN: &[&str] = &[$($text,)*];
        /// Names that the type model matches on.
        pub mod known {
            $(pub const $constant: super::Name = super::Name(super::Position::$constant as u32);)*
        }
    };
}

known_names! {
    // No source text holds this character, so it stands for "no name".
    NONE = "\u{1}", EMPTY = "", STAR = "*", DEFAULT = "default", EXPORT_EQUALS = "export=", THIS = "this",
    UNDEFINED = "undefined", ARGUMENTS = "arguments", GLOBAL_THIS = "globalThis", NAN = "NaN", INFINITY = "Infinity",
    REQUIRE = "require", MODULE = "module", EXPORTS = "exports", PROTOTYPE = "prototype", CONSTRUCTOR = "constructor",
    LENGTH = "length", PUSH = "push", UNSHIFT = "unshift", THEN = "then", NEXT = "next", RETURN = "return",
    DONE = "done", VALUE = "value", WRITABLE = "writable", GET = "get", SET = "set", HAS = "has", DELETE = "delete",
    CLEAR = "clear", KEYS = "keys", ENTRIES = "entries", FOR_EACH = "forEach", FOR = "for", CONST = "const",
    DEFINE_PROPERTY = "defineProperty", HAS_OWN_PROPERTY = "hasOwnProperty",
    ITERATOR = "__@iterator", ASYNC_ITERATOR = "__@asyncIterator", HAS_INSTANCE = "__@hasInstance",
    OBJECT = "Object", FUNCTION = "Function", CALLABLE_FUNCTION = "CallableFunction",
    NEWABLE_FUNCTION = "NewableFunction", STRING = "String", NUMBER = "Number", BOOLEAN = "Boolean",
    BIG_INT = "BigInt", SYMBOL = "Symbol", SYMBOL_CONSTRUCTOR = "SymbolConstructor", ARRAY = "Array",
    READONLY_ARRAY = "ReadonlyArray", REG_EXP = "RegExp", PROMISE = "Promise", PROMISE_LIKE = "PromiseLike",
    AWAITED = "Awaited", RECORD = "Record", OMIT = "Omit", THIS_TYPE = "ThisType", GENERATOR = "Generator",
    ASYNC_GENERATOR = "AsyncGenerator", ITERABLE = "Iterable", I_ARGUMENTS = "IArguments",
    IMPORT_META = "ImportMeta", TEMPLATE_STRINGS = "TemplateStringsArray", MAP = "Map", WEAK_MAP = "WeakMap",
    READONLY_MAP = "ReadonlyMap", ERROR = "Error", JSX = "JSX",
}

struct Interner {
    texts: boxcar::Vec<&'static str>,
    ids: Mutex<FxHashMap<&'static str, Name>>,
}

static INTERNER: LazyLock<Interner> = LazyLock::new(|| Interner {
    texts: KNOWN.iter().copied().collect(),
    ids: Mutex::new(KNOWN.iter().zip(0..).map(|(text, id)| (*text, Name(id))).collect()),
});

thread_local! {
    /// Keeps the common case off the shared lock.
    static SEEN: RefCell<FxHashMap<&'static str, Name>> = RefCell::default();
}

impl Name {
    pub fn new(text: &str) -> Name {
        SEEN.with_borrow_mut(|seen| {
            if let Some(&name) = seen.get(text) {
                return name;
            }
            let mut ids = INTERNER.ids.lock().unwrap_or_else(PoisonError::into_inner);
            let (text, name) = match ids.get_key_value(text) {
                Some((&text, &name)) => (text, name),
                None => {
                    let text: &'static str = Box::leak(text.into());
                    let name = Name(INTERNER.texts.push(text) as u32);
                    ids.insert(text, name);
                    (text, name)
                }
            };
            drop(ids);
            seen.insert(text, name);
            name
        })
    }

    pub fn as_str(self) -> &'static str {
        INTERNER.texts[self.0 as usize]
    }

    pub fn is_some(self) -> bool {
        self != known::NONE
    }

    /// Whether this is the key of a symbol-named property.
    pub fn is_symbol(self) -> bool {
        self.as_str().starts_with("__@")
    }

    /// The number that this property name spells, if it spells one the way JavaScript prints it.
    pub fn as_number(self) -> Option<f64> {
        let text = self.as_str();
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
            return None;
        }
        text.parse().ok().filter(|&value| crate::Number::new(value).to_string() == text)
    }

    /// One of 64 bits, for sets of names that may give false positives.
    pub fn filter_bit(self) -> u64 {
        1 << (self.0.wrapping_mul(0x9E37_79B9) >> 26)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
