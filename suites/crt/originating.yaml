# The IUT's user makes a protected call (prETS 300 392-12-24 5.4.2.2), which may be forwarded (5.6.3).
format: 1
anf: isiic
tolerate:
  # The IUT may queue for its channel, and a caller who is given the first turn may end it at once.
  - ISI-QUEUING
  - ISI-TX CEASED IN ORIGINATING SwMI
preambles:
  crt_call_from_gateway:
    steps:
      - { allow: [{ pdu: ISI-TX GRANTED, most: any }] }     # in simplex, the gateway speaks for the telephone
      - act: external_call
      - expect: ISI-SETUP
        with: { calling_party_ssi: $iut.gateway, calling_external_number: any, calling_party_presentation_indicator: any, hook_method_selection: any, simplex_duplex_selection: any }
        keep: setup
      - { use: accept_call, with: { with: { simplex_duplex_selection: $setup.simplex_duplex_selection } } }

purposes:
  - id: CRT/ORIG/BV-01
    clause: [prETS 300 392-12-24 5.4.2.2.1, prETS 300 392-12-24 5.2.1.4]
    purpose: A caller who invokes SS-CRT at set-up causes ISI-CRT-F for the call's basic service.
    requires: [crt.supported]
    steps:
      - use: crt_outgoing_call

  - id: CRT/ORIG/BV-${n}
    clause: prETS 300 392-12-24 ${clause}
    purpose: ${text}
    requires: &values [crt.supported, crt.same_values]
    table:
      - { n: "02", clause: 5.4.2.2.1, text: ISI-CRT-F has the value that the caller asked for., user: $iut.crt_user, crv: medium }
      - { n: "03", clause: 5.2.1.2, text: A caller who gives no value gets the default one., user: $iut.crt_default_user, crv: low }
    steps:
      - { use: crt_outgoing_call, with: { user: "${user}", crv: "${crv}" } }
      - use: call_is_up

  # The value shall be checked. That the highest allowed one takes its place is only described.
  - id: CRT/ORIG/BV-04
    clause: [prETS 300 392-12-24 5.4.2.2.2, prETS 300 392-12-24 5.4.2.2.1]
    purpose: A caller who asks for too much gets the call, with less protection, which should be the most allowed.
    requires: *values
    steps:
      - { use: crt_outgoing_call, with: { user: $iut.crt_limited_user, crv: 0..2, best: medium } }
      - use: call_is_up

  - id: CRT/ORIG/BV-05
    clause: &normal prETS 300 392-12-24 5.4.2.2.1
    purpose: A caller who invokes SS-CRT in the established call causes ISI-CRT-F.
    requires: *values
    preamble: [{ use: outgoing_call }]
    steps:
      - { act: retain_call, with: { value: 3 } }
      - { use: crt_expect, with: { crv: total } }

  - id: CRT/ORIG/BV-${n}
    clause: *normal
    purpose: With a ${which} backward value beside ISI-CONNECT, the call keeps the ${kept} one.
    requires: *values
    table:
      - { n: "06", which: higher, kept: backward, backward: total, value: 3 }
      - { n: "07", which: lower, kept: forward, backward: low, value: 2 }
    preamble:
      - { act: dial, with: { user: $iut.crt_user } }
      - { expect: ISI-SETUP, with: &caller { calling_party_ssi: $iut.crt_user } }
    steps:
      - { use: crt_send_with, with: { pdu: isiic/ISI-CONNECT, type: isi_crt_b, crv: "${backward}" } }
      - use: expect_acknowledge
      - { observe: call_retained, with: { user: $iut.crt_user, value: "${value}" } }

  - id: CRT/ORIG/BV-08
    clause: *normal
    purpose: A backward value that comes in the established call protects it, though the caller has invoked nothing.
    requires: *values
    preamble: [{ use: outgoing_call }]
    steps:
      - { use: crt_send, with: { type: isi_crt_b, crv: low } }
      - { observe: call_retained, with: { value: 1 } }

  # Only a note says so, and table 6 knows a value that the SwMI gives by default.
  - id: CRT/ORIG/BV-09
    clause: *normal
    purpose: No protection should be claimed for a caller who has not invoked SS-CRT.
    requires: [crt.supported]
    basis: unconfirmed
    allow:
      - { pdu: ISISS CALL RELATED, with: &protection { "ss_pdus[*].crt_pdu_type": isi_crt_f, "ss_pdus[*].crv": 1..3 }, most: any, level: should }
    steps:
      - use: outgoing_call
      - silence: quiet
      - { if: crt.same_values, then: [{ observe: call_retained, with: { value: 0 }, level: should }] }

  - id: CRT/ORIG/BV-${n}
    clause: [prETS 300 392-12-24 5.2.1.4, prETS 300 392-12-24 5.2.2.1]
    purpose: In ${call} call, ISI-CRT-F is for that basic service.
    requires: [crt.supported, "${needs}"]
    table:
      - { n: "10", call: a data, needs: isiic.circuit_data, dial: { user: $iut.crt_user, circuit_mode: 1 }, type: tch_7_2, key: clear, slots: one }
      - { n: "12", call: an encrypted, needs: isiic.end_to_end_encryption, dial: { user: $iut.crt_user, encrypted: true }, type: speech, key: encrypted, slots: absent }
    preamble:
      - { act: dial, with: "${dial}" }
      - expect: ISI-SETUP
        with: { calling_party_ssi: $iut.crt_user, basic_service_information.circuit_mode_type: "${type}", basic_service_information.encryption_flag: "${key}" }
    allow: [ISI-CONNECT ACKNOWLEDGE]
    steps:
      - send: ISI-CONNECT
      - expect: ISISS CALL RELATED
        early: true
        with:
          ss_pdus[*].crt_pdu_type: isi_crt_f
          ss_pdus[*].basic_service_information.circuit_mode_type: ${type}
          ss_pdus[*].basic_service_information.encryption_flag: ${key}
          ss_pdus[*].basic_service_information.slots_per_frame: ${slots}

  - id: CRT/FORWARD/BV-01
    clause: prETS 300 392-12-24 5.6.3
    purpose: When the IUT re-routes a forwarded call, the new set-up message holds ISI-CRT-F if the first one did.
    requires: [crt.supported, crt.same_values, isiic.rerouteing, isiic.call_forwarding]
    allow: &first_leg_cleared [{ pdu: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }]
    preamble:
      - { act: dial, with: { user: $iut.crt_user } }
      - { use: crt_expect_near, with: { with: *caller, crv: medium } }
      - if: $crt_message != setup
        then: [{ inconclusive: "the IUT sends ISI-CRT-F after the set-up message, so the clause does not apply" }]
    steps:
      - send: ISI-REDIRECT
        with:
          called_user_having_migrated: no
          ss_cf_invoked: yes
          ss_cf_invocation_counter: 1
          forwarded_to_user_ssi: $peer2.user
          forwarded_to_user_extension: $peer2.mni
      - any_order:
          - { expect: ISI-SETUP, on: second, as: peer2, with: { calling_party_ssi: $iut.crt_user, ss_cf_invocation_counter: any } }
          - expect: ISISS CALL RELATED
            on: second
            as: peer2
            with: { message: setup, routeing: to_swmi, "ss_pdus[*].crt_pdu_type": isi_crt_f, "ss_pdus[*].crv": medium }

  - id: CRT/FORWARD/BV-05
    clause: [EN 300 392-3-2 4.3.30, *normal]
    purpose: A call that is re-routed to a migrated user's visited SwMI has ISI-CRT-F on the new connection.
    requires: [crt.supported, crt.same_values, isiic.rerouteing]
    allow: *first_leg_cleared
    preamble:
      - { act: dial, with: { user: $iut.crt_user } }
      - { expect: ISI-SETUP, with: *caller }
    steps:
      - send: ISI-REDIRECT
      - use: crt_expect_near
        with: { call: second, as: peer2, with: { calling_party_ssi: $iut.crt_user, called_party_ssi: $peer.user, called_party_extension: $peer.mni }, crv: medium }
      - { send: ISI-CONNECT, on: second, with: { connected_party_ssi: $peer.user, connected_party_extension: $peer.mni } }
      - { use: crt_expect_at_last, with: { call: second, crv: medium, within: 5s } }

  - id: CRT/GATEWAY/BV-02
    clause: prETS 300 392-12-24 5.5.1
    purpose: No protection is claimed for a call from a telephone network, at set-up or after the answer.
    requires: [crt.supported, isiic.gateway]
    basis: unconfirmed
    allow: [{ pdu: ISISS CALL RELATED, with: *protection, most: 0 }]
    steps:
      - use: crt_call_from_gateway
      - silence: quiet

  - id: CRT/GATEWAY/BV-03
    clause: prETS 300 392-12-24 5.5.1
    purpose: The IUT itself holds the value 0 for a call from a telephone network.
    requires: [crt.supported, isiic.gateway]
    preamble: [{ use: crt_call_from_gateway }]
    steps:
      - { observe: gateway_call_retained, with: { value: 0 } }
