//! Elements of another type, elements that are only borrowed, and streams of several arrays.

use crate::hostile::peak_bytes;
use crate::npy::{bytes_of, empty_directory, sample};
use crate::npy_malformed::file_with;
use rankwise::npy::{self, Element, ErrorKind, Header, NpzReader};
use rankwise::{DynRank, prelude::*};
use std::fs::{self, File};

fn vector_of(descr: &str, len: usize, data: &[u8]) -> Vec<u8> {
    let header = format!("{{u'descr': {descr}, 'fortran_order': False, 'shape': ({len},)}}");
    file_with(&format!("{header:<118}"), data)
}

fn convert<From: Element, To: Element>(value: From) -> Option<To> {
    let outcome = npy::read_as::<To, Shape![1]>(&bytes_of(array![value])[..]);
    outcome.inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Value)).ok().map(|array| array[0])
}

#[test]
fn every_type_from_numpy_converts_in_both_byte_orders() {
    for name in ["types.npz", "types_big_endian_fortran_compressed.npz"] {
        let mut archive = NpzReader::open(sample(name)).unwrap();
        let mut read = |name: &str| archive.read_as::<f64, Shape![2, 3]>(name);
        assert_eq!(read("bool").unwrap(), array![[1.0, 0.0, 0.0], [1.0, 1.0, 0.0]]);
        for bits in [8, 16, 32, 64] {
            let half = (1_u64 << (bits - 1)) as f64;
            assert_eq!(
                read(&format!("int{bits}")).unwrap(),
                array![[-half, 0.0, 1.0], [2.0, 100.0, half - 1.0]]
            );
            assert_eq!(
                read(&format!("uint{bits}")).unwrap(),
                array![[0.0, 0.0, 1.0], [2.0, 100.0, 2.0 * half - 1.0]]
            );
        }
        assert_eq!(read("float32").unwrap().column(0), array![f32::MIN, 0.1].mapv(f64::from));
        let message = read("complex64").unwrap_err().to_string();
        assert_eq!(
            message,
            "array `complex64`: the element at [0, 0] is 0.0-0.5i, which float64 cannot hold"
        );
        let message = archive.read_as::<i8, DynRank>("uint8").unwrap_err().to_string();
        assert!(message.ends_with("the element at [1, 2] is 255, which int8 cannot hold"), "{message}");
    }
    assert_eq!(npy::load_as::<u8, DynRank>(sample("float16.npy")).unwrap(), array![1, 1]);
    assert_eq!(npy::load_as::<f64, DynRank>(sample("dates.npy")).unwrap_err().kind(), ErrorKind::ElementType);
}

#[test]
fn every_float16_has_the_value_that_the_standard_defines() {
    let data: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
    let read = npy::read_as::<f32, Shape![_]>(&vector_of("'>f2'", 1 << 16, &data)[..]).unwrap();
    for (bits, found) in read.iter().enumerate() {
        let (exponent, fraction) = (bits as i32 / 1024 % 32, (bits % 1024) as f32 / 1024.0);
        let magnitude = match exponent {
            0 => fraction * 2_f32.powi(-14),
            31 => {
                if fraction == 0.0 {
                    f32::INFINITY
                } else {
                    f32::NAN
                }
            }
            _ => (1.0 + fraction) * 2_f32.powi(exponent - 15),
        };
        assert_eq!(format!("{found}"), format!("{}", if bits < 1 << 15 { magnitude } else { -magnitude }));
    }
}

