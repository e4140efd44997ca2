# Mutations that no purpose may catch, each with the clause that leaves the IUT free.
format: 1
anf: isigc
freedoms:
  - field: proprietary
    clause: EN 300 392-2 14.8
    why: What a proprietary element holds is its owner's affair.
  - pdu: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE]
    field: calling_external_number_parameters
    clause: EN 300 392-3-13 6.3.2.3.16
    why: The external network gives them, and the tester does not see it.
  - pdu: ISI-POLL USER
    may_be: repeated
    clause: EN 300 392-3-13 4.2.2.3.6
    why: A group may be polled any number of times.
