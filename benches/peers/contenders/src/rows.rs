//! What is measured, at which sizes, and the ratio that each row should reach.

use crate::Solver;
use crate::tool::{TOOLS, Tool};

/// An operation on the inputs `a` and `b`, which are row-major and have the row's lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Sum,
    /// Of every so-many-th element from the second on, backwards if negative.
    SumStepped(isize),
    SumTransposed,
    SumAxis(usize),
    /// Of an array whose last length, 3, is in its type.
    SumAxisOfTriples(usize),
    Variance,
    VarianceAxis(usize),
    Skewness,
    Kurtosis,
    CentralMoments,
    WeightedVar,
    WeightedVarAxis(usize),
    GeometricMean,
    Max,
    Argmax,
    Median,
    Exp,
    Ln,
    Add,
    /// `c = a + b` in an existing array.
    AddInto,
    /// The same, without the first element of each.
    AddIntoUnaligned,
    AddIntoDynRank,
    AddTransposed,
    AddRow,
    TransposedCopy,
    /// `c += bᵀ` in an existing array.
    AddAssignTransposed,
    /// A copy of the last column and the first.
    SelectColumns,
    /// Two vectors as the columns of a matrix.
    StackColumns,
    /// `aᵀ` above `bᵀ`.
    ConcatenateTransposed,
    /// `c = a + b` over the interior of an image.
    ZipInterior,
    ZipInteriorDynRank,
    /// `c = a + b` over all channels but the last.
    ZipChannels,
    PushRow,
    PushColumn,
    Tool(Tool),
    Dot,
    /// Without the first element of `a` and the last of `b`.
    DotUnaligned,
    MatVec,
    VecMat,
    /// The lengths are rows, inner and columns.
    MatMul,
    /// `a · bᵀ`, both square.
    MatMulTransposed,
    /// `MatMul`, written as a contraction.
    EinsumProduct,
    /// `bhid,bhjd->bhij`.
    EinsumScores,
    /// `a · b · c`. The lengths are the rows of each, and the columns of `c`.
    EinsumChain,
    /// `a · b · c` for a vector, a matrix and a vector.
    EinsumBilinear,
    /// `nik,nkj->nij`.
    EinsumBatched,
    InlineEinsum3,
    /// `b h t d -> b t (h d)`, which copies.
    MergeHeads,
    /// `[[a, b], [b, a]]`.
    FromBlocks,
    FromRows,
    /// Of the rows, each an inline array.
    SumOfArrays,
    InlineProduct50,
    InlineProduct3,
    InlineProduct4,
    InlineMatVec3,
    InlineDot3,
    InlineCross,
    /// `a + b * 2` for 3-vectors.
    InlineArithmetic3,
    /// `a + b * 2` for 4×4 matrices.
    InlineArithmetic4,
    /// `x * x + 1` over a 3×3 matrix.
    InlineMap,
    /// `x * y + x` over two 3×3 matrices.
    InlineZip,
    InlineMean,
    InlineVariance,
    Norm,
    /// On a square matrix, whose side is the one length.
    Linalg(Solver),
    /// On a square matrix whose side is in its type.
    InlineLinalg(Solver),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    F32,
    F64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub op: Op,
    pub lengths: Vec<usize>,
    pub element: Element,
    /// The fastest peer's time over ours that the row should reach. Every row should also reach 0.9
    /// against ndarray.
    pub target: Option<f64>,
}

