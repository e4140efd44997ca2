//! The `apdu.…` fields: all that can vary about an APDU beside the fields of its PDU.

use std::borrow::Cow;
use std::sync::LazyLock;

use super::ber::{INTEGER, LengthForm, OBJECT_IDENTIFIER, SEQUENCE};
use crate::source::Problem;
use crate::wire::field::{FieldLayout, Format, GLOBAL_OPERATION};
use crate::wire::given::Given;
use crate::wire::{Anf, Bits, Value};

pub(crate) const INVOKE_ID: &str = "apdu.invoke_id";

pub(super) const INVOKE: u64 = 1;
pub(super) const RESULT: u64 = 2;
pub(super) const RETURN_ERROR: u64 = 3;
pub(super) const REJECT: u64 = 4;

/// The values of AnfSubEntity, from 1. The last, callUnrelatedSignalling, is no ANF.
pub(in crate::wire) const ENTITIES: [Option<Anf>; 6] =
    [Some(Anf::Isiss), Some(Anf::Isimm), Some(Anf::Isiic), Some(Anf::Isigc), Some(Anf::Isisds), None];
const LENGTH_FORMS: [LengthForm; 4] =
    [LengthForm::Short, LengthForm::Indefinite, LengthForm::Long, LengthForm::Padded];
pub(super) const GLOBAL_OPERATION_OCTETS: &[u8] = &[0x04, 0x00, 0x83, 0x08, 0x00];
const USUAL_INVOKE_ID: [u8; 2] = [0, 1];

#[derive(Clone, Debug, Default)]
pub(in crate::wire) struct Envelope {
    /// The number of the APDU's tag.
    pub kind: Option<u64>,
    pub operation: Option<Cow<'static, str>>,
    pub source: Option<u64>,
    pub destination: Option<u64>,
    pub length_form: LengthForm,
    /// The tags of the APDU and of a Reject's problem wrap their values.
    pub explicit: bool,
    /// A result or an error parameter is shaped as in EN 300 392-3-2 annex B.
    pub rose: bool,
    pub constructed_string: bool,
    /// A lone error parameter is sent as a list of one.
    pub list_of_one: bool,
    pub extension: Vec<u8>,
    pub trailing: Vec<u8>,
    pub spare_m_bit: bool,
    pub closing_bit_omitted: bool,
    pub undecoded: Option<Bits>,
}

pub(in crate::wire) fn envelope_fields() -> &'static [FieldLayout] {
    static FIELDS: LazyLock<Vec<FieldLayout>> = LazyLock::new(|| {
        let from = |first: u64, bits, names: &[&str]| {
            Format::named(bits, &(first..).zip(names.iter().copied()).collect::<Vec<_>>())
        };
        let ours = ["isiss", "isimm", "isiic", "isigc", "isisds", "call_unrelated_signalling"];
        let asn1 = ["anfIsiss", "anfIsimm", "anfIsiic", "anfIsigc", "anfIsisd"];
        let entity = Format::named(32, &(1..).zip(ours).chain((1..).zip(asn1)).collect::<Vec<_>>());
        let flag = Format::named(1, &[(0, "no"), (1, "yes"), (0, "false"), (1, "true")]);
        let fields = [
            ("apdu.type", from(INVOKE, 4, &["invoke", "result", "return_error", "reject"])),
            (INVOKE_ID, Format::Octets),
            ("apdu.operation", Format::Operation),
            ("apdu.source_entity", entity.clone()),
            ("apdu.destination_entity", entity),
            ("apdu.length_form", from(0, 2, &["short", "indefinite", "long", "padded"])),
            ("apdu.tagging", from(0, 1, &["implicit", "explicit"])),
            ("apdu.edition", from(0, 1, &["current", "rose"])),
            ("apdu.string_form", from(0, 1, &["primitive", "constructed"])),
            ("apdu.list_of_one", flag.clone()),
            ("apdu.extension", Format::Octets),
            ("apdu.trailing", Format::Octets),
            ("apdu.spare_m_bit", flag.clone()),
            ("apdu.closing_bit_omitted", flag),
            ("apdu.undecoded", Format::Bits(None)),
        ];
        fields.into_iter().map(|(name, format)| FieldLayout::new(name, format)).collect()
    });
    &FIELDS
}

pub(in crate::wire) fn entity_of(anf: Anf) -> Option<u64> {
    (1..).zip(ENTITIES).find(|(_, named)| *named == Some(anf)).map(|(number, _)| number)
}

