# The IUT takes part in an active call that peer controls (6.5.4).
format: 1
anf: isigc
preambles:
  # iut.user has asked to talk.
  walk_user_is_granted:
    steps:
      - use: group_resources_reserved
      - send: ISI-TX GRANTED
        with: { transmission_grant: granted, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - observe: group_talking

stimuli:
  - id: ISIGC/PART/peer-stops
    clause: EN 300 392-3-13 6.5.4.2
    about: The user of peer stops talking.
    from: participating.peer_talks
    to: participating.silent
    weight: 20
    steps: [{ send: ISI-TX CEASED }]

  - id: ISIGC/PART/peer-talks
    clause: EN 300 392-3-13 6.5.4.2
    about: A user of peer starts to talk.
    from: participating.silent
    to: participating.peer_talks
    steps: [{ use: group_resources_reserved }, { send: ISI-TX GRANTED }]

  - id: ISIGC/PART/user-talks
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.10]
    about: The IUT's user asks to talk with priority ${priority}, and may.
    from: participating.silent
    to: participating.user_talks
    weight: 30
    table: [{ priority: 0 }, { priority: 1 }, { priority: 2 }, { priority: 3 }]
    steps:
      - { act: group_talk, with: { priority: "${priority}" } }
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: "${priority}" } }
      - use: walk_user_is_granted

  - id: ISIGC/PART/user-stops
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.13]
    about: The IUT's user stops talking.
    from: participating.user_talks
    to: participating.silent
    weight: 25
    steps:
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: &ceased { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }
      - { send: ISI-TX CEASED, with: *ceased }

  - id: ISIGC/PART/user-is-queued
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    about: The IUT's user asks to talk while another does, and is queued.
    from: participating.peer_talks
    to: participating.user_waits
    steps:
      - act: group_talk
      - expect: ISI-TX DEMAND
      - &queued { send: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni } }
      - wait: quiet
      - observe: group_listening

  - id: ISIGC/PART/demand-crosses-grant
    clause: EN 300 392-3-13 6.5.4.2
    about: The request of the IUT's user crosses the grant to a user of peer, and is queued.
    from: participating.silent
    to: participating.user_waits
    weight: 6
    steps:
      - use: group_resources_reserved
      - act: group_talk
      - send: ISI-TX GRANTED
      - expect: ISI-TX DEMAND
      - *queued
      - observe: group_listening

  - id: ISIGC/PART/user-withdraws
    clause: [EN 300 392-3-13 6.3.1.13, EN 300 392-3-13 6.5.4.2]
    about: The IUT's user withdraws the queued request.
    from: participating.user_waits
    to: participating.peer_talks
    steps: [{ act: group_stop_talking }, { expect: ISI-TX CEASED, with: *ceased }]

  - id: ISIGC/PART/queued-user-is-granted
    clause: EN 300 392-3-13 6.5.4.2
    about: The other user stops, and the queued request is granted.
    from: participating.user_waits
    to: participating.user_talks
    steps: [{ send: ISI-TX CEASED }, { use: walk_user_is_granted }]

  - id: ISIGC/PART/user-is-interrupted
    clause: EN 300 392-3-13 6.3.1.15
    about: A user of peer interrupts the IUT's.
    from: participating.user_talks
    to: participating.peer_talks
    steps:
      - send: ISI-TX INTERRUPT
      - observe: group_listening
      - { silence: quiet, on: main, allow: [{ pdu: ISI-TX CEASED, with: { ceasing_party_ssi: $iut.user } }] }     # the radio may confirm

  - id: ISIGC/PART/user-sends-digits
    clause: [EN 300 392-3-13 6.5.4.4, EN 300 392-3-13 6.3.1.4]
    about: The IUT's user sends a DTMF digit while talking.
    from: participating.user_talks
    requires: [isigc.dtmf]
    weight: 5
    table: [{ digit: "7" }, { digit: "#" }]
    steps:
      - { allow: [{ pdu: ISI-INFO, with: { isi_info_type: from_participating, dtmf.type: end }, most: any }], on: main }
      - { act: group_send_dtmf, with: { digits: "${digit}" } }
      - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "${digit}" } }

  - id: ISIGC/PART/new-time-out
    clause: EN 300 392-3-13 6.5.4.3
    about: The controlling SwMI sets a new call time-out.
    from: [participating.silent, participating.peer_talks, participating.user_waits, participating.user_talks, participating.changed]
    weight: 3
    steps: [{ send: ISI-INFO, with: { isi_info_type: group_update, reset_call_time_out_timer: yes, call_time_out: 10min } }]

  - id: ISIGC/PART/long-silence
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.5.4.1]
    about: Nobody talks for longer than T2, and the call goes on.
    from: participating.silent
    when: { has_waited: no }
    set: { has_waited: yes }
    alone: true
    weight: 1
    steps: [{ silence: 31s }, { observe: group_listening }]

  - id: ISIGC/PART/change-of-service
    clause: EN 300 392-3-13 6.5.4.3
    about: The call is changed to end-to-end encryption, which the IUT follows or leaves.
    from: participating.silent
    to: ended
    requires: [isigc.end_to_end_encryption]
    alone: true
    weight: 15
    steps:
      - send: ISI-INFO
        with:
          isi_info_type: group_update
          basic_service_information.circuit_mode_type: speech
          basic_service_information.encryption_flag: encrypted
          basic_service_information.communication_type: point_to_multipoint
          basic_service_information.speech_service: tetra
      - one_of:
          - [{ expect: ISI-DISCONNECT, with: { call_owner_request: any } }]
          - [{ silence: 5s }, { act: group_talk }, { expect: ISI-TX DEMAND, with: { encryption_control: encrypted } }]
      - send: ISI-RELEASE
