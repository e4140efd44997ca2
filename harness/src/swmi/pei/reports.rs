//! The unsolicited result codes that follow a call (6.15) or bring a message (6.13.3).

use super::syntax::{EXTENDED_TSI, PSTN_NUMBER, called, extended_tsi, write_data};
use crate::swmi::air::{AirCall, AirMessage, Stage, Turn};

/// The values of "AI service" for messages (6.17.3).
pub(super) const FIRST_DATA_SERVICE: u32 = 9;
pub(super) const STATUS_SERVICE: u32 = 13;

/// The call statuses of 6.17.8.
const PROGRESSING: u32 = 0;
const CONTINUING: u32 = 3;
/// Clause 6.17.58.
pub(super) const TETRA_CODEC: u32 = 1;
/// Clause 6.17.62, which numbers the types unlike 6.17.12.
const TALKER_AS_EXTENDED_TSI: u32 = 3;

/// A call, as the terminal has last been told it.
pub(super) struct Shown {
    pub instance: u32,
    pub call: AirCall,
    is_outgoing: bool,
}

impl Shown {
    pub fn begin(instance: u32, call: AirCall, is_outgoing: bool, home: u32, out: &mut Vec<String>) -> Self {
        let stage = if call.stage == Stage::Active { Stage::SettingUp } else { call.stage };
        let shown = Self { instance, call: AirCall { stage, ..call }, is_outgoing };
        out.push(shown.progress(PROGRESSING, home));
        shown
    }

    pub fn is(&self, call: &AirCall) -> bool {
        (self.call.key, self.call.group.is_some()) == (call.key, call.group.is_some())
    }

    /// Reports what has changed. `is_asked` if the terminal's command has changed it.
    pub fn follow(&mut self, call: AirCall, is_asked: bool, home: u32, out: &mut Vec<String>) {
        let (mut old, instance) = (std::mem::replace(&mut self.call, call), self.instance);
        if call.stage != Stage::Active {
            // Of two calls that collide, the one that was dialled may come to ring.
            let rings = call.stage == Stage::Ringing && old.stage != Stage::Ringing;
            self.is_outgoing &= !rings;
            if rings || call.service != old.service {
                out.push(self.progress(PROGRESSING, home));
            }
            return;
        }
        if old.stage != Stage::Active {
            let [service, hook, simplex, encrypted, communication, slots] = self.parameters();
            out.push(format!(
                "+CTCC: {instance},{hook},{simplex},{service},{encrypted},{communication},{slots}"
            ));
            out.push(self.grant("+CTXG"));
            old = AirCall { is_paused: false, ..call };
        } else if call.service != old.service {
            out.push(self.progress(CONTINUING, home));
        }
        if call.is_paused {
            out.extend((!old.is_paused).then(|| format!("+CTXW: {instance},0")));
            self.call.turn = old.turn;
            return;
        }
        if old.is_paused {
            let goes_on = old.turn == call.turn && matches!(call.turn, Turn::Own | Turn::Other(_));
            out.push(format!("+CTXN: {instance},{},0", u32::from(goes_on)));
            old.turn = if goes_on { call.turn } else { Turn::Nobody };
        }
        match (old.turn, call.turn) {
            (before, after) if before == after => {}
            (Turn::Own | Turn::Other(_), Turn::Nobody) => out.push(format!("+CDTXC: {instance},0")),
            (Turn::Own, _) if !is_asked => out.push(self.grant("+CTXI")),
            _ => out.push(self.grant("+CTXG")),
        }
    }

    /// For hook signalling and for duplex, 0 means yes (6.17.27 and 6.17.57).
    fn parameters(&self) -> [u32; 6] {
        let AirCall { service, is_hook, .. } = self.call;
        [
            service.circuit_mode,
            (!is_hook).into(),
            (!service.is_duplex).into(),
            service.is_encrypted.into(),
            service.communication,
            if service.circuit_mode == 0 { TETRA_CODEC } else { service.extra_slots },
        ]
    }

    fn progress(&self, status: u32, home: u32) -> String {
        let [service, hook, simplex, encrypted, communication, slots] = self.parameters();
        let head = format!("{},{status},{service}", self.instance);
        let kind = format!("{hook},{simplex},{encrypted},{communication},{slots}");
        if self.is_outgoing {
            return format!("+CTOCP: {head},{kind}");
        }
        let party = |party: Option<(u32, String)>| {
            party.map_or(",".to_owned(), |(kind, digits)| format!("{kind},{digits}"))
        };
        let calling = party(self.call.other.map(|other| (EXTENDED_TSI, extended_tsi(other))));
        let group = party(self.call.group.map(|group| called(group, home)));
        format!("+CTICN: {head},{calling},{kind},{group},{}", self.call.priority)
    }

    fn grant(&self, name: &str) -> String {
        let (grant, talker) = match self.call.turn {
            Turn::Own => (0, None),
            Turn::Nobody => (1, None),
            Turn::Queued => (2, None),
            Turn::Other(talker) => (3, talker),
        };
        let talker = talker.map(|talker| format!(",{TALKER_AS_EXTENDED_TSI},{}", extended_tsi(talker)));
        let encrypted = u32::from(self.call.service.is_encrypted);
        format!("{name}: {},{grant},0,{encrypted}{}", self.instance, talker.unwrap_or_default())
    }
}

/// The cause is "user request" after `ATH`, and otherwise "not defined" (6.17.18).
pub(super) fn release(instance: u32, is_asked: bool) -> String {
    format!("+CTCR: {instance},{}", u32::from(is_asked))
}

pub(super) fn message(message: &AirMessage, home: u32) -> String {
    let service = message.data_type.map_or(STATUS_SERVICE, |data_type| FIRST_DATA_SERVICE + data_type - 1);
    let (calling_type, calling) = match &message.calling_number {
        Some(number) => (PSTN_NUMBER, number.clone()),
        None => (EXTENDED_TSI, extended_tsi(message.calling)),
    };
    let (called_type, called) = called(message.called, home);
    let (bits, data) = (message.bits, write_data(&message.octets, message.bits));
    format!("+CTSDSR: {service},{calling},{calling_type},{called},{called_type},{bits}\r\n{data}")
}
