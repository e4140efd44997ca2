# Authentication and over the air re-keying. The keys are made up.
format: 1
anf: isimm
vectors:
  - name: isimm/authentication-demand/smallest
    pdu: AUTHENTICATION DEMAND
    with: { isimm_invoke_id: 0, issi: 1301, subscriber_mni: 260-279, visited_swmi_mni: 901-2 }
    tetra: "00000000145504045f850008"

  - name: isimm/authentication-demand/fullest
    pdu: AUTHENTICATION DEMAND
    with:
      isimm_invoke_id: 65535
      issi: 16777214
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "03fffffffff904045f85000bf041fd81ffdc"

  - name: isimm/authentication-resp/smallest
    pdu: AUTHENTICATION RESP
    with:
      isimm_invoke_id: 0
      issi: 1301
      session_key: "00112233445566778899aabbccddeeff"
      random_seed: "a0a1a2a3a4a5a6a7a8a9"
      session_key_prime: "f0e1d2c3b4a5968778695a4b3c2d1e0f"
      validity_type: once
    tetra: "040000001454004488cd115599de2266aaef3377bbfe82868a8e92969a9ea2a7c3874b0ed2965a1de1a5692cf0b4783c00"

  - name: isimm/authentication-resp/fullest
    pdu: AUTHENTICATION RESP
    with:
      isimm_invoke_id: 65535
      issi: 1301
      session_key: "00112233445566778899aabbccddeeff"
      random_seed: "a0a1a2a3a4a5a6a7a8a9"
      session_key_prime: "f0e1d2c3b4a5968778695a4b3c2d1e0f"
      validity_type: weeks
      validity_time: 31
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "07fffc001454004488cd115599de2266aaef3377bbfe82868a8e92969a9ea2a7c3874b0ed2965a1de1a5692cf0b4783dfff041fd81ffdc"

  - name: isimm/authentication-resp/hours
    pdu: AUTHENTICATION RESP
    with:
      isimm_invoke_id: 37428
      issi: 1301
      session_key: "00112233445566778899aabbccddeeff"
      random_seed: "a0a1a2a3a4a5a6a7a8a9"
      session_key_prime: "f0e1d2c3b4a5968778695a4b3c2d1e0f"
      validity_type: hours
      validity_time: 12
    tetra: "0648d0001454004488cd115599de2266aaef3377bbfe82868a8e92969a9ea2a7c3874b0ed2965a1de1a5692cf0b4783cb0"

  - name: isimm/authentication-resp/no-limit
    pdu: AUTHENTICATION RESP
    with:
      isimm_invoke_id: 37428
      issi: 1301
      session_key: "00112233445566778899aabbccddeeff"
      random_seed: "a0a1a2a3a4a5a6a7a8a9"
      session_key_prime: "f0e1d2c3b4a5968778695a4b3c2d1e0f"
      validity_type: no_limit
    tetra: "0648d0001454004488cd115599de2266aaef3377bbfe82868a8e92969a9ea2a7c3874b0ed2965a1de1a5692cf0b4783e00"

  - name: isimm/authentication-result/smallest
    pdu: AUTHENTICATION RESULT
    with: { isimm_invoke_id: 0, issi: 1301, authentication_type: swmi }
    tetra: "08000000145500"

  - name: isimm/authentication-result/fullest
    pdu: AUTHENTICATION RESULT
    with:
      isimm_invoke_id: 65535
      issi: 1301
      authentication_type: both
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "0bfffc001457a0808bf0a0017e083fb03ffb80"

  - name: isimm/auth-rej/smallest
    pdu: AUTH REJ
    with: { isimm_invoke_id: 0, issi: 1301, cause: unknown_error }
    tetra: "0c000000145400"

  - name: isimm/auth-rej/fullest
    pdu: AUTH REJ
    with:
      isimm_invoke_id: 65535
      issi: 1301
      cause: 10
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "0ffffc001456a82022fc28005f820fec0ffee0"

  - name: isimm/otar-param-demand/opaque
    pdu: OTAR-PARAM DEMAND
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "1248d0001456970fc3"

  - name: isimm/otar-param-provide/opaque
    pdu: OTAR-PARAM PROVIDE
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "1648d0001456970fc3"

  - name: isimm/otar-param-result/opaque
    pdu: OTAR-PARAM RESULT
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "1a48d0001456970fc3"

  - name: isimm/otar-param-rej/opaque
    pdu: OTAR-PARAM REJ
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "2248d0001456970fc3"

  - name: isimm/otar-key-demand/opaque
    pdu: OTAR-KEY DEMAND
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "2648d0001456970fc3"

  - name: isimm/otar-key-provide/opaque
    pdu: OTAR-KEY PROVIDE
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "2a48d0001456970fc3"

  - name: isimm/otar-key-result/opaque
    pdu: OTAR-KEY RESULT
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "2e48d0001456970fc3"

  - name: isimm/otar-key-rej/opaque
    pdu: OTAR-KEY REJ
    with: { isimm_invoke_id: 37428, contents: "000515a5c3f0c/50" }
    tetra: "3248d0001456970fc3"
