//! Compiles programs against the library as a user's crate would, and collects the errors.

use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// One error of one program.
pub struct Error {
    pub code: String,
    pub headline: String,
    /// What a terminal shows.
    pub rendered: String,
    /// The line of the program that it points at, if it points at one.
    pub line: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// `cargo check`, with the default features.
    Check,
    /// `cargo check`, with the optional features that have rules of their own.
    #[cfg(all(feature = "rayon", feature = "rand"))]
    CheckOptional,
    /// `cargo build`, with no features.
    Build,
    /// `cargo build`, with `alloc`.
    BuildWithHeap,
}

/// Whether this is the compiler whose output is recorded. Another may lay out its errors differently.
pub fn is_recorded_version() -> bool {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().expect("rustc runs").stdout;
    let recorded = include_str!("../../ui-tests/rustc-version").trim();
    String::from_utf8_lossy(&version).split(' ').nth(1) == Some(recorded)
}

/// A directory for the crate `name`. All of them share one target directory.
pub fn scratch(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui").join(name);
    fs::create_dir_all(&directory).unwrap();
    directory
}

/// The errors of each of `programs`, compiled as the binaries of a crate called `name`.
pub fn errors(name: &str, stage: Stage, programs: &[PathBuf]) -> BTreeMap<PathBuf, Vec<Error>> {
    let directory = scratch(name);
    fs::write(directory.join("Cargo.toml"), manifest(name, stage, programs)).unwrap();
    // The same versions as this build, which are sure to be downloaded.
    fs::copy(Path::new(ROOT).join("Cargo.lock"), directory.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .arg(if matches!(stage, Stage::Build | Stage::BuildWithHeap) { "build" } else { "check" })
        .args(["--bins", "--offline", "--keep-going", "--message-format=json", "--target-dir=../target"])
        .current_dir(&directory)
        .output()
        .expect("cargo runs");

    let mut errors: BTreeMap<_, _> = programs.iter().map(|program| (program.clone(), Vec::new())).collect();
    let mut library_built = false;
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        let event: Value = serde_json::from_str(line).unwrap();
        library_built |= event["reason"] == "compiler-artifact" && event["target"]["name"] == "rankwise";
        let program = Path::new(text(&event["target"]["src_path"]));
        if let Some(errors) = errors.get_mut(program) {
            record(errors, &event["message"], program);
        }
    }
    assert!(library_built, "the library does not build:\n{}", String::from_utf8_lossy(&output.stderr));
    errors
}

fn manifest(name: &str, stage: Stage, programs: &[PathBuf]) -> String {
    let dependencies = match stage {
        Stage::Check => "approx = '0.5'",
        #[cfg(all(feature = "rayon", feature = "rand"))]
        Stage::CheckOptional => {
            "rankwise.features = ['rayon', 'rand']\nrand = { version = '0.10', default-features = false }"
        }
        Stage::Build => "rankwise.default-features = false",
        Stage::BuildWithHeap => "rankwise.default-features = false\nrankwise.features = ['alloc']",
    };
    let mut manifest = format!(
        "[package]\nname = {name:?}\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nrankwise.path = {ROOT:?}\n{dependencies}\n"
    );
    for program in programs {
        manifest += &format!("[[bin]]\nname = {:?}\npath = {program:?}\n", program.file_stem().unwrap());
    }
    manifest
}

fn record(errors: &mut Vec<Error>, message: &Value, program: &Path) {
    let spans = message["spans"].as_array().map_or(&[][..], Vec::as_slice);
    let line = spans.iter().filter(|span| span["is_primary"] == true).find_map(|span| line_in(span, program));
    let (headline, rendered) = (text(&message["message"]), text(&message["rendered"]));
    if message["level"] == "error" && !headline.starts_with("aborting due to") {
        let code = text(&message["code"]["code"]).to_owned();
        errors.push(Error { code, headline: headline.to_owned(), rendered: rendered.to_owned(), line });
    } else if let (Some(error), true) =
        (errors.last_mut().filter(|error| error.line.is_none()), message["level"] == "note")
    {
        // An error at build time is followed by notes, up to the one that gives the user's line.
        error.line = line;
        error.rendered += rendered;
    }
}

/// The line of `program` that holds `span`, or that calls the macro that holds it.
fn line_in(span: &Value, program: &Path) -> Option<usize> {
    let file = span["file_name"].as_str()?;
    if program.ends_with(file) {
        span["line_start"].as_u64().map(|line| line as usize)
    } else {
        line_in(&span["expansion"]["span"], program)
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
