//! Digest challenges and their answers (RFC 3261 22.4, RFC 7616, RFC 8760).

use md5::Md5;
use sha2::{Digest, Sha256, Sha512_256};

use super::value::split;

type Hash = fn(&[u8]) -> String;

const ALGORITHMS: [(&str, Hash); 3] =
    [("MD5", hash::<Md5>), ("SHA-256", hash::<Sha256>), ("SHA-512-256", hash::<Sha512_256>)];
/// The cheaper comes first.
const QUALITIES: [&str; 2] = ["auth", "auth-int"];

fn hash<D: Digest>(octets: &[u8]) -> String {
    hex::encode(D::digest(octets))
}

/// One that can be answered.
pub(crate) struct Challenge {
    pub realm: String,
    /// The credentials were right, and only their nonce was too old.
    pub is_stale: bool,
    nonce: String,
    opaque: Option<String>,
    /// As it was spelt.
    algorithm: String,
    hash: Hash,
    is_per_session: bool,
    quality: Option<&'static str>,
}

/// What goes into an answer.
pub(crate) struct Proof<'a> {
    pub user: &'a str,
    pub password: &'a str,
    pub method: &'a str,
    pub uri: &'a str,
    pub body: &'a [u8],
    /// How often the nonce has been used, this time included.
    pub count: u32,
    pub own_nonce: &'a str,
}

impl Challenge {
    /// From the value of WWW-Authenticate or Proxy-Authenticate.
    pub fn read(value: &str) -> Option<Self> {
        let (scheme, list) = value.split_once(char::is_whitespace)?;
        let parameter = |name: &str| {
            let mut pairs = split(list, b',').filter_map(|item| item.split_once('='));
            let (_, value) = pairs.find(|(key, _)| key.trim_end().eq_ignore_ascii_case(name))?;
            // It will be echoed, and must not end a header.
            Some(unquoted(value.trim_start())).filter(|value| !value.contains(char::is_control))
        };
        let algorithm = parameter("algorithm").unwrap_or_else(|| "MD5".into());
        let spelling = algorithm.to_ascii_uppercase();
        let name = spelling.strip_suffix("-SESS").unwrap_or(&spelling);
        let quality =
            match parameter("qop") {
                Some(offered) => Some(QUALITIES.into_iter().find(|quality| {
                    offered.split(',').any(|one| one.trim().eq_ignore_ascii_case(quality))
                })?),
                None => None,
            };
        scheme.eq_ignore_ascii_case("Digest").then_some(Self {
            realm: parameter("realm")?,
            is_stale: parameter("stale").is_some_and(|stale| stale.eq_ignore_ascii_case("true")),
            nonce: parameter("nonce")?,
            opaque: parameter("opaque"),
            algorithm,
            hash: ALGORITHMS.iter().find(|(known, _)| *known == name)?.1,
            is_per_session: name != spelling,
            quality,
        })
    }

    /// The value of Authorization or Proxy-Authorization.
    pub fn answer(&self, proof: &Proof) -> String {
        let (Self { realm, nonce, algorithm, .. }, Proof { user, method, uri, own_nonce, .. }) =
            (self, proof);
        let hash = |parts: &[&str]| (self.hash)(parts.join(":").as_bytes());
        let mut secret = hash(&[user, realm, proof.password]);
        if self.is_per_session {
            secret = hash(&[&secret, nonce, own_nonce]);
        }
        let request = match self.quality {
            Some("auth-int") => hash(&[method, uri, &(self.hash)(proof.body)]),
            _ => hash(&[method, uri]),
        };
        let count = format!("{:08x}", proof.count);
        let response = match self.quality {
            Some(quality) => hash(&[&secret, nonce, &count, own_nonce, quality, &request]),
            None => hash(&[&secret, nonce, &request]),
        };
        let mut parameters = vec![
            quoted("username", user),
            quoted("realm", realm),
            quoted("nonce", nonce),
            quoted("uri", uri),
            quoted("response", &response),
            format!("algorithm={algorithm}"),
        ];
        parameters.extend(self.quality.map(|quality| format!("qop={quality}, nc={count}")));
        parameters
            .extend((self.quality.is_some() || self.is_per_session).then(|| quoted("cnonce", own_nonce)));
        parameters.extend(self.opaque.as_ref().map(|opaque| quoted("opaque", opaque)));
        format!("Digest {}", parameters.join(", "))
    }
}

fn quoted(name: &str, value: &str) -> String {
    format!("{name}=\"{}\"", value.replace('\\', "\\\\").replace('"', "\\\""))
}

fn unquoted(value: &str) -> String {
    let Some(inside) = value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) else {
        return value.to_owned();
    };
    let mut letters = inside.chars();
    std::iter::from_fn(|| letters.next().and_then(|one| if one == '\\' { letters.next() } else { Some(one) }))
        .collect()
}
