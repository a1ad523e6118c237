//! Borrowed elements with the shape taken away, so that a kernel is compiled once for all shapes.

use crate::layout::{Dimension, Reach, is_contiguous, stepped};
use crate::same_type::{Primitive, Same};
use crate::shape::Order;
use crate::storage::Strided;
use core::marker::PhantomData;

/// One value for each of the one or two operands. A build that is optimised for size would keep a loop
/// here, and with it would keep whole lines in memory.
#[inline(always)]
pub(crate) fn per_operand<B: Copy, const I: usize>(value: impl Fn(usize) -> B) -> [B; I] {
    const { assert!(I == 1 || I == 2) };
    // Even `[x; 1]` stays a loop when optimising for size.
    if !super::VECTORS
        && let Some(&values) = [value(0), value(I - 1)].first_chunk()
    {
        return values;
    }
    let mut values = [value(0); I];
    if I == 2 {
        values[I - 1] = value(I - 1);
    }
    values
}

/// `len` evenly spaced elements from each of `I` operands.
///
/// For each operand and each `index < len`, `start + index * stride` is readable for `'a`. The fields that
/// say so are private, so safe code gets a line only from a slice, an array or another line.
pub(crate) struct Line<'a, T, const I: usize = 1> {
    starts: [*const T; I],
    strides: [isize; I],
    len: usize,
    /// The number of [`ways`](crate::kernels::sum::order) in which it is summed, unless it is contiguous: 1, or more for
    /// a column of a narrow contiguous table.
    pub(crate) ways: usize,
    borrow: PhantomData<&'a T>,
}

impl<T, const I: usize> Clone for Line<'_, T, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const I: usize> Copy for Line<'_, T, I> {}

impl<'a, T> Line<'a, T> {
    #[inline(always)]
    pub(crate) fn new(values: &'a [T]) -> Self {
        Line { starts: [values.as_ptr()], strides: [1], len: values.len(), ways: 1, borrow: PhantomData }
    }

    /// Panics if there is no such element.
    #[inline(always)]
    pub(crate) fn at(self, position: usize) -> &'a T {
        self.skip(position).iter().next().expect("the position is within the line")[0]
    }

    /// Pairs the elements of two lines, as far as the shorter goes.
    #[inline(always)]
    pub(crate) fn zip(self, other: Self) -> Line<'a, T, 2> {
        self.paired(other)
    }

    /// The line itself if `I` is 1, and otherwise [`zip`](Self::zip).
    #[inline(always)]
    pub(crate) fn paired<const I: usize>(self, other: Self) -> Line<'a, T, I> {
        let (len, ways) = if I == 1 { (self.len, self.ways) } else { (self.len.min(other.len), 1) };
        let operand = |k: usize| if k == 0 { self } else { other };
        let (starts, strides) =
            (per_operand(|k| operand(k).starts[0]), per_operand(|k| operand(k).strides[0]));
        Line { starts, strides, len, ways, borrow: PhantomData }
    }
}

