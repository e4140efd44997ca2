//! The tester's radio driver against the radios of `isitest swmi`, and those radios on their own.
#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::time::Duration;

use crate::live::{Swmi, with_upper_tester};
use crate::support::Lab;

/// The subscribers whose radios the purposes ask for. The first is on TCP.
const RADIOS: [&str; 12] = [
    "1101=127.0.0.1:0",
    "1001",
    "1003",
    "1006",
    "1007",
    "1008",
    "1009",
    "1010",
    "1013",
    "1049",
    "1102",
    "1103",
];
const DELIVERY: &str = "ISISDS/DEST/DELIVER/BV-01";

/// Starts the SwMI, and writes `iut.yaml`, in which radios are the only upper tester.
fn start(lab: &Lab, radios: &[&str], more: &[&str]) -> Swmi {
    let options = radios.iter().flat_map(|radio| ["--radio", radio]).chain(more.iter().copied());
    let swmi = Swmi::start(lab, "sip:127.0.0.1:0", &options.collect::<Vec<_>>());
    let entry = |(radio, place): (&&str, &String)| format!("{}: '{place}'", &radio[..4]);
    let entries: Vec<_> = radios.iter().zip(&swmi.radios).map(entry).collect();
    lab.write("iut.yaml", with_upper_tester(&swmi, &format!("{{ radios: {{ {} }} }}", entries.join(", "))));
    swmi
}

/// The ids of the purposes that passed. Any other must have been skipped.
fn passes(lab: &Lab, choice: &[&str]) -> Vec<String> {
    lab.isitest(&[&["run", "--iut", "iut.yaml", "--plain", "--report", "r"], choice].concat()).exits(0);
    let ran = lab.verdicts("r").into_iter().filter(|(_, (verdict, _))| verdict != "skipped");
    ran.inspect(|(id, (verdict, reason))| assert_eq!(verdict, "pass", "{id}: {reason}"))
        .map(|(id, _)| id)
        .collect()
}

#[test]
fn radios_serve_a_sample_of_the_purposes() {
    let calls = [
        "ISIIC/ORIG/CLEAR/BV-01",
        "ISIIC/ORIG/TX/BV-06",
        "ISIIC/TERM/SETUP/BV-02",
        "ISIIC/TERM/TX/BV-07",
        "ISIGC/ORIG/SETUP/BV-01",
        "ISIGC/ORIG/CALLERS/BV-02",
        "ISIGC/PART/TALK/BV-01",
    ];
    let lab = Lab::new();
    let _swmi = start(&lab, &RADIOS, &[]);
    assert_eq!(passes(&lab, &calls).len(), calls.len());
    // A second run finds the lines still there.
    assert_eq!(passes(&lab, &[DELIVERY, "ISISDS/ORIG/SEND/BV-01", "ISISDS/ORIG/VALUES/BV-01"]).len(), 3);
}

#[test]
#[ignore = "waits for about a minute"]
fn radios_serve_every_purpose_that_they_can() {
    const SHARDS: usize = 12;
    let shard = |index: usize| {
        let lab = Lab::new();
        let _swmi = start(&lab, &RADIOS, &[]);
        passes(&lab, &["ISIIC/", "ISIGC/", "ISISDS/", "--shard", &format!("{index}/{SHARDS}")])
    };
    let passed: Vec<_> = std::thread::scope(|scope| {
        let shards: Vec<_> = (1..=SHARDS).map(|index| scope.spawn(move || shard(index))).collect();
        shards.into_iter().flat_map(|shard| shard.join().unwrap()).collect()
    });
    // Skipping them would otherwise go unnoticed.
    for (suite, least) in [("ISIIC/", 200), ("ISIGC/", 110), ("ISISDS/", 30)] {
        let count = passed.iter().filter(|id| id.starts_with(suite)).count();
        println!("{count} purposes of {suite} passed");
        assert!(count >= least, "only {count} purposes of {suite} ran");
    }
}

#[test]
fn a_fault_that_only_a_radio_sees_fails() {
    let lab = Lab::new();
    let _swmi = start(&lab, &["1001"], &["--fault", "sds-delivered-twice"]);
    lab.isitest(&["run", "--iut", "iut.yaml", "--plain", "--timeout", "4s", DELIVERY])
        .exits(1)
        .says("has 2 such messages");
}

#[test]
fn a_line_that_is_cut_blames_nobody() {
    let lab = Lab::new();
    let swmi = start(&lab, &["1001=127.0.0.1:0"], &[]);
    let relay = TcpListener::bind("127.0.0.1:0").unwrap();
    let profile = lab
        .read("iut.yaml")
        .replace(&format!("'{}'", swmi.radios[0]), &format!("'{}'", relay.local_addr().unwrap()));
    lab.write("iut.yaml", profile);
    let mut radio = TcpStream::connect(&swmi.radios[0]).unwrap();
    // The line dies just as the message comes, which would look like an IUT that has lost it.
    std::thread::spawn(move || {
        let mut tester = relay.accept().unwrap().0;
        drop(relay);
        let (mut from, mut to) = (tester.try_clone().unwrap(), radio.try_clone().unwrap());
        std::thread::spawn(move || std::io::copy(&mut from, &mut to));
        let mut buffer = [0; 4096];
        while let Ok(count @ 1..) = radio.read(&mut buffer)
            && !String::from_utf8_lossy(&buffer[..count]).contains("+CTSDSR")
        {
            tester.write_all(&buffer[..count]).unwrap();
        }
        tester.shutdown(Shutdown::Both).unwrap();
    });
    lab.isitest(&["run", "--iut", "iut.yaml", "--plain", DELIVERY]).exits(3).says("is gone");
}

