//! The open dialogs, the ways to find one, and their deadlines.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use foldhash::{HashMap, HashSet};

use super::dialog::Dialog;
use crate::wire::ConnectionId;

/// Requests that opened a dialog and are still known as repeats after it has ended.
const REMEMBERED_OPENINGS: usize = 16 * 1024;

struct Entry {
    dialog: Box<Dialog>,
    due: Option<Duration>,
    /// Digests by which requests without our tag find it.
    names: Vec<u64>,
}

/// Each dialog has a serial number, which its tag shows.
pub(super) struct Table {
    tag_prefix: String,
    last_serial: u64,
    entries: HashMap<u64, Entry>,
    outgoing: HashMap<u64, u64>,
    names: HashMap<u64, u64>,
    schedule: BTreeSet<(Duration, u64)>,
    incoming: usize,
    openings: (HashSet<u64>, VecDeque<u64>),
}

impl Table {
    /// `seed` keeps its tags apart from those of other ends and earlier runs.
    pub fn new(seed: u64) -> Self {
        Self {
            tag_prefix: format!("{:012x}-", seed >> 16),
            last_serial: 0,
            entries: HashMap::default(),
            outgoing: HashMap::default(),
            names: HashMap::default(),
            schedule: BTreeSet::new(),
            incoming: 0,
            openings: Default::default(),
        }
    }

    pub fn new_serial(&mut self) -> (u64, String) {
        self.last_serial += 1;
        (self.last_serial, format!("{}{}", self.tag_prefix, self.last_serial))
    }

    /// For responses that belong to no dialog.
    pub fn common_tag(&self) -> String {
        format!("{}0", self.tag_prefix)
    }

    /// The serial number in a tag of ours, whether or not the dialog is still open.
    pub fn serial_in(&self, tag: &str) -> Option<u64> {
        tag.strip_prefix(&self.tag_prefix)?.parse().ok()
    }

    pub fn serial_of(&self, connection: ConnectionId) -> Option<u64> {
        match connection {
            ConnectionId::Outgoing(number) => self.outgoing.get(&number).copied(),
            ConnectionId::Incoming(serial) => {
                self.get(serial).filter(|one| one.id == connection).map(|_| serial)
            }
        }
    }

    pub fn named(&self, name: u64) -> Option<u64> {
        self.names.get(&name).copied()
    }

    pub fn get(&self, serial: u64) -> Option<&Dialog> {
        self.entries.get(&serial).map(|entry| &*entry.dialog)
    }

    pub fn serials(&self, wanted: impl Fn(&Dialog) -> bool) -> Vec<u64> {
        self.entries.iter().filter(|(_, entry)| wanted(&entry.dialog)).map(|(serial, _)| *serial).collect()
    }

    /// How many the far end has opened.
    pub fn incoming(&self) -> usize {
        self.incoming
    }

    pub fn insert(&mut self, serial: u64, dialog: Dialog, names: Vec<u64>) {
        match dialog.id {
            ConnectionId::Outgoing(number) => drop(self.outgoing.insert(number, serial)),
            ConnectionId::Incoming(_) => self.incoming += 1,
        }
        self.names.extend(names.iter().map(|name| (*name, serial)));
        self.entries.insert(serial, Entry { dialog: Box::new(dialog), due: None, names });
        self.update(serial, |_| {});
    }

    /// Lets a dialog act, then notes its next deadline, or forgets it if it is over.
    pub fn update(&mut self, serial: u64, act: impl FnOnce(&mut Dialog)) {
        let Some(entry) = self.entries.get_mut(&serial) else { return };
        act(&mut entry.dialog);
        let is_over = entry.dialog.is_over();
        let due = if is_over { None } else { entry.dialog.deadline() };
        if due != entry.due {
            if let Some(before) = std::mem::replace(&mut entry.due, due) {
                self.schedule.remove(&(before, serial));
            }
            self.schedule.extend(due.map(|due| (due, serial)));
        }
        if is_over && let Some(entry) = self.entries.remove(&serial) {
            match entry.dialog.id {
                ConnectionId::Outgoing(number) => drop(self.outgoing.remove(&number)),
                ConnectionId::Incoming(_) => self.incoming -= 1,
            }
            for name in entry.names {
                if self.named(name) == Some(serial) {
                    self.names.remove(&name);
                }
            }
        }
    }

    pub fn first_due(&self) -> Option<(Duration, u64)> {
        self.schedule.first().copied()
    }

    pub fn has_opened(&self, request: u64) -> bool {
        self.openings.0.contains(&request)
    }

    pub fn note_opening(&mut self, request: u64) {
        let (set, order) = &mut self.openings;
        if order.len() == REMEMBERED_OPENINGS
            && let Some(oldest) = order.pop_front()
        {
            set.remove(&oldest);
        }
        set.insert(request);
        order.push_back(request);
    }

    #[cfg(test)]
    pub fn is_empty(&self) -> bool {
        self.entries.len() + self.outgoing.len() + self.names.len() + self.schedule.len() + self.incoming == 0
    }
}
