# What EN 300 392-3-3 asks of the PSS1 messages.
format: 1
anf: isigc
preambles:
  # The PDU opens a connection to peer, in a SETUP that keeps the rules.
  group_pss1_setup:
    parameters: { pdu: ISI-ORIGINATING SETUP }
    steps:
      - expect: ${pdu}
        with:
          originating_swmi_mni: $iut.mni
          calling_party_ssi: $iut.user
          calling_party_extension: $iut.mni
          pss1.message: setup
          pss1.sending_complete: present
          pss1.transfer_capability: unrestricted_digital
          pss1.transfer_rate: 64_kbit
          pss1.progress: absent
          pss1.calling_number: present
          pss1.calling_plan: [private, unknown]
          pss1.calling_presentation: absent
          pss1.calling_subaddress: absent
          pss1.called_number: present
          pss1.called_plan: [private, unknown]
          pss1.called_subaddress: absent
          pss1.low_layer_compatibility: absent
          pss1.high_layer_compatibility: absent
          pss1.nfe_source: end_pinx
          pss1.nfe_destination: end_pinx
          pss1.interpretation: clear_call

  # The IUT answers the tester's SETUP with a CONNECT that keeps the rules.
  group_pss1_connect:
    parameters: { number: present }
    steps:
      - expect: connect
        with:
          pss1.connected_number: ${number}
          pss1.connected_plan: [private, unknown]
          pss1.connected_presentation: absent
          pss1.connected_subaddress: absent
          pss1.interpretation: absent
        should: { pss1.progress: absent }

