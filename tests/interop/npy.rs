//! Valid files: those that NumPy wrote, and those that we write.

use crate::hostile::peak_bytes;
use crate::support::{for_seeds, random_lens, scrambled, twin};
use rankwise::npy::{self, Element, ErrorKind, Header, NpzReader, NpzWriter};
use rankwise::{DynRank, prelude::*};
use std::fmt::Debug;
use std::fs;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/npy").join(name)
}

pub fn empty_directory(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&directory);
    fs::create_dir_all(&directory).unwrap();
    directory
}

pub fn bytes_of<T: Element>(array: impl rankwise::ArrayLike<T>) -> Vec<u8> {
    let mut bytes = Vec::new();
    npy::write(&mut bytes, array).unwrap();
    bytes
}

fn cube(order: Order) -> Array3<f64> {
    Array::from_shape_fn(((2, 3, 4), order), |(i, j, k)| (12 * i + 4 * j + k) as f64 / 4.0)
}

/// `LAYOUTS` of tests/data/samples.py.
fn each_layout(mut visit: impl FnMut(&str, ArrayViewD<'_, f64>)) {
    let rows = cube(Order::C);
    visit("c_order.npy", rows.view().into_dyn());
    visit("fortran_order.npy", cube(Order::F).view().into_dyn());
    visit("strided.npy", rows.slice(s![..;-1, .., ..;2]).into_dyn());
    visit("broadcast.npy", rows.slice(s![0, 0, ..]).broadcast((3, 4)).unwrap().into_dyn());
    visit("vector.npy", rows.slice(s![1, 2, ..]).into_dyn());
    visit("scalar.npy", Array::from_elem((), 2.5).view().into_dyn());
    visit("empty.npy", Array::zeros((2, 0, 3)).view().into_dyn());
}

/// Calls `$visit($archive, name, values)` for `TYPES` of tests/data/samples.py.
macro_rules! each_type {
    ($visit:ident, $archive:expr) => {
        $visit($archive, "bool", [true, false, false, true, true, false]);
        each_type!($visit, $archive, "int8" i8 "int16" i16 "int32" i32 "int64" i64);
        each_type!($visit, $archive, "uint8" u8 "uint16" u16 "uint32" u32 "uint64" u64);
        $visit($archive, "float32", [f32::MIN, -0.0, f32::MIN_POSITIVE, 0.1, f32::INFINITY, f32::NAN]);
        $visit($archive, "float64", [f64::MIN, -0.0, f64::MIN_POSITIVE, 0.1, f64::INFINITY, f64::NAN]);
        #[cfg(feature = "num-complex")]
        {
            use {num_complex::Complex, std::array::from_fn};
            $visit($archive, "complex64", from_fn(|k| Complex::new(k as f32, -0.5 - k as f32)));
            $visit($archive, "complex128", from_fn(|k| Complex::new(k as f64, -0.5 - k as f64)));
        }
    };
    ($visit:ident, $archive:expr, $($name:literal $integer:ident)*) => {
        $($visit($archive, $name, [$integer::MIN, 0, 1, 2, 100, $integer::MAX]);)*
    };
}

/// Compares the printed values, which tells NaN and both zeros apart.
fn assert_holds<T: Element + Debug>(archive: &mut NpzReader, name: &str, expected: [T; 6]) {
    let found = archive.read::<T, Shape![_, _]>(name).unwrap();
    assert_eq!(found.shape(), [2, 3]);
    assert_eq!(format!("{:?}", found.iter().collect::<Vec<_>>()), format!("{expected:?}"), "{name}");
}

fn add<T: Element>(archive: &mut NpzWriter, name: &str, values: [T; 6]) {
    archive.write(name, ArrayView::from_shape((2, 3), &values).unwrap()).unwrap();
}

#[test]
fn every_layout_from_numpy_loads() {
    each_layout(|name, expected| assert_eq!(npy::load::<f64, DynRank>(sample(name)).unwrap(), expected));
}

#[test]
fn every_version_and_order_loads_into_fixed_and_mixed_shapes() {
    for name in ["c_order.npy", "fortran_order.npy", "big_endian.npy", "version_2.npy", "version_3.npy"] {
        assert_eq!(npy::load::<f64, Shape![2, 3, 4]>(sample(name)).unwrap(), cube(Order::C), "{name}");
        let mixed = npy::load::<f64, Shape![_, 3, _]>(sample(name)).unwrap();
        assert_eq!(mixed, cube(Order::C), "{name}");
        assert_eq!(mixed.t().is_standard_layout(), name == "fortran_order.npy");
    }
    assert_eq!(npy::load::<f64, Shape![]>(sample("scalar.npy")).unwrap().into_scalar(), 2.5);
}

#[test]
fn every_element_type_loads_in_both_byte_orders() {
    for name in ["types.npz", "types_big_endian_fortran_compressed.npz"] {
        let archive = &mut NpzReader::open(sample(name)).unwrap();
        assert_eq!(archive.names().take(3).collect::<Vec<_>>(), ["bool", "int8", "int16"]);
        each_type!(assert_holds, archive);
        let words = format!("uint{}", usize::BITS);
        assert_holds(archive, &words, [0, 0, 1, 2, 100, usize::MAX]);
    }
}

#[test]
#[cfg(target_endian = "little")]
fn we_write_the_same_bytes_as_numpy() {
    each_layout(|name, array| assert_eq!(bytes_of(array), fs::read(sample(name)).unwrap(), "{name}"));
}

/// .ci/numpy-check names the directory, and has NumPy read what is in it.
#[test]
fn files_for_numpy_load_again() {
    let directory =
        std::env::var_os("RANKWISE_NUMPY_DIR").map_or_else(|| empty_directory("numpy"), PathBuf::from);
    each_layout(|name, array| {
        npy::save(directory.join(name), array).unwrap();
        assert_eq!(npy::load::<f64, DynRank>(directory.join(name)).unwrap(), array);
    });
    for (name, compress) in [("types.npz", false), ("types_compressed.npz", true)] {
        let archive = NpzWriter::create(directory.join(name)).unwrap();
        let mut archive = if compress { archive.compressed() } else { archive };
        each_type!(add, &mut archive);
        archive.finish().unwrap();
        let archive = &mut NpzReader::open(directory.join(name)).unwrap();
        each_type!(assert_holds, archive);
    }
}

#[test]
fn any_layout_survives_a_round_trip() {
    for_seeds(200, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let array = scrambled(rng, &lens, |rng| rng.f64());
        assert_eq!(twin(&npy::read::<f64, DynRank>(&bytes_of(&array)[..]).unwrap()), twin(&array));
    });
}

