//! Tables that are wrong, ambiguous or enormous.

use crate::hostile::{fuzz, peak_bytes};
use crate::support::for_seeds;
use rankwise::csv::{self, Element, ErrorKind, Options};
use rankwise::{DynRank, prelude::*};
use std::io::{self, Read};

#[track_caller]
fn assert_refused<T: Element>(text: &str, kind: ErrorKind, place: (u64, usize), parts: &[&str]) {
    let error = csv::read::<T, DynRank>(text.as_bytes()).map(|table| table.shape().to_vec()).expect_err(text);
    let message = error.to_string();
    assert!(
        error.kind() == kind && (error.line(), error.column()) == (Some(place.0), Some(place.1)),
        "{text}: {error:?}"
    );
    assert!(message.starts_with(&format!("line {}, column {}: ", place.0, place.1)), "{message}");
    assert!(parts.iter().all(|part| message.contains(part)), "{text}: {message}");
}

#[test]
fn a_slip_is_an_error_wherever_it_stands() {
    for (text, place, cell) in [
        ("1,4o,3\n4,5,6", (1, 2), "`4o`"),
        ("o4,2,3\n4,5,6", (1, 1), "`o4`"),
        ("abc,2\n4,5", (1, 1), "`abc`"),
        ("4o\n5", (1, 1), "`4o`"),
        ("o4\n5", (1, 1), "`o4`"),
        ("oops,NA,NA\n1,2,3", (1, 1), "`oops`"),
        ("O.5\n5", (1, 1), "`O.5`"),
        ("4o,5o\n1,2", (1, 1), "`4o`"),
        ("4o,NA\n1,2", (1, 1), "`4o`"),
        ("4o 2\n1 2", (1, 1), "`4o`"),
        ("#DIV/0!,2\n1,2", (1, 1), "`#DIV/0!`"),
        ("1\n#REF!\n2", (2, 1), "`#REF!`"),
        ("1,2\n#3,4", (2, 1), "`#3`"),
        ("x,y\r\n\r\n# note\r\n1,2\r\n3,4o", (5, 2), "`4o` under `y`"),
        ("\"x\nx\",y\n1,\"1\"2", (3, 2), "`\"1\"2`"),
        ("x,y\nfoo,bar\n1,2", (2, 1), "`foo`"),
        ("x,y,z\noops,,\n1,2,3", (2, 1), "`oops`"),
        ("x\nabc\n1", (2, 1), "`abc`"),
        ("x,y\n1,2\nx,y\n3,4", (3, 1), "`x`"),
        ("name,age\nalice,3\nbob,4", (2, 1), "`alice` under `name`"),
        ("name\nalice\nbob", (2, 1), "`alice`"),
        ("1;2\n1.2.3;4", (2, 1), "`1.2.3`"),
        ("1;2\n12 34;4", (2, 1), "`12 34`"),
        ("1;2\n5%;4", (2, 1), "`5%`"),
    ] {
        assert_refused::<f64>(text, ErrorKind::Value, place, &[cell, "is not a number", "Options::columns"]);
    }
}

#[test]
fn a_slip_in_the_only_column_asked_for_is_no_header() {
    let error = Options::new().columns([1]).read::<f64, DynRank>(&b"1,o4,3\n4,5,6"[..]).unwrap_err();
    assert_eq!((error.line(), error.column()), (Some(1), Some(2)));
}

#[test]
fn a_last_column_that_starts_late_is_not_lost() {
    let text = "1,\n".repeat(2000) + "2,3";
    assert_refused::<f64>(&text, ErrorKind::RowLength, (2001, 2), &["Options::columns"]);
    let table = Options::new().columns(0..2).read::<f64, Shape![_, 2]>(text.as_bytes()).unwrap();
    assert!(table[[0, 1]].is_nan() && table.row(2000) == array![2.0, 3.0]);
}

