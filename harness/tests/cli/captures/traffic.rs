//! Makes SIP calls and pcap files without isitest. The benchmark uses this too.

use etherparse::PacketBuilder;

pub const A: [u8; 4] = [192, 0, 2, 1];
pub const B: [u8; 4] = [192, 0, 2, 2];
/// 262-1 and 260-279.
const MNI_A: u32 = 262 << 14 | 1;
const MNI_B: u32 = 260 << 14 | 279;
const SDP: &str = "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\n\
    m=audio 40000 RTP/AVP 96\r\na=rtpmap:96 TETRA_ACELP/8000\r\na=ptime:60\r\n";

/// A TETRA PDU from its fields, each a value and a width.
pub fn pdu(fields: &[(u32, usize)]) -> Vec<u8> {
    let bits: Vec<_> =
        fields.iter().flat_map(|&(value, width)| (0..width).rev().map(move |bit| value >> bit & 1)).collect();
    bits.chunks(8)
        .map(|octet| octet.iter().fold(0, |all, bit| all << 1 | *bit as u8) << (8 - octet.len()))
        .collect()
}

// The tables are those of EN 300 392-3-2. The last bit of each PDU is its O-bit.

/// Table 27: a simplex speech call with hook signalling.
#[rustfmt::skip]
pub fn setup(called: u32, priority: u32) -> Vec<u8> {
    pdu(&[
        (16, 6), (0, 8), (MNI_A, 24), (0, 1), (0, 3), (0, 5), (6, 3), (7, 4), (1, 1), (0, 1), (0, 8), (0, 3), (0, 2),
        (priority, 4), (called, 24), (MNI_B, 24), (0, 5), (0, 2), (2001, 24), (MNI_A, 24), (0, 5), (0, 1), (0, 1), (0, 1),
    ])
}

/// Table 31.
pub fn alerting() -> Vec<u8> {
    pdu(&[(0, 6), (6, 3), (0, 1), (0, 1), (0, 1)])
}

/// Table 32.
#[rustfmt::skip]
pub fn connect(connected: u32) -> Vec<u8> {
    pdu(&[
        (5, 6), (MNI_B, 24), (0, 1), (7, 4), (1, 1), (0, 1), (0, 1), (0, 2), (0, 2), (0, 1), (0, 2), (connected, 24),
        (MNI_B, 24), (0, 5), (0, 1), (0, 1),
    ])
}

/// Table 35.
pub fn connect_acknowledge() -> Vec<u8> {
    pdu(&[(6, 6), (7, 4), (1, 2), (0, 1), (0, 1)])
}

/// Table 43.
pub fn tx_demand() -> Vec<u8> {
    pdu(&[(23, 6), (0, 2), (0, 1), (0, 1)])
}

/// Table 36.
pub fn tx_granted() -> Vec<u8> {
    pdu(&[(24, 6), (0, 2), (0, 1), (0, 1), (0, 1)])
}

/// Table 52.
pub fn disconnect(cause: u32) -> Vec<u8> {
    pdu(&[(7, 6), (cause, 6), (0, 1)])
}

/// An Invoke APDU of ANF-ISIIC (EN 300 392-3-9 table 7.1).
pub fn invoke(id: &[u8], pdu: &[u8]) -> Vec<u8> {
    let element = |tag: u8, content: &[u8]| [&[tag, content.len() as u8], content].concat();
    let argument = [&[0x80, 1, 3, 0x81, 1, 3], &element(0x82, pdu)[..]].concat();
    element(0xa1, &[element(2, id), element(6, &[4, 0, 0x83, 8, 0]), element(0x30, &argument)].concat())
}

/// A message, and whether A sends it. A opens every call.
pub type Said = (bool, Vec<u8>);

pub struct Dialog {
    pub invoke_id: Vec<u8>,
    pub said: Vec<Said>,
    number: u32,
    /// The last CSeq number of B and of A.
    sequences: [u32; 2],
}

impl Dialog {
    /// Twelve messages with seven APDUs.
    pub fn whole(number: u32, called: u32) -> Self {
        let mut dialog = Self::answered(number, called);
        dialog.request(true, "INFO", &connect_acknowledge());
        dialog.request(false, "INFO", &tx_demand());
        dialog.request(true, "INFO", &tx_granted());
        dialog.request(true, "BYE", &disconnect(1));
        dialog
    }

