# Calls to and from the PSTN, an ISDN or a PISN (6.6). The PSS1 progress indicators are tested in pss1*.yaml.
format: 1
anf: isiic
purposes:
  - id: ISIIC/ORIG/EXTERNAL/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    purpose: An external call through another SwMI's gateway names the gateway and the number.
    steps:
      - { act: dial, with: { to: $peer.gateway, number: $peer.external_number } }
      - expect: ISI-SETUP
        with: { called_party_ssi: $peer.gateway, called_party_extension: $peer.mni, called_external_number: $peer.external_number }
      - use: accept_call
        with: { with: { connected_party_ssi: $peer.gateway, connected_external_number: $peer.external_number } }

  - id: ISIIC/ORIG/EXTERNAL/BV-02
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.2]
    purpose: A number of 24 digits and signs is sent whole, and the gateway's ISI-PROGRESS does not connect the call.
    steps:
      - { act: dial, with: { to: $peer.gateway, number: &long "+00123456789012345678*9#" } }
      - expect: ISI-SETUP
        with: { called_party_ssi: $peer.gateway, called_external_number: *long }
      - { send: ISI-PROGRESS, with: { hook_method_selection: direct, call_status: proceeding } }
      - silence: quiet
      - { use: accept_call, with: { with: { connected_party_ssi: $peer.gateway, connected_party_presentation_indicator: not_available } } }

  - id: ISIIC/GATEWAY/OUT/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.6]
    purpose: An external call is connected with the gateway's ITSI and the number that answered.
    requires: [isiic.gateway]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, simplex_duplex_selection: duplex, called_party_ssi: $iut.gateway, called_external_number: $iut.external_number }
      - expect: ISI-CONNECT
        allow:
          - { pdu: [ISI-CALL PROCEEDING, ISI-PROGRESS], with: &unchanged { basic_service_information: absent, speech_service_chosen: absent }, most: any }
          - { pdu: ISI-ALERTING, with: *unchanged }
        with:
          hook_method_selection: any
          simplex_duplex_selection: any
          connected_party_ssi: $iut.gateway
          connected_external_number: $iut.external_number
          msisdn_present: no
        bind: { resources: resource_indicator }
      - { use: acknowledge, with: { grant: granted } }
      - use: call_is_up

  - id: ISIIC/GATEWAY/OUT/BV-02
    kind: exceptional
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.5.1.5]
    purpose: A call to an unassigned external number is cleared with a cause that fits.
    requires: [isiic.gateway]
    allow: [{ pdu: ISI-PROGRESS, most: any }]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, simplex_duplex_selection: duplex, called_party_ssi: $iut.gateway, called_external_number: $iut.unknown_external_number }
      - use: expect_rejection
        with: { causes: [unknown_external_identity, called_party_not_reachable, no_routeing, rejected_by_terminating_swmi] }

  - id: ISIIC/GATEWAY/OUT/BV-03
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.2]
    purpose: A gateway that falls back from four slots says so once, if it takes the call.
    requires: [isiic.gateway, isiic.circuit_data]
    steps:
      - send: ISI-SETUP
        with: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four,
                called_party_ssi: $iut.gateway, called_external_number: $iut.external_number }
        keep: setup
      - allow: [{ pdu: &early [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING], with: { basic_service_information: absent }, most: any }]
      - one_of:
          - - { expect: *early, with: { basic_service_information: present }, bind: { service: basic_service_information } }
            - expect: [ISI-CONNECT, ISI-DISCONNECT]
              with: { basic_service_information: { not: $service }, hook_method_selection: any, connected_party_ssi: $iut.gateway, connected_external_number: any }
          - - expect: [ISI-CONNECT, ISI-DISCONNECT]
              with: { basic_service_information: { not: $setup.basic_service_information }, hook_method_selection: any, connected_party_ssi: $iut.gateway, connected_external_number: any }

  - id: ISIIC/GATEWAY/IN/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    purpose: An external caller is presented with the gateway's ITSI and the external number.
    requires: [isiic.gateway]
    steps:
      - act: external_call
      - expect: ISI-SETUP
        keep: setup
        with:
          hook_method_selection: any
          simplex_duplex_selection: any
          calling_party_ssi: $iut.gateway
          calling_external_number: $iut.external_number
          msisdn_present: no
      - use: accept_call
        with: { with: { simplex_duplex_selection: $setup.simplex_duplex_selection } }
