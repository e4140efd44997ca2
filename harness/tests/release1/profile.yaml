# yaml-language-server: $schema=schemas/profile.json
# Describes the implementation under test (IUT), for `isitest run --iut profile.yaml`.
# As it stands, it describes the reference SwMI: `isitest swmi --profile profile.yaml`.
format: 1

# What reports call the IUT: its make and release.
name: My SwMI

# The carrier. schemas/profile.json explains every key of `sip`, and of `pss1` which may replace it.
sip:
  # Where the IUT listens.
  remote: 127.0.0.1:5060
  # udp, tcp or tls.
  transport: udp
  # Where the IUT calls the tester: the address to which it routes the peers' networks.
  listen: 127.0.0.1:5070

# Who dials, answers and presses to talk at the IUT. Without one, purposes that need it are skipped.
upper_tester: { command: [python3, upper_tester.py] }
# upper_tester: { tcp: "127.0.0.1:7000" }   # a server of yours; `isitest swmi --profile` serves it too
# upper_tester: prompt                      # an operator at this terminal

# Acts that the upper tester cannot do. Purposes that need one are skipped without a call being made.
unsupported_acts: []

# `current` sends the operation of EN 300 392-3-9, `rose` that of EN 300 392-3-2 annex B.
edition: current

# Whether to run the purposes that rest on a layout or procedure which isitest had to assume.
allow_assumed: false

# Files or folders of PDU layouts that replace the built-in ones, for another edition of a standard.
layouts: []

# How long the tester waits. None of these is a timer of the standard.
timers:
  # For a PDU that must come.
  response: 5s
  # For one that need not, or must not.
  quiet: 500ms
  # Stretches all waiting, for a slow IUT.
  slow_factor: 1

