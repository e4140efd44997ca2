# What the IUT's users do has its effect. Only a live run knows the acts.
format: 1
anf: isiic
memory:
  # The IUT's user in this call.
  own_user:
    - { when: { pdu: ISI-SETUP, from: iut, with: { $incoming: absent, call_has_been_forward_switched: no } }, is: $this.calling_party_ssi }
    - { when: { pdu: ISI-CONNECT, from: iut, with: { $onward: absent } }, is: $this.connected_party_ssi }
    - { when: ISI-SETUP, is: absent }
  key:
    - { when: ISI-CONNECT ACKNOWLEDGE, is: up }
    - { when: { act: press_to_talk, with: { user: $own_user } }, is: down }
    - { when: { act: release_talk, with: { user: $own_user } }, is: up }
links:
  dialling:
    when: { pdu: ISI-SETUP, with: { call_has_been_forward_switched: no } }
    earlier: { act: dial }
    same: { calling_party_ssi: user }
rules:
  - id: IC-dialled-service-sent
    requirement: IC-6.3.1.1-c
    clause: EN 300 392-3-2 6.3.1.1
    text: ISI-SETUP asks for the hook method, mode, service and priority that the user asked for.
    when: ISI-SETUP
    given: { act: dial, from: sender }
    cases:
      - with:
          hook_method_selection: $given.hook or direct
          simplex_duplex_selection: $given.duplex or simplex
          basic_service_information.circuit_mode_type: $given.circuit_mode or speech
          basic_service_information.encryption_flag: $given.encrypted or clear
          basic_service_information.communication_type: point_to_point
          call_priority: $given.priority or $this.call_priority
      - { if: { $given.slots: 1 }, with: { basic_service_information.slots_per_frame: [absent, one] } }
      - { if: { $given.slots: 2 }, with: { basic_service_information.slots_per_frame: [absent, two] } }
      - { if: { $given.slots: 3 }, with: { basic_service_information.slots_per_frame: [absent, three] } }
      - { if: { $given.slots: 4 }, with: { basic_service_information.slots_per_frame: [absent, four] } }
      - requirement: IC-6.3.1.1-f
        text: The security level is the one that the caller's radio uses.
        with: { security_level: $given.security_level or $this.security_level }

  - id: IC-dialled-user-sent
    requirement: IC-6.3.1.1-b
    clause: EN 300 392-3-2 6.3.1.1
    text: ISI-SETUP names the caller's home, and the user and number that were dialled.
    when: ISI-SETUP
    given: { act: dial, from: sender }
    cases:
      - with: { calling_party_extension: $given.home or $iut.mni }
      # The IUT's own supplementary services may send any other call elsewhere.
      - if: &plain { $given.network: { not: $iut.mni }, calling_party_ssi: [$iut.user, $iut.user2, $iut.clir_user, $iut.msisdn_user, $iut.visitor] }
        with: { called_party_ssi: $given.to, called_party_extension: $given.network }
      - { requirement: IC-6.6-a, if: *plain, with: { called_external_number: $given.number } }
      - requirement: IC-6.3.1.1-d
        text: A call that no supplementary service has touched counts no forwarding, and does not override SS-CAD.
        if: *plain
        with: { ss_cf_invocation_counter: 0, override_ss_cad_invocation: no }

  - id: IC-answer-connects
    requirement: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1.4
    text: When the called user answers, ISI-CONNECT is sent.
    when: { act: answer, from: acceptor, with: { user: $setup.called_party_ssi, $phase: setup, $onward: absent } }
    given: { pdu: ISI-ALERTING, from: sender }
    then: [ISI-CONNECT, ISI-DISCONNECT, clear]
    within: at_once

  - id: IC-hanging-up-clears
    clause: EN 300 392-3-2 6.5.4
    text: When the user ends an established call, ISI-DISCONNECT is sent.
    if: { user: $own_user, $phase: established }
    then: ISI-DISCONNECT
    within: at_once
    cases:
      - { requirement: IC-6.5.4-b, when: { act: [hang_up, force_clear], from: opener } }
      - { requirement: IC-6.5.4-c, when: { act: [hang_up, force_clear], from: acceptor } }

  - id: IC-hanging-up-has-disconnect
    clause: EN 300 392-3-2 6.5.4
    text: A call that the user has ended is not cleared without ISI-DISCONNECT.
    given: { act: [hang_up, force_clear], from: sender, with: { user: $own_user, $phase: established } }
    after: [ISI-DISCONNECT, ReturnError, Reject]
    cases:
      - { requirement: IC-6.5.4-b, when: { pdu: clear, from: opener } }
      - { requirement: IC-6.5.4-c, when: { pdu: clear, from: acceptor } }

  - id: IC-key-has-its-effect
    clause: EN 300 392-3-2 6.5.2.1
    if: &talking { user: $own_user, $phase: established, $duplex: simplex, $paused: no }
    until: [ISI-TX WAIT, ISI-DISCONNECT, { pdu: ISI-INFO DEMAND, with: { modify_request: present } }, { act: [migrate, block_channels] }]
    unless: { act: block_channels }
    within: at_once
    cases:
      - requirement: IC-6.5.2.1-g
        text: The called user's request to talk is relayed.
        when: { act: press_to_talk, from: acceptor, with: { $floor: free, $permission: allowed, $key: up } }
        then: ISI-TX DEMAND
      - requirement: IC-6.5.2.1-h
        text: The end of the called user's transmission is relayed.
        when: { act: release_talk, from: acceptor, with: { $floor: called_user, $request: present } }
        then: ISI-TX CEASED IN TERMINATING SwMI
      - requirement: IC-6.5.2.1-b
        text: When the caller gets the turn to talk, the terminating SwMI is told.
        when: { act: press_to_talk, from: opener, with: { $floor: free, $key: up } }
        then: [ISI-TX GRANTED, ISI-TX INTERRUPT]
      - requirement: IC-6.5.2.1-c
        text: When the caller stops talking, the terminating SwMI is told.
        when: { act: release_talk, from: opener, with: { $floor: caller, $key: down } }
        then: [ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX GRANTED, ISI-TX INTERRUPT]

  - id: IC-request-as-keyed
    requirement: IC-6.5.2.1-g
    clause: EN 300 392-3-2 6.5.2.1
    text: ISI-TX DEMAND has the priority that the user asked for, and the encryption of the call.
    when: ISI-TX DEMAND
    given: { act: press_to_talk, from: sender, with: { user: $own_user } }
    if: { $phase: established }
    with: { tx_demand_priority: $given.priority or low, encryption_control: $encrypted }

  - id: IC-callers-talk-keeps-encryption
    requirement: IC-6.3.1.11-a
    clause: EN 300 392-3-2 6.3.1.11
    text: The caller's transmission is announced with the encryption of the call.
    when: { pdu: [ISI-TX GRANTED, ISI-TX INTERRUPT], from: opener, with: { transmission_grant: granted_to_another } }
    given: { act: press_to_talk, from: sender, with: { user: $own_user } }
    if: { $phase: established }
    with: { encryption_control: $encrypted }

  - id: IC-one-talker
    requirement: IC-6.5.2.1-a
    clause: EN 300 392-3-2 6.5.2.1
    text: While the caller talks, a request of low priority is not granted.
    when: { pdu: ISI-TX GRANTED, from: opener, with: { transmission_grant: granted, $request.tx_demand_priority: low } }
    if: { $phase: established, $duplex: simplex, $floor: caller, $key: down, $isiic.any_request_interrupts: no }
    unless: ISI-TX WAIT
    never: true

  - id: IC-pause-announced
    clause: EN 300 392-3-2 6.5.2.1
    if: { user: $own_user, $phase: established }
    until: ISI-DISCONNECT
    within: at_once
    cases:
      - requirement: IC-6.5.2.1-e
        text: A SwMI that pauses the call sends ISI-TX WAIT.
        when: { act: interrupt_call, with: { $paused: no } }
        then: ISI-TX WAIT
      - requirement: IC-6.5.2.1-i
        text: After its own pause, the terminating SwMI asks to go on.
        when: { act: continue_call, from: acceptor, with: { $paused: yes } }
        given: { pdu: ISI-TX WAIT, from: sender }
        then: ISI-TX CONTINUE IN TERMINATING SwMI
      - requirement: IC-6.5.2.1-j
        text: The originating SwMI ends a pause that it alone began with ISI-TX CONTINUE.
        when: { act: continue_call, from: opener, with: { $paused: yes } }
        unless: { pdu: ISI-TX WAIT, from: acceptor }
        then: ISI-TX CONTINUE IN ORIGINATING SwMI

  - id: IC-modification-as-asked
    requirement: IC-6.5.2.2-b
    clause: EN 300 392-3-2 6.5.2.2
    text: A modify request changes what the user asked to have changed, and nothing else.
    when: { pdu: ISI-INFO DEMAND, from: iut, with: { modify_request: present } }
    given: { act: modify_call, from: sender, with: { user: $own_user } }
    if: { $phase: established }
    with:
      modify_request.simplex_duplex_selection: $given.duplex or $duplex
      modify_request.basic_service_information.circuit_mode_type: $given.circuit_mode or $circuit_mode
      modify_request.basic_service_information.encryption_flag: $given.encrypted or $encrypted

  - id: IC-digits-sent
    requirement: IC-6.5.3-a
    clause: EN 300 392-3-2 6.5.3
    text: DTMF digits that the user keys in a call travel in ISI-INFO DEMAND.
    when: { act: send_dtmf, with: { user: $own_user, $phase: established } }
    then: [{ pdu: ISI-INFO DEMAND, with: { dtmf.digits: present } }, ISI-DISCONNECT]
    within: at_once