impl<'a, T, const I: usize> Line<'a, T, I> {
    /// # Safety
    /// For each operand and each `index < len`, `start + index * stride` is readable for `'a`. Or else no
    /// element is ever read through the line.
    #[inline(always)]
    pub(crate) unsafe fn from_parts(
        starts: [*const T; I],
        strides: [isize; I],
        len: usize,
        ways: usize,
    ) -> Self {
        Self { starts, strides, len, ways, borrow: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn starts(self) -> [*const T; I] {
        self.starts
    }

    #[inline(always)]
    pub(crate) fn strides(self) -> [isize; I] {
        self.strides
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(crate) fn iter(self) -> impl Iterator<Item = [&'a T; I]> {
        (0..self.len).map(move |index| {
            // SAFETY: `index < len`.
            per_operand(|k| unsafe {
                &*self.starts[k].offset((index as isize).wrapping_mul(self.strides[k]))
            })
        })
    }

    #[inline(always)]
    pub(crate) fn has_stride(self, stride: isize) -> bool {
        self.strides[0] == stride && self.strides[I - 1] == stride
    }

    #[inline(always)]
    pub(crate) fn as_slices(self) -> Option<[&'a [T]; I]> {
        if self.len == 0 || !self.has_stride(1) {
            return None;
        }
        // SAFETY: with a stride of 1 the `len` readable elements are adjacent.
        Some(per_operand(|k| unsafe { core::slice::from_raw_parts(self.starts[k], self.len) }))
    }

    /// The line, if it is contiguous.
    #[inline(always)]
    pub(crate) fn as_run(self) -> Option<Self> {
        self.has_stride(1).then_some(self)
    }

    /// The same, with strides that are constant, so that a loop over it vectorises. Panics unless it is contiguous.
    #[inline(always)]
    pub(crate) fn unit(self) -> Self {
        assert!(self.has_stride(1));
        Self { strides: [1; I], ..self }
    }

    #[inline(always)]
    pub(crate) fn take(self, count: usize) -> Self {
        Self { len: self.len.min(count), ..self }
    }

    #[inline(always)]
    pub(crate) fn skip(self, count: usize) -> Self {
        let starts =
            per_operand(|k| self.starts[k].wrapping_offset((count as isize).wrapping_mul(self.strides[k])));
        Self { starts, len: self.len.saturating_sub(count), ..self }
    }

    /// Every `step`th element, from the first.
    #[inline(always)]
    pub(crate) fn step_by(self, step: usize) -> Self {
        let step = step.max(1);
        let strides = per_operand(|k| self.strides[k].wrapping_mul(step as isize));
        Self { strides, len: self.len.div_ceil(step), ..self }
    }

    /// The same elements, in the direction in which the first operand's addresses rise.
    #[inline(always)]
    pub(crate) fn rising(self) -> Self {
        if self.strides[0] >= 0 {
            return self;
        }
        let starts = self.skip(self.len.saturating_sub(1)).starts;
        Self { starts, strides: per_operand(|k| self.strides[k].wrapping_neg()), ..self }
    }

    #[inline(always)]
    pub(crate) fn first_operand(self) -> Line<'a, T> {
        let Self { len, ways, borrow, .. } = self;
        Line { starts: [self.starts[0]], strides: [self.strides[0]], len, ways, borrow }
    }

    #[inline(always)]
    pub(crate) fn cast<P: Primitive>(self, _: Same<T, P>) -> Line<'a, P, I> {
        let Self { strides, len, ways, .. } = self;
        Line { starts: per_operand(|k| self.starts[k].cast()), strides, len, ways, borrow: PhantomData }
    }
}

/// Covers a layout with lines, and gives them to its last argument.
type Walker<const I: usize> = fn(&[usize], [&[isize]; I], super::cut::LinesVisitor<'_, I>);

/// The lengths, the strides of each operand, and what walks them.
type SeveralLines<'a, const I: usize> = (&'a [usize], [&'a [isize]; I], Walker<I>);

/// All elements of `I` operands of one shape, in no particular order.
pub(crate) struct Operands<'a, T, const I: usize = 1> {
    /// The elements. If there is a `layout`, only `starts` and `len` count, and it is not a valid line.
    line: Line<'a, T, I>,
    /// The walker is a pointer so that a program with only contiguous arrays does not link it.
    layout: Option<SeveralLines<'a, I>>,
}

impl<T, const I: usize> Clone for Operands<'_, T, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const I: usize> Copy for Operands<'_, T, I> {}

impl<'a, T, const I: usize> From<Line<'a, T, I>> for Operands<'a, T, I> {
    #[inline(always)]
    fn from(line: Line<'a, T, I>) -> Self {
        Self { line, layout: None }
    }
}

impl<'a, T, const I: usize> Operands<'a, T, I> {
    /// Pairs the elements of `operands` by index. Panics unless they have the same lengths.
    #[inline]
    pub(crate) fn new(operands: [Strided<'a, T>; I]) -> Self {
        let lens = operands[0].lens();
        assert!(I == 1 || operands[I - 1].lens() == lens);
        let mut line = Line {
            starts: per_operand(|k| operands[k].start()),
            strides: [1; I],
            len: crate::layout::count(lens),
            ways: 1,
            borrow: PhantomData,
        };
        if lens.len() == 1 {
            line.strides = per_operand(|k| operands[k].strides()[0]);
        }
        let by_columns = |k: usize| is_contiguous(lens, operands[k].strides(), Order::ColumnMajor);
        let several_lines = lens.len() > 1 && line.len > 0 && !(by_columns(0) && by_columns(I - 1));
        let walker: Walker<I> = super::cut::for_each_line;
        Self { line, layout: several_lines.then(|| (lens, per_operand(|k| operands[k].strides()), walker)) }
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.line.len
    }

    /// Visits the lines of [`for_each_line`](Self::for_each_line), if they are those of a window and at most `longest`.
    #[inline(always)]
    pub(crate) fn for_each_short_line(
        self,
        longest: usize,
        mut visit: impl FnMut(Line<'a, T, I>),
    ) -> Option<()> {
        let (lens, strides, _) = self.layout?;
        let [outer, inner] = super::cut::window(lens, strides).filter(|[_, inner]| inner.len <= longest)?;
        macro_rules! visit {
            ($lines:expr, $len:expr) => {
                for line in 0..$lines {
                    let offsets = stepped([0; I], outer.steps, line);
                    let starts = per_operand(|k| self.line.starts[k].wrapping_offset(offsets[k]));
                    visit(Line { starts, strides: inner.steps, len: $len, ways: 1, borrow: PhantomData });
                }
            };
        }
        // The loops over the smallest windows cost more than their elements, unless they are written out.
        if const { I == 1 && !cfg!(debug_assertions) } && outer.len == inner.len {
            if inner.len == 2 {
                visit!(2, 2);
                return Some(());
            } else if inner.len == 3 {
                visit!(3, 3);
                return Some(());
            }
        }
        visit!(outer.len, inner.len.min(longest));
        Some(())
    }

    /// The elements at index zero, unless there are none.
    #[inline(always)]
    pub(crate) fn first(self) -> Option<[&'a T; I]> {
        self.line.take(1).iter().next()
    }

    /// The elements, if they are known to be one line.
    #[inline(always)]
    pub(crate) fn as_line(self) -> Option<Line<'a, T, I>> {
        if self.layout.is_none() { Some(self.line) } else { None }
    }

    #[inline(always)]
    pub(crate) fn for_each_line(self, mut visit: impl FnMut(Line<'a, T, I>)) {
        let Some((lens, strides, walker)) = self.layout else { return visit(self.line) };
        let origins = self.line.starts;
        let mut visit_all = move |start: [isize; I], outer: Dimension<I>, inner: Dimension<I>| {
            debug_assert!((0..I).all(|k| Reach::of(0, lens, strides[k]).holds(Reach::of(
                start[k],
                &[outer.len, inner.len],
                &[outer.steps[k], inner.steps[k]]
            ))));
            for line in 0..outer.len {
                let starts =
                    per_operand(|k| origins[k].wrapping_offset(stepped(start, outer.steps, line)[k]));
                visit(Line { starts, strides: inner.steps, len: inner.len, ways: 1, borrow: PhantomData });
            }
        };
        match super::cut::window(lens, strides) {
            Some([outer, inner]) => visit_all([0; I], outer, inner),
            None => walker(lens, strides, &mut visit_all),
        }
    }

    #[inline(always)]
    pub(crate) fn fold<B: Copy>(self, mut state: B, step: impl Fn(B, [&'a T; I]) -> B) -> B {
        self.for_each_line(
            #[inline(always)]
            |line| {
                state = match line.as_run() {
                    Some(run) if super::VECTORS => run.unit().iter().fold(state, &step),
                    _ => line.iter().fold(state, &step),
                }
            },
        );
        state
    }

    #[inline(always)]
    pub(crate) fn first_operand(self) -> Operands<'a, T> {
        let walker: Walker<1> = super::cut::for_each_line;
        let layout = self.layout.map(|(lens, strides, _)| (lens, [strides[0]], walker));
        Operands { line: self.line.first_operand(), layout }
    }

    #[inline(always)]
    pub(crate) fn cast<P: Primitive>(self, same: Same<T, P>) -> Operands<'a, P, I> {
        Operands { line: self.line.cast(same), layout: self.layout }
    }
}
