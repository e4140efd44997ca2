# Which SwMI may send a PDU. Either side may open a session, so roles are told by ISI-SETUP INITIATE.
format: 1
anf: isigc
rules:
  - id: GC-opening
    requirement: GC-6.5.2.1-a
    clause: EN 300 392-3-13 6.5.2.3
    text: A session starts with ISI-ORIGINATING SETUP or ISI-SETUP INITIATE.
    service: call # Restoration may use a call-independent connection instead (EN 300 392-3-3 6.2.2).
    opens: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE]

  - id: GC-invoke-id-unique
    requirement: GFP-7.4.1-h
    clause: EN 300 392-3-9 7.4.1
    text: Two calls between the same networks do not share an invoke id.
    when: ISI-SETUP INITIATE
    # A second session that a request opens may be of the same call.
    unless: ISI-ORIGINATING SETUP
    invoke_id: unique

  - id: GC-controlling-side
    clause: EN 300 392-3-13 6.3.1
    text: Only the controlling SwMI connects, polls, asks for resources and decides who talks.
    after: { pdu: ISI-SETUP INITIATE, from: sender }
    cases:
      - { requirement: GC-6.5.2.5-a, when: ISI-CONNECT }
      - { requirement: GC-4.2.2.3.6-a, when: ISI-POLL USER }
      - { requirement: GC-6.5.4.2-d, when: ISI-RESOURCE }
      - { requirement: GC-6.5.4.2-g, when: [ISI-TX GRANTED, ISI-TX INTERRUPT] }

  - id: GC-invited-side
    clause: EN 300 392-3-13 6.3.1
    text: Only a SwMI that has been invited acknowledges, delays, responds or asks to talk.
    after: { pdu: ISI-SETUP INITIATE, from: receiver }
    cases:
      - { requirement: GC-4.2.2.3.5-a, when: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY] }
      - { requirement: GC-6.5.3-a, when: ISI-POLL RESPONSE }
      - { requirement: GC-6.5.4.2-e, when: ISI-RESOURCE RESPONSE }
      - { requirement: GC-6.5.4.2-a, when: ISI-TX DEMAND }

  - id: GC-disconnect-side
    requirement: GC-6.5.5-b
    clause: EN 300 392-3-13 6.3.1.19
    text: The controlling SwMI does not send ISI-DISCONNECT.
    when: ISI-DISCONNECT
    not_after: [ISI-SETUP INITIATE, { pdu: ISI-INFO, with: { isi_info_type: to_originating } }]

  - id: GC-release-side
    requirement: GC-6.5.5-a
    clause: EN 300 392-3-13 6.3.1.20
    text: A SwMI that asked for the call, or that answered an invitation, does not send ISI-RELEASE.
    when: ISI-RELEASE
    not_after: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE, ISI-DELAY]

  - id: GC-timer-information
    requirement: GC-6.3.1.4-b
    clause: EN 300 392-3-13 6.3.1.4
    text: The set-up phase's form of ISI-INFO goes to an originating SwMI alone.
    when: { pdu: ISI-INFO, with: { isi_info_type: to_originating } }
    after: { pdu: ISI-ORIGINATING SETUP, from: receiver }

  - id: GC-update-side
    requirement: GC-6.5.4.4-a
    clause: EN 300 392-3-13 6.3.1.4
    text: Only the controlling SwMI sends the form of ISI-INFO that updates the call.
    when: { pdu: ISI-INFO, with: { isi_info_type: group_update } }
    not_after: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE, ISI-DELAY]

  - id: GC-participant-information-side
    requirement: GC-6.3.1.4-b
    clause: EN 300 392-3-13 6.3.1.4
    text: The controlling SwMI does not send the participating SwMI's form of ISI-INFO.
    when: { pdu: ISI-INFO, with: { isi_info_type: from_participating } }
    not_after: ISI-SETUP INITIATE

  - id: GC-well-coded
    requirement: GC-6.3.1.1-a
    clause: EN 300 392-3-13 6.3.1.1
    text: Each PDU follows its table.
    when: { except: [ReturnError, Reject, clear] }
    well_coded: true