#[test]
fn a_row_of_the_wrong_length_is_an_error() {
    for (text, place, part) in [
        ("1,2,3\n4,5\n6,7,8", (2, 3), "expected 3 cells as on line 1, found 2 in `4,5`"),
        ("1,2\n3\n4,5", (2, 2), "found 1 in `3`"),
        ("1,2\n3,4,5", (2, 3), "found 3"),
        ("1,2\n3,4,5\n6,7,8", (2, 3), "skip_lines(1)"),
        ("a,b,c\n1,2\n3,4", (2, 3), "expected 3 cells"),
        ("a,b\n1,5,2,5\n3,5,4,5", (2, 3), "expected 2 cells"),
        ("1,2,3,\n4,5,\n", (2, 3), "found 2"),
        ("1 2 3\n4   6", (2, 3), "found 2"),
        ("2\n100 200\n300 400", (2, 2), "found 2"),
        ("1,2\nx,y,z\n1,2,3", (2, 1), "`x`"),
    ] {
        let kind = if part == "`x`" { ErrorKind::Value } else { ErrorKind::RowLength };
        assert_refused::<f64>(text, kind, place, &[part]);
    }
}

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    let new = Options::new;
    for (text, place, advice, options, expected) in [
        ("a;b\n5;1.200", (2, 2), "decimal('.')", new().decimal('.'), [5.0, 1.2]),
        ("a;b\n5;1.200", (2, 2), "decimal(',')", new().decimal(','), [5.0, 1200.0]),
        ("5\t1,200", (1, 2), "`1,200`", new().decimal(','), [5.0, 1.2]),
        ("5,\"1,200\"", (1, 2), "`1,200`", new().decimal('.'), [5.0, 1200.0]),
        ("5\n1.200", (2, 1), "`1.200`", new().decimal('.'), [5.0, 1.2]),
        ("x\n1,5\n2,5", (2, 1), "header(true)", new().header(true), [1.5, 2.5]),
        ("x\n1,5\n2,5", (2, 1), "`1,5`", new().decimal(','), [1.5, 2.5]),
        ("x\n1,5", (2, 1), "separator(',')", new().separator(','), [1.0, 5.0]),
        ("x\n1 200", (2, 1), "separator(' ')", new().separator(' '), [1.0, 200.0]),
        (",0\n7,8", (1, 1), "Options::header", new().header(true), [7.0, 8.0]),
    ] {
        assert_refused::<f64>(text, ErrorKind::Ambiguous, place, &[advice]);
        let table = options.read::<f64, DynRank>(text.as_bytes()).unwrap();
        assert!(table.iter().eq(&expected), "{text}: {table}");
    }
}

#[test]
fn the_option_that_an_error_names_reads_the_file() {
    let new = Options::new;
    for (text, advice, options) in [
        ("x,y\ns,m\n1,2", "Options::header_rows", new().header_rows(2)),
        ("A,title\nx,y\n1,2", "Options::skip_lines(1)", new().skip_lines(1)),
        ("2024\n1,2", "Options::skip_lines(1)", new().skip_lines(1)),
        ("x,2020\n1,2", "Options::header(true)", new().header(true)),
        ("a,1,2", "Options::columns", new().columns(1..3)),
        ("1:2", "is not a number", new().separator(':')),
    ] {
        let error = csv::read::<u16, DynRank>(text.as_bytes()).unwrap_err();
        assert!(error.to_string().contains(advice), "{error}");
        assert_eq!(options.read::<u16, DynRank>(text.as_bytes()).unwrap(), array![[1, 2]]);
    }
    let gaps = new().missing(["-", "-999"]).read::<f64, DynRank>(&b"-,-999,1"[..]).unwrap();
    assert_eq!(gaps.mapv(f64::is_nan), array![[true, true, false]]);
    assert!(new().header(false).read::<u16, DynRank>(&b"x,y\n1,2"[..]).is_err());
}

