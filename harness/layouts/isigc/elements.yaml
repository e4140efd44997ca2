# The elements of the group call PDUs.
format: 1
anf: isigc
standard: EN 300 392-3-13
pdu_type: { bits: 6, clause: table 6.24 }

elements:
  call_status:
    clause: table 6.21
    bits: 3
    values: { 0: progressing, 1: queued, 2: paged, 3: continue, 4: hang_time_expired, 5: connected }
  call_time_out_setup_phase: { is: common/call_time_out_setup_phase, clause: table 6.22 }
  call_resource_time: { clause: table 6.28, bits: 3, values: { 1: 5s, 2: 10s, 3: 15s, 4: 20s, 5: 25s, 6: 30s } }
  disconnect_type: { clause: table 6.33, bits: 2, values: { 0: full, 1: partial, 2: delay } }
  group_attachment_indicator: { clause: table 6.39, bits: 1, values: { 0: attached, 1: not_attached } }
  group_call_swmi_type: { clause: table 6.40, bits: 1, values: { 0: originating, 1: participating } }
  group_information: { clause: table 6.41, bits: 2, values: { 1: critical_user_not_reached } }
  isi_info_type: { clause: table 6.42, bits: 3, values: { 0: to_originating, 1: group_update, 2: from_participating } }
  poll_request_type: { clause: table 6.45, bits: 1, values: { 0: number, 1: percentage } }
  poll_result_identifier: { clause: table 6.46, bits: 1, values: { 0: number, 1: percentage } }
  poll_response_addresses: { clause: EN 300 392-2 14.8, id: 4, fields: [contents: { bits: rest }] }
  resource_allocation: { clause: table 6.48, bits: 1, values: { 0: permanent, 1: temporary } }
  resource_indicator:
    clause: table 6.49
    bits: 2
    values: { 0: resources_reserved, 1: not_reserved, 2: delay_requested }
  # Table 6.53 gives it two bits, against the one of table 6.8 and its own two values.
  setup_type: { clause: table 6.53, bits: 1, values: { 0: complete, 1: partial } }
  # A map with room for later codecs.
  speech_services_supported: { clause: table 6.55, bits: 5, values: { 1: tetra }, unnamed: warning }
  transmission_ceased: { clause: table 6.58, bits: 1, values: { 0: ceased, 1: delayed } }
  security_level: { clause: table 6.51, bits: 2, values: { 0: class_1, 1: class_2, 2: class_3 } }
  speech_service: { clause: table 6.54, bits: 3, values: { 0: tetra } }
  setup_response_time_out:
    clause: table 6.52
    bits: 4
    values: { 1: 1s, 2: 2s, 3: 3s, 4: 4s, 5: 5s, 6: 6s, 7: 7s, 8: 8s, 9: 9s, 10: 10s, 11: 11s, 12: 12s,
              13: 13s, 14: 14s, 15: 15s }

  external_group_member:
    clause: table 6.35
    fields:
      - number_length: 5
      - number: { is: dialled_number, digits: number_length, clause: table 6.36 }
      - parameters: { is: external_number_parameters, clause: table 6.38, if: number_length != 0 }

  critical_user: { clause: table 6.32, fields: [ssi, extension: mni] }

  # EN 300 392-3-15 defines the two profiles. Until a lab supplies it, each is a length and opaque bits.
  group_basic_migration_profile:
    basis: assumed
    clause: 6.3.2.2.5
    fields: [length: 11, contents: { bits: length }]
  ss_migration_profile:
    basis: assumed
    clause: 6.3.2.2.7
    fields: [length: 11, contents: { bits: length }]

  # A number of N digits, and its parameters unless N is 0.
  calling_external_number_length:
    clause: table 6.37
    bits: 5
    followed_by:
      - if: calling_external_number_length != 0
        then:
          - calling_external_number: { is: dialled_number, digits: calling_external_number_length, clause: table 6.36 }
          - calling_external_number_parameters: { is: external_number_parameters, clause: table 6.38 }
  external_number_length:
    clause: table 6.37
    bits: 5
    followed_by:
      - if: external_number_length != 0
        then:
          - external_number: { is: dialled_number, digits: external_number_length, clause: table 6.36 }
          - external_number_parameters: { clause: table 6.38 }

  # In both tables, the values below 32 are those of the air interface.
  disconnect_cause:
    clause: table 6.23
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
      20: encryption_required
      21: concurrent_setup_not_supported
      22: same_dm_gate
      23: non_call_owner
      48: critical_user_not_reached
      49: not_restored_to_call_owner
      50: no_resources
      51: no_participants
      52: unknown_group_identity
      53: isi_timer_expired
  reject_cause:
    clause: table 6.47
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
      20: encryption_required
      21: concurrent_setup_not_supported
      22: same_dm_gate
      23: non_call_owner
      50: no_resources
      51: no_participants
      52: unknown_group_identity
      56: calling_party_gone
      59: rejected_by_swmi
