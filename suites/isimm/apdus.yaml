# What EN 300 392-3-9 clause 7.4 asks of the APDUs of mobility management in particular.
format: 1
anf: isimm
purposes:
  - id: ISIMM/APDU/RESULT/BV-01
    clause: EN 300 392-3-9 7.4.5
    purpose: An approval that comes in a Result APDU is taken.
    preamble: [{ use: mm_requested }]
    steps:
      - { use: mm_approve, with: { apdu: result } }
      - observe: registration_accepted
      - silence: quiet
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/APDU/RESULT/BV-02
    clause: EN 300 392-3-9 7.4.5
    purpose: A rejection that comes in a Result APDU is taken.
    allow: [MIGRATION REJ RESP, DE-REGISTRATION]
    preamble: [{ use: mm_requested }]
    steps:
      - { use: mm_reject, with: { cause: migration_not_allowed, apdu: result } }
      - use: mm_rejection_is_final
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/APDU/RESULT/BV-03
    clause: EN 300 392-3-9 7.4.5
    purpose: A profile that comes in a Result APDU is answered in an Invoke, and the service goes on in Invokes.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_requested }]
    steps:
      - { send: PROFILE UPDATE, with: { apdu.type: result, isimm_invoke_id: $id, ssi: $peer.roamer, profile.profile_status: replacement } }
      - { expect: PROFILE UPDATE RESP, with: { apdu.type: invoke, isimm_invoke_id: $id, ssi: $peer.roamer } }
      - { use: mm_approve, with: { set: 0 } }
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/APDU/RESULT/BV-04
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-5 8.4.2]
    purpose: The answer to a removal that comes in a Result APDU ends the service.
    preamble:
      - use: mm_migrated_to_peer2
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
    steps:
      - { use: mm_confirm_removal, with: { apdu: result } }
      - use: mm_expect_approval
      - silence: $iut.mm_answer_time
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/APDU/RESULT/BV-05
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-5 9.4.2]
    purpose: The answer to a de-registration that comes in a Result APDU ends the service.
    preamble: [{ use: mm_visitor }, { act: power_off }]
    steps:
      - { use: mm_expect_deregistration, with: { apdu: result } }
      - silence: $iut.mm_retry_time
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/APDU/RESULT/BV-06
    clause: EN 300 392-3-9 7.4.5
    purpose: Only the IUT's first answer in a service may be a Result APDU; the approval after a profile exchange is an Invoke.
    requires: [isimm.profile_exchange, edition.current]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - use: mm_accept_profile
      - { expect: MIGRATION RESP, with: { apdu.type: invoke, isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi } }
    finally: [{ use: mm_leave, with: { user: $iut.profile_roamer } }]

  - id: ISIMM/APDU/RESULT/BV-07
    clause: EN 300 392-3-9 7.4.5
    purpose: The SwMI that invoked a service sends no Result APDU in it; the answer to a profile is an Invoke.
    requires: [isimm.profile_exchange, edition.current]
    preamble: [{ use: mm_requested }]
    steps:
      - use: mm_send_profile
      - { expect: PROFILE UPDATE RESP, with: { apdu.type: invoke, isimm_invoke_id: $id, ssi: $peer.roamer } }
      - { use: mm_approve, with: { set: 0 } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/APDU/ID/BV-01
    clause: EN 300 392-3-9 7.4.1
    purpose: An answer goes from one mobility entity to the other, and should bear the APDU invoke id of its sequence.
    requires: [edition.current]
    steps:
      - { send: REMOVE SUBS, with: { issi: $peer.absent_roamer }, keep: removal }
      - expect: REMOVE SUBS RESP
        with: { apdu.source_entity: isimm, apdu.destination_entity: isimm, isimm_invoke_id: $removal.isimm_invoke_id, issi: $removal.issi }
        should: { apdu.invoke_id: $removal.apdu.invoke_id }

  - id: ISIMM/APDU/ERROR/BI-01
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: A PDU of an unknown type gets a ReturnError that names the type.
    steps:
      - { send: DE-REGISTRATION, break: { overwrite: { at: 0, bits: "111111" } } }
      # The PDU type may lie at either end of its octet.
      - one_of:
          - [{ expect: ReturnError, with: { error: requestNotSupported, mm_pdu_types: [3f, fc] } }]
          - [{ expect: ReturnError, with: { error: invalidInfoElement, pdu_indicator: [3f, fc], element_type: 1 } }]

  - id: ISIMM/APDU/ERROR/BI-02
    clause: EN 300 392-3-9 7.4.3
    purpose: An IUT without the authentication service answers its PDU with requestNotSupported, naming the PDU type.
    requires: [not isimm.authentication]
    steps:
      - send: AUTHENTICATION DEMAND
        with: { isimm_invoke_id: 0xc567, issi: $iut.roamer, subscriber_mni: $iut.mni, visited_swmi_mni: $peer.mni }
      - one_of:
          - [{ expect: ReturnError, with: { error: requestNotSupported, mm_pdu_types: "00" } }]
          - [{ expect: AUTH REJ, with: { isimm_invoke_id: 0xc567, issi: $iut.roamer, cause: service_not_supported } }]

  - id: ISIMM/APDU/ERROR/BI-03
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-5 9.5]
    purpose: A de-registration of a reserved type gets invalidInfoElement or a rejection, and the subscriber stays recorded.
    preamble: [{ use: mm_migrated, with: { on: first } }]
    steps:
      - { send: DE-REGISTRATION, with: { deregistration_type: 3 }, keep: deregistration }
      - one_of:
          - [{ expect: ReturnError, with: { error: invalidInfoElement, pdu_indicator: ["17", 5c], element_type: 1 } }]
          - [{ expect: DE-REG REJ, with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.roamer } }]
      - { allow: [DE-REG REJ, ReturnError], on: main }
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave }]
