# Invoke and Result in each lawful form (EN 300 392-3-9 7.4.1, EN 300 392-3-2 annex B).
format: 1
vectors:
  - name: gfp/invoke/pss1-id
    pdu: isiic/ISI-DISCONNECT
    with:
      disconnect_cause: user_requested
      apdu.type: invoke
      apdu.invoke_id: 0001
      apdu.operation: global
      apdu.source_entity: isiic
    hex: a117 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10

  - name: gfp/invoke/sip-id-with-top-bit
    about: MCC 901 makes the id a negative INTEGER.
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.invoke_id: e140010001 }
    hex: a11a 0205 e140010001 0605 0400830800 300a 8001 03 8101 03 8202 1c10

  - name: gfp/invoke/one-octet-id
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.invoke_id: 7f }
    hex: a116 0201 7f 0605 0400830800 300a 8001 03 8101 03 8202 1c10

  - name: gfp/invoke/nine-octet-id
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.invoke_id: 0000ff00112233aabb }
    hex: a11e 0209 0000ff00112233aabb 0605 0400830800 300a 8001 03 8101 03 8202 1c10

  - name: gfp/invoke/local-operation
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.operation: local }
    hex: a113 0202 0001 0201 01 300a 8001 03 8101 03 8202 1c10

  - name: gfp/invoke/indefinite
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.length_form: indefinite }
    hex: a180 0202 0001 0605 0400830800 3080 800103 810103 8202 1c10 0000 0000

  - name: gfp/invoke/indefinite-outside-only
    pdu: isiic/ISI-DISCONNECT
    hex: a180 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10 0000

  - name: gfp/invoke/long-form
    pdu: isiic/ISI-DISCONNECT
    with:
      disconnect_cause: user_requested
      proprietary.owner: 1
      proprietary.data: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5
    hex: a1819e02020001060504008308003081908001038101038281871c1bf0600696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969696969694

  - name: gfp/invoke/explicit-tag
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.tagging: explicit }
    hex: a119 3017 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: warning, message: explicit }]

  - name: gfp/invoke/extension
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.extension: 830100 }
    hex: a11a 0202 0001 0605 0400830800 300d 8001 03 8101 03 8202 1c10 830100
    findings: [{ severity: warning, message: extra element }]

  - name: gfp/result/current
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.type: result }
    hex: a217 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10

  - name: gfp/result/rose
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.type: result, apdu.edition: rose, apdu.operation: local }
    hex: a215 0202 0001 300f 0201 01 300a 8001 03 8101 03 8202 1c10

  - name: gfp/result/empty
    pdu: Result
    with: {}
    hex: a204 0202 0001

  - name: gfp/result/null
    pdu: Result
    with: { apdu.edition: rose, apdu.operation: local }
    hex: a20b 0202 0001 3005 0201 01 0500
