# The active call, packed from EN 300 392-3-13 tables 6.3 to 6.5 and 6.9 to 6.16, and EN 300 392-3-3 tables 41 and 42.
format: 1
anf: isigc
vectors:
  - name: isigc/info/to-originating-smallest
    pdu: ISI-INFO
    with:
      isi_info_type: to_originating
    tetra: "9400"

  - name: isigc/info/to-originating-fullest
    pdu: ISI-INFO
    with:
      isi_info_type: to_originating
      call_time_out_setup_phase: 30s
      call_status: queued
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "947a6dfc0ac0e57c"

  - name: isigc/info/group-update-smallest
    pdu: ISI-INFO
    with:
      isi_info_type: group_update
      reset_call_time_out_timer: yes
    tetra: "94c0"

  - name: isigc/info/group-update-connected
    pdu: ISI-INFO
    with:
      isi_info_type: group_update
      reset_call_time_out_timer: no
      call_status: connected
    tetra: "94a680"

  - name: isigc/info/group-update-poll-number
    pdu: ISI-INFO
    with:
      isi_info_type: group_update
      reset_call_time_out_timer: no
      poll_result_identifier: number
      poll_response_number: 37
    tetra: "94a14a00"

  - name: isigc/info/group-update-fullest
    pdu: ISI-INFO
    with:
      isi_info_type: group_update
      reset_call_time_out_timer: yes
      call_time_out: 10min
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      call_status: continue
      call_ownership: owner
      poll_result_identifier: percentage
      poll_response_percentage: 25
      group_information: critical_user_not_reached
      critical_connected_party_ssi: 16777214
      critical_connected_party_extension: 901-16383
      notification_indicator: limited_group_coverage
      dtmf.type: start
      dtmf.digits: "19*#AD"
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "94fad75fb37fffffb85fffedc40d819abcff81581caf80"

  - name: isigc/info/from-participating-smallest
    pdu: ISI-INFO
    with:
      isi_info_type: from_participating
    tetra: "9500"

  - name: isigc/info/from-participating-fullest
    pdu: ISI-INFO
    with:
      isi_info_type: from_participating
      notification_indicator: limited_group_coverage
      dtmf.type: start
      dtmf.digits: "19*#AD"
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "956dc40d819abcff81581caf80"

  - name: isigc/poll-user/smallest
    pdu: ISI-POLL USER
    with:
      poll_request_type: number
    tetra: "a0"

  - name: isigc/poll-user/fullest
    pdu: ISI-POLL USER
    with:
      poll_request_type: percentage
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "a3b7f02b0395f0"

  - name: isigc/poll-response/smallest
    pdu: ISI-POLL RESPONSE
    with:
      poll_request_type: number
      poll_response_number: 37
    tetra: "a528"

  - name: isigc/poll-response/fullest
    pdu: ISI-POLL RESPONSE
    with:
      poll_request_type: percentage
      poll_response_percentage: 50
      notification_indicator: limited_group_coverage
      poll_response_addresses.contents: "4180010007d1"
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "a796dd01820c0008003e8fc0ac0e57c0"

  - name: isigc/tx-demand/smallest
    pdu: ISI-TX DEMAND
    with:
      tx_demand_priority: high
      encryption_control: encrypted
      ss_clir_invoked: no
      requesting_party_ssi: 16777214
      requesting_party_extension: 901-16383
    tetra: "c1bfffffb85fffc0"

  - name: isigc/tx-demand/fullest
    pdu: ISI-TX DEMAND
    with:
      tx_demand_priority: pre_emptive
      encryption_control: clear
      ss_clir_invoked: yes
      requesting_party_ssi: 16777214
      requesting_party_extension: 901-16383
      external_number: "+49*30#12345678901234567"
      external_number_parameters.numbering_plan: private
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: verified_and_passed
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "c27fffffb85ffff189346162468acf1202468acf29dbf81581caf8"

  - name: isigc/tx-granted/smallest
    pdu: ISI-TX GRANTED
    with:
      transmission_grant: queued
      transmission_request_permission: allowed
      encryption_control: encrypted
      ss_clir_invoked: no
      transmitting_party_ssi: 16777214
      transmitting_party_extension: 901-16383
    tetra: "ca5fffffdc2fffe000"

  - name: isigc/tx-granted/fullest
    pdu: ISI-TX GRANTED
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: not_allowed
      encryption_control: clear
      ss_clir_invoked: yes
      transmitting_party_ssi: 16777214
      transmitting_party_extension: 901-16383
      external_number: "+49*30#12345678901234567"
      external_number_parameters.numbering_plan: private
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: verified_and_passed
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "cbbfffffdc2ffff8c49a30b1234567890123456794edfc0ac0e57c"

  - name: isigc/tx-interrupt/smallest
    pdu: ISI-TX INTERRUPT
    with:
      transmission_grant: queued
      transmission_request_permission: allowed
      encryption_control: encrypted
      ss_clir_invoked: no
      transmitting_party_ssi: 16777214
      transmitting_party_extension: 901-16383
    tetra: "ce5fffffdc2fffe000"

  - name: isigc/tx-interrupt/fullest
    pdu: ISI-TX INTERRUPT
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: not_allowed
      encryption_control: clear
      ss_clir_invoked: yes
      transmitting_party_ssi: 16777214
      transmitting_party_extension: 901-16383
      external_number: "+49*30#12345678901234567"
      external_number_parameters.numbering_plan: private
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: verified_and_passed
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "cfbfffffdc2ffff8c49a30b1234567890123456794edfc0ac0e57c"

  - name: isigc/tx-ceased/smallest
    pdu: ISI-TX CEASED
    with:
      transmission_ceased: ceased
      transmission_request_permission: not_allowed
      ceasing_party_ssi: 16777214
      ceasing_party_extension: 901-16383
    tetra: "d1fffffee17fff00"

  - name: isigc/tx-ceased/fullest
    pdu: ISI-TX CEASED
    with:
      transmission_ceased: delayed
      transmission_request_permission: allowed
      ceasing_party_ssi: 16777214
      ceasing_party_extension: 901-16383
      external_number: "+49*30#12345678901234567"
      external_number_parameters.numbering_plan: private
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: verified_and_passed
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "d2fffffee17fffc624d185891a2b3c48091a2b3ca76fe056072be0"

  - name: isigc/resource/smallest
    pdu: ISI-RESOURCE
    with: {}
    tetra: "d4"

  - name: isigc/resource/fullest
    pdu: ISI-RESOURCE
    with:
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "d76fe056072be0"

  - name: isigc/resource-response/smallest
    pdu: ISI-RESOURCE RESPONSE
    with:
      resource_indicator: not_reserved
    tetra: "d900"

  - name: isigc/resource-response/fullest
    pdu: ISI-RESOURCE RESPONSE
    with:
      resource_indicator: delay_requested
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "dadbf81581caf8"

  - name: isigc/tx-wait/smallest
    pdu: ISI-TX WAIT
    with:
      participating_swmi_mni: 244-3
    tetra: "dcf4000c"

  - name: isigc/tx-wait/fullest
    pdu: ISI-TX WAIT
    with:
      participating_swmi_mni: 244-3
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "dcf4000f6fe056072be0"

  - name: isigc/tx-continue/smallest
    pdu: ISI-TX CONTINUE
    with:
      participating_swmi_mni: 244-3
    tetra: "e0f4000c"

  - name: isigc/tx-continue/fullest
    pdu: ISI-TX CONTINUE
    with:
      participating_swmi_mni: 244-3
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "e0f4000f6fe056072be0"
