//! What a field holds, and how people write it.

use std::fmt;

use bitvec::field::BitField;
use bitvec::prelude::{BitSlice, BitVec, Msb0};

use super::Carrier;
use crate::source::Problem;

/// A wider field is a bit string, so that every number is exact in JSON and in Lua.
pub(super) const WIDEST_NUMBER: usize = 32;
const MNC_BITS: u32 = 14;
const MCC_BITS: u32 = 10;
pub(super) const MNI_BITS: u32 = MCC_BITS + MNC_BITS;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    Number(u64),
    Digits(String),
    Bits(Bits),
}

impl Value {
    pub fn into_text(self) -> String {
        match self {
            Self::Digits(text) => text,
            other => other.to_string(),
        }
    }

    pub fn octets(octets: &[u8]) -> Self {
        Self::Bits(Bits::from_octets(octets))
    }

    pub fn number(&self) -> Option<u64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }
}

impl From<u64> for Value {
    fn from(number: u64) -> Self {
        Self::Number(number)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Digits(digits) => f.pad(digits),
            Self::Bits(bits) => bits.fmt(f),
        }
    }
}

/// A bit string. It is written in hex from its first bit, with its length if that leaves the last
/// digit part-filled: `a8/5` is 10101.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Bits(pub(super) BitVec<u8, Msb0>);

impl Bits {
    pub fn from_octets(octets: &[u8]) -> Self {
        Self(BitVec::from_slice(octets))
    }

    /// The last `width` bits of `number`.
    pub fn from_number(number: u64, width: usize) -> Self {
        let mut bits = Self::default();
        bits.push_number(number, width);
        bits
    }

