//! Subscribers that no test knows of, who go about their own business at the worst moment.

use super::Swmi;
use crate::wire::Act;

/// One of the far network's subscribers that no profile lists.
const STRANGER: u32 = 0x77_7777;

impl Swmi {
    /// Just before a user calls, writes or registers, others do all three. They ask for nothing that needs an option.
    pub(super) fn let_bystanders_act(&mut self, before: &Act) {
        if !self.cx.habit("has-other-subscribers")
            || !["dial", "sds_send", "register"].contains(&before.name.as_str())
        {
            return;
        }
        let number = |identity| self.cx.config.number(identity).unwrap_or_default();
        // The last of the pool, which tests are least likely to use.
        let user = number("iut.pool_first").saturating_add(number("iut.pool_size")).saturating_sub(1);
        let (network, callee) = (number("peer.mni"), number("peer.user"));
        let acts: [(&str, &[(&str, u32)]); 3] = [
            ("dial", &[("user", user), ("network", network), ("to", callee)]),
            ("sds_send", &[("user", user), ("network", network), ("to", STRANGER), ("status", 50_000)]),
            ("register", &[("user", STRANGER), ("home", network)]),
        ];
        for (name, arguments) in acts {
            let arguments =
                arguments.iter().map(|(name, value)| ((*name).to_owned(), value.to_string())).collect();
            // One who is still busy from last time does nothing.
            self.offer(&Act { name: name.to_owned(), arguments });
            self.settle();
        }
    }
}
