//! What each command does.

use std::time::Duration;

use super::error::Error;
use super::reports::{self, FIRST_DATA_SERVICE, STATUS_SERVICE, TETRA_CODEC};
use super::routing::FIRST_TRANSPORT_PROTOCOL;
use super::state::{Asked, Draft, LAST_INSTANCE, Settings, State};
use super::syntax::{identity, list, numbers, read_data};
use crate::swmi::Swmi;
use crate::swmi::air::{AirCall, Stage};
use crate::wire::{Act, ActReply};

/// The highest value of each parameter of `+CTSDC` (6.14.5.2) and `+CTSDS` (6.14.6.2).
const CALL_LIMITS: [u32; 11] = [7, 5, 15, 1, 1, 1, 3, 4, 1, 15, 3];
const MESSAGE_LIMITS: [u32; 5] = [STATUS_SERVICE, 5, 15, 2, 1];
const LONGEST_DATA: u32 = 2047;

const DATA_PATIENCE: Duration = Duration::from_secs(30);
/// Real radios say only later, among other replies, that a message has left.
const RECEIPT_DELAY: Duration = Duration::from_secs(1);

type Arguments = Vec<(&'static str, String)>;

impl State {
    /// `body` is in capitals, and has no spaces. It holds one command (6.4.2.4).
    pub fn execute(&mut self, swmi: &mut Swmi, now: Duration, body: &str) -> Result<(), Error> {
        if let Some(digits) = body.strip_prefix('D') {
            return self.dial(swmi, now, digits);
        }
        let (name, parameters) = body.split_once('=').unwrap_or((body, ""));
        match (name, parameters) {
            ("+CMEE", "?") => self.information.push("+CMEE: (0-2)".to_owned()),
            ("+CTSP" | "+CTSDC" | "+CTSDS" | "+CMGS" | "+CTXD" | "+CUTXC", "?") => {}
            ("+CMEE", _) => self.settings.error_form = numbers(parameters, 1, [2])?[0].unwrap_or_default(),
            ("+CTSP", _) => self.settings.routing.set(parameters)?,
            ("+CTSDC", _) => self.settings.call = numbers(parameters, 2, CALL_LIMITS)?,
            ("+CTSDS", _) => match numbers(parameters, 2, MESSAGE_LIMITS)? {
                message @ [Some(FIRST_DATA_SERVICE..), ..] => self.settings.message = message,
                _ => return Err(Error::OutOfRange),
            },
            ("+CMGS", _) => self.begin_message(now, parameters)?,
            ("+CTXD", _) => {
                let [instance, priority, _] = numbers(parameters, 2, [LAST_INSTANCE, 3, 1])?;
                let act = if self.call(instance)?.group.is_some() { "group_talk" } else { "press_to_talk" };
                let priority = vec![("priority", priority.unwrap_or_default().to_string())];
                self.act(swmi, now, act, priority, Asked::Other)?;
            }
            ("+CUTXC", _) => {
                let [instance] = numbers(parameters, 1, [LAST_INSTANCE])?;
                let is_group = self.call(instance)?.group.is_some();
                let act = if is_group { "group_stop_talking" } else { "release_talk" };
                self.act(swmi, now, act, Vec::new(), Asked::Other)?;
            }
            _ => self.execute_plain(swmi, now, body)?,
        }
        Ok(())
    }

    /// The commands that have no `=`.
    fn execute_plain(&mut self, swmi: &mut Swmi, now: Duration, body: &str) -> Result<(), Error> {
        match body {
            "" | "V1" | "Q" | "Q0" => {}
            "E" | "E0" | "E1" => self.settings.echoes = body == "E1",
            "Z" | "Z0" | "&F" | "&F0" => self.settings = Settings::default(),
            "A" => self.act(swmi, now, "answer", Vec::new(), Asked::Other)?,
            "H" | "H0" => {
                let act = match self.calls.last().map(|shown| shown.call) {
                    None => return Ok(()),
                    Some(AirCall { group: Some(_), .. }) => "group_hang_up",
                    Some(AirCall { stage: Stage::Ringing, .. }) => "reject",
                    Some(_) => "hang_up",
                };
                self.act(swmi, now, act, Vec::new(), Asked::Other)?;
            }
            "+CMEE?" => self.information.push(format!("+CMEE: {}", self.settings.error_form)),
            "+CTSP?" => self.information = self.settings.routing.read(),
            "+CTSDC?" => self.information.push(format!("+CTSDC: {}", list(&self.settings.call))),
            "+CTSDS?" => self.information.push(format!("+CTSDS: {}", list(&self.settings.message))),
            _ => return Err(Error::NotSupported),
        }
        Ok(())
    }

    fn call(&self, instance: Option<u32>) -> Result<AirCall, Error> {
        let shown = self.calls.iter().find(|shown| Some(shown.instance) == instance);
        shown.map(|shown| shown.call).ok_or(Error::NotAllowed)
    }

    fn act(
        &mut self,
        swmi: &mut Swmi,
        now: Duration,
        name: &str,
        mut arguments: Arguments,
        asked: Asked,
    ) -> Result<(), Error> {
        arguments.push(("user", self.user.ssi.to_string()));
        let arguments = arguments.into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
        let reply = swmi.act(now, &Act { name: name.to_owned(), arguments });
        self.follow(swmi, now, Some(asked));
        match reply {
            ActReply::Done => Ok(()),
            ActReply::Unsupported(_) => Err(Error::NotSupported),
            _ => Err(Error::NotAllowed),
        }
    }

    fn dial(&mut self, swmi: &mut Swmi, now: Duration, digits: &str) -> Result<(), Error> {
        let [service, kind, area, hook, simplex, encrypted, communication, slots, request, priority, clir] =
            self.settings.call;
        let called = identity(kind.unwrap_or_default(), digits, self.user.mni)?;
        let (service, communication) = (service.unwrap_or_default(), communication.unwrap_or_default());
        let (is_group, is_hook, is_duplex) = (communication > 0, hook == Some(0), simplex == Some(0));
        // In the SwMI, the caller of a group asks to talk, and no other caller does.
        let is_request_served = is_duplex || request.is_none_or(|request| (request == 0) == is_group);
        let is_codec_served = service > 0 || slots.is_none_or(|codec| codec == TETRA_CODEC);
        if !is_request_served || !is_codec_served || area > Some(0) || clir > Some(0) {
            return Err(Error::NotSupported);
        } else if is_group && (is_hook || is_duplex) || service > 0 && slots > Some(3) {
            return Err(Error::OutOfRange);
        }
        let mut arguments = vec![
            (if is_group { "group" } else { "to" }, called.ssi.to_string()),
            ("network", called.mni.to_string()),
            ("communication_type", communication.to_string()),
            ("circuit_mode", service.to_string()),
            ("hook", is_hook.to_string()),
            ("duplex", is_duplex.to_string()),
            ("encrypted", (encrypted == Some(1)).to_string()),
            ("priority", priority.unwrap_or_default().to_string()),
        ];
        arguments.extend(slots.filter(|_| service > 0).map(|extra| ("slots", (extra + 1).to_string())));
        self.act(swmi, now, if is_group { "group_call" } else { "dial" }, arguments, Asked::Dial)?;
        if self.calls.iter().all(|shown| shown.call.group.is_some() != is_group) {
            // The SwMI has refused the call at once.
            let instance = self.next_instance();
            self.reports.push(reports::release(instance, false));
        }
        Ok(())
    }

    fn begin_message(&mut self, now: Duration, parameters: &str) -> Result<(), Error> {
        let (digits, length) = parameters.split_once(',').ok_or(Error::Syntax)?;
        let bits = numbers(length, 1, [LONGEST_DATA])?[0].unwrap_or_default();
        let [service, kind, area, _, encrypted] = self.settings.message;
        let called = identity(kind.unwrap_or_default(), digits, self.user.mni)?;
        if area > Some(0) || encrypted > Some(0) {
            return Err(Error::NotSupported);
        } else if !matches!(
            (service, bits),
            (Some(9 | 13), 16) | (Some(10), 32) | (Some(11), 64) | (Some(12), _)
        ) {
            return Err(Error::OutOfRange);
        }
        self.draft = Some(Draft { called, bits: bits as usize, deadline: now + DATA_PATIENCE });
        Ok(())
    }

    /// The user data of `+CMGS` has come.
    pub fn send(&mut self, swmi: &mut Swmi, now: Duration, digits: &str) -> Result<(), Error> {
        let Draft { called, bits, .. } = self.draft.take().ok_or(Error::DataWithoutCommand)?;
        let octets = read_data(digits, bits)?;
        let mut arguments = vec![("to", called.ssi.to_string()), ("network", called.mni.to_string())];
        let mut reference = String::new();
        match (self.settings.message[0].unwrap_or(STATUS_SERVICE), octets.as_slice()) {
            (STATUS_SERVICE, &[high, low]) => {
                arguments.push(("status", u16::from_be_bytes([high, low]).to_string()));
            }
            (service, data) => {
                let data_type = service - FIRST_DATA_SERVICE + 1;
                if let (4, [FIRST_TRANSPORT_PROTOCOL..=u8::MAX, _, number, ..]) = (data_type, data) {
                    reference = format!(",{number}");
                }
                arguments.push(("type", data_type.to_string()));
                arguments.extend([("data", hex::encode(data)), ("bits", bits.to_string())]);
            }
        }
        // Clause 6.17.51: sent, or failed.
        let status = if self.act(swmi, now, "sds_send", arguments, Asked::Other).is_ok() { 4 } else { 5 };
        let instance = self.next_message;
        self.next_message = (instance + 1) % 100;
        self.information.push(format!("+CMGS: {instance}"));
        self.receipts.push_back((now + RECEIPT_DELAY, format!("+CMGS: {instance},{status}{reference}")));
        Ok(())
    }
}
