# Mutations that no purpose may catch, each with the clause that leaves the IUT free.
format: 1
anf: isiss
freedoms:
  - pdu: ISISS CALL RELATED
    may_be: repeated
    clause: prETS 300 392-12-24 5.4.2
    why: A service may be invoked at any time in a call, and again.
  - field: ss_pdus[].basic_service_information.speech_service
    clause: EN 300 392-3-2 6.3.2.1.1
    why: The receiver ignores this part of the element.