#[test]
fn a_value_that_the_type_cannot_hold_is_an_error() {
    assert_refused::<u8>("1,256", ErrorKind::Value, (1, 2), &["`256` is outside the range of `u8`"]);
    assert_refused::<u64>("1,-1", ErrorKind::Value, (1, 2), &["outside the range"]);
    assert_refused::<i128>("1,1e39", ErrorKind::Value, (1, 2), &["outside the range"]);
    assert_refused::<i32>("1,inf", ErrorKind::Value, (1, 2), &["outside the range"]);
    assert_refused::<f32>("1,1e39", ErrorKind::Value, (1, 2), &["outside the range of `f32`"]);
    assert_refused::<i32>("1,2.5", ErrorKind::Value, (1, 2), &["`2.5` is not a whole number"]);
    assert_refused::<i32>("1,2.500", ErrorKind::Value, (1, 2), &["`2.500` is not a whole number"]);
    assert_refused::<u8>("1.000;2\n3,0;4", ErrorKind::Value, (1, 1), &["`1.000` is outside"]);
    assert_refused::<f64>("1.5;2\n3;4,5", ErrorKind::Value, (2, 2), &["`4,5`", "`1.5` on line 1"]);
    assert_refused::<f64>("1,5;2\n3;4.5", ErrorKind::Value, (2, 2), &["`4.5`", "`1,5` on line 1"]);
}

#[test]
fn an_open_quote_swallows_no_rows() {
    assert_refused::<f64>("1,2\n3,\"4\n5,6", ErrorKind::Format, (2, 2), &["`\"4` is not closed"]);
    let error = Options::new().columns([0]).read::<u8, DynRank>(&b"1,\"a\n2,b\n3,\"c\"\n"[..]).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Format, Some(1)));
}

#[test]
fn what_is_no_table_of_that_shape_is_named() {
    let message =
        |options: Options, bytes: &[u8]| options.read::<f64, Shape![_, 2]>(bytes).unwrap_err().to_string();
    let new = Options::new;
    for (found, part) in [
        (message(new(), b""), "found no rows"),
        (message(new(), b"# nothing\n\n"), "found no rows"),
        (message(new(), b"PK\x03\x04\x14\0"), ".xlsx"),
        (message(new(), b"\x93NUMPY\x01\0"), "npy::load"),
        (message(new(), b"\x1f\x8b\x08"), "gzip"),
        (message(new(), b"1,2\n3,4\0\0"), "line 2: expected text, found a zero byte"),
        (message(new(), b"1,2,3"), "shape [1, 3] does not fit the type's [_, 2]"),
        (message(new().columns(["z"]), b"x,y\n1,2"), "expected a column `z`, found `x, y`"),
        (message(new().columns(["z"]), b"1,2"), "found no header"),
        (message(new().columns(["x"]), b"x,x\n1,2"), "positions 0 and 1"),
        (message(new().columns([2]), b"1,2"), "position 2, but the last is 1"),
        (message(new().separator('é'), b"1,2"), "not 'é'"),
        (message(new().decimal(';'), b"1,2"), "not ';'"),
    ] {
        assert!(found.contains(part), "{found}");
    }
    assert_eq!(csv::read::<f64, Shape![_]>(&b"1,5\n2,5"[..]).unwrap_err().kind(), ErrorKind::Shape);
    let error = csv::load::<f64, DynRank>("absent.csv").unwrap_err();
    assert!(error.to_string().starts_with("absent.csv: ") && error.io_error().is_some());
}

#[test]
fn the_limits_end_an_endless_line_or_cell() {
    let start = &b"1,2\n".repeat(5000)[..];
    let (error, peak) = peak_bytes(|| csv::read::<f64, DynRank>(start.chain(io::repeat(b'1'))).unwrap_err());
    assert_eq!(error.to_string(), "line 5001: the line is longer than the limit of 33554432 bytes");
    assert!(peak < 70 << 20, "{peak}");

    let error = csv::read::<f64, DynRank>(start.chain(&b"3,\""[..]).chain(io::repeat(b'\n'))).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Format, Some(5001)));
    for (filler, len, part) in
        [(b'1', (1 << 20) + 1, "limit of 1048576 bytes"), (b',', 1 << 21, "limit of 2097152 cells")]
    {
        let error = csv::read::<f64, DynRank>(start.chain(io::repeat(filler).take(len))).unwrap_err();
        assert!(error.kind() == ErrorKind::TooLarge && error.to_string().contains(part), "{error}");
    }
}

#[test]
fn a_large_table_takes_little_more_than_its_own_memory() {
    let text = "1.250,2.500,3.750,4.125\n".repeat(50_000);
    let (table, peak) = peak_bytes(|| csv::read::<f64, Shape![_, 4]>(text.as_bytes()).unwrap());
    assert!(table.nrows() == 50_000 && table.row(49_999) == array![1.25, 2.5, 3.75, 4.125]);
    assert!(peak < 8 * table.len() * 8 / 7 + 350_000, "{peak}");
}

