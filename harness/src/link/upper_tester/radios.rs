//! Radios as the upper tester, driven by the AT commands of EN 300 392-5 (docs/radios.md).

mod commands;
mod port;
mod radio;
mod state;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use tokio::sync::mpsc;

use super::{Request, UpperTester};
use crate::source::Problem;
use crate::wire::{Act, ActReply, RESET};
pub(crate) use commands::knows;
pub(crate) use port::{Address, Settings};
use radio::Radio;

/// By their SSIs.
pub(crate) type Radios = BTreeMap<u32, Settings>;

/// Opens every radio. An act that none of them can do goes to `others`.
pub(crate) async fn drive(radios: &Radios, others: Option<UpperTester>) -> Result<UpperTester, Problem> {
    let mut drivers = BTreeMap::new();
    for (ssi, settings) in radios {
        let radio = Radio::open(*ssi, settings.clone()).await.map_err(|why| {
            Problem::new(why).hint("check its cable, its `baud`, and that it is on and takes AT commands")
        })?;
        let (driver, requests) = mpsc::unbounded_channel();
        tokio::spawn(radio.serve(requests));
        drivers.insert(ssi.to_string(), driver);
    }
    let (upper_tester, mut requests) = mpsc::unbounded_channel::<Request>();
    tokio::spawn(async move {
        while let Some(request) = requests.recv().await {
            let radio = request.act.arguments.get("user").and_then(|user| drivers.get(user));
            match radio.filter(|_| commands::read(&request.act).is_some()).or(others.as_ref()) {
                _ if request.act.name == RESET => {
                    request.answer(reset(drivers.values().chain(&others), &request).await)
                }
                Some(actor) => drop(actor.send(request)),
                None => request.answer(Ok(ActReply::Unsupported(why_not(&request.act, radio.is_some())))),
            }
        }
    });
    Ok(upper_tester)
}

fn why_not(act: &Act, has_radio: bool) -> String {
    match act.arguments.get("user") {
        Some(user) if !has_radio => format!("the profile has no radio for subscriber {user}"),
        _ => "no AT command does that".to_owned(),
    }
}

/// Tells of the first that had trouble during the purpose.
async fn reset(actors: impl Iterator<Item = &UpperTester>, request: &Request) -> Result<ActReply, String> {
    let (replies, mut answered) = mpsc::unbounded_channel();
    for actor in actors {
        actor.send(Request { replies: replies.clone(), ..request.clone() }).ok();
    }
    drop(replies);
    let mut trouble = None;
    while let Some((_, reply)) = answered.recv().await {
        trouble = trouble.or(reply.ok().filter(|reply| matches!(reply, ActReply::Unable(_))));
    }
    Ok(trouble.unwrap_or(ActReply::Done))
}
