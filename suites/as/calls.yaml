# The selected area in a call. What a SwMI does about it is in EN 300 392-12-8 5.4, which we do not hold.
format: 1
anf: isiic
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
preambles:
  as_outgoing_setup:
    steps:
      - use: outgoing_setup
        with: { dial: { user: $iut.area_user }, setup: { calling_party_ssi: $iut.area_user, selected_area_number: $iut.area } }

purposes:
  - id: AS/ORIG/BV-01
    clause: [EN 300 392-12-8 5.2.1.12, EN 300 392-3-2 6.3.1.1]
    purpose: ISI-SETUP carries the number of the area that the caller selected.
    requires: [as.supported]
    basis: assumed
    steps:
      - use: as_outgoing_setup

  - id: AS/ORIG/BV-02
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A re-routed ISI-SETUP keeps the selected area number.
    requires: [as.supported, isiic.rerouteing]
    preamble: [{ use: as_outgoing_setup }]
    steps:
      - send: ISI-REDIRECT
      - use: expect_rerouteing

  - id: AS/ORIG/BV-04
    clause: [EN 300 392-9 7.2.2, EN 300 392-9 11.1.0]
    purpose: An ISI-CONNECT which says that SS-AS was not invoked is acknowledged.
    requires: [as.supported]
    basis: assumed
    preamble: [{ use: as_outgoing_setup }]
    steps:
      - { use: accept_call, with: { with: { notification_indicator: as_not_invoked } } }

  - id: AS/ORIG/BV-05
    clause: [EN 300 392-9 11.1.0, EN 300 392-9 7.2.2, EN 300 392-3-2 6.5.4]
    purpose: A call that is rejected due to SS-AS ends for the caller, with no error and no second attempt.
    requires: [as.supported]
    preamble: [{ use: as_outgoing_setup }]
    steps:
      - { send: ISI-DISCONNECT, with: { disconnect_cause: ss_specific, notification_indicator: rejected_due_to_as } }
      - silence: quiet
      - { observe: call_ended, with: { user: $iut.area_user } }

  - id: AS/ORIG/BV-06
    clause: EN 300 392-12-8 5.4.2.2.1
    purpose: INVOCATION FAILURE beside ISI-CONNECT causes no error, and the call is established.
    requires: [as.supported]
    basis: assumed
    preamble: [{ use: as_outgoing_setup }]
    steps:
      - send: ISI-CONNECT
        and:
          - send: ISISS CALL RELATED
            with:
              ss_pdus[0].ss_type: as
              ss_pdus[0].as_pdu_type: invocation_failure
              ss_pdus[0].invocation_failure_cause: area_not_defined
      - use: expect_acknowledge

  - id: AS/ORIG/BV-07
    clause: [EN 300 392-12-8 5.2.1.12, EN 300 392-3-2 6.3.1.1]
    purpose: The area of one call is not given to the next, whose caller selects none.
    requires: [as.supported]
    basis: assumed
    preamble:
      - use: as_outgoing_setup
      - { send: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy } }
    steps:
      - { use: outgoing_setup, with: { call: second, setup: { selected_area_number: { not: $iut.area } } } }

  - id: AS/TRANSIT/BV-01
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A call that is forward switched to a migrated user keeps the selected area number.
    requires: [as.supported, isiic.forward_switching]
    steps:
      - send: ISI-SETUP
        with: { selected_area_number: $iut.area, called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported }
        keep: setup
      - use: expect_forward_switching

  - id: AS/TRANSIT/BV-02
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.7.2.1]
    purpose: A call that is forward switched after SS-CFU keeps the selected area number.
    requires: [as.supported, isiic.forward_switching, isiic.call_forwarding]
    steps:
      - send: ISI-SETUP
        with: { selected_area_number: $iut.area, called_party_ssi: $iut.cfu_user, routeing_method_choice: rerouteing_not_supported }
        keep: setup
      - use: expect_forwarded_setup

  - id: AS/TERM/BV-01
    clause: &terminating EN 300 392-12-8 5.4.8.1
    purpose: A call to a user inside the selected area is established, with no word of a failure.
    requires: [as.supported]
    basis: assumed
    allow: &no_failure
      - { pdu: ISISS CALL RELATED, with: { "ss_pdus[*].as_pdu_type": invocation_failure }, most: 0 }
      - { pdu: [ISI-CALL PROCEEDING, ISI-INFO DEMAND], with: { notification_indicator: 16..17 }, most: 0 }
    steps:
      - { send: ISI-SETUP, with: { selected_area_number: $iut.area } }
      - &applied { expect: ISI-CONNECT, with: { notification_indicator: { not: 16..17 } }, bind: { resources: resource_indicator } }
      - use: acknowledge

  - id: AS/TERM/BV-02
    clause: [*terminating, EN 300 392-9 7.2.2]
    purpose: A call to a user outside the selected area is cleared, and should say that SS-AS is the reason.
    requires: [as.supported]
    basis: assumed
    steps:
      - { send: ISI-SETUP, with: { selected_area_number: $iut.empty_area } }
      - expect: ISI-DISCONNECT
        with: { notification_indicator: { not: as_not_invoked } }
        should: { notification_indicator: rejected_due_to_as }

  - id: AS/TERM/BV-03
    clause: [EN 300 392-12-8 5.4.8.2, EN 300 392-9 7.2.2]
    purpose: An area that is not defined is reported, by INVOCATION FAILURE or by a notification.
    requires: [as.supported]
    basis: assumed
    allow: &either_outcome [ISI-CONNECT, ISI-RESOURCE-RESPONSE, ISI-DISCONNECT]
    steps:
      - { send: ISI-SETUP, with: { selected_area_number: $iut.undefined_area } }
      - one_of:
          - - expect: ISISS CALL RELATED
              with: { "ss_pdus[*].as_pdu_type": invocation_failure, "ss_pdus[*].invocation_failure_cause": area_not_defined }
          - [{ expect: [ISI-CALL PROCEEDING, ISI-INFO DEMAND, ISI-CONNECT], with: { notification_indicator: as_not_invoked } }]
          - [{ expect: ISI-DISCONNECT, with: { notification_indicator: 16..17 } }]

  - id: AS/TERM/BV-04
    clause: [*terminating, EN 300 392-12-8 5.2.1.11]
    purpose: A call whose INVOKE EXT defines the area as all areas is established, with no word of a failure.
    requires: [as.supported, as.simple_areas]
    basis: assumed
    allow: *no_failure
    steps:
      - send: ISI-SETUP
        with: { selected_area_number: $iut.area }
        and:
          - &invoke_ext
            send: ISISS CALL RELATED
            with:
              ss_pdus[0].ss_type: as
              ss_pdus[0].as_pdu_type: invoke_ext
              ss_pdus[0].selected_area_number: $iut.area
              ss_pdus[0].definition.area_type: all_areas
              ss_pdus[0].inhibition: no
      - *applied
      - use: acknowledge

  - id: AS/ABSENT/BV-01
    clause: EN 300 392-9 11.1.0
    purpose: An IUT without SS-AS connects or clears a call with a selected area, and sends no error.
    requires: [not as.supported]
    allow: [ISI-RESOURCE-RESPONSE]
    steps:
      - { send: ISI-SETUP, with: { selected_area_number: $iut.area } }
      - expect: [ISI-CONNECT, ISI-DISCONNECT]

  - id: AS/ABSENT/BI-01
    clause: [EN 300 392-9 11.1.2, EN 300 392-3-9 7.4.3]
    purpose: An IUT without SS-AS answers INVOKE EXT with requestNotSupported for that service.
    requires: [isiss.supported, not as.supported]
    allow: *either_outcome
    steps:
      - { send: ISI-SETUP, and: [*invoke_ext] }
      - { use: ss_expect_not_supported, with: { services: ["08", "20"] } }
