# Who talks, and the resources for it.
format: 1
anf: isigc
memory:
  # As the controlling SwMI has last said on this leg.
  talker:
    - { when: ISI-SETUP INITIATE, is: absent }
    - when: &grant [ISI-TX INTERRUPT, { pdu: ISI-TX GRANTED, with: { transmission_grant: &talks [granted, granted_to_another] } }]
      is: $this.transmitting_party_ssi
    - when: &first_grant { pdu: ISI-CONNECT, with: { transmission_grant: *talks } }
      is: $this.calling_party_ssi or $talker or $invitation.calling_party_ssi
    - when: &ended
        - { pdu: ISI-TX CEASED, from: opener, with: { $controller: opener, transmission_ceased: ceased } }
        - { pdu: ISI-TX CEASED, from: acceptor, with: { $controller: acceptor, transmission_ceased: ceased } }
      is: absent
    # A SwMI that is not yet connected need not be told.
    - when: { pdu: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED], on: group, from: joint, with: { $phase: setup } }
      is: $unknown
  talkers_network:
    - { when: ISI-SETUP INITIATE, is: absent }
    - { when: *grant, is: $this.transmitting_party_extension }
    - { when: *first_grant, is: $this.calling_party_extension or $talkers_network or $invitation.calling_party_extension }
    - { when: *ended, is: absent }
  talkers_number:
    - { when: *grant, is: $this.external_number }
    - { when: ISI-CONNECT, is: $unknown }
  permission:
    - { when: [ISI-CONNECT, ISI-TX GRANTED, ISI-TX INTERRUPT], is: $this.transmission_request_permission }
    - { when: *ended, is: $this.transmission_request_permission }
  # The participating SwMI's latest request to talk, until one of its users ceases.
  demand:
    - when: &ceases
        - { pdu: ISI-TX CEASED, from: acceptor, with: { $controller: opener } }
        - { pdu: ISI-TX CEASED, from: opener, with: { $controller: acceptor } }
      is: absent
    - { when: ISI-SETUP ACKNOWLEDGE, is: absent }
    - { when: ISI-TX DEMAND }
reactions:
  to_demand:
    when: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, queued, not_granted] } }, { pdu: ISI-TX CEASED, with: { transmission_ceased: delayed } }]
    to: ISI-TX DEMAND
