//! Runs the reference SwMI on a live carrier.

use tokio::sync::mpsc;
use tokio::time::{Instant, sleep_until};

use super::radios::Radios;
use crate::link::upper_tester::Request;
use crate::link::{Command, Link};
use crate::source::{complain, printable};
use crate::swmi::Swmi;
use crate::wire::Event;

const EVENTS_AT_ONCE: usize = 16;

/// Ends only when the carrier does.
pub(crate) async fn host(
    mut swmi: Swmi,
    mut link: Link,
    mut acts: mpsc::UnboundedReceiver<Request>,
    mut radios: Radios,
) {
    let (start, mut events) = (Instant::now(), Vec::new());
    loop {
        let deadline = swmi.deadline().into_iter().chain(radios.deadline()).min();
        tokio::select! {
                    // An act may depend on a message that has already come.
                    biased;
                    count = link.events.recv_many(&mut events, EVENTS_AT_ONCE) => {
                        if count == 0 {
                            return;
                        }
                        let now = start.elapsed();
                        let news = events.drain(..).filter(|event| !matches!(event, Event::Delivered(..)));
                        for event in news {
        swmi.event(now, event);
        radios.follow(&swmi, now);
        }
                    }
                    Some(request) = acts.recv() => request.answer(Ok(swmi.act(start.elapsed(), &request.act))),
                    Some(typed) = radios.typed() => radios.read(&mut swmi, start.elapsed(), typed),
                    () = async { sleep_until(start + deadline.unwrap_or_default()).await }, if deadline.is_some() => {}
                }
        swmi.tick(start.elapsed());
        while let Some((connection, message)) = swmi.poll() {
            link.commands.send(Command::Send(connection, message)).ok();
        }
        radios.follow(&swmi, start.elapsed());
        if let Some(problem) = swmi.take_problem() {
            complain(format!("the reference SwMI went wrong: {}", printable(&problem)));
        }
    }
}
