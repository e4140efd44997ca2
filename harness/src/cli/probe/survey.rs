//! The order of the checks, each of which rests on those before it, and what each answer means for the profile.

mod items;

use super::asking::Asker;
use super::findings::{Finding, Mark};
use crate::runner::{self, Plan};
use crate::source::Problem;
use crate::suite::probes::{Answer, Premise};
use crate::suite::{Profile, Setup};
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
            Some(named) if named != stated && is_accepted => {
                let words = format!("the IUT takes a call to {stated}, yet calls its own network {named}");
                Finding::new(Mark::Unclear, MNI, words).advising(format!("check {}", self.stated.cite(MNI)))
            }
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
}

fn of_problem(subject: &str, problem: &Problem) -> Finding {
    Finding {
        advice: problem.hint.clone().filter(|_| !problem.message.contains(": check ")),
        ..Finding::new(Mark::Wrong, subject, &problem.message)
    }
}
