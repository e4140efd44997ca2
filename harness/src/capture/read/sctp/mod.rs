//! Follows SCTP associations (RFC 9260) over all their addresses, and gives their messages.

mod order;

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use super::counts::Counts;
use super::layers::{Packet, address, items, number, word};
use super::{Flow, Stamp};
pub(super) use order::Outcome;
use order::{Chunk, Order};

const MOST_ASSOCIATIONS: usize = 512;
const MOST_ADDRESSES: usize = 16;
const MOST_HELD_IN_ALL: usize = 16 << 20;
const COMMON_HEADER: usize = 12;
const DATA: u8 = 0;
const INIT: u8 = 1;
const INIT_ACK: u8 = 2;
const SACK: u8 = 3;
const SHUTDOWN: u8 = 7;
const I_DATA: u8 = 64;

#[derive(Default)]
pub(super) struct Associations {
    /// The one that was last heard is last.
    all: Vec<[End; 2]>,
    /// What there is to pass on, each from and to its ends' first addresses.
    pub outcomes: Vec<(Flow, Outcome)>,
    /// The second in which the waits were last looked at.
    second: u64,
}

struct End {
    socket: SocketAddr,
    addresses: Vec<IpAddr>,
    /// The verification tag on what it sends.
    tag: Option<u32>,
    /// The tag that its last INIT or INIT ACK asked for, which tells a repeat of that.
    initiate_tag: Option<u32>,
    /// The last cumulative acknowledgement that it sent.
    received: Option<u32>,
    sent: Order,
}

impl End {
    fn new(socket: SocketAddr) -> Self {
        Self {
            socket,
            addresses: vec![socket.ip()],
            tag: None,
            initiate_tag: None,
            received: None,
            sent: Order::default(),
        }
    }

    fn has(&self, address: IpAddr) -> bool {
        self.addresses.contains(&address)
    }

    fn learn(&mut self, address: IpAddr) {
        if !self.has(address) && self.addresses.len() < MOST_ADDRESSES {
            self.addresses.push(address);
        }
    }
}

/// Each chunk's type, flags and value, and how much of that is lacking.
fn chunks(list: &[u8]) -> impl Iterator<Item = (u8, u8, &[u8], usize)> {
    items(list).map(|(kind, value, lacking)| ((kind >> 8) as u8, kind as u8, value, lacking))
}

impl Associations {
    /// Returns the flow between the ends' first addresses, or none if some of the packet cannot be read.
    pub fn packet(&mut self, stamp: Stamp, packet: &Packet) -> Option<Flow> {
        let (mut path, (header, list)) = (packet.flow(), packet.data.split_at_checked(COMMON_HEADER)?);
        path.from.set_port(number(header, 0)?);
        path.to.set_port(number(header, 2)?);
        let tag = word(header, 4)?;
        let side = self.bring_to_hand(path, tag, list);
        let [first, second] = self.all.last_mut()?;
        let (own, other) = if side == 0 { (first, second) } else { (second, first) };
        own.learn(path.from.ip());
        other.learn(path.to.ip());
        own.tag = Some(tag).filter(|tag| *tag != 0).or(own.tag);
        let (flow, outcomes) = (Flow { from: own.socket, to: other.socket }, &mut self.outcomes);
        let (mut out, mut walked) = (|outcome| outcomes.push((flow, outcome)), 0);
        for (kind, flags, value, missing) in chunks(list) {
            walked += (4 + value.len() + missing).next_multiple_of(4);
            match kind {
                DATA | I_DATA => {
                    let start = if kind == DATA { 12 } else { 16 };
                    let chunk = Chunk {
                        stamp,
                        counts: Counts::Tcp { end: word(value, 0)?, acknowledged: own.received },
                        protocol: word(value, start - 4)?,
                        data: value.get(start..)?.to_vec(),
                        missing,
                        stream: number(value, 4)?,
                        is_unordered: flags & 4 != 0,
                        is_first: flags & 2 != 0,
                        is_last: flags & 1 != 0,
                    };
                    own.sent.take(word(value, 0)?, chunk, &mut out);
                }
                INIT | INIT_ACK if own.initiate_tag != word(value, 0) => {
                    (own.initiate_tag, other.tag) = (word(value, 0), word(value, 0));
                    own.received = None;
                    own.sent.start_at(word(value, 12)?, &mut out);
                    let listed = items(&value[16..]).filter(|(kind, ..)| matches!(kind, 5 | 6));
                    listed
                        .filter_map(|(_, octets, _)| address(octets))
                        .for_each(|address| own.learn(address));
                }
                SACK | SHUTDOWN => other.sent.acknowledge(*own.received.insert(word(value, 0)?), stamp),
                _ => {}
            }
        }
        (walked >= list.len() + packet.missing).then_some(flow)
    }

