//! Three SwMIs that are each other's neighbours, for the tests of an ANF.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use super::{Config, Personality, Swmi};
use crate::wire::{Act, ActReply, ConnectionId, Event, Layouts, Service};

/// A SwMI by its index, and a connection as it names it.
type End = (usize, ConnectionId);

pub(super) struct Network {
    swmis: Vec<Swmi>,
    now: Duration,
    far_ends: HashMap<End, End>,
    /// Each PDU so far, as `0>1 ISI-CONNECT`.
    traffic: Vec<String>,
}

impl Network {
    /// SwMI `n` has the MNI and the number `n + 1`. Its `peer` is the next one, and its `peer2` the one after.
    pub fn new(
        options: &[&str],
        identities: &[(&str, u32)],
        personality: Option<&'static Personality>,
    ) -> Self {
        let swmi = |index: usize| {
            let networks = ["iut", "peer", "peer2"].into_iter().enumerate().flat_map(|(step, swmi)| {
                ["mni", "number"].map(|key| (format!("{swmi}.{key}"), ((index + step) % 3 + 1).to_string()))
            });
            let given = identities.iter().map(|(name, value)| (name.to_string(), value.to_string()));
            let config = Config {
                pics: options.iter().map(|option| (option.to_string(), true)).collect(),
                identities: networks.chain(given).collect(),
                personality,
                ..Config::default()
            };
            Swmi::new(Layouts::builtin(), Arc::new(config))
        };
        Self {
            swmis: (0..3).map(swmi).collect(),
            now: Duration::ZERO,
            far_ends: HashMap::new(),
            traffic: Vec::new(),
        }
    }

    /// Does an act written as `name key=value …`, and holds back what it sends until [`Self::wait`].
    pub fn begin(&mut self, swmi: usize, line: &str) -> ActReply {
        let mut words = line.split(' ');
        let name = words.next().unwrap().to_owned();
        let arguments = words.map(|word| word.split_once('=').unwrap());
        let arguments = arguments.map(|(key, value)| (key.to_owned(), value.to_owned())).collect();
        self.swmis[swmi].act(self.now, &Act { name, arguments })
    }

    pub fn act(&mut self, swmi: usize, line: &str) {
        assert_eq!(self.begin(swmi, line), ActReply::Done, "{line}");
        self.wait(Duration::ZERO);
    }

    /// Delivers messages and runs timers, each at its time.
    pub fn wait(&mut self, time: Duration) {
        let end = self.now + time;
        loop {
            self.deliver();
            let Some(due) = self.swmis.iter().filter_map(Swmi::deadline).min().filter(|&due| due <= end)
            else {
                break;
            };
            self.now = due;
            self.swmis.iter_mut().for_each(|swmi| swmi.tick(due));
        }
        self.now = end;
    }

    fn deliver(&mut self) {
        while let Some((from, (near, message))) =
            (0..3).find_map(|from| Some((from, self.swmis[from].poll()?)))
        {
            if let Some(opening) = &message.opening {
                let to = opening.called.parse::<usize>().unwrap() - 1;
                let far = (to, ConnectionId::Incoming(self.far_ends.len() as u64));
                self.far_ends.extend([((from, near), far), (far, (from, near))]);
            }
            let (to, far) = self.far_ends[&(from, near)];
            for apdu in &message.apdus {
                let pdu = Layouts::builtin().decode(apdu, Service::Call);
                assert!(!pdu.has_error(), "{:?}", pdu.findings);
                self.traffic.push(format!("{from}>{to} {}", pdu.name()));
            }
            self.swmis[to].event(self.now, Event::Received(far, message));
        }
    }

    pub fn take_traffic(&mut self) -> Vec<String> {
        std::mem::take(&mut self.traffic)
    }

    pub fn swmi(&self, index: usize) -> &Swmi {
        &self.swmis[index]
    }

    /// The connections that have ever been opened to or from that SwMI.
    pub fn links(&self, swmi: usize) -> impl Iterator<Item = ConnectionId> {
        self.far_ends.keys().filter(move |(at, _)| *at == swmi).map(|&(_, link)| link)
    }

    pub fn assert_idle(&mut self) {
        for swmi in &mut self.swmis {
            assert_eq!(swmi.take_problem(), None);
            assert_eq!(swmi.deadline(), None);
            assert!(swmi.cx.connections.is_empty() && swmi.features.iter().all(|feature| feature.is_idle()));
        }
    }
}
