//! Mistakes that a vendor could make in supplementary services.

use crate::swmi::Fault;
use crate::swmi::fault::fault_table;

pub(super) const FAULTS: &[&[Fault]] = &[TRANSPORT, ERRORS, CALL_RETENTION, AREA_SELECTION];

const TRANSPORT: &[Fault] = fault_table! {
    "ss-radio-passed-off-as-swmi" "SS-9.1-a" "Names the serving SwMI as the source of a radio's SS PDU.";
    "ss-always-routed-home" "SS-9.1-a" "Sends a radio's SS PDU to its home SwMI, whichever it names.";
    "ss-visitor-taken-for-own" "SS-9.1-b" "Keeps a visitor's SS PDU for the home SwMI to itself.";
    "ss-call-pdu-sent-to-ms" "SS-9.1-c" "Addresses an SS PDU for the end SwMI to that one's radios.";
    "ss-migrated-user-not-followed" "SS-9.2.1-a" "Sends no SS PDU to a subscriber who has migrated.";
    "ss-sent-to-swmi-of-ms" "SS-9.2.1-a" "Addresses an SS PDU for a radio to the SwMI that serves it.";
    "ss-foreign-user-not-sought" "SS-9.2.1-b" "Sends no SS PDU to another network's subscriber.";
    "ss-group-sent-to-one-swmi" "SS-9.2.2-a" "Sends a group's SS PDU to only one of the SwMIs where it is attached.";
    "ss-call-pdu-not-delivered" "SS-9.2.3-a" "Gives call related SS PDUs to no radio.";
    "ss-call-pdu-for-ms-screened" "SS-9.2.3-a" "Takes call related SS PDUs for its radios as meant for itself.";
    "ss-not-passed-on" "SS-9.2.3-a" "Drops the SS PDUs of a call that it has forward switched.";
    "ss-pdu-for-ms-screened" "SS-9.2.3-b" "Takes call unrelated SS PDUs for a radio as meant for itself.";
    "ss-group-not-served" "SS-9.2.3-b" "Gives a group's SS PDU to none of its members.";
    "ss-extension-ignored" "SS-9.2.3-b" "Takes every address for one of its own network.";
    "ss-length-in-octets" "SS-10.3.1-a" "Gives the length of an SS PDU in octets.";
    "ss-count-from-zero" "SS-10.3.1-b" "Counts the SS PDUs from 0.";
    "ss-lone-ssi-not-completed" "SS-10.3.1-c" "Does not add its MNI to an SSI that comes alone.";
    "ss-extension-left-out" "SS-10.3.1-c" "Gives an SSI alone for a subscriber who is not the receiver's.";
    "ss-only-first-pdu-read" "SS-10.3.2-a" "Reads only the first of several SS PDUs.";
    "ss-answer-not-for-ms" "AS-5.4.11.1.2-a" "Addresses the answer to a radio's request to its SwMI.";
};

