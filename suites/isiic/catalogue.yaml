# EN 300 392-3-2 clause 6.5.1: call establishment.
format: 1
requirements:
  - id: IC-6.5.1.1-a
    clause: EN 300 392-3-2 6.5.1.1
    role: originating
    level: shall
    text: A call to a user in another SwMI starts with ISI-SETUP on a new connection to that SwMI.
    purposes: []
  - id: IC-6.5.1.2.1-a
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: If the originator cannot re-route, a SwMI that can forward switch sends ISI-SETUP on to the visited SwMI.
    purposes: []
  - id: IC-6.5.1.2.1-b
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: A forward switched ISI-SETUP repeats the received one, apart from the priority and the changes that the clause lists.
    purposes: []
  - id: IC-6.5.1.2.1-c
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: A forward switched ISI-SETUP is marked so, with the IUT as last forwarding SwMI.
    purposes: []
  - id: IC-6.5.1.2.1-d
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: should
    text: If the home SwMI changes the mode or service for its user, it tells the originator in ISI-CALL PROCEEDING.
    purposes: []
  - id: IC-6.5.1.2.1-e
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: In a fleet call to a migrated user, the real SSI and both fleet numbers are passed on.
    purposes: []
  - id: IC-6.5.1.2.1-f
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: If the originator cannot re-route and the IUT cannot forward switch, ISI-REDIRECT says "not supported" or "congestion".
    purposes: []
  - id: IC-6.5.1.2.1-g
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: ISI-REDIRECT for a user in a third SwMI reports no trombone and no SS-CF, and repeats the forwarding counter.
    purposes: []
  - id: IC-6.5.1.2.1-h
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: Where the IUT may choose, it forward switches, or sends ISI-REDIRECT with "select re-routeing" or "not supported".
    purposes: []
  - id: IC-6.5.1.2.1-i
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: Where the originator is to choose, ISI-REDIRECT says whether the IUT can forward switch, and the IUT waits.
    purposes: []
  - id: IC-6.5.1.2.1-j
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: On ISI-FORWARD SWITCH, ISI-SETUP is sent on to the visited SwMI.
    purposes: []
  - id: IC-6.5.1.2.1-k
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: On ISI-REDIRECT the IUT re-routes, or asks for forward switching with ISI-FORWARD SWITCH, as the response allows.
    purposes: []
  - id: IC-6.5.1.2.1-l
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A re-routed ISI-SETUP repeats the first, apart from priority, routeing choice and notification.
    purposes: []
  - id: IC-6.5.1.2.1-m
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A re-routed ISI-SETUP has the notification indicator of the ISI-REDIRECT, or none if that had none.
    purposes: []
  - id: IC-6.5.1.2.1-n
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: On re-routeing, the first connection is cleared with the cause "call re-routed".
    purposes: []
  - id: IC-6.5.1.2.1-o
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: should
    text: After "select re-routeing", forward switching is not asked for (note 5).
    purposes: []
  - id: IC-6.5.1.2.1-p
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A routeing response that contradicts the choice is answered by clearing with requestNotSupported.
    purposes: []
  - id: IC-6.5.1.2.1-q
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: If the response leaves no way to route the call, it is cleared with ISI-DISCONNECT.
    purposes: []
  - id: IC-6.5.1.2.1-r
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: should
    text: The cause of that clearing is "no possible routeing".
    purposes: []
  - id: IC-6.5.1.2.1-s
    clause: EN 300 392-3-2 6.5.1.2.1
    role: forward switching
    level: shall
    text: After forward switching, PDUs pass unchanged between the two end SwMIs (also 6.2.4).
    purposes: []
  - id: IC-6.5.1.2.1-t
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: A notification in ISI-REDIRECT is one for the called user.
    untestable: EN 300 392-9 does not say which notification values are for which user.
  - id: IC-6.5.1.2.2-a
    clause: EN 300 392-3-2 6.5.1.2.2
    role: called
    level: shall
    text: If the called user has migrated to the originating SwMI, ISI-REDIRECT reports a trombone and is addressed to that SwMI.
    purposes: []
  - id: IC-6.5.1.2.2-b
    clause: EN 300 392-3-2 6.5.1.2.2
    role: called
    level: shall
    text: That ISI-REDIRECT repeats the forwarding counter, and reports no SS-CF, SS-BIC or SS-CAD.
    purposes: []
  - id: IC-6.5.1.2.2-c
    clause: EN 300 392-3-2 6.5.1.2.2
    role: called
    level: shall
    text: In a fleet call, that ISI-REDIRECT gives both fleet numbers.
    purposes: []
  - id: IC-6.5.1.2.2-d
    clause: EN 300 392-3-2 6.5.1.2.2
    role: originating
    level: shall
    text: When told of a trombone, the IUT clears the connection and makes an intra-TETRA call (also 4.2.3.2 and 6.3.1.15).
    purposes: []
  - id: IC-6.5.1.3-a
    clause: EN 300 392-3-2 6.5.1.3
    role: terminating
    level: shall
    text: A fallback from duplex or from several slots is announced in ISI-CALL PROCEEDING, ISI-INFO DEMAND, ISI-ALERTING or ISI-CONNECT.
    purposes: []
  - id: IC-6.5.1.3-b
    clause: EN 300 392-3-2 6.5.1.3
    role: terminating
    level: shall
    text: ISI-SETUP PROLONGATION may be sent, and is accepted, until ISI-CONNECT ACKNOWLEDGE.
    purposes: []
  - id: IC-6.5.1.3-c
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: should
    text: When the terminating SwMI prolongs the set-up, the IUT extends its own timers.
    purposes: []
  - id: IC-6.5.1.3-d
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: shall
    text: ISI-SETUP PROLONGATION may be sent once the terminating SwMI has been heard, and until ISI-CONNECT ACKNOWLEDGE.
    purposes: []
  - id: IC-6.5.1.3-e
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: shall
    text: The announcements and fallbacks that a terminating SwMI may make are accepted.
    purposes: []
  - id: IC-6.5.1.4-a
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When the called user's radio rings, ISI-ALERTING is sent.
    purposes: []
  - id: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When the called user's radio accepts the call, and not before, ISI-CONNECT is sent.
    purposes: []
  - id: IC-6.5.1.4-c
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-CONNECT is sent at once even with no traffic channel, and then asks for a delay.
    purposes: []
  - id: IC-6.5.1.4-d
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-CONNECT gives the state of the channel and the IUT's allocation policy.
    purposes: []
  - id: IC-6.5.1.4-e
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: A fallback that has been announced is not repeated in a later PDU.
    purposes: []
  - id: IC-6.5.1.4-f
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: A called fleet number in ISI-SETUP comes back as the connected fleet number, even without fleet support.
    purposes: []
  - id: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: ISI-CONNECT is acknowledged when both SwMIs have their channels, and not before.
    purposes: []
  - id: IC-6.5.1.4-h
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: If either SwMI lacks its channel, ISI-CONNECT is answered with ISI-QUEUING.
    purposes: []
  - id: IC-6.5.1.4-i
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When a channel that was missing is reserved, ISI-RESOURCE-RESPONSE says so.
    purposes: []
  - id: IC-6.5.1.4-j
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: After letting a SwMI with temporary allocation release its channel, the IUT asks with ISI-RESOURCE before it connects.
    purposes: []
  - id: IC-6.5.1.4-k
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-RESOURCE is answered at once, and again when a channel that was missing is reserved.
    purposes: []
  - id: IC-6.5.1.4-l
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: '"Resources are reserved" is answered with ISI-CONNECT ACKNOWLEDGE, or with ISI-QUEUING if the IUT has no channel.'
    purposes: []
  - id: IC-6.5.1.4-m
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: A SwMI without release signalling never sends ISI-RESOURCE.
    purposes: []
  - id: IC-6.5.1.4-n
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: The call is established by ISI-CONNECT ACKNOWLEDGE, after any number of queuing cycles.
    purposes: []
  - id: IC-6.5.1.4-o
    clause: EN 300 392-3-2 6.5.1.4
    role: any
    level: shall
    text: Every PDU after ISI-CONNECT, up to the clearing, travels in a FACILITY message.
    purposes: []
  - id: IC-6.5.1.5-a
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call that the called user cannot or will not take is cleared with ISI-DISCONNECT and a fitting cause.
    purposes: []
  - id: IC-6.5.1.5-b
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call that the SwMI cannot provide is cleared with ISI-DISCONNECT and a fitting cause.
    purposes: []
  - id: IC-6.5.1.5-c
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call whose security level cannot be matched is rejected, or ISI-CONNECT gives the lower level.
    purposes: []
  - id: IC-6.5.1.5-d
    clause: EN 300 392-3-2 6.5.1.5
    role: originating
    level: shall
    text: A rejected call is ended for the calling user (also 4.2.2.2.6).
    purposes: []
