# Calls whose user migrates: what the old SwMI hands over, and how the new one answers.
format: 1
anf: isiic
rules:
  - id: IC-restoration-answered
    requirement: IC-6.5.2.3.1.2-a
    clause: EN 300 392-3-2 6.5.2.3.1.2
    text: The new SwMI accepts or refuses to restore a call.
    when: ISI-CALL RESTORE PREPARE
    answer: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ISI-DISCONNECT, clear] # 6.5.2.3.1.3: a failed connection needs no PDU
    within: at_once

  - id: IC-specific-restoration-answered
    requirement: IC-6.5.2.3.2.2-a
    clause: EN 300 392-3-2 6.5.2.3.2.2
    text: A new SwMI on the path of the call accepts or refuses to restore it.
    when: [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE]
    # 6.5.2.3.2.3: a forward switching SwMI that refuses owes ISI-DISCONNECT only to the other end.
    answer: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ISI-SIMULTANEOUS MIGRATION, ISI-DISCONNECT, clear]
    within: at_once

  - id: IC-prepared-after-prepare
    requirement: IC-6.5.2.3.1.2-a
    clause: EN 300 392-3-2 6.5.2.3
    text: ISI-CALL RESTORE PREPARED answers the other SwMI's request to restore a call.
    when: ISI-CALL RESTORE PREPARED
    after:
      pdu: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION]
      from: receiver

  - id: IC-restoration-of-established-call
    requirement: IC-6.5.2.3.1.1-a
    clause: EN 300 392-3-2 6.5.2.3.1.1
    text: Only a call that was connected is restored.
    when: [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-CALL RESTORATION]
    given: ISI-SETUP
    after: ISI-CONNECT

  # Each of the next rules has four cases: the caller or the called user migrates, to a new SwMI or to one on the path.
  - id: IC-restoration-names-other-end
    requirement: IC-6.3.1.14.1-a
    clause: EN 300 392-3-2 6.3.1.14.1
    text: The new SwMI is told the other end's SwMI and user.
    cases:
      - when: &caller_leaves { pdu: ISI-CALL RESTORE PREPARE, with: { $callers_call.phase: established } }
        with:
          other_end_swmi_mni: $callers_call.connect.terminating_swmi_mni
          other_party_ssi: $callers_call.connect.connected_party_ssi
          other_party_extension: $callers_call.connect.connected_party_extension
      - when: &called_leaves { pdu: ISI-CALL RESTORE PREPARE, with: { $called_users_call.phase: established } }
        with:
          other_end_swmi_mni: $called_users_call.setup.originating_swmi_mni
          other_party_ssi: $called_users_call.setup.calling_party_ssi
          other_party_extension: $called_users_call.setup.calling_party_extension
      - requirement: IC-6.3.1.14.2-a
        when: &caller_on_path { pdu: ISI-PATH CALL RESTORE PREPARE, from: opener, with: { $phase: established } }
        with:
          other_end_swmi_mni: $connect.terminating_swmi_mni
          other_party_ssi: $connect.connected_party_ssi
          other_party_extension: $connect.connected_party_extension
          restoring_party_ssi: $setup.calling_party_ssi
          restoring_party_extension: $setup.calling_party_extension
      - requirement: IC-6.3.1.14.2-a
        when: &called_on_path { pdu: ISI-PATH CALL RESTORE PREPARE, from: acceptor, with: { $phase: established } }
        with:
          other_end_swmi_mni: $setup.originating_swmi_mni
          other_party_ssi: $setup.calling_party_ssi
          other_party_extension: $setup.calling_party_extension
          restoring_party_ssi: $connect.connected_party_ssi
          restoring_party_extension: $connect.connected_party_extension

  - id: IC-restoration-keeps-service
    requirement: IC-6.3.1.14.1-b
    clause: EN 300 392-3-2 6.3.1.14.1
    text: The new SwMI is told the call's mode, service and priority.
    cases:
      - when: *caller_leaves
        with:
          simplex_duplex_selection: $callers_call.duplex
          basic_service_information.circuit_mode_type: $callers_call.circuit_mode
          basic_service_information.encryption_flag: $callers_call.encrypted
          call_priority: [$callers_call.setup.call_priority, $callers_call.connect.call_priority]
      - when: *called_leaves
        with:
          simplex_duplex_selection: $called_users_call.duplex
          basic_service_information.circuit_mode_type: $called_users_call.circuit_mode
          basic_service_information.encryption_flag: $called_users_call.encrypted
          call_priority: [$called_users_call.setup.call_priority, $called_users_call.connect.call_priority]
      - requirement: IC-6.3.1.14.2-a
        when: [*caller_on_path, *called_on_path]
        with:
          simplex_duplex_selection: $duplex
          basic_service_information.circuit_mode_type: $circuit_mode
          basic_service_information.encryption_flag: $encrypted
          call_priority: [$setup.call_priority, $connect.call_priority]

  - id: IC-restoration-keeps-security-level
    requirement: IC-6.3.1.14.1-c
    clause: EN 300 392-3-2 6.3.1.14.1
    text: The new SwMI is told the security level that was asked for at set-up.
    cases:
      - { when: *caller_leaves, with: { security_level: $callers_call.setup.security_level } }
      - { when: *called_leaves, with: { security_level: $called_users_call.setup.security_level } }
      - { requirement: IC-6.3.1.14.2-a, when: [*caller_on_path, *called_on_path], with: { security_level: $setup.security_level } }

  - id: IC-restoration-hands-over-control
    requirement: IC-6.3.2.2.20-a
    clause: EN 300 392-3-2 6.3.2.2.20
    text: The new SwMI is to control the call if, and only if, the calling user has migrated.
    cases:
      - { when: [*caller_leaves, *caller_on_path], with: { controlling_swmi: new_swmi } }
      - { when: [*called_leaves, *called_on_path], with: { controlling_swmi: other_end } }

  - id: IC-restoration-keeps-clir
    requirement: IC-6.7.1-d
    clause: EN 300 392-3-2 6.7.1
    text: The new SwMI is told that the other party has SS-CLIR.
    with: { ss_clir_invoked_for_other_party: yes }
    cases:
      - { when: *caller_leaves, if: { $callers_call.connect.connected_party_presentation_indicator: restricted } }
      - { when: *called_leaves, if: { $called_users_call.setup.calling_party_presentation_indicator: restricted } }
      - { when: *caller_on_path, if: { $connect.connected_party_presentation_indicator: restricted } }
      - { when: *called_on_path, if: { $setup.calling_party_presentation_indicator: restricted } }
      - { requirement: IC-6.7.1-e, when: ISI-CALL RESTORE PREPARE, if: { $restored_call.prepare.ss_clir_invoked_for_other_party: yes } }

  - id: IC-second-restoration-repeats-first
    requirement: IC-6.3.1.14.1-a
    clause: EN 300 392-3-2 6.3.1.14.1
    text: When the user migrates again, the next SwMI is told of the same call.
    when: ISI-CALL RESTORE PREPARE
    if: { $restored_call: present }
    with:
      other_party_ssi: $restored_call.prepare.other_party_ssi
      other_party_extension: $restored_call.prepare.other_party_extension
      security_level: $restored_call.prepare.security_level
      controlling_swmi: $restored_call.prepare.controlling_swmi
      simplex_duplex_selection: $restored_call.duplex
      basic_service_information.encryption_flag: $restored_call.encrypted

  - id: IC-t1-runs
    requirement: IC-6.5.2.3.1.3-e
    clause: EN 300 392-3-2 6.5.2.3.1.3
    text: Unless the call is restored, the old SwMI clears the connection to the new one when T1 runs out, after 30 s at most.
    when: ISI-CALL RESTORE PREPARE
    then: [ISI-DISCONNECT, clear]
    until: ISI-CALL RESTORATION
    within: 30s

  # Later ones may be relayed from a further SwMI.
  - id: IC-restoration-follows-prepare
    clause: EN 300 392-3-2 6.3.1.14.1
    when: { pdu: ISI-CALL RESTORATION, from: acceptor }
    unless: ISI-CALL RESTORATION
    if: { $prepare: present, $next_swmi: absent }
    given: ISI-CALL RESTORE PREPARE
    cases:
      - requirement: IC-6.3.1.14.1-e
        text: The new SwMI gives its own MNI, and takes control of the call as it was told to.
        with: { new_swmi_mni: $iut.mni, controlling_swmi: $prepare.controlling_swmi }
      - requirement: IC-6.3.1.14.1-f
        text: ISI-CALL RESTORATION names a time-out, a priority or a speech service only if it has changed it.
        with:
          call_time_out: { not: $prepare.call_time_out }
          call_priority: { not: $prepare.call_priority }
          speech_service_chosen: [absent, { not: $prepare.speech_service_used }]
