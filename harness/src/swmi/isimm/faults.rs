//! The seeded faults of mobility management.

use crate::swmi::Fault;
use crate::swmi::fault::fault_table;

pub(super) const FAULTS: &[&[Fault]] = &[APDUS, VISITED, HOME, PROFILES, RESTRICTED, REMOVAL, DEREGISTRATION];

const APDUS: &[Fault] = fault_table! {
    "mm-unsupported-type-not-listed" "MM-GFP-7.4.3-a" "Sends requestNotSupported without the PDU type." under "minimal";
    "mm-result-ignored" "MM-GFP-7.4.5-a" "Overlooks an answer that comes in a Result.";
    "mm-later-answer-in-result" "MM-GFP-7.4.5-b" "Sends the approval in a Result after a profile exchange.";
    "mm-unreadable-pdu-dropped" "MM-GFP-7.4.5-c" "Does not answer a mobility PDU that it cannot read.";
};

const VISITED: &[Fault] = fault_table! {
    "mm-every-visitor-taken-for-neighbour" "MM-6.5.1.1-a" "Sends every MIGRATION to its first neighbour.";
    "mm-invoke-id-constant" "MM-6.5.1.2-a" "Gives all its services the same ANF-ISIMM invoke id.";
    "mm-request-gives-home-mni" "MM-6.5.1.2-b" "Names the home SwMI as the visited one in MIGRATION.";
    "mm-issi-cut-to-16-bits" "MM-6.5.1.2-b" "Sends only the low 16 bits of an ISSI.";
    "mm-request-drops-restoration" "MM-6.5.1.2-c" "Does not pass on the radio's wish for call restoration.";
    "mm-restriction-support-wrong" "MM-6.5.1.2-d" "Misstates its support of restricted migration.";
    "mm-no-sets-offered" "MM-6.5.1.2-e" "Offers no pre-defined profile set.";
    "mm-exchange-support-wrong" "MM-6.5.1.2-f" "Misstates its support of profile exchange.";
    "mm-group-support-wrong" "MM-6.5.1.2-g" "Misstates its support of group information.";
    "mm-authentication-claimed" "MM-6.5.1.2-h" "Marks authentication as invoked, though it has no such service." under "minimal";
    "mm-age-in-tenths" "MM-6.5.1.2-i" "Counts the age of a request in tenths of a second.";
    "mm-restoration-support-wrong" "MM-6.5.1.2-j" "Misstates its support of call restoration.";
    "mm-approval-id-not-checked" "MM-6.5.2.1.2.4-a" "Takes an approval that has another invoke id.";
    "mm-visitor-not-recorded" "MM-6.5.2.1.2.4-b" "Accepts the radio, but keeps no record of the visitor.";
    "mm-visitor-age-not-saved" "MM-6.5.2.1.2.4-c" "Does not save when a visitor migrated.";
    "mm-rejected-visitor-kept" "MM-6.6-f" "Keeps the record of a visitor whose migration was rejected.";
    "mm-final-rejection-retried" "MM-6.6-g" "Invokes migration again whatever the cause.";
    "mm-retried-three-times" "MM-6.6-h" "Invokes a rejected migration three more times.";
    "mm-rejected-radio-accepted" "MM-6.6-i" "Accepts the radio although its migration was rejected.";
    "mm-failed-registration-not-reported" "MM-6.6.1-g" "Does not de-register an approved visitor who has gone.";
};