    /// Puts the packet's association last, and returns which of its ends sent the packet.
    fn bring_to_hand(&mut self, path: Flow, tag: u32, list: &[u8]) -> usize {
        let first_number = |kinds: [u8; 2]| {
            chunks(list).find(|(kind, ..)| kinds.contains(kind)).and_then(|(_, _, value, _)| word(value, 0))
        };
        let (sent, acknowledged) = (first_number([DATA, I_DATA]), first_number([SACK, SHUTDOWN]));
        let merit = |own: &End, other: &End| {
            if [own.socket.port(), other.socket.port()] != [path.from.port(), path.to.port()] {
                return None;
            }
            let known = u8::from(own.has(path.from.ip())) + u8::from(other.has(path.to.ip()));
            let is_backwards = other.has(path.from.ip()) || own.has(path.to.ip());
            // On another path, the tag tells (RFC 9260 8.5). Until that is known, less must do.
            let is_borne_out = match own.tag {
                Some(own_tag) => {
                    own_tag == tag && sent.and_then(|sent| own.sent.is_near(sent)) != Some(false)
                }
                None => {
                    tag != 0
                        && (known == 1
                            || acknowledged.and_then(|last| other.sent.is_near(last)) == Some(true))
                }
            };
            (known == 2 || is_borne_out && !is_backwards).then_some((known, own.tag == Some(tag)))
        };
        let sides = self.all.iter().enumerate().flat_map(|(index, [first, second])| {
            [(merit(first, second), index, 0), (merit(second, first), index, 1)]
        });
        if let Some((Some(_), index, side)) = sides.max() {
            self.all[index..].rotate_left(1);
            return side;
        }
        if self.all.len() >= MOST_ASSOCIATIONS {
            self.close_the_idlest();
        }
        self.all.push([End::new(path.from), End::new(path.to)]);
        0
    }

    /// Gives up on the holes that are too old, or hold too much.
    pub fn expire(&mut self, now: Duration) {
        if !self.all.is_empty() && std::mem::replace(&mut self.second, now.as_secs()) != now.as_secs() {
            for ends in &mut self.all {
                each_way(ends, &mut self.outcomes, |order, mut out| order.expire(now, &mut out));
            }
        }
    }

    /// Keeps what is held within its limit.
    pub fn make_room(&mut self) {
        while self.all.iter().flatten().map(|end| end.sent.cost).sum::<usize>() > MOST_HELD_IN_ALL {
            self.close_the_idlest();
        }
    }

    pub fn finish(&mut self) {
        while !self.all.is_empty() {
            self.close_the_idlest();
        }
    }

    fn close_the_idlest(&mut self) {
        each_way(&mut self.all.remove(0), &mut self.outcomes, |order, mut out| order.finish(&mut out));
    }
}

fn each_way(
    [first, second]: &mut [End; 2],
    outcomes: &mut Vec<(Flow, Outcome)>,
    act: impl Fn(&mut Order, &mut dyn FnMut(Outcome)),
) {
    let flow = Flow { from: first.socket, to: second.socket };
    act(&mut first.sent, &mut |outcome| outcomes.push((flow, outcome)));
    act(&mut second.sent, &mut |outcome| outcomes.push((flow.reversed(), outcome)));
}
