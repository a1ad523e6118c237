//! Times whole programs that are written in array style, statement by statement the same in rankwise, ndarray and NumPy.
//!
//! ```sh
//! PYTHON=python3 cargo run --release --manifest-path benches/programs/Cargo.toml -- [NAME..]
//! ```
//!
//! The three must agree on each result. They take turns on one thread, and each has its best time. A ratio is the
//! faster peer's time over ours.

mod programs;

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;
use twins::Input;

const ROUNDS: usize = 7;

/// The calls in one turn. The first warms the caches.
const CALLS: usize = 3;

struct NumPy {
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl NumPy {
    fn number(&mut self) -> io::Result<u64> {
        let mut line = String::new();
        self.replies.read_line(&mut line)?;
        line.trim()
            .parse()
            .map_err(|_| io::Error::other("no answer: set PYTHON to an interpreter with NumPy"))
    }

    /// Chooses the program, and returns its result.
    fn prepare(&mut self, name: &str, inputs: &[Input]) -> io::Result<Vec<f64>> {
        writeln!(self.requests, "{name} {}", inputs.len())?;
        for Input { element_size, lens, values } in inputs {
            let lens: Vec<_> = lens.iter().map(usize::to_string).collect();
            writeln!(self.requests, "{element_size} {}", lens.join(" "))?;
            self.requests.write_all(&values.iter().flat_map(|x| x.to_ne_bytes()).collect::<Vec<_>>())?;
        }
        let mut bytes = vec![0; 8 * self.number()? as usize];
        self.replies.read_exact(&mut bytes)?;
        Ok(bytes.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect())
    }

    fn time(&mut self) -> io::Result<Duration> {
        writeln!(self.requests, "time")?;
        self.number().map(Duration::from_nanos)
    }
}

fn assert_agree(name: &str, peer: &str, ours: &twins::Entry, theirs: &[f64]) {
    let precision = if ours.inputs[0].element_size == 4 { 1e-5 } else { 1e-12 };
    let tolerance = precision * theirs.iter().fold(0.0, |most, x| x.abs().max(most));
    let close = ours.result.iter().zip(theirs).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(close && ours.result.len() == theirs.len(), "{name} differs from {peer}");
}

fn main() -> io::Result<()> {
    let mut python = Command::new(std::env::var("PYTHON").unwrap_or_else(|_| "python3".to_owned()))
        .args(["-c", include_str!("programs.py")])
        .envs(["OPENBLAS", "OMP", "MKL"].map(|library| (format!("{library}_NUM_THREADS"), "1")))
        .env_remove("OPENBLAS_CORETYPE")
        .env_remove("OPENBLAS_L2_SIZE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let (requests, replies) = python.stdin.take().zip(python.stdout.take()).expect("both are piped");
    let mut numpy = NumPy { requests, replies: BufReader::new(replies) };

    let (filters, mut logarithms) = (std::env::args().skip(1).collect::<Vec<_>>(), Vec::new());
    println!("| Program | rankwise, ms | ndarray, ms | NumPy, ms | Ratio |\n|---|--:|--:|--:|--:|");
    for (&(name, ours), &(twin_name, twin)) in programs::PROGRAMS.iter().zip(twins::programs::PROGRAMS) {
        assert_eq!(name, twin_name);
        if !filters.is_empty() && !filters.iter().any(|filter| name.contains(filter)) {
            continue;
        }
        let (mut ours, mut twin) = (ours(), twin());
        assert_agree(name, "ndarray", &ours, &twin.result);
        assert_agree(name, "NumPy", &ours, &numpy.prepare(name, &ours.inputs)?);
        let mut best = [f64::INFINITY; 3];
        for call in 0..ROUNDS * best.len() * CALLS {
            let contender = call / CALLS % best.len();
            let time = match contender {
                0 => (ours.time)(),
                1 => (twin.time)(),
                _ => numpy.time()?,
            };
            best[contender] = best[contender].min(time.as_secs_f64() * 1e3);
        }
        let ratio = best[1].min(best[2]) / best[0];
        logarithms.push(ratio.ln());
        println!("| {name} | {:.3} | {:.3} | {:.3} | {ratio:.2} |", best[0], best[1], best[2]);
    }
    let mean = logarithms.iter().sum::<f64>() / logarithms.len() as f64;
    println!("| Geometric mean | | | | {:.2} |", mean.exp());
    drop(numpy);
    python.wait().map(drop)
}
