//! Messages as another implementation would read and write them.

pub const ISI: &str = "Content-Type: application/TETRA_ISI\r\n";

/// A message as it was on the wire, read without the code under test.
#[derive(Clone, PartialEq)]
pub struct Raw {
    pub head: String,
    pub body: Vec<u8>,
}

impl Raw {
    pub fn new(octets: &[u8]) -> Self {
        let end = memchr::memmem::find(octets, b"\r\n\r\n").unwrap();
        Self { head: String::from_utf8(octets[..end].to_vec()).unwrap(), body: octets[end + 4..].to_vec() }
    }

    pub fn all(&self, name: &str) -> Vec<&str> {
        self.head.lines().filter_map(|line| line.strip_prefix(name)?.strip_prefix(": ")).collect()
    }

    pub fn get(&self, name: &str) -> &str {
        self.all(name).first().unwrap_or_else(|| panic!("no {name} in\n{}", self.head))
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    /// With `extra` headers, and another body in place of its own.
    pub fn rebuilt(&self, extra: &str, body: &[u8]) -> Vec<u8> {
        let is_kept = |line: &&str| !line.starts_with("Content-") && !line.starts_with("ISI-Step");
        let head: String = self.head.lines().filter(is_kept).map(|line| format!("{line}\r\n")).collect();
        with_body(&(head + extra), body)
    }

    /// A response to this request, from the far end whose tag is `far`.
    pub fn response(&self, status: &str, extra: &str, body: &[u8]) -> Vec<u8> {
        self.response_from("far", status, extra, body)
    }

    pub fn response_from(&self, tag: &str, status: &str, extra: &str, body: &[u8]) -> Vec<u8> {
        let [via, from, to, id, cseq] = ["Via", "From", "To", "Call-ID", "CSeq"].map(|name| self.get(name));
        let tag = if to.contains("tag=") || status.starts_with("100") {
            String::new()
        } else {
            format!(";tag={tag}")
        };
        let head =
            format!("SIP/2.0 {status}\r\nVia: {via}\r\nFrom: {from}\r\nTo: {to}{tag}\r\nCall-ID: {id}\r\n");
        with_body(&format!("{head}CSeq: {cseq}\r\n{extra}"), body)
    }
}

fn with_body(head: &str, body: &[u8]) -> Vec<u8> {
    let content_type = if body.is_empty() || head.contains("Content-Type") { "" } else { ISI };
    [format!("{head}{content_type}Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

/// The far end's view of a dialog.
#[derive(Clone)]
pub struct Party {
    to: String,
    call_id: String,
}

impl Party {
    pub fn calling(call_id: &str) -> Self {
        Self { to: "<sip:2000@tester>".into(), call_id: call_id.into() }
    }

    pub fn called_by(invite: &Raw) -> Self {
        Self { to: invite.get("From").into(), call_id: invite.get("Call-ID").into() }
    }

    pub fn answered_by(response: &Raw) -> Self {
        Self { to: response.get("To").into(), call_id: response.get("Call-ID").into() }
    }

    pub fn request(&self, method: &str, sequence: u32, extra: &str, body: &[u8]) -> Vec<u8> {
        let Self { to, call_id } = self;
        let head = format!(
            "{method} sip:2000@tester SIP/2.0\r\nVia: SIP/2.0/UDP far.invalid;rport;branch=z9hG4bK{sequence}\r\n\
             From: <sip:1000@far.invalid>;tag=far\r\nTo: {to}\r\nCall-ID: {call_id}\r\n\
             CSeq: {sequence} {method}\r\n{extra}"
        );
        with_body(&head, body)
    }
}
