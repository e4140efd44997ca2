//! ISI over SIP.
