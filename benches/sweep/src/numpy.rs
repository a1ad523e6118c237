//! One Python process serves the whole run, so that NumPy takes its turn in each round.

use harness::{Case, Row, Runner};
use std::cell::RefCell;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::rc::Rc;
use std::time::Duration;

pub struct NumPy(Rc<RefCell<Pipes>>);

struct Pipes(ChildStdin, BufReader<ChildStdout>);

impl Pipes {
    /// `None` once the process has ended.
    fn ask(&mut self, request: &str) -> Option<u64> {
        writeln!(self.0, "{request}").ok()?;
        let mut reply = String::new();
        self.1.read_line(&mut reply).ok()?;
        reply.trim().parse().ok()
    }
}

impl NumPy {
    /// Uses the interpreter that `PYTHON` names, or `python3`. It ends when its input closes.
    pub fn start() -> Option<Self> {
        let mut command = Command::new(std::env::var("PYTHON").unwrap_or_else(|_| "python3".to_owned()));
        command.args(["-c", include_str!("peer.py")]).stdin(Stdio::piped()).stdout(Stdio::piped());
        command
            .env("OPENBLAS_NUM_THREADS", "1")
            .env_remove("OPENBLAS_CORETYPE")
            .env_remove("OPENBLAS_L2_SIZE");
        let process = command.spawn().ok()?;
        let mut pipes = Pipes(process.stdin?, BufReader::new(process.stdout?));
        pipes.ask("ready")?;
        Some(Self(Rc::new(RefCell::new(pipes))))
    }

    /// Valid until the next call.
    pub fn prepare(&self, row: &Row, case: Case) -> Runner {
        let ([rows, columns], [down, across]) = case.matrix();
        let request = format!("row\t{}\t{rows}\t{columns}\t{down}\t{across}\t{}", row.element, row.numpy);
        let mut pipes = self.0.borrow_mut();
        let mut bytes = vec![0; 8 * pipes.ask(&request).expect("NumPy should compute the row") as usize];
        pipes.1.read_exact(&mut bytes).expect("NumPy should send its result");
        let pipes = Rc::clone(&self.0);
        Runner {
            result: bytes.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect(),
            time: Box::new(move |calls| {
                Duration::from_nanos(
                    pipes.borrow_mut().ask(&format!("time\t{calls}")).expect("NumPy should reply"),
                )
            }),
        }
    }
}
