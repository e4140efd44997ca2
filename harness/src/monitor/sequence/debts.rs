//! What a SwMI owes: an answer, the sequel to something of its own, or a PDU that it must pass on.

use std::time::Duration;

use super::state::{Parcel, Sequence, Setting, Shared};
use crate::monitor::breach::{Breach, Mismatch};
use crate::monitor::rules::{Demand, Limit, Relaying, Rule};
use crate::monitor::step::{Event, Stamp};
use crate::wire::{Decoded, Severity};

/// For an answer that the standard sets no time for.
const LONGEST_WAIT: Duration = Duration::from_secs(10);
/// A SwMI that is further behind has long been found out.
const MOST_PARCELS: usize = 16;

impl Limit {
    /// Only a profile says how long is too long.
    fn on(self, setting: Setting, debtor: usize) -> Self {
        if self == Self::AtOnce && setting.leg.iut != Some(debtor) { Self::None } else { self }
    }
}

impl Sequence {
    pub(super) fn owe(&mut self, setting: Setting, index: usize, event: &Event) {
        let (rule, step) = (&setting.ground.rules.sets[self.set].rules[index], &event.step);
        match (&rule.demand, step.decoded, rule.mark) {
            (Demand::Relayed(_), Some(pdu), _) if self.parcels.len() < MOST_PARCELS => {
                let debtor = rule.debtor(step.side);
                self.parcels.push(Parcel { rule: index, debtor, came: step.stamp.into(), pdu: pdu.clone() });
            }
            (Demand::Answer(_) | Demand::Then(_), _, Some(mark))
                if self.marks.pairs[mark][step.side].count == 0 =>
            {
                self.marks.pairs[mark][step.side].set(1, step.stamp)
            }
            _ => {}
        }
    }

    /// What was owed has come, perhaps too late.
    pub(super) fn settle(
        &mut self,
        setting: Setting,
        rule: &Rule,
        side: usize,
        event: &Event,
        shared: &mut Shared,
    ) {
        let (Demand::Answer(limit) | Demand::Then(limit), Some(place)) = (&rule.demand, rule.mark) else {
            return;
        };
        let (mark, step, outlook) = (self.marks.pairs[place][side], &event.step, &setting.ground.outlook);
        self.marks.pairs[place][side].count = 0;
        let waited = mark.since.age(step.stamp.time);
        let within = match limit.on(setting, step.side) {
            Limit::Stated(within) => within,
            Limit::AtOnce => outlook.patience,
            Limit::None => waited,
        };
        if waited <= within + outlook.crossing {
            shared.note_held(setting.leg, rule, step.side);
        } else if !mark.lapsed && !self.excuses(setting.leg, step.side) {
            let (name, frame, request) = (event.name(), outlook.frame_word, mark.since.frame);
            let message =
                format!("{name} comes {waited:.1?} after {frame} {request}, and is due within {within:?}");
            shared.findings.add(self.blame(setting, rule, step.stamp.frame, step.side, message));
        }
    }

    /// Takes a PDU as the copy of one that came on a linked leg, if it can be.
    pub(super) fn deliver_parcel(&mut self, setting: Setting, event: &Event, shared: &mut Shared) {
        let Some(sent) = event.step.decoded.filter(|_| !self.parcels.is_empty() && !event.is_faulty) else {
            return;
        };
        let (rules, step) = (&setting.ground.rules.sets[self.set].rules, &event.step);
        let is_alike = |parcel: &Parcel| parcel.debtor == step.side && parcel.pdu.name() == sent.name();
        let change = |parcel: &Parcel| difference(&parcel.pdu, sent, setting.ground.outlook.shows_keys);
        let has_no_own = |parcel: &Parcel| rules[parcel.rule].demand == Demand::Relayed(Relaying::Unchanged);
        let copied = self.parcels.iter().position(|parcel| is_alike(parcel) && change(parcel).is_none());
        let changed = || self.parcels.iter().position(|parcel| is_alike(parcel) && has_no_own(parcel));
        let Some(parcel) = copied.or_else(changed).map(|place| self.parcels.remove(place)) else { return };
        let Some(mismatch) = change(&parcel) else {
            return shared.note_held(setting.leg, &rules[parcel.rule], step.side);
        };
        let (Mismatch { field, actual, expected, .. }, frame) =
            (&mismatch, setting.ground.outlook.frame_word);
        let message = format!(
            "{} is passed on with {field} {actual}, but came with {expected} in {frame} {}",
            sent.name(),
            parcel.came.frame
        );
        let breach = self.blame(setting, &rules[parcel.rule], step.stamp.frame, step.side, message);
        shared.findings.add(Breach { mismatch: Some(mismatch), ..breach });
    }