# PIXIT: networks, subscribers and times. `iut` is your SwMI; the tester plays the peers.
identities:
  # The IUT's network, as MCC-MNC.
  iut.mni: 260-279
  # The IUT's PISN number, and the user part of its SIP URI.
  iut.number: 1000
  # An idle subscriber of the IUT, registered at home.
  iut.user: 1001
  # The neighbouring network that the tester plays.
  peer.mni: 262-1
  # Its PISN number, and the user part of its SIP URI.
  peer.number: 2000
  # A subscriber of that network.
  peer.user: 2001

  # DELETE each `iut` entry below that you have not provisioned, and each further peer that the IUT does
  # not know. Purposes that need it are then skipped; left in, it would make them fail.

  # An area that takes in every test subscriber, in the IUT and in every peer.
  iut.area: 5
  # A subscriber with SS-AS whose radio selects iut.area in every call that it makes.
  iut.area_user: 1701
  # A group of the IUT that subscribers of other networks may not call.
  iut.barred_group: 1510
  # Like iut.roamer, but not allowed to migrate to peer, even restricted.
  iut.barred_roamer: 1303
  # A subscriber whose SS-BIC bars every call.
  iut.barred_user: 1012
  # A subscriber whose radio has no duplex, one slot only, and neither end-to-end nor air interface
  # encryption.
  iut.basic_user: 1008
  # A subscriber who is always busy, in a call that is never pre-empted.
  iut.busy_user: 1002
  # A subscriber whose outgoing calls SS-CAD suspends, with no diversion, until they are authorized.
  iut.cad_caller: 1044
  # A subscriber whose incoming calls SS-CAD diverts to iut.dispatcher, unless the set-up overrides
  # SS-CAD.
  iut.cad_user: 1041
  # The number that peer.user has in that fleet.
  iut.caller_fleet_number: 1032
  # An always busy subscriber with SS-CFB to peer2.user of peer2.
  iut.cfb_user: 1036
  # A switched-off subscriber with SS-CFNRc to peer2.user of peer2.
  iut.cfnrc_user: 1037
  # A subscriber with SS-CFNRy to peer2.user of peer2.
  iut.cfnry_user: 1038
  # A subscriber with SS-CFU to iut.user.
  iut.cfu_local_user: 1034
  # A subscriber with SS-CFU to iut.migrated_user.
  iut.cfu_migrated_user: 1035
  # A subscriber with SS-CFU to peer2.user of peer2.
  iut.cfu_user: 1033
  # A subscriber with SS-CLIR, as calling and as connected user.
  iut.clir_user: 1009
  # Like iut.wide_group, with one critical user: peer2.user of peer2, registered there.
  iut.critical_group: 1506
  # Like iut.crt_user, but its radio gives no value. Its default CRV is 1.
  iut.crt_default_user: 1602
  # A group of the IUT, attached in peer, whose calls have the backward CRV 2.
  iut.crt_group: 1611
  # Like iut.crt_user, but its radio asks for 3, and it may have no more than 2.
  iut.crt_limited_user: 1603
  # Like iut.early_ss_roamer, but allowed only restricted migration where SS-CRT is not supported.
  iut.crt_roamer: 1310
  # A subscriber who may have any CRV. Its radio asks for 2 with every call that it makes (CRT-F) or
  # answers (CRT-B).
  iut.crt_user: 1601
  # An area number that is defined for nobody, and that the purposes may define.
  iut.definable_area: 8
  # A subscriber whose radio has detached, and is switched off.
  iut.detached_user: 1005
  # A subscriber whose radio answers at once, as a direct call, even when hook signalling is asked
  # for.
  iut.direct_user: 1007
  # The SS-CAD dispatcher, in the IUT. A call diverted to it is answered at once.
  iut.dispatcher: 1040
  # Like iut.profile_roamer, but allowed only restricted migration where the temporary profile has
  # no duplex.
  iut.duplex_roamer: 1309
  # Like iut.profile_roamer, with SS-CRT (range high, forward) as its one service. That profile is
  # sent before the approval.
  iut.early_ss_roamer: 1307
  # An area in which no test subscriber is.
  iut.empty_area: 6
  # Like iut.roamer. The act `delete_subscriber` deletes it.
  iut.expendable_roamer: 1305
  # A telephone behind that gateway, which answers by itself within 30 s. Where the external network
  # gives its number, it is this one.
  iut.external_number: 0221234567
  # The fleet number by which peer.user calls iut.user.
  iut.fleet_number: 1030
  # A group of the IUT, attached in peer, with SS-CFU to peer2.group of peer2.
  iut.forwarded_group: 1509
  # The SSI of the IUT's gateway.
  iut.gateway: 1045
  # A group of the IUT, attached in peer.
  iut.group: 1501
  # A selected area number, as coded on the ISI, whose area takes in the IUT and every peer.
  iut.group_area: 3
  # An idle subscriber with SS-CLIR who is attached to peer.clir_group.
  iut.group_clir_member: 1103
  # The SSI of the gateway through which telephones call groups.
  iut.group_gateway: 1104
  # A second idle subscriber, attached to the same groups as iut.user.
  iut.group_member: 1101
  # An idle subscriber who is attached to no group, and may call peer.group.
  iut.group_outsider: 1102
  # The air interface security of the test groups: 0 class 1, 1 class 2, 2 class 3.
  iut.group_security_level: 2
  # A telephone behind that gateway. The external network gives this as its number.
  iut.group_telephone: 0227654321
  # An idle subscriber whose SSI is higher than that of iut.migrated_user.
  iut.high_user: 1049
  # A subscriber whose radio rings even when a direct set-up is asked for.
  iut.hook_user: 1006
  # Like iut.early_ss_roamer. The SS-CRT profile is sent after the approval.
  iut.late_ss_roamer: 1308
  # A group of the IUT, attached in peer. It is linked to peer2.group, and peer2 is the linking
  # controlling SwMI.
  iut.linked_group: 1508
  # A group of the IUT, attached in peer. peer2.linked_group is linked to it, and the IUT is the
  # linking controlling SwMI.
  iut.linking_group: 1507
  # An idle subscriber whose SSI is lower than that of iut.migrated_user.
  iut.low_user: 1013
  # Like iut.migrated_user, with an SS-BIC that bars every call.
  iut.migrated_barred_user: 1022
  # Like iut.migrated_user, with a radio that the IUT knows to have no duplex.
  iut.migrated_basic_user: 1021
  # Like iut.migrated_user. SS-CAD diverts incoming calls to iut.dispatcher.
  iut.migrated_cad_user: 1042
  # The fleet number by which peer.user calls iut.migrated_user.
  iut.migrated_fleet_number: 1031
  # Like iut.migrated_user. SS-CAD suspends incoming calls, with no diversion, until they are
  # authorized.
  iut.migrated_held_user: 1043
  # Like iut.migrated_user, with an active SS-BIC that lets the calls of peer2.user through.
  iut.migrated_screened_user: 1023
  # A subscriber of the IUT who is registered in peer2, which is reached at peer2.number.
  iut.migrated_user: 1020
  # A time within which the IUT gives up waiting for a mobility PDU, and invokes the service again
  # if it does. It is longer than iut.mm_retry_time.
  iut.mm_answer_time: 6s
  # A time within which the IUT invokes a rejected mobility service again, if it does.
  iut.mm_retry_time: 2s
  # The MSISDN of iut.msisdn_user.
  iut.msisdn: 48601001010
  # A subscriber who is presented with the MSISDN iut.msisdn, as calling and as connected user.
  iut.msisdn_user: 1010
  # Another subscriber with SS-AS, whose SSI is one more than that of iut.area_user.
  iut.next_area_user: 1702
  # A time within which SS-CFNRy is sure to have forwarded a ringing call.
  iut.no_reply_time: 10s
  # The value of that field when the IUT offers its sets for a visitor. It includes iut.profile_set.
  iut.offered_profile_sets: 6
  # Like iut.wide_group. The calling user is made call owner.
  iut.owned_group: 1505
  # With `--jobs`: the first of a range of idle subscribers of the IUT.
  iut.pool_first: 100000
  # How many subscribers that range holds.
  iut.pool_size: 1000
  # A subscriber whose basic profile is sent wherever that is supported. It has point-to-point
  # speech and duplex, no supplementary service, and may migrate with any temporary profile.
  iut.profile_roamer: 1306
  # A pre-defined profile set that allows clear simplex speech calls, as the value of the 16-bit
  # field that refers to it alone.
  iut.profile_set: 2
  # A time longer than the few seconds for which the IUT keeps a connection after a call
  # restoration.
  iut.release_delay: 10s
  # Like iut.roamer, but allowed only restricted migration.
  iut.restricted_roamer: 1304
  # A subscriber of the IUT who always migrates with the pre-defined profile set.
  iut.roamer: 1301
  # A selected area number, as coded on the ISI, whose area takes in the IUT and every peer.
  iut.sds_area: 3
  # A subscriber with SS-CFU to peer2.user of peer2.
  iut.sds_forwarded_user: 1121
  # The SSI of the IUT's gateway for short messages.
  iut.sds_gateway: 1122
  # A group of the IUT, attached in peer2 and peer3 but not in peer. iut.user is attached to it in
  # the IUT.
  iut.sds_group: 1520
  # A subscriber of the IUT who is registered in peer2.
  iut.sds_migrated_user: 1120
  # The air interface security at which the IUT and its test subscribers operate: 0 no encryption, 1
  # or 2.
  iut.sds_security_level: 1
  # A telephone behind that gateway. The external network gives this as its number.
  iut.sds_telephone: 48227654321
  # A subscriber of peer (so with peer.mni as extension) who is registered in the IUT, with a
  # profile that allows short data.
  iut.sds_visitor: 2120
  # An area number that is defined for nobody.
  iut.undefined_area: 7
  # A number behind that gateway that is assigned to nobody. The external network refuses it by
  # signalling, not with an announcement.
  iut.unknown_external_number: 0229999999
  # An SSI of the IUT's network that is assigned to no group and no subscriber.
  iut.unknown_group: 1511
  # A network that the IUT does not know.
  iut.unknown_network: 999-99
  # A set that the IUT does not know, likewise.
  iut.unknown_profile_set: 256
  # An SSI of the IUT's network that is assigned to nobody.
  iut.unknown_roamer: 1302
  # An SSI of the IUT's network that is assigned to nobody.
  iut.unknown_user: 1004
  # A value of AnfSubEntity, 1 to 6, that names an entity which the IUT lacks.
  iut.unsupported_anf: 6
  # A second idle subscriber.
  iut.user2: 1003
  # An idle subscriber of peer (so with peer.mni as extension) who is registered in the IUT.
  iut.visitor: 2010
  # A group of the IUT, attached in peer and peer2. Its calls are connected only when every SwMI has
  # answered, and are delayed for as long as T1 allows while one of them delays.
  iut.waiting_group: 1504
  # A busy subscriber whose radio invokes SS-CW for a further call. It stays busy until the act
  # `end_other_call`.
  iut.waiting_user: 1011
  # A group of the IUT, attached in peer and peer2. With isigc.partial_setup, its calls are
  # connected once a calling party is ready, whoever delays, and go on without a participating SwMI
  # that rejects or leaves.
  iut.wide_group: 1502
  # Like iut.wide_group, attached in peer, peer2 and peer3.
  iut.widest_group: 1503
  # A subscriber of peer who never registers in the IUT.
  peer.absent_roamer: 2303
  # A subscriber of peer who may define and interrogate SS-AS for the IUT's subscribers. peer.user
  # may not.
  peer.authorized_user: 2701
  # A group of peer for which the IUT has no air interface encryption. It takes part in class 1.
  peer.clear_group: 2503
  # A group of peer to which iut.group_clir_member is attached too.
  peer.clir_group: 2504
  # A group of peer to which iut.crt_user is attached in the IUT.
  peer.crt_group: 2611
  # A telephone behind that gateway.
  peer.external_number: 0301234567
  # The SSI of the gateway in peer.
  peer.gateway: 2045
  # A group of peer. As with each group of a peer, iut.user and iut.group_member are attached to it
  # in the IUT.
  peer.group: 2501
  # A second subscriber of peer.
  peer.group_member: 2101
  # A group of peer with no member in the IUT, whose calls the IUT refuses.
  peer.refused_group: 2505
  # A subscriber of peer to whom the IUT allows only restricted migration.
  peer.restricted_roamer: 2302
  # A subscriber of peer who may migrate to the IUT.
  peer.roamer: 2301
  # The SSI of such a gateway in peer.
  peer.sds_gateway: 2122
  # A group of peer, to which iut.user is attached in the IUT.
  peer.sds_group: 2520
  # Like peer.roamer.
  peer.second_roamer: 2304
  # A group of peer in whose calls the IUT holds a traffic channel only from ISI-RESOURCE, or
  # set-up, to the end of the transmission.
  peer.temporary_group: 2502
  # A group of peer2.
  peer2.group: 3501
  # A group of peer2 that is linked to iut.linking_group. Its members are all in peer2.
  peer2.linked_group: 3502
  # A second neighbour, for purposes with three networks.
  peer2.mni: 901-2
  # Its PISN number, and the user part of its SIP URI.
  peer2.number: 3000
  # A subscriber of that network.
  peer2.user: 3001
  # A third neighbour.
  peer3.mni: 244-3
  # Its PISN number, and the user part of its SIP URI.
  peer3.number: 4000
  # A subscriber of that network.
  peer3.user: 4001
  # A fourth neighbour.
  peer4.mni: 242-4
  # Its PISN number, and the user part of its SIP URI.
  peer4.number: 5000
  # A subscriber of that network.
  peer4.user: 5001

