# The IUT forward switches a protected call from peer (on `main`) to peer2 (on `onward`): prETS 300 392-12-24 5.4.2.3 and 5.6.3.
format: 1
anf: isiic
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
preambles:
  crt_transit_setup:
    parameters: { crv: medium }
    steps:
      - { use: crt_send_with, with: { with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported }, crv: "${crv}" } }
      - use: crt_expect_near
        with:
          call: onward
          as: peer2
          crv: ${crv}
          with:
            originating_swmi_mni: $peer.mni
            call_has_been_forward_switched: yes
            called_party_ssi: $iut.migrated_user
            called_party_extension: $iut.mni
            calling_party_ssi: $peer.user
            calling_party_extension: $peer.mni

  # peer2 answers with a backward value, and both values have passed once the call stands. `passed` is what may come out:
  # that value, or the call's resulting one.
  crt_transit_answer:
    parameters: { forward: medium, backward: low, passed: any }
    steps:
      - use: crt_send_with
        with: { pdu: isiic/ISI-CONNECT, call: onward, with: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }, type: isi_crt_b, crv: "${backward}" }
      - any_order:
          - { expect: ISI-CONNECT, with: { terminating_swmi_mni: $peer2.mni, connected_party_ssi: $iut.migrated_user } }
          - expect: ISISS CALL RELATED
            with: &backward { routeing: to_swmi, "ss_pdus[*].crt_pdu_type": isi_crt_b, "ss_pdus[*].crv": "${passed}" }
            optional: true
            bind: { crt_answer: message }
      - send: ISI-CONNECT ACKNOWLEDGE
      - { use: crt_expect_at_last, with: { call: onward, crv: "${forward}", within: 5s } }
      - if: $crt_answer = absent
        then: [{ expect: ISISS CALL RELATED, with: *backward, early: true }]

purposes:
  - id: CRT/TRANSIT/BV-${n}
    clause: [prETS 300 392-12-24 5.4.2.3.1, prETS 300 392-12-24 5.2.1.3, prETS 300 392-12-24 5.1.5]
    purpose: The ISI-CRT-F of a set-up is passed on, and so is the ISI-CRT-B of its answer, with a ${which} value.
    requires: &transit [crt.supported, isiic.forward_switching]
    table:
      - { n: "01", which: lower, forward: medium, backward: low, passed: [low, medium] }
      - { n: "02", which: higher, forward: low, backward: total, passed: total }
    steps:
      - { use: crt_transit_setup, with: { crv: "${forward}" } }
      - { use: crt_transit_answer, with: { forward: "${forward}", backward: "${backward}", passed: "${passed}" } }

  - id: CRT/TRANSIT/BV-${n}
    clause: [prETS 300 392-12-24 5.4.2.3.1, "prETS 300 392-12-24 ${clause}"]
    purpose: ${pdu} passes through in the established call.
    requires: *transit
    table:
      - { n: "03", pdu: ISI-CRT-F, clause: 5.2.1.4, type: isi_crt_f, from: main, to: onward }
      - { n: "04", pdu: ISI-CRT-B, clause: 5.2.1.3, type: isi_crt_b, from: onward, to: main }
    preamble: [{ use: transit_call }]
    steps:
      - { use: crt_send, with: { call: "${from}", type: "${type}", crv: total } }
      - { use: crt_expect, with: { call: "${to}", type: "${type}", crv: total } }

  - id: CRT/TRANSIT/BV-${n}
    clause: prETS 300 392-12-24 5.4.2.3.1
    purpose: The IUT itself keeps the ${kept} value if that is the higher.
    requires: [crt.supported, crt.same_values, isiic.forward_switching]
    table:
      - { n: "05", kept: forward, forward: medium, backward: low, value: 2 }
      - { n: "06", kept: backward, forward: low, backward: total, value: 3 }
    preamble:
      - { use: crt_transit_setup, with: { crv: "${forward}" } }
    steps:
      - { use: crt_transit_answer, with: { forward: "${forward}", backward: "${backward}" } }
      - { observe: call_retained, with: { user: $iut.migrated_user, value: "${value}" } }

  - id: CRT/FORWARD/BV-${n}
    clause: prETS 300 392-12-24 ${clause}
    purpose: After ${service}, the set-up message to the forwarded-to SwMI holds the ISI-CRT-F of the first one.
    requires: [crt.supported, isiic.forward_switching, isiic.call_forwarding, "${needs}"]
    allow: [ISI-ALERTING]
    table:
      - { n: "02", clause: 5.6.3, service: SS-CFU, user: $iut.cfu_user, hook: direct, needs: crt.supported }
      - { n: "03", clause: 5.6.4, service: SS-CFB, user: $iut.cfb_user, hook: direct, needs: crt.supported }
      - { n: "04", clause: 5.6.5, service: SS-CFNRy, user: $iut.cfnry_user, hook: hook, needs: isiic.hook_signalling }
    steps:
      - use: crt_send_with
        with: { with: { called_party_ssi: "${user}", routeing_method_choice: rerouteing_not_supported, hook_method_selection: "${hook}" }, crv: total }
      - any_order:
          - expect: ISI-SETUP
            on: onward
            as: peer2
            with:
              originating_swmi_mni: $peer.mni
              call_has_been_forward_switched: yes
              ss_cf_invocation_counter: any
              hook_method_selection: ${hook}
              calling_party_ssi: $peer.user
              calling_party_extension: $peer.mni
          - expect: ISISS CALL RELATED
            on: onward
            as: peer2
            with: { message: setup, routeing: to_swmi, "ss_pdus[*].crt_pdu_type": isi_crt_f, "ss_pdus[*].crv": total }
        within: $iut.no_reply_time
