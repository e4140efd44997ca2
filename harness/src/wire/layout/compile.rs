//! Turns one PDU's definition into steps: the order, nesting and presence of its elements.

use std::mem;

use super::library::Library;
use super::plan::{ELEMENT_ID_BITS, UNKNOWN_ELEMENTS, intern};
use super::spec::{Body, Entry, Shape, Spec, number, ranges};
use super::{
    Closing, Condition, Group, Measured, Member, Part, Reference, Rule, Size, Slot, SlotId, Step, Tagged,
    Tail,
};
use crate::source::{Node, Problem};
use crate::wire::Basis;
use crate::wire::field::{FieldLayout, Format};

const DEEPEST_NESTING: usize = 16;
const MOST_FIELDS: usize = 5000;
// EN 300 392-2 annex E.
const ELEMENT_LENGTH_BITS: usize = 11;
const ELEMENT_COUNT_BITS: usize = 6;

/// What an element inherits from those around it.
#[derive(Clone)]
pub(super) struct Scope {
    /// Empty, or ending in a full stop.
    pub prefix: String,
    pub clause: &'static str,
    pub basis: Basis,
    pub secret: bool,
    pub nesting: usize,
}

impl Scope {
    pub fn within(&self, spec: &Spec) -> Result<Self, Problem> {
        if self.nesting > DEEPEST_NESTING {
            let problem =
                spec.place.problem(format!("elements are nested deeper than {DEEPEST_NESTING} levels"));
            return Err(problem.hint("an element cannot hold itself"));
        }
        Ok(Self {
            prefix: self.prefix.clone(),
            clause: spec.clause.unwrap_or(self.clause),
            basis: self.basis.max(spec.basis),
            secret: self.secret || spec.flag("secret")?,
            nesting: self.nesting + 1,
        })
    }

    fn name(&self, name: &str) -> &'static str {
        intern(&format!("{}{name}", self.prefix))
    }
}

pub(super) struct Compiler<'a> {
    pub library: &'a Library,
    pub slots: Vec<Slot>,
    /// Every name as it is declared, some more than once.
    pub declared: Vec<FieldLayout>,
    /// The slots that a condition or a count may name at this point.
    pub visible: Vec<SlotId>,
}

type Steps = Result<Vec<Step>, Problem>;

