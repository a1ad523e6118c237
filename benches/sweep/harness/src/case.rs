//! The sizes and layouts that a row runs on, and the values in them.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Case {
    Tiny,
    Cached,
    Large,
    Narrow,
    Transposed,
    Strided,
}

/// Lengths and strides.
pub type Region<const N: usize> = ([usize; N], [usize; N]);

impl Case {
    /// For rows on matrices.
    pub const EACH: &[Self] =
        &[Self::Tiny, Self::Cached, Self::Large, Self::Narrow, Self::Transposed, Self::Strided];
    /// For rows on vectors.
    pub const FLAT: &[Self] = &[Self::Tiny, Self::Cached, Self::Large, Self::Strided];

    pub fn matrix(self) -> Region<2> {
        match self {
            Self::Tiny => ([6, 4], [4, 1]),
            Self::Cached => ([96, 101], [101, 1]),
            Self::Large => ([1000, 1001], [1001, 1]),
            Self::Narrow => ([20000, 3], [3, 1]),
            Self::Transposed => ([300, 401], [1, 300]),
            Self::Strided => ([300, 201], [402, 2]),
        }
    }

    /// The matrix, with its rows in two halves.
    pub fn cube(self) -> Region<3> {
        let ([rows, columns], [down, across]) = self.matrix();
        ([2, rows / 2, columns], [rows / 2 * down, down, across])
    }

    /// The elements of the matrix, in the order of memory.
    pub fn vector(self) -> Region<1> {
        let ([rows, columns], [down, across]) = self.matrix();
        ([rows * columns], [down.min(across)])
    }
}

pub trait Element: Copy + PartialOrd + 'static {
    const NAME: &str;

    /// A float between 0.05 and 0.95, or an integer from 1 to 100.
    fn small(bits: u64) -> Self;

    /// A float between -1000 and 1000, or any integer.
    fn wide(bits: u64) -> Self;
}

macro_rules! elements {
    ($($float:ident)*; $($integer:ident)*) => {
        $(impl Element for $float {
            const NAME: &str = stringify!($float);

            fn small(bits: u64) -> Self {
                (0.05 + 0.9 * unit(bits)) as Self
            }

            fn wide(bits: u64) -> Self {
                (2000.0 * unit(bits) - 1000.0) as Self
            }
        })*
        $(impl Element for $integer {
            const NAME: &str = stringify!($integer);

            fn small(bits: u64) -> Self {
                (1 + bits % 100) as Self
            }

            fn wide(bits: u64) -> Self {
                bits as Self
            }
        })*
    };
}
elements!(f64 f32; i32 u8);

fn unit(bits: u64) -> f64 {
    (bits >> 11) as f64 / (1_u64 << 53) as f64
}

/// The memory behind a row's inputs. `peer.py` makes the same.
pub struct Data<T> {
    pub case: Case,
    pub a: Vec<T>,
    pub b: Vec<T>,
    pub keys: Vec<T>,
    pub out: Vec<T>,
    pub square: Vec<T>,
    pub knots: Vec<T>,
    pub mask: Vec<bool>,
    pub never: Vec<bool>,
    pub some_rows: Vec<usize>,
    pub some_columns: Vec<usize>,
    pub places: Vec<usize>,
}

impl<T: Element> Data<T> {
    pub fn new(case: Case) -> Self {
        let [rows, columns] = case.matrix().0;
        let len = case.vector().0[0] * case.vector().1[0];
        let mut knots = random(5, 256, T::small);
        knots.sort_by(|a, b| a.partial_cmp(b).expect("there is no NaN"));
        Self {
            case,
            a: random(1, len, T::small),
            b: random(2, len, T::small),
            keys: random(3, len, T::wide),
            out: random(1, len, T::small),
            square: random(4, columns * columns, T::small),
            knots,
            mask: random(6, len, |bits| bits % 2 == 1),
            never: random(6, len, |_| false),
            some_rows: random(7, rows, |bits| bits as usize % rows),
            some_columns: random(8, columns, |bits| bits as usize % columns),
            places: random(9, len, |bits| bits as usize % columns),
        }
    }
}

fn random<T>(stream: u64, len: usize, convert: impl Fn(u64) -> T) -> Vec<T> {
    let scramble = |bits: u64| (bits ^ bits >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (0..len as u64).map(|index| scramble(scramble(scramble(index + (stream << 40)))));
    mixed.map(|bits| convert(bits ^ bits >> 32)).collect()
}
