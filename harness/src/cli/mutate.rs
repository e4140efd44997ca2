//! `isitest mutate`

mod mutations;
mod recordings;
mod sheet;

use self::sheet::{Sheet, percent};
use super::run::choice::Choice;
use super::{Ending, Status, print};
use crate::proof::{self, Catch, NetworkResult, Options, Proof, Terms};
use crate::suite::{Selection, Setup, catalogue};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Also show what catches each fault and mutation, and why each free one is free
    #[arg(long, short)]
    verbose: bool,
    /// Also run the variants, and measure stuck fields, conditional faults, narrowed identities and `check`
    #[arg(long)]
    full: bool,
    /// Changes what the simulated networks do to each frame
    #[arg(long, value_name = "NUMBER", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: Args) -> Ending {
    let setup = Setup::load(&Selection { suites: args.choice.suites.clone(), ..Selection::default() })?;
    let chosen = args.choice.choose(&setup.suite, None)?.purposes;
    let all = setup.suite.purposes(|_| true)?;
    let requirements = catalogue::read(&setup.suite.documents)?;
    let terms = Terms::read(&setup.suite.documents, &setup.layouts, &setup)?;
    let run = args.full.then(|| args.choice.choose(&setup.suite, Some(&setup.profile))).transpose()?;
    let options = Options { seed: args.seed, run: run.as_ref().map(|run| &run.purposes[..]) };
    let proof = proof::prove(&setup, &all, &chosen, &requirements, &terms, options);

    let mut sheet = Sheet { text: String::new(), verbose: args.verbose, flaws: 0 };
    sheet.faults(&proof);
    sheet.mutations(&proof);
    if chosen.len() == all.len() {
        sheet.idle_freedoms(&proof, &terms.freedoms, args.full);
    }
    if let Some(recordings) = &proof.recordings {
        sheet.systematic_faults(&proof);
        sheet.recordings(recordings);
    }
    let can_fail = chosen.len() - proof.never_failing.len();
    sheet.heading(format!("Purposes that fail under some fault or mutation: {can_fail} of {}", chosen.len()));
    proof.never_failing.iter().for_each(|purpose| sheet.flaw("NEVER FAILS", &purpose.id));
    sheet.personalities(&proof);
    sheet.heading("Over simulated networks:".to_owned());
    proof.networks.iter().for_each(|network| sheet.network(network));
    sheet.heading(if sheet.flaws == 0 {
        "The proof holds.".to_owned()
    } else {
        format!("The proof does not hold: {} to mend.", sheet.flaws)
    });
    print(sheet.text.trim_start())?;
    Ok(if sheet.flaws == 0 { Status::Well } else { Status::Failed })
}

impl Sheet {
    fn faults(&mut self, proof: &Proof) {
        let count = |is: fn(&Catch) -> bool| proof.faults.iter().filter(|result| is(&result.catch)).count();
        let (fails, warns) = (
            count(|catch| matches!(catch, Catch::Fails(_))),
            count(|catch| matches!(catch, Catch::Warns(_))),
        );
        self.heading(format!(
            "Seeded faults caught: {} of {} ({warns} against a \"should\", by a warning)",
            fails + warns,
            proof.faults.len()
        ));
        for result in &proof.faults {
            let fault = format!("{} ({})", result.fault.name, result.fault.requirement);
            match result.catch {
                Catch::Fails(purpose) => self.detail("caught", &format!("{fault} fails {}", purpose.id)),
                Catch::Warns(purpose) => {
                    self.detail("caught", &format!("{fault} gets a warning in {}", purpose.id))
                }
                Catch::Elsewhere(purpose) => self.flaw(
                    "ELSEWHERE",
                    &format!(
                        "{fault} is caught only by purposes that its requirement does not name, such as {}",
                        purpose.id
                    ),
                ),
                Catch::Missed => self.flaw("MISSED", &format!("{fault}: {}", result.fault.about)),
                Catch::NoSuchRequirement => {
                    self.flaw("UNFOUNDED", &format!("{fault} names no requirement of the catalogue"))
                }
            }
        }
    }

    fn network(&mut self, network: &NetworkResult) {
        /// Up to this loss, this share of the purposes must still pass, if there are enough to tell.
        const MODERATE_LOSS_IN_PERCENT: u8 = 5;
        const LEAST_SHARE_IN_PERCENT: f64 = 95.0;
        const ENOUGH_PURPOSES: usize = 500;
        let NetworkResult { carrier, impairment, tried, passed, wronged, faults, escaped } = network;
        let share = percent(*passed, *tried);
        self.text += &format!(
            "  {carrier}, {impairment}: {passed} of {tried} pass ({share:.1} %), {} fail; {} of {faults} faults pass\n",
            wronged.len(),
            escaped.len()
        );
        for (purpose, personality, outcome) in wronged {
            self.flaw(
                "WRONG",
                &format!("{} against {}: {}", purpose.id, personality.unwrap_or("(usual)"), outcome.reason),
            );
        }
        escaped.iter().for_each(|fault| self.flaw("ESCAPED", &format!("{}: {}", fault.name, fault.about)));
        if impairment.loss_in_percent <= MODERATE_LOSS_IN_PERCENT
            && *tried >= ENOUGH_PURPOSES
            && share < LEAST_SHARE_IN_PERCENT
        {
            self.flaw("UNDECIDED", &format!("fewer than {LEAST_SHARE_IN_PERCENT} % of the purposes pass"));
        }
    }

    fn personalities(&mut self, proof: &Proof) {
        let wronged: usize = proof.personalities.iter().map(|result| result.wronged.len()).sum();
        self.heading(format!(
            "Wrong verdicts against the usual SwMI and its {} personalities: {wronged}",
            proof.personalities.len() - 1
        ));
        for result in &proof.personalities {
            let name = result.name.unwrap_or("(usual)");
            self.text +=
                &format!("  {name:<28} {:>4} pass, {:>3} do not apply\n", result.passed, result.inapplicable);
            for (purpose, outcome) in &result.wronged {
                self.flaw(
                    "WRONG",
                    &format!("{} against {name}: {:?}: {}", purpose.id, outcome.verdict, outcome.reason),
                );
            }
        }
    }
}