impl Compiler<'_> {
    pub fn body(&mut self, body: &Body, scope: &Scope) -> Steps {
        let mut steps = self.entries(&body.fields, scope, false)?;
        let usual = |needed: bool| if needed { Closing::Required } else { Closing::None };
        let o_bit = body.o_bit.unwrap_or(usual(!body.type2.is_empty() || !body.type3.is_empty()));
        if o_bit != Closing::None {
            let m_bit = body.m_bit.unwrap_or(usual(!body.type3.is_empty()));
            let type2 = self.entries(&body.type2, scope, true)?;
            let type3 = self.tagged(&body.type3, scope)?;
            let unknown = if m_bit == Closing::None { ("", Vec::new()) } else { self.unknown_element(scope) };
            steps.push(Step::Tail(Box::new(Tail { o_bit, type2, m_bit, type3, unknown })));
        }
        for rule in &body.rules {
            steps.push(Step::Rule(Rule {
                require: self.condition(&rule.require, scope)?,
                message: rule.message.clone(),
                severity: rule.severity,
                clause: rule.clause.unwrap_or(scope.clause),
            }));
        }
        Ok(steps)
    }

    fn entries(&mut self, entries: &[Entry], scope: &Scope, type2: bool) -> Steps {
        let mut steps = Vec::new();
        for entry in entries {
            match entry {
                Entry::If { condition, then, otherwise } => {
                    let condition = self.condition(condition, scope)?;
                    let before = self.visible.len();
                    let then = self.entries(then, scope, type2)?;
                    let hidden = self.visible.split_off(before);
                    let otherwise = self.entries(otherwise, scope, type2)?;
                    self.visible.extend(hidden);
                    steps.push(Step::If { condition, then, otherwise });
                }
                Entry::Field(name, spec) => {
                    let spec = self.library.resolve(spec)?;
                    let condition = spec.setting("if").map(|text| self.condition(text, scope)).transpose()?;
                    let part = self.part(scope, |this| this.field(name, &spec, scope))?;
                    let then = if type2 { vec![Step::Optional(part)] } else { part.steps };
                    match condition {
                        Some(condition) => steps.push(Step::If { condition, then, otherwise: Vec::new() }),
                        None => steps.extend(then),
                    }
                }
            }
        }
        Ok(steps)
    }

    fn part(&mut self, scope: &Scope, build: impl FnOnce(&mut Self) -> Steps) -> Result<Part, Problem> {
        let before = self.declared.len();
        let steps = build(self)?;
        let own = |name: &&str| !name[scope.prefix.len()..].contains(['.', '[']);
        Ok(Part {
            names: self.declared[before..].iter().map(|field| field.name).filter(own).collect(),
            steps,
        })
    }

    fn field(&mut self, name: &str, spec: &Spec, outer: &Scope) -> Steps {
        if self.declared.len() > MOST_FIELDS {
            return Err(spec.place.problem(format!("a PDU has more than {MOST_FIELDS} fields")));
        }
        let (name, scope) = (outer.name(name), outer.within(spec)?);
        let mut steps = match spec.setting("count") {
            Some(count) => {
                let count = self.size(count, Measured::Field(name), &scope)?;
                self.list(name, count, spec, &scope)?
            }
            None => self.item(name, spec, &scope)?,
        };
        if let Some(entries) = &spec.followed_by {
            steps.extend(self.entries(entries, &Scope { nesting: scope.nesting, ..outer.clone() }, false)?);
        }
        Ok(steps)
    }

    fn list(&mut self, name: &'static str, count: Size, spec: &Spec, scope: &Scope) -> Steps {
        let declared = self.declared.len();
        let item = self.item(intern(&format!("{name}[]")), spec, scope)?;
        self.declare_group(name, None, declared, scope);
        Ok(vec![Step::List { name, count, item }])
    }

    fn item(&mut self, name: &'static str, spec: &Spec, scope: &Scope) -> Steps {
        let length = spec.setting("length").map(|length| self.measure(length, Measured::Span, scope));
        let steps = match &spec.shape {
            Some(Shape::Body(body)) => {
                let declared = self.declared.len();
                let steps = self.body(body, &Scope { prefix: format!("{name}."), ..scope.clone() })?;
                let width = self.width(&steps).filter(|width| *width > 0);
                self.declare_group(name, width, declared, scope);
                vec![Step::Group(Group { name, width, is_pdu: spec.flag("pdu")?, steps })]
            }
            Some(Shape::Announces(entries)) => {
                let flag = self.flag(name, spec, scope);
                vec![Step::Announced(flag, self.part(scope, |this| this.entries(entries, scope, false))?)]
            }
            _ => match spec.setting("family") {
                Some(families) => vec![self.family(name, families, spec, scope)?],
                None => vec![Step::Field(self.leaf(name, spec, scope, &[])?)],
            },
        };
        Ok(match length.transpose()? {
            Some(length) => vec![Step::Sized { length, steps }],
            None => steps,
        })
    }

    fn family(
        &mut self,
        name: &'static str,
        families: &Node,
        spec: &Spec,
        scope: &Scope,
    ) -> Result<Step, Problem> {
        let library = self.library;
        let mut specs = Vec::new();
        for family in families.items() {
            for member in library.family(family)? {
                let spec = library.resolve(&member.spec)?;
                let code = spec.setting("code").ok_or_else(|| spec.place.problem("`code` is missing"))?;
                specs.push((&*member.name, ranges(code)?, spec));
            }
        }
        let named: Vec<_> = specs.iter().map(|(name, codes, _)| (*name, codes.clone())).collect();
        let selector = self.leaf(name, spec, scope, &named)?;
        self.slots[selector].selects = true;
        if let Some(field) = self.declared.iter_mut().rfind(|field| field.name == name) {
            for (_, codes, member) in specs.iter().filter(|(.., member)| member.basis > scope.basis) {
                field.guessed_codes.extend(codes.iter().map(|codes| (codes.clone(), member.basis)));
            }
        }
        let visible = self.visible.len();
        let mut members: Vec<Member> = Vec::new();
        for (name, codes, spec) in specs {
            let taken = members.iter().flat_map(|member| &member.codes);
            if { taken }.any(|a| codes.iter().any(|b| a.start() <= b.end() && b.start() <= a.end())) {
                return Err(spec.place.problem(format!("`{name}` has the code of another in its family")));
            }
            let scope = scope.within(&spec)?;
            members.push(Member { codes, basis: scope.basis, steps: self.body(&body_of(&spec)?, &scope)? });
            self.visible.truncate(visible);
        }
        let otherwise = match &spec.otherwise {
            Some(entries) => self.entries(entries, scope, false)?,
            None => vec![Step::Field(self.rest(scope.name("contents"), scope))],
        };
        self.visible.truncate(visible);
        Ok(Step::Family { selector, members, otherwise })
    }

    fn tagged(&mut self, entries: &[Entry], scope: &Scope) -> Result<Vec<Tagged>, Problem> {
        let mut all = Vec::new();
        for entry in entries {
            let (name, spec) = match entry {
                Entry::Field(name, spec) => (scope.name(name), self.library.resolve(spec)?),
                Entry::If { condition, .. } => {
                    return Err(condition.place.problem("under `type3`, give each element its own `if`"));
                }
            };
            let id = spec.setting("id").map(number).transpose()?.filter(|id| id >> ELEMENT_ID_BITS == 0);
            let id = id.ok_or_else(|| spec.place.problem(format!("`{name}` needs an `id` from 0 to 15")))?;
            let condition = spec.setting("if").map(|text| self.condition(text, scope)).transpose()?;
            let inner = scope.within(&spec)?;
            let part = self.part(scope, |this| {
                this.with_length(name, scope, |this| match spec.setting("type").map(number).transpose()? {
                    None | Some(3) => this.item(name, &spec, &inner),
                    Some(4) => this.type4(name, &spec, &inner),
                    Some(_) => Err(spec.place.problem("`type` is 3 or 4")),
                })
            })?;
            all.push(Tagged { id, condition, part });
        }
        all.sort_by_key(|tagged| tagged.id);
        Ok(all)
    }

    fn type4(&mut self, name: &'static str, spec: &Spec, scope: &Scope) -> Steps {
        let count = self.counter(&format!("{name}.count"), ELEMENT_COUNT_BITS, Measured::Field(name), scope);
        let mut steps = vec![Step::Field(count.slots[0])];
        steps.extend(self.list(name, Size::Given(count), spec, scope)?);
        Ok(steps)
    }

    fn with_length<E>(
        &mut self,
        name: &str,
        scope: &Scope,
        build: impl FnOnce(&mut Self) -> Result<Vec<Step>, E>,
    ) -> Result<Vec<Step>, E> {
        let length = self.counter(&format!("{name}.length"), ELEMENT_LENGTH_BITS, Measured::Span, scope);
        Ok(vec![Step::Field(length.slots[0]), Step::Sized { length, steps: build(self)? }])
    }

    fn unknown_element(&mut self, scope: &Scope) -> (&'static str, Vec<Step>) {
        let (name, declared) = (scope.name(UNKNOWN_ELEMENTS), self.declared.len());
        let format = Format::named(ELEMENT_ID_BITS, &[]);
        let id =
            self.add(Slot::new(intern(&format!("{name}[].id")), format, Size::Fixed(ELEMENT_ID_BITS)), scope);
        let Ok(rest) = self.with_length::<std::convert::Infallible>(&format!("{name}[]"), scope, |this| {
            Ok(vec![Step::Field(this.rest(intern(&format!("{name}[].contents")), scope))])
        });
        self.declare_group(name, None, declared, scope);
        (name, [Step::Field(id)].into_iter().chain(rest).collect())
    }

    fn declare_group(&mut self, name: &'static str, width: Option<usize>, first_part: usize, scope: &Scope) {
        let secret = self.declared[first_part..].iter().any(|part| part.secret);
        self.declared.push(FieldLayout {
            basis: scope.basis,
            secret,
            ..FieldLayout::new(name, Format::Group(width))
        });
    }

    /// The width of `steps`, if it is the same whatever they hold.
    fn width(&self, steps: &[Step]) -> Option<usize> {
        let width = |step: &Step| match step {
            Step::Field(id) => match &self.slots[*id] {
                Slot { format: Format::Digits(_), .. } => None,
                Slot { size: Size::Fixed(bits), .. } => Some(*bits),
                _ => None,
            },
            Step::If { then, otherwise, .. } => {
                self.width(then).filter(|w| self.width(otherwise) == Some(*w))
            }
            Step::Group(group) => group.width,
            Step::Rule(_) => Some(0),
            _ => None,
        };
        steps.iter().map(width).sum()
    }

    fn condition(&self, text: &Node, scope: &Scope) -> Result<Condition, Problem> {
        let condition = Condition::parse(text.text()?, &self.slots, &|name| self.reference(name, scope));
        condition.map_err(|problem| problem.at(&text.place))
    }

    /// The weakest basis among the steps that are always taken.
    pub fn certain_basis(&self, steps: &[Step]) -> Basis {
        let basis = |step: &Step| match step {
            Step::Field(id) | Step::Announced(id, _) | Step::Family { selector: id, .. } => {
                self.slots[*id].basis
            }
            Step::Group(Group { steps, .. }) | Step::Sized { steps, .. } => self.certain_basis(steps),
            _ => Basis::Standard,
        };
        steps.iter().map(basis).max().unwrap_or_default()
    }

    /// One entry for each name.
    pub fn take_fields(&mut self) -> Vec<FieldLayout> {
        let mut fields: Vec<FieldLayout> = Vec::new();
        for field in mem::take(&mut self.declared) {
            let Some(same) = fields.iter_mut().find(|other| other.name == field.name) else {
                fields.push(field);
                continue;
            };
            // Which branch a PDU takes shows only when it is decoded, and then so does its basis.
            same.basis = same.basis.min(field.basis);
            same.guessed_codes.extend(field.guessed_codes);
            same.secret |= field.secret;
            same.formats.extend(field.formats);
            same.formats.dedup();
        }
        fields
    }
}

/// The parts of a PDU or of a family's member, which may have none.
pub(super) fn body_of(spec: &Spec) -> Result<Body, Problem> {
    match &spec.shape {
        Some(Shape::Body(body)) => Ok(Body::clone(body)),
        None => Ok(Body::default()),
        Some(_) => Err(spec.place.problem("expected `fields` here")),
    }
}

pub(super) fn list_depth(name: &str) -> usize {
    name.matches('[').count()
}

impl Reference {
    pub(super) fn to(name: &'static str, slots: Vec<SlotId>) -> Self {
        Self { name, slots, depth: list_depth(name) }
    }
}
