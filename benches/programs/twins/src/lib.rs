//! What the contenders share, and the programs in ndarray.

pub mod programs;

use std::time::Duration;

/// An argument of a program, in row-major order.
pub struct Input {
    pub element_size: usize,
    pub lens: Vec<usize>,
    pub values: Vec<f64>,
}

/// A program with its arguments.
pub struct Entry {
    pub inputs: Vec<Input>,
    pub result: Vec<f64>,
    pub time: Box<dyn FnMut() -> Duration>,
}

/// A name, and how to set the program up.
pub type Program = (&'static str, fn() -> Entry);

/// A float type that an input can have.
pub trait Element {
    /// The next number from 0 to 1 of a linear congruential sequence. It has 24 bits, so both types hold it.
    fn draw(state: &mut u64) -> Self;
}

impl Element for f32 {
    fn draw(state: &mut u64) -> Self {
        *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (*state >> 40) as f32 / 16_777_216.0
    }
}

impl Element for f64 {
    fn draw(state: &mut u64) -> Self {
        f32::draw(state).into()
    }
}

/// Defines `PROGRAMS` from each function and the shapes of its arguments, with the `Array` that is in scope.
#[macro_export]
macro_rules! entries {
    ($($name:ident($($shape:expr),*);)*) => {
        /// Every program.
        pub const PROGRAMS: &[$crate::Program] = &[$((stringify!($name), || {
            let (mut state, mut inputs) = (1, Vec::new());
            $crate::entries!(@bind $name, state, inputs, [] $($shape,)*)
        })),*];
    };
    (@bind $name:ident, $state:ident, $inputs:ident, [$($bound:ident)*] $shape:expr, $($rest:expr,)*) => {{
        let array = Array::from_shape_simple_fn($shape, || $crate::Element::draw(&mut $state));
        $inputs.push($crate::input(array.shape(), array.as_slice().unwrap()));
        $crate::entries!(@bind $name, $state, $inputs, [$($bound)* array] $($rest,)*)
    }};
    (@bind $name:ident, $state:ident, $inputs:ident, [$($bound:ident)*]) => {
        $crate::Entry {
            inputs: $inputs,
            result: $name($(&$bound),*).iter().map(|&x| f64::from(x)).collect(),
            time: Box::new(move || {
                let start = std::time::Instant::now();
                std::hint::black_box($name($(std::hint::black_box(&$bound)),*));
                start.elapsed()
            }),
        }
    };
}

/// Describes an array for NumPy.
pub fn input<T: Copy + Into<f64>>(lens: &[usize], values: &[T]) -> Input {
    let values = values.iter().map(|&x| x.into()).collect();
    Input { element_size: size_of::<T>(), lens: lens.to_vec(), values }
}
