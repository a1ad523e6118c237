//! The names in a header, which must stay text for a spreadsheet and for the reader.

use super::cell::{self, Kind};
use super::decode::text;
use std::format;
use std::string::String;

/// Whether a name would be run as a formula, or taken for a value, a comment or an instruction.
fn needs_apostrophe(name: &str) -> bool {
    name.starts_with(['=', '+', '-', '@', '#', '\'', '＝', '＋', '－', '＠', '\u{feff}'])
        || name.starts_with(char::is_whitespace)
        || name.starts_with("sep=")
        || cell::kind(name.as_bytes(), &[]) != Kind::Word
}

pub(super) fn escape(name: &str) -> String {
    format!("{}{name}", if needs_apostrophe(name) { "'" } else { "" })
}

pub(super) fn unescape(cell: &[u8]) -> String {
    let name = text(cell);
    name.strip_prefix('\'').filter(|bare| needs_apostrophe(bare)).unwrap_or(&name).into()
}

/// The positions of `wanted`. Letter case counts only if that finds it.
pub(super) fn positions(names: &[String], wanted: &str) -> std::vec::Vec<usize> {
    let wanted = wanted.trim();
    let exact = names.iter().any(|name| name == wanted);
    let lowercase = wanted.to_lowercase();
    let matches = |name: &str| if exact { name == wanted } else { name.to_lowercase() == lowercase };
    (0..names.len()).filter(|&position| matches(&names[position])).collect()
}
