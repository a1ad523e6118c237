//! The kernels for masks, conversions, extrema and small arrays, against plain loops.

use fastrand::Rng;
use rankwise::prelude::*;

/// Lengths on both sides of a word of bits, of a piece and of a wrapping byte counter.
const SIZES: [(usize, usize); 9] =
    [(1, 1), (3, 21), (2, 64), (65, 3), (5, 257), (9, 300), (33, 130), (1, 1100), (0, 9)];

/// Row-major, column-major, strided and reversed.
fn layouts<T: Clone>(a: &Array2<T>) -> [Array2<T>; 4] {
    let spread =
        Array::from_shape_fn((a.nrows(), 2 * a.ncols()), |(row, column)| a[[row, column / 2]].clone());
    let by_columns = a.t().as_standard_layout().into_owned().reversed_axes();
    let reversed = a.flip(Ax::<1>).as_standard_layout().into_owned().slice_move(s![.., ..;-1]);
    [a.clone(), by_columns, spread.slice_move(s![.., ..;2]), reversed]
}

#[test]
fn masks_count_seek_and_pick_what_a_loop_does() {
    let mut rng = Rng::with_seed(1);
    for (size, in_a_thousand) in
        SIZES.into_iter().flat_map(|size| [0, 2, 500, 998, 1000].map(|share| (size, share)))
    {
        let truths = Array::from_shape_simple_fn(size, || rng.u32(..1000) < in_a_thousand);
        let values = Array::from_shape_simple_fn(size, || rng.i32(1..));
        let picked: Vec<i32> =
            values.iter().zip(&truths).filter(|pair| *pair.1).map(|pair| *pair.0).collect();
        for (mask, values) in layouts(&truths).iter().zip(layouts(&values)) {
            let expected = (picked.len(), !picked.is_empty(), picked.len() == mask.len());
            let numbers = values.where_(mask, 0).unwrap();
            assert_eq!((mask.count_nonzero(), mask.any(), mask.all()), expected);
            assert_eq!((numbers.count_nonzero(), numbers.any(), numbers.all()), expected);
            assert_eq!(values.extract(mask).unwrap().to_vec(), picked);
            for axis in [Axis(0), Axis(1)] {
                let counts = mask.map_axis(axis, |lane| lane.iter().filter(|&&truth| truth).count());
                assert_eq!(mask.count_nonzero_axis(axis), counts);
                assert_eq!(mask.any_axis(axis), counts.mapv(|count| count > 0));
                assert_eq!(mask.all_axis(axis), counts.mapv(|count| count == mask.len_of(axis)));
            }
            if let Some(row) = mask.rows().next() {
                let kept: Vec<usize> = (0..row.len()).filter(|&column| row[column]).collect();
                let expected =
                    Array::from_shape_fn((size.0, kept.len()), |(row, place)| values[[row, kept[place]]]);
                assert_eq!(values.compress(row, Ax::<1>).unwrap(), expected);
            }
        }
    }
}

#[test]
fn extremes_along_an_axis_are_the_first_ones() {
    let mut rng = Rng::with_seed(2);
    for size in SIZES.into_iter().filter(|size| size.0 > 0) {
        let values = Array::from_shape_simple_fn(size, || {
            if rng.u8(..) == 0 { f32::NAN } else { rng.i8(-40..40).into() }
        });
        for (a, axis) in layouts(&values).iter().flat_map(|a| [(a, Axis(0)), (a, Axis(1))]) {
            let greatest =
                a.map_axis(axis, |lane| lane.iter().fold(f32::NAN, |most, &value| most.max(value)));
            let first_greatest = a.map_axis(axis, |lane| {
                let most = lane.iter().fold(f32::NAN, |most, &value| most.max(value));
                lane.iter()
                    .position(|value| value.is_nan())
                    .or(lane.iter().position(|&value| value == most))
                    .unwrap()
            });
            let bits = |found: Array1<f32>| found.mapv(|value| (!value.is_nan()).then(|| value.to_bits()));
            let chosen = Zip::from(a.lanes(axis)).and(&first_greatest).map_collect(|lane, &at| lane[at]);
            assert_eq!(a.argmax_axis(axis).unwrap(), first_greatest);
            assert_eq!(bits(a.max_axis(axis).unwrap()), bits(chosen));
            assert_eq!(bits(a.max_axis_skipnan(axis).unwrap()), bits(greatest));
        }
    }
}

