//! Kamailio as a lab's proxy, with `kamailio/proxy.cfg`.

use std::net::{SocketAddr, TcpListener, TcpStream};
use std::path::Path;
use std::process::{Child, Stdio};
use std::time::Duration;

use crate::live::Swmi;
use crate::support::{Lab, have, project};

/// Debian puts it where only root's PATH looks.
const PROGRAM: &str = "/usr/sbin/kamailio";
const PASSWORD: &str = "only-on-loopback";

pub struct Kamailio {
    process: Child,
    address: SocketAddr,
    lab: Lab,
}

impl Kamailio {
    /// `None` if it is not installed. It cannot say which port it took, so it gets one that was just free.
    pub fn start() -> Option<Self> {
        if !have("kamailio", Path::new(PROGRAM).is_file()) {
            return None;
        }
        let mut log = String::new();
        for _ in 0..5 {
            let (lab, address) =
                (Lab::new(), TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap());
            let mut command = lab.command(PROGRAM);
            command.args(["-DD", "-E", "-m", "128", "-f", &project("harness/tests/cli/kamailio/proxy.cfg")]);
            command.args([
                "-A",
                &format!("PORT={}", address.port()),
                "-A",
                &format!("PASSWORD=\"{PASSWORD}\""),
            ]);
            command.arg("-Y").arg(lab.path(".")).arg("-w").arg(lab.path("."));
            command.stdout(Stdio::null()).stderr(std::fs::File::create(lab.path("log")).unwrap());
            let mut proxy = Self { process: command.spawn().unwrap(), address, lab };
            if proxy.comes_up() {
                return Some(proxy);
            }
            log = proxy.lab.read("log");
        }
        panic!("Kamailio does not start:\n{log}");
    }

    fn comes_up(&mut self) -> bool {
        for _ in 0..600 {
            std::thread::sleep(Duration::from_millis(50));
            if self.process.try_wait().unwrap().is_some() {
                break;
            } else if TcpStream::connect(self.address).is_ok() {
                return true;
            }
        }
        false
    }

    /// Starts a SwMI behind the proxy, and gives the profile that reaches it.
    pub fn swmi(&self, lab: &Lab) -> (Swmi, String) {
        let swmi = Swmi::start(lab, "sip:127.0.0.1:0;transport=tcp", &[]);
        lab.write("password", format!("{PASSWORD}\n"));
        let profile = swmi.profile_with(&format!(
            "sip: {{ remote: '{}', remote_uri: '{}', timeout: 15s, digest: {{ user: tester, password_file: password }} }}",
            self.address,
            swmi.target.replace("sip:", "sip:{number}@"),
        ));
        (swmi, profile)
    }
}

impl Drop for Kamailio {
    /// Only SIGTERM takes its workers along.
    fn drop(&mut self) {
        if let Ok(None) = self.process.try_wait() {
            self.lab.command("sh").args(["-c", &format!("kill {}", self.process.id())]).status().ok();
            self.process.wait().ok();
        }
    }
}

const CALL: &str = "ISIIC/TERM/SETUP/BV-01";

#[test]
fn the_password_is_needed_and_is_written_nowhere() {
    let Some(proxy) = Kamailio::start() else { return };
    let lab = Lab::new();
    let (_swmi, profile) = proxy.swmi(&lab);
    lab.write("iut.yaml", profile.replace("password_file: password", "password_env: TRUNK_PASSWORD"));
    for (password, status, reason) in [(PASSWORD, 0, ""), ("not-the-password", 3, "INVITE with 407")] {
        let mut command = lab.command(crate::support::ISITEST);
        command.args(["run", CALL, "--iut", "iut.yaml", "--report", "out"]).env("TRUNK_PASSWORD", password);
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{output:?}");
        assert!(lab.verdicts("out")[CALL].1.contains(reason));
        let files = std::fs::read_dir(lab.path("out"))
            .unwrap()
            .map(|file| std::fs::read(file.unwrap().path()).unwrap());
        for written in files.chain([output.stdout, output.stderr]) {
            assert!(!String::from_utf8_lossy(&written).contains(password));
        }
    }
}

#[test]
fn an_iut_that_is_off_behind_it_fails_nothing() {
    let Some(proxy) = Kamailio::start() else { return };
    let lab = Lab::new();
    let (off, profile) = proxy.swmi(&lab);
    // Its upper tester still takes `dial`, and no call comes of that.
    let elsewhere = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    let profile = profile.replace(&off.upper_tester, &elsewhere.upper_tester).replace("15s", "1s");
    drop(off);
    lab.write("iut.yaml", profile);
    let ids = ["ISIIC/ORIG/SETUP/BV-01", CALL];
    for id in ids {
        let ran = lab.isitest(&["run", id, "--iut", "iut.yaml", "--timeout", "2s", "--report", "out"]);
        let (verdict, reason) = &lab.verdicts("out")[id];
        assert!(ran.status >= 2 && (verdict == "error" || verdict == "inconclusive"), "{verdict}: {reason}");
    }
}
