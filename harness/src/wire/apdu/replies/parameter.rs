//! The parameters of a ReturnError, in the tagging of either edition.

use std::borrow::Cow;

use super::{about, field, return_error};
use crate::source::Problem;
use crate::wire::apdu::ber::{CONSTRUCTED, Item, OCTET_STRING, Reader, SEQUENCE, context, wrapper};
use crate::wire::apdu::{Envelope, MODULE};
use crate::wire::field::Format;
use crate::wire::given::Given;
use crate::wire::layout::MOST_ITEMS;
use crate::wire::{Decoded, Field, Finding, Value};

const INCOMPLETE_TETRA_PDU: u64 = 1;
const REQUEST_NOT_SUPPORTED: u64 = 4;
const INVALID_INFO_ELEMENT: u64 = 5;

/// A record that comes alone or in a list. Its first takes the bare names, so that both forms match alike.
struct Records {
    alone: u8,
    list: u8,
    /// Each with its tag, and whether it is a number.
    members: &'static [(&'static str, u8, bool)],
}

const INVALID_INFO: Records = Records {
    alone: wrapper(0),
    list: wrapper(1),
    members: &[("pdu_indicator", 2, false), ("element_type", 3, true), ("element_position", 4, true)],
};
const SS_ACTIONS: Records = Records {
    alone: wrapper(4),
    list: wrapper(5),
    members: &[("ss_type", 6, false), ("ss_pdu_type", 7, false)],
};

