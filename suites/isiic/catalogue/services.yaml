# EN 300 392-3-2 clauses 6.6 and 6.7: other networks and supplementary services.
format: 1
requirements:
  - id: IC-6.6-a
    clause: EN 300 392-3-2 6.6
    role: originating
    level: shall
    text: An external call's ISI-SETUP gives the gateway's ITSI and the external number.
    purposes: [ISIIC/ORIG/EXTERNAL/BV-01]
  - id: IC-6.6-b
    clause: EN 300 392-3-2 6.6
    role: gateway
    level: shall
    text: The outgoing gateway returns the connected number if it has it.
    purposes: [ISIIC/GATEWAY/OUT/BV-01]
  - id: IC-6.6-c
    clause: EN 300 392-3-2 6.6
    role: gateway
    level: shall
    text: The gateway announces a fallback in ISI-PROGRESS, ISI-ALERTING or ISI-CONNECT, and does not repeat it.
    purposes: [ISIIC/GATEWAY/OUT/BV-03]
  - id: IC-6.6-d
    clause: EN 300 392-3-2 6.6
    role: gateway
    level: shall
    text: The incoming gateway passes on the external caller's number.
    purposes: [ISIIC/GATEWAY/IN/BV-01]
  - id: IC-6.6-e
    clause: EN 300 392-3-2 6.6
    role: gateway
    level: shall
    text: Progress indicators that cannot go in ALERTING or CONNECT go in a PROGRESS message.
    purposes: [ISIIC/PSS1/GATEWAY/BV-04]
  - id: IC-6.7.1-a
    clause: EN 300 392-3-2 6.7.1
    role: any
    level: shall
    text: SS-CLIR of the user at the other end is respected.
    purposes: [ISIIC/TERM/CLIR/BV-02, ISIIC/ORIG/CLIR/BV-02, ISIIC/NEW/CLIR/BV-01]
  - id: IC-6.7.1-b
    clause: EN 300 392-3-2 6.7.1
    role: originating
    level: shall
    text: ISI-SETUP restricts presentation if, and only if, the calling user has SS-CLIR.
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/CLIR/BV-01, ISIIC/ORIG/NEXT/BV-01]
  - id: IC-6.7.1-c
    clause: EN 300 392-3-2 6.7.1
    role: any
    level: shall
    text: A re-routed or forward switched ISI-SETUP keeps the presentation indicator.
    purposes: [ISIIC/CALLED/ROUTE/BV-02, ISIIC/ORIG/ROUTE/BV-03, ISIIC/TRANSIT/NEXT/BV-01]
  - id: IC-6.7.1-d
    clause: EN 300 392-3-2 6.7.1
    role: old
    level: shall
    text: The new SwMI is told whether the other party has SS-CLIR.
    purposes:
      [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-09, ISIIC/OLD/GENERAL/BV-10, ISIIC/OLD/SPECIFIC/BV-04,
       ISIIC/OLD/PATH/BV-06]
  - id: IC-6.7.1-e
    clause: EN 300 392-3-2 6.7.1
    role: new
    level: shall
    text: That is passed on again if the user migrates again.
    purposes: [ISIIC/NEW/GENERAL/BV-06]
  - id: IC-6.7.1-f
    clause: EN 300 392-3-2 6.7.1
    role: terminating
    level: shall
    text: ISI-CONNECT restricts presentation if, and only if, the connected user has SS-CLIR.
    purposes: [ISIIC/TERM/CLIR/BV-01, ISIIC/TERM/SETUP/BV-01, ISIIC/TERM/NEXT/BV-01]
  - id: IC-6.7.2.1-a
    clause: EN 300 392-3-2 6.7.2.1
    role: called
    level: shall
    text: A forwarded call is routed as for a migrated user, with the forwarded-to user as called user.
    purposes:
      [ISIIC/CALLED/CF/BV-01, ISIIC/CALLED/CF/BV-02, ISIIC/CALLED/CF/BV-03, ISIIC/CALLED/CF/BV-05,
       ISIIC/CALLED/CF/BV-06]
  - id: IC-6.7.2.1-b
    clause: EN 300 392-3-2 6.7.2.1
    role: called
    level: shall
    text: ISI-REDIRECT gives the ITSI of the forwarded-to user.
    purposes:
      [ISIIC/CALLED/CF/BV-01, ISIIC/CALLED/CF/BV-02, ISIIC/CALLED/CF/BV-03, ISIIC/CALLED/CF/BV-04,
       ISIIC/CALLED/CF/BV-07, ISIIC/CALLED/CF/BV-11]
  - id: IC-6.7.2.1-c
    clause: EN 300 392-3-2 6.7.2.1
    role: called
    level: shall
    text: ISI-REDIRECT has migration elements only for a forwarded-to user of the IUT who has migrated.
    purposes: [ISIIC/CALLED/CF/BV-01, ISIIC/CALLED/CF/BV-02, ISIIC/CALLED/CF/BV-03, ISIIC/CALLED/CF/BV-04]
  - id: IC-6.7.2.1-d
    clause: EN 300 392-3-2 6.7.2.1
    role: originating
    level: shall
    text: A forwarded call is re-routed to the forwarded-to user, at home, in the visited SwMI or behind a gateway.
    purposes: [ISIIC/ORIG/CF/BV-01, ISIIC/ORIG/CF/BV-02, ISIIC/ORIG/CF/BV-03]
  - id: IC-6.7.2.2-a
    clause: EN 300 392-3-2 6.7.2.2
    role: called
    level: shall
    text: After SS-CFNRy, ISI-ALERTING is not sent a second time on a connection.
    purposes: [ISIIC/CALLED/CF/BV-09]
  - id: IC-6.7.2.3-a
    clause: EN 300 392-3-2 6.7.2.3
    role: any
    level: shall
    text: A forwarded call is restored like any other.
    purposes: [ISIIC/OLD/GENERAL/BV-10]
  - id: IC-6.7.3.1-a
    clause: EN 300 392-3-2 6.7.3.1
    role: originating
    level: shall
    text: A call to a dispatcher in another SwMI uses the ordinary ISI-SETUP.
    purposes: [ISIIC/ORIG/CAD/BV-04]
  - id: IC-6.7.3.2-a
    clause: EN 300 392-3-2 6.7.3.2
    role: called
    level: shall
    text: SS-CAD without diversion only suspends the call.
    purposes: [ISIIC/CALLED/CAD/BV-04]
  - id: IC-6.7.3.2-b
    clause: EN 300 392-3-2 6.7.3.2
    role: called
    level: shall
    text: A call is diverted to a distant dispatcher by forward switching.
    purposes: [ISIIC/CALLED/CAD/BV-11]
  - id: IC-6.7.3.2-c
    clause: EN 300 392-3-2 6.7.3.2
    role: called
    level: shall
    text: The ISI-CONNECT of a call with the dispatcher says that it was diverted.
    purposes: [ISIIC/CALLED/CAD/BV-01]
  - id: IC-6.7.3.2-d
    clause: EN 300 392-3-2 6.7.3.2
    role: called
    level: shall
    text: The call to the dispatcher uses the call's own connection; no other is set up to the caller.
    purposes: [ISIIC/CALLED/CAD/BV-01]
  - id: IC-6.7.3.2-e
    clause: EN 300 392-3-2 6.7.3.2
    role: called
    level: shall
    text: The ISI-SETUP to a distant dispatcher comes with a CAD REQUEST.
    untestable: The tester has no layout for the CAD REQUEST of EN 300 392-12-6.
  - id: IC-6.7.3.3-a
    clause: EN 300 392-3-2 6.7.3.3
    role: dispatcher
    level: shall
    text: A distant dispatcher authorizes the call with a CAD ACCEPT to the diverting SwMI.
    untestable: The tester has no layout for the CAD ACCEPT of EN 300 392-12-6.
  - id: IC-6.7.3.4.1-a
    clause: EN 300 392-3-2 6.7.3.4.1
    role: called
    level: shall
    text: Once authorized, a suspended call to a migrated user is routed as usual.
    purposes: [ISIIC/CALLED/CAD/BV-04]
  - id: IC-6.7.3.4.2-a
    clause: EN 300 392-3-2 6.7.3.4.2
    role: diverting
    level: shall
    text: Once authorized, a diverted call to a migrated user goes on with an ISI-SETUP as for forward switching.
    purposes: [ISIIC/CALLED/CAD/BV-02]
  - id: IC-6.7.3.4.2-b
    clause: EN 300 392-3-2 6.7.3.4.2
    role: diverting
    level: shall
    text: The transmission grant in that ISI-SETUP leaves the calling user's permission as it is.
    untestable: Table 27 has no transmission grant.
  - id: IC-6.7.3.4.2-c
    clause: EN 300 392-3-2 6.7.3.4.2
    role: diverting
    level: shall
    text: ISI-ALERTING and ISI-CONNECT go on to the originator as ISI-THROUGH ALERTING and ISI-THROUGH CONNECT, and the connections are joined.
    purposes: [ISIIC/CALLED/CAD/BV-02]
  - id: IC-6.7.3.4.2-d
    clause: EN 300 392-3-2 6.7.3.4.2
    role: diverting
    level: shall
    text: The connection to a distant dispatcher is then cleared.
    untestable: It needs the SS-CAD PDUs of EN 300 392-12-6, for which the tester has no layout.
  - id: IC-6.7.3.4.2-e
    clause: EN 300 392-3-2 6.7.3.4.2
    role: originating
    level: shall
    text: With or without SS-CAD support, ISI-THROUGH CONNECT is answered with ISI-CONNECT ACKNOWLEDGE.
    purposes: [ISIIC/ORIG/CAD/BV-02]
  - id: IC-6.7.3.4.2-f
    clause: EN 300 392-3-2 6.7.3.4.2
    role: originating
    level: shall
    text: A change of service in ISI-THROUGH ALERTING or ISI-THROUGH CONNECT is noticed.
    purposes: [ISIIC/ORIG/CAD/BV-03]
  - id: IC-6.7.3.4.2-g
    clause: EN 300 392-3-2 6.7.3.4.2
    role: diverting
    level: shall
    text: If the called user is in the originating SwMI, ISI-REDIRECT says "authorized by SS-CAD".
    purposes: [ISIIC/CALLED/CAD/BV-03]
  - id: IC-6.7.5-a
    clause: EN 300 392-3-2 6.7.5
    role: terminating
    level: shall
    text: When a waiting call starts to ring, ISI-ALERTING is not sent a second time.
    purposes: [ISIIC/TERM/CW/BV-01]
  - id: IC-6.7.5-b
    clause: EN 300 392-3-2 6.7.5
    role: originating
    level: shall
    text: A call that was alerted with the status "waiting" is acknowledged like any other (note, and 6.5.1.4).
    purposes: [ISIIC/ORIG/CW/BV-01]
  - id: IC-6.7.6-a
    clause: EN 300 392-3-2 6.7.6
    role: any
    level: should
    text: The call statuses of SS-HOLD do not disturb the call (note).
    purposes: [ISIIC/TERM/HOLD/BV-01, ISIIC/ORIG/HOLD/BV-01]
  - id: IC-6.7.7-a
    clause: EN 300 392-3-2 6.7.7
    role: originating
    level: shall
    text: An SS-CCBS or SS-CCNR recall asks to override SS-CAD in ISI-SETUP.
    untestable: A recall is set off by the PDUs of those services, for which the tester has no layout.
  - id: IC-6.7.7-b
    clause: EN 300 392-3-2 6.7.7
    role: called
    level: should
    text: An ISI-SETUP that overrides SS-CAD reaches the called user without the dispatcher. Clause 6.3.2.2.37 says only that it may.
    purposes: [ISIIC/CALLED/CAD/BV-05]
  - id: IC-6.7.8-a
    clause: EN 300 392-3-2 6.7.8
    role: called
    level: shall
    text: SS-BIC is applied in the home SwMI, also for a user who has migrated to a third SwMI.
    purposes: [ISIIC/CALLED/BIC/BV-01, ISIIC/CALLED/BIC/BV-02]
  - id: IC-6.7.8-b
    clause: EN 300 392-3-2 6.7.8
    role: called
    level: shall
    text: For a user in the originating SwMI, ISI-REDIRECT says whether SS-BIC bars or authorizes the call.
    purposes: [ISIIC/CALLED/BIC/BV-03, ISIIC/CALLED/BIC/BV-04]
  - id: IC-6.7.9-a
    clause: EN 300 392-3-2 6.7.9
    role: any
    level: shall
    text: With SS-AoC, charging information is asked for at set-up or before clearing, and comes with ISI-DISCONNECT.
    untestable: No standard that the tester implements defines the SS-AoC PDUs.
