//! Whatever comes in, decoding does not panic, and what it reports encodes to the same octets.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::source::Node;
use crate::suite::vector;
use crate::wire::PduLayout;

static VECTORS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let files = vector::builtin_files().into_iter();
    let vectors = files.flat_map(|file| vector::read(&Node::parse(&file).unwrap(), &LAYOUTS).unwrap());
    vectors.map(|vector| vector.octets).collect()
});

/// Mostly zero bits, so that counts are small and optional parts often absent.
fn sparse_octets() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(prop_oneof![any::<u8>(), any::<[u8; 3]>().prop_map(|[a, b, c]| a & b & c)], 0..48)
}

fn check(apdu: &[u8], decoded: &Decoded) -> Result<(), TestCaseError> {
    prop_assert!(decoded.pdu.is_some() || decoded.has_error());
    prop_assert!(decoded.defect.is_none() || decoded.has_error());
    prop_assert_eq!(decoded.hex(false).len(), apdu.len() * 2);
    prop_assert!(decoded.text(false).contains(decoded.name()));
    prop_assert!(decoded.fields.windows(2).all(|pair| pair[0].offset + pair[0].bits <= pair[1].offset));
    if let Some(defect) = &decoded.defect {
        prop_assert!(!through(&defect.answer()).has_error());
    }
    if let Some(pdu) = decoded.pdu.as_ref().filter(|pdu| pdu.anf().is_some() && decoded.findings.is_empty()) {
        let copy = Draft { values: decoded.values(), ..Draft::new(pdu.clone()) };
        let copy = through(&copy);
        prop_assert_eq!(&copy.fields, &decoded.fields);
    }
    Ok(())
}

fn survives_json(decoded: &Decoded) -> Result<Decoded, TestCaseError> {
    let line = decoded.json(true).into();
    let octets = LAYOUTS.draft_from_json(&line).and_then(|draft| LAYOUTS.encode(&draft));
    let octets = octets.map_err(|problem| TestCaseError::fail(format!("{problem}\n{line}")))?;
    Ok(LAYOUTS.decode_alone(&octets))
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(392), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_bits_after_a_pdu_type_survive_json(pdu: Index, mut tetra in sparse_octets()) {
        let pdus: Vec<&Arc<PduLayout>> = LAYOUTS.pdus().iter().filter(|pdu| pdu.anf().is_some()).collect();
        let pdu = *pdu.get(&pdus);
        if let (Some(code), Some(first)) = (pdu.code, tetra.first_mut()) {
            let spare = 8 - LAYOUTS.of(pdu.anf().unwrap()).unwrap().type_bits;
            *first = (code << spare) as u8 | (*first & ((1 << spare) - 1));
        }
        // At each length, so that some fit exactly.
        for length in [tetra.len(), tetra.len() / 2, tetra.len() / 4, tetra.len() / 8] {
            let decoded = through(&Draft { tetra: Some(tetra[..length].into()), ..Draft::new(pdu.clone()) });
            check(&decoded.octets, &decoded)?;
            prop_assert_eq!(survives_json(&decoded)?.octets, decoded.octets);
        }
    }

    #[test]
    fn a_mutated_vector_is_judged_and_keeps_its_pdu(vector: Index, flips: [(Index, u8); 2], both: bool) {
        let mut apdu = vector.get(&VECTORS).clone();
        for (octet, bit) in &flips[..1 + usize::from(both)] {
            *octet.get_mut(&mut apdu) ^= 1 << (bit % 8);
        }
        let decoded = LAYOUTS.decode_alone(&apdu);
        check(&apdu, &decoded)?;
        if decoded.pdu.is_some() && !decoded.has_error() {
            let again = survives_json(&decoded)?;
            prop_assert_eq!(again.tetra(), decoded.tetra());
        }
    }

    #[test]
    fn rubbish_is_judged(kind in 0xa0..0xa6u8, inside in sparse_octets()) {
        let apdu = [&[kind, inside.len() as u8 + 3, 2, 1, 1], &inside[..]].concat();
        check(&apdu, &LAYOUTS.decode_alone(&apdu))?;
        check(&inside, &LAYOUTS.decode_alone(&inside))?;
    }
}