const HOME: &[Fault] = fault_table! {
    "mm-pisn-number-not-saved" "MM-6.5.1.2-k" "Ignores the PISN number in MIGRATION.";
    "mm-removal-ignores-saved-number" "MM-6.5.1.2-k" "Sends a removal to the number in its routeing table.";
    "mm-profile-sent-though-unsupported" "MM-6.5.1.2-l" "Sends a profile to a SwMI that cannot take one.";
    "mm-age-not-checked" "MM-6.5.2-a" "Approves a request that is older than its record.";
    "mm-removal-denies-restoration" "MM-6.5.2.1.1-a" "Never tells the previous SwMI that calls can be restored.";
    "mm-restoration-passed-on-unsupported" "MM-6.5.2.1.1-b" "Asks for a restoration that it does not support." under "no-restoration";
    "mm-migration-not-recorded" "MM-6.5.2.1.2.1-a" "Approves a migration, but keeps the old location.";
    "mm-age-saved-as-zero" "MM-6.5.2.1.2.1-b" "Saves when a request came, and not when the radio asked.";
    "mm-no-removal" "MM-6.5.2.1.2.2-a" "Leaves a subscriber's record in the previous SwMI.";
    "mm-approval-with-own-id" "MM-6.5.2.1.2.3-a" "Gives MIGRATION RESP another invoke id.";
    "mm-approval-marked-recovery" "MM-6.5.2.1.2.3-a" "Sets the recovery flag in MIGRATION RESP.";
    "mm-restoration-granted-unsupported" "MM-6.5.2.1.2.3-b" "Grants restoration to a SwMI that does not support it.";
    "mm-unoffered-set-approved" "MM-6.5.2.1.2.3-c" "Names its own profile set although that was not offered.";
    "mm-offered-sets-echoed" "MM-6.5.2.1.2.3-c" "Names every offered profile set in the approval.";
    "mm-abort-ignored" "MM-6.6-a" "Goes on with a migration that the visited SwMI has aborted.";
    "mm-rejection-with-own-id" "MM-6.6-c" "Gives MIGRATION REJ another invoke id.";
    "mm-unknown-subscriber-approved" "MM-6.6-d" "Approves the migration of a subscriber who does not exist.";
    "mm-unknown-swmi-approved" "MM-6.6.2-e" "Approves a migration to a network that it does not know.";
    "mm-cause-always-unknown" "MM-6.6-d" "Reports an unknown subscriber as an unknown error.";
    "mm-temporary-error-misreported" "MM-6.6-d" "Reports a temporary error as a barred migration.";
    "mm-rejected-migration-recorded" "MM-6.6-e" "Records a migration that it has rejected.";
    "mm-rejected-migration-recorded-as-restricted" "MM-6.6-e" "Records a rejected migration as a restricted one." under "terse";
    "mm-no-removal-after-rejection" "MM-6.6-j" "Leaves a rejected subscriber in the previous SwMI.";
    "mm-removal-after-unknown-error" "MM-6.6-l" "Invokes a removal after the cause unknown error.";
    "mm-rejection-removes-namesake" "MM-8.4.1.1-c" "Removes its own subscriber when it rejects a stranger with his SSI.";
    "mm-barring-not-checked" "MM-6.6.2-a" "Approves a migration that the subscriber may not make.";
    "mm-old-request-deregisters" "MM-6.6.2-d" "Drops the newer migration when it rejects an older one.";
    "mm-deregistration-age-not-saved" "MM-6.6.2-b" "Approves a request that is older than a de-registration.";
    "mm-abort-not-acknowledged" "MM-6.8-a" "Sends no MIGRATION REJ RESP.";
};

