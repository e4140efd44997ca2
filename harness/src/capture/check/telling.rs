//! Tells each finding once, whether its call has ended or not, in words or as a line of JSON.

use foldhash::HashMap;
use serde_json::json;

use super::Judged;
use crate::capture::Call;
use crate::judge::Verdict;
use crate::monitor::Breach;
use crate::source::printable;
use crate::wire::{Severity, digest};

const FORMAT: u32 = 1;

pub(crate) struct Teller {
    is_json: bool,
    /// For each open call that has had findings: its verdict so far, and those findings.
    told: HashMap<usize, (Verdict, Vec<(Verdict, Breach)>)>,
}

fn identity(breach: &Breach) -> u64 {
    digest((breach.frame, breach.side, &breach.rule, &breach.finding.message))
}

impl Teller {
    pub fn new(is_json: bool) -> Self {
        Self { is_json, told: HashMap::default() }
    }

    /// What is new of a call. Later frames may put a finding in doubt, and then it is told again.
    pub fn news(&mut self, mut judged: Judged) -> Option<String> {
        let call = judged.call;
        let earlier = if self.told.is_empty() { None } else { self.told.remove(&call.number) };
        if earlier.is_none() && judged.is_clean() {
            return None;
        }
        let (verdict, mut told) = earlier.unwrap_or((Verdict::Pass, Vec::new()));
        if !judged.is_final {
            self.told.insert(call.number, (judged.verdict, judged.breaches.clone()));
        }
        judged.breaches.retain(|(verdict, breach)| {
            let known = told.iter().position(|(_, known)| identity(known) == identity(breach));
            known.is_none_or(|known| told.swap_remove(known).0 != *verdict)
        });
        if judged.breaches.is_empty() && told.is_empty() && judged.verdict == verdict {
            return None;
        }
        let withdrawn = told.iter().map(|(_, breach)| breach);
        if !self.is_json {
            let line = |breach: &Breach| {
                format!("  frame {}: withdrawn: {}\n", breach.frame, printable(&breach.finding.message))
            };
            return Some(judged.text() + &withdrawn.map(line).collect::<String>());
        }
        let standing = judged.breaches.iter().map(|(verdict, breach)| finding(call, breach, Some(*verdict)));
        let lack = judged.unread().filter(|_| judged.verdict != verdict).map(|message| {
            let frame = call.loss.map(|(_, frame)| frame);
            line(call, json!({ "frame": frame, "verdict": Verdict::Inconclusive, "message": message }))
        });
        Some(standing.chain(withdrawn.map(|breach| finding(call, breach, None))).chain(lack).collect())
    }
}

/// With no verdict, it is withdrawn.
fn finding(call: &Call, breach: &Breach, verdict: Option<Verdict>) -> String {
    let ([from, to], finding) = (call.ends(breach.side == 0), &breach.finding);
    let keys = json!({
        "frame": breach.frame,
        "verdict": verdict.unwrap_or(Verdict::Pass),
        "message": finding.message,
        "from": from,
        "to": to,
        "severity": if finding.severity == Severity::Error { "error" } else { "warning" },
        "clause": finding.clause,
        "basis": finding.basis,
        "rule": breach.rule.as_ref().map(|(id, _)| id),
        "requirement": breach.requirement,
        "doubt": breach.doubt,
        "withdrawn": verdict.is_none(),
    });
    line(call, keys)
}

fn line(call: &Call, keys: serde_json::Value) -> String {
    let mut line = json!({
        "format": FORMAT,
        "call": call.number,
        "carrier": call.carrier,
        "connection": call.id,
        "started": call.first.time.as_secs_f64(),
    });
    for (key, value) in keys.as_object().into_iter().flatten() {
        line[key] = value.clone();
    }
    format!("{line}\n")
}
