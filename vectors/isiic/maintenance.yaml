# Transmission control and modification, packed from EN 300 392-3-2 tables 36 to 45.
format: 1
anf: isiic
vectors:
  - name: isiic/tx-granted/smallest
    pdu: ISI-TX GRANTED
    with: { transmission_grant: queued, transmission_request_permission: allowed, encryption_control: encrypted }
    tetra: 6240

  - name: isiic/tx-granted/fullest
    pdu: ISI-TX GRANTED
    with:
      transmission_grant: queued
      transmission_request_permission: allowed
      encryption_control: encrypted
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 62753e074072bfaa

  - name: isiic/tx-interrupt/smallest
    pdu: ISI-TX INTERRUPT
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: not_allowed
      encryption_control: clear
    tetra: 6780

  - name: isiic/tx-interrupt/fullest
    pdu: ISI-TX INTERRUPT
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: not_allowed
      encryption_control: clear
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 67b53e074072bfaa

  - name: isiic/tx-ceased-in-originating-swmi/smallest
    pdu: ISI-TX CEASED IN ORIGINATING SwMI
    with: { transmission_request_permission: not_allowed }
    tetra: 56

  - name: isiic/tx-ceased-in-originating-swmi/fullest
    pdu: ISI-TX CEASED IN ORIGINATING SwMI
    with:
      transmission_request_permission: not_allowed
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 57a9f03a0395fd50

  - name: isiic/tx-continue-in-originating-swmi/smallest
    pdu: ISI-TX CONTINUE IN ORIGINATING SwMI
    with: { continue: yes, transmission_request_permission: allowed }
    tetra: 5a00

  - name: isiic/tx-continue-in-originating-swmi/fullest
    pdu: ISI-TX CONTINUE IN ORIGINATING SwMI
    with:
      continue: yes
      transmission_request_permission: allowed
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 5ad4f81d01cafea8

  - name: isiic/tx-wait/smallest
    pdu: ISI-TX WAIT
    with: { transmission_request_permission: not_allowed }
    tetra: 6a

  - name: isiic/tx-wait/fullest
    pdu: ISI-TX WAIT
    with:
      transmission_request_permission: not_allowed
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 6ba9f03a0395fd50

  - name: isiic/info-demand/smallest
    pdu: ISI-INFO DEMAND
    with: {}
    tetra: 28

  - name: isiic/info-demand/fullest
    pdu: ISI-INFO DEMAND
    with:
      call_time_out: 5min
      modify_request.simplex_duplex_selection: duplex
      modify_request.basic_service_information.circuit_mode_type: speech
      modify_request.basic_service_information.encryption_flag: encrypted
      modify_request.basic_service_information.communication_type: point_to_point
      modify_request.basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      speech_services_supported: tetra
      notification_indicator: call_proceeding
      call_status: on_hold
      dtmf.type: start
      dtmf.digits: "190*#AD"
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 2b7c42203533103e0642af3fe074072bfaa0

  - name: isiic/info-demand/tone-end
    pdu: ISI-INFO DEMAND
    with: { dtmf.type: end }
    tetra: 2a04401900

  - name: isiic/info-reply/smallest
    pdu: ISI-INFO REPLY
    with: {}
    tetra: 2c

  - name: isiic/info-reply/fullest
    pdu: ISI-INFO REPLY
    with:
      call_time_out: 5min
      modify_accepted.simplex_duplex_selection: duplex
      modify_accepted.basic_service_information.circuit_mode_type: tch_4_8_n4
      modify_accepted.basic_service_information.encryption_flag: clear
      modify_accepted.basic_service_information.communication_type: point_to_point
      modify_accepted.basic_service_information.slots_per_frame: three
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      dtmf.type: not_supported
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 2f7d8a2a4401af81d01cafea80

  - name: isiic/tx-demand/smallest
    pdu: ISI-TX DEMAND
    with: { tx_demand_priority: pre_emptive, encryption_control: encrypted }
    tetra: 5e80

  - name: isiic/tx-demand/fullest
    pdu: ISI-TX DEMAND
    with:
      tx_demand_priority: pre_emptive
      encryption_control: encrypted
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 5eea7c0e80e57f54

  - name: isiic/tx-ceased-in-terminating-swmi/smallest
    pdu: ISI-TX CEASED IN TERMINATING SwMI
    with: {}
    tetra: 74

  - name: isiic/tx-ceased-in-terminating-swmi/fullest
    pdu: ISI-TX CEASED IN TERMINATING SwMI
    with: { notification_indicator: call_proceeding, proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 7753e074072bfaa0

  - name: isiic/tx-continue-in-terminating-swmi/smallest
    pdu: ISI-TX CONTINUE IN TERMINATING SwMI
    with: {}
    tetra: 78

  - name: isiic/tx-continue-in-terminating-swmi/fullest
    pdu: ISI-TX CONTINUE IN TERMINATING SwMI
    with: { notification_indicator: call_proceeding, proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 7b53e074072bfaa0
