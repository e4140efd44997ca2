//! Writes a message, line by line.

use std::fmt::{Display, Write};

use memchr::memmem;

use super::body::SDP;
use super::words::{Method, Name, phrase};

/// Room for a usual message.
const CAPACITY: usize = 1024;

/// A head so far. By default it has no start line, and holds headers for another.
#[derive(Clone, Default)]
pub(crate) struct Writer(String);

impl Writer {
    pub fn request(method: Method, uri: &str) -> Self {
        Self::starting([method.spelling(), " ", uri, " SIP/2.0\r\n"])
    }

    pub fn response(status: u16) -> Self {
        Self::starting(["SIP/2.0 ", &status.to_string(), " ", phrase(status).unwrap_or_default(), "\r\n"])
    }

    fn starting<const N: usize>(line: [&str; N]) -> Self {
        let mut text = String::with_capacity(CAPACITY);
        text.extend(line);
        Self(text)
    }

    pub fn header(&mut self, name: Name, value: &str) -> &mut Self {
        self.other_header(name.spelling(), value)
    }

    pub fn other_header(&mut self, name: &str, value: &str) -> &mut Self {
        self.line(name, &[value])
    }

    /// A header whose value is these pieces in a row.
    pub fn joined(&mut self, name: Name, pieces: &[&str]) -> &mut Self {
        self.line(name.spelling(), pieces)
    }

    fn line(&mut self, name: &str, pieces: &[&str]) -> &mut Self {
        if self.0.is_empty() {
            self.0.reserve(CAPACITY / 4);
        }
        self.0.extend([name, ": "]);
        self.0.extend(pieces.iter().copied());
        self.0.push_str("\r\n");
        self
    }

    pub fn formatted(&mut self, name: Name, value: impl Display) -> &mut Self {
        self.0.extend([name.spelling(), ": "]);
        let _ = write!(self.0, "{value}\r\n");
        self
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn append(&mut self, headers: &Self) -> &mut Self {
        self.0.push_str(&headers.0);
        self
    }

    /// Adds the body with the headers that describe it. `media_type` is that of the APDUs.
    pub fn finish(mut self, sdp: Option<&str>, apdus: &[Vec<u8>], media_type: &str) -> Vec<u8> {
        let sdp = sdp.map(|sdp| (SDP, sdp.as_bytes()));
        let parts: Vec<_> = sdp.into_iter().chain(apdus.iter().map(|apdu| (media_type, &apdu[..]))).collect();
        let body = match parts[..] {
            [] => &[],
            // An empty body is no APDU, so an empty APDU needs a part of its own.
            [(content_type, content)] if !content.is_empty() => {
                self.header(Name::ContentType, content_type);
                content
            }
            _ => &self.multipart(&parts)[..],
        };
        self.formatted(Name::ContentLength, body.len()).0.push_str("\r\n");
        let mut octets = self.0.into_bytes();
        octets.extend_from_slice(body);
        octets
    }

    fn multipart(&mut self, parts: &[(&str, &[u8])]) -> Vec<u8> {
        let (mut boundary, mut tries) = ("isi-boundary".to_owned(), 0);
        while parts.iter().any(|(_, content)| memmem::find(content, boundary.as_bytes()).is_some()) {
            tries += 1;
            boundary = format!("isi-{tries}-boundary");
        }
        self.joined(Name::ContentType, &["multipart/mixed;boundary=", &boundary]);
        let boundary = boundary.as_bytes();
        let part = |&(content_type, content): &(_, _)| {
            [
                b"--",
                boundary,
                b"\r\nContent-Type: ",
                str::as_bytes(content_type),
                b"\r\n\r\n",
                content,
                b"\r\n",
            ]
        };
        let mut body = Vec::with_capacity(CAPACITY / 2);
        parts
            .iter()
            .flat_map(part)
            .chain([b"--", boundary, b"--\r\n"])
            .for_each(|piece| body.extend_from_slice(piece));
        body
    }
}
