//! NumPy's entries. One Python process serves the whole run, so it takes its turn in each round.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::rc::Rc;
use std::time::Duration;

use contenders::{Entry, Library, Row};

pub struct NumPy(Rc<RefCell<Python>>);

struct Python {
    process: Child,
    replies: BufReader<ChildStdout>,
}

impl Python {
    /// `None` once the process has ended.
    fn ask(&mut self, request: &str) -> Option<u64> {
        writeln!(self.process.stdin.as_mut()?, "{request}").ok()?;
        let mut reply = String::new();
        self.replies.read_line(&mut reply).ok()?;
        reply.trim().parse().ok()
    }
}

impl Drop for Python {
    fn drop(&mut self) {
        // `wait` closes its input, which ends it. There is nothing to do about a failure.
        let _ = self.process.wait();
    }
}

impl NumPy {
    /// Uses the interpreter that `PYTHON` names, or `python3`. `None` if it is missing or has no NumPy.
    pub fn start() -> Option<Self> {
        let interpreter = std::env::var("PYTHON").unwrap_or_else(|_| "python3".to_owned());
        let mut command = Command::new(&interpreter);
        command.args(["-c", include_str!("numpy_peer.py")]).stdin(Stdio::piped()).stdout(Stdio::piped());
        command.envs(["OPENBLAS", "OMP", "MKL"].map(|library| (format!("{library}_NUM_THREADS"), "1")));
        let python = command.spawn().ok().and_then(|mut process| {
            let mut python = Python { replies: BufReader::new(process.stdout.take()?), process };
            python.ask("ready").map(|_| python)
        });
        if python.is_none() {
            eprintln!(
                "`{interpreter}` cannot import NumPy, so that column is left out; set PYTHON to one that can"
            );
        }
        python.map(|python| Self(Rc::new(RefCell::new(python))))
    }

    /// Valid until the next call.
    pub fn entry(&self, row: &Row) -> Option<Entry> {
        let lengths: Vec<_> = row.lengths.iter().map(usize::to_string).collect();
        let mut python = self.0.borrow_mut();
        let request = format!("row {:?} {:?} {}", row.op, row.element, lengths.join(" "));
        let len = python.ask(&request).expect("NumPy should compute the row");
        if len == 0 {
            return None;
        }
        let mut bytes = vec![0; 8 * len as usize];
        python.replies.read_exact(&mut bytes).expect("NumPy should send its result");
        let result = bytes.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect();
        let python = Rc::clone(&self.0);
        let time = move |calls| {
            Duration::from_nanos(
                python.borrow_mut().ask(&format!("time {calls}")).expect("NumPy should reply"),
            )
        };
        Some(Entry { library: Library::NumPy, result, time: Box::new(time) })
    }
}
