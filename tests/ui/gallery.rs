//! Keeps the compiler output in `docs/errors.md` and the README true. The fixes run as doctests.

use crate::cases::own_words;
use crate::compiler::{Error, ROOT, Stage, errors, is_recorded_version, scratch};
use std::path::{Path, PathBuf};
use std::{env, fs};

const PROGRAM: &str = "```rust,compile_fail\n";
const OUTPUT: &str = "```text\n";

#[test]
fn the_gallery_shows_what_the_compiler_says() {
    let path = Path::new(ROOT).join("docs/errors.md");
    let page = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let mut entries: Vec<String> = page.split(PROGRAM).map(str::to_owned).collect();
    let programs: Vec<PathBuf> =
        (1..entries.len()).map(|number| write_program(number, &entries[number])).collect();
    assert!(!programs.is_empty());
    let errors = errors("gallery", Stage::Check, &programs);

    for (entry, program) in entries[1..].iter_mut().zip(&programs) {
        let [error] = &errors[program][..] else { panic!("not exactly one error:\n{entry}") };
        compare_or_record(entry, error, &excerpt(error, program));
    }
    if overwrites() {
        fs::write(path, entries.join(PROGRAM)).unwrap();
    }
}

/// The mistake is the line of the README's first program that is commented out.
#[test]
fn the_readme_shows_what_the_compiler_says() {
    let path = Path::new(ROOT).join("README.md");
    let mut page = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let program = write_program(0, &page.split_once("```rust\n").unwrap().1.replacen("\n// ", "\n", 1));
    let errors = errors("readme", Stage::Check, std::slice::from_ref(&program));
    let [error] = &errors[&program][..] else { panic!("not exactly one error") };
    let without_source: String = excerpt(error, &program)
        .split_inclusive('\n')
        .filter(|line| line.starts_with("error") || line.starts_with("  = note: "))
        .collect();
    compare_or_record(&mut page, error, &without_source);
    if overwrites() {
        fs::write(path, page).unwrap();
    }
}

fn overwrites() -> bool {
    env::var("TRYBUILD").is_ok_and(|mode| mode == "overwrite")
}

/// The first block of output in `text` is to be `expected`.
fn compare_or_record(text: &mut String, error: &Error, expected: &str) {
    let start = text.find(OUTPUT).expect("each program is followed by its output") + OUTPUT.len();
    let shown = start..start + text[start..].find("```").unwrap();
    if overwrites() {
        text.replace_range(shown, expected);
    } else if is_recorded_version() {
        assert_eq!(&text[shown], expected);
    } else {
        let headline = text[shown].lines().next().and_then(|line| line.split_once(": ")).unwrap().1;
        assert!(own_words(headline).all(|words| error.rendered.contains(words)), "{}", error.rendered);
    }
}

/// `main` opens on the first line, so that line numbers are those of the block.
fn write_program(number: usize, entry: &str) -> PathBuf {
    let program = scratch("gallery").join(format!("entry_{number}.rs"));
    fs::write(&program, format!("fn main() {{ {}}}\n", entry.split_once("```").unwrap().0)).unwrap();
    program
}

/// The error up to where it starts to quote declarations, with no trace of this machine or of the width of
/// the library's line numbers.
fn excerpt(error: &Error, program: &Path) -> String {
    let mut lines = error.rendered.lines().take_while(|line| {
        !(line.is_empty()
            || line.starts_with("note:")
            || line.starts_with("help:")
            || line.contains("required for"))
    });
    let mut excerpt = format!("{}\n", lines.next().unwrap());
    let (arrow, place) = lines.next().and_then(|line| line.split_once("--> ")).unwrap();
    let position = place.rsplit_once(program.file_name().unwrap().to_str().unwrap()).unwrap().1;
    excerpt += &format!(" --> src/main.rs{position}\n");
    // Every block is under ten lines long, so its margin is one digit wide.
    lines.fold(excerpt, |excerpt, line| excerpt + &line[arrow.len() - 1..] + "\n")
}
