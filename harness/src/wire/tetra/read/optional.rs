//! Decodes the optional part of a PDU or element: O-bit, P-bits and M-bits.

use super::{Reader, Stop};
use crate::wire::Severity;
use crate::wire::layout::{Closing, ELEMENT_ID_BITS, ENCODING_RULES, Part, Tail};
use crate::wire::value::number_at;

impl Reader<'_> {
    pub(super) fn tail(&mut self, tail: &Tail) -> Result<(), Stop> {
        let (offset, first) = (self.at, self.trail.fields.len());
        if !self.closing_bit(tail.o_bit, "O-bit")? {
            self.closed_at = (self.at > offset).then_some(self.at);
            return Ok(());
        }
        let outer = self.position.kind;
        self.enter_type(2);
        self.steps(&tail.type2)?;
        if tail.m_bit != Closing::None {
            self.enter_type(3);
            self.type3(tail)?;
        }
        self.position.kind = outer;
        if self.trail.fields.len() == first {
            let message = format!("the O-bit at bit {offset} is 1, but no optional element follows");
            self.report(Severity::Error, ENCODING_RULES, message, None, offset);
            return Err(Stop);
        }
        Ok(())
    }

    fn enter_type(&mut self, element_type: usize) {
        if self.position.nesting == 0 {
            self.position.kind = element_type - 1;
        }
    }

    pub(super) fn type2(&mut self, part: &Part) -> Result<(), Stop> {
        if self.structure(1, "a P-bit")? == 1 {
            let first = self.trail.fields.len();
            self.steps(&part.steps)?;
            self.keep_a_witness(first);
        }
        Ok(())
    }

    fn type3(&mut self, tail: &Tail) -> Result<(), Stop> {
        let (mut previous, mut unknown) = (None, 0);
        while self.closing_bit(tail.m_bit, "M-bit")? {
            let (offset, first) = (self.at, self.trail.fields.len());
            let id = self.structure(ELEMENT_ID_BITS, "the id of a type 3 element")?;
            self.count_element();
            if let Some(previous) = previous.filter(|previous| id < *previous) {
                let message =
                    format!("type 3 element {id} at bit {offset} is out of order, after element {previous}");
                self.report(Severity::Error, ENCODING_RULES, message, None, offset);
                self.blame_element(None);
                return Err(Stop);
            }
            let repeated = previous.replace(id) == Some(id);
            let mut same_id = tail.type3.iter().filter(|tagged| tagged.id == id && !repeated);
            let known = same_id.find(|tagged| tagged.condition.as_ref().is_none_or(|c| self.trail.holds(c)));
            self.position.nesting += 1;
            if let Some(tagged) = known {
                self.steps(&tagged.part.steps)?;
                self.keep_a_witness(first);
            } else {
                let fault = if repeated { "is repeated" } else { "is not one that this PDU has" };
                let name = format!("{}[{unknown}].id", self.trail.name(tail.unknown.0));
                let message = format!("type 3 element {id} at bit {offset} {fault}");
                self.report(Severity::Warning, self.layout.clause, message, Some(&name), offset);
                self.at = offset;
                self.trail.enter_item(unknown);
                self.steps(&tail.unknown.1)?;
                self.trail.leave_item();
                unknown += 1;
            }
            self.position.nesting -= 1;
        }
        Ok(())
    }

    /// Reads an O-bit or M-bit, which some layouts let be missing at the very end.
    fn closing_bit(&mut self, rule: Closing, name: &str) -> Result<bool, Stop> {
        if self.at < self.end {
            return self.structure(1, name).map(|bit| bit == 1);
        }
        match rule {
            Closing::Optional => {}
            Closing::Expected => {
                let message = format!("the closing {name} at bit {} is missing", self.at);
                self.report(Severity::Warning, ENCODING_RULES, message, None, self.at);
            }
            _ => return self.structure(1, &format!("the {name}")).map(|bit| bit == 1),
        }
        match self.length_field {
            // Only the length can tell the encoder to leave the bit out.
            Some(length) => self.trail.fields[length].derived = false,
            None => self.reading.closing_bit_omitted = true,
        }
        Ok(false)
    }

    /// Reads bits that belong to no field.
    #[inline]
    fn structure(&mut self, bits: usize, what: &str) -> Result<u64, Stop> {
        if bits > self.end - self.at {
            self.count_element();
            return Err(self.too_short(&format!("{what} is due at bit {}", self.at), None));
        }
        self.at += bits;
        Ok(number_at(self.octets, self.at - bits, bits))
    }
}
