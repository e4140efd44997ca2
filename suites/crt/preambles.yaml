# An SS-CRT PDU may share a message with a call PDU, on either side of it, or follow at any time. Other SS PDUs may share its
# APDU. `type` is isi_crt_f or isi_crt_b, and `mode` the call's communication type. The value shall be `crv`, and should be `best`.
format: 1
anf: isiss
preambles:
  # A call PDU, with an SS-CRT PDU in the same message.
  crt_send_with:
    parameters: { pdu: isiic/ISI-SETUP, with: {}, call: main, type: isi_crt_f, crv: medium, mode: point_to_point }
    steps:
      - send: ${pdu}
        on: ${call}
        with: ${with}
        and:
          - send: ISISS CALL RELATED
            with: &sent
              ss_pdus[0].ss_type: crt
              ss_pdus[0].crt_pdu_type: ${type}
              ss_pdus[0].crv: ${crv}
              ss_pdus[0].basic_service_information.circuit_mode_type: speech
              ss_pdus[0].basic_service_information.encryption_flag: clear
              ss_pdus[0].basic_service_information.communication_type: ${mode}

  crt_send:
    parameters: { call: main, type: isi_crt_f, crv: medium, mode: point_to_point }
    steps:
      - { send: ISISS CALL RELATED, on: "${call}", with: *sent }

  crt_expect:
    parameters: { call: main, type: isi_crt_f, crv: any, best: any, mode: point_to_point, early: false }
    steps:
      - expect: ISISS CALL RELATED
        on: ${call}
        early: ${early}
        with: &wanted
          apdu.source_entity: isiss
          routeing: to_swmi
          ss_pdus[*].crt_pdu_type: ${type}
          ss_pdus[*].crv: ${crv}
          ss_pdus[*].basic_service_information.circuit_mode_type: speech
          ss_pdus[*].basic_service_information.encryption_flag: clear
          ss_pdus[*].basic_service_information.communication_type: ${mode}
        should: &preferred
          ss_pdus[*].crv: ${best}
          ss_pdus[*].basic_service_information.speech_service: tetra
        # Another value for this kind of call is no mere extra, but a SwMI may first say that there is no protection.
        allow: &no_other
          - pdu: ISISS CALL RELATED
            with:
              ss_pdus[*].crt_pdu_type: ${type}
              ss_pdus[*].crv: 1..3
              ss_pdus[*].basic_service_information.circuit_mode_type: speech
              ss_pdus[*].basic_service_information.encryption_flag: clear
              ss_pdus[*].basic_service_information.communication_type: ${mode}
            most: 0

  # A call PDU, and perhaps the SS-CRT PDU. If that comes, $crt_message is its carrier message.
  crt_expect_near:
    parameters: { pdu: isiic/ISI-SETUP, with: {}, bind: {}, call: main, as: peer, type: isi_crt_f, crv: any, best: any, mode: point_to_point }
    steps:
      - any_order:
          - { expect: "${pdu}", on: "${call}", as: "${as}", with: "${with}", bind: "${bind}" }
          - { expect: ISISS CALL RELATED, on: "${call}", as: "${as}", with: *wanted, should: *preferred, optional: true, bind: { crt_message: message } }
        allow: *no_other

  # The call PDU that ends the set-up, and the SS-CRT PDU unless `crt_expect_near` has seen it.
  crt_expect_at_last:
    parameters: { pdu: isiic/ISI-CONNECT ACKNOWLEDGE, call: main, type: isi_crt_f, crv: any, best: any, mode: point_to_point, within: 20s }
    steps:
      - if: $crt_message = absent
        then:
          - any_order:
              - { expect: "${pdu}", on: "${call}" }
              - { expect: ISISS CALL RELATED, on: "${call}", with: *wanted, should: *preferred, early: true }
            allow: *no_other
            within: ${within}
        else:
          - { expect: "${pdu}", on: "${call}", within: "${within}" }

  # The user calls peer, and ISI-CRT-F has come by the time that the call stands.
  crt_outgoing_call:
    parameters: { user: $iut.crt_user, crv: any, best: any }
    steps:
      - { act: dial, with: { user: "${user}" } }
      - { use: crt_expect_near, with: { with: { calling_party_ssi: "${user}" }, crv: "${crv}", best: "${best}" } }
      - send: isiic/ISI-CONNECT
      - { use: crt_expect_at_last, with: { crv: "${crv}", best: "${best}", within: 5s } }

  # The user answers the set-up that has been sent, and ISI-CRT-B has come by the time that the call stands.
  crt_call_answered:
    parameters: { user: $iut.crt_user, crv: any, best: any }
    steps:
      - use: crt_expect_near
        with:
          pdu: isiic/ISI-CONNECT
          with: { connected_party_ssi: "${user}" }
          bind: { resources: resource_indicator }
          type: isi_crt_b
          crv: ${crv}
          best: ${best}
      - use: acknowledge
      - if: $crt_message = absent
        then: [{ use: crt_expect, with: { type: isi_crt_b, crv: "${crv}", best: "${best}", early: true } }]
