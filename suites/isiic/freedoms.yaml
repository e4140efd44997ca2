# Why a mutation of an individual call PDU may survive. See docs/proof.md.
format: 1
anf: isiic
freedoms:
  # ---- Any value will do.
  - field:
      - basic_service_information.speech_service
      - modify_request.basic_service_information.speech_service
      - modify_accepted.basic_service_information.speech_service
    clause: EN 300 392-3-2 6.3.2.1.1
    why: The receiver ignores this part of the element.
  - field: call_time_out_setup_phase
    clause: EN 300 392-3-2 6.3.2.1.3
    why: The SwMI that sends it decides it.
  - pdu: [ISI-SETUP, ISI-CONNECT, ISI-THROUGH CONNECT, ISI-CONNECT ACKNOWLEDGE, ISI-INFO REPLY]
    field: call_time_out
    clause: EN 300 392-3-2 4.2.2.2.2
    why: Each SwMI chooses its time-outs, and need not take the other's.
  - pdu: ISI-CONNECT
    field: call_ownership
    clause: EN 300 392-3-2 6.3.1.6
    why: The table asks for the element, and no clause for either value.
  - pdu: [ISI-CONNECT ACKNOWLEDGE, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI,
          ISI-CALL RESTORATION]
    field: [transmission_request_permission, continue]
    clause: EN 300 392-3-2 6.5.2.1
    why: The controlling SwMI decides whether a user may ask to talk, and whether a paused transmission goes on.
  - pdu: ISI-TX WAIT
    field: transmission_request_permission
    only: [when it controls a call in which nobody talks, when its calling user talks, when the called user talks]
    constant: transmission_request_permission
    clause: EN 300 392-3-2 6.5.2.1
    why: The controlling SwMI decides it. Only the terminating SwMI has a fixed value to give.
  - pdu: [ISI-CALL PROCEEDING, ISI-PROGRESS]
    field: call_status
    clause: EN 300 392-3-2 6.3.1.7
    why: The SwMI may tell any status of its set-up, or none.
  - pdu: ISI-CALL RESTORATION
    field: call_status
    clause: EN 300 392-3-2 6.3.1.14.1
    why: Table 48 allows two values, and neither is true of a plain restoration.
  - pdu: ISI-INFO DEMAND
    field: call_status
    clause: EN 300 392-3-2 6.3.1.12
    why: The supplementary services choose it, in their own standards.
  - pdu: ISI-INFO REPLY
    field: dtmf
    clause: EN 300 392-3-2 6.3.1.12
    why: Digits may be refused as not supported or as not subscribed, and are never returned.
  - pdu: ISI-PROGRESS
    field: [hook_method_selection, simplex_duplex_selection, basic_service_information]
    clause: EN 300 392-3-2 6.6
    why: The gateway chooses its fallback, and no clause ties a later PDU's mandatory elements to it.
  - pdu: ISI-THROUGH CONNECT
    field: call_diverted_to_dispatcher
    clause: EN 300 392-3-2 6.3.2.2.1
    why: The call has been diverted, but is no longer, so either value is true of it.

  # ---- The PDU need not come, or may come again.
  - pdu: ISI-PROGRESS
    may_be: [dropped, repeated]
    clause: EN 300 392-3-2 6.6
    why: A gateway may put it in any PROGRESS message, or give its fallback in a later PDU.
  - pdu: ISI-SETUP PROLONGATION
    may_be: repeated
    clause: EN 300 392-3-2 6.5.1.3
    why: A set-up may be prolonged any number of times.
  - pdu: ISI-CALL PROCEEDING
    may_be: repeated
    clause: EN 300 392-3-2 6.3.1.7
    why: No limit is set, and each one names whatever differs from the request.

  # ---- A lawful SwMI may never send a second value.
  - constant: [notification_indicator, speech_services_supported]
    clause: EN 300 392-3-2 6.3.1
    why: The tables make them optional.
  - pdu: [ISI-ALERTING, ISI-THROUGH ALERTING]
    constant: call_status
    clause: EN 300 392-3-2 6.3.1.5
    why: It is optional.
  - constant: speech_service_chosen
    clause: EN 300 392-3-2 6.3.2.2.45
    why: It is sent only if it differs from the codec that was asked for, and there is one codec.
  - constant:
      - basic_service_information.communication_type
      - modify_request.basic_service_information.communication_type
      - modify_accepted.basic_service_information.communication_type
    clause: EN 300 392-3-2 4.1.2
    why: An individual call is point-to-point.
  - pdu: [ISI-CALL PROCEEDING, ISI-ALERTING, ISI-CONNECT]
    constant: [basic_service_information.slots_per_frame, call_priority, security_level]
    clause: EN 300 392-3-2 6.5.1.3
    why: The terminating SwMI chooses its fallback, whether it changes the priority, and whether it lowers the security level (6.3.1.6).
  - pdu: ISI-TX INTERRUPT
    constant: transmission_grant
    clause: EN 300 392-3-2 6.3.1.11
    why: It is sent only when the calling user takes the turn.
  - pdu: ISI-CALL RESTORATION
    constant: [call_time_out, call_priority, modify_request, transmission_grant]
    clause: EN 300 392-3-2 6.3.1.14.1
    why: The new SwMI need change nothing, and if it controls the call it decides who talks.
  - pdu: ISI-INFO REPLY
    constant: modify_accepted
    clause: EN 300 392-3-2 6.3.2.2.26
    why: The SwMI decides what it offers in place of the service that was asked for.
  - pdu: [ISI-SETUP, ISI-CONNECT, ISI-CALL RESTORATION]
    constant: [last_forwarding_swmi_mni, terminating_swmi_mni, new_swmi_mni, setup_resource_allocation]
    clause: EN 300 392-3-2 6.3.2.2
    why: They are the sender's own MNI, and its own policy.

  # ---- Faults that the suites do not see.
  - pdu: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE]
    field: call_identifier
    gap: No act tells which call identifier the radio has.
  - pdu: ISI-CONNECT
    field: connected_external_number_parameters
    gap: The profile does not say which plan, type and screening the IUT's own numbers have.
