//! Compiles `send` steps.

use std::sync::Arc;

use super::Compiler;
use super::names::entries;
use crate::source::{Located, Node, Problem};
use crate::suite::purpose::{
    Assignment, MESSAGE_FIELD, Model, Outline, Payload, Send, Target, Term, USUAL_PEER, identity_name,
    is_detail,
};
use crate::suite::syntax::{BreakKeys, SendKeys};
use crate::wire::{self, Anf, Damage, MessageKind, PduLayout, Position, Value};

impl Compiler<'_> {
    pub(super) fn send(&mut self, keys: &Located<SendKeys>) -> Result<Send, Problem> {
        let on = self.connection(keys.on.as_ref())?;
        let target = keys.send.as_ref().map(|name| self.target(name)).transpose()?;
        let (kind, service) = match &target {
            Some(Target::Pdu(pdu)) => (pdu.carried_in(), pdu.service()),
            Some(Target::Message(kind)) => (*kind, Default::default()),
            None => (MessageKind::Facility, Default::default()),
        };
        let mut send = Send {
            on,
            peer: self.peer(keys.peer.as_ref())?,
            service: keys.service.unwrap_or(service),
            kind: keys.kind.unwrap_or(kind),
            details: Vec::new(),
            payloads: Vec::new(),
        };
        self.add_payload(keys, &mut send)?;
        for more in &keys.and {
            let own_message =
                more.on.is_some() || more.peer.is_some() || more.service.is_some() || more.kind.is_some();
            if own_message || !more.and.is_empty() {
                return Err(more
                    .place
                    .problem("`on`, `as`, `service`, `in` and `and` belong to the outer step"));
            }
            self.add_payload(more, &mut send)?;
        }
        Ok(send)
    }

    fn add_payload(&mut self, keys: &Located<SendKeys>, send: &mut Send) -> Result<(), Problem> {
        let target = match (&keys.send, &keys.raw) {
            (Some(name), None) => Some(self.target(name)?),
            (None, Some(raw)) => {
                let parts: Result<_, _> =
                    raw.text()?.split("{invoke_id}").map(|part| hex(part, raw)).collect();
                send.payloads.push(Payload::Raw(parts?));
                None
            }
            _ => return Err(keys.place.problem("expected either `send` or `raw`")),
        };
        let pdu = match target {
            Some(Target::Pdu(pdu)) => Some(pdu),
            _ => None,
        };
        let assignments = self.assignments(pdu.as_deref(), keys.with.as_ref())?;
        let (details, values): (Vec<_>, _) = assignments.into_iter().partition(|(field, _)| is_detail(field));
        send.details.extend(details);
        let Some(pdu) = pdu else {
            let shapes_pdu = keys.vector.is_some()
                || keys.copy.is_some()
                || keys.keep.is_some()
                || keys.damage.is_some()
                || keys.tetra.is_some();
            return if shapes_pdu {
                Err(keys.place.problem("`vector`, `copy`, `keep`, `break` and `tetra` need a PDU"))
            } else {
                Ok(())
            };
        };
        let outline = Outline {
            values,
            model: self.model(&pdu, keys.vector.as_ref(), keys.copy.as_ref())?,
            damage: keys.damage.as_ref().map(damage).transpose()?.unwrap_or_default(),
            tetra: keys.tetra.as_ref().map(|node| hex(node.text()?, node)).transpose()?,
            keep: keys.keep.as_deref().map(str::to_lowercase),
            ..self.plain_outline(pdu.clone())
        };
        self.try_encoding(&outline).map_err(|problem| problem.at(&keys.place))?;
        self.kept.extend(outline.keep.clone().map(|name| (name, vec![pdu])));
        send.payloads.push(Payload::Pdu(Box::new(outline)));
        Ok(())
    }

    pub(super) fn clearing(&mut self, name: &Node) -> Result<(Anf, Arc<Outline>), Problem> {
        let outline = self.plain_outline(self.pdu(name)?);
        self.try_encoding(&outline).map_err(|problem| problem.at(&name.place))?;
        let anf = outline.pdu.anf().ok_or_else(|| name.place.problem("expected the PDU of an ANF"))?;
        Ok((anf, Arc::new(outline)))
    }

    fn plain_outline(&self, pdu: Arc<PduLayout>) -> Outline {
        let defaults = self.conventions.sent(&pdu);
        Outline {
            pdu,
            values: Vec::new(),
            defaults,
            model: None,
            damage: Vec::new(),
            tetra: None,
            keep: None,
        }
    }

    pub(super) fn assignments(
        &mut self,
        pdu: Option<&PduLayout>,
        with: Option<&Node>,
    ) -> Result<Vec<Assignment>, Problem> {
        let assignment = |(name, value): &(Node, Node)| {
            let field = self.field(pdu, name)?;
            if field == MESSAGE_FIELD {
                return Err(name
                    .place
                    .problem("`message` cannot be set")
                    .hint("choose the carrier message with `in`"));
            }
            let absent = value.text()?.eq_ignore_ascii_case("absent");
            let term = (!absent).then(|| self.term(pdu, &field, value)).transpose()?;
            Ok((crate::wire::intern(&field), term))
        };
        entries(with)?.iter().map(assignment).collect()
    }

    /// Encodes with the default identities, so that a missing field is found before any traffic.
    fn try_encoding(&mut self, outline: &Outline) -> Result<(), Problem> {
        self.basis = self.basis.max(outline.pdu.basis());
        let identity = |name: &str| {
            let identity = self.library.items.identities.get(&*identity_name(name, USUAL_PEER))?;
            identity.kind.canonical(&identity.default).ok()
        };
        let mut terms = outline.values.iter().filter_map(|(_, term)| term.as_ref());
        let needs_traffic =
            terms.any(|term| matches!(term, Term::Variable(name) if identity(name).is_none()));
        let model = match &outline.model {
            _ if needs_traffic => return Ok(()),
            Some(Model::Kept(_)) => return Ok(()),
            Some(Model::Vector(decoded)) => Some(&**decoded),
            None => None,
        };
        let draft = outline.draft(model, &[0, 1], |name| Ok(identity(name).map(Value::Digits)))?;
        let octets = self.library.layouts.encode(&draft)?;
        let decoded = self.library.layouts.decode(&octets, outline.pdu.service());
        // A purpose does not rest on a layout for what it makes unreadable on purpose.
        self.basis = self.basis.max(decoded.pdu.map_or(self.basis, |_| decoded.basis));
        Ok(())
    }
}

fn hex(text: &str, node: &Node) -> Result<Vec<u8>, Problem> {
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    wire::parse_hex(text).map_err(|problem| problem.at(&node.place))
}

fn damage(keys: &BreakKeys) -> Result<Vec<Damage>, Problem> {
    let position = |node: &Node| {
        let text = node.text()?;
        Ok::<_, Problem>(text.parse().map_or_else(|_| Position::Field(text.to_lowercase()), Position::Bit))
    };
    let mut damage = Vec::new();
    for overwrite in &keys.overwrite {
        if overwrite.bits.is_empty() || overwrite.bits.contains(|c| c != '0' && c != '1') {
            return Err(overwrite.bits.place.problem("expected bits, such as 0110"));
        }
        damage.push(Damage::Overwrite { at: position(&overwrite.at)?, bits: overwrite.bits.value.clone() });
    }
    damage.extend(keys.cut.as_ref().map(position).transpose()?.map(Damage::Cut));
    damage.extend(keys.append.as_ref().map(|node| hex(node.text()?, node)).transpose()?.map(Damage::Append));
    Ok(damage)
}
