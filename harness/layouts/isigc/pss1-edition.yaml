# What EN 300 392-3-3 codes differently from EN 300 392-3-13.
format: 1
anf: isigc
pdu_edition: pss1
standard: EN 300 392-3-3
pdu_type: { bits: 6, clause: table 54 }

elements:
  # The PDUs' tables give it 12 bits, and table 65 gives its parts 9. As the last part is of type 2, an O-bit, a P-bit
  # and an M-bit would make up the difference, but no text says so.
  external_number_parameters:
    clause: table 65
    basis: assumed
    fields:
      - numbering_plan: { bits: 4, clause: table 71, values: { 0: unknown, 1: e164, 3: data, 8: national, 9: private } }
      - type_of_number:
          bits: 3
          clause: table 85
          values: { 0: unknown, 1: international, 2: national, 3: network_specific, 4: subscriber }
    type2:
      - screening_indicator:
          bits: 2
          clause: table 77
          values: { 0: not_screened, 1: verified_and_passed, 2: verified_and_failed, 3: network_provided }
    m_bit: required

  dm_ms_address: { clause: EN 300 392-2 14.8, id: 6, fields: [contents: { bits: rest }] }

pdus:
  ISI-INFO:
    is: information
    code: 37
    clause: tables 26, 32 and 33
    fields:
      - isi_info_type
      - reset_call_time_out_timer: { is: flag, if: isi_info_type = group_update }
      # Table 33 has it of type 1, and yet optional. The type is taken to rule.
      - resource_allocation: { if: isi_info_type = from_participating, clause: table 33, basis: assumed, default: permanent }

  ISI-CALL RESTORATION:
    code: 45
    clause: table 49
    service: call_independent
    carried_in: setup
    fields:
      - new_swmi_mni: mni
      - previous_swmi_mni: mni
      - previous_call_identifier: 14
      - restoring_party_ssi: ssi
      - restoring_party_extension: mni
      - ss_clir_invoked: flag
      - request_to_transmit
      - group_ssi: ssi
      - group_extension: mni
    type2: [notification_indicator]
    type3: [dm_ms_address, proprietary]

  ISI-CALL RESTORATION ACK:
    code: 46
    clause: table 50
    service: call_independent
    carried_in: connect
    fields:
      - previous_call_identifier: 14
      - restoring_party_ssi: ssi
      - restoring_party_extension: mni
      - temporary_group_member: flag
      - transmission_grant
      - transmission_request_permission
      - if: temporary_group_member = yes
        then: [group_basic_migration_profile, ss_migration_profile]
    type2: [notification_indicator]
    type3: [dm_ms_address, proprietary]

  ISI-CALL RESTORATION NACK:
    code: 47
    clause: table 51
    service: call_independent
    carried_in: connect
    fields:
      - previous_call_identifier: 14
      - fail_cause:
          bits: 3
          clause: table 66
          values: { 0: unknown, 1: invalid_call_identifier, 2: not_allowed, 3: group_not_attached, 4: outside_selected_area }
      - restoring_party_ssi: ssi
      - restoring_party_extension: mni
    type2: [notification_indicator]
    type3: [proprietary]