fn member_name(name: &'static str, record: usize) -> Cow<'static, str> {
    record.checked_sub(1).map_or(name.into(), |index| format!("further[{index}].{name}").into())
}

pub(super) fn fields() -> impl Iterator<Item = (&'static str, Format)> {
    let octets = [
        "pdu_indicator",
        "octets",
        "mm_pdu_types",
        "ss_types",
        "ss_type",
        "ss_pdu_type",
        "parameter",
        "further[].pdu_indicator",
        "further[].ss_type",
        "further[].ss_pdu_type",
    ];
    let numbers =
        ["element_type", "element_position", "further[].element_type", "further[].element_position"];
    let numbers = numbers.map(|name| (name, Format::named(32, &[])));
    octets
        .map(|name| (name, Format::Octets))
        .into_iter()
        .chain(numbers)
        .chain([("further", Format::Group(None))])
}

pub(super) fn read(reader: &mut Reader, error: u64, parameter: Option<&Item>, decoded: &mut Decoded) {
    let Some(item) = parameter else {
        if [INCOMPLETE_TETRA_PDU, INVALID_INFO_ELEMENT].contains(&error) {
            decoded
                .findings
                .push(about(&decoded.fields[0], Finding::error(MODULE, "this error needs a parameter")));
        }
        return;
    };
    let mut parser = Parser { reader, fields: Vec::new(), rose: false, list_of_one: false };
    if parser.parameter(error, item).is_none() {
        let whole = Value::octets(&reader.octets[item.whole.clone()]);
        let opaque = field(return_error(), "parameter".into(), &item.whole, whole);
        decoded
            .findings
            .push(about(&opaque, Finding::error(MODULE, "the parameter is not one that this error has")));
        return decoded.fields.push(opaque);
    }
    (decoded.envelope.rose, decoded.envelope.list_of_one) = (parser.rose, parser.list_of_one);
    for field in parser.fields {
        if field.name.ends_with("element_type") && !matches!(field.value, Value::Number(1..=3)) {
            let message = format!("`{}` is {}, not 1, 2 or 3", field.name, field.value);
            decoded.findings.push(about(&field, Finding::error(MODULE, message)));
        }
        decoded.fields.push(field);
    }
}

struct Parser<'a, 'apdu> {
    reader: &'a mut Reader<'apdu>,
    fields: Vec<Field>,
    rose: bool,
    list_of_one: bool,
}

impl Parser<'_, '_> {
    fn parameter(&mut self, error: u64, item: &Item) -> Option<()> {
        match (error, item.tag & !CONSTRUCTED) {
            (INCOMPLETE_TETRA_PDU, _) if item.tag == SEQUENCE => {
                let [inner] = self.children(item)?;
                self.string("octets".into(), &inner, context(0))
            }
            (INVALID_INFO_ELEMENT, _) => self.records(&INVALID_INFO, item),
            (REQUEST_NOT_SUPPORTED, 0x80) => self.tagged_string("mm_pdu_types", item),
            (REQUEST_NOT_SUPPORTED, 0x81) => self.tagged_string("ss_types", item),
            (REQUEST_NOT_SUPPORTED, 0x82) => {
                let [actions] = self.children(item)?;
                self.records(&SS_ACTIONS, &actions)
            }
            (REQUEST_NOT_SUPPORTED, 0x83) => self.combined(item),
            _ => None,
        }
    }

    fn children<const N: usize>(&mut self, item: &Item) -> Option<[Item; N]> {
        self.reader.children(item).ok()?.try_into().ok()
    }

    fn string(&mut self, name: Cow<'static, str>, item: &Item, tag: u8) -> Option<()> {
        let value = match item.tag ^ tag {
            0 => Value::octets(self.reader.contents(item)),
            CONSTRUCTED => Value::octets(&self.reader.gather(item).ok()?),
            _ => return None,
        };
        self.fields.push(field(return_error(), name, &item.contents, value));
        Some(())
    }

    /// A string whose tag is explicit in the current edition, and implicit in the older.
    fn tagged_string(&mut self, name: &'static str, item: &Item) -> Option<()> {
        if let Some([inner]) = self.children(item) {
            return self.string(name.into(), &inner, OCTET_STRING);
        }
        self.rose = true;
        self.string(name.into(), item, item.tag & !CONSTRUCTED)
    }

    fn combined(&mut self, item: &Item) -> Option<()> {
        let [services, actions] = match self.children(item) {
            Some([sequence @ Item { tag: SEQUENCE, .. }]) => {
                let [services, actions] = self.children(&sequence)?;
                (services.tag == wrapper(0) && actions.tag == wrapper(1)).then_some(())?;
                let ([services], [actions]) = (self.children(&services)?, self.children(&actions)?);
                [services, actions]
            }
            _ => {
                self.rose = true;
                self.children(item)?
            }
        };
        self.string("ss_types".into(), &services, OCTET_STRING)?;
        self.records(&SS_ACTIONS, &actions)
    }

    fn records(&mut self, records: &Records, item: &Item) -> Option<()> {
        if item.tag == records.alone {
            return self.record(records, item, 0);
        }
        let list = self.reader.children(item).ok()?;
        let well_formed = item.tag == records.list && list.iter().all(|record| record.tag == SEQUENCE);
        (well_formed && (1..=MOST_ITEMS).contains(&list.len())).then_some(())?;
        self.list_of_one = list.len() == 1;
        list.iter().enumerate().try_for_each(|(index, record)| self.record(records, record, index))
    }

    fn record(&mut self, records: &Records, item: &Item, index: usize) -> Option<()> {
        let items = self.reader.children(item).ok().filter(|items| items.len() == records.members.len())?;
        for (item, &(name, tag, is_number)) in items.iter().zip(records.members) {
            let name = member_name(name, index);
            if is_number {
                let number = self.reader.integer(item).filter(|_| item.tag == context(tag))?;
                self.fields.push(field(return_error(), name, &item.contents, Value::Number(number)));
            } else {
                self.string(name, item, context(tag))?;
            }
        }
        Some(())
    }
}

fn octets(given: &mut Given, name: &str) -> Result<Option<Vec<u8>>, Problem> {
    Ok(match given.take(name, &Format::Octets)? {
        Some(Value::Bits(bits)) => Some(bits.to_octets()),
        _ => None,
    })
}

/// The parameter of `error`, or nothing if none of its fields is given.
pub(super) fn write(error: u64, envelope: &Envelope, given: &mut Given) -> Result<Vec<u8>, Problem> {
    let form = envelope.length_form;
    if let Some(raw) = octets(given, "parameter")? {
        return Ok(raw);
    }
    let parameter = match error {
        INCOMPLETE_TETRA_PDU => {
            octets(given, "octets")?.map(|octets| form.value(SEQUENCE, &form.value(context(0), &octets)))
        }
        INVALID_INFO_ELEMENT => write_records(&INVALID_INFO, envelope, given)?,
        REQUEST_NOT_SUPPORTED => write_unsupported(envelope, given)?,
        _ => None,
    };
    Ok(parameter.unwrap_or_default())
}

fn write_unsupported(envelope: &Envelope, given: &mut Given) -> Result<Option<Vec<u8>>, Problem> {
    let form = envelope.length_form;
    let explicit = |tag, octets: &[u8]| form.value(wrapper(tag), &form.value(OCTET_STRING, octets));
    let tagged = |tag, octets: &[u8]| {
        if envelope.rose { form.value(context(tag), octets) } else { explicit(tag, octets) }
    };
    if let Some(pdu_types) = octets(given, "mm_pdu_types")? {
        return Ok(Some(tagged(0, &pdu_types)));
    }
    Ok(match (octets(given, "ss_types")?, write_records(&SS_ACTIONS, envelope, given)?) {
        (None, None) => None,
        (Some(services), None) => Some(tagged(1, &services)),
        (None, Some(actions)) => Some(form.value(wrapper(2), &actions)),
        (Some(services), Some(actions)) if envelope.rose => {
            Some(form.value(wrapper(3), &[form.value(OCTET_STRING, &services), actions].concat()))
        }
        (Some(services), Some(actions)) => {
            let both = [explicit(0, &services), form.value(wrapper(1), &actions)].concat();
            Some(form.value(wrapper(3), &form.value(SEQUENCE, &both)))
        }
    })
}

fn write_records(
    records: &Records,
    envelope: &Envelope,
    given: &mut Given,
) -> Result<Option<Vec<u8>>, Problem> {
    let form = envelope.length_form;
    if !records.members.iter().any(|(name, ..)| given.mentions(name)) {
        return Ok(None);
    }
    let mut list = Vec::new();
    for index in 0..=given.items("further").min(MOST_ITEMS) {
        let mut record = Vec::new();
        for &(name, tag, is_number) in records.members {
            let name = member_name(name, index);
            record.extend(
                match given.take(&name, &if is_number { Format::named(32, &[]) } else { Format::Octets })? {
                    Some(Value::Number(number)) => form.integer(context(tag), number),
                    Some(Value::Bits(bits)) => form.value(context(tag), &bits.to_octets()),
                    _ => return Err(Problem::new(format!("ReturnError needs a value for `{name}`"))),
                },
            );
        }
        list.push(record);
    }
    Ok(Some(match &list[..] {
        [record] if !envelope.list_of_one => form.value(records.alone, record),
        _ => form.value(
            records.list,
            &list.iter().flat_map(|record| form.value(SEQUENCE, record)).collect::<Vec<_>>(),
        ),
    }))
}
