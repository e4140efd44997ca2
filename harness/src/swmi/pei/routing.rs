//! Which services are signalled to the terminal: `+CTSP` (6.14.4). At first none is.

use std::collections::BTreeSet;

use super::error::Error;
use super::syntax::numbers;
use crate::swmi::air::{AirCall, AirMessage};

/// The values of "service layer1" (6.17.54).
const CALLS: u32 = 0;
const SHORT_DATA: u32 = 2;
const BY_PROTOCOL: u32 = 3;

/// The values of "service layer2" (6.17.55). The data types 1 to 3 follow the status.
const STATUS: u32 = 20;
const SIMPLE_PROTOCOLS: u32 = 24;
const TRANSPORT_PROTOCOLS: u32 = 25;

/// From this protocol identifier on, a message has the SDS-TL transport header.
pub(super) const FIRST_TRANSPORT_PROTOCOL: u8 = 128;

#[derive(Default)]
pub(super) struct Routing(BTreeSet<(u32, u32)>);

impl Routing {
    pub fn set(&mut self, parameters: &str) -> Result<(), Error> {
        let [profile, layer1, layer2, ..] = numbers(parameters, 2, [3, 4, 255, 0, 0])?;
        let (layer1, all) = match layer1 {
            Some(CALLS) => (CALLS, 0..=1),
            Some(SHORT_DATA) => (SHORT_DATA, STATUS..=TRANSPORT_PROTOCOLS),
            Some(BY_PROTOCOL) => (BY_PROTOCOL, 0..=255),
            _ => return Err(Error::NotSupported),
        };
        if layer2.is_some_and(|one| !all.contains(&one)) {
            return Err(Error::OutOfRange);
        }
        let border = u32::from(FIRST_TRANSPORT_PROTOCOL);
        for layer2 in layer2.map_or(all, |one| one..=one) {
            let (layer1, services) = match (layer1, layer2) {
                (SHORT_DATA, SIMPLE_PROTOCOLS) => (BY_PROTOCOL, 0..=border - 1),
                (SHORT_DATA, TRANSPORT_PROTOCOLS) => (BY_PROTOCOL, border..=255),
                _ => (layer1, layer2..=layer2),
            };
            for service in services {
                // "TE only" and "both".
                if matches!(profile, Some(1 | 2)) {
                    self.0.insert((layer1, service));
                } else {
                    self.0.remove(&(layer1, service));
                }
            }
        }
        Ok(())
    }

    /// The answer to `+CTSP?`, which does not tell "TE only" from "both".
    pub fn read(&self) -> Vec<String> {
        self.0.iter().map(|(layer1, layer2)| format!("+CTSP: 2,{layer1},{layer2}")).collect()
    }

    pub fn shows_call(&self, call: &AirCall) -> bool {
        self.0.contains(&(CALLS, call.service.circuit_mode.min(1)))
    }

    pub fn shows_message(&self, message: &AirMessage) -> bool {
        self.0.contains(&match message.data_type {
            Some(4) => (BY_PROTOCOL, message.octets.first().copied().unwrap_or_default().into()),
            data_type => (SHORT_DATA, STATUS + data_type.unwrap_or_default()),
        })
    }
}