#[test]
fn a_wrong_element_type_is_named() {
    for (name, found) in [
        ("c_order.npy", "float64 (`<f8`); `load_as` and `read_as` convert them"),
        ("float16.npy", "float16 (`<f2`); `load_as` and `read_as` convert them"),
        ("objects.npy", "pickled Python objects (`|O`)"),
        ("strings.npy", "strings (`<U3`)"),
        ("dates.npy", "dates or durations (`<M8[D]`)"),
        ("records.npy", "structured records (`[('x)', '<f8', (2,)), (\"it's\", [('y', '<i4')])]`)"),
    ] {
        let error = npy::load::<i64, DynRank>(sample(name)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::ElementType);
        let expected = format!("{}: expected elements of type int64, found {found}", sample(name).display());
        assert_eq!(error.to_string(), expected);
    }
}

#[test]
fn a_wrong_shape_is_named() {
    let bytes = bytes_of(cube(Order::C));
    let error =
        npy::read::<f64, Shape![_, 3, _]>(&bytes_of(cube(Order::C).slice(s![.., 1.., ..]))[..]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Shape);
    assert_eq!(error.to_string(), "npy: shape [2, 2, 4] does not fit the type's [_, 3, _]");
    assert_eq!(npy::read::<f64, Shape![_, _]>(&bytes[..]).unwrap_err().kind(), ErrorKind::Shape);
}