    pub fn answered(number: u32, called: u32) -> Self {
        let mut dialog = Self::invited(number, &setup(called, 0));
        dialog.respond("180 Ringing", &alerting());
        dialog.respond("200 OK", &connect(called));
        dialog.say(true, "ACK sip:1000@192.0.2.2 SIP/2.0", true, "1 ACK", &[]);
        dialog
    }

    pub fn invited(number: u32, pdu: &[u8]) -> Self {
        let invoke_id = [&MNI_A.to_be_bytes()[1..], &number.to_be_bytes()[2..]].concat();
        let mut dialog = Self { invoke_id, said: Vec::new(), number, sequences: [0, 1] };
        dialog.say(true, "INVITE sip:1000@192.0.2.2 SIP/2.0", true, "1 INVITE", pdu);
        dialog
    }

    /// To the INVITE.
    pub fn respond(&mut self, status: &str, pdu: &[u8]) {
        self.say(false, &format!("SIP/2.0 {status}"), true, "1 INVITE", pdu);
    }

    /// With its response.
    pub fn request(&mut self, from_a: bool, method: &str, pdu: &[u8]) {
        self.sequences[usize::from(from_a)] += 1;
        let sequence = format!("{} {method}", self.sequences[usize::from(from_a)]);
        let target = if from_a { "1000@192.0.2.2" } else { "2000@192.0.2.1" };
        self.say(from_a, &format!("{method} sip:{target} SIP/2.0"), from_a, &sequence, pdu);
        self.say(!from_a, "SIP/2.0 200 OK", from_a, &sequence, &[]);
    }

    fn say(&mut self, from_a: bool, start: &str, a_is_client: bool, sequence: &str, pdu: &[u8]) {
        let (number, invite) = (self.number, sequence.ends_with("INVITE"));
        let b_tag = if start.starts_with("INVITE") { String::new() } else { format!(";tag=b{number}") };
        let (a, b) = (format!("<sip:2000@192.0.2.1>;tag=a{number}"), format!("<sip:1000@192.0.2.2>{b_tag}"));
        let (from, to, host) = if a_is_client { (a, b, 1) } else { (b, a, 2) };
        let mut head = format!(
            "{start}\r\nVia: SIP/2.0/UDP 192.0.2.{host}:5060;branch=z9hG4bK{number}-{host}-{}\r\nFrom: {from}\r\n\
             To: {to}\r\nCall-ID: call-{number}@192.0.2.1\r\nCSeq: {sequence}\r\n",
            sequence.replace(' ', "-")
        );
        let mut body = if pdu.is_empty() { Vec::new() } else { invoke(&self.invoke_id, pdu) };
        if invite && (from_a || start.contains("200")) {
            let parts = format!(
                "--isi\r\nContent-Type: application/sdp\r\n\r\n{SDP}\r\n--isi\r\nContent-Type: application/TETRA_ISI\r\n\r\n"
            );
            body = [parts.as_bytes(), &body, b"\r\n--isi--\r\n"].concat();
            head += "Content-Type: multipart/mixed;boundary=isi\r\n";
        } else if !body.is_empty() {
            head += "Content-Type: application/TETRA_ISI\r\n";
        }
        head += &format!("Content-Length: {}\r\n\r\n", body.len());
        self.said.push((from_a, [head.as_bytes(), &body].concat()));
    }
}

/// An Ethernet frame.
pub fn udp((from_a, payload): &Said) -> Vec<u8> {
    let (from, to) = if *from_a { (A, B) } else { (B, A) };
    let mut frame = Vec::new();
    let ethernet = PacketBuilder::ethernet2([2, 0, 0, 0, 0, from[3]], [2, 0, 0, 0, 0, to[3]]);
    ethernet.ipv4(from, to, 64).udp(5060, 5060).write(&mut frame, payload).unwrap();
    frame
}

pub fn pcap_header(link: u32) -> Vec<u8> {
    [0xa1b2_c3d4, 0x0004_0002, 0, 0, 65535, link].map(u32::to_le_bytes).concat()
}

/// `length` is the frame's own, which is more than is kept of a snapped one.
pub fn pcap_record(micros: u64, frame: &[u8], length: usize) -> Vec<u8> {
    let (seconds, fraction) = (1_700_000_000 + micros / 1_000_000, micros % 1_000_000);
    let header = [seconds as u32, fraction as u32, frame.len() as u32, length as u32];
    [&header.map(u32::to_le_bytes).concat(), frame].concat()
}
