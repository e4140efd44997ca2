# An expected trace for `isitest diff`. A field that is not listed may hold anything.
# A value may be `any`, `present`, `absent`, a list, a range such as 1..14, or { not: ... }.
format: 1
calls:
  # SIP Call-ID call-1@192.0.2.1, 192.0.2.1:5060 -> 192.0.2.2:5060
  - anf: isiic
    pdus:
      - pdu: ISI-SETUP
        from: opener
        with:
          selected_area_number: 0
          originating_swmi_mni: 262-1
          call_has_been_forward_switched: no
          routeing_method_choice: rerouteing_not_supported
          ss_cf_invocation_counter: 0
          call_time_out_setup_phase: 30s
          call_time_out: 5min
          hook_method_selection: hook
          simplex_duplex_selection: simplex
          basic_service_information.circuit_mode_type: speech
          basic_service_information.encryption_flag: clear
          basic_service_information.communication_type: point_to_point
          basic_service_information.speech_service: tetra
          speech_service_requested: tetra
          security_level: no_encryption
          call_priority: undefined
          called_party_ssi: 1001
          called_party_extension: 260-279
          calling_party_presentation_indicator: allowed
          calling_party_ssi: 2001
          calling_party_extension: 262-1
          call_identified_as_fleet_call: no
          override_ss_cad_invocation: no
        absent: [last_forwarding_swmi_mni, basic_service_information.slots_per_frame, called_external_number, calling_external_number, msisdn_present, calling_external_number_parameters, calling_party_fleet_number_ssi, called_party_fleet_number_ssi, speech_services_supported, notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-ALERTING
        from: acceptor
        with:
          call_time_out_setup_phase: 30s
          reserved: 0
          simplex_duplex_selection: simplex
        absent: [call_status, basic_service_information, speech_service_chosen, notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-CONNECT
        from: acceptor
        with:
          terminating_swmi_mni: 260-279
          call_diverted_to_dispatcher: no
          call_time_out: 5min
          hook_method_selection: hook
          simplex_duplex_selection: simplex
          call_ownership: not_owner
          security_level: no_encryption
          resource_indicator: reserved
          setup_resource_allocation: permanent
          connected_party_presentation_indicator: allowed
          connected_party_ssi: 1001
          connected_party_extension: 260-279
          call_identified_as_fleet_call: no
        absent: [connected_external_number, msisdn_present, connected_external_number_parameters, connected_party_fleet_number_ssi, call_priority, basic_service_information, speech_service_chosen, notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-CONNECT ACKNOWLEDGE
        from: opener
        with:
          call_time_out: 5min
          transmission_grant: not_granted
          transmission_request_permission: allowed
        absent: [notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-TX DEMAND
        from: acceptor
        with:
          tx_demand_priority: low
          encryption_control: clear
        absent: [notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-TX GRANTED
        from: opener
        with:
          transmission_grant: granted
          transmission_request_permission: allowed
          encryption_control: clear
        absent: [notification_indicator, proprietary, unknown_elements]
      - pdu: ISI-DISCONNECT
        from: opener
        with:
          disconnect_cause: user_requested
        absent: [notification_indicator, proprietary, unknown_elements]
