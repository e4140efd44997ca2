# SS PDUs between the IUT's radios and the tester (EN 300 392-9 clauses 9 and 10).
#
# They are proprietary ones, of SS type 63 and manufacturer 254, which a SwMI can only pass on. With 18 bits of contents each
# is four octets long: 48d10/18 makes fff92344, 15798/18 makes fff855e6, and c3c3c/18 makes fffb0f0f.
format: 1
anf: isiss
purposes:
  - id: ISISS/RELATED/BV-01
    clause: [EN 300 392-9 9.2.3, EN 300 392-9 10.3.1]
    purpose: An SS PDU for the radio in an individual call reaches it, and the call goes on.
    requires: [isiss.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with: &for_the_radio
          routeing: to_ms
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18
      - &delivered { observe: ss_pdu_delivered, with: { contents: fff92344 } }
      - use: call_is_up

  - id: ISISS/RELATED/BV-02
    clause: [EN 300 392-9 10.3.1, EN 300 392-9 9.2.3]
    purpose: An ANF-ISISS APDU in the message that holds ISI-SETUP reaches the called radio, and the call is established.
    requires: [isiss.supported]
    steps:
      - send: isiic/ISI-SETUP
        and: [{ send: ISISS CALL RELATED, with: *for_the_radio }]
      - use: expect_connect
      - use: acknowledge
      - *delivered

  - id: ISISS/RELATED/BV-03
    clause: [EN 300 392-9 10.3.2, EN 300 392-9 9.2.3]
    purpose: Three SS PDUs in one call related PDU all reach the radio.
    requires: [isiss.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with: &three
          routeing: to_ms
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18
          ss_pdus[1].ss_type: 63
          ss_pdus[1].manufacturer: 254
          ss_pdus[1].contents: 15798/18
          ss_pdus[2].ss_type: 63
          ss_pdus[2].manufacturer: 254
          ss_pdus[2].contents: c3c3c/18
      - *delivered
      - &second { observe: ss_pdu_delivered, with: { contents: fff855e6 } }
      - &third { observe: ss_pdu_delivered, with: { contents: fffb0f0f } }

  - id: ISISS/RELATED/BV-04
    clause: [EN 300 392-9 9.1, EN 300 392-9 10.3.1]
    purpose: A radio's SS PDU for the end SwMI goes along its call, once and unchanged.
    requires: [isiss.supported]
    allow: &only_once [{ pdu: ISISS CALL RELATED, with: { "ss_pdus[*].ss_type": 63, "ss_pdus[*].manufacturer": 254 }, most: 0 }]
    preamble: [{ use: incoming_call }]
    steps:
      - use: ss_radio_sends_in_call

  - id: ISISS/RELATED/BV-05
    clause: [EN 300 392-9 9.2.3, EN 300 392-9 10.3.1]
    purpose: An SS PDU for the radios in a group call reaches each of them.
    requires: [isiss.supported]
    preamble: [{ use: group_call_joined }]
    steps:
      - { send: ISISS CALL RELATED, with: *for_the_radio }
      - *delivered
      - &member { observe: ss_pdu_delivered, with: { user: $iut.group_member, contents: fff92344 } }
    finally: [{ send: isigc/ISI-RELEASE }]

  - id: ISISS/RELATED/BV-06
    clause: [EN 300 392-9 9.2.1, EN 300 392-9 10.3.1]
    purpose: An SS PDU for a migrated subscriber, whose call the IUT has forward switched, goes on to the visited SwMI.
    requires: [isiss.supported, isiic.forward_switching]
    allow: *only_once
    preamble: [{ use: transit_call }]
    steps:
      - { send: ISISS CALL RELATED, with: *for_the_radio }
      - expect: ISISS CALL RELATED
        on: onward
        with:
          routeing: to_ms
          ss_pdus[*].ss_type: 63
          ss_pdus[*].manufacturer: 254
          ss_pdus[*].contents: 48d10/18

  - id: ISISS/UNRELATED/BV-${n}
    clause: [EN 300 392-9 9.2.3, EN 300 392-9 10.3.1]
    purpose: A call unrelated SS PDU for ${whom} reaches that radio.
    requires: [isiss.supported]
    table:
      - { n: "01", whom: a subscriber's TSI, type: tsi, ssi: $iut.user, mni: $iut.mni, radio: { contents: fff92344 } }
      - { n: "02", whom: an SSI alone, type: ssi, ssi: $iut.user, mni: absent, radio: { contents: fff92344 } }
      - { n: "03", whom: a visitor, type: tsi, ssi: $iut.visitor, mni: $peer.mni, radio: { user: $iut.visitor, home: $peer.mni, contents: fff92344 } }
    steps:
      - { use: ss_pdu_for_a_radio, with: { type: "${type}", ssi: "${ssi}", mni: "${mni}" } }
      - { observe: ss_pdu_delivered, with: "${radio}" }

  - id: ISISS/UNRELATED/BV-04
    clause: [EN 300 392-9 9.2.3, EN 300 392-9 9.2.2]
    purpose: A call unrelated SS PDU for a group reaches its members.
    requires: [isiss.supported]
    steps:
      - { use: ss_pdu_for_a_radio, with: { type: tsi, ssi: $peer.group, mni: $peer.mni } }
      - *delivered
      - *member

  - id: ISISS/UNRELATED/BV-05
    clause: [EN 300 392-9 10.3.2, EN 300 392-9 9.2.3]
    purpose: Three SS PDUs in one call unrelated PDU all reach the radio.
    requires: [isiss.supported]
    steps:
      - { send: ISISS CALL UNRELATED, with: *three }
      - *delivered
      - *second
      - *third

  - id: ISISS/UNRELATED/BV-06
    clause: [EN 300 392-9 9.1, EN 300 392-9 10.3.1]
    purpose: A radio's SS PDU goes unchanged to the SwMI that it names, with the radio's full identity as its source.
    requires: [isiss.supported]
    steps:
      - use: ss_radio_sends

  - id: ISISS/UNRELATED/BV-07
    clause: [EN 300 392-9 9.1, EN 300 392-9 10.3.1]
    purpose: A visitor's SS PDU for its home SwMI goes there, with or without that network in its source.
    requires: [isiss.supported]
    steps:
      - { act: send_ss_pdu, with: { user: $iut.visitor, home: $peer.mni, contents: fff92344 } }
      - expect: ISISS CALL UNRELATED
        with:
          routeing: from_ms
          source.ssi: $iut.visitor
          source.extension: [absent, $peer.mni]
          number_of_ss_pdus: 1
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18

  # The service that the IUT chooses may send more than one SS PDU, or repeat it for want of an answer.
  - id: ISISS/UNRELATED/BV-${n}
    clause: ["EN 300 392-9 ${clause}", EN 300 392-9 10.3.1]
    purpose: The IUT's own SS PDU for ${whom}.
    requires: [isiss.supported]
    table:
      - { n: "08", clause: 9.2.1, whom: a migrated subscriber goes to the visited SwMI with the full identity, ssi: $iut.migrated_user, mni: $iut.mni, swmi: peer2, extension: $iut.mni }
      - { n: "09", clause: 9.2.1, whom: another network's subscriber goes to that network, ssi: $peer.user, mni: $peer.mni, swmi: peer, extension: [absent, $peer.mni] }
    steps:
      - { act: swmi_sends_ss_pdu, with: { to: "${ssi}", network: "${mni}" } }
      - expect: ISISS CALL UNRELATED
        as: ${swmi}
        with: &to_the_user { routeing: to_ms, destination.ssi: "${ssi}", destination.extension: "${extension}" }
      - allow: [{ pdu: ISISS CALL UNRELATED, with: *to_the_user, most: any }]

  - id: ISISS/UNRELATED/BV-10
    clause: [EN 300 392-9 9.2.2, EN 300 392-9 10.3.1]
    purpose: The IUT's own SS PDU for a group goes to each SwMI where the group is attached.
    requires: [isiss.supported]
    steps:
      - { act: swmi_sends_ss_pdu, with: { to: $iut.wide_group } }
      - expect: ISISS CALL UNRELATED
        with: &to_the_group { routeing: to_ms, destination.ssi: $iut.wide_group, destination.extension: $iut.mni }
      - { expect: ISISS CALL UNRELATED, on: second, as: peer2, with: *to_the_group }
      - allow: [{ pdu: ISISS CALL UNRELATED, with: *to_the_group, most: any }]

  - id: ISISS/UNRELATED/BV-11
    clause: [EN 300 392-9 10.3.1, EN 300 392-9 9.2.3]
    purpose: An SS PDU of 320 bits, whose length needs more than an octet, reaches the radio whole.
    requires: [isiss.supported]
    steps:
      - send: ISISS CALL UNRELATED
        with:
          routeing: to_ms
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: &long_contents 004080c1014181c2024282c3034383c4044484c5054585c6064686c7074787c8084888c909498/306
      - observe: ss_pdu_delivered
        with: { contents: &long_pdu fff80102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f20212223242526 }

  - id: ISISS/UNRELATED/BV-12
    clause: [EN 300 392-9 9.1, EN 300 392-9 10.3.1]
    purpose: Another radio's SS PDU of 320 bits, for another SwMI, goes there whole.
    requires: [isiss.supported]
    steps:
      - { act: send_ss_pdu, with: { user: $iut.user2, network: $peer2.mni, contents: *long_pdu } }
      - expect: ISISS CALL UNRELATED
        as: peer2
        with:
          routeing: from_ms
          source.ssi: $iut.user2
          source.extension: $iut.mni
          number_of_ss_pdus: 1
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: *long_contents
