//! What saving does to the file that was there.

use crate::npy::{bytes_of, empty_directory};
use rankwise::npy::{self, ErrorKind, NpzReader, NpzWriter};
use rankwise::{DynRank, prelude::*};
use std::fs::{self, Permissions};
use std::io::{Cursor, Read};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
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

#[test]
fn an_archive_passes_through_a_named_pipe() {
    let pipe = empty_directory("archive-pipe").join("pipe");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let opened = || NpzWriter::new(fs::File::create(&pipe).unwrap()).compressed();
    for start in [&(|| NpzWriter::create(&pipe).unwrap()) as &(dyn Fn() -> NpzWriter + Sync), &opened] {
        let bytes = std::thread::scope(|scope| {
            scope.spawn(|| {
                let mut archive = start();
                archive.write("a", array![1.0, 2.0]).unwrap();
                archive.write("b", array![3.0]).unwrap();
                archive.finish().unwrap();
            });
            fs::read(&pipe).unwrap()
        });
        let mut archive = NpzReader::new(Cursor::new(bytes)).unwrap();
        assert_eq!(archive.read::<f64, DynRank>("a").unwrap(), array![1.0, 2.0]);
        assert_eq!(archive.read::<f64, DynRank>("b").unwrap(), array![3.0]);
    }
}

/// Has the value that `run_again` was given, in the process that it started.
const CHILD: &str = "RANKWISE_SAVE_CHILD";

/// Runs one test in a new process, behind the shell's `redirection`, and returns its stderr.
fn run_again(test: &str, value: &Path, redirection: &str) -> Vec<u8> {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec \"$0\" {test} {redirection}")]).arg(std::env::current_exe().unwrap());
    let child = shell.env(CHILD, value).output().unwrap();
    assert!(child.status.success(), "{child:?}");
    child.stderr
}

#[test]
fn saving_to_an_open_descriptor_goes_through_it() {
    if let Some(path) = std::env::var_os(CHILD) {
        return npy::save(path, array![1.0, 2.0]).unwrap();
    }
    let directory = empty_directory("descriptor");
    let (link, output, array) =
        (directory.join("link"), directory.join("output"), bytes_of(array![1.0, 2.0]));
    for (target, redirection) in [
        ("/dev/stdout", ">"),
        ("/dev/fd/1", ">>"),
        ("/dev/stderr", "2>>"),
        ("/dev/fd/3", "3>>"),
        ("/dev/fd/3", "3>"),
    ] {
        let _ = fs::remove_file(&link);
        symlink(target, &link).unwrap();
        fs::write(&output, "before").unwrap();
        let mut held = fs::File::open(&output).unwrap();
        run_again("saving_to_an_open_descriptor", &link, &format!("{redirection}'{}'", output.display()));

        let mut bytes = Vec::new();
        held.read_to_end(&mut bytes).unwrap();
        let at = bytes.windows(array.len()).position(|window| window == array).expect(target);
        assert_eq!(bytes.starts_with(b"before"), redirection.ends_with(">>"));
        if redirection.starts_with('>') {
            assert!(String::from_utf8_lossy(&bytes[at + array.len()..]).contains(" 1 passed"));
        }
    }
}

#[test]
fn a_failed_archive_prints_nothing() {
    if std::env::var_os(CHILD).is_none() {
        return assert_eq!(
            run_again("a_failed_archive_prints_nothing", Path::new("yes"), "| grep ' 1 passed'"),
            b""
        );
    }
    for (room, compress, finish) in
        (0..150).step_by(7).flat_map(|room| [(room, false, true), (room, true, true), (room, false, false)])
    {
        let mut room = vec![0; room];
        let archive = NpzWriter::new(Cursor::new(&mut room[..]));
        let mut archive = if compress { archive.compressed() } else { archive };
        let _ = archive.write("a", array![1.0]);
        if finish {
            assert_eq!(archive.finish().unwrap_err().kind(), ErrorKind::Io);
        }
    }
}

/// Only root can make the files of another user, and root may write anywhere, so it also runs this as nobody.
#[test]
fn saving_keeps_the_owner_and_names_a_closed_directory() {
    const NOBODY: u32 = 65534;
    let as_user = |directory: &Path| {
        for len in [5000, 2] {
            npy::save(directory.join("open/a.npy"), Array1::<f64>::ones(len)).unwrap();
            assert_eq!(fs::read(directory.join("open/a.npy")).unwrap(), bytes_of(Array1::<f64>::ones(len)));
        }
        let error = npy::save(directory.join("closed/a.npy"), array![1.0]).unwrap_err();
        assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::PermissionDenied);
        assert!(
            error.to_string().contains(&format!("directory {},", directory.join("closed").display())),
            "{error}"
        );
    };
    if let Some(directory) = std::env::var_os(CHILD) {
        return as_user(Path::new(&directory));
    }
    // The build directory may be closed to other users.
    let directory = std::env::temp_dir().join(format!("rankwise-owners-{}", std::process::id()));
    let set_mode =
        |name: &str, mode| fs::set_permissions(directory.join(name), Permissions::from_mode(mode)).unwrap();
    for (name, mode) in [("open", 0o777), ("closed", 0o555)] {
        fs::create_dir_all(directory.join(name)).unwrap();
        fs::write(directory.join(name).join("a.npy"), "old").unwrap();
        set_mode(&format!("{name}/a.npy"), 0o666);
        set_mode(name, mode);
    }
    let path = directory.join("open/a.npy");
    let identity = || fs::metadata(&path).map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
    let is_root = identity().0 == 0 && chown(&path, Some(1234), Some(5678)).is_ok();
    let before = identity();
    if is_root {
        npy::save(&path, array![1.0]).unwrap();
        assert_eq!(identity(), before);
        let program = directory.join("tests");
        set_mode("", 0o755);
        assert!(
            Command::new("cp")
                .arg(std::env::current_exe().unwrap())
                .arg(&program)
                .status()
                .unwrap()
                .success()
        );
        set_mode("tests", 0o755);
        let mut command = Command::new(program);
        let child = command
            .arg("saving_keeps_the_owner")
            .env(CHILD, &directory)
            .uid(NOBODY)
            .gid(NOBODY)
            .output()
            .unwrap();
        assert!(String::from_utf8_lossy(&child.stdout).contains(" 1 passed"), "{child:?}");
    } else {
        as_user(&directory);
    }
    assert!(identity() == before && entries(&directory.join("open")) == 1);
    assert_eq!(fs::read(directory.join("closed/a.npy")).unwrap(), b"old");
    set_mode("closed", 0o755);
    fs::remove_dir_all(directory).unwrap();
}
