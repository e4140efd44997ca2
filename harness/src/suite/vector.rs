//! Vectors: field values beside their octets, or faulty octets beside the findings that they must get.

mod trials;

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;

pub use self::trials::vector_trials;
use crate::source::{File, Located, Node, Place, Problem, Problems};
use crate::wire::{
    Anf, Basis, Decoded, Draft, Finding, Layouts, PduEdition, PduLayout, Service, Severity, Value, parse_hex,
};

const FORMAT: u32 = 1;

#[derive(Clone, Debug)]
pub(crate) struct Vector {
    pub name: String,
    pub place: Place,
    /// `None` for an APDU that is unreadable, or whose PDU is unknown.
    pub pdu: Option<Arc<PduLayout>>,
    pub pdu_edition: PduEdition,
    /// Those of the envelope too.
    pub values: Vec<(String, Option<Value>)>,
    /// The whole APDU.
    pub octets: Vec<u8>,
    /// Whether `values` is stated. If not, the vector is only decoded.
    pub encodes: bool,
    findings: Vec<Expected>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct VectorFile {
    #[serde(rename = "format")]
    _format: Option<u32>,
    anf: Option<Anf>,
    pdu_edition: Option<PduEdition>,
    #[schemars(with = "Vec<Shape>")]
    vectors: Vec<Node>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Vector", extend("patternProperties" = { "^fields$": { "description": "The same as `with`." } }))]
struct Shape {
    /// What purposes call it.
    name: Option<String>,
    #[serde(rename = "about")]
    _about: Option<String>,
    anf: Option<Anf>,
    pdu_edition: Option<PduEdition>,
    pdu: Option<Located<String>>,
    /// Field values by name.
    #[serde(alias = "fields")]
    with: Option<Node>,
    /// The whole APDU.
    hex: Option<Located<String>>,
    /// The TETRA PDU alone, in hex.
    tetra: Option<Located<String>>,
    #[serde(default)]
    findings: Vec<Expected>,
}

/// A finding, by whichever of its parts are stated.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Expected {
    severity: Severity,
    field: Option<String>,
    offset: Option<usize>,
    /// A part of the clause that it cites.
    clause: Option<String>,
    /// A part of its text.
    message: Option<String>,
    basis: Option<Basis>,
}

pub(crate) fn builtin_files() -> Vec<Arc<File>> {
    File::embedded("vectors")
}

/// The vectors of one file.
pub(crate) fn read(root: &Node, layouts: &Layouts) -> Result<Vec<Vector>, Problems> {
    each(root, |shape, place| vector(shape, place, layouts))
}

/// What `isitest encode` makes of a file: its vectors, or a bare one or list. Their octets are not read.
pub(crate) fn drafts(root: &Node, layouts: &Layouts) -> Result<Vec<Located<Draft>>, Problems> {
    let drafts = each(root, |shape, place| {
        if shape.with.is_none() && (shape.hex.is_some() || shape.tetra.is_some()) {
            return Ok(None);
        }
        let value = shape.draft(layouts)?.ok_or_else(|| place.problem("`pdu` is missing"))?;
        Ok(Some(Located { place: place.clone(), value }))
    });
    Ok(drafts?.into_iter().flatten().collect())
}

fn each<T>(root: &Node, make: impl Fn(Shape, &Place) -> Result<T, Problems>) -> Result<Vec<T>, Problems> {
    root.check_format(FORMAT)?;
    let (anf, edition, nodes) = match root.get("vectors").or(root.get("format")) {
        Some(_) => root.read().map(|file: VectorFile| (file.anf, file.pdu_edition, file.vectors))?,
        None => (None, None, root.items().to_vec()),
    };
    let mut problems = Problems::default();
    let made = nodes.iter().filter_map(|node| {
        let shape = problems.note(node.read::<Shape>())?;
        problems.note(make(
            Shape { anf: shape.anf.or(anf), pdu_edition: shape.pdu_edition.or(edition), ..shape },
            &node.place,
        ))
    });
    let made = made.collect();
    problems.or(made)
}

impl Shape {
    fn draft(&self, layouts: &Layouts) -> Result<Option<Draft>, Problems> {
        let Some(name) = &self.pdu else { return Ok(None) };
        let layouts = layouts.in_edition(self.pdu_edition);
        let mut draft =
            Draft::new(layouts.find(self.anf, name).map_err(|problem| problem.at(&name.place))?.clone());
        let mut problems = Problems::default();
        for (key, value) in self.with.as_ref().map_or(Ok(&[][..]), Node::entries)? {
            let (name, text) = (key.text()?.to_ascii_lowercase(), value.text()?);
            let field = draft.pdu.field(&name).map_err(|problem| problem.at(&key.place));
            let parsed = field.and_then(|field| match text.eq_ignore_ascii_case("absent") {
                true => Ok(None),
                false => field.parse(text).map(Some).map_err(|problem| problem.at(&value.place)),
            });
            draft.values.extend(problems.note(parsed).map(|value| (name, value)));
        }
        problems.or(Some(draft))
    }
}

fn vector(shape: Shape, place: &Place, layouts: &Layouts) -> Result<Vector, Problems> {
    // Its octets are fixed, so no profile chooses their edition.
    let pdu_edition = shape.pdu_edition.unwrap_or_default();
    let draft = shape.draft(&layouts.in_edition(Some(pdu_edition)))?;
    let octets = |text: &Located<String>| parse_hex(text).map_err(|problem| problem.at(&text.place));
    let octets = match (&shape.hex, &shape.tetra, &draft) {
        (Some(hex), None, _) => octets(hex)?,
        (None, Some(tetra), Some(draft)) => {
            let values = draft.values.iter().filter(|(name, _)| name.starts_with("apdu.")).cloned().collect();
            let wrapped = Draft { values, tetra: Some(octets(tetra)?), ..draft.clone() };
            layouts.encode(&wrapped).map_err(|problem| problem.at(place))?
        }
        _ => return Err(place.problem("a vector needs either `hex`, or `tetra` and `pdu`").into()),
    };
    if shape.with.is_some() && draft.is_none() {
        return Err(place.problem("`with` needs a `pdu`").into());
    }
    let name = shape.name.ok_or_else(|| place.problem("`name` is missing"))?;
    let (pdu, values) = draft.map(|draft| (Some(draft.pdu), draft.values)).unwrap_or_default();
    Ok(Vector {
        name,
        place: place.clone(),
        pdu,
        pdu_edition,
        values,
        octets,
        encodes: shape.with.is_some(),
        findings: shape.findings,
    })
}

impl Expected {
    fn matches(&self, finding: &Finding) -> bool {
        self.severity == finding.severity
            && self.field.as_ref().is_none_or(|field| finding.field.as_ref() == Some(field))
            && self.offset.is_none_or(|offset| finding.offset == Some(offset))
            && self.clause.as_ref().is_none_or(|part| finding.clause.contains(part))
            && self.message.as_ref().is_none_or(|part| finding.message.contains(part))
            && self.basis.is_none_or(|basis| finding.basis == basis)
    }
}

impl Vector {
    pub fn decode(&self, layouts: &Layouts) -> Decoded {
        layouts
            .in_edition(Some(self.pdu_edition))
            .decode(&self.octets, self.pdu.as_ref().map_or(Service::Call, |pdu| pdu.service()))
    }

