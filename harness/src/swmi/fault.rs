//! Seeded faults: mistakes that the SwMI makes on request, to prove that the purposes catch them.

use super::{FEATURES, gfp, pss1};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub name: &'static str,
    /// The id of the catalogue requirement that it breaks.
    pub requirement: &'static str,
    pub about: &'static str,
    /// The personality under which it shows, if it does not show under the usual behaviour.
    pub personality: Option<&'static str>,
}

pub(crate) fn faults() -> impl Iterator<Item = &'static Fault> {
    let of_anfs = FEATURES.iter().flat_map(|definition| definition.faults.iter().copied());
    [gfp::FAULTS, pss1::FAULTS].into_iter().chain(of_anfs).flatten()
}

/// A list of faults, each written `"name" "requirement" "about";`, with `under "personality"` before
/// the semicolon where one is needed.
macro_rules! fault_table {
    (@personality) => { None };
    (@personality $personality:literal) => { Some($personality) };
    ($($name:literal $requirement:literal $about:literal $(under $personality:literal)?;)*) => {
        &[$($crate::swmi::Fault {
            name: $name,
            requirement: $requirement,
            about: $about,
            personality: fault_table!(@personality $($personality)?),
        }),*]
    };
}
pub(super) use fault_table;

#[cfg(test)]
thread_local!(static ASKED: std::cell::RefCell<Option<std::collections::HashSet<String>>> = Default::default());

#[cfg(test)]
pub(super) fn note_asked(name: &str) {
    ASKED.with_borrow_mut(|asked| asked.as_mut().map(|asked| asked.insert(name.to_owned())));
}

#[cfg(test)]
impl Fault {
    /// The faults that the SwMI asks about during `run`, which is to seed those that it is given.
    /// No other can change that run.
    pub fn reached_by(run: impl FnOnce(&'static [Self])) -> impl Iterator<Item = &'static Self> {
        ASKED.set(Some(Default::default()));
        // With no fault at all, some questions are skipped.
        run(&[Self { name: "", requirement: "", about: "", personality: None }]);
        let asked = ASKED.take().unwrap_or_default();
        faults().filter(move |fault| asked.contains(fault.name))
    }
}
