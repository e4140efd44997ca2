# Faulty group call PDUs, each with the finding that it must get.
format: 1
anf: isigc
vectors:
  - name: isigc/faulty/reserved-security-level
    pdu: ISI-ORIGINATING SETUP
    tetra: "860d0600055dd400177504045dfffffee17fff00"
    findings: [{ severity: error, field: security_level, offset: 47, clause: table 6.51 }]

  - name: isigc/faulty/reserved-response-time-out
    pdu: ISI-SETUP INITIATE
    tetra: "8a0d04045c830002f5caa000bba82022e0fffffee17fff020000"
    findings: [{ severity: error, field: setup_response_time_out, offset: 196, clause: table 6.52 }]

  - name: isigc/faulty/reserved-resource-time
    pdu: ISI-SETUP ACKNOWLEDGE
    tetra: "8c51d8"
    findings: [{ severity: error, field: call_resource_time, offset: 15, clause: table 6.28 }]

  - name: isigc/faulty/speech-services-from-a-participant
    pdu: ISI-SETUP ACKNOWLEDGE
    tetra: "8c519e10"
    findings: [{ severity: error, clause: note 9 }]

  - name: isigc/faulty/later-speech-service
    pdu: ISI-SETUP ACKNOWLEDGE
    tetra: "8c5390b5fffffdc2fffe0c60"
    findings: [{ severity: warning, field: speech_services_supported, offset: 86, clause: table 6.55 }]

  - name: isigc/faulty/reserved-setup-time-out
    pdu: ISI-INFO
    tetra: "946000"
    findings: [{ severity: error, field: call_time_out_setup_phase, offset: 11, clause: table 6.22 }]

  - name: isigc/faulty/reserved-call-status
    pdu: ISI-INFO
    tetra: "945c00"
    findings: [{ severity: error, field: call_status, offset: 12, clause: table 6.21 }]

  - name: isigc/faulty/reserved-info-type
    pdu: ISI-INFO
    tetra: "9680"
    findings: [{ severity: error, field: isi_info_type, offset: 6, clause: table 6.42 }]

  - name: isigc/faulty/reserved-group-information
    pdu: ISI-INFO
    tetra: "94a0c0"
    findings: [{ severity: error, field: group_information, offset: 17, clause: table 6.41 }]

  - name: isigc/faulty/dtmf-to-the-originator
    pdu: ISI-INFO
    tetra: "944440d819abcf00"
    findings: [{ severity: warning, clause: tables 6.3, message: not one that this PDU has }]

  - name: isigc/faulty/individual-call-cause
    pdu: ISI-DISCONNECT
    tetra: "ad00"
    findings: [{ severity: error, field: disconnect_cause, offset: 7, clause: table 6.23 }]

  - name: isigc/faulty/disconnect-cause-as-reject-cause
    pdu: ISI-REJECT
    tetra: "ab50"
    findings: [{ severity: error, field: reject_cause, offset: 6, clause: table 6.47 }]

  - name: isigc/faulty/reserved-disconnect-type
    pdu: ISI-RELEASE
    tetra: "b338"
    findings: [{ severity: error, field: disconnect_type, offset: 6, clause: table 6.33 }]

  - name: isigc/faulty/reserved-resource-indicator
    pdu: ISI-RESOURCE RESPONSE
    tetra: "db00"
    findings: [{ severity: error, field: resource_indicator, offset: 6, clause: table 6.49 }]

  - name: isigc/faulty/reserved-digit
    pdu: ISI-TX DEMAND
    tetra: "c03fffffb85fffc43d2900"
    findings: [{ severity: error, field: external_number, offset: 63, clause: table 6.36 }]

  - name: isigc/faulty/cut-in-the-calling-party
    pdu: ISI-ORIGINATING SETUP
    tetra: "860d0600055cd400177504045dff"
    findings: [{ severity: error, field: calling_party_ssi, offset: 104, clause: table 6.1, message: too short }]
