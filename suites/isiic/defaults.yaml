# A call is clear simplex speech, set up directly between iut.user and the tester's user, unless a step says otherwise.
format: 1
anf: isiic
clearing: ISI-DISCONNECT

tolerate:
  # Either SwMI may send a notification or a call status, or ask for another time-out, at any time (6.3.1.12, 6.5.2.2).
  - pdu: ISI-INFO DEMAND
    with: { modify_request: absent, speech_service_requested: absent, dtmf: absent }
    most: any
  # Either may prolong the set-up (6.5.1.3), and that PDU can cross ISI-CONNECT ACKNOWLEDGE. `setup_is_over` ends this.
  - { pdu: ISI-SETUP PROLONGATION, most: any }

defaults:
  send:
    ISI-SETUP:
      selected_area_number: 0
      originating_swmi_mni: $self.mni
      call_has_been_forward_switched: no
      last_forwarding_swmi_mni: $self.mni
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 0
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: one
      speech_service_requested: tetra
      security_level: $peer.security_level
      call_priority: undefined
      called_party_ssi: $iut.user
      called_party_extension: $iut.mni
      calling_party_presentation_indicator: allowed
      calling_party_ssi: $self.user
      calling_party_extension: $self.mni
      msisdn_present: no
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: unknown
      calling_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: no
    ISI-CALL PROCEEDING: { call_time_out_setup_phase: 30s, simplex_duplex_selection: simplex }
    ISI-SETUP PROLONGATION: { call_time_out_setup_phase: 60s }
    ISI-PROGRESS: { call_time_out_setup_phase: 30s, hook_method_selection: hook, simplex_duplex_selection: simplex }
    ISI-ALERTING: { call_time_out_setup_phase: 30s, simplex_duplex_selection: simplex }
    ISI-CONNECT:
      terminating_swmi_mni: $self.mni
      call_diverted_to_dispatcher: no
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      call_ownership: not_owner
      security_level: $peer.security_level
      resource_indicator: reserved
      setup_resource_allocation: permanent
      connected_party_presentation_indicator: allowed
      connected_party_ssi: $self.user
      connected_party_extension: $self.mni
      msisdn_present: no
      connected_external_number_parameters.numbering_plan: e164
      connected_external_number_parameters.type_of_number: unknown
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
    ISI-THROUGH ALERTING: { call_time_out_setup_phase: 30s, hook_method_selection: hook, simplex_duplex_selection: simplex, call_status: queued }
    ISI-THROUGH CONNECT:
      terminating_swmi_mni: $self.mni
      call_diverted_to_dispatcher: no
      call_time_out: 5min
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      connected_party_presentation_indicator: allowed
      connected_party_ssi: $self.user
      connected_party_extension: $self.mni
      connected_external_number_parameters.numbering_plan: e164
      connected_external_number_parameters.type_of_number: unknown
      connected_external_number_parameters.screening_indicator: network_provided
      call_identified_as_fleet_call: no
    ISI-CONNECT ACKNOWLEDGE: { call_time_out: 5min, transmission_grant: not_granted, transmission_request_permission: allowed }
    ISI-QUEUING: { radio_traffic_channel_release_permission: not_allowed }
    ISI-RESOURCE-RESPONSE: { resource_indicator: reserved }
    # The called user has migrated to peer2, and the originating SwMI must re-route.
    ISI-REDIRECT:
      trombone_or_loop_detected: no
      routeing_method_response: forward_switching_not_supported
      called_user_having_migrated: yes
      visited_swmi_mni: $peer2.mni
      visited_swmi_pisn_number: $peer2.number
      ss_cf_invocation_counter: 0
      ss_cf_invoked: no
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
      cause_for_pdu_addressed_to_originating_swmi: called_user_migrated
      incoming_call_barring_status: not_activated
    ISI-TX DEMAND: { tx_demand_priority: low, encryption_control: clear }
    ISI-TX GRANTED: { transmission_grant: granted, transmission_request_permission: allowed, encryption_control: clear }
    ISI-TX INTERRUPT: { transmission_grant: granted_to_another, transmission_request_permission: allowed, encryption_control: clear }
    ISI-TX CEASED IN ORIGINATING SwMI: { transmission_request_permission: allowed }
    ISI-TX CONTINUE IN ORIGINATING SwMI: { continue: no, transmission_request_permission: allowed }
    ISI-TX WAIT: { transmission_request_permission: allowed }
    # A user of the tester's SwMI, in a call with peer2, has moved to the IUT.
    ISI-CALL RESTORE PREPARE: &prepare
      other_end_swmi_mni: $peer2.mni
      call_time_out: 5min
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: one
      speech_service_used: tetra
      security_level: $peer.security_level
      controlling_swmi: other_end
      transmission_grant: not_granted
      transmission_request_permission: allowed
      call_priority: undefined
      call_identifier: 77
      restoring_party_ssi: $self.user
      restoring_party_extension: $self.mni
      ss_clir_invoked_for_other_party: no
      other_party_ssi: $peer2.user
      other_party_extension: $peer2.mni
    ISI-PATH CALL RESTORE PREPARE: *prepare
    ISI-CALL RESTORATION:
      new_swmi_mni: $self.mni
      controlling_swmi: other_end
      transmission_grant: not_granted
      transmission_request_permission: allowed
      call_status: retrieved                # table 48 marks it mandatory
    ISI-DISCONNECT: { disconnect_cause: user_requested }

  expect:
    ISI-SETUP:
      originating_swmi_mni: $iut.mni
      call_has_been_forward_switched: no
      ss_cf_invocation_counter: 0
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      called_party_ssi: $self.user
      called_party_extension: $self.mni
      called_external_number: absent
      calling_party_presentation_indicator: allowed
      calling_party_ssi: $iut.user
      calling_party_extension: $iut.mni
      calling_external_number: absent
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: no
    ISI-ALERTING:
      message: alerting
      call_status: queued                   # waiting means SS-CW (table 31 note 1)
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: absent
      speech_service_chosen: absent
    ISI-THROUGH ALERTING:
      message: facility
      call_status: queued
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: absent
      speech_service_chosen: absent
    ISI-CONNECT:
      message: connect
      terminating_swmi_mni: $iut.mni
      call_diverted_to_dispatcher: no
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      security_level: [$peer.security_level, no_encryption]     # it may be downgraded (6.3.1.6 note 2)
      resource_indicator: [reserved, delay_requested]
      connected_party_presentation_indicator: allowed
      connected_party_ssi: $iut.user
      connected_party_extension: $iut.mni
      connected_external_number: absent
      call_identified_as_fleet_call: no
      call_priority: { not: undefined }     # only a change is sent (table 32 note 9)
      basic_service_information.circuit_mode_type: absent
      speech_service_chosen: absent
    ISI-THROUGH CONNECT:
      message: facility
      terminating_swmi_mni: $iut.mni
      hook_method_selection: direct
      simplex_duplex_selection: simplex
      connected_party_presentation_indicator: allowed
      connected_party_extension: $iut.mni
      connected_external_number: absent
      call_identified_as_fleet_call: no
      call_priority: { not: undefined }
      basic_service_information.circuit_mode_type: absent
      speech_service_chosen: absent
    ISI-REDIRECT:
      trombone_or_loop_detected: no
      called_user_having_migrated: yes
      visited_swmi_mni: $peer2.mni
      visited_swmi_pisn_number: $peer2.number
      ss_cf_invocation_counter: 0
      ss_cf_invoked: no
      forwarded_to_external_number: absent
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
      cause_for_pdu_addressed_to_originating_swmi: called_user_migrated
      incoming_call_barring_status: not_activated
    ISI-TX DEMAND: { tx_demand_priority: low, encryption_control: clear }
    ISI-TX GRANTED: { encryption_control: clear }
    ISI-TX INTERRUPT: { encryption_control: clear }
    ISI-DISCONNECT: { message: disconnect }
    ISI-INFO REPLY:
      modify_accepted.simplex_duplex_selection: absent
      speech_service_chosen: absent
      dtmf.type: absent
    # iut.user, in a call with peer, has moved.
    ISI-CALL RESTORE PREPARE: &prepared_by_iut
      other_end_swmi_mni: $peer.mni
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      restoring_party_ssi: $iut.user
      restoring_party_extension: $iut.mni
      ss_clir_invoked_for_other_party: no
      other_party_ssi: $peer.user
      other_party_extension: $peer.mni
    ISI-PATH CALL RESTORE PREPARE: *prepared_by_iut
    # Only what differs from the tester's defaults may be sent (table 48 notes 2, 4 and 5).
    ISI-CALL RESTORATION:
      new_swmi_mni: $iut.mni
      call_time_out: { not: 5min }
      call_priority: { not: undefined }
      modify_request.simplex_duplex_selection: absent
      speech_service_chosen: absent