#[test]
fn an_integer_takes_only_what_it_holds_and_a_float_rounds_once() {
    let two_to_63 = 9_223_372_036_854_775_808.0_f64;
    let below = (-two_to_63).next_down();
    for value in [0.5, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, two_to_63, below] {
        assert_eq!(convert::<f64, i64>(value), None, "{value}");
    }
    assert_eq!(convert(-two_to_63), Some(i64::MIN));
    assert_eq!(
        [two_to_63, 2.0 * two_to_63, -0.0, -1.0].map(convert),
        [Some(1_u64 << 63), None, Some(0), None]
    );
    assert_eq!([u64::MAX, 7].map(convert), [None, Some(7_i64)]);
    assert_eq!([0_i32, 1, 2].map(convert), [Some(false), Some(true), None]);
    assert_eq!([0.1, 1e39, f64::INFINITY].map(convert), [Some(0.1_f32), None, Some(f32::INFINITY)]);
    // By way of `f64` this would become a tie, and round down.
    assert_eq!(convert((1_i64 << 60) + (1 << 36) + 1), Some(((1_i64 << 60) + (1 << 37)) as f32));
    #[cfg(feature = "num-complex")]
    {
        use num_complex::{Complex32, Complex64};
        assert_eq!(convert(3_u8), Some(Complex32::new(3.0, 0.0)));
        assert_eq!(convert(Complex32::new(1.0, 2.0)), Some(Complex64::new(1.0, 2.0)));
        assert_eq!(convert(Complex64::new(3.0, 0.0)), Some(3_i8));
    }
}

#[test]
fn converting_takes_little_more_memory_than_the_result() {
    let path = empty_directory("converted").join("a.npy");
    let array = Array::from_shape_fn(((500, 600), Order::F), |(i, j)| (i + j) as i64);
    npy::save(&path, &array).unwrap();
    let (loaded, peak) = peak_bytes(|| npy::load_as::<f32, Shape![_, _]>(&path).unwrap());
    assert!(loaded == array.mapv(|value| value as f32) && peak < 4 * array.len() + 300_000, "{peak}");
    let error = npy::load_as::<u8, DynRank>(&path).unwrap_err();
    assert!(error.to_string().contains("at [256, 0] is 256"), "{error}");

    let (error, peak) =
        peak_bytes(|| npy::read_as::<f64, DynRank>(&vector_of("'|u1'", 1 << 27, &[1])[..]).unwrap_err());
    assert!(error.kind() == ErrorKind::Truncated && peak < 600_000, "{error}, {peak}");
}

#[test]
fn each_of_numpys_spellings_of_a_type_loads() {
    fn check<T: Element + PartialEq + bytemuck::NoUninit>(value: T, spellings: &str) {
        for descr in spellings.split(' ') {
            let file = vector_of(descr, 1, bytemuck::bytes_of(&value));
            assert!(npy::read::<T, Shape![1]>(&file[..]).expect(descr)[0] == value, "{descr}");
        }
    }
    check(1.5_f64, "'=d' 'd' 'f8' 'float64' 'float' 'double' u'=f8' U\"=f8\"");
    check(1.5_f32, "'f' 'float32' 'single'");
    check(true, "'|?' '?' 'bool' 'b1'");
    check(-2_i8, "'b' '>b' 'int8'");
    check(2_u16, "'H' 'uint16' 'ushort'");
    check(-2_i64, "'q' 'int64' 'longlong'");
    check(-2_isize, "'p' 'int' 'intp'");
    let swapped = vector_of("'>d'", 1, &1.5_f64.to_be_bytes());
    assert_eq!(npy::read::<f64, DynRank>(&swapped[..]).unwrap(), array![1.5]);
    for descr in ["'float63'", "'f0'", "'<f16'", "'i3'", "'8'"] {
        let error = npy::read_as::<f64, DynRank>(&vector_of(descr, 1, &[0; 16])[..]).unwrap_err();
        assert!(error.kind() == ErrorKind::ElementType && !error.to_string().contains("load_as"), "{error}");
    }
}

#[test]
fn the_end_of_a_stream_differs_from_a_cut() {
    let one = bytes_of(array![1_u8, 2]);
    let two = one.repeat(2);
    for len in 0..=two.len() {
        let mut stream = &two[..len];
        let outcomes = std::iter::from_fn(|| npy::read_next::<u8, DynRank>(&mut stream).transpose());
        match outcomes.collect::<Result<Vec<_>, _>>() {
            Ok(arrays) => assert_eq!(arrays.len() * one.len(), len),
            Err(error) => assert!(error.kind() == ErrorKind::Truncated && len % one.len() != 0),
        }
    }
}

