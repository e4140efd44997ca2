//! Settings, and the errors of wrong ones.

use super::super::settings::Transport;
use super::*;

#[test]
fn a_target_gives_address_and_transport() {
    for (target, address, transport) in [
        ("sip:192.0.2.1:5070", "192.0.2.1:5070", Transport::Udp),
        ("SIP:Swmi.Example;Transport=TCP", "swmi.example", Transport::Tcp),
        ("sip:[::1]:5070;transport=tls", "[::1]:5070", Transport::Tls),
        ("sips:[::1];transport=tcp", "[::1]", Transport::Tls),
    ] {
        let settings = Settings::from_target(target).unwrap();
        assert_eq!((settings.remote.unwrap().to_string(), settings.transport), (address.into(), transport));
    }
    for target in [
        "host:5060",
        "sip:",
        "sip:host:99999",
        "sip:1.2.3",
        "sip:h;lr",
        "sip:h;transport=ws",
        "sips:h;transport=udp",
    ] {
        assert!(Settings::from_target(target).is_err(), "{target}");
    }
}

#[test]
fn a_wrong_value_is_refused_at_its_line() {
    for (line, cause) in [
        (r#"headers: { X-A: "a\r\nVia: b" }"#, "one line"),
        (r#"headers: { "X-A: b\r\nX-C": d }"#, "not one word"),
        ("headers: { l: 5 }", "writes the Content-Length header itself"),
        (r#"media_type: "a/b\r\nVia: c""#, "not a media type"),
        (r#"media_type: "a/b;\nVia: c""#, "not a media type"),
        (r#"remote_uri: "sip:a>\r\nVia: b""#, "not a URI"),
        (r#"local_uri: "sip:{numbre}@host""#, "not a URI"),
        (r#"digest: { user: "a\r\nVia: b" }"#, "one line"),
        ("info_package: a b", "not one word"),
        ("remote: host:port", "not an address"),
        ("t1: 0s", "not a time"),
        ("mapping: { alerting: 200 }", "180, 181"),
        ("mapping: { reject: 200 }", "400 to 699"),
        ("remote_peers: {}", "unknown key"),
    ] {
        let problem = read_settings(&format!("probe: true\n{line}")).unwrap_err();
        assert!(problem.message.contains(cause), "{problem}");
        assert_eq!(problem.place.unwrap().line(), 2, "{line}");
    }
}

#[test]
fn an_address_that_cannot_serve_is_refused_before_any_traffic() {
    let taken = UdpSocket::bind("127.0.0.1:0").unwrap();
    for (yaml, cause) in [
        (format!("listen: {}", taken.local_addr().unwrap()), "cannot listen on"),
        ("{ listen: 127.0.0.1:0, remote: 192.0.2.1 }".into(), "cannot be reached from 127.0.0.1"),
        ("{ listen: 127.0.0.1:0, remote: '[::1]' }".into(), "cannot be reached from 127.0.0.1"),
        ("remote: 127.0.0.1:0".into(), "cannot be called"),
        ("advertise: 0.0.0.0".into(), "cannot be advertised"),
        ("transport: tls".into(), "needs a certificate"),
        ("{ transport: tls, tls: { ca: absent.pem } }".into(), "absent.pem"),
    ] {
        let problem = Live::start(&settings(&yaml), None).err().unwrap();
        assert!(problem.message.contains(cause), "{problem}");
    }
}

#[test]
fn with_no_remote_and_no_caller_a_call_is_lost() {
    let mut user = Live::start(&Settings::default(), None).unwrap();
    assert!(user.address().ip().is_loopback());
    user.call();
    user.is_lost(OUT, "no sip.remote");
}
