//! Gets a model's bytes out of files, streams and archives, within the limit on size.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;

use super::text::{is_xml, signature};
use crate::error::{Error, ErrorKind, Result};
use crate::{encoding, limits};

const GZIP: &[u8] = b"\x1f\x8b";
const ZIP: &[u8] = b"PK\x03\x04";
const EMPTY_ZIP: &[u8] = b"PK\x05\x06";
const UNREAD_ARCHIVES: [(&[u8], &str); 5] =
    [(b"7z\xbc\xaf", "7-Zip"), (b"Rar!", "RAR"), (b"BZh", "bzip2"), (b"\xfd7zXZ", "xz"), (b"\x28\xb5\x2f\xfd", "zstd")];

/// Bytes that are taken on trust, before the size of the whole is known.
const BLOCK: u64 = 64 << 20;
/// Bytes of an archive's member that are enough to tell whether it is a model.
const SAMPLE: u64 = 16 << 10;

/// The bytes of an input file.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause| Error::io(path, &cause);
    let file = File::open(path).map_err(failed)?;
    let metadata = file.metadata().map_err(failed)?;
    if !metadata.is_file() {
        return read_stream(file, &path.display().to_string());
    }
    if metadata.len() > limits::INPUT_BYTES {
        return Err(limits::too_large("the file's size").in_file(path.display().to_string()));
    }
    read_up_to(file, metadata.len()).map_err(failed)
}

/// The bytes of a pipe or the like. Blocks keep a refusal from needing twice the limit in memory.
pub(crate) fn read_stream(stream: impl Read, file: &str) -> Result<Vec<u8>> {
    let mut stream = stream.take(limits::INPUT_BYTES + 1);
    let mut blocks = Vec::new();
    loop {
        let block = read_up_to(&mut stream, BLOCK).map_err(|cause| Error::io(Path::new(file), &cause))?;
        let is_last = (block.len() as u64) < BLOCK;
        blocks.push(block);
        match is_last {
            true if stream.limit() == 0 => return Err(limits::too_large("the input's size").in_file(file)),
            true => return Ok(blocks.concat()),
            false => {}
        }
    }
}

fn read_up_to(reader: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size as usize).map_err(|_| io::ErrorKind::OutOfMemory)?;
    reader.take(size).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The model within any gzip or zip archive, which is told by its content.
pub(super) fn unpack(mut bytes: Vec<u8>) -> Result<Vec<u8>> {
    for _ in 0..=limits::CONTAINER_DEPTH {
        if bytes.starts_with(GZIP) {
            bytes = inflate(|take| take(&mut MultiGzDecoder::new(bytes.as_slice())))?;
        } else if bytes.starts_with(ZIP) || bytes.starts_with(EMPTY_ZIP) {
            let mut archive = ZipArchive::new(Cursor::new(bytes.as_slice())).map_err(damaged)?;
            let member = model_in(&mut archive)?;
            bytes = inflate(|take| take(&mut archive.by_index(member)?))?;
        } else if let Some((_, format)) = UNREAD_ARCHIVES.iter().find(|(magic, _)| bytes.starts_with(magic)) {
            let message = format!("this is a {format} archive, and only gzip and zip are read");
            return Err(Error::new(ErrorKind::Input, message).advise("unpack it first"));
        } else {
            return Ok(bytes);
        }
    }
    Err(limits::passed("the nesting of archives", limits::CONTAINER_DEPTH))
}

type Consumer<'a> = &'a mut dyn FnMut(&mut dyn Read) -> io::Result<()>;

/// An archive may lie about sizes, so what is large is first counted and not kept. `open` starts from the top.
fn inflate(mut open: impl FnMut(Consumer) -> io::Result<()>) -> Result<Vec<u8>> {
    let (mut bytes, mut size) = (Vec::new(), 0);
    open(&mut |packed| {
        size = packed.take(BLOCK).read_to_end(&mut bytes)? as u64;
        size += io::copy(&mut packed.take(limits::INPUT_BYTES + 1 - size), &mut io::sink())?;
        Ok(())
    })
    .map_err(damaged)?;
    if size > limits::INPUT_BYTES {
        return Err(limits::too_large("the unpacked size"));
    }
    if size > bytes.len() as u64 {
        open(&mut |packed| read_up_to(packed, size).map(|whole| bytes = whole)).map_err(damaged)?;
    }
    Ok(bytes)
}

fn model_in(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<usize> {
    if archive.len() > limits::ARCHIVE_MEMBERS {
        return Err(limits::passed("the number of files in the archive", limits::ARCHIVE_MEMBERS));
    }
    let (mut models, mut archives, mut has_xml) = (Vec::new(), Vec::new(), false);
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(member.name_raw()).chars().take(80).collect::<String>();
        let (sample, _) = encoding::without_mark(read_up_to(member, SAMPLE).map_err(damaged)?);
        if sample.starts_with(GZIP) || sample.starts_with(ZIP) {
            archives.push((index, name));
        } else if is_xml(&sample) {
            has_xml = true;
        } else if signature(&String::from_utf8_lossy(&sample)).is_some() {
            models.push((index, name));
        }
    }
    let refuse = |message: String| Err(Error::new(ErrorKind::Input, message));
    match if models.is_empty() { &archives[..] } else { &models[..] } {
        [(index, _)] => Ok(*index),
        [] if has_xml => refuse("the archive holds XML, and no ISO 10303-21 model".into()),
        [] => refuse("the archive holds no ISO 10303-21 model".into()),
        [(_, first), (_, second), ..] => {
            refuse(format!("the archive holds more than one model: `{first}` and `{second}`"))
                .map_err(|error| error.advise("unpack the one that you mean"))
        }
    }
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Input, format!("the archive is damaged, cut short or locked: {cause}"))
}