const ERRORS: &[Fault] = fault_table! {
    "ss-bad-container-accepted" "SS-10.3.1-e" "Accepts a reserved routeing, address type or count.";
    "ss-unsupported-ignored" "SS-11.1.2-a" "Drops the SS PDUs of services that it lacks.";
    "ss-unsupported-rejected" "SS-11.1.2-a" "Answers a service that it lacks with a Reject.";
    "ss-unsupported-without-list" "SS-11.1.2-a" "Does not say which services it lacks.";
    "ss-only-first-unsupported-listed" "SS-11.1.2-a" "Lists only the first service or action that it lacks.";
    "ss-supported-listed-too" "SS-11.1.2-a" "Lists the services that it has beside those that it lacks.";
    "ss-service-reported-as-action" "SS-11.1.2-a" "Reports a service that it lacks as an unsupported action.";
    "crt-accepted-though-unsupported" "SS-11.1.2-a" "Accepts SS-CRT, which it lacks." under "basic-services";
    "as-accepted-though-unsupported" "SS-11.1.2-a" "Does not report SS-AS as unsupported." under "basic-services";
    "ss-action-reported-as-service" "SS-11.1.2-b" "Reports an action that it lacks as an unsupported service.";
    "ss-unknown-action-ignored" "SS-11.1.2-b" "Drops an SS PDU whose action it lacks.";
    "ss-lists-not-combined" "SS-11.1.2-b" "Leaves out the unsupported actions when a service is unsupported too.";
    "ss-call-outlives-al" "SS-11.1.2-c" "Keeps a call for which SS-AL is invoked and missing." under "basic-services";
    "ss-invalid-outranks-unsupported" "SS-11.1.2-d" "Reports an invalid element before an unsupported service.";
    "ss-absent-entity-silent" "SS-11.1.3.1-a" "Has no ANF-ISISS, and drops its APDUs." under "minimal";
    "ss-absent-entity-sends-error" "SS-11.1.3.1-a" "Has no ANF-ISISS, and answers with a ReturnError." under "minimal";
    "ss-reject-clears-call" "SS-11.1.3.1-b" "Clears a call whose SS PDU is rejected.";
    "ss-invalid-pdu-ignored" "SS-11.1.4.1-a" "Drops an SS PDU that it cannot read.";
    "ss-indicator-lacks-pdu-type" "SS-11.1.4.1-b" "Names an invalid SS PDU by its SS type alone.";
    "ss-position-counts-container" "SS-11.1.4.1-b" "Counts the container's elements in the position of an invalid one.";
    "ss-only-first-invalid-listed" "SS-11.1.4.1-b" "Reports only the first of several invalid SS PDUs.";
    "ss-not-sent-again" "SS-11.1.4.1-c" "Never repeats a refused SS PDU.";
    "ss-not-sent-again-after-reject" "SS-11.1.4.2-b" "Does not repeat an APDU that is rejected as invalid.";
    "ss-error-not-told-to-radio" "SS-11.2.2-a" "Does not tell a radio that the other SwMI lacks its service.";
    "ss-reject-not-told-to-radio" "SS-11.2.2-a" "Does not tell a radio that the other SwMI lacks ANF-ISISS.";
    "ss-radio-always-told-unsupported" "SS-11.2.2-b" "Tells a radio that the service is missing when only the action is.";
};

const CALL_RETENTION: &[Fault] = fault_table! {
    "crt-call-refused" "CRT-5.1-a" "Clears a call for which another SwMI invokes SS-CRT.";
    "crt-backward-sent-as-forward" "CRT-5.2.1.3-a" "Sends ISI-CRT-F in place of ISI-CRT-B.";
    "crt-air-pdu-sent" "CRT-5.2.1.4-a" "Sends the radio's CRT-F in place of ISI-CRT-F.";
    "crt-always-for-speech" "CRT-5.2.1.4-a" "Names clear speech as the basic service of every call.";
    "crt-forward-not-sent" "CRT-5.4.2.2.1-a" "Sends no ISI-CRT-F for an invocation at set-up.";
    "crt-not-sent-in-group-call" "CRT-5.4.2.2.1-a" "Sends no ISI-CRT-F for a group call.";
    "crt-not-sent-in-call" "CRT-5.4.2.2.1-b" "Keeps an invocation in an established call to itself.";
    "crt-no-default" "CRT-5.4.2.2.1-c" "Gives no protection when the radio names no value.";
    "crt-backward-not-saved" "CRT-5.4.2.2.1-d" "Ignores ISI-CRT-B.";
    "crt-own-value-not-saved" "CRT-5.4.2.2.1-d" "Sends its user's value, and does not save it.";
    "crt-forward-wins" "CRT-5.4.2.2.1-d" "Keeps the forward value when the backward one is higher.";
    "crt-latest-wins" "CRT-5.4.2.2.1-d" "Keeps whichever value came last.";
    "crt-protects-every-call" "CRT-5.4.2.2.1-e" "Gives the default value to a call with no invocation.";
    "crt-forward-unchecked" "CRT-5.4.2.2.2-a" "Lets a caller have more than is authorized.";
    "crt-too-high-clears" "CRT-5.4.2.2.2-a" "Clears a call for which too much is asked.";
    "crt-too-high-gets-default" "CRT-5.4.2.2.2-a" "Lowers too high a value to the default, not to the limit.";
    "crt-lost-by-switching" "CRT-5.4.2.3.1-a" "Forward switches a set-up without its ISI-CRT-F.";
    "crt-not-passed-on" "CRT-5.4.2.3.1-a" "Passes on no SS-CRT PDU after the set-up.";
    "crt-transit-does-not-save" "CRT-5.4.2.3.1-b" "Passes values on without saving them.";
    "crt-forward-not-saved" "CRT-5.4.2.4.1-a" "Ignores ISI-CRT-F.";
    "crt-ignored-in-call" "CRT-5.4.2.4.1-a" "Ignores SS-CRT PDUs once the call is established.";
    "crt-backward-not-sent" "CRT-5.4.2.4.1-b" "Sends no ISI-CRT-B for an invocation with the answer.";
    "crt-always-forward-in-call" "CRT-5.4.2.4.1-b" "Takes a called user's invocation in the call as a forward one.";
    "crt-backward-wins" "CRT-5.4.2.4.1-c" "Keeps the backward value when the forward one is higher.";
    "crt-lower-wins" "CRT-5.4.2.4.1-c" "Keeps the lower of the two values.";
    "crt-backward-unchecked" "CRT-5.4.2.4.2-a" "Lets a called user have more than is authorized.";
    "crt-group-backward-not-sent" "CRT-5.4.2.5.1-a" "Sends no ISI-CRT-B for a group call.";
    "crt-group-value-ignored" "CRT-5.4.2.5.1-b" "Takes no account of the value stored for a group.";
    "crt-lost-by-re-routeing" "CRT-5.6.3-a" "Re-routes a call without its ISI-CRT-F.";
    "crt-default-on-new-setup" "CRT-5.6.3-a" "Gives a forwarded call the default value.";
    "crt-lost-by-restoration" "CRT-5.6.7.2-a" "Does not tell the new SwMI the call's value.";
    "crt-restoration-only-forward" "CRT-5.6.7.2-a" "Tells the new SwMI only the forward value.";
};

