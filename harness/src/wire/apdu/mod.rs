//! The APDU of EN 300 392-3-9 clause 7.4, and its older ROSE form in EN 300 392-3-2 annex B.

mod ber;
mod envelope;
mod fault;
mod operation;
mod replies;

pub(super) use ber::LengthForm;
pub(crate) use envelope::INVOKE_ID;
pub(super) use envelope::{ENTITIES, Envelope, entity_of, envelope_fields, operation_code};
pub(super) use operation::{Message, addressee, operation_contents, read, wrap};
pub(super) use replies::{is_reply, reject, reply_contents, reply_layouts, return_error};

const MODULE: &str = "EN 300 392-3-9 table 7.1";
const RESTRICTIONS: &str = "EN 300 392-3-9 7.4.1";
const BER: &str = "ITU-T X.690 8";
