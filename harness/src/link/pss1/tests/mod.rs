mod calls;
mod frames;
mod sockets;

use std::time::Duration;

use super::config::Config;
use super::settings::Side;
use super::stack::Stack;
use crate::link::memory::Machine;
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening, Service};

const OUT: ConnectionId = ConnectionId::Outgoing(1);
const IN: ConnectionId = ConnectionId::Incoming(1);

fn stack(lapd: bool, side: Side, channels: u8, now: Duration) -> Stack {
    let channels = (1..=channels).collect();
    let config =
        Config { lapd, side, channels, split_long_apdus: true, virtual_time: false, reference_seed: 0 };
    let mut stack = Stack::new(config);
    stack.attach(now);
    stack
}

/// A message whose one APDU is told from others by `mark`.
fn message(kind: MessageKind, mark: u8) -> Message {
    let opening = Opening { service: Service::Call, calling: "20".into(), called: "10".into() };
    let opening = (kind == MessageKind::Setup).then_some(opening);
    Message { kind, opening, apdus: vec![vec![0xa1, 1, mark]], ..Message::default() }
}

fn is_news(event: &Event) -> bool {
    !matches!(event, Event::Delivered(..))
}

/// An event in a few words: `Connect 7` brought the APDU marked 7.
fn brief(event: &Event) -> String {
    match event {
        Event::Received(_, message) => {
            let marks = message.apdus.iter().filter_map(|apdu| Some(format!(" {}", apdu.last()?)));
            format!("{:?}{}", message.kind, marks.collect::<String>())
        }
        Event::Refused(_, why) => format!("Refused: {why}"),
        Event::Doubted(_, _, why) => format!("Doubted: {why}"),
        Event::Lost(_, why) => format!("Lost: {why}"),
        Event::Delivered(_, delivery) => format!("Delivered {}", delivery.messages),
        Event::Released(_) => "Released".into(),
        Event::Noise(what) => format!("Noise: {what}"),
    }
}

/// Asserts that each text starts as the one expected.
#[track_caller]
fn assert_starts(texts: Vec<String>, expected: &[&str]) {
    let alike = texts.len() == expected.len() && texts.iter().zip(expected).all(|(a, b)| a.starts_with(b));
    assert!(alike, "got {texts:#?}, expected {expected:#?}");
}
