//! What a rule or an expected trace asks of one field.

use std::convert::Infallible;

use crate::source::{Node, Problem};
use crate::wire::{Dialect, FieldLayout, Matcher, Value};

pub(crate) struct Condition {
    pub field: String,
    pub matcher: Matcher<Wanted>,
}

pub(crate) enum Wanted {
    Literal(Value),
    /// A value of an earlier PDU, by its place among those that the rule keeps.
    Given(usize),
}

impl Dialect for Wanted {
    const WORDS: [&str; 3] = ["any", "..", "not"];
}

/// Finds the place of a field that `$given.` names.
pub(crate) type Keep<'a> = &'a mut dyn FnMut(&str) -> Result<usize, Problem>;

impl Condition {
    /// Reads a map of fields and values. With no `keep`, they cannot refer to an earlier PDU.
    pub fn read_all<'a>(
        with: Option<&Node>,
        layout_of: impl Fn(&str) -> Result<&'a FieldLayout, Problem>,
        mut keep: Option<Keep>,
    ) -> Result<Vec<Self>, Problem> {
        let read = |(name, value): &(Node, Node)| {
            let field = name.text()?.to_lowercase();
            let layout = layout_of(name.text()?).map_err(|problem| problem.at(&name.place))?;
            let matcher = Matcher::read(value, &field, &mut |term| {
                let text = term.text()?.to_lowercase();
                match (text.strip_prefix("$given."), &mut keep) {
                    (None, _) => layout.parse(&text).map(Wanted::Literal),
                    (Some(name), Some(keep)) => keep(name).map(Wanted::Given),
                    (Some(_), None) => {
                        Err(Problem::new("`$given` has a meaning only in a rule's demand `with`"))
                    }
                }
            })?;
            Ok(Self { field, matcher })
        };
        with.map(Node::entries).transpose()?.unwrap_or_default().iter().map(read).collect()
    }

    pub fn holds(&self, value: Option<&Value>, given: &[Option<Value>]) -> bool {
        let Ok(answer) = self.matcher.matches::<Infallible>(value, &|wanted| {
            Ok(match wanted {
                Wanted::Literal(wanted) => Some(value == Some(wanted)),
                // Nothing is kept of a faulty PDU, and then neither equality nor its opposite is known.
                Wanted::Given(index) => given.get(*index).map(|wanted| wanted.as_ref() == value),
            })
        });
        answer != Some(false)
    }

    pub fn describe(&self, show: impl Fn(&Value) -> String, given: &[Option<Value>]) -> String {
        let Ok(words) = self.matcher.describe::<Infallible>(&|wanted| {
            Ok(match wanted {
                Wanted::Literal(value) => show(value),
                Wanted::Given(index) => {
                    given.get(*index).and_then(Option::as_ref).map_or("absent".into(), &show)
                }
            })
        });
        words
    }
}
