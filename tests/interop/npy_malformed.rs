//! Files that are unusual, damaged, or lie about their size.

use crate::hostile::{fuzz, peak_bytes};
use crate::npy::{bytes_of, empty_directory, sample};
use rankwise::npy::{self, ErrorKind, Header, NpzReader, NpzWriter};
use rankwise::{DynRank, prelude::*};
use std::fs;
use std::io::Cursor;

/// One buffer for the first chunk of data, and a little more.
const SMALL: usize = 600_000;

pub fn file_with(header: &str, data: &[u8]) -> Vec<u8> {
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

fn file_of_shape(shape: &str) -> Vec<u8> {
    file_with(&format!("{{'descr': '<f8', 'fortran_order': False, 'shape': {shape}}}"), &[0; 16])
}

#[track_caller]
fn assert_refused(bytes: &[u8], kind: ErrorKind, message: &str) {
    let (error, peak) = peak_bytes(|| npy::read::<f64, DynRank>(bytes).unwrap_err());
    assert!(error.kind() == kind && error.to_string().contains(message), "{error:?}");
    assert!(peak < SMALL, "{peak}");
}

#[test]
fn other_spellings_of_a_header_load() {
    for header in [
        "{'descr':'|u1','fortran_order':False,'shape':(1,2)}",
        " { \"shape\" : ( 1L , 2L , ) , \"descr\" : \"u1\" , \"fortran_order\" : True , }\n",
        "{'descr': '=u1', 'fortran_order': False, 'shape': (1, 2), }\r\n",
    ] {
        assert_eq!(npy::read::<u8, DynRank>(&file_with(header, &[5, 6])[..]).unwrap(), array![[5, 6]]);
    }
}

#[test]
fn any_byte_but_zero_is_true() {
    let file = file_with("{'descr': '|b1', 'fortran_order': False, 'shape': (3,)}", &[0, 2, 255]);
    assert_eq!(npy::read::<bool, DynRank>(&file[..]).unwrap().mapv(u8::from), array![0, 1, 1]);
}

#[test]
fn a_tiny_file_that_claims_a_huge_header_is_refused() {
    let file = b"\x93NUMPY\x02\x00\x00\x00\x00\x40{}";
    assert_eq!(file.len(), 14);
    assert_refused(file, ErrorKind::TooLarge, "claims 1073741824 bytes, over the limit of 65535");
    assert_refused(
        b"\x93NUMPY\x01\x00\xff\xff{}",
        ErrorKind::Truncated,
        "expected 65535 bytes of header, found 2",
    );
}

#[test]
fn a_shape_that_claims_more_than_the_file_holds_is_refused() {
    let (file, message) = (file_of_shape("(10000, 10000)"), "expected 800000000 bytes of data, found 16");
    assert_refused(&file, ErrorKind::Truncated, message);

    let path = empty_directory("claims").join("a.npy");
    fs::write(&path, file).unwrap();
    let (error, peak) = peak_bytes(|| npy::load::<f64, DynRank>(&path).unwrap_err());
    assert!(error.to_string().ends_with(message) && peak < 2000, "{error}, {peak}");
}

#[test]
fn impossible_shapes_are_refused() {
    let (most, axes) = (usize::MAX, format!("({})", "1,".repeat(33)));
    for (shape, kind, message) in [
        ("(-1,)", ErrorKind::Format, "expected a length of 0 or more in the header, found `-1,)}`"),
        ("(2)", ErrorKind::Format, "expected `,`"),
        ("(2.0,)", ErrorKind::Format, "expected `,`"),
        ("(,)", ErrorKind::Format, "expected a length"),
        ("[2]", ErrorKind::Format, "expected `(`"),
        ("((2,),)", ErrorKind::Format, "expected a length"),
        (&format!("({most}0,)"), ErrorKind::TooLarge, "overflows `usize`"),
        (&format!("({},)", most / 8), ErrorKind::TooLarge, "overflows `isize`"),
        (&format!("(0, {most}, 2)"), ErrorKind::TooLarge, "overflows `isize`"),
        ("(4294967296, 4294967296)", ErrorKind::TooLarge, "overflows"),
        (&axes, ErrorKind::TooLarge, "33 axes are more than the limit of 32"),
    ] {
        assert_refused(&file_of_shape(shape), kind, message);
    }
}

#[test]
fn malformed_headers_are_refused() {
    for (header, message) in [
        ("", "expected `{` in the header, found its end"),
        ("{'descr': '<f8', 'shape': ()}", "found no `fortran_order`"),
        ("{'shape': (), 'shape': ()}", "found an extra `shape`"),
        ("{'colour': 1}", "found an extra `colour`"),
        ("{'fortran_order': 0}", "expected `True` or `False`"),
        ("{'descr': '<f8", "a closing quote"),
        ("{'descr': [('x', '<f8')", "a closing bracket"),
        ("{} {}", "nothing after `}`"),
    ] {
        assert_refused(&file_with(header, &[]), ErrorKind::Format, message);
    }
    let nested = format!("{{'descr': {}", "[".repeat(60_000));
    assert_refused(&file_with(&nested, &[]), ErrorKind::TooLarge, "deeper than the limit of 32");
    assert_refused(b"\x93NUMPY\x04\x00", ErrorKind::Format, "found 4.0");
    assert_refused(b"\x93NUMPY\x03\x00\x01\x00\x00\x00\xff", ErrorKind::Format, "UTF-8");
    assert_refused(b"x,y\n1,2\n3,4\n", ErrorKind::Format, "found `x,y\\n1,2\\n`");
    assert_refused(&fs::read(sample("types.npz")).unwrap(), ErrorKind::Format, "use `NpzReader`");
}

#[test]
fn a_file_cut_off_anywhere_says_so() {
    let file = fs::read(sample("version_2.npy")).unwrap();
    (0..file.len()).for_each(|len| assert_refused(&file[..len], ErrorKind::Truncated, "cut off: expected"));
}

fn archive_of(array: ArrayView1<'_, f64>, compress: bool) -> Vec<u8> {
    let archive = NpzWriter::new(Cursor::new(Vec::new()));
    let mut archive = if compress { archive.compressed() } else { archive };
    archive.write("a", array).unwrap();
    archive.finish().unwrap().into_inner()
}

fn position(bytes: &[u8], pattern: &[u8]) -> usize {
    bytes.windows(pattern.len()).position(|window| window == pattern).unwrap()
}

fn read_entry(archive: &[u8]) -> Result<ArrayD<f64>, npy::Error> {
    NpzReader::new(Cursor::new(archive))?.read("a")
}

#[test]
fn a_changed_element_fails_the_checksum() {
    let mut archive = archive_of(array![1.5, 2.5].view().loosen(), false);
    assert_eq!(read_entry(&archive).unwrap(), array![1.5, 2.5]);
    let element = position(&archive, &2.5_f64.to_ne_bytes());
    archive[element] ^= 1;
    let error = read_entry(&archive).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Format);
    assert!(error.to_string().starts_with("array `a`: the archive is damaged"), "{error}");
}

