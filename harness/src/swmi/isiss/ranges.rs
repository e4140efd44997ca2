//! Lists and ranges of users and areas, in a request and in its answers (8.3.1 and 8.3.2).

use super::container::Address;
use super::ss_pdu::Reading;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{Bits, Value};

/// The range type that announces two bounds. The others are the length of a list (table 8).
const BOUNDS: u32 = 15;
/// An answer about part of a range is a list, so no range is taken that a list could not hold.
const MOST_MEMBERS: u32 = 14;

/// What can be listed.
pub(super) trait Member: Copy + PartialEq {
    /// What the fields are named after.
    const NAME: &'static str;
    fn read(cx: &Context, pdu: &Reading, element: &str) -> Option<Self>;
    fn write(self, pdu: &mut Pdu, element: &str);
    fn number(self) -> u32;
    fn with_number(self, number: u32) -> Self;
}

/// A selected area number.
impl Member for u32 {
    const NAME: &'static str = "area";

    fn read(_: &Context, pdu: &Reading, element: &str) -> Option<Self> {
        pdu.number(element)
    }

    fn write(self, pdu: &mut Pdu, element: &str) {
        pdu.set(element.to_owned(), self);
    }

    fn number(self) -> u32 {
        self
    }

    fn with_number(self, number: u32) -> Self {
        number
    }
}

impl Member for Address {
    const NAME: &'static str = "user";

    /// As the full TSI, which an answer must give (8.4.1). A short number is taken for an SSI.
    fn read(cx: &Context, pdu: &Reading, element: &str) -> Option<Self> {
        let short = || Some(Self { ssi: pdu.number(&format!("{element}.short_number"))?, extension: None });
        let address = Address::read(pdu, element).or_else(short)?;
        let network = cx.slip("as-lone-ssi-not-completed", 0, cx.mni);
        let extension = address.extension.or(cx.slip("as-answer-has-lone-ssi", None, Some(network)));
        Some(Self { extension, ..address })
    }

    fn write(self, pdu: &mut Pdu, element: &str) {
        Address::write(self, pdu, element);
    }

    fn number(self) -> u32 {
        self.ssi
    }

    fn with_number(self, ssi: u32) -> Self {
        Self { ssi, ..self }
    }
}

pub(super) enum Selection<T> {
    List(Vec<T>),
    Range(T, T),
}

impl<T: Member> Selection<T> {
    pub fn read(cx: &Context, pdu: &Reading) -> Self {
        let name = T::NAME;
        match (T::read(cx, pdu, &format!("first_{name}")), T::read(cx, pdu, &format!("last_{name}"))) {
            (Some(first), Some(last)) => Self::Range(first, last),
            _ => {
                Self::List((0..).map_while(|index| T::read(cx, pdu, &format!("{name}s[{index}]"))).collect())
            }
        }
    }

    /// `None` if this SwMI does not take so many.
    pub fn members(&self, cx: &Context) -> Option<Vec<T>> {
        let takes_several = cx.pics("as.ranges");
        match self {
            Self::List(list) if list.len() > 1 && !takes_several => None,
            Self::List(list) => Some(list.clone()),
            Self::Range(first, last) => {
                let (low, high) = (first.number(), last.number());
                let end = cx.slip("as-range-excludes-last", high, high + 1);
                (takes_several && high < low + MOST_MEMBERS)
                    .then(|| (low..end).map(|number| first.with_number(number)).collect())
            }
        }
    }

    pub fn write(&self, pdu: &mut Pdu) {
        let name = T::NAME;
        let range_type = match self {
            Self::List(list) => {
                for (index, member) in list.iter().enumerate() {
                    member.write(pdu, &format!("{name}s[{index}]"));
                }
                list.len() as u32
            }
            Self::Range(first, last) => {
                first.write(pdu, &format!("first_{name}"));
                last.write(pdu, &format!("last_{name}"));
                BOUNDS
            }
        };
        pdu.set(format!("{name}s_range_type"), range_type);
    }

    /// Names the members that an answer is about: as in the request if it is all of them, and otherwise
    /// by a shorter list or a mask.
    pub fn write_part(&self, cx: &Context, pdu: &mut Pdu, part: &[T]) {
        let all = self.members(cx).unwrap_or_default();
        if all == part {
            self.write(pdu);
        } else if cx.habit("answers-with-masks") {
            // The first member has the last bit (table 9).
            let order: Vec<_> = cx.slip("as-mask-reversed", all.clone(), all.iter().rev().copied().collect());
            let mask = order.iter().fold(0, |mask, member| mask << 1 | u64::from(part.contains(member)));
            self.write(pdu);
            pdu.set(format!("{}_mask", T::NAME), Value::Bits(Bits::from_number(mask, all.len())));
        } else {
            Self::List(part.to_vec()).write(pdu);
        }
    }
}
