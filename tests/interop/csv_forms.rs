//! The forms in which people save a table. Each gives the array of the clean one, with no options.

use rankwise::csv::{self, Options};
use rankwise::{DynRank, prelude::*};
use std::io::{self, Read};

const NAMES: [&str; 3] = ["time", "größe", "count"];
const ROWS: &str = "0.5,1200.25,3\n-1.5,80,12000\n2,0.001,7\n";

fn expected() -> Array2<f64> {
    array![[0.5, 1200.25, 3.0], [-1.5, 80.0, 12000.0], [2.0, 0.001, 7.0]].loosen()
}

fn clean() -> String {
    format!("{}\n{ROWS}", NAMES.join(","))
}

/// Ways to write the cells and lines of a table, with or without its header.
fn forms(table: &str) -> Vec<(&'static str, String)> {
    let each_line = |change: &dyn Fn(&str) -> String| table.lines().map(|line| change(line) + "\n").collect();
    let each_cell = |change: &dyn Fn(&str) -> String, separator: &str| {
        each_line(&|line| line.split(',').map(change).collect::<Vec<_>>().join(separator))
    };
    let decimal_commas = table.replace(',', ";").replace('.', ",");
    let thousands = |divider: &str| {
        decimal_commas
            .replace("1200,", &format!("1{divider}200,"))
            .replace("12000", &format!("12{divider}000"))
    };
    vec![
        ("clean", table.into()),
        ("semicolons", table.replace(',', ";")),
        ("tabs", table.replace(',', "\t")),
        ("bars", table.replace(',', " | ")),
        ("single spaces", table.replace(',', " ")),
        ("aligned right", each_cell(&|cell| format!("{cell:>10}"), "")),
        ("aligned left", each_cell(&|cell| format!("{cell:<10}"), "")),
        ("tabs and spaces", each_line(&|line| line.replacen(',', "\t", 1).replace(',', "  "))),
        ("spaces after commas", table.replace(',', ", ")),
        ("tabs after commas", table.replace(',', ",\t")),
        ("spaces around cells", each_cell(&|cell| format!(" {cell}  "), ";")),
        ("no-break spaces around cells", each_cell(&|cell| format!("{cell}\u{a0}"), ",")),
        ("trailing comma", each_line(&|line| format!("{line},"))),
        ("trailing tabs", each_line(&|line| format!("{line},,").replace(',', "\t"))),
        ("trailing comma on one row", table.replace("12000", "12000,")),
        ("quotes", each_cell(&|cell| format!("\"{cell}\""), ",")),
        ("spaces around quotes", each_cell(&|cell| format!(" \"{cell}\" "), ",")),
        ("aligned quotes", each_cell(&|cell| format!("  \"{cell}\" "), "")),
        ("no last line end", table.trim_end().into()),
        ("empty lines", table.replace('\n', "\n\n  \n")),
        ("rows of separators", table.replace('\n', "\n,,\n")),
        ("comments", table.replace("12000\n", "12000\n# a 5\" disk, 2, 3\n#checked\n")),
        ("decimal commas", decimal_commas.clone()),
        ("decimal commas and tabs", decimal_commas.replace(';', "\t")),
        ("decimal commas and spaces", decimal_commas.replace(';', "   ")),
        ("decimal commas in quotes", each_cell(&|cell| format!("\"{}\"", cell.replace('.', ",")), ",")),
        ("thousands points", thousands(".")),
        ("thousands spaces", thousands(" ")),
        ("thousands no-break spaces", thousands("\u{a0}")),
        ("thousands narrow spaces", thousands("\u{202f}")),
        ("thousands apostrophes", thousands("'").replace(',', ".")),
        ("thousands commas", table.replace("1200.25", "\"1,200.25\"").replace("12000", "\"12,000\"")),
        (
            "thousands commas and tabs",
            table.replace(',', "\t").replace("1200.", "1,200.").replace("12000", "12,000"),
        ),
        ("exponents", table.replace("0.001", "1E-03").replace("12000", "1.2e+4").replace("80", "0.8D+02")),
        ("signs", table.replace("0.5", "+.5").replace('-', "−").replace("80", "80.")),
    ]
}

