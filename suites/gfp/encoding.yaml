# The APDU and its invoke id (7.4.1), shown on individual calls.
format: 1
anf: isiic
purposes:
  - id: GFP/APDU/BV-01
    clause: [EN 300 392-3-9 7.4.1, EN 300 392-3-9 7.4.5]
    purpose: A terminating IUT answers in Invokes between the two ANF-ISIIC entities, with the invoke id of the call.
    steps:
      - send: ISI-SETUP
      - use: expect_connect
        with:
          with: &invoke { apdu.type: invoke, apdu.source_entity: isiic, apdu.destination_entity: isiic }
      - use: acknowledge
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min } }
      - { expect: ISI-INFO REPLY, with: *invoke }

  - id: GFP/APDU/BV-02
    clause: [EN 300 392-3-9 7.4.1, EN 300 392-3-9 7.4.5]
    purpose: An originating IUT sends Invokes between the two ANF-ISIIC entities, with one invoke id from set-up to clearing.
    steps:
      - act: dial
      - { expect: ISI-SETUP, with: *invoke }
      - use: accept_call
      - use: end_first_transmission
      - act: hang_up
      - { expect: ISI-DISCONNECT, with: *invoke }

  - id: GFP/LENGTH/BV-${n}
    clause: EN 300 392-3-9 7.4.1
    kind: ${kind}
    purpose: A call whose APDUs have ${what} is set up and kept.
    table:
      - { n: "01", kind: normal, form: indefinite, what: indefinite lengths }
      - { n: "02", kind: exceptional, form: long, what: short lengths in the long form }
      - { n: "03", kind: exceptional, form: padded, what: more length octets than they need }
    steps:
      - { send: ISI-SETUP, with: { apdu.length_form: "${form}" } }
      - use: expect_connect
      - use: await_channel
      - { send: ISI-CONNECT ACKNOWLEDGE, with: { apdu.length_form: "${form}" } }
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min, apdu.length_form: "${form}" } }
      - expect: ISI-INFO REPLY

  - id: GFP/LENGTH/BV-04
    clause: EN 300 392-3-9 7.4.1
    purpose: An originating IUT reads an answer with indefinite lengths.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { apdu.length_form: indefinite } }
      - use: expect_acknowledge

  - id: GFP/LENGTH/BV-05
    clause: EN 300 392-3-9 7.4.1
    purpose: A PDU of more than 127 octets, whose length needs the long form, is read.
    requires: [isiic.foreign_proprietary]
    steps:
      - send: ISI-SETUP
        with:
          proprietary.owner: 254
          proprietary.data: &many_octets >-
            000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334353637
            38393a3b3c3d3e3f404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f606162636465666768696a6b6c6d6e6f
      - use: expect_connect
      - use: acknowledge

  - id: GFP/LENGTH/BV-06
    clause: [EN 300 392-3-9 7.4.1, EN 300 392-3-2 6.5.1.2.1]
    purpose: A PDU of more than 127 octets is sent on as a primitive string, with as few length octets as possible.
    requires: [isiic.forward_switching, isiic.foreign_proprietary]
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    steps:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported, proprietary.owner: 254, proprietary.data: *many_octets }
        keep: setup
      - use: expect_forward_switching

  - id: GFP/ID/BV-01
    clause: EN 300 392-3-9 7.4.1
    purpose: Two incoming calls at once each keep their own invoke id.
    steps:
      - use: incoming_call
      - use: takes_another_call
      - use: call_is_up
      - { use: call_is_up, with: { call: another } }

  - id: GFP/ID/BV-02
    clause: EN 300 392-3-9 7.4.1
    purpose: Two outgoing calls at once to one network have different invoke ids.
    requires: [edition.current]
    preamble:
      - use: outgoing_call
    steps:
      - { act: dial, with: { user: $iut.user2, to: 4711 } }
      - expect: ISI-SETUP
        on: second
        with: { calling_party_ssi: $iut.user2, called_party_ssi: 4711, apdu.invoke_id: { not: $main.invoke_id } }

  - id: GFP/ID/BV-03
    clause: [EN 300 392-3-9 7.4.1, EN 300 392-3-9 annex B]
    purpose: An invoke id whose first bit is set, as on SIP for a country code from 512, comes back unchanged.
    steps:
      - if: carrier.pss1
        then: [{ send: ISI-SETUP, as: peer2, with: { apdu.invoke_id: e001 } }]
        else: [{ send: ISI-SETUP, as: peer2 }]     # the id begins with peer2.mni, so give that a code from 512
      - use: expect_connect
      - use: acknowledge
      - use: call_is_up

  - id: GFP/ID/BV-04
    clause: [EN 300 392-3-9 7.4.1, EN 300 392-3-9 7.4.4]
    purpose: A call with the invoke id of one that has ended is set up, unless the IUT still holds that id for a duplicate.
    preamble:
      - use: incoming_call
      - send: ISI-DISCONNECT
      - wait: 2s
    steps:
      - { send: ISI-SETUP, on: second, with: { apdu.invoke_id: $main.invoke_id } }
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }, ISI-DISCONNECT], on: second }
      - one_of:
          - [{ use: expect_connect, with: { call: second } }, { allow: [], on: second }, { use: acknowledge, with: { call: second } }]
          - - { expect: Reject, on: second, with: { problem: duplicateInvocation } }
            - inconclusive: the IUT keeps the invoke id of an ended call reserved, and no clause says when it is free again
