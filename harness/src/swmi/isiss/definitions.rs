//! SS-AS in the served user's home SwMI: DEFINE and INTERROGATE, with one answer for each outcome (8.3.2).

use std::collections::{BTreeMap, HashMap};

use super::area::as_pdu;
use super::container::Address;
use super::radios::attachments;
use super::ranges::{Member, Selection};
use super::ss_pdu::{Reading, SsPdu};
use crate::swmi::context::Context;
use crate::swmi::pdu::Pdu;
use crate::swmi::register::{Itsi, Location};
use crate::wire::Value;

pub(super) const REQUESTS: &[&str] = &["define", "interrogate"];
/// These need no action here.
pub(super) const ANSWERS: &[&str] = &["assign_ack", "define_ack", "interrogate_ack"];
pub(super) const SUBSCRIBERS: [&str; 2] = ["iut.area_user", "iut.next_area_user"];
const PROVISIONED_AREAS: [&str; 3] = ["iut.area", "iut.empty_area", "iut.group_area"];
/// So many of the longest definitions, of 420 bits, fit an SS PDU.
const DEFINITIONS_PER_ANSWER: usize = 4;

/// The fields of an area definition.
type Shape = Vec<(String, Value)>;
/// The failure reason of table 23, by name.
type Outcome = Result<(), &'static str>;

#[derive(Default)]
pub(super) struct Definitions(HashMap<(Itsi, u32), Shape>);

/// Whether a refusal is to give no reason and no areas. That of a list or range must (8.3.2).
fn is_curt(cx: &Context, outcome: Outcome) -> bool {
    cx.habit("refuses-requests-curtly") && outcome.is_err_and(|reason| reason != "range_not_supported")
}

fn answer(cx: &Context, pdu_type: &str, outcome: Outcome) -> Pdu {
    let reason = if is_curt(cx, outcome) { Some("any_reason") } else { outcome.err() };
    as_pdu(pdu_type).with("result", outcome.is_ok()).with("failure_reason", reason)
}

fn authorize(cx: &Context, requester: Option<Itsi>) -> Outcome {
    let authorized = cx.config.number("peer.mni").zip(cx.config.number("peer.authorized_user"));
    let is_authorized = requester.is_some_and(|user| Some((user.mni, user.ssi)) == authorized);
    if is_authorized && cx.pics("as.definition") { Ok(()) } else { Err("not_authorized") }
}

fn check_served(cx: &Context, address: Address) -> Outcome {
    let user = address.itsi(cx);
    let is_subscriber = SUBSCRIBERS.iter().any(|identity| cx.subscriber(identity) == Some(user));
    if is_subscriber || user.mni == cx.mni && attachments(cx, user).is_some() {
        Ok(())
    } else if user.mni == cx.mni && cx.register.locate(user) != Location::Unknown {
        Err("not_subscribed")
    } else if cx.fault("as-unknown-user-accepted") {
        Ok(())
    } else {
        Err("unknown_identity")
    }
}

fn check_shape(cx: &Context, request: &Reading) -> Outcome {
    let is = |shapes| request.holds("definition.area_type", shapes);
    let is_unsupported = is(&["site_list"]) && !cx.pics("as.site_lists")
        || is(&["circle", "line", "rectangle"]) && !cx.pics("as.geographic_areas")
        || is(&["registered_cell", "registered_location_area", "all_areas"]) && !cx.pics("as.simple_areas");
    if is_unsupported { Err("invalid_contents") } else { Ok(()) }
}

/// The members of a list or range, or the reason for refusing it whole.
fn usable<T>(cx: &Context, members: Option<Vec<T>>) -> Result<Vec<T>, &'static str> {
    let members =
        members.ok_or(cx.slip("as-range-refusal-reason-wrong", "any_reason", "range_not_supported"))?;
    if members.is_empty() { Err("invalid_contents") } else { Ok(members) }
}

impl Definitions {
    pub fn get(&self, cx: &Context, user: Itsi, area: u32) -> Option<Shape> {
        let is_provisioned =
            PROVISIONED_AREAS.iter().any(|identity| cx.config.number(identity) == Some(area));
        let provisioned = || vec![("area_type".to_owned(), Value::Digits("defined_by_swmi".into()))];
        self.0.get(&(user, area)).cloned().or_else(|| is_provisioned.then(provisioned))
    }

    /// The answers to a call unrelated SS-AS PDU.
    pub fn serve(&mut self, cx: &mut Context, requester: Option<Itsi>, ss: &Reading) -> Vec<SsPdu> {
        let answers = if ss.holds("as_pdu_type", &["define"]) {
            let authority = cx.slip("as-anybody-may-define", Ok(()), authorize(cx, requester));
            let answers = self.define(cx, authority, ss);
            cx.slip("as-define-unanswered", Vec::new(), answers)
        } else if ss.holds("as_pdu_type", &["interrogate"]) && !cx.fault("as-interrogate-unanswered") {
            self.interrogate(cx, authorize(cx, requester), ss)
        } else {
            Vec::new()
        };
        answers.into_iter().filter_map(|answer| SsPdu::build(cx, answer)).collect()
    }

