//! A group call as the user's radio knows it. It is not told of talkers in other SwMIs.

use super::Isigc;
use super::role::Role;
use crate::swmi::air::{AirCall, AirService, Stage, Turn};
use crate::swmi::register::Itsi;

/// The latest call that the user is in, or is setting up.
pub(super) fn call_of(isigc: &Isigc, user: Itsi) -> Option<AirCall> {
    let controlled = isigc.controlled.iter().map(|call| call as &dyn Role);
    let calls = controlled.chain(isigc.joined.iter().map(|call| call as &dyn Role));
    let call = calls.filter(|call| call.basics().radios.has(user)).max_by_key(|call| call.basics().key)?;
    let basics = call.basics();
    Some(AirCall {
        key: basics.key,
        group: Some(basics.group),
        other: None,
        stage: if basics.radios.present.contains(&user) { Stage::Active } else { Stage::SettingUp },
        is_hook: false,
        service: AirService {
            circuit_mode: basics.service.circuit_mode,
            is_duplex: false,
            is_encrypted: basics.service.is_encrypted,
            communication: basics.service.communication,
            extra_slots: basics.service.detail,
        },
        priority: basics.priority,
        turn: match call.own_talker() {
            Some(talker) if talker == user => Turn::Own,
            Some(_) => Turn::Other(None),
            None => Turn::Nobody,
        },
        is_paused: false,
    })
}
