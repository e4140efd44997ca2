# The IUT terminates a call that it cannot provide as asked: fallbacks and rejections.
#
# Clause 6.5.1.5 asks for "the appropriate" cause, so each purpose lists those that describe its case. Only a cause that
# is untrue of the case fails.
#
# A service that the IUT itself lacks may get a ReturnError instead (EN 300 392-3-9 7.4.5).
format: 1
anf: isiic
preambles:
  not_provided:
    parameters: { by: [ISI-DISCONNECT] }
    steps:
      - expect: ${by}
        with:
          disconnect_cause:
            [service_not_available, incompatible_traffic_case, traffic_case_not_allowed, rejected_by_called_party,
             rejected_by_terminating_swmi, swmi_requested, unknown]
        should: &explained { disconnect_cause: { not: unknown } }
      - allow: [ISI-DISCONNECT, ReturnError]

purposes:
  - id: ISIIC/TERM/FALLBACK/BV-${n}
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.5.1.4]
    purpose: If ${who} has no duplex, a duplex call falls back to simplex or is rejected.
    requires: ${needs}
    table:
      - { n: "01", who: the called radio, user: $iut.basic_user, needs: [isiic.duplex], by: [ISI-DISCONNECT] }
      - { n: "02", who: the IUT, user: $iut.user, needs: [not isiic.duplex], by: &either [ISI-DISCONNECT, ReturnError] }
    steps:
      - send: ISI-SETUP
        with: { simplex_duplex_selection: duplex, called_party_ssi: "${user}" }
      - allow: [{ pdu: ISI-CALL PROCEEDING, with: { basic_service_information: absent, speech_service_chosen: absent }, most: any }]
      - one_of:
          - - expect: ISI-CONNECT
              with: &simplex { simplex_duplex_selection: simplex, connected_party_ssi: "${user}" }
              bind: &resources { resources: resource_indicator }
          - - { expect: ISI-INFO DEMAND, with: { modify_request.simplex_duplex_selection: simplex } }
            - send: ISI-INFO REPLY
            - { expect: ISI-CONNECT, with: *simplex, bind: *resources, early: true }
          - [{ use: not_provided, with: { by: "${by}" } }]
      - use: await_channel

  - id: ISIIC/TERM/FALLBACK/BV-${n}
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.5.1.4]
    purpose: If ${who} cannot use four slots, a fallback is announced, and ISI-CONNECT does not repeat it, or the call is rejected.
    requires: ${needs}
    table:
      - { n: "03", who: the called radio, user: $iut.basic_user, slots: one, needs: [isiic.multislot_data], by: [ISI-DISCONNECT] }
      - { n: "04", who: the IUT, user: $iut.user, slots: [one, two, three], needs: [isiic.circuit_data, not isiic.multislot_data], by: *either }
    steps:
      - send: ISI-SETUP
        with: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four, called_party_ssi: "${user}" }
      - &unchanged
        allow:
          - pdu: ISI-CALL PROCEEDING
            with: { simplex_duplex_selection: simplex, basic_service_information: absent, speech_service_chosen: absent }
            most: any
      - one_of:
          - - expect: ISI-CALL PROCEEDING
              with: &fewer_slots
                simplex_duplex_selection: simplex
                basic_service_information.circuit_mode_type: tch_7_2
                basic_service_information.encryption_flag: clear
                basic_service_information.communication_type: point_to_point
                basic_service_information.slots_per_frame: ${slots}
                speech_service_chosen: absent
            - expect: ISI-CONNECT
              with: &not_again { connected_party_ssi: "${user}", basic_service_information: absent }
              allow: [{ pdu: ISI-CALL PROCEEDING, with: *fewer_slots, most: any }]     # each names the change (table 33)
              bind: *resources
          - - { expect: ISI-INFO DEMAND, with: { modify_request.basic_service_information.slots_per_frame: "${slots}" } }
            - send: ISI-INFO REPLY
            - { expect: ISI-CONNECT, with: *not_again, bind: *resources, early: true }
          - - expect: ISI-CONNECT
              with:
                connected_party_ssi: ${user}
                basic_service_information.circuit_mode_type: tch_7_2
                basic_service_information.encryption_flag: clear
                basic_service_information.communication_type: point_to_point
                basic_service_information.slots_per_frame: ${slots}
              bind: *resources
          - [{ use: not_provided, with: { by: "${by}" } }]
      - use: await_channel

  - id: ISIIC/TERM/FALLBACK/BV-05
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.5]
    purpose: In a hook call, a fallback that was announced by the time of ISI-ALERTING is not repeated.
    requires: [isiic.multislot_data, isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with:
          hook_method_selection: hook
          basic_service_information.circuit_mode_type: tch_7_2
          basic_service_information.slots_per_frame: four
          called_party_ssi: $iut.basic_user
      - *unchanged
      - one_of:
          - - expect: ISI-CALL PROCEEDING
              with: &one_slot
                simplex_duplex_selection: simplex
                basic_service_information.circuit_mode_type: tch_7_2
                basic_service_information.encryption_flag: clear
                basic_service_information.communication_type: point_to_point
                basic_service_information.slots_per_frame: one
                speech_service_chosen: absent
              bind: &told { told: simplex_duplex_selection }
            - { expect: ISI-ALERTING, allow: [{ pdu: ISI-CALL PROCEEDING, with: *one_slot, most: any }] }
          - [{ expect: ISI-ALERTING, with: *one_slot, bind: *told }]
          - - { expect: ISI-INFO DEMAND, with: { modify_request.basic_service_information.slots_per_frame: one }, bind: { told: modify_request.simplex_duplex_selection } }
            - send: ISI-INFO REPLY
            - { expect: ISI-ALERTING, early: true }
          - - expect: ISI-ALERTING
            - { act: answer, with: { user: $iut.basic_user } }
            - expect: ISI-CONNECT
              with: { hook_method_selection: hook, connected_party_ssi: $iut.basic_user, basic_service_information.circuit_mode_type: tch_7_2,
                      basic_service_information.slots_per_frame: one }
              bind: *resources
          - [{ use: not_provided }]
      - if: $told != absent
        then:
          - { act: answer, with: { user: $iut.basic_user } }
          - expect: ISI-CONNECT
            with: { hook_method_selection: hook, connected_party_ssi: $iut.basic_user, basic_service_information: absent }
            bind: *resources
      - use: await_channel

  - id: ISIIC/TERM/FALLBACK/BV-06
    clause: EN 300 392-3-2 6.5.1.4
    purpose: An IUT without hook signalling connects a hook call as a direct one, or rejects it.
    requires: [not isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook }
      - *unchanged
      - one_of:
          - [{ expect: ISI-CONNECT, with: { hook_method_selection: direct }, bind: *resources }, { use: await_channel }]
          - [{ use: not_provided, with: { by: *either } }]

  - id: ISIIC/TERM/FALLBACK/BV-${n}
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 6.3.1.6]
    purpose: If ${who} cannot match security level 2, a call that needs it is rejected, or openly downgraded.
    requires: ${needs}
    table:
      - { n: "07", who: the called radio, user: $iut.basic_user, level: no_encryption, needs: [isiic.air_encryption, not isiic.always_encrypted] }
      - { n: "08", who: the IUT, user: $iut.user, level: [no_encryption, encryption_1], needs: [not isiic.air_encryption] }
    steps:
      - send: ISI-SETUP
        with: { security_level: encryption_2, called_party_ssi: "${user}" }
      - *unchanged
      - one_of:
          - [{ use: expect_refusal, with: { causes: [security_level_not_matched, encryption_not_supported] } }]
          - [{ expect: ISI-CONNECT, with: { security_level: "${level}", connected_party_ssi: "${user}" }, bind: *resources }, { use: await_channel }]

  - id: ISIIC/TERM/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 4.2.3.2]
    purpose: A call to ${who} is rejected with a cause that fits.
    table:
      - { n: "01", who: a busy user, to: { called_party_ssi: $iut.busy_user }, causes: [called_party_busy, no_idle_cc_entity, concurrent_setup_not_supported] }
      - n: "02"
        who: a radio that is switched off
        to: { called_party_ssi: $iut.detached_user }
        causes: [called_party_not_reachable, expiry_of_timer, rejected_by_terminating_swmi, swmi_requested]
      - n: "03"
        who: an unassigned number
        to: { called_party_ssi: $iut.unknown_user }
        causes: [unknown_tetra_identity, called_party_not_reachable, no_routeing, rejected_by_terminating_swmi, swmi_requested]
      - n: "04"
        who: a foreign ITSI that shares only its SSI with a user of the IUT
        to: { called_party_ssi: $iut.user, called_party_extension: $peer.mni }
        causes: [unknown_tetra_identity, called_party_not_reachable, no_routeing, traffic_case_not_allowed, rejected_by_terminating_swmi, swmi_requested]
    steps:
      - { send: ISI-SETUP, with: "${to}" }
      - { use: expect_refusal, with: { causes: "${causes}" } }

  - id: ISIIC/TERM/REJECT/BV-05
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.5
    purpose: When the called user refuses a ringing call, the refusal is relayed.
    requires: [isiic.hook_signalling]
    preamble:
      - use: ringing_call
    steps:
      - act: reject
      - { use: expect_refusal, with: { causes: [rejected_by_called_party, user_requested] } }

  - id: ISIIC/TERM/REJECT/BV-06
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.5
    purpose: An end-to-end encrypted call to a radio without that encryption is rejected, and never connected in clear.
    requires: [isiic.end_to_end_encryption]
    steps:
      - send: ISI-SETUP
        with: { basic_service_information.encryption_flag: encrypted, called_party_ssi: $iut.basic_user }
      - use: expect_refusal
        with:
          causes:
            [encryption_not_supported, service_not_available, incompatible_traffic_case, traffic_case_not_allowed,
             rejected_by_called_party, rejected_by_terminating_swmi, swmi_requested]

  - id: ISIIC/TERM/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-9 7.4.5]
    purpose: An IUT without ${what} refuses a call for it.
    requires: ["not ${item}"]
    table:
      - { n: "07", what: circuit mode data, item: isiic.circuit_data, with: { basic_service_information.circuit_mode_type: tch_7_2 } }
      - { n: "08", what: end-to-end encryption, item: isiic.end_to_end_encryption, with: { basic_service_information.encryption_flag: encrypted } }
    steps:
      - { send: ISI-SETUP, with: "${with}" }
      - expect: [ISI-DISCONNECT, ReturnError]
        with:
          disconnect_cause:
            [service_not_available, encryption_not_supported, incompatible_traffic_case, traffic_case_not_allowed,
             rejected_by_terminating_swmi, swmi_requested, unknown]
        should: *explained
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
      - { silence: quiet, allow: [ISI-DISCONNECT, ReturnError] }

  - id: ISIIC/TERM/REJECT/BV-09
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.5
    purpose: A user who is in a call over the ISI is busy for a second one, and keeps the first.
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-SETUP, on: second, as: peer2 }
      - { use: expect_busy, with: { call: second } }
      - use: call_is_up
