# Another subscriber's SS PDUs get the general refusal, whatever their service (EN 300 392-3-9 7.4.3).
format: 1
anf: isiss
answers:
  - to: ISISS CALL UNRELATED
    subscribers: [source.ssi, destination.ssi]
    reply: { send: ReturnError, in: connect, with: { error: unspecified } }