const PROFILES: &[Fault] = fault_table! {
    "mm-profile-names-networks" "MM-6.5.2.2.1.1-a" "Puts the MNIs in the PROFILE UPDATE of a migration.";
    "mm-profile-sent-as-update" "MM-6.5.2.2.1.1-b" "Marks the basic profile as an update.";
    "mm-profile-always-duplex" "MM-6.5.2.2.1.1-b" "Asks for duplex whatever the subscription.";
    "mm-ss-indicator-wrong" "MM-6.5.2.2.1.1-c" "Announces SS profiles before the approval, and sends them after.";
    "mm-ss-profiles-not-sent" "MM-6.5.2.2.1.1-d" "Announces SS profiles, and sends none.";
    "mm-profile-id-not-checked" "MM-6.5.2.2.1.2-a" "Takes a profile that has another invoke id.";
    "mm-profile-not-applied" "MM-6.5.2.2.1.2-b" "Gives a visitor a service that his accepted profile lacks.";
    "mm-profile-answer-type-group" "MM-6.5.2.2.1.3-a" "Answers a subscriber's profile as a group's.";
    "mm-temporary-profile-status-wrong" "MM-6.5.2.2.1.3-b" "Marks a temporary profile as a replacement." under "talkative";
    "mm-profile-answer-id-not-checked" "MM-6.5.2.2.1.4-a" "Takes a profile's answer that has another invoke id.";
    "mm-temporary-profile-not-read" "MM-6.5.2.2.1.4-b" "Approves whatever the temporary profile lacks.";
    "mm-ss-profile-type-group" "MM-6.5.2.2.2.1-b" "Sends a subscriber's SS profiles as a group's.";
    "mm-ss-profile-id-not-checked" "MM-6.5.2.2.2.2-a" "Takes SS profiles that have another invoke id.";
    "mm-unsupported-ss-accepted" "MM-6.5.2.2.2.2-b" "Accepts the profile of a service that it lacks." under "basic-services";
    "mm-missing-ss-profile-overlooked" "MM-6.5.2.2.2.2-c" "Keeps a service whose announced profile has not come.";
    "mm-ss-answer-with-own-id" "MM-6.5.2.2.2.3-a" "Gives SS-PROFILE UPDATE RESP another invoke id.";
    "mm-unsupported-ss-not-listed" "MM-6.5.2.2.2.3-b" "Lists no service as unsupported." under "basic-services";
    "mm-ss-profiles-not-answered" "MM-6.5.2.2.2.3-c" "Does not say what became of each SS profile.";
    "mm-ss-answer-id-not-checked" "MM-6.5.2.2.2.4-a" "Takes an SS profile's answer that has another invoke id.";
    "mm-approved-before-ss-answer" "MM-6.5.2.2.2.4-b" "Approves before the SS profiles are answered.";
    "mm-ss-answer-not-read" "MM-6.5.2.2.2.4-b" "Approves although a needed service is not supported.";
    "mm-exchange-not-recorded" "MM-6.5.2.2.4.1-a" "Keeps the old location after a profile exchange.";
    "mm-no-removal-after-exchange" "MM-6.5.2.2.4.2-a" "Invokes no removal after a profile exchange.";
    "mm-set-named-after-exchange" "MM-6.5.2.2.4.3-a" "Names a pre-defined set after a profile exchange.";
    "mm-approval-needs-set" "MM-6.5.2.2.4.4-a" "Refuses an approval that names no pre-defined set.";
    "mm-late-ss-profiles-not-sent" "MM-6.5.2.2.5.1-a" "Sends no SS profiles after the approval.";
    "mm-late-ss-profiles-ignored" "MM-6.5.2.2.5.3-a" "Does not answer SS profiles after the approval.";
    "mm-late-ss-answer-undoes-migration" "MM-6.5.2.2.5.4-a" "Rejects an approved migration when its SS profiles are answered.";
    "mm-faulty-profile-dropped" "MM-6.6.1-a" "Does not answer a faulty basic profile.";
    "mm-profile-rejection-overlooked" "MM-6.6.1-b" "Takes PROFILE REJ for an acceptance.";
    "mm-faulty-ss-profile-dropped" "MM-6.6.1-c" "Does not answer faulty SS profiles.";
    "mm-ss-rejection-overlooked" "MM-6.6.1-d" "Takes SS-PROFILE REJ for an acceptance.";
    "mm-late-ss-rejection-evicts" "MM-6.6.1-e" "Drops an approved visitor whose SS profiles are faulty.";
    "mm-profile-rejection-with-own-id" "MM-6.6.1-f" "Gives a profile's rejection another invoke id.";
    "mm-crt-range-wrong" "MM-CRT-5.6.7.1-a" "Always sends the low range in the SS-CRT profile.";
    "mm-crt-profile-same-for-all" "MM-CRT-5.6.7.1-a" "Sends one SS-CRT profile for every subscriber.";
};

