//! What a callback uses of the component around it.

use super::stability::{is_stable, made_by};
use jslint_lint::prelude::*;

/// A variable, or a chain of its members such as `props.size`.
pub struct Capture<'p> {
    pub path: String,
    pub is_stable: bool,
    uses: Vec<Reference<'p>>,
}

pub struct Captures<'p> {
    /// In the order of their first use.
    pub all: Vec<Capture<'p>>,
    /// The function whose variables change with each render.
    pub component: Scope<'p>,
    /// The chains that are only ever reached with `?.`.
    optional: Vec<(String, bool)>,
    function: Node<'p>,
}

/// `a.b.c` for `a?.b.c`. `None` for anything but a name and its members.
pub fn path_of(node: Node) -> Option<String> {
    match node.plain() {
        View::Ident { name } => Some(name.to_string()),
        View::Member { object, name } => Some(format!("{}.{name}", path_of(object)?)),
        _ => None,
    }
}

/// The references in a function to variables of the component that are declared outside of that function.
pub fn outer_references<'p>(function: Node<'p>, component: Scope<'p>) -> Vec<Reference<'p>> {
    let scopes = function.parent().scope().outwards().take_while(|&scope| component.encloses(scope));
    let mut found: Vec<_> = scopes
        .flat_map(Scope::variables)
        .flat_map(Variable::references)
        .filter(|it| function.span().contains(it.node().span()))
        .collect();
    found.retain(|it| !it.is_type() && !it.node().is_in_type() && !it.node().has(Flags::FROM_DOC));
    // A scope's own references come before those of the scopes in it, as in the plugin's lists.
    found.sort_by_key(|it| (nesting_of(it.node(), function), it.node().span()));
    found
}

/// The starts of the scopes between a function and a node in it, from the outside.
fn nesting_of(node: Node, function: Node) -> Vec<u32> {
    let inner = node
        .scope()
        .outwards()
        .map(Scope::node)
        .take_while(|&owner| owner != function && function.span().contains(owner.span()));
    let mut starts: Vec<_> = inner.map(|owner| owner.span().start).collect();
    starts.reverse();
    starts
}

/// The longest chain that starts with a name. A method needs its object, and `current` changes unseen.
fn chain_from<'p>(name: Node<'p>) -> Node<'p> {
    let longer = |inner: &Node<'p>| {
        let outer = inner.holder();
        let is_written = matches!(outer.holder().plain(), View::Assign { target, .. } if target == outer);
        let is_link = matches!(outer.plain(), View::Member { name, .. } if name.as_str() != "current");
        let is_method = outer.holder().is(Tag::Call) && outer.is_called();
        (is_link && !is_method && !is_written && !is_tag(outer)).then_some(outer)
    };
    std::iter::successors(Some(name), longer).last().unwrap_or(name)
}

/// Whether it is a part of a JSX element's name.
fn is_tag(member: Node) -> bool {
    let whole = std::iter::successors(Some(member), |inner| Some(inner.parent()).filter(|outer| outer.is(Tag::Member)))
        .last()
        .unwrap_or(member);
    matches!(whole.parent().view(), View::Jsx { tag, .. } if tag == Some(whole))
}

impl<'p> Captures<'p> {
    /// `None` outside of any function.
    pub fn of(function: Node<'p>, call: Node<'p>) -> Option<Captures<'p>> {
        let component = function.parent().scope().outwards().find(|scope| scope.node().is(Tag::Function))?;
        let mut captures = Captures { all: Vec::new(), component, optional: Vec::new(), function };
        for reference in outer_references(function, component) {
            let (Some(variable), chain) = (reference.variable(), chain_from(reference.node())) else { continue };
            let is_own_result =
                variable.declaration().and_then(Node::initializer).is_some_and(|init| init.bare() == call);
            let Some(path) = path_of(chain).filter(|_| !is_own_result) else { continue };
            captures.note_optional_links(chain);
            match captures.all.iter_mut().find(|capture| capture.path == path) {
                Some(capture) => capture.uses.push(reference),
                None => captures.all.push(Capture {
                    path,
                    is_stable: is_stable(variable, component),
                    uses: vec![reference],
                }),
            }
        }
        Some(captures)
    }

    fn note_optional_links(&mut self, chain: Node) {
        for link in std::iter::successors(Some(chain), |link| link.object().map(Node::bare)) {
            let Some(path) = path_of(link) else { continue };
            match self.optional.iter_mut().find(|(known, _)| *known == path) {
                Some((_, is_optional)) => *is_optional &= link.has(Flags::OPTIONAL),
                None => self.optional.push((path, link.has(Flags::OPTIONAL))),
            }
        }
    }

    /// A path as a list has to spell it.
    pub fn spelt(&self, path: &str) -> String {
        let (mut plain, mut text) = (String::new(), String::new());
        for (position, name) in path.split('.').enumerate() {
            let dot = if position == 0 { "" } else { "." };
            plain.extend([dot, name]);
            let is_optional = self.optional.iter().any(|(known, is_optional)| *known == plain && *is_optional);
            text.extend([if is_optional { "?" } else { "" }, dot, name]);
        }
        text
    }

    /// The last `ref.current` in the effect's cleanup, for each ref that only React assigns to.
    pub fn refs_read_in_cleanup(&self) -> Vec<Node<'p>> {
        let current_of = |used: Reference<'p>| {
            Some(used.node().holder())
                .filter(|member| member.is(Tag::Member) && member.static_name() == Some("current"))
        };
        let is_in_cleanup = |member: &Node| {
            let outermost = member
                .ancestors()
                .take_while(|&outer| outer != self.function)
                .filter(|outer| outer.is(Tag::Function))
                .last();
            outermost.is_some_and(|function| function.holder().is(Tag::Return))
        };
        let is_assigned =
            |member: Node| matches!(member.holder().plain(), View::Assign { target, .. } if target == member);
        let read_late = |capture: &Capture<'p>| {
            let all_uses = capture.uses.first()?.variable()?.references();
            let member = capture.uses.iter().filter_map(|&used| current_of(used)).rfind(is_in_cleanup)?;
            (!all_uses.filter_map(current_of).any(is_assigned)).then_some(member)
        };
        self.all.iter().filter_map(read_late).collect()
    }

    /// The first value that is assigned to each variable.
    pub fn lost_writes(&self) -> Vec<(&str, Node<'p>)> {
        let value_of = |used: &Reference<'p>| {
            let mut around =
                used.node().ancestors().take_while(|outer| !outer.is(Tag::Update) && !outer.is(Tag::Statement));
            used.is_write().then(|| {
                around.find_map(|outer| if let View::Assign { value, .. } = outer.plain() { Some(value) } else { None })
            })?
        };
        self.all
            .iter()
            .filter_map(|capture| Some((capture.path.as_str(), capture.uses.iter().find_map(value_of)?)))
            .collect()
    }

    /// A setter of state that the function uses itself, and not in a function inside it.
    pub fn setter_called_in(&self, function: Node<'p>) -> Option<&str> {
        let is_direct_setter = |used: &Reference<'p>| {
            used.node().enclosing_function() == Some(function)
                && used.variable().and_then(made_by) == Some(("useState", Some(1)))
        };
        self.all.iter().find(|capture| capture.uses.iter().any(is_direct_setter)).map(|capture| capture.path.as_str())
    }
}
