//! The parameters of a command (6.4.4), identities (6.5.3) and user data (6.3).

use super::error::Error;
use crate::swmi::register::Itsi;
use crate::wire::split_mni;

/// The identity types of 6.17.11 and 6.17.12.
pub(super) const SSI: u32 = 0;
pub(super) const TSI: u32 = 1;
pub(super) const PSTN_NUMBER: u32 = 4;
pub(super) const EXTENDED_TSI: u32 = 5;

const LONGEST_DIAL_STRING: usize = 25;

/// Numbers, of which the first `mandatory` must be there, each up to its entry in `most`.
pub(super) fn numbers<const N: usize>(
    text: &str,
    mandatory: usize,
    most: [u32; N],
) -> Result<[Option<u32>; N], Error> {
    let mut values = [None; N];
    for (index, part) in text.split(',').enumerate().filter(|(_, part)| !part.is_empty()) {
        let most = *most.get(index).ok_or(Error::Syntax)?;
        if !part.bytes().all(|digit| digit.is_ascii_digit()) {
            return Err(Error::WrongType);
        }
        values[index] = Some(part.parse().ok().filter(|value| *value <= most).ok_or(Error::OutOfRange)?);
    }
    if values[..mandatory].contains(&None) { Err(Error::Syntax) } else { Ok(values) }
}

pub(super) fn list(values: &[Option<u32>]) -> String {
    let parts = values.iter().map(|value| value.map(|value| value.to_string()).unwrap_or_default());
    parts.collect::<Vec<_>>().join(",").trim_end_matches(',').to_owned()
}

/// Whom the digits name. A bare SSI is one of the network `home`.
pub(super) fn identity(kind: u32, digits: &str, home: u32) -> Result<Itsi, Error> {
    if digits.len() > LONGEST_DIAL_STRING {
        return Err(Error::DialStringTooLong);
    } else if !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(Error::InvalidDialString);
    }
    let (mcc_end, mnc_end) = match (kind, digits.len()) {
        (SSI, 1..=8) => (0, 0),
        (TSI, 8..=15) => (3, 7),
        (EXTENDED_TSI, 17) => (4, 9),
        (SSI | TSI | EXTENDED_TSI, _) => return Err(Error::OutOfRange),
        _ => return Err(Error::NotSupported),
    };
    let part = |digits: &str, bits: u32| {
        digits.parse::<u32>().ok().filter(|value| value >> bits == 0).ok_or(Error::OutOfRange)
    };
    let mni = match kind {
        SSI => home,
        _ => part(&digits[..mcc_end], 10)? << 14 | part(&digits[mcc_end..mnc_end], 14)?,
    };
    Ok(Itsi { mni, ssi: part(&digits[mnc_end..], 24)? })
}

pub(super) fn extended_tsi(party: Itsi) -> String {
    let (mcc, mnc) = split_mni(party.mni.into());
    format!("{mcc:04}{mnc:05}{:08}", party.ssi)
}

/// The type and digits of a called party: short in the network `home`, and otherwise in full.
pub(super) fn called(party: Itsi, home: u32) -> (u32, String) {
    if party.mni == home { (SSI, party.ssi.to_string()) } else { (EXTENDED_TSI, extended_tsi(party)) }
}

/// One digit for every four bits, so their number may be odd.
pub(super) fn write_data(octets: &[u8], bits: usize) -> String {
    hex::encode_upper(octets).chars().take(bits.div_ceil(4)).collect()
}

pub(super) fn read_data(digits: &str, bits: usize) -> Result<Vec<u8>, Error> {
    if digits.len() != bits.div_ceil(4) {
        return Err(Error::UndecodableData);
    }
    hex::decode(format!("{digits}{}", "0".repeat(digits.len() % 2))).map_err(|_| Error::UndecodableData)
}
