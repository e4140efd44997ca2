# Changes to a call, and DTMF.
format: 1
anf: isiic
rules:
  - id: IC-demand-answered
    requirement: IC-6.5.2.2-c
    clause: EN 300 392-3-2 6.5.2.2
    text: A request to modify an established call, or to change its time-out, is answered with ISI-INFO REPLY.
    when:
      - { pdu: ISI-INFO DEMAND, with: { modify_request: present } }
      - { pdu: ISI-INFO DEMAND, with: { call_time_out: present } }
    given: ISI-CONNECT ACKNOWLEDGE
    answer: ISI-INFO REPLY
    if: { $incoming: absent, $onward: absent, $callers_new_swmi: absent, $called_users_new_swmi: absent, $next_swmi: absent }
    within: at_once

  - id: IC-reply-to-demand
    requirement: IC-6.5.2.2-c
    clause: EN 300 392-3-2 6.5.2.2
    text: ISI-INFO REPLY answers an ISI-INFO DEMAND of the other SwMI.
    when: ISI-INFO REPLY
    given: ISI-SETUP
    if: { $incoming: absent }     # after a diversion, a SwMI may pass on the reply to its own dispatcher's demand
    after: { pdu: ISI-INFO DEMAND, from: receiver }
    until: ISI-INFO REPLY

  - id: IC-reply-names-only-differences
    requirement: IC-6.3.1.12-d
    clause: EN 300 392-3-2 6.3.1.12
    text: ISI-INFO REPLY names a time-out, a modification or a speech service only if it is not the one that was asked for.
    when: ISI-INFO REPLY
    if: { $demand: present }
    with:
      call_time_out: [absent, { not: $demand.call_time_out }]
      modify_accepted: [absent, { not: $demand.modify_request }]
      speech_service_chosen: [absent, { not: $demand.speech_service_requested }]

  - id: IC-demand-names-speech-service
    requirement: IC-6.3.1.12-c
    clause: EN 300 392-3-2 6.3.1.12
    text: ISI-INFO DEMAND names a speech service if a data call is to become a speech call, and none for a data call.
    when: ISI-INFO DEMAND
    cases:
      - if: { modify_request.basic_service_information.circuit_mode_type: speech, $circuit_mode: { not: speech } }
        with: { speech_service_requested: present }
      - if: { modify_request.basic_service_information.circuit_mode_type: { not: [absent, speech] } }
        with: { speech_service_requested: absent }
      - text: In a speech call, ISI-INFO DEMAND names a speech service only to change it.
        if: { $circuit_mode: speech, $setup.speech_service_requested: present }
        with: { speech_service_requested: { not: $setup.speech_service_requested } }

  - id: IC-digits-not-returned
    requirement: IC-6.3.1.12-e
    clause: EN 300 392-3-2 6.3.1.12
    text: ISI-INFO REPLY uses the DTMF element only to refuse digits.
    level: should
    when: ISI-INFO REPLY
    with: { dtmf.type: [absent, not_supported, not_subscribed] }
