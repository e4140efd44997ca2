# What follows from the profile: the IUT's own MNI, and what items.yaml says of each test subscriber.
format: 1
anf: isiic
memory:
  # The IUT's subscriber who is called on this leg.
  called:
    - { when: { pdu: ISI-SETUP, from: peer, with: { called_party_extension: $iut.mni } }, is: $this.called_party_ssi }
    - { when: ISI-SETUP, is: absent }
rules:
  # Calls from the IUT's subscribers
  - id: IC-own-caller
    when: { pdu: ISI-SETUP, with: { calling_party_extension: $iut.mni, $incoming: absent, $redirected: absent } }
    cases:
      - requirement: IC-6.3.1.1-a
        clause: EN 300 392-3-2 6.3.1.1
        text: The IUT gives its own MNI as that of the originating SwMI.
        if: &at_home { calling_party_ssi: [$iut.user, $iut.user2, $iut.clir_user, $iut.msisdn_user, $iut.gateway] }
        with: { originating_swmi_mni: $iut.mni }
      - requirement: IC-6.3.1.1-d
        clause: EN 300 392-3-2 6.3.1.1
        text: A first ISI-SETUP is not marked as forward switched.
        if: *at_home
        with: { call_has_been_forward_switched: no }
      - requirement: IC-6.7.1-b
        clause: EN 300 392-3-2 6.7.1
        text: A caller with SS-CLIR is not presented.
        if: { calling_party_ssi: $iut.clir_user, $isiic.clir: yes }
        with: { calling_party_presentation_indicator: restricted }
      - requirement: IC-6.7.1-b
        clause: EN 300 392-3-2 6.7.1
        text: A caller without SS-CLIR is not restricted.
        if: { calling_party_ssi: [$iut.user, $iut.user2, $iut.msisdn_user] }
        with: { calling_party_presentation_indicator: allowed }
      - requirement: IC-6.3.1.1-j
        clause: EN 300 392-3-2 6.3.1.1
        text: A caller's MSISDN is sent, and marked as one.
        if: { calling_party_ssi: $iut.msisdn_user, $isiic.msisdn: yes }
        with: { calling_external_number: $iut.msisdn, msisdn_present: yes }
      - requirement: IC-6.3.1.1-j
        clause: EN 300 392-3-2 6.3.1.1
        text: A caller with no MSISDN has no external number.
        if: { calling_party_ssi: [$iut.user, $iut.user2, $iut.clir_user] }
        with: { calling_external_number: absent }

  # Calls to them
  - id: IC-own-connected-user
    when: ISI-CONNECT
    if: &present
      $called: [$iut.user, $iut.user2, $iut.low_user, $iut.high_user, $iut.hook_user, $iut.direct_user, $iut.basic_user, $iut.clir_user, $iut.msisdn_user]
      $onward: absent
    cases:
      - requirement: IC-6.3.1.6-a
        clause: EN 300 392-3-2 6.3.1.6
        text: The IUT gives its own MNI, and the called user as the connected one.
        with: { terminating_swmi_mni: $iut.mni, connected_party_ssi: $called, connected_party_extension: $iut.mni }
      - requirement: IC-6.3.2.2.1-a
        clause: EN 300 392-3-2 6.3.2.2.1
        text: A call to a user without SS-CAD is not marked as diverted.
        with: { call_diverted_to_dispatcher: no }
      - requirement: IC-6.7.1-f
        clause: EN 300 392-3-2 6.7.1
        text: A connected user with SS-CLIR is not presented.
        if: { $called: $iut.clir_user, $isiic.clir: yes }
        with: { connected_party_presentation_indicator: restricted }
      - requirement: IC-6.7.1-f
        clause: EN 300 392-3-2 6.7.1
        text: A connected user without SS-CLIR is not restricted.
        if: { $called: [$iut.user, $iut.user2, $iut.hook_user, $iut.direct_user, $iut.basic_user, $iut.msisdn_user], $onward: absent }
        with: { connected_party_presentation_indicator: allowed }
      - requirement: IC-6.3.1.6-c
        clause: EN 300 392-3-2 6.3.1.6
        text: A connected user's MSISDN is sent, and marked as one.
        if: { $called: $iut.msisdn_user, $isiic.msisdn: yes }
        with: { connected_external_number: $iut.msisdn, msisdn_present: yes }
      - requirement: IC-6.3.1.6-e
        clause: EN 300 392-3-2 6.5.1.4
        text: ISI-CONNECT says on/off hook signalling for a radio that always rings.
        if: { $called: $iut.hook_user, $isiic.hook_signalling: yes }
        with: { hook_method_selection: hook }
      - requirement: IC-6.3.1.6-e
        clause: EN 300 392-3-2 6.5.1.4
        text: ISI-CONNECT says direct set-up for a radio that always answers at once.
        if: { $called: $iut.direct_user }
        with: { hook_method_selection: direct }
      - requirement: IC-6.7.3.2-c
        clause: EN 300 392-3-2 6.7.3.2
        text: The ISI-CONNECT of a call with the dispatcher says that it was diverted.
        if: { $called: [$iut.cad_user, $iut.migrated_cad_user], connected_party_ssi: $iut.dispatcher }
        with: { call_diverted_to_dispatcher: yes }

  - id: IC-basic-radio
    requirement: IC-6.5.1.3-a
    clause: EN 300 392-3-2 6.5.1.3
    text: A call to a radio without duplex, several slots or end-to-end encryption falls back, or is rejected.
    when: { pdu: ISI-CONNECT, with: { $called: $iut.basic_user } }
    cases:
      - with: { simplex_duplex_selection: simplex }
      - if: { $setup.basic_service_information.slots_per_frame: [two, three, four], $service: $setup.basic_service_information }
        with: { basic_service_information: present }
      - { requirement: IC-6.5.1.5-a, clause: EN 300 392-3-2 6.5.1.5, if: { $encrypted: encrypted }, never: true }

  - id: IC-unsupported-service
    requirement: IC-6.5.1.5-b
    clause: EN 300 392-3-2 6.5.1.5
    text: A SwMI does not connect its own user in a service that its PICS denies.
    if: *present
    cases:
      - { when: { pdu: ISI-CONNECT, with: { $isiic.duplex: no } }, with: { simplex_duplex_selection: simplex } }
      - when: { pdu: ISI-CONNECT, with: { $isiic.circuit_data: no, $circuit_mode: { not: speech } } }
        with: { basic_service_information.circuit_mode_type: speech }
      - { when: { pdu: ISI-CONNECT, with: { $isiic.end_to_end_encryption: no, $encrypted: encrypted } }, never: true }

  - id: IC-unreachable-user
    requirement: IC-6.5.1.5-a
    clause: EN 300 392-3-2 6.5.1.5
    text: A call to a user who is busy, switched off or unknown is cleared, with a cause that is not untrue.
    cases:
      - { when: [ISI-ALERTING, ISI-CONNECT], if: { $called: [$iut.busy_user, $iut.detached_user, $iut.unknown_user] }, never: true }
      - when: { pdu: ISI-SETUP, with: { called_party_ssi: $iut.unknown_user, called_party_extension: $iut.mni } }
        answer: [ISI-DISCONNECT, ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, clear]
        within: at_once
      - when: &refusal { pdu: ISI-DISCONNECT, from: acceptor }
        if: { $called: $iut.busy_user }
        with: { disconnect_cause: { not: [user_requested, called_party_not_reachable, unknown_tetra_identity] } }
      - when: *refusal
        if: { $called: [$iut.detached_user, $iut.unknown_user] }
        with: { disconnect_cause: { not: [user_requested, called_party_busy, rejected_by_called_party] } }

  - id: IC-barred-user
    requirement: IC-6.7.8-a
    clause: EN 300 392-3-2 6.7.8
    text: A call that SS-BIC bars is neither offered to the user nor routed to a third SwMI.
    cases:
      - { when: [ISI-ALERTING, ISI-CONNECT], if: { $called: $iut.barred_user, $isiic.bic: yes }, never: true }
      - { when: ISI-SETUP, if: { $incoming.called: $iut.migrated_barred_user, $isiic.bic: yes }, never: true }
      - when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: no } }
        if: { $called: $iut.migrated_barred_user, $isiic.bic: yes }
        never: true
      - requirement: IC-6.7.8-b
        text: For a barred user in the originating SwMI, ISI-REDIRECT says that SS-BIC bars the call.
        when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: yes } }
        if: { $called: $iut.migrated_barred_user, $isiic.bic: yes }
        with: { incoming_call_barring_status: barred_by_bic }

  - id: IC-gateway-numbers
    clause: EN 300 392-3-2 6.6
    when: ISI-CONNECT
    cases:
      - requirement: IC-6.5.1.5-a
        text: A call to an external number that is assigned to nobody is not connected.
        if: { $called: $iut.gateway, $setup.called_external_number: $iut.unknown_external_number }
        never: true
      - requirement: IC-6.3.1.6-b
        text: In an external call, the connected user is the gateway.
        if: { $called: $iut.gateway }
        with: { connected_party_ssi: $iut.gateway, connected_party_extension: $iut.mni }

  # Calls to those who have migrated, or whose calls are forwarded
  - id: IC-migrated-user
    clause: EN 300 392-3-2 6.5.1.2.1
    cases:
      - requirement: IC-6.3.1.3-b
        text: ISI-REDIRECT gives the MNI and the number of the SwMI in which the user is registered.
        when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: no } }
        if: { $called: [$iut.migrated_user, $iut.migrated_basic_user] }
        with: { visited_swmi_mni: $peer2.mni, visited_swmi_pisn_number: $peer2.number }
      - requirement: IC-6.5.1.2.2-a
        text: A call from the SwMI in which the user is registered is not forward switched back to it.
        when: ISI-SETUP
        if: { $incoming.called: [$iut.migrated_user, $iut.migrated_basic_user], originating_swmi_mni: $peer2.mni }
        never: true
      - requirement: IC-6.5.1.2.1-b
        text: The mode and the service stay as they are for a user whose radio has them.
        when: { pdu: ISI-SETUP, with: { $incoming.called: $iut.migrated_user, $isiic.end_to_end_encryption: yes } }
        with: { basic_service_information.encryption_flag: $incoming.setup.basic_service_information.encryption_flag }
      - requirement: IC-6.5.1.2.1-b
        text: The mode and the service stay as they are for a user whose radio has them.
        when: { pdu: ISI-SETUP, with: { $incoming.called: $iut.migrated_user, $isiic.duplex: yes } }
        with: { simplex_duplex_selection: $incoming.setup.simplex_duplex_selection }
      - requirement: IC-6.5.1.2.1-f
        text: A SwMI that cannot forward switch does not offer to.
        when: { pdu: ISI-REDIRECT, with: { $isiic.forward_switching: no } }
        with: { routeing_method_response: { not: forward_switching_supported } }

  - id: IC-fleet-number-translated
    requirement: IC-6.5.1.2.1-e
    clause: EN 300 392-3-2 6.5.1.2.1
    text: In a fleet call to a migrated user, the real SSI and both fleet numbers are passed on.
    cases:
      - when: ISI-SETUP
        if:
          $incoming.called: $iut.migrated_fleet_number
          calling_party_ssi: $peer.user
          calling_party_extension: $peer.mni
          $isiic.fleet_calls: yes
        with:
          called_party_ssi: $iut.migrated_user
          called_party_fleet_number_ssi: $iut.migrated_fleet_number
          calling_party_fleet_number_ssi: $iut.caller_fleet_number
      - when: ISI-REDIRECT
        if: { $called: $iut.migrated_fleet_number, $setup.calling_party_ssi: $peer.user, $isiic.fleet_calls: yes }
        with: { called_party_fleet_number_ssi: $iut.migrated_fleet_number, calling_party_fleet_number_ssi: $iut.caller_fleet_number }

  - id: IC-forwarded-user
    clause: EN 300 392-3-2 6.7.2.1
    cases:
      - requirement: IC-6.7.2.1-a
        text: A forwarded call is switched to the forwarded-to user.
        when: ISI-SETUP
        if: { $incoming.called: &forwarding [$iut.cfu_user, $iut.cfb_user, $iut.cfnrc_user, $iut.cfnry_user] }
        with: { called_party_ssi: $peer2.user, called_party_extension: $peer2.mni }
      - requirement: IC-6.7.2.1-b
        text: ISI-REDIRECT names the forwarded-to user.
        when: ISI-REDIRECT
        if: { $called: *forwarding }
        with: { forwarded_to_user_ssi: $peer2.user, forwarded_to_user_extension: $peer2.mni }
      - requirement: IC-6.3.1.3-c
        text: ISI-REDIRECT gives the external number that a call is forwarded to.
        when: ISI-REDIRECT
        if: { $called: $iut.cfu_external_user }
        with: { forwarded_to_external_number: $peer.external_number }
      - requirement: IC-6.7.2.1-c
        text: ISI-REDIRECT reports no migration of a forwarded-to user whose home is another SwMI.
        when: { pdu: ISI-REDIRECT, with: { ss_cf_invoked: yes, forwarded_to_user_extension: { not: $iut.mni } } }
        with: { called_user_having_migrated: [absent, no] }

  - id: IC-rerouteing-declared
    requirement: IC-6.3.2.2.42-a
    clause: EN 300 392-3-2 6.3.2.2.42
    text: A SwMI that cannot re-route says so in its own calls.
    when: { pdu: ISI-SETUP, with: { call_has_been_forward_switched: no, $isiic.rerouteing: no } }
    with: { routeing_method_choice: rerouteing_not_supported }
