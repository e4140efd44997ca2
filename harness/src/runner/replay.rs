//! Runs purposes against recorded traffic, one side of which stands in for the tester.

mod traffic;
mod trial;

use std::collections::HashSet;

use crate::capture::{Census, Conversation};
use crate::judge::{Identities, Outcome, Reach, TraceEntry, Verdict};
use crate::suite::{Iut, Purpose, Setup};
use crate::wire::show_mni;
use traffic::Traffic;
use trial::Trial;

const NAME_THE_IDENTITIES: &str = "if the recording has other identities than the defaults, state them in a profile and pass that with --iut";
const RUN_IT_LIVE: &str = "a user may have acted, messages may have crossed, another call may have begun, \
    or the SwMIs may have other numbers; run the purpose live to be sure";

pub(crate) struct Replay {
    setup: Setup,
    traffic: Traffic,
}

pub(crate) struct Replayed {
    pub outcome: Outcome,
    /// Which call the verdict is about, and what was taken for the identities. The trace has them too.
    pub remarks: Vec<String>,
}

impl Replay {
    pub fn new(setup: &Setup, calls: Vec<Conversation>, census: &Census) -> Self {
        let mut setup = setup.clone();
        // A recording does not tell who made the SwMIs in it.
        setup.profile.iut = Iut::External;
        setup.profile.carrier = calls.first().map_or(setup.profile.carrier, |first| first.call.carrier);
        setup.layouts = setup.layouts.over(setup.profile.carrier).into();
        Self { setup, traffic: Traffic::new(calls, census) }
    }

    /// Tries the purpose on each call. It passes if one does; otherwise the call that got furthest tells why.
    pub fn run(&self, purpose: &Purpose) -> Replayed {
        let (mut best, mut repeats) = (None, HashSet::new());
        for start in self.traffic.starts() {
            if repeats.contains(&self.traffic.messages[start].connection) {
                continue;
            }
            let trial = self.try_call(purpose, start, &mut repeats);
            let (verdict, is_right) = (trial.outcome.verdict, trial.reach == Reach::AllThatIsShown);
            let (is_pass, is_fail) = (verdict == Verdict::Pass, verdict == Verdict::Fail);
            // A call between the default subscribers was made for this purpose, where another only looks like it.
            let is_own = (is_pass || is_fail || is_right) && !self.deviates(&trial.identities);
            let is_telling = is_own && (is_pass || !trial.identities.learnt.is_empty());
            let rank = (is_telling, is_pass, is_right, is_fail, trial.reach);
            if best.as_ref().is_none_or(|(best, _)| rank > *best) {
                best = Some((rank, trial));
            }
            if is_own && is_pass {
                break;
            }
        }
        let Some((_, trial)) = best else {
            let outcome =
                Outcome::not_run(Verdict::Inconclusive, "no call starts in this traffic", purpose.basis);
            return Replayed { outcome, remarks: Vec::new() };
        };
        self.tell(trial)
    }

    /// A pass must stand with every doubt against the IUT, and a failure with every doubt in its favour.
    /// The connections that keep this call from passing are added to `repeats`, lest they pass on their own.
    fn try_call(&self, purpose: &Purpose, start: usize, repeats: &mut HashSet<usize>) -> Trial {
        let run = |is_lenient| Trial::run(&self.setup, purpose, &self.traffic, start, is_lenient);
        let mut strict = run(false);
        if strict.outcome.verdict == Verdict::Pass {
            let unproven = strict.identities.presumed.iter().find(|(_, is_borne_out)| !**is_borne_out);
            let doubt = match unproven.filter(|_| self.deviates(&strict.identities)) {
                Some((name, _)) => Some(format!("nothing shows what `{name}` is; {NAME_THE_IDENTITIES}")),
                None => self.traffic.lack_in(&strict.connections),
            };
            if let Some(doubt) = doubt {
                strict.doubt(format!("the traffic is right, but {doubt}"));
            }
            return strict;
        }
        let mut lenient = run(true);
        if lenient.outcome.verdict != Verdict::Pass && lenient.reach != Reach::AllThatIsShown {
            let has_wrong_field =
                lenient.outcome.failure.iter().any(|failure| !failure.mismatches.is_empty());
            // A PDU with a wrong field fails whatever else is missing. Any other failure may be the capture's.
            if let Some(loss) = self.traffic.loss_in(&lenient.connections)
                && lenient.outcome.verdict == Verdict::Fail
                && !has_wrong_field
            {
                lenient.outcome.verdict = Verdict::Inconclusive;
                lenient.outcome.reason += &format!("; not certain: {loss}");
            }
            return lenient;
        }
        if strict.reach != Reach::AllThatIsShown {
            repeats.extend(lenient.companions);
            let unknown = strict.identities.presumed.iter().filter(|(_, is_borne_out)| !**is_borne_out);
            let unknown: Vec<_> = unknown.map(|(name, _)| name.as_str()).collect();
            let (doubt, hint) = match unknown.is_empty() {
                true => ("a recording cannot show whether this is a fault".to_owned(), RUN_IT_LIVE),
                false => (
                    format!("this is a fault only if the defaults hold for {}", unknown.join(", ")),
                    NAME_THE_IDENTITIES,
                ),
            };
            strict.outcome.failure.iter_mut().for_each(|failure| failure.hint = Some(hint.to_owned()));
            strict.doubt(format!("{doubt}: {}", strict.outcome.reason));
        }
        strict
    }

    fn deviates(&self, identities: &Identities) -> bool {
        identities.learnt.iter().any(|(name, value)| self.setup.profile.identities.get(name) != Some(value))
    }

    fn tell(&self, Trial { mut outcome, identities, frame, .. }: Trial) -> Replayed {
        let show = |name: &String, value: &String| match value.parse().ok().filter(|_| name.ends_with("mni"))
        {
            Some(mni) => format!("{name} = {}", show_mni(mni)),
            None => format!("{name} = {value}"),
        };
        let defaults = &self.setup.profile.identities;
        let learnt: Vec<_> = identities.learnt.iter().map(|(name, value)| show(name, value)).collect();
        let presumed = identities.presumed.keys().filter_map(|name| Some(show(name, defaults.get(name)?)));
        let mut remarks = vec![format!("the call that starts in frame {frame}")];
        if outcome.verdict != Verdict::Pass {
            outcome.reason += &format!(" (in {})", remarks[0]);
        }
        for (title, list) in
            [("learnt from the traffic", learnt), ("taken at their defaults", presumed.collect())]
        {
            remarks.extend((!list.is_empty()).then(|| format!("identities {title}: {}", list.join(", "))));
        }
        let note = |title: &String| TraceEntry {
            title: title.clone(),
            time_us: outcome.duration_us,
            ..TraceEntry::default()
        };
        let notes: Vec<_> = remarks.iter().map(note).collect();
        outcome.trace.extend(notes);
        Replayed { outcome, remarks }
    }
}
