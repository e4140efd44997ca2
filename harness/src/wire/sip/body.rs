//! Finds the APDUs and SDP in a message's body: alone, or as the parts of a multipart (RFC 5621).

use std::borrow::Cow;

use memchr::memmem;

use super::coding;
use super::head::{self, Head};
use super::sdp::has_stream;
use super::value::{bare, parameter};
use super::words::Name;
use crate::wire::{Anf, Finding, Service, apdu};

/// The IANA registration.
pub(crate) const REGISTERED_MEDIA_TYPE: &str = "application/TETRA_ISI";
/// Used before the registration.
const OLDER_MEDIA_TYPE: &str = "application/ISI";
pub(crate) const SDP: &str = "application/sdp";
const DEEPEST_MULTIPART: usize = 4;
const LONGEST_BOUNDARY: usize = 200;

/// What holds an APDU, beside the two known media types.
#[derive(Clone, Copy)]
pub(crate) struct MediaTypes<'a> {
    pub own: Option<&'a str>,
    /// Any other too, with a warning, if the content starts like an APDU.
    pub any: bool,
}

impl MediaTypes<'_> {
    fn hold_an_apdu(self, name: &str) -> bool {
        let is = |other: &str| name.eq_ignore_ascii_case(other);
        is(REGISTERED_MEDIA_TYPE) || is(OLDER_MEDIA_TYPE) || self.own.is_some_and(is)
    }
}

fn is_multipart(content_type: &str) -> bool {
    content_type.get(..10).is_some_and(|start| start.eq_ignore_ascii_case("multipart/"))
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Body<'a> {
    pub apdus: Vec<Vec<u8>>,
    pub sdp: Option<Cow<'a, [u8]>>,
    pub findings: Vec<Finding>,
    /// Why the above may not be all that was sent, or not as it was meant.
    pub flaw: Option<String>,
    /// Whether a part that may be an APDU cannot be got at.
    pub is_unread: bool,
}

impl<'a> Body<'a> {
    /// Parts that are neither APDU nor SDP are passed over.
    pub fn read(head: &Head, octets: &'a [u8], types: MediaTypes) -> Self {
        let mut body = Self::default();
        if octets.is_empty() {
            return body;
        }
        let content_type = head.text(Name::ContentType);
        let codings: Vec<_> =
            head.items(Name::ContentEncoding).filter(|one| !one.eq_ignore_ascii_case("identity")).collect();
        if codings.is_empty() {
            body.add(content_type, octets, types, 0);
            return body;
        }
        match coding::undo(&codings, octets) {
            Ok(unpacked) => {
                let mut body = Body::default();
                body.add(content_type, &unpacked, types, 0);
                Body { sdp: body.sdp.map(|sdp| sdp.into_owned().into()), ..body }
            }
            Err(flaw) => {
                body.leave_unread(content_type, types, format!("its body {flaw}"));
                body
            }
        }
    }

    fn leave_unread(&mut self, content_type: &str, types: MediaTypes, flaw: String) {
        self.is_unread |= types.hold_an_apdu(bare(content_type)) || is_multipart(content_type);
        self.flaw.get_or_insert(flaw);
    }

    /// What an INVITE with this body opens. A call may leave the offer to the callee, and signalling
    /// alone may bring one (RFC 3261 13.2.1), so SDP decides only where the ANF does not.
    pub fn service(&self) -> Service {
        let mut anfs = self.apdus.iter().filter_map(|octets| apdu::addressee(octets));
        let is_call = match anfs.find(|anf| *anf != Anf::Isiss) {
            Some(Anf::Isiic) => true,
            Some(Anf::Isimm | Anf::Isisds) => false,
            // Its restoration may go without a call (EN 300 392-3-3 6.2.2).
            Some(Anf::Isigc) => self.sdp.as_deref().is_none_or(has_stream),
            Some(Anf::Isiss) | None => self.sdp.as_deref().is_some_and(has_stream),
        };
        if is_call { Service::Call } else { Service::CallIndependent }
    }

