# The states through which `isitest explore` takes an individual call. `main` leads to peer.
format: 1
anf: isiic
identities:
  peer.user2: { type: ssi, default: 2002, about: "A second subscriber of peer, for a call beside that of peer.user." }
  peer.user3: { type: ssi, default: 2003, about: "A third subscriber of peer, likewise." }
walks:
  rest: 1s
  stand_ins:
    - { iut.user: iut.user2, peer.user: peer.user2 }
    - { iut.user: iut.high_user, peer.user: peer.user3 }
  memory:
    path: direct          # `direct` while the call joins iut.user and peer.user over `main` alone
    control: other_end    # who controls a call that is restored
    has_waited: no        # a call is left alone for long only once, so that it keeps within its time-out
    has_rival: no         # whether the connection `rival` has been used
  roles:
    terminating:
      passing:
        ringing: The called radio rings.
        answered: The IUT has sent ISI-CONNECT, and has its channel.
        queuing: The IUT has sent ISI-CONNECT, and waits for a channel.
        paused: The IUT has paused the call.
      lasting:
        silent: The call is established, and nobody talks.
        caller_talks: The tester's user talks.
        user_waits: The tester's user talks, and the IUT's has a queued request.
        user_talks: The IUT's user talks.
        special: The call is established with a service or a party that the other stimuli do not suit.
    originating:
      passing:
        calling: The IUT has sent ISI-SETUP.
        proceeding: The tester has answered, but has not connected the call.
        queuing: The tester has asked for a delay.
        blocked: The IUT has sent ISI-SETUP, and has no channel.
      lasting:
        silent: The call is established, and nobody talks.
        user_talks: The IUT's user talks.
        called_talks: The tester's user talks.
        special: The call is established with a service or a party that the other stimuli do not suit.
    transit:
      passing:
        switched: The IUT has forward switched the set-up to peer2, on `onward`.
      lasting:
        silent: The call is established through the IUT, and nobody talks.
        called_talks: The user at the far end of `onward` talks.
        caller_talks: The user at the far end of `main` talks.
    old_swmi:
      passing:
        preparing: The IUT's user has moved to peer2, and the IUT has told it of the call, on `new`.
      lasting:
        joined: The IUT joins `main` and `new`.
    new_swmi:
      passing:
        prepared: The IUT knows of the call of iut.visitor, who has not yet asked for it.
      lasting:
        following: The call is restored, the other end controls it, and nobody talks.
        controlling: The call is restored, the IUT controls it, and nobody talks.
