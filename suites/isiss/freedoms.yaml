# Why a mutation of a supplementary service PDU may survive. See docs/proof.md.
format: 1
anf: isiss
freedoms:
  - pdu: ISISS CALL UNRELATED
    constant: ["ss_pdus[].crt_pdu_type", "ss_pdus[].crv", "ss_pdus[].basic_service_information"]
    clause: prETS 300 392-12-24 5.4.2
    why: SS-CRT is signalled only within a call.
  - constant: ss_pdus[].basic_service_information.speech_service
    clause: EN 300 392-3-2 6.3.2.1.1
    why: The receiver ignores this part of the element.
  - constant:
      ["ss_pdus[].user.address_type", "ss_pdus[].user.extension", "ss_pdus[].users[].address_type", "ss_pdus[].users[].extension",
       "ss_pdus[].first_user.address_type", "ss_pdus[].first_user.extension", "ss_pdus[].last_user.address_type", "ss_pdus[].last_user.extension"]
    clause: EN 300 392-9 8.4.1
    why: A home SwMI answers with the whole identity of its own served user.

  # Those of them that a purpose does check are scored.
  - field:
      - ss_pdus[].user
      - ss_pdus[].users
      - ss_pdus[].first_user
      - ss_pdus[].last_user
      - ss_pdus[].user_mask
      - ss_pdus[].areas
      - ss_pdus[].first_area
      - ss_pdus[].last_area
      - ss_pdus[].area_mask
      - ss_pdus[].definition
      - ss_pdus[].definitions
      - ss_pdus[].assignment_requested
      - ss_pdus[].acknowledgement_requested
      - ss_pdus[].result
      - ss_pdus[].failure_reason
      - ss_pdus[].selected_area_number
      - ss_pdus[].inhibition
      - ss_pdus[].invocation_failure_cause
    no_text: We hold only the list of contents of SS-AS (EN 300 392-12-8), so not which of its PDUs cross the ISI, nor when.
