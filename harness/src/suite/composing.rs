//! Purposes that are put together from parts: those with `calls`, and the walks of `isitest explore`.

use std::sync::Arc;

use super::compile::{Conventions, Listed};
use super::items::look_up;
use super::purpose::Step;
use super::syntax::{CallKeys, CallStepKeys, SuiteFile, UseKeys};
use super::template::{self, Expander, Parameters};
use super::variation::{Strand, weave};
use super::{Purpose, Suite};
use crate::source::{Located, Node, Problem, Problems, unknown};
use crate::wire::Anf;

/// `node` with each `${name}` filled in.
pub(crate) fn fill(node: &Node, parameters: &Parameters) -> Result<Node, Problem> {
    Expander::default().fill(node, parameters)
}

impl Suite {
    /// The steps that a `use` step stands for, and the ANF of their file.
    pub fn steps_of(&self, step: &Node) -> Result<(Node, Option<Anf>), Problem> {
        let UseKeys { preamble: name, with, .. } = step.read()?;
        let (_, (anf, preamble)) = look_up(&self.library.preambles, "preamble", name.text()?)
            .map_err(|problem| problem.at(&name.place))?;
        let mut parameters = template::parameters(preamble.parameters.as_ref())?;
        parameters.extend(template::parameters(with.as_ref())?);
        Ok((fill(&preamble.steps, &parameters)?, *anf))
    }

    /// The first purpose of a suite file that defines no shared parts but `clearing`.
    pub fn compose(&self, document: &Node) -> Result<Arc<Purpose>, Problems> {
        let (file, mut problems): (SuiteFile, _) = (document.read()?, Problems::default());
        let conventions: Arc<Conventions> =
            self.shared.overlaid(&self.library, [&file], &mut problems).into();
        let node = file.purposes.first().ok_or_else(|| document.place.problem("expected a purpose"))?;
        let purpose = Listed::read(node, file.anf, &conventions)?.compile(&self.library)?;
        problems.or(purpose)
    }

    /// Each identity under `node`, and the one that takes its place.
    pub fn stand_ins(&self, node: &Node) -> Result<Vec<(String, String)>, Problem> {
        let identity = |name: &Node| {
            let found = look_up(&self.items.identities, "identity", name.text()?.trim_start_matches('$'));
            found.map(|(name, _)| name.clone()).map_err(|problem| problem.at(&name.place))
        };
        node.entries()?.iter().map(|(usual, other)| Ok((identity(usual)?, identity(other)?))).collect()
    }

    /// Compiles each call of a purpose alone, with its values, and then joins them.
    pub(super) fn weave_calls(&self, listed: &Listed) -> Result<Purpose, Problem> {
        let calls = listed.calls();
        let parts = parts(listed.steps(), calls.len())?;
        let stand_ins =
            |call: &Located<CallKeys>| call.identities.iter().map(|node| self.stand_ins(node)).next();
        let identities: Vec<_> =
            calls.iter().map(|call| stand_ins(call).unwrap_or(Ok(Vec::new()))).collect::<Result<_, _>>()?;
        let mut strands = Vec::new();
        for (index, (call, identities)) in calls.iter().zip(&identities).enumerate() {
            let own = || parts.iter().filter(|(call, _)| *call == index).map(|(_, steps)| *steps);
            if own().next().is_none() {
                return Err(call.place.problem(format!("no step follows `call: {}`", index + 1)));
            }
            let mut purpose =
                listed.compile_steps(&self.library, call.anf, own().flatten().cloned().collect())?;
            let mut steps = std::mem::take(&mut purpose.steps).into_iter();
            purpose.steps =
                own().map(|part| Step::group(steps.by_ref().take(part.len()).collect())).collect();
            strands.push(Strand {
                purpose: self.with_values(purpose, call.anf.or(listed.anf()), &call.values)?,
                identities,
            });
        }
        let woven = weave(strands, parts.iter().map(|(call, _)| *call), &self.items);
        Ok(Purpose { id: listed.id().to_owned(), ..woven })
    }

    fn with_values(
        &self,
        purpose: Purpose,
        anf: Option<Anf>,
        names: &[Located<String>],
    ) -> Result<Purpose, Problem> {
        let dimensions = self.dimensions();
        let own = || dimensions.settings.iter().enumerate().filter(|(_, setting)| setting.anf == anf);
        let index = |name: &Located<String>| {
            let found =
                own().find(|(_, setting)| setting.name.eq_ignore_ascii_case(name)).map(|(index, _)| index);
            found.ok_or_else(|| {
                unknown("value", name, own().map(|(_, setting)| &setting.name)).at(&name.place)
            })
        };
        let wishes: Vec<_> = names.iter().map(index).collect::<Result<_, _>>()?;
        let (variant, granted) = dimensions.granting(purpose, &wishes, &self.items);
        match names.iter().zip(wishes).find(|(_, wish)| !granted.contains(wish)) {
            Some((name, _)) => Err(name
                .place
                .problem(format!("this call cannot take the value `{}`", name.value))
                .hint("its steps or its other values rule that out, or would be no different with it")),
            None => Ok(variant),
        }
    }
}

/// The runs of steps between the `call` steps, each with the index of its call.
fn parts(steps: &[Node], calls: usize) -> Result<Vec<(usize, &[Node])>, Problem> {
    let mut parts = Vec::new();
    for run in steps.chunk_by(|_, next| next.get("call").is_none()) {
        let (call, steps) = match run[0].get("call") {
            None => (0, run),
            Some(number) => {
                let index = run[0].read::<CallStepKeys>()?.call.checked_sub(1).filter(|index| *index < calls);
                (
                    index.ok_or_else(|| {
                        number.place.problem(format!("the calls are numbered from 1 to {calls}"))
                    })?,
                    &run[1..],
                )
            }
        };
        parts.extend((!steps.is_empty()).then_some((call, steps)));
    }
    Ok(parts)
}