    /// Judges what is still owed. The leg was last heard at `last`, and the traffic has reached `now`.
    pub fn end(&self, setting: Setting, last: Duration, now: Duration, shared: &mut Shared) {
        let (rules, outlook) = (&setting.ground.rules.sets[self.set].rules, &setting.ground.outlook);
        let cleared = shared.cleared;
        let until = cleared.map_or(last, |(Stamp { time, .. }, _)| time);
        let owed = rules.iter().filter_map(|rule| match rule.demand {
            Demand::Answer(limit) | Demand::Then(limit) => Some((rule, limit)),
            _ => None,
        });
        let marks = owed.flat_map(|(rule, limit)| {
            let open = (0..2).map(move |side| (side, self.marks.of(rule, side)));
            open.filter(|(_, mark)| mark.count > 0 && !mark.lapsed)
                .map(move |(side, mark)| (rule, limit, rule.debtor(side), mark.since, None))
        });
        let parcels = self.parcels.iter().map(|Parcel { rule, debtor, came, pdu }| {
            (&rules[*rule], Limit::AtOnce, *debtor, *came, Some(pdu.name()))
        });
        for (rule, limit, debtor, since, parcel) in marks.chain(parcels) {
            let limit = limit.on(setting, debtor);
            let is_over = |waited| match limit {
                Limit::None => waited > LONGEST_WAIT,
                Limit::AtOnce => waited >= outlook.patience,
                Limit::Stated(within) => waited > within + outlook.crossing,
            };
            let waited = since.age(until);
            // What opened the connection has surely reached the end that clears it.
            let was_dropped = |by| {
                limit == Limit::None && waited > outlook.crossing
                    || limit != Limit::AtOnce && by == debtor && since.frame == setting.leg.first_frame
            };
            let (is_warning, is_unshown) = match cleared {
                _ if self.excuses(setting.leg, debtor) => continue,
                _ if is_over(waited) => (false, false),
                // A call-independent sequence may go on over another connection (EN 300 392-3-9 7.4.1).
                Some(_) if self.key.is_some() => continue,
                Some((_, by)) if matches!(rule.demand, Demand::Answer(_)) && was_dropped(by) => (true, false),
                None if is_over(since.age(now)) => (false, true),
                _ => continue,
            };
            let (frame, object) = (outlook.frame_word, &rule.object);
            let message = match (parcel, &rule.demand) {
                (Some(name), _) => format!("{name} is not passed on in {waited:.1?}"),
                (_, Demand::Then(_)) => {
                    format!("the sequel to this {frame} is missing: no {object} came in {waited:.1?}")
                }
                _ => format!("the answer to this {frame} is missing: no {object} came in {waited:.1?}"),
            };
            let mut breach = self.blame(setting, rule, since.frame, debtor, message);
            if is_warning {
                breach.finding.severity = Severity::Warning;
                breach.finding.message += ", and then the connection was cleared";
            }
            breach.doubt = is_unshown.then(|| "the file goes on, but shows no more of this call".to_owned());
            shared.findings.add(breach);
        }
    }
}

/// The first field in which a copy is not as its original.
fn difference(original: &Decoded, copy: &Decoded, shows_keys: bool) -> Option<Mismatch> {
    if original.tetra() == copy.tetra() {
        return None;
    }
    let mut names = copy.fields.iter().chain(&original.fields).map(|field| &*field.name);
    let field = names.find(|name| original.get(name) != copy.get(name))?;
    let show = |pdu: &Decoded| pdu.show_value(field, pdu.get(field).as_ref(), shows_keys);
    let span = copy.span(field);
    let (offset, bits) = (span.as_ref().map(|span| span.start), span.map_or(0, |span| span.len()));
    Some(Mismatch { field: field.to_owned(), expected: show(original), actual: show(copy), offset, bits })
}
