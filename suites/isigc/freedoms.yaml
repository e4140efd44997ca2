# Why a mutation of a group call PDU may survive. See docs/proof.md.
format: 1
anf: isigc
freedoms:
  # ---- Any value will do.
  - pdu: ISI-POLL USER
    may_be: repeated
    field: poll_request_type
    clause: EN 300 392-3-13 4.2.2.3.6
    why: A group may be polled any number of times, and for the number or the percentage.
  - pdu: ISI-INFO
    field: poll_result_identifier
    constant: poll_response_number
    clause: EN 300 392-3-13 4.2.2.3.6
    why: The controlling SwMI chooses how and when it tells the result of a poll.
  - pdu: ISI-SETUP INITIATE
    field: [call_time_out, setup_response_time_out]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs.
  - pdu: ISI-INFO
    field: [call_time_out_setup_phase, reset_call_time_out_timer]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs, and when they start again.
  - pdu: [ISI-CONNECT, ISI-TX GRANTED, ISI-TX INTERRUPT]
    field: transmission_request_permission
    clause: EN 300 392-3-13 6.3.1.14
    why: The controlling SwMI decides whether others may ask to talk meanwhile.
  - pdu: ISI-TX CEASED
    field: transmission_request_permission
    only: [when its user talks, when its users listen]
    clause: EN 300 392-3-13 6.3.1.13
    why: It has a meaning only from the controlling SwMI (note 2).
  - field: basic_service_information.speech_service
    only: [with service data, with service multislot]
    clause: EN 300 392-2 14.8
    why: A data call has no such part.
  - pdu: ISI-RELEASE
    field: disconnect_cause
    clause: EN 300 392-3-13 6.5.5
    why: A reason must be given, but no clause says which.

  # ---- A lawful SwMI may never send a second value.
  - constant: [notification_indicator, speech_services_supported, poll_response_addresses, calling_group_mni, calling_group_ssi]
    clause: EN 300 392-3-13 6.3.1
    why: The tables make them optional, and no procedure asks for them.
  - constant: basic_service_information.speech_service
    clause: EN 300 392-3-13 6.3.2.3.32
    why: There is one codec.
  - pdu: ISI-INFO
    constant: [call_ownership, group_information, critical_connected_party_ssi, critical_connected_party_extension]
    clause: EN 300 392-3-13 6.3.1.4
    why: The controlling SwMI tells them if it wishes to.
  - pdu: ISI-TX CEASED
    constant: transmission_request_permission
    clause: EN 300 392-3-13 6.3.1.13
    why: The controlling SwMI need never forbid requests to talk.
  - pdu: ISI-TX INTERRUPT
    constant: transmission_grant
    clause: EN 300 392-3-13 5.3.3
    why: Every SwMI may be told that another user is granted.
  - pdu: ISI-SETUP ACKNOWLEDGE
    constant: call_resource_time
    clause: EN 300 392-3-13 6.5.2.4
    why: It is the SwMI's own timer T2.
  - pdu: ISI-ORIGINATING SETUP
    constant: originating_swmi_mni
    clause: EN 300 392-3-13 6.3.2.3.8
    why: It is the sender's own.
  - pdu: ISI-SETUP INITIATE
    constant: [controlling_swmi_mni, call_ownership, group_basic_migration_profile, ss_migration_profile]
    clause: EN 300 392-3-13 6.3.1.3
    why: The MNI is the sender's own. Ownership may wait for ISI-CONNECT (6.3.1.19), and the SwMI judges whether a profile is needed (6.5.2.3).

  # ---- Faults that the suites do not see.
  - pdu: ISI-INFO
    field: poll_response_percentage
    gap: The tester does not know which answers the controlling SwMI has counted.

  - pdu: [ISI-TX WAIT, ISI-TX CONTINUE]
    no_text: EN 300 392-3-13 6.3.1.16 and 6.3.1.17 only reserve them.
