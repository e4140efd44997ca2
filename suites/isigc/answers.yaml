# What the tester replies in group calls when no step does. Clauses are those of EN 300 392-3-13.
format: 1
anf: isigc
answers:
  # 6.5.3. The tester's one member has responded.
  - to: ISI-POLL USER
    with: { poll_request_type: number }
    reply: { send: ISI-POLL RESPONSE, with: { poll_request_type: number, poll_response_number: 1 } }
  - to: ISI-POLL USER
    reply: { send: ISI-POLL RESPONSE, with: { poll_request_type: percentage, poll_response_percentage: 50 } }

  # 6.5.4.2.
  - { to: ISI-RESOURCE, reply: { send: ISI-RESOURCE RESPONSE } }

  # 6.5.2.7 and 6.5.5. The session of a SwMI that leaves ends with the controlling SwMI's answer.
  - to: ISI-DISCONNECT
    reply: { send: ISI-RELEASE, with: { disconnect_type: partial, disconnect_cause: $request.disconnect_cause } }

  # 6.5.2.7.
  - { to: ISI-ORIGINATING SETUP, subscribers: calling_party_ssi, reply: { send: ISI-REJECT } }
  - { to: ISI-SETUP INITIATE, subscribers: [calling_party_ssi, connected_party_ssi], reply: { send: ISI-REJECT } }
