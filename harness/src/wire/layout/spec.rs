//! A layout as its file states it, before names are resolved.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::Closing;
use super::keys::{BodyKeys, ChoiceKeys, FieldKeys, RuleKeys};
use super::plan::intern;
use crate::source::{Content, Node, Place, Problem, unknown};
use crate::wire::field::{Names, same_name};
use crate::wire::value::parse_number;
use crate::wire::{Anf, Basis, Severity, WILDCARDS};

/// What a file says about all that it defines.
#[derive(Default)]
pub(super) struct Origin {
    pub anf: Option<Anf>,
    pub standard: Option<String>,
    pub basis: Basis,
    /// Whether the profile vouches for it, whatever basis it states.
    pub is_confirmed: bool,
}

impl Origin {
    /// The basis of a definition in this file.
    pub fn basis_of(&self, node: &Node) -> Result<Basis, Problem> {
        let stated = node.get("basis").map_or(Ok(self.basis), Node::read)?;
        Ok(if self.is_confirmed { Basis::Standard } else { stated })
    }
}

#[derive(Clone)]
pub(super) struct Spec {
    pub place: Place,
    /// Whose elements `is` may name, beside the common ones.
    pub anf: Option<Anf>,
    pub is: Option<Node>,
    pub clause: Option<&'static str>,
    pub basis: Basis,
    pub shape: Option<Shape>,
    pub values: Option<Names>,
    /// The keys that are read only when the element is compiled.
    settings: Vec<(&'static str, Rc<Node>)>,
    pub followed_by: Option<Entries>,
    pub otherwise: Option<Entries>,
}

#[derive(Clone)]
pub(super) enum Shape {
    Bits(Node),
    Digits(Node),
    Announces(Entries),
    Body(Rc<Body>),
}

#[derive(Clone, Default)]
pub(super) struct Body {
    pub fields: Entries,
    pub type2: Entries,
    pub type3: Entries,
    pub o_bit: Option<Closing>,
    pub m_bit: Option<Closing>,
    pub rules: Vec<RuleSpec>,
    /// The keys that the file gives, since an empty list replaces an element's as any other does.
    stated: Vec<&'static str>,
}

impl Body {
    fn has_parts(&self) -> bool {
        self.stated.iter().any(|key| PART_KEYS.contains(key))
    }

    fn over(&self, base: &Self) -> Self {
        let source = |key| if self.stated.contains(&key) { self } else { base };
        Self {
            fields: source("fields").fields.clone(),
            type2: source("type2").type2.clone(),
            type3: source("type3").type3.clone(),
            o_bit: self.o_bit.or(base.o_bit),
            m_bit: self.m_bit.or(base.m_bit),
            rules: source("rules").rules.clone(),
            stated: [&self.stated[..], &base.stated].concat(),
        }
    }
}

#[derive(Clone)]
pub(super) struct RuleSpec {
    pub require: Node,
    pub message: String,
    pub severity: Severity,
    pub clause: Option<&'static str>,
}

pub(super) type Entries = Rc<[Entry]>;

pub(super) enum Entry {
    Field(String, Spec),
    If { condition: Node, then: Entries, otherwise: Entries },
}

const PART_KEYS: &[&str] = &["fields", "type2", "type3"];

impl Spec {
    fn empty(place: &Place, origin: &Origin) -> Self {
        Self {
            place: place.clone(),
            anf: origin.anf,
            is: None,
            clause: None,
            basis: origin.basis,
            shape: None,
            values: None,
            settings: Vec::new(),
            followed_by: None,
            otherwise: None,
        }
    }