rules:
  - id: GC-demand-in-active-call
    requirement: GC-6.5.4.2-a
    clause: EN 300 392-3-13 6.3.1.10
    text: A SwMI asks to talk only after it has been connected.
    when: ISI-TX DEMAND
    after: { pdu: ISI-CONNECT, from: receiver }

  - id: GC-demand-answered
    requirement: GC-6.5.4.2-b
    clause: EN 300 392-3-13 6.5.4.2
    answer: &control [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-RESOURCE, ISI-RELEASE]
    # The answer may wait for other SwMIs, and a request that is withdrawn gets none.
    until: [ISI-TX CEASED, ISI-DISCONNECT, ISI-TX WAIT, { pdu: [ISI-RESOURCE, ISI-SETUP INITIATE], on: group, from: joint }]
    cases:
      - text: A request to talk is granted, queued, delayed or refused.
        level: should # It may repeat one that is waiting.
        when: ISI-TX DEMAND
        within: 20s # Another SwMI may delay the transmission for as long as T3, 15 s.
      - text: A new request while another party talks is answered at once.
        when: { pdu: ISI-TX DEMAND, with: { $phase: active, $permission: allowed, $demand: absent, $talker: { not: [absent, $this.requesting_party_ssi] } } }
        unless: { pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }
        within: at_once

  - id: GC-answer-to-own-swmi
    requirement: GC-5.3.3-a
    clause: EN 300 392-3-13 5.3.3
    text: Only a SwMI with a party that has asked to talk is told "granted".
    when: { pdu: ISI-TX GRANTED, with: { transmission_grant: granted } }
    after:
      - { pdu: [ISI-TX DEMAND, ISI-ORIGINATING SETUP], from: receiver }
      - { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver, with: { group_call_swmi_type: originating } }

  - id: GC-grant-follows-demand
    clause: EN 300 392-3-13 6.3.1.14
    when: *grant
    given: [{ pdu: ISI-TX DEMAND, from: receiver }, { pdu: ISI-TX DEMAND, on: group, from: far }]
    cases:
      - requirement: GC-6.3.2.3.34-a
        text: A party that has asked to talk with SS-CLIR is announced with it.
        if: { $given.ss_clir_invoked: yes, transmitting_party_ssi: $given.requesting_party_ssi, transmitting_party_extension: $given.requesting_party_extension,
              external_number: [absent, $given.external_number] }
        with: { ss_clir_invoked: yes }
      - requirement: GC-6.3.1.14-a
        text: A transmission is announced in the mode that was asked for, or in that of the call.
        if: { transmitting_party_ssi: $given.requesting_party_ssi, transmitting_party_extension: $given.requesting_party_extension }
        with: { encryption_control: [$given.encryption_control, $encrypted] }
      # Several telephones may share a gateway, so the number need not be the latest.
      - requirement: GC-6.3.1.14-a
        text: A telephone that has asked to talk is announced with a number.
        if: { $given.external_number_length: { not: 0 }, transmitting_party_ssi: $given.requesting_party_ssi, transmitting_party_extension: $given.requesting_party_extension }
        with: { external_number_length: { not: 0 } }

  - id: GC-talker-is-interrupted
    requirement: GC-6.5.4.2-c
    clause: EN 300 392-3-13 6.3.1.15
    text: The turn is taken from a party that is talking with ISI-TX INTERRUPT, not ISI-TX GRANTED.
    when: { pdu: ISI-TX GRANTED, with: { transmission_grant: *talks, $talker: { not: [absent, 0, $this.transmitting_party_ssi] }, transmitting_party_ssi: { not: 0 } } }
    not_after:
      - { pdu: ISI-TX GRANTED, with: { transmission_grant: granted } }
      - { pdu: ISI-CONNECT, with: { transmission_grant: granted, calling_party_information_present: no, $acknowledgement.calling_party_ssi: $invitation.calling_party_ssi } }
    until: [ISI-TX CEASED, ISI-TX INTERRUPT, ISI-DISCONNECT, ISI-TX WAIT]

  # Each leg owes what another has been told, until the turn moves on.
  - id: GC-one-floor
    clause: EN 300 392-3-13 6.5.4.2
    unless: &away [ISI-TX WAIT, { pdu: ISI-RESOURCE RESPONSE, with: { resource_indicator: [not_reserved, delay_requested] } }]
    until:
      - ISI-DISCONNECT
      - { pdu: [ISI-TX INTERRUPT, ISI-TX CEASED, ISI-RESOURCE, ISI-SETUP INITIATE], on: group, from: joint }
      - { pdu: ISI-TX GRANTED, on: group, from: joint, with: { transmission_grant: *talks } }
    within: at_once
    cases:
      - requirement: GC-6.5.4.2-g
        text: Every SwMI in the call is told of a grant.
        when: { pdu: ISI-TX GRANTED, on: group, from: joint, with: { transmission_grant: *talks } }
        given: [ISI-TX CEASED, { pdu: ISI-TX DEMAND, on: group }] # The first may be told in ISI-CONNECT.
        if: &news { $phase: active, $talker: { not: $this.transmitting_party_ssi }, external_number_length: 0 }
        then: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: *talks } }, ISI-TX INTERRUPT, ISI-RESOURCE, ISI-RELEASE]
      - requirement: GC-6.5.4.2-c
        text: Every SwMI in the call is told of an interruption.
        when: { pdu: ISI-TX INTERRUPT, on: group, from: joint, with: { $talker: present } }
        if: *news
        then: [ISI-TX INTERRUPT, ISI-RELEASE]
      - requirement: GC-6.3.1.13-b
        clause: EN 300 392-3-13 6.3.1.13
        text: Every SwMI in the call is told that a transmission has ended.
        when: { pdu: ISI-TX CEASED, on: group, from: joint, with: { transmission_ceased: ceased, $phase: active, $talker: $this.ceasing_party_ssi } }
        then: *control

  - id: GC-end-of-talk-announced
    requirement: GC-6.3.1.13-b
    clause: EN 300 392-3-13 6.3.1.13
    text: When the talker ceases, the controlling SwMI says so, or gives the turn to another.
    when: *ceases
    if: { $phase: active, ceasing_party_ssi: $talker, ceasing_party_extension: $talkers_network, external_number_length: 0 }
    answer: *control
    until: [ISI-DISCONNECT, ISI-TX WAIT, { pdu: [ISI-RESOURCE, ISI-SETUP INITIATE], on: group, from: joint }]
    within: at_once

  - id: GC-cease-names-talker
    requirement: GC-6.3.1.13-b
    clause: EN 300 392-3-13 6.3.1.13
    when: *ended
    unless: *away
    cases:
      # Zeros may stand for a gateway (note 3).
      - text: The end of a transmission names its talker, and a request that is withdrawn gets no answer.
        if: { $phase: active, $talker: { not: [absent, 0] } }
        with: { ceasing_party_ssi: [$talker, 0], ceasing_party_extension: [$talkers_network, 0] }
      - text: It gives the number of a telephone that has talked.
        if: { $phase: active, $talker: present, $talkers_number: present }
        with: { external_number: $talkers_number }

  - id: GC-resource-only-if-temporary
    requirement: GC-6.5.4.2-d
    clause: EN 300 392-3-13 6.3.1.11
    text: ISI-RESOURCE goes only to a SwMI that allocates resources temporarily.
    pdu_edition: transport_independent
    when: ISI-RESOURCE
    after: { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver, with: { resource_allocation: temporary } }

  - id: GC-resource-only-if-now-temporary
    requirement: GC-6.5.4.2-d
    clause: EN 300 392-3-3 6.3.1.1.3.7
    text: ISI-RESOURCE goes only to a SwMI that allocates resources temporarily, which it may also say in ISI-INFO.
    pdu_edition: pss1
    when: ISI-RESOURCE
    after: { pdu: [ISI-SETUP ACKNOWLEDGE, ISI-INFO], from: receiver, with: { resource_allocation: temporary } }

  - id: GC-resources-before-grant
    clause: EN 300 392-3-13 6.5.4.2
    when: { pdu: ISI-TX GRANTED, with: { transmission_grant: *talks, $phase: active, $acknowledgement.resource_allocation: temporary } }
    # In EN 300 392-3-3, that ISI-INFO may change the way of allocating.
    unless: [ISI-TX WAIT, { pdu: ISI-INFO, with: { isi_info_type: from_participating } }]
    cases:
      - requirement: GC-6.5.4.2-d
        text: Once ISI-TX CEASED has freed a SwMI's temporary resources, it gets ISI-RESOURCE before the next grant.
        not_after: { pdu: ISI-TX CEASED, with: { $phase: active } }
        until: ISI-RESOURCE
      - requirement: GC-6.5.4.2-f
        text: The grant waits for the answer to ISI-RESOURCE.
        level: should # No clause says for how long.
        not_after: ISI-RESOURCE
        until: [ISI-RESOURCE RESPONSE, ISI-TX CEASED]
        within: 5s

  - id: GC-resource-answered
    requirement: GC-6.5.4.2-e
    clause: EN 300 392-3-13 6.5.4.2
    text: ISI-RESOURCE is answered.
    when: ISI-RESOURCE
    answer: [ISI-RESOURCE RESPONSE, ISI-DISCONNECT]

  - id: GC-resource-response-asked-for
    requirement: GC-6.5.4.2-e
    clause: EN 300 392-3-13 6.3.1.12
    text: ISI-RESOURCE RESPONSE follows ISI-RESOURCE.
    when: ISI-RESOURCE RESPONSE
    after: { pdu: ISI-RESOURCE, from: receiver }

  - id: GC-t3
    requirement: GC-6.5.4.2-k
    clause: EN 300 392-3-13 6.5.4.2
    text: A delayed request to talk is taken up again, refused or released within the 15 s that T3 may last.
    when: { pdu: ISI-TX CEASED, with: { transmission_ceased: delayed, $phase: active, $demand.requesting_party_ssi: $this.ceasing_party_ssi } }
    then: [ISI-RESOURCE, ISI-RELEASE, ISI-TX CEASED, ISI-TX INTERRUPT, { pdu: ISI-TX GRANTED, with: { transmission_grant: { not: queued } } }]
    until: [ISI-TX CEASED, ISI-DISCONNECT, { pdu: ISI-RESOURCE RESPONSE, with: { resource_indicator: not_reserved } },
            { pdu: ISI-RESOURCE RESPONSE, on: group, with: { resource_indicator: not_reserved } }]
    within: 15s
