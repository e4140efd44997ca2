//! What is kept of a SIP message until its turn comes: its APDUs, and digests of what tells its call.

use std::rc::Rc;

use crate::wire::sip::{Body, Head, Method, Name, OWN_CLEARING, uri};
use crate::wire::{Opening, digest};

const LONGEST_ID: usize = 256;
const LONGEST_LABEL: usize = 40;
const KNOWN_IDS: usize = 4096;
pub(super) const NO_TAG: u64 = 0;

pub(super) struct Sip {
    pub call_id: u64,
    /// As text, if the message may start a connection.
    pub id: Option<Rc<str>>,
    pub from_tag: u64,
    pub to_tag: u64,
    /// The request's, or that of the request which is answered.
    pub method: Option<Method>,
    pub status: Option<u16>,
    pub sequence: u32,
    pub reliable_sequence: Option<u32>,
    /// Stands for the method, the status and the APDUs, which no proxy changes.
    pub content: u64,
    pub apdus: Vec<Vec<u8>>,
    /// Empty if the message means nothing to the call.
    pub label: String,
    /// Of an INVITE outside a dialog.
    pub opening: Option<Opening>,
    /// Its topmost Via, likewise.
    pub via: u64,
    pub shows_a_proxy: bool,
    /// Whether `isitest` has marked it as a SwMI's own refusal.
    pub is_marked: bool,
}

/// Recent Call-IDs by their digests, so that the messages of a call share one copy.
pub(super) struct Ids(Vec<Option<(u64, Rc<str>)>>);

impl Default for Ids {
    fn default() -> Self {
        Self(vec![None; KNOWN_IDS])
    }
}

impl Ids {
    fn share(&mut self, digest: u64, text: &str) -> Rc<str> {
        let place = &mut self.0[digest as usize % KNOWN_IDS];
        place.take_if(|(known, _)| *known != digest);
        place.get_or_insert_with(|| (digest, shortened(text, LONGEST_ID).into())).1.clone()
    }
}

impl Sip {
    pub fn new(head: &Head, body: Body, ids: &mut Ids) -> Self {
        let tag = |name| head.tag(name).filter(|tag| !tag.is_empty()).map_or(NO_TAG, digest);
        let (status, spelling, id) = (head.status(), head.method(), head.text(Name::CallId));
        let (method, to_tag, call_id) = (Method::read(spelling.as_bytes()), tag(Name::To), digest(id));
        let opens = status.is_none() && method == Some(Method::Invite) && to_tag == NO_TAG;
        let matters = !body.apdus.is_empty()
            || match method {
                Some(Method::Invite) => status != Some(100),
                Some(Method::Bye | Method::Cancel) => status.is_none(),
                _ => false,
            };
        let label = if status.is_some() { head.subject() } else { spelling };
        Self {
            call_id,
            id: (opens || !body.apdus.is_empty()).then(|| ids.share(call_id, id)),
            from_tag: tag(Name::From),
            to_tag,
            method,
            status,
            sequence: head.cseq().0.unwrap_or_default(),
            reliable_sequence: head.number(Name::RSeq),
            content: digest((method, status, &body.apdus)),
            label: if matters { shortened(label, LONGEST_LABEL).to_owned() } else { String::new() },
            opening: opens.then(|| Opening {
                service: body.service(),
                calling: uri::user(head.text(Name::From)),
                called: uri::user(head.subject()),
            }),
            via: if opens { digest(head.top_via()) } else { 0 },
            shows_a_proxy: opens && head.shows_a_proxy(),
            is_marked: status >= Some(300) && head.lists(Name::IsiStep, OWN_CLEARING),
            apdus: body.apdus,
        }
    }

    pub fn is(&self, method: Method) -> bool {
        self.method == Some(method)
    }

    /// The status with which it answers an INVITE.
    pub fn answer(&self) -> Option<u16> {
        self.status.filter(|_| self.is(Method::Invite))
    }

    pub fn refuses_the_invite(&self) -> bool {
        self.answer() >= Some(300)
    }

    pub fn accepts_the_invite(&self) -> bool {
        matches!(self.answer(), Some(200..300))
    }

    /// Whether it is a request with a CSeq number of its own.
    pub fn is_numbered(&self) -> bool {
        self.status.is_none() && !self.is(Method::Ack) && !self.is(Method::Cancel)
    }

    /// The tag that is not the opener's.
    pub fn far_tag(&self, openers: u64) -> Option<u64> {
        Some(if self.from_tag == openers { self.to_tag } else { self.from_tag }).filter(|tag| *tag != NO_TAG)
    }

    /// Whether SIP itself puts it before `later`.
    pub fn precedes(&self, later: &Self) -> bool {
        if self.call_id != later.call_id {
            return false;
        }
        if self.from_tag != later.from_tag {
            return self.opening.is_some() && self.from_tag == later.to_tag;
        }
        let shares_transaction = self.sequence == later.sequence && self.method == later.method;
        match (self.status, later.status) {
            (None, Some(_)) => shares_transaction,
            (Some(own), Some(its)) => {
                shares_transaction && self.to_tag == later.to_tag && own < 200 && its >= 200
            }
            (Some(_), None) => {
                later.is(Method::Ack) && self.sequence == later.sequence && self.answer() >= Some(200)
            }
            (None, None) if later.is_numbered() => self.is_numbered() && self.sequence < later.sequence,
            (None, None) => self.is(Method::Invite) && self.sequence == later.sequence,
        }
    }
}

fn shortened(text: &str, longest: usize) -> &str {
    &text[..text.floor_char_boundary(longest)]
}
