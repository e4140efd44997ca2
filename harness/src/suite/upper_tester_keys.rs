//! Reads the profile's `upper_tester`.

use std::collections::BTreeMap;
use std::path::Path;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{IdentityKind, UpperTester};
use crate::link::upper_tester::radios::{Address, Settings};
use crate::source::{Located, Node, Problem, unknown};

const USUAL_BAUD: u32 = 9600;

/// `prompt`, or a map.
#[derive(JsonSchema)]
#[schemars(untagged)]
#[expect(dead_code, reason = "it only describes the key to editors")]
pub(super) enum Forms {
    Word(String),
    Keys(Keys),
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Keys {
    /// A program and its arguments.
    command: Option<Located<Vec<String>>>,
    /// HOST:PORT
    tcp: Option<String>,
    /// Ask the operator.
    #[serde(default)]
    prompt: bool,
    /// By SSI: a serial port or HOST:PORT, or a map with `port`, `baud` and `setup`.
    #[schemars(with = "Option<BTreeMap<String, serde_json::Value>>")]
    radios: Option<Node>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RadioKeys {
    port: String,
    baud: Option<std::num::NonZeroU32>,
    #[serde(default)]
    setup: Vec<Located<String>>,
}

pub(super) fn read(node: &Node, folder: &Path) -> Result<UpperTester, Problem> {
    match node.text() {
        Ok(word) if word.eq_ignore_ascii_case("prompt") => return Ok(UpperTester::Prompt),
        Ok(word) => {
            return Err(unknown("upper tester", word, ["prompt", "command", "tcp", "radios"]).at(&node.place));
        }
        Err(_) => {}
    }
    let keys: Keys = node.read()?;
    if let Some(words) = keys.command.as_ref().filter(|words| words.is_empty()) {
        return Err(words.place.problem("expected a program and its arguments"));
    }
    let command =
        keys.command.map(|words| UpperTester::Command { words: words.value, folder: folder.to_owned() });
    let named = [command, keys.tcp.map(UpperTester::Tcp), keys.prompt.then_some(UpperTester::Prompt)];
    let mut named = named.into_iter().flatten();
    match (keys.radios, named.next(), named.next()) {
        (_, _, Some(_)) => Err(node.place.problem("give only one of `command`, `tcp` and `prompt`")),
        (Some(radios), others, _) => {
            Ok(UpperTester::Radios(read_radios(&radios, folder)?, others.map(Box::new)))
        }
        (None, Some(tester), _) => Ok(tester),
        (None, None, _) => Err(node.place.problem("expected `command`, `tcp`, `prompt` or `radios`")),
    }
}

fn read_radios(node: &Node, folder: &Path) -> Result<BTreeMap<u32, Settings>, Problem> {
    let mut radios = BTreeMap::<u32, Settings>::new();
    for (key, value) in node.entries()? {
        let ssi = IdentityKind::Ssi.canonical(key)?.parse().expect("an SSI is a number");
        let keys = match value.text() {
            Ok(port) => RadioKeys { port: port.to_owned(), baud: None, setup: Vec::new() },
            Err(_) => value.read()?,
        };
        if let Some(command) = keys.setup.iter().find(|command| command.contains(char::is_control)) {
            return Err(command.place.problem("a command is one line"));
        }
        let address = address(&keys.port, folder);
        if radios.contains_key(&ssi) || radios.values().any(|other| other.address == address) {
            return Err(key.place.problem("each radio needs an SSI and a port of its own"));
        }
        let setup = keys.setup.into_iter().map(|command| command.value).collect();
        radios.insert(ssi, Settings { address, baud: keys.baud.map_or(USUAL_BAUD, Into::into), setup });
    }
    if radios.is_empty() {
        Err(node.place.problem("expected an SSI and its radio's port"))
    } else {
        Ok(radios)
    }
}

fn address(port: &str, folder: &Path) -> Address {
    let has_port_number = port.rsplit_once(':').is_some_and(|(_, number)| number.parse::<u16>().is_ok());
    match port.contains('/') {
        true => Address::Serial(folder.join(port)),
        false if has_port_number => Address::Tcp(port.to_owned()),
        // Such as COM3.
        false => Address::Serial(port.into()),
    }
}
