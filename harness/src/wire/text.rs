//! An APDU as text for a terminal.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use super::json::MASK;
use super::{Basis, Decoded, Finding, Severity, Value};
use crate::source::printable;

/// What a message or a report says in place of a secret.
pub(crate) const MASKED: &str = "(masked)";

impl Decoded {
    pub fn is_secret(&self, name: &str) -> bool {
        self.pdu.as_ref().is_some_and(|pdu| pdu.field(name).is_ok_and(|layout| layout.is_secret()))
    }

    /// A value that the field `name` has or should have, for a message.
    pub fn show_value(&self, name: &str, value: Option<&Value>, show_secrets: bool) -> String {
        match (value, self.pdu.as_ref().and_then(|pdu| pdu.field(name).ok())) {
            (None, _) => "absent".to_owned(),
            (Some(_), Some(layout)) if layout.is_secret() && !show_secrets => MASKED.to_owned(),
            (Some(value), Some(layout)) => layout.show(value),
            (Some(value), None) => value.to_string(),
        }
    }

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
        for line in self.field_lines(show_secrets).into_iter() {
            writeln!(text, "{line}").ok();
        }
        text.extend(self.findings.iter().map(|finding| finding.line(2)));
        text
    }
}

impl Finding {
    /// A line for the terminal, with ANSI colours.
    pub fn line(&self, indent: usize) -> String {
        let colour = if self.severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
        let style = colour.on_default().bold();
        let basis =
            if self.basis == Basis::Standard { String::new() } else { format!("; basis {}", self.basis) };
        let (message, clause) = (printable(&self.message), printable(&self.clause));
        format!("{:indent$}{style}{}{style:#}: {message} [{clause}{basis}]\n", "", self.severity)
    }
}
