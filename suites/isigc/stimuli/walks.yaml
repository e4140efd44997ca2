# The states through which `isitest explore` takes a group call. `main` leads to peer, and `second` to peer2.
format: 1
anf: isigc
walks:
  rest: 2s
  memory:
    talker: $peer.user    # where the IUT controls the call: who talks, of which network, and on which connection
    network: $peer.mni
    at: main
    group: wide           # `wide` for iut.wide_group, whose calls are known to go on without a SwMI
    resources: permanent  # how peer2 allocates them
    has_waited: no        # a call is left alone for long only once, so that it keeps within its time-out
  roles:
    controlling:
      passing:
        offered: peer has called a group, and the IUT has invited it and peer2.
        delayed: peer2 delays, so the IUT has delayed peer.
        reserving: peer2 has asked for a delay before a transmission.
      lasting:
        silent: The call is active with peer and peer2, and nobody talks.
        peer_talks: A user of one of them talks.
        user_talks: The IUT's user talks.
        one_peer: The call is active with peer alone, whose user talks.
        changed: The call is active with a service that the other stimuli do not suit.
    originating:
      clearing: ISI-RELEASE
      passing:
        requested: The IUT has forwarded its user's request.
        ready: It has acknowledged the invitation.
    participating:
      clearing: ISI-RELEASE
      passing:
        ready: The IUT has acknowledged an invitation.
      lasting:
        silent: The call is active, and nobody talks.
        peer_talks: A user of peer talks.
        user_waits: A user of peer talks, and the IUT's has a queued request.
        user_talks: The IUT's user talks.
        changed: The call is active with a service or a group that the other stimuli do not suit.
