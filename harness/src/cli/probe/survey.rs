//! The order of the checks, each of which rests on those before it, and what each answer means for the profile.

use super::asking::Asker;
use super::findings::{Finding, Mark};
use crate::report::{count, some_of};
use crate::runner::{self, Plan};
use crate::source::Problem;
use crate::suite::probes::{Answer, Premise, Probe};
use crate::suite::profile_items::NONE;
use crate::suite::purpose::{Fact, USUAL_PEER};
use crate::suite::{IdentityKind, Profile, Setup};
use crate::wire::{parse_mni, show_mni};

const USER: &str = "iut.user";
const MNI: &str = "iut.mni";
const LINK: &str = "link to the IUT";
const UPPER_TESTER: &str = "upper tester";

pub(super) struct Survey<'a> {
    /// Corrected as the findings come, and with no upper tester.
    setup: Setup,
    stated: Profile,
    asker: Asker,
    findings: Vec<Finding>,
    tell: &'a mut dyn FnMut(&Finding),
}

impl Survey<'_> {
    /// Returns the findings, and whether it got to the end.
    pub fn make(mut setup: Setup, plan: Plan, mut tell: impl FnMut(&Finding)) -> (Vec<Finding>, bool) {
        let stated = setup.profile.clone();
        setup.profile.upper_tester = None;
        let asker = Asker::new(&setup, plan);
        let mut survey = Survey { setup, stated, asker, findings: Vec::new(), tell: &mut tell };
        let ended = survey.check_all();
        if let Some(problem) = ended.as_ref().err().filter(|_| !survey.asker.is_stopped()) {
            survey.note(of_problem(LINK, problem));
        }
        (survey.findings, ended.is_ok())
    }

    fn note(&mut self, finding: Finding) {
        (self.tell)(&finding);
        self.findings.push(finding);
    }

    fn check_all(&mut self) -> Result<(), Problem> {
        let silence = runner::silence_of(&self.setup)?;
        if !self.stated.states_identities {
            let is_there = Finding::new(Mark::Ok, LINK, "something answers at that address");
            self.note(silence.map_or(Ok(is_there), |why| Err(Problem::new(why)))?);
            let finding =
                Finding::new(Mark::Unchecked, "all else", "no subscriber is named, so nobody is called");
            self.note(
                finding.advising("give --mni and --user with an address, or `identities` in a profile"),
            );
            return Ok(());
        }
        let user = [Premise::Identity(USER.to_owned())];
        self.asker.ask(&self.setup, &user)?;
        match self.asker.replies.get(&user[0]) {
            Some(reply) if reply.evidence.is_some() => {
                self.note(Finding::new(Mark::Ok, LINK, "its ISI answers"))
            }
            reply => {
                let why = reply.map_or("no probe fits the profile's layouts", |reply| reply.answer.words());
                let advice = format!(
                    "check that the ISI runs at that address, and {}",
                    self.stated.cite("iut.number")
                );
                return Err(Problem::new(format!("no ISI PDU answers a call: {why}")).hint(advice));
            }
        }
        let routes = self.ask_for_routes()?;
        if self.check_mni() {
            self.asker.ask(&self.setup, &user)?;
        }
        self.check_identities()?;
        routes.iter().for_each(|route| self.check_route(route));
        self.check_options()
    }

    /// This is also the upper tester's test.
    fn ask_for_routes(&mut self) -> Result<Vec<Premise>, Problem> {
        let peers = self.setup.suite.items.peers();
        let peers = peers.filter(|peer| self.stated.identities.contains_key(&format!("{peer}.mni")));
        let routes: Vec<_> = peers.map(|peer| Premise::Route(peer.to_owned())).collect();
        let asked = self.asker.ask(&Setup { profile: self.stated.clone(), ..self.setup.clone() }, &routes);
        let acted = || {
            routes.iter().filter_map(|route| self.asker.replies.get(route)).filter(|reply| reply.has_acted)
        };
        let finding = match (acted().find(|reply| reply.is_error), asked) {
            (_, Err(problem)) if self.asker.is_stopped() || self.stated.upper_tester.is_none() => {
                return Err(problem);
            }
            (Some(reply), _) => Finding::new(Mark::Wrong, UPPER_TESTER, reply.words())
                .advising("start or mend it, or take `upper_tester` out of the profile"),
            (None, Err(problem)) => of_problem(UPPER_TESTER, &problem),
            _ if acted().next().is_some() => Finding::new(Mark::Ok, UPPER_TESTER, "it answers"),
            _ if self.stated.upper_tester.is_some() => Finding::new(
                Mark::Unchecked,
                UPPER_TESTER,
                "the profile rules out the acts by which it is tried",
            ),
            _ => Finding::new(Mark::Unchecked, UPPER_TESTER, "the profile names none"),
        };
        if finding.mark == Mark::Wrong {
            self.asker.ask(&self.setup, &routes)?;
        }
        self.note(finding);
        Ok(routes)
    }

    /// Returns whether it has corrected the MNI.
    fn check_mni(&mut self) -> bool {
        let stated = self.stated.number(MNI).map(show_mni).unwrap_or_default();
        let named = self.asker.replies.values().find_map(|reply| reply.own_mni.clone());
        let is_accepted = self.asker.holds(&Premise::Identity(USER.to_owned())) == Some(true);
        let finding = match named {
            Some(named) if named != stated => {
                self.setup
                    .profile
                    .identities
                    .extend(parse_mni(&named).map(|mni| (MNI.to_owned(), mni.to_string())));
                let finding =
                    Finding::new(Mark::Wrong, MNI, format!("the IUT calls its own network {named}"))
                        .advising(format!("change {} to {named}", self.stated.cite(MNI)));
                Finding { change: Some((MNI.to_owned(), named)), ..finding }
            }
            Some(_) => Finding::new(Mark::Ok, MNI, format!("the IUT calls its own network {stated}")),
            None if is_accepted => Finding::new(Mark::Ok, MNI, format!("the IUT takes a call to {stated}")),
            None => Finding::new(
                Mark::Unchecked,
                MNI,
                "the IUT names its network only in a call that it takes or makes",
            ),
        };
        let is_corrected = finding.change.is_some();
        self.note(finding);
        is_corrected
    }

    fn check_identities(&mut self) -> Result<(), Problem> {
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

    fn check_route(&mut self, route: &Premise) {
        let (Premise::Route(peer), Some(reply)) = (route, self.asker.replies.get(route)) else { return };
        let subject = format!("route to {peer}");
        let finding = match reply.answer {
            Answer::Yes(_) => Finding::new(Mark::Ok, &subject, reply.words()),
            Answer::Unasked(_) => Finding::new(
                Mark::Unchecked,
                &subject,
                "nothing here can make the IUT call the tester",
            )
            .advising(
                "that takes an upper tester that can `dial`; with `upper_tester: prompt`, you are asked to",
            ),
            _ if self.asker.holds(&Premise::Identity(USER.to_owned())) != Some(true) => {
                Finding::new(Mark::Unchecked, &subject, format!("it is tried by a call of {USER}"))
            }
            Answer::Unclear(_) if !reply.has_acted => {
                Finding::new(Mark::Unclear, &subject, reply.words()).advising(route.advice(&self.stated))
            }
            _ => Finding::new(Mark::Wrong, &subject, reply.words()).advising(route.advice(&self.stated)),
        };
        self.note(finding);
    }

    fn check_options(&mut self) -> Result<(), Problem> {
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

fn of_problem(subject: &str, problem: &Problem) -> Finding {
    Finding {
        advice: problem.hint.clone().filter(|_| !problem.message.contains(": check ")),
        ..Finding::new(Mark::Wrong, subject, &problem.message)
    }
}
