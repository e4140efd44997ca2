//! Finds the dialog that a message belongs to, or opens one for it.

use super::Agent;
use crate::link::sip::compose::Content;
use crate::link::sip::dialog::{self, Dialog};
use crate::link::sip::heard::Heard;
use crate::link::sip::leg::Leg;
use crate::wire::sip::value::parameter;
use crate::wire::sip::{Body, Method, Name, uri};
use crate::wire::{ConnectionId, MessageKind, Opening, Service, digest};

/// Dialogs that the far end may have open at once.
const MOST_DIALOGS: usize = 4096;

/// The same in a request and its repeats, and in an INVITE and its CANCEL.
fn fingerprint(request: &Heard) -> u64 {
    let head = &request.head;
    let branch = parameter(head.top_via(), "branch");
    digest((head.text(Name::CallId), head.tag(Name::From), request.sequence, branch))
}

impl Agent {
    pub(super) fn take_response(&mut self, response: &Heard) {
        match response.head.tag(Name::From).and_then(|tag| self.dialogs.serial_in(tag)) {
            Some(serial) if self.dialogs.get(serial).is_some() => {
                self.dialogs.update(serial, |dialog| dialog.take_response(&mut self.cx, response));
            }
            Some(_) => self.cx.disown(response),
            None => self.cx.noise(&format!("{} sent a SIP response to no request of ours", response.hop.far)),
        }
    }

    pub(super) fn take_request(&mut self, request: &Heard) {
        let head = &request.head;
        let Some(tag) = head.tag(Name::To) else { return self.take_untagged(request) };
        let ours = self.dialogs.serial_in(tag);
        let is_open = |serial: &u64| {
            self.dialogs.get(*serial).is_some_and(|one| one.leg.call_id == head.text(Name::CallId))
        };
        match (ours.filter(is_open), request.method) {
            (Some(serial), _) => {
                self.dialogs.update(serial, |dialog| dialog.take_request(&mut self.cx, request))
            }
            (None, Method::Ack) => {}
            // It repeats the BYE that ended the dialog, or crosses ours.
            (None, Method::Bye) if ours.is_some() => self.reply(request, 200, Content::default()),
            (None, _) => self.reply(request, 481, Content::default()),
        }
    }

    fn take_untagged(&mut self, request: &Heard) {
        let head = &request.head;
        let name = digest((head.text(Name::CallId), head.tag(Name::From)));
        // Without the method, so that a CANCEL has the identity of its INVITE.
        let identity = digest((name, request.sequence));
        let known = match request.method {
            Method::Invite => self.dialogs.named(identity),
            _ => self.dialogs.named(identity).or_else(|| self.dialogs.named(name)),
        };
        if let Some(serial) = known {
            return self.dialogs.update(serial, |dialog| dialog.take_request(&mut self.cx, request));
        }
        let is_repeat = self.dialogs.has_opened(fingerprint(request));
        match request.method {
            Method::Ack => {}
            Method::Invite if is_repeat => {}
            _ if is_repeat => self.reply(request, 200, dialog::page_receipt()),
            Method::Cancel | Method::Bye | Method::PRack => self.reply(request, 481, Content::default()),
            _ => self.take_opening(request, name, identity),
        }
    }

    fn take_opening(&mut self, request: &Heard, name: u64, identity: u64) {
        let (settings, head) = (&self.cx.settings, &request.head);
        if let Some(names) = self.cx.unsupported(request) {
            let content = Content::default().with(Name::Unsupported, &names);
            return self.turn_away(request, 420, content, &format!("it requires {names}"));
        }
        let body = match request.body(settings) {
            Ok(body) => body,
            Err(why) => return self.turn_away(request, 400, Content::default(), &why),
        };
        let is_page =
            request.method != Method::Invite && (!body.apdus.is_empty() || dialog::page_step(head).is_some());
        if is_page || matches!(request.method, Method::Invite | Method::Options) {
            self.last_caller = Some((request.reply_hop(), request.listens_at(settings)));
        }
        let names = match request.method {
            Method::Invite => vec![name, identity],
            _ if is_page => dialog::page_names(head.text(Name::CallId), &body.apdus),
            Method::Options => return self.reply(request, 200, Content::capabilities(settings)),
            Method::Message => return self.reply(request, 415, Content::capabilities(settings)),
            Method::Info | Method::Update => return self.reply(request, 481, Content::default()),
            _ => return self.reply(request, 405, Content::capabilities(settings)),
        };
        let step = dialog::page_step(head).filter(|_| is_page);
        if is_page && step != Some(MessageKind::Setup) {
            if let Some(serial) = names.iter().find_map(|name| self.dialogs.named(*name)) {
                self.dialogs.note_opening(fingerprint(request));
                return self.dialogs.update(serial, |dialog| dialog.take_request(&mut self.cx, request));
            }
            // It has crossed this end's clearing.
            if step.is_some() {
                return self.reply(request, 200, dialog::page_receipt());
            }
        }
        if self.dialogs.incoming() >= MOST_DIALOGS {
            return self.turn_away(
                request,
                503,
                Content::default(),
                &format!("{MOST_DIALOGS} dialogs are open"),
            );
        }
        if head.tag(Name::From).is_none() {
            return self.turn_away(request, 400, Content::default(), "its From header has no tag");
        }
        let opening = self.opening_of(request, &body);
        let (serial, tag) = self.dialogs.new_serial();
        let near = self.cx.network.shown(request.hop);
        let leg = Leg::called(&self.cx.settings, tag, &opening.called, request, near);
        let id = ConnectionId::Incoming(serial);
        let dialog = if is_page {
            Dialog::paged(&mut self.cx, id, leg, request, body, opening)
        } else {
            Dialog::called(&mut self.cx, id, leg, request, body, opening)
        };
        self.dialogs.note_opening(fingerprint(request));
        self.dialogs.insert(serial, dialog, names);
    }

    fn opening_of(&self, request: &Heard, body: &Body) -> Opening {
        let (settings, head) = (&self.cx.settings, &request.head);
        let user_in = |name| uri::user(head.text(name));
        let user = Some(uri::user(head.subject())).filter(|user| !user.is_empty());
        let user = user.unwrap_or_else(|| user_in(Name::To));
        let called = self.cx.network.number_at(request.hop).unwrap_or(settings.local_uri.number_in(&user));
        Opening {
            service: if request.method == Method::Invite { body.service() } else { Service::CallIndependent },
            calling: settings.remote_uri.number_in(&user_in(Name::From)).to_owned(),
            called: called.to_owned(),
        }
    }

    fn reply(&mut self, request: &Heard, status: u16, content: Content) {
        self.cx.reply(request, status, &self.dialogs.common_tag(), content);
    }

    fn turn_away(&mut self, request: &Heard, status: u16, content: Content, why: &str) {
        self.reply(request, status, content);
        self.cx
            .noise(&format!("the {} from {} got {status}, because {why}", request.method, request.hop.far));
    }
}
