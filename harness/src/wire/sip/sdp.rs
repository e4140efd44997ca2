//! Offers and answers (RFC 3264), so that a call can be set up. No speech is sent.

use std::fmt::Write;
use std::net::SocketAddr;

/// The IANA registration of audio/TETRA_ACELP, which also gives the packet time.
const CODEC: &str = "TETRA_ACELP/8000";
const PACKET_TIME: &str = "a=ptime:60\r\na=maxptime:60\r\n";

/// This end's description of a call's media.
#[derive(Default)]
pub(crate) struct Description {
    media: String,
    version: u32,
}

impl Description {
    /// The first offer; later, what was last said.
    pub fn offer(&mut self, session: u64, address: SocketAddr) -> String {
        if self.media.is_empty() {
            let port = address.port();
            self.media = format!("m=audio {port} RTP/AVP 96\r\na=rtpmap:96 {CODEC}\r\n{PACKET_TIME}");
        }
        self.text(session, address)
    }

    /// Accepts the first audio stream, with TETRA speech if that is offered, and declines the rest.
    pub fn answer(&mut self, offer: &str, session: u64, address: SocketAddr) -> String {
        let mut sections = offer.split("\nm=");
        let common = sections.next().unwrap_or_default();
        let (mut media, mut accepted) = (String::with_capacity(offer.len()), false);
        for section in sections {
            let words: Vec<_> = section.lines().next().unwrap_or_default().split_whitespace().collect();
            let [kind, port, protocol, first_format, ..] = words[..] else { continue };
            if accepted || kind != "audio" || port == "0" {
                let _ = write!(media, "m={kind} 0 {protocol} {first_format}\r\n");
                continue;
            }
            accepted = true;
            let maps = || section.lines().filter_map(|line| line.strip_prefix("a=rtpmap:")?.split_once(' '));
            let tetra = maps().find(|(_, codec)| {
                codec.get(..CODEC.len()).is_some_and(|start| start.eq_ignore_ascii_case(CODEC))
            });
            let chosen = tetra.or_else(|| maps().find(|(format, _)| *format == first_format));
            let format = chosen.map_or(first_format, |(format, _)| format);
            let _ = write!(media, "m=audio {} {protocol} {format}\r\n", address.port());
            if let Some((format, codec)) = chosen {
                let _ = write!(media, "a=rtpmap:{format} {}\r\n", codec.trim());
            }
            media.extend(tetra.map(|_| PACKET_TIME));
            media.extend(opposite_direction(section).or_else(|| opposite_direction(common)));
        }
        // RFC 3264 8.
        self.version += u32::from(!self.media.is_empty() && self.media != media);
        self.media = media;
        self.text(session, address)
    }

    fn text(&self, session: u64, address: SocketAddr) -> String {
        let (ip, Self { media, version }) = (address.ip(), self);
        let family = if ip.is_ipv4() { "IP4" } else { "IP6" };
        let (origin, host) = (format!("{session} {version}"), format!("IN {family} {ip}\r\n"));
        ["v=0\r\no=- ", &origin, " ", &host, "s=-\r\nc=", &host, "t=0 0\r\n", media].concat()
    }
}

/// Whether a description has a stream that is not switched off (RFC 3264 5.1).
pub(super) fn has_stream(description: &[u8]) -> bool {
    let mut streams = description.split(|octet| *octet == b'\n').filter(|line| line.starts_with(b"m="));
    streams.any(|line| line.split(|octet| *octet == b' ').nth(1).is_some_and(|port| port != b"0"))
}

fn opposite_direction(section: &str) -> Option<&'static str> {
    section.lines().find_map(|line| match line.trim() {
        "a=sendonly" => Some("a=recvonly\r\n"),
        "a=recvonly" => Some("a=sendonly\r\n"),
        "a=inactive" => Some("a=inactive\r\n"),
        "a=sendrecv" => Some("a=sendrecv\r\n"),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_has_a_line_for_each_offered_stream() {
        let offer = "v=0\r\na=sendonly\r\nm=video 4 RTP/AVP 31\r\nm=audio 6 RTP/AVP 8 101\r\n\
                     a=rtpmap:8 PCMA/8000\r\na=rtpmap:101 tetra_acelp/8000\r\n";
        let answer = Description::default().answer(offer, 7, "[::1]:4000".parse().unwrap());
        let expected = "v=0\r\no=- 7 0 IN IP6 ::1\r\ns=-\r\nc=IN IP6 ::1\r\nt=0 0\r\nm=video 0 RTP/AVP 31\r\n\
                        m=audio 4000 RTP/AVP 101\r\na=rtpmap:101 tetra_acelp/8000\r\n\
                        a=ptime:60\r\na=maxptime:60\r\na=recvonly\r\n";
        assert_eq!(answer, expected);
    }

    #[test]
    fn the_version_rises_only_with_a_change() {
        let (mut description, address) = (Description::default(), "127.0.0.1:4000".parse().unwrap());
        let offer = description.offer(7, address);
        assert_eq!(description.answer(&offer, 7, address), offer);
        assert!(description.answer(&format!("{offer}a=inactive\r\n"), 7, address).contains("o=- 7 1 "));
    }
}
