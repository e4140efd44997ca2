# The information elements of ANF-ISIIC (clause 6.3.2).
format: 1
anf: isiic
standard: EN 300 392-3-2
pdu_type: { bits: 6, clause: table 61 }

elements:
  call_status:
    clause: table 58
    bits: 4                       # tables 28 and 33 say 3
    values: { 0: proceeding, 1: queued, 2: paged, 3: continue, 4: hang_time_expired,
              8: waiting, 9: on_hold, 10: retrieved }

  disconnect_cause:
    clause: table 60
    bits: 6
    values:
      0: unknown
      1: user_requested
      2: called_party_busy
      3: called_party_not_reachable
      4: encryption_not_supported
      5: congestion
      6: traffic_case_not_allowed
      7: incompatible_traffic_case
      8: service_not_available
      9: pre_emptive_use_of_resource
      10: invalid_call_identifier
      11: rejected_by_called_party
      12: no_idle_cc_entity
      13: expiry_of_timer
      14: swmi_requested
      15: acknowledged_service_not_completed
      16: unknown_tetra_identity
      17: ss_specific
      18: unknown_external_identity
      19: restoration_of_other_user_failed
      # The table's note defers to EN 300 392-2, whose later editions define these four.
      20: encryption_required
      21: concurrent_setup_not_supported
      22: same_dm_gate
      23: non_call_owner
      32: rejected_by_terminating_swmi
      33: security_level_not_matched
      34: call_rerouted
      35: no_routeing
      36: call_restored
      37: restoration_not_supported
      38: rejected_by_originating_swmi

  presentation_indicator:
    clause: tables 66 and 68
    bits: 2
    values: { 0: allowed, 1: restricted, 2: not_available }

  cause_for_pdu_addressed_to_originating_swmi:
    clause: table 67
    bits: 3
    values: { 0: called_user_migrated, 1: barred_cfu, 2: barred_cfnrc, 7: forwarded_to_user_migrated }

  controlling_swmi: { clause: table 69, bits: 1, values: { 0: other_end, 1: new_swmi } }

  incoming_call_barring_status:
    clause: table 70
    bits: 2
    values: { 0: not_activated, 1: authorized_by_cad, 2: barred_by_bic, 3: authorized_by_bic }

  modify:
    clause: 6.3.2.2.27
    fields: [simplex_duplex_selection, basic_service_information]

  radio_traffic_channel_release_permission:
    clause: table 76
    bits: 1
    values: { 0: allowed, 1: not_allowed }

  radio_traffic_channel_release_signalling_support:
    clause: table 77
    bits: 1
    values: { 0: supported, 1: not_supported }

  resource_indicator:
    clause: table 78
    bits: 2
    values: { 0: reserved, 1: not_reserved, 2: delay_requested }

  routeing_method_choice:
    clause: table 79
    bits: 3
    values: { 0: rerouteing_not_supported, 1: forward_switching_preferred, 2: called_swmi_chooses, 3: sender_chooses }

  routeing_method_response:
    clause: table 80
    bits: 3
    values: { 0: forward_switching_not_supported, 1: forward_switching_supported, 2: select_rerouteing,
              3: congestion, 4: no_link }

  security_level:
    clause: table 81
    bits: 2
    values: { 0: no_encryption, 1: encryption_1, 2: encryption_2 }

  setup_resource_allocation: { clause: table 82, bits: 1, values: { 0: permanent, 1: temporary } }

  speech_service: { clause: table 83, bits: 3, values: { 0: tetra } }
  speech_service_chosen: speech_service

  speech_services_supported:
    clause: table 84
    bits: 8                       # table 49 says 5
    values: { 1: tetra }

  ss_cf_invocation_counter: { bits: 5 }