purposes:
  - id: ISIGC/PSS1/ORIG/BV-01
    clause: [EN 300 392-3-3 6.2.1.1.1, EN 300 392-3-3 6.3.3]
    purpose: The originating SwMI's SETUP holds the elements that the clause asks for and none that it bars, and later APDUs have no Interpretation APDU.
    requires: [carrier.pss1, pdu_edition.pss1]
    steps:
      - act: group_call
      - use: group_pss1_setup
      - send: ISI-SETUP INITIATE
        with: { originating_swmi_mni: $iut.mni, calling_party_ssi: $iut.user, calling_party_extension: $iut.mni }
      - expect: ISI-SETUP ACKNOWLEDGE
        with: { pss1.message: facility, pss1.nfe_source: end_pinx, pss1.nfe_destination: end_pinx, pss1.interpretation: absent }
        allow: [ISI-DELAY]
    finally: [{ send: ISI-RELEASE }]

  - id: ISIGC/PSS1/ORIG/BV-02
    clause: EN 300 392-3-3 6.2.1.5.1
    purpose: The SETUP of a call from a telephone says by its progress indicators that it comes from another network.
    requires: [carrier.pss1, pdu_edition.pss1, isigc.gateway]
    steps:
      - act: group_external_call
      - expect: ISI-ORIGINATING SETUP
        with:
          request_to_transmit: any
          group_attachment_indicator: any
          calling_party_ssi: $iut.group_gateway
          calling_external_number_length: any
          pss1.sending_complete: present
          pss1.transfer_capability: unrestricted_digital
          pss1.transfer_rate: 64_kbit
          pss1.progress: [1+16, 1+16+17, 1+16+18, 1+16+19, 16, 20]
          pss1.calling_plan: [private, unknown]
          pss1.calling_presentation: absent
          pss1.calling_subaddress: absent
          pss1.called_plan: [private, unknown]
          pss1.called_subaddress: absent
          pss1.low_layer_compatibility: absent
          pss1.high_layer_compatibility: absent
    finally: [{ send: ISI-REJECT }]

  - id: ISIGC/PSS1/CTRL/BV-01
    clause: [EN 300 392-3-3 6.2.1.3.2, EN 300 392-3-3 6.3.3]
    purpose: The controlling SwMI's SETUP holds the elements that the clause asks for, and none that it bars.
    requires: [carrier.pss1, pdu_edition.pss1]
    steps:
      - { act: group_call, with: { group: $iut.group, network: $iut.mni } }
      - { use: group_pss1_setup, with: { pdu: ISI-SETUP INITIATE } }
    finally: [{ send: ISI-REJECT }]

  - id: ISIGC/PSS1/CTRL/BV-02
    clause: [EN 300 392-3-3 6.2.1.3.3, EN 300 392-3-3 6.3.3]
    purpose: The controlling SwMI accepts a request with a CONNECT that has a plain connected number.
    requires: [carrier.pss1, pdu_edition.pss1]
    allow: [ISI-SETUP INITIATE]
    steps:
      - use: group_request
      - use: group_pss1_connect

  - id: ISIGC/PSS1/CTRL/BV-05
    clause: [EN 300 392-3-3 6.3.3, EN 300 392-3-3 6.5.6]
    purpose: ISI-CONNECT comes in a FACILITY message, addressed from end to end and with no Interpretation APDU.
    requires: [carrier.pss1, pdu_edition.pss1]
    allow: [ISI-TX GRANTED]
    preamble: [{ use: group_request }, { expect: ISI-SETUP INITIATE }]
    steps:
      - send: ISI-SETUP ACKNOWLEDGE
      - expect: ISI-CONNECT
        within: 20s
        with: { pss1.message: facility, pss1.nfe_source: end_pinx, pss1.nfe_destination: end_pinx, pss1.interpretation: absent }

  - id: ISIGC/PSS1/PART/BV-01
    clause: [EN 300 392-3-3 6.2.1.4.2, EN 300 392-3-3 6.3.3, EN 300 392-3-3 6.5.1.4]
    purpose: A participating SwMI accepts an invitation with a CONNECT that holds its answer, and the called number as a plain connected number.
    requires: [carrier.pss1, pdu_edition.pss1]
    allow: [ISI-SETUP ACKNOWLEDGE]
    steps:
      - send: ISI-SETUP INITIATE
      - { expect: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY], with: { pss1.message: connect } }
      - { use: group_pss1_connect, with: { number: $iut.number } }
    finally: [{ send: ISI-RELEASE }]

  - id: ISIGC/PSS1/${id}
    clause: ${clause}
    purpose: ${answer} comes in RELEASE COMPLETE if SETUP has had no response, or else in DISCONNECT, with a cause from the local user's private network.
    requires: ${options}
    table:
      - id: CTRL/BV-03
        clause: [EN 300 392-3-3 6.2.1.3.1, EN 300 392-3-3 6.2.1.2.1]
        answer: The controlling SwMI's ISI-REJECT
        options: [carrier.pss1, pdu_edition.pss1]
        send: ISI-ORIGINATING SETUP
        fields: { called_party_ssi: $iut.unknown_group }
        expect: ISI-REJECT
        cause: any
      - id: CTRL/BV-04
        clause: EN 300 392-3-3 6.2.1.2.1
        answer: ISI-REROUTE, with the cause "normal, unspecified",
        options: [carrier.pss1, pdu_edition.pss1, isigc.group_linking]
        send: ISI-ORIGINATING SETUP
        fields: { called_party_ssi: $iut.linked_group }
        expect: ISI-REROUTE
        cause: 31
      - id: PART/BV-02
        clause: EN 300 392-3-3 6.2.1.4.1
        answer: A participating SwMI's ISI-REJECT
        options: [carrier.pss1, pdu_edition.pss1]
        send: ISI-SETUP INITIATE
        fields: { connected_party_ssi: $peer.refused_group }
        expect: ISI-REJECT
        cause: any
    steps:
      - { send: "${send}", with: "${fields}" }
      - one_of:
          - - expect: ${expect}
              with: { pss1.message: release_complete, pss1.first_response: { not: no }, pss1.cause: "${cause}", pss1.cause_location: local_private_network }
          - - expect: ${expect}
              with: { pss1.message: disconnect, pss1.first_response: { not: yes }, pss1.cause: "${cause}", pss1.cause_location: local_private_network }
        allow: [{ pdu: ISI-INFO, most: any }, ISI-DELAY]
        within: 30s
