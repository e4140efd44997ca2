# The IUT's user is called (prETS 300 392-12-24 5.4.2.4). ISI-CRT-B may hold the user's value or the call's resulting one.
format: 1
anf: isiic
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
purposes:
  - id: CRT/TERM/BV-01
    clause: [prETS 300 392-12-24 5.4.2.4.1, prETS 300 392-12-24 5.2.1.3]
    purpose: A called user who invokes SS-CRT on answering causes ISI-CRT-B for the call's basic service.
    requires: [crt.supported]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.crt_user } }
      - use: crt_call_answered

  - id: CRT/TERM/BV-${n}
    clause: prETS 300 392-12-24 ${clause}
    purpose: ${text}
    requires: &values [crt.supported, crt.same_values]
    table:
      - { n: "02", clause: 5.4.2.4.1, text: ISI-CRT-B has the value that the called user asked for., user: $iut.crt_user, crv: medium }
      - { n: "03", clause: 5.2.1.1, text: A called user who gives no value gets the default one., user: $iut.crt_default_user, crv: low }
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "${user}" } }
      - { use: crt_call_answered, with: { user: "${user}", crv: "${crv}" } }
      - use: call_is_up

  # The value shall be checked. That the highest allowed one takes its place is only described.
  - id: CRT/TERM/BV-04
    clause: [prETS 300 392-12-24 5.4.2.4.2, prETS 300 392-12-24 5.4.2.4.1]
    purpose: A called user who asks for too much gets the call, with less protection, which should be the most allowed.
    requires: *values
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.crt_limited_user } }
      - { use: crt_call_answered, with: { user: $iut.crt_limited_user, crv: 0..2, best: medium } }
      - use: call_is_up

  - id: CRT/TERM/BV-05
    clause: &normal prETS 300 392-12-24 5.4.2.4.1
    purpose: A called user who invokes SS-CRT in the established call causes ISI-CRT-B.
    requires: *values
    preamble: [{ use: incoming_call }]
    steps:
      - { act: retain_call, with: { value: 3 } }
      - { use: crt_expect, with: { type: isi_crt_b, crv: total } }

  - id: CRT/TERM/BV-06
    clause: *normal
    purpose: A forward value beside ISI-SETUP protects the call, which is established as usual.
    requires: *values
    steps:
      - { use: crt_send_with, with: { crv: total } }
      - use: expect_connect
      - use: acknowledge
      - { observe: call_retained, with: { value: 3 } }

  - id: CRT/TERM/BV-07
    clause: *normal
    purpose: A forward value that comes in the established call protects it.
    requires: *values
    preamble: [{ use: incoming_call }]
    steps:
      - { use: crt_send, with: { crv: low } }
      - { observe: call_retained, with: { value: 1 } }

  - id: CRT/TERM/BV-${n}
    clause: *normal
    purpose: With a ${which} forward value than the called user's, the call keeps the ${kept} one.
    requires: *values
    table:
      - { n: "08", which: higher, kept: forward, forward: total, backward: [medium, total], value: 3 }
      - { n: "09", which: lower, kept: backward, forward: low, backward: medium, value: 2 }
    steps:
      - { use: crt_send_with, with: { with: { called_party_ssi: $iut.crt_user }, crv: "${forward}" } }
      - { use: crt_call_answered, with: { crv: "${backward}" } }
      - { observe: call_retained, with: { user: $iut.crt_user, value: "${value}" } }

  - id: CRT/TERM/BV-10
    clause: [prETS 300 392-12-24 5.2.1.3, prETS 300 392-12-24 5.2.2.1]
    purpose: In a data call, ISI-CRT-B is for that basic service.
    requires: [crt.supported, isiic.circuit_data]
    preamble:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.crt_user, basic_service_information.circuit_mode_type: tch_7_2 } }
    steps:
      - { use: expect_connect, with: { with: { connected_party_ssi: $iut.crt_user } } }
      - expect: ISISS CALL RELATED
        optional: true
        bind: { crt_message: message }
        with: &for_data
          ss_pdus[*].crt_pdu_type: isi_crt_b
          ss_pdus[*].basic_service_information.circuit_mode_type: tch_7_2
          ss_pdus[*].basic_service_information.slots_per_frame: one
      - use: acknowledge
      - { if: $crt_message = absent, then: [{ expect: ISISS CALL RELATED, with: *for_data, early: true }] }

  - id: CRT/GATEWAY/BV-01
    clause: prETS 300 392-12-24 5.5.1
    purpose: A protected call to a telephone network is established.
    requires: [crt.supported, isiic.gateway, isiic.hook_signalling, isiic.duplex]
    allow: [{ pdu: [ISI-PROGRESS, ISI-ALERTING], most: any }]
    steps:
      - use: crt_send_with
        with:
          with: { called_party_ssi: $iut.gateway, called_external_number: $iut.external_number, hook_method_selection: hook, simplex_duplex_selection: duplex }
      - expect: ISI-CONNECT
        with: { connected_party_ssi: $iut.gateway, connected_external_number: any, connected_party_presentation_indicator: any, hook_method_selection: any, simplex_duplex_selection: any }
        bind: { resources: resource_indicator }
      - { use: acknowledge, with: { grant: granted } }
      - use: call_is_up

  - id: CRT/ABSENT/BI-01
    clause: [EN 300 392-9 11.1.2, prETS 300 392-12-24 5.1.3]
    purpose: An IUT without SS-CRT answers ISI-CRT-F with requestNotSupported for that service.
    requires: [isiss.supported, not crt.supported]
    allow: [ISI-DISCONNECT]
    preamble: [{ use: incoming_call }]
    steps:
      - use: crt_send
      - { use: ss_expect_not_supported, with: { services: ["18", "60"] } }
