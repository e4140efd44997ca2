//! `isitest decode CAPTURE`

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io::{ErrorKind, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::Arc;

use indicatif::ProgressBar;
use serde_json::json;

use super::Args;
use crate::capture::diff::trace;
use crate::capture::{Apdu, Call, Conversation, Decoder, Event, Heard, Input, ladder, subscribers};
use crate::cli::check::reading::Reader;
use crate::cli::{Ending, Status};
use crate::report::count;
use crate::source::Problem;
use crate::wire::{Anf, Carrier, Decoded, Layouts, PduLayout, Severity};

/// Ladders are printed by number, until so many wait for an earlier call to end.
const MOST_WAITING: usize = 2000;

type Flow = Result<ControlFlow<()>, Problem>;

pub(super) fn run(files: &[PathBuf], reader: &Reader, args: &Args) -> Ending {
    let input = Input::open(files)?;
    let (layouts, name, progress) = (&*reader.layouts, input.name.clone(), input.progress.clone());
    let pdus = args.pdu.iter().map(|name| pdus_named(layouts, name)).collect::<Result<Vec<_>, _>>()?.concat();
    let mut listing = Listing { args, layouts, pdus, progress, shown: 0, has_error: false };
    let (mut calls, mut ended, mut lines) = (BTreeMap::new(), BTreeSet::new(), HashMap::new());
    let census = reader.read(input, |event| match event {
        Event::Paused(..) => Ok(ControlFlow::Continue(())),
        Event::Message(call, _) | Event::Ended(call, _) if !listing.wants_call(call) => {
            Ok(ControlFlow::Continue(()))
        }
        Event::Message(call, heard) if args.json => {
            listing.json(call, &heard, lines.entry(call.number).or_default())
        }
        Event::Ended(call, _) if args.json => {
            lines.remove(&call.number);
            Ok(ControlFlow::Continue(()))
        }
        event => {
            if let Event::Ended(call, _) = event {
                ended.insert(call.number);
            }
            Conversation::gather(&mut calls, event);
            listing.ended_calls(&mut calls, &mut ended)
        }
    })?;
    if listing.shown == 0 {
        let held = format!("{} with {}", count(census.calls, "call"), count(census.apdus, "APDU"));
        return Err(Problem::new(format!("nothing in {name} passes the filters; it holds {held}")).into());
    }
    Ok(if listing.has_error { Status::Failed } else { Status::Well })
}

/// The PDU of this name in each ANF that has one.
fn pdus_named(layouts: &Layouts, name: &str) -> Result<Vec<Arc<PduLayout>>, Problem> {
    let anfs: BTreeSet<Option<Anf>> = layouts.pdus().iter().map(|pdu| pdu.anf()).collect();
    let pdus: Vec<_> = anfs.into_iter().filter_map(|anf| layouts.find(anf, name).ok().cloned()).collect();
    if pdus.is_empty() { layouts.find(None, name).map(|pdu| vec![pdu.clone()]) } else { Ok(pdus) }
}

struct Listing<'a> {
    args: &'a Args,
    layouts: &'a Layouts,
    pdus: Vec<Arc<PduLayout>>,
    progress: ProgressBar,
    shown: usize,
    has_error: bool,
}

/// The JSON of a call, which waits until the call shows a subscriber that is asked for.
#[derive(Default)]
struct Lines {
    decoder: Decoder,
    is_wanted: bool,
    waiting: String,
    has_error: bool,
}

