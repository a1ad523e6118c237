use crate::hostile::{fuzz, peak_bytes};
use crate::support::{assert_same, for_seeds, random_lens, random_pair};
use rankwise::prelude::*;
use rankwise::stats::Accumulator;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/serde/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn encodings(value: &impl Serialize) -> (String, Vec<u8>) {
    (serde_json::to_string(value).unwrap(), postcard::to_allocvec(value).unwrap())
}

fn decoded<V: DeserializeOwned>((json, binary): &(String, Vec<u8>)) -> [V; 2] {
    [serde_json::from_str(json).unwrap(), postcard::from_bytes(binary).unwrap()]
}

#[track_caller]
fn assert_exchanges<V: Serialize + DeserializeOwned + PartialEq + Debug>(ours: V, theirs: impl Serialize) {
    assert_eq!(encodings(&ours), encodings(&theirs));
    decoded::<V>(&encodings(&theirs)).iter().for_each(|read| assert_eq!(read, &ours));
}

#[test]
fn any_layout_moves_to_ndarray_and_back() {
    for_seeds(200, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (ours, theirs) = random_pair(rng, &lens);
        decoded::<ndarray::ArrayD<i64>>(&encodings(&ours)).iter().for_each(|read| assert_same(&ours, read));
        assert_exchanges(ours, theirs);
    });
}

#[test]
fn every_kind_of_shape_has_the_format_of_ndarray() {
    let (ours, theirs) = (array![[1, 2, 3], [4, 5, 6]], ndarray::array![[1, 2, 3], [4, 5, 6]]);
    assert_exchanges(ours, &theirs);
    assert_exchanges(ours.loosen::<Shape![_, 3]>(), &theirs);
    assert_exchanges(ours.loosen::<Shape![box 2, 3]>().into_shared(), &theirs);
    assert_exchanges(Array::from_elem((), 7), ndarray::arr0(7));
    assert_exchanges(array![String::from("a")], ndarray::array!["a"]);
    assert_eq!(
        encodings(&ours.row(0).broadcast((2, 3)).unwrap()),
        encodings(&theirs.row(0).broadcast((2, 3)).unwrap())
    );
}

/// These files stand for data that users have stored. They never change.
#[test]
fn stored_samples_still_read_and_write() {
    #[track_caller]
    fn assert_stored<V: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str, value: V) {
        let json = String::from_utf8(stored(&format!("{name}.json"))).unwrap();
        let files = (json.trim_end().to_string(), stored(&format!("{name}.postcard")));
        assert_eq!(encodings(&value), files);
        decoded::<V>(&files).iter().for_each(|read| assert_eq!(read, &value));
    }
    let array = array![[1, -2, 3], [-4, 5, 300]];
    assert_stored("fixed_rank", array);
    assert_stored("dynamic_rank", array.into_dyn());

    // The values 1, 3, 3 and 9, with deviations -3, -1, -1 and 5 from the mean, scaled by a half.
    let parts = [1.0, 9.0, 0.5, 4.0, 0.0, 36.0 / 4.0, 0.0, 96.0 / 8.0, 0.0, 708.0 / 16.0, 0.0];
    assert_stored("accumulator", Accumulator::from_parts(4, parts).unwrap());
    let read: Accumulator<f64> = postcard::from_bytes(&stored("accumulator.postcard")).unwrap();
    assert_eq!([read.min(), read.max(), read.mean(), read.var(0.0)], [1.0, 9.0, 4.0, 9.0].map(Ok));
    approx::assert_relative_eq!(read.skewness().unwrap(), 24.0 / 27.0);
    approx::assert_relative_eq!(read.kurtosis().unwrap(), 177.0 / 81.0);
}

