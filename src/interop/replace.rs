//! Writing a file so that a failure leaves the old one whole.

use std::fs::{self, File, OpenOptions};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{format, io, process};

/// A file that takes another's place on `commit`, and is removed if that never comes. By default there is
/// nothing to replace.
#[derive(Debug, Default)]
pub(super) struct Replacement(Option<Draft>);

#[derive(Debug)]
struct Draft {
    file: File,
    path: PathBuf,
    destination: PathBuf,
}

impl Replacement {
    /// The file to write to, and the promise to move it to `path`.
    pub(super) fn begin(path: &Path) -> io::Result<(File, Self)> {
        // A rename alone would also replace a file that we may not write to.
        let permissions = match OpenOptions::new().write(true).open(path) {
            Ok(old) if old.metadata()?.is_file() => Some(old.metadata()?.permissions()),
            Ok(device) => return Ok((device, Self(None))),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let destination = follow_links(path);
        let (file, path) = create_beside(&destination)?;
        let writer = file.try_clone();
        let replacement = Self(Some(Draft { file, path, destination }));
        let writer = writer?;
        if let Some(permissions) = permissions {
            writer.set_permissions(permissions)?;
        }
        Ok((writer, replacement))
    }

    pub(super) fn commit(mut self) -> io::Result<()> {
        if let Some(draft) = &self.0 {
            draft.file.sync_all()?;
            fs::rename(&draft.path, &draft.destination)?;
        }
        self.0 = None;
        Ok(())
    }
}

impl Drop for Replacement {
    fn drop(&mut self) {
        if let Some(draft) = &self.0 {
            // The failure that led here is the one to report.
            let _ = fs::remove_file(&draft.path);
        }
    }
}

/// Where a write to `path` would land. Unlike `canonicalize`, it does not need that file to exist.
fn follow_links(path: &Path) -> PathBuf {
    const MAX_LINKS: usize = 64;
    // Absolute, because the working directory may change before the rename.
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    path
}

/// A new file in the same directory, since a rename cannot leave the file system.
fn create_beside(destination: &Path) -> io::Result<(File, PathBuf)> {
    static DRAFTS: AtomicUsize = AtomicUsize::new(0);
    loop {
        let name = format!(".npy-{}-{}.tmp", process::id(), DRAFTS.fetch_add(1, Ordering::Relaxed));
        let path = destination.with_file_name(name);
        match File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => return Ok((created?, path)),
        }
    }
}
