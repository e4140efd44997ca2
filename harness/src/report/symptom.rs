//! Tells whether two signatures show the same defect. A signature also quotes what was expected, and that
//! changes when a purpose comes to admit more, while a stored baseline does not.

/// What the IUT did, as `judge::explaining` words it.
enum Symptom<'a> {
    /// A PDU, and each wrong field with the value that it had.
    Values(&'a str, Vec<(&'a str, &'a str)>),
    /// What happened, and the PDUs that were awaited instead: none in a silence or after the last step.
    Event(&'a str, Vec<&'a str>),
}

pub(super) const IN_PREAMBLE: &str = "the preamble failed: ";

impl<'a> Symptom<'a> {
    fn read(signature: &'a str) -> Option<Self> {
        if let Some(event) = signature.strip_prefix("after the last step, ") {
            return Some(Self::Event(event.strip_suffix(" unasked")?, Vec::new()));
        }
        if let Some(rest) = signature.strip_prefix("expected ") {
            let (awaited, event) = rest.split_once(", but ")?;
            return Some(Self::Event(event, awaited.split(" or ").filter(|pdu| *pdu != "nothing").collect()));
        }
        let (pdu, sentences) = signature.split_once(": ")?;
        let wrong = |sentence: &'a str| {
            let (field, rest) = sentence.split_once(" is ").filter(|(field, _)| !field.contains(' '))?;
            Some((field, rest.split_once(", expected ").map_or(rest, |(value, _)| value)))
        };
        Some(Self::Values(pdu, sentences.split("; ").map(wrong).collect::<Option<_>>()?))
    }

    fn covers(&self, found: &Self) -> bool {
        match (self, found) {
            // A purpose may check fewer fields than it did, or an absent element part by part.
            (Self::Values(pdu, pinned), Self::Values(other, found)) => {
                let is_pinned = |&(field, value): &(&str, &str)| {
                    pinned.iter().any(|&(known, had)| {
                        let is_part =
                            field.strip_prefix(known).is_some_and(|rest| rest.starts_with(['.', '[']));
                        value == had && (field == known || is_part && had == "absent")
                    })
                };
                pdu == other && found.iter().all(is_pinned)
            }
            // With no awaited PDU in common, it has happened at another point of the purpose.
            (Self::Event(event, pinned), Self::Event(other, found)) => {
                event == other && (pinned == found || pinned.iter().any(|pdu| found.contains(pdu)))
            }
            _ => false,
        }
    }
}

/// Whether `found` shows no other defect than `pinned` does.
pub(super) fn is_same_defect(pinned: &str, found: &str) -> bool {
    let (pinned, found) =
        pinned.strip_prefix(IN_PREAMBLE).zip(found.strip_prefix(IN_PREAMBLE)).unwrap_or((pinned, found));
    pinned == found
        || Symptom::read(pinned)
            .zip(Symptom::read(found))
            .is_some_and(|(pinned, found)| pinned.covers(&found))
}

/// Likewise for a variant of the pinned purpose. It has other values and more steps, so the same defect may show as
/// other wrong values, or while another PDU is awaited.
pub(super) fn is_defect_in_variant(pinned: &str, found: &str) -> bool {
    let [pinned, found] = [pinned, found].map(|signature| signature.trim_start_matches(IN_PREAMBLE));
    match Symptom::read(pinned).zip(Symptom::read(found)) {
        Some((Symptom::Event(event, _), Symptom::Event(other, _))) => event == other,
        Some((Symptom::Values(pdu, pinned), Symptom::Values(other, found))) => {
            pdu == other && found.iter().any(|(field, _)| pinned.iter().any(|(known, _)| known == field))
        }
        _ => pinned == found,
    }
}

/// Whether a variant has the very wrong values that are pinned for some other purpose.
pub(super) fn is_wrong_field_in_variant(pinned: &str, found: &str) -> bool {
    let [pinned, found] =
        [pinned, found].map(|signature| Symptom::read(signature.trim_start_matches(IN_PREAMBLE)));
    pinned
        .zip(found)
        .is_some_and(|(pinned, found)| matches!(pinned, Symptom::Values(..)) && pinned.covers(&found))
}

#[cfg(test)]
mod tests {
    use super::*;

    const CAUSE: &str = "A: cause is busy (2), expected x (3)";
    const TWO: &str = "A: length is 0, expected 10; plan is absent, expected 43";
    const MISSING: &str = "expected A, but nothing came";

    #[test]
    fn the_same_defect_matches_whatever_was_expected() {
        for (pinned, found) in [
            (CAUSE, "A: cause is busy (2), expected x (3) or unknown (0)"),
            (TWO, "A: length is 0, expected 1 to 10"),
            (TWO, "A: length is 0, expected 10; plan.type is absent, expected 1"),
            (MISSING, "expected B or A, but nothing came"),
            ("expected A or B, but C with busy (2) came", "expected A, but C with busy (2) came"),
            ("expected nothing, but C came", "after the last step, C came unasked"),
        ] {
            assert!(is_same_defect(pinned, found), "{found}");
            assert!(is_same_defect(&format!("{IN_PREAMBLE}{pinned}"), &format!("{IN_PREAMBLE}{found}")));
            assert!(!is_same_defect(pinned, &format!("{IN_PREAMBLE}{found}")));
        }
    }

    #[test]
    fn another_defect_does_not_match() {
        for (pinned, found) in [
            (CAUSE, "A: cause is unknown (0), expected x (3)"),
            (CAUSE, "B: cause is busy (2), expected x (3)"),
            (CAUSE, "A: status is busy (2), expected x (3)"),
            (CAUSE, "A: cause is busy (2), expected x (3); length is 0, expected 10"),
            (CAUSE, MISSING),
            (TWO, "A: planned is absent, expected 1"),
            (MISSING, "expected B, but nothing came"),
            (MISSING, "expected A, but C came"),
            (MISSING, "expected A, but the connection was cleared"),
            (MISSING, "the SIP mapping may not show this: expected A, but nothing came"),
            ("expected A, but C with busy (2) came", "expected A, but C with unknown (0) came"),
            ("expected A, but C came", "expected nothing, but C came"),
            ("A came too early", "A came too late"),
        ] {
            assert!(!is_same_defect(pinned, found), "{found}");
        }
    }
}
