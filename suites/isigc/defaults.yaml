# The usual call is clear point-to-multipoint speech, which peer.user starts and in which it talks first.
format: 1
anf: isigc
defaults:
  send:
    ISI-ORIGINATING SETUP:
      selected_area_number: 0
      originating_swmi_mni: $self.mni
      calling_group_identifier: 0
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      speech_service_requested: tetra
      security_level: $iut.group_security_level
      request_to_transmit: requested
      call_priority: 0
      called_party_ssi: $iut.group
      called_party_extension: $iut.mni
      ss_clir_invoked: no
      group_attachment_indicator: attached
      calling_party_ssi: $self.user
      calling_party_extension: $self.mni
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: international
      calling_external_number_parameters.screening_indicator: network_provided
    ISI-SETUP INITIATE:
      selected_area_number: 0
      controlling_swmi_mni: $self.mni
      linking_group_type_identifier: 0
      originating_swmi_mni: $self.mni
      call_time_out: 5min
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      speech_service_chosen: tetra
      security_level: $iut.group_security_level
      call_priority: 0
      call_ownership: not_owner
      ss_colr_invoked: no
      connected_party_ssi: $peer.group
      connected_party_extension: $self.mni
      ss_clir_invoked: no
      calling_party_ssi: $self.user
      calling_party_extension: $self.mni
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: international
      calling_external_number_parameters.screening_indicator: network_provided
      call_specific_group_profiles_present: no
      dispatcher_acceptance: no
      call_amalgamation: no
      setup_response_time_out: 4s
    ISI-SETUP ACKNOWLEDGE:
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      resource_allocation: permanent
      call_resource_time: 30s
      security_level: $iut.group_security_level
      group_call_swmi_type: originating
      speech_service_requested: tetra
      request_to_transmit: requested
      call_priority: 0
      ss_clir_invoked: no
      group_attachment_indicator: attached
      calling_party_ssi: $self.user
      calling_party_extension: $self.mni
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: international
      calling_external_number_parameters.screening_indicator: network_provided
    ISI-CONNECT:
      setup_type: complete
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_diverted_to_dispatcher: no
      security_level: $iut.group_security_level
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      call_priority: 0
      call_ownership: not_owner
      calling_party_information_present: no
      calling_party_extension: $self.mni
      ss_clir_invoked: no
    ISI-INFO: { reset_call_time_out_timer: no }
    ISI-TX DEMAND:
      tx_demand_priority: low
      encryption_control: clear
      ss_clir_invoked: no
      requesting_party_ssi: $self.user
      requesting_party_extension: $self.mni
    ISI-TX GRANTED: &talker
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      encryption_control: clear
      ss_clir_invoked: no
      transmitting_party_ssi: $self.user
      transmitting_party_extension: $self.mni
    ISI-TX INTERRUPT: *talker
    ISI-TX CEASED:
      transmission_ceased: ceased
      transmission_request_permission: allowed
      ceasing_party_ssi: $self.user
      ceasing_party_extension: $self.mni
    ISI-RESOURCE RESPONSE: { resource_indicator: resources_reserved }
    ISI-REJECT: { reject_cause: rejected_by_swmi }
    ISI-DISCONNECT: { call_owner_request: no, disconnect_cause: no_participants }
    ISI-RELEASE: { disconnect_type: full, disconnect_cause: swmi_requested }

  expect:
    ISI-ORIGINATING SETUP:
      originating_swmi_mni: $iut.mni
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      security_level: $iut.group_security_level
      request_to_transmit: requested
      called_party_ssi: $peer.group
      called_party_extension: $peer.mni
      ss_clir_invoked: no
      group_attachment_indicator: attached
      calling_party_ssi: $iut.user
      calling_party_extension: $iut.mni
      calling_external_number_length: 0
    ISI-SETUP INITIATE:
      controlling_swmi_mni: $iut.mni
      originating_swmi_mni: $peer.mni
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      security_level: $iut.group_security_level
      call_ownership: not_owner
      ss_colr_invoked: no
      connected_party_ssi: $iut.group
      connected_party_extension: $iut.mni
      number_of_external_group_members: 0
      ss_clir_invoked: no
      calling_party_ssi: $peer.user
      calling_party_extension: $peer.mni
      calling_external_number_length: 0
      call_specific_group_profiles_present: no
      dispatcher_acceptance: no
      call_amalgamation: no
      number_of_critical_users: 0
    ISI-SETUP ACKNOWLEDGE:
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      security_level: $iut.group_security_level
      speech_service_requested: tetra
      request_to_transmit: requested
      ss_clir_invoked: no
      group_attachment_indicator: attached
      calling_party_ssi: $iut.user
      calling_party_extension: $iut.mni
      calling_external_number_length: 0
    ISI-CONNECT:
      call_diverted_to_dispatcher: no
      security_level: $iut.group_security_level
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      call_ownership: not_owner
      calling_party_ssi: $peer.user
      calling_party_extension: $peer.mni
      calling_external_number_length: 0
      ss_clir_invoked: no
    ISI-TX DEMAND:
      tx_demand_priority: low
      encryption_control: clear
      ss_clir_invoked: no
      requesting_party_ssi: $iut.user
      requesting_party_extension: $iut.mni
      external_number_length: 0
    ISI-TX GRANTED: &clear_talker { encryption_control: clear, ss_clir_invoked: no, external_number_length: 0 }
    ISI-TX INTERRUPT: *clear_talker
    ISI-TX CEASED: { transmission_ceased: ceased, external_number_length: 0 }
    ISI-DISCONNECT: { call_owner_request: no }
    ISI-RELEASE: { disconnect_type: [full, partial] }

# Either side may inform the other at any time (EN 300 392-3-13 6.3.1.4), but sends no digits that nobody dialled.
tolerate:
  - { pdu: ISI-INFO, with: { isi_info_type: [group_update, from_participating], dtmf: absent }, most: any }

clearing: ISI-DISCONNECT
