//! Works out from a purpose's steps which values it leaves free.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::dimension::{Change, Detour, Fixer, Setting};
use super::sites::{Kind, Site, Sites, Statement, is_same_pdu, overlap};
use crate::suite::purpose::{Action, Model, Step, Term};
use crate::suite::{IdentityKind, Items, Purpose};
use crate::wire::{Anf, Matcher};

/// What some steps name.
pub(super) struct Survey<'a> {
    sites: Sites<'a>,
    items: &'a Items,
    variables: BTreeSet<Cow<'a, str>>,
    /// The IUT's subscribers and the acts.
    names: BTreeSet<&'a str>,
    anfs: BTreeSet<Anf>,
    /// Where the sites of the purpose's own `steps` lie.
    tested: std::ops::Range<usize>,
    /// Whether its octets or subscribers are spelt out, so that nothing can be known to follow a value.
    is_rigid: bool,
}

/// How a value acts on a purpose that leaves it free.
#[derive(Default)]
pub(super) struct Effect<'s> {
    pub changes: Vec<&'s Change>,
    pub detour: Option<&'s Detour>,
}

impl<'a> Survey<'a> {
    pub fn of(purpose: &'a Purpose, items: &'a Items) -> Self {
        let mut sites = Sites::default();
        sites.add(&purpose.preamble);
        let start = sites.all.len();
        sites.add(&purpose.steps);
        let tested = start..sites.all.len();
        sites.add(&purpose.finally);
        Self { tested, ..Self::new(sites, items) }
    }

    pub fn of_steps(steps: &'a [Step], items: &'a Items) -> Self {
        let mut sites = Sites::default();
        sites.add(steps);
        Self::new(sites, items)
    }

    fn new(sites: Sites<'a>, items: &'a Items) -> Self {
        let (mut variables, mut names, mut anfs) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        for site in sites.all.iter().filter(|site| !matches!(site.kind, Kind::Extra(_))) {
            site.variables(|name| variables.extend([name]));
            anfs.extend(site.pdu().and_then(|pdu| pdu.anf()));
            if let Kind::Act(act) = site.kind {
                names.insert(act.name.as_str());
            }
        }
        let identities = variables.iter().filter_map(|name| items.identities.get_key_value(&**name));
        let subscribers = identities
            .filter(|(name, identity)| identity.kind == IdentityKind::Ssi && name.starts_with("iut."));
        names.extend(subscribers.map(|(name, _)| name.as_str()));
        let is_rigid = sites.has_raw || sites.all.iter().any(|site| is_rigid(site, items));
        Self { sites, items, variables, names, anfs, tested: 0..0, is_rigid }
    }

