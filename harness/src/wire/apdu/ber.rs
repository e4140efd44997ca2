//! BER values one at a time. rasn frames them; this keeps the forms and positions that it would hide.

use std::borrow::Cow;
use std::ops::Range;

use rasn::Decoder as _;
use rasn::ber::de::{Decoder, DecoderOptions};
use rasn::types::Constraints;

pub(super) const INTEGER: u8 = 0x02;
pub(super) const OCTET_STRING: u8 = 0x04;
pub(super) const NULL: u8 = 0x05;
pub(super) const OBJECT_IDENTIFIER: u8 = 0x06;
pub(super) const SEQUENCE: u8 = 0x30;
pub(super) const CONSTRUCTED: u8 = 0x20;
const INDEFINITE: u8 = 0x80;

/// The identifier of a primitive value with a context-specific tag.
pub(super) const fn context(number: u8) -> u8 {
    0x80 | number
}

/// Likewise, of a constructed one.
pub(super) const fn wrapper(number: u8) -> u8 {
    context(number) | CONSTRUCTED
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::wire) enum LengthForm {
    /// The fewest octets, as 7.4.1 asks.
    #[default]
    Short,
    /// For constructed values; lawful too.
    Indefinite,
    /// The long form even below 128.
    Long,
    /// The long form with a leading zero.
    Padded,
}

/// One value, by its octets' positions in the APDU.
#[derive(Clone, Debug)]
pub(super) struct Item {
    /// The first identifier octet.
    pub tag: u8,
    pub whole: Range<usize>,
    pub contents: Range<usize>,
}

/// The octet at which a value that is not BER starts.
pub(super) struct Broken(pub usize);

pub(super) struct Reader<'a> {
    pub octets: &'a [u8],
    /// The most irregular form so far, and the value that had it first.
    pub length_form: (LengthForm, usize),
    /// The first string in the constructed form.
    pub constructed_string: Option<usize>,
    /// The first integer with a needless leading octet.
    pub padded_integer: Option<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(octets: &'a [u8]) -> Self {
        Self { octets, length_form: (LengthForm::Short, 0), constructed_string: None, padded_integer: None }
    }

    /// Takes the first value out of `range`, if any is left.
    pub fn next(&mut self, range: &mut Range<usize>) -> Result<Option<Item>, Broken> {
        let (start, input) = (range.start, &self.octets[range.clone()]);
        let Some(&tag) = input.first() else { return Ok(None) };
        // Nearly every value has one of these tags and a short length, and rasn would be slow over it.
        if let [INTEGER | OBJECT_IDENTIFIER | SEQUENCE | 0x80..=0x82 | 0xa1..=0xa4, rest @ ..] = input
            && let [length @ ..INDEFINITE, contents @ ..] = rest
            && usize::from(*length) <= contents.len()
        {
            range.start += 2 + usize::from(*length);
            return Ok(Some(Item { tag, whole: start..range.start, contents: start + 2..range.start }));
        }
        let mut decoder = Decoder::new(input, DecoderOptions::ber());
        let full_tag = decoder.peek_tag().map_err(|_| Broken(start))?;
        let length = match tag & CONSTRUCTED {
            0 => decoder
                .decode_octet_string::<Cow<[u8]>>(full_tag, &Constraints::NONE)
                .map(|octets| octets.len()),
            _ => decoder.decode_any(full_tag).map(|any| any.as_bytes().len()),
        };
        let length = length.map_err(|_| Broken(start))?;
        range.start += decoder.decoded_len();
        let form = length_form(input, length);
        if form > self.length_form.0 {
            self.length_form = (form, start);
        }
        let end = range.start - if form == LengthForm::Indefinite { 2 } else { 0 };
        Ok(Some(Item { tag, whole: start..range.start, contents: end - length..end }))
    }

    pub fn children(&mut self, item: &Item) -> Result<Vec<Item>, Broken> {
        let mut rest = if item.tag & CONSTRUCTED == 0 { 0..0 } else { item.contents.clone() };
        std::iter::from_fn(|| self.next(&mut rest).transpose()).collect()
    }

    pub fn contents(&self, item: &Item) -> &'a [u8] {
        &self.octets[item.contents.clone()]
    }

    /// The octets of a string in the constructed form.
    pub fn gather(&mut self, item: &Item) -> Result<Vec<u8>, Broken> {
        self.constructed_string.get_or_insert(item.whole.start);
        let mut decoder = Decoder::new(&self.octets[item.whole.clone()], DecoderOptions::ber());
        let octets = decoder.peek_tag().and_then(|tag| decoder.decode_octet_string(tag, &Constraints::NONE));
        octets.map_err(|_| Broken(item.whole.start))
    }

    /// `None` for one that is empty, negative or over 32 bits: no field here can hold such.
    pub fn integer(&mut self, item: &Item) -> Option<u64> {
        let contents = self.contents(item);
        if let [0, 0..0x80, ..] = contents {
            self.padded_integer.get_or_insert(item.whole.start);
        }
        contents.first().filter(|first| **first < 0x80 && item.tag & CONSTRUCTED == 0)?;
        let number =
            contents.iter().try_fold(0u32, |all, octet| Some(all.checked_mul(256)? | u32::from(*octet)));
        number.map(u64::from)
    }
}

/// The form of the length octets in a well-formed value.
fn length_form(value: &[u8], length: usize) -> LengthForm {
    const LONG_TAG: u8 = 0x1f;
    let more_tag = value[1..].iter().take_while(|octet| **octet >= 0x80).count() + 1;
    match value[if value[0] & LONG_TAG == LONG_TAG { 1 + more_tag } else { 1 }..] {
        [INDEFINITE, ..] => LengthForm::Indefinite,
        [0x82..=0xff, 0, ..] => LengthForm::Padded,
        [0x81..=0xff, ..] if length < 0x80 => LengthForm::Long,
        _ => LengthForm::Short,
    }
}

impl LengthForm {
    /// Encodes one value. rasn writes only the shortest form, and a tester needs the others too.
    pub(in crate::wire) fn value(self, tag: u8, contents: &[u8]) -> Vec<u8> {
        let length = contents.len().to_be_bytes();
        let significant = length.iter().position(|octet| *octet != 0).unwrap_or(length.len() - 1);
        let long = |length: &[u8]| [&[tag, 0x80 | length.len() as u8], length, contents].concat();
        match self {
            Self::Indefinite if tag & CONSTRUCTED != 0 => [&[tag, INDEFINITE], contents, &[0, 0]].concat(),
            Self::Short | Self::Indefinite if contents.len() < 0x80 => {
                [&[tag, contents.len() as u8], contents].concat()
            }
            Self::Padded => long(&length[significant - 1..]),
            _ => long(&length[significant..]),
        }
    }

    pub(super) fn integer(self, tag: u8, number: u64) -> Vec<u8> {
        let octets = (number.max(1).ilog2() + 1) as usize / 8 + 1;
        self.value(tag, &u128::from(number).to_be_bytes()[16 - octets..])
    }
}
