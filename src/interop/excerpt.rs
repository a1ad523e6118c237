//! Quoting a file in a message.

use std::format;
use std::string::String;

/// The start of some text from a file, made safe to print.
pub(super) fn excerpt(text: &str) -> String {
    const SHOWN: usize = 60;
    let printable = |symbol: char| if symbol.is_control() { char::REPLACEMENT_CHARACTER } else { symbol };
    let mut symbols = text.trim_end().chars();
    let start: String = symbols.by_ref().take(SHOWN).map(printable).collect();
    format!("`{start}{}`", if symbols.next().is_some() { "…" } else { "" })
}
