# Calls of the IUT's special subscribers.
format: 1
anf: isiic
preambles:
  walk_connected:
    parameters: { with: {} }
    steps: [{ use: expect_connect, with: { with: "${with}" } }, { use: acknowledge }]

stimuli:
  - id: ISIIC/TERM/refused-call
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 4.2.3.2]
    about: A call to ${who} is rejected.
    to: ended
    requires: ${needs}
    weight: 20
    table:
      - { who: a busy user, needs: [], to: { called_party_ssi: $iut.busy_user }, causes: [called_party_busy, no_idle_cc_entity, concurrent_setup_not_supported] }
      - { who: a radio that is off, needs: [], to: { called_party_ssi: $iut.detached_user }, causes: [called_party_not_reachable, expiry_of_timer, &by_swmi [rejected_by_terminating_swmi, swmi_requested]] }
      - { who: an unassigned number, needs: [], to: { called_party_ssi: $iut.unknown_user }, causes: [unknown_tetra_identity, called_party_not_reachable, no_routeing, *by_swmi] }
      - { who: a barred user, needs: [isiic.bic], to: { called_party_ssi: $iut.barred_user }, causes: &barred [ss_specific, traffic_case_not_allowed, service_not_available, rejected_by_called_party, *by_swmi] }
      - { who: a barred user who has migrated, needs: [isiic.bic], to: { called_party_ssi: $iut.migrated_barred_user }, causes: *barred }
      - who: a radio without the encryption that is asked for
        needs: [isiic.end_to_end_encryption]
        to: { called_party_ssi: $iut.basic_user, basic_service_information.encryption_flag: encrypted }
        causes: [encryption_not_supported, service_not_available, incompatible_traffic_case, traffic_case_not_allowed, rejected_by_called_party, *by_swmi]
    steps: [{ send: ISI-SETUP, with: "${to}" }, { use: expect_refusal, with: { causes: "${causes}" } }]

  - id: ISIIC/TERM/call-to-special-user
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.6]
    about: A call to ${who} is connected.
    to: terminating.special
    requires: ${needs}
    alone: true
    weight: 20
    table:
      - who: a radio that answers a hook call at once
        needs: [isiic.hook_signalling]
        to: { hook_method_selection: hook, called_party_ssi: $iut.direct_user }
        connected: { hook_method_selection: direct, connected_party_ssi: $iut.direct_user }
      - who: a user who is forwarded inside the IUT
        needs: [isiic.call_forwarding]
        to: { called_party_ssi: $iut.cfu_local_user }
        connected: { connected_party_ssi: $iut.user }
      - who: a fleet number
        needs: [isiic.fleet_calls]
        to: { called_party_ssi: $iut.fleet_number }
        connected: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: $iut.fleet_number }
      - who: a visitor
        needs: []
        to: { called_party_ssi: $iut.visitor, called_party_extension: $peer.mni }
        connected: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni }
    steps: [{ send: ISI-SETUP, with: "${to}" }, { use: walk_connected, with: { with: "${connected}" } }]

  - id: ISIIC/TERM/call-waits
    clause: EN 300 392-3-2 6.7.5
    about: A call waits for a busy user, who then answers it.
    to: terminating.special
    requires: [isiic.call_waiting, isiic.hook_signalling]
    last: true
    weight: 4
    steps:
      - { send: ISI-SETUP, with: { hook_method_selection: hook, called_party_ssi: $iut.waiting_user } }
      - { use: expect_alerting, with: { with: { call_status: [waiting, absent] } } }
      - act: end_other_call
      - wait: quiet
      - { act: answer, with: { user: $iut.waiting_user } }
      - { use: walk_connected, with: { with: { hook_method_selection: hook, connected_party_ssi: $iut.waiting_user } } }

  - id: ISIIC/TERM/dispatcher-authorizes
    clause: [EN 300 392-3-2 6.7.3.2, EN 300 392-3-2 6.3.1.18]
    about: A call is diverted to the dispatcher, who puts it through.
    to: terminating.special
    requires: [isiic.cad]
    weight: 4
    steps:
      - use: diverted_call
      - { act: authorize, with: { user: $iut.cad_user } }
      - { expect: ISI-THROUGH CONNECT, with: { connected_party_ssi: $iut.cad_user } }
      - send: ISI-CONNECT ACKNOWLEDGE

  - id: ISIIC/TERM/call-to-telephone
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.6]
    about: A telephone is called through the IUT's gateway.
    to: terminating.special
    requires: [isiic.gateway]
    weight: 4
    steps:
      - use: external_setup
      - if: isiic.gateway_connected_number
        then: [{ use: expect_external_answer }]
        else: [{ use: expect_external_answer, with: &no_number { number: any, shown: [allowed, not_available] } }]
      - { use: acknowledge, with: { grant: granted } }
      - { allow: [{ pdu: [ISI-TX CEASED IN TERMINATING SwMI, ISI-TX DEMAND], most: any }], on: main }     # the gateway speaks for the telephone

  - id: ISIIC/ORIG/telephone-calls
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    about: A telephone calls through the IUT's gateway.
    to: originating.special
    requires: [isiic.gateway]
    weight: 4
    steps:
      - act: external_call
      - if: isiic.gateway_calling_number
        then: [{ use: expect_external_caller }]
        else: [{ use: expect_external_caller, with: *no_number }]
      - { use: accept_call, with: { with: { simplex_duplex_selection: $setup.simplex_duplex_selection } } }
      - { allow: [{ pdu: [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI], most: any }], on: main }

  - id: ISIIC/ORIG/authorized-call
    clause: EN 300 392-3-2 6.3.2.2.37
    about: A call goes out once the IUT's dispatcher has authorized it.
    to: originating.special
    requires: [isiic.cad]
    weight: 4
    steps:
      - { act: dial, with: { user: $iut.cad_caller } }
      - wait: quiet
      - { act: authorize, with: { user: $iut.cad_caller } }
      - { expect: ISI-SETUP, with: { calling_party_ssi: $iut.cad_caller, override_ss_cad_invocation: yes } }
      - use: accept_call

  - id: ISIIC/EITHER/calls-collide
    clause: EN 300 392-3-2 6.5.5
    about: Two users call each other at once, and the IUT, which leads, amalgamates the calls.
    to: ended
    requires: [isiic.amalgamation, "${item}"]
    alone: true
    table: [{ hook: false, method: direct, item: isiic.amalgamation }, { hook: true, method: hook, item: isiic.hook_signalling }]
    steps:
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }], on: incoming }
      - { use: collision, with: { user: $iut.high_user, hook: "${hook}", method: "${method}" } }
      - { expect: clear, on: main }
      - { use: expect_connect, with: { call: incoming, with: { hook_method_selection: direct, connected_party_ssi: $iut.high_user } } }
      - { use: acknowledge, with: { call: incoming } }
      - { send: ISI-DISCONNECT, on: incoming }

  - id: ISIIC/EITHER/calls-collide-and-iut-follows
    clause: EN 300 392-3-2 6.5.5
    about: Two users call each other at once, the leading SwMI clears the IUT's call as busy, and the IUT amalgamates.
    to: ended
    requires: [isiic.amalgamation]
    alone: true
    weight: 5
    steps:
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }], on: incoming }
      - { use: collision, with: { user: $iut.low_user } }
      - silence: quiet
      - { send: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy } }
      - { use: expect_connect, with: { call: incoming, with: { connected_party_ssi: $iut.low_user } } }
      - { use: acknowledge, with: { call: incoming } }
      - { send: ISI-DISCONNECT, on: incoming }

  - id: ISIIC/ORIG/call-to-telephone
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    about: A user of the IUT calls a telephone through the gateway of peer.
    to: originating.silent
    set: { path: other }
    weight: 5
    steps:
      - use: outgoing_call
        with:
          dial: { to: $peer.gateway, number: $peer.external_number }
          setup: { called_party_ssi: $peer.gateway, called_external_number: $peer.external_number }
          connect: { connected_party_ssi: $peer.gateway, connected_external_number: $peer.external_number }

  - id: ISIIC/TERM/call-beyond-the-radio
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.5.1.5]
    about: A call for ${what}, which the called radio lacks, falls back or is rejected.
    to: ended
    requires: ${needs}
    table:
      - { what: duplex, needs: [isiic.duplex], asked: { called_party_ssi: $iut.basic_user, simplex_duplex_selection: duplex }, level: any }
      - what: security level 2
        needs: [isiic.air_encryption, not isiic.always_encrypted]
        asked: { called_party_ssi: $iut.basic_user, security_level: encryption_2 }
        level: no_encryption
    steps:
      - allow: [{ pdu: [ISI-CALL PROCEEDING, ISI-INFO DEMAND], most: any }, ISI-RESOURCE-RESPONSE]
        on: main
      - { send: ISI-SETUP, with: "${asked}" }
      - expect: [ISI-CONNECT, ISI-DISCONNECT]
        with: { connected_party_ssi: $iut.basic_user, simplex_duplex_selection: simplex, security_level: "${level}" }
      - send: ISI-DISCONNECT

  - id: ISIIC/TRANSIT/dispatcher-puts-through
    clause: [EN 300 392-3-2 6.7.3.4.2, EN 300 392-3-2 6.3.1.18]
    about: The IUT's dispatcher puts a call through to a user who has migrated, and the answer comes with ${what}.
    to: transit.silent
    requires: [isiic.cad, isiic.forward_switching]
    weight: 12
    table:
      - { what: SS-CLIR, with: { connected_party_presentation_indicator: restricted } }
      - { what: an MSISDN and a new priority, with: { connected_external_number: "491700002001", msisdn_present: yes, call_priority: 3 } }
      - { what: a fleet number, with: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 72 } }
    fixes: [isiic.far_presentation, isiic.far_number]
    set: { path: other }
    steps:
      - { use: diverted_call, with: { user: $iut.migrated_cad_user } }
      - { allow: [ISI-INFO REPLY], on: onward }     # the reply to a demand of the dispatcher may cross the authorization
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - use: expect_forward_switching
      - { send: ISI-CONNECT, on: onward, with: "${with}", keep: connect }
      - { expect: ISI-THROUGH CONNECT, copy: connect, with: { call_diverted_to_dispatcher: any, call_time_out: any, notification_indicator: any, proprietary: any } }
      - { send: ISI-CONNECT ACKNOWLEDGE, keep: ack }
      - { expect: ISI-CONNECT ACKNOWLEDGE, on: onward, copy: ack, with: { transmission_grant: any } }
