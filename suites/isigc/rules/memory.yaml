# What the monitor remembers of a group call, and how it tells the legs of one call. The language is in docs/rules.md.
format: 1
anf: isigc
memory:
  request: ISI-ORIGINATING SETUP
  invitation: ISI-SETUP INITIATE
  acknowledgement: ISI-SETUP ACKNOWLEDGE
  reroute: ISI-REROUTE

  # Either side may open a session. Only the controlling SwMI invites.
  controller:
    - { when: { pdu: ISI-SETUP INITIATE, from: opener }, is: opener }
    - { when: ISI-SETUP INITIATE, is: acceptor }
  phase:
    - { when: [ISI-SETUP INITIATE, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }], is: setup }
    - { when: ISI-CONNECT, is: active }
    - when: [ISI-RELEASE, ISI-REJECT, ISI-DISCONNECT, clear, { pdu: ISI-RELEASE, on: group, from: joint, with: { disconnect_type: full } }]
      is: ended
  acknowledged:
    - { when: ISI-SETUP INITIATE, is: no }
    - { when: ISI-SETUP ACKNOWLEDGE, is: yes }
  # Whether the call was under way when this leg was invited.
  late:
    - when: [{ pdu: ISI-SETUP INITIATE, with: { $group: absent } }, { pdu: ISI-SETUP INITIATE, with: { $group.phase: setup } }]
      is: no
    - { when: ISI-SETUP INITIATE, is: yes }

  # The service, as the controlling SwMI has last given it. A SwMI that is not yet connected need not be told of a change.
  circuit_mode:
    - when: &service [ISI-SETUP INITIATE, ISI-CONNECT, { pdu: ISI-INFO, with: { basic_service_information: present } }]
      is: $this.basic_service_information.circuit_mode_type
    - when: &changed_elsewhere { pdu: ISI-INFO, on: group, from: joint, with: { basic_service_information: present, $phase: setup } }
      is: $unknown
  encrypted:
    - { when: *service, is: $this.basic_service_information.encryption_flag }
    - { when: *changed_elsewhere, is: $unknown }
  # A SwMI may offer another kind of call, or another priority, and the controlling SwMI may take it up.
  call_type:
    - { when: *service, is: $this.basic_service_information.communication_type }
    - when:
        - *changed_elsewhere
        - { pdu: ISI-SETUP ACKNOWLEDGE, with: &other_type { basic_service_information.communication_type: { not: $call_type } } }
        - { pdu: ISI-SETUP ACKNOWLEDGE, on: group, with: *other_type }
      is: $unknown
  priority:
    - { when: ISI-SETUP INITIATE, is: $this.call_priority }
    - when:
        - { pdu: &callers [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE], with: &other_priority { call_priority: { not: [absent, $priority] } } }
        - { pdu: *callers, on: group, with: *other_priority }
      is: $unknown

links:
  # The controlling SwMI's legs in one call. The priority tells an emergency call from the call that it replaces, and an
  # amalgamated invitation may be no more than the end of a second session.
  group:
    back: group
    all: true
    when: { pdu: ISI-SETUP INITIATE, with: { call_amalgamation: no } }
    earlier: { pdu: ISI-SETUP INITIATE, from: sender, with: { call_amalgamation: no } }
    same: [controlling_swmi_mni, connected_party_ssi, connected_party_extension, call_priority]
    if: { $group.phase: [setup, active] }
    until: [ISI-REJECT, ISI-DISCONNECT, { pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }, clear]

  # The originating SwMI asks again, where it was sent.
  redirected:
    back: rerouted
    when: { pdu: ISI-ORIGINATING SETUP, from: opener }
    earlier: { pdu: ISI-REROUTE, from: receiver }
    same: { calling_party_ssi: $request.calling_party_ssi, calling_party_extension: $request.calling_party_extension }

reactions:
  to_invitation: { when: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY], to: ISI-SETUP INITIATE }
  to_acknowledgement: { when: [ISI-CONNECT, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }], to: ISI-SETUP ACKNOWLEDGE }
  to_connect: { when: [ISI-TX DEMAND, ISI-POLL RESPONSE], to: ISI-CONNECT }
