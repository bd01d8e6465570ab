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

impl Peer {
    /// One whose rules are in a bundle.
    const fn plugin(package: &'static str, prefix: &'static str, tested: &'static [Tested]) -> Peer {
        Peer { package, prefix, rule_folder: None, wrapper: None, tested }
    }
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
    Peer::plugin(
        "eslint-plugin-jsdoc",
        "jsdoc/",
        // jslint's rules of these names go by the compiler's view of JSDoc, and so report other things.
        &[Tested {
            major: 62,
            minors: [9, 9],
            except: &["check-param-names", "check-types", "no-undefined-types", "valid-types"],
        }],
    ),
    Peer::plugin("eslint-plugin-import-x", "import/", &[Tested { major: 4, minors: [20, 20], except: &[] }]),
    // `init --from-eslint` carries its rules over.
    Peer::plugin("eslint-plugin-import", "import/", &[]),
    Peer::plugin("eslint-plugin-react-hooks", "react-hooks/", &[Tested { major: 7, minors: [1, 1], except: &[] }]),
    Peer::plugin("eslint-plugin-react-refresh", "react-refresh/", &[Tested { major: 0, minors: [5, 5], except: &[] }]),
];
