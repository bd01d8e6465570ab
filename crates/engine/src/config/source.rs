//! A config's text, for saying where in it a mistake is.

use crate::Fatal;
use crate::config::yaml;
use crate::files::shown;
use jslint_lint::nearest;
use serde_json::Value;
use std::fmt;
use std::path::PathBuf;

pub struct Source {
    pub path: PathBuf,
    pub(super) text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mistake {
    pub path: PathBuf,
    /// `None` for one about the whole file.
    pub line: Option<usize>,
    pub message: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let line = self.line.map_or(String::new(), |line| format!(":{line}"));
        write!(f, "{}{line}: {}", shown(&self.path), self.message)
    }
}

impl From<Mistake> for Fatal {
    fn from(mistake: Mistake) -> Fatal {
        mistake.to_string()
    }
}

impl Source {
    pub(super) fn error(&self, keys: &[&str], message: &str) -> Mistake {
        Mistake { path: self.path.clone(), line: Some(yaml::line_of(&self.text, keys)), message: message.to_owned() }
    }

    /// Rewrites serde's "unknown field `a`, expected one of `b`, `c`" to name the nearest.
    pub(super) fn shape_error(&self, keys: &[&str], what: &str, message: &str) -> Mistake {
        let names: Vec<_> = message.split('`').skip(1).step_by(2).collect();
        match names.split_first() {
            Some((&wrong, valid)) if message.starts_with("unknown ") => {
                let what = if message.starts_with("unknown variant") { "value" } else { what };
                let hint = nearest(wrong, valid.iter().copied())
                    .map_or("There are none.".to_owned(), |text| format!("Did you mean `{text}`?"));
                self.error(&[keys, &[wrong]].concat(), &format!("Unknown {what} `{wrong}`. {hint}"))
            }
            _ => self.error(keys, &format!("Bad value for `{}`: {message}.", keys.last().unwrap_or(&"the config"))),
        }
    }

    pub(super) fn parse(&self) -> Result<Value, Mistake> {
        yaml::parse(&self.text).map_err(|error| Mistake {
            path: self.path.clone(),
            line: Some(error.line),
            message: format!("This is not valid YAML: {}.", error.message),
        })
    }
}
