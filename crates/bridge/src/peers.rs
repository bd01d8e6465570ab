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
    /// The rules that behave otherwise there than jslint's. An entry may have several, with spaces between.
    except: &'static [&'static str],
}

impl Peer {
    /// One whose rules are in a bundle.
    const fn plugin(package: &'static str, prefix: &'static str, tested: &'static [Tested]) -> Peer {
        Peer { package, prefix, rule_folder: None, wrapper: None, tested }
    }
}

/// `yardstick versions` finds these lists, on the first version of each range.
const CHANGED_SINCE_10_0: &str = "\
    accessor-pairs class-methods-use-this eqeqeq for-direction getter-return id-denylist id-match \
    max-classes-per-file max-depth max-nested-callbacks no-async-promise-executor \
    no-constant-binary-expression no-control-regex no-extra-boolean-cast no-invalid-regexp \
    no-loss-of-precision no-obj-calls no-throw-literal no-undef no-useless-assignment \
    prefer-numeric-literals prefer-promise-reject-errors radix use-isnan";

/// Those that differ there too.
const CHANGED_SINCE_9_39: &str = "\
    array-callback-return no-eval no-implied-eval no-invalid-this no-shadow no-shadow-restricted-names \
    no-unused-vars no-use-before-define";

/// And there.
const CHANGED_SINCE_9_30: &str = "\
    curly init-declarations no-await-in-loop no-const-assign no-duplicate-imports no-empty \
    no-empty-static-block no-loop-func no-restricted-imports no-undef-init object-shorthand one-var \
    prefer-destructuring require-await";

pub(crate) const PEERS: &[Peer] = &[
    Peer {
        package: "eslint",
        prefix: "",
        rule_folder: Some("lib/rules"),
        wrapper: None,
        tested: &[
            Tested { major: 10, minors: [17, 17], except: &[] },
            Tested { major: 10, minors: [0, 16], except: &[CHANGED_SINCE_10_0] },
            Tested { major: 9, minors: [39, 39], except: &[CHANGED_SINCE_10_0, CHANGED_SINCE_9_39] },
            Tested {
                major: 9,
                minors: [30, 38],
                except: &[CHANGED_SINCE_10_0, CHANGED_SINCE_9_39, CHANGED_SINCE_9_30],
            },
        ],
    },
    Peer {
        package: "@typescript-eslint/eslint-plugin",
        prefix: "@typescript-eslint/",
        rule_folder: Some("dist/rules"),
        wrapper: Some("applyDefault"),
        tested: &[Tested { major: 8, minors: [76, 76], except: &[] }],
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