#[test]
fn a_missing_file_is_named() {
    let error = npy::load::<f64, DynRank>(sample("absent.npy")).unwrap_err();
    assert_eq!(error.io_error().unwrap().kind(), io::ErrorKind::NotFound);
    assert!(error.to_string().contains("absent.npy: "), "{error}");
}

#[test]
fn a_header_tells_what_a_file_holds() {
    let mut archive = NpzReader::open(sample("types_big_endian_fortran_compressed.npz")).unwrap();
    let header = archive.header("int32").unwrap();
    assert_eq!((header.dtype(), header.shape(), header.order()), (">i4", &[2, 3][..], Order::F));
    assert!(header.holds::<i32>() && !header.holds::<u32>() && !header.holds::<f32>());
    assert_eq!(Header::read(fs::File::open(sample("objects.npy")).unwrap()).unwrap().dtype(), "|O");
}

/// Gives three bytes at a time, and is interrupted before each.
struct Trickle<'a>(&'a [u8], bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { (&mut self.0).take(3).read(buffer) }
    }
}

#[test]
fn arrays_can_follow_each_other_in_a_slow_stream() {
    let bytes = [bytes_of(cube(Order::F)), bytes_of(array![7_i64, 8])].concat();
    let mut stream = Trickle(&bytes, false);
    assert_eq!(npy::read::<f64, DynRank>(&mut stream).unwrap(), cube(Order::C));
    assert_eq!(npy::read::<i64, DynRank>(&mut stream).unwrap(), array![7, 8]);
    assert!(stream.0.is_empty());
}

#[test]
fn a_large_array_takes_little_more_than_its_own_memory() {
    let wide = Array::from_shape_fn((301, 2000), |(i, j)| (2000 * i + j) as f64);
    let (array, path) = (wide.slice(s![.., ..;2]), empty_directory("large").join("a.npy"));
    let (_, saving) = peak_bytes(|| npy::save(&path, array).unwrap());
    assert!(saving < 300_000, "{saving}");

    let mut archive = NpzWriter::new(Cursor::new(Vec::new())).compressed();
    archive.write("a", array).unwrap();
    let archive = archive.finish().unwrap();
    assert!(archive.get_ref().len() < 8 * array.len() / 2);
    let mut archive = NpzReader::new(archive).unwrap();
    for (loaded, peak) in [
        peak_bytes(|| npy::load::<f64, DynRank>(&path)),
        peak_bytes(|| npy::read(fs::File::open(&path).unwrap())),
        peak_bytes(|| archive.read("a")),
    ] {
        assert_eq!(loaded.unwrap(), array);
        assert!((8 * array.len()..8 * array.len() + 200_000).contains(&peak), "{peak}");
    }
}

#[test]
fn the_largest_inline_array_is_read_within_the_stack_of_a_thread() {
    let expected = Array::from_shape_fn(((128, 128), Order::F), |(i, j)| (128 * i + j) as f64);
    assert!(npy::read::<f64, Shape![128, 128]>(&bytes_of(&expected)[..]).unwrap() == expected);
}

#[test]
fn names_in_an_archive_are_checked() {
    let mut archive = NpzWriter::new(Cursor::new(Vec::new()));
    archive.write("größe", array![1_i64]).unwrap();
    assert_eq!(archive.write("größe", array![2_i64]).unwrap_err().kind(), ErrorKind::Name);
    archive.write("größe.npy", array![3_i64]).unwrap();

    let mut archive = NpzReader::new(archive.finish().unwrap()).unwrap();
    assert_eq!(archive.read::<i64, DynRank>("größe").unwrap(), array![1]);
    assert_eq!(archive.read::<i64, DynRank>("größe.npy").unwrap(), array![3]);
    let error = archive.read::<i64, DynRank>("size").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Name);
    assert_eq!(error.to_string(), "expected an array `size` in the archive, found `größe, größe.npy`");
}
