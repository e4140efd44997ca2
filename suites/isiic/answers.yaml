# What the tester replies in individual calls when no step does. Clauses are those of EN 300 392-3-2.
format: 1
anf: isiic
answers:
  # 6.5.2.2. A reply holds only what differs from the demand (table 42). The tester keeps the time-out that its purposes reckon with.
  - { to: ISI-INFO DEMAND, with: { call_time_out: { not: [absent, 5min] } }, reply: { send: ISI-INFO REPLY, with: { call_time_out: 5min } } }
  - { to: ISI-INFO DEMAND, with: { call_time_out: present }, reply: { send: ISI-INFO REPLY } }
  - { to: ISI-INFO DEMAND, with: { modify_request: present }, reply: { send: ISI-INFO REPLY } }

  # 6.5.1.4. It is for a step to say when the tester has its channel.
  - { to: ISI-RESOURCE, reply: { send: ISI-RESOURCE-RESPONSE, with: { resource_indicator: delay_requested } } }

  # 6.5.1.5 and 6.5.2.3.1.3.
  - to: ISI-SETUP
    subscribers: calling_party_ssi
    reply: { send: ISI-DISCONNECT, with: { disconnect_cause: rejected_by_terminating_swmi } }
  - to: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE]
    subscribers: [restoring_party_ssi, other_party_ssi]
    reply: { send: ISI-DISCONNECT, with: { disconnect_cause: restoration_not_supported } }
