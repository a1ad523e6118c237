//! A row's result as plain numbers, so that the libraries can be compared.

/// Stands for an operation that ndarray lacks.
pub struct Absent;

/// Defines `Outcome` in the calling crate, which may then implement it for a library's arrays.
#[macro_export]
macro_rules! define_outcome {
    () => {
        trait Outcome {
            /// Appends the numbers, in row-major order. `None` if the library lacks the operation.
            fn record(&self, numbers: &mut Vec<f64>) -> Option<()>;
        }

        $crate::define_outcome! {
            [] $crate::Absent: |_self, _numbers| None;
            [] (): |_self, _numbers| Some(());
            [] bool: |truth, numbers| f64::from(*truth).record(numbers);
            [] f64: |number, numbers| { numbers.push(*number); Some(()) };
            [T: Outcome] &T: |value, numbers| T::record(value, numbers);
            [T: Outcome] Option<T>: |value, numbers| value.as_ref().expect("a row succeeds").record(numbers);
            [T: Outcome, E] Result<T, E>: |value, numbers| value.as_ref().ok().record(numbers);
            [A: Outcome, B: Outcome] (A, B): |pair, numbers| pair.0.record(numbers).and(pair.1.record(numbers));
            [T: Outcome] Vec<T>: |list, numbers| list.iter().try_for_each(|each| each.record(numbers));
        }
        $crate::define_outcome!(numbers f32 i16 i32 i64 u8 u32 u64 usize);
    };
    (numbers $($number:ty)*) => {
        $crate::define_outcome!($([] $number: |number, numbers| (*number as f64).record(numbers);)*);
    };
    ($([$($generics:tt)*] $type:ty: |$value:ident, $numbers:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Outcome for $type {
            fn record(&self, $numbers: &mut Vec<f64>) -> Option<()> {
                let $value = self;
                $body
            }
        }
    )*};
}
