# What the monitor remembers of an individual call, and how it tells the legs of one call. The language is in docs/rules.md.
format: 1
anf: isiic
memory:
  setup: ISI-SETUP
  redirect: ISI-REDIRECT
  connect: [ISI-CONNECT, ISI-THROUGH CONNECT]
  prepare: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE]

  # After a restoration either SwMI may control the call, and may only join it to another leg.
  phase:
    - { when: ISI-SETUP, is: setup }
    - when: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION, ISI-CALL RESTORATION]
      is: restoration
    - { when: { pdu: ISI-CALL RESTORE PREPARE, on: [callers_new_swmi, called_users_new_swmi] }, is: restoration }
    - { when: { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: yes } }, is: diverted }
    - { when: [ISI-CONNECT, ISI-THROUGH CONNECT], is: connected }
    - { when: ISI-CONNECT ACKNOWLEDGE, if: { $phase: connected }, is: established }

  # The service: as it was asked for, as a fallback has left it, and as a modification has.
  demand:
    - { when: ISI-SETUP, is: absent }
    - when: &demand
        - { pdu: ISI-INFO DEMAND, with: { modify_request: present } }
        - { pdu: ISI-INFO DEMAND, with: { call_time_out: present } }
      if: { $demand: absent }
    - { when: *demand, is: $unknown } # Nothing tells which of two demands a reply is for.
    - { when: ISI-INFO REPLY, if: { $demand: present }, is: absent }
  duplex:
    - { when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], is: $this.simplex_duplex_selection }
    - when: &response [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT]
      is: $this.simplex_duplex_selection
    - when: ISI-INFO REPLY
      is: $this.modify_accepted.simplex_duplex_selection or $demand.modify_request.simplex_duplex_selection or $duplex
    - { when: ISI-CALL RESTORATION, is: $this.modify_request.simplex_duplex_selection or $duplex }
  service:
    - { when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], is: $this.basic_service_information }
    - { when: *response, is: $this.basic_service_information or $service }
    - when: &fallback { pdu: ISI-INFO DEMAND, from: acceptor, with: { modify_request: present, $phase: setup } }
      is: $this.modify_request.basic_service_information
    - when: ISI-INFO REPLY
      is: $this.modify_accepted.basic_service_information or $demand.modify_request.basic_service_information or $service
    - { when: ISI-CALL RESTORATION, is: $this.modify_request.basic_service_information or $service }
  circuit_mode:
    - { when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], is: $this.basic_service_information.circuit_mode_type }
    - { when: *response, is: $this.basic_service_information.circuit_mode_type or $circuit_mode }
    - { when: *fallback, is: $this.modify_request.basic_service_information.circuit_mode_type }
    - when: ISI-INFO REPLY
      is: >-
        $this.modify_accepted.basic_service_information.circuit_mode_type
        or $demand.modify_request.basic_service_information.circuit_mode_type or $circuit_mode
    - { when: ISI-CALL RESTORATION, is: $this.modify_request.basic_service_information.circuit_mode_type or $circuit_mode }
  encrypted:
    - { when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], is: $this.basic_service_information.encryption_flag }
    - { when: *response, is: $this.basic_service_information.encryption_flag or $encrypted }
    - { when: *fallback, is: $this.modify_request.basic_service_information.encryption_flag }
    - when: ISI-INFO REPLY
      is: >-
        $this.modify_accepted.basic_service_information.encryption_flag
        or $demand.modify_request.basic_service_information.encryption_flag or $encrypted
    - { when: ISI-CALL RESTORATION, is: $this.modify_request.basic_service_information.encryption_flag or $encrypted }

  # Whether the SwMI at one end of this leg passes its PDUs on to another.
  transit:
    - when: { pdu: ISI-SETUP, with: { $incoming: present } }
      if: { $incoming.phase: setup, called_party_ssi: $incoming.setup.called_party_ssi }
      is: yes
    - { when: ISI-SETUP, is: no }
    - { when: { pdu: ISI-SETUP, on: onward }, if: { $phase: setup, called_party_ssi: $setup.called_party_ssi }, is: yes }
    - when:
        - { pdu: ISI-CONNECT ACKNOWLEDGE, with: { $phase: connected, $onward: present } }
        - { pdu: ISI-CONNECT ACKNOWLEDGE, with: { $phase: connected, $incoming.transit: yes } }
      is: yes
    - when:
        - { pdu: &leaving [ISI-REDIRECT, ISI-PATH CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION] }
        - { pdu: *leaving, on: [incoming, onward] }
        - { pdu: clear, on: [incoming, onward] }
      is: no

links:
  # A SwMI has forward switched the call. A box that only passes a call on does not mark it, so only the IUT must.
  incoming:
    back: onward
    when: [{ pdu: ISI-SETUP, with: { call_has_been_forward_switched: yes } }, { pdu: ISI-SETUP, from: iut }]
    earlier: { pdu: ISI-SETUP, from: receiver }
    same: [calling_party_ssi, calling_party_extension]
    until: [ISI-THROUGH CONNECT, { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: no } }, { pdu: clear, from: sender }]

  # The IUT has re-routed the call. Another SwMI may be a tester, which gives a call up and makes the next at once.
  redirected:
    back: rerouted
    when: { pdu: ISI-SETUP, from: iut }
    earlier: { pdu: ISI-REDIRECT, from: receiver, with: { trombone_or_loop_detected: no, pdu_addressed_to_originating_swmi: no } }
    same: { calling_party_ssi: $setup.calling_party_ssi, calling_party_extension: $setup.calling_party_extension }
    if: { $redirected.phase: setup }
    until:
      - ISI-FORWARD SWITCH
      - ReturnError
      - { pdu: ISI-DISCONNECT, with: { disconnect_cause: { not: call_rerouted } } }
      - { pdu: clear, from: receiver }

  # A user has migrated, and the old SwMI hands the call to the new one.
  callers_call:
    back: callers_new_swmi
    when: ISI-CALL RESTORE PREPARE
    earlier: { pdu: ISI-CONNECT ACKNOWLEDGE, from: sender }
    same: { restoring_party_ssi: $setup.calling_party_ssi, restoring_party_extension: $setup.calling_party_extension }
    until: clear
  called_users_call:
    back: called_users_new_swmi
    when: ISI-CALL RESTORE PREPARE
    earlier: { pdu: ISI-CONNECT ACKNOWLEDGE, from: receiver }
    same: { restoring_party_ssi: $connect.connected_party_ssi, restoring_party_extension: $connect.connected_party_extension }
    until: clear
  restored_call:
    back: next_swmi
    when: ISI-CALL RESTORE PREPARE
    earlier: { pdu: ISI-CALL RESTORE PREPARE, from: receiver }
    same: [restoring_party_ssi, restoring_party_extension]
    until: clear

reactions:
  to_redirect: { when: ISI-FORWARD SWITCH, to: ISI-REDIRECT }
  to_connect: { when: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING], to: [ISI-CONNECT, ISI-THROUGH CONNECT] }
  to_acknowledgement:
    when: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE]
    to: ISI-CONNECT ACKNOWLEDGE
  to_demand: { when: ISI-INFO REPLY, to: *demand }
  to_prepare: { when: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION], to: ISI-PATH CALL RESTORE PREPARE }
