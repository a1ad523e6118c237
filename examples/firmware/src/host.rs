//! Stands in for the board, so that the same programs run on a computer.

extern crate std;

/// Makes `$run`, a `fn() -> Option<()>`, the program. `None` is a failure.
#[macro_export]
macro_rules! program {
    ($run:path) => {
        fn main() {
            $crate::board::exit($run().is_some())
        }
    };
}

pub fn print(text: &core::ffi::CStr) {
    std::print!("{}", text.to_string_lossy());
}

pub fn exit(success: bool) -> ! {
    std::process::exit(i32::from(!success))
}
