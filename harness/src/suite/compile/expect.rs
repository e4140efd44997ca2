//! Compiles `expect` steps and allowed extras.

use std::sync::Arc;

use super::Compiler;
use super::names::entries;
use crate::source::{Content, Node, Problem, unknown};
use crate::suite::purpose::{
    ANY_ITEM, Await, Branch, Check, Expect, Extra, Level, MESSAGE_FIELD, Pattern, Target, Window, is_detail,
};
use crate::suite::syntax::{ExpectKeys, ExtraKeys};
use crate::wire::{Matcher, PduLayout, is_within};

impl Target {
    fn pdu(&self) -> Option<&Arc<PduLayout>> {
        match self {
            Self::Pdu(pdu) => Some(pdu),
            Self::Message(_) => None,
        }
    }
}

impl Compiler<'_> {
    pub(super) fn expect(&mut self, keys: &ExpectKeys, mark: Option<String>) -> Result<Await, Problem> {
        let on = self.connection(keys.on.as_ref())?;
        let targets = self.targets(&keys.expect)?;
        let pdus: Vec<_> = targets.iter().filter_map(Target::pdu).cloned().collect();
        self.basis = pdus.iter().map(|pdu| pdu.basis()).fold(self.basis, Ord::max);
        if let (Some(node), []) = (keys.vector.as_ref().or(keys.copy.as_ref()), pdus.as_slice()) {
            return Err(node.place.problem("only a PDU can be compared with another"));
        }
        let shall = self.checks(&targets, keys.with.as_ref(), Level::Shall)?;
        let should = self.checks(&targets, keys.should.as_ref(), Level::Should)?;
        let mut patterns = Vec::new();
        for ((target, mut checks), should) in targets.iter().cloned().zip(shall).zip(should) {
            checks.extend(should);
            let model = target
                .pdu()
                .map(|pdu| self.model(pdu, keys.vector.as_ref(), keys.copy.as_ref()))
                .transpose()?
                .flatten();
            if let (Some(pdu), None) = (target.pdu(), &model) {
                let unstated =
                    |default: &&Check| checks.iter().all(|check| !is_within(&default.field, &check.field));
                let defaults: Vec<_> =
                    self.conventions.expected(pdu).iter().filter(unstated).cloned().collect();
                checks.extend(defaults);
            }
            patterns.push(Pattern { target, checks, model });
        }
        let allow = self.extras(keys.allow.as_ref())?;
        let keep = keys.keep.as_deref().map(str::to_lowercase);
        self.kept.extend(keep.clone().map(|name| (name, pdus)));
        let expect = Expect {
            place: keys.expect.place.clone(),
            on,
            peer: self.peer(keys.peer.as_ref())?,
            patterns,
            bind: self.bindings(&targets, keys.bind.as_ref())?,
            keep,
            mark,
            window: self.window(keys)?,
            optional: keys.optional,
            level: keys.level,
            early: keys.early,
            together: keys.together,
        };
        let within = keys.within.as_ref().map(|time| self.time(time)).transpose()?;
        Ok(Await {
            branches: vec![Branch { expect, then: Vec::new() }],
            all: false,
            if_silent: None,
            allow,
            within,
        })
    }

    fn targets(&self, names: &Node) -> Result<Vec<Target>, Problem> {
        if names.items().is_empty() {
            return Err(names.place.problem("expected the name of a PDU"));
        }
        names.items().iter().map(|name| self.target(name)).collect()
    }

    /// For each target, the checks of those `fields` that it has.
    pub(super) fn checks(
        &mut self,
        targets: &[Target],
        fields: Option<&Node>,
        level: Level,
    ) -> Result<Vec<Vec<Check>>, Problem> {
        let mut checks = vec![Vec::new(); targets.len()];
        for (name, value) in entries(fields)? {
            let field = name.text()?.to_lowercase();
            let first_item = Content::Text(field.replacen(ANY_ITEM, "[0]", 1));
            for (index, example) in self.owners(targets, &Node { content: first_item, ..name.clone() })? {
                let pdu = targets[index].pdu().map(Arc::as_ref);
                let matcher = Matcher::read(value, &example, &mut |term| self.term(pdu, &example, term))?;
                let field = field.clone();
                checks[index].push(Check { field, matcher, level, is_default: false });
            }
        }
        Ok(checks)
    }

    /// The index of each target that has the field, of which there must be one, with the field's name.
    fn owners(&mut self, targets: &[Target], name: &Node) -> Result<Vec<(usize, String)>, Problem> {
        let mut owners = Vec::new();
        let mut refusal = None;
        for (index, target) in targets.iter().enumerate() {
            match self.field(target.pdu().map(Arc::as_ref), name) {
                Ok(field) => owners.push((index, field)),
                Err(problem) => refusal = refusal.or(Some(problem)),
            }
        }
        refusal.filter(|_| owners.is_empty()).map_or(Ok(owners), Err)
    }

    fn bindings(
        &mut self,
        targets: &[Target],
        bind: Option<&Node>,
    ) -> Result<Vec<(String, String)>, Problem> {
        let mut bindings = Vec::new();
        for (name, field) in entries(bind)? {
            let (index, field) = self.owners(targets, field)?.remove(0);
            let name = name.text()?.trim_start_matches('$').to_lowercase();
            let pdu = targets[index].pdu().filter(|_| field != MESSAGE_FIELD && !is_detail(&field));
            self.bound.insert(name.clone(), (pdu.cloned(), field.clone()));
            bindings.push((name, field));
        }
        Ok(bindings)
    }

    fn window(&self, keys: &ExpectKeys) -> Result<Option<Window>, Problem> {
        let since = keys.since.as_ref().map(|since| match self.marks.get(&since.to_lowercase()) {
            Some(_) if keys.between.is_none() => Err(since.place.problem("`since` needs `between`")),
            Some(mark) => Ok(mark.clone()),
            None => Err(unknown("mark", since, &self.marks).at(&since.place)),
        });
        let since = since.transpose()?;
        let Some(between) = &keys.between else { return Ok(None) };
        let [earliest, latest] = between.items() else {
            return Err(between.place.problem("expected two times").hint("write it like [5s, 30s]"));
        };
        Ok(Some(Window { earliest: self.time(earliest)?, latest: self.time(latest)?, since }))
    }

    pub(super) fn extras(&mut self, list: Option<&Node>) -> Result<Vec<Arc<Extra>>, Problem> {
        let mut extras: Vec<Arc<Extra>> = Vec::new();
        for node in list.map(Node::items).unwrap_or_default() {
            let keys = match node.content {
                Content::Map(_) => node.read()?,
                _ => ExtraKeys { pdu: node.clone(), with: None, most: None, level: Level::Shall },
            };
            let most = match &keys.most {
                Some(most) if most.text()?.eq_ignore_ascii_case("any") => usize::MAX,
                Some(most) => most.read()?,
                None => 1,
            };
            let targets = self.targets(&keys.pdu)?;
            let outer = std::mem::take(&mut self.basis);
            let checks = self.checks(&targets, keys.with.as_ref(), Level::Shall)?;
            let checked = std::mem::replace(&mut self.basis, outer);
            let extra = |(target, checks): (Target, _)| {
                let basis = target.pdu().map_or(checked, |pdu| pdu.basis().max(checked));
                Arc::new(Extra {
                    pattern: Pattern { target, checks, model: None },
                    most,
                    level: keys.level,
                    basis,
                })
            };
            extras.extend(targets.into_iter().zip(checks).map(extra));
        }
        // What is merely allowed counts only if something that comes is refused for not fitting it.
        let forbidding = extras.iter().filter(|extra| extra.forbids());
        self.basis = forbidding.map(|extra| extra.basis).fold(self.basis, Ord::max);
        Ok(extras)
    }
}
