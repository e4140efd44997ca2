//! Offers and answers, wherever RFC 3261 13.2.1 and RFC 3262 5 allow them.

use super::*;
use MessageKind::{Alerting, Connect, Setup};

const SDP: &str = "Content-Type: application/sdp\r\n";
const AUDIO: &[u8] = b"v=0\r\nm=audio 4000 RTP/AVP 99\r\na=rtpmap:99 TETRA_ACELP/8000\r\n";
const ANSWER: &str = " RTP/AVP 99\r\n";
const OFFER: &str = " RTP/AVP 96\r\n";
/// The entities of EN 300 392-3-9 table 7.1.
const ISISS: u8 = 1;
const ISIMM: u8 = 2;
const ISIIC: u8 = 3;
const ISIGC: u8 = 4;
const ISISDS: u8 = 5;

fn invoke(entity: u8) -> Vec<u8> {
    vec![0xa1, 17, 2, 1, 7, 2, 1, 1, 0x30, 9, 0x80, 1, entity, 0x81, 1, entity, 0x82, 1, 0]
}

fn invited(extra: &str, entity: u8, sdp: Option<&[u8]>) -> (Far, Virtual, ConnectionId, Service) {
    let (far, mut user) = Far::with_link(STILL);
    let part =
        |kind: &str, content: &[u8]| [format!("--b\r\n{kind}\r\n").as_bytes(), content, b"\r\n"].concat();
    let body =
        [sdp.map(|sdp| part(SDP, sdp)).unwrap_or_default(), part(ISI, &invoke(entity)), b"--b--".into()];
    let extra = format!("{extra}Content-Type: multipart/mixed;boundary=b\r\n");
    far.send(Party::calling("call").request("INVITE", 1, &extra, &body.concat()));
    let (id, setup) = user.gets(Setup, &[&invoke(entity)]);
    (far, user, id, setup.opening.unwrap().service)
}

#[test]
fn the_anf_tells_a_call_from_signalling_and_only_then_the_sdp() {
    let (no_stream, switched_off) = (&b"v=0\r\nt=0 0\r\n"[..], &b"v=0\r\nm=audio 0 RTP/AVP 0\r\n"[..]);
    for (entity, sdp, is_call) in [
        (ISIIC, None, true),
        (ISIGC, None, true),
        (ISIGC, Some(no_stream), false),
        (ISIMM, Some(no_stream), false),
        (ISISDS, Some(AUDIO), false),
        (ISISS, None, false),
        (ISISS, Some(switched_off), false),
        (ISISS, Some(AUDIO), true),
    ] {
        let (mut far, user, id, service) = invited("", entity, sdp);
        assert_eq!(service == Service::Call, is_call, "{entity} {sdp:?}");
        user.send(id, Connect, &[]);
        assert_eq!(far.gets("200").text().starts_with("v=0"), is_call || sdp.is_some());
    }
}

#[test]
fn the_first_reliable_response_makes_the_offer_that_the_invite_lacks() {
    let (mut far, user, id, _) = invited("Supported: 100rel\r\n", ISIIC, None);
    user.send(id, Alerting, &[b"ring"]);
    user.send(id, Connect, &[]);
    let ringing = far.gets("180");
    assert!(ringing.text().contains(OFFER));
    far.send(Party::answered_by(&ringing).request("PRACK", 2, &format!("RAck: 1 1 INVITE\r\n{SDP}"), AUDIO));
    for sequence in ["2 PRACK", "1 INVITE"] {
        let response = far.gets("200");
        assert_eq!([response.get("CSeq"), &response.text()], [sequence, ""]);
    }
}

#[test]
fn an_offer_in_a_prack_is_answered() {
    let (mut far, user, id, _) = invited("Supported: 100rel\r\n", ISIIC, Some(AUDIO));
    user.send(id, Alerting, &[b"ring"]);
    let party = Party::answered_by(&far.gets("180"));
    far.send(party.request("PRACK", 2, &format!("RAck: 1 1 INVITE\r\n{SDP}"), AUDIO));
    assert!(far.gets("200").text().contains(ANSWER));
}

#[test]
fn the_callees_offer_is_answered_once_in_the_prack_or_the_ack() {
    for is_early in [true, false] {
        let (mut far, user) = Far::with_link(STILL);
        user.open(OUT, Service::CallIndependent, ["2000", "1000"], b"apdu");
        let invite = far.gets("INVITE");
        if is_early {
            far.send(invite.response("183 x", &format!("Require: 100rel\r\nRSeq: 7\r\n{SDP}"), AUDIO));
            assert!(far.gets("PRACK").text().contains(ANSWER));
        }
        far.send(invite.response("200 OK", SDP, AUDIO));
        assert_eq!(far.gets("ACK").text().contains(ANSWER), !is_early);
    }
}
