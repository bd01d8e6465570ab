//! The stored form of a node, for the crates that work on trees as a whole. Rules cannot name this module.

use super::{Node, Nodes};
use crate::Model;
use jslint_project::File;
use jslint_summary::Import;
use jslint_summary::Symbol;
use jslint_tree::{Head, Kind, List, NodeId};
use std::path::Path;

pub trait Inside<'p>: Copy {
    fn of(file: &'p File, id: NodeId) -> Self;
    fn root(file: &'p File) -> Self;
    fn file(self) -> &'p File;
    fn kind(self) -> Kind;
    fn head(self) -> Head;
    /// Another node of the same file.
    fn at(self, id: NodeId) -> Self;
    /// Another node of the same file, unless it is absent.
    fn get(self, id: NodeId) -> Option<Self>;
    fn list(self, list: List) -> Nodes<'p>;
    /// What this file declares for a name or a binding.
    fn local_symbol(self) -> Option<&'p Symbol>;
}

impl<'p> Inside<'p> for Node<'p> {
    #[inline]
    fn of(file: &'p File, id: NodeId) -> Self {
        Node { file, id }
    }

    fn root(file: &'p File) -> Self {
        Node::root(file)
    }

    #[inline]
    fn file(self) -> &'p File {
        self.file
    }

    #[inline]
    fn kind(self) -> Kind {
        Node::kind(self)
    }

    fn head(self) -> Head {
        Node::head(self)
    }

    #[inline]
    fn at(self, id: NodeId) -> Self {
        Node::at(self, id)
    }

    #[inline]
    fn get(self, id: NodeId) -> Option<Self> {
        Node::get(self, id)
    }

    #[inline]
    fn list(self, list: List) -> Nodes<'p> {
        Node::list(self, list)
    }

    fn local_symbol(self) -> Option<&'p Symbol> {
        Node::local_symbol(self)
    }
}

/// The model's questions about files as a whole.
pub trait InsideModel<'p>: Copy {
    fn resolves(self, file: &'p File, import: Import) -> bool;
    fn file_in_memory(self, path: &Path, text: &str) -> &'p File;
}

impl<'p> InsideModel<'p> for Model<'p> {
    fn resolves(self, file: &'p File, import: Import) -> bool {
        Model::resolves(self, file, import)
    }

    fn file_in_memory(self, path: &Path, text: &str) -> &'p File {
        Model::file_in_memory(self, path, text)
    }
}
