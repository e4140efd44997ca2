# Faulty short data PDUs, each with the finding that it must get.
format: 1
anf: isisds
vectors:
  - name: isisds/faulty/reserved-security-level
    pdu: ISISDS-UNITDATA
    tetra: "18001f4a0808b83fffffb85fffc0800140"
    findings: [{ severity: error, field: security_level, offset: 3, clause: table 8 }]

  - name: isisds/faulty/hop-count-zero
    pdu: ISISDS-UNITDATA
    tetra: "10001f4a0808b83fffffb85fffc0800100"
    findings: [{ severity: error, field: hop_count, offset: 128, clause: 6.3.3.7 }]

  - name: isisds/faulty/too-many-digits
    pdu: ISISDS-UNITDATA
    tetra: "10001f4a0808be44444444444444444444444447fffffb85fffc080014"
    findings: [{ severity: error, field: called_external_number_length, offset: 53, clause: 6.3.3.2 }]

  - name: isisds/faulty/data-shorter-than-its-length
    pdu: ISISDS-UNITDATA
    tetra: "10001f4a0808b83fffffb85fffc1e000100a"
    findings: [{ severity: error, field: user_defined_data_4, offset: 125, clause: table 3, message: too short }]

  - name: isisds/faulty/no-closing-m-bit
    pdu: ISISDS-UNITDATA
    tetra: "10001f4a0808b83fffffb85fffc1c07a07f783"
    findings: [{ severity: warning, clause: annex E, message: M-bit }]
