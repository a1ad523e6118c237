//! Messages with numbers in them, for the few mistakes that only a `const` block can catch.

/// A message put together at compile time, where `format!` does not work.
pub(crate) struct BuildError {
    bytes: [u8; 400],
    len: usize,
}

impl BuildError {
    /// Stops the build with `template`, in which each `#` stands for the next of `numbers`.
    #[track_caller]
    pub(crate) const fn raise(template: &str, numbers: &[usize]) -> ! {
        let mut message = Self { bytes: [0; 400], len: 0 };
        let (mut position, mut used) = (0, 0);
        while position < template.len() {
            match template.as_bytes()[position] {
                b'#' => {
                    message.push_number(numbers[used]);
                    used += 1;
                }
                byte => message.push(byte),
            }
            position += 1;
        }
        match core::str::from_utf8(message.bytes.split_at(message.len).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => unreachable!(),
        }
    }

    const fn push(&mut self, byte: u8) {
        self.bytes[self.len] = byte;
        self.len += 1;
    }

    const fn push_number(&mut self, number: usize) {
        if number >= 10 {
            self.push_number(number / 10);
        }
        self.push(b'0' + (number % 10) as u8);
    }
}