const RESTRICTED: &[Fault] = fault_table! {
    "mm-restricted-though-unsupported" "MM-7.3-a" "Grants restricted migration to a SwMI that does not support it.";
    "mm-restriction-not-enforced" "MM-7.3-b" "Lets a restricted visitor have ordinary calls.";
    "mm-restricted-visitor-may-dial" "MM-7.3-d" "Lets a restricted visitor make ordinary calls.";
    "mm-pre-emptive-taken-for-emergency" "MM-7.3-d" "Lets a restricted visitor call with any pre-emptive priority.";
    "mm-restricted-visitor-cannot-dial" "MM-7.3-d" "Bars a restricted visitor's emergency calls too.";
    "mm-restricted-visitor-asks-for-all" "MM-7.5.1.1-a" "Asks for full migration for a visitor whom it restricts.";
    "mm-restricted-subscriber-unrestricted" "MM-7.5.1.1-b" "Grants full migration to a restricted subscriber.";
    "mm-restricted-request-drops-restoration" "MM-7.5.1.2-b" "Does not pass on a restricted radio's wish for restoration.";
    "mm-restriction-not-recorded" "MM-7.5.1.2-c" "Keeps the old location after a restricted migration.";
    "mm-restriction-age-saved-as-zero" "MM-7.5.1.2-c" "Drops the age of a request when it grants only restricted migration.";
    "mm-restriction-drops-restoration" "MM-7.5.1.2-e" "Never grants restoration with a restricted migration.";
    "mm-restricted-age-not-checked" "MM-7.5.2.1-a" "Approves a restricted request that is older than its record.";
    "mm-restricted-request-age-saved-as-zero" "MM-7.5.2.1-b" "Drops the age of a restricted request.";
    "mm-restriction-lifted" "MM-7.5.2.1-c" "Answers a restricted request with full migration.";
    "mm-no-removal-after-restriction" "MM-7.5.2.2-a" "Invokes no removal after a restricted migration.";
    "mm-restricted-approval-id-not-checked" "MM-7.5.2.4-a" "Takes a restricted approval that has another invoke id.";
    "mm-restricted-approval-refused" "MM-7.5.2.4-b" "Rejects a radio that was granted restricted migration.";
    "mm-restricted-visitor-age-not-saved" "MM-7.5.2.4-c" "Does not save when a restricted visitor migrated.";
    "mm-restricted-not-retried" "MM-7.6-b" "Does not invoke a rejected restricted migration again.";
    "mm-no-removal-after-restricted-rejection" "MM-7.6-c" "Invokes no removal after rejecting a restricted request.";
    "mm-removal-after-restricted-unknown-error" "MM-7.6-e" "Invokes a removal after a faulty restricted request." under "talkative";
    "mm-failed-restriction-not-reported" "MM-7.6.1-a" "Does not de-register a restricted visitor who has gone.";
    "mm-restricted-barring-not-checked" "MM-7.6.2-a" "Grants restricted migration to a barred subscriber.";
};

