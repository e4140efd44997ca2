# Only to be linted: it names each PDU, each field, and each value of a field where that first comes.
format: 1
purposes:
  - id: LAB/FIELDS
    clause: None
    purpose: Every name is known.
    steps:
      - expect: Result
      - expect: ReturnError
        with: { error: [unspecified, incompleteTetraPDU, itsiNotRegistered, itsiNotReachable, requestNotSupported, invalidInfoElement],
          pdu_indicator: any, octets: any, mm_pdu_types: any, ss_types: any, ss_type: any, ss_pdu_type: any, parameter: any,
          "further[0].pdu_indicator": any, "further[0].ss_type": any, "further[0].ss_pdu_type": any, element_type: any, element_position: any,
          "further[0].element_type": any, "further[0].element_position": any, further: any }
      - expect: Reject
        with: {
          problem: [duplicateInvocation, unrecognizedOperation, mistypedArgument, resourceLimitation, initiator-releasing, unrecognizedPDU, mistypedPDU, badlyStructuredPDU] }
      - expect: isigc/ISI-INFO
        with: { pdu_type: any, isi_info_type: [to_originating, group_update, from_participating], reset_call_time_out_timer: [no, yes],
          call_time_out_setup_phase: [1s, 2s, 5s, 10s, 20s, 30s, 60s],
          call_status: [progressing, queued, paged, continue, hang_time_expired, connected],
          call_time_out: [infinite, 30s, 45s, 60s, 2min, 3min, 4min, 5min, 6min, 8min, 10min, 12min, 15min, 20min, 30min],
          basic_service_information.circuit_mode_type: [speech, tch_7_2, tch_4_8_n1, tch_4_8_n4, tch_4_8_n8, tch_2_4_n1, tch_2_4_n4, tch_2_4_n8],
          basic_service_information.encryption_flag: [clear, encrypted],
          basic_service_information.communication_type: [point_to_point, point_to_multipoint, acknowledged, broadcast],
          basic_service_information.speech_service: [tetra, proprietary], basic_service_information.slots_per_frame: [one, two, three, four],
          call_ownership: [not_owner, owner], poll_result_identifier: [number, percentage], poll_response_percentage: any, poll_response_number: any,
          group_information: [critical_user_not_reached], critical_connected_party_ssi: any, critical_connected_party_extension: any,
          notification_indicator: [le_broadcast, le_acknowledgement, le_paging, al_operation, barred_by_bic, barred_by_boc, call_forwarded, forwarding_activated, presentation_restricted, restriction_overridden, call_waiting_invoked, call_put_on_hold, call_on_hold_retrieved, include_call, multiparty_call, lsc_invoked, rejected_due_to_as, as_not_invoked, called_user_alerted, called_user_connected, call_proceeding, cfu_invoked, cfb_invoked, cfnry_invoked, cfnrc_invoked, al_call_or_speech_item, imminent_disconnection, limited_group_coverage],
          dtmf.length: any, dtmf.type: [start, end, not_supported, not_subscribed], dtmf.digits: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any, "unknown_elements[0].id": any, "unknown_elements[0].length": any, "unknown_elements[0].contents": any }
      - expect: isigc/ISI-POLL USER
        with: { poll_request_type: [number, percentage], notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isigc/ISI-POLL RESPONSE
        with: { poll_request_type: any, poll_response_number: any, poll_response_percentage: any, notification_indicator: any,
          poll_response_addresses.length: any, poll_response_addresses.contents: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isigc/ISI-TX DEMAND
        with: { tx_demand_priority: [low, high, pre_emptive, emergency], encryption_control: [clear, encrypted], ss_clir_invoked: [no, yes],
          requesting_party_ssi: any, requesting_party_extension: any, external_number_length: any, external_number: any,
          external_number_parameters.numbering_plan: [unknown, e164, data, national, private],
          external_number_parameters.type_of_number: [unknown, international, national, network_specific, subscriber],
          external_number_parameters.screening_indicator: [not_screened, verified_and_passed, verified_and_failed, network_provided],
          notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-TX GRANTED
        with: { transmission_grant: [granted, not_granted, queued, granted_to_another], transmission_request_permission: [allowed, not_allowed],
          encryption_control: any, ss_clir_invoked: any, transmitting_party_ssi: any, transmitting_party_extension: any, external_number_length: any,
          external_number: any, external_number_parameters.numbering_plan: any, external_number_parameters.type_of_number: any,
          external_number_parameters.screening_indicator: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isigc/ISI-TX INTERRUPT
        with: { transmission_grant: any, transmission_request_permission: any, encryption_control: any, ss_clir_invoked: any,
          transmitting_party_ssi: any, transmitting_party_extension: any, external_number_length: any, external_number: any,
          external_number_parameters.numbering_plan: any, external_number_parameters.type_of_number: any,
          external_number_parameters.screening_indicator: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isigc/ISI-TX CEASED
        with: { transmission_ceased: [ceased, delayed], transmission_request_permission: any, ceasing_party_ssi: any, ceasing_party_extension: any,
          external_number_length: any, external_number: any, external_number_parameters.numbering_plan: any,
          external_number_parameters.type_of_number: any, external_number_parameters.screening_indicator: any, notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-RESOURCE
        with: { notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-RESOURCE RESPONSE
        with: { resource_indicator: [resources_reserved, not_reserved, delay_requested], notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-TX WAIT
        with: { participating_swmi_mni: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-TX CONTINUE
        with: { participating_swmi_mni: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-ORIGINATING SETUP
        with: { selected_area_number: any, originating_swmi_mni: any, calling_group_identifier: [no, yes], calling_group_mni: any,
          calling_group_ssi: any, basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_requested: [tetra], security_level: [class_1, class_2, class_3],
          request_to_transmit: [requested, not_requested],
          call_priority: [undefined, pre_emptive_1, pre_emptive_2, pre_emptive_3, emergency, pre_emptive_4], called_party_ssi: any,
          called_party_extension: any, ss_clir_invoked: any, group_attachment_indicator: [attached, not_attached], calling_party_ssi: any,
          calling_party_extension: any, calling_external_number_length: any, calling_external_number: any,
          calling_external_number_parameters.numbering_plan: any, calling_external_number_parameters.type_of_number: any,
          calling_external_number_parameters.screening_indicator: any, speech_services_supported: [tetra], notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-SETUP INITIATE
        with: { selected_area_number: any, controlling_swmi_mni: any, linking_group_type_identifier: [no, yes], linking_group_ssi: any,
          linking_group_mni: any, originating_swmi_mni: any, call_time_out: any, basic_service_information.circuit_mode_type: any,
          basic_service_information.encryption_flag: any, basic_service_information.communication_type: any,
          basic_service_information.speech_service: any, basic_service_information.slots_per_frame: any, speech_service_chosen: [tetra],
          security_level: any, call_priority: any, call_ownership: any, ss_colr_invoked: [no, yes], connected_party_ssi: any,
          connected_party_extension: any, number_of_external_group_members: any, "external_group_members[0].number_length": any,
          "external_group_members[0].number": any, "external_group_members[0].parameters.numbering_plan": any,
          "external_group_members[0].parameters.type_of_number": any, "external_group_members[0].parameters.screening_indicator": any,
          ss_clir_invoked: any, calling_party_ssi: any, calling_party_extension: any, calling_external_number_length: any,
          calling_external_number: any, calling_external_number_parameters.numbering_plan: any, calling_external_number_parameters.type_of_number: any,
          calling_external_number_parameters.screening_indicator: any, call_specific_group_profiles_present: [no, yes],
          group_basic_migration_profile.length: any, group_basic_migration_profile.contents: any, ss_migration_profile.length: any,
          ss_migration_profile.contents: any, dispatcher_acceptance: [no, yes], call_amalgamation: [no, yes], number_of_critical_users: any,
          "critical_users[0].ssi": any, "critical_users[0].extension": any,
          setup_response_time_out: [1s, 2s, 3s, 4s, 5s, 6s, 7s, 8s, 9s, 10s, 11s, 12s, 13s, 14s, 15s], notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-SETUP ACKNOWLEDGE
        with: { basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, resource_allocation: [permanent, temporary],
          call_resource_time: [5s, 10s, 15s, 20s, 25s, 30s], security_level: any, group_call_swmi_type: [originating, participating],
          speech_service_requested: any, request_to_transmit: any, call_priority: any, ss_clir_invoked: any, group_attachment_indicator: any,
          calling_party_ssi: any, calling_party_extension: any, calling_external_number_length: any, calling_external_number: any,
          calling_external_number_parameters.numbering_plan: any, calling_external_number_parameters.type_of_number: any,
          calling_external_number_parameters.screening_indicator: any, speech_services_supported: any, notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-DELAY
        with: { notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-CONNECT
        with: { setup_type: [complete, partial], transmission_grant: any, transmission_request_permission: any, call_diverted_to_dispatcher: [no, yes],
          security_level: any, basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, call_priority: any, call_ownership: any, calling_party_information_present: [no, yes],
          calling_party_ssi: any, calling_party_extension: any, calling_external_number_length: any, calling_external_number: any,
          calling_external_number_parameters.numbering_plan: any, calling_external_number_parameters.type_of_number: any,
          calling_external_number_parameters.screening_indicator: any, ss_clir_invoked: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-REROUTE
        with: { forwarded_to_group_ssi: any, group_home_swmi_mni: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isigc/ISI-REJECT
        with: {
          reject_cause: [unknown, user_requested, called_party_busy, called_party_not_reachable, encryption_not_supported, congestion, traffic_case_not_allowed, incompatible_traffic_case, service_not_available, pre_emptive_use_of_resource, invalid_call_identifier, rejected_by_called_party, no_idle_cc_entity, expiry_of_timer, swmi_requested, acknowledged_service_not_completed, unknown_tetra_identity, ss_specific, unknown_external_identity, restoration_of_other_user_failed, encryption_required, concurrent_setup_not_supported, same_dm_gate, non_call_owner, no_resources, no_participants, unknown_group_identity, calling_party_gone, rejected_by_swmi],
          notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-DISCONNECT
        with: { call_owner_request: [no, yes],
          disconnect_cause: [unknown, user_requested, called_party_busy, called_party_not_reachable, encryption_not_supported, congestion, traffic_case_not_allowed, incompatible_traffic_case, service_not_available, pre_emptive_use_of_resource, invalid_call_identifier, rejected_by_called_party, no_idle_cc_entity, expiry_of_timer, swmi_requested, acknowledged_service_not_completed, unknown_tetra_identity, ss_specific, unknown_external_identity, restoration_of_other_user_failed, encryption_required, concurrent_setup_not_supported, same_dm_gate, non_call_owner, critical_user_not_reached, not_restored_to_call_owner, no_resources, no_participants, unknown_group_identity, isi_timer_expired],
          notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isigc/ISI-RELEASE
        with: { disconnect_type: [full, partial, delay], disconnect_cause: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX GRANTED
        with: { transmission_grant: [granted, not_granted, queued, granted_to_another], transmission_request_permission: [allowed, not_allowed],
          encryption_control: [clear, encrypted],
          notification_indicator: [le_broadcast, le_acknowledgement, le_paging, al_operation, barred_by_bic, barred_by_boc, call_forwarded, forwarding_activated, presentation_restricted, restriction_overridden, call_waiting_invoked, call_put_on_hold, call_on_hold_retrieved, include_call, multiparty_call, lsc_invoked, rejected_due_to_as, as_not_invoked, called_user_alerted, called_user_connected, call_proceeding, cfu_invoked, cfb_invoked, cfnry_invoked, cfnrc_invoked, al_call_or_speech_item, imminent_disconnection, limited_group_coverage],
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX INTERRUPT
        with: { transmission_grant: any, transmission_request_permission: any, encryption_control: any, notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX CEASED IN ORIGINATING SwMI
        with: { transmission_request_permission: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isiic/ISI-TX CONTINUE IN ORIGINATING SwMI
        with: { continue: [no, yes], transmission_request_permission: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX WAIT
        with: { transmission_request_permission: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isiic/ISI-INFO DEMAND
        with: { call_time_out: [infinite, 30s, 45s, 60s, 2min, 3min, 4min, 5min, 6min, 8min, 10min, 12min, 15min, 20min, 30min],
          modify_request.simplex_duplex_selection: [simplex, duplex],
          modify_request.basic_service_information.circuit_mode_type: [speech, tch_7_2, tch_4_8_n1, tch_4_8_n4, tch_4_8_n8, tch_2_4_n1, tch_2_4_n4, tch_2_4_n8],
          modify_request.basic_service_information.encryption_flag: [clear, encrypted],
          modify_request.basic_service_information.communication_type: [point_to_point, point_to_multipoint, acknowledged, broadcast],
          modify_request.basic_service_information.speech_service: [tetra, proprietary],
          modify_request.basic_service_information.slots_per_frame: [one, two, three, four], speech_service_requested: [tetra],
          speech_services_supported: [tetra], notification_indicator: any,
          call_status: [proceeding, queued, paged, continue, hang_time_expired, waiting, on_hold, retrieved], dtmf.length: any,
          dtmf.type: [start, end, not_supported, not_subscribed], dtmf.digits: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isiic/ISI-INFO REPLY
        with: { call_time_out: any, modify_accepted.simplex_duplex_selection: any, modify_accepted.basic_service_information.circuit_mode_type: any,
          modify_accepted.basic_service_information.encryption_flag: any, modify_accepted.basic_service_information.communication_type: any,
          modify_accepted.basic_service_information.speech_service: any, modify_accepted.basic_service_information.slots_per_frame: any,
          speech_service_chosen: [tetra], notification_indicator: any, dtmf.length: any, dtmf.type: any, dtmf.digits: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX DEMAND
        with: { tx_demand_priority: [low, high, pre_emptive, emergency], encryption_control: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX CEASED IN TERMINATING SwMI
        with: { notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-TX CONTINUE IN TERMINATING SwMI
        with: { notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-CALL RESTORE PREPARE
        with: { other_end_swmi_mni: any, call_time_out: any, simplex_duplex_selection: any, basic_service_information.circuit_mode_type: any,
          basic_service_information.encryption_flag: any, basic_service_information.communication_type: any,
          basic_service_information.speech_service: any, basic_service_information.slots_per_frame: any, speech_service_used: [tetra],
          security_level: [no_encryption, encryption_1, encryption_2], controlling_swmi: [other_end, new_swmi], transmission_grant: any,
          transmission_request_permission: any, call_priority: [undefined, pre_emptive_1, pre_emptive_2, pre_emptive_3, emergency, pre_emptive_4],
          call_identifier: any, restoring_party_ssi: any, restoring_party_extension: any, ss_clir_invoked_for_other_party: [no, yes],
          other_party_ssi: any, other_party_extension: any, speech_services_supported: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isiic/ISI-CALL RESTORE PREPARED
      - expect: isiic/ISI-CALL RESTORATION
        with: { new_swmi_mni: any, controlling_swmi: any, transmission_grant: any, transmission_request_permission: any, call_time_out: any,
          call_status: any, call_priority: any, modify_request.simplex_duplex_selection: any,
          modify_request.basic_service_information.circuit_mode_type: any, modify_request.basic_service_information.encryption_flag: any,
          modify_request.basic_service_information.communication_type: any, modify_request.basic_service_information.speech_service: any,
          modify_request.basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-PATH CALL RESTORE PREPARE
        with: { other_end_swmi_mni: any, call_time_out: any, simplex_duplex_selection: any, basic_service_information.circuit_mode_type: any,
          basic_service_information.encryption_flag: any, basic_service_information.communication_type: any,
          basic_service_information.speech_service: any, basic_service_information.slots_per_frame: any, speech_service_used: any, security_level: any,
          controlling_swmi: any, transmission_grant: any, transmission_request_permission: any, call_priority: any, call_identifier: any,
          restoring_party_ssi: any, restoring_party_extension: any, ss_clir_invoked_for_other_party: any, other_party_ssi: any,
          other_party_extension: any, speech_services_supported: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-END CALL RESTORE PREPARE
        with: { proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-SIMULTANEOUS MIGRATION
        with: { proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-SETUP
        with: { selected_area_number: any, originating_swmi_mni: any, call_has_been_forward_switched: [no, yes], last_forwarding_swmi_mni: any,
          routeing_method_choice: [rerouteing_not_supported, forward_switching_preferred, called_swmi_chooses, sender_chooses],
          ss_cf_invocation_counter: any, call_time_out_setup_phase: [1s, 2s, 5s, 10s, 20s, 30s, 60s], call_time_out: any,
          hook_method_selection: [direct, hook], simplex_duplex_selection: any, basic_service_information.circuit_mode_type: any,
          basic_service_information.encryption_flag: any, basic_service_information.communication_type: any,
          basic_service_information.speech_service: any, basic_service_information.slots_per_frame: any, speech_service_requested: any,
          security_level: any, call_priority: any, called_party_ssi: any, called_party_extension: any, called_external_number_length: any,
          called_external_number: any, calling_party_presentation_indicator: [allowed, restricted, not_available], calling_party_ssi: any,
          calling_party_extension: any, calling_external_number_length: any, calling_external_number: any, msisdn_present: [no, yes],
          calling_external_number_parameters.numbering_plan: [unknown, e164, data, national, private],
          calling_external_number_parameters.type_of_number: [unknown, international, national, network_specific, subscriber],
          calling_external_number_parameters.screening_indicator: [not_screened, verified_and_passed, verified_and_failed, network_provided],
          call_identified_as_fleet_call: [no, yes], calling_party_fleet_number_ssi: any, called_party_fleet_number_ssi: any,
          override_ss_cad_invocation: [no, yes], speech_services_supported: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-PROGRESS
        with: { call_time_out_setup_phase: any, hook_method_selection: any, simplex_duplex_selection: any, call_status: any,
          basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-REDIRECT
        with: { trombone_or_loop_detected: [no, yes],
          routeing_method_response: [forward_switching_not_supported, forward_switching_supported, select_rerouteing, congestion, no_link],
          called_user_having_migrated: [no, yes], visited_swmi_mni: any, visited_swmi_pisn_number_length: any, visited_swmi_pisn_number: any,
          ss_cf_invocation_counter: any, ss_cf_invoked: [no, yes], forwarded_to_user_ssi: any, forwarded_to_user_extension: any,
          forwarded_to_external_number_length: any, forwarded_to_external_number: any, call_identified_as_fleet_call: any,
          calling_party_fleet_number_ssi: any, called_party_fleet_number_ssi: any, pdu_addressed_to_originating_swmi: [no, yes],
          cause_for_pdu_addressed_to_originating_swmi: [called_user_migrated, barred_cfu, barred_cfnrc, forwarded_to_user_migrated],
          incoming_call_barring_status: [not_activated, authorized_by_cad, barred_by_bic, authorized_by_bic], notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-FORWARD SWITCH
        with: { proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-ALERTING
        with: { call_time_out_setup_phase: any, reserved: any, simplex_duplex_selection: any, call_status: any,
          basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-CONNECT
        with: { terminating_swmi_mni: any, call_diverted_to_dispatcher: [no, yes], call_time_out: any, hook_method_selection: any,
          simplex_duplex_selection: any, call_ownership: [not_owner, owner], security_level: any,
          resource_indicator: [reserved, not_reserved, delay_requested], setup_resource_allocation: [permanent, temporary],
          connected_party_presentation_indicator: [allowed, restricted, not_available], connected_party_ssi: any, connected_party_extension: any,
          connected_external_number_length: any, connected_external_number: any, msisdn_present: any,
          connected_external_number_parameters.numbering_plan: any, connected_external_number_parameters.type_of_number: any,
          connected_external_number_parameters.screening_indicator: any, call_identified_as_fleet_call: any, connected_party_fleet_number_ssi: any,
          call_priority: any, basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-CALL PROCEEDING
        with: { call_time_out_setup_phase: any, simplex_duplex_selection: any, call_status: any, basic_service_information.circuit_mode_type: any,
          basic_service_information.encryption_flag: any, basic_service_information.communication_type: any,
          basic_service_information.speech_service: any, basic_service_information.slots_per_frame: any, speech_service_chosen: any,
          notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-SETUP PROLONGATION
        with: { call_time_out_setup_phase: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-CONNECT ACKNOWLEDGE
        with: { call_time_out: any, transmission_grant: any, transmission_request_permission: any, notification_indicator: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-DISCONNECT
        with: {
          disconnect_cause: [unknown, user_requested, called_party_busy, called_party_not_reachable, encryption_not_supported, congestion, traffic_case_not_allowed, incompatible_traffic_case, service_not_available, pre_emptive_use_of_resource, invalid_call_identifier, rejected_by_called_party, no_idle_cc_entity, expiry_of_timer, swmi_requested, acknowledged_service_not_completed, unknown_tetra_identity, ss_specific, unknown_external_identity, restoration_of_other_user_failed, encryption_required, concurrent_setup_not_supported, same_dm_gate, non_call_owner, rejected_by_terminating_swmi, security_level_not_matched, call_rerouted, no_routeing, call_restored, restoration_not_supported, rejected_by_originating_swmi],
          notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-THROUGH ALERTING
        with: { call_time_out_setup_phase: any, hook_method_selection: any, simplex_duplex_selection: any, call_status: any,
          basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-THROUGH CONNECT
        with: { terminating_swmi_mni: any, call_diverted_to_dispatcher: any, call_time_out: any, hook_method_selection: any,
          simplex_duplex_selection: any, connected_party_presentation_indicator: any, connected_party_ssi: any, connected_party_extension: any,
          connected_external_number_length: any, connected_external_number: any, msisdn_present: any,
          connected_external_number_parameters.numbering_plan: any, connected_external_number_parameters.type_of_number: any,
          connected_external_number_parameters.screening_indicator: any, call_identified_as_fleet_call: any, connected_party_fleet_number_ssi: any,
          call_priority: any, basic_service_information.circuit_mode_type: any, basic_service_information.encryption_flag: any,
          basic_service_information.communication_type: any, basic_service_information.speech_service: any,
          basic_service_information.slots_per_frame: any, speech_service_chosen: any, notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-QUEUING
        with: { radio_traffic_channel_release_permission: [allowed, not_allowed],
          radio_traffic_channel_release_signalling_support: [supported, not_supported], notification_indicator: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-RESOURCE
        with: { notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isiic/ISI-RESOURCE-RESPONSE
        with: { resource_indicator: any, notification_indicator: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/GROUP ATTACHMENT
        with: { isimm_invoke_id: any, gssi: any, mnis_present: [no, yes], group_mni: any, visited_swmi_mni: any, first_attachment: [no, yes],
          visited_swmi_initiated: [no, yes], profile_exchange_support: [no, yes], subscriber_information_support: [no, yes], issi: any,
          subscriber_mni_present: [no, yes], subscriber_mni: any, preferred_profile_set_present: [no, yes], preferred_profile_set: any,
          acceptable_profile_set_present: [no, yes], acceptable_profile_set: any, recovery: [no, yes], age_stamp: any,
          visited_swmi_pisn_number_length: any, visited_swmi_pisn_number: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/GROUP ATTACHMENT RESP
        with: { isimm_invoke_id: any, gssi: any, first_attachment: any, visited_swmi_initiated: any, issi: any, subscriber_mni_present: any,
          subscriber_mni: any, used_profile_set_present: [no, yes], used_profile_set: any, recovery: any, age_stamp: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isimm/GROUP ATTACHMENT REJ
        with: { isimm_invoke_id: any, gssi: any, first_attachment: any, issi: any, subscriber_mni_present: any, subscriber_mni: any,
          cause: [unknown_error, unknown_subscriber, unknown_group, unknown_swmi, not_authorized, not_reachable, temporary_error, not_supported, not_provided, subscriber_rejection, age_stamp_mismatch, profile_rejected, unknown_profile_set],
          recovery: any, age_stamp: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/GROUP DETACHMENT
        with: { isimm_invoke_id: any, gssi: any, group_mni: any, visited_swmi_mni: any, not_last_detachment: [no, yes], issi: any,
          subscriber_mni_present: any, subscriber_mni: any, recovery: any, age_stamp: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/GROUP DETACHMENT RESP
        with: { isimm_invoke_id: any, gssi: any, not_last_detachment: any, issi: any, subscriber_mni_present: any, subscriber_mni: any, recovery: any,
          age_stamp: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/GROUP DET REJ
        with: { isimm_invoke_id: any, gssi: any, not_last_detachment: any, issi: any, subscriber_mni_present: any, subscriber_mni: any, cause: any,
          recovery: any, age_stamp: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/MIGRATION
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, visited_swmi_mni: any,
          migration_type: [migration, migration_with_restoration, restricted, restricted_with_restoration], restricted_migration_support: [no, yes],
          profile_set_references: any, profile_exchange_support: any, group_information_support: [no, yes], authentication_invocation: [no, yes],
          recovery: any, call_restoration_support: [no, yes], age_stamp: any, visited_swmi_pisn_number_length: any, visited_swmi_pisn_number: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/MIGRATION RESP
        with: { isimm_invoke_id: any, issi: any, migration_type: any, old_visited_swmi_mni: any, profile_set_references: any, recovery: any,
          old_visited_swmi_pisn_number_length: any, old_visited_swmi_pisn_number: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/MIGRATION REJ
        with: { isimm_invoke_id: any, issi: any,
          cause: [unknown_error, unknown_subscriber, unknown_swmi, temporary_error, service_not_supported, age_stamp_too_old, migration_not_allowed, profile_rejected, unknown_profile_set, authentication_failed],
          recovery: any, subscriber_mni: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/MIGRATION REJ RESP
        with: { isimm_invoke_id: any, issi: any, recovery: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/REMOVE SUBS
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, visited_swmi_mni: any, migration_type: any, call_restoration_support: any,
          visited_swmi_pisn_number_length: any, visited_swmi_pisn_number: any, recovery: any, forced_removal: [no, yes], age_stamp: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/REMOVE SUBS RESP
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, recovery: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/REMOVE REJ
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, cause: [unknown_error, unknown_swmi, temporary_error, age_stamp_too_old],
          recovery: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/DE-REGISTRATION
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, visited_swmi_mni: any,
          deregistration_type: [subscriber, visited_swmi, home_swmi], age_stamp: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/DE-REGISTRATION RESP
        with: { isimm_invoke_id: any, issi: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/DE-REG REJ
        with: { isimm_invoke_id: any, issi: any,
          cause: [unknown_error, unknown_subscriber, unknown_swmi, temporary_error, service_not_supported, age_stamp_too_old], proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isimm/PROFILE UPDATE
        with: { isimm_invoke_id: any, ssi: any, mnis_present: any, subscriber_mni: any, visited_swmi_mni: any, profile_type: [individual, group],
          profile.profile_status: [replacement, update, response], profile.point_to_point: [no, yes], profile.point_to_multipoint: [no, yes],
          profile.acknowledged: [no, yes], profile.broadcast: [no, yes], profile.speech: [no, yes], profile.unprotected_data: [no, yes],
          profile.low_protected_data: [no, yes], profile.high_protected_data: [no, yes], profile.no_interleaving: [no, yes],
          profile.short_interleaving: [no, yes], profile.medium_interleaving: [no, yes], profile.long_interleaving: [no, yes],
          profile.duplex: [no, yes], profile.ip: [no, yes], profile.authentication: [no, yes], profile.otar_sck_generation: [no, yes],
          profile.otar_sck_delivery: [no, yes], profile.encryption_states: any, profile.end_to_end_encryption: [no, yes],
          profile.number_of_ss_information: any,
          "profile.ss_information[0].ss_type": [ci, cr, tpi, cf, lsc, cad, sna, as, ap, pc, cw, hold, ccbs, le, ppc, ic, boc, bic, dl, al, dgna, ccnr, crt, dotam],
          "profile.ss_information[0].ss_status": [not_supported, with_profile, without_profile], profile.default_ss_information: [no, yes],
          profile.sds_profile: any, profile.advanced_link: [no, yes], profile.maximum_timeslots: [one, two, three, four],
          profile.call_time_out: [infinite, 30s, 45s, 60s, 2min, 3min, 4min, 5min, 6min, 8min, 10min, 12min, 15min, 20min, 30min],
          profile.call_time_out_setup_phase: [1s, 2s, 5s, 10s, 20s, 30s, 60s], profile.groups.length: any, profile.groups.count: any,
          "profile.groups[0].gssi": any, "profile.groups[0].important_subscriber": [no, yes], "profile.groups[0].class_of_usage": any,
          profile.proprietary.length: any, profile.proprietary.owner: any, profile.proprietary.data: any, "profile.unknown_elements[0].id": any,
          "profile.unknown_elements[0].length": any, "profile.unknown_elements[0].contents": any,
          ss_profile_update_indicator: [not_applicable, before_approval, after_approval], recovery: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isimm/PROFILE UPDATE RESP
        with: { isimm_invoke_id: any, ssi: any, profile_type: any, profile_info: [accepted, redefined], profile.profile_status: any,
          profile.point_to_point: any, profile.point_to_multipoint: any, profile.acknowledged: any, profile.broadcast: any, profile.speech: any,
          profile.unprotected_data: any, profile.low_protected_data: any, profile.high_protected_data: any, profile.no_interleaving: any,
          profile.short_interleaving: any, profile.medium_interleaving: any, profile.long_interleaving: any, profile.duplex: any, profile.ip: any,
          profile.authentication: any, profile.otar_sck_generation: any, profile.encryption_state: [class_1, class_2, class_3],
          profile.end_to_end_encryption: any, profile.number_of_ss_information: any, "profile.ss_information[0].ss_type": any,
          "profile.ss_information[0].ss_response_status": [not_supported, supported], profile.default_ss_information: any, profile.sds_profile: any,
          profile.advanced_link: any, profile.maximum_timeslots: any, profile.call_time_out: any, profile.call_time_out_setup_phase: any,
          profile.groups.length: any, profile.groups.count: any, "profile.groups[0].gssi": any, "profile.groups[0].important_subscriber": any,
          "profile.groups[0].class_of_usage": any, profile.proprietary.length: any, profile.proprietary.owner: any, profile.proprietary.data: any,
          "profile.unknown_elements[0].id": any, "profile.unknown_elements[0].length": any, "profile.unknown_elements[0].contents": any, recovery: any,
          proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/PROFILE REJ
        with: { isimm_invoke_id: any, ssi: any,
          cause: [unknown_error, unknown_subscriber, unknown_swmi, temporary_error, service_not_supported, profile_reception_failed, ss_profile_not_applicable],
          recovery: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/SS-PROFILE UPDATE
        with: { isimm_invoke_id: any, ssi: any, mnis_present: any, subscriber_mni: any, visited_swmi_mni: any, profile_type: any, recovery: any,
          number_of_ss_profiles: any, "ss_profiles[0].ss_type": any, "ss_profiles[0].profile_status": any, "ss_profiles[0].ss_isi_profile.length": any,
          "ss_profiles[0].ss_isi_profile.crt.ss_type": [crt], "ss_profiles[0].ss_isi_profile.crt.crv_range": [low, medium_low, medium_high, high],
          "ss_profiles[0].ss_isi_profile.crt.direction": [backward, forward], "ss_profiles[0].ss_isi_profile.contents": any,
          "ss_profiles[0].unknown_elements[0].id": any, "ss_profiles[0].unknown_elements[0].length": any,
          "ss_profiles[0].unknown_elements[0].contents": any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/SS-PROFILE UPDATE RESP
        with: { isimm_invoke_id: any, ssi: any, profile_type: any, recovery: any, number_of_unsupported_ss: any,
          "unsupported_ss[0]": [ci, cr, tpi, cf, lsc, cad, sna, as, ap, pc, cw, hold, ccbs, le, ppc, ic, boc, bic, dl, al, dgna, ccnr, crt, dotam],
          number_of_ss_profiles: any, "ss_profiles[0].ss_type": any,
          "ss_profiles[0].response_status": [accepted, redefined_not_sent, redefined_and_sent, failed], "ss_profiles[0].ss_isi_profile.length": any,
          "ss_profiles[0].ss_isi_profile.crt.ss_type": any, "ss_profiles[0].ss_isi_profile.crt.crv_range": any,
          "ss_profiles[0].ss_isi_profile.crt.direction": any, "ss_profiles[0].ss_isi_profile.contents": any,
          "ss_profiles[0].unknown_elements[0].id": any, "ss_profiles[0].unknown_elements[0].length": any,
          "ss_profiles[0].unknown_elements[0].contents": any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/SS-PROFILE REJ
        with: { isimm_invoke_id: any, ssi: any, cause: any, recovery: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/VMM RECOVERY
        with: { isimm_invoke_id: any, recovery_type: [group, individual], subscriber_mni: any, visited_swmi_mni: any, proprietary.length: any,
          proprietary.owner: any, proprietary.data: any }
      - expect: isimm/VMM RECOVERY RESP
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/VMM RECOVERY COMPLETED
        with: { isimm_invoke_id: any, recovery_type: any, subscriber_mni: any, visited_swmi_mni: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/VMM RECOVERY COMPLETED RESP
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/VMM RECOVERY REJ
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/AUTHENTICATION DEMAND
        with: { isimm_invoke_id: any, issi: any, subscriber_mni: any, visited_swmi_mni: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/AUTHENTICATION RESP
        with: { isimm_invoke_id: any, issi: any, session_key: any, random_seed: any, session_key_prime: any,
          validity_type: [once, hours, days, weeks, no_limit], validity_time: any, proprietary.length: any, proprietary.owner: any,
          proprietary.data: any }
      - expect: isimm/AUTHENTICATION RESULT
        with: { isimm_invoke_id: any, issi: any, authentication_type: [swmi, itsi, both], subsequent_use: [no, yes], subscriber_mni: any,
          visited_swmi_mni: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/AUTH REJ
        with: { isimm_invoke_id: any, issi: any,
          cause: [unknown_error, unknown_subscriber, unknown_swmi, temporary_error, service_not_supported, itsi_failed, swmi_failed, both_failed],
          subsequent_use: any, subscriber_mni: any, visited_swmi_mni: any, proprietary.length: any, proprietary.owner: any, proprietary.data: any }
      - expect: isimm/OTAR-PARAM DEMAND
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-PARAM PROVIDE
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-PARAM RESULT
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-PARAM REJ
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-KEY DEMAND
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-KEY PROVIDE
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-KEY RESULT
        with: { isimm_invoke_id: any, contents: any }
      - expect: isimm/OTAR-KEY REJ
        with: { isimm_invoke_id: any, contents: any }
      - expect: isisds/ISISDS-UNITDATA
        with: { security_level: [no_encryption, encryption_1, encryption_2], called_party_ssi: any, called_party_extension: any,
          called_external_number_length: any, called_external_number: any, calling_party_ssi: any, calling_party_extension: any,
          calling_external_number_length: any, calling_external_number: any, msisdn_present: [no, yes],
          calling_external_number_parameters.numbering_plan: [unknown, e164, data, national, private],
          calling_external_number_parameters.type_of_number: [unknown, international, national, network_specific, subscriber],
          calling_external_number_parameters.screening_indicator: [not_screened, verified_and_passed, verified_and_failed, network_provided],
          isisds_subtype: [status, data], pre_coded_status: any, short_data_type_identifier: [type_1, type_2, type_3, type_4],
          user_defined_data_1: any, user_defined_data_2: any, user_defined_data_3: any, length_of_user_defined_data_4: any, user_defined_data_4: any,
          hop_count: any, selected_area_number: any }
      - expect: isiss/ISISS CALL RELATED
        with: { routeing: [to_swmi, to_ms], number_of_ss_pdus: any, "ss_pdus[0].length": any,
          "ss_pdus[0].ss_type": [ci, cr, tpi, cf, lsc, cad, sna, ap, pc, cw, hold, ccbs, le, ppc, ic, boc, bic, dl, al, dgna, ccnr, dotam, as, crt],
          "ss_pdus[0].as_pdu_type": [ss_not_supported, action_not_supported, isi_problem, assign, assign_ack, define, define_ack, interrogate, interrogate_ack, invocation_qualifier, invoke, invoke_confirm, invoke_ext, invocation_failure],
          "ss_pdus[0].unknown_elements[0].id": any, "ss_pdus[0].unknown_elements[0].length": any, "ss_pdus[0].unknown_elements[0].contents": any,
          "ss_pdus[0].requested_ss_pdu_type": any, "ss_pdus[0].areas_range_type": [range], "ss_pdus[0].first_area": any, "ss_pdus[0].last_area": any,
          "ss_pdus[0].areas[0]": any, "ss_pdus[0].definition.length": any,
          "ss_pdus[0].definition.area_type": [site_list, circle, line, rectangle, registered_cell, registered_location_area, defined_by_swmi, all_areas],
          "ss_pdus[0].definition.number_of_sites": any, "ss_pdus[0].definition.sites[0]": any,
          "ss_pdus[0].definition.centre.latitude_direction": [north, south], "ss_pdus[0].definition.centre.latitude_degrees": any,
          "ss_pdus[0].definition.centre.latitude_minutes": any, "ss_pdus[0].definition.centre.latitude_half_minute": any,
          "ss_pdus[0].definition.centre.longitude_direction": [west, east], "ss_pdus[0].definition.centre.longitude_degrees": any,
          "ss_pdus[0].definition.centre.longitude_minutes": any, "ss_pdus[0].definition.centre.longitude_half_minute": any,
          "ss_pdus[0].definition.radius": any, "ss_pdus[0].definition.first_point.latitude_direction": any,
          "ss_pdus[0].definition.first_point.latitude_degrees": any, "ss_pdus[0].definition.first_point.latitude_minutes": any,
          "ss_pdus[0].definition.first_point.latitude_half_minute": any, "ss_pdus[0].definition.first_point.longitude_direction": any,
          "ss_pdus[0].definition.first_point.longitude_degrees": any, "ss_pdus[0].definition.first_point.longitude_minutes": any,
          "ss_pdus[0].definition.first_point.longitude_half_minute": any, "ss_pdus[0].definition.second_point.latitude_direction": any,
          "ss_pdus[0].definition.second_point.latitude_degrees": any, "ss_pdus[0].definition.second_point.latitude_minutes": any,
          "ss_pdus[0].definition.second_point.latitude_half_minute": any, "ss_pdus[0].definition.second_point.longitude_direction": any,
          "ss_pdus[0].definition.second_point.longitude_degrees": any, "ss_pdus[0].definition.second_point.longitude_minutes": any,
          "ss_pdus[0].definition.second_point.longitude_half_minute": any, "ss_pdus[0].definition.contents": any,
          "ss_pdus[0].acknowledgement_requested": [no, yes], "ss_pdus[0].result": [failure, success], "ss_pdus[0].users_range_type": [range],
          "ss_pdus[0].first_user.address_type": [sna, ssi, tsi], "ss_pdus[0].first_user.short_number": any, "ss_pdus[0].first_user.ssi": any,
          "ss_pdus[0].first_user.extension": any, "ss_pdus[0].last_user.address_type": any, "ss_pdus[0].last_user.short_number": any,
          "ss_pdus[0].last_user.ssi": any, "ss_pdus[0].last_user.extension": any, "ss_pdus[0].users[0].address_type": any,
          "ss_pdus[0].users[0].short_number": any, "ss_pdus[0].users[0].ssi": any, "ss_pdus[0].users[0].extension": any,
          "ss_pdus[0].assignment_requested": [no, yes], "ss_pdus[0].user_mask_present": [no, yes], "ss_pdus[0].user_mask": any,
          "ss_pdus[0].area_mask_present": [no, yes], "ss_pdus[0].area_mask": any,
          "ss_pdus[0].failure_reason": [any_reason, not_authorized, unknown_identity, range_not_supported, invalid_contents, not_subscribed],
          "ss_pdus[0].user.address_type": any, "ss_pdus[0].user.short_number": any, "ss_pdus[0].user.ssi": any, "ss_pdus[0].user.extension": any,
          "ss_pdus[0].definitions[0].length": any, "ss_pdus[0].definitions[0].area_type": any, "ss_pdus[0].definitions[0].number_of_sites": any,
          "ss_pdus[0].definitions[0].sites[0]": any, "ss_pdus[0].definitions[0].centre.latitude_direction": any,
          "ss_pdus[0].definitions[0].centre.latitude_degrees": any, "ss_pdus[0].definitions[0].centre.latitude_minutes": any,
          "ss_pdus[0].definitions[0].centre.latitude_half_minute": any, "ss_pdus[0].definitions[0].centre.longitude_direction": any,
          "ss_pdus[0].definitions[0].centre.longitude_degrees": any, "ss_pdus[0].definitions[0].centre.longitude_minutes": any,
          "ss_pdus[0].definitions[0].centre.longitude_half_minute": any, "ss_pdus[0].definitions[0].radius": any,
          "ss_pdus[0].definitions[0].first_point.latitude_direction": any, "ss_pdus[0].definitions[0].first_point.latitude_degrees": any,
          "ss_pdus[0].definitions[0].first_point.latitude_minutes": any, "ss_pdus[0].definitions[0].first_point.latitude_half_minute": any,
          "ss_pdus[0].definitions[0].first_point.longitude_direction": any, "ss_pdus[0].definitions[0].first_point.longitude_degrees": any,
          "ss_pdus[0].definitions[0].first_point.longitude_minutes": any, "ss_pdus[0].definitions[0].first_point.longitude_half_minute": any,
          "ss_pdus[0].definitions[0].second_point.latitude_direction": any, "ss_pdus[0].definitions[0].second_point.latitude_degrees": any,
          "ss_pdus[0].definitions[0].second_point.latitude_minutes": any, "ss_pdus[0].definitions[0].second_point.latitude_half_minute": any,
          "ss_pdus[0].definitions[0].second_point.longitude_direction": any, "ss_pdus[0].definitions[0].second_point.longitude_degrees": any,
          "ss_pdus[0].definitions[0].second_point.longitude_minutes": any, "ss_pdus[0].definitions[0].second_point.longitude_half_minute": any,
          "ss_pdus[0].definitions[0].contents": any, "ss_pdus[0].selected_area_number": any, "ss_pdus[0].inhibition": [no, yes],
          "ss_pdus[0].invocation_failure_cause": [not_subscribed, area_not_defined, unsupported_by_called_home, option_unsupported_by_called_home, other_option_unsupported, unsupported_by_terminating, unsupported_by_controlling, unsupported_by_critical_participating, unsupported_by_participating, unsupported_by_originating, area_type_unsupported_by_terminating, area_type_unsupported_by_controlling],
          "ss_pdus[0].contents": any,
          "ss_pdus[0].crt_pdu_type": [ss_not_supported, action_not_supported, isi_problem, crt_b, crt_f, isi_crt_b, isi_crt_f],
          "ss_pdus[0].crv": [no_protection, low, medium, total],
          "ss_pdus[0].basic_service_information.circuit_mode_type": [speech, tch_7_2, tch_4_8_n1, tch_4_8_n4, tch_4_8_n8, tch_2_4_n1, tch_2_4_n4, tch_2_4_n8],
          "ss_pdus[0].basic_service_information.encryption_flag": [clear, encrypted],
          "ss_pdus[0].basic_service_information.communication_type": [point_to_point, point_to_multipoint, acknowledged, broadcast],
          "ss_pdus[0].basic_service_information.speech_service": [tetra, proprietary],
          "ss_pdus[0].basic_service_information.slots_per_frame": [one, two, three, four], "ss_pdus[0].manufacturer": any,
          "ss_pdus[0].ss_pdu_type": [ss_not_supported, action_not_supported, isi_problem] }
      - expect: isiss/ISISS CALL UNRELATED
        with: { routeing: [swmi_to_swmi, to_serving_swmi, from_serving_swmi, between_serving_swmis, to_ms, from_ms], destination.address_type: any,
          destination.ssi: any, destination.extension: any, source.address_type: any, source.ssi: any, source.extension: any, number_of_ss_pdus: any,
          "ss_pdus[0].length": any, "ss_pdus[0].ss_type": any, "ss_pdus[0].as_pdu_type": any, "ss_pdus[0].unknown_elements[0].id": any,
          "ss_pdus[0].unknown_elements[0].length": any, "ss_pdus[0].unknown_elements[0].contents": any, "ss_pdus[0].requested_ss_pdu_type": any,
          "ss_pdus[0].areas_range_type": any, "ss_pdus[0].first_area": any, "ss_pdus[0].last_area": any, "ss_pdus[0].areas[0]": any,
          "ss_pdus[0].definition.length": any, "ss_pdus[0].definition.area_type": any, "ss_pdus[0].definition.number_of_sites": any,
          "ss_pdus[0].definition.sites[0]": any, "ss_pdus[0].definition.centre.latitude_direction": any,
          "ss_pdus[0].definition.centre.latitude_degrees": any, "ss_pdus[0].definition.centre.latitude_minutes": any,
          "ss_pdus[0].definition.centre.latitude_half_minute": any, "ss_pdus[0].definition.centre.longitude_direction": any,
          "ss_pdus[0].definition.centre.longitude_degrees": any, "ss_pdus[0].definition.centre.longitude_minutes": any,
          "ss_pdus[0].definition.centre.longitude_half_minute": any, "ss_pdus[0].definition.radius": any,
          "ss_pdus[0].definition.first_point.latitude_direction": any, "ss_pdus[0].definition.first_point.latitude_degrees": any,
          "ss_pdus[0].definition.first_point.latitude_minutes": any, "ss_pdus[0].definition.first_point.latitude_half_minute": any,
          "ss_pdus[0].definition.first_point.longitude_direction": any, "ss_pdus[0].definition.first_point.longitude_degrees": any,
          "ss_pdus[0].definition.first_point.longitude_minutes": any, "ss_pdus[0].definition.first_point.longitude_half_minute": any,
          "ss_pdus[0].definition.second_point.latitude_direction": any, "ss_pdus[0].definition.second_point.latitude_degrees": any,
          "ss_pdus[0].definition.second_point.latitude_minutes": any, "ss_pdus[0].definition.second_point.latitude_half_minute": any,
          "ss_pdus[0].definition.second_point.longitude_direction": any, "ss_pdus[0].definition.second_point.longitude_degrees": any,
          "ss_pdus[0].definition.second_point.longitude_minutes": any, "ss_pdus[0].definition.second_point.longitude_half_minute": any,
          "ss_pdus[0].definition.contents": any, "ss_pdus[0].acknowledgement_requested": any, "ss_pdus[0].result": any,
          "ss_pdus[0].users_range_type": any, "ss_pdus[0].first_user.address_type": any, "ss_pdus[0].first_user.short_number": any,
          "ss_pdus[0].first_user.ssi": any, "ss_pdus[0].first_user.extension": any, "ss_pdus[0].last_user.address_type": any,
          "ss_pdus[0].last_user.short_number": any, "ss_pdus[0].last_user.ssi": any, "ss_pdus[0].last_user.extension": any,
          "ss_pdus[0].users[0].address_type": any, "ss_pdus[0].users[0].short_number": any, "ss_pdus[0].users[0].ssi": any,
          "ss_pdus[0].users[0].extension": any, "ss_pdus[0].assignment_requested": any, "ss_pdus[0].user_mask_present": any,
          "ss_pdus[0].user_mask": any, "ss_pdus[0].area_mask_present": any, "ss_pdus[0].area_mask": any, "ss_pdus[0].failure_reason": any,
          "ss_pdus[0].user.address_type": any, "ss_pdus[0].user.short_number": any, "ss_pdus[0].user.ssi": any, "ss_pdus[0].user.extension": any,
          "ss_pdus[0].definitions[0].length": any, "ss_pdus[0].definitions[0].area_type": any, "ss_pdus[0].definitions[0].number_of_sites": any,
          "ss_pdus[0].definitions[0].sites[0]": any, "ss_pdus[0].definitions[0].centre.latitude_direction": any,
          "ss_pdus[0].definitions[0].centre.latitude_degrees": any, "ss_pdus[0].definitions[0].centre.latitude_minutes": any,
          "ss_pdus[0].definitions[0].centre.latitude_half_minute": any, "ss_pdus[0].definitions[0].centre.longitude_direction": any,
          "ss_pdus[0].definitions[0].centre.longitude_degrees": any, "ss_pdus[0].definitions[0].centre.longitude_minutes": any,
          "ss_pdus[0].definitions[0].centre.longitude_half_minute": any, "ss_pdus[0].definitions[0].radius": any,
          "ss_pdus[0].definitions[0].first_point.latitude_direction": any, "ss_pdus[0].definitions[0].first_point.latitude_degrees": any,
          "ss_pdus[0].definitions[0].first_point.latitude_minutes": any, "ss_pdus[0].definitions[0].first_point.latitude_half_minute": any,
          "ss_pdus[0].definitions[0].first_point.longitude_direction": any, "ss_pdus[0].definitions[0].first_point.longitude_degrees": any,
          "ss_pdus[0].definitions[0].first_point.longitude_minutes": any, "ss_pdus[0].definitions[0].first_point.longitude_half_minute": any,
          "ss_pdus[0].definitions[0].second_point.latitude_direction": any, "ss_pdus[0].definitions[0].second_point.latitude_degrees": any,
          "ss_pdus[0].definitions[0].second_point.latitude_minutes": any, "ss_pdus[0].definitions[0].second_point.latitude_half_minute": any,
          "ss_pdus[0].definitions[0].second_point.longitude_direction": any, "ss_pdus[0].definitions[0].second_point.longitude_degrees": any,
          "ss_pdus[0].definitions[0].second_point.longitude_minutes": any, "ss_pdus[0].definitions[0].second_point.longitude_half_minute": any,
          "ss_pdus[0].definitions[0].contents": any, "ss_pdus[0].selected_area_number": any, "ss_pdus[0].inhibition": any,
          "ss_pdus[0].invocation_failure_cause": any, "ss_pdus[0].contents": any, "ss_pdus[0].crt_pdu_type": any, "ss_pdus[0].crv": any,
          "ss_pdus[0].basic_service_information.circuit_mode_type": any, "ss_pdus[0].basic_service_information.encryption_flag": any,
          "ss_pdus[0].basic_service_information.communication_type": any, "ss_pdus[0].basic_service_information.speech_service": any,
          "ss_pdus[0].basic_service_information.slots_per_frame": any, "ss_pdus[0].manufacturer": any, "ss_pdus[0].ss_pdu_type": any }
      - expect: isiic/ISI-SETUP
        with: { message: [setup, progress, alerting, connect, facility, disconnect], apdu.type: [invoke, result, return_error, reject],
          apdu.invoke_id: any, apdu.operation: [global, local], apdu.source_entity: [isiss, isimm, isiic, isigc, isisds, call_unrelated_signalling],
          apdu.destination_entity: [isiss, isimm, isiic, isigc, isisds, call_unrelated_signalling],
          apdu.length_form: [short, indefinite, long, padded], apdu.string_form: [primitive, constructed], apdu.tagging: [implicit, explicit],
          apdu.edition: [current, rose], apdu.extension: any, apdu.trailing: any, apdu.spare_m_bit: [no, yes], apdu.closing_bit_omitted: [no, yes],
          apdu.undecoded: any, pss1.message: [setup, call_proceeding, alerting, progress, connect, facility, disconnect, release, release_complete],
          pss1.segments: any, pss1.sending_complete: any, pss1.overlap: any, pss1.transfer_capability: [unrestricted_digital, speech, audio],
          pss1.transfer_rate: [64_kbit, multirate], pss1.calling_number: any, pss1.called_number: any, pss1.connected_number: any,
          pss1.calling_plan: [private, unknown, e164], pss1.called_plan: [private, unknown, e164], pss1.connected_plan: [private, unknown, e164],
          pss1.calling_presentation: any, pss1.connected_presentation: any, pss1.calling_subaddress: any, pss1.called_subaddress: any,
          pss1.connected_subaddress: any, pss1.low_layer_compatibility: any, pss1.high_layer_compatibility: any, pss1.transit_counter: any,
          pss1.progress: any, pss1.interworking: [public_network, private_network],
          pss1.progress_location: [transit_network, user, local_private_network, local_public_network, remote_public_network, remote_private_network],
          pss1.cause: any, pss1.cause_location: any, pss1.protocol_profile: [networking_extensions, rose], pss1.nfe: any,
          pss1.nfe_source: [end_pinx, any_type_of_pinx], pss1.nfe_destination: [end_pinx, any_type_of_pinx], pss1.nfe_destination_address: any,
          pss1.interpretation: [clear_call, discard, reject] }
