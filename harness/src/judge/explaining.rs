//! Puts a failure into words.

use super::connection::Arrival;
use super::guessing::CONFIRM_THE_GUESS;
use super::matching::Difference;
use super::stop::Stop;
use super::waiting::Obstacle;
use super::{Judge, Mismatch, Verdict};
use crate::suite::Wording;
use crate::suite::purpose::{Action, Expect, Level, Pattern, Target};
use crate::wire::{Basis, Carrier, Draft, Finding, INVOKE_ID, MessageKind, Value};

const DESTINATION: &str = "apdu.destination_entity";

impl Judge<'_> {
    pub(super) fn explain_finding(&self, index: usize, arrival: &Arrival, finding: &Finding) -> Stop {
        let subject = arrival.apdu.as_ref().map_or("the carrier's message", |apdu| apdu.name());
        let mut stop =
            Stop::new(Verdict::Fail, format!("{subject}: {} ({})", finding.message, finding.clause))
                .at_entry(arrival.entry);
        if let Some(misdirected) = self.misdirected(arrival) {
            stop.reason = format!("{misdirected}, which reads it as {}", stop.reason);
        }
        if let (Some(apdu), Some(field)) = (&arrival.apdu, &finding.field) {
            let placed = apdu
                .fields
                .iter()
                .find(|placed| *placed.name == **field && Some(placed.offset) == finding.offset);
            let (expected, actual) = match placed {
                _ if field == INVOKE_ID => {
                    let [right, actual] = [&self.connections[index].invoke_id, &apdu.invoke_id]
                        .map(|id| id.as_ref().map(hex::encode));
                    (right.unwrap_or_default(), actual)
                }
                Some(placed) if self.context.profile.show_keys || !apdu.is_secret(field) => {
                    ("a value that the clause allows".to_owned(), Some(apdu.show(placed)))
                }
                _ => (String::new(), None),
            };
            let bits = placed.map_or(0, |placed| placed.bits);
            let mismatch =
                |actual| Mismatch { field: field.clone(), expected, actual, offset: finding.offset, bits };
            stop.failure.mismatches.extend(actual.map(mismatch));
        }
        if finding.basis != Basis::Standard {
            stop.doubt(&format!("it does not fit a layout that is {}", finding.basis));
            return stop.hint(CONFIRM_THE_GUESS);
        }
        // No stimulus excuses bad coding, however it was laid out.
        Stop { basis: Some(Basis::Standard), ..stop }
    }

    /// Why none of `needed` has been met.
    pub(super) fn explain_unmet(&self, needed: &[&Expect], obstacles: &[Obstacle]) -> Result<Stop, Stop> {
        let mut stop = match self.nearest_miss(needed, obstacles)? {
            Some(stop) => return Ok(stop),
            None => self.blame_identity(needed, self.explain_absence(needed, obstacles))?,
        };
        stop.place = Some(needed[0].place.clone());
        Ok(stop)
    }

    /// The arrival that has the name of an expected PDU and is wrong in the fewest fields.
    fn nearest_miss(&self, needed: &[&Expect], obstacles: &[Obstacle]) -> Result<Option<Stop>, Stop> {
        let mut misses = Vec::new();
        for (index, connection) in self.connections.iter().enumerate() {
            let blocked = obstacles
                .iter()
                .find(|obstacle| obstacle.connection == index)
                .and_then(|obstacle| obstacle.position);
            let expects = needed.iter().filter(|expect| {
                connection.name.as_ref().map_or(blocked.is_some(), |name| *name == expect.on)
            });
            for (expect, pattern) in
                expects.flat_map(|expect| expect.patterns.iter().map(move |pattern| (expect, pattern)))
            {
                // One that passed as an extra is the best clue only when nothing else came.
                let suspects =
                    blocked.map_or(&connection.queue[..], |position| &connection.queue[position..=position]);
                let is_suspect = |arrival: &&Arrival| {
                    pattern.names(arrival) && !(arrival.spare && self.is_early(index, arrival, expect))
                };
                for arrival in suspects.iter().filter(is_suspect) {
                    let mut differences = self.differences(pattern, arrival, &connection.peer)?;
                    differences.retain(|difference| difference.level == Level::Shall);
                    misses.push((differences, arrival, pattern, expect));
                }
            }
        }
        // Another error has other parameters, so it is further off than any number of wrong ones.
        let distance = |differences: &[Difference]| {
            (differences.iter().any(|one| one.mismatch.field == "error"), differences.len())
        };
        let Some((differences, arrival, pattern, expect)) =
            misses.into_iter().min_by_key(|miss| distance(&miss.0))
        else {
            return Ok(None);
        };
        let stop = match differences.is_empty() {
            true => Stop::new(
                Verdict::Fail,
                format!("{} came before the step that should cause it", pattern.target),
            ),
            false => self.explain_differences(pattern, arrival, differences),
        };
        Ok(Some(Stop { place: Some(expect.place.clone()), ..stop.at_entry(arrival.entry) }))
    }

    pub(super) fn explain_differences(
        &self,
        pattern: &Pattern,
        arrival: &Arrival,
        differences: Vec<Difference>,
    ) -> Stop {
        let sentences = |pins: bool| {
            let sentence =
                |Difference { mismatch, .. }: &Difference| match pins && mismatch.field == INVOKE_ID {
                    true => format!("{INVOKE_ID} is wrong"),
                    false => describe(mismatch),
                };
            format!("{}: {}", pattern.target, differences.iter().map(sentence).collect::<Vec<_>>().join("; "))
        };
        let mut stop = Stop::new(Verdict::Fail, sentences(false));
        stop.failure.signature = sentences(true);
        let corrected = arrival
            .apdu
            .as_ref()
            .and_then(|apdu| self.corrected(apdu, &differences).filter(|right| right.octets != apdu.octets));
        stop.failure.expected_hex = corrected.map(|apdu| apdu.hex(self.context.profile.show_keys));
        stop.failure.mismatches = differences.into_iter().map(|difference| difference.mismatch).collect();
        stop
    }

    fn explain_absence(&self, needed: &[&Expect], obstacles: &[Obstacle]) -> Stop {
        let mut names: Vec<_> = needed
            .iter()
            .flat_map(|expect| &expect.patterns)
            .map(|pattern| pattern.target.to_string())
            .collect();
        names.dedup();
        let expected = format!("expected {}, but", names.join(" or "));
        let arrival =
            |obstacle: &Obstacle| Some(&self.connections[obstacle.connection].queue[obstacle.position?]);
        if let Some(arrival) = obstacles.iter().find_map(arrival) {
            return self.explain_intrusion(arrival, &expected, "");
        }
        if !obstacles.is_empty() {
            return Stop::new(Verdict::Fail, format!("{expected} the connection was cleared"))
                .with_detail(self.meanwhile());
        }
        let waited = self.now.saturating_sub(self.since());
        let hint = match self.has_heard() {
            true => "if the IUT is only slow, raise --timeout",
            false => {
                "the IUT sent nothing in this purpose: check its address, its routes to the tester, and the identities in the profile"
            }
        };
        let stop = Stop::new(Verdict::Fail, format!("{expected} nothing came"));
        let mut stop =
            stop.with_detail(format!(" in {:.1} s{}", waited.as_secs_f64(), self.meanwhile())).hint(hint);
        if let Some(noise) = &self.noise {
            stop.doubt("the carrier could not read all that the IUT sent");
            return stop.with_detail(format!(" ({noise})"));
        }
        if needed.iter().all(|expect| self.rests_on_the_mapping(expect)) {
            stop.doubt("the SIP mapping may not show this");
        }
        stop
    }

    /// Whether a step waits for a carrier message that an IUT need not send over SIP.
    fn rests_on_the_mapping(&self, expect: &Expect) -> bool {
        let profile = self.context.profile;
        let service = self.named(&expect.on).map(|index| self.connections[index].service);
        let is_unshown = |pattern: &Pattern| match pattern.target {
            Target::Message(MessageKind::Alerting | MessageKind::Progress) => true,
            Target::Message(_) => service.is_some_and(|service| !profile.sip.shows_clearing(service)),
            Target::Pdu(_) => false,
        };
        profile.carrier == Carrier::Sip && expect.patterns.iter().all(is_unshown)
    }

    pub(super) fn explain_intrusion(&self, arrival: &Arrival, before: &str, after: &str) -> Stop {
        let mut stop = Stop::new(Verdict::Fail, format!("{before} {} came{after}", summary(arrival)));
        if let Some(misdirected) = self.misdirected(arrival) {
            stop.reason = format!("{misdirected}, which reads it as {}", summary(arrival));
        }
        stop.at_entry(arrival.entry)
    }

    /// Says so if an APDU for another entity holds a PDU that the step waits for. Its name there means nothing.
    fn misdirected(&self, arrival: &Arrival) -> Option<String> {
        let Action::Await(wait) = &self.step_in_hand()?.action else { return None };
        let (apdu, layouts) = (arrival.apdu.as_ref()?, self.context.layouts);
        let entity = apdu.get(DESTINATION)?;
        let expected = wait.branches.iter().flat_map(|branch| &branch.expect.patterns);
        expected.chain(wait.allow.iter().map(|extra| &extra.pattern)).find_map(|pattern| {
            let Target::Pdu(pdu) = &pattern.target else { return None };
            let anf = pdu.anf().filter(|anf| Some(*anf) != apdu.anf)?;
            let draft = Draft { tetra: Some(apdu.tetra().to_vec()), ..Draft::new(pdu.clone()) };
            let octets = layouts.encode(&draft.with(INVOKE_ID, Value::octets(&[1]))).ok()?;
            let meant = layouts.decode(&octets, pdu.service());
            let entity = pdu.field(DESTINATION).ok()?.show(&entity);
            (meant.name() == pdu.name() && !meant.has_error())
                .then(|| format!("{} of {anf} was addressed to the entity {entity}", pdu.name()))
        })
    }

    /// What has come that no step has taken, as the end of a sentence.
    pub(super) fn meanwhile(&self) -> String {
        let waiting = self.connections.iter().find_map(|connection| {
            Some((connection, connection.queue.iter().find(|arrival| !arrival.spare)?))
        });
        match waiting {
            Some((connection, arrival)) => match &connection.name {
                Some(name) => format!("; meanwhile {} came on `{name}`", summary(arrival)),
                None => format!(
                    "; meanwhile {} came on a new connection to `{}`",
                    summary(arrival),
                    connection.peer
                ),
            },
            None => String::new(),
        }
    }

    /// The step at which the purpose stops, with no parameter or identity left to look up.
    pub(super) fn write_out(&self, stop: &Stop) -> String {
        let Some(step) = self.step_in_hand() else { return "after the last step".to_owned() };
        let value = |name: &str, peer: &str| self.variable(name, peer).ok().flatten();
        let wording = Wording { layouts: self.context.layouts, profile: self.context.profile, value: &value };
        wording.line(step, stop.place.as_ref())
    }

    pub(super) fn warn_of(&mut self, pattern: &Pattern, Difference { mismatch, .. }: Difference) {
        let warning = Finding::warning(
            &self.purpose.clauses[0],
            format!("{}: {}", pattern.target, describe(&mismatch)),
        );
        self.warn(Finding { field: Some(mismatch.field), offset: mismatch.offset, ..warning });
    }
}

fn describe(mismatch: &Mismatch) -> String {
    format!("{} is {}, expected {}", mismatch.field, mismatch.actual, mismatch.expected)
}

/// An arrival's name, with its cause if it has one.
fn summary(arrival: &Arrival) -> String {
    let Some(apdu) = &arrival.apdu else {
        return if arrival.kind == MessageKind::Disconnect {
            "clearing with no PDU"
        } else {
            "a message with no PDU"
        }
        .to_owned();
    };
    let is_cause = |name: &str| name.ends_with("cause") || name == "error" || name == "problem";
    match apdu.fields.iter().find(|field| is_cause(&field.name)) {
        Some(cause) => format!("{} with {}", apdu.name(), apdu.show(cause)),
        None => apdu.name().to_owned(),
    }
}
