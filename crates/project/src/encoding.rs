//! The one place where bytes become text, and text becomes the same bytes again.

use std::io::Read;
use std::path::Path;

/// Over three times the TypeScript compiler's own bundle.
pub const MAX_FILE_BYTES: u64 = 32 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8 {
        bom: bool,
    },
    Utf16 {
        big_endian: bool,
        bom: bool,
    },
    /// Not Unicode. It is read as Windows-1252, which is a guess, so it is never written.
    Legacy,
}

impl Default for Encoding {
    fn default() -> Encoding {
        Encoding::Utf8 { bom: false }
    }
}

impl Encoding {
    /// `None` if the encoding is only a guess.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let mark = |bom| if bom { "\u{feff}" } else { "" };
        match self {
            Encoding::Utf8 { bom } => Some([mark(bom), text].concat().into_bytes()),
            Encoding::Utf16 { big_endian, bom } => {
                let units = mark(bom).encode_utf16().chain(text.encode_utf16());
                Some(units.flat_map(if big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).collect())
            }
            Encoding::Legacy => None,
        }
    }
}

/// The error is a sentence for the user.
pub fn read_text(path: &Path) -> Result<(String, Encoding), String> {
    decode(read_bytes(path, MAX_FILE_BYTES + 1)?)
}

/// For what jslint has written itself.
pub fn read_text_of_any_size(path: &Path) -> Result<(String, Encoding), String> {
    decode_any_size(read_bytes(path, u64::MAX)?)
}

fn read_bytes(path: &Path, most: u64) -> Result<Vec<u8>, String> {
    let failed = |error: std::io::Error| format!("Cannot read the file: {error}.");
    // Opening a pipe would wait for ever.
    let metadata = std::fs::metadata(path).map_err(failed)?;
    if !metadata.is_file() {
        return Err("Cannot read the file: it is not a regular file.".to_owned());
    }
    let mut bytes = Vec::with_capacity(metadata.len().min(MAX_FILE_BYTES) as usize + 1);
    std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)).map_err(failed)?;
    Ok(bytes)
}

pub fn check_size(bytes: usize) -> Result<(), String> {
    match bytes as u64 {
        ..=MAX_FILE_BYTES => Ok(()),
        _ => Err(format!("The file is larger than the limit of {} MiB.", MAX_FILE_BYTES >> 20)),
    }
}

pub fn decode(bytes: Vec<u8>) -> Result<(String, Encoding), String> {
    check_size(bytes.len())?;
    decode_any_size(bytes)
}

fn decode_any_size(mut bytes: Vec<u8>) -> Result<(String, Encoding), String> {
    match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err("The file is UTF-32; save it as UTF-8.".to_owned());
        }
        [0xFF, 0xFE, ..] => return decode_utf16(&bytes[2..], false, true),
        [0xFE, 0xFF, ..] => return decode_utf16(&bytes[2..], true, true),
        // Source text starts with ASCII, which shows the byte order.
        [1..=127, 0, _, 0, ..] => return decode_utf16(&bytes, false, false),
        [0, 1..=127, 0, _, ..] => return decode_utf16(&bytes, true, false),
        _ => {}
    }
    let bom = bytes.starts_with("\u{feff}".as_bytes());
    if bom {
        bytes.drain(..3);
    }
    match String::from_utf8(bytes) {
        Ok(text) => Ok((text, Encoding::Utf8 { bom })),
        Err(error) if error.as_bytes().contains(&0) => Err("The file is binary, not text.".to_owned()),
        Err(error) => {
            let text = encoding_rs::WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0;
            Ok((text.into_owned(), Encoding::Legacy))
        }
    }
}

fn decode_utf16(bytes: &[u8], big_endian: bool, bom: bool) -> Result<(String, Encoding), String> {
    let encoding = if big_endian { encoding_rs::UTF_16BE } else { encoding_rs::UTF_16LE };
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    let text = text.ok_or("The file starts as UTF-16 but is not valid UTF-16; save it as UTF-8.")?;
    Ok((text.into_owned(), Encoding::Utf16 { big_endian, bom }))
}
