# The IUT calls the PSTN, an ISDN or a PISN through another SwMI's gateway (6.6).
format: 1
anf: isiic
purposes:
  - id: ISIIC/ORIG/EXTERNAL/BV-01
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.1]
    purpose: An external call through another SwMI's gateway names the gateway and the number.
    steps:
      - { act: dial, with: { to: $peer.gateway, number: $peer.external_number } }
      - expect: ISI-SETUP
        with: { called_party_ssi: $peer.gateway, called_party_extension: $peer.mni, called_external_number: $peer.external_number }
      - use: accept_call
        with: { with: { connected_party_ssi: $peer.gateway, connected_external_number: $peer.external_number } }

  - id: ISIIC/ORIG/EXTERNAL/BV-02
    clause: [EN 300 392-3-2 6.6, EN 300 392-3-2 6.3.1.2]
    purpose: A number of 24 digits and signs is sent whole, and the gateway's ISI-PROGRESS does not connect the call.
    steps:
      - { act: dial, with: { to: $peer.gateway, number: &long "+00123456789012345678*9#" } }
      - expect: ISI-SETUP
        with: { called_party_ssi: $peer.gateway, called_external_number: *long }
      - { send: ISI-PROGRESS, with: { hook_method_selection: direct, call_status: proceeding } }
      - silence: quiet
      - { use: accept_call, with: { with: { connected_party_ssi: $peer.gateway, connected_party_presentation_indicator: not_available } } }