#[test]
fn a_restored_accumulator_carries_on_with_the_same_bits() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut original = Accumulator::new();
    for _ in 0..50 {
        let mut restored: Accumulator<f64> = postcard::from_bytes(&encodings(&original).1).unwrap();
        let value = 1e9 + rng.f64();
        original.push(value);
        restored.push(value);
        assert_eq!(restored, original);
    }
    let reversed = r#"{"v":1,"count":2,"parts":[9,1,1,5,0,32,0,0,0,512,0]}"#;
    assert!(refusal::<Accumulator<f64>>(reversed).contains("reversed extrema"));
    assert!(refusal::<Accumulator<f64>>(r#"{"v":1,"count":2}"#).contains("missing field `parts`"));
}

#[test]
fn fields_may_come_in_any_order() {
    let json = r#"{"data":[1,2,3,4,5,6],"dim":[2,3],"v":1}"#;
    let fixed: Array<i32, Shape![2, 3]> = serde_json::from_str(json).unwrap();
    assert_eq!(fixed, array![[1, 2, 3], [4, 5, 6]]);
    assert_eq!(serde_json::from_str::<Array2<i32>>(json).unwrap(), fixed);
}

#[track_caller]
fn refusal<V: DeserializeOwned + Debug>(json: &str) -> String {
    let (error, peak) = peak_bytes(|| serde_json::from_str::<V>(json).unwrap_err());
    assert!(peak < 1000, "{peak}");
    error.to_string()
}

#[test]
fn a_claimed_size_is_not_trusted() {
    assert!(
        refusal::<Array2<f64>>(r#"{"v":1,"dim":[4294967296,4294967296],"data":[]}"#).contains("too large")
    );
    let message = refusal::<Array2<f64>>(r#"{"v":1,"dim":[30000,30000],"data":[1]}"#);
    assert!(message.contains("[30000, 30000]") && message.contains("900000000"), "{message}");
    assert!(
        refusal::<Array<f64, Shape![box 9000, 9000]>>(r#"{"data":[1],"v":1}"#)
            .contains("missing field `dim`")
    );

    // A binary format gives the length of the data in advance.
    let claim =
        postcard::to_allocvec(&(1_u8, (30_000_usize, 30_000_usize), 900_000_000_usize, 1.0_f64)).unwrap();
    let (outcome, peak) = peak_bytes(|| postcard::from_bytes::<Array2<f64>>(&claim));
    assert!(outcome.is_err() && peak < 1000, "{peak}");
}

#[test]
fn surplus_elements_are_refused_without_being_stored() {
    let data = format!("[{}0]", "0,".repeat(100_000));
    let (late, early) = (format!(r#"{{"v":1,"dim":[2],"data":{data}}}"#), format!(r#"{{"data":{data}}}"#));
    for message in [
        refusal::<Array1<f64>>(&late),
        refusal::<Array<f64, Shape![2]>>(&late),
        refusal::<Array<f64, Shape![2]>>(&early),
        refusal::<Array<f64, Shape![box 2]>>(&early),
    ] {
        assert!(message.contains("shape [2] needs 2 elements, but got more"), "{message}");
    }
}

#[test]
fn a_plain_list_is_named() {
    for json in ["[]", "[1]", "[1,2,3]", "[5,6]", "[-1]", "[300]", "[1.5,2]", "[[1,2],[3,4]]", "[true]", "7"]
    {
        for error in
            [serde_json::from_str::<Array1<f64>>(json).err(), serde_json::from_str::<ArrayD<f64>>(json).err()]
        {
            assert!(error.unwrap().to_string().contains("read a plain list as a `Vec`"), "{json}");
        }
    }
}

#[test]
fn malformed_arrays_are_refused() {
    for (json, message) in [
        (r#"{"v":2,"dim":[1,2],"data":[1,2]}"#, "expected format version 1, found 2"),
        (r#"{"v":1,"dim":[2,1],"data":[1,2]}"#, "shape [2, 1] does not fit the type's [_, 2]"),
        (r#"{"v":1,"dim":[2],"data":[1,2]}"#, "shape [2] does not fit"),
        (r#"{"v":1,"dim":[1,2,1],"data":[1,2]}"#, "shape [1, 2, 1] does not fit"),
        (r#"{"v":1,"dim":[-1,2],"data":[]}"#, "expected usize"),
        (r#"{"data":[1,2,3],"dim":[1,2],"v":1}"#, "[1, 2]"),
        (r#"{"v":1,"dim":[1,2],"dim":[1,2]}"#, "duplicate field `dim`"),
        (r#"{"dim":[1,2],"data":[1,2]}"#, "missing field `v`"),
        (r#"{"v":1,"dim":[0,2]}"#, "missing field `data`"),
        (r#"{"shape":[1,2]}"#, "unknown field `shape`"),
        ("[1,[1,2]]", "invalid length 2"),
    ] {
        let found = refusal::<Array<i32, Shape![_, 2]>>(json);
        assert!(found.contains(message), "{found}");
    }
    assert!(
        refusal::<Array<String, Shape![2]>>(r#"{"v":1,"dim":[2],"data":["a"]}"#).contains("needs 2 elements")
    );
    assert!(refusal::<ArrayD<i32>>(&format!(r#"{{"dim":[{}1]}}"#, "1,".repeat(32))).contains("limit of 32"));
}

#[test]
fn an_inline_array_is_read_without_allocating() {
    let bytes = stored("fixed_rank.postcard");
    let (array, peak) = peak_bytes(|| postcard::from_bytes::<Array<i32, Shape![2, 3]>>(&bytes).unwrap());
    assert_eq!((array[[1, 2]], peak), (300, 0));
}

#[test]
fn the_largest_inline_array_is_read_within_the_stack_of_a_thread() {
    let expected = Array::from_shape_fn((128, 128), |(i, j)| (128 * i + j) as f64);
    let (json, binary) = encodings(&expected);
    type Largest = Array<f64, Shape![128, 128]>;
    assert!(postcard::from_bytes::<Largest>(&binary).as_ref().is_ok_and(|read| *read == expected));
    assert!(serde_json::from_str::<Largest>(&json).as_ref().is_ok_and(|read| *read == expected));
}

#[test]
fn fuzzed_input_is_read_as_ndarray_reads_it_or_fails_cleanly() {
    fn read<V: DeserializeOwned>(bytes: &[u8]) -> Option<V> {
        serde_json::from_slice(bytes).ok().or_else(|| postcard::from_bytes(bytes).ok())
    }
    let names = ["fixed_rank", "dynamic_rank", "accumulator"];
    let mut samples: Vec<_> = names
        .iter()
        .flat_map(|name| ["json", "postcard"].map(|format| stored(&format!("{name}.{format}"))))
        .collect();
    samples.push(br#"{"data":[],"dim":[3,0],"v":1}"#.to_vec());
    let words = r#"[ ] { } , : - 0 1, 9 "v":1, "dim":[], "data":[], 4294967296, 18446744073709551615"#;
    let mut words: Vec<&[u8]> = words.split(' ').map(str::as_bytes).collect();
    words.extend([&b"\x80\x80\x80\x80\x10"[..], b"\xff\xff\xff\xff\xff\xff\xff\xff\x7f", b"\x01", b"\x00"]);
    fuzz(&samples, &words, 100_000, |bytes| {
        let (fixed, matrix) = (read::<Array<i32, Shape![2, 3]>>(bytes), read::<Array2<i32>>(bytes));
        assert_eq!(fixed.map(Array::loosen), matrix.clone().filter(|matrix| matrix.dim() == (2, 3)));
        if let Some(matrix) = &matrix {
            assert_same(matrix, &read::<ndarray::Array2<i32>>(bytes).unwrap());
        }
        let dynamic = read::<ArrayD<i32>>(bytes);
        if let Some(dynamic) = &dynamic {
            assert_same(dynamic, &read::<ndarray::ArrayD<i32>>(bytes).unwrap());
        }
        let accumulator = read::<Accumulator<f64>>(bytes).inspect(|&state| {
            assert_eq!(state.merged(state).count(), state.count().saturating_mul(2));
        });
        matrix.is_some() || dynamic.is_some() || accumulator.is_some()
    });
}
