//! An individual call as the user's radio knows it.

use super::Isiic;
use super::call::{Call, Phase};
use super::codes::grant;
use crate::swmi::air::{AirCall, AirService, Stage, Turn};
use crate::swmi::register::Itsi;

pub(super) fn call_of(isiic: &Isiic, user: Itsi) -> Option<AirCall> {
    let call: &Call = isiic.calls.get(&isiic.site.call_of(user)?)?;
    let stage = match call.phase {
        // A guest, whose call is being restored.
        _ if call.user != user => Stage::Active,
        _ if !call.has_radio() => return None,
        Phase::Ringing => Stage::Ringing,
        Phase::Active => Stage::Active,
        _ => Stage::SettingUp,
    };
    let other = (!call.other_is_hidden).then_some(call.other);
    let turn = match call.floor.grant_of_own() {
        _ if call.bearer.duplex => Turn::Own,
        grant::GRANTED => Turn::Own,
        _ if call.floor.is_own_queued() => Turn::Queued,
        grant::TO_ANOTHER => Turn::Other(other),
        _ => Turn::Nobody,
    };
    let basic = call.bearer.basic;
    let service = AirService {
        circuit_mode: basic.circuit_mode,
        is_duplex: call.bearer.duplex,
        is_encrypted: basic.encrypted,
        communication: basic.communication,
        extra_slots: basic.extra_slots,
    };
    let Call { key, is_hook, priority, .. } = *call;
    let is_paused = call.floor.is_paused();
    Some(AirCall { key, group: None, other, stage, is_hook, service, priority, turn, is_paused })
}
