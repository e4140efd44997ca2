//! Whether the verdicts stay true over networks that delay, lose, repeat and reorder frames.

use std::time::Duration;

use super::faults::{Catch, FaultResult};
use super::trial::{Bench, Trial, in_parallel};
use crate::judge::{Outcome, Verdict};
use crate::link::Impairment;
use crate::link::memory::Medium;
use crate::link::{pss1, sip};
use crate::runner::{Simulation, Variant};
use crate::suite::{Iut, Profile, Purpose, Setup};
use crate::swmi::Fault;
use crate::wire::{Carrier, Lag, digest};

/// Milliseconds each way, and the percentage lost.
const CONDITIONS: [(u64, u8); 4] = [(150, 5), (300, 10), (10, 10), (300, 0)];
/// So many purposes run first, so that the tester knows the link as it does in the middle of a run.
const RUN_UP: usize = 40;

pub(crate) struct NetworkResult<'a> {
    pub carrier: &'static str,
    pub impairment: Impairment,
    /// Of the purposes that a lawful SwMI passes on a clean link.
    pub tried: usize,
    pub passed: usize,
    pub wronged: Vec<(&'a Purpose, Option<&'static str>, Outcome)>,
    pub faults: usize,
    /// Those that every purpose passes which catches them on a clean link.
    pub escaped: Vec<&'static Fault>,
}

struct Network {
    /// With the carrier in its profile.
    setup: Setup,
    impairment: Impairment,
    lapd: pss1::Settings,
    lag: Lag,
}

/// The usual SwMI meets every condition, and each personality and fault one of them, on both carriers.
/// `seed` changes which one, and what befalls each frame.
pub(super) fn try_all<'a>(
    bench: &Bench<'a>,
    faults: &[FaultResult<'a>],
    seed: u64,
) -> Vec<NetworkResult<'a>> {
    let carriers = [(Carrier::Sip, "SIP over UDP"), (Carrier::Pss1, "PSS1 over LAPD")];
    let networks: Vec<_> =
        carriers.iter().flat_map(|carrier| (0..CONDITIONS.len()).map(move |turn| (*carrier, turn))).collect();
    in_parallel(&networks, |&((carrier, name), turn)| {
        let is_its_turn =
            |name: &str| digest(name).wrapping_add(seed) % CONDITIONS.len() as u64 == turn as u64;
        let (milliseconds, loss_in_percent) = CONDITIONS[turn];
        let impairment = Impairment { delay: Duration::from_millis(milliseconds), loss_in_percent, seed };
        let network = Network::new(bench, carrier, impairment);
        let (wronged, escaped) = Default::default();
        let mut result =
            NetworkResult { carrier: name, impairment, tried: 0, passed: 0, wronged, faults: 0, escaped };
        for variant in
            bench.variants().filter(|variant| variant.personality.is_none_or(|one| is_its_turn(one.name)))
        {
            network.try_lawful(bench, variant, &mut result);
        }
        for FaultResult { fault, catch } in faults.iter().filter(|result| is_its_turn(result.fault.name)) {
            if let Catch::Fails(catcher) | Catch::Warns(catcher) = catch {
                result.faults += 1;
                result.escaped.extend(network.lets_through(bench, fault, catcher).then_some(*fault));
            }
        }
        result
    })
}

impl Network {
    fn new(bench: &Bench, carrier: Carrier, impairment: Impairment) -> Self {
        let profile = Profile { carrier, iut: Iut::Loopback, ..bench.setup.profile.clone() };
        let lapd = pss1::Settings::from_target("pss1:localhost;transport=udp").expect("it is well formed");
        let mut network =
            Self { setup: Setup { profile, ..bench.setup.clone() }, impairment, lapd, lag: Lag::default() };
        let mut simulation = network.simulation(Variant::default());
        for (round, trial) in bench.trials.iter().cycle().take(RUN_UP).enumerate() {
            network.run(&mut simulation, trial.purpose, network.impairment, &round.to_string());
        }
        network.lag = simulation.lag;
        network
    }

    fn simulation(&self, variant: Variant) -> Simulation<'_> {
        let mut simulation = Simulation::untraced(&self.setup, variant);
        simulation.lag = self.lag;
        simulation
    }

    /// What befalls the frames follows from the seed, the purpose and `name`, whatever else is run.
    fn run(
        &self,
        simulation: &mut Simulation,
        purpose: &Purpose,
        mut impairment: Impairment,
        name: &str,
    ) -> Outcome {
        simulation.run_across(purpose, || -> Box<dyn Medium> {
            impairment.seed = digest((impairment.seed, &purpose.id, name));
            match self.setup.profile.carrier {
                Carrier::Sip => Box::new(sip::in_memory(&sip::Settings::default(), impairment)),
                Carrier::Pss1 => Box::new(pss1::in_memory(&self.lapd, impairment, None)),
            }
        })
    }

    fn try_lawful<'a>(&self, bench: &Bench<'a>, variant: Variant, result: &mut NetworkResult<'a>) {
        let (mut simulation, name) = (self.simulation(variant), variant.personality.map(|one| one.name));
        let is_own = |trial: &&Trial| trial.is_chosen && trial.variant.personality == variant.personality;
        for Trial { purpose, outcome: clean, .. } in bench.trials.iter().filter(is_own) {
            let outcome = self.run(&mut simulation, purpose, self.impairment, name.unwrap_or_default());
            result.tried +=
                usize::from(clean.verdict == Verdict::Pass && outcome.verdict != Verdict::Skipped);
            match outcome.verdict {
                Verdict::Pass => result.passed += usize::from(clean.verdict == Verdict::Pass),
                Verdict::Fail => result.wronged.push((purpose, name, outcome)),
                _ => {}
            }
        }
    }

    fn lets_through(&self, bench: &Bench, fault: &'static Fault, catcher: &Purpose) -> bool {
        let faulty = Variant::seeded(fault);
        let run = |variant, purpose, impairment: Impairment| {
            let mut simulation = self.simulation(variant);
            if impairment.delay.is_zero() {
                simulation.lag = Lag::default();
            }
            self.run(&mut simulation, purpose, impairment, fault.name)
        };
        // For each purpose that shows the fault on a clean link, whether it does not on this one.
        let misses = |purpose| {
            let [sound, clean] = [Variant { faults: &[], ..faulty }, faulty]
                .map(|variant| run(variant, purpose, Impairment::default()));
            let is_as_if_sound = |outcome: &Outcome| {
                outcome.verdict == Verdict::Pass && outcome.warnings.len() <= sound.warnings.len()
            };
            let shows = sound.verdict == Verdict::Pass && !is_as_if_sound(&clean);
            shows.then(|| is_as_if_sound(&run(faulty, purpose, self.impairment)))
        };
        let all = bench.trials.iter().filter(|trial| trial.variant.personality.is_none());
        misses(catcher) == Some(true)
            && all.filter_map(|trial| misses(trial.purpose)).all(|is_missed| is_missed)
    }
}
