//! `isitest explore --prove`

use crate::cli::{Ending, Status, print};
use crate::explore::Stimuli;
use crate::proof::walks::{Tried, try_all};
use crate::source::printable;
use crate::suite::Setup;

pub(super) fn run(setup: &Setup, stimuli: &Stimuli, seed: u64, calls: u64) -> Ending {
    let tried = try_all(setup, stimuli, seed, calls)?;
    let (sound, faulty): (Vec<_>, Vec<_>) = tried.iter().partition(|one| one.variant.faults.is_empty());
    let (caught, missed): (Vec<&Tried>, Vec<_>) = faulty.iter().partition(|one| one.sighting.is_some());
    let mut text: String =
        missed.iter().map(|one| format!("missed  {}\n", one.variant.faults[0].name)).collect();
    let mut alarms = 0;
    for (one, sighting) in sound.iter().filter_map(|one| Some((one, one.sighting.as_ref()?))) {
        let name = one.variant.personality.map_or("the usual SwMI", |personality| personality.name);
        text += &format!(
            "ALARM   {name}, in walk {}: {}\n",
            sighting.number,
            printable(&sighting.outcome.reason)
        );
        alarms += 1;
    }
    let holds = alarms == 0 && caught.len() >= missed.len();
    text += &format!(
        "\nFaults of individual and group calls caught within {calls} calls each: {} of {} ({:.1} %); half must be\n\
         Alarms in {} calls against the usual SwMI and {} personalities: {alarms}\n{}\n",
        caught.len(),
        faulty.len(),
        100.0 * caught.len() as f64 / faulty.len() as f64,
        sound.iter().map(|one| one.calls).sum::<u64>(),
        sound.len() - 1,
        if holds { "The proof holds." } else { "The proof does not hold." },
    );
    print(&text)?;
    Ok(if holds { Status::Well } else { Status::Failed })
}
