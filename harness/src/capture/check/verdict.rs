//! The verdict on one call, and its words for the terminal.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use crate::capture::{Call, Heard};
use crate::judge::Verdict;
use crate::monitor::{Breach, Findings};
use crate::source::printable;
use crate::wire::{Basis, Severity};

pub(crate) struct Judged<'a> {
    pub call: &'a Call,
    pub verdict: Verdict,
    /// Whether the call has ended.
    pub is_final: bool,
    /// By frame, each with the verdict that it alone would give.
    pub breaches: Vec<(Verdict, Breach)>,
    /// Without the breaches.
    pub(super) findings: Findings,
    pub(super) basis: Basis,
    pub(super) messages: Vec<Heard>,
}

impl<'a> Judged<'a> {
    pub(super) fn new(
        call: &'a Call,
        basis: Basis,
        messages: Vec<Heard>,
        mut findings: Findings,
        strict: bool,
    ) -> Self {
        let mut breaches: Vec<_> =
            findings.breaches.drain(..).filter_map(|breach| weigh(call, breach, strict)).collect();
        breaches.sort_by_key(|(_, breach)| breach.frame);
        let unread = call.loss.filter(|(loss, _)| loss.is_certain()).map(|_| Verdict::Inconclusive);
        let verdict =
            breaches.iter().map(|(verdict, _)| *verdict).chain(unread).max().unwrap_or(Verdict::Pass);
        let basis = breaches.iter().map(|(_, breach)| breach.finding.basis).fold(basis, Basis::max);
        Self { call, verdict, is_final: true, breaches, findings, basis, messages }
    }

    pub fn is_clean(&self) -> bool {
        self.verdict == Verdict::Pass && self.breaches.is_empty()
    }

    /// Why the call cannot pass although nothing in it is wrong.
    pub(super) fn unread(&self) -> Option<String> {
        let (loss, frame) = self.call.loss.filter(|(loss, _)| loss.is_certain())?;
        Some(format!("the capture may lack some of this call: {} at frame {frame}", loss.describe()))
    }

    pub fn text(&self) -> String {
        let (word, style) = label(self.verdict);
        let mut text = format!("{style}{}{style:#} call {}: ", word.to_uppercase(), self.call.number);
        text += &printable(&self.call.describe());
        for (verdict, breach) in &self.breaches {
            let ((word, style), finding) = (label(*verdict), &breach.finding);
            let word = if *verdict == Verdict::Fail { "error" } else { word };
            let [blamed, _] = self.call.ends(breach.side == 0);
            let _ = write!(
                text,
                "\n  frame {}, {blamed}: {style}{word}{style:#}: {}",
                breach.frame,
                printable(&finding.message)
            );
            let rule = breach.rule.as_ref().map(|(_, rule)| format!(": {rule}")).unwrap_or_default()
                + &breach.label();
            let _ = write!(text, "\n    {}{}", printable(&finding.clause), printable(&rule));
            if let Some(doubt) = &breach.doubt {
                let _ = write!(text, "\n    not certain: {doubt}");
            }
        }
        if self.findings.left_out > 0 {
            let _ = write!(text, "\n  and {} more", self.findings.left_out);
        }
        if let Some(unread) = self.unread() {
            let _ = write!(text, "\n  {unread}");
        }
        text + "\n"
    }
}

/// A warning that is in doubt is dropped.
fn weigh(call: &Call, mut breach: Breach, strict: bool) -> Option<(Verdict, Breach)> {
    if let Some((loss, frame)) = call.loss.filter(|_| breach.rests_on_absence) {
        breach.doubt = Some(format!("{} (frame {frame})", loss.describe()));
    }
    let (is_warning, basis) = (breach.finding.severity == Severity::Warning, breach.finding.basis);
    let verdict = match &breach.doubt {
        Some(_) if is_warning => return None,
        None if is_warning && (!strict || basis != Basis::Standard) => Verdict::Pass,
        None if basis == Basis::Standard => Verdict::Fail,
        _ => Verdict::Inconclusive,
    };
    if verdict == Verdict::Inconclusive {
        breach.doubt.get_or_insert_with(|| format!("the layout or rule is {basis}, not from a standard"));
    }
    Some((verdict, breach))
}

/// A pass that is mentioned at all has a warning.
fn label(verdict: Verdict) -> (&'static str, Style) {
    match verdict {
        Verdict::Pass | Verdict::Skipped => ("warning", AnsiColor::Yellow.on_default()),
        Verdict::Inconclusive => ("inconclusive", AnsiColor::Yellow.on_default().bold()),
        Verdict::Fail | Verdict::Error => ("fail", AnsiColor::Red.on_default().bold()),
    }
}
