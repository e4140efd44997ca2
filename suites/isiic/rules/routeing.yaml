# Calls to a user who has migrated or is forwarded to: redirection, forward switching and re-routeing.
format: 1
anf: isiic
memory:
  switching:
    - { when: ISI-SETUP, is: unasked }
    - { when: ISI-FORWARD SWITCH, is: asked }
rules:
  # The called SwMI
  - id: IC-response-fits-choice
    clause: EN 300 392-3-2 6.5.1.2.1
    text: The routeing response is one that the originator's routeing choice allows.
    when: ISI-REDIRECT
    cases:
      - requirement: IC-6.5.1.2.1-f
        if: { $setup.routeing_method_choice: rerouteing_not_supported }
        with: { routeing_method_response: { not: [forward_switching_supported, select_rerouteing] } }
      - requirement: IC-6.5.1.2.1-h
        if: { $setup.routeing_method_choice: [forward_switching_preferred, called_swmi_chooses] }
        with: { routeing_method_response: { not: forward_switching_supported } }
      - requirement: IC-6.5.1.2.1-i
        if: { $setup.routeing_method_choice: sender_chooses }
        with: { routeing_method_response: { not: select_rerouteing } }

  - id: IC-redirect-keeps-counter
    clause: EN 300 392-3-2 6.5.1.2.1
    text: With no SS-CF, ISI-REDIRECT repeats the forwarding counter.
    if: { ss_cf_invoked: no, $onward: absent }
    with: { ss_cf_invocation_counter: $setup.ss_cf_invocation_counter }
    cases:
      - { requirement: IC-6.5.1.2.1-g, when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: no } } }
      - { requirement: IC-6.5.1.2.2-b, when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: yes } } }

  - id: IC-redirect-has-a-target
    requirement: IC-6.7.2.1-b
    clause: EN 300 392-3-2 6.3.1.3
    text: A call is redirected to a user who has migrated, or to one whom it is forwarded to.
    when: { pdu: ISI-REDIRECT, with: { called_user_having_migrated: no, pdu_addressed_to_originating_swmi: no } }
    with: { ss_cf_invoked: yes }

  - id: IC-trombone-detected
    requirement: IC-6.5.1.2.2-a
    clause: EN 300 392-3-2 6.5.1.2.2
    text: A user who has migrated to the originating SwMI is reported as a trombone, and not as in a third SwMI.
    when: { pdu: ISI-REDIRECT, with: { called_user_having_migrated: yes } }
    with: { visited_swmi_mni: { not: $setup.originating_swmi_mni } }

  - id: IC-trombone-addressed
    requirement: IC-6.3.1.3-d
    clause: EN 300 392-3-2 6.5.1.2.2
    text: A trombone in a call that comes straight from the originating SwMI is addressed to that SwMI.
    when: { pdu: ISI-REDIRECT, with: { trombone_or_loop_detected: yes } }
    if: { $setup.call_has_been_forward_switched: no }
    with: { pdu_addressed_to_originating_swmi: yes }

  - id: IC-switching-waits
    requirement: IC-6.5.1.2.1-i
    clause: EN 300 392-3-2 6.5.1.2.1
    text: Where the originator is to choose, a call is forward switched only after ISI-FORWARD SWITCH.
    when: { pdu: ISI-SETUP, with: { $incoming.setup.routeing_method_choice: sender_chooses } }
    if: &migrated
      $incoming.phase: setup
      called_party_ssi: $incoming.setup.called_party_ssi
      ss_cf_invocation_counter: $incoming.setup.ss_cf_invocation_counter
    with: { $incoming.switching: asked }

  - id: IC-switching-marked
    requirement: IC-6.5.1.2.1-c
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A forward switched ISI-SETUP is marked so, and names its sender as the last forwarding SwMI.
    when: ISI-SETUP
    if: { $incoming: present }
    with: { call_has_been_forward_switched: yes, last_forwarding_swmi_mni: $iut.mni }

  - id: IC-clir-kept
    requirement: IC-6.7.1-c
    clause: EN 300 392-3-2 6.7.1
    text: A forward switched or re-routed ISI-SETUP keeps the caller's presentation indicator.
    when: ISI-SETUP
    cases:
      - with: { calling_party_presentation_indicator: $incoming.setup.calling_party_presentation_indicator }
      - with: { calling_party_presentation_indicator: $redirected.setup.calling_party_presentation_indicator }

  - id: IC-switching-repeats-setup
    requirement: IC-6.5.1.2.1-b
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A forward switched ISI-SETUP repeats the one that came, apart from what the clause lets the SwMI change.
    when: ISI-SETUP
    cases:
      - if: { $incoming: present }
        like: $incoming.setup
        except:
          - call_has_been_forward_switched
          - last_forwarding_swmi_mni
          - call_priority
          - simplex_duplex_selection
          - basic_service_information
          - speech_service_requested
          - speech_services_supported
          - calling_party_presentation_indicator # IC-clir-kept
          - proprietary
          # Fleets and supplementary services change the rest.
          - called_party_ssi
          - called_party_extension
          - called_external_number_length
          - called_external_number
          - call_identified_as_fleet_call
          - calling_party_fleet_number_ssi
          - called_party_fleet_number_ssi
          - routeing_method_choice
          - ss_cf_invocation_counter
          - override_ss_cad_invocation
          - notification_indicator
      - if: *migrated
        with:
          called_party_extension: $incoming.setup.called_party_extension
          routeing_method_choice: $incoming.setup.routeing_method_choice
          notification_indicator: $incoming.setup.notification_indicator

  - id: IC-switching-announces-change
    requirement: IC-6.5.1.2.1-d
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A SwMI that changes the mode or the service as it forward switches tells the originator in ISI-CALL PROCEEDING.
    level: should
    when:
      - { pdu: ISI-SETUP, on: onward, with: { simplex_duplex_selection: { not: $duplex } } }
      - { pdu: ISI-SETUP, on: onward, with: { basic_service_information.encryption_flag: { not: $encrypted } } }
      - { pdu: ISI-SETUP, on: onward, with: { basic_service_information.circuit_mode_type: { not: $circuit_mode } } }
    if: { $phase: setup }
    then: [ISI-CALL PROCEEDING, ISI-DISCONNECT]
    within: at_once

  # The originating SwMI
  - id: IC-forward-switch-after-redirect
    requirement: IC-6.5.1.2.1-k
    clause: EN 300 392-3-2 6.3.1.4
    text: ISI-FORWARD SWITCH answers an ISI-REDIRECT.
    when: ISI-FORWARD SWITCH
    after: { pdu: ISI-REDIRECT, from: receiver }
    until: ISI-FORWARD SWITCH

  - id: IC-redirect-answered
    requirement: IC-6.5.1.2.1-k
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A redirected call is forward switched, or its connection is cleared.
    when: ISI-REDIRECT
    answer: [ISI-FORWARD SWITCH, ISI-DISCONNECT, clear]
    within: at_once

  - id: IC-switching-is-on-offer
    clause: EN 300 392-3-2 6.5.1.2.1
    text: Forward switching is asked for only where ISI-REDIRECT leaves it open.
    when: ISI-FORWARD SWITCH
    cases:
      - requirement: IC-6.5.1.2.1-k
        with: { $redirect.routeing_method_response: { not: [forward_switching_not_supported, congestion, no_link] } }
      - { requirement: IC-6.5.1.2.2-d, with: { $redirect.trombone_or_loop_detected: no } }
      - { requirement: IC-6.5.1.2.1-o, level: should, with: { $redirect.routeing_method_response: { not: select_rerouteing } } }

  - id: IC-rerouteing-repeats-setup
    requirement: IC-6.5.1.2.1-l
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A re-routed ISI-SETUP repeats the first, apart from the priority, the routeing choice and what ISI-REDIRECT has changed.
    when: ISI-SETUP
    cases:
      - if: { $redirected: present }
        like: $redirected.setup
        except:
          - call_priority
          - routeing_method_choice
          - notification_indicator
          - calling_party_presentation_indicator # IC-clir-kept
          - proprietary
          # SS-CF and fleets change these.
          - called_party_ssi
          - called_party_extension
          - called_external_number_length
          - called_external_number
          - ss_cf_invocation_counter
          - call_identified_as_fleet_call
          - calling_party_fleet_number_ssi
          - called_party_fleet_number_ssi
          - override_ss_cad_invocation
      - if: { $redirected.redirect.ss_cf_invoked: no, $redirected.redirect.call_identified_as_fleet_call: no }
        with:
          called_party_ssi: $redirected.setup.called_party_ssi
          called_party_extension: $redirected.setup.called_party_extension
          called_external_number: $redirected.setup.called_external_number
          ss_cf_invocation_counter: $redirected.setup.ss_cf_invocation_counter
          override_ss_cad_invocation: $redirected.setup.override_ss_cad_invocation

  - id: IC-rerouteing-follows-forwarding
    requirement: IC-6.7.2.1-d
    clause: EN 300 392-3-2 6.7.2.1
    text: A forwarded call is re-routed to the forwarded-to user.
    when: ISI-SETUP
    if: { $redirected.redirect.ss_cf_invoked: yes }
    with:
      called_party_ssi: $redirected.redirect.forwarded_to_user_ssi
      called_party_extension: $redirected.redirect.forwarded_to_user_extension
      called_external_number: $redirected.redirect.forwarded_to_external_number

  - id: IC-rerouteing-takes-notification
    requirement: IC-6.5.1.2.1-m
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A re-routed ISI-SETUP has the notification of ISI-REDIRECT, or none if that had none.
    when: ISI-SETUP
    with: { notification_indicator: $redirected.redirect.notification_indicator }

  - id: IC-rerouteing-clears-first
    requirement: IC-6.5.1.2.1-n
    clause: EN 300 392-3-2 6.5.1.2.1
    text: The first connection of a re-routed call is cleared, with the cause "call re-routed".
    cases:
      - { when: { pdu: ISI-SETUP, on: rerouted }, then: [ISI-DISCONNECT, clear], within: at_once }
      - { when: { pdu: ISI-DISCONNECT, from: opener }, if: { $rerouted: present }, with: { disconnect_cause: call_rerouted } }
