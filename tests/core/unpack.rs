use crate::support::*;
use rankwise::prelude::*;
use rankwise::{ErrorKind, Rank};

#[test]
fn sliced_and_reversed_owned_array_unpacks_at_the_same_addresses() {
    let mut a = Array::from_shape_fn((3, 2), |(i, j)| [i as f64, j as f64]);
    a.slice_collapse(s![1.., ..]);
    a.invert_axis(Axis(0));
    let address: *const f64 = &a[[1, 1]][1];
    let unpacked: Array<f64, Shape![_, _, 2]> = a.unpack();
    assert_eq!(unpacked, array![[[2.0, 0.0], [2.0, 1.0]], [[1.0, 0.0], [1.0, 1.0]]]);
    assert_eq!(address, &unpacked[[1, 1, 1]]);
    assert_eq!(address, &unpacked.pack()[[1, 1]][1]);
}

#[test]
fn unpack_and_pack_are_inverses_on_any_layout() {
    for_seeds(500, |rng| {
        let lens = random_lens(rng, 2);
        let a = scrambled(rng, &lens, |rng| [rng.u8(..).to_string(), rng.u8(..).to_string()]);
        let a = a.into_dimensionality::<Rank<2>>().unwrap();
        let expected = Array::from_shape_fn(shape![lens[0], lens[1], 2], |(i, j, k)| a[[i, j]][k].clone());
        assert_eq!(a.view().unpack(), expected);
        assert_eq!(a.view().unpack().pack().unwrap(), a);
        assert_eq!(a.unpack(), expected);

        let parts = scrambled(rng, &[lens[0], 3], |rng| rng.u8(..).to_string());
        let parts = parts.into_dimensionality::<Shape![_, 3]>().unwrap();
        let expected = Array::from_shape_fn(lens[0], |i| [0, 1, 2].map(|j| parts[[i, j]].clone()));
        assert_eq!(parts.pack(), expected);
    });
}

#[test]
fn empty_rust_arrays_unpack_to_an_empty_axis_and_back() {
    let unpacked = Array::from_vec(vec![[0_u8; 0]; 4]).unpack();
    assert_eq!(unpacked.shape(), [4, 0]);
    assert_eq!(unpacked.view().pack().unwrap().iter().count(), 4);
    assert_eq!(unpacked.pack().into_vec().len(), 4);
    assert_eq!(Array::from_elem(3, [(); 2]).unpack().pack().len(), 3);
}

#[test]
fn inline_arrays_and_tuples_unpack() {
    let mut pairs = array![1, 3].mapv(|n| [n, n + 1]);
    pairs.view_mut().unpack()[[0, 0]] = 0;
    assert_eq!(pairs.unpack(), array![[0, 2], [3, 4]]);
    assert_eq!(pairs.unpack().pack(), pairs);
    assert_eq!(Array::from_vec(vec![("a", "b"), ("c", "d")]).unpack(), array![["a", "b"], ["c", "d"]]);
}

#[test]
fn view_with_a_strided_last_axis_does_not_pack() {
    assert_eq!(array![[1, 2], [3, 4]].t().pack().unwrap_err().kind(), ErrorKind::IncompatibleLayout);
}

#[test]
fn casts_reinterpret_the_bytes() {
    let floats = Array::from_vec(vec![1.0_f32, -2.0]);
    let address = floats.as_ptr().addr();
    let bits = floats.cast::<u32>();
    assert_eq!((bits.as_ptr().addr(), bits.to_vec()), (address, vec![0x3f80_0000, 0xc000_0000]));
    assert_eq!(bits.view().unpack_as::<u8, 4>().row(1), ArrayView::of(&0xc000_0000_u32.to_ne_bytes()));
    assert_eq!(bits.clone().unpack_as::<u8, 4>().pack_as::<f32>(), array![1.0, -2.0]);
}

#[test]
fn misaligned_bytes_do_not_pack_into_words() {
    let words = [0x0101_u16; 3];
    let bytes: &[u8] = bytemuck::cast_slice(&words);
    let pack = |bytes| ArrayView::from_shape(shape![2, 2], bytes).unwrap().pack_as::<u16>();
    assert_eq!(pack(&bytes[..4]).unwrap(), array![0x0101, 0x0101]);
    assert_eq!(pack(&bytes[1..5]).unwrap_err().kind(), ErrorKind::IncompatibleLayout);
}
