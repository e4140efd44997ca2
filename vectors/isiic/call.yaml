# A plain direct speech call, packed from EN 300 392-3-2 tables 27, 32, 36, 43 and 52. The EXACT purposes use these.
format: 1
anf: isiic
vectors:
  - name: isiic/call/setup
    pdu: ISI-SETUP
    with:
      selected_area_number: 0
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 0
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: direct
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
    tetra: 4001060004819c00000001f4a0808b800007d141800100

  - name: isiic/call/connect
    pdu: ISI-CONNECT
    with:
      terminating_swmi_mni: 260-279
      call_diverted_to_dispatcher: no
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      call_ownership: not_owner
      security_level: no_encryption
      resource_indicator: reserved
      setup_resource_allocation: permanent
      connected_party_presentation_indicator: allowed
      connected_party_ssi: 1001
      connected_party_extension: 260-279
      call_identified_as_fleet_call: no
    tetra: 1504045ce000001f4a0808b800

  - name: isiic/call/tx-demand
    pdu: ISI-TX DEMAND
    with: { tx_demand_priority: low, encryption_control: clear }
    tetra: 5c00

  - name: isiic/call/tx-granted
    pdu: ISI-TX GRANTED
    with: { transmission_grant: granted, transmission_request_permission: allowed, encryption_control: clear }
    tetra: 6000

  - name: isiic/call/disconnect
    pdu: ISI-DISCONNECT
    with: { disconnect_cause: user_requested }
    tetra: 1c10