const REMOVAL: &[Fault] = fault_table! {
    "mm-no-removal-on-return" "MM-8.4.1.1-a" "Invokes no removal when a subscriber comes home.";
    "mm-no-removal-on-deletion" "MM-8.4.1.1-b" "Leaves a deleted subscriber in the SwMI that he visits.";
    "mm-removal-gives-visited-mni" "MM-8.4.1.2-b" "Gives the previous SwMI's MNI as the subscriber's.";
    "mm-removal-names-new-swmi" "MM-8.4.1.2-b" "Names the new SwMI in place of the previous one.";
    "mm-removal-type-always-plain" "MM-8.4.1.2-c" "Gives every removal the type migration.";
    "mm-removal-gives-old-number" "MM-8.4.1.2-d" "Has calls restored towards the previous SwMI's own number.";
    "mm-removal-gives-table-number" "MM-8.4.1.2-d" "Has calls restored towards the number in its routeing table.";
    "mm-every-removal-forced" "MM-8.4.1.2-e" "Forces every removal.";
    "mm-deletion-not-forced" "MM-8.4.1.2-e" "Does not force the removal of a deleted subscriber.";
    "mm-forced-removal-aged" "MM-8.4.1.2-f" "Rejects a forced removal for its age.";
    "mm-removal-without-age" "MM-8.4.1.2-g" "Does not pass the age of the request on in the removal.";
    "mm-removal-age-frozen" "MM-8.4.1.2-g" "Invokes a removal again with its first age stamp.";
    "mm-removal-age-not-checked" "MM-8.4.2-a" "Carries out a removal that is older than its record.";
    "mm-removed-visitor-kept" "MM-8.4.2-b" "Acknowledges a removal, and keeps the record.";
    "mm-removal-clears-restorable-call" "MM-8.4.2-e" "Clears a call that it should restore.";
    "mm-ordinary-call-restored-when-restricted" "MM-8.4.2-f" "Restores an ordinary call after a restricted migration.";
    "mm-removed-visitor-keeps-call" "MM-8.4.2-g" "Leaves the call of a removed visitor standing.";
    "mm-removal-answer-gives-own-mni" "MM-8.4.2-j" "Gives its own MNI in REMOVE SUBS RESP.";
    "mm-removal-repeated" "MM-8.4.2-k" "Invokes an acknowledged removal again.";
    "mm-rejected-removal-carried-out" "MM-8.5-a" "Removes the record although it rejects the removal.";
    "mm-removal-cause-always-unknown" "MM-8.5-b" "Rejects every removal as an unknown error.";
    "mm-removal-not-retried" "MM-8.5-c" "Gives a failed removal up.";
    "mm-removal-retried-only-twice" "MM-8.5-c" "Gives a removal up after two more tries, as for migration.";
    "mm-old-removal-retried" "MM-8.5-d" "Invokes a removal again that was too old.";
    "mm-absent-visitor-rejected" "MM-8.5-e" "Rejects the removal of a subscriber who has no record.";
    "mm-removal-mni-not-checked" "MM-8.5-f" "Acknowledges a removal for a network that it does not know.";
};

const DEREGISTRATION: &[Fault] = fault_table! {
    "mm-power-off-not-reported" "MM-9.4.1.1-a" "Does not report a visitor who switches off.";
    "mm-lost-contact-not-reported" "MM-9.4.1.1-b" "Does not report a visitor whom it has lost.";
    "mm-deregistered-visitor-kept" "MM-9.4.1.2-a" "Keeps the record of a de-registered visitor.";
    "mm-deregistration-gives-home-mni" "MM-9.4.1.2-c" "Names the home SwMI as the visited one in DE-REGISTRATION.";
    "mm-lost-contact-type-wrong" "MM-9.4.1.2-d" "Reports a lost visitor as one who has switched off.";
    "mm-deregistration-sender-not-checked" "MM-9.4.2-a" "Lets any SwMI de-register a subscriber.";
    "mm-deregistration-not-recorded" "MM-9.4.2-b" "Acknowledges a de-registration, and keeps the location.";
    "mm-deregistration-answer-with-own-id" "MM-9.4.2-d" "Gives DE-REGISTRATION RESP another invoke id.";
    "mm-rejected-deregistration-carried-out" "MM-9.5-a" "Removes the location although it rejects the de-registration.";
    "mm-deregistration-rejection-with-own-id" "MM-9.5-b" "Gives DE-REG REJ another invoke id.";
};
