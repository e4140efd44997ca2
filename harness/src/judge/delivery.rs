//! Time counts from when the IUT has a message, and allows for how late its own may come.

use std::time::Duration;

use super::connection::Connection;
use super::stop::Stop;
use super::variables::Moment;
use super::{Judge, Phase, SecondTry, Verdict};
use crate::wire::Delivery;

const UNDELIVERED: &str = "nothing shows that the IUT had the tester's last message";
/// No timer of the standards is taken to be shorter.
pub(super) const SHORTEST_TIMER: Duration = Duration::from_secs(2);
pub(super) const TRY_A_BETTER_LINK: &str = "run it again, or over a quicker link that loses nothing";
const STALLED: &str = "one message was so late that the IUT may have left the state under test";
const CHECK_THE_PATH: &str = "check that the IUT is running, and any proxy in front of it";

impl Judge<'_> {
    pub(super) fn note_posted(&mut self, index: usize) {
        let posted = &mut self.connections[index].posted;
        posted.messages += 1;
        (posted.awaited, posted.latest) = (posted.messages, self.now);
    }

    pub(super) fn note_delivery(&mut self, index: usize, delivery: Delivery) {
        self.lag.note(delivery);
        self.held_up += delivery.round_trip.unwrap_or_default();
        if delivery.round_trip >= Some(SHORTEST_TIMER) && self.phase < Phase::Leftovers {
            let stop = Stop::new(Verdict::Inconclusive, STALLED).hint(TRY_A_BETTER_LINK);
            self.unshown.get_or_insert(Stop { second_try: Some(SecondTry::MayPass), ..stop });
        }
        let posted = &mut self.connections[index].posted;
        if std::mem::replace(&mut posted.delivered, delivery.messages) >= posted.awaited {
            return;
        }
        let time = if delivery.round_trip.is_some() { self.now } else { self.now + self.lag.round_trip };
        self.note_arrived_by(time);
    }

    /// The end of a connection settles what was under way on it.
    pub(super) fn note_release(&mut self, index: usize) {
        let was_awaited = self.undelivered(None).is_some();
        let Connection { released, posted, .. } = &mut self.connections[index];
        *released = true;
        if posted.delivered < posted.awaited && !self.context.vantage.delivers_at_once {
            self.held_up += self.now - posted.latest;
        }
        if was_awaited {
            self.note_arrived_by(self.now);
        }
    }

    fn note_arrived_by(&mut self, time: Duration) {
        self.delivered_at = self.delivered_at.max(time);
        if self.undelivered(None).is_none() {
            let moments = self.variables.marks.values_mut().chain([&mut self.variables.previous_step]);
            for moment in moments {
                moment.delivered.get_or_insert(self.delivered_at);
            }
        }
    }

    /// When the tester last sent something that may not have arrived, leaving one connection aside.
    fn undelivered(&self, but: Option<usize>) -> Option<Duration> {
        let is_under_way = |connection: &Connection| {
            let is_moot =
                if self.phase < Phase::Clearing { connection.has_ended() } else { connection.is_clearing() };
            connection.posted.delivered < connection.posted.awaited && !is_moot
        };
        let connections =
            self.connections.iter().enumerate().filter(|_| !self.context.vantage.delivers_at_once);
        connections
            .filter(|(index, one)| Some(*index) != but && is_under_way(one))
            .map(|(_, one)| one.posted.latest)
            .max()
    }

    /// Until when no time runs out, because the IUT may lack a message.
    pub(super) fn awaits_delivery(&self, but: Option<usize>) -> Option<Duration> {
        let limit = self.undelivered(but)? + self.context.profile.timers.response + self.lag.usual();
        (self.now < limit).then_some(limit)
    }

    /// From when the step in hand counts its time.
    pub(super) fn since(&self) -> Duration {
        self.current.since.max(self.delivered_at)
    }

    /// Likewise, with a margin for the IUT's messages. An acknowledgement has made its round trip already.
    pub(super) fn since_with(&self, margin: Duration) -> Duration {
        let spent = if self.delivered_at > self.current.since { self.lag.round_trip } else { Duration::ZERO };
        self.since() + margin - spent
    }

    pub(super) fn is_due(&self, deadline: Duration) -> bool {
        self.now >= deadline && self.awaits_delivery(None).is_none()
    }

    /// When a stimulus that takes another path than `connection` can no longer overtake the last message.
    pub(super) fn settles_at(&self, connection: Option<usize>) -> Option<Duration> {
        self.awaits_delivery(connection).or_else(|| {
            let (_, sent) = self.unsettled.filter(|(on, _)| Some(*on) != connection)?;
            let time = sent.max(self.delivered_at) + self.context.profile.timers.settle;
            (self.now < time && !self.has_moved_on()).then_some(time)
        })
    }

    /// How much of the step in hand may have been spent for the link's sake.
    pub(super) fn held_up_in_step(&self) -> Duration {
        self.now.saturating_sub(self.since()).min(self.lag.usual())
    }

    /// The moment of the latest `send`.
    pub(super) fn moment_of_sending(&self) -> Moment {
        let sent = Moment::from(self.stimulus.time);
        Moment { delivered: sent.delivered.filter(|_| self.undelivered(None).is_none()), ..sent }
    }

    /// The IUT is not blamed for a silence after what it may never have had, nor for giving up on a
    /// tester that the link has slowed.
    pub(super) fn doubt_delivery(&self, stop: &mut Stop) {
        let held_up =
            self.held_up + if stop.is_about_a_pdu() { self.held_up_in_step() } else { Duration::ZERO };
        let (why, hint) = match stop.verdict {
            Verdict::Fail if !stop.is_about_a_pdu() && self.undelivered(None).is_some() => {
                (UNDELIVERED, CHECK_THE_PATH)
            }
            Verdict::Fail if held_up >= SHORTEST_TIMER && stop.may_be_a_time_out() => {
                ("the link slowed the tester enough for a timer of the IUT to run out", TRY_A_BETTER_LINK)
            }
            _ => return,
        };
        stop.doubt(why);
        stop.failure.hint = Some(hint.to_owned());
    }

    /// A late message can set off a timer of the IUT, cross another, or outlast a silence, in more ways than a
    /// purpose can foresee.
    pub(super) fn may_owe_to_loss(&self, verdict: Verdict) -> bool {
        self.lag.has_lost() && (verdict == Verdict::Fail || verdict == Verdict::Pass && self.rests_on_silence)
    }

    pub(super) fn require_delivery(&self) -> Result<(), Stop> {
        match self.undelivered(None) {
            Some(_) => Err(Stop::new(Verdict::Inconclusive, UNDELIVERED).hint(CHECK_THE_PATH)),
            None => Ok(()),
        }
    }

    /// What came while the tester waited only for stragglers may have been sent in good time, or not.
    pub(super) fn doubt_straggler(&self, mut stop: Stop, came: Duration, time: Duration) -> Stop {
        if came > self.since_with(self.lag.round_trip) + time
            && self.undelivered(None).is_none()
            && self.lag.worst() > self.lag.round_trip
        {
            stop.doubt("it may have been sent just after the time in question, or held up by the link");
        }
        stop
    }
}