    fn add(&mut self, content_type: &str, octets: &'a [u8], types: MediaTypes, depth: usize) {
        let name = bare(content_type);
        if types.hold_an_apdu(name) {
            self.apdus.push(octets.to_vec());
        } else if name.eq_ignore_ascii_case(SDP) {
            self.sdp.get_or_insert(octets.into());
        } else if is_multipart(name) {
            if let Err(flaw) = self.add_multipart(content_type, octets, types, depth + 1) {
                self.is_unread |= self.apdus.is_empty() && self.sdp.is_none();
                self.flaw.get_or_insert(format!("its multipart body {flaw}"));
            }
        } else if types.any && matches!(octets, [0xa1..=0xa4, _, ..]) {
            // The tags of EN 300 392-3-9 table 7.1. To pass this over would be to report a silence.
            self.apdus.push(octets.to_vec());
            let message = format!("the APDU's media type is `{name}`, not {REGISTERED_MEDIA_TYPE}");
            self.findings.push(Finding::warning("IANA application/TETRA_ISI", message));
        }
    }

    fn add_multipart(
        &mut self,
        content_type: &str,
        octets: &'a [u8],
        types: MediaTypes,
        depth: usize,
    ) -> Result<(), String> {
        if depth > DEEPEST_MULTIPART {
            return Err(format!("is more than {DEEPEST_MULTIPART} deep"));
        }
        let boundary =
            parameter(content_type, "boundary").filter(|one| (1..=LONGEST_BOUNDARY).contains(&one.len()));
        let is_closed = for_each_part(octets, boundary.ok_or("names no boundary")?.as_bytes(), |part| {
            let (mut content_type, mut coding) = ("", "binary");
            let start = head::headers(part, 0, |name, value| match name {
                Name::ContentType => content_type = str::from_utf8(&part[value]).unwrap_or_default(),
                Name::ContentTransferEncoding => coding = str::from_utf8(&part[value]).unwrap_or_default(),
                _ => {}
            });
            if !["binary", "8bit", "7bit"].iter().any(|plain| plain.eq_ignore_ascii_case(coding)) {
                let flaw = format!("a part of its body has the Content-Transfer-Encoding {coding}");
                return self.leave_unread(content_type, types, flaw);
            }
            self.add(content_type, &part[start.unwrap_or(part.len())..], types, depth);
        });
        if is_closed { Ok(()) } else { Err("has no closing boundary".into()) }
    }
}

/// RFC 2046 5.1.1. Says whether the closing delimiter came.
fn for_each_part<'a>(content: &'a [u8], boundary: &[u8], mut take: impl FnMut(&'a [u8])) -> bool {
    let mut open = None;
    for at in memmem::find_iter(content, b"--") {
        let starts_line = at == 0 || content[at - 1] == b'\n';
        let Some(rest) = content[at + 2..].strip_prefix(boundary).filter(|_| starts_line) else { continue };
        let padding = rest.iter().take_while(|octet| matches!(octet, b' ' | b'\t')).count();
        let line_end = [&b"\r\n"[..], b"\n"].into_iter().find(|end| rest[padding..].starts_with(end));
        if line_end.is_none() && !rest.starts_with(b"--") {
            continue;
        }
        if let Some((start, own_line_end)) = open {
            // The line end before a delimiter belongs to it. An APDU may itself end in CR, so only a
            // sender that writes CRLF has one taken off.
            let part = content.get(start..at).unwrap_or_default();
            take(part.strip_suffix(own_line_end).or(part.strip_suffix(b"\n")).unwrap_or(part));
        }
        let Some(line_end) = line_end else { return true };
        open = Some((content.len() - rest.len() + padding + line_end.len(), line_end));
    }
    if let Some((start, line_end)) = open {
        take(content[start..].strip_suffix(line_end).unwrap_or(&content[start..]));
    }
    false
}

/// An APDU's first element (EN 300 392-3-9 table 7.1). Outside a dialog, only this ties an answer to
/// its request.
pub(crate) fn invoke_id_octets(apdu: &[u8]) -> Option<&[u8]> {
    let length_octets = apdu.get(1)?.saturating_sub(0x80);
    match apdu.get(2 + usize::from(length_octets)..)? {
        [0x02, length, rest @ ..] => rest.get(..usize::from(*length)),
        _ => None,
    }
}
