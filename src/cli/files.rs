//! Inputs and outputs. `-` is the standard one, and an existing file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use encoding_rs::Encoding;
use tempfile::NamedTempFile;

use super::console::to_standard_output;
use crate::error::{Error, ErrorKind, Result};
use crate::step;

pub(super) fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(super) fn name(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
}

/// In small letters, and empty if there is none.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    if is_standard(path) {
        return step::read_stream(io::stdin().lock(), &name(path));
    }
    step::read_file(path).map_err(|error| if path.exists() { error } else { suggest_sibling(error, path) })
}

/// How a command decodes the models that it reads.
#[derive(clap::Args)]
pub(super) struct Decoding {
    /// The input's code page, such as gbk, shift_jis or windows-1251 [default: UTF-8, else Windows-1252]
    #[arg(long, value_name = "NAME", value_parser = code_page)]
    encoding: Option<&'static Encoding>,
}

impl Decoding {
    /// A model's text, ready to be parsed.
    pub fn read_text(&self, path: &Path) -> Result<step::Text> {
        step::Text::decode_as(read(path)?, &name(path), self.encoding)
    }
}

fn code_page(name: &str) -> Result<&'static Encoding, String> {
    // Windows calls these by number alone.
    let label = match name.to_ascii_lowercase().trim_start_matches("cp") {
        "932" => "shift_jis".into(),
        "936" => "gbk".into(),
        "949" => "euc-kr".into(),
        "950" => "big5".into(),
        number if number.parse::<u16>().is_ok_and(|page| page > 866) => format!("windows-{number}"),
        _ => name.to_owned(),
    };
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        Some(encoding) if encoding.is_ascii_compatible() => Ok(encoding),
        Some(encoding) if encoding.name().starts_with("UTF-16") => Err("UTF-16 is recognised without this flag".into()),
        _ => Err("name a code page, such as utf-8, gbk, big5, shift_jis, euc-kr, windows-1251 or iso-8859-2".into()),
    }
}

/// Advises the file beside a missing one whose name is nearest.
pub(super) fn suggest_sibling(error: Error, missing: &Path) -> Error {
    let entries = fs::read_dir(folder_of(missing)).into_iter().flatten().flatten().take(10_000);
    let names: Vec<String> = entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
    error.suggest(&missing.file_name().unwrap_or_default().to_string_lossy(), names.iter().map(String::as_str))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A place to write to that is known to be none of the inputs.
pub(super) struct Output {
    /// As the user gave it.
    given: PathBuf,
    /// With links followed, so that a link stays one.
    resolved: PathBuf,
}

impl Output {
    /// Call it before the work, so that a bad path is refused at once.
    pub fn new(path: &Path, inputs: &[&Path]) -> Result<Self> {
        let refuse = |message: &str| Err(Error::new(ErrorKind::Usage, message).in_file(path.display().to_string()));
        if is_standard(path) {
            return Ok(Self { given: path.into(), resolved: path.into() });
        }
        let input_at =
            |input: &&Path| is_same_file(if is_standard(input) { Path::new("/dev/stdin") } else { input }, path);
        match fs::metadata(path) {
            Ok(found) if found.is_dir() => return refuse("this is a folder: name a file to write"),
            Ok(found) if found.is_file() && inputs.iter().any(input_at) => {
                return refuse("this is the input, which is never overwritten");
            }
            Ok(found) if found.is_file() && found.permissions().readonly() => return refuse("the file is read-only"),
            Err(_) if !folder_of(path).is_dir() => return refuse("its folder does not exist"),
            _ => {}
        }
        let in_folder =
            || Ok::<_, io::Error>(folder_of(path).canonicalize()?.join(path.file_name().unwrap_or_default()));
        let resolved = path.canonicalize().or_else(|_| in_folder()).map_err(|cause| Error::io(path, &cause))?;
        Ok(Self { given: path.into(), resolved })
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        self.resolved == other.resolved && (is_standard(&self.given) || !self.is_stream())
    }

    /// A device or a pipe, which cannot be replaced.
    fn is_stream(&self) -> bool {
        fs::metadata(&self.given).is_ok_and(|found| !found.is_file())
    }

    pub fn write(self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        self.stage(content)?.commit()
    }

    /// Writes to a temporary file beside the output.
    pub fn stage(self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Staged> {
        let failed = |cause: io::Error| Error::io(&self.given, &cause);
        let temporary = if is_standard(&self.given) {
            to_standard_output(content).map(|()| None)?
        } else if self.is_stream() {
            match File::create(&self.given).and_then(|stream| fill(&stream, content)) {
                Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => return Err(failed(cause)),
                _ => None,
            }
        } else {
            Some(self.fill_temporary(content).map_err(failed)?)
        };
        Ok(Staged { output: self, temporary })
    }

    fn fill_temporary(&self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<NamedTempFile> {
        let temporary = {
            let mut unfinished = unfinished();
            let create = |path: &Path| File::create_new(path);
            let made = tempfile::Builder::new().prefix(".stepmap-").make_in(folder_of(&self.resolved), create)?;
            unfinished.push(made.path().into());
            made
        };
        let replaced = fs::metadata(&self.resolved).ok();
        if let Some(old) = &replaced {
            // Some file systems have no permissions to keep.
            let _ = temporary.as_file().set_permissions(old.permissions());
        }
        fill(temporary.as_file(), content)?;
        if replaced.is_some() {
            // A full disk may show only now, and the old file must outlive that.
            temporary.as_file().sync_data()?;
        }
        Ok(temporary)
    }
}

/// An output that is written, and not yet in its place.
pub(super) struct Staged {
    output: Output,
    temporary: Option<NamedTempFile>,
}

impl Staged {
    pub fn commit(self) -> Result<()> {
        let Some(temporary) = self.temporary else { return Ok(()) };
        temporary
            .persist(&self.output.resolved)
            .map(drop)
            .map_err(|failure| Error::io(&self.output.given, &failure.error))
    }
}

fn fill(file: &File, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    content(&mut out)?;
    out.flush()
}

/// The temporary files, which an interrupt removes.
fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    static GUARDED: Once = Once::new();
    GUARDED.call_once(|| {
        // Without the handler an interrupt leaves a temporary file, and harms nothing.
        let _ = ctrlc::try_set_handler(|| {
            let paths = unfinished();
            paths.iter().for_each(|path| drop(fs::remove_file(path)));
            std::process::exit(130);
        });
        // SAFETY: ignoring a signal runs no code. A write past the user's limit then fails as on a full disk.
        #[cfg(unix)]
        unsafe {
            libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
        }
    });
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(unix)]
fn is_same_file(a: &Path, b: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path| fs::metadata(path).ok().map(|found| (found.dev(), found.ino()));
    identity(a).is_some_and(|a| Some(a) == identity(b))
}

#[cfg(not(unix))]
fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}
