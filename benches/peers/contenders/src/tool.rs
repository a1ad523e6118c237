//! The rows for NumPy's everyday tools. No Rust peer has them, so the baseline is a plain loop over slices.

/// "Pixels" are the elements of `a` as bytes. "The table" is 1,000 rising values: the first of `b`, sorted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Maximum,
    Atan2,
    ComplexAbs,
    ComplexArg,
    /// Of pixels, as `u64`.
    SumAs,
    /// Of pixels, as floats.
    SumAsFloat,
    SumColumnsAs,
    SumColumnsAsFloat,
    CumsumAs,
    Unique,
    /// Of pixels.
    UniqueCounts,
    /// Of `a` in the table.
    Searchsorted,
    Bincount,
    WeightedBincount,
    /// At `a`, of the squares of the table.
    Interp,
    GradientDown,
    GradientAcross,
    /// Across, with the squares of 1, 2, 3 and so on as coordinates.
    GradientUneven,
    /// The ten largest of each row.
    TopTen,
    LinspaceExclusive,
    /// Over 16 values.
    RollingMean,
    /// With a 3×3 kernel.
    Convolution,
    /// In 64 equal bins.
    WeightedHistogram,
    WeightedMedian,
    /// `a[:, 1:] = a[:, :-1]`.
    Shift,
}

const LONG: &[usize] = &[256 << 10];
const SQUARE: &[usize] = &[1000, 1000];

/// Each tool with its name and its lengths.
pub(crate) const TOOLS: &[(Tool, &str, &[usize])] = &[
    (Tool::Maximum, "maximum", LONG),
    (Tool::Atan2, "atan2", LONG),
    (Tool::ComplexAbs, "complex abs", LONG),
    (Tool::ComplexArg, "complex arg", LONG),
    (Tool::SumAs, "sum_as, u8 to u64", LONG),
    (Tool::SumAsFloat, "sum_as, u8 to float", LONG),
    (Tool::SumColumnsAs, "sum_axis_as over axis 0, u8 to u32", SQUARE),
    (Tool::SumColumnsAsFloat, "sum_axis_as over axis 0, u8 to float", SQUARE),
    (Tool::CumsumAs, "cumsum_as, u8 to u32", LONG),
    (Tool::Unique, "unique", LONG),
    (Tool::UniqueCounts, "unique_counts of u8", LONG),
    (Tool::Searchsorted, "searchsorted in 1,000", LONG),
    (Tool::Bincount, "bincount of u8", LONG),
    (Tool::WeightedBincount, "weighted_bincount of u8", LONG),
    (Tool::Interp, "interp among 1,000", LONG),
    (Tool::GradientDown, "gradient along axis 0", SQUARE),
    (Tool::GradientAcross, "gradient along axis 1", SQUARE),
    (Tool::GradientUneven, "gradient along axis 1, uneven", SQUARE),
    (Tool::TopTen, "top_k, 10 along axis 1", SQUARE),
    (Tool::LinspaceExclusive, "linspace_exclusive", LONG),
    (Tool::RollingMean, "mean of sliding windows of 16", LONG),
    (Tool::Convolution, "einsum! of 3x3 sliding windows", &[500, 500]),
    (Tool::WeightedHistogram, "weighted_histogram", LONG),
    (Tool::WeightedMedian, "weighted_quantile", LONG),
    (Tool::Shift, "copy_within, one column along", SQUARE),
];

impl Tool {
    pub(crate) fn name(self) -> &'static str {
        TOOLS.iter().find(|row| row.0 == self).expect("every tool has a row").1
    }
}

/// The first `len` pixels.
pub fn pixels(len: usize) -> Vec<u8> {
    (0..len).map(|index| ((crate::value(0, index) - 0.5) * 256.0) as u8).collect()
}

/// The table.
pub fn rising<F: From<f32>>() -> Vec<F> {
    let mut table: Vec<f32> = (0..1000).map(|index| crate::value(1, index)).collect();
    table.sort_by(f32::total_cmp);
    table.into_iter().map(F::from).collect()
}
