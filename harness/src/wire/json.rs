//! An APDU as the JSON that `decode` prints and `encode` reads.

use serde::Deserialize;
use serde_json::{Map, Value as Json, json};

use super::apdu::{Envelope, INVOKE_ID, envelope_fields};
use super::field::{Format, same_name};
use super::given::ENVELOPE_PREFIX;
use super::layout::PDU_TYPE;
use super::{Anf, Bits, Decoded, Draft, Edition, Field, FieldLayout, Layouts, PduEdition, Value};
use crate::source::Problem;

/// Stands for a value that is withheld.
pub(super) const MASK: &str = "xx";
const TYPE: &str = "apdu.type";

impl Decoded {
    /// One line of `decode --json`. Unless `show_secrets`, keys read `xx`.
    pub fn json(&self, show_secrets: bool) -> Map<String, Json> {
        let fields: Vec<_> = self.fields.iter().map(|field| self.field_json(field, show_secrets)).collect();
        let mut line = Map::new();
        let mut put = |key: &str, value: Json| line.insert(key.into(), value);
        put("apdu", json!(self.kind()));
        put("invoke_id", json!(self.invoke_id.as_ref().map(hex::encode)));
        put("anf", json!(self.anf));
        put("pdu", json!(self.pdu.as_ref().map(|pdu| pdu.name())));
        if let Some(edition) = self.pdu.as_ref().and_then(|pdu| pdu.edition) {
            put("pdu_edition", json!(edition));
        }
        put("basis", json!(self.basis));
        put("hex", self.hex(show_secrets).into());
        let envelope = self.unusual_envelope(show_secrets);
        if !envelope.is_empty() {
            put(
                "envelope",
                envelope.into_iter().map(|(name, text)| (&name[ENVELOPE_PREFIX.len()..], text)).collect(),
            );
        }
        put("fields", fields.into());
        put("findings", json!(self.findings));
        line
    }

    fn field_json(&self, field: &Field, show_secrets: bool) -> Json {
        let hidden = field.secret && !show_secrets;
        let value = match &field.value {
            _ if hidden => MASK.into(),
            Value::Number(number) => (*number).into(),
            Value::Bits(bits) if bits.len() == field.bits => {
                bits.to_number().map_or_else(|| bits.to_string().into(), Json::from)
            }
            other => other.to_string().into(),
        };
        let mut json =
            json!({ "name": field.name, "offset": field.offset, "bits": field.bits, "value": value });
        if let Some(meaning) =
            self.format(field).and_then(|format| format.meaning(&field.value)).filter(|_| !hidden)
        {
            json["meaning"] = meaning.into();
        }
        json
    }

    /// `invoke`, `result`, `return_error` or `reject`.
    pub(super) fn kind(&self) -> Option<&'static str> {
        envelope_fields().iter().find(|field| field.name == TYPE)?.formats[0].name_of(self.envelope.kind?)
    }

    /// The fields of the envelope, beside its type and invoke id, that differ from what is sent by default.
    pub(super) fn unusual_envelope(&self, show_secrets: bool) -> Vec<(&'static str, String)> {
        let usual = self.layout().map(|layout| Envelope::usual(layout, Edition::Current)).unwrap_or_default();
        let unusual = |field: &'static FieldLayout| {
            let value = self.envelope.get(field.name, None)?;
            let text = match &value {
                _ if field.name == TYPE || usual.get(field.name, None).as_ref() == Some(&value) => {
                    return None;
                }
                Value::Bits(_) if !show_secrets && self.may_hold_secrets() => MASK.into(),
                value => field.formats[0].meaning(value).unwrap_or_else(|| value.to_string()),
            };
            Some((field.name, text))
        };
        envelope_fields().iter().filter_map(unusual).collect()
    }
}

/// What `encode` takes from a line. Other keys, `hex` among them, are ignored.
#[derive(Deserialize)]
struct Line {
    apdu: Option<String>,
    #[serde(default = "not_given")]
    invoke_id: Json,
    anf: Option<Anf>,
    pdu: Option<String>,
    pdu_edition: Option<PduEdition>,
    #[serde(default)]
    envelope: Map<String, Json>,
    fields: Vec<LineField>,
}

/// Tells a missing key from `null`.
fn not_given() -> Json {
    Json::Bool(false)
}

#[derive(Deserialize)]
struct LineField {
    name: String,
    bits: Option<usize>,
    value: Json,
}

impl Layouts {
    /// For a line with no `anf`: that of the PDU with this name and PDU type.
    fn anf_by_code(&self, name: &str, fields: &[LineField]) -> Option<Anf> {
        let code = fields.iter().find(|field| field.name == PDU_TYPE)?.value.as_u64();
        self.pdus().iter().find(|pdu| pdu.code == code && same_name(pdu.name(), name))?.anf
    }

    /// The reverse of [`Decoded::json`].
    pub fn draft_from_json(&self, json: &Json) -> Result<Draft, Problem> {
        let line = Line::deserialize(json)
            .map_err(|error| Problem::new(format!("not a line of `decode --json`: {error}")))?;
        let mut draft = Draft::new(match &line.pdu {
            Some(name) => {
                let anf = line.anf.or_else(|| self.anf_by_code(name, &line.fields));
                self.in_edition(line.pdu_edition).find(anf, name)?.clone()
            }
            None if line.envelope.contains_key("undecoded") => {
                self.stand_in(line.anf.filter(|_| !line.fields.is_empty())).clone()
            }
            None => return Err(Problem::new("this APDU was unreadable, so there are no fields to encode")),
        });
        let kind = line.apdu.map(|kind| (TYPE.to_owned(), Json::from(kind)));
        let id = (line.invoke_id != not_given()).then(|| (INVOKE_ID.to_owned(), line.invoke_id));
        let envelope =
            line.envelope.into_iter().map(|(name, value)| (format!("{ENVELOPE_PREFIX}{name}"), value));
        let envelope = kind.into_iter().chain(id).chain(envelope).map(|(name, value)| LineField {
            name,
            bits: None,
            value,
        });
        for field in envelope.chain(line.fields) {
            let value = value_of(draft.pdu.field(&field.name)?, &field)?;
            draft.values.push((field.name, value));
        }
        Ok(draft)
    }
}

fn value_of(layout: &FieldLayout, field: &LineField) -> Result<Option<Value>, Problem> {
    const WIDEST: usize = 64;
    let unfit = || Problem::new(format!("{} does not fit `{}`", field.value, field.name));
    let is_string = layout.formats.iter().any(|format| matches!(format, Format::Bits(_) | Format::Octets));
    Ok(Some(match (&field.value, field.bits) {
        (Json::Null, _) => return Ok(None),
        (Json::String(text), _) if text == MASK => {
            return Err(Problem::new(format!("`{}` is masked", field.name)).hint("decode with --show-keys"));
        }
        (Json::String(text), _) => layout.parse(text)?,
        (Json::Number(number), Some(bits @ ..WIDEST)) if is_string => {
            let number = number.as_u64().filter(|number| number >> bits == 0).ok_or_else(unfit)?;
            Value::Bits(Bits::from_number(number, bits))
        }
        (other, _) => Value::Number(other.as_u64().ok_or_else(unfit)?),
    }))
}
