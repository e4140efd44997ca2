# The PDUs that set up and clear an individual call.
format: 1
anf: isiic
standard: EN 300 392-3-2

pdus:
  ISI-SETUP:
    code: 16
    clause: table 27
    carried_in: setup
    fields:
      - selected_area_number
      - originating_swmi_mni: mni
      - call_has_been_forward_switched: flag
      - last_forwarding_swmi_mni: { is: mni, if: call_has_been_forward_switched = yes }
      - routeing_method_choice
      - ss_cf_invocation_counter
      - call_time_out_setup_phase
      - call_time_out
      - hook_method_selection
      - simplex_duplex_selection
      - basic_service_information
      - speech_service_requested: { is: speech_service, if: basic_service_information.circuit_mode_type = speech }
      - security_level
      - call_priority
      - called_party_ssi: ssi
      - called_party_extension: mni
      - called_external_number_length: 5
      - called_external_number: { is: dialled_number, digits: called_external_number_length }
      - calling_party_presentation_indicator: presentation_indicator
      - calling_party_ssi: ssi
      - calling_party_extension: mni
      - calling_external_number_length: 5
      - if: calling_external_number_length != 0
        then:
          - calling_external_number: { is: dialled_number, digits: calling_external_number_length }
          - msisdn_present: flag
          - calling_external_number_parameters: external_number_parameters
      - call_identified_as_fleet_call: flag
      - if: call_identified_as_fleet_call = yes
        then:
          - calling_party_fleet_number_ssi: ssi
          - called_party_fleet_number_ssi: ssi
      - override_ss_cad_invocation: flag
    type2: [speech_services_supported, notification_indicator]
    type3: [proprietary]
    rules:
      - require: speech_services_supported = absent or speech_service_requested = present
        message: "`speech_services_supported` may be present only in a speech call"
        clause: table 27 note 14

  ISI-PROGRESS:
    code: 13
    clause: table 28
    carried_in: progress
    fields: [call_time_out_setup_phase, hook_method_selection, simplex_duplex_selection]
    type2: [call_status, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]

  ISI-REDIRECT:
    code: 14
    clause: table 29
    fields:
      - trombone_or_loop_detected: flag
      - if: trombone_or_loop_detected = no
        then:
          - routeing_method_response
          - called_user_having_migrated: flag
      - if: called_user_having_migrated = yes
        then:
          - visited_swmi_mni: mni
          - visited_swmi_pisn_number_length: 5
          - visited_swmi_pisn_number: { is: dialled_number, digits: visited_swmi_pisn_number_length }
      - ss_cf_invocation_counter
      - ss_cf_invoked: flag       # table 85 reads "not invoked" for both values
      - if: ss_cf_invoked = yes
        then:
          - forwarded_to_user_ssi: ssi
          - forwarded_to_user_extension: mni
          - forwarded_to_external_number_length: 5
          - forwarded_to_external_number: { is: dialled_number, digits: forwarded_to_external_number_length }
      - call_identified_as_fleet_call: flag
      - if: call_identified_as_fleet_call = yes
        then:
          - calling_party_fleet_number_ssi: ssi
          - called_party_fleet_number_ssi: ssi
      - pdu_addressed_to_originating_swmi: flag
      - if: pdu_addressed_to_originating_swmi = yes
        then:
          - cause_for_pdu_addressed_to_originating_swmi
          - incoming_call_barring_status: { if: cause_for_pdu_addressed_to_originating_swmi = 0..2 }
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-FORWARD SWITCH:
    code: 9
    clause: table 30
    type3: [proprietary]

  ISI-ALERTING:
    code: 0
    clause: table 31
    carried_in: alerting
    fields:
      - call_time_out_setup_phase
      - reserved: { bits: 1, default: 0, reserved: 1, clause: table 31 note 3 }
      - simplex_duplex_selection
    type2: [call_status, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]
    rules:
      - require: call_status = absent|queued|waiting
        message: "`call_status` may only be queued or waiting here"
        clause: table 31 note 1

  ISI-CONNECT:
    code: 5
    clause: table 32
    carried_in: connect
    fields:
      - terminating_swmi_mni: mni
      - call_diverted_to_dispatcher: flag
      - call_time_out
      - hook_method_selection
      - simplex_duplex_selection
      - call_ownership
      - security_level
      - resource_indicator
      - setup_resource_allocation
      - connected_party_presentation_indicator: presentation_indicator
      - connected_party_ssi: ssi
      - connected_party_extension: mni
      - connected_external_number_length: 5
      - &connected_external_number
        if: connected_external_number_length != 0
        then:
          - connected_external_number: { is: dialled_number, digits: connected_external_number_length }
          - msisdn_present: flag
          - connected_external_number_parameters: external_number_parameters
      - call_identified_as_fleet_call: flag
      - connected_party_fleet_number_ssi: { is: ssi, if: call_identified_as_fleet_call = yes }
    type2: [call_priority, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]

  ISI-CALL PROCEEDING:
    code: 1
    clause: table 33
    fields: [call_time_out_setup_phase, simplex_duplex_selection]
    type2: [call_status, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]

  ISI-SETUP PROLONGATION:
    code: 17
    clause: table 34
    fields: [call_time_out_setup_phase]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-CONNECT ACKNOWLEDGE:
    code: 6
    clause: table 35
    fields: [call_time_out, transmission_grant, transmission_request_permission]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-DISCONNECT:
    code: 7
    clause: table 52
    carried_in: disconnect
    fields: [disconnect_cause]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-THROUGH ALERTING:
    code: 19
    clause: table 53
    fields: [call_time_out_setup_phase, hook_method_selection, simplex_duplex_selection]
    type2: [call_status, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]
    rules:
      # The table marks it mandatory, but it is of type 2, and the note speaks of its absence.
      - require: call_status = absent|queued|waiting
        message: "`call_status` may only be queued or waiting here"
        clause: table 53 note 1

  ISI-THROUGH CONNECT:
    code: 20
    clause: table 54
    fields:
      - terminating_swmi_mni: mni
      - call_diverted_to_dispatcher: flag
      - call_time_out
      - hook_method_selection
      - simplex_duplex_selection
      - connected_party_presentation_indicator: presentation_indicator
      - connected_party_ssi: ssi
      - connected_party_extension: mni
      - connected_external_number_length: 5
      - *connected_external_number
      - call_identified_as_fleet_call: flag
      - connected_party_fleet_number_ssi: { is: ssi, if: call_identified_as_fleet_call = yes }
    type2: [call_priority, basic_service_information, speech_service_chosen, notification_indicator]
    type3: [proprietary]

  ISI-QUEUING:
    code: 27
    clause: table 55
    aliases: [ISI-QUEUEING]
    fields: [radio_traffic_channel_release_permission]
    type2: [radio_traffic_channel_release_signalling_support, notification_indicator]
    type3: [proprietary]

  ISI-RESOURCE:
    code: 28
    clause: table 56
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-RESOURCE-RESPONSE:
    code: 31
    clause: table 57
    fields: [resource_indicator]
    type2: [notification_indicator]
    type3: [proprietary]
