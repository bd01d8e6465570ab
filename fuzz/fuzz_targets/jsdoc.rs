//! The JSDoc scanner and type parser never panic, and every span lies on the text's characters.
#![no_main]

use jslint_tree::{NodeId, Span, Tree};

libfuzzer_sys::fuzz_target!(|content: &str| {
    let (text, mut tree, mut tags) = (format!("/**{content}*/"), Tree::default(), Vec::new());
    jslint_jsdoc::scan(&text, Span::new(0, text.len() as u32), &mut tree, &mut tags);
    let of_tags = tags.iter().flat_map(|tag| [tag.span, tag.word, tag.braces, tag.name, tag.default, tag.description]);
    for span in of_tags.chain((0..tree.size() as u32).map(|id| tree.span(NodeId(id)))) {
        assert!(text.get(span.start as usize..span.end as usize).is_some(), "{span:?}");
    }
});