    /// That the octets decode to this PDU, these values and exactly these findings.
    pub fn check_decoding(&self, layouts: &Layouts) -> Result<(), Problem> {
        let decoded = self.decode(layouts);
        let fault = |what: String| Err(self.place.problem(format!("vector {}: {what}", self.name)));
        let (expected, found) = (&self.findings, &decoded.findings);
        if expected.len() != found.len() || !expected.iter().zip(found).all(|(one, other)| one.matches(other))
        {
            return fault(format!("its findings are {}", serde_json::json!(found)));
        }
        let identity = |pdu: &Arc<PduLayout>| (pdu.anf(), pdu.name().to_owned());
        if decoded.pdu.as_ref().map(identity) != self.pdu.as_ref().map(identity) {
            return fault(format!("it decodes as {}", decoded.name()));
        }
        for (name, value) in &self.values {
            let found = decoded.get(name);
            if found != *value && !(found.is_none() && *value == Some(Value::Digits(String::new()))) {
                return fault(format!(
                    "`{name}` decodes as {}",
                    found.map_or("absent".into(), |value| value.to_string())
                ));
            }
        }
        Ok(())
    }

    /// That the values encode to these octets.
    pub fn check_encoding(&self, layouts: &Layouts) -> Result<(), Problem> {
        let Some(pdu) = self.pdu.clone().filter(|_| self.encodes) else { return Ok(()) };
        let octets = layouts.encode(&Draft { values: self.values.clone(), ..Draft::new(pdu) });
        match octets.map_err(|problem| problem.at(&self.place))? {
            octets if octets == self.octets => Ok(()),
            octets => Err(self
                .place
                .problem(format!("vector {}: it encodes as {}", self.name, hex::encode(octets)))
                .hint(format!("its octets are {}", hex::encode(&self.octets)))),
        }
    }
}
