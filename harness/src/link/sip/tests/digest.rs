//! Digest authentication.

use super::*;
use crate::wire::sip::{Challenge, Proof};
use MessageKind::{Connect, Disconnect, Facility};

const PROXY: &str = "407 Proxy Authentication Required";

fn challenge(header: &str, nonce: &str, more: &str) -> String {
    format!("{header}-Authenticate: Digest realm=\"lab\", nonce=\"{nonce}\", qop=\"auth\"{more}\r\n")
}

fn logged_in(yaml: &str) -> (Far, Virtual) {
    let (far, user) = Far::with_link(yaml);
    user.logs_in("tester", "Circle of Life");
    (far, user)
}

fn answer(challenge: &str, password: &str, own_nonce: &str) -> String {
    let (user, method, uri) = ("Mufasa", "GET", "/dir/index.html");
    Challenge::read(challenge).unwrap().answer(&Proof {
        user,
        password,
        method,
        uri,
        body: b"x",
        count: 1,
        own_nonce,
    })
}

#[test]
fn answers_are_those_of_the_examples_in_the_rfcs() {
    // RFC 7616 3.9.1.
    for (algorithm, response) in [
        ("MD5", "8ca523f5e9506fed4657c9700eebdbec"),
        ("SHA-256", "753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"),
    ] {
        let challenge = format!(
            r#"Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm={algorithm},
               nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", opaque="FQhe""#
        );
        let answer = answer(&challenge, "Circle of Life", "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");
        assert!(answer.contains(response) && answer.ends_with(r#"opaque="FQhe""#), "{answer}");
    }
}

#[test]
fn the_other_forms_of_challenge_are_answered() {
    // Worked out from RFC 7616 3.4 with Python's hashlib.
    for (more, response) in [
        ("", "1429da63422e8a41ce2f5367a20b898c"),
        (", qop=auth-int", "6083c43cd63d4d510459175b73d5b1b4"),
        (", qop=auth, algorithm=md5-sess", "76f29fb126c8ea125dc2bd1b09d9cf4b"),
        (", algorithm=SHA-512-256", "82fd69d3e9950a0fe2bbfeec10b26ad8e1a227a18622788f9cf77e983bf7a2ed"),
    ] {
        let answer = answer(&format!(r#"digest REALM = "a\"b", nonce=n{more}"#), "secret", "c");
        assert!(answer.contains(response) && answer.contains(r#"realm="a\"b""#), "{answer}");
    }
    for unusable in [
        "Basic realm=a, nonce=n",
        "Digest realm=a",
        "Digest realm=a, nonce=n, algorithm=AKAv1-MD5",
        "Digest realm=a, nonce=n, qop=other",
        "Digest realm=a, nonce=\"n\r\n Via: x\"",
    ] {
        assert!(Challenge::read(unusable).is_none(), "{unusable}");
    }
}

#[test]
fn a_proxy_and_the_callee_may_both_ask_and_later_requests_answer_unasked() {
    let (mut far, mut user) = logged_in(STILL);
    user.call();
    let first = far.gets("INVITE");
    far.send(first.response(PROXY, &challenge("Proxy", "p", ""), b""));
    assert_eq!(far.gets("ACK").get("Via"), first.get("Via"));
    let second = far.gets("INVITE");
    let offered =
        ["SHA-1", "SHA-256", "MD5"].map(|name| challenge("WWW", "w", &format!(", algorithm={name}")));
    far.send(second.response("401 Unauthorized", &offered.concat(), b""));
    far.gets("ACK");
    let third = far.gets("INVITE");
    assert_eq!([third.get("CSeq"), third.get("To")], ["3 INVITE", first.get("To")]);
    assert!(third.body == first.body && third.get("Via") != second.get("Via"));
    let answers = |raw: &Raw| ["Proxy-Authorization", "Authorization"].map(|name| raw.all(name).join("|"));
    let [proxy, callee] = answers(&third);
    assert!(proxy.contains("nc=00000002") && callee.contains("algorithm=SHA-256"));
    assert!(!(proxy + &callee).contains('|') && !third.head.contains("Circle"));

    far.send(third.response("200 OK", "", b"connect"));
    assert_eq!(answers(&far.gets("ACK")), answers(&third));
    user.gets(Connect, &[b"connect"]);
    user.send(OUT, Facility, &[b"apdu"]);
    assert!(far.gets("INFO").get("Proxy-Authorization").contains("nc=00000003"));
}

#[test]
fn any_request_is_sent_again_and_once_more_if_the_nonce_was_stale() {
    let (mut far, mut user, _) = Far::in_call(STILL, "");
    user.logs_in("tester", "secret");
    for (kind, method) in [(Facility, "INFO"), (Disconnect, "BYE")] {
        user.send(OUT, kind, &[b"apdu"]);
        let mut request = far.gets(method);
        for (nonce, more) in [("old", ""), ("new", ", stale=TRUE")] {
            far.send(request.response(PROXY, &challenge("Proxy", nonce, more), b""));
            request = far.gets(method);
            assert!(request.get("Proxy-Authorization").contains(&format!("nonce=\"{nonce}\"")));
            assert_eq!(request.body, b"apdu");
        }
        far.send(request.response("200 OK", "", b""));
    }
    user.is_released(OUT);
}

#[test]
fn a_wrong_password_or_endless_challenges_end_in_a_refusal() {
    for (more, requests) in [("", 2), (", stale=true", 5)] {
        let (mut far, mut user) = logged_in(&format!("{STILL}mapping: {{ call_independent: message }}"));
        user.open(OUT, Service::CallIndependent, ["2000", "1000"], b"apdu");
        for _ in 0..requests {
            let message = far.gets("MESSAGE");
            far.send(message.response(PROXY, &challenge("Proxy", "n", more), b""));
        }
        user.is_refused("MESSAGE with 407");
        user.is_released(OUT);
        far.is_idle();
    }
}

#[test]
fn the_password_comes_from_outside_the_profile_and_is_in_no_error() {
    for (keys, cause) in [
        ("password: hunter2", "from outside the profile"),
        ("", "from outside the profile"),
        ("password_env: ISITEST_NEVER_SET", "ISITEST_NEVER_SET holds no password"),
        ("password_file: absent.txt", "absent.txt"),
    ] {
        let problem = Live::start(&settings(&format!("digest: {{ user: a, {keys} }}")), None).err().unwrap();
        assert!(problem.message.contains(cause) && !problem.to_string().contains("hunter2"), "{problem}");
    }
}