#[track_caller]
fn assert_reads(form: &str, bytes: &[u8], names: &[&str]) {
    let text = String::from_utf8_lossy(bytes);
    let (found, table) = Options::new()
        .read_with_names::<f64, Shape![_, _]>(bytes)
        .unwrap_or_else(|error| panic!("{form}: {error}\n{text}"));
    assert!(table == expected() && found == names, "{form}: {found:?} {table}\n{text}");
}

#[test]
fn every_form_reads_under_every_kind_of_title() {
    let titles = [
        "",
        "Results\n",
        "Run 5 of the day\n\n",
        "# by \"me\n#  1, 2\n\n",
        "Results of the second run\nMonday\n",
    ];
    for (table, names) in [(clean(), &NAMES[..]), (ROWS.into(), &[])] {
        for (form, text) in forms(&table) {
            titles.iter().for_each(|title| assert_reads(form, format!("{title}{text}").as_bytes(), names));
        }
    }
}

#[test]
fn notes_above_a_header_are_passed_over() {
    for notes in [
        "Results,,\n,,\n",
        "Exported,2024-01-05\nSamples,3\n\n",
        "Samples:,3,\nBy,me,\n",
        "2024 results\n",
        "\"Two\nlines\"\n",
        "\"Best\" results\n",
        "sep=,\n",
        "Group,,Other\n",
        "One, two, three\n\n",
        &"# a long licence\n".repeat(5000),
    ] {
        assert_reads(notes, format!("{notes}{}", clean()).as_bytes(), &NAMES);
    }
}

#[test]
fn every_header_gives_its_names() {
    for (header, names) in [
        ("# a,b,c", ["a", "b", "c"]),
        ("#a,b,c", ["a", "b", "c"]),
        ("#,b,c", ["#", "b", "c"]),
        (",b,c", ["", "b", "c"]),
        ("a,,c", ["a", "", "c"]),
        ("a,b,", ["a", "b", ""]),
        ("t,400nm,500nm", ["t", "400nm", "500nm"]),
        ("Na,NA,O2", ["Na", "NA", "O2"]),
        ("\"a, b\",\"say \"\"c\"\"\",\"d\r\n(m)\"", ["a, b", "say \"c\"", "d\n(m)"]),
        ("a;b,5\" disk,c d", ["a;b", "5\" disk", "c d"]),
    ] {
        assert_reads(header, format!("{header}\n{ROWS}").as_bytes(), &names);
    }
    let aligned = format!("time (s)   size (m)   count\n{}", ROWS.replace(',', "   "));
    let titled = format!("Results of Monday\n{}", clean().replace(',', "   "));
    assert_reads("a title with a word for each column", titled.as_bytes(), &NAMES);
    assert_reads("a note", format!("Samples: 3 rows\n{}", ROWS.replace(',', " ")).as_bytes(), &[]);
    assert_reads("spaces in names", aligned.as_bytes(), &["time (s)", "size (m)", "count"]);
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Gives one byte at a time, and is interrupted before each.
struct Trickle<'a>(&'a [u8], bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { (&mut self.0).take(1).read(buffer) }
    }
}

#[test]
fn every_encoding_reads_with_every_line_end() {
    let grouped = clean().replace(',', ";").replace("12000", "12\u{a0}000");
    let mixed = grouped.replacen('\n', "\r\n", 2);
    for text in [grouped.replace('\n', "\r\n"), grouped.replace('\n', "\r"), mixed, grouped] {
        let marked = format!("\u{feff}{text}");
        for (form, bytes) in [
            ("UTF-8 with a mark", marked.clone().into_bytes()),
            ("UTF-16LE with a mark", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE with a mark", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16LE", utf16(&text, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&text, u16::to_be_bytes)),
            ("Latin-1", text.chars().map(|symbol| symbol as u8).collect()),
        ] {
            assert_reads(form, &bytes, &NAMES);
            assert_eq!(csv::read::<f64, DynRank>(Trickle(&bytes, false)).unwrap(), expected());
        }
    }
    let (names, _) = Options::new().read_with_names::<u8, DynRank>(&b"\x80,\x9f\n1,2"[..]).unwrap();
    assert_eq!(names, ["€", "Ÿ"]);
}