#[test]
fn an_archive_that_claims_more_than_it_holds_is_refused() {
    let mut archive = archive_of(array![1.5, 2.5].view().loosen(), false);
    let shape = position(&archive, b"(2,), }");
    archive[shape..shape + 15].copy_from_slice(b"(200000000,), }");
    // The uncompressed size, in the local and in the central header.
    for size in [22, position(&archive, b"PK\x01\x02") + 24] {
        archive[size..size + 4].copy_from_slice(&2_000_000_000_u32.to_le_bytes());
    }
    let (error, peak) = peak_bytes(|| read_entry(&archive).unwrap_err());
    assert!(
        matches!(error.kind(), ErrorKind::Format | ErrorKind::Truncated) && peak < SMALL,
        "{error}, {peak}"
    );
    assert_eq!(read_entry(&bytes_of(array![1.0])).unwrap_err().kind(), ErrorKind::Format);
}

#[test]
fn fuzzed_files_load_or_fail_cleanly() {
    let names =
        ["c_order", "fortran_order", "big_endian", "version_2", "version_3", "scalar", "empty", "records"];
    let mut samples = names.map(|name| fs::read(sample(&format!("{name}.npy"))).unwrap()).to_vec();
    samples.push(bytes_of(array![true, false]));
    let words = "( ) [ ] { } , ' \" \\ : - 0 1, 9 L é True <f8 >f8 |b1 |O 4294967296, 9223372036854775807";
    let words: Vec<&[u8]> = words.split(' ').map(str::as_bytes).collect();
    fuzz(&samples, &words, SMALL, |bytes| {
        let flags = npy::read::<bool, DynRank>(bytes);
        let (loose, fixed) = (npy::read::<f64, DynRank>(bytes), npy::read::<f64, Shape![2, 3, 4]>(bytes));
        assert_eq!(fixed.is_ok(), loose.as_ref().is_ok_and(|array| array.shape() == [2, 3, 4]));
        let converted = npy::read_as::<f32, DynRank>(bytes);
        assert!(converted.is_ok() || flags.is_err());
        assert!(npy::view::<f64, DynRank>(bytes).is_err() || loose.is_ok());
        let Ok(array) = loose else { return flags.is_ok() };
        assert!(array.shape() == Header::read(bytes).unwrap().shape() && 8 * array.len() < bytes.len());
        let again = npy::read::<f64, DynRank>(&bytes_of(&array)[..]).unwrap();
        assert_eq!(again.mapv(f64::to_bits), array.mapv(f64::to_bits));
        true
    });
}

