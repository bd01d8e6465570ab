//! The type of each name, member access, call, `new` and `await` that is read.

use crate::session::Session;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::{File, FileId, Workspace};
use jslint_tree::{Flags, Kind, Span};

pub struct Probe {
    pub span: Span,
    /// In TypeScript's syntax, or the reason that it is not known.
    pub ty: String,
    /// The kinds of value that it holds; `None` for `any`, `unknown` and what is not known.
    pub members: Option<Vec<String>>,
}

/// Gives `describe` each file's probes in source order, and returns what it makes of them or what a panic said.
pub fn probe_types<R: Send>(
    workspace: &Workspace,
    files: &[FileId],
    describe: impl Fn(&File, Vec<Probe>) -> R + Sync,
) -> Vec<Result<R, String>> {
    Session::load(workspace, files).run(|host, file, _| {
        let mut nodes: Vec<_> = file.nodes().map(|id| Node::of(file, id)).filter(|&node| is_read(node)).collect();
        nodes.sort_by_key(|node| node.span());
        let probe = |node| {
            let ty = host.model().type_of(node);
            Probe { span: Node::span(node), members: ty.value_kinds(), ty: ty.to_string() }
        };
        describe(file, nodes.into_iter().map(probe).collect())
    })
}

fn is_read(node: Node) -> bool {
    let is_candidate = matches!(
        node.kind(),
        Kind::Ident { .. }
            | Kind::This { .. }
            | Kind::Member { .. }
            | Kind::Index { .. }
            | Kind::Call { .. }
            | Kind::New { .. }
            | Kind::Await { .. }
            | Kind::ImportCall { .. }
    );
    let user = || node.ancestors().find(|ancestor| !matches!(ancestor.kind(), Kind::Member { .. })).map(Node::kind);
    is_candidate
        && !node.has(Flags::TARGET | Flags::FROM_DOC)
        && !matches!(user(), Some(Kind::TypeRef { .. } | Kind::ExportSpecifier { .. }))
}
