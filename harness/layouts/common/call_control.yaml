# Elements that the call PDUs take from the air interface.
format: 1
standard: EN 300 392-2

elements:
  selected_area_number: { bits: 8 }

  call_time_out:
    clause: "14.8"
    bits: 4
    values: { 0: infinite, 1: 30s, 2: 45s, 3: 60s, 4: 2min, 5: 3min, 6: 4min, 7: 5min, 8: 6min, 9: 8min,
              10: 10min, 11: 12min, 12: 15min, 13: 20min, 14: 30min }

  # The air interface's 0, predefined, is reserved on the ISI.
  call_time_out_setup_phase:
    clause: EN 300 392-3-2 table 59
    bits: 3
    values: { 1: 1s, 2: 2s, 3: 5s, 4: 10s, 5: 20s, 6: 30s, 7: 60s }

  call_priority:
    clause: "14.8"
    bits: 4
    values: { 0: undefined, 12: pre_emptive_1, 13: pre_emptive_2, 14: pre_emptive_3, 15: [emergency, pre_emptive_4] }
    unnamed: allowed

  hook_method_selection: { clause: "14.8", bits: 1, values: { 0: direct, 1: hook } }
  simplex_duplex_selection: { clause: "14.8", bits: 1, values: { 0: simplex, 1: duplex } }
  encryption_control: { clause: "14.8", bits: 1, values: { 0: clear, 1: encrypted } }
  call_ownership: { clause: "14.8", bits: 1, values: { 0: not_owner, 1: owner } }
  request_to_transmit: { clause: "14.8", bits: 1, values: { 0: requested, 1: not_requested } }
  transmission_request_permission: { clause: "14.8", bits: 1, values: { 0: allowed, 1: not_allowed } }

  transmission_grant:
    clause: "14.8"
    bits: 2
    values: { 0: granted, 1: not_granted, 2: queued, 3: granted_to_another }

  tx_demand_priority:
    clause: "14.8"
    bits: 2
    values: { 0: low, 1: high, 2: pre_emptive, 3: emergency }

  basic_service_information:
    clause: "14.8"
    fields:
      - circuit_mode_type:
          bits: 3
          values: { 0: speech, 1: tch_7_2, 2: tch_4_8_n1, 3: tch_4_8_n4, 4: tch_4_8_n8,
                    5: tch_2_4_n1, 6: tch_2_4_n4, 7: tch_2_4_n8 }
      - encryption_flag: { bits: 1, values: { 0: clear, 1: encrypted } }
      - communication_type:
          bits: 2
          values: { 0: point_to_point, 1: point_to_multipoint, 2: acknowledged, 3: broadcast }
      - if: circuit_mode_type = speech
        # A receiver ignores it on the ISI (EN 300 392-3-2 6.3.2.1.1).
        then: [speech_service: { bits: 2, values: { 0: tetra, 3: proprietary }, unnamed: allowed, default: tetra }]
        else: [slots_per_frame: { bits: 2, values: { 0: one, 1: two, 2: three, 3: four } }]

  # Each edition has added values.
  notification_indicator:
    clause: EN 300 392-9 table 3
    bits: 6
    unnamed: warning
    values:
      0: le_broadcast
      1: le_acknowledgement
      2: le_paging
      3: al_operation
      4: barred_by_bic
      5: barred_by_boc
      6: call_forwarded
      7: forwarding_activated
      8: presentation_restricted
      9: restriction_overridden
      10: call_waiting_invoked
      11: call_put_on_hold
      12: call_on_hold_retrieved
      13: include_call
      14: multiparty_call
      15: lsc_invoked
      16: rejected_due_to_as
      17: as_not_invoked
      18: called_user_alerted
      19: called_user_connected
      20: call_proceeding
      21: cfu_invoked
      22: cfb_invoked
      23: cfnry_invoked
      24: cfnrc_invoked
      25: al_call_or_speech_item
      26: imminent_disconnection
      27: limited_group_coverage

  dtmf:
    clause: "14.8"
    id: 1
    fields:
      - type: { bits: 3, values: { 0: start, 1: end, 2: not_supported, 3: not_subscribed } }
      - digits: { digits: rest, alphabet: "0123456789*#ABCD", most: 254, if: type = start }

  proprietary:
    clause: "14.8"
    id: 15
    fields:
      - owner: 8
      - data: { bits: rest }
