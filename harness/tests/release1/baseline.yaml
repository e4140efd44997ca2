# Known failures, for --baseline. An entry may have a `note`, which is kept.
format: 1
known:
  - id: GFP/APDU/BV-01
    verdict: fail
    reason: "unreadable APDU: the operation 0.4.0.392.1 is not tetraIsiMessage (EN 300 392-3-9 table 7.1)"
    note: wrong-operation
  - id: GFP/ERROR/BI-01
    verdict: fail
    reason: "ReturnError: pdu_indicator is 00, expected 10 or 40"
    note: pdu-indicator-zero
  - id: GFP/ID/BV-02
    verdict: fail
    reason: "ISI-SETUP: apdu.invoke_id is wrong"
    note: invoke-id-constant
  - id: GFP/REJECT/BI-07
    verdict: inconclusive
    reason: "the preamble failed: ISI-CONNECT: terminating_swmi_mni is 262-1 (4292609), expected 260-279 (4260119)"
    note: terminating-mni-of-originator
  - id: ISIGC/ORIG/TIMER/TI-01
    verdict: fail
    reason: ISI-DISCONNECT came too early
    note: gc-t2-too-short
  - id: ISIIC/CALLED/BIC/BV-01
    verdict: fail
    reason: "expected ISI-DISCONNECT, but ISI-CONNECT came"
    note: barring-not-applied
  - id: ISIIC/CALLED/ROUTE/BV-01
    verdict: fail
    reason: "ISI-SETUP: call_has_been_forward_switched is no (0), expected yes (1); last_forwarding_swmi_mni is absent, expected 260-279 (4260119)"
    note: switching-not-marked
  - id: ISIIC/ORIG/SETUP/BV-02
    verdict: fail
    reason: "expected nothing, but ISI-CONNECT ACKNOWLEDGE came"
    note: alerting-acknowledged
  - id: ISIIC/PSS1/ORIG/BV-01
    verdict: fail
    reason: "ISI-SETUP: pss1.sending_complete is absent, expected present"
    note: pss1-sending-complete-missing
  - id: ISIIC/TERM/CLEAR/BV-01
    verdict: fail
    reason: "expected ISI-DISCONNECT, but clearing with no PDU came"
    note: terminating-clears-without-pdu
  - id: ISIIC/TERM/DTMF/BV-02
    verdict: fail
    reason: "the upper tester did not observe `dtmf_received`"
    note: dtmf-not-delivered
  - id: ISIIC/TERM/REJECT/BV-03
    verdict: fail
    reason: "expected ISI-DISCONNECT, but nothing came"
    note: unknown-user-unanswered
  - id: ISIIC/TERM/SETUP/BV-02
    verdict: fail
    reason: "ISI-ALERTING: `call_time_out_setup_phase` at bit 6 holds the reserved value 0 (EN 300 392-3-2 table 59)"
    note: alerting-time-predefined
  - id: ISIMM/HOME/REMOVE/BV-04
    verdict: fail
    reason: "REMOVE SUBS: migration_type is migration (0), expected restricted (2)"
    note: mm-restriction-lifted
