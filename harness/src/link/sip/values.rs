//! The values of settings. Each is checked as it is read, so none can break out of a SIP header.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use schemars::JsonSchema;
use serde::de::{self, Deserialize, Deserializer, Visitor};

use crate::source::{File, Located, Problem};
use crate::wire::sip::Name;
use crate::wire::sip::uri::{self, Address};
use crate::wire::sip::value::is_token;

/// Parses inside the visitor, so that an error gets the place of the value itself.
struct FromText<T>(PhantomData<T>);

impl<T: FromStr<Err = String>> Visitor<'_> for FromText<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

macro_rules! read_from_text {
    ($($name:ident),*) => {$(
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
                reader.deserialize_string(FromText(PhantomData))
            }
        }

        impl JsonSchema for $name {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({ "type": ["string", "integer"] })
            }
        }
    )*};
}

read_from_text!(Address, Time, UriTemplate, MediaType, Token, HeaderName, HeaderValue, Early, Rejection);

/// A file that a setting names, relative to the profile.
pub(super) fn named_file(name: &Located<String>) -> Result<Arc<File>, Problem> {
    let folder = Path::new(&name.place.file.name).parent().unwrap_or(Path::new(""));
    File::read(&folder.join(&name.value)).map_err(|problem| name.place.problem(problem.message))
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Time(pub Duration);

impl FromStr for Time {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let allowed = Duration::from_millis(1)..=Duration::from_secs(60 * 60);
        let time = humantime::parse_duration(&text.to_lowercase()).ok().filter(|time| allowed.contains(time));
        time.map(Self).ok_or_else(|| format!("`{text}` is not a time from 1ms to 1h, such as 500ms or 5s"))
    }
}

/// A SIP URI with places for a SwMI's `{number}` and `{address}`.
#[derive(Clone, Debug)]
pub(super) struct UriTemplate(String);

impl Default for UriTemplate {
    fn default() -> Self {
        Self("sip:{number}@{address}".into())
    }
}

impl UriTemplate {
    pub fn fill(&self, number: &str, address: &str) -> String {
        let mut pieces = self.0.split('{');
        let mut uri = String::with_capacity(self.0.len() + address.len() + number.len());
        uri.extend(pieces.next());
        for piece in pieces {
            match piece.split_once('}') {
                Some(("address", rest)) => uri.extend([address, rest]),
                Some(("number", rest)) => uri.extend([&uri::escaped(number), rest]),
                _ => uri.extend(["{", piece]),
            }
        }
        if number.is_empty() { uri.replacen(":@", ":", 1) } else { uri }
    }

    /// The number that gives this user part; failing that, the user part itself.
    pub fn number_in<'a>(&self, user: &'a str) -> &'a str {
        let around = || self.0.split_once(':')?.1.split(['@', ';']).next()?.split_once("{number}");
        around().and_then(|(before, after)| user.strip_prefix(before)?.strip_suffix(after)).unwrap_or(user)
    }
}

impl FromStr for UriTemplate {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let filled = Self(text.to_owned()).fill("1", "host");
        let scheme = filled.split(':').next().unwrap_or_default().to_lowercase();
        let sound = ["sip", "sips"].contains(&scheme.as_str())
            && filled.chars().all(|c| c.is_ascii_graphic() && !"<>\"{}".contains(c))
            && uri::has_host(&filled);
        sound
            .then(|| Self(text.to_owned()))
            .ok_or_else(|| format!("`{text}` is not a URI like sip:{{number}}@{{address}}"))
    }
}

#[derive(Clone, Debug)]
pub(super) struct MediaType(pub String);

impl FromStr for MediaType {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, parameters) = text.split_once(';').unwrap_or((text, ""));
        let named =
            name.trim_end().split_once('/').is_some_and(|(main, sub)| is_token(main) && is_token(sub));
        if named && !parameters.contains(char::is_control) && !name.contains(char::is_control) {
            return Ok(Self(text.to_owned()));
        }
        Err(format!("`{text}` is not a media type like application/TETRA_ISI"))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Token(pub String);

impl FromStr for Token {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        is_token(text)
            .then(|| Self(text.to_owned()))
            .ok_or_else(|| format!("`{text}` is not one word of letters, digits and hyphens"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct HeaderName(pub String);

impl FromStr for HeaderName {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        use Name::*;
        let Token(name) = text.parse()?;
        match Name::read(name.as_bytes()) {
            Some(
                ours @ (Via | From | To | CallId | CSeq | Contact | MaxForwards | ContentType | ContentLength
                | SessionExpires | RSeq | RAck),
            ) => Err(format!("the carrier writes the {ours} header itself")),
            _ => Ok(Self(name)),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct HeaderValue(pub String);

impl FromStr for HeaderValue {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.contains(char::is_control) {
            return Err("a header value is one line, with no control characters".into());
        }
        Ok(Self(text.to_owned()))
    }
}

/// What carries a callee's message before the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Early {
    Response(u16),
    Facility,
}

impl FromStr for Early {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse() {
            Ok(code @ 180..=183) => Ok(Self::Response(code)),
            _ if text.eq_ignore_ascii_case("facility") => Ok(Self::Facility),
            _ => Err(format!("`{text}` is not one of: 180, 181, 182, 183, facility")),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Rejection(pub u16);

impl FromStr for Rejection {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse() {
            Ok(code @ 400..=699) => Ok(Self(code)),
            _ => Err(format!("`{text}` is not a SIP status from 400 to 699")),
        }
    }
}