#[test]
fn line_ends_and_surrogate_pairs_may_straddle_a_chunk() {
    for padding in 0..5 {
        let text = format!("#{}\r\n{}x", "-".repeat(padding), "1,2\r\n".repeat(15_000));
        assert_eq!(csv::read::<u8, DynRank>(text.as_bytes()).unwrap_err().line(), Some(15_002));
        let name = "x".repeat(padding) + &"𝛼".repeat(20_000);
        let bytes = utf16(&format!("\u{feff}{name}\n1"), u16::to_le_bytes);
        assert!(Options::new().read_with_names::<u8, DynRank>(&bytes[..]).unwrap().0 == [name]);
    }
}

#[test]
fn missing_values_are_nan_even_in_the_first_row() {
    for missing in
        ["", " ", "\"\"", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "null", "NULL", "None", "<NA>", "?"]
    {
        for separator in [",", ";", "\t"] {
            let text =
                format!("{missing},1,{missing}\n{missing},2,3\n4,{missing},5\n").replace(',', separator);
            let table = csv::read::<f32, DynRank>(text.as_bytes()).unwrap();
            let marked = table.mapv(|value| if value.is_nan() { -1.0 } else { value });
            assert_eq!(marked, array![[-1.0, 1.0, -1.0], [-1.0, 2.0, 3.0], [4.0, -1.0, 5.0]], "{text}");
            let error = csv::read::<i32, DynRank>(text.as_bytes()).unwrap_err();
            assert!(error.to_string().contains("is a missing value, which `i32` cannot hold"), "{error}");
        }
    }
    let column: Array1<f64> = csv::read("x\n1\n\"\"\nNA\n\n2\n".as_bytes()).unwrap();
    assert_eq!(column.mapv(f64::is_nan), array![false, true, true, false]);
    for text in ["\"\"\n1", "x\n\"\"\n1"] {
        assert_eq!(
            csv::read::<f64, Shape![_]>(text.as_bytes()).unwrap().mapv(f64::is_nan),
            array![true, false]
        );
    }
}

#[test]
fn one_column_or_one_row_is_a_vector() {
    for text in [
        "1.5\n2\n",
        "x\n1.5\n2",
        "sensor one\n1.5\n2",
        "1.5,2",
        "a b\n1.5 2\n",
        "x\n1,5\n2\n",
        "\"1,5\"\n2",
        "Title\n\nx\n1.5\n2",
        "Title\n\"\"\nx\n1.5\n2",
    ] {
        assert_eq!(csv::read::<f64, Shape![_]>(text.as_bytes()).unwrap(), array![1.5, 2.0], "{text}");
    }
    assert_eq!(csv::read::<u8, Shape![]>(&b"7\n"[..]).unwrap().into_scalar(), 7);
    assert_eq!(csv::read::<u8, DynRank>(&b"7\n8"[..]).unwrap().shape(), [2, 1]);
    assert_eq!(csv::read::<u8, DynRank>(&b"a,b,\"c\n(m)\"\n"[..]).unwrap().shape(), [0, 3]);
    assert_eq!(csv::read::<u8, Shape![2, 2]>(&b"Title\n1,2\n3,4"[..]).unwrap(), array![[1, 2], [3, 4]]);
    assert_eq!(csv::read::<u8, Shape![box 1, 2]>(&b"1,200"[..]).unwrap(), array![[1, 200]]);
}

