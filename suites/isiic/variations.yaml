# The ways in which one individual call differs from another. states.yaml has the states.
format: 1
anf: isiic
dimensions:
  isiic.signalling:
    usual: direct
    only:
      - &acts [dial, answer, reject, hang_up, force_clear, prolong_setup, block_channels, free_channels, block_route, free_route,
               press_to_talk, release_talk, interrupt_call, continue_call, modify_call, send_dtmf, migrate, restore, end_other_call,
               in_call, call_ended, may_talk, listening, identity_hidden, dtmf_received,
               isiss, send_ss_pdu_in_call, ss_pdu_delivered, ss_pdu_refused]
      - &unreachable [iut.busy_user, iut.detached_user, iut.unknown_user, iut.barred_user, iut.migrated_barred_user]
      - &away [iut.migrated_user, iut.migrated_screened_user, iut.cfu_user, iut.cfu_migrated_user, iut.cfb_user, iut.cfnrc_user]
      - [iut.user, iut.user2]
    fixed_by:
      - &retention { field: ["ss_pdus[0].crv", "ss_pdus[*].crv"] }     # SS-CRT has a value for each kind of call
    values:
      hook:
        about: With on/off hook signalling. Beyond a transit IUT, the call is answered at once.
        requires: [isiic.hook_signalling]
        fixed_by:
          - { act: [block_channels, prolong_setup] }
          - { act: dial, where: { to: [$iut.user, $iut.user2] } }
          - { field: [hook_method_selection, pss1] }
          # The steps that are added speak of simplex.
          - &named_duplex { pdu: [ISI-SETUP, ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE], where: { simplex_duplex_selection: duplex } }
          - { pdu: [ISI-ALERTING, ISI-PROGRESS, ISI-THROUGH CONNECT] }
        changes:
          - { act: dial, with: { hook: true } }
          - { pdu: ISI-SETUP, with: &hook { hook_method_selection: hook } }
          - { expect: ISI-SETUP, given: dial, then: [{ send: ISI-ALERTING }], before: ISI-CONNECT }
          - { send: ISI-CONNECT, given: dial, with: *hook }
          - send: ISI-SETUP
            where: { called_party_ssi: $iut.user }
            then: [{ use: expect_alerting }, { act: answer }]
            before: ISI-CONNECT
          - send: ISI-SETUP
            where: { called_party_ssi: $iut.user2 }
            then: [{ use: expect_alerting }, { act: answer, with: { user: $iut.user2 } }]
            before: ISI-CONNECT
          - { expect: ISI-CONNECT, where: { connected_party_ssi: [$iut.user, $iut.user2] }, with: *hook }

  isiic.mode:
    usual: simplex
    only: &capable
      - *acts
      - *unreachable
      - *away
      - &at_home [iut.user, iut.user2, iut.visitor, iut.clir_user, iut.msisdn_user]
      - &special [iut.hook_user, iut.direct_user, iut.low_user, iut.high_user, iut.waiting_user, iut.cfnry_user]
      - &aliases [iut.fleet_number, iut.migrated_fleet_number, iut.caller_fleet_number, iut.cfu_local_user]
    fixed_by:
      - *retention
      - &service_changes { field: [modify_request, modify_accepted, element_position] }
      - &telephones { identity: peer.gateway }
      - { field: basic_service_information.circuit_mode_type }     # the PICS does not say that data can be duplex
    values:
      duplex:
        about: A duplex call.
        requires: [isiic.duplex]
        not_with: [data, multislot]
        skip: [end_first_transmission]
        fixed_by:
          - { act: [press_to_talk, release_talk, interrupt_call, may_talk, listening] }
          - pdu: [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI,
                  ISI-TX CEASED IN TERMINATING SwMI]
          - { send: ISI-CONNECT ACKNOWLEDGE, where: { transmission_grant: [granted_to_another, queued] } }
          - { expect: ISI-CONNECT ACKNOWLEDGE, where: { transmission_grant: [granted_to_another, not_granted] } }
        changes:
          - { act: dial, with: { duplex: true } }
          - pdu: [ISI-SETUP, ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT,
                  &prepare [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE]]
            with: &duplex { simplex_duplex_selection: duplex }
          - send: [ISI-CONNECT ACKNOWLEDGE, ISI-CALL RESTORATION, *prepare]
            where: { transmission_grant: not_granted }
            with: { transmission_grant: granted }
          - { expect: [ISI-CALL RESTORATION, *prepare], where: { transmission_grant: not_granted }, with: { transmission_grant: any } }
      fallback:
        about: The IUT asks for a duplex call, and ISI-CONNECT makes it simplex.
        clause: EN 300 392-3-2 6.5.1.4
        requires: [isiic.duplex]
        not_with: [hook, data, multislot]
        fixed_by:
          - { send: [ISI-SETUP, ISI-REDIRECT, ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING] }
          - { act: dial, where: { to: [$iut.user, $iut.user2] } }
          - { field: simplex_duplex_selection }
        changes:
          - { act: dial, with: { duplex: true } }
          - { expect: ISI-SETUP, with: *duplex }

  isiic.encryption:
    usual: clear
    only: *capable
    fixed_by: [*retention, *service_changes, *telephones]
    values:
      encrypted:
        about: End-to-end encrypted.
        requires: [isiic.end_to_end_encryption]
        fixed_by: [{ field: basic_service_information.encryption_flag }]
        changes:
          - { act: dial, with: { encrypted: true } }
          - { pdu: [ISI-SETUP, *prepare], with: { basic_service_information.encryption_flag: encrypted } }
          - { pdu: [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT], with: { encryption_control: encrypted } }

  isiic.service:
    usual: speech
    only: *capable
    fixed_by:
      - *retention
      - *service_changes
      - *telephones
      - *named_duplex
      - field: [basic_service_information.circuit_mode_type, basic_service_information.speech_service, speech_service_requested,
                speech_service_chosen, speech_service_used, speech_services_supported, dtmf, pss1]
    values:
      data:
        about: 7.2 kbit/s data on one slot.
        requires: [isiic.circuit_data]
        changes:
          - { act: dial, with: { circuit_mode: 1, slots: 1 } }
          - pdu: [ISI-SETUP, *prepare]
            with: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: one }
      multislot:
        about: 2.4 kbit/s data on four slots.
        requires: [isiic.circuit_data, isiic.multislot_data, isiic.protected_data]
        changes:
          - { act: dial, with: { circuit_mode: 6, slots: 4 } }
          - pdu: [ISI-SETUP, *prepare]
            with: { basic_service_information.circuit_mode_type: tch_2_4_n4, basic_service_information.slots_per_frame: four }

  isiic.security:
    usual: peer.security_level
    only: *capable
    fixed_by: [{ field: security_level }, *telephones]
    values:
      level_1:
        about: At security level 1.
        requires: [isiic.air_encryption, isiic.both_security_levels]
        changes:
          - { act: dial, with: { security_level: 1 } }
          - { pdu: [ISI-SETUP, *prepare], with: { security_level: 1 } }
          - { send: ISI-CONNECT, with: { security_level: 1 } }
          - { expect: ISI-CONNECT, with: { security_level: 0..1 } }     # it may be downgraded (6.3.1.6 note 2)
      level_2:
        about: At security level 2.
        requires: [isiic.air_encryption]
        changes:
          - { act: dial, with: { security_level: 2 } }
          - { pdu: [ISI-SETUP, *prepare], with: { security_level: 2 } }
          - { send: ISI-CONNECT, with: { security_level: 2 } }
          - { expect: ISI-CONNECT, with: { security_level: 0..2 } }

  # A home SwMI may give a call another priority, and an answer names only a change (table 32 note 9, table 48 note 4).
  isiic.priority:
    usual: undefined
    only: *capable
    fixed_by: [{ field: [call_priority, pss1] }, *retention]
    values:
      priority_11:
        about: The highest priority that pre-empts nothing.
        changes:
          - { act: dial, with: { priority: 11 } }
          - { send: [ISI-SETUP, *prepare], with: { call_priority: 11 } }
          - { expect: ISI-SETUP, given: dial, with: { call_priority: 11 } }
          - { expect: [ISI-CONNECT, ISI-THROUGH CONNECT, ISI-CALL RESTORATION], with: { call_priority: { not: 11 } } }
      emergency:
        about: An emergency call, where it has nothing to pre-empt or override.
        not_with: [near_clir, far_clir]
        fixed_by:
          - { identity: [*unreachable, *special, iut.migrated_screened_user, iut.cfu_user, iut.cfu_migrated_user, iut.cfu_local_user,
                         iut.cfb_user, iut.cfnrc_user, iut.clir_user] }
          - { field: [calling_party_presentation_indicator, connected_party_presentation_indicator, ss_clir_invoked_for_other_party] }
          - { act: [block_channels, block_route, press_to_talk, interrupt_call, identity_hidden] }
          - { pdu: [ISI-TX DEMAND] }
          - { expect: ISI-DISCONNECT, where: { disconnect_cause: called_party_busy } }
        changes:
          - { act: dial, with: { priority: 15 } }
          - { send: [ISI-SETUP, *prepare], with: { call_priority: emergency } }
          - { expect: ISI-SETUP, given: dial, with: { call_priority: emergency } }
          - { expect: [ISI-CONNECT, ISI-THROUGH CONNECT, ISI-CALL RESTORATION], with: { call_priority: { not: emergency } } }

  isiic.near_party:
    usual: iut.user
    only: [*acts, *unreachable, *away, *at_home]
    fixed_by: [{ field: pss1 }, *retention]
    values:
      near_clir:
        about: The IUT's user has SS-CLIR.
        clause: EN 300 392-3-2 6.7.1
        requires: [isiic.clir]
        fixed_by: &named_emergency [{ pdu: ISI-SETUP, where: { call_priority: emergency } }]     # which may override it
        identities: { iut.user: iut.clir_user }
        changes:
          - { expect: ISI-SETUP, where: &calls { calling_party_ssi: $iut.user }, with: &restricted_caller { calling_party_presentation_indicator: restricted } }
          - expect: &connect [ISI-CONNECT, ISI-THROUGH CONNECT]
            where: &answers { connected_party_ssi: $iut.user }
            with: &restricted_answer { connected_party_presentation_indicator: restricted }
          - { pdu: *prepare, where: { other_party_ssi: $iut.user }, with: &restricted_other { ss_clir_invoked_for_other_party: yes } }
      near_msisdn:
        about: The IUT's user is presented with an MSISDN.
        requires: [isiic.msisdn]
        identities: { iut.user: iut.msisdn_user }
        changes:
          - { expect: ISI-SETUP, where: *calls, with: { calling_external_number: $iut.msisdn, msisdn_present: yes } }
          - { expect: ISI-CONNECT, where: *answers, with: { connected_external_number: $iut.msisdn, msisdn_present: yes } }

  isiic.far_presentation:
    usual: allowed
    only: &any_called
      - *capable
      - &dispatched [authorize, iut.dispatcher, iut.cad_user, iut.migrated_cad_user, iut.migrated_held_user, iut.distant_cad_user]
      - [iut.basic_user, iut.migrated_basic_user, iut.cfu_external_user]
    fixed_by: [{ field: pss1 }]
    values:
      far_clir:
        about: The tester's users have SS-CLIR.
        clause: EN 300 392-3-2 6.7.1
        fixed_by: *named_emergency
        changes:
          - { pdu: ISI-SETUP, where: { calling_party_ssi: &far_users [$peer.user, $peer2.user, $peer3.user] }, with: *restricted_caller }
          - { pdu: *connect, where: { connected_party_ssi: *far_users }, with: *restricted_answer }
          - { pdu: *prepare, where: { other_party_ssi: *far_users }, with: *restricted_other }

  isiic.far_number:
    usual: none
    only: *any_called
    fixed_by: [{ field: [pss1, element_position] }]
    values:
      far_msisdn:
        about: The tester's users are presented with an MSISDN of 15 digits.
        changes:
          - { pdu: ISI-SETUP, where: { calling_party_ssi: *far_users }, with: { calling_external_number: &msisdn "901987654321098", msisdn_present: yes } }
          - { pdu: *connect, where: { connected_party_ssi: *far_users }, with: { connected_external_number: *msisdn, msisdn_present: yes } }

  # Only the called user's home SwMI knows the fleet numbers, so the tester gives them where it is that home.
  isiic.fleet:
    usual: none
    only: [*acts, iut.visitor, iut.user2]
    values:
      fleet:
        about: A call to a visitor's fleet number.
        clause: EN 300 392-3-2 6.5.1.4
        changes:
          - send: ISI-SETUP
            where: { called_party_ssi: $iut.visitor }
            with: { call_identified_as_fleet_call: yes, calling_party_fleet_number_ssi: 1, called_party_fleet_number_ssi: 16777213 }
          - expect: ISI-CONNECT
            where: { connected_party_ssi: $iut.visitor }
            with: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 16777213 }

  # The IUT's fleet numbers hold for peer.user alone.
  isiic.far_ssi:
    usual: peer.user
    only: &any_caller [*acts, *unreachable, *away, *at_home, *special, *dispatched, iut.basic_user, iut.migrated_basic_user,
                       iut.cfu_local_user, iut.cad_caller, iut.gateway, external_call, iut.area_user]
    values:
      highest_ssi: { about: The tester's user has the highest SSI., identities: { peer.user: peer.highest_user } }
      lowest_ssi: { about: The tester's user has the lowest SSI., identities: { peer.user: peer.lowest_user } }

  isiic.far_home:
    usual: peer
    only: *any_caller
    fixed_by: [{ field: pss1 }, { act: restore, where: { user: $peer.user } }]
    values:
      roaming:
        about: The tester's user is a visitor, from peer2 or from a network with every bit of its MNC set.
        changes:
          - { pdu: ISI-SETUP, where: { calling_party_ssi: $peer.user }, with: { calling_party_extension: $peer2.mni } }
          - { expect: *prepare, given: ISI-SETUP, where: &other { other_party_ssi: $peer.user }, with: { other_party_extension: $peer2.mni } }
          - send: ISI-CONNECT
            given: dial
            where: { connected_party_ssi: $peer.user }
            with: { connected_party_extension: $peer.far_network, notification_indicator: call_forwarded }
          - { expect: *prepare, given: dial, where: *other, with: { other_party_extension: $peer.far_network } }
