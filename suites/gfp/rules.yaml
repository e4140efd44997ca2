# What `isitest check` asks of the APDUs of every ANF. The language is in docs/rules.md.
format: 1
rules:
  - id: GFP-invoke-id-kept
    clause: EN 300 392-3-9 7.4.1
    text: The invoke id identifies the call, so all its Invoke APDUs have the same one.
    service: call
    # The older edition, whose operation is a local value, leaves invoke ids to ROSE.
    when: { with: { apdu.type: invoke, apdu.operation: global } }
    invoke_id: kept

  - id: GFP-invoke-id-echoed
    clause: EN 300 392-3-9 7.4.5
    text: A Result, ReturnError or Reject APDU replies to an Invoke APDU of the other SwMI, and has its invoke id.
    when: { with: { apdu.type: [result, return_error, reject] } }
    invoke_id: echoed

  - id: GFP-result-first
    clause: EN 300 392-3-9 7.4.5
    text: A SwMI sends at most one Result APDU for a service, and before any Invoke APDU of its own.
    service: call_independent
    when: { with: { apdu.type: result } }
    not_after: { with: { apdu.type: [invoke, result] } }
