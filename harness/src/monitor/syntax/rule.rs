//! Reads one rule, and hangs its patterns on their PDUs.

use super::compiler::{Choice, Compiler, Thing, Used, place_in};
use super::keys::{Level, RuleKeys};
use crate::monitor::rules::{Demand, Hook, Limit, NameKind, Part, Role, Rule};
use crate::monitor::values::Test;
use crate::source::{Node, Problem};
use crate::wire::{Matcher, Severity, intern, is_within};

const DEMANDS: &str =
    "opens, from, with, like, never, well_coded, in, after, not_after, answer, then, relayed, invoke_id";

impl Compiler<'_> {
    pub fn rule(&mut self, node: &Node, keys: RuleKeys) -> Result<(), Problem> {
        let (demand, object) = demand(node, &keys)?;
        (self.used, self.given, self.kept) = (Used::default(), None, Vec::new());
        let mut pattern = |node: &Option<Node>| node.as_ref().map(|node| self.pattern(node)).transpose();
        let (given, object) = (pattern(&keys.given)?, pattern(&object)?);
        let (until, unless) = (pattern(&keys.until)?, pattern(&keys.unless)?);
        self.given = given.as_ref().map(|given| given.iter().map(|choice| choice.thing.clone()).collect());
        let when = self.trigger(keys.when.as_ref(), keys.conditions.as_ref())?;
        check_triggers(node, &demand, &when)?;
        let tests = |choice: &Choice| match &keys.like {
            Some(model) => self.likeness(model, keys.except.as_ref(), &choice.thing),
            None => self.tests(keys.with.as_ref(), &choice.thing),
        };
        let demands = when.iter().map(tests).collect::<Result<Vec<_>, _>>()?;
        self.given = None;
        let requirement = keys.requirement.as_ref().map(|node| self.requirement(node)).transpose()?;

        let (owner, words) = (self.set.rules.len(), self.describe(object.as_deref().unwrap_or_default()));
        let is_barring = matches!(demand, Demand::NotAfter(_));
        let has_mark = given.is_some() || unless.is_some() || object.is_some() && demand != Demand::Opens;
        for (choice, demands) in when.into_iter().zip(demands) {
            let (thing, link, hook) = choice.into_hook(Part::When, owner);
            self.hang((&thing, link), Hook { demands, ..hook });
        }
        for (part, choices, excuses) in [
            (Part::Until, until, demand != Demand::After),
            (Part::Object, object, !is_barring),
            (Part::Given, given, false),
            (Part::Unless, unless, true),
        ] {
            self.hang_all(choices.unwrap_or_default(), part, owner, excuses);
        }
        self.set.marks += usize::from(has_mark);
        let RuleKeys { id, clause, text, level, basis, service, pdu_edition, given, unless, .. } = keys;
        self.set.rules.push(Rule {
            id,
            requirement,
            clause,
            text,
            severity: if let Level::Shall = level { Severity::Error } else { Severity::Warning },
            basis: self.set.anf.map_or(basis, |anf| self.layouts.basis_of(anf.name(), basis)),
            service,
            pdu_edition,
            has_given: given.is_some(),
            has_unless: unless.is_some(),
            recalls: self.used.memory || self.used.links,
            crosses_legs: self.used.links,
            needs_acts: self.used.acts,
            mark: has_mark.then(|| self.set.marks - 1),
            kept: std::mem::take(&mut self.kept),
            demand,
            object: words,
        });
        Ok(())
    }

    fn requirement(&mut self, node: &Node) -> Result<usize, Problem> {
        self.note_name(NameKind::Requirement, node.text()?, node);
        Ok(place_in(&mut self.tables.requirements, intern(node.text()?)))
    }

    /// A test for each field that `this` has in common with a PDU that was kept.
    fn likeness(&mut self, model: &Node, except: Option<&Node>, this: &Thing) -> Result<Vec<Test>, Problem> {
        let name = model.text()?.to_lowercase();
        let (Thing::Pdu(pdu), Some(name)) = (this, name.strip_prefix('$')) else {
            return Err(model
                .place
                .problem("`like` compares a PDU with one that is kept")
                .hint("write `$NAME`"));
        };
        let variable = self.variable_named(name.rsplit('.').next().unwrap_or(name), model)?;
        let models = self.variables[variable].keeps.clone();
        let mut excepted = Vec::new();
        for node in except.iter().flat_map(|except| except.items()) {
            excepted.push(self.field(std::slice::from_ref(this), &node.text()?.to_lowercase(), node)?.0.name);
        }
        let is_shared =
            |field| models.iter().any(|one| matches!(one, Thing::Pdu(pdu) if pdu.field(field).is_ok()));
        let mut tests = Vec::new();
        for field in pdu.single_fields() {
            if is_shared(field) && !excepted.iter().any(|whole| is_within(field, whole)) {
                let (subject, form) = self.reference(&format!("this.{field}"), model, this)?;
                let (wanted, _) = self.reference(&format!("{name}.{field}"), model, this)?;
                tests.push(Test { name: field.to_owned(), subject, matcher: Matcher::Is(wanted), form });
            }
        }
        if tests.is_empty() {
            return Err(model.place.problem(format!("{} has no field in common with `${name}`", pdu.name())));
        }
        Ok(tests)
    }
}