# PICS: the options that the IUT supports. Purposes for one that is false are skipped.
pics:
  # As home SwMI, the IUT takes SS-AS definitions and interrogations from other networks. False
  # without as.supported.
  as.definition: true
  # An area may be defined by a circle or a rectangle, anywhere.
  as.geographic_areas: true
  # A definition may name a list or a range of users and of areas. If false, only one of each.
  as.ranges: true
  # An area may be defined by a list of sites, and the IUT has the sites 1, 2 and 3.
  as.site_lists: true
  # SS-AS, area selection, is supported in individual calls, and its PDUs are understood.
  as.supported: true
  # SS-CRT is supported in group calls, as originating and controlling SwMI. False without
  # crt.supported.
  crt.group_calls: true
  # A CRV has the same number on the ISI as within the IUT. The standard leaves their relation open.
  crt.same_values: true
  # SS-CRT, call retention, is supported in individual calls, as originating, transit and
  # terminating SwMI.
  crt.supported: true
  # The IUT's ISI can be put in overload, in which it rejects new operations.
  gfp.overload: true
  # Acknowledged group calls are supported, and the members' radios answer polls. The IUT polls
  # every one that it controls within 10 s of connecting it, and lets it go on if anybody answers.
  isigc.acknowledged_calls: true
  # iut.group_security_level is class 2 or 3, and the IUT can also run a group call in class 1.
  isigc.air_encryption: true
  # A calling user can select an area by its number.
  isigc.area_selection: true
  # Broadcast calls are supported.
  isigc.broadcast_calls: true
  # As controlling SwMI, the IUT can delay a whole call for a SwMI that is not ready.
  isigc.call_delay: true
  # The IUT's groups can have SS-CFU.
  isigc.call_forwarding: true
  # As controlling SwMI, the IUT can change the service and the time-out of an active call.
  isigc.call_modification: true
  # A calling user can be call owner, in a call that the IUT controls or takes part in.
  isigc.call_ownership: true
  # Circuit mode data group calls on one slot are supported, at 7.2, 4.8 and 2.4 kbit/s.
  isigc.circuit_data: true
  # The IUT's own subscribers can have SS-CLIR in group calls.
  isigc.clir: true
  # The IUT's groups can have critical users.
  isigc.critical_users: true
  # The IUT's users can send DTMF digits in a group call.
  isigc.dtmf: true
  # Emergency group calls (priority 15) are supported.
  isigc.emergency_calls: true
  # End-to-end encrypted group calls are supported.
  isigc.end_to_end_encryption: true
  # A telephone can call a group through the IUT's gateway.
  isigc.gateway: true
  # The IUT's groups can be linked to those of other networks, under either's control.
  isigc.group_linking: true
  # As controlling SwMI, the IUT brings a SwMI in which the group is newly attached into an active
  # call, at the latest with the next request to talk.
  isigc.late_entry: true
  # As controlling SwMI, the IUT merges further compatible set-up requests into a call. If false, it
  # rejects them.
  isigc.multiple_callers: true
  # Circuit mode data group calls on up to four slots are supported.
  isigc.multislot_data: true
  # A user may call a group without being attached to it: the IUT forwards such a request, and
  # accepts one from any peer.
  isigc.non_member_calls: true
  # As originating SwMI with no free traffic channel, the IUT sends ISI-DELAY, and acknowledges when
  # one is free and not before.
  isigc.originating_delay: true
  # As controlling SwMI, the IUT can connect and keep up a call without a participating SwMI that
  # delays, rejects or leaves. If false, it may go on or release the call.
  isigc.partial_setup: true
  # As participating SwMI with no free traffic channel, the IUT sends ISI-DELAY, and acknowledges
  # when one is free and not before.
  isigc.participating_delay: true
  # The IUT allocates resources permanently in calls to peer.group. If false, temporarily.
  isigc.permanent_resources: true
  # A calling user can choose the call priority (SS-PC).
  isigc.priority_calls: true
  # As originating SwMI, the IUT follows ISI-REROUTE to a linking controlling SwMI.
  isigc.rerouteing: true
  # Asked for resources with no traffic channel free, the IUT requests a delay, and reports when one
  # is free. If false, it refuses.
  isigc.resource_delay: true
  # As controlling SwMI, the IUT lets a pre-emptive or emergency request to talk interrupt a talker
  # of low priority.
  isigc.talk_preemption: true
  # As controlling SwMI, the IUT queues at least two requests to talk while somebody talks. If
  # false, it may refuse them.
  isigc.talk_queuing: true
  # The IUT can allocate resources temporarily, and does in calls to peer.temporary_group.
  isigc.temporary_resources: true
  # As controlling SwMI, the IUT delays a transmission for as long as T3 allows when a SwMI requests
  # it.
  isigc.transmission_delay: true
  # Security level 2 can be matched at the air interface.
  isiic.air_encryption: true
  # Two colliding calls are amalgamated.
  isiic.amalgamation: true
  # SS-BIC, barring of incoming calls, is supported.
  isiic.bic: true
  # If security level 2 can be matched, then level 1 too.
  isiic.both_security_levels: true
  # SS-CAD, call authorized by dispatcher, is supported.
  isiic.cad: true
  # SS-CFU, SS-CFB, SS-CFNRy and SS-CFNRc are supported.
  isiic.call_forwarding: true
  # The IUT can pause a call of its own accord (D-TX WAIT).
  isiic.call_interruption: true
  # The IUT can ask for, and agrees to, a change of service or call time-out during a call.
  isiic.call_modification: true
  # The general call restoration procedure is supported as new SwMI.
  isiic.call_restoration: true
  # SS-CW is supported.
  isiic.call_waiting: true
  # Circuit mode data calls on one slot are supported, at 7.2 kbit/s.
  isiic.circuit_data: true
  # The IUT's own subscribers can have SS-CLIR.
  isiic.clir: true
  # The IUT's users can send and receive DTMF digits.
  isiic.dtmf: true
  # Duplex calls are supported.
  isiic.duplex: true
  # End-to-end encrypted calls are supported.
  isiic.end_to_end_encryption: true
  # As home SwMI, the IUT translates fleet numbers.
  isiic.fleet_calls: true
  # Another owner's proprietary element is skipped or passed on. If false, it gets a ReturnError as
  # unsupported.
  isiic.foreign_proprietary: true
  # As called SwMI, the IUT can forward switch a call.
  isiic.forward_switching: true
  # The IUT has a gateway to and from the PSTN, an ISDN or a PISN.
  isiic.gateway: true
  # The network behind that gateway gives a caller's number.
  isiic.gateway_calling_number: true
  # It gives the number that has answered, which a PSTN does not.
  isiic.gateway_connected_number: true
  # Calls with on/off hook signalling are supported.
  isiic.hook_signalling: true
  # If the IUT starts the general procedure, it does so for an intra-TETRA call too.
  isiic.local_restoration: true
  # A subscriber's MSISDN is sent as the calling or connected external number.
  isiic.msisdn: true
  # Circuit mode data calls on two, three and four slots are supported. False if four are not.
  isiic.multislot_data: true
  # If data calls are supported, then at 4.8 and 2.4 kbit/s too.
  isiic.protected_data: true
  # A call that finds no free traffic channel is queued, and channels are assigned late, when the
  # call is answered. False if they are assigned early.
  isiic.queuing: true
  # ISI-RESOURCE is sent and answered. Always true with temporary allocation.
  isiic.release_signalling: true
  # As originating SwMI, the IUT can re-route a call.
  isiic.rerouteing: true
  # The IUT can prolong a set-up and announce it.
  isiic.setup_prolongation: true
  # Restoration in a SwMI on the call's path is supported as new SwMI.
  isiic.specific_restoration: true
  # If the general procedure is supported, the IUT also starts it as old SwMI.
  isiic.starts_restoration: true
  # If restoration on the path is supported, the IUT also starts it as old SwMI.
  isiic.starts_specific_restoration: true
  # A pre-emptive or emergency request to talk interrupts a talker of low priority.
  isiic.talk_preemption: true
  # Traffic channels are allocated temporarily during set-up. If false, permanently.
  isiic.temporary_resources: true
  # The ANF-ISIMM authentication service is supported.
  isimm.authentication: true
  # Calls are restored when a subscriber migrates, with the IUT as home, visited and previous
  # visited SwMI.
  isimm.call_restoration: true
  # SS-CRT is offered to visitors whose SS-CRT migration profile comes. An IUT that sends none has
  # no iut.early_ss_roamer, nor any subscriber like it. False without profile exchange.
  isimm.crt_profile: true
  # As visited SwMI, the IUT takes group information in a subscriber's profile.
  isimm.group_information: true
  # Migration profiles can be exchanged. An IUT that takes them and sends none has no
  # iut.profile_roamer, nor any subscriber like it.
  isimm.profile_exchange: true
  # As visited SwMI, the IUT tries again when a migration is rejected with a temporary error.
  isimm.reinvocation: true
  # Restricted migration is supported, as home and as visited SwMI.
  isimm.restricted_migration: true
  # As home SwMI, the IUT takes a radio that was not authenticated to be reliably identified.
  isimm.trusts_identity: true
  # A sending user can select an area by its number, and messages that come with one are served.
  isisds.area_selection: true
  # SS-CFU is supported.
  isisds.call_forwarding: true
  # A message can be addressed to an external number behind a gateway, the IUT's own or another
  # network's.
  isisds.external_numbers: true
  # A telephone can send a message through the IUT's gateway.
  isisds.gateway: true
  # Messages can be addressed to groups that span networks.
  isisds.groups: true
  # The IUT operates at the highest security level: iut.sds_security_level is 2.
  isisds.highest_security: false
  # The IUT's subscribers can migrate, and it serves visitors.
  isisds.migration: true
  # SS-AL is supported over the ISI. Only an IUT without it is tested.
  isiss.ambience_listening: true
  # A call unrelated PDU that is refused as invalid is sent again, once at least and a bounded
  # number of times.
  isiss.retransmission: true
  # The IUT has an ANF-ISISS entity. If false, so are crt.supported and as.supported.
  isiss.supported: true