#[test]
fn a_body_can_be_read_after_its_header_and_after_a_wrong_guess() {
    let mut stream = &bytes_of(array![[1_i16, 2]])[..];
    let header = Header::read(&mut stream).unwrap();
    assert_eq!(header.read_body::<f64, DynRank>(&mut stream).unwrap_err().kind(), ErrorKind::ElementType);
    assert_eq!(header.read_body::<i16, Shape![_]>(&mut stream).unwrap_err().kind(), ErrorKind::Shape);
    assert_eq!(header.read_body_as::<f64, DynRank>(stream).unwrap(), array![[1.0, 2.0]]);
    assert_eq!(header.read_body::<i16, DynRank>(stream).unwrap(), array![[1, 2]]);
}

fn map(path: &std::path::Path) -> memmap2::Mmap {
    // SAFETY: nothing changes the file while the test runs.
    unsafe { memmap2::Mmap::map(&File::open(path).unwrap()) }.unwrap()
}

#[test]
#[cfg(target_endian = "little")]
fn a_view_borrows_what_loading_copies() {
    for name in ["c_order.npy", "fortran_order.npy", "version_3.npy", "scalar.npy", "empty.npy"] {
        let bytes = map(&sample(name));
        let view = npy::view::<f64, DynRank>(&bytes).unwrap();
        assert_eq!(view, npy::load::<f64, DynRank>(sample(name)).unwrap());
        assert!(
            view.iter().all(|element| bytes.as_ptr_range().contains(&std::ptr::from_ref(element).cast()))
        );
    }
    let bytes = map(&sample("c_order.npy"));
    assert_eq!(npy::view::<f64, Shape![2, 3, 4]>(&bytes).unwrap()[[1, 2, 3]], 5.75);
    assert_eq!(npy::view::<f64, Shape![_, _]>(&bytes).unwrap_err().kind(), ErrorKind::Shape);
    assert_eq!(npy::view::<i64, DynRank>(&bytes).unwrap_err().kind(), ErrorKind::ElementType);
    for len in 0..bytes.len() {
        assert_eq!(npy::view::<f64, DynRank>(&bytes[..len]).unwrap_err().kind(), ErrorKind::Truncated);
    }
}

#[test]
#[cfg(target_endian = "little")]
fn what_cannot_be_viewed_names_the_way_out() {
    let assert_refused = |error: npy::Error, cause: &str| {
        let message = error.to_string();
        assert!(
            error.kind() == ErrorKind::Layout && message.contains(cause) && message.contains("`npy::read`"),
            "{message}"
        );
    };
    assert_refused(npy::view::<f64, DynRank>(&map(&sample("big_endian.npy"))).unwrap_err(), "byte order");
    let file = bytes_of(array![1.5]);
    let mut words = vec![0_u64; file.len()];
    let shifted = &mut bytemuck::cast_slice_mut(&mut words)[1..=file.len()];
    shifted.copy_from_slice(&file);
    assert_refused(npy::view::<f64, DynRank>(shifted).unwrap_err(), "misaligned");
    assert_refused(
        npy::view::<bool, DynRank>(&vector_of("'|b1'", 2, &[1, 2])).unwrap_err(),
        "other than 0 and 1",
    );
    assert_eq!(npy::view::<bool, DynRank>(&vector_of("'>b1'", 2, &[1, 0])).unwrap(), array![true, false]);
}

/// The file is a hole, which takes no room on the disk.
#[test]
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
fn a_mapped_file_of_a_terabyte_is_viewed() {
    use std::os::unix::fs::FileExt;
    let (path, len) = (empty_directory("mapped").join("a.npy"), 1_usize << 37);
    fs::write(&path, vector_of("'=f8'", len, &[])).unwrap();
    let file = File::options().write(true).open(&path).unwrap();
    file.write_all_at(&2.5_f64.to_ne_bytes(), 128 + 8 * (len as u64 - 1)).unwrap();
    let bytes = map(&path);
    fs::remove_file(path).unwrap();
    assert_eq!(npy::view::<f64, Shape![_]>(&bytes).unwrap().slice(s![-3..]), array![0.0, 0.0, 2.5]);
}
