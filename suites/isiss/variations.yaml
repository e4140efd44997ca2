# Call related SS PDUs vary with their calls, as the individual and group call dimensions say. These are for the others.
format: 1
anf: isiss
dimensions:
  isiss.far_ssi:
    usual: peer.user
    only: [send_ss_pdu, ss_pdu_delivered, ss_pdu_refused, iut.user, iut.visitor, iut.migrated_user, iut.unknown_user, iut.detached_user]
    values:
      highest_ssi: { about: The tester's user has the highest SSI., identities: { peer.user: peer.highest_user } }
      lowest_ssi: { about: The tester's user has the lowest SSI., identities: { peer.user: peer.lowest_user } }
