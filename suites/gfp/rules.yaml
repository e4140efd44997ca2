# What the monitor asks of the APDUs of every ANF. The language is in docs/rules.md.
format: 1
rules:
  - id: GFP-invoke-id-kept
    requirement: GFP-7.4.1-g
    clause: EN 300 392-3-9 7.4.1
    text: The invoke id identifies the call, so all its Invoke APDUs have the same one.
    service: call
    # The older edition, whose operation is a local value, leaves invoke ids to ROSE.
    when: { with: { apdu.type: invoke, apdu.operation: global } }
    invoke_id: kept

  - id: GFP-invoke-id-echoed
    clause: EN 300 392-3-9 7.4.5
    text: A Result, ReturnError or Reject APDU replies to an Invoke APDU of the other SwMI, and has its invoke id.
    invoke_id: echoed
    cases:
      - { requirement: GFP-7.4.3-h, when: ReturnError }
      - { requirement: GFP-7.4.4-g, when: Reject }
      - { requirement: GFP-7.4.2-a, when: { with: { apdu.type: result } } }

  - id: GFP-result-first
    requirement: GFP-7.4.5-a
    clause: EN 300 392-3-9 7.4.5
    text: A SwMI sends at most one Result APDU for a service, and before any Invoke APDU of its own.
    service: call_independent
    when: { with: { apdu.type: result } }
    cases:
      # A further service may use the invoke id again.
      - given: &service
          pdu: [MIGRATION, DE-REGISTRATION, REMOVE SUBS, PROFILE UPDATE, SS-PROFILE UPDATE, GROUP ATTACHMENT, GROUP DETACHMENT,
                VMM RECOVERY, VMM RECOVERY COMPLETED, AUTHENTICATION DEMAND, OTAR-PARAM DEMAND, OTAR-KEY DEMAND]
          from: receiver
        after: *service
        until: &own { with: { apdu.type: [invoke, result] } }
      - { unless: *service, not_after: *own }