impl Row {
    pub fn name(&self) -> String {
        let name = match self.op {
            Op::Sum => "sum",
            Op::SumStepped(1) => "sum, unaligned",
            Op::SumStepped(step) => &format!("sum, step {step}"),
            Op::SumTransposed => "sum, transposed",
            Op::SumAxis(axis) => &format!("sum over axis {axis}"),
            Op::SumAxisOfTriples(axis) => &format!("sum over axis {axis}, typed last length"),
            Op::Variance => "variance",
            Op::VarianceAxis(axis) => &format!("variance along axis {axis}"),
            Op::Skewness => "skewness",
            Op::Kurtosis => "kurtosis",
            Op::CentralMoments => "central_moments(8)",
            Op::WeightedVar => "weighted_var",
            Op::WeightedVarAxis(axis) => &format!("weighted_var along axis {axis}"),
            Op::GeometricMean => "geometric mean",
            Op::Max => "max",
            Op::Argmax => "argmax",
            Op::Median => "median",
            Op::Exp => "exp",
            Op::Ln => "ln",
            Op::Add => "allocating add",
            Op::AddInto => "add into",
            Op::AddIntoUnaligned => "add into, unaligned",
            Op::AddIntoDynRank => "add into, dynamic rank (baseline: fixed rank)",
            Op::AddTransposed => "a + b.t()",
            Op::AddRow => "broadcast add of a row",
            Op::TransposedCopy => "transposed copy",
            Op::AddAssignTransposed => "c += b.t()",
            Op::SelectColumns => "select two columns",
            Op::StackColumns => "stack as columns",
            Op::ConcatenateTransposed => "concatenate transposed parts",
            Op::ZipInterior => "Zip over a slice",
            Op::ZipInteriorDynRank => "Zip over a slice, dynamic rank",
            Op::ZipChannels => "Zip over all channels but one",
            Op::PushRow => "push_row",
            Op::PushColumn => "push_column",
            Op::Tool(tool) => tool.name(),
            Op::Dot => "dot",
            Op::DotUnaligned => "dot, unaligned",
            Op::MatVec => "matrix-vector product",
            Op::VecMat => "vector-matrix product",
            Op::MatMul => "matrix product",
            Op::MatMulTransposed => "matrix product with b.t()",
            Op::EinsumProduct => "einsum product (baseline: dot)",
            Op::EinsumScores => "einsum attention scores",
            Op::EinsumChain => "einsum chain of three",
            Op::EinsumBilinear => "einsum bilinear form",
            Op::EinsumBatched => "einsum batched product",
            Op::InlineEinsum3 => "inline einsum product",
            Op::MergeHeads => "rearrange, merging heads",
            Op::FromBlocks => "from_blocks",
            Op::FromRows => "from_rows",
            Op::SumOfArrays => "Sum of arrays",
            Op::InlineProduct50 => "inline product (baseline: heap)",
            Op::InlineProduct3 | Op::InlineProduct4 => "inline product",
            Op::InlineMatVec3 => "inline matrix-vector product",
            Op::InlineDot3 => "inline dot",
            Op::InlineCross => "inline cross",
            Op::InlineArithmetic3 | Op::InlineArithmetic4 => "inline a + b * 2",
            Op::InlineMap => "inline map",
            Op::InlineZip => "inline Zip",
            Op::InlineMean => "inline mean",
            Op::InlineVariance => "inline variance",
            Op::Norm => "norm",
            Op::Linalg(solver) => &format!("linalg {solver:?}").to_lowercase(),
            Op::InlineLinalg(solver) => &format!("inline linalg {solver:?}").to_lowercase(),
        };
        name.to_owned()
    }

    /// The lengths and the element type, such as `4K f64` or `1000x3 f32`.
    pub fn size(&self) -> String {
        let size = match self.lengths[..] {
            [len] if len % M == 0 => format!("{}M", len / M),
            [len] if len % K == 0 => format!("{}K", len / K),
            _ => self.lengths.iter().map(usize::to_string).collect::<Vec<_>>().join("x"),
        };
        format!("{size} {:?}", self.element).replace('F', "f")
    }

    /// Whether every length is known only at run time, and independent of the others.
    pub fn takes_any_size(&self) -> bool {
        !self.name().starts_with("inline")
            && !matches!(
                self.op,
                Op::SumAxisOfTriples(_) | Op::MatMulTransposed | Op::EinsumBatched | Op::SumOfArrays
            )
    }

    /// Whether one call does the operation `BATCH` times.
    pub fn is_batched(&self) -> bool {
        self.name().starts_with("inline") && self.op != Op::InlineProduct50
    }
}

const K: usize = 1 << 10;
const M: usize = 1 << 20;

#[derive(Default)]
struct Table(Vec<Row>);

impl Table {
    fn push(&mut self, op: Op, lengths: &[usize], element: Element, target: Option<f64>) {
        self.0.push(Row { op, lengths: lengths.to_vec(), element, target });
    }

    /// An `f64` row with a target, and its `f32` twin.
    fn target(&mut self, op: Op, lengths: &[usize], target: f64) {
        self.push(op, lengths, Element::F64, Some(target));
        self.push(op, lengths, Element::F32, None);
    }

