# How a call is set up, and what the responses to ISI-SETUP may say.
format: 1
anf: isiic
rules:
  - id: IC-opening
    requirement: IC-6.5.1.1-a
    clause: EN 300 392-3-2 6.5.1.1
    text: A connection starts with ISI-SETUP, or with ISI-CALL RESTORE PREPARE (6.5.2.3.1.1).
    # The other SwMI may clear a connection that came with no PDU.
    opens: [ISI-SETUP, ISI-CALL RESTORE PREPARE, ISI-DISCONNECT]

  - id: IC-one-opening
    requirement: IC-6.5.1.1-a
    clause: EN 300 392-3-2 6.5.1.1
    text: The PDU that opens a connection is sent once.
    when: [ISI-SETUP, ISI-CALL RESTORE PREPARE]
    not_after: [ISI-SETUP, ISI-CALL RESTORE PREPARE]

  - id: IC-opening-direction
    requirement: IC-6.5.1.1-a
    clause: EN 300 392-3-2 6.5.1.1
    text: ISI-SETUP and ISI-CALL RESTORE PREPARE come from the SwMI that opens the connection.
    when: [ISI-SETUP, ISI-CALL RESTORE PREPARE]
    from: opener

  - id: IC-invoke-id-unique
    requirement: GFP-7.4.1-h
    clause: EN 300 392-3-9 7.4.1
    text: Two calls between the same networks do not share an invoke id.
    # The older edition, whose operation is a local value, leaves invoke ids to ROSE.
    when: { pdu: ISI-SETUP, with: { apdu.operation: global } }
    # A call that is re-routed is still the same call.
    unless: ISI-REDIRECT
    invoke_id: unique

  # On a connection that ISI-CALL RESTORE PREPARE opens, either SwMI may be the controlling one, so roles are `given: ISI-SETUP`.
  - id: IC-setup-terminating-side
    requirement: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1
    text: The PDUs that respond to a set-up come from the called or terminating SwMI.
    when:
      [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT]
    given: ISI-SETUP
    from: acceptor

  - id: IC-setup-originating-side
    requirement: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1
    text: The originating SwMI is the one that has a call forward switched, queues it and acknowledges its connection.
    when: [ISI-FORWARD SWITCH, ISI-QUEUING, ISI-RESOURCE, ISI-CONNECT ACKNOWLEDGE]
    given: ISI-SETUP
    from: opener

  - id: IC-response-to-setup
    requirement: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1.4
    text: Only a set-up is alerted, redirected or connected.
    when: [ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT]
    after: ISI-SETUP

  - id: IC-one-alerting
    requirement: IC-6.7.2.2-a
    clause: EN 300 392-3-2 6.7.2.2
    text: ISI-ALERTING is not sent twice on a connection.
    when: ISI-ALERTING
    not_after: ISI-ALERTING

  - id: IC-connect-ends-setup
    requirement: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-CONNECT is sent once, and no ISI-ALERTING follows it.
    when: [ISI-ALERTING, ISI-CONNECT]
    not_after: ISI-CONNECT

  - id: IC-proceeding-before-connect
    requirement: IC-6.3.1.7-a
    clause: EN 300 392-3-2 6.3.1.7
    text: ISI-CALL PROCEEDING comes before the call is connected.
    level: should # That is when the clause offers it, but no sentence forbids a later one.
    when: ISI-CALL PROCEEDING
    # The set-up of a diverted call goes on after the dispatcher has answered (6.7.3.4.2).
    unless: { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: yes } }
    not_after: ISI-CONNECT

  - id: IC-connect-answered
    requirement: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1.4
    text: The originating SwMI acknowledges a connected call, or queues it.
    when: [ISI-CONNECT, ISI-THROUGH CONNECT]
    answer: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-DISCONNECT, clear] # 6.5.4: it may give up with no PDU
    if: { $incoming: absent, $onward: absent }
    within: at_once

  - id: IC-acknowledge-after-connect
    requirement: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1.4
    text: Each ISI-CONNECT ACKNOWLEDGE answers an ISI-CONNECT or an ISI-THROUGH CONNECT.
    when: ISI-CONNECT ACKNOWLEDGE
    given: ISI-SETUP
    after: [ISI-CONNECT, ISI-THROUGH CONNECT]
    until: ISI-CONNECT ACKNOWLEDGE

  - id: IC-acknowledge-ends-setup
    requirement: IC-6.5.1.3-d
    clause: EN 300 392-3-2 6.5.1.3
    text: The originating SwMI neither prolongs nor queues a set-up that it has acknowledged.
    when: [ISI-SETUP PROLONGATION, ISI-QUEUING, ISI-RESOURCE]
    unless: { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: yes } }
    not_after: ISI-CONNECT ACKNOWLEDGE

  - id: IC-no-late-prolongation
    requirement: IC-6.5.1.3-b
    clause: EN 300 392-3-2 6.5.1.3
    text: The terminating SwMI does not prolong a set-up once it has had ISI-CONNECT ACKNOWLEDGE.
    when: { pdu: ISI-SETUP PROLONGATION, from: acceptor }
    with: { $phase: { not: established } }

  - id: IC-only-changed-service
    clause: EN 300 392-3-2 6.5.1.4
    text: A response names the basic service only if that is a change which has not been sent yet.
    with: { basic_service_information: { not: $service } }
    cases:
      - { requirement: IC-6.3.1.2-a, when: ISI-PROGRESS }
      - { requirement: IC-6.3.1.5-c, when: ISI-ALERTING }
      - { requirement: IC-6.3.1.6-d, when: ISI-CONNECT }
      - requirement: IC-6.3.1.18-a
        when: [ISI-THROUGH ALERTING, ISI-THROUGH CONNECT]
        if: { $service: $setup.basic_service_information }
      - requirement: IC-6.3.1.7-a
        text: ISI-CALL PROCEEDING names the basic service only if it is not the one that was asked for.
        when: ISI-CALL PROCEEDING
        if: { $service: $setup.basic_service_information }

  - id: IC-only-changed-speech-service
    clause: EN 300 392-3-2 6.5.1.4
    text: A response names the speech service only if it is not the one that was asked for.
    with: { speech_service_chosen: [absent, { not: $setup.speech_service_requested }] }
    cases:
      - { requirement: IC-6.3.1.2-a, when: ISI-PROGRESS }
      - { requirement: IC-6.3.1.5-c, when: ISI-ALERTING }
      - { requirement: IC-6.3.1.6-d, when: ISI-CONNECT }
      - { requirement: IC-6.3.1.7-a, when: ISI-CALL PROCEEDING }

  - id: IC-only-changed-priority
    requirement: IC-6.3.1.6-d
    clause: EN 300 392-3-2 6.3.1.6
    text: ISI-CONNECT names the priority only if it is not the one that was asked for.
    when: ISI-CONNECT
    if: { $onward: absent } # A SwMI that forward switches may have asked for another.
    with: { call_priority: { not: $setup.call_priority } }

  - id: IC-no-duplex-unasked
    requirement: IC-6.3.1.6-e
    clause: EN 300 392-3-2 6.5.1.4
    text: A response may fall back to simplex, but does not make a simplex call a duplex one.
    when: [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT]
    if: { $setup.simplex_duplex_selection: simplex, $duplex: simplex, $onward: absent }
    with: { simplex_duplex_selection: simplex }

  - id: IC-encryption-is-no-fallback
    requirement: IC-6.5.1.5-a
    clause: EN 300 392-3-2 6.5.1.5
    text: A call whose end-to-end encryption cannot be had is rejected, and not connected in clear.
    when: [ISI-ALERTING, ISI-CONNECT]
    if: { $encrypted: encrypted, $onward: absent }
    with: { basic_service_information.encryption_flag: [absent, encrypted] }

  - id: IC-fleet-number-returned
    requirement: IC-6.5.1.4-f
    clause: EN 300 392-3-2 6.5.1.4
    text: A called fleet number comes back as the connected fleet number.
    when: { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: no } }
    if: { $setup.called_party_fleet_number_ssi: present, $onward: absent }
    with: { connected_party_fleet_number_ssi: $setup.called_party_fleet_number_ssi }

  - id: IC-msisdn-plan
    requirement: IC-6.3.2.2.10-a
    clause: EN 300 392-3-2 6.3.2.2.10
    text: An MSISDN is of the E.164 numbering plan, or of an unknown one.
    if: { msisdn_present: yes }
    cases:
      - { when: ISI-SETUP, with: { calling_external_number_parameters.numbering_plan: [e164, unknown] } }
      - when: [ISI-CONNECT, ISI-THROUGH CONNECT]
        with: { connected_external_number_parameters.numbering_plan: [e164, unknown] }
