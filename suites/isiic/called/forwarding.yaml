# The IUT's user has call forwarding (6.7.2).
#
# EN 300 392-12-4 defines the forwarding counter; here, that one forwarding counts as one is only a "should".
format: 1
anf: isiic
tolerate:
  - pdu: ISI-CALL PROCEEDING
    with: { simplex_duplex_selection: simplex, basic_service_information: absent, speech_service_chosen: absent }
    most: any
preambles:
  expect_forwarded_setup:
    steps:
      - expect: ISI-SETUP
        on: onward
        as: peer2
        copy: setup
        with:
          call_has_been_forward_switched: yes
          last_forwarding_swmi_mni: $iut.mni
          called_party_ssi: $peer2.user
          called_party_extension: $peer2.mni
          call_priority: any
          routeing_method_choice: any
          notification_indicator: any
        should: { ss_cf_invocation_counter: 1 }
        within: $iut.no_reply_time

purposes:
  - id: ISIIC/CALLED/CF/BV-${n}
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.3.1.3]
    purpose: After ${service} to a user of a third SwMI, ISI-REDIRECT names that user, and no migration.
    requires: [isiic.call_forwarding]
    allow: &gives_up [ISI-DISCONNECT]     # nothing bars the IUT from clearing a call that it will not route
    table:
      - { n: "01", service: SS-CFU, user: $iut.cfu_user }
      - { n: "02", service: SS-CFB, user: $iut.cfb_user }
      - { n: "03", service: SS-CFNRc, user: $iut.cfnrc_user }
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, called_party_ssi: "${user}" } }
      - expect: ISI-REDIRECT
        with:
          routeing_method_response: &either [forward_switching_supported, forward_switching_not_supported]
          called_user_having_migrated: no
          ss_cf_invoked: yes
          forwarded_to_user_ssi: $peer2.user
          forwarded_to_user_extension: $peer2.mni
        should: &counted { ss_cf_invocation_counter: 1 }

  - id: ISIIC/CALLED/CF/BV-04
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.3.1.3]
    purpose: After forwarding to one of its users who has migrated, ISI-REDIRECT names both the user and the visited SwMI.
    requires: [isiic.call_forwarding]
    allow: *gives_up
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, called_party_ssi: $iut.cfu_migrated_user } }
      - expect: ISI-REDIRECT
        with:
          routeing_method_response: *either
          called_user_having_migrated: yes
          visited_swmi_mni: $peer2.mni
          ss_cf_invoked: yes
          forwarded_to_user_ssi: $iut.migrated_user
          forwarded_to_user_extension: $iut.mni
        should: *counted

  - id: ISIIC/CALLED/CF/BV-05
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.5.1.2.1]
    purpose: A forwarded call is forward switched with the forwarded-to user as the called one.
    requires: [isiic.call_forwarding, isiic.forward_switching]
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: rerouteing_not_supported, called_party_ssi: $iut.cfu_user }, keep: setup }
      - use: expect_forwarded_setup
      - { use: connect_through, with: { with: { connected_party_ssi: $peer2.user } } }

  - id: ISIIC/CALLED/CF/BV-06
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.3.1.6]
    purpose: After forwarding inside the IUT, the connected party is the forwarded-to user.
    requires: [isiic.call_forwarding]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.cfu_local_user } }
      - { use: expect_connect, with: { with: { connected_party_ssi: $iut.user } } }
      - use: acknowledge

  - id: ISIIC/CALLED/CF/BV-07
    clause: [EN 300 392-3-2 6.3.1.3, EN 300 392-3-2 6.3.2.2.13]
    purpose: A call that is forwarded to a user who has migrated to the originating SwMI is sent back there.
    requires: [isiic.call_forwarding]
    allow: *gives_up
    steps:
      - { send: ISI-SETUP, as: peer2, with: { called_party_ssi: $iut.cfu_migrated_user } }
      - expect: ISI-REDIRECT
        with:
          trombone_or_loop_detected: yes
          ss_cf_invoked: yes
          forwarded_to_user_ssi: $iut.migrated_user
          forwarded_to_user_extension: $iut.mni
          pdu_addressed_to_originating_swmi: yes
          cause_for_pdu_addressed_to_originating_swmi: forwarded_to_user_migrated
        should: *counted

  - id: ISIIC/CALLED/CF/BV-08
    clause: EN 300 392-3-2 6.3.1.3
    purpose: Forwarding to a user in the SwMI that forward switched the call is seen as a trombone with that SwMI.
    requires: [isiic.call_forwarding]
    allow: *gives_up
    steps:
      - send: ISI-SETUP
        as: peer2
        with: { originating_swmi_mni: $peer.mni, call_has_been_forward_switched: yes, routeing_method_choice: sender_chooses, ss_cf_invocation_counter: 1,
                calling_party_ssi: $peer.user, calling_party_extension: $peer.mni, called_party_ssi: $iut.cfu_migrated_user }
      - expect: ISI-REDIRECT
        with: { ss_cf_invoked: yes, forwarded_to_user_ssi: $iut.migrated_user, forwarded_to_user_extension: $iut.mni, pdu_addressed_to_originating_swmi: no }
        should: { trombone_or_loop_detected: yes, ss_cf_invocation_counter: 2 }

  - id: ISIIC/CALLED/CF/BV-09
    clause: EN 300 392-3-2 6.7.2.2
    purpose: When a call that has rung is forwarded on no reply and rings again, ISI-ALERTING is not repeated.
    requires: [isiic.call_forwarding, isiic.forward_switching, isiic.hook_signalling]
    preamble:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, routeing_method_choice: rerouteing_not_supported, called_party_ssi: $iut.cfnry_user }
        keep: setup
      - use: expect_alerting
    steps:
      - use: expect_forwarded_setup
      - { send: ISI-ALERTING, on: onward }
      - silence: quiet
      - { use: connect_through, with: { with: { hook_method_selection: hook } } }

  - id: ISIIC/CALLED/CF/BV-10
    clause: EN 300 392-3-2 6.3.1.3
    purpose: In a call that was forward switched, forwarding to a user in the originating SwMI is reported to that SwMI as a loop.
    requires: [isiic.call_forwarding]
    allow: *gives_up
    steps:
      - send: ISI-SETUP
        with: { originating_swmi_mni: $peer2.mni, call_has_been_forward_switched: yes, routeing_method_choice: sender_chooses, ss_cf_invocation_counter: 1,
                calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni, called_party_ssi: $iut.cfu_migrated_user }
      - expect: ISI-REDIRECT
        with:
          trombone_or_loop_detected: yes
          ss_cf_invoked: yes
          forwarded_to_user_ssi: $iut.migrated_user
          forwarded_to_user_extension: $iut.mni
          pdu_addressed_to_originating_swmi: yes
          cause_for_pdu_addressed_to_originating_swmi: forwarded_to_user_migrated
          pss1.nfe_destination: end_pinx
        should: { ss_cf_invocation_counter: 2 }

  - id: ISIIC/CALLED/CF/BV-11
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.3.1.3]
    purpose: After forwarding to a telephone, ISI-REDIRECT names the gateway and the number.
    requires: [isiic.call_forwarding]
    allow: *gives_up
    steps:
      - { send: ISI-SETUP, as: peer2, with: { routeing_method_choice: sender_chooses, called_party_ssi: $iut.cfu_external_user } }
      - expect: ISI-REDIRECT
        with:
          routeing_method_response: *either
          called_user_having_migrated: no
          ss_cf_invoked: yes
          forwarded_to_user_ssi: $peer.gateway
          forwarded_to_user_extension: $peer.mni
          forwarded_to_external_number: $peer.external_number
        should: *counted
