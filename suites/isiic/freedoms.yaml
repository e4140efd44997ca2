# Mutations that no purpose may catch, each with the clause that leaves the IUT free.
format: 1
anf: isiic
freedoms:
  - field: proprietary
    clause: TS 100 392-2 14.8
    why: What a proprietary element holds is its owner's affair.
  - field:
      - basic_service_information.speech_service
      - modify_request.basic_service_information.speech_service
      - modify_accepted.basic_service_information.speech_service
    clause: EN 300 392-3-2 6.3.2.1.1
    why: The receiver ignores this part of the element.
  - pdu: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE]
    field: call_identifier
    clause: EN 300 392-3-2 6.3.1.14.1
    why: The old SwMI allocates it as it likes. That it is the one which the radio has does not show on the ISI.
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
  - pdu: ISI-INFO DEMAND
    field: call_status
    clause: EN 300 392-3-2 6.3.1.12
    why: The supplementary services choose it, in their own standards.
  - pdu: ISI-INFO REPLY
    field: dtmf.type
    clause: EN 300 392-3-2 6.3.1.12
    why: Digits may be refused as not supported or as not subscribed.
  - pdu: [ISI-PROGRESS, ISI-THROUGH ALERTING]
    field: call_time_out_setup_phase
    clause: EN 300 392-3-2 6.3.2.1.3
    why: The SwMI that sends it decides it.
  - pdu: ISI-PROGRESS
    field: [hook_method_selection, simplex_duplex_selection]
    clause: EN 300 392-3-2 6.6
    why: The gateway chooses its fallback, and no clause ties a later PDU's mandatory elements to it.
  - pdu: ISI-THROUGH CONNECT
    field: call_time_out
    clause: EN 300 392-3-2 4.2.2.2.2
    why: The called side may choose its own.
  - pdu: ISI-THROUGH CONNECT
    field: call_diverted_to_dispatcher
    clause: EN 300 392-3-2 6.3.2.2.1
    why: The call has been diverted, but is no longer, so either value is true of it.