    /// Rows that show whether a gain holds at other sizes and layouts.
    fn neighbours<const R: usize>(&mut self, op: Op, sizes: &[[usize; R]]) {
        sizes.iter().for_each(|lengths| self.push(op, lengths, Element::F64, None));
    }

    fn reductions(&mut self) {
        self.target(Op::Sum, &[4 * K], 1.3);
        self.neighbours(Op::Sum, &[[3], [30], [1001], [256 * K], [16 * M]]);
        for step in [1, -1, 2] {
            self.neighbours(Op::SumStepped(step), &[[4099]]);
        }
        self.neighbours(Op::SumTransposed, &[[300, 301]]);
        for (axis, target) in [(0, 6.0), (1, 3.0)] {
            let op = Op::SumAxis(axis);
            self.target(op, &[100_000, 3], target);
            self.neighbours(op, &[2, 4, 5, 6, 7, 8].map(|last| [100_000, last]));
            self.neighbours(Op::SumAxisOfTriples(axis), &[[100_000, 3]]);
            self.target(op, &[1000, 1000], 0.95);
            self.neighbours(op, &[[3, 3], [37, 41], [3, 100_000]]);
        }
    }

    fn statistics(&mut self) {
        self.target(Op::Variance, &[4 * K], 1.0);
        for (op, target) in [
            (Op::Variance, 1.0),
            (Op::Skewness, 15.0),
            (Op::Kurtosis, 20.0),
            (Op::CentralMoments, 20.0),
            (Op::WeightedVar, 4.0),
            (Op::GeometricMean, 20.0),
            (Op::Max, 5.0),
            (Op::Argmax, 5.0),
            (Op::Median, 4.0),
        ] {
            self.target(op, &[256 * K], target);
            self.neighbours(op, &[[3], [1001]]);
        }
        for axis in 0..2 {
            self.target(Op::WeightedVarAxis(axis), &[1000, 1000], 6.0);
            self.neighbours(Op::WeightedVarAxis(axis), &[[100_000, 3]]);
            self.neighbours(Op::VarianceAxis(axis), &[[1000, 1000], [100_000, 3]]);
        }
    }

    fn element_wise(&mut self) {
        for op in [Op::Exp, Op::Ln] {
            self.target(op, &[256 * K], 4.0);
            self.neighbours(op, &[[3], [30], [1001]]);
        }
        self.target(Op::Add, &[16 * M], 1.8);
        self.neighbours(Op::Add, &[[3], [30], [1001], [256 * K]]);
        for len in [4 * K, 256 * K, 16 * M] {
            self.target(Op::AddInto, &[len], 0.95);
        }
        self.neighbours(Op::AddInto, &[[3], [30], [1001]]);
        self.neighbours(Op::AddIntoUnaligned, &[[4099]]);
        self.push(Op::AddIntoDynRank, &[64, 64, 64], Element::F64, Some(1.0 / 1.2));
        for (op, target) in [(Op::AddTransposed, 2.5), (Op::TransposedCopy, 3.5)] {
            self.target(op, &[1024, 1024], target);
            self.neighbours(op, &[[3, 3], [37, 41], [1000, 1001], [100_000, 3]]);
        }
        self.neighbours(Op::AddAssignTransposed, &[[1024, 1024], [1000, 1001]]);
        self.neighbours(Op::SelectColumns, &[[100_000, 8]]);
        self.neighbours(Op::StackColumns, &[[100_000]]);
        self.neighbours(Op::ConcatenateTransposed, &[[500, 501]]);
        self.target(Op::AddRow, &[100_000, 3], 2.0);
        self.neighbours(Op::AddRow, &[2, 4, 5, 6, 7, 8].map(|last| [100_000, last]));
        self.neighbours(Op::AddRow, &[[3, 3], [500, 501]]);
        self.target(Op::ZipInterior, &[256, 256, 3], 3.0);
        self.target(Op::ZipInteriorDynRank, &[256, 256, 3], 10.0);
        self.neighbours(Op::ZipChannels, &[[256, 256, 4]]);
        self.target(Op::PushRow, &[100_000, 8], 0.8);
        self.target(Op::PushColumn, &[8, 100_000], 0.8);
    }

