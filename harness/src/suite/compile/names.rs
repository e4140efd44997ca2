//! Resolves what a step refers to: PDUs, fields, variables, peers, times and conditions.

use std::sync::Arc;

use super::Compiler;
use crate::source::{Node, Problem, unknown};
use crate::suite::items::{IdentityKind, look_up};
use crate::suite::purpose::{
    Condition, Fact, MESSAGE_FIELD, Model, Target, Term, Time, USUAL_CONNECTION, USUAL_PEER, is_detail,
};
use crate::wire::{self, MessageKind, PduLayout, Value};

impl Compiler<'_> {
    pub(super) fn pdu(&self, name: &Node) -> Result<Arc<PduLayout>, Problem> {
        self.library.layouts.find(self.anf, name.text()?).cloned().map_err(|problem| problem.at(&name.place))
    }

    pub(super) fn target(&self, name: &Node) -> Result<Target, Problem> {
        Ok(match name.text()?.to_lowercase().as_str() {
            "open" => Target::Message(MessageKind::Setup),
            "connect" => Target::Message(MessageKind::Connect),
            "alerting" => Target::Message(MessageKind::Alerting),
            "progress" => Target::Message(MessageKind::Progress),
            "clear" => Target::Message(MessageKind::Disconnect),
            _ => Target::Pdu(self.pdu(name)?),
        })
    }

    /// The name of a field of `pdu`, or of the carrier.
    pub(super) fn field(&mut self, pdu: Option<&PduLayout>, name: &Node) -> Result<String, Problem> {
        let field = name.text()?.to_lowercase();
        let known = match pdu {
            _ if field == MESSAGE_FIELD => Ok(()),
            _ if is_detail(&field) => wire::pss1::check_detail(&field, None),
            Some(pdu) => pdu.field(&field).map(|layout| self.basis = self.basis.max(layout.basis())),
            None => Err(Problem::new(format!("only a PDU has a field `{field}`"))),
        };
        known.map(|()| field).map_err(|problem| problem.at(&name.place))
    }

    /// One value for a field that [`Self::field`] has accepted.
    pub(super) fn term(
        &mut self,
        pdu: Option<&PduLayout>,
        field: &str,
        node: &Node,
    ) -> Result<Term, Problem> {
        let text = node.text()?;
        let term = match pdu {
            _ if text.starts_with('$') => return self.text_or_variable(node),
            _ if field == MESSAGE_FIELD => {
                node.read::<MessageKind>().map(|_| Term::Text(text.to_lowercase()))
            }
            Some(pdu) if !is_detail(field) => pdu.field(field).and_then(|layout| {
                let value = layout.parse(text)?;
                self.basis = self.basis.max(layout.basis_of(&value));
                Ok(Term::Literal(value))
            }),
            _ => wire::pss1::check_detail(field, Some(text)).map(|()| Term::Text(text.to_owned())),
        };
        term.map_err(|problem| problem.at(&node.place))
    }

    pub(super) fn text_or_variable(&self, node: &Node) -> Result<Term, Problem> {
        let Some(name) = node.text()?.strip_prefix('$') else {
            return Ok(Term::Text(node.text()?.to_owned()));
        };
        let name = name.to_lowercase();
        self.check_variable(&name).map_err(|problem| problem.at(&node.place))?;
        Ok(Term::Variable(name))
    }

    fn check_variable(&self, name: &str) -> Result<(), Problem> {
        let identities = &self.library.items.identities;
        let (owner, part) = name.split_once('.').unwrap_or((name, ""));
        let known = identities.contains_key(name)
            || self.bound.contains_key(name)
            || owner == "self" && identities.contains_key(&format!("{USUAL_PEER}.{part}"))
            || part == "invoke_id" && self.connections.contains(owner);
        match self.kept.get(owner) {
            _ if known => Ok(()),
            Some(pdus) if !pdus.is_empty() => {
                pdus.iter().map(|pdu| pdu.field(part).map(drop)).reduce(Result::or).unwrap_or(Ok(()))
            }
            _ => {
                let invoke_ids = self.connections.iter().map(|connection| format!("{connection}.invoke_id"));
                let names = identities.keys().chain(self.bound.keys()).cloned().chain(invoke_ids);
                Err(unknown("variable", &format!("${name}"), names.map(|name| format!("${name}"))))
            }
        }
    }

    /// The connection that a step uses, and so introduces.
    pub(super) fn connection(&mut self, on: Option<&Node>) -> Result<String, Problem> {
        let name = on.map(Node::text).transpose()?.unwrap_or(USUAL_CONNECTION).to_lowercase();
        self.connections.insert(name.clone());
        Ok(name)
    }

    pub(super) fn peer(&self, name: Option<&Node>) -> Result<String, Problem> {
        let Some(name) = name else { return Ok(USUAL_PEER.to_owned()) };
        let text = name.text()?;
        let peer = self.library.items.peers().find(|peer| peer.eq_ignore_ascii_case(text));
        peer.map(str::to_owned)
            .ok_or_else(|| unknown("peer", text, self.library.items.peers()).at(&name.place))
    }

    pub(super) fn time(&self, node: &Node) -> Result<Time, Problem> {
        let text = node.text()?;
        let Some(name) = text.strip_prefix('$') else {
            return match text.to_lowercase().as_str() {
                "quiet" => Ok(Time::Quiet),
                "response" => Ok(Time::Response),
                _ => node.duration().map(Time::Fixed),
            };
        };
        match look_up(&self.library.items.identities, "identity", name)
            .map_err(|problem| problem.at(&node.place))?
        {
            (name, identity) if identity.kind == IdentityKind::Time => Ok(Time::Identity(name.clone())),
            _ => Err(node.place.problem(format!("`{text}` is not a time"))),
        }
    }

    pub(super) fn model(
        &self,
        pdu: &PduLayout,
        vector: Option<&Node>,
        copy: Option<&Node>,
    ) -> Result<Option<Model>, Problem> {
        match (vector, copy) {
            (None, None) => Ok(None),
            (Some(_), Some(copy)) => Err(copy.place.problem("a step takes `vector` or `copy`, not both")),
            (None, Some(copy)) => {
                let (name, _) = look_up(&self.kept, "kept PDU", copy.text()?)
                    .map_err(|problem| problem.at(&copy.place))?;
                Ok(Some(Model::Kept(name.clone())))
            }
            (Some(node), None) => {
                let (_, vector) = look_up(self.library.vectors()?, "vector", node.text()?)
                    .map_err(|problem| problem.at(&node.place))?;
                let decoded = self
                    .library
                    .layouts
                    .in_edition(Some(vector.pdu_edition))
                    .decode(&vector.octets, pdu.service());
                if decoded.name() != pdu.name() {
                    return Err(node.place.problem(format!(
                        "this vector holds {}, not {}",
                        decoded.name(),
                        pdu.name()
                    )));
                }
                Ok(Some(Model::Vector(Arc::new(decoded))))
            }
        }
    }

    pub(super) fn conditions(&self, node: Option<&Node>) -> Result<Vec<Condition>, Problem> {
        let condition = |node: &Node| {
            let text = node.text()?.to_lowercase();
            let facts: Result<_, _> = text.split(" or ").map(|part| self.fact(part.trim())).collect();
            Ok(Condition { alternatives: facts.map_err(|problem| problem.at(&node.place))?, text })
        };
        node.map(Node::items).unwrap_or_default().iter().map(condition).collect()
    }

    /// A fact, and whether it is wanted true.
    fn fact(&self, text: &str) -> Result<(Fact, bool), Problem> {
        if let Some((variable, value)) = text.split_once('=') {
            let name = variable.trim_end_matches('!').trim().trim_start_matches('$');
            let (name, (pdu, field)) = look_up(&self.bound, "bound value", name)?;
            let value = match (value.trim(), pdu) {
                ("absent", _) => None,
                (value, Some(pdu)) => Some(pdu.field(field)?.parse(value)?),
                (value, None) => Some(Value::Digits(value.to_owned())),
            };
            return Ok((Fact::Bound(name.clone(), value), !variable.ends_with('!')));
        }
        let (name, wanted) = text.strip_prefix("not ").map_or((text, true), |name| (name.trim(), false));
        let fact = match name.split_once('.') {
            Some(("carrier", carrier)) => Fact::Carrier(carrier.parse().map_err(Problem::new)?),
            Some(("edition", edition)) => Fact::Edition(edition.parse().map_err(Problem::new)?),
            Some(("pdu_edition", edition)) => Fact::PduEdition(edition.parse().map_err(Problem::new)?),
            _ => Fact::Pics(look_up(&self.library.items.pics, "PICS item", name)?.0.clone()),
        };
        Ok((fact, wanted))
    }
}

pub(super) fn entries(node: Option<&Node>) -> Result<&[(Node, Node)], Problem> {
    Ok(node.map(Node::entries).transpose()?.unwrap_or_default())
}
