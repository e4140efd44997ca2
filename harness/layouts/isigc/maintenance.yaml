# The PDUs of an active group call.
format: 1
anf: isigc
standard: EN 300 392-3-13

elements:
  new_talker:
    fields:
      - transmission_grant
      - transmission_request_permission
      - encryption_control
      - ss_clir_invoked: flag
      - transmitting_party_ssi: ssi
      - transmitting_party_extension: mni
      - external_number_length
    type2: [notification_indicator]
    type3: [proprietary]

  information:
    fields:
      - isi_info_type
      - reset_call_time_out_timer: { is: flag, if: isi_info_type = group_update }
    type2:
      - if: isi_info_type = to_originating
        then: [call_time_out_setup_phase, call_status]
      - if: isi_info_type = group_update
        then:
          - call_time_out
          - basic_service_information
          - call_status
          - call_ownership
          - poll_result_identifier:
              followed_by:
                - if: poll_result_identifier = percentage
                  then: [poll_response_percentage: 6]
                  else: [poll_response_number: 6]
          - group_information:
              followed_by:
                - if: group_information = critical_user_not_reached
                  then: [critical_connected_party_ssi: ssi, critical_connected_party_extension: mni]
      - notification_indicator
    type3:
      - dtmf: { if: isi_info_type != to_originating }
      - proprietary

pdus:
  ISI-INFO: { code: 37, clause: tables 6.3 to 6.5, is: information }

  ISI-POLL USER:
    code: 40
    clause: table 6.9
    fields: [poll_request_type]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-POLL RESPONSE:
    code: 41
    clause: table 6.10
    fields:
      - poll_request_type
      - if: poll_request_type = number
        then: [poll_response_number: 6]
        else: [poll_response_percentage: 6]
    type2: [notification_indicator]
    type3: [poll_response_addresses, proprietary]

  ISI-TX DEMAND:
    code: 48
    clause: table 6.11
    fields:
      - tx_demand_priority
      - encryption_control
      - ss_clir_invoked: flag
      - requesting_party_ssi: ssi
      - requesting_party_extension: mni
      - external_number_length
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX GRANTED: { code: 50, clause: table 6.15, is: new_talker }

  ISI-TX INTERRUPT: { code: 51, clause: table 6.16, is: new_talker }

  ISI-TX CEASED:
    code: 52
    clause: table 6.14
    fields:
      - transmission_ceased
      - transmission_request_permission
      - ceasing_party_ssi: ssi
      - ceasing_party_extension: mni
      - external_number_length
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-RESOURCE:
    code: 53
    clause: table 6.12
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-RESOURCE RESPONSE:
    code: 54
    clause: table 6.13
    fields: [resource_indicator]
    type2: [notification_indicator]
    type3: [proprietary]

  # EN 300 392-3-13 keeps the types of these two and defines no contents; its PSS1 forerunner does.
  ISI-TX WAIT:
    code: 55
    clause: EN 300 392-3-3 table 42
    fields: [participating_swmi_mni: mni]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX CONTINUE:
    code: 56
    clause: EN 300 392-3-3 table 41
    fields: [participating_swmi_mni: mni]
    type2: [notification_indicator]
    type3: [proprietary]
