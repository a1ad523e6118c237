//! What a clear error is, and the `//^` marks that say where one is expected.

use crate::compiler::{Error, ROOT, Stage, errors, is_recorded_version};
use std::fs;
use std::path::{Path, PathBuf};

const MAX_LINES: usize = 25;

/// Wording that shows the compiler's view of the problem, where the user needs the library's.
const JARGON: &[&str] = &[
    "the trait bound",
    "type mismatch resolving",
    "mismatched types",
    "trait bounds were not",
    "no method named",
    "type annotations needed",
    "overflow evaluating",
];

/// What must not show anywhere: typenum's types, a list of impls, and the lists behind the rules.
const MACHINERY: &[&str] = &[
    "UInt<",
    "UTerm",
    "typenum",
    "the following",
    "other types implement",
    "Listed",
    "Unlist",
    "SameList",
    "StretchList",
    "FitsList",
    "SliceList",
    "ListFrom",
];

/// Fails unless each marked line of each program in `directory` has its error, and no other line has any.
pub fn check_directory(name: &str, directory: &str, stage: Stage) {
    let programs: Vec<PathBuf> = fs::read_dir(Path::new(ROOT).join(directory))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
        .collect();
    assert!(!programs.is_empty(), "{directory} has no programs");
    let exact = is_recorded_version();
    let mut report = String::new();
    for (program, errors) in errors(name, stage, &programs) {
        for fault in faults(&fs::read_to_string(&program).unwrap(), &errors, exact) {
            report += &format!("{}:{fault}\n", program.display());
        }
    }
    assert!(report.is_empty(), "\n{report}");
}

/// All that is wrong with `errors`. Unless `exact`, only the library's own words are compared.
pub fn faults(source: &str, errors: &[Error], exact: bool) -> Vec<String> {
    // A mark stands under its line, so the mark's index is that line's number.
    let marks: Vec<(usize, &str)> = source
        .lines()
        .enumerate()
        .filter_map(|(index, line)| Some((index, line.trim().strip_prefix("//^")?.trim())))
        .collect();
    let mut faults = Vec::new();
    for &(line, expected) in &marks {
        match errors.iter().filter(|error| error.line == Some(line)).collect::<Vec<_>>()[..] {
            [error] => faults.extend(
                fault(expected, error, exact).map(|fault| format!("{line}: {fault}\n{}", error.rendered)),
            ),
            ref several => {
                let rendered: String = several.iter().map(|error| error.rendered.as_str()).collect();
                faults.push(format!("{line}: {} errors\n{rendered}", several.len()));
            }
        }
    }
    for error in errors.iter().filter(|error| marks.iter().all(|&(line, _)| error.line != Some(line))) {
        faults.push(format!("{}: an error with no mark\n{}", error.line.unwrap_or(0), error.rendered));
    }
    faults
}

fn fault(expected: &str, error: &Error, exact: bool) -> Option<String> {
    // The borrow checker's errors are its own, and are known by their code.
    if expected.starts_with("E0") {
        return (error.code != expected).then(|| format!("expected {expected}"));
    }
    let headline = error.headline.strip_prefix("evaluation panicked: ").unwrap_or(&error.headline);
    if !exact {
        let lost = own_words(expected).find(|words| !error.rendered.contains(words));
        return lost.map(|words| format!("does not say \"{words}\""));
    }
    let lines = error.rendered.trim_end().lines().count();
    if let Some(phrase) = JARGON.iter().find(|phrase| headline.contains(**phrase)) {
        Some(format!("jargon: {phrase}"))
    } else if let Some(phrase) = MACHINERY.iter().find(|phrase| error.rendered.contains(**phrase)) {
        Some(format!("machinery: {phrase}"))
    } else if lines > MAX_LINES {
        Some(format!("{lines} lines long"))
    } else if error.code == "E0277" && !error.rendered.contains("= note: ") {
        Some("no note gives the rule".to_owned())
    } else {
        (headline != expected).then(|| format!("expected: {expected}"))
    }
}

/// The parts of a headline outside its backticks, between which the compiler prints types as it likes.
pub fn own_words(headline: &str) -> impl Iterator<Item = &str> {
    headline.split('`').step_by(2)
}
