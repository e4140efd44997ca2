# What `isitest mutate --full` ties its conditional faults to. It is written from EN 300 392-3-2 6.5, not from the purposes.
format: 1
anf: isiic
situations:
  # Those of variations.yaml, as the traffic shows them. A value with no `after` is the usual one.
  dimensions:
    isiic.signalling:
      direct: {}
      hook: { after: { pdu: ISI-SETUP, with: { hook_method_selection: hook } } }
    isiic.mode:
      simplex: {}
      duplex:
        after: { pdu: [ISI-SETUP, ISI-CONNECT, ISI-CALL RESTORE PREPARE], with: { simplex_duplex_selection: duplex } }
        rules_out: [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI]
      fallback:
        was: duplex
        after: { pdu: ISI-CONNECT, by: peer, with: { simplex_duplex_selection: simplex } }
        sends: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-RESOURCE, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI,
                ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-CALL RESTORE PREPARE,
                ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-DISCONNECT]
    isiic.encryption:
      clear: {}
      encrypted: { after: { pdu: &opening [ISI-SETUP, ISI-CALL RESTORE PREPARE], with: { basic_service_information.encryption_flag: encrypted } } }
    isiic.service:
      speech: {}
      data: { after: { pdu: *opening, with: { basic_service_information.slots_per_frame: one } } }
      multislot: { after: { pdu: *opening, with: { basic_service_information.slots_per_frame: [two, three, four] } } }
    isiic.security:
      peer.security_level: {}
      level_1: { after: { pdu: *opening, with: { security_level: encryption_1 } } }
      level_2: { after: { pdu: *opening, with: { security_level: encryption_2 } } }
    isiic.priority:
      undefined: {}
      priority_11: { after: { pdu: *opening, with: { call_priority: 1..11 } } }
      emergency: { after: { pdu: *opening, with: { call_priority: emergency } } }
    # No user of the IUT is in a call that it redirects, or passes to a telephone.
    isiic.near_party:
      iut.user: {}
      near_clir:
        after:
          - { pdu: ISI-SETUP, with: { calling_party_ssi: $iut.clir_user } }
          - { pdu: ISI-SETUP, with: { called_party_ssi: $iut.clir_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.clir_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { other_party_ssi: $iut.clir_user } }
        rules_out: [ISI-REDIRECT, ISI-PROGRESS]
      near_msisdn:
        after:
          - { pdu: ISI-SETUP, with: { calling_party_ssi: $iut.msisdn_user } }
          - { pdu: ISI-SETUP, with: { called_party_ssi: $iut.msisdn_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.msisdn_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { other_party_ssi: $iut.msisdn_user } }
        rules_out: [ISI-REDIRECT, ISI-PROGRESS]
    # A calling SwMI learns of the far user only with the answer.
    isiic.far_presentation:
      allowed: {}
      far_clir:
        after:
          - { pdu: ISI-SETUP, by: peer, with: { calling_party_presentation_indicator: restricted } }
          - { pdu: [ISI-CONNECT, ISI-THROUGH CONNECT], by: peer, with: { connected_party_presentation_indicator: restricted } }
          - { pdu: ISI-CALL RESTORE PREPARE, by: peer, with: { ss_clir_invoked_for_other_party: yes } }
        rules_out: [ISI-FORWARD SWITCH]
    isiic.far_number:
      none: {}
      far_msisdn:
        after:
          - { pdu: ISI-SETUP, by: peer, with: { calling_external_number: present } }
          - { pdu: [ISI-CONNECT, ISI-THROUGH CONNECT], by: peer, with: { connected_external_number: present } }
        rules_out: [ISI-FORWARD SWITCH, ISI-CALL RESTORE PREPARED]
    # Table 46 has no fleet numbers, and a telephone is in no fleet.
    isiic.fleet:
      none: {}
      fleet:
        after:
          - { pdu: [ISI-SETUP, ISI-REDIRECT, ISI-CONNECT], with: { call_identified_as_fleet_call: yes } }
          - { pdu: ISI-SETUP, with: { called_party_ssi: [$iut.fleet_number, $iut.migrated_fleet_number] } }
        rules_out: [ISI-CALL RESTORE PREPARED, ISI-PROGRESS]
    isiic.far_ssi:
      peer.user: {}
      highest_ssi:
        after:
          - { pdu: ISI-SETUP, with: { calling_party_ssi: $peer.highest_user } }
          - { pdu: ISI-SETUP, with: { called_party_ssi: $peer.highest_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $peer.highest_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { other_party_ssi: $peer.highest_user } }
      lowest_ssi:
        after:
          - { pdu: ISI-SETUP, with: { calling_party_ssi: $peer.lowest_user } }
          - { pdu: ISI-SETUP, with: { called_party_ssi: $peer.lowest_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $peer.lowest_user } }
          - { pdu: ISI-CALL RESTORE PREPARE, with: { other_party_ssi: $peer.lowest_user } }
    isiic.far_home:
      peer: {}
      roaming:
        after:
          - { pdu: ISI-SETUP, by: peer, with: { calling_party_ssi: &users [$peer.user, $peer.highest_user, $peer.lowest_user], calling_party_extension: { not: $peer.mni } } }
          - { pdu: ISI-CONNECT, by: peer, with: { connected_party_ssi: *users, connected_party_extension: { not: $peer.mni } } }
          - { pdu: ISI-CALL RESTORE PREPARE, by: peer, with: { restoring_party_ssi: *users, restoring_party_extension: { not: $peer.mni } } }
        rules_out: [ISI-FORWARD SWITCH]

  # A state is that of one connection. ISI-DISCONNECT is left out where the calling side may clear without it (6.5.4).
  states:
    a call is offered:
      after: { pdu: ISI-SETUP, by: peer }
      sends: [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT, ISI-DISCONNECT]
    its user rings:
      after: { pdu: ISI-ALERTING, by: iut }
      sends: [ISI-SETUP PROLONGATION, ISI-REDIRECT, ISI-CONNECT, ISI-DISCONNECT]
    its user has answered:
      after: { pdu: ISI-CONNECT, by: iut }
      sends: [ISI-SETUP PROLONGATION, ISI-DISCONNECT]
    it calls:
      after: { pdu: ISI-SETUP, by: iut }
      sends: [ISI-SETUP PROLONGATION]
    the other user rings:
      after: { pdu: ISI-ALERTING, by: peer }
      sends: [ISI-SETUP PROLONGATION]
    the other user has answered:
      after: { pdu: ISI-CONNECT, by: peer }
      sends: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING]
    it queues:
      after: { pdu: ISI-QUEUING, by: iut }
      sends: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-RESOURCE]
    the other SwMI queues:
      after: { pdu: ISI-QUEUING, by: peer }
      sends: [ISI-RESOURCE-RESPONSE, ISI-DISCONNECT]

    it controls a call in which nobody talks:
      after:
        - { pdu: ISI-CONNECT ACKNOWLEDGE, by: iut, with: { transmission_grant: [not_granted, queued] } }
        - { pdu: ISI-TX CEASED IN ORIGINATING SwMI, by: iut }
        - { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, by: iut, with: { continue: no } }
      sends: [ISI-TX GRANTED, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    its calling user talks:
      after: { pdu: &grants [ISI-CONNECT ACKNOWLEDGE, ISI-TX GRANTED, ISI-TX INTERRUPT], by: iut, with: &calling { transmission_grant: granted_to_another } }
      sends: [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    the called user talks:
      after: { pdu: *grants, by: iut, with: &called { transmission_grant: granted } }
      sends: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    it is called and nobody talks:
      after:
        - { pdu: ISI-CONNECT ACKNOWLEDGE, by: peer, with: { transmission_grant: [not_granted, queued] } }
        - { pdu: ISI-TX CEASED IN ORIGINATING SwMI, by: peer }
        - { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, by: peer, with: { continue: no } }
      sends: [ISI-TX DEMAND, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    the calling user talks:
      after: { pdu: *grants, by: peer, with: *calling }
      sends: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    its called user talks:
      after: { pdu: *grants, by: peer, with: *called }
      sends: [ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    it has paused the call:
      after: { pdu: ISI-TX WAIT, by: iut }
      sends: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI, ISI-INFO REPLY, ISI-DISCONNECT]
    the other SwMI has paused the call:
      after: { pdu: ISI-TX WAIT, by: peer }
      sends: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-INFO REPLY, ISI-DISCONNECT]
    a transmission goes on after a pause:
      after: { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, with: { continue: yes } }
      sends: [ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-DISCONNECT]

  repeats:
    [ISI-SETUP PROLONGATION, ISI-QUEUING, ISI-RESOURCE, ISI-RESOURCE-RESPONSE, ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT,
     ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI,
     ISI-TX CONTINUE IN TERMINATING SwMI, ISI-INFO DEMAND, ISI-INFO REPLY]

  relays:
    [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING,
     ISI-RESOURCE, ISI-RESOURCE-RESPONSE, ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI,
     ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI,
     ISI-INFO DEMAND, ISI-INFO REPLY, ISI-CALL RESTORATION, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT, ISI-DISCONNECT]
