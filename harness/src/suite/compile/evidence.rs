//! Refuses a purpose that a dead IUT could pass.

use crate::source::{Place, Problem};
use crate::suite::purpose::{Action, Step};

/// What the steps so far show, on the path that shows least.
#[derive(Clone, Copy, Default)]
struct Shown<'a> {
    anything: bool,
    /// Whether the IUT has been heard since the latest stimulus.
    alive: bool,
    /// A silence that nothing has yet shown to be that of a living IUT.
    doubtful_silence: Option<&'a Place>,
}

pub(super) fn check(steps: &[Step], purpose: &Place) -> Result<(), Problem> {
    let shown = after(steps, Shown::default());
    if let Some(silence) = shown.doubtful_silence {
        return Err(silence
            .problem("a dead IUT would pass this silence")
            .hint("follow it with steps that make the IUT answer"));
    }
    if !shown.anything {
        return Err(purpose
            .problem("this purpose can pass without the IUT doing anything")
            .hint("every path through `steps` needs an `expect` that is not optional, or an `observe`"));
    }
    Ok(())
}

fn after<'a>(steps: &'a [Step], mut shown: Shown<'a>) -> Shown<'a> {
    let heard = Shown { anything: true, alive: true, doubtful_silence: None };
    for step in steps {
        let silent = Shown { doubtful_silence: (!shown.alive).then_some(&step.place), ..shown };
        shown = match &step.action {
            Action::Act(act) if act.observes => heard,
            Action::Send(_) | Action::Act(_) => Shown { alive: false, ..shown },
            Action::Silence(_) => silent,
            Action::Await(wait) if wait.branches.iter().all(|branch| branch.expect.optional) => shown,
            Action::Await(wait) => {
                let answered = wait.branches.iter().map(|branch| after(&branch.then, heard));
                answered
                    .chain(wait.if_silent.iter().map(|(_, steps)| after(steps, silent)))
                    .fold(heard, least)
            }
            Action::If { then, otherwise, .. } => least(after(then, shown), after(otherwise, shown)),
            Action::Group(steps) => after(steps, shown),
            // This path never passes.
            Action::Inconclusive(_) => return heard,
            Action::Wait(_) | Action::Allow { .. } => shown,
        };
    }
    shown
}

fn least<'a>(a: Shown<'a>, b: Shown<'a>) -> Shown<'a> {
    Shown {
        anything: a.anything && b.anything,
        alive: a.alive && b.alive,
        doubtful_silence: a.doubtful_silence.or(b.doubtful_silence),
    }
}
