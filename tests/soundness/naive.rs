//! An array with no strides: every operation builds a new row-major vector, index by index.

use rankwise::Order;

#[derive(Clone, Debug)]
pub struct Naive {
    pub lens: Vec<usize>,
    pub values: Vec<u32>,
}

fn unravel(mut position: usize, lens: &[usize]) -> Vec<usize> {
    let mut index = vec![0; lens.len()];
    for axis in (0..lens.len()).rev() {
        (index[axis], position) = (position % lens[axis], position / lens[axis]);
    }
    index
}

impl Naive {
    pub fn from_fn(lens: Vec<usize>, value: impl Fn(Vec<usize>) -> u32) -> Self {
        let values = (0..lens.iter().product()).map(|position| value(unravel(position, &lens))).collect();
        Self { lens, values }
    }

    pub fn at(&self, index: &[usize]) -> u32 {
        assert!(index.len() == self.lens.len() && index.iter().zip(&self.lens).all(|(at, len)| at < len));
        self.values[index.iter().zip(&self.lens).fold(0, |position, (at, len)| position * len + at)]
    }

    pub fn indices(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..self.values.len()).map(|position| unravel(position, &self.lens))
    }

    /// The given positions of one axis.
    pub fn take(&self, axis: usize, positions: &[usize]) -> Self {
        let mut lens = self.lens.clone();
        lens[axis] = positions.len();
        Self::from_fn(lens, |mut index| {
            index[axis] = positions[index[axis]];
            self.at(&index)
        })
    }

    pub fn permute(&self, axes: &[usize]) -> Self {
        Self::from_fn(axes.iter().map(|&axis| self.lens[axis]).collect(), |index| {
            let mut old = vec![0; axes.len()];
            axes.iter().zip(index).for_each(|(&axis, at)| old[axis] = at);
            self.at(&old)
        })
    }

    pub fn transpose(&self) -> Self {
        self.permute(&(0..self.lens.len()).rev().collect::<Vec<_>>())
    }

    pub fn reshape(&self, lens: &[usize], order: Order) -> Self {
        if order == Order::RowMajor {
            return Self { lens: lens.to_vec(), values: self.values.clone() };
        }
        Self { lens: lens.iter().rev().copied().collect(), values: self.transpose().values }.transpose()
    }

    pub fn broadcast(&self, lens: &[usize]) -> Self {
        Self::from_fn(lens.to_vec(), |index| {
            let own = &index[lens.len() - self.lens.len()..];
            self.at(&own.iter().zip(&self.lens).map(|(at, len)| at % len).collect::<Vec<_>>())
        })
    }

    pub fn append(&self, axis: usize, other: &Self) -> Self {
        let mut lens = self.lens.clone();
        lens[axis] += other.lens[axis];
        Self::from_fn(lens, |mut index| match index[axis].checked_sub(self.lens[axis]) {
            None => self.at(&index),
            Some(at) => {
                index[axis] = at;
                other.at(&index)
            }
        })
    }

    /// The starts of the windows stay on `axis`, and the positions within one are a new last axis.
    pub fn windows(&self, axis: usize, window: usize) -> Self {
        let mut lens = [&self.lens[..], &[window]].concat();
        lens[axis] -= window - 1;
        Self::from_fn(lens, |mut index| {
            let within = index.pop().unwrap();
            index[axis] += within;
            self.at(&index)
        })
    }

    pub fn fold_axis(&self, axis: usize, step: fn(u32, u32) -> u32) -> Self {
        let mut lens = self.lens.clone();
        lens.remove(axis);
        Self::from_fn(lens, |index| {
            (0..self.lens[axis])
                .fold(0, |acc, at| step(acc, self.at(&[&index[..axis], &[at], &index[axis..]].concat())))
        })
    }
}
