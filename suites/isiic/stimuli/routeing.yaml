# Calls that are redirected (6.5.1.2).
format: 1
anf: isiic
stimuli:
  - id: ISIIC/ORIG/re-route
    clause: EN 300 392-3-2 6.5.1.2.1
    about: The call is redirected with the notification ${notification}, established with peer2, and cleared there.
    from: originating.calling
    to: ended
    requires: [isiic.rerouteing]
    weight: 120
    table: [{ notification: absent }, { notification: call_forwarded }]
    steps:
      - { send: ISI-REDIRECT, with: { notification_indicator: "${notification}" } }
      - { use: expect_rerouteing, with: { notification: "${notification}" } }
      - { use: accept_call, with: { call: second, with: { connected_party_ssi: $setup.called_party_ssi, connected_party_extension: $peer.mni } } }
      - { use: end_first_transmission, with: { call: second } }
      - { send: ISI-DISCONNECT, on: second }

  - id: ISIIC/ORIG/forward
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.5.1.2.1]
    about: The call is forwarded to ${whom} of peer2, where it is refused.
    from: originating.calling
    to: ended
    requires: [isiic.rerouteing]
    weight: 60
    table: [{ whom: a user, number: absent }, { whom: a telephone behind a gateway, number: $peer.external_number }]
    steps:
      - send: ISI-REDIRECT
        with: { called_user_having_migrated: no, ss_cf_invocation_counter: 1, ss_cf_invoked: yes, forwarded_to_user_ssi: $peer2.user,
                forwarded_to_user_extension: $peer2.mni, forwarded_to_external_number: "${number}" }
      - expect: ISI-SETUP
        on: second
        as: peer2
        with: { called_party_ssi: $peer2.user, called_party_extension: $peer2.mni, called_external_number: "${number}" }
        should: { ss_cf_invocation_counter: 1 }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }
      - { send: ISI-DISCONNECT, on: second, with: { disconnect_cause: called_party_busy } }

  - id: ISIIC/ORIG/cannot-re-route
    clause: EN 300 392-3-2 6.5.1.2.1
    about: An IUT that cannot re-route clears a call that is redirected.
    from: originating.calling
    to: ended
    requires: [not isiic.rerouteing]
    weight: 60
    steps: [{ send: ISI-REDIRECT }, { expect: ISI-DISCONNECT, should: { disconnect_cause: no_routeing } }]

  - id: ISIIC/CALLED/redirect
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.3.1.3, EN 300 392-3-2 6.7.2.1]
    about: The IUT redirects a call to ${who}, and the originating SwMI re-routes it.
    to: ended
    requires: ${needs}
    weight: 25
    table:
      - { who: a user who has migrated, needs: [], user: $iut.migrated_user, counter: 2, told: { ss_cf_invocation_counter: 2 } }
      - who: a user with SS-CFU
        needs: [isiic.call_forwarding]
        user: $iut.cfu_user
        counter: 0
        told: &forwarded { called_user_having_migrated: no, ss_cf_invoked: yes, forwarded_to_user_ssi: $peer2.user, ss_cf_invocation_counter: any }
      - { who: a busy user with SS-CFB, needs: [isiic.call_forwarding], user: $iut.cfb_user, counter: 0, told: *forwarded }
      - who: a user who is forwarded to one who has migrated
        needs: [isiic.call_forwarding]
        user: $iut.cfu_migrated_user
        counter: 0
        told: { ss_cf_invoked: yes, forwarded_to_user_ssi: $iut.migrated_user, ss_cf_invocation_counter: any }
    steps:
      - { allow: &gives_up [{ pdu: ISI-CALL PROCEEDING, most: any }, ISI-DISCONNECT], on: main }
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, called_party_ssi: "${user}", ss_cf_invocation_counter: "${counter}" } }
      - { expect: ISI-REDIRECT, with: "${told}" }
      - &rerouted { send: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }

  - id: ISIIC/CALLED/trombone
    clause: [EN 300 392-3-2 6.5.1.2.2, EN 300 392-3-2 6.3.2.2.21]
    about: A call from the SwMI where the user is registered is sent back with the barring status ${status}.
    to: ended
    requires: ${needs}
    table:
      - { user: $iut.migrated_user, status: not_activated, needs: [] }
      - { user: $iut.migrated_barred_user, status: barred_by_bic, needs: [isiic.bic] }
    steps:
      - { allow: *gives_up, on: main }
      - { send: ISI-SETUP, as: peer2, with: { called_party_ssi: "${user}" } }
      - expect: ISI-REDIRECT
        with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes, incoming_call_barring_status: "${status}" }
      - *rerouted

  - id: ISIIC/ORIG/call-is-sent-back
    clause: [EN 300 392-3-2 6.5.1.2.2, EN 300 392-3-2 6.3.2.2.21]
    about: A call to a visitor is sent back by its home SwMI, and the IUT connects it itself.
    to: ended
    weight: 5
    steps:
      - { act: dial, with: { to: $iut.visitor } }
      - one_of:
          - - { expect: ISI-SETUP, with: { called_party_ssi: $iut.visitor } }
            - { send: ISI-REDIRECT, with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes } }
            - expect: clear
          - [{ silence: 3s }]     # it need not ask the home SwMI (6.5.1.2.2 note 1)
      - { observe: in_call, with: { user: $iut.visitor, home: $peer.mni } }
      - act: hang_up
