//! Acts as sentences for a person, and what that person must put back after a purpose.

use std::collections::BTreeMap;

use crate::wire::{Act, show_mni};

/// How one act is worded. In its sentences, `{name}` stands for an argument.
#[derive(Default)]
pub(crate) struct Wording {
    pub prompt: String,
    pub put_back: Option<String>,
    /// The acts that leave nothing to put back, if their arguments agree with this one's.
    pub undone_by: Vec<String>,
    /// Each with what it means, and whether it is an MNI.
    pub arguments: BTreeMap<String, (String, bool)>,
}

pub(crate) struct Instructions {
    wordings: BTreeMap<String, Wording>,
    /// Those whose effect lasts, oldest first.
    lasting: Vec<Act>,
}

impl Instructions {
    pub fn new(wordings: BTreeMap<String, Wording>) -> Self {
        Self { wordings, lasting: Vec::new() }
    }

    /// The act's sentence, then a line for each argument that it leaves out.
    pub fn sentences(&self, act: &Act) -> Vec<String> {
        let Some(wording) = self.wordings.get(&act.name) else { return Vec::new() };
        let is_left_out = |name: &&String| !wording.prompt.contains(&format!("{{{name}}}"));
        let others = act.arguments.keys().filter(is_left_out).map(|name| {
            let about = wording.arguments.get(name).map_or("", |(about, _)| about);
            format!("Its {} is {}. ({about})", name.replace('_', " "), wording.value(act, name))
        });
        [wording.fill_in(&wording.prompt, act)].into_iter().chain(others).collect()
    }

    /// An act that was asked for may have changed something, but only one that `is_done` undoes another.
    pub fn note(&mut self, act: &Act, is_done: bool) {
        let agrees = |earlier: &Act| {
            earlier
                .arguments
                .iter()
                .all(|(name, value)| act.arguments.get(name).is_none_or(|own| own == value))
        };
        self.lasting.retain(|earlier| {
            !(is_done && self.wordings[&earlier.name].undone_by.contains(&act.name) && agrees(earlier))
        });
        if self.wordings.get(&act.name).is_some_and(|wording| wording.put_back.is_some()) {
            self.lasting.push(act.clone());
        }
    }

    /// The latest change comes first.
    pub fn take_put_backs(&mut self) -> Vec<String> {
        let mut sentences = Vec::new();
        for act in std::mem::take(&mut self.lasting).iter().rev() {
            let wording = &self.wordings[&act.name];
            let sentence = wording.put_back.as_ref().map(|text| wording.fill_in(text, act));
            sentences.extend(sentence.filter(|sentence| !sentences.contains(sentence)));
        }
        sentences
    }
}

impl Wording {
    fn value(&self, act: &Act, name: &str) -> String {
        let (text, is_mni) =
            (&act.arguments[name], self.arguments.get(name).is_some_and(|(_, is_mni)| *is_mni));
        text.parse().ok().filter(|_| is_mni).map_or_else(|| text.clone(), show_mni)
    }

    fn fill_in(&self, sentence: &str, act: &Act) -> String {
        let fill = |text: String, name: &String| text.replace(&format!("{{{name}}}"), &self.value(act, name));
        act.arguments.keys().fold(sentence.to_owned(), fill)
    }
}
