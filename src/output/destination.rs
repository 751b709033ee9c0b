//! Writes a file whole or not at all: to a temporary file beside it, which is then renamed.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::error::{Error, catching};

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends the process, and leaves no half-written file behind. It is meant for a Ctrl-C handler.
pub fn exit_removing_temporary_files(status: i32) -> ! {
    // Holding the lock to the end keeps another thread from starting a new file.
    let paths = unfinished();
    paths.iter().for_each(|path| _ = fs::remove_file(path));
    std::process::exit(status)
}

pub(crate) struct Destination {
    path: PathBuf,
}

impl Destination {
    pub fn new(path: &Path, input: Option<&Path>) -> Result<Self, Error> {
        // Renaming onto a link would replace the link and not the file.
        let existing = path.canonicalize().ok();
        let destination =
            Self { path: existing.clone().filter(|_| path.is_symlink()).unwrap_or_else(|| path.to_owned()) };
        let name = destination.path.file_name().unwrap_or_default().to_string_lossy();
        let lock = [format!("~${name}"), format!(".~lock.{name}#")]
            .into_iter()
            .find(|lock| destination.path.with_file_name(lock).exists());
        let problem = match (path.metadata(), lock) {
            (Err(_), _) => return Ok(destination),
            _ if existing.is_some() && existing == input.and_then(|input| input.canonicalize().ok()) => {
                "It is the input, which is never written over. Choose another name with -o.".to_owned()
            }
            (Ok(found), _) if !found.is_file() => "It is a folder or a device. Give a file's name with -o.".to_owned(),
            (Ok(found), _) if found.permissions().readonly() => {
                "It is read-only. Choose another name with -o.".to_owned()
            }
            (_, Some(lock)) => format!(
                "It is open in Excel or LibreOffice. Close it, or choose another name with -o. If it is not open, delete {lock} beside it."
            ),
            _ => return Ok(destination),
        };
        Err(destination.failure(problem))
    }

    pub fn failure(&self, problem: impl Into<String>) -> Error {
        Error::Output { path: self.path.clone(), problem: problem.into() }
    }

    pub fn write<T>(&self, content: impl FnOnce(&mut BufWriter<&File>) -> io::Result<T>) -> Result<T, Error> {
        let temporary = self.create_temporary().map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => self.failure("Its folder does not exist. Create it, or choose another with -o."),
            kind => self.failure(format!("No file can be created in its folder ({kind}). Choose another with -o.")),
        })?;
        let temporary_path = temporary.path().to_owned();
        let result = self.fill_and_rename(temporary, content);
        unfinished().retain(|path| *path != temporary_path);
        result
    }

    fn create_temporary(&self) -> io::Result<NamedTempFile> {
        let folder = self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut paths = unfinished();
        // The crate's own files are private to their owner, and a result is for colleagues too.
        let temporary = tempfile::Builder::new()
            .prefix(".pmnscreen-")
            .suffix(".tmp")
            .make_in(folder, |path| File::create_new(path))?;
        if let Ok(earlier) = self.path.metadata() {
            // Some network drives have no permissions to set.
            _ = temporary.as_file().set_permissions(earlier.permissions());
        }
        paths.push(temporary.path().to_owned());
        Ok(temporary)
    }

    fn fill_and_rename<T>(
        &self,
        temporary: NamedTempFile,
        content: impl FnOnce(&mut BufWriter<&File>) -> io::Result<T>,
    ) -> Result<T, Error> {
        let filled = catching(|| {
            let mut writer = BufWriter::with_capacity(1 << 16, temporary.as_file());
            let value = content(&mut writer)?;
            writer.into_inner()?.sync_all()?;
            Ok(value)
        });
        let value = filled.unwrap_or_else(|cause| Err(io::Error::other(cause))).map_err(|error| {
            self.failure(format!(
                "It could not be written ({error}). Check that its disk and the temporary folder are not full. An earlier result is untouched."
            ))
        })?;
        temporary.persist(&self.path).map_err(|failure| {
            self.failure(format!(
                "It can't be replaced ({}). If it is open in Excel, close it; or choose another name with -o.",
                failure.error
            ))
        })?;
        Ok(value)
    }
}