#[test]
fn fuzzed_archives_give_the_true_values_or_fail_cleanly() {
    let ours = Array::from_shape_fn(6, |k| k as f64);
    let mut samples = vec![archive_of(ours.view(), false), archive_of(ours.view(), true)];
    samples.push(fs::read(sample("types_big_endian_fortran_compressed.npz")).unwrap());
    let numpys = NpzReader::new(Cursor::new(&samples[2])).unwrap().read::<f64, DynRank>("float64").unwrap();
    let words: [&[u8]; 6] =
        [b"PK\x01\x02", b"PK\x03\x04", b"PK\x05\x06", b"PK\x06\x06", b"\xff\xff\xff\x7f", b"\x01\0"];
    fuzz(&samples, &words, SMALL, |bytes| {
        let Ok(mut archive) = NpzReader::new(Cursor::new(bytes)) else { return false };
        let found = archive.read::<f64, DynRank>("a").or_else(|_| archive.read("float64"));
        found.is_ok_and(|found| {
            assert!(found == ours || found.mapv(f64::to_bits) == numpys.mapv(f64::to_bits));
            true
        })
    });
}

#[test]
fn an_archive_that_was_zipped_again_lists_only_its_arrays() {
    let (mut zip, options) =
        (zip::ZipWriter::new(Cursor::new(Vec::new())), zip::write::SimpleFileOptions::default());
    zip.add_directory("run", options).unwrap();
    let array = bytes_of(array![1.5]);
    for (name, bytes) in [
        ("run/x.npy", &array[..]),
        ("README.txt", b"some notes"),
        ("__MACOSX/run/._x.npy", b"\0\x05\x16\x07\0\x02\0\0"),
        (".DS_Store", b""),
        ("bare", &array),
    ] {
        zip.start_file(name, options).unwrap();
        std::io::Write::write_all(&mut zip, bytes).unwrap();
    }
    let mut archive = NpzReader::new(zip.finish().unwrap()).unwrap();
    assert_eq!(archive.names().collect::<Vec<_>>(), ["run/x", "bare"]);
    for name in ["run/x", "bare"] {
        assert_eq!(archive.read::<f64, DynRank>(name).unwrap(), array![1.5]);
    }
}

#[test]
fn what_cannot_be_unpacked_is_named() {
    // The offset of a field in the local header. In the central one it is two more.
    for (field, value, cause) in
        [(8, 12, "compressed with bzip2"), (8, 14, "compressed with LZMA"), (6, 1, "encrypted")]
    {
        let mut archive = archive_of(array![1.5].view().loosen(), false);
        let central = position(&archive, b"PK\x01\x02");
        (archive[field], archive[central + field + 2]) = (value, value);
        let error = read_entry(&archive).unwrap_err();
        assert!(error.kind() == ErrorKind::Format && error.to_string().contains(cause), "{error}");
    }
    let error = NpzReader::open(sample("c_order.npy")).unwrap_err();
    assert!(error.to_string().ends_with("found a .npy file; use `npy::load`"), "{error}");
}
