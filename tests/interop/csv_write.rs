//! What is written reads back as it was.

use crate::support::{for_seeds, scrambled};
use rankwise::csv::{self, ErrorKind, Options};
use rankwise::{ArrayLike, DynRank, prelude::*};

fn text_of<T: csv::Element>(options: &Options, array: impl ArrayLike<T>) -> String {
    let mut text = Vec::new();
    options.write(&mut text, array).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn floats_keep_their_bits_in_any_layout_and_format() {
    let special = [0.0, -0.0, f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, 5e-324, 1e16];
    for_seeds(300, |rng| {
        let (lens, kind) = ([rng.usize(1..5), rng.usize(1..5)], rng.u8(..3));
        let array = scrambled(rng, &lens, |rng| match kind {
            0 => Some(f64::from_bits(rng.u64(..))).filter(|value| !value.is_nan()).unwrap_or(0.0),
            1 => f64::from(rng.i32(-999_999..999_999)) / 1000.0,
            _ => special[rng.usize(..special.len())],
        });
        let mut options = Options::new().separator([',', ';', '\t', ' '][rng.usize(..4)]);
        if lens[1] > 1 && rng.bool() {
            options = Options::new().decimal(',');
        }
        let text = text_of(&options, &array);
        let read = csv::read::<f64, DynRank>(text.as_bytes()).unwrap();
        assert_eq!(read.mapv(f64::to_bits), array.mapv(f64::to_bits), "{text}");

        let single = array.mapv(|value| value as f32);
        let read = csv::read::<f32, DynRank>(text_of(&options, &single).as_bytes()).unwrap();
        assert_eq!(read.mapv(f32::to_bits), single.mapv(f32::to_bits));
    });
}

#[test]
fn integers_keep_their_extremes() {
    macro_rules! check {
        ($($integer:ident)*) => {$(
            let array = array![[$integer::MIN, $integer::MAX], [1, 100]];
            let text = text_of(&Options::new(), &array);
            assert_eq!(csv::read::<$integer, Shape![2, 2]>(text.as_bytes()).unwrap(), array);
        )*};
    }
    check!(i8 u8 i64 u64 i128 u128);
}

#[test]
fn names_stay_text_for_a_spreadsheet_and_read_back() {
    for (name, written) in [
        ("plain", "plain"),
        ("=1+1", "'=1+1"),
        ("+cmd", "'+cmd"),
        ("-x", "'-x"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\t=x", "\"'\t=x\""),
        ("x;=1+1", "\"x;=1+1\""),
        ("x\n=1", "\"x\n=1\""),
        ("2020", "'2020"),
        ("NA", "'NA"),
        ("# of items", "\"'# of items\""),
        ("inf 1 2", "\"inf 1 2\""),
        ("'tis", "''tis"),
        ("", "'"),
    ] {
        let text = text_of(&Options::new().names([name]), array![1, 2]);
        assert_eq!(text, format!("{written}\n1\n2\n"));
        let (names, column) = Options::new().read_with_names::<i32, Shape![_]>(text.as_bytes()).unwrap();
        assert!(names == [name] && column == array![1, 2], "{names:?}");
    }
}

#[test]
fn what_cannot_be_written_leaves_the_old_file_whole() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("table.csv");
    csv::save(&path, array![[1, 2]]).unwrap();
    for (outcome, kind) in [
        (csv::save(&path, ArrayD::<i32>::zeros(&[1, 1, 1][..])), ErrorKind::Shape),
        (csv::save(&path, Array2::<i32>::zeros((2, 0))), ErrorKind::Shape),
        (Options::new().names(["x"]).save(&path, array![[3, 4]]), ErrorKind::Options),
        (Options::new().separator(',').decimal(',').save(&path, array![[3, 4]]), ErrorKind::Options),
        (csv::write(&mut [0; 2][..], array![[3, 4]]), ErrorKind::Io),
    ] {
        assert_eq!(outcome.unwrap_err().kind(), kind);
    }
    assert_eq!(csv::load::<i32, DynRank>(&path).unwrap(), array![[1, 2]]);
}

/// The test runs itself again in a process whose files cannot grow past a few blocks, like on a full disk.
#[test]
#[cfg(unix)]
fn a_full_disk_leaves_the_old_table_whole() {
    const VARIABLE: &str = "RANKWISE_SAVE_MUST_FAIL";
    if let Some(path) = std::env::var_os(VARIABLE) {
        let error = csv::save(path, Array1::<f64>::ones(100_000)).unwrap_err();
        return assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::FileTooLarge);
    }
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("full.csv");
    csv::save(&path, array![1, 2]).unwrap();
    let child = std::process::Command::new("sh")
        .args(["-c", "trap '' XFSZ; ulimit -f 8; exec \"$0\" a_full_disk_leaves_the_old_table_whole"])
        .arg(std::env::current_exe().unwrap())
        .env(VARIABLE, &path)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&child.stdout).contains(" 1 passed"), "{child:?}");
    assert_eq!(std::fs::read(&path).unwrap(), b"1\n2\n");
}
