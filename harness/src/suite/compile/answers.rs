//! Compiles `answers`: what the tester replies of its own accord.

use std::sync::Arc;

use super::Compiler;
use crate::source::{Node, Problem};
use crate::suite::purpose::{Answer, Level, Pattern, REQUEST, Send, Target};
use crate::suite::syntax::AnswerKeys;
use crate::wire::PduLayout;

impl Compiler<'_> {
    /// One for each PDU that the entry names.
    pub(super) fn answers(&mut self, node: &Node) -> Result<Vec<Arc<Answer>>, Problem> {
        let keys: AnswerKeys = node.read()?;
        let is_aside = keys.aside || !keys.subscribers.is_empty();
        if keys.to.items().is_empty() {
            return Err(keys.to.place.problem("expected the name of a PDU"));
        }
        let answer = |name| {
            let pdu = self.pdu(name)?;
            let target = Target::Pdu(pdu.clone());
            let checks =
                self.checks(std::slice::from_ref(&target), keys.with.as_ref(), Level::Shall)?.remove(0);
            let subscribers = keys
                .subscribers
                .iter()
                .map(|field| self.field(Some(&pdu), field))
                .collect::<Result<_, _>>()?;
            let reply = keys.reply.as_ref().map(|reply| self.reply(pdu, reply)).transpose()?;
            let pattern = Pattern { target, checks, model: None };
            Ok(Arc::new(Answer { pattern, is_aside, subscribers, reply, may_upset: keys.may_upset }))
        };
        keys.to.items().iter().map(answer).collect()
    }

    fn reply(&mut self, request: Arc<PduLayout>, node: &Node) -> Result<Send, Problem> {
        self.kept.insert(REQUEST.to_owned(), vec![request]);
        let send = self.send(&node.read()?)?;
        if ["on", "as", "service", "keep", "mark"].iter().any(|key| node.get(key).is_some())
            || !send.details.is_empty()
        {
            let problem = node
                .place
                .problem("a reply takes no `on`, `as`, `service`, `keep`, `mark` or `pss1.…` field");
            return Err(problem.hint("it goes where its request came; write steps for anything more"));
        }
        Ok(send)
    }
}
