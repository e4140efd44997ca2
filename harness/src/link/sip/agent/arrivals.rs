//! Octets from the network, and the ends of connections.

use std::time::Duration;

use super::{Agent, PING};
use crate::link::sip::heard::{self, Heard};
use crate::link::sip::network::{Ending, Hop};
use crate::wire::sip::{Frame, stun};

const PONG: &[u8] = b"\r\n";

impl Agent {
    /// A datagram, or the next octets of a connection.
    pub fn receive(&mut self, now: Duration, hop: Hop, octets: &[u8]) {
        self.cx.now = now;
        if hop.stream.is_none() {
            return self.take_datagram(hop, octets);
        }
        let Some(mut stream) = self.cx.network.unread(hop).map(std::mem::take) else { return };
        stream.extend(octets);
        match self.take_stream(hop, &stream) {
            Ok(used) => {
                stream.drain(..used);
                self.cx
                    .network
                    .unread(hop)
                    .into_iter()
                    .for_each(|unread| std::mem::swap(unread, &mut stream));
            }
            Err(what) => {
                let what = format!("{} sent {what}", hop.far);
                self.cx.noise(&what);
                self.connection_ended(
                    now,
                    hop,
                    Ending::Broken(format!("{what}: check the port and the transport")),
                );
            }
        }
    }

    /// Keep-alives are no noise (RFC 5626 4.4).
    fn take_datagram(&mut self, hop: Hop, octets: &[u8]) {
        if stun::is_message(octets) {
            stun::response(octets, hop.far).into_iter().for_each(|reply| self.cx.network.send(hop, reply));
        } else if !octets.iter().all(|octet| b"\r\n \0".contains(octet)) {
            self.take(hop, Heard::in_datagram(octets, hop));
        }
    }

    /// Returns how many octets it has used.
    fn take_stream(&mut self, hop: Hop, stream: &[u8]) -> Result<usize, String> {
        let mut rest = stream;
        while !PING.starts_with(rest) || rest == PING {
            let length = match heard::frame(rest)? {
                _ if rest.starts_with(PING) => {
                    self.cx.network.send(hop, PONG.to_vec());
                    PING.len()
                }
                Frame::Filling(length) => length,
                Frame::Message(head, content, length) => {
                    self.take(hop, Heard::new(head, content, hop));
                    length
                }
                _ => break,
            };
            rest = &rest[length..];
        }
        Ok(stream.len() - rest.len())
    }

    fn take(&mut self, hop: Hop, heard: Result<Heard, String>) {
        match heard {
            Ok(response) if response.head.status().is_some() => self.take_response(&response),
            Ok(request) => self.take_request(&request),
            Err(what) => self.cx.noise(&format!("{} sent {what}", hop.far)),
        }
    }

    pub fn connection_ended(&mut self, now: Duration, hop: Hop, ending: Ending) {
        self.cx.now = now;
        let Some(unread) = self.cx.network.unread(hop) else { return };
        let ending = match ending {
            Ending::Closed if !unread.trim_ascii().is_empty() => Ending::Broken(format!(
                "the connection with {} broke (it ended in the middle of a message): \
                 check that the IUT is still running, and its transport",
                hop.far
            )),
            other => other,
        };
        self.cx.network.close(hop);
        for serial in self.dialogs.serials(|dialog| dialog.leg.hop.stream == hop.stream) {
            self.dialogs.update(serial, |dialog| dialog.connection_ended(&mut self.cx, &ending));
        }
    }
}
