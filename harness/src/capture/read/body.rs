//! Finds the APDUs in a SIP body, alone or among the parts of a multipart (RFC 2046 5.1).

use memchr::memmem;

use super::sip;

/// The registered type, and the one that older implementations use.
const ISI_TYPES: [&str; 2] = ["application/TETRA_ISI", "application/ISI"];
const DEEPEST_MULTIPART: usize = 4;
const LONGEST_BOUNDARY: usize = 200;

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Body {
    pub apdus: Vec<Vec<u8>>,
    pub has_sdp: bool,
}

impl Body {
    /// `own_type` is a further media type that holds an APDU.
    pub fn read(content_type: &[u8], content: &[u8], own_type: Option<&str>) -> Self {
        let mut body = Self::default();
        if !content.is_empty() {
            body.add(content_type, content, own_type, 0);
        }
        body
    }

    fn add(&mut self, content_type: &[u8], content: &[u8], own_type: Option<&str>, depth: usize) {
        let media_type = content_type.split(|octet| *octet == b';').next().unwrap_or_default().trim_ascii();
        let is = |name: &str| media_type.eq_ignore_ascii_case(name.as_bytes());
        if ISI_TYPES.into_iter().chain(own_type).any(is) {
            self.apdus.push(content.to_vec());
        } else if is("application/sdp") {
            self.has_sdp = true;
        } else if depth < DEEPEST_MULTIPART
            && media_type.get(..10).is_some_and(|start| start.eq_ignore_ascii_case(b"multipart/"))
            && let Some(boundary) = sip::parameter(content_type, "boundary")
            && (1..=LONGEST_BOUNDARY).contains(&boundary.len())
        {
            for_each_part(content, boundary, |part| {
                let mut part_type: &[u8] = &[];
                let head = sip::headers(part, |name, value| {
                    if name.eq_ignore_ascii_case(b"content-type") || name.eq_ignore_ascii_case(b"c") {
                        part_type = value;
                    }
                });
                self.add(part_type, &part[head.unwrap_or(part.len())..], own_type, depth + 1);
            });
        }
    }
}

fn for_each_part<'a>(content: &'a [u8], boundary: &[u8], mut take: impl FnMut(&'a [u8])) {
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
        let Some(line_end) = line_end else { return };
        open = Some((content.len() - rest.len() + padding + line_end.len(), line_end));
    }
    // The closing delimiter is missing.
    if let Some((start, line_end)) = open {
        take(content[start..].strip_suffix(line_end).unwrap_or(&content[start..]));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn binary_parts_are_kept_to_the_octet() {
        let content = b"preamble\r\n--b 1\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n\r\n\
            --b 1 \r\ncontent-type: Application/tetra_isi;v=1\r\n\r\n\r\n--b 1x\r\n\r\n\
            --b 1\r\nContent-Type: multipart/mixed;boundary=in\r\n\r\n--in\nc: application/ISI\n\n\xa1\r\n--in--\r\n--b 1--";
        let body = Body::read(b"Multipart/Mixed; boundary=\"b 1\"", content, None);
        assert_eq!(body, Body { apdus: vec![b"\r\n--b 1x\r\n".to_vec(), b"\xa1\r".to_vec()], has_sdp: true });
    }

    #[test]
    fn another_media_type_counts_only_when_named() {
        assert!(Body::read(b"application/x-isi", b"\xa1", None).apdus.is_empty());
        assert_eq!(Body::read(b"application/x-isi", b"\xa1", Some("application/X-ISI")).apdus, [b"\xa1"]);
    }
}
