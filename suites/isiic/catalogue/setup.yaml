# EN 300 392-3-2 clause 6.5.1: call establishment.
format: 1
requirements:
  - id: IC-6.5.1.1-a
    clause: EN 300 392-3-2 6.5.1.1
    role: originating
    level: shall
    text: A call to a user in another SwMI starts with ISI-SETUP on a new connection to that SwMI.
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/SETUP/BV-13]
  - id: IC-6.5.1.1-b
    clause: EN 300 392-3-2 6.5.1.1
    role: originating
    level: should
    text: The called number is sent en bloc.
    purposes: [ISIIC/PSS1/ORIG/BV-09]
  - id: IC-6.5.1.2.1-a
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: If the originator cannot re-route, a SwMI that can forward switch sends ISI-SETUP on to the visited SwMI.
    purposes: [ISIIC/CALLED/ROUTE/BV-01]
  - id: IC-6.5.1.2.1-b
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: A forward switched ISI-SETUP repeats the received one, apart from the priority and the changes that the clause lists.
    purposes: [ISIIC/CALLED/ROUTE/BV-01, ISIIC/CALLED/ROUTE/BV-02, GFP/LENGTH/BV-06]
  - id: IC-6.5.1.2.1-c
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: A forward switched ISI-SETUP is marked so, with the IUT as last forwarding SwMI.
    purposes: [ISIIC/CALLED/ROUTE/BV-01]
  - id: IC-6.5.1.2.1-d
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: should
    text: If the home SwMI changes the mode or service for its user, it tells the originator in ISI-CALL PROCEEDING.
    purposes: [ISIIC/CALLED/ROUTE/BV-12]
  - id: IC-6.5.1.2.1-e
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: In a fleet call to a migrated user, the real SSI and both fleet numbers are passed on.
    purposes: [ISIIC/CALLED/ROUTE/BV-13, ISIIC/CALLED/ROUTE/BV-14]
  - id: IC-6.5.1.2.1-f
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: If the originator cannot re-route and the IUT cannot forward switch, ISI-REDIRECT says "not supported" or "congestion".
    purposes: [ISIIC/CALLED/ROUTE/BV-07, ISIIC/CALLED/ROUTE/BV-11]
  - id: IC-6.5.1.2.1-g
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: ISI-REDIRECT for a user in a third SwMI reports no trombone and no SS-CF, and repeats the forwarding counter.
    purposes: [ISIIC/CALLED/ROUTE/BV-05, ISIIC/CALLED/ROUTE/BV-06, ISIIC/CALLED/TROMBONE/BV-04]
  - id: IC-6.5.1.2.1-h
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: Where the IUT may choose, it forward switches, or sends ISI-REDIRECT with "select re-routeing" or "not supported".
    purposes: [ISIIC/CALLED/ROUTE/BV-03, ISIIC/CALLED/ROUTE/BV-04, ISIIC/CALLED/ROUTE/BV-08, ISIIC/CALLED/ROUTE/BV-09]
  - id: IC-6.5.1.2.1-i
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: Where the originator is to choose, ISI-REDIRECT says whether the IUT can forward switch, and the IUT waits.
    purposes: [ISIIC/CALLED/ROUTE/BV-05, ISIIC/CALLED/ROUTE/BV-06, ISIIC/CALLED/ROUTE/BV-10]
  - id: IC-6.5.1.2.1-j
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: On ISI-FORWARD SWITCH, ISI-SETUP is sent on to the visited SwMI.
    purposes: [ISIIC/CALLED/ROUTE/BV-05, ISIIC/TERM/STATE/BO-02]
  - id: IC-6.5.1.2.1-k
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: On ISI-REDIRECT the IUT re-routes, or asks for forward switching with ISI-FORWARD SWITCH, as the response allows.
    purposes: [ISIIC/ORIG/ROUTE/BV-01, ISIIC/ORIG/ROUTE/BV-04, ISIIC/ORIG/ROUTE/BV-05]
  - id: IC-6.5.1.2.1-l
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A re-routed ISI-SETUP repeats the first, apart from priority, routeing choice and notification.
    purposes: [ISIIC/ORIG/ROUTE/BV-01, ISIIC/ORIG/ROUTE/BV-03]
  - id: IC-6.5.1.2.1-m
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A re-routed ISI-SETUP has the notification indicator of the ISI-REDIRECT, or none if that had none.
    purposes: [ISIIC/ORIG/ROUTE/BV-01, ISIIC/ORIG/ROUTE/BV-02]
  - id: IC-6.5.1.2.1-n
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: On re-routeing, the first connection is cleared with the cause "call re-routed".
    purposes: [ISIIC/ORIG/ROUTE/BV-01]
  - id: IC-6.5.1.2.1-o
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: should
    text: After "select re-routeing", forward switching is not asked for (note 5).
    purposes: [ISIIC/ORIG/ROUTE/BV-04]
  - id: IC-6.5.1.2.1-p
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A routeing response that contradicts the choice is answered by clearing with requestNotSupported.
    purposes: [ISIIC/ORIG/ROUTE/BI-01]
  - id: IC-6.5.1.2.1-q
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: If the response leaves no way to route the call, it is cleared with ISI-DISCONNECT.
    purposes: [ISIIC/ORIG/ROUTE/BV-06, ISIIC/ORIG/ROUTE/BV-07]
  - id: IC-6.5.1.2.1-r
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: should
    text: The cause of that clearing is "no possible routeing".
    purposes: [ISIIC/ORIG/ROUTE/BV-06, ISIIC/ORIG/ROUTE/BV-07]
  - id: IC-6.5.1.2.1-s
    clause: EN 300 392-3-2 6.5.1.2.1
    role: forward switching
    level: shall
    text: After forward switching, PDUs pass unchanged between the two end SwMIs (also 6.2.4).
    purposes:
      [ISIIC/CALLED/ROUTE/BV-01, ISIIC/TRANSIT/RELAY/BV-01, ISIIC/TRANSIT/RELAY/BV-02, ISIIC/TRANSIT/RELAY/BV-03,
       ISIIC/TRANSIT/RELAY/BV-04, ISIIC/TRANSIT/CLEAR/BV-01, ISIIC/TRANSIT/CLEAR/BV-02, ISIIC/TRANSIT/CLEAR/BV-03]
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
    purposes: [ISIIC/CALLED/TROMBONE/BV-01, ISIIC/CALLED/TROMBONE/BV-02, ISIIC/CALLED/TROMBONE/BV-04]
  - id: IC-6.5.1.2.2-b
    clause: EN 300 392-3-2 6.5.1.2.2
    role: called
    level: shall
    text: That ISI-REDIRECT repeats the forwarding counter, and reports no SS-CF, SS-BIC or SS-CAD.
    purposes: [ISIIC/CALLED/TROMBONE/BV-01, ISIIC/CALLED/TROMBONE/BV-02]
  - id: IC-6.5.1.2.2-c
    clause: EN 300 392-3-2 6.5.1.2.2
    role: called
    level: shall
    text: In a fleet call, that ISI-REDIRECT gives both fleet numbers.
    purposes: [ISIIC/CALLED/TROMBONE/BV-03]
  - id: IC-6.5.1.2.2-d
    clause: EN 300 392-3-2 6.5.1.2.2
    role: originating
    level: shall
    text: When told of a trombone, the IUT clears the connection and makes an intra-TETRA call (also 4.2.3.2 and 6.3.1.15).
    purposes: [ISIIC/ORIG/TROMBONE/BV-01, ISIIC/ORIG/TROMBONE/BV-02]
  - id: IC-6.5.1.3-a
    clause: EN 300 392-3-2 6.5.1.3
    role: terminating
    level: shall
    text: A fallback from duplex or from several slots is announced in ISI-CALL PROCEEDING, ISI-INFO DEMAND, ISI-ALERTING or ISI-CONNECT.
    purposes: [ISIIC/TERM/FALLBACK/BV-01, ISIIC/TERM/FALLBACK/BV-02, ISIIC/TERM/FALLBACK/BV-03, ISIIC/TERM/FALLBACK/BV-04]
  - id: IC-6.5.1.3-b
    clause: EN 300 392-3-2 6.5.1.3
    role: terminating
    level: shall
    text: ISI-SETUP PROLONGATION may be sent, and is accepted, until ISI-CONNECT ACKNOWLEDGE has come, and no longer.
    purposes: [ISIIC/TERM/SETUP/BV-28, ISIIC/TERM/SETUP/BV-29, ISIIC/TERM/SETUP/BV-30]
  - id: IC-6.5.1.3-c
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: should
    text: When the terminating SwMI prolongs the set-up, the IUT extends its own timers.
    purposes: [ISIIC/ORIG/SETUP/TI-01]
  - id: IC-6.5.1.3-d
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: shall
    text: ISI-SETUP PROLONGATION may be sent until ISI-CONNECT ACKNOWLEDGE is, and no longer.
    purposes: [ISIIC/ORIG/SETUP/BV-16, ISIIC/ORIG/SETUP/BV-23]
  - id: IC-6.5.1.3-e
    clause: EN 300 392-3-2 6.5.1.3
    role: originating
    level: shall
    text: The announcements and fallbacks that a terminating SwMI may make are accepted.
    purposes:
      [ISIIC/ORIG/EXTERNAL/BV-02, ISIIC/ORIG/SETUP/BV-15, ISIIC/ORIG/SETUP/BV-17, ISIIC/ORIG/SETUP/BV-18,
       ISIIC/ORIG/SETUP/BV-19, ISIIC/ORIG/SETUP/BV-20, ISIIC/ORIG/SETUP/BV-21, ISIIC/ORIG/FALLBACK/BV-01,
       ISIIC/ORIG/FALLBACK/BV-02, ISIIC/ORIG/FALLBACK/BV-03, ISIIC/ORIG/FALLBACK/BV-04, ISIIC/ORIG/SETUP/BV-22]
  - id: IC-6.5.1.3-f
    clause: EN 300 392-3-2 6.5.1.3
    role: forward switching
    level: should
    text: When the terminating SwMI prolongs the set-up, a SwMI that has forward switched the call extends its timers too.
    purposes: [ISIIC/TRANSIT/RELAY/TI-01]
  - id: IC-6.5.1.4-a
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When the called user's radio rings, ISI-ALERTING is sent.
    purposes: [ISIIC/TERM/SETUP/BV-02, ISIIC/TERM/SETUP/BV-04]
  - id: IC-6.5.1.4-b
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When the called user's radio accepts the call, and not before, ISI-CONNECT is sent.
    purposes:
      [ISIIC/TERM/STATE/BO-01, ISIIC/TERM/STATE/BO-04, ISIIC/TERM/STATE/BO-05, ISIIC/TERM/SETUP/BV-01,
       ISIIC/TERM/SETUP/BV-02, ISIIC/TERM/SETUP/BV-05]
  - id: IC-6.5.1.4-c
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-CONNECT is sent at once even with no traffic channel, and then asks for a delay.
    purposes: [ISIIC/TERM/QUEUE/BV-02, ISIIC/TERM/QUEUE/BV-03]
  - id: IC-6.5.1.4-d
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-CONNECT gives the state of the channel and the IUT's allocation policy.
    purposes: [ISIIC/TERM/QUEUE/BV-01, ISIIC/TERM/QUEUE/BV-02, ISIIC/TERM/QUEUE/BV-08]
  - id: IC-6.5.1.4-e
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: A fallback that has been announced is not repeated in a later PDU.
    purposes: [ISIIC/TERM/FALLBACK/BV-03, ISIIC/TERM/FALLBACK/BV-04, ISIIC/TERM/FALLBACK/BV-05]
  - id: IC-6.5.1.4-f
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: A called fleet number in ISI-SETUP comes back as the connected fleet number, even without fleet support.
    purposes: [ISIIC/TERM/SETUP/BV-26]
  - id: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: ISI-CONNECT is acknowledged when both SwMIs have their channels, and not before.
    purposes:
      [ISIIC/ORIG/STATE/BO-01, ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/SETUP/BV-02, ISIIC/ORIG/QUEUE/BV-01,
       ISIIC/ORIG/QUEUE/BV-03, ISIIC/ORIG/QUEUE/BV-05, ISIIC/ORIG/QUEUE/BV-08]
  - id: IC-6.5.1.4-h
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: If either SwMI lacks its channel, ISI-CONNECT is answered with ISI-QUEUING.
    purposes: [ISIIC/ORIG/QUEUE/BV-01, ISIIC/ORIG/QUEUE/BV-03]
  - id: IC-6.5.1.4-i
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: When a channel that was missing is reserved, ISI-RESOURCE-RESPONSE says so.
    purposes: [ISIIC/TERM/QUEUE/BV-02, ISIIC/TERM/QUEUE/BV-03]
  - id: IC-6.5.1.4-j
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: After letting a SwMI with temporary allocation release its channel, the IUT asks with ISI-RESOURCE before it connects.
    purposes: [ISIIC/ORIG/QUEUE/BV-04, ISIIC/ORIG/QUEUE/BV-07]
  - id: IC-6.5.1.4-k
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: ISI-RESOURCE is answered at once, and again when a channel that was missing is reserved.
    purposes: [ISIIC/TERM/QUEUE/BV-05, ISIIC/TERM/QUEUE/BV-06, ISIIC/TERM/QUEUE/BV-07]
  - id: IC-6.5.1.4-l
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: '"Resources are reserved" is answered with ISI-CONNECT ACKNOWLEDGE, or with ISI-QUEUING if the IUT has no channel.'
    purposes:
      [ISIIC/ORIG/QUEUE/BV-01, ISIIC/ORIG/QUEUE/BV-02, ISIIC/ORIG/QUEUE/BV-04, ISIIC/ORIG/QUEUE/BV-05,
       ISIIC/ORIG/QUEUE/BV-07]
  - id: IC-6.5.1.4-m
    clause: EN 300 392-3-2 6.5.1.4
    role: originating
    level: shall
    text: A SwMI without release signalling never sends ISI-RESOURCE.
    purposes: [ISIIC/ORIG/QUEUE/BV-09]
  - id: IC-6.5.1.4-n
    clause: EN 300 392-3-2 6.5.1.4
    role: terminating
    level: shall
    text: The call is established by ISI-CONNECT ACKNOWLEDGE, after any number of queuing cycles.
    purposes: [ISIIC/TERM/QUEUE/BV-02, ISIIC/TERM/QUEUE/BV-04, ISIIC/TERM/QUEUE/BV-05, ISIIC/TERM/SETUP/BV-03]
  - id: IC-6.5.1.4-o
    clause: EN 300 392-3-2 6.5.1.4
    role: any
    level: shall
    text: Every PDU after ISI-CONNECT, up to the clearing, travels in a FACILITY message.
    purposes: [ISIIC/ORIG/QUEUE/BV-11]
  - id: IC-6.5.1.5-a
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call that the called user cannot or will not take is cleared with ISI-DISCONNECT and a fitting cause.
    purposes:
      [ISIIC/TERM/CLEAR/BV-03, ISIIC/TERM/REJECT/BV-01, ISIIC/TERM/REJECT/BV-02, ISIIC/TERM/REJECT/BV-03,
       ISIIC/TERM/REJECT/BV-04, ISIIC/TERM/REJECT/BV-05, ISIIC/TERM/REJECT/BV-06, ISIIC/TERM/REJECT/BV-09, ISIIC/GATEWAY/OUT/BV-02,
       ISIIC/TERM/BUSY/BV-01, ISIIC/ORIG/BUSY/BV-01]
  - id: IC-6.5.1.5-b
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call that the SwMI cannot provide is cleared with ISI-DISCONNECT and a fitting cause.
    purposes:
      [ISIIC/TERM/CLEAR/BV-04, ISIIC/GATEWAY/OUT/BV-02, ISIIC/TERM/QUEUE/BV-08, ISIIC/TERM/FALLBACK/BV-06,
       ISIIC/TERM/REJECT/BV-07, ISIIC/TERM/REJECT/BV-08]
  - id: IC-6.5.1.5-c
    clause: EN 300 392-3-2 6.5.1.5
    role: terminating
    level: shall
    text: A call whose security level cannot be matched is rejected, or ISI-CONNECT gives the lower level.
    purposes: [ISIIC/TERM/FALLBACK/BV-07, ISIIC/TERM/FALLBACK/BV-08, ISIIC/TERM/SETUP/BV-15, ISIIC/TERM/SETUP/BV-16]
  - id: IC-6.5.1.5-d
    clause: EN 300 392-3-2 6.5.1.5
    role: originating
    level: shall
    text: A rejected call is ended for the calling user (also 4.2.2.2.6).
    purposes: [ISIIC/ORIG/REJECT/BV-01, ISIIC/ORIG/REJECT/BV-02, ISIIC/ORIG/REJECT/BV-03]