#[test]
fn a_late_cell_settles_the_mark_of_all_before_it() {
    let doubtful = "1.001;-2,003\n".repeat(3000);
    for (last, first_row) in
        [("0.5;1", [1.001, -2003.0]), ("0,5;1", [1001.0, -2.003]), ("1.000.000;1", [1001.0, -2.003])]
    {
        let text = format!("{doubtful}{last}");
        let table = csv::read::<f64, Shape![_, 2]>(text.as_bytes()).unwrap();
        assert!(table.rows().take(3000).all(|row| row == Array::from_vec(first_row.to_vec())), "{last}");
    }
    assert_eq!(csv::read::<f32, DynRank>(&b"1.001,999.999"[..]).unwrap(), array![[1.001, 999.999]]);
    assert_eq!(csv::read::<u8, DynRank>(&b"2.000;3.0"[..]).unwrap(), array![[2, 3]]);
    assert_eq!(csv::read::<i16, DynRank>(&b"2.000;99.000;3.0"[..]).unwrap(), array![[2, 99, 3]]);
    assert_eq!(csv::read::<i32, DynRank>(&b"2.500;3,0"[..]).unwrap(), array![[2500, 3]]);
}

#[test]
fn integers_are_read_exactly_in_any_notation() {
    let text = "9007199254740993.0,-9.223372036854775808e+18,1200e-2,+7,-0.0,0e999999999999";
    let read: Array1<i64> = csv::read(text.as_bytes()).unwrap();
    assert_eq!(read, array![9_007_199_254_740_993, i64::MIN, 12, 7, 0, 0]);
}

#[test]
fn columns_are_chosen_among_text() {
    let rows = "\"Smith, J\",2024-01-05 10:00,1.5,3\nRoom 12 east,,2.5,4\n";
    let header = "who,When,x,y\n";
    for above in ["", header, &format!("Title\n{header}"), &format!("Title,,,\n,,,\n{header}")] {
        let text = format!("{above}{rows}");
        let table = Options::new().columns([3, 2, 3]).read::<f64, DynRank>(text.as_bytes()).unwrap();
        assert_eq!(table, array![[3.0, 1.5, 3.0], [4.0, 2.5, 4.0]], "{text}");
        if !above.is_empty() {
            let (names, table) =
                Options::new().columns(["Y", "x"]).read_with_names::<f64, DynRank>(text.as_bytes()).unwrap();
            assert!(names == ["y", "x"] && table == array![[3.0, 1.5], [4.0, 2.5]], "{text}");
        }
    }
    let second = |text: &str| Options::new().columns([1]).read::<f64, Shape![_]>(text.as_bytes()).unwrap();
    assert_eq!(second("Title,,\n1,2,3"), array![2.0]);
    assert_eq!(second("alice,,\nbob,2,3").mapv(f64::is_nan), array![true, false]);
    let years = Options::new().columns(["2021"]).read::<u8, Shape![_]>(&b"land,2020,2021\nCH,1,2"[..]);
    assert_eq!(years.unwrap(), array![2]);
    for text in ["a 1,5\nb 2,5", "a b;1,5\nc;2,5", "#1,1.5\n#2,2.5", "Room 12 east,1.5\nRoom 3 west,2.5"] {
        assert_eq!(
            Options::new().columns([1]).read::<f64, Shape![_]>(text.as_bytes()).unwrap(),
            array![1.5, 2.5]
        );
    }
}

#[test]
fn short_numbers_have_the_bits_that_rusts_parser_gives() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut cell = |_| {
        let mut text: String = (0..rng.usize(2..19)).map(|_| rng.digit(10)).collect();
        text.insert(rng.usize(..text.len()), '.');
        if rng.bool() { format!("-{text}") } else { text }
    };
    let cells = Array::from_shape_fn(20_000, &mut cell);
    let text = cells.to_vec().join(";");
    for text in [text.replace('.', ","), text] {
        let double: Array1<f64> = csv::read(text.as_bytes()).unwrap();
        assert!(double.mapv(f64::to_bits) == cells.map(|cell| cell.parse::<f64>().unwrap().to_bits()));
        let single: Array1<f32> = csv::read(text.as_bytes()).unwrap();
        assert!(single.mapv(f32::to_bits) == cells.map(|cell| cell.parse::<f32>().unwrap().to_bits()));
    }
}
