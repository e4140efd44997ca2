# Which options of the PICS does the IUT have? Those that one call can show are asked, whatever the profile says of them.
# See identities.yaml for the form.
format: 1
anf: isiic
defaults: { expect: any }
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
  - { pdu: isigc/ISI-INFO, most: any }

purposes:
  - id: option/isiic.hook_signalling
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call.
    steps:
      - { send: ISI-SETUP, with: { hook_method_selection: hook } }
      - one_of:
          - [{ expect: ISI-ALERTING }, { inconclusive: "yes: a hook call rings" }]
          - [{ expect: ISI-CONNECT, with: { hook_method_selection: hook } }, { inconclusive: "yes: a hook call is answered" }]
          - [{ expect: [ISI-CONNECT, ISI-DISCONNECT, ReturnError] }, { inconclusive: "no: the IUT or the radio refuses a hook call, or makes it a direct one" }]

  - id: option/isiic.${item}
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A call of another service than the plain one.
    table:
      - item: duplex
        call: a duplex call
        asked: { simplex_duplex_selection: duplex }
        kept: { simplex_duplex_selection: duplex }
        needs: &always carrier.sip or carrier.pss1
      - item: circuit_data
        call: a data call
        asked: { basic_service_information.circuit_mode_type: tch_7_2 }
        kept: { basic_service_information.circuit_mode_type: [absent, tch_7_2] }
        needs: *always
      - item: protected_data
        call: a data call at 4.8 kbit/s
        asked: { basic_service_information.circuit_mode_type: tch_4_8_n1 }
        kept: { basic_service_information.circuit_mode_type: [absent, tch_4_8_n1] }
        needs: isiic.circuit_data
      - item: multislot_data
        call: a data call on four slots
        asked: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four }
        kept: { basic_service_information.slots_per_frame: [absent, four] }
        needs: *always
      - item: end_to_end_encryption
        call: an end-to-end encrypted call
        asked: { basic_service_information.encryption_flag: encrypted }
        kept: { basic_service_information.encryption_flag: [absent, encrypted] }
        needs: *always
    requires: ["${needs}"]
    steps:
      - { send: ISI-SETUP, with: "${asked}" }
      - one_of:
          - [{ expect: [ISI-CONNECT, ISI-ALERTING], with: "${kept}" }, { inconclusive: "yes: the IUT takes ${call}" }]
          - [{ expect: [ISI-CONNECT, ISI-ALERTING] }, &changed { inconclusive: "no: the IUT or the radio makes something else of ${call}" }]
          - [{ expect: ISI-INFO DEMAND, with: { modify_request: present } }, *changed]
          - [{ expect: [ISI-DISCONNECT, ReturnError] }, { inconclusive: "no: the IUT or the radio refuses ${call}" }]

  - id: option/isiic.air_encryption
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A call at security level 2.
    steps:
      - { send: ISI-SETUP, with: { security_level: encryption_2 } }
      - one_of:
          - [{ expect: ISI-CONNECT, with: { security_level: encryption_2 } }, { inconclusive: "yes: the IUT matches security level 2" }]
          - [{ expect: [ISI-CONNECT, ISI-DISCONNECT] }, { inconclusive: "no: the IUT or the radio does not match security level 2" }]

  - id: option/isiic.forward_switching
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A call to a migrated subscriber that cannot be re-routed.
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported } }
      - one_of:
          - [{ expect: ISI-SETUP, on: onward, as: peer2 }, { inconclusive: "yes: the IUT forward switches a call" }]
          - - { expect: ISI-REDIRECT, with: { routeing_method_response: forward_switching_not_supported } }
            - inconclusive: "no: the IUT says that it cannot forward switch"

  - id: option/isiic.dtmf
    clause: EN 300 392-3-2 6.5.3
    purpose: DTMF digits in a call.
    steps:
      - use: incoming_call
      - { send: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "1" } }
      - one_of:
          - [{ expect: ISI-INFO REPLY, with: { dtmf.type: [not_supported, not_subscribed] } }, &no_dtmf { inconclusive: "no: the IUT refuses DTMF digits" }]
          - [{ expect: ReturnError }, *no_dtmf]
          - [{ expect: ISI-INFO REPLY }, { inconclusive: "yes: the IUT takes DTMF digits" }]
          - [{ silence: quiet }, { use: call_is_up }, { inconclusive: "yes: the IUT does not refuse DTMF digits" }]

  - id: option/isiss.supported
    clause: EN 300 392-3-9 7.4.5
    purpose: An SS PDU of a service that nobody has.
    steps:
      - use: incoming_call
      - { send: isiss/ISISS CALL RELATED, with: { "ss_pdus[0].ss_type": 63, "ss_pdus[0].manufacturer": 254, "ss_pdus[0].contents": 48d10/18 } }
      - one_of:
          - [{ expect: Reject, with: { problem: unrecognizedOperation } }, { inconclusive: "no: the IUT has no ANF-ISISS entity" }]
          - [{ expect: ReturnError }, { inconclusive: "yes: an ANF-ISISS entity answers" }]

  - id: option/crt.supported
    clause: EN 300 392-9 11.1.2
    purpose: SS-CRT invoked in a call.
    requires: [isiss.supported]
    steps:
      - use: incoming_call
      - use: crt_send
      - one_of:
          - [{ expect: ReturnError, with: { error: requestNotSupported } }, { inconclusive: "no: the IUT says that it has no SS-CRT" }]
          - [{ silence: quiet }, { use: call_is_up }, { inconclusive: "yes: the IUT does not refuse SS-CRT" }]

  - id: option/isigc.${item}
    clause: EN 300 392-3-13 6.5.2.3
    purpose: A group call of another service than the plain one.
    table:
      - item: circuit_data
        call: a group data call
        needs: *always
        service: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: one }
      - item: multislot_data
        call: a group data call on four slots
        needs: *always
        service: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four }
      - { item: end_to_end_encryption, call: an end-to-end encrypted group call, needs: *always, service: { basic_service_information.encryption_flag: encrypted } }
      - { item: acknowledged_calls, call: an acknowledged group call, needs: *always, service: { basic_service_information.communication_type: acknowledged } }
      - { item: broadcast_calls, call: a broadcast call, needs: *always, service: { basic_service_information.communication_type: broadcast } }
    requires: ["${needs}"]
    steps:
      - { send: isigc/ISI-ORIGINATING SETUP, with: "${service}" }
      - one_of:
          - [{ expect: isigc/ISI-SETUP INITIATE, with: "${service}" }, { inconclusive: "yes: the IUT takes ${call}" }]
          - [{ expect: isigc/ISI-SETUP INITIATE }, { inconclusive: "no: the IUT makes something else of ${call}" }]
          - [{ expect: [isigc/ISI-REJECT, ReturnError] }, { inconclusive: "no: the IUT refuses ${call}" }]
