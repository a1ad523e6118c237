//! Writing a file so that a failure leaves the old one whole.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{format, process};

/// A file that takes another's place on `commit`, and is removed if that never comes. By default there is
/// nothing to replace.
#[derive(Debug, Default)]
pub(super) struct Replacement(Option<Draft>);

#[derive(Debug)]
struct Draft {
    file: File,
    path: PathBuf,
    destination: PathBuf,
    /// The old file, if its owner cannot be given the draft. The finished draft is then copied into it.
    foreign: Option<File>,
}

/// Where a write to a path would land.
enum Target {
    Path(PathBuf),
    /// One that this process has open, as `/dev/stdout` is.
    Descriptor(u32),
}

impl Replacement {
    /// The file to write to, and the promise to move it to `path`.
    pub(super) fn begin(path: &Path) -> io::Result<(File, Self)> {
        let destination = match follow_links(path) {
            Target::Path(destination) => destination,
            Target::Descriptor(number) => return Ok((open_descriptor(path, number)?, Self(None))),
        };
        // A rename alone would also replace a file that we may not write to.
        let old = match OpenOptions::new().write(true).open(path) {
            Ok(old) if old.metadata()?.is_file() => Some(old),
            Ok(device) => return Ok((device, Self(None))),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let (file, path) = create_beside(&destination)?;
        let writer = file.try_clone();
        let mut replacement = Self(Some(Draft { file, path, destination, foreign: None }));
        let writer = writer?;
        if let (Some(old), Some(draft)) = (old, &mut replacement.0) {
            let metadata = old.metadata()?;
            // Before the permissions, since a change of owner clears some.
            draft.foreign = take_owner(&writer, &metadata).is_err().then_some(old);
            writer.set_permissions(metadata.permissions())?;
        }
        Ok((writer, replacement))
    }

    /// Whether the bytes go straight to a pipe, a device or a descriptor, where they cannot be changed later.
    #[cfg(feature = "npy")]
    pub(super) fn is_direct(&self) -> bool {
        self.0.is_none()
    }

    pub(super) fn commit(mut self) -> io::Result<()> {
        match &self.0 {
            Some(Draft { file, foreign: Some(old), .. }) => return copy_into(file, old),
            Some(draft) => {
                draft.file.sync_all()?;
                fs::rename(&draft.path, &draft.destination)?;
            }
            None => {}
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

#[cfg(unix)]
fn take_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let new = file.metadata()?;
    let same = (new.uid(), new.gid()) == (old.uid(), old.gid());
    if same { Ok(()) } else { fchown(file, Some(old.uid()), Some(old.gid())) }
}

#[cfg(not(unix))]
fn take_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

/// Writes what lies past the old end first, so that a full disk or quota shows before anything is overwritten.
fn copy_into(mut draft: &File, mut old: &File) -> io::Result<()> {
    let (old_len, new_len) = (old.metadata()?.len(), draft.metadata()?.len());
    let mut copy = |start: u64, len: u64| {
        draft.seek(SeekFrom::Start(start))?;
        old.seek(SeekFrom::Start(start))?;
        io::copy(&mut draft.take(len), &mut old)?;
        old.sync_all()
    };
    if let Err(error) = copy(old_len, new_len.saturating_sub(old_len)) {
        let _ = old.set_len(old_len);
        return Err(error);
    }
    copy(0, old_len.min(new_len))?;
    old.set_len(new_len)
}

/// Unlike `canonicalize`, it does not need the file to exist.
fn follow_links(path: &Path) -> Target {
    const MAX_LINKS: usize = 64;
    // Absolute, because the working directory may change before the rename.
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    for _ in 0..MAX_LINKS {
        if let Some(number) = own_descriptor(&path) {
            return Target::Descriptor(number);
        }
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    Target::Path(path)
}

fn own_descriptor(path: &Path) -> Option<u32> {
    let number = path.file_name()?.to_str()?.parse().ok()?;
    let directory = path.parent()?.canonicalize().ok()?;
    let is_it = |name: &&str| fs::canonicalize(name).is_ok_and(|own| own == directory);
    ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"].iter().any(is_it).then_some(number)
}

fn open_descriptor(path: &Path, number: u32) -> io::Result<File> {
    #[cfg(unix)]
    {
        use std::io::Write;
        use std::os::fd::AsFd;
        // A duplicate shares its position, so that what is printed before and after stays in order.
        match number {
            1 => {
                return io::stdout()
                    .flush()
                    .and_then(|()| io::stdout().as_fd().try_clone_to_owned())
                    .map(File::from);
            }
            2 => return io::stderr().as_fd().try_clone_to_owned().map(File::from),
            _ => {}
        }
    }
    // Safe code cannot duplicate the others. Linux opens their file anew, and tells where they stand in it.
    const APPENDS: u64 = 0o2000;
    let info = fs::read_to_string(format!("/proc/self/fdinfo/{number}")).unwrap_or_default();
    let field = |name: &str, radix| {
        info.lines().find_map(|line| u64::from_str_radix(line.strip_prefix(name)?.trim(), radix).ok())
    };
    let appends = field("flags:", 8).is_some_and(|flags| flags & APPENDS != 0);
    let mut file = OpenOptions::new().write(true).append(appends).open(path)?;
    if let Some(position) = field("pos:", 10)
        && !appends
        && file.metadata()?.is_file()
    {
        file.set_len(position)?;
        file.seek(SeekFrom::Start(position))?;
    }
    Ok(file)
}

/// A new file in the same directory, since a rename cannot leave the file system.
fn create_beside(destination: &Path) -> io::Result<(File, PathBuf)> {
    static DRAFTS: AtomicUsize = AtomicUsize::new(0);
    loop {
        let name = format!(".rankwise-{}-{}.tmp", process::id(), DRAFTS.fetch_add(1, Ordering::Relaxed));
        let path = destination.with_file_name(name);
        match File::create_new(&path) {
            Ok(file) => return Ok((file, path)),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            Err(error) => {
                let directory = path.parent().unwrap_or(&path).display();
                let message =
                    format!("saving needs a new file in the directory {directory}, which failed: {error}");
                return Err(io::Error::new(error.kind(), message));
            }
        }
    }
}