const AREA_SELECTION: &[Fault] = fault_table! {
    "as-area-not-sent" "AS-5.2.1.12-a" "Leaves the selected area out of ISI-SETUP.";
    "as-area-lost-by-re-routeing" "AS-IC-6.5.1.2.1-a" "Re-routes a call without its area.";
    "as-area-lost-by-switching" "AS-IC-6.5.1.2.1-b" "Forward switches a call without its area.";
    "as-notification-clears-call" "AS-SS-7.2.2-a" "Clears a call whose answer has a notification.";
    "as-area-number-refused" "SS-11.1.0-a" "Answers an area number with an ANF-ISISS error." under "basic-services";
    "as-failure-refused" "AS-5.4.2.2.1-a" "Answers INVOCATION FAILURE with an error.";
    "as-known-area-rejected" "AS-5.4.8.1-a" "Takes every user to be outside the area.";
    "as-area-not-applied" "AS-5.4.8.1-b" "Connects a user who is outside the area.";
    "as-rejected-with-17" "AS-5.4.8.1-b" "Gives notification 17 for a call that SS-AS rejects.";
    "as-failure-not-notified" "AS-5.4.8.2-a" "Does not say that it has not applied an unknown area.";
    "as-define-unanswered" "AS-5.4.11.1.2-a" "Does not answer DEFINE.";
    "as-definition-not-stored" "AS-5.4.11.1.2-a" "Acknowledges a definition, and forgets it.";
    "as-answer-names-no-area" "AS-5.4.11.1.2-a" "Leaves the areas out of DEFINE ACK.";
    "as-interrogate-unanswered" "AS-5.4.11.1.2-b" "Does not answer INTERROGATE.";
    "as-unknown-user-accepted" "AS-5.4.11.2-a" "Takes definitions for an unknown identity.";
    "as-undefined-area-reported" "AS-5.4.11.2-a" "Gives a definition for an area that has none.";
    "as-anybody-may-define" "AS-5.4.11.2-b" "Takes definitions from any user.";
    "as-range-excludes-last" "SS-8.3.1-a" "Leaves the upper bound out of a range.";
    "as-one-outcome-for-all" "SS-8.3.2-a" "Gives every user of a list the outcome of the first.";
    "as-range-refusal-reason-wrong" "SS-8.3.2-c" "Does not say that it takes no lists or ranges." under "terse";
    "as-mask-reversed" "SS-8.3.2-d" "Gives the first of a list the highest bit of a mask." under "unusual-coding";
    "as-lone-ssi-not-completed" "SS-8.4.1-a" "Does not add its MNI to a served user's SSI.";
    "as-answer-has-lone-ssi" "SS-8.4.1-b" "Answers with an SSI alone if the request had one.";
};
