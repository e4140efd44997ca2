# The IUT takes part in an active call that peer controls.
format: 1
anf: isigc
clearing: ISI-RELEASE
preambles:
  # Nobody talks in the call.
  group_call_at_rest:
    parameters: { group: $peer.group }
    steps:
      - { use: group_call_joined, with: { group: "${group}" } }
      - send: ISI-TX CEASED
      - observe: group_listening

  # iut.user asks to talk in that call, and may.
  group_member_talks:
    steps:
      - act: group_talk
      - expect: ISI-TX DEMAND
      - use: group_resources_reserved
      - send: ISI-TX GRANTED
        with: { transmission_grant: granted, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - observe: group_talking

purposes:
  - id: ISIGC/PART/TALK/BV-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    purpose: A request to talk is forwarded, the grant reaches that user alone, and the end of the talk is forwarded too.
    preamble: [{ use: group_call_at_rest }]
    allow: [{ pdu: ISI-INFO, with: { isi_info_type: group_update }, most: 0 }] # That form is the controlling SwMI's (6.3.1.4).
    steps:
      - use: group_member_talks
      - { observe: group_listening, with: { user: $iut.group_member } }
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }

  - id: ISIGC/PART/TALK/BV-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.10]
    purpose: A pre-emptive request is forwarded with its priority while another user talks, and a refusal leaves the user listening.
    preamble: [{ use: group_call_joined }, { observe: group_listening }]
    steps:
      - { act: group_talk, with: { user: $iut.group_member, priority: 2 } }
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: pre_emptive, requesting_party_ssi: $iut.group_member } }
      - send: ISI-TX GRANTED
        with: { transmission_grant: not_granted, transmitting_party_ssi: $iut.group_member, transmitting_party_extension: $iut.mni }
      - silence: quiet
      - { observe: group_listening, with: { user: $iut.group_member } }

  - id: ISIGC/PART/TALK/BV-03
    clause: [EN 300 392-3-13 6.3.1.13, EN 300 392-3-13 6.5.4.2]
    purpose: A queued request gives no permission to talk, and is withdrawn with ISI-TX CEASED.
    preamble:
      - use: group_call_joined
      - observe: group_listening
      - act: group_talk
      - expect: ISI-TX DEMAND
    steps:
      - send: ISI-TX GRANTED
        with: { transmission_grant: queued, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - silence: quiet
      - observe: group_listening
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }

  - id: ISIGC/PART/TALK/BV-04
    clause: EN 300 392-3-13 6.3.1.15
    purpose: ISI-TX INTERRUPT takes the permission to talk from the IUT's user.
    preamble: [{ use: group_call_at_rest }, { use: group_member_talks }]
    # The radio may confirm that it has stopped.
    allow: [{ pdu: ISI-TX CEASED, with: { ceasing_party_ssi: $iut.user } }]
    steps:
      - send: ISI-TX INTERRUPT
      - observe: group_listening

  - id: ISIGC/PART/TALK/BV-${n}
    clause: EN 300 392-3-13 6.3.1.15
    purpose: ISI-TX INTERRUPT that names the IUT's requesting user, as ${grant}, should give that user the permission to talk.
    table: [{ n: "05", grant: granted }, { n: "07", grant: granted_to_another }] # The second as in 5.3.3, action 241.
    preamble:
      - use: group_call_joined
      - observe: group_listening
      - { act: group_talk, with: { priority: 3 } }
    steps:
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: emergency } }
      - send: ISI-TX INTERRUPT
        with: { transmission_grant: "${grant}", transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - { observe: group_talking, level: should }

  - id: ISIGC/PART/TALK/BV-06
    clause: [EN 300 392-3-13 6.3.1.10, EN 300 392-3-13 6.3.2.3.34]
    purpose: The request to talk of a user who has SS-CLIR names that user, and marks the restriction.
    requires: [isigc.clir]
    preamble: [{ use: group_call_at_rest, with: { group: $peer.clir_group } }]
    steps:
      - { act: group_talk, with: { user: $iut.group_clir_member } }
      - { expect: ISI-TX DEMAND, with: { requesting_party_ssi: $iut.group_clir_member, ss_clir_invoked: yes } }

  - id: ISIGC/PART/RESOURCE/BV-01
    clause: [EN 300 392-3-13 6.3.1.11, EN 300 392-3-13 6.5.4.2]
    purpose: With temporary allocation the IUT reserves resources when asked, and again after the transmission was delayed.
    requires: [isigc.temporary_resources]
    steps:
      - { send: ISI-SETUP INITIATE, with: { connected_party_ssi: $peer.temporary_group } }
      - { expect: ISI-SETUP ACKNOWLEDGE, with: { resource_allocation: temporary }, allow: [ISI-DELAY] }
      - send: ISI-CONNECT
      - send: ISI-TX CEASED
      - send: ISI-RESOURCE
      - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }
      - { send: ISI-TX CEASED, with: { transmission_ceased: delayed } }
      - silence: quiet
      - send: ISI-RESOURCE
      - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }

  - id: ISIGC/PART/RESOURCE/BV-02
    clause: [EN 300 392-3-13 6.3.1.12, EN 300 392-3-13 6.5.4.2]
    purpose: With no free channel the IUT says so, and if it asked for a delay it reports when one is free.
    requires: [isigc.temporary_resources]
    preamble:
      - { use: group_call_at_rest, with: { group: $peer.temporary_group } }
      - act: group_block_channels
    steps:
      - send: ISI-RESOURCE
      - if: isigc.resource_delay
        then:
          - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: delay_requested } }
          - { send: ISI-TX CEASED, with: { transmission_ceased: delayed } }
          - silence: quiet
          - act: group_free_channels
          - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }
        else:
          - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: not_reserved } }

  - id: ISIGC/PART/RESOURCE/BV-03
    clause: EN 300 392-3-13 6.5.4.2
    purpose: When a transmission is delayed, the IUT should give back the channel that it had reserved.
    requires: [isigc.temporary_resources]
    preamble:
      - { use: group_call_at_rest, with: { group: $peer.temporary_group } }
      - send: ISI-RESOURCE
      - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }
    steps:
      - { send: ISI-TX CEASED, with: { transmission_ceased: delayed } }
      - silence: quiet
      - act: group_block_channels
      - send: ISI-RESOURCE
      - { expect: ISI-RESOURCE RESPONSE, should: { resource_indicator: [not_reserved, delay_requested] } }

  - id: ISIGC/PART/POLL/BV-${n}
    clause: [EN 300 392-3-13 6.5.3, EN 300 392-3-13 6.3.1.9]
    purpose: In an acknowledged call, a poll for the ${type} of members who respond is answered with ${answer}.
    requires: ${options}
    table:
      - { n: "01", type: number, result: 1..63, options: [isigc.acknowledged_calls], answer: that number }
      - { n: "02", type: percentage, result: 1..50, options: [isigc.acknowledged_calls], answer: that percentage }
      - { n: "03", type: number, result: 2, options: &known [isigc.acknowledged_calls, isigc.no_other_members], answer: 2 if two do }
      - { n: "04", type: percentage, result: 50, options: *known, answer: 100 % if all do } # In steps of 2 % (EN 300 392-5 8.5.151).
    preamble:
      - { send: ISI-SETUP INITIATE, with: &acknowledged { basic_service_information.communication_type: acknowledged } }
      - { expect: ISI-SETUP ACKNOWLEDGE, with: *acknowledged, allow: [ISI-DELAY] }
      - { send: ISI-CONNECT, with: *acknowledged }
    steps:
      - { send: ISI-POLL USER, with: { poll_request_type: "${type}" } }
      - expect: ISI-POLL RESPONSE
        with: { poll_request_type: "${type}", "poll_response_${type}": "${result}" }
        within: 15s

  - id: ISIGC/PART/MODIFY/BV-01
    clause: EN 300 392-3-13 6.5.4.3
    purpose: The IUT follows a change to end-to-end encryption, or disconnects if it cannot.
    preamble: [{ use: group_call_at_rest }]
    steps:
      - send: ISI-INFO
        with:
          isi_info_type: group_update
          basic_service_information.circuit_mode_type: speech
          basic_service_information.encryption_flag: encrypted
          basic_service_information.communication_type: point_to_multipoint
          basic_service_information.speech_service: tetra
      - if: isigc.end_to_end_encryption
        then:
          - one_of:
              - [&refusal { expect: ISI-DISCONNECT, with: { call_owner_request: any } }]
              - - silence: 5s # No clause sets a time, so a refusal has as long as any answer.
                - { observe: group_listening, with: { encrypted: true } }
                - act: group_talk
                - { expect: ISI-TX DEMAND, with: { encryption_control: encrypted } }
        else:
          - allow: [ReturnError] # For what is not supported (EN 300 392-3-9 7.4.5).
          - *refusal

  - id: ISIGC/PART/MODIFY/BV-02
    clause: EN 300 392-3-13 6.5.4.3
    purpose: A new call time-out is taken without an answer, and the call goes on.
    preamble: [{ use: group_call_joined }]
    steps:
      - { send: ISI-INFO, with: { isi_info_type: group_update, reset_call_time_out_timer: yes, call_time_out: 10min } }
      - silence: quiet
      - observe: group_listening

  - id: ISIGC/PART/DTMF/BV-01
    clause: [EN 300 392-3-13 6.5.4.4, EN 300 392-3-13 6.3.1.4]
    purpose: The talker's DTMF digits are sent in the participating SwMI's form of ISI-INFO, together or one by one.
    requires: [isigc.dtmf]
    preamble: [{ use: group_call_at_rest }, { use: group_member_talks }]
    allow: [{ pdu: ISI-INFO, with: { isi_info_type: from_participating, dtmf.type: end }, most: 4 }] # The end of a tone.
    steps:
      - { act: group_send_dtmf, with: { digits: "10*#" } }
      - one_of:
          - - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "10*#" } }
          - - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "1" } }
            - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "0" } }
            - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "*" } }
            - { expect: ISI-INFO, with: { isi_info_type: from_participating, dtmf.digits: "#" } }

  - id: ISIGC/PART/RELEASE/BV-01
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.19]
    purpose: A SwMI that leaves an active call sends ISI-DISCONNECT, not as the call owner.
    preamble: [{ use: group_call_joined }, { observe: group_listening }]
    steps:
      - act: group_force_clear
      # In EN 300 392-3-3 the flag may only say that no calling party is left (table 44).
      - if: pdu_edition.pss1
        then: [{ expect: ISI-DISCONNECT, with: { call_owner_request: any } }]
        else: [{ expect: ISI-DISCONNECT }]
      - { send: ISI-RELEASE, with: { disconnect_type: partial } }
      - observe: group_call_ended

  - id: ISIGC/PART/RELEASE/BV-02
    clause: [EN 300 392-3-13 6.3.1.18, EN 300 392-3-13 6.5.5]
    purpose: A SwMI that leaves between its acknowledgement and ISI-CONNECT sends ISI-DISCONNECT, not ISI-REJECT.
    preamble: [{ use: group_call_accepted }]
    steps:
      - act: group_force_clear
      - { expect: ISI-DISCONNECT, with: { call_owner_request: any } }

  - id: ISIGC/PART/RELEASE/BV-03
    clause: [EN 300 392-3-13 6.3.1.20, EN 300 392-3-13 6.5.2.3]
    purpose: After a partial release, the IUT can be invited to the same call again.
    preamble: [{ use: group_call_joined }]
    steps:
      - { send: ISI-RELEASE, with: { disconnect_type: partial, disconnect_cause: no_resources } }
      - wait: 2s # For the IUT to clear its radios.
      - { send: ISI-SETUP INITIATE, on: again }
      - { expect: ISI-SETUP ACKNOWLEDGE, on: again, with: { group_call_swmi_type: participating }, allow: [ISI-DELAY] }

  - id: ISIGC/PART/ERROR/BI-02
    clause: [EN 300 392-3-13 6.2, EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: A PDU of a reserved type in an active call is answered by ReturnError.
    preamble: [{ use: group_call_joined }]
    allow: [ISI-DISCONNECT]
    steps:
      - { send: ISI-RESOURCE, break: { overwrite: { at: 0, bits: "111110" } } }
      - { expect: ReturnError, with: { error: [invalidInfoElement, requestNotSupported] } }

  - id: ISIGC/PART/RELEASE/BV-04
    clause: EN 300 392-3-13 6.5.5
    purpose: Whoever has the turn or waits for it, ISI-RELEASE ends the call for the members.
    preamble: [{ use: group_call_joined }, { observe: group_listening }]
    steps:
      - send: ISI-RELEASE
      - observe: group_call_ended
      - { observe: group_call_ended, with: { user: $iut.group_member } }
