# A user of the IUT and iut.migrated_user call each other at once (6.5.5). `main` is the IUT's call, `incoming` the tester's.
#
# Both ITSIs are of the IUT's network, so their SSIs decide who leads, whatever MNIs a lab uses.
format: 1
anf: isiic
defaults:
  send:
    ISI-CONNECT: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
preambles:
  collision:
    parameters: { user: $iut.high_user, hook: false, method: direct }
    steps:
      - use: outgoing_setup
        with:
          as: peer2
          dial: { user: "${user}", to: $iut.migrated_user, network: $iut.mni, hook: "${hook}" }
          setup: { calling_party_ssi: "${user}", called_party_ssi: $iut.migrated_user, called_party_extension: $iut.mni, hook_method_selection: "${method}" }
      - send: ISI-SETUP
        on: incoming
        as: peer2
        with: { calling_party_ssi: $iut.migrated_user, calling_party_extension: $iut.mni, called_party_ssi: "${user}", hook_method_selection: "${method}" }

purposes:
  - id: ISIIC/COLLISION/BV-${n}
    clause: EN 300 392-3-2 6.5.5
    purpose: When two ${method} calls collide, a leading IUT clears its own and connects the other as a direct call.
    requires: ${needs}
    table:
      - { n: "01", method: direct, hook: false, needs: [isiic.amalgamation] }
      - { n: "02", method: hook, hook: true, needs: [isiic.amalgamation, isiic.hook_signalling] }
    preamble:
      - { use: collision, with: { user: $iut.high_user, hook: "${hook}", method: "${method}" } }
    steps:
      - { expect: clear, on: main }
      - { use: expect_connect, with: { call: incoming, with: { hook_method_selection: direct, connected_party_ssi: $iut.high_user } } }
      - { use: acknowledge, with: { call: incoming } }
      - { observe: in_call, with: { user: $iut.high_user } }

  - id: ISIIC/COLLISION/BV-03
    clause: EN 300 392-3-2 6.5.5
    purpose: An IUT that does not lead waits, and completes its own call when the leading SwMI amalgamates.
    preamble:
      - { use: collision, with: { user: $iut.low_user } }
    steps:
      - if: not isiic.amalgamation
        then: [{ allow: [ISI-DISCONNECT], on: incoming }]     # its user is busy
      - silence: quiet
      - { send: ISI-DISCONNECT, on: incoming, with: { disconnect_cause: swmi_requested } }
      - use: accept_call
      - { observe: in_call, with: { user: $iut.low_user } }

  - id: ISIIC/COLLISION/BV-04
    clause: EN 300 392-3-2 6.5.5
    purpose: An IUT that does not lead amalgamates, as a direct call, once the leading SwMI has cleared its call as busy.
    requires: [isiic.amalgamation, isiic.hook_signalling]
    preamble:
      - { use: collision, with: { user: $iut.low_user, hook: true, method: hook } }
    steps:
      - silence: quiet
      - { send: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy } }
      - { use: expect_connect, with: { call: incoming, with: { hook_method_selection: direct, connected_party_ssi: $iut.low_user } } }
      - { use: acknowledge, with: { call: incoming } }
      - { observe: in_call, with: { user: $iut.low_user } }

  - id: ISIIC/COLLISION/BV-05
    clause: EN 300 392-3-2 6.5.5
    purpose: A leading IUT without amalgamation clears the incoming call as busy, and completes its own when the other amalgamates.
    requires: [not isiic.amalgamation]
    preamble:
      - { use: collision, with: { user: $iut.high_user } }
    steps:
      - { use: expect_busy, with: { call: incoming } }
      - use: accept_call

  - id: ISIIC/COLLISION/BV-06
    clause: EN 300 392-3-2 6.5.5
    purpose: If neither SwMI amalgamates, an IUT that does not lead clears the incoming call as busy too.
    requires: [not isiic.amalgamation]
    preamble:
      - { use: collision, with: { user: $iut.low_user } }
    steps:
      - { send: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy } }
      - { use: expect_busy, with: { call: incoming, early: true } }

  - id: ISIIC/COLLISION/BV-07
    clause: [EN 300 392-3-2 6.5.5, EN 300 392-3-2 6.5.1.5]
    purpose: A call from a third user is no collision, and does not displace the call that is being set up.
    preamble:
      - { use: outgoing_setup, with: { dial: { user: $iut.high_user }, setup: { calling_party_ssi: $iut.high_user } } }
    steps:
      - send: ISI-SETUP
        on: incoming
        as: peer2
        with: { calling_party_ssi: $iut.migrated_user, calling_party_extension: $iut.mni, called_party_ssi: $iut.high_user }
      - { use: expect_busy, with: { call: incoming } }
      - { use: accept_call, with: { with: { connected_party_ssi: $peer.user, connected_party_extension: $peer.mni } } }
