//! An APDU as text for a terminal.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use super::json::MASK;
use super::{Basis, Decoded, Finding, Severity};
use crate::source::printable;

impl Decoded {
    /// One line: the PDU, its APDU, and its basis if that is not a standard.
    pub fn title(&self) -> String {
        let mut remarks: Vec<String> = self.anf.iter().map(ToString::to_string).collect();
        remarks.extend(
            self.kind().filter(|_| self.pdu.as_ref().is_none_or(|pdu| pdu.anf.is_some())).map(str::to_owned),
        );
        remarks.extend(self.invoke_id.as_ref().map(|id| format!("id {}", hex::encode(id))));
        remarks.extend((self.basis != Basis::Standard).then(|| format!("basis {}", self.basis)));
        let name = printable(self.name());
        if remarks.is_empty() { name.into_owned() } else { format!("{name} ({})", remarks.join(", ")) }
    }

    /// A line for each field with its bit offset and width, then for what is unusual in the envelope.
    pub fn field_lines(&self, show_secrets: bool) -> Vec<String> {
        let envelope = self.unusual_envelope(show_secrets);
        let names = self
            .fields
            .iter()
            .map(|field| field.name.len())
            .chain(envelope.iter().map(|(name, _)| name.len()));
        let width = names.max().unwrap_or_default();
        let fields = self.fields.iter().map(|field| {
            let value = if field.secret && !show_secrets { MASK.into() } else { self.show(field) };
            format!("{:>5} {:>4}  {:width$}  {}", field.offset, field.bits, field.name, printable(&value))
        });
        fields.chain(envelope.iter().map(|(name, text)| format!("{:12}{name:width$}  {text}", ""))).collect()
    }

    /// The title, the fields and the findings, with ANSI colours.
    pub fn text(&self, show_secrets: bool) -> String {
        let (bold, dim) = (Style::new().bold(), Style::new().dimmed());
        let mut text = format!("{bold}{}{bold:#}\n", self.title());
        if !self.fields.is_empty() {
            writeln!(text, "{dim}  bit size  field{dim:#}").ok();
        }
        for line in self.field_lines(show_secrets).into_iter().chain(self.findings.iter().map(finding_line)) {
            writeln!(text, "{line}").ok();
        }
        text
    }
}

fn finding_line(finding: &Finding) -> String {
    let colour = if finding.severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
    let style = colour.on_default().bold();
    let basis =
        if finding.basis == Basis::Standard { String::new() } else { format!("; basis {}", finding.basis) };
    let (message, clause) = (printable(&finding.message), printable(&finding.clause));
    format!("  {style}{}{style:#}: {message} [{clause}{basis}]", finding.severity)
}