    /// What the purpose's own `steps` send and do.
    pub fn stimuli(&self) -> impl Iterator<Item = &'a str> {
        self.sites.all[self.tested.clone()].iter().filter_map(Site::stimulus)
    }

    pub fn has_stimulus(&self, name: &str) -> bool {
        self.sites.all.iter().any(|site| site.stimulus() == Some(name))
    }

    /// Whether the value is known to be lawful with all that the steps use.
    pub fn is_open_to(&self, setting: &Setting) -> bool {
        let is_known = |name: &&str| setting.only.contains(*name);
        let is_known_anf = |anf: &Anf| Some(*anf) == setting.anf || is_known(&anf.name());
        !self.is_rigid && self.anfs.iter().all(is_known_anf) && self.names.iter().all(is_known)
    }

    /// `None` if the purpose fixes the value, or would be no different with it.
    pub fn effect<'s>(&self, purpose: &Purpose, setting: &'s Setting) -> Option<Effect<'s>> {
        if !self.is_open_to(setting) || setting.anf.is_some_and(|anf| !self.anfs.contains(&anf)) {
            return None;
        }
        let mut effect = Effect { detour: self.detour(purpose, setting), ..Effect::default() };
        let is_named = |(identity, _): &(String, _)| self.variables.contains(identity.as_str());
        let mut bears = effect.detour.is_some() || setting.identities.iter().any(is_named);
        for change in self.changes(setting) {
            let mut selected =
                self.sites.all.iter().filter(|site| site.is_selected_by(&change.selector)).peekable();
            effect.changes.extend(selected.peek().map(|_| change));
            bears |= setting.identities.is_empty()
                && selected.any(|site| site.stimulus().is_some() && !site.is_copy());
        }
        (bears && !self.fixes(setting)).then_some(effect)
    }

    pub fn changes<'s>(&self, setting: &'s Setting) -> impl Iterator<Item = &'s Change> {
        setting
            .changes
            .iter()
            .filter(|change| change.given.as_ref().is_none_or(|name| self.has_stimulus(name)))
    }

    /// Whether a step says something that the value would change, or that rules it out.
    pub fn fixes(&self, setting: &Setting) -> bool {
        let skipped = self.sites.uses.iter().filter(|(name, _)| setting.skip.iter().any(|own| own == name));
        let skipped: Vec<_> = skipped.map(|(_, range)| range).collect();
        let sites = || {
            let is_kept = |(index, site): &(usize, &Site)| {
                !matches!(site.kind, Kind::Extra(_)) && !skipped.iter().any(|range| range.contains(index))
            };
            self.sites.all.iter().enumerate().filter(is_kept)
        };
        let is_present = |fixer: &Fixer| match fixer {
            Fixer::Step(selector) => sites().any(|(_, site)| site.is_selected_by(selector)),
            Fixer::Identity(name) => self.variables.contains(name.as_str()),
            Fixer::Field(field) => {
                let gives_value =
                    |stated: &Statement| self.is_named(stated) && *stated.value != Matcher::Absent;
                self.sites.details.iter().any(|detail| overlap(detail, field))
                    || sites()
                        .any(|(_, site)| site.statements(|own| overlap(own, field)).iter().any(gives_value))
            }
        };
        setting.identities.iter().any(|(_, substitute)| self.variables.contains(substitute.as_str()))
            || setting.fixed_by.iter().any(is_present)
            || self.changes(setting).any(|change| {
                sites()
                    .any(|(index, site)| site.is_selected_by(&change.selector) && self.resists(index, change))
            })
    }

    fn resists(&self, index: usize, change: &Change) -> bool {
        let site = &self.sites.all[index];
        let is_condition = |field: &str| change.selector.conditions.iter().any(|(own, _)| own == field);
        let has_own_mind = change.edits.iter().filter(|edit| !is_condition(edit.field)).any(|edit| {
            site.statements(|own| overlap(own, edit.field)).iter().any(|stated| match stated.is_own {
                true => self.is_named(stated),
                false => stated.field == edit.field && Some(&*stated.value) != edit.usual.as_ref(),
            })
        });
        let leaves_no_gap = change.insertion.as_ref().filter(|_| !site.is_copy()).is_some_and(|insertion| {
            let mut rest = self.sites.all[index..].iter().filter(|site| !matches!(site.kind, Kind::Extra(_)));
            let is_plain = |site: &&Site| matches!(site.kind, Kind::Send(_) | Kind::Expect(_, true));
            let next = rest.next().filter(is_plain).and(rest.next()).filter(is_plain);
            !next.and_then(Site::pdu).is_some_and(|pdu| is_same_pdu(pdu, &insertion.before))
        });
        has_own_mind || leaves_no_gap || site.is_partly_selected_by(&change.selector)
    }

    /// Whether a step names a value of its own. One that it takes from the traffic follows the call.
    fn is_named(&self, stated: &Statement) -> bool {
        let (mut follows, mut names) = (false, false);
        stated.value.for_each_term(&mut |term| match term {
            Term::Variable(name)
                if !name.starts_with("self.") && !self.items.identities.contains_key(name) =>
            {
                follows = true;
            }
            _ => names = true,
        });
        stated.is_own && *stated.value != Matcher::Any && (names || !follows)
    }

    fn detour<'s>(&self, purpose: &Purpose, setting: &'s Setting) -> Option<&'s Detour> {
        let is_allowed =
            |stimulus| setting.allows.as_ref().is_none_or(|all| all.iter().any(|one| one == stimulus));
        // A preamble that can be replaced is there for purposes that hold in every state.
        let fits = |detour: &&Detour| {
            is_start_of(&purpose.preamble, detour) && (detour.replaces || self.stimuli().all(is_allowed))
        };
        setting.detours.iter().filter(|_| !purpose.has_own_defaults).find(fits)
    }
}

/// Whether the steps, but for observations, are the detour's preambles just as they are written.
fn is_start_of(steps: &[Step], detour: &Detour) -> bool {
    let steps = steps.iter().filter(|step| !matches!(&step.action, Action::Act(act) if act.observes));
    let plain = |step: &'_ Step| step.uses.as_ref().is_some_and(|used| used.is_plain);
    let names = steps.clone().flat_map(|step| &step.uses).map(|used| &used.preamble);
    steps.clone().all(plain)
        && (names.eq(&detour.preambles)
            || match Vec::from_iter(steps)[..] {
                [Step { action: Action::Group(inner), .. }] => !detour.replaces && is_start_of(inner, detour),
                _ => false,
            })
}

fn is_rigid(site: &Site, items: &Items) -> bool {
    let is_subscriber = |term: Option<&Term>| {
        matches!(term, Some(Term::Variable(name)) if name.starts_with("iut.")
            && items.identities.get(name).is_some_and(|identity| identity.kind == IdentityKind::Ssi))
    };
    match site.kind {
        Kind::Send(outline) => {
            let spells_out_subscriber = outline.values.iter().any(|(field, term)| {
                matches!(term, Some(Term::Literal(_)))
                    && outline
                        .defaults
                        .iter()
                        .any(|(own, usual)| own == field && is_subscriber(usual.as_ref()))
            });
            spells_out_subscriber
                || outline.tetra.is_some()
                || !outline.damage.is_empty()
                || matches!(outline.model, Some(Model::Vector(_)))
        }
        Kind::Expect(pattern, _) => matches!(pattern.model, Some(Model::Vector(_))),
        Kind::Act(act) => act.arguments.iter().any(|(argument, term)| {
            let usual = || items.acts.get(&act.name)?.arguments.get(argument)?.default.as_ref()?.text().ok();
            matches!(term, Term::Text(_)) && usual().is_some_and(|usual| usual.starts_with("$iut."))
        }),
        _ => false,
    }
}
