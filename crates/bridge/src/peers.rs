//! The packages whose rules jslint has, and the versions of them that it has been held against.

use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Peer {
    package: &'static str,
    /// What starts the names of its rules where nothing gives it another prefix.
    prefix: &'static str,
    /// The folder with a module for each rule, if it has one.
    rule_folder: Option<&'static str>,
    /// A word in the `create` that a helper puts around each of its rules.
    wrapper: Option<&'static str>,
    /// Outside these, ESLint runs its rules.
    tested: &'static [Tested],
}

#[derive(Serialize)]
struct Tested {
    major: u32,
    /// The first and the last minor version.
    minors: [u32; 2],
    /// The rules that behave otherwise there than jslint's.
    except: &'static [&'static str],
}

pub(crate) const PEERS: &[Peer] = &[
    Peer {
        package: "eslint",
        prefix: "",
        rule_folder: Some("lib/rules"),
        wrapper: None,
        tested: &[
            Tested { major: 10, minors: [0, 17], except: &[] },
            // Its scopes do not count a name in JSX as a use.
            Tested { major: 9, minors: [30, 39], except: &["no-undef", "no-unused-vars", "no-shadow"] },
        ],
    },
    Peer {
        package: "@typescript-eslint/eslint-plugin",
        prefix: "@typescript-eslint/",
        rule_folder: Some("dist/rules"),
        wrapper: Some("applyDefault"),
        tested: &[Tested { major: 8, minors: [76, 77], except: &[] }],
    },
    // jslint's rules of the same names go by the compiler's view of JSDoc, and so report other things.
    Peer { package: "eslint-plugin-jsdoc", prefix: "jsdoc/", rule_folder: None, wrapper: None, tested: &[] },
];
