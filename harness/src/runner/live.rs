//! Sets up live runs: against a user's IUT, or against the built-in SwMI over loopback.

use std::time::SystemTime;

use tokio::runtime::{Builder, Runtime};
use tokio::sync::mpsc;

use super::builtin::Variant;
use super::host::host;
use super::lane::Lane;
use super::plan::Queue;
use super::radios::Radios;
use crate::judge::Outcome;
use crate::link::{Tap, pss1, sip, upper_tester};
use crate::source::Problem;
use crate::suite::{Purpose, Setup, UpperTester};
use crate::swmi::{Config, Swmi};
use crate::wire::Carrier;

/// A live purpose mostly waits, so this many copies of the built-in SwMI share the work.
const LOOPBACK_LANES: usize = 12;
/// A lane that had to wait for the reports would keep its calls waiting too.
const WAITING_OUTCOMES: usize = 4096;
/// Keeps the lanes' invoke ids apart.
const NUMBERS_PER_LANE: u16 = 1000;

pub(crate) fn runtime() -> Result<Runtime, Problem> {
    Builder::new_current_thread()
        .enable_all()
        .build()
        .map_err(|error| Problem::new(format!("cannot start: {error}")))
}

pub(super) fn run_against_iut(
    setup: &Setup,
    queue: &Queue,
    on_outcome: &mut dyn FnMut(&Purpose, Outcome),
) -> Result<(), Problem> {
    runtime()?.block_on(async {
        let mut lane = lane_to_iut(setup, queue.plan.tap.clone()).await?;
        lane.run(queue, &mut |purpose, outcome| on_outcome(purpose, outcome)).await
    })
}

pub(super) async fn lane_to_iut(setup: &Setup, tap: Option<Tap>) -> Result<Lane<'_>, Problem> {
    let profile = &setup.profile;
    let link = match profile.carrier {
        Carrier::Sip => sip::open(&profile.sip, tap).await?,
        Carrier::Pss1 => pss1::open(&profile.pss1, tap).await?,
    };
    let upper_tester = match profile.upper_tester.as_ref().and_then(UpperTester::general) {
        Some(UpperTester::Command { words, folder }) => Some(upper_tester::start(words, folder)?),
        Some(UpperTester::Tcp(address)) => Some(upper_tester::connect(address).await?),
        Some(UpperTester::Prompt) => {
            Some(upper_tester::prompt(setup.suite.items.instructions(), profile.timers.act))
        }
        Some(UpperTester::Radios(..)) | None => None,
    };
    let upper_tester = match &profile.upper_tester {
        Some(UpperTester::Radios(radios, _)) => {
            Some(upper_tester::radios::drive(radios, upper_tester).await?)
        }
        _ => upper_tester,
    };
    // So that a call which an earlier run left open does not make the first invoke id a duplicate.
    let first_number = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u64);
    Ok(Lane::new(setup, link, upper_tester, first_number))
}

/// A lane, and the built-in SwMI at its far end, which runs until its carrier stops.
pub(super) async fn lane_on_loopback(
    setup: &Setup,
    variant: Variant,
    first_number: u16,
    tap: Option<Tap>,
) -> Result<(Lane<'_>, impl Future<Output = Problem> + use<>), Problem> {
    let profile = &setup.profile;
    let (link, far_link) = match profile.carrier {
        Carrier::Sip => sip::pair(&profile.sip, tap).await?,
        Carrier::Pss1 => pss1::pair(&profile.pss1, tap).await?,
    };
    let (upper_tester, acts) = mpsc::unbounded_channel();
    let config = Config { first_invoke_offset: first_number, ..variant.config(profile) };
    let swmi = Swmi::new(setup.layouts.clone(), config.into());
    let far_end = async {
        host(swmi, far_link, acts, Radios::none()).await;
        Problem::new("the built-in SwMI's carrier stopped")
    };
    Ok((Lane::new(setup, link, Some(upper_tester), first_number.into()), far_end))
}

pub(super) fn run_on_loopback(
    setup: &Setup,
    variant: Variant,
    queue: &Queue,
    on_outcome: &mut dyn FnMut(&Purpose, Outcome),
) -> Result<(), Problem> {
    let setup = &Setup { profile: variant.declared(&setup.profile), ..setup.clone() };
    let profile = &setup.profile;
    // A recording cannot tell one D-channel from another.
    let is_one_link = queue.plan.jobs > 1 || profile.carrier == Carrier::Pss1 && profile.pss1.uses_lapd();
    let lanes = if is_one_link { 1 } else { queue.plan.purposes.len().min(LOOPBACK_LANES) };
    let (sender, outcomes) = std::sync::mpsc::sync_channel(WAITING_OUTCOMES);
    std::thread::scope(|scope| {
        let start = |lane: usize| {
            let sender = sender.clone();
            scope.spawn(move || {
                runtime()?.block_on(async {
                    let (first, tap) = (lane as u16 * NUMBERS_PER_LANE, queue.plan.tap.clone());
                    let (mut lane, far_end) = lane_on_loopback(setup, variant, first, tap).await?;
                    let mut emit = |purpose, outcome| drop(sender.send((purpose, outcome)));
                    tokio::select! {
                        result = lane.run(queue, &mut emit) => result,
                        problem = far_end => Err(problem),
                    }
                })
            })
        };
        let threads: Vec<_> = (0..lanes).map(start).collect();
        drop(sender);
        outcomes.into_iter().for_each(|(purpose, outcome)| on_outcome(purpose, outcome));
        threads
            .into_iter()
            .try_for_each(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