    /// Reads a map with `keys` or those of a body, a width, or the name of an element.
    pub fn read(node: &Node, keys: &[&'static str], origin: &Origin) -> Result<Self, Problem> {
        let mut spec = Self::empty(&node.place, origin);
        match &node.content {
            Content::Text(text) if parse_number(text).is_some() => {
                spec.shape = Some(Shape::Bits(node.clone()))
            }
            Content::Text(text) if !text.is_empty() => spec.is = Some(node.clone()),
            _ => spec.read_keys(node, keys, origin)?,
        }
        Ok(spec)
    }

    fn read_keys(&mut self, node: &Node, keys: &[&'static str], origin: &Origin) -> Result<(), Problem> {
        self.basis = origin.basis_of(node)?;
        let origin = &Origin { basis: self.basis, standard: origin.standard.clone(), ..*origin };
        let mut body: Option<Body> = None;
        let mut shapes = Vec::new();
        for (key, value) in node.entries()? {
            let key = known_key(key, keys.iter().chain(BodyKeys::NAMES))?;
            if PART_KEYS.contains(&key) || key == "rules" {
                body.get_or_insert_default().stated.push(key);
            }
            match key {
                "basis" => {}
                "is" => self.is = Some(value.clone()),
                "clause" => self.clause = Some(clause(value, origin)?),
                "bits" => shapes.push(Shape::Bits(value.clone())),
                "digits" => shapes.push(Shape::Digits(value.clone())),
                "announces" => shapes.push(Shape::Announces(entries(value, origin)?)),
                "values" => self.values = Some(names(value)?),
                "followed_by" => self.followed_by = Some(entries(value, origin)?),
                "otherwise" => self.otherwise = Some(entries(value, origin)?),
                "fields" => body.get_or_insert_default().fields = entries(value, origin)?,
                "type2" => body.get_or_insert_default().type2 = entries(value, origin)?,
                "type3" => body.get_or_insert_default().type3 = entries(value, origin)?,
                "o_bit" => body.get_or_insert_default().o_bit = Some(value.read()?),
                "m_bit" => body.get_or_insert_default().m_bit = Some(value.read()?),
                "rules" => {
                    let rules = value.items().iter().map(|item| rule(item, origin));
                    body.get_or_insert_default().rules = rules.collect::<Result<_, _>>()?;
                }
                key => self.settings.push((key, Rc::new(value.clone()))),
            }
        }
        shapes.extend(body.map(|body| Shape::Body(Rc::new(body))));
        self.shape = shapes.pop();
        match shapes.is_empty() {
            true => Ok(()),
            false => Err(node.place.problem("give only one of `bits`, `digits`, `announces` and `fields`")),
        }
    }

    pub fn setting(&self, key: &str) -> Option<&Node> {
        self.settings.iter().find(|(name, _)| *name == key).map(|(_, node)| &**node)
    }

    pub fn flag(&self, key: &str) -> Result<bool, Problem> {
        self.setting(key).map_or(Ok(false), Node::read)
    }

    /// This, with whatever it leaves unsaid taken from `base`.
    pub fn over(mut self, base: &Self) -> Result<Self, Problem> {
        self.settings.extend(base.settings.iter().cloned());
        let shape = match (&self.shape, &base.shape) {
            (Some(Shape::Body(own)), Some(Shape::Body(base))) => Some(Shape::Body(Rc::new(own.over(base)))),
            (Some(Shape::Body(own)), Some(_)) if !own.stated.contains(&"fields") => {
                return Err(self
                    .place
                    .problem("`type2`, `type3`, `o_bit`, `m_bit` and `rules` need an element that has parts")
                    .hint("name the element under `fields` instead"));
            }
            (own, base) => own.as_ref().or(base.as_ref()).cloned(),
        };
        Ok(Self {
            anf: base.anf,
            is: base.is.clone(),
            clause: self.clause.or(base.clause),
            basis: self.basis.max(base.basis),
            shape,
            values: self.values.or_else(|| base.values.clone()),
            followed_by: self.followed_by.or_else(|| base.followed_by.clone()),
            otherwise: self.otherwise.or_else(|| base.otherwise.clone()),
            ..self
        })
    }
}

pub(super) fn known_key<'a>(
    key: &Node,
    known: impl IntoIterator<Item = &'a &'static str> + Clone,
) -> Result<&'static str, Problem> {
    let text = key.text()?;
    let found = known.clone().into_iter().find(|name| name.eq_ignore_ascii_case(text));
    found.copied().ok_or_else(|| unknown("key", text, known).at(&key.place))
}

fn only_keys(node: &Node, known: &[&'static str]) -> Result<(), Problem> {
    node.entries()?.iter().try_for_each(|(key, _)| known_key(key, known).map(drop))
}

fn needed<'a>(node: &'a Node, key: &str) -> Result<&'a Node, Problem> {
    node.get(key).ok_or_else(|| node.place.problem(format!("`{key}` is missing")))
}