    pub(super) fn cut_from(octets: &[u8], offset: usize, width: usize) -> Self {
        let mut bits = BitSlice::<u8, Msb0>::from_slice(octets)[offset..offset + width].to_bitvec();
        bits.force_align();
        Self(bits)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// With zero bits to fill the last octet.
    pub fn to_octets(&self) -> Vec<u8> {
        let mut bits = self.0.clone();
        bits.set_uninitialized(false);
        bits.into_vec()
    }

    /// The bits as a number, unless they are too many for one.
    pub fn to_number(&self) -> Option<u64> {
        (1..=WIDEST_NUMBER).contains(&self.len()).then(|| self.0.load_be())
    }

    pub(super) fn push_number(&mut self, number: u64, width: usize) {
        let end = self.len() + width;
        self.0.resize(end, false);
        if width > 0 {
            self.0[end - width.min(u64::BITS as usize)..].store_be(number);
        }
    }

    pub(super) fn parse(text: &str) -> Result<Self, Problem> {
        let (digits, length) = text.split_once('/').map_or((text, None), |(hex, bits)| (hex, Some(bits)));
        let mut bits = Self::default();
        hex_words(digits)?.into_iter().flatten().for_each(|digit| bits.push_number(digit.into(), 4));
        if let Some(length) = length {
            let holds = |length: &usize| bits.0.get(*length..).is_some_and(|spare| spare.not_any());
            let length = length.trim().parse().ok().filter(holds).ok_or_else(|| {
                Problem::new(format!("`{}` is not a bit string of that length", shortened(text))).hint(
                    "write hex from the first bit, fill up with zeros, and add the length: a8/5 is 10101",
                )
            })?;
            bits.0.truncate(length);
        }
        Ok(bits)
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = hex::encode(self.to_octets());
        text.truncate(self.len().div_ceil(4));
        if !self.len().is_multiple_of(4) {
            text += &format!("/{}", self.len());
        }
        f.pad(&text)
    }
}

/// `width` bits (at most 32) from bit `offset`, which the caller has checked to be there.
#[inline]
pub(super) fn number_at(octets: &[u8], offset: usize, width: usize) -> u64 {
    let end = offset + width;
    let window =
        octets[offset / 8..end.div_ceil(8)].iter().fold(0, |all, octet| all << 8 | u64::from(*octet));
    (window >> (end.next_multiple_of(8) - end)) & ((1 << width) - 1)
}

pub(super) fn shortened(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// The digits of each word, without the punctuation that tools put between octets.
fn hex_words(text: &str) -> Result<Vec<Vec<u8>>, Problem> {
    let lower = text.to_lowercase().replace("0x", " ").replace("\\x", " ");
    let words = lower.split(|c: char| c.is_whitespace() || ":,-\u{feff}".contains(c));
    let digit = |c: char| {
        let digit = c.to_digit(16).map(|digit| digit as u8);
        digit.ok_or_else(|| Problem::new(format!("`{c}` in `{}` is not a hex digit", shortened(text.trim()))))
    };
    words.filter(|word| !word.is_empty()).map(|word| word.chars().map(digit).collect()).collect()
}

/// Reads octets as people paste them: with spaces, colons, commas or `0x`, in either case.
pub(crate) fn parse_hex(text: &str) -> Result<Vec<u8>, Problem> {
    let mut words = hex_words(text)?;
    // `0x2, 0x5` and `a1:2:5` drop leading zeros; elsewhere a lone digit is a slip.
    if words.len() > 1 && words.iter().all(|word| word.len() <= 2) && text.contains([':', ',', 'x', 'X']) {
        words.iter_mut().filter(|word| word.len() == 1).for_each(|word| word.insert(0, 0));
    }
    let digits = words.concat();
    let (pairs, []) = digits.as_chunks() else {
        let text = shortened(text.trim());
        return Err(Problem::new(format!("`{text}` has an odd number of hex digits ({})", digits.len()))
            .hint("each octet takes two"));
    };
    Ok(pairs.iter().map(|[high, low]| high << 4 | low).collect())
}

/// Reads decimal, or hex after `0x`, or binary after `0b`.
pub(super) fn parse_number(text: &str) -> Option<u64> {
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0b" | "0B", digits)) => (digits, 2),
        _ => (text, 10),
    };
    u64::from_str_radix(digits, radix).ok()
}

/// Reads a mobile network identity: `MCC-MNC`, or its 24 bits as one number.
pub(crate) fn parse_mni(text: &str) -> Result<u32, Problem> {
    let part = |text: &str, bits: u32| parse_number(text.trim()).filter(|number| number >> bits == 0);
    let mni = match text.split_once('-') {
        Some((mcc, mnc)) => {
            part(mcc, MCC_BITS).zip(part(mnc, MNC_BITS)).map(|(mcc, mnc)| mcc << MNC_BITS | mnc)
        }
        None => part(text, MNI_BITS),
    };
    mni.map(|mni| mni as u32).ok_or_else(|| {
        Problem::new(format!("`{}` is not an MNI", shortened(text)))
            .hint("write MCC-MNC, such as 262-1, with an MCC up to 1023 and an MNC up to 16383")
    })
}

pub(crate) fn show_mni(mni: u64) -> String {
    let (mcc, mnc) = split_mni(mni);
    format!("{mcc}-{mnc}")
}

/// The country code and the network code.
pub(crate) fn split_mni(mni: u64) -> (u64, u64) {
    (mni >> MNC_BITS, mni & ((1 << MNC_BITS) - 1))
}

/// The invoke id of an originating SwMI's call (EN 300 392-3-9 annex B).
pub(crate) fn invoke_id(carrier: Carrier, mni: u32, counter: u16) -> Vec<u8> {
    match carrier {
        Carrier::Sip => [&mni.to_be_bytes()[1..], &counter.to_be_bytes()].concat(),
        Carrier::Pss1 => counter.to_be_bytes().into(),
    }
}

/// What tells one invoke id from another. It is typed INTEGER, so a SwMI may drop or add leading zero octets.
pub(crate) fn significant(invoke_id: &[u8]) -> &[u8] {
    &invoke_id[invoke_id.iter().take_while(|&&octet| octet == 0).count()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hex_is_read_as_people_paste_it() {
        for text in ["a1020b", "A1 02 0B\r\n", "a1:2:b", "0xA1, 0x2, 0x0B", "0xa1020b", "\\xa1\\x02\\x0b"] {
            assert_eq!(parse_hex(text).unwrap(), [0xa1, 2, 0x0b], "{text}");
        }
        assert!(parse_hex("a1 0").unwrap_err().message.contains("odd number"));
        assert!(parse_hex("a1 zz").unwrap_err().message.contains("`z`"));
    }

    #[test]
    fn a_bit_string_keeps_its_length() {
        for (number, width, text) in [(0b10101, 5, "a8/5"), (0xabc, 12, "abc"), (1, 16, "0001")] {
            let bits = Bits::from_number(number, width);
            assert_eq!(bits.to_string(), text);
            assert_eq!(Bits::parse(text).unwrap(), bits);
        }
        assert!(Bits::parse("af/5").is_err());
        assert!(Bits::parse("a8/9").is_err());
    }

    #[test]
    fn the_invoke_id_of_annex_b() {
        let mni = parse_mni("260-279").unwrap();
        assert_eq!(invoke_id(Carrier::Sip, mni, 1234), [0x41, 0x01, 0x17, 0x04, 0xd2]);
        assert_eq!(invoke_id(Carrier::Pss1, mni, 1), [0, 1]);
        assert!(parse_mni("1024-1").is_err());
    }
}
