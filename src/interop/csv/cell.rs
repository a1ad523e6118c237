//! What the text of one cell is: a number in some notation, a missing value, a word, or a slip.

use super::decode::text;
use crate::interop::excerpt::excerpt;
use std::string::String;

/// In these cases only: `Na` is sodium.
const MISSING: [&str; 16] = [
    "NA", "na", "N/A", "n/a", "N/a", "N.A.", "n.a.", "#N/A", "#NA", "<NA>", "NULL", "null", "None", "none",
    "\\N", "?",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Point,
    Comma,
}

impl Mark {
    #[inline]
    pub(super) fn of(symbol: char) -> Option<Self> {
        match symbol {
            '.' => Some(Self::Point),
            ',' => Some(Self::Comma),
            _ => None,
        }
    }

    pub(super) fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub(super) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    Missing,
    Number,
    /// No number, but likelier meant as one than as a name: `4o`, `$5`, `#DIV/0!`.
    Slip,
    Word,
}

pub(super) fn kind(cell: &[u8], also_missing: &[String]) -> Kind {
    let (text, plain) = (&*text(cell), &mut String::new());
    if text.is_empty() {
        Kind::Empty
    } else if is_missing(text, also_missing) {
        Kind::Missing
    } else if to_plain(text, Mark::Point, plain) || to_plain(text, Mark::Comma, plain) {
        Kind::Number
    } else if is_slip(text) {
        Kind::Slip
    } else {
        Kind::Word
    }
}

pub(super) fn is_missing(text: &str, also_missing: &[String]) -> bool {
    text.is_empty() || MISSING.contains(&text) || also_missing.iter().any(|word| word == text)
}

fn is_slip(text: &str) -> bool {
    const BEFORE_DIGITS: &str = "+-−–.,($€£¥<>~≈= ";
    const LIKE_DIGITS: &str = "oOlI.,+-";
    let starts_as_number =
        text.trim_start_matches(|symbol| BEFORE_DIGITS.contains(symbol)).starts_with(char::is_numeric);
    // `O2` and `l1` are names.
    let has_look_alikes = (text.len() > 2 || text.starts_with('o'))
        && text.contains(char::is_numeric)
        && text.chars().all(|symbol| symbol.is_ascii_digit() || LIKE_DIGITS.contains(symbol));
    let is_spreadsheet_error =
        text.strip_prefix('#').and_then(|rest| rest.strip_suffix(['!', '?'])).is_some_and(|name| {
            !name.is_empty() && name.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'/' | b'0'))
        });
    starts_as_number || has_look_alikes || is_spreadsheet_error
}

/// Whether `text` is a number when `decimal` is the decimal mark. If so, `plain` has it as Rust writes numbers.
pub(super) fn to_plain(text: &str, decimal: Mark, plain: &mut String) -> bool {
    plain.clear();
    let mut rest = take_sign(text, plain);
    if !rest.starts_with(|symbol: char| symbol.is_ascii_digit() || symbol == decimal.symbol()) {
        let word = if rest == "∞" { "inf" } else { rest };
        plain.push_str(word);
        return ["inf", "infinity", "nan"].iter().any(|known| word.eq_ignore_ascii_case(known));
    }
    let starts_with_zero = rest.starts_with('0');
    let mut digits = take_digits(&mut rest, plain);
    let sets_off_thousands = |&symbol: &char| {
        symbol == decimal.other().symbol()
            || matches!(symbol, ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
    };
    if let Some(divider) = rest.chars().next().filter(sets_off_thousands) {
        if starts_with_zero || digits > 3 {
            return false;
        }
        while let Some(group) = rest.strip_prefix(divider) {
            rest = group;
            if take_digits(&mut rest, plain) != 3 {
                return false;
            }
        }
    }
    if let Some(fraction) = rest.strip_prefix(decimal.symbol()) {
        rest = fraction;
        plain.push('.');
        let places = take_digits(&mut rest, plain);
        // `1,` is a number and a separator.
        if places == 0 && decimal == Mark::Comma {
            return false;
        }
        digits += places;
    }
    // Fortran writes `D` for double precision, always with a sign.
    let fortran = || rest.strip_prefix(['d', 'D']).filter(|exponent| exponent.starts_with(['+', '-']));
    if let Some(exponent) = rest.strip_prefix(['e', 'E']).or_else(fortran) {
        plain.push('e');
        rest = take_sign(exponent, plain);
        if take_digits(&mut rest, plain) == 0 {
            return false;
        }
    }
    digits > 0 && rest.is_empty()
}

fn take_sign<'a>(text: &'a str, plain: &mut String) -> &'a str {
    let negative = text.strip_prefix(['-', '−', '–']).inspect(|_| plain.push('-'));
    negative.or_else(|| text.strip_prefix('+')).unwrap_or(text)
}

fn take_digits(text: &mut &str, plain: &mut String) -> usize {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    plain.push_str(digits);
    *text = rest;
    digits.len()
}

/// A cell or a line, for a message.
pub(super) fn quote(cell: &[u8]) -> String {
    excerpt(&text(cell).replace('\t', " "))
}

/// A number of the commonest kind, read in one pass: a few digits, perhaps with a minus sign and one mark.
#[derive(Clone, Copy)]
pub(super) struct Short {
    pub(super) negative: bool,
    /// All the digits, as one integer.
    pub(super) digits: u64,
    pub(super) mark: Option<Mark>,
    /// The number of digits after the mark.
    pub(super) places: usize,
    /// Whether the mark could set off thousands.
    pub(super) is_doubtful: bool,
}

impl Short {
    #[inline]
    pub(super) fn scan(cell: &[u8]) -> Option<Self> {
        /// `f64` holds every integer of 15 digits.
        const MOST_BYTES: usize = 16;
        let (negative, text) = cell.strip_prefix(b"-").map_or((false, cell), |text| (true, text));
        if text.is_empty() || text.len() > MOST_BYTES {
            return None;
        }
        let (mut digits, mut mark, mut places) = (0, None, 0);
        for (position, &byte) in text.iter().enumerate() {
            if byte.is_ascii_digit() {
                digits = digits * 10 + u64::from(byte - b'0');
            } else if mark.is_none() && position + 1 < text.len() {
                (mark, places) = (Some(Mark::of(byte.into())?), text.len() - position - 1);
            } else {
                return None;
            }
        }
        let is_doubtful = places == 3 && (5..=7).contains(&text.len()) && text[0] != b'0';
        Some(Self { negative, digits, mark, places, is_doubtful })
    }
}
