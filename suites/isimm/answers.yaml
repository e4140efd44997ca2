# What the tester replies in mobility management when no step does. Clauses are those of EN 300 392-3-5.
format: 1
anf: isimm
answers:
  # ---- Other subscribers (6.6, 8.5 and 9.5). The tester holds no record of them.
  - to: MIGRATION
    subscribers: issi
    reply:
      send: MIGRATION REJ
      with: &unknown { isimm_invoke_id: $request.isimm_invoke_id, issi: $request.issi, cause: unknown_subscriber }
  - { to: DE-REGISTRATION, subscribers: issi, reply: { send: DE-REG REJ, with: *unknown } }
  - { to: AUTHENTICATION DEMAND, subscribers: issi, reply: { send: AUTH REJ, with: *unknown } }
  - to: REMOVE SUBS
    subscribers: issi
    reply: &removed
      send: REMOVE SUBS RESP
      with: { isimm_invoke_id: $request.isimm_invoke_id, issi: $request.issi, subscriber_mni: $request.subscriber_mni }
  - { to: MIGRATION REJ RESP, subscribers: issi }

  # ---- The purpose's own (8.4.2 and 9.4.2). Whether he may migrate, and with what profile, is for steps to say.
  - { to: REMOVE SUBS, reply: *removed }
  - to: DE-REGISTRATION
    reply: { send: DE-REGISTRATION RESP, with: { isimm_invoke_id: $request.isimm_invoke_id, issi: $request.issi } }

  # ---- What a migration may bring with it (6.7). We hold none of these services' procedures, so each is declined.
  # The tester has no keys, and a SwMI may turn away a radio that it cannot authenticate (6.6).
  - to: AUTHENTICATION DEMAND
    aside: true
    may_upset: true
    reply:
      send: AUTH REJ
      with: { isimm_invoke_id: $request.isimm_invoke_id, issi: $request.issi, cause: service_not_supported }
  - { to: [AUTHENTICATION RESULT, OTAR-PARAM RESULT, OTAR-KEY RESULT], aside: true }

  # These do not bear on the migration (6.7.2).
  - to: GROUP ATTACHMENT
    aside: true
    reply:
      send: GROUP ATTACHMENT REJ
      with:
        isimm_invoke_id: $request.isimm_invoke_id
        gssi: $request.gssi
        first_attachment: $request.first_attachment
        issi: $request.issi
        cause: not_supported
        recovery: $request.recovery
        age_stamp: 0
  - to: GROUP DETACHMENT
    aside: true
    reply:
      send: GROUP DETACHMENT RESP
      with:
        isimm_invoke_id: $request.isimm_invoke_id
        gssi: $request.gssi
        not_last_detachment: $request.not_last_detachment
        issi: $request.issi
        recovery: $request.recovery

  # The refusals of these have no layout, so the error lists their PDU type (EN 300 392-3-9 7.4.3).
  - { to: OTAR-PARAM DEMAND, aside: true, reply: { send: ReturnError, in: connect, with: { error: requestNotSupported, mm_pdu_types: "04" } } }
  - { to: OTAR-KEY DEMAND, aside: true, reply: { send: ReturnError, in: connect, with: { error: requestNotSupported, mm_pdu_types: "09" } } }
  - { to: OTAR-KEY PROVIDE, aside: true, reply: { send: ReturnError, in: connect, with: { error: requestNotSupported, mm_pdu_types: "0a" } } }
  - { to: VMM RECOVERY, aside: true, reply: { send: ReturnError, in: connect, with: { error: requestNotSupported, mm_pdu_types: "20" } } }
  - { to: VMM RECOVERY COMPLETED, aside: true, reply: { send: ReturnError, in: connect, with: { error: requestNotSupported, mm_pdu_types: "22" } } }

freedoms:
  - pdu: [AUTHENTICATION DEMAND, GROUP ATTACHMENT]
    field:
      [pdu_type, isimm_invoke_id, issi, gssi, subscriber_mni, subscriber_mni_present, mnis_present, group_mni, visited_swmi_mni,
       first_attachment, visited_swmi_initiated, profile_exchange_support, subscriber_information_support,
       preferred_profile_set_present, acceptable_profile_set_present, recovery]
    may_be: [dropped, repeated]
    clause: EN 300 392-3-5 6.7
    why: A SwMI may invoke these services beside a migration. We hold no text of them, so nothing in them is judged.
