//! Undoes a body's Content-Encoding (RFC 3261 20.12).

use std::io::Read;

use flate2::read::{DeflateDecoder, MultiGzDecoder, ZlibDecoder};

const LARGEST_UNPACKED: usize = 1 << 20;
const MOST_CODINGS: usize = 2;

/// `codings` are in the order in which they were applied. The error says what is wrong with the body.
pub(super) fn undo(codings: &[&str], octets: &[u8]) -> Result<Vec<u8>, String> {
    if codings.len() > MOST_CODINGS {
        return Err(format!("has more than {MOST_CODINGS} content codings"));
    }
    codings.iter().rev().try_fold(octets.to_vec(), |octets, coding| unpack(coding, &octets))
}

/// For a sender that does not say which of the codings it has used.
pub(crate) fn inflate(octets: &[u8]) -> Option<Vec<u8>> {
    unpack(if octets.starts_with(&[0x1f, 0x8b]) { "gzip" } else { "deflate" }, octets).ok()
}

fn unpack(coding: &str, octets: &[u8]) -> Result<Vec<u8>, String> {
    let has_zlib_header = matches!(*octets, [method, flags, ..] if method & 0x0f == 8 && u16::from_be_bytes([method, flags]) % 31 == 0);
    let decoder: Box<dyn Read> = match coding.to_ascii_lowercase().as_str() {
        "gzip" | "x-gzip" => Box::new(MultiGzDecoder::new(octets)),
        "deflate" if has_zlib_header => Box::new(ZlibDecoder::new(octets)),
        // Some senders leave the header out (RFC 9110 8.4.1.2).
        "deflate" => Box::new(DeflateDecoder::new(octets)),
        _ => return Err(format!("has the Content-Encoding {coding}")),
    };
    let mut unpacked = Vec::new();
    match decoder.take(LARGEST_UNPACKED as u64 + 1).read_to_end(&mut unpacked) {
        Ok(..=LARGEST_UNPACKED) => Ok(unpacked),
        Ok(_) => Err(format!("unpacks to over {} MiB", LARGEST_UNPACKED >> 20)),
        Err(error) => Err(format!("is not valid {coding}: {error}")),
    }
}
