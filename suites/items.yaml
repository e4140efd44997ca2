# The SwMIs of a test: the IUT, and up to four that the tester plays.
format: 1
identities:
  iut.mni: { type: mni, default: 260-279, about: "The IUT's network, as MCC-MNC." }
  iut.number: { type: digits, default: 1000, about: "The IUT's PISN number, and the user part of its SIP URI." }
  iut.user: { type: ssi, default: 1001, about: "An idle subscriber of the IUT, registered at home." }
  peer.mni: { type: mni, default: 262-1, about: "The neighbouring network that the tester plays." }
  peer.number: { type: digits, default: 2000, about: "Its PISN number, and the user part of its SIP URI." }
  peer.user: { type: ssi, default: 2001, about: "A subscriber of that network." }
  peer.highest_user: { type: ssi, default: 16777214, about: "Like peer.user, with an SSI whose top bits are set. It need not be provisioned." }
  peer.high_user: { type: ssi, default: 12582913, about: "Another such SSI, for a second user of the tester." }
  peer.other_high_user: { type: ssi, default: 8454143, about: "A third." }
  peer.lowest_user: { type: ssi, default: 1, about: "Like peer.user, with the lowest SSI. It need not be provisioned." }
  peer.far_network: { type: mni, default: 901-16383, about: "The home of a user who is visiting peer. The IUT needs no route to it." }
  peer2.mni: { type: mni, default: 901-2, about: "A second neighbour, for purposes with three networks." }
  peer2.number: { type: digits, default: 3000, about: "Its PISN number, and the user part of its SIP URI." }
  peer2.user: { type: ssi, default: 3001, about: "A subscriber of that network." }
  peer3.mni: { type: mni, default: 244-3, about: "A third neighbour." }
  peer3.number: { type: digits, default: 4000, about: "Its PISN number, and the user part of its SIP URI." }
  peer3.user: { type: ssi, default: 4001, about: "A subscriber of that network." }
  peer4.mni: { type: mni, default: 242-4, about: "A fourth neighbour." }
  peer4.number: { type: digits, default: 5000, about: "Its PISN number, and the user part of its SIP URI." }
  peer4.user: { type: ssi, default: 5001, about: "A subscriber of that network." }
  iut.pool_first: { type: ssi, default: 100000, about: "With `--jobs`: the first of a range of idle subscribers of the IUT." }
  iut.pool_size: { type: number, default: 1000, about: "How many subscribers that range holds." }
