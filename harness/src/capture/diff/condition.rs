//! What an expected trace asks of one field.

use std::convert::Infallible;

use crate::source::{Node, Problem};
use crate::wire::{Dialect, FieldLayout, Matcher, Value};

pub(crate) struct Condition {
    pub field: String,
    pub matcher: Matcher<Wanted>,
}

pub(crate) struct Wanted(pub Value);

impl Dialect for Wanted {
    const WORDS: [&str; 3] = ["any", "..", "not"];
}

impl Condition {
    /// Reads a map of fields and values.
    pub fn read_all<'a>(
        with: Option<&Node>,
        layout_of: impl Fn(&str) -> Result<&'a FieldLayout, Problem>,
    ) -> Result<Vec<Self>, Problem> {
        let read = |(name, value): &(Node, Node)| {
            let field = name.text()?.to_lowercase();
            let layout = layout_of(name.text()?).map_err(|problem| problem.at(&name.place))?;
            let matcher = Matcher::read(value, &field, &mut |term| {
                layout.parse(&term.text()?.to_lowercase()).map(Wanted)
            })?;
            Ok(Self { field, matcher })
        };
        with.map(Node::entries).transpose()?.unwrap_or_default().iter().map(read).collect()
    }

    pub fn holds(&self, value: Option<&Value>) -> bool {
        let Ok(answer) =
            self.matcher.matches::<Infallible>(value, &|Wanted(wanted)| Ok(Some(value == Some(wanted))));
        answer == Some(true)
    }

    pub fn describe(&self, show: impl Fn(&Value) -> String) -> String {
        let Ok(words) = self.matcher.describe::<Infallible>(&|Wanted(value)| Ok(show(value)));
        words
    }
}
