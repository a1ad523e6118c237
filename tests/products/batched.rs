use crate::support::{assert_same, for_seeds, panic_message, random_lens, random_pair};
use ndarray::{Dimension, IxDyn};
use rankwise::prelude::*;

/// The definition, on stacks that are already broadcast.
fn model(a: ndarray::ArrayViewD<i64>, b: ndarray::ArrayViewD<i64>) -> ndarray::ArrayD<i64> {
    let (last, mut lens) = (a.ndim() - 1, a.shape().to_vec());
    lens[last] = b.shape()[last];
    ndarray::ArrayD::from_shape_fn(IxDyn(&lens), |index| {
        let with = |axis: usize, step| {
            let mut index = index.slice().to_vec();
            index[axis] = step;
            IxDyn(&index)
        };
        (0..a.shape()[last]).map(|step| a[with(last, step)] * b[with(last - 1, step)]).sum()
    })
}

#[test]
fn matmul_matches_the_definition_for_any_ranks_and_layouts() {
    for_seeds(400, |rng| {
        let rank = rng.usize(..3);
        let (stack, sizes) = (random_lens(rng, rank), random_lens(rng, 3));
        let (left_is_vector, right_is_vector) = (rng.u8(..5) == 0, rng.u8(..5) == 0);
        let mut lens = |is_vector: bool, matrix: &[usize]| -> Vec<usize> {
            let kept = &stack[rng.usize(..=rank)..];
            let stack = kept.iter().map(|&len| if rng.u8(..3) == 0 { 1 } else { len });
            if is_vector { vec![sizes[1]] } else { stack.chain(matrix.iter().copied()).collect() }
        };
        let (left, right) = (lens(left_is_vector, &sizes[..2]), lens(right_is_vector, &sizes[1..]));
        let ((a, mut their_a), (b, mut their_b)) = (random_pair(rng, &left), random_pair(rng, &right));
        if left_is_vector {
            their_a.insert_axis_inplace(ndarray::Axis(0));
        }
        if right_is_vector {
            their_b.insert_axis_inplace(ndarray::Axis(1));
        }

        let (of_a, of_b) =
            (their_a.shape().split_at(their_a.ndim() - 2), their_b.shape().split_at(their_b.ndim() - 2));
        let common = ndarray::ArrayD::<u8>::zeros(of_a.0) + ndarray::ArrayD::<u8>::zeros(of_b.0);
        let stretched = |matrix| [common.shape(), matrix].concat();
        let mut expected = model(
            their_a.broadcast(stretched(of_a.1)).unwrap(),
            their_b.broadcast(stretched(of_b.1)).unwrap(),
        );
        if right_is_vector {
            expected.index_axis_inplace(ndarray::Axis(common.ndim() + 1), 0);
        }
        if left_is_vector {
            expected.index_axis_inplace(ndarray::Axis(common.ndim()), 0);
        }
        assert_same(&a.matmul(&b), &expected);
        assert_same(&a.mapv(|x| x as f64).matmul(b.mapv(|x| x as f64)), &expected.mapv(|x| x as f64));
    });
}

#[test]
fn matmul_keeps_the_lengths_that_the_types_know() {
    let stack = Array::from_shape_fn(shape![1 + 4, 2, 3], |(s, i, j)| (s + i + j) as i64);
    let product: Array<i64, Shape![_, 2, 1]> = stack.matmul([[1], [1], [1]]);
    assert_eq!(product.index_axis(Ax::<0>, 4), array![[15], [18]]);

    let crossed: Array<i64, Shape![2, 3, 1, 1]> =
        array![[[[1, 2]]], [[[3, 4]]]].matmul([[[1], [0]], [[0], [1]], [[1], [1]]]);
    assert_eq!(crossed.flatten(), array![1, 2, 3, 3, 4, 7]);

    let rows: Array<i64, Shape![_, 3]> = array![1, -1].matmul(&stack);
    assert_eq!(rows, Array2::from_elem((5, 3), -1));
    assert_eq!(array![1, 2].matmul([3, 4]).into_scalar(), 11);
}

#[test]
fn stacks_that_do_not_broadcast_are_an_error() {
    let (a, b) = (Array3::<i64>::zeros((2, 1, 1)), Array3::<i64>::zeros((3, 1, 1)));
    let message =
        "matmul: cannot multiply shape [2, 1, 1] by [3, 1, 1]: the axes before the matrices do not broadcast";
    assert_eq!(a.try_matmul(&b).unwrap_err().to_string(), message);
    assert_eq!(panic_message(|| a.matmul(&b)), message);
}
