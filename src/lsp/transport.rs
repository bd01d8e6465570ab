//! Messages on standard input and output. Unlike the usual reader, it goes on after one that is not valid.

use lsp_server::{Connection, Message};
use std::io::{BufRead, Read};

pub fn connect() -> std::io::Result<(Connection, std::thread::JoinHandle<()>)> {
    let (server, client) = Connection::memory();
    let Connection { sender, receiver } = client;
    std::thread::Builder::new().spawn(move || {
        let mut input = std::io::stdin().lock();
        let bodies = std::iter::from_fn(|| read_body(&mut input));
        bodies
            .filter_map(|body| serde_json::from_str::<Message>(&without_lone_surrogates(&body)).ok())
            .try_for_each(|message| sender.send(message).ok())
    })?;
    let writer = std::thread::Builder::new().spawn(move || {
        receiver.into_iter().try_for_each(|message| message.write(&mut std::io::stdout().lock()).ok());
    })?;
    Ok((server, writer))
}

fn read_body(input: &mut impl BufRead) -> Option<String> {
    let headers = input.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let length = headers
        .filter_map(|line| line.to_ascii_lowercase().strip_prefix("content-length:")?.trim().parse().ok())
        .last()?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(String::from_utf8_lossy(&body).into_owned())
}

/// An editor sends half a pair when its buffer holds half an emoji. U+FFFD is one UTF-16 unit too, so positions hold.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::with_capacity(json.len()), json);
    while let Some(at) = rest.find('\\') {
        mended += &rest[..at];
        let escape = &rest[at..];
        let (kept, length) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (&escape[..12], 12),
            (Some(0xD800..=0xDFFF), _) => ("\\ufffd", 6),
            _ if escape.starts_with("\\\\") => ("\\\\", 2),
            _ => ("\\", 1),
        };
        mended += kept;
        rest = &escape[length..];
    }
    mended + rest
}
