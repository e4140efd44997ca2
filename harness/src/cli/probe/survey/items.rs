//! The checks of the profile's identities and options.

use super::{MNI, Survey, USER};
use crate::cli::probe::findings::{Finding, Mark};
use crate::report::{count, some_of};
use crate::source::Problem;
use crate::suite::IdentityKind;
use crate::suite::probes::{Answer, Premise, Probe};
use crate::suite::profile_items::NONE;
use crate::suite::purpose::{Fact, USUAL_PEER};

impl Survey<'_> {
    pub(super) fn check_identities(&mut self) -> Result<(), Problem> {
        let items = self.setup.suite.items.identities.iter().filter(|(name, item)| {
            item.kind == IdentityKind::Ssi
                && self.stated.places.contains_key(*name)
                && self.stated.identities.contains_key(*name)
        });
        let mut names: Vec<_> = items.map(|(name, _)| name.clone()).collect();
        names.sort_by_key(|name| name != USER);
        let further: Vec<_> = names.iter().skip(1).cloned().map(Premise::Identity).collect();
        self.ask_if_founded(further)?;
        // With a wrong MNI every one is unknown, and none should be dropped for that.
        let is_own = |name: &&String| name.starts_with("iut.") && !name.contains(".unknown_");
        let knows_some = names
            .iter()
            .filter(is_own)
            .any(|name| self.asker.holds(&Premise::Identity(name.clone())) == Some(true));
        let mut unchecked = Vec::new();
        for name in names {
            let premise = Premise::Identity(name.clone());
            let reply =
                self.asker.replies.get(&premise).filter(|reply| !matches!(reply.answer, Answer::Unasked(_)));
            let Some(reply) = reply else {
                unchecked.extend(name.starts_with("iut.").then_some(name));
                continue;
            };
            let subject = format!("{name} {}", self.stated.identities[&name]);
            let advice = match knows_some
                || self.findings.iter().any(|one| one.subject == MNI && one.mark != Mark::Unchecked)
            {
                true => format!(
                    "correct {}, or provision it: {}",
                    self.stated.cite(&name),
                    self.setup.suite.items.identities[&name].about
                ),
                false => premise.advice(&self.stated),
            };
            let finding = match reply.answer {
                Answer::Yes(_) => Finding::new(Mark::Ok, &subject, reply.words()),
                Answer::Unclear(_) => Finding::new(Mark::Unclear, &subject, reply.words()),
                _ => Finding {
                    change: (knows_some && name != USER).then(|| (name, NONE.to_owned())),
                    ..Finding::new(Mark::Wrong, &subject, reply.words()).advising(advice)
                },
            };
            self.note(finding);
        }
        if !unchecked.is_empty() {
            self.note(Finding::new(
                Mark::Unchecked,
                &some_of(&unchecked),
                "no call that could be made shows how it is provisioned",
            ));
        }
        Ok(())
    }

    pub(super) fn check_options(&mut self) -> Result<(), Problem> {
        let is_wanted =
            |item: &str| !self.stated.left_out.contains(item.split('.').next().unwrap_or_default());
        let total = self.stated.pics.keys().filter(|item| is_wanted(item)).count();
        let rests_on_another = |probe: &Probe| {
            let mut facts = probe.purpose.requires.iter().flat_map(|condition| &condition.alternatives);
            facts.any(|(fact, _)| matches!(fact, Fact::Pics(_)))
        };
        let options = self
            .asker
            .probes
            .iter()
            .filter(|probe| matches!(&probe.premise, Premise::Option(item) if is_wanted(item)));
        let options: Vec<_> = options.map(|probe| (rests_on_another(probe), probe.premise.clone())).collect();
        let mut checked = 0;
        for is_second_turn in [false, true] {
            let turn: Vec<_> =
                options.iter().filter(|one| one.0 == is_second_turn).map(|one| one.1.clone()).collect();
            self.ask_if_founded(turn.clone())?;
            checked += turn.iter().filter(|option| self.check_option(option)).count();
        }
        let rest = format!("{} of the PICS", count(total - checked, "item"));
        self.note(Finding::new(Mark::Unchecked, &rest, "take them from the vendor's statement"));
        Ok(())
    }

    /// Returns whether the option was tried.
    fn check_option(&mut self, option: &Premise) -> bool {
        let (Premise::Option(item), Some(reply)) = (option, self.asker.replies.get(option)) else {
            return false;
        };
        let is_there = matches!(reply.answer, Answer::Yes(_));
        let finding = match reply.answer {
            Answer::Unasked(_) => return false,
            Answer::Unclear(_) => Finding::new(Mark::Unclear, item, reply.words()),
            _ if self.stated.pics[item] == is_there => Finding::new(Mark::Ok, item, reply.words()),
            _ => {
                self.setup.profile.pics.insert(item.clone(), is_there);
                let advice = format!(
                    "change {} to {is_there}, unless the vendor states otherwise",
                    self.stated.cite(item)
                );
                let finding = Finding::new(Mark::Wrong, item, reply.words()).advising(advice);
                Finding { change: Some((item.clone(), is_there.to_string())), ..finding }
            }
        };
        self.note(finding);
        true
    }

    /// Leaves out a probe that uses an identity or a route which has been found wanting, since it could only mislead.
    fn ask_if_founded(&mut self, mut premises: Vec<Premise>) -> Result<(), Problem> {
        let is_founded = |probe: &Probe| {
            let needs = probe.purpose.needs(&self.setup.profile);
            let mut identities = needs.variables.iter().map(|name| Premise::Identity((*name).to_owned()));
            let mut routes = needs
                .peers
                .iter()
                .filter(|peer| **peer != USUAL_PEER)
                .map(|peer| Premise::Route((*peer).to_owned()));
            let is_missing = |route| {
                self.asker.replies.get(&route).is_some_and(|reply| matches!(reply.answer, Answer::Missing(_)))
            };
            identities.all(|identity| self.asker.holds(&identity) != Some(false)) && !routes.any(is_missing)
        };
        premises.retain(|premise| {
            self.asker.probes.iter().any(|probe| probe.premise == *premise && is_founded(probe))
        });
        self.asker.ask(&self.setup, &premises)
    }
}
