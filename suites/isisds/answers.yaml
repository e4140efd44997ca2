# Short data has no rejection of its own, so another subscriber's message gets the general one (EN 300 392-3-9 7.4.3).
format: 1
anf: isisds
answers:
  - to: ISISDS-UNITDATA
    subscribers: calling_party_ssi
    reply: { send: ReturnError, in: connect, with: { error: unspecified } }
