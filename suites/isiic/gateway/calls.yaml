# Calls to and from the PSTN, an ISDN or a PISN (6.6). The PSS1 progress indicators are tested in pss1/elements.yaml.
format: 1
anf: isiic
preambles:
  # A telephone call, as far as the IUT's options allow one.
  external_setup:
    parameters: { number: $iut.external_number }
    steps:
      - if: [isiic.duplex, isiic.hook_signalling]
        then:
          - send: ISI-SETUP
            with: { hook_method_selection: hook, simplex_duplex_selection: duplex, called_party_ssi: $iut.gateway, called_external_number: "${number}" }
        else:
          - { send: ISI-SETUP, with: { called_party_ssi: $iut.gateway, called_external_number: "${number}" } }

  expect_external_answer:
    parameters: &with_number { number: $iut.external_number, shown: allowed }
    steps:
      - expect: ISI-CONNECT
        within: 30s
        allow:
          - { pdu: [ISI-CALL PROCEEDING, ISI-PROGRESS], with: &unchanged { basic_service_information: absent, speech_service_chosen: absent }, most: any }
          - { pdu: ISI-ALERTING, with: *unchanged }
        with:
          hook_method_selection: any
          simplex_duplex_selection: any
          connected_party_presentation_indicator: ${shown}
          connected_party_ssi: $iut.gateway
          connected_external_number: ${number}
          msisdn_present: [no, absent]
        bind: &resources { resources: resource_indicator }

  expect_external_caller:
    parameters: *with_number
    steps:
      - expect: ISI-SETUP
        keep: setup
        with:
          hook_method_selection: any
          simplex_duplex_selection: any
          calling_party_presentation_indicator: ${shown}
          calling_party_ssi: $iut.gateway
          calling_external_number: ${number}
          msisdn_present: [no, absent]

purposes:
  - id: ISIIC/GATEWAY/OUT/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.6]
    purpose: An external call is connected with the gateway's ITSI and, if the external network gives it, the number that answered.
    requires: [isiic.gateway]
    steps:
      - use: external_setup
      - if: isiic.gateway_connected_number
        then: [{ use: expect_external_answer }]
        else: [{ use: expect_external_answer, with: &no_number { number: any, shown: [allowed, not_available] } }]
      - { use: acknowledge, with: { grant: granted } }
      - allow: [{ pdu: [ISI-TX CEASED IN TERMINATING SwMI, ISI-TX DEMAND], most: any }]     # in simplex, the gateway speaks for the telephone
      - use: call_is_up

  - id: ISIIC/GATEWAY/OUT/BV-02
    kind: exceptional
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.5.1.5]
    purpose: A call to an unassigned external number is cleared with a cause that fits.
    requires: [isiic.gateway]
    allow: [{ pdu: [ISI-CALL PROCEEDING, ISI-PROGRESS], most: any }, ISI-ALERTING]
    steps:
      - { use: external_setup, with: { number: $iut.unknown_external_number } }
      - expect: ISI-DISCONNECT
        within: 30s
        with: { disconnect_cause: [unknown_external_identity, called_party_not_reachable, no_routeing, rejected_by_terminating_swmi, swmi_requested, unknown] }
        should: { disconnect_cause: { not: unknown } }

  - id: ISIIC/GATEWAY/OUT/BV-03
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.2]
    purpose: Asked for four slots, a gateway names a basic service only if it is a change, and only once.
    requires: [isiic.gateway, isiic.circuit_data]
    steps:
      - send: ISI-SETUP
        with: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four,
                called_party_ssi: $iut.gateway, called_external_number: $iut.external_number }
        keep: setup
      - allow: [{ pdu: &early [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING], with: { basic_service_information: absent }, most: any }]
      - within: 30s
        one_of:
          - - expect: *early
              with: { basic_service_information: { not: [absent, $setup.basic_service_information] } }
              bind: { service: basic_service_information }
            - expect: [ISI-CONNECT, ISI-DISCONNECT]
              within: 30s
              with: { basic_service_information: { not: $service }, hook_method_selection: any, connected_party_ssi: $iut.gateway,
                      connected_party_presentation_indicator: any, connected_external_number: any }
              bind: *resources
          - - expect: [ISI-CONNECT, ISI-DISCONNECT]
              with: { basic_service_information: { not: $setup.basic_service_information }, hook_method_selection: any, connected_party_ssi: $iut.gateway,
                      connected_party_presentation_indicator: any, connected_external_number: any }
              bind: *resources
          - [{ expect: ReturnError }, { allow: [ISI-DISCONNECT] }]     # the gateway has no data service
      - use: await_channel

  - id: ISIIC/GATEWAY/IN/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    purpose: An external caller is presented with the gateway's ITSI and, if the external network gives it, the external number.
    requires: [isiic.gateway]
    allow: [{ pdu: [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI], most: any }]     # in simplex, the gateway speaks for the telephone
    steps:
      - act: external_call
      - if: isiic.gateway_calling_number
        then: [{ use: expect_external_caller }]
        else: [{ use: expect_external_caller, with: *no_number }]
      - use: accept_call
        with: { with: { simplex_duplex_selection: $setup.simplex_duplex_selection } }