/// The one demand, with its pattern if it has one.
fn demand(node: &Node, keys: &RuleKeys) -> Result<(Demand, Option<Node>), Problem> {
    let limit = match &keys.within {
        Some(within) if within.text()?.eq_ignore_ascii_case("at_once") => Limit::AtOnce,
        Some(within) => Limit::Stated(within.duration()?),
        None => Limit::None,
    };
    let from = match &keys.from {
        Some(role) if !matches!(role.value, Role::Opener | Role::Acceptor) => {
            return Err(role.place.problem("only `opener` or `acceptor` has a meaning here"));
        }
        role => role.as_ref().map(|role| Demand::From(role.value)),
    };
    let time = if let Limit::Stated(time) = limit { Some(time) } else { None };
    let with_patterns = [
        (Demand::Opens, &keys.opens),
        (Demand::After, &keys.after),
        (Demand::NotAfter(time), &keys.not_after),
        (Demand::Answer(limit), &keys.answer),
        (Demand::Then(limit), &keys.then),
    ];
    let others = [
        from,
        keys.with.as_ref().map(|_| Demand::With),
        keys.like.as_ref().map(|_| Demand::With),
        keys.never.then_some(Demand::Never),
        keys.well_coded.then_some(Demand::WellCoded),
        keys.messages.clone().map(Demand::In),
        keys.relayed.map(Demand::Relayed),
        keys.invoke_id.map(Demand::InvokeId),
    ];
    let with_patterns =
        with_patterns.into_iter().filter_map(|(demand, node)| Some((demand, Some(node.clone()?))));
    let mut stated = with_patterns.chain(others.into_iter().flatten().map(|demand| (demand, None)));
    let (Some((demand, object)), None) = (stated.next(), stated.next()) else {
        return Err(node
            .place
            .problem("a rule makes exactly one demand")
            .hint(format!("give one of: {DEMANDS}")));
    };
    let is_owed = matches!(demand, Demand::Answer(_) | Demand::Then(_));
    let strays = [
        (
            &keys.until,
            object.is_some() && demand != Demand::Opens,
            "`until` goes with `after`, `not_after`, `answer` or `then`",
        ),
        (
            &keys.within,
            is_owed || matches!(demand, Demand::NotAfter(Some(_))),
            "`within` goes with `answer` or `then`, or as a time with `not_after`",
        ),
        (&keys.except, keys.like.is_some(), "`except` goes with `like`, or into a pattern"),
    ];
    match strays
        .into_iter()
        .find_map(|(key, fits, message)| key.as_ref().filter(|_| !fits).zip(Some(message)))
    {
        Some((key, message)) => Err(key.place.problem(message)),
        None => Ok((demand, object)),
    }
}

/// An act, or a PDU of another leg, can only leave something owed on this one.
fn check_triggers(node: &Node, demand: &Demand, when: &[Choice]) -> Result<(), Problem> {
    let is_here = |choice: &Choice| choice.link.is_none() && !matches!(choice.thing, Thing::Act(_));
    let can_be_relayed = |choice: &Choice| choice.link.is_some() && matches!(choice.thing, Thing::Pdu(_));
    let message = match demand {
        Demand::Relayed(_) if !when.iter().all(can_be_relayed) => {
            "`relayed` needs a `when` that names PDUs `on` a link"
        }
        Demand::Relayed(_) | Demand::Answer(_) | Demand::Then(_) => return Ok(()),
        _ if !when.iter().all(is_here) => {
            "a `when` with `act` or `on` goes with `answer`, `then` or `relayed`"
        }
        _ => return Ok(()),
    };
    Err(node.place.problem(message))
}