impl Listing<'_> {
    fn wants_call(&self, call: &Call) -> bool {
        let is_named = |name: &String| {
            name.parse() == Ok(call.number) || (call.carrier == Carrier::Sip && *name == call.id)
        };
        self.args.call.is_empty() || self.args.call.iter().any(is_named)
    }

    fn wants_subscriber(&self, decoded: &Decoded) -> bool {
        self.args.subscriber.is_empty()
            || subscribers(decoded).any(|(_, ssi)| self.args.subscriber.contains(&ssi))
    }

    fn wants_pdu(&self, decoded: &Decoded) -> bool {
        self.pdus.is_empty()
            || self
                .pdus
                .iter()
                .any(|pdu| decoded.pdu.as_ref().is_some_and(|own| own.identity() == pdu.identity()))
    }

    fn json(&mut self, call: &Call, heard: &Heard, lines: &mut Lines) -> Flow {
        let mut of_message = heard.findings().cloned();
        for octets in &heard.message.apdus {
            let mut decoded = lines.decoder.decode(self.layouts, call, octets);
            lines.is_wanted |= self.wants_subscriber(&decoded);
            if !self.wants_pdu(&decoded) {
                continue;
            }
            decoded.findings.extend(&mut of_message);
            lines.has_error |= decoded.has_error();
            let [from, to] = call.ends(heard.from_opener);
            let mut line = json!({
                "frame": heard.stamp.frame,
                "time": heard.stamp.time.as_secs_f64(),
                "call": call.number,
                "carrier": call.carrier,
                "connection": call.id,
                "from": from,
                "to": to,
                "message": heard.message.label,
            });
            for (key, value) in decoded.json(self.args.options.show_keys) {
                line[key] = value;
            }
            lines.waiting += &format!("{line}\n");
        }
        if !lines.is_wanted || lines.waiting.is_empty() {
            return Ok(ControlFlow::Continue(()));
        }
        self.has_error |= lines.has_error;
        self.print(&std::mem::take(&mut lines.waiting))
    }

    fn ended_calls(
        &mut self,
        calls: &mut BTreeMap<usize, Conversation>,
        ended: &mut BTreeSet<usize>,
    ) -> Flow {
        while let Some(&number) = ended.first()
            && (calls.keys().next() == Some(&number) || ended.len() > MOST_WAITING)
        {
            ended.remove(&number);
            if let Some(conversation) = calls.remove(&number)
                && self.conversation(&conversation)?.is_break()
            {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn conversation(&mut self, conversation: &Conversation) -> Flow {
        let (call, all) = (&conversation.call, conversation.apdus(self.layouts));
        let apdus: Vec<&Apdu> = all.iter().filter(|apdu| self.wants_pdu(&apdu.decoded)).collect();
        if apdus.is_empty() || !all.iter().any(|apdu| self.wants_subscriber(&apdu.decoded)) {
            return Ok(ControlFlow::Continue(()));
        }
        let is_faulty = |apdu: &&Apdu| {
            apdu.decoded.has_error()
                || apdu.heard.findings().any(|finding| finding.severity == Severity::Error)
        };
        self.has_error |= apdus.iter().any(is_faulty);
        let (is_first, show_keys) = (self.shown == 0, self.args.options.show_keys);
        if self.args.yaml {
            let heading = if is_first { trace::HEADING } else { "" };
            return self.print(&(heading.to_owned() + &trace::write(call, &apdus, show_keys)));
        }
        let mut text = if is_first { "" } else { "\n" }.to_owned() + &ladder::heading(call);
        let mut rest = &apdus[..];
        for heard in &conversation.messages {
            let own;
            (own, rest) =
                rest.split_at(rest.iter().take_while(|apdu| std::ptr::eq(apdu.heard, heard)).count());
            if !own.is_empty() || self.pdus.is_empty() {
                text +=
                    &ladder::rungs(call, heard, own, ladder::Detail { fields: self.args.fields, show_keys });
            }
        }
        self.print(&text)
    }

    /// Breaks once nobody reads the output, as after `| head`.
    fn print(&mut self, text: &str) -> Flow {
        self.shown += 1;
        match self.progress.suspend(|| anstream::stdout().lock().write_all(text.as_bytes())) {
            Ok(()) => Ok(ControlFlow::Continue(())),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
            Err(error) => Err(Problem::new(format!("cannot write the output: {error}"))),
        }
    }
}
