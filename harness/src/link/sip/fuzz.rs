//! What the carrier does to a far end's octets, with no socket, for a fuzzer.

use rsipstack::sip::Method;

use super::body::Body;
use super::frame::{self, Frame, Parsed};
use super::header;
use super::leg::{self, Content, Leg};
use super::sdp::Description;
use super::settings::Settings;
use super::sockets::Hop;
use super::values::Address;

/// Reads `octets` as a stream and as a datagram, and makes the messages that would follow.
pub(crate) fn fuzz(octets: &[u8]) {
    if let Ok(Frame::Message(length) | Frame::Padding(length)) = frame::next(octets) {
        assert!((1..=octets.len()).contains(&length));
    }
    let (settings, near) = (Settings::default(), Address::FREE_LOOPBACK);
    let hop = Hop { listener: 0, far: near, stream: None };
    let (mut leg, headers, body) = match frame::parse(octets, hop) {
        Ok(Parsed::Request(mut request)) => {
            leg::stamp(&mut request);
            leg::response(&settings, &request.sip, 200, "tag", Content::default()).to_bytes();
            (Leg::called(&settings, "tag".into(), "1", &request, near), request.sip.headers, request.sip.body)
        }
        Ok(Parsed::Response(response)) => {
            (Leg::answered(&settings, &response, near), response.sip.headers, response.sip.body)
        }
        Err(_) => return,
    };
    assert_eq!(leg.hop.far.ip(), near.ip(), "a message has steered the dialog to another host");
    let body = Body::read(&headers, &body, settings.media_type()).unwrap_or_default();
    let sdp = body.sdp.map(|offer| Description::default().answer(&offer, 0, near));
    let content = Content { sdp, ..Content::of(&body.apdus) };
    let request = leg.next_request(&settings, Method::Update, content);
    let echoed = Body::read(&request.headers, &request.body, settings.media_type());
    assert_eq!(echoed.map(|echoed| echoed.apdus), Ok(body.apdus));
    header::user(&leg.target);
}
