# EN 300 392-3-2 clause 6.2: the information elements of PSS1 basic call.
format: 1
anf: isiic
purposes:
  - id: ISIIC/PSS1/ORIG/BV-01
    clause: EN 300 392-3-2 6.2.1
    purpose: A SETUP whose called number is complete has the sending complete element.
    requires: [carrier.pss1]
    steps:
      - act: dial
      - one_of:
          - - { expect: ISI-SETUP, with: { pss1.sending_complete: present } }
          - - { expect: ISI-SETUP, with: { pss1.overlap: present } }
            - inconclusive: the IUT sent the called number in overlap, which note 1 allows

  - id: ISIIC/PSS1/ORIG/BV-09
    clause: EN 300 392-3-2 6.5.1.1
    purpose: The called number is sent en bloc.
    requires: [carrier.pss1]
    steps:
      - act: dial
      - { expect: ISI-SETUP, should: { pss1.overlap: absent } }

  - id: ISIIC/PSS1/ORIG/BV-${n}
    clause: EN 300 392-3-2 6.2.1
    purpose: The SETUP of a call ${rule}.
    requires: [carrier.pss1]
    table:
      - n: "02"
        rule: asks for unrestricted digital information at 64 kbit/s
        elements: { pss1.transfer_capability: unrestricted_digital, pss1.transfer_rate: 64_kbit }
      - n: "03"
        rule: has no progress indicator
        elements: { pss1.progress: absent }
      - n: "04"
        rule: has a calling party number, in the private or the unknown numbering plan
        elements: { pss1.calling_number: present, pss1.calling_plan: [private, unknown] }
      - n: "05"
        rule: has no presentation or screening indicator in its calling party number
        elements: { pss1.calling_presentation: absent }
      - n: "06"
        rule: has no subaddress
        elements: { pss1.calling_subaddress: absent, pss1.called_subaddress: absent }
      - n: "07"
        rule: has the called SwMI's number, in the private or the unknown numbering plan
        elements: { pss1.called_number: $peer.number, pss1.called_plan: [private, unknown] }
      - n: "08"
        rule: has no low layer or high layer compatibility element
        elements: { pss1.low_layer_compatibility: absent, pss1.high_layer_compatibility: absent }
    steps:
      - act: dial
      - expect: ISI-SETUP
        with: ${elements}

  - id: ISIIC/PSS1/TERM/BV-${n}
    clause: EN 300 392-3-2 6.2.2
    purpose: The CONNECT of a call ${rule}.
    requires: [carrier.pss1]
    table:
      - n: "01"
        rule: has a connected number, in the private or the unknown numbering plan
        elements: { pss1.connected_number: present, pss1.connected_plan: [private, unknown] }
      - n: "02"
        rule: has no presentation or screening indicator in its connected number
        elements: { pss1.connected_presentation: absent }
      - n: "03"
        rule: has no connected subaddress
        elements: { pss1.connected_subaddress: absent }
    steps:
      - send: ISI-SETUP
      - { use: expect_connect, with: { with: "${elements}" } }
      - use: await_channel

  - id: ISIIC/PSS1/TERM/BV-04
    clause: EN 300 392-3-2 6.2.2
    purpose: A call between TETRA users is alerted and connected with no progress indicator and no PROGRESS.
    requires: [carrier.pss1, isiic.hook_signalling]
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook }
      - one_of:
          # A PROGRESS always has an indicator, so this warns of the message itself.
          - - { expect: progress, should: { pss1.progress: absent } }
            - { expect: ISI-ALERTING, should: { pss1.progress: absent } }
          - - { expect: ISI-ALERTING, should: { pss1.progress: absent } }
      - act: answer
      - one_of:
          - - { expect: progress, early: true, should: { pss1.progress: absent } }
            - &connected { expect: ISI-CONNECT, with: { hook_method_selection: hook }, should: { pss1.progress: absent }, bind: { resources: resource_indicator } }
          - - *connected
      - use: await_channel

  - id: ISIIC/PSS1/ACCEPT/BV-${n}
    clause: [EN 300 392-3-2 6.2.2, "EN 300 392-3-2 ${sender}"]
    purpose: A SETUP with ${what} is connected.
    requires: [carrier.pss1]
    table:
      - { n: "01", sender: 6.2.1, what: a transit counter, elements: { pss1.transit_counter: 0 } }
      - n: "02"
        sender: 6.2.1
        what: numbers in the unknown numbering plan
        elements: { pss1.calling_plan: unknown, pss1.called_plan: unknown }
      - n: "03"
        sender: 6.2.5
        what: the progress indicators of a PSTN gateway
        elements:
          pss1.progress: 1+16+17
          calling_party_ssi: $peer.gateway
          calling_external_number: $peer.external_number
    steps:
      - send: ISI-SETUP
        with: ${elements}
      - use: expect_connect
      - use: await_channel

  - id: ISIIC/PSS1/SEGMENT/BV-${n}
    clause: EN 300 392-3-2 6.2
    purpose: A SETUP that comes in ${count} segments is reassembled, and the call connected.
    requires: [carrier.pss1, isiic.foreign_proprietary]
    basis: unconfirmed     # the segments are those of Q.931, for want of ISO/IEC 11572 annex ZA
    table: [{ n: "01", count: 2 }, { n: "02", count: 8 }]
    steps:
      # The proprietary element makes the message too long for one LAPD frame.
      - send: ISI-SETUP
        with:
          pss1.segments: ${count}
          proprietary.owner: 254
          proprietary.data: "5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a\
            5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a\
            5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a\
            5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a"
      - use: expect_connect
      - use: await_channel

  - id: ISIIC/PSS1/ROUTE/BV-${n}
    clause: EN 300 392-3-2 6.2.4
    purpose: The SETUP of a forward switched call ${rule}.
    requires: [carrier.pss1, isiic.forward_switching]
    table:
      - n: "01"
        rule: keeps the originator's calling party number, with no presentation or screening indicator
        elements: { pss1.calling_number: $peer.number, pss1.calling_presentation: absent }
      - n: "02"
        rule: has the terminating SwMI's number, in the private or the unknown numbering plan
        elements: { pss1.called_number: $peer2.number, pss1.called_plan: [private, unknown] }
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    steps:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported }
      - { expect: open, on: onward, as: peer2, with: "${elements}" }

  - id: ISIIC/PSS1/ROUTE/BV-03
    clause: EN 300 392-3-2 6.2.4
    purpose: The SETUP of a re-routed call has the calling party number of the first, and the terminating SwMI's number.
    requires: [carrier.pss1, isiic.rerouteing]
    allow: [ISI-DISCONNECT]
    preamble:
      - act: dial
      - { expect: ISI-SETUP, with: { routeing_method_choice: { not: rerouteing_not_supported } }, bind: { caller: pss1.calling_number } }
    steps:
      - send: ISI-REDIRECT
      - expect: open
        on: onward
        as: peer2
        with:
          pss1.calling_number: $caller
          pss1.calling_presentation: absent
          pss1.called_number: $peer2.number
          pss1.called_plan: [private, unknown]

  - id: ISIIC/PSS1/ROUTE/BV-04
    clause: EN 300 392-3-2 6.2.4
    purpose: A forward switching SwMI passes CONNECT back and DISCONNECT on, as a transit exchange does.
    requires: [carrier.pss1, isiic.forward_switching]
    basis: assumed     # what a transit exchange does is in ISO/IEC 11572, which was not to be had
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    preamble:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported }
      - { expect: open, on: onward, as: peer2 }
    steps:
      - send: ISI-CONNECT
        on: onward
        with: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }
      - expect: connect
        with: { pss1.connected_number: present }
      - send: ISI-DISCONNECT
      - { expect: ISI-DISCONNECT, on: onward, with: { pss1.message: disconnect } }

  - id: ISIIC/PSS1/GATEWAY/BV-01
    clause: EN 300 392-3-2 6.2.5
    purpose: The SETUP of an incoming external call has the bearer and numbers of any other, and nothing of the external network's.
    requires: [carrier.pss1, isiic.gateway]
    steps:
      - act: external_call
      - expect: open
        with:
          pss1.transfer_capability: unrestricted_digital
          pss1.transfer_rate: 64_kbit
          pss1.calling_number: present
          pss1.calling_plan: [private, unknown]
          pss1.calling_presentation: absent
          pss1.calling_subaddress: absent
          pss1.called_number: $peer.number
          pss1.called_plan: [private, unknown]
          pss1.called_subaddress: absent
          pss1.low_layer_compatibility: absent
          pss1.high_layer_compatibility: absent

  - id: ISIIC/PSS1/GATEWAY/BV-02
    clause: EN 300 392-3-2 6.2.5
    purpose: The SETUP of an incoming external call has the progress indicators of a PSTN, an ISDN or a PISN.
    requires: [carrier.pss1, isiic.gateway]
    steps:
      - act: external_call
      - expect: open
        with:
          pss1.progress: [1+16, 1+16+17, 1+16+18, 1+16+19, 16, 20]
          pss1.progress_location: transit_network

  - id: ISIIC/PSS1/GATEWAY/BV-03
    clause: EN 300 392-3-2 6.2.6
    purpose: An outgoing gateway's CONNECT has a plain connected number and no subaddress.
    requires: [carrier.pss1, isiic.gateway]
    allow: &gateway_extras
      - { pdu: ISI-CALL PROCEEDING, most: any }
      - { pdu: ISI-PROGRESS, most: any }
      - { pdu: ISI-INFO DEMAND, most: any }
      - { pdu: ISI-ALERTING }
      - { pdu: ISI-CONNECT }
      - { pdu: ISI-RESOURCE-RESPONSE }
    steps:
      - use: external_setup
      - expect: connect
        within: 30s
        with:
          pss1.connected_number: present
          pss1.connected_plan: [private, unknown]
          pss1.connected_presentation: absent
          pss1.connected_subaddress: absent

  - id: ISIIC/PSS1/GATEWAY/BV-04
    clause: EN 300 392-3-2 6.2.6
    purpose: An outgoing gateway indicates interworking, in PROGRESS, ALERTING or CONNECT.
    requires: [carrier.pss1, isiic.gateway]
    allow: *gateway_extras
    steps:
      - use: external_setup
      - expect: [progress, alerting, connect]
        within: 30s
        with: { pss1.interworking: present, pss1.progress_location: transit_network }

  - id: ISIIC/PSS1/GATEWAY/BV-05
    clause: EN 300 392-3-2 6.2.5
    purpose: The SETUP of an incoming external call has the sending complete element if its called number is complete.
    requires: [carrier.pss1, isiic.gateway]
    steps:
      - act: external_call
      - one_of:
          - - { expect: open, with: { pss1.sending_complete: present } }
          - - { expect: open, with: { pss1.overlap: present } }
            - inconclusive: the IUT sent the called number in overlap, which note 1 allows