    fn products(&mut self) {
        for len in [4 * K, 256 * K, 16 * M] {
            self.target(Op::Dot, &[len], 0.95);
        }
        self.neighbours(Op::Dot, &[[3], [30], [1001]]);
        self.neighbours(Op::DotUnaligned, &[[4099]]);
        for op in [Op::MatVec, Op::VecMat] {
            self.neighbours(op, &[[3, 3], [37, 41], [1000, 1000], [100_000, 3]]);
        }
        for n in [8, 16, 64, 128, 256, 512, 1024] {
            self.target(Op::MatMul, &[n; 3], if n <= 16 { 1.0 } else { 0.9 });
        }
        self.neighbours(Op::MatMul, &[3, 5, 13, 33, 100, 301].map(|n| [n; 3]));
        self.neighbours(Op::MatMul, &[[100_000, 3, 3], [3, 100_000, 3], [1000, 8, 1000], [16, 1000, 1000]]);
        self.neighbours(Op::MatMulTransposed, &[[8, 8], [50, 50], [301, 301]]);
    }

    fn patterns(&mut self) {
        for n in [64, 256, 1024] {
            self.target(Op::EinsumProduct, &[n; 3], 0.95);
        }
        self.target(Op::EinsumScores, &[4, 12, 128, 64], 1.0);
        self.neighbours(Op::EinsumScores, &[[32, 8, 16, 32], [1, 12, 512, 64]]);
        self.target(Op::EinsumChain, &[256; 4], 1.0);
        self.neighbours(Op::EinsumChain, &[[500, 500, 500, 10], [1000, 10, 1000, 10]]);
        self.target(Op::EinsumBilinear, &[1000, 1000], 1.0);
        self.neighbours(Op::EinsumBilinear, &[[100, 100]]);
        self.target(Op::EinsumBatched, &[100_000, 3, 3], 1.0);
        self.neighbours(Op::EinsumBatched, &[[100_000, 2, 2], [100_000, 4, 4], [10_000, 8, 8]]);
        self.target(Op::InlineEinsum3, &[3, 3], 1.0);
        self.neighbours(Op::MergeHeads, &[[4, 12, 128, 64]]);
        self.neighbours(Op::FromBlocks, &[[3, 3], [200, 200], [10_000, 3]]);
        self.neighbours(Op::FromRows, &[[100_000, 3], [500, 500]]);
        self.neighbours(Op::SumOfArrays, &[[1000, 3]]);
    }

    fn solvers(&mut self) {
        for solver in [Solver::Inv, Solver::Solve, Solver::Det, Solver::Cholesky] {
            (2..=8).for_each(|n| self.target(Op::InlineLinalg(solver), &[n, n], 1.0));
            self.push(Op::Linalg(solver), &[100], Element::F32, None);
        }
        for solver in Solver::ALL {
            self.neighbours(Op::Linalg(solver), &[[16]]);
            for n in [64, 256, 1000] {
                self.push(Op::Linalg(solver), &[n], Element::F64, Some(1.0));
            }
        }
        self.neighbours(Op::Norm, &[[3], [1001], [256 * K]]);
    }

    fn fixed_shapes(&mut self) {
        self.target(Op::InlineProduct3, &[3, 3], 1.0);
        self.target(Op::InlineProduct4, &[4, 4], 1.0);
        self.target(Op::InlineProduct50, &[50, 50], 1.0);
        for (op, lengths) in [
            (Op::InlineMatVec3, &[3, 3][..]),
            (Op::InlineDot3, &[3]),
            (Op::InlineCross, &[3]),
            (Op::InlineArithmetic3, &[3]),
            (Op::InlineArithmetic4, &[4, 4]),
            (Op::InlineMap, &[3, 3]),
            (Op::InlineZip, &[3, 3]),
            (Op::InlineMean, &[4, 4]),
            (Op::InlineVariance, &[4, 4]),
        ] {
            self.target(op, lengths, 1.0);
        }
    }
}

/// Every row, in the order of the table.
pub fn rows() -> Vec<Row> {
    let mut table = Table::default();
    table.reductions();
    table.statistics();
    table.element_wise();
    TOOLS.iter().for_each(|&(tool, _, lengths)| table.push(Op::Tool(tool), lengths, Element::F64, None));
    table.products();
    table.patterns();
    table.fixed_shapes();
    table.solvers();
    table.0
}
