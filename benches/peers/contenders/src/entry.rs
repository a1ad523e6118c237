//! One library's way of computing one row.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// How many values a fixed-shape row works through per call, to drown the cost of the timing loop.
pub const BATCH: usize = 64;

/// A column of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Library {
    Rankwise,
    Ndarray,
    NdarrayStats,
    Mdarray,
    Nalgebra,
    Faer,
    /// A hand-written loop over Rust arrays, or the form of rankwise that the row names.
    Baseline,
    NumPy,
}

/// Element `index`, in memory order, of input number `input`: pseudo-random in 0.5..1.5, exact in `f32`.
/// `numpy_peer.py` computes the same.
pub fn value(input: u64, index: usize) -> f32 {
    let mut bits = (index as u64 + 1 + (input << 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 29).wrapping_mul(0x94d0_49bb_1331_11eb);
    0.5 + (bits >> 41) as f32 / (1 << 23) as f32
}

pub struct Entry {
    pub library: Library,
    /// What the first call computed, in the row-major order of the row's result.
    pub result: Vec<f64>,
    /// Makes that many calls.
    pub time: Box<dyn FnMut(u64) -> Duration>,
}

impl Entry {
    /// Times `run`, and the dropping of its result. `read` is not timed.
    pub fn new<S: 'static, R, F: Into<f64>>(
        library: Library,
        mut state: S,
        run: impl Fn(&mut S) -> R + 'static,
        read: impl FnOnce(&S, R) -> Vec<F>,
    ) -> Self {
        let first = run(&mut state);
        let result = read(&state, first).into_iter().map(Into::into).collect();
        let time = move |calls| {
            let start = Instant::now();
            for _ in 0..calls {
                black_box(&run(black_box(&mut state)));
            }
            start.elapsed()
        };
        Self { library, result, time: Box::new(time) }
    }

    /// For a result that is one number.
    pub fn scalar<S: 'static, F: Into<f64>>(
        library: Library,
        state: S,
        run: impl Fn(&S) -> F + 'static,
    ) -> Self {
        Self::new(library, state, move |state| run(state), |_, result| vec![result])
    }

    /// Applies `run` to `BATCH` pairs of small values. `make` builds one from its elements in row-major
    /// order, and `read` takes a result apart in the same order.
    pub fn batch<A: 'static, B: 'static, R: 'static, F: From<f32> + Into<f64>>(
        library: Library,
        make: (impl Fn(&[F]) -> A, impl Fn(&[F]) -> B),
        run: impl Fn(&A, &B) -> R + 'static,
        read: impl Fn(&R) -> Vec<F>,
    ) -> Self {
        let values =
            |input, item| -> Vec<F> { (0..16).map(|i| value(input, 16 * item + i).into()).collect() };
        let a: Vec<A> = (0..BATCH).map(|item| make.0(&values(0, item))).collect();
        let b: Vec<B> = (0..BATCH).map(|item| make.1(&values(1, item))).collect();
        let results: Vec<R> = a.iter().zip(&b).map(|(a, b)| run(a, b)).collect();
        let run_all = move |(a, b, results): &mut (Vec<A>, Vec<B>, Vec<R>)| {
            for ((a, b), result) in a.iter().zip(&*b).zip(results) {
                *result = run(a, b);
            }
        };
        Self::new(library, (a, b, results), run_all, |state, ()| state.2.iter().flat_map(read).collect())
    }
}
