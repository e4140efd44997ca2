//! Unpacks gzip, zstd and lz4. A file may hold any number of members, each in a format of its own.

use std::io::{self, BufRead, Error, ErrorKind, Read};

use flate2::bufread::GzDecoder;
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::window::Window;

/// Past this size, a file may unpack to only so many times its own.
const FREELY_UNPACKED: u64 = 64 << 20;
const HIGHEST_RATIO: u64 = 500;
/// What the `zstd` command accepts unasked.
const WIDEST_ZSTD_WINDOW: u64 = 128 << 20;
const MAGIC: usize = 4;

#[derive(Clone, Copy)]
enum Format {
    Gzip,
    Zstd,
    Lz4,
    /// Of zstd and lz4 alike (RFC 8878 3.1.2).
    Skippable,
}

fn format(start: &[u8]) -> Option<Format> {
    match start {
        [0x1f, 0x8b, ..] => Some(Format::Gzip),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => Some(Format::Zstd),
        [0x04, 0x22, 0x4d, 0x18, ..] | [0x02, 0x21, 0x4c, 0x18, ..] => Some(Format::Lz4),
        [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => Some(Format::Skippable),
        _ => None,
    }
}

/// A window on what `file` unpacks to, or on the file itself if it is not packed.
pub(super) fn unpacked(mut file: Window) -> io::Result<Window> {
    file.fill_to(MAGIC)?;
    if format(file.octets()).is_some() {
        file = Window::new(Unpacker { member: Member::next(file)?, unpacked: 0 });
        file.fill_to(MAGIC)?;
    }
    Ok(file)
}

struct Unpacker {
    member: Option<Member>,
    unpacked: u64,
}

impl Read for Unpacker {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member {
            let (read, packed) = member.read(into)?;
            self.unpacked += read as u64;
            if self.unpacked > FREELY_UNPACKED.max(packed.saturating_mul(HIGHEST_RATIO)) {
                return Err(damage(format!("it unpacks to over {HIGHEST_RATIO} times its size, the limit")));
            }
            if read > 0 {
                return Ok(read);
            }
            self.member = self.member.take().map_or(Ok(None), |member| Member::next(member.into_file()))?;
        }
        Ok(0)
    }
}

enum Member {
    Gzip(Box<GzDecoder<Window>>),
    Zstd(Box<Zstd>),
    Lz4(Box<lz4_flex::frame::FrameDecoder<Window>>),
}

impl Member {
    fn next(mut file: Window) -> io::Result<Option<Self>> {
        loop {
            file.fill_to(MAGIC)?;
            let member = match (format(file.octets()), file.octets().first()) {
                (Some(Format::Gzip), _) => Self::Gzip(GzDecoder::new(file).into()),
                (Some(Format::Zstd), _) => Self::Zstd(Zstd::new(file)?.into()),
                (Some(Format::Lz4), _) => Self::Lz4(lz4_flex::frame::FrameDecoder::new(file).into()),
                (Some(Format::Skippable), _) => {
                    let mut header = [0; 8];
                    file.read_exact(&mut header)?;
                    io::copy(&mut file.by_ref().take(u64::from_le_bytes(header) >> 32), &mut io::sink())?;
                    continue;
                }
                // Padding to a block of the medium.
                (None, Some(0)) => {
                    file.consume(1);
                    continue;
                }
                (None, Some(_)) => return Err(damage("what follows the packed data is not packed")),
                (None, None) => return Ok(None),
            };
            return Ok(Some(member));
        }
    }

    /// How much was read, and how much of the file has been used up.
    fn read(&mut self, into: &mut [u8]) -> io::Result<(usize, u64)> {
        Ok(match self {
            Self::Gzip(gzip) => (gzip.read(into)?, gzip.get_ref().consumed()),
            Self::Zstd(zstd) => (zstd.read(into)?, zstd.file.consumed()),
            Self::Lz4(lz4) => (lz4.read(into)?, lz4.get_ref().consumed()),
        })
    }

    fn into_file(self) -> Window {
        match self {
            Self::Gzip(gzip) => gzip.into_inner(),
            Self::Zstd(zstd) => zstd.file,
            Self::Lz4(lz4) => lz4.into_inner(),
        }
    }
}

struct Zstd {
    decoder: FrameDecoder,
    file: Window,
    /// Told once all that came before it is read.
    failure: Option<Error>,
}

impl Zstd {
    fn new(mut file: Window) -> io::Result<Self> {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(WIDEST_ZSTD_WINDOW);
        decoder.init(&mut file).map_err(damage)?;
        Ok(Self { decoder, file, failure: None })
    }

    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        const EMPTY_LAST_BLOCK: [u8; 7] = [1, 0, 0, 0, 0, 0, 0];
        let one_block = || BlockDecodingStrategy::UptoBlocks(1);
        while self.decoder.can_collect() == 0 && !self.decoder.is_finished() && self.failure.is_none() {
            if let Err(error) = self.decoder.decode_blocks(&mut self.file, one_block()) {
                let is_cut = !self.file.fill_to(1)?;
                self.failure = Some(if is_cut { ErrorKind::UnexpectedEof.into() } else { damage(error) });
                // The decoder keeps megabytes back until it has seen the end.
                self.decoder.decode_blocks(&EMPTY_LAST_BLOCK[..], one_block()).map_err(damage)?;
            }
        }
        let read = self.decoder.read(into)?;
        let is_altered = || {
            let stated = self.decoder.get_checksum_from_data();
            stated.is_some() && stated != self.decoder.get_calculated_checksum()
        };
        match self.failure.take_if(|_| read == 0) {
            Some(failure) => Err(failure),
            None if read == 0 && is_altered() => Err(damage("its zstd checksum is wrong")),
            None => Ok(read),
        }
    }
}

fn damage(cause: impl ToString) -> Error {
    Error::new(ErrorKind::InvalidData, cause.to_string())
}
