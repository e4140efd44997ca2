# What a SwMI passes on between two legs that it has joined.
format: 1
anf: isiic
rules:
  - id: IC-transit-relays
    requirement: IC-6.5.1.2.1-s
    clause: EN 300 392-3-2 6.5.1.2.1
    text: After forward switching, PDUs pass unchanged between the two end SwMIs.
    if: { $transit: yes }
    relayed: unchanged
    cases:
      - when:
          pdu: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-RESOURCE, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX WAIT,
                ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI]
          on: incoming
          from: far
      - when:
          pdu: [ISI-CONNECT, ISI-RESOURCE-RESPONSE, ISI-TX DEMAND, ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI,
                ISI-TX CONTINUE IN TERMINATING SwMI]
          on: onward
          from: far
      - { when: { pdu: ISI-ALERTING, on: onward, from: far }, unless: ISI-ALERTING }
      - when:
          - { pdu: [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, ISI-INFO DEMAND, ISI-INFO REPLY], on: onward, from: far }
          # Until the terminating SwMI has been heard, there may be no path to it (6.5.3).
          - { pdu: [ISI-INFO DEMAND, ISI-INFO REPLY], on: incoming, from: far, with: { $phase: established } }
        relayed: among_own

  - id: IC-transit-clears
    clause: EN 300 392-3-2 6.5.4
    text: When one leg of a forward switched call is cleared, so is the other.
    if: { $transit: yes }
    within: at_once
    cases:
      - requirement: IC-6.5.1.2.1-s
        # A call that is refused further on may yet be forwarded.
        when: [{ pdu: clear, on: incoming, from: far }, { pdu: clear, on: onward, from: far, with: { $phase: established } }]
        answer: [ISI-DISCONNECT, clear]
      - requirement: IC-6.5.4-d
        when: { pdu: clear, on: [incoming, onward], from: joint, with: { $phase: established } }
        then: [ISI-DISCONNECT, clear]

  - id: IC-diverted-call-goes-through
    requirement: IC-6.7.3.4.2-c
    clause: EN 300 392-3-2 6.7.3.4.2
    text: After a diversion, ISI-ALERTING and ISI-CONNECT go on as ISI-THROUGH ALERTING and ISI-THROUGH CONNECT.
    if: { $phase: diverted }
    within: at_once
    cases:
      - { when: { pdu: ISI-ALERTING, on: onward, from: far }, answer: [ISI-THROUGH ALERTING, ISI-DISCONNECT, clear] }
      - { when: { pdu: ISI-CONNECT, on: onward, from: far }, answer: [ISI-THROUGH CONNECT, ISI-DISCONNECT, clear] }

  - id: IC-through-connect-repeats-connect
    requirement: IC-6.3.1.18-a
    clause: EN 300 392-3-2 6.7.3.4.2
    text: ISI-THROUGH CONNECT says of the connected user and the call what the terminating SwMI's ISI-CONNECT did.
    when: ISI-THROUGH CONNECT
    given: { pdu: ISI-CONNECT, on: onward, with: { $phase: diverted } }
    with:
      terminating_swmi_mni: $given.terminating_swmi_mni
      hook_method_selection: $given.hook_method_selection
      simplex_duplex_selection: $given.simplex_duplex_selection
      connected_party_presentation_indicator: $given.connected_party_presentation_indicator
      connected_party_ssi: $given.connected_party_ssi
      connected_party_extension: $given.connected_party_extension
      connected_external_number: $given.connected_external_number
      connected_party_fleet_number_ssi: $given.connected_party_fleet_number_ssi
      call_priority: $given.call_priority or $this.call_priority

  - id: IC-restoration-relayed
    requirement: IC-6.5.2.3.1.2-d
    clause: EN 300 392-3-2 6.5.2.3.1.2
    text: The old SwMI relays the new one's ISI-CALL RESTORATION to the other end.
    when: { pdu: ISI-CALL RESTORATION, on: [callers_new_swmi, called_users_new_swmi, next_swmi], from: far }
    relayed: unchanged
