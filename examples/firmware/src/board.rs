//! Output and exit through semihosting, without `core::fmt`.

use core::ffi::CStr;
use cortex_m_semihosting::{debug, syscall1};

pub use cortex_m_rt::entry;

/// Makes `$run`, a `fn() -> Option<()>`, the program. `None` is a failure.
#[macro_export]
macro_rules! program {
    ($run:path) => {
        #[$crate::board::entry]
        fn main() -> ! {
            $crate::board::exit($run().is_some())
        }
    };
}

pub fn print(text: &CStr) {
    // SAFETY: this call reads a string up to its terminating zero.
    unsafe { syscall1!(WRITE0, text.as_ptr()) };
}

pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(_info: &core::panic::PanicInfo) -> ! {
    #[cfg(feature = "panic-messages")]
    let _ = core::fmt::write(&mut crate::Console, format_args!("{_info}\n"));
    exit(false)
}

#[cortex_m_rt::exception(trampoline = false)]
unsafe fn HardFault() -> ! {
    exit(false)
}
