# A call that a user of the IUT starts is delayed, refused or given up.
format: 1
anf: isigc
clearing: ISI-RELEASE
preambles:
  # The caller has cancelled after the acknowledgement. No clause sets a time, so ISI-DISCONNECT may cross ISI-CONNECT.
  group_caller_gone:
    parameters: { owner: no }
    steps:
      - one_of:
          - &disconnects [{ expect: ISI-DISCONNECT, with: { call_owner_request: "${owner}" }, early: true }]
          - - silence: 2s
            - { send: ISI-CONNECT, with: { transmission_grant: not_granted, call_priority: $priority } }
            - allow: [ISI-TX CEASED]
            - one_of: [*disconnects, [{ silence: 3s }, { observe: group_listening, with: { user: $iut.group_member } }]]

  # The talker has hung up. Its SwMI ends the talk, leaves the call, or does both.
  group_talker_gone:
    parameters: { owner: no }
    steps:
      - allow: [{ pdu: ISI-DISCONNECT, with: { call_owner_request: "${owner}" } }]
      - expect: [ISI-TX CEASED, ISI-DISCONNECT]
        with: { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni, call_owner_request: "${owner}" }

purposes:
  - id: ISIGC/ORIG/DELAY/BV-01
    clause: [EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.4.1.4]
    purpose: A delayed IUT keeps the session, acknowledges the renewed set-up as originating SwMI, and connects its caller.
    preamble: [{ use: group_call_forwarded }, { use: group_call_granted }, { use: group_caller_ready }]
    steps:
      - { send: ISI-RELEASE, in: facility, with: { disconnect_type: delay } }
      - silence: quiet
      - use: group_call_granted
      - use: group_caller_ready
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority } }
      - observe: group_talking

  - id: ISIGC/ORIG/DELAY/BV-02
    clause: [EN 300 392-3-13 6.3.1.6, EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 4.2.2.3.5]
    purpose: With no channel for the caller, the IUT answers within the response time-out, and if it waits for a channel acknowledges once one is free.
    preamble:
      - act: group_block_channels
      - use: group_call_forwarded
    steps:
      - use: group_call_granted
      - if: isigc.originating_delay
        then:
          - { expect: ISI-DELAY, between: [0s, 4s] }
          - silence: quiet
          - act: group_free_channels
          - expect: ISI-SETUP ACKNOWLEDGE
            with: { group_call_swmi_type: originating, call_priority: $priority }
        else:
          - one_of:
              - [{ expect: ISI-REJECT, between: [0s, 4s] }, { expect: clear }]
              # It may accept without resources (4.2.2.3.2, mode 6).
              - [{ expect: ISI-SETUP ACKNOWLEDGE, between: [0s, 4s], with: { group_call_swmi_type: originating } }]
              # Or it may delay only for a while.
              - [{ expect: ISI-DELAY, between: [0s, 4s] }, { allow: [ISI-SETUP ACKNOWLEDGE, ISI-REJECT] }]

  - id: ISIGC/ORIG/DELAY/BV-03
    clause: EN 300 392-3-13 6.4.1.2
    purpose: With no free channel, the IUT acknowledges or rejects a call from a telephone, and does not delay it.
    requires: [isigc.gateway]
    preamble:
      - act: group_block_channels
      - act: group_external_call
      - expect: ISI-ORIGINATING SETUP
        with: &telephone { request_to_transmit: any, group_attachment_indicator: any, calling_party_ssi: $iut.group_gateway, calling_external_number_length: any }
        bind: { priority: call_priority }
    steps:
      - send: ISI-SETUP INITIATE
        with:
          originating_swmi_mni: $iut.mni
          call_priority: $priority
          calling_party_ssi: $iut.group_gateway
          calling_party_extension: $iut.mni
          calling_external_number: $iut.group_telephone
      - { expect: [ISI-SETUP ACKNOWLEDGE, ISI-REJECT], with: *telephone, between: [0s, 4s] }

  - id: ISIGC/ORIG/REJECT/BV-01
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.4.1.2]
    purpose: A rejected request ends the calling user's attempt.
    preamble: [{ use: group_call_forwarded }]
    steps:
      - { send: ISI-REJECT, with: { reject_cause: unknown_group_identity } }
      - observe: group_call_ended

  - id: ISIGC/ORIG/REJECT/BV-02
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.5.2.7]
    purpose: If the caller cancels before the IUT has acknowledged, the IUT sends ISI-REJECT and ends the session, or by EN 300 392-3-3 may disconnect.
    preamble:
      - use: group_call_forwarded
      - { send: ISI-INFO, with: { isi_info_type: to_originating, call_time_out_setup_phase: 30s, call_status: queued } }
    steps:
      - act: group_hang_up
      # ISI-REJECT answers ISI-SETUP INITIATE (6.3.1.18), so the IUT may hold it back until then.
      - if: pdu_edition.pss1
        # EN 300 392-3-3 6.5.4 has a caller who leaves at any time of the set-up cause ISI-DISCONNECT. Its SwMI may stay.
        then:
          - one_of:
              - &at_once [{ expect: ISI-REJECT, early: true }, { expect: clear }]
              - &disconnected
                - { expect: ISI-DISCONNECT, with: { call_owner_request: any }, early: true }
                - allow: [ISI-DELAY, { pdu: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }]
              - [{ silence: 1s }, { observe: group_call_ended }, { use: group_call_granted }, { one_of: [*at_once, *disconnected] }]
        else:
          - one_of:
              - *at_once
              - [{ silence: 1s }, { observe: group_call_ended }, { use: group_call_granted }, { expect: ISI-REJECT, early: true }, { expect: clear }]

  - id: ISIGC/ORIG/REJECT/BV-03
    clause: [EN 300 392-3-13 6.3.1.18, EN 300 392-3-13 6.5.2.4]
    purpose: If the caller cancels after the acknowledgement, the IUT disconnects or waits for ISI-CONNECT, and never rejects.
    preamble: [{ use: group_call_forwarded }, { use: group_call_granted }, { use: group_caller_ready }]
    steps:
      - act: group_hang_up
      # Nobody owns the call, but EN 300 392-3-3 6.5.4 has the last caller leave in the owner's name.
      - if: pdu_edition.pss1
        then: [{ use: group_caller_gone, with: { owner: any } }]
        else: [{ use: group_caller_gone }]

  - id: ISIGC/ORIG/REJECT/BV-04
    clause: EN 300 392-3-13 6.5.2.7
    purpose: An IUT that drops out for want of a channel for its caller sends ISI-REJECT, and ends the session.
    requires: [not isigc.originating_delay]
    preamble: [{ act: group_block_channels }, { use: group_call_forwarded }]
    steps:
      - use: group_call_granted
      - one_of:
          - [{ expect: ISI-REJECT }, { expect: clear }]
          - [{ expect: ISI-SETUP ACKNOWLEDGE }, { inconclusive: "the IUT accepts the call without a channel (4.2.2.3.2, mode 6), so it does not drop out" }]
          - - expect: ISI-DELAY
            - one_of:
                - [{ expect: ISI-REJECT }, { expect: clear }]
                - [{ expect: [ISI-SETUP ACKNOWLEDGE, ISI-DISCONNECT], with: { call_owner_request: any } }, &waits { inconclusive: the IUT has delayed the call and not rejected it }]
                - [{ silence: 5s }, *waits]

  - id: ISIGC/ORIG/RELEASE/BV-01
    clause: [EN 300 392-3-13 6.3.1.19, EN 300 392-3-13 6.5.5]
    purpose: When the call owner hangs up, ISI-DISCONNECT is marked as the owner's request.
    requires: [isigc.call_ownership]
    preamble:
      - use: group_call_forwarded
      - { use: group_call_granted, with: { ownership: owner } }
      - use: group_caller_ready
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority, call_ownership: owner } }
      - observe: group_talking
    steps:
      - act: group_hang_up
      - expect: ISI-DISCONNECT
        with: { call_owner_request: yes }
        should: { disconnect_cause: user_requested }
        allow: [ISI-TX CEASED]

  - id: ISIGC/ORIG/RELEASE/BV-02
    clause: EN 300 392-3-13 6.3.1.19
    purpose: When a calling user who is not call owner hangs up, the talk ends, and the IUT makes no owner's request.
    preamble:
      - use: group_call_forwarded
      - use: group_call_granted
      - use: group_caller_ready
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority } }
      - observe: group_talking
    steps:
      - act: group_hang_up
      # In EN 300 392-3-3 the flag may only say that no calling party is left (table 44).
      - if: pdu_edition.pss1
        then: [{ use: group_talker_gone, with: { owner: any } }]
        else: [{ use: group_talker_gone }]
      - silence: quiet

  - id: ISIGC/ORIG/TIMER/TI-01
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.7]
    purpose: With no ISI-CONNECT, the originating SwMI disconnects when T2, as announced, runs out.
    preamble:
      - use: group_call_forwarded
      - { send: ISI-INFO, with: { isi_info_type: to_originating, call_time_out_setup_phase: 60s } }
      - use: group_call_granted
      - use: group_caller_ready
    steps:
      - use: group_t2_expires
      - { send: ISI-RELEASE, with: { disconnect_type: partial, disconnect_cause: isi_timer_expired } }
      - observe: group_call_ended
