//! What saving does to the file that was there.

use crate::npy::empty_directory;
use rankwise::npy::{self, ErrorKind, NpzReader, NpzWriter};
use rankwise::{DynRank, prelude::*};
use std::fs::{self, Permissions};
use std::io::Cursor;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

fn entries(directory: &Path) -> usize {
    fs::read_dir(directory).unwrap().count()
}

/// The test runs itself again in a process whose files cannot grow past a few blocks, like on a full disk.
#[test]
fn a_failed_save_leaves_the_old_file_whole() {
    const VARIABLE: &str = "RANKWISE_SAVE_MUST_FAIL";
    if let Some(path) = std::env::var_os(VARIABLE) {
        let error = npy::save(path, Array1::<f64>::ones(100_000)).unwrap_err();
        return assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::FileTooLarge);
    }
    let directory = empty_directory("failed-save");
    let path = directory.join("a.npy");
    npy::save(&path, array![1.0, 2.0]).unwrap();
    let child = Command::new("sh")
        .args(["-c", "trap '' XFSZ; ulimit -f 8; exec \"$0\" a_failed_save_leaves_the_old_file_whole"])
        .arg(std::env::current_exe().unwrap())
        .env(VARIABLE, &path)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&child.stdout).contains(" 1 passed"), "{child:?}");
    assert_eq!(npy::load::<f64, DynRank>(&path).unwrap(), array![1.0, 2.0]);
    assert_eq!(entries(&directory), 1);
}

#[test]
fn an_unfinished_archive_leaves_the_old_file_whole() {
    let directory = empty_directory("unfinished");
    let path = directory.join("a.npz");
    for (name, finish) in [("old", true), ("new", false)] {
        let mut archive = NpzWriter::create(&path).unwrap();
        archive.write(name, array![1.0]).unwrap();
        if finish {
            archive.finish().unwrap();
        }
    }
    assert!(NpzReader::open(&path).unwrap().names().eq(["old"]));
    assert_eq!(entries(&directory), 1);
}

#[test]
fn a_full_stream_is_an_error_and_spoils_the_archive() {
    let (array, mut room) = (Array1::<f64>::ones(1000), [0; 1000]);
    assert_eq!(npy::write(&mut room[..], &array).unwrap_err().kind(), ErrorKind::Io);
    let mut archive = NpzWriter::new(Cursor::new(&mut room[..]));
    assert_eq!(archive.write("a", &array).unwrap_err().kind(), ErrorKind::Io);
    assert!(archive.finish().unwrap_err().to_string().contains("a write to it failed"));
}

#[test]
fn saving_follows_links_and_keeps_permissions() {
    let directory = empty_directory("links");
    let (link, target) = (directory.join("link.npy"), directory.join("target.npy"));
    symlink("target.npy", &link).unwrap();
    npy::save(&link, array![1.0]).unwrap();
    fs::set_permissions(&target, Permissions::from_mode(0o600)).unwrap();
    npy::save(&link, array![2.0]).unwrap();

    assert!(link.is_symlink() && entries(&directory) == 2);
    assert_eq!(npy::load::<f64, DynRank>(&target).unwrap(), array![2.0]);
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(npy::save(&directory, array![1.0]).unwrap_err().kind(), ErrorKind::Io);
    assert_eq!(npy::save(directory.join("absent/a.npy"), array![1.0]).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn an_array_passes_through_a_named_pipe() {
    let pipe = empty_directory("pipe").join("pipe");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    std::thread::scope(|scope| {
        scope.spawn(|| npy::save(&pipe, array![1.0, 2.0]).unwrap());
        assert_eq!(npy::load::<f64, DynRank>(&pipe).unwrap(), array![1.0, 2.0]);
    });
    assert!(!pipe.is_file());
}
