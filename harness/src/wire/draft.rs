//! An APDU that is yet to be encoded.

use std::borrow::Cow;
use std::sync::Arc;

use super::apdu::{self, Envelope};
use super::field::is_within;
use super::given::Given;
use super::value::shortened;
use super::{Bits, Defect, Edition, Field, Layouts, PduLayout, Value, tetra};
use crate::source::Problem;

#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub pdu: Arc<PduLayout>,
    /// `None` is absent. A later entry wins, and one with no place in the PDU is an error.
    pub values: Vec<(String, Option<Value>)>,
    /// Used only where the layout has a place for them and `values` is silent.
    pub defaults: Vec<(Cow<'static, str>, Option<Value>)>,
    /// Done in order, to the TETRA PDU with its padding.
    pub damage: Vec<Damage>,
    /// Octets to send in place of the TETRA PDU.
    pub tetra: Option<Vec<u8>>,
    pub edition: Edition,
}

impl Draft {
    pub fn new(pdu: Arc<PduLayout>) -> Self {
        Self {
            pdu,
            values: Vec::new(),
            defaults: Vec::new(),
            damage: Vec::new(),
            tetra: None,
            edition: Edition::Current,
        }
    }

    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.values.push((name.to_owned(), Some(value.into())));
        self
    }
}

impl Defect {
    /// The Reject or ReturnError that reports it, yet without an invoke id.
    pub fn answer(&self) -> Draft {
        let invalid = |indicator: &[u8], element_type: u8, position: u32| {
            Draft::new(apdu::return_error().clone())
                .with("error", Value::Digits("invalidInfoElement".into()))
                .with("pdu_indicator", Value::octets(indicator))
                .with("element_type", u64::from(element_type))
                .with("element_position", u64::from(position))
        };
        match self {
            Self::Reject(problem) => {
                Draft::new(apdu::reject().clone()).with("problem", Value::Digits((*problem).into()))
            }
            Self::UnknownPdu(pdu_type) => invalid(&[*pdu_type], 1, 1),
            Self::InvalidElement { pdu_indicator, element_type, element_position } => {
                invalid(pdu_indicator, *element_type, *element_position)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    /// `bits` is a string of 0s and 1s.
    Overwrite {
        at: Position,
        bits: String,
    },
    /// Keeps what comes before.
    Cut(Position),
    Append(Vec<u8>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Position {
    Bit(usize),
    Field(String),
}

impl Layouts {
    /// The whole APDU. Counts, lengths and presence bits are worked out unless they are given,
    /// and reserved numbers are allowed.
    pub fn encode(&self, draft: &Draft) -> Result<Vec<u8>, Problem> {
        for (name, _) in &draft.values {
            draft.pdu.field(name)?;
        }
        let mut given = Given::new(&draft.defaults, &draft.values);
        let (envelope, invoke_id) = Envelope::usual(&draft.pdu, draft.edition).with_given(&mut given)?;
        let contents = if apdu::is_reply(&draft.pdu) {
            if draft.tetra.is_some() || !draft.damage.is_empty() {
                return Err(Problem::new(format!(
                    "{} holds no TETRA PDU to replace or break",
                    draft.pdu.name
                )));
            }
            apdu::reply_contents(&draft.pdu, &envelope, &mut given)?
        } else {
            apdu::operation_contents(&envelope, &tetra_pdu(draft, &envelope, &mut given)?)
        };
        if let Some(name) = given.unused() {
            return Err(Problem::new(format!("`{name}` has no place in this {}", draft.pdu.name))
                .hint("it is present only for other values of the fields before it"));
        }
        apdu::wrap(&envelope, invoke_id.as_deref(), &contents)
    }
}

fn tetra_pdu(draft: &Draft, envelope: &Envelope, given: &mut Given) -> Result<Vec<u8>, Problem> {
    let (mut bits, fields) = match &draft.tetra {
        Some(octets) => (Bits::from_octets(octets), Vec::new()),
        None => tetra::write(&draft.pdu, given, envelope.undecoded.as_ref())?,
    };
    if envelope.closing_bit_omitted && draft.tetra.is_none() {
        bits.0.pop();
    }
    if envelope.spare_m_bit && draft.tetra.is_none() {
        bits.0.push(false);
    }
    draft.damage.iter().try_fold(bits.to_octets(), |octets, damage| damage.apply(&octets, &fields))
}

impl Damage {
    fn apply(&self, octets: &[u8], fields: &[Field]) -> Result<Vec<u8>, Problem> {
        let mut pdu = Bits::from_octets(octets);
        let length = pdu.len();
        let past_end =
            |verb: &str| Problem::new(format!("cannot {verb} past the end of the PDU, at bit {length}"));
        match self {
            Self::Overwrite { at, bits } => {
                let digits: Vec<_> = bits.chars().filter(|c| !c.is_whitespace() && *c != '_').collect();
                if digits.is_empty() || digits.iter().any(|digit| !matches!(digit, '0' | '1')) {
                    return Err(Problem::new(format!("`{}` is not a string of 0s and 1s", shortened(bits))));
                }
                let rest = pdu.0.get_mut(at.offset(fields)?..).filter(|rest| rest.len() >= digits.len());
                let rest = rest.ok_or_else(|| past_end("overwrite"))?;
                digits.iter().enumerate().for_each(|(index, digit)| rest.set(index, *digit == '1'));
            }
            Self::Cut(at) => match at.offset(fields)? {
                offset if offset > length => return Err(past_end("cut")),
                offset => pdu.0.truncate(offset),
            },
            Self::Append(more) => pdu.0.extend_from_raw_slice(more),
        }
        Ok(pdu.to_octets())
    }
}

impl Position {
    fn offset(&self, fields: &[Field]) -> Result<usize, Problem> {
        match self {
            Self::Bit(offset) => Ok(*offset),
            Self::Field(name) => {
                let lower = name.to_ascii_lowercase();
                let field = fields.iter().find(|field| is_within(&field.name, &lower));
                field
                    .map(|field| field.offset)
                    .ok_or_else(|| Problem::new(format!("this PDU holds no `{name}` to break")))
            }
        }
    }
}
