//! LAPD frames (Q.921 clauses 2 and 3), from the address field on and without FCS.

use super::{Malformed, malformed};

/// N201: the most octets that an I frame carries.
pub(crate) const LONGEST_INFORMATION: usize = 260;
pub(crate) const MODULUS: u8 = 128;

/// How many steps lead from one sequence number to another.
pub(crate) fn distance(from: u8, to: u8) -> u8 {
    to.wrapping_sub(from) % MODULUS
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Frame<'a> {
    /// 0 for call control.
    pub sapi: u8,
    /// 0 on a point-to-point link.
    pub tei: u8,
    /// Set in the network side's commands and the user side's responses.
    pub command_response: bool,
    pub poll_final: bool,
    pub control: Control,
    pub information: &'a [u8],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Information { sent: u8, received: u8 },
    Supervisory { status: Status, received: u8 },
    Unnumbered(Unnumbered),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Ready = 0x01,
    NotReady = 0x05,
    Reject = 0x09,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unnumbered {
    Sabme = 0x6f,
    Dm = 0x0f,
    Ui = 0x03,
    Disc = 0x43,
    Ua = 0x63,
    Frmr = 0x87,
    Xid = 0xaf,
}

const UNNUMBERED_POLL_FINAL: u8 = 0x10;

impl<'a> Frame<'a> {
    pub fn parse(octets: &'a [u8]) -> Result<Self, Malformed> {
        use Unnumbered::*;
        let &[high, low, first, ref rest @ ..] = octets else {
            return malformed(format!("a LAPD frame has at least 3 octets, not {}", octets.len()));
        };
        if high & 1 != 0 || low & 1 != 1 {
            return malformed(format!("{high:02x}{low:02x} is not a LAPD address"));
        }
        let unknown = || Malformed(format!("{first:02x} is not a LAPD control field"));
        let (control, poll_final, information) = if first & 0b11 == 0b11 {
            let mut kinds = [Sabme, Dm, Ui, Disc, Ua, Frmr, Xid].into_iter();
            let kind =
                kinds.find(|kind| *kind as u8 == first & !UNNUMBERED_POLL_FINAL).ok_or_else(unknown)?;
            (Control::Unnumbered(kind), first & UNNUMBERED_POLL_FINAL != 0, rest)
        } else {
            let Some((second, information)) = rest.split_first() else {
                return malformed("a numbered LAPD frame has at least 4 octets, not 3");
            };
            let received = second >> 1;
            let control = if first & 1 == 0 {
                Control::Information { sent: first >> 1, received }
            } else {
                let mut statuses = [Status::Ready, Status::NotReady, Status::Reject].into_iter();
                let status = statuses.find(|status| *status as u8 == first).ok_or_else(unknown)?;
                Control::Supervisory { status, received }
            };
            (control, second & 1 != 0, information)
        };
        let command_response = high & 0b10 != 0;
        Ok(Self { sapi: high >> 2, tei: low >> 1, command_response, poll_final, control, information })
    }

    pub fn emit(&self) -> Vec<u8> {
        let poll_final = u8::from(self.poll_final);
        let mut octets = vec![self.sapi << 2 | u8::from(self.command_response) << 1, self.tei << 1 | 1];
        match self.control {
            Control::Information { sent, received } => octets.extend([sent << 1, received << 1 | poll_final]),
            Control::Supervisory { status, received } => {
                octets.extend([status as u8, received << 1 | poll_final]);
            }
            Control::Unnumbered(kind) => octets.push(kind as u8 | (poll_final * UNNUMBERED_POLL_FINAL)),
        }
        octets.extend(self.information);
        octets
    }
}

/// The frame check sequence (Q.921 2.7), in the order sent.
pub(crate) fn fcs(frame: &[u8]) -> [u8; 2] {
    const REFLECTED_POLYNOMIAL: u16 = 0x8408;
    let step = |sum: u16, _| (sum >> 1) ^ ((sum & 1) * REFLECTED_POLYNOMIAL);
    (!frame.iter().fold(u16::MAX, |sum, octet| (0..8).fold(sum ^ u16::from(*octet), step))).to_le_bytes()
}