/// The tag and contents of the operation code that `text` spells.
pub(in crate::wire) fn operation_code(text: &str) -> Option<(u8, Vec<u8>)> {
    if text == GLOBAL_OPERATION {
        return Some((OBJECT_IDENTIFIER, GLOBAL_OPERATION_OCTETS.to_vec()));
    }
    let arcs: Vec<u32> = text.split('.').map(|arc| arc.parse().ok()).collect::<Option<_>>()?;
    if let [local] = arcs[..] {
        return Some((INTEGER, LengthForm::Short.integer(INTEGER, local.into()).split_off(2)));
    }
    let mut contents = Vec::new();
    arcs.get(..2).filter(|root| root[0] <= 2 && root[1] < 40)?;
    rasn::ber::enc::object_identifier_as_bytes(&arcs, &mut contents).ok()?;
    Some((OBJECT_IDENTIFIER, contents))
}

impl Envelope {
    /// This envelope with the changes that a draft asks for, and the invoke id.
    pub fn with_given(self, given: &mut Given) -> Result<(Self, Option<Vec<u8>>), Problem> {
        let mut envelope = self;
        let mut invoke_id = Some(USUAL_INVOKE_ID.to_vec());
        let named = given
            .envelope_names()
            .filter_map(|name| envelope_fields().iter().find(|field| field.name == name));
        for field in named.collect::<Vec<_>>() {
            let value = given.take(field.name, &field.formats[0])?;
            if value.is_none() && !given.is_absent(field.name) {
                continue;
            }
            let number = value.as_ref().and_then(Value::number);
            let bits = if let Some(Value::Bits(bits)) = &value { Some(bits) } else { None };
            let (set, octets) = (number == Some(1), bits.map(Bits::to_octets));
            match field.name {
                "apdu.type" => envelope.kind = number.or(envelope.kind),
                INVOKE_ID => invoke_id = octets,
                "apdu.operation" => envelope.operation = value.map(|code| code.to_string().into()),
                "apdu.source_entity" => envelope.source = number,
                "apdu.destination_entity" => envelope.destination = number,
                "apdu.length_form" => {
                    envelope.length_form = LENGTH_FORMS[number.unwrap_or_default() as usize]
                }
                "apdu.tagging" => envelope.explicit = set,
                "apdu.edition" => envelope.rose = set,
                "apdu.string_form" => envelope.constructed_string = set,
                "apdu.list_of_one" => envelope.list_of_one = set,
                "apdu.extension" => envelope.extension = octets.unwrap_or_default(),
                "apdu.trailing" => envelope.trailing = octets.unwrap_or_default(),
                "apdu.spare_m_bit" => envelope.spare_m_bit = set,
                "apdu.closing_bit_omitted" => envelope.closing_bit_omitted = set,
                _ => envelope.undecoded = bits.cloned(),
            }
        }
        Ok((envelope, invoke_id))
    }

    /// The operation code and `argument`, as an Invoke or a Result holds them.
    pub(super) fn with_operation(&self, argument: &[u8]) -> Vec<u8> {
        let form = self.length_form;
        let code = self.operation.as_deref().and_then(operation_code);
        let both =
            [&code.map_or(Vec::new(), |(tag, contents)| form.value(tag, &contents)), argument].concat();
        if self.rose && self.kind == Some(RESULT) { form.value(SEQUENCE, &both) } else { both }
    }

    pub fn get(&self, name: &str, invoke_id: Option<&[u8]>) -> Option<Value> {
        let flag = |set: bool| Some(Value::Number(set.into()));
        let unless_empty = |octets: &[u8]| (!octets.is_empty()).then(|| Value::octets(octets));
        match name {
            "apdu.type" => self.kind.map(Value::Number),
            INVOKE_ID => invoke_id.map(Value::octets),
            "apdu.operation" => self.operation.as_ref().map(|code| Value::Digits(code.to_string())),
            "apdu.source_entity" => self.source.map(Value::Number),
            "apdu.destination_entity" => self.destination.map(Value::Number),
            "apdu.length_form" => Some(Value::Number(self.length_form as u64)),
            "apdu.tagging" => flag(self.explicit),
            "apdu.edition" => flag(self.rose),
            "apdu.string_form" => flag(self.constructed_string),
            "apdu.list_of_one" => flag(self.list_of_one),
            "apdu.extension" => unless_empty(&self.extension),
            "apdu.trailing" => unless_empty(&self.trailing),
            "apdu.spare_m_bit" => flag(self.spare_m_bit),
            "apdu.closing_bit_omitted" => flag(self.closing_bit_omitted),
            "apdu.undecoded" => self.undecoded.clone().map(Value::Bits),
            _ => None,
        }
    }
}
