# Set-up and clearing, packed from EN 300 392-3-2 tables 27 to 35 and 52 to 57.
format: 1
anf: isiic
vectors:
  - name: isiic/setup/smallest
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060004a39e6254000fa4f401280ffffff20c000810

  - name: isiic/setup/fullest
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: yes
      last_forwarding_swmi_mni: 901-16383
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      called_external_number: "+0123456789*#01234567890"
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      calling_external_number: "0012"
      msisdn_present: yes
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: yes
      calling_party_fleet_number_ssi: 7001
      called_party_fleet_number_ssi: 7002
      override_ss_cad_invocation: yes
      speech_services_supported: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 400d060007c2fffea39e100a8001f49e8025630048d159e26ac048d159e241fffffe41800120009657001b59001b5ae0353e074072bfaa

  - name: isiic/setup/speech
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060004a39e100a8001f49e802501fffffe41800102

  - name: isiic/setup/forward-switched
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: yes
      last_forwarding_swmi_mni: 901-16383
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060007c2fffea39e6254000fa4f401280ffffff20c000810

  - name: isiic/setup/called-external
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      called_external_number: "112"
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060004a39e6254000fa4f401286224ffffff20c0008100

  - name: isiic/setup/calling-external
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      calling_external_number: "0"
      msisdn_present: yes
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060004a39e6254000fa4f401280ffffff20c0008432b40

  - name: isiic/setup/fleet
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: yes
      calling_party_fleet_number_ssi: 7001
      called_party_fleet_number_ssi: 7002
      override_ss_cad_invocation: yes
    tetra: 400d060004a39e6254000fa4f401280ffffff20c000820036b20036b50

  - name: isiic/progress/smallest
    pdu: ISI-PROGRESS
    with: { call_time_out_setup_phase: 30s, hook_method_selection: hook, simplex_duplex_selection: simplex }
    tetra: 3740

  - name: isiic/progress/fullest
    pdu: ISI-PROGRESS
    with:
      call_time_out_setup_phase: 30s
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      call_status: paged
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 37594422a7c0e80e57f540

  - name: isiic/redirect/smallest
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3a10

  - name: isiic/redirect/fullest
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: no
      routeing_method_response: forward_switching_supported
      called_user_having_migrated: yes
      visited_swmi_mni: 244-75
      visited_swmi_pisn_number: "4455"
      ss_cf_invocation_counter: 1
      ss_cf_invoked: yes
      forwarded_to_user_ssi: 3003
      forwarded_to_user_extension: 234-78
      forwarded_to_external_number: "555#"
      call_identified_as_fleet_call: yes
      calling_party_fleet_number_ssi: 7001
      called_party_fleet_number_ssi: 7002
      pdu_addressed_to_originating_swmi: yes
      cause_for_pdu_addressed_to_originating_swmi: barred_cfnrc
      incoming_call_barring_status: barred_by_bic
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 3867a0096444550c002eecea01388aab7001b59001b5aab53e074072bfaa

  - name: isiic/redirect/not-migrated
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: no
      routeing_method_response: forward_switching_supported
      called_user_having_migrated: no
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 384100

  - name: isiic/redirect/migrated
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: no
      routeing_method_response: forward_switching_supported
      called_user_having_migrated: yes
      visited_swmi_mni: 244-75
      visited_swmi_pisn_number: "4455"
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3867a0096444550800

  - name: isiic/redirect/migrated-without-number
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: no
      routeing_method_response: forward_switching_supported
      called_user_having_migrated: yes
      visited_swmi_mni: 244-75
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3867a009600800

  - name: isiic/redirect/forwarded
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: yes
      forwarded_to_user_ssi: 3003
      forwarded_to_user_extension: 234-78
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3a18005dd9d4027000

  - name: isiic/redirect/fleet
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: yes
      calling_party_fleet_number_ssi: 7001
      called_party_fleet_number_ssi: 7002
      pdu_addressed_to_originating_swmi: no
    tetra: 3a14006d64006d68

  - name: isiic/redirect/with-barring-status
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: yes
      cause_for_pdu_addressed_to_originating_swmi: called_user_migrated
      incoming_call_barring_status: barred_by_bic
    tetra: 3a1220

  - name: isiic/redirect/without-barring-status
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: yes
      cause_for_pdu_addressed_to_originating_swmi: forwarded_to_user_migrated
    tetra: 3a13c0

  - name: isiic/forward-switch/smallest
    pdu: ISI-FORWARD SWITCH
    with: {}
    tetra: 24

  - name: isiic/forward-switch/fullest
    pdu: ISI-FORWARD SWITCH
    with: { proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 27f03a0395fd50

  - name: isiic/alerting/smallest
    pdu: ISI-ALERTING
    with: { call_time_out_setup_phase: 30s, simplex_duplex_selection: duplex }
    tetra: 0320

  - name: isiic/alerting/fullest
    pdu: ISI-ALERTING
    with:
      call_time_out_setup_phase: 30s
      simplex_duplex_selection: duplex
      call_status: waiting
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 033c4422a7c0e80e57f540

  - name: isiic/alerting/data-only
    pdu: ISI-ALERTING
    with:
      call_time_out_setup_phase: 30s
      simplex_duplex_selection: duplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
    tetra: 03358800

  - name: isiic/connect/smallest
    pdu: ISI-CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      call_ownership: not_owner
      security_level: encryption_1
      resource_indicator: delay_requested
      setup_resource_allocation: temporary
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      call_identified_as_fleet_call: no
    tetra: 14f4012ae9b0001f49e8025000

  - name: isiic/connect/fullest
    pdu: ISI-CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      call_ownership: not_owner
      security_level: encryption_1
      resource_indicator: delay_requested
      setup_resource_allocation: temporary
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      connected_external_number: "+4930"
      msisdn_present: no
      connected_external_number_parameters.numbering_plan: private
      connected_external_number_parameters.type_of_number: national
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: yes
      connected_party_fleet_number_ssi: 7002
      call_priority: emergency
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 14f4012ae9b0001f49e802517124c12b800dad7f108a9f03a0395fd500

  - name: isiic/connect/external
    pdu: ISI-CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      call_ownership: not_owner
      security_level: encryption_1
      resource_indicator: delay_requested
      setup_resource_allocation: temporary
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      connected_external_number: "007"
      msisdn_present: no
      connected_external_number_parameters.numbering_plan: private
      connected_external_number_parameters.type_of_number: national
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
    tetra: 14f4012ae9b0001f49e80250c01d2b00

  - name: isiic/connect/fleet
    pdu: ISI-CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      call_ownership: not_owner
      security_level: encryption_1
      resource_indicator: delay_requested
      setup_resource_allocation: temporary
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      call_identified_as_fleet_call: yes
      connected_party_fleet_number_ssi: 7002
    tetra: 14f4012ae9b0001f49e8025020036b40

  - name: isiic/through-connect/smallest
    pdu: ISI-THROUGH CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      call_identified_as_fleet_call: no
    tetra: 50f4012aec0007d27a009400

  - name: isiic/through-connect/fullest
    pdu: ISI-THROUGH CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      connected_external_number: "+4930"
      msisdn_present: no
      connected_external_number_parameters.numbering_plan: private
      connected_external_number_parameters.type_of_number: national
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: yes
      connected_party_fleet_number_ssi: 7002
      call_priority: emergency
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 50f4012aec0007d27a00945c49304ae0036b5fc422a7c0e80e57f540

  - name: isiic/through-connect/external
    pdu: ISI-THROUGH CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      connected_external_number: "007"
      msisdn_present: no
      connected_external_number_parameters.numbering_plan: private
      connected_external_number_parameters.type_of_number: national
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
    tetra: 50f4012aec0007d27a009430074ac0

  - name: isiic/through-connect/fleet
    pdu: ISI-THROUGH CONNECT
    with:
      terminating_swmi_mni: 244-74
      call_diverted_to_dispatcher: yes
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: duplex
      connected_party_presentation_indicator: not_available
      connected_party_ssi: 1001
      connected_party_extension: 244-74
      call_identified_as_fleet_call: yes
      connected_party_fleet_number_ssi: 7002
    tetra: 50f4012aec0007d27a00940800dad0

  - name: isiic/call-proceeding/smallest
    pdu: ISI-CALL PROCEEDING
    with: { call_time_out_setup_phase: 30s, simplex_duplex_selection: duplex }
    tetra: 0740

  - name: isiic/call-proceeding/fullest
    pdu: ISI-CALL PROCEEDING
    with:
      call_time_out_setup_phase: 30s
      simplex_duplex_selection: duplex
      call_status: queued
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 077188454f81d01cafea80

  - name: isiic/setup-prolongation/smallest
    pdu: ISI-SETUP PROLONGATION
    with: { call_time_out_setup_phase: 30s }
    tetra: 4700

  - name: isiic/setup-prolongation/fullest
    pdu: ISI-SETUP PROLONGATION
    with:
      call_time_out_setup_phase: 30s
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 476a7c0e80e57f54

  - name: isiic/connect-acknowledge/smallest
    pdu: ISI-CONNECT ACKNOWLEDGE
    with: { call_time_out: 5min, transmission_grant: granted_to_another, transmission_request_permission: allowed }
    tetra: 19f0

  - name: isiic/connect-acknowledge/fullest
    pdu: ISI-CONNECT ACKNOWLEDGE
    with:
      call_time_out: 5min
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 19f6a7c0e80e57f540

  - name: isiic/disconnect/smallest
    pdu: ISI-DISCONNECT
    with: { disconnect_cause: user_requested }
    tetra: 1c10

  - name: isiic/disconnect/fullest
    pdu: ISI-DISCONNECT
    with:
      disconnect_cause: rejected_by_originating_swmi
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 1e6d4f81d01cafea80

  - name: isiic/through-alerting/smallest
    pdu: ISI-THROUGH ALERTING
    with: { call_time_out_setup_phase: 30s, hook_method_selection: hook, simplex_duplex_selection: simplex }
    tetra: 4f40

  - name: isiic/through-alerting/fullest
    pdu: ISI-THROUGH ALERTING
    with:
      call_time_out_setup_phase: 30s
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      call_status: queued
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 4f58c422a7c0e80e57f540

  - name: isiic/queuing/smallest
    pdu: ISI-QUEUING
    with: { radio_traffic_channel_release_permission: not_allowed }
    tetra: 6e

  - name: isiic/queuing/fullest
    pdu: ISI-QUEUING
    with:
      radio_traffic_channel_release_permission: not_allowed
      radio_traffic_channel_release_signalling_support: supported
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 6faa7c0e80e57f54

  - name: isiic/resource/smallest
    pdu: ISI-RESOURCE
    with: {}
    tetra: 70

  - name: isiic/resource/fullest
    pdu: ISI-RESOURCE
    with: { notification_indicator: call_proceeding, proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 7353e074072bfaa0

  - name: isiic/resource-response/smallest
    pdu: ISI-RESOURCE-RESPONSE
    with: { resource_indicator: not_reserved }
    tetra: 7d00

  - name: isiic/resource-response/fullest
    pdu: ISI-RESOURCE-RESPONSE
    with:
      resource_indicator: not_reserved
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 7dd4f81d01cafea8
