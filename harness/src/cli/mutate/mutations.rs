//! The scores of the mutations, and their survivors.

use std::collections::BTreeMap;

use super::sheet::{Sheet, percent};
use crate::proof::{Class, Fate, Freedom, Ground, Mutation, Proof};

type Tried<'a> = (Mutation, Fate<'a>);

#[derive(Default)]
struct Score {
    caught: usize,
    free: usize,
    gaps: usize,
    without_text: usize,
    unexplained: usize,
}

impl Score {
    fn of(proof: &Proof, classes: &[Class]) -> Self {
        let mut score = Self::default();
        for (_, fate) in among(proof, classes) {
            *match fate {
                Fate::Caught(_) => &mut score.caught,
                Fate::Explained(Freedom { ground: Ground::Clause(_), .. }) => &mut score.free,
                Fate::Explained(Freedom { ground: Ground::Gap, .. }) => &mut score.gaps,
                Fate::Explained(Freedom { ground: Ground::NoText, .. }) => &mut score.without_text,
                Fate::Survived => &mut score.unexplained,
            } += 1;
        }
        score
    }

    /// A gap is a miss.
    fn text(&self) -> String {
        let Self { caught, free, gaps, without_text, unexplained } = *self;
        let due = caught + gaps + unexplained;
        let share = percent(caught, due);
        format!(
            "{caught} of {due} ({share:.1} %); left out are {free} that a clause frees, and {without_text} of which we hold no text"
        )
    }
}

fn among<'p, 'a>(proof: &'p Proof<'a>, classes: &[Class]) -> impl Iterator<Item = &'p Tried<'a>> {
    proof.mutations.iter().filter(|(mutation, _)| classes.contains(&mutation.class()))
}

impl Sheet {
    pub(super) fn mutations(&mut self, proof: &Proof) {
        self.heading(format!("Mutations caught: {}", Score::of(proof, &[Class::Plain]).text()));
        for (mutation, fate) in among(proof, &[Class::Plain]) {
            match fate {
                Fate::Survived => self.flaw("SURVIVED", &mutation.to_string()),
                Fate::Explained(Freedom { ground: Ground::Gap, why, .. }) => {
                    self.line("gap", &format!("{mutation} ({why})"))
                }
                _ => self.no_miss(mutation, fate),
            }
        }
    }

    /// These are a measure, so a survivor is listed and is no flaw.
    pub(super) fn systematic_faults(&mut self, proof: &Proof) {
        for (class, title) in [
            (Class::Stuck, "Stuck fields"),
            (Class::Conditional, "Conditional faults"),
            (Class::Narrowed, "Narrowed identities"),
        ] {
            self.heading(format!("{title} caught: {}", Score::of(proof, &[class]).text()));
            let mut missed: BTreeMap<String, Vec<&str>> = BTreeMap::new();
            for (mutation, fate) in among(proof, &[class]) {
                match fate {
                    Fate::Survived | Fate::Explained(Freedom { ground: Ground::Gap, .. }) => {
                        missed.entry(mutation.unconditional()).or_default().extend(mutation.only.as_deref());
                    }
                    _ => self.no_miss(mutation, fate),
                }
            }
            for (mutation, situations) in missed {
                let only = if situations.is_empty() { "" } else { ", only " };
                self.line("gap", &format!("{mutation}{only}{}", situations.join("; ")));
            }
        }
        let both = Score::of(proof, &[Class::Stuck, Class::Conditional]);
        self.heading(format!("Stuck and conditional together: {}", both.text()));
    }

    fn no_miss(&mut self, mutation: &Mutation, fate: &Fate) {
        match fate {
            Fate::Caught(purpose) => self.detail("caught", &format!("{mutation}, by {}", purpose.id)),
            Fate::Explained(Freedom { ground: Ground::Clause(clause), why, .. }) => {
                self.detail("free", &format!("{mutation} ({clause}: {why})"));
            }
            Fate::Explained(Freedom { why, .. }) => self.detail("no text", &format!("{mutation} ({why})")),
            Fate::Survived => {}
        }
    }

    /// One that explains nothing would hide the loss of a check.
    pub(super) fn idle_freedoms(&mut self, proof: &Proof, freedoms: &[Freedom], is_full: bool) {
        for freedom in freedoms.iter().filter(|freedom| is_full || freedom.is_about_plain_mutations()) {
            let is_used =
                |(_, fate): &Tried| matches!(fate, Fate::Explained(used) if std::ptr::eq(*used, freedom));
            if !proof.mutations.iter().any(is_used) {
                self.flaw("IDLE", &format!("the freedom at {} explains no survivor", freedom.place));
            }
        }
    }
}
