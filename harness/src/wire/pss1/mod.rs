//! Q.931 messages, their Facility element, TPKT and LAPD frames.