struct Terminal(TcpStream);

impl Terminal {
    fn open(address: &str) -> Self {
        let mut terminal = Self(TcpStream::connect(address).unwrap());
        terminal.0.set_read_timeout(Some(Duration::from_secs(20))).unwrap();
        terminal.0.write_all(b"ATE0\r").unwrap();
        terminal.expect("ATE0\r\r\nOK\r\n");
        terminal
    }

    #[track_caller]
    fn expect(&mut self, text: &str) {
        let mut heard = vec![0; text.len()];
        self.0.read_exact(&mut heard).unwrap_or_else(|error| panic!("no {text:?}: {error}"));
        assert_eq!(String::from_utf8_lossy(&heard), text);
    }

    #[track_caller]
    fn hears(&mut self, results: &[&str]) {
        for result in results {
            self.expect(&format!("\r\n{result}\r\n"));
        }
    }

    #[track_caller]
    fn types(&mut self, line: &str, results: &[&str]) {
        self.0.write_all(format!("{line}\r").as_bytes()).unwrap();
        self.hears(results);
    }
}

/// The texts are worked out from EN 300 392-5 6.3, 6.13 and 6.15.
#[test]
fn two_radios_call_and_write_to_each_other() {
    let lab = Lab::new();
    lab.write("own.yaml", "builtin: true\nidentities: { iut: { mni: 901-16383, user: 1001, user2: 1003 } }");
    let swmi = start(&lab, &["1001=127.0.0.1:0", "1003=127.0.0.1:0"], &["--profile", "own.yaml"]);
    let (mut one, mut other) = (Terminal::open(&swmi.radios[0]), Terminal::open(&swmi.radios[1]));
    other.types("AT+CTSP=1,0\rat+ctsp = 2, 3, 165", &["OK", "OK"]);
    one.types("AT+CTSDC=0,0,0,0,1\rATD1003", &["OK", "OK", "+CTOCP: 1,0,0,0,1,0,0,1"]);
    other.hears(&["+CTICN: 1,0,0,5,09011638300001001,0,1,0,0,1,,,0"]);
    other.types("ATA", &["OK", "+CTCC: 1,0,1,0,0,0,1", "+CTXG: 1,1,0,0"]);
    one.hears(&["+CTCC: 1,0,1,0,0,0,1", "+CTXG: 1,1,0,0"]);
    one.types("AT+CTXD=1,0", &["OK", "+CTXG: 1,0,0,0"]);
    other.hears(&["+CTXG: 1,3,0,0,3,09011638300001001"]);
    one.types("AT+CUTXC=1", &["OK", "+CDTXC: 1,0"]);
    one.types("ATH", &["OK", "+CTCR: 1,1"]);
    other.hears(&["+CDTXC: 1,0", "+CTCR: 1,0"]);

    one.types("AT+CTSDS=12,5\rAT+CMGS=09011638300001003,13", &["OK"]);
    one.expect("\r\n> ");
    one.types("A5B8\x1a", &["+CMGS: 0", "OK", "+CMGS: 0,4"]);
    other.hears(&["+CTSDSR: 12,09011638300001001,5,1003,0,13\r\nA5B8"]);
}

#[test]
fn a_bad_command_gets_its_error() {
    let lab = Lab::new();
    let swmi = start(&lab, &["1001=127.0.0.1:0"], &[]);
    let mut terminal = Terminal::open(&swmi.radios[0]);
    terminal.types("ATA\rAT+CMEE=2\rATA", &["ERROR", "OK", "+CME ERROR: Operations not allowed"]);
    terminal.types("AT+CMEE=1", &["OK"]);
    let endless = format!("AT{}", "9".repeat(5000));
    for (line, code) in [
        ("AT+CTXD=7,0", 3),
        ("AT+NONE", 4),
        ("ATD12345678901234567890123456", 26),
        ("ATD1é", 27),
        ("AT+CTSDC=x,0", 33),
        ("AT+CTSDC=0,0,0,2", 34),
        ("ATD16777216", 34),
        ("AT+CMGS=1003,17", 34),
        ("AT+CTSDC=0", 35),
        ("AT+CUTXC=1,1", 35),
        (&endless, 35),
        ("8000\x1a", 36),
    ] {
        terminal.types(line, &[&format!("+CME ERROR: {code}")]);
    }
    for (data, result) in [("80G0\x1a", "+CME ERROR: 32"), ("80\x1b", "OK")] {
        terminal.types("AT+CMGS=1003,16", &[]);
        terminal.expect("\r\n> ");
        terminal.types(data, &[result]);
    }
}

#[test]
fn a_radio_that_cannot_be_offered_is_refused() {
    for (radios, message) in [
        (["1001", "1004"], "radio 1004: no such subscriber"),
        (["1001", "1001"], "given twice"),
        (["1001", "1003=127.0.0.1"], "cannot offer radio 1003 on 127.0.0.1"),
        (["1001", "one"], "expected SSI or SSI=HOST:PORT"),
    ] {
        let options = ["swmi", "--listen", "sip:127.0.0.1:0", "--radio", radios[0], "--radio", radios[1]];
        Lab::new().isitest(&options).exits(2).says(message);
    }
}
