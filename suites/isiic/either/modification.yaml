# Changes to an established call (6.5.2.2), and DTMF (6.5.3). Either SwMI may start them.
format: 1
anf: isiic
preambles:
  # The three digits come in order, in one ISI-INFO DEMAND or in several.
  expect_digits:
    parameters: { a: "1", b: "2", c: "3", level: shall }
    steps:
      - one_of:
          - [{ use: expect_tones, with: { digits: "${a}${b}${c}", level: "${level}" } }]
          - - { use: expect_tones, with: { digits: "${a}${b}", level: "${level}" } }
            - { use: expect_tones, with: { digits: "${c}" } }
          - - { use: expect_tones, with: { digits: "${a}", level: "${level}" } }
            - one_of:
                - [{ use: expect_tones, with: { digits: "${b}${c}" } }]
                - [{ use: expect_tones, with: { digits: "${b}" } }, { use: expect_tones, with: { digits: "${c}" } }]

  expect_tones:
    parameters: { digits: "1", level: shall }
    steps:
      - { expect: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "${digits}", modify_request: absent }, early: true, level: "${level}" }

purposes:
  - id: ISIIC/${role}/MODIFY/BV-01
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: A new call time-out is answered, with a time-out only if that differs.
    table: &roles [{ role: TERM, call: incoming_call }, { role: ORIG, call: outgoing_call }]
    preamble: &call [{ use: "${call}" }]
    steps:
      - { send: ISI-INFO DEMAND, with: { call_time_out: 20min } }
      - expect: ISI-INFO REPLY
        with: { call_time_out: { not: 20min }, modify_accepted: absent }

  - id: ISIIC/${role}/MODIFY/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: A change to ${what} is accepted, and the reply does not repeat it.
    requires: [isiic.call_modification, isiic.agrees_modification, "${item}"]
    table:
      - { role: TERM, call: incoming_call, n: "02", what: duplex, item: isiic.duplex, mode: duplex, type: speech, key: clear, slots: absent }
      - { role: TERM, call: incoming_call, n: "03", what: data, item: isiic.circuit_data, mode: simplex, type: tch_7_2, key: clear, slots: one }
      - { role: ORIG, call: outgoing_call, n: "02", what: duplex, item: isiic.duplex, mode: duplex, type: speech, key: clear, slots: absent }
      - { role: ORIG, call: outgoing_call, n: "03", what: encrypted speech, item: isiic.end_to_end_encryption, mode: simplex, type: speech, key: encrypted, slots: absent }
    allow: &new_turns [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI]     # a change of service may change who talks
    preamble: *call
    steps:
      - send: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: ${mode}
          modify_request.basic_service_information.circuit_mode_type: ${type}
          modify_request.basic_service_information.encryption_flag: ${key}
          modify_request.basic_service_information.communication_type: point_to_point
          modify_request.basic_service_information.slots_per_frame: ${slots}
      - { expect: ISI-INFO REPLY, with: { modify_accepted: absent } }

  - id: ISIIC/TERM/MODIFY/BV-04
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: A change to duplex that the called radio cannot follow is answered with the service that stays.
    preamble:
      - use: incoming_call
        with: { setup: { called_party_ssi: $iut.basic_user }, connect: { connected_party_ssi: $iut.basic_user } }
    steps:
      - send: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: duplex
          modify_request.basic_service_information.circuit_mode_type: speech
          modify_request.basic_service_information.encryption_flag: clear
          modify_request.basic_service_information.communication_type: point_to_point
      - if: [isiic.call_modification, isiic.duplex]
        then:
          - &keeps_service
            expect: ISI-INFO REPLY
            with:
              modify_accepted.simplex_duplex_selection: simplex
              modify_accepted.basic_service_information.circuit_mode_type: speech
              modify_accepted.basic_service_information.encryption_flag: clear
              modify_accepted.basic_service_information.communication_type: point_to_point
        else:     # what the IUT itself lacks may get an error (EN 300 392-3-9 7.4.5)
          - one_of: [[*keeps_service], [{ expect: ReturnError }, { allow: [ISI-DISCONNECT] }]]

  - id: ISIIC/${role}/MODIFY/BV-05
    clause: EN 300 392-3-2 6.5.2.2
    purpose: The IUT asks for a new call time-out with ISI-INFO DEMAND.
    requires: [isiic.call_modification, isiic.asks_time_out]
    table: *roles
    preamble: *call
    steps:
      - { act: modify_call, with: { time_out: 12 } }
      - expect: ISI-INFO DEMAND
        with: { call_time_out: 15min, modify_request: absent, speech_service_requested: absent, dtmf: absent }
      - send: ISI-INFO REPLY
      - use: call_is_up

  - id: ISIIC/${role}/MODIFY/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: The IUT asks for a change to ${what}, and names no speech service.
    requires: [isiic.call_modification, isiic.asks_modification, "${item}"]
    table:
      - { role: TERM, call: incoming_call, n: "06", what: duplex, item: isiic.duplex, act: { duplex: true }, mode: duplex, type: speech, key: clear }
      - { role: ORIG, call: outgoing_call, n: "06", what: data, item: isiic.circuit_data, act: { circuit_mode: 1 }, mode: simplex, type: tch_7_2, key: clear }
      - { role: ORIG, call: outgoing_call, n: "07", what: encrypted speech, item: isiic.end_to_end_encryption, act: { encrypted: true }, mode: simplex, type: speech, key: encrypted }
    allow: *new_turns
    preamble: *call
    steps:
      - { act: modify_call, with: "${act}" }
      - expect: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: ${mode}
          modify_request.basic_service_information.circuit_mode_type: ${type}
          modify_request.basic_service_information.encryption_flag: ${key}
          modify_request.basic_service_information.communication_type: point_to_point
          modify_request.basic_service_information.slots_per_frame: [one, absent]
          speech_service_requested: absent
      - send: ISI-INFO REPLY

  - id: ISIIC/TERM/MODIFY/BV-07
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: When the IUT asks to turn a data call into speech, it names the speech service.
    requires: [isiic.call_modification, isiic.asks_modification, isiic.circuit_data]
    preamble:
      - { use: incoming_call, with: { setup: { basic_service_information.circuit_mode_type: tch_7_2 } } }
    steps:
      - { act: modify_call, with: { circuit_mode: 0 } }
      - expect: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: simplex
          modify_request.basic_service_information.circuit_mode_type: speech
          modify_request.basic_service_information.encryption_flag: clear
          modify_request.basic_service_information.communication_type: point_to_point
          speech_service_requested: tetra
      - send: ISI-INFO REPLY

  - id: ISIIC/${role}/DTMF/BV-01
    clause: EN 300 392-3-2 6.5.3
    purpose: The user's DTMF digits are sent in ISI-INFO DEMAND.
    requires: [isiic.dtmf]
    table: *roles
    allow: [&tone_ends { pdu: ISI-INFO DEMAND, with: { dtmf.type: end }, most: any }]
    preamble: *call
    steps:
      - { act: send_dtmf, with: { digits: "059" } }
      - { use: expect_digits, with: { a: "0", b: "5", c: "9" } }
      - { act: send_dtmf, with: { digits: "*#D" } }
      - { use: expect_digits, with: { a: "*", b: "#", c: D } }

  - id: ISIIC/${role}/DTMF/BV-02
    clause: [EN 300 392-3-2 6.5.3, EN 300 392-3-2 6.3.1.12]
    purpose: DTMF digits reach the user, and a reply, if there is one, neither refuses nor returns them.
    requires: [isiic.dtmf]
    table: *roles
    preamble: *call
    steps:
      - { send: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "42#" } }
      - { observe: dtmf_received, with: { digits: "42#" } }
      - { expect: ISI-INFO REPLY, should: { dtmf: absent }, optional: true }     # only a note says so

  - id: ISIIC/TERM/DTMF/BV-03
    clause: EN 300 392-3-2 6.3.1.12
    purpose: An IUT without DTMF refuses the digits with a ReturnError, or in its reply and keeps the call.
    requires: [not isiic.dtmf]
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "42#" } }
      - one_of:
          - [{ expect: ISI-INFO REPLY, should: { dtmf.type: [not_supported, not_subscribed] }, level: should }, { use: call_is_up }]
          - [{ expect: ReturnError, level: should }, { allow: [ISI-DISCONNECT] }]     # EN 300 392-3-9 7.4.5

  - id: ISIIC/ORIG/DTMF/BV-03
    clause: EN 300 392-3-2 6.5.3
    purpose: Digits that are keyed before the terminating SwMI has answered are not lost.
    requires: [isiic.dtmf]
    allow: [*tone_ends, ISI-QUEUING, ISI-CONNECT ACKNOWLEDGE, ISI-TX CEASED IN ORIGINATING SwMI]
    preamble:
      - use: outgoing_setup
    steps:
      - { act: send_dtmf, with: { digits: "123" } }
      - send: ISI-CONNECT
      - { use: expect_digits, with: { a: "1", b: "2", c: "3", level: should } }     # only a note says so
