# What `isitest mutate --full` ties its conditional faults to. It is written from EN 300 392-3-13 6.5, not from the purposes.
format: 1
anf: isigc
situations:
  # Those of variations.yaml, as the traffic shows them. A value with no `after` is the usual one.
  dimensions:
    isigc.encryption:
      clear: {}
      encrypted: { after: { pdu: &opening [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE], with: { basic_service_information.encryption_flag: encrypted } } }
    isigc.service:
      speech: {}
      data: { after: { pdu: *opening, with: { basic_service_information.slots_per_frame: one } } }
      multislot: { after: { pdu: *opening, with: { basic_service_information.slots_per_frame: [two, three, four] } } }
    isigc.communication:
      point_to_multipoint: { rules_out: [ISI-POLL USER, ISI-POLL RESPONSE] }
      acknowledged: { after: { pdu: *opening, with: { basic_service_information.communication_type: acknowledged } } }
      broadcast:
        after: { pdu: *opening, with: { basic_service_information.communication_type: broadcast } }
        rules_out: [ISI-POLL USER, ISI-POLL RESPONSE, ISI-TX DEMAND, ISI-TX INTERRUPT, ISI-RESOURCE, ISI-RESOURCE RESPONSE]
    isigc.security:
      iut.group_security_level: {}
      class_1: { after: { pdu: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-CONNECT], with: { security_level: class_1 } } }
    isigc.priority:
      undefined: {}
      priority_11: { after: { pdu: *opening, with: { call_priority: 1..11 } } }
      emergency: { after: { pdu: *opening, with: { call_priority: emergency } } }
    isigc.near_party:
      iut.user: {}
      near_clir:
        after:
          - { pdu: *opening, with: { calling_party_ssi: $iut.group_clir_member } }
          - { pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $peer.clir_group } }
        rules_out: [ISI-REROUTE] # No user of the IUT is in such a call.
    # A SwMI's own request comes before it learns of any far user.
    isigc.far_presentation:
      allowed: {}
      far_clir: { after: { pdu: *opening, by: peer, with: { ss_clir_invoked: yes } }, rules_out: [ISI-ORIGINATING SETUP] }
    isigc.far_number:
      none: {}
      telephone: { after: { pdu: *opening, by: peer, with: { calling_external_number: present } }, rules_out: [ISI-ORIGINATING SETUP] }
    isigc.far_ssi:
      peer.user: {}
      highest_ssi: { after: { pdu: *opening, with: { calling_party_ssi: $peer.highest_user } }, rules_out: [ISI-ORIGINATING SETUP] }
      lowest_ssi: { after: { pdu: *opening, with: { calling_party_ssi: $peer.lowest_user } }, rules_out: [ISI-ORIGINATING SETUP] }

  # A state is that of one session.
  states:
    a call is requested of it:
      after: { pdu: ISI-ORIGINATING SETUP, by: peer }
      sends: [ISI-SETUP INITIATE, ISI-REROUTE, ISI-REJECT]
    it has invited the SwMI:
      after: { pdu: ISI-SETUP INITIATE, by: iut }
      sends: [ISI-RELEASE]
    the SwMI delays:
      after: { pdu: ISI-DELAY, by: peer }
      sends: [ISI-RELEASE]
    the SwMI is ready:
      after: { pdu: ISI-SETUP ACKNOWLEDGE, by: peer }
      sends: [ISI-CONNECT, ISI-RELEASE]
    it has delayed the SwMI:
      after: { pdu: ISI-RELEASE, by: iut, with: { disconnect_type: delay } }
      sends: [ISI-SETUP INITIATE, ISI-RELEASE]
    it controls a call in which nobody talks:
      after:
        - { pdu: ISI-CONNECT, by: iut, with: &nobody { transmission_grant: [not_granted, queued] } }
        - { pdu: ISI-TX CEASED, by: iut, with: { transmission_ceased: ceased } }
      sends: [ISI-TX GRANTED, ISI-INFO, ISI-RELEASE]
    a user of the SwMI talks:
      after: { pdu: &grants [ISI-CONNECT, ISI-TX GRANTED, ISI-TX INTERRUPT], by: iut, with: &granted { transmission_grant: granted } }
      sends: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-INFO, ISI-RELEASE]
    the SwMI listens:
      after: { pdu: *grants, by: iut, with: &another { transmission_grant: granted_to_another } }
      sends: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-INFO, ISI-RELEASE]
    it has asked for resources:
      after: { pdu: ISI-RESOURCE, by: iut }
      sends: [ISI-TX GRANTED, ISI-TX CEASED, ISI-RELEASE]

    it has requested a call:
      after: { pdu: ISI-ORIGINATING SETUP, by: iut }
    it is invited:
      after: { pdu: ISI-SETUP INITIATE, by: peer }
      sends: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY, ISI-REJECT]
    it delays:
      after: { pdu: ISI-DELAY, by: iut }
      sends: [ISI-SETUP ACKNOWLEDGE, ISI-REJECT]
    it is ready:
      after: { pdu: ISI-SETUP ACKNOWLEDGE, by: iut }
      sends: [ISI-DISCONNECT]
    it is delayed:
      after: { pdu: ISI-RELEASE, by: peer, with: { disconnect_type: delay } }
      sends: [ISI-DISCONNECT]
    it takes part and nobody talks:
      after:
        - { pdu: ISI-CONNECT, by: peer, with: *nobody }
        - { pdu: ISI-TX CEASED, by: peer }
      sends: [ISI-TX DEMAND, ISI-RESOURCE RESPONSE, ISI-POLL RESPONSE, ISI-DISCONNECT]
    its user talks:
      after: { pdu: *grants, by: peer, with: *granted }
      sends: [ISI-TX DEMAND, ISI-TX CEASED, ISI-POLL RESPONSE, ISI-INFO, ISI-DISCONNECT]
    its users listen:
      after: { pdu: *grants, by: peer, with: *another }
      sends: [ISI-TX DEMAND, ISI-TX CEASED, ISI-POLL RESPONSE, ISI-DISCONNECT]

  repeats: [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-RESOURCE, ISI-RESOURCE RESPONSE, ISI-POLL RESPONSE, ISI-INFO]
