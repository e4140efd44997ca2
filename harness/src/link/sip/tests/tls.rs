//! Which certificates are trusted.

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};

use super::*;

fn link_in(folder: &std::path::Path, more: &str) -> Live {
    let name = folder.join("profile.yaml").display().to_string();
    let profile = File::new(name, &format!("{STILL}transport: tls\n{more}"));
    Live::start(&Node::parse(&profile).unwrap().read().unwrap(), None).unwrap()
}

#[test]
fn tls_verifies_the_server_by_default_and_the_client_on_request() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["lab", "other"] {
        let mut authority = CertificateParams::default();
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
        let key = KeyPair::generate().unwrap();
        let leaf =
            CertificateParams::new(["swmi.example".into()]).unwrap().signed_by(&key, &authority).unwrap();
        std::fs::write(folder.path().join(format!("{name}-ca.pem")), authority.pem()).unwrap();
        std::fs::write(folder.path().join(format!("{name}.pem")), leaf.pem() + &key.serialize_pem()).unwrap();
    }
    let link = |more: String| link_in(folder.path(), &more);
    let (open_to_all, choosy) = ("", "require_client_certificate: true");
    let trusting = "ca: lab-ca.pem, server_name: swmi.example";
    for (server, client, failure) in [
        (open_to_all, trusting.into(), None),
        (open_to_all, "verify: false".into(), None),
        (open_to_all, "server_name: swmi.example".into(), Some("invalid peer certificate")),
        (open_to_all, "ca: other-ca.pem, server_name: swmi.example".into(), Some("invalid peer certificate")),
        (open_to_all, "ca: lab-ca.pem".into(), Some("not valid for name")),
        (choosy, format!("{trusting}, certificate: lab.pem"), None),
        (choosy, format!("{trusting}, certificate: other.pem"), Some("broke")),
        (choosy, trusting.into(), Some("broke")),
    ] {
        let mut iut = link(format!("tls: {{ ca: lab-ca.pem, certificate: lab.pem, {server} }}"));
        let mut tester = link(format!("remote: {}\ntls: {{ {client} }}", iut.address()));
        match (tester.probe(), failure) {
            (Reach::Answered, None) => pairs::converse(&mut iut, &mut tester, 0, Service::Call),
            (Reach::Unreachable(why), Some(text)) if why.contains(text) => iut.hears_noise("handshake"),
            (reach, _) => panic!("{client}: {reach:?}"),
        }
    }
}

#[test]
fn a_self_signed_certificate_is_trusted_where_it_is_named_and_in_date() {
    let folder = tempfile::tempdir().unwrap();
    for (name, last_year) in [("own", 4000), ("other", 4000), ("old", 2001)] {
        // As `openssl req -x509` makes it: an authority, with no subjectAltName.
        let (mut certificate, key) = (CertificateParams::default(), KeyPair::generate().unwrap());
        certificate.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        certificate.not_after = rcgen::date_time_ymd(last_year, 1, 1);
        let pem = certificate.self_signed(&key).unwrap().pem() + &key.serialize_pem();
        std::fs::write(folder.path().join(name), pem).unwrap();
    }
    for (server, client, failure) in [
        ("own", "ca: own, certificate: own", None),
        ("own", "ca: own, certificate: other", Some("broke")),
        ("own", "ca: other, certificate: own", Some("name it as sip.tls.ca")),
        ("old", "ca: old, certificate: own", Some("expired")),
    ] {
        let iut = link_in(
            folder.path(),
            &format!("tls: {{ ca: own, certificate: {server}, require_client_certificate: true }}"),
        );
        let tester = link_in(folder.path(), &format!("remote: {}\ntls: {{ {client} }}", iut.address()));
        match (tester.probe(), failure) {
            (Reach::Answered, None) => {}
            (Reach::Unreachable(why), Some(text)) if why.contains(text) => {}
            (reach, _) => panic!("{client}: {reach:?}"),
        }
    }
}
