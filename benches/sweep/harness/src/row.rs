//! The table of rows. Each side compiles its own column of it.

use crate::Case;
use std::time::Duration;

/// One operation on one element type.
pub struct Row {
    pub family: &'static str,
    /// The expression in rankwise.
    pub name: &'static str,
    /// The statements in NumPy, the last of which gives the result. It is empty if NumPy has none.
    pub numpy: &'static str,
    pub element: &'static str,
    pub cases: &'static [Case],
    /// `None` if the library lacks the operation.
    pub prepare: Box<dyn Fn(Case) -> Option<Runner>>,
}

pub struct Runner {
    /// What the first call returned, or else what it left in `out`.
    pub result: Vec<f64>,
    /// Makes that many calls.
    pub time: Box<dyn FnMut(u64) -> Duration>,
}

/// Defines `prepare`, for a crate that has `Inputs` and `Outcome`.
#[macro_export]
macro_rules! define_prepare {
    () => {
        type Call<T> = fn(&mut Inputs<'_, T>, Option<&mut Vec<f64>>) -> Option<()>;

        fn prepare<T: $crate::Element + Outcome>(
            call: Call<T>,
        ) -> Box<dyn Fn($crate::Case) -> Option<$crate::Runner>> {
            Box::new(move |case| {
                let (mut data, mut result) = ($crate::Data::new(case), vec![]);
                // Each library allocates its inputs, as NumPy does. That decides whether they are on huge pages.
                for values in [&mut data.a, &mut data.b, &mut data.keys, &mut data.out] {
                    *values = aview1(values).to_owned().into_raw_vec_and_offset().0;
                }
                let mut inputs = Inputs::new(&mut data);
                call(&mut inputs, Some(&mut result))?;
                if result.is_empty() {
                    inputs.out.record(&mut result);
                }
                let time = move |calls| {
                    let mut inputs = Inputs::new(&mut data);
                    let start = std::time::Instant::now();
                    (0..calls).for_each(|_| _ = call(std::hint::black_box(&mut inputs), None));
                    start.elapsed()
                };
                Some($crate::Runner { result, time: Box::new(time) })
            })
        }
    };
}

/// Defines `add`, which appends a file's rows. `README.md` gives their form.
#[macro_export]
macro_rules! rows {
    ($family:literal, $inputs:pat, $(
        $types:ident $cases:ident { $($ours:expr, $numpy:literal $(, $twin:expr)?;)* }
    )*) => {
        #[allow(unused_variables, unused_mut, dead_code, clippy::let_unit_value, clippy::unnecessary_cast)]
        // One spelling of a row must do for both libraries and for every element type.
        #[allow(clippy::op_ref, clippy::eq_op, clippy::useless_conversion, clippy::needless_borrows_for_generic_args)]
        pub fn add(rows: &mut Vec<$crate::Row>) {
            $($($crate::rows!(@$types T rows.push($crate::Row {
                family: $family,
                name: stringify!($ours),
                numpy: $numpy,
                element: <T as $crate::Element>::NAME,
                cases: $crate::Case::$cases,
                prepare: prepare::<T>(|inputs, numbers| {
                    let $inputs = inputs.reborrowed();
                    let result = side!($ours, $($twin,)? $ours);
                    match numbers {
                        Some(numbers) => result.record(numbers),
                        None => Some(_ = std::hint::black_box(&result)),
                    }
                }),
            }));)*)*
        }
    };
    (@all $T:ident $body:expr) => { $crate::rows!(@each $T $body; f64 f32 i32 u8) };
    (@signed $T:ident $body:expr) => { $crate::rows!(@each $T $body; f64 f32 i32) };
    (@floats $T:ident $body:expr) => { $crate::rows!(@each $T $body; f64 f32) };
    (@integers $T:ident $body:expr) => { $crate::rows!(@each $T $body; i32 u8) };
    (@each $T:ident $body:expr; $($type:ty)*) => {{ $({ type $T = $type; $body; })* }};
    (@$type:ident $T:ident $body:expr) => { $crate::rows!(@each $T $body; $type) };
}
