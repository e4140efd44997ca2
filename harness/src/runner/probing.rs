//! What the basic interconnection test needs of the runner.

use super::live::{lane_to_iut, runtime};
use super::vigil::Vigil;
use crate::judge::{Outcome, Verdict};
use crate::source::Problem;
use crate::suite::probes::Answer;
use crate::suite::{Iut, Setup};

/// Asks whether the IUT is there, without a call. Gives why it did not answer, and an error if it is surely absent.
pub(crate) fn silence_of(setup: &Setup) -> Result<Option<String>, Problem> {
    if setup.profile.iut != Iut::External {
        return Ok(None);
    }
    runtime()?
        .block_on(async { Ok(Vigil::begin(&mut lane_to_iut(setup, None).await?.link).await?.first_silence) })
}

pub(crate) fn answer_of(outcome: &Outcome) -> Answer {
    match outcome.verdict {
        Verdict::Skipped => Answer::Unasked(outcome.reason.clone()),
        _ => Answer::read(&outcome.reason).unwrap_or_else(|| Answer::Unclear(outcome.reason.clone())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner::{Simulation, Variant};
    use crate::source::Problems;
    use crate::suite::Selection;
    use crate::suite::probes::{self, Premise, Probe};
    use crate::swmi;

    fn probes_of(setup: &Setup) -> Vec<Probe> {
        let mut problems = Problems::default();
        let probes = probes::load(&setup.layouts, &mut problems);
        problems.or(probes).unwrap_or_else(|problems| panic!("{problems}"))
    }

    #[test]
    fn every_lawful_swmi_is_found_to_be_as_its_profile_says() {
        let setup = Setup::load(&Selection::default()).unwrap();
        let (probes, mut wrong) = (probes_of(&setup), Vec::new());
        for personality in swmi::personalities().map(Some).chain([None]) {
            let variant = Variant { personality, ..Variant::default() };
            let (pics, simulation) =
                (variant.declared(&setup.profile).pics, Simulation::untraced(&setup, variant));
            for Probe { premise, purpose } in &probes {
                let answer = answer_of(&simulation.afresh().run(purpose));
                let is_right = match (premise, &answer) {
                    (_, Answer::Unasked(_)) => personality.is_some(),
                    (Premise::Option(item), Answer::No(_)) => !pics[item],
                    (Premise::Option(item), Answer::Yes(_)) => pics[item],
                    _ => matches!(answer, Answer::Yes(_)),
                };
                let name = personality.map(|one| one.name);
                wrong.extend((!is_right).then(|| format!("{name:?} {}: {answer:?}", purpose.id)));
            }
        }
        assert!(wrong.is_empty(), "{wrong:#?}");
    }

    #[test]
    fn each_option_that_is_taken_away_is_found_missing() {
        let whole = Setup::load(&Selection::default()).unwrap();
        let mut wrong = Vec::new();
        for Probe { premise, purpose } in probes_of(&whole) {
            let Premise::Option(item) = premise else { continue };
            // The reference SwMI takes such a call whatever its PICS says.
            if item == "isiic.protected_data" {
                continue;
            }
            let mut setup = whole.clone();
            setup.profile.pics.insert(item.clone(), false);
            let answer = answer_of(&Simulation::untraced(&setup, Variant::default()).run(&purpose));
            wrong.extend((!matches!(answer, Answer::No(_))).then(|| format!("{item}: {answer:?}")));
        }
        assert!(wrong.is_empty(), "{wrong:#?}");
    }
}
