# One call beside another, or after it.
format: 1
anf: isiic
purposes:
  - id: ISIIC/${role}/BUSY/BV-01
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.5
    purpose: Whatever the state of a user's ${which} call, the user is busy for a third party.
    table: [{ role: TERM, which: incoming, call: any_incoming_call }, { role: ORIG, which: outgoing, call: any_outgoing_call }]
    preamble:
      - use: ${call}
    steps:
      - { send: ISI-SETUP, on: second, as: peer2 }
      - { use: expect_busy, with: { call: second } }

  - id: ISIIC/ORIG/NEXT/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.1, "${clause}"]
    purpose: After a call with ${what}, the next ISI-SETUP shows nothing of it.
    requires: ${needs}
    fixes: all
    table:
      - { n: "01", what: SS-CLIR, clause: EN 300 392-3-2 6.7.1, needs: [isiic.clir], dial: { user: $iut.clir_user }, user: $iut.clir_user,
          setup: { calling_party_ssi: $iut.clir_user, calling_party_presentation_indicator: restricted } }
      - { n: "02", what: an MSISDN, clause: EN 300 392-3-2 6.3.2.2.10, needs: [isiic.msisdn], dial: { user: $iut.msisdn_user }, user: $iut.msisdn_user,
          setup: { calling_party_ssi: $iut.msisdn_user, calling_external_number: $iut.msisdn } }
      - { n: "03", what: an external number and a priority, clause: EN 300 392-3-2 6.6, needs: [], user: $iut.user,
          dial: { to: $peer.gateway, number: $peer.external_number, priority: 15 },
          setup: { called_party_ssi: $peer.gateway, called_external_number: $peer.external_number } }
      - { n: "04", what: "hook signalling, duplex and encryption", clause: EN 300 392-3-2 6.5.1.1, user: $iut.user,
          needs: [isiic.hook_signalling, isiic.duplex, isiic.end_to_end_encryption], dial: { hook: true, duplex: true, encrypted: true },
          setup: { hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information.encryption_flag: encrypted } }
      - { n: "05", what: data, clause: EN 300 392-3-2 6.5.1.1, needs: [isiic.circuit_data], user: $iut.user, dial: { circuit_mode: 1, slots: 1 },
          setup: { basic_service_information.circuit_mode_type: tch_7_2 } }
    preamble:
      - { use: outgoing_setup, with: { call: first, dial: "${dial}", setup: "${setup}" } }
      - { send: ISI-DISCONNECT, on: first, with: { disconnect_cause: called_party_busy } }
      - { observe: call_ended, with: { user: "${user}" } }
    steps:
      - { use: outgoing_call, with: { setup: { call_priority: { not: emergency } } } }
      - use: calling_user_talks

  - id: ISIIC/TERM/NEXT/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.6, "${clause}"]
    purpose: After a call with ${what}, the next ISI-CONNECT and the next request to talk show nothing of it.
    requires: ${needs}
    fixes: all
    table:
      - n: "01"
        what: SS-CLIR
        clause: EN 300 392-3-2 6.7.1
        needs: [isiic.clir]
        user: { user: $iut.clir_user }
        call: { call: first, setup: { called_party_ssi: $iut.clir_user, calling_party_presentation_indicator: restricted },
                connect: { connected_party_ssi: $iut.clir_user, connected_party_presentation_indicator: restricted } }
      - n: "02"
        what: an MSISDN
        clause: EN 300 392-3-2 6.3.2.2.15
        needs: [isiic.msisdn]
        user: { user: $iut.msisdn_user }
        call: { call: first, setup: { called_party_ssi: $iut.msisdn_user },
                connect: { connected_party_ssi: $iut.msisdn_user, connected_external_number: $iut.msisdn } }
      - n: "03"
        what: duplex and encryption
        clause: EN 300 392-3-2 6.3.1.13
        needs: [isiic.duplex, isiic.end_to_end_encryption]
        user: {}
        call: { call: first, mode: duplex, grant: granted, connect: { simplex_duplex_selection: duplex },
                setup: { simplex_duplex_selection: duplex, basic_service_information.encryption_flag: encrypted } }
      - n: "04"
        what: a fleet number
        clause: EN 300 392-3-2 6.3.2.2.3
        needs: [isiic.fleet_calls]
        user: {}
        call: { call: first, setup: { called_party_ssi: $iut.fleet_number }, connect: { call_identified_as_fleet_call: yes } }
    preamble:
      - { use: incoming_call, with: "${call}" }
      - { send: ISI-DISCONNECT, on: first }
      - { observe: call_ended, with: "${user}" }
    steps:
      - use: incoming_call
      - use: iut_user_is_granted

  - id: ISIIC/TRANSIT/NEXT/BV-01
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.7.1]
    purpose: After a call with SS-CLIR, an external number and a priority, the next is forward switched with none of them.
    requires: [isiic.forward_switching]
    fixes: all
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    preamble:
      - send: ISI-SETUP
        on: first
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported, call_priority: 11,
                calling_party_presentation_indicator: restricted, calling_external_number: "491700002001", msisdn_present: yes }
        keep: earlier
      - { expect: ISI-SETUP, on: first_onward, as: peer2, copy: earlier,
          with: { call_has_been_forward_switched: yes, last_forwarding_swmi_mni: $iut.mni, call_priority: any } }
      - { use: relayed, with: { pdu: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy }, from: first_onward, to: first } }
    steps:
      - use: transit_call
