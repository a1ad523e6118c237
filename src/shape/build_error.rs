//! Messages with numbers in them, for the mistakes that only a `const` block can catch.

const CAPACITY: usize = 1024;

/// A message put together at compile time, where `format!` does not work. What does not fit is cut off.
pub(crate) struct BuildError {
    bytes: [u8; CAPACITY],
    len: usize,
}

/// A value for one `#` of a message.
#[derive(Clone, Copy)]
pub(crate) enum Blank<'a> {
    Count(usize),
    Signed(isize),
    Text(&'a str),
    /// The lengths and the names of a shape type, as `Shape!` writes them.
    Shape(&'a [Option<usize>], &'a [Option<AxisLabel>]),
}

/// What tells one axis name from another in a constant.
#[derive(Clone, Copy)]
pub struct AxisLabel {
    pub(crate) text: &'static str,
    pub(crate) key: u32,
}

impl Blank<'static> {
    pub(crate) const fn shape<S: super::Shape>() -> Self {
        if S::RANK.is_some() { Self::Shape(S::KNOWN, S::LABELS) } else { Self::Text("`DynRank`") }
    }
}

impl BuildError {
    /// Stops the build with `template`, in which each `#` stands for the next of `blanks`.
    #[track_caller]
    pub(crate) const fn raise(template: &str, blanks: &[Blank<'_>]) -> ! {
        Self::raise_during("", template, blanks)
    }

    /// [`raise`](Self::raise) after `lead`. The `{}` of a run-time message is a blank too.
    #[track_caller]
    pub(crate) const fn raise_during(lead: &str, template: &str, blanks: &[Blank<'_>]) -> ! {
        let mut message = Self { bytes: [0; CAPACITY], len: 0 };
        message.push_text(lead);
        let (mut position, mut used) = (0, 0);
        while position < template.len() {
            match template.as_bytes()[position] {
                b'}' => {}
                b'#' | b'{' if used < blanks.len() => {
                    message.push_blank(blanks[used]);
                    used += 1;
                }
                byte => message.push(byte),
            }
            position += 1;
        }
        loop {
            match core::str::from_utf8(message.bytes.split_at(message.len).0) {
                Ok(text) => panic!("{}", text),
                Err(cut) => message.len = cut.valid_up_to(),
            }
        }
    }

    const fn push(&mut self, byte: u8) {
        if self.len < CAPACITY {
            self.bytes[self.len] = byte;
            self.len += 1;
        }
    }

    const fn push_text(&mut self, text: &str) {
        let mut position = 0;
        while position < text.len() {
            self.push(text.as_bytes()[position]);
            position += 1;
        }
    }

    const fn push_count(&mut self, count: usize) {
        if count >= 10 {
            self.push_count(count / 10);
        }
        self.push(b'0' + (count % 10) as u8);
    }

    const fn push_blank(&mut self, blank: Blank<'_>) {
        match blank {
            Blank::Count(count) => self.push_count(count),
            Blank::Signed(number) => {
                self.push_text(if number < 0 { "-" } else { "" });
                self.push_count(number.unsigned_abs());
            }
            Blank::Text(text) => self.push_text(text),
            Blank::Shape(known, labels) => {
                self.push(b'[');
                let mut axis = 0;
                while axis < known.len() {
                    self.push_text(if axis > 0 { ", " } else { "" });
                    match (known[axis], labels[axis]) {
                        (Some(len), _) => self.push_count(len),
                        (None, Some(label)) => {
                            self.push_text("dyn ");
                            self.push_text(label.text);
                        }
                        (None, None) => self.push(b'_'),
                    }
                    axis += 1;
                }
                self.push(b']');
            }
        }
    }
}
