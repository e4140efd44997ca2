format: 1
anf: isiic
purposes:
  - id: LAB/ACTS/BV-01
    clause: None
    purpose: Each act is asked for, with its defaults and every other argument.
    steps:
      - { act: retain_call, with: { value: 1 } }
      - { act: call_retained, with: { home: 1, value: 1 } }
      - { act: group_call_retained, with: { value: 1 } }
      - { act: overload }
      - { act: end_overload }
      - { act: group_call, with: { communication_type: 1, circuit_mode: 1, slots: 1, encrypted: 1, priority: 1, area: 1 } }
      - { act: group_external_call }
      - { act: group_hang_up }
      - { act: group_force_clear }
      - { act: group_talk, with: { priority: 1 } }
      - { act: group_stop_talking }
      - { act: group_block_channels }
      - { act: group_free_channels }
      - { act: group_attach }
      - { act: group_detach }
      - { act: group_modify, with: { encrypted: 1, time_out: 1 } }
      - { act: group_send_dtmf, with: { digits: 1 } }
      - { act: group_talking }
      - { act: group_listening, with: { encrypted: 1 } }
      - { act: group_call_ended }
      - { act: dial, with: { number: 1, hook: 1, duplex: 1, circuit_mode: 1, slots: 1, encrypted: 1, security_level: 1, priority: 1 } }
      - { act: external_call }
      - { act: answer }
      - { act: reject }
      - { act: hang_up, with: { home: 1 } }
      - { act: force_clear }
      - { act: prolong_setup }
      - { act: block_channels }
      - { act: free_channels }
      - { act: block_route }
      - { act: free_route }
      - { act: press_to_talk, with: { home: 1, priority: 1 } }
      - { act: release_talk, with: { home: 1 } }
      - { act: interrupt_call }
      - { act: continue_call }
      - { act: modify_call, with: { duplex: 1, circuit_mode: 1, encrypted: 1, time_out: 1 } }
      - { act: send_dtmf, with: { digits: 1 } }
      - { act: migrate, with: { home: 1 } }
      - { act: restore }
      - { act: authorize }
      - { act: end_other_call }
      - { act: in_call, with: { home: 1 } }
      - { act: call_ended }
      - { act: may_talk }
      - { act: listening }
      - { act: identity_hidden, with: { home: 1 } }
      - { act: dtmf_received, with: { digits: 1 } }
      - { act: register, with: { restoration: 1, vanish: 1 } }
      - { act: power_off }
      - { act: lose_contact }
      - { act: delete_subscriber }
      - { act: suspend_databases }
      - { act: resume_databases }
      - { act: registration_accepted }
      - { act: registration_rejected }
      - { act: sds_send, with: { home: 1, number: 1, area: 1, status: 1, type: 1, data: 1, bits: 1 } }
      - { act: sds_external_send, with: { data: 1 } }
      - { act: sds_received, with: { home: 1, from_number: 1, number: 1, status: 1, type: 1, data: 1, bits: 1 } }
      - { act: sds_not_received, with: { status: 1 } }
      - { act: send_ss_pdu, with: { home: 1, network: 1, contents: 1 } }
      - { act: send_ss_pdu_in_call, with: { contents: 1 } }
      - { act: swmi_sends_ss_pdu, with: { to: 1 } }
      - { act: ss_pdu_delivered, with: { home: 1, contents: 1 } }
      - { act: ss_pdu_refused, with: { ss_type: 1, reason: 1 } }
      - use: incoming_call
  - id: LAB/ACTS/BV-02
    clause: None
    purpose: An act is refused, is asked for again, and is then unsupported.
    steps:
      - { act: dial, with: { to: 7 } }
      - expect: ISI-SETUP
