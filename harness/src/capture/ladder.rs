//! A recorded call as a ladder diagram for the terminal.

use std::fmt::Write;

use anstyle::Style;

use super::{Apdu, Call, Heard};
use crate::source::printable;
use crate::wire::Basis;

/// Between the two rails. The longest PDU name fits.
const SPAN: usize = 46;
const FINDING_INDENT: usize = 20;

#[derive(Clone, Copy)]
pub(crate) struct Detail {
    pub fields: bool,
    pub show_keys: bool,
}

pub(crate) fn heading(call: &Call) -> String {
    let (bold, dim) = (Style::new().bold(), Style::new().dimmed());
    let [left, right] = call.ends(true);
    let room = (SPAN + 1).saturating_sub(left.len());
    format!(
        "{bold}call {}{bold:#}: {}\n{dim}  frame       time  {left} {right:>room$}{dim:#}\n",
        call.number,
        printable(&call.describe())
    )
}

/// A rung for each of a message's `apdus`, or one for the bare message.
pub(crate) fn rungs(call: &Call, heard: &Heard, apdus: &[&Apdu], detail: Detail) -> String {
    let mut text = String::new();
    if apdus.is_empty() {
        text += &rung(call, heard, "", Basis::Standard);
    }
    for Apdu { decoded, .. } in apdus {
        text += &rung(call, heard, decoded.name(), decoded.basis);
        if detail.fields {
            let id = decoded.invoke_id.as_ref().map(|id| format!("{:12}invoke id {}", "", hex::encode(id)));
            for line in id.into_iter().chain(decoded.field_lines(detail.show_keys)) {
                let _ = writeln!(text, "{:8}{line}", "");
            }
        }
        text.extend(decoded.findings.iter().map(|finding| finding.line(FINDING_INDENT)));
    }
    text.extend(heard.findings().map(|finding| finding.line(FINDING_INDENT)));
    text
}

fn rung(call: &Call, heard: &Heard, name: &str, basis: Basis) -> String {
    let title = if name.is_empty() { String::new() } else { format!(" {} ", printable(name)) };
    let shaft = format!("{title:-^width$}", width = SPAN - 1);
    let arrow = if heard.from_opener { format!("{shaft}>") } else { format!("<{shaft}") };
    let basis = if basis == Basis::Standard { String::new() } else { format!(" [{basis}]") };
    let (frame, time) = (heard.stamp.frame, call.offset(heard.stamp).as_secs_f64());
    format!("{frame:>7} {time:>10.3}  |{arrow}|  {}{basis}\n", printable(&heard.message.label))
}