#[test]
fn a_wide_table_is_streamed_too() {
    let text = (["1.00000000000"; 500].join(",") + "\n").repeat(200);
    let (table, peak) = peak_bytes(|| csv::read::<f32, DynRank>(text.as_bytes()).unwrap());
    assert!(table.shape() == [200, 500] && peak < 4 * table.len() * 8 / 7 + 350_000, "{peak}");
}

/// Whatever is accepted has every row, and the true value in each cell but the spoilt one.
#[test]
fn one_wrong_key_never_loses_a_row() {
    for_seeds(1500, |rng| {
        let (rows, columns) = (rng.usize(2..5), rng.usize(1..4));
        let separator = [",", ";", "\t", "  "][rng.usize(..4)];
        let table = Array::from_shape_fn((rows, columns), |_| f64::from(rng.u8(10..99)) + 0.5);
        let mut cells = table.mapv(|value| value.to_string());
        let spoilt = [rng.usize(..rows), rng.usize(..columns)];
        // A letter before all the digits of a lone cell would make it a name.
        let at = rng.usize(usize::from(columns == 1)..=4);
        cells[spoilt].insert(at, ['o', 'x', '"', '-', '/', '?', 'é'][rng.usize(..7)]);
        let mut lines: Vec<String> = cells.rows().map(|row| row.to_vec().join(separator)).collect();
        if rng.bool() {
            lines.insert(0, ["a", "b", "c"][..columns].join(separator));
        }
        if let Ok(mut read) = csv::read::<f64, Shape![_, _]>(lines.join("\n").as_bytes()) {
            assert!(read.shape() == table.shape() && read[spoilt] == -table[spoilt], "{lines:?}");
            read[spoilt] = table[spoilt];
            assert_eq!(read, table);
        }
    });
}

#[test]
fn fuzzed_tables_load_or_fail_cleanly() {
    let mut samples: Vec<Vec<u8>> = [
        "x,y,z\n1.5,-2,3e4\n4,NA,6\n",
        "Title\r\n\r\nx;y;\r\n1.200;2,5;\r\n3 000;;\r\n",
        "# x y\n  1.25  2\n  3    -4\n",
        "\u{feff}\"x\",\"y\nz\"\n\"1,200.5\", \"2\"\n",
        "sep=|\nname|x\nbob|1\n",
        "x\n1\n2\n\"\"\n",
        "1\t2\r3\t4\r",
    ]
    .map(Vec::from)
    .into();
    samples.push("\u{feff}x\ty\n1\t2\n".encode_utf16().flat_map(u16::to_le_bytes).collect());
    let words =
        ",_;_\t_ _|_\"_\"\"_\n_\r_#_._-_−_e_e999_0_1.200_1,200_NA_inf_x_'_=_\u{a0}_\u{feff}_,,\n_sep=;\n";
    let words: Vec<&[u8]> = words.split('_').map(str::as_bytes).collect();
    let others = [
        Options::new().columns([1, 0]),
        Options::new().columns(["x"]).decimal(','),
        Options::new().header_rows(2).separator(' ').missing(["-"]),
        Options::new().header(false).skip_lines(1),
    ];
    fuzz(&samples, &words, 600_000, |bytes| {
        let _ = others[bytes.len() % others.len()].read::<i16, Shape![_]>(bytes);
        let Ok((names, table)) = Options::new().read_with_names::<f64, Shape![_, _]>(bytes) else {
            return false;
        };
        assert!(table.len() <= bytes.len() && (names.is_empty() || names.len() == table.ncols()));
        if !table.is_empty() {
            let mut text = Vec::new();
            Options::new().names(&names).write(&mut text, &table).unwrap();
            let (names_again, again) =
                Options::new().read_with_names::<f64, Shape![_, _]>(&text[..]).unwrap();
            assert_eq!((names_again, again.mapv(f64::to_bits)), (names, table.mapv(f64::to_bits)));
        }
        true
    });
}
