//! What a run has to build for a file, beside its tree.

bitflags::bitflags! {
    /// Each rule says what it needs, and a run builds no more than its rules' sum.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Needs: u8 {
        /// The project, its imports and the flow graph.
        const TYPES = 1;
        const SCOPES = 1 << 1;
        const TOKENS = 1 << 2;
        /// The syntax of the files that it imports. The file is then kept for those that import it.
        const MODULES = 1 << 3;
    }
}