    fn define(&mut self, cx: &Context, authority: Outcome, request: &Reading) -> Vec<Pdu> {
        let (users, areas) = (Selection::<Address>::read(cx, request), Selection::<u32>::read(cx, request));
        let acknowledge = |outcome| {
            let mut pdu = answer(cx, "define_ack", outcome);
            let names_none = is_curt(cx, outcome) || cx.fault("as-answer-names-no-area");
            if names_none {
                Selection::<u32>::List(Vec::new()).write(&mut pdu)
            } else {
                areas.write(&mut pdu)
            }
            pdu
        };
        let members =
            usable(cx, users.members(cx)).and_then(|users| Ok((users, usable(cx, areas.members(cx))?)));
        let (served, numbers) = match authority.and(check_shape(cx, request)).and(members) {
            Ok(members) => members,
            Err(reason) => {
                let mut refusal = acknowledge(Err(reason));
                users.write(&mut refusal);
                return vec![refusal];
            }
        };
        let mut outcomes: BTreeMap<Outcome, Vec<Address>> = BTreeMap::new();
        let for_all = if cx.habit("defines-all-or-none") {
            served.iter().try_for_each(|&user| check_served(cx, user))
        } else {
            Ok(())
        };
        for &user in &served {
            let outcome = for_all.and(check_served(cx, cx.slip("as-one-outcome-for-all", served[0], user)));
            outcomes.entry(outcome).or_default().push(user);
            if outcome.is_ok() && !cx.fault("as-definition-not-stored") {
                let shape = request.parts("definition");
                self.0.extend(numbers.iter().map(|&area| ((user.itsi(cx), area), shape.clone())));
            }
        }
        let about = |(outcome, part): (Outcome, Vec<Address>)| {
            let mut pdu = acknowledge(outcome);
            if part.len() > 1 && cx.fault("as-list-answer-shifted") {
                let next = |user: &Address| user.with_number(user.ssi + 1);
                Selection::List(part.iter().map(next).collect()).write(&mut pdu);
            } else {
                users.write_part(cx, &mut pdu, &part);
            }
            pdu
        };
        outcomes.into_iter().map(about).collect()
    }

    fn interrogate(&self, cx: &Context, authority: Outcome, request: &Reading) -> Vec<Pdu> {
        let Some(user) = <Address as Member>::read(cx, request, "user") else { return Vec::new() };
        let areas = Selection::<u32>::read(cx, request);
        let acknowledge = |outcome| {
            let mut pdu = answer(cx, "interrogate_ack", outcome).with("assignment_requested", false);
            user.write(&mut pdu, "user");
            pdu
        };
        let numbers = match authority.and(check_served(cx, user)).and(usable(cx, areas.members(cx))) {
            Ok(numbers) => numbers,
            Err(reason) => {
                let mut refusal = acknowledge(Err(reason));
                let none = Selection::List(Vec::new());
                if is_curt(cx, Err(reason)) { &none } else { &areas }.write(&mut refusal);
                return vec![refusal];
            }
        };
        let shape_of = |area| match self.get(cx, user.itsi(cx), area) {
            None if cx.fault("as-undefined-area-reported") => {
                self.get(cx, user.itsi(cx), cx.config.number("iut.area")?)
            }
            shape => shape,
        };
        let (defined, undefined): (Vec<u32>, Vec<u32>) =
            numbers.iter().partition(|&&area| shape_of(area).is_some());
        // An answer about a range has room for one definition.
        let is_uniform = matches!(areas, Selection::Range(..))
            && undefined.is_empty()
            && defined.iter().all(|&area| shape_of(area) == shape_of(defined[0]));
        let mut answers = Vec::new();
        for part in defined.chunks(if is_uniform { usize::MAX } else { DEFINITIONS_PER_ANSWER }) {
            let mut pdu = acknowledge(Ok(()));
            if is_uniform {
                areas.write(&mut pdu)
            } else {
                Selection::List(part.to_vec()).write(&mut pdu)
            }
            for (index, &area) in part.iter().enumerate() {
                let element = if is_uniform { "definition".into() } else { format!("definitions[{index}]") };
                for (field, value) in shape_of(area).unwrap_or_default() {
                    pdu.set(format!("{element}.{field}"), value);
                }
            }
            answers.push(pdu);
        }
        if !undefined.is_empty() {
            let mut refusal = acknowledge(Err("any_reason"));
            areas.write_part(cx, &mut refusal, &undefined);
            answers.push(refusal);
        }
        answers
    }
}