/// A bare clause or table number belongs to the file's standard.
fn clause(node: &Node, origin: &Origin) -> Result<&'static str, Problem> {
    let text = node.text()?;
    Ok(match &origin.standard {
        Some(standard) if !text.starts_with(char::is_uppercase) && !text.starts_with("pr") => {
            intern(&format!("{standard} {text}"))
        }
        _ => intern(text),
    })
}

fn entries(node: &Node, origin: &Origin) -> Result<Entries, Problem> {
    node.items().iter().map(|item| entry(item, origin)).collect()
}

fn entry(node: &Node, origin: &Origin) -> Result<Entry, Problem> {
    if let Some(condition) = node.get("if").filter(|_| node.get("then").is_some()) {
        only_keys(node, ChoiceKeys::NAMES)?;
        let branch = |key| node.get(key).map_or(Ok(Entries::default()), |list| entries(list, origin));
        return Ok(Entry::If {
            condition: condition.clone(),
            then: branch("then")?,
            otherwise: branch("else")?,
        });
    }
    let (name, mut spec) = match &node.content {
        Content::Text(_) => (node, Spec::empty(&node.place, origin)),
        Content::Map(pairs) if pairs.len() == 1 => {
            (&pairs[0].0, Spec::read(&pairs[0].1, FieldKeys::NAMES, origin)?)
        }
        _ => {
            return Err(node
                .place
                .problem("expected one field here, or `if` with `then`")
                .hint("write `name`, `name: element` or `name: { bits: 4, if: … }`"));
        }
    };
    if spec.shape.as_ref().is_none_or(|shape| matches!(shape, Shape::Body(body) if !body.has_parts())) {
        spec.is.get_or_insert_with(|| name.clone());
    }
    Ok(Entry::Field(plain_name(name)?, spec))
}

pub(super) fn plain_name(node: &Node) -> Result<String, Problem> {
    let name = node.text()?.to_ascii_lowercase();
    let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if plain && name.starts_with(char::is_alphabetic) && !["apdu", "pss1", "message"].contains(&&*name) {
        return Ok(name);
    }
    Err(node
        .place
        .problem(format!("`{name}` cannot name a field or an element"))
        .hint("use letters, digits and `_`; `apdu`, `pss1` and `message` are taken"))
}

fn names(node: &Node) -> Result<Names, Problem> {
    let mut names: Vec<(u64, String)> = Vec::new();
    for (key, spellings) in node.entries()? {
        for spelling in spellings.items() {
            let name = spelling.text()?;
            let taken = WILDCARDS.into_iter().chain(names.iter().map(|(_, name)| &**name));
            if parse_number(name).is_some() || { taken }.any(|other| same_name(other, name)) {
                return Err(spelling
                    .place
                    .problem(format!("`{name}` cannot name this value"))
                    .hint("a name is used once, and is not a number, `any`, `present` or `absent`"));
            }
            names.push((number(key)?, name.to_owned()));
        }
    }
    Ok(names.into())
}

fn rule(node: &Node, origin: &Origin) -> Result<RuleSpec, Problem> {
    only_keys(node, RuleKeys::NAMES)?;
    Ok(RuleSpec {
        require: needed(node, "require")?.clone(),
        message: needed(node, "message")?.text()?.to_owned(),
        severity: node.get("severity").map_or(Ok(Severity::Error), Node::read)?,
        clause: node.get("clause").map(|text| clause(text, origin)).transpose()?,
    })
}

pub(super) fn number(node: &Node) -> Result<u64, Problem> {
    let text = node.text()?;
    parse_number(text).ok_or_else(|| node.place.problem(format!("`{text}` is not a whole number")))
}

/// Reads `3`, `5..7` or a list of such.
pub(super) fn ranges(node: &Node) -> Result<Vec<RangeInclusive<u64>>, Problem> {
    let range = |item: &Node| {
        let text = item.text()?;
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let range =
            parse_number(first.trim()).zip(parse_number(last.trim())).map(|(first, last)| first..=last);
        let range = range.filter(|range| !range.is_empty());
        range.ok_or_else(|| item.place.problem(format!("`{text}` is not a number, or a range such as 5..7")))
    };
    node.items().iter().map(range).collect()
}
