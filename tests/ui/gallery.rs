//! Keeps the compiler output in `docs/errors.md` true. Its fixes run as doctests.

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
    let (exact, overwrite) =
        (is_recorded_version(), env::var("TRYBUILD").is_ok_and(|mode| mode == "overwrite"));

    for (entry, program) in entries[1..].iter_mut().zip(&programs) {
        let [error] = &errors[program][..] else { panic!("not exactly one error:\n{entry}") };
        let start = entry.find(OUTPUT).expect("each program is followed by its output") + OUTPUT.len();
        let shown = start..start + entry[start..].find("```").unwrap();
        if overwrite {
            entry.replace_range(shown, &excerpt(error, program));
        } else if exact {
            assert_eq!(entry[shown], excerpt(error, program));
        } else {
            let headline = entry[shown].lines().next().and_then(|line| line.split_once(": ")).unwrap().1;
            assert!(own_words(headline).all(|words| error.rendered.contains(words)), "{}", error.rendered);
        }
    }
    if overwrite {
        fs::write(path, entries.join(PROGRAM)).unwrap();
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
