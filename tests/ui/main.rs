//! Runs `ui-tests/`: programs that must not compile, each mistake with one clear error.
//!
//! A comment `//^ headline` under a line gives the error of that line. With the compiler in
//! `ui-tests/rustc-version`, the headline must be exact and the error short and plain; with any other, it
//! must have the library's words. `RANKWISE_UI_SNAPSHOTS=1` also compares the whole output with the
//! `.stderr` files, and `TRYBUILD=overwrite` beside it records them and the outputs in `docs/errors.md`
//! and the README.

mod cases;
mod compiler;
mod gallery;
mod run_time;

use cases::{check_directory, faults};
use compiler::{Error, Stage};

#[test]
fn each_mistake_is_one_clear_error_under_cargo_check() {
    check_directory("check", "ui-tests", Stage::Check);
    if std::env::var_os("RANKWISE_UI_SNAPSHOTS").is_some_and(|value| value == "1") {
        trybuild::TestCases::new().compile_fail("ui-tests/*.rs");
    }
}

#[test]
#[cfg(all(feature = "rayon", feature = "rand"))]
fn the_optional_features_have_clear_errors_too() {
    check_directory("optional", "ui-tests/optional", Stage::CheckOptional);
}

#[test]
fn errors_at_build_time_give_the_numbers_and_the_users_line() {
    check_directory("build", "ui-tests/build", Stage::Build);
    check_directory("build-heap", "ui-tests/build-heap", Stage::BuildWithHeap);
}

#[test]
fn the_runner_rejects_each_kind_of_unclear_error() {
    let error = |line, headline: &str, body: &str| Error {
        code: "E0277".to_owned(),
        headline: headline.to_owned(),
        rendered: format!("error: {headline}\n{body}"),
        line: Some(line),
    };
    let (source, headline, note) = ("mistake\n//^ cannot zip `A`\nfine", "cannot zip `A`", "= note: why\n");
    let clear = || error(1, headline, note);
    assert!(faults(source, &[clear()], true).is_empty());
    assert!(faults(source, &[error(1, "cannot zip `path::A`", "")], false).is_empty());
    assert_eq!(faults(source, &[error(1, "cannot add `A`", note)], false).len(), 1);
    assert_eq!(faults("x\n//^ mismatched types", &[error(1, "mismatched types", note)], true).len(), 1);
    for unclear in [
        vec![],
        vec![clear(), clear()],
        vec![clear(), error(3, headline, note)],
        vec![error(1, "cannot zip `B`", note)],
        vec![error(1, headline, "")],
        vec![error(1, headline, &note.repeat(25))],
        vec![error(1, headline, "= note: UInt<UTerm, B1>")],
        vec![error(1, headline, "= note: the following other types implement it")],
    ] {
        assert_eq!(faults(source, &unclear, true).len(), 1);
    }
}
