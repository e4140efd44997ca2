//! APDUs and SDP in the body of a SIP message: alone, or as the parts of a multipart (RFC 5621).

use memchr::memmem;
use rsipstack::sip::{Header, Headers};

use super::header::{Fields, bare, header, parameter};
use crate::wire::Finding;

/// The IANA registration.
pub(super) const REGISTERED_MEDIA_TYPE: &str = "application/TETRA_ISI";
/// Used before the registration.
const OLDER_MEDIA_TYPE: &str = "application/ISI";
const SDP: &str = "application/sdp";
const DEEPEST_MULTIPART: usize = 3;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Body {
    pub apdus: Vec<Vec<u8>>,
    pub sdp: Option<String>,
    pub findings: Vec<Finding>,
}

impl Body {
    /// Parts that are neither APDU nor SDP are passed over. `own_type` is the profile's.
    pub fn read(headers: &Headers, octets: &[u8], own_type: &str) -> Result<Self, String> {
        let mut body = Self::default();
        if let Some(coding) =
            headers.items("Content-Encoding").find(|one| !one.eq_ignore_ascii_case("identity"))
        {
            return Err(format!("its body has the Content-Encoding {coding}"));
        }
        if !octets.is_empty() {
            body.take_part(headers.text("Content-Type"), octets, bare(own_type), 0)?;
        }
        Ok(body)
    }

    fn take_part(
        &mut self,
        content_type: &str,
        octets: &[u8],
        own: &str,
        depth: usize,
    ) -> Result<(), String> {
        let name = bare(content_type);
        let is = |other: &str| name.eq_ignore_ascii_case(other);
        if is(own) || is(REGISTERED_MEDIA_TYPE) || is(OLDER_MEDIA_TYPE) {
            self.apdus.push(octets.to_vec());
        } else if is(SDP) {
            self.sdp.get_or_insert_with(|| String::from_utf8_lossy(octets).into_owned());
        } else if name.get(..10).is_some_and(|start| start.eq_ignore_ascii_case("multipart/")) {
            if depth == DEEPEST_MULTIPART {
                return Err(format!("its multipart body is more than {DEEPEST_MULTIPART} deep"));
            }
            let boundary = parameter(content_type, "boundary").filter(|boundary| !boundary.is_empty());
            for part in parts(octets, boundary.ok_or("its multipart body names no boundary")?)? {
                let (content_type, content) = split_part(part)?;
                self.take_part(&content_type, content, own, depth + 1)?;
            }
        } else if let [0xa1..=0xa4, _, ..] = octets {
            // The tags of EN 300 392-3-9 table 7.1. To pass this over would be to report a silence.
            self.apdus.push(octets.to_vec());
            let message = format!("the APDU's media type is `{name}`, not {REGISTERED_MEDIA_TYPE}");
            self.findings.push(Finding::warning("IANA application/TETRA_ISI", message));
        }
        Ok(())
    }
}

/// RFC 2046 5.1.1: the line end before a delimiter belongs to it, not to the part.
fn parts<'a>(octets: &'a [u8], boundary: &str) -> Result<Vec<&'a [u8]>, String> {
    let delimiter = format!("--{boundary}");
    let (mut parts, mut start) = (Vec::new(), None);
    for at in memmem::find_iter(octets, &delimiter) {
        let after = &octets[at + delimiter.len()..];
        let closes = after.starts_with(b"--");
        let line = if closes { &after[2..] } else { after };
        let padding = line.iter().take_while(|octet| b" \t".contains(octet)).count();
        let ends_line = line[padding..].starts_with(b"\r\n") || (closes && padding == line.len());
        if !ends_line || !(at == 0 || octets[..at].ends_with(b"\r\n")) {
            continue;
        }
        parts.extend(start.map(|start| octets.get(start..at - 2).unwrap_or_default()));
        if closes {
            return Ok(parts);
        }
        start = Some(at + delimiter.len() + padding + 2);
    }
    Err("its multipart body has no closing boundary".into())
}

/// The media type and content of a part.
fn split_part(part: &[u8]) -> Result<(String, &[u8]), String> {
    let (head, content) = match (part.strip_prefix(b"\r\n"), memmem::find(part, b"\r\n\r\n")) {
        (Some(content), _) => (&[][..], content),
        (None, Some(end)) => (&part[..end], &part[end + 4..]),
        (None, None) => (part, &[][..]),
    };
    let head = String::from_utf8_lossy(head).replace("\r\n ", " ").replace("\r\n\t", " ");
    let field = |wanted: &str| {
        let mut fields = head.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(name, _)| name.trim().eq_ignore_ascii_case(wanted)).map(|(_, value)| value.trim())
    };
    let is_plain =
        |coding: &&str| ["binary", "8bit", "7bit"].iter().any(|one| one.eq_ignore_ascii_case(coding));
    if let Some(coding) = field("Content-Transfer-Encoding").filter(|coding| !is_plain(coding)) {
        return Err(format!("a part of its body has the Content-Transfer-Encoding {coding}"));
    }
    Ok((field("Content-Type").unwrap_or_default().to_owned(), content))
}

/// Returns the body, and adds the headers that describe it.
pub(super) fn write(
    headers: &mut Vec<Header>,
    sdp: Option<&str>,
    apdus: &[Vec<u8>],
    own_type: &str,
) -> Vec<u8> {
    let sdp = sdp.map(|sdp| (SDP, sdp.as_bytes()));
    let parts: Vec<_> = sdp.into_iter().chain(apdus.iter().map(|apdu| (own_type, &apdu[..]))).collect();
    let body = match parts[..] {
        [] => Vec::new(),
        // An empty body is no APDU, so an empty APDU needs a part of its own.
        [(content_type, content)] if !content.is_empty() => {
            headers.push(header("Content-Type", content_type));
            content.to_vec()
        }
        _ => {
            let mut boundary = String::from("isi-boundary");
            while parts.iter().any(|(_, content)| memmem::find(content, boundary.as_bytes()).is_some()) {
                boundary = rsipstack::transaction::random_text(16);
            }
            let mut body = Vec::new();
            for (content_type, content) in parts {
                body.extend(format!("--{boundary}\r\nContent-Type: {content_type}\r\n\r\n").bytes());
                body.extend(content.iter().chain(b"\r\n"));
            }
            body.extend(format!("--{boundary}--\r\n").bytes());
            headers.push(header("Content-Type", format!("multipart/mixed;boundary={boundary}")));
            body
        }
    };
    headers.push(header("Content-Length", body.len().to_string()));
    body
}

/// The value of an Accept header.
pub(super) fn accepted(own_type: &str) -> String {
    format!("{}, {SDP}, multipart/mixed", bare(own_type))
}
