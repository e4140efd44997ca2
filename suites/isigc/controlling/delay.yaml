# A SwMI is not ready for a call that the IUT controls, refuses it, or comes late.
format: 1
anf: isigc
preambles:
  # peer2 delays, so the IUT has delayed peer.
  group_call_delayed:
    steps:
      - { use: group_call_offered, with: { group: $iut.waiting_group } }
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-DELAY, on: second }
      - { expect: ISI-RELEASE, with: { disconnect_type: delay }, within: 20s, mark: delayed }

purposes:
  - id: ISIGC/CTRL/DELAY/BV-01
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.3.1.20]
    purpose: To delay a call the IUT releases only the SwMI that was ready, keeps both sessions, and sets up again when the other is ready.
    requires: [isigc.call_delay]
    steps:
      - use: group_call_delayed
      - silence: quiet
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: &participant { group_call_swmi_type: participating } }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.waiting_group } }
      - send: ISI-SETUP ACKNOWLEDGE
      - use: group_caller_connected
      - use: group_listener_connected

  - id: ISIGC/CTRL/DELAY/BV-02
    clause: EN 300 392-3-13 6.5.2.6
    purpose: If the delayed SwMI now delays in its turn, the one that has become ready is released with a delay.
    requires: [isigc.call_delay]
    preamble:
      - use: group_call_delayed
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *participant }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.waiting_group } }
    steps:
      - send: ISI-DELAY
      - { expect: ISI-RELEASE, on: second, with: { disconnect_type: delay }, within: 20s }
      - silence: quiet

  - id: ISIGC/CTRL/DELAY/BV-03
    clause: [EN 300 392-3-13 6.3.1.7, EN 300 392-3-13 6.5.2.6]
    purpose: The call is connected in part while a SwMI delays, and that SwMI is connected once it acknowledges.
    requires: [isigc.partial_setup]
    preamble: [{ use: group_call_offered }]
    steps:
      - { send: ISI-DELAY, on: second }
      - send: ISI-SETUP ACKNOWLEDGE
      - { use: group_caller_connected, with: { setup_type: partial } }
      - expect: ISI-INFO
        on: second
        optional: true
        with: { isi_info_type: group_update, call_status: present }
        should: { call_status: connected, call_time_out: absent, basic_service_information: absent, call_ownership: absent }
      - { silence: quiet, on: second, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }] }
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *participant }
      - use: group_listener_connected

  - id: ISIGC/CTRL/DELAY/BV-04
    clause: [EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.3.1.3]
    purpose: Of two delaying SwMIs, the one that becomes ready is released with a delay, and the other is sent nothing.
    requires: [isigc.call_delay]
    preamble:
      - { use: group_call_offered, with: { group: $iut.waiting_group } }
      - send: ISI-DELAY
      - { send: ISI-DELAY, on: second }
      - silence: quiet
    steps:
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *participant }
      - { expect: ISI-RELEASE, on: second, with: { disconnect_type: delay }, within: 20s }
      - silence: quiet

  - id: ISIGC/CTRL/TIMER/TI-01
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.7]
    purpose: When T1 runs out after 30 s, the session with the delaying SwMI is ended, and the other is set up again or released.
    requires: [isigc.call_delay]
    preamble: [{ use: group_call_delayed }]
    steps:
      - { expect: clear, on: second, between: [30s, 30s], since: delayed, allow: [{ pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }] }
      - one_of:
          - [{ expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.waiting_group } }]
          - [{ expect: ISI-RELEASE }, { expect: clear }]

  - id: ISIGC/CTRL/REJECT/BV-03
    clause: EN 300 392-3-13 6.5.2.7
    purpose: When a participating SwMI rejects, the call is connected without it, or else the other SwMIs are released.
    preamble: [{ use: group_call_offered }]
    allow: [{ pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.wide_group } }] # The IUT may try that SwMI again.
    steps:
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-REJECT, on: second, with: { reject_cause: no_resources } }
      - if: isigc.partial_setup
        then: [{ use: group_caller_connected }, { silence: quiet }]
        else:
          - allow: [ISI-TX GRANTED, ISI-TX CEASED]
          - one_of:
              - &released [{ expect: ISI-RELEASE }, { expect: clear }]
              - [{ expect: ISI-CONNECT }, { one_of: [*released, [{ silence: 2s }, { allow: [ISI-RELEASE] }]] }]
            within: 20s

  - id: ISIGC/CTRL/REJECT/BV-04
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.5.2.5]
    purpose: When the only calling party withdraws, a SwMI whose session is ended gets ISI-RELEASE, and one that is connected should see nobody granted.
    preamble: [{ use: group_call_offered }]
    allow: [{ pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.wide_group } }]
    steps:
      - { send: ISI-REJECT, with: { reject_cause: calling_party_gone } }
      - one_of:
          - [{ expect: ISI-RELEASE, on: second }, { expect: clear, on: second }]
          - - silence: 1s
            - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *participant }
            - expect: [ISI-RELEASE, ISI-CONNECT]
              on: second
              with: { disconnect_type: any }
              should: { transmission_grant: not_granted }
              within: 20s
              early: true

  - id: ISIGC/CTRL/LATE/BV-01
    clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.4.2.4]
    purpose: A SwMI in which the group is attached during a call is invited and connected, at the latest with the next request to talk.
    requires: [isigc.late_entry]
    preamble:
      - use: group_call_with_peer
      - send: ISI-TX CEASED
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user } }
    steps:
      - act: group_attach
      - send: ISI-TX DEMAND
      - expect: ISI-SETUP INITIATE
        on: second
        as: peer2
        early: true
        # A connected call has no originating SwMI (4.2.2.3.2), and nobody need be talking.
        with: { originating_swmi_mni: [$peer.mni, $iut.mni], call_amalgamation: any, calling_party_ssi: [$peer.user, 0], calling_party_extension: [$peer.mni, 0] }
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *participant }
      - use: group_listener_connected
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted, transmitting_party_ssi: $peer.user }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.user } }]