#[test]
fn floats_convert_to_integers_as_a_cast_does() {
    let powers = [0, 7, 8, 15, 16, 24, 31, 32, 63, 64].map(|power| (1_u128 << power) as f64);
    let near = powers
        .into_iter()
        .flat_map(|power| [-257.0, -128.0, -1.5, -1.0, -0.5, 0.0, 0.5, 1.0].map(|offset| power + offset));
    let wide: Array1<f64> = near.chain([f64::NAN, f64::INFINITY]).flat_map(|value| [value, -value]).collect();
    let narrow = wide.mapv(|value| value as f32);
    macro_rules! check {
        ($($integer:ty)*) => {$(
            assert_eq!(wide.astype::<$integer>().to_vec(), Vec::from_iter(wide.iter().map(|&value| value as $integer)));
            assert_eq!(narrow.astype::<$integer>().to_vec(), Vec::from_iter(narrow.iter().map(|&value| value as $integer)));
        )*};
    }
    check!(i8 u8 i16 u16 i32 u32 i64);
}

#[test]
fn integers_divide_by_one_value_exactly() {
    let mut rng = Rng::with_seed(3);
    macro_rules! check {
        ($($integer:ident)*) => {$(
            let random = (0..60).map(|_| rng.$integer(..) >> rng.u32(..$integer::BITS)).collect::<Vec<_>>();
            for divisor in random.into_iter().chain([1, 2, 3, 7, $integer::MAX, $integer::MIN]) {
                if $integer::MIN.checked_div(divisor).is_none() {
                    continue;
                }
                // A quotient goes wrong first beside a large multiple.
                let multiples = [$integer::MIN, $integer::MAX, rng.$integer(..), divisor].map(|end| end - end % divisor);
                let a: Array1<$integer> = multiples.iter().flat_map(|at| [at.wrapping_sub(1), *at, at.wrapping_add(1)]).collect();
                let mut in_place = a.clone();
                in_place /= divisor;
                assert_eq!((&a / divisor, &a % divisor), (a.mapv(|x| x / divisor), a.mapv(|x| x % divisor)));
                assert_eq!(in_place, a.mapv(|x| x / divisor));
            }
        )*};
    }
    check!(i8 u8 i16 u16 i32 u32);
}

#[test]
#[should_panic = "divide by zero"]
fn dividing_integers_by_zero_panics() {
    let _ = Array1::<i32>::ones(100) / 0;
}

#[test]
fn windows_add_up_in_every_layout() {
    let values = Array::from_shape_fn((11, 12), |(row, column)| (row * row + 100 * column) as i32);
    for (a, size) in
        layouts(&values).iter().flat_map(|a| [(2, 2), (3, 3), (9, 2), (3, 9), (9, 9)].map(|size| (a, size)))
    {
        let floats = layouts(&a.mapv(f64::from));
        for (index, window) in a.windows(size).enumerate().step_by(7) {
            let sum: i32 = window.iter().sum();
            assert_eq!(window.sum(), sum);
            assert!(floats.iter().all(|a| a.windows(size).nth(index).unwrap().sum() == f64::from(sum)));
        }
    }
}

#[test]
fn small_arrays_of_dynamic_rank_keep_their_shape() {
    for lens in [&[][..], &[5], &[2, 0, 3], &[2, 3, 4], &[1, 2, 1, 2, 1, 3]] {
        let count = lens.iter().product::<usize>() as i32;
        let of = |f: fn(i32) -> i32| ArrayD::from_shape_vec(lens, (0..count).map(f).collect()).unwrap();
        let (a, mut b) = (of(|x| x), of(|x| x * x));
        let results = [&a + &b, a.mapv(|x| x * x + x), a.clone() + b.to_owned()];
        b += &a;
        for result in results.iter().chain([&b]) {
            assert_eq!((result, result.strides()), (&of(|x| x * x + x), a.strides()));
        }
    }
}
