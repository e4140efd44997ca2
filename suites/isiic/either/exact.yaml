# Calls made of the test vectors in vectors/isiic, and compared with them octet for octet.
#
# A field that the standard leaves to the IUT is `any`: it is filled in from what came before the octets are compared.
format: 1
anf: isiic
purposes:
  - id: ISIIC/TERM/EXACT/BV-01
    clause: [EN 300 392-3-2 6.3.1, EN 300 392-3-2 6.3.1.6]
    purpose: The vector of a plain ISI-SETUP is answered with that of a plain ISI-CONNECT.
    steps:
      - send: ISI-SETUP
        vector: isiic/call/setup
        with: { originating_swmi_mni: $peer.mni, calling_party_ssi: $peer.user, calling_party_extension: $peer.mni,
                called_party_ssi: $iut.user, called_party_extension: $iut.mni, security_level: $peer.security_level }
      - expect: ISI-CONNECT
        vector: isiic/call/connect
        with: { terminating_swmi_mni: $iut.mni, connected_party_ssi: $iut.user, connected_party_extension: $iut.mni,
                call_time_out: any, call_ownership: any, resource_indicator: [reserved, delay_requested], setup_resource_allocation: any,
                security_level: [$peer.security_level, no_encryption], call_priority: { not: undefined }, notification_indicator: any, proprietary: any }
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        bind: { resources: resource_indicator }
      - use: await_channel

  - id: ISIIC/ORIG/EXACT/BV-01
    clause: [EN 300 392-3-2 6.3.1, EN 300 392-3-2 6.3.1.1]
    purpose: A plain call's ISI-SETUP equals its vector, and the vector of ISI-CONNECT is acknowledged.
    requires: [not isiic.always_encrypted]
    steps:
      - { act: dial, with: { security_level: 0 } }
      - expect: ISI-SETUP
        vector: isiic/call/setup
        with: { originating_swmi_mni: $iut.mni, calling_party_ssi: $iut.user, calling_party_extension: $iut.mni,
                called_party_ssi: $peer.user, called_party_extension: $peer.mni,
                selected_area_number: any, routeing_method_choice: any, call_time_out_setup_phase: any, call_time_out: any, call_priority: any,
                basic_service_information.speech_service: any, speech_services_supported: any, notification_indicator: any, proprietary: any }
      - send: ISI-CONNECT
        vector: isiic/call/connect
        with: { terminating_swmi_mni: $peer.mni, connected_party_ssi: $peer.user, connected_party_extension: $peer.mni }
      - use: expect_acknowledge

  - id: ISIIC/TERM/EXACT/BV-02
    clause: [EN 300 392-3-2 6.3.1.13, EN 300 392-3-2 6.3.1.15]
    purpose: The PDUs of a turn to talk, and of the clearing, equal their vectors.
    preamble:
      - use: incoming_call
    steps:
      - act: press_to_talk
      - { expect: ISI-TX DEMAND, vector: isiic/call/tx-demand, with: &free { notification_indicator: any, proprietary: any } }
      - { send: ISI-TX GRANTED, vector: isiic/call/tx-granted }
      - act: release_talk
      - { expect: ISI-TX CEASED IN TERMINATING SwMI, vector: isiic/tx-ceased-in-terminating-swmi/smallest, with: *free }
      - send: ISI-TX CEASED IN ORIGINATING SwMI
      - act: hang_up
      - { expect: ISI-DISCONNECT, vector: isiic/call/disconnect, with: *free }

  - id: ISIIC/NEW/EXACT/BV-01
    clause: EN 300 392-3-2 6.3.1.14.1
    purpose: ISI-CALL RESTORE PREPARED, which has no optional element, is exactly one octet.
    requires: [isiic.call_restoration]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.visitor } }
      - { expect: ISI-CALL RESTORE PREPARED, vector: isiic/call-restore-prepared/smallest }
