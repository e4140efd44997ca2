//! The driver against a scripted radio on loopback. The commands are worked out from EN 300 392-5.

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpListener;

use super::*;

/// MCC 262, MNC 1.
const NETWORK: &str = "4292609";
/// As users of real radios have published it.
const INCOMING: &str = "+CTICN: 1,0,0,5,09011638300023404,0,1,0,0,1,5,09011638300000001,0\r\nOK";

struct Bench {
    tester: UpperTester,
    heard: mpsc::UnboundedReceiver<String>,
}

impl Bench {
    /// The radio answers `OK`, but for the commands in `script`, each once and in turn. At `unplug` it goes.
    async fn new(script: &'static [(&str, &str)]) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = Address::Tcp(listener.local_addr().unwrap().to_string());
        let (tell, heard) = mpsc::unbounded_channel();
        tokio::spawn(async move {
            let (mut stream, _) = listener.accept().await.unwrap();
            let (mut script, mut command) = (script.iter().peekable(), String::new());
            while let Ok(octet) = stream.read_u8().await {
                command.push(octet.into());
                if octet == if command.contains("+CMGS") { 0x1a } else { b'\r' } {
                    let line = std::mem::take(&mut command).trim().to_owned();
                    let reply =
                        script.next_if(|(awaited, _)| *awaited == line).map_or("OK", |(_, reply)| reply);
                    if reply == "unplug" {
                        return;
                    }
                    tell.send(line).ok();
                    stream.write_all(format!("\r\n{reply}\r\n").as_bytes()).await.unwrap();
                }
            }
        });
        let radios = Radios::from([(1001, Settings { address, baud: 9600, setup: Vec::new() })]);
        let mut bench = Self { tester: drive(&radios, None).await.unwrap(), heard };
        assert!(!bench.commands().contains("ATZ"));
        bench
    }

    async fn act(&self, name: &str, with: &[(&str, &str)]) -> ActReply {
        let arguments =
            [("user", "1001")].iter().chain(with).map(|(a, b)| ((*a).to_owned(), (*b).to_owned()));
        let (replies, mut answered) = mpsc::unbounded_channel();
        let act = Act { name: name.to_owned(), arguments: arguments.collect() };
        self.tester.send(Request { number: 1, act, purpose: String::new(), replies }).ok();
        answered.recv().await.unwrap().1.unwrap()
    }

    fn commands(&mut self) -> String {
        let lines = std::iter::from_fn(|| self.heard.try_recv().ok());
        lines.filter(|line| line != "AT").collect::<Vec<_>>().join(" ")
    }
}

#[tokio::test]
async fn calls_and_messages_are_sent_as_the_standard_writes_them() {
    let mut bench = Bench::new(&[]).await;
    let (to, network) = (("to", "2001"), ("network", NETWORK));
    for (act, with, commands) in [
        (
            "dial",
            &[to, network, ("hook", "true"), ("priority", "3")][..],
            "AT+CTSDC=0,1,0,0,1,0,0,1,1,3 ATD262000100002001",
        ),
        (
            "group_call",
            &[("group", "7"), ("network", "14778367")],
            "AT+CTSDC=0,5,0,1,1,0,1,1,0,0 ATD09011638300000007",
        ),
        (
            "sds_send",
            &[to, network, ("status", "32770")],
            "AT+CTSDS=13,1 AT+CMGS=262000100002001,16\r\n8002\x1a",
        ),
        (
            "sds_send",
            &[to, network, ("type", "4"), ("data", "a5bf"), ("bits", "13")],
            "AT+CTSDS=12,1 AT+CMGS=262000100002001,13\r\nA5B8\x1a",
        ),
    ] {
        assert_eq!(bench.act(act, with).await, ActReply::Done);
        assert_eq!(bench.commands(), commands);
    }
    for with in [("security_level", "1"), ("user", "1002")] {
        assert!(matches!(bench.act("dial", &[to, network, with]).await, ActReply::Unsupported(_)));
    }
}

#[tokio::test]
async fn a_call_is_followed_through_its_reports() {
    const SCRIPT: &[(&str, &str)] = &[
        ("AT", INCOMING),
        ("ATA", "OK\r\n+CTCC: 1,0,1,0,0,0,1\r\n+CTXG: 1,3,0,0"),
        ("AT+CTXD=1,2,0", "+CMGS: 0,4,7\r\nOK\r\n+CTXG: 1,0,0,0"),
        ("ATH", "OK\r\n+CTCR: 1,1"),
    ];
    let bench = Bench::new(SCRIPT).await;
    for (act, is_done) in [
        ("in_call", false),
        ("answer", true),
        ("listening", true),
        ("identity_hidden", false),
        ("group_listening", false),
        ("press_to_talk", true),
        ("may_talk", true),
        ("release_talk", true),
        ("may_talk", false),
        ("call_ended", false),
        ("hang_up", true),
        ("call_ended", true),
    ] {
        let reply = bench.act(act, if act == "press_to_talk" { &[("priority", "2")] } else { &[] }).await;
        assert!(
            if is_done { reply == ActReply::Done } else { matches!(reply, ActReply::Refused(_)) },
            "{act}: {reply:?}"
        );
    }
}

#[tokio::test]
async fn a_sender_that_is_shown_in_short_confirms_no_network() {
    const SCRIPT: &[(&str, &str)] = &[(
        "AT",
        "+CTSDSR: 13,02620000100002001,5,1001,0,16\r\n8002\r\n+CTSDSR: 13,2001,5,1001,0,16\r\n8003\r\nOK",
    )];
    let bench = Bench::new(SCRIPT).await;
    let received = async |status, network| {
        bench.act("sds_received", &[("from", "2001"), ("network", network), ("status", status)]).await
    };
    assert_eq!(received("32770", NETWORK).await, ActReply::Done);
    assert!(matches!(received("32770", "5").await, ActReply::Refused(_)));
    assert!(matches!(received("32771", NETWORK).await, ActReply::Unable(_)));
}

#[tokio::test]
async fn a_radios_own_trouble_is_never_an_observation() {
    let scripts: [&[(&str, &str)]; 4] = [
        &[("AT", "+CME ERROR: 35")],
        &[("AT", "unplug")],
        &[("AT", "+CMGS: 0,5\r\nOK")],
        &[("AT+CTSP=1,0", "ERROR"), ("AT+CTSP=2,0", "ERROR")],
    ];
    for (script, lasts) in scripts.into_iter().zip([false, true, true, false]) {
        let bench = Bench::new(script).await;
        assert!(matches!(bench.act("call_ended", &[]).await, ActReply::Unable(_)), "{script:?}");
        assert_eq!(matches!(bench.act(RESET, &[]).await, ActReply::Unable(_)), lasts, "{script:?}");
    }
}
