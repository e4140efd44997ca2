# Do the IUT's own calls reach the tester? Each way is tried until one shows that they do. See identities.yaml for the form.
format: 1
anf: isiic
defaults: { expect: any }
tolerate: [{ pdu: ISI-CALL PROCEEDING, most: any }]

purposes:
  - id: route/${peer}/dial
    clause: EN 300 392-3-2 6.5.1.1
    purpose: A user of the IUT calls the peer's.
    table: &peers [{ peer: peer }, { peer: peer2 }, { peer: peer3 }, { peer: peer4 }]
    steps:
      - { act: dial, with: { to: "$${peer}.user", network: "$${peer}.mni" } }
      - one_of:
          - [{ expect: open, as: "${peer}" }, { inconclusive: "yes: a call of the IUT reaches the tester" }]
          - [{ silence: response }, { inconclusive: "missing: a user of the IUT dialled, and nothing reached the tester" }]
    finally: [{ act: hang_up }]

  - id: route/${peer}/status
    clause: EN 300 392-3-4 6.3.2
    purpose: A user of the IUT sends the peer's a status.
    table: *peers
    steps:
      - { act: sds_send, with: { to: "$${peer}.user", network: "$${peer}.mni", status: 40000 } }
      - one_of:
          - [{ expect: open, as: "${peer}" }, { inconclusive: "yes: a message of the IUT reaches the tester" }]
          - [{ silence: response }, { inconclusive: "missing: a user of the IUT sent a status, and nothing reached the tester" }]

  - id: route/peer2/migrated
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A call to a migrated subscriber is forward switched.
    requires: [isiic.forward_switching]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported } }
      - one_of:
          - [{ expect: open, on: onward, as: peer2 }, { inconclusive: "yes: a call that the IUT passes on reaches the tester" }]
          - - { expect: ISI-DISCONNECT, with: { disconnect_cause: [no_routeing, congestion, called_party_not_reachable] } }
            - &lost { inconclusive: "missing: a call to iut.migrated_user did not come back to the tester" }
          - [{ silence: response }, *lost]
