# EN 300 392-3-2 clauses 6.2 and 6.3: the PDUs and their elements. The PSS1 rules are in pss1.yaml.
format: 1
requirements:
  - id: IC-6.3.1-a
    clause: EN 300 392-3-2 6.3.1
    role: any
    level: shall
    text: PDUs are encoded by the rules of EN 300 392-2 annex E.
    purposes:
      [ISIIC/TERM/EXACT/BV-01, ISIIC/ORIG/EXACT/BV-01, ISIIC/TERM/EXACT/BV-02, ISIIC/NEW/EXACT/BV-01,
       ISIIC/ORIG/SETUP/BV-01, ISIIC/TERM/SETUP/BV-01]
  - id: IC-6.3.1.1-a
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP follows table 27, and gives the IUT's MNI as originating SwMI.
    purposes: [ISIIC/ORIG/EXACT/BV-01, ISIIC/ORIG/SETUP/BV-01]
  - id: IC-6.3.1.1-b
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP gives the ITSIs of the calling and the called user.
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/SETUP/BV-13]
  - id: IC-6.3.1.1-c
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP gives the hook method, simplex or duplex, basic service and priority that the user asked for.
    purposes:
      [ISIIC/ORIG/SETUP/BV-02, ISIIC/ORIG/SETUP/BV-03, ISIIC/ORIG/SETUP/BV-04, ISIIC/ORIG/SETUP/BV-05,
       ISIIC/ORIG/SETUP/BV-06, ISIIC/ORIG/SETUP/BV-07, ISIIC/ORIG/SETUP/BV-08,
       ISIIC/ORIG/NEXT/BV-03, ISIIC/ORIG/NEXT/BV-04, ISIIC/ORIG/NEXT/BV-05, ISIIC/ORIG/ROUTE/BV-01]
  - id: IC-6.3.1.1-d
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: A first ISI-SETUP is not marked forward switched, has no last forwarding SwMI, and counts no forwarding (note 1).
    purposes: [ISIIC/ORIG/SETUP/BV-01]
  - id: IC-6.3.1.1-e
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The speech service requested, and any list of speech services, come only with a speech call (notes 2 and 14).
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/SETUP/BV-04, ISIIC/ORIG/SETUP/BV-05, ISIIC/ORIG/SETUP/BV-06]
  - id: IC-6.3.1.1-f
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The security level is that of the calling user's air interface (note 3).
    purposes: [ISIIC/ORIG/SETUP/BV-09, ISIIC/ORIG/SETUP/BV-10, ISIIC/ORIG/SETUP/BV-11]
  - id: IC-6.3.1.1-g
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: In an external outgoing call, the called ITSI is that of the gateway (note 4).
    purposes: [ISIIC/ORIG/EXTERNAL/BV-01]
  - id: IC-6.3.1.1-h
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The count of called external digits is their number, or 0 if there are none (notes 6 and 7).
    purposes: [ISIIC/ORIG/EXTERNAL/BV-01, ISIIC/ORIG/EXTERNAL/BV-02, ISIIC/ORIG/SETUP/BV-01]
  - id: IC-6.3.1.1-i
    clause: EN 300 392-3-2 6.3.1.1
    role: gateway
    level: shall
    text: In an external incoming call, the calling ITSI is that of the gateway (note 8).
    purposes: [ISIIC/GATEWAY/IN/BV-01]
  - id: IC-6.3.1.1-j
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: A calling external number comes with its count, its MSISDN flag and its parameters (notes 9 to 11).
    purposes: [ISIIC/GATEWAY/IN/BV-01, ISIIC/ORIG/SETUP/BV-12, ISIIC/ORIG/NEXT/BV-02]
  - id: IC-6.3.1.1-k
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: Fleet numbers come only in a call that the called user's home SwMI has identified as a fleet call (note 12).
    purposes: [ISIIC/ORIG/SETUP/BV-01]
  - id: IC-6.3.1.1-l
    clause: EN 300 392-3-2 6.3.1.1
    role: terminating
    level: shall
    text: Every ISI-SETUP that follows table 27 is understood, with or without its conditional and optional elements.
    purposes:
      [ISIIC/TERM/SETUP/BV-08, ISIIC/TERM/SETUP/BV-09, ISIIC/TERM/SETUP/BV-10, ISIIC/TERM/SETUP/BV-11,
       ISIIC/TERM/SETUP/BV-17, ISIIC/TERM/SETUP/BV-18, ISIIC/TERM/SETUP/BV-19, ISIIC/TERM/SETUP/BV-20,
       ISIIC/TERM/SETUP/BV-21, ISIIC/TERM/SETUP/BV-22, ISIIC/TERM/SETUP/BV-24]
  - id: IC-6.3.1.2-a
    clause: EN 300 392-3-2 6.3.1.2
    role: gateway
    level: shall
    text: ISI-PROGRESS follows table 28, and names a basic or speech service only if it is a change that has not been sent yet.
    purposes: [ISIIC/GATEWAY/OUT/BV-01, ISIIC/GATEWAY/OUT/BV-03]
  - id: IC-6.3.1.3-a
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: 'ISI-REDIRECT follows table 29: the routeing response and migration flag come only if no trombone was detected (note 2).'
    purposes: [ISIIC/CALLED/ROUTE/BV-05, ISIIC/CALLED/TROMBONE/BV-01, ISIIC/CALLED/TROMBONE/BV-02]
  - id: IC-6.3.1.3-b
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: For a migrated user, ISI-REDIRECT gives the visited SwMI's MNI and PISN number (notes 3 to 5).
    purposes: [ISIIC/CALLED/ROUTE/BV-05, ISIIC/CALLED/ROUTE/BV-06]
  - id: IC-6.3.1.3-c
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: After SS-CF, ISI-REDIRECT says so and gives the forwarded-to user (notes 6 to 9).
    purposes:
      [ISIIC/CALLED/CF/BV-01, ISIIC/CALLED/CF/BV-02, ISIIC/CALLED/CF/BV-03, ISIIC/CALLED/CF/BV-04,
       ISIIC/CALLED/CF/BV-11]
  - id: IC-6.3.1.3-d
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: A trombone or loop with the originating SwMI is detected, and ISI-REDIRECT is then addressed to that SwMI with its cause (notes 1 and 11 to 13).
    purposes:
      [ISIIC/CALLED/TROMBONE/BV-01, ISIIC/CALLED/TROMBONE/BV-02, ISIIC/CALLED/CF/BV-07, ISIIC/CALLED/BIC/BV-03,
       ISIIC/CALLED/BIC/BV-04, ISIIC/CALLED/CF/BV-10]
  - id: IC-6.3.1.3-e
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: should
    text: After SS-CF in a call that was forward switched, a trombone with the preceding SwMI is detected (note 1).
    purposes: [ISIIC/CALLED/CF/BV-08]
  - id: IC-6.3.1.4-a
    clause: EN 300 392-3-2 6.3.1.4
    role: originating
    level: shall
    text: ISI-FORWARD SWITCH follows table 30.
    purposes: [ISIIC/ORIG/ROUTE/BV-04]
  - id: IC-6.3.1.5-a
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: ISI-ALERTING follows table 31, with its reserved bit 0 (note 3).
    purposes: [ISIIC/TERM/SETUP/BV-02, ISIIC/TERM/SETUP/BV-07]
  - id: IC-6.3.1.5-b
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: A call status in ISI-ALERTING is "queued" or "waiting" (note 1).
    purposes: [ISIIC/TERM/CW/BV-01, ISIIC/TERM/SETUP/BV-02]
  - id: IC-6.3.1.5-c
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: ISI-ALERTING names a basic or speech service only if it is a change that has not been sent yet (note 2).
    purposes: [ISIIC/TERM/FALLBACK/BV-05, ISIIC/TERM/SETUP/BV-02]
  - id: IC-6.3.1.6-a
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT follows table 32, and gives the IUT's MNI and the connected user's ITSI.
    purposes:
      [ISIIC/TERM/EXACT/BV-01, ISIIC/CALLED/CF/BV-06, ISIIC/TERM/SETUP/BV-01, ISIIC/TERM/SETUP/BV-24,
       ISIIC/TERM/SETUP/BV-25, ISIIC/TERM/SETUP/BV-27, ISIIC/TERM/NEXT/BV-03, ISIIC/TERM/NEXT/BV-04]
  - id: IC-6.3.1.6-b
    clause: EN 300 392-3-2 6.3.1.6
    role: gateway
    level: shall
    text: In an external outgoing call, the connected ITSI is that of the gateway (notes 3 and 4).
    purposes: [ISIIC/GATEWAY/OUT/BV-01]
  - id: IC-6.3.1.6-c
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: A connected external number comes with its count, its MSISDN flag and its parameters (notes 5 to 7).
    purposes: [ISIIC/GATEWAY/OUT/BV-01, ISIIC/TERM/SETUP/BV-23, ISIIC/TERM/NEXT/BV-02]
  - id: IC-6.3.1.6-d
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT names a priority, basic service or speech service only if it is a change that has not been sent yet (note 9).
    purposes:
      [ISIIC/TERM/FALLBACK/BV-03, ISIIC/TERM/FALLBACK/BV-04, ISIIC/TERM/FALLBACK/BV-05, ISIIC/TERM/SETUP/BV-01,
       ISIIC/TERM/SETUP/BV-08, ISIIC/TERM/SETUP/BV-09, ISIIC/TERM/SETUP/BV-10, ISIIC/TERM/SETUP/BV-11,
       ISIIC/TERM/SETUP/BV-13, ISIIC/TERM/SETUP/BV-14]
  - id: IC-6.3.1.6-e
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT gives the hook method and the simplex or duplex mode of the call.
    purposes:
      [ISIIC/TERM/FALLBACK/BV-01, ISIIC/TERM/FALLBACK/BV-02, ISIIC/TERM/FALLBACK/BV-06, ISIIC/TERM/SETUP/BV-02,
       ISIIC/TERM/SETUP/BV-04, ISIIC/TERM/SETUP/BV-05, ISIIC/TERM/SETUP/BV-06, ISIIC/TERM/SETUP/BV-07]
  - id: IC-6.3.1.7-a
    clause: EN 300 392-3-2 6.3.1.7
    role: terminating
    level: shall
    text: ISI-CALL PROCEEDING follows table 33, and names a basic or speech service only if it differs from the request.
    purposes: [ISIIC/TERM/FALLBACK/BV-03, ISIIC/TERM/FALLBACK/BV-04, ISIIC/TERM/SETUP/BV-01]
  - id: IC-6.3.1.7-b
    clause: EN 300 392-3-2 6.3.1.7
    role: any
    level: shall
    text: ISI-SETUP PROLONGATION follows table 34, whichever SwMI sends it (also 6.3.1.8 and 6.3.1.9).
    purposes: [ISIIC/ORIG/SETUP/BV-16, ISIIC/TERM/SETUP/BV-28]
  - id: IC-6.3.1.10-a
    clause: EN 300 392-3-2 6.3.1.10
    role: originating
    level: shall
    text: ISI-CONNECT ACKNOWLEDGE follows table 35.
    purposes: [ISIIC/ORIG/SETUP/BV-01]
  - id: IC-6.3.1.11-a
    clause: EN 300 392-3-2 6.3.1.11
    role: originating
    level: shall
    text: ISI-TX GRANTED, INTERRUPT, CEASED and CONTINUE from the controlling SwMI follow tables 36 to 39.
    purposes:
      [ISIIC/ORIG/TX/BV-01, ISIIC/ORIG/TX/BV-02, ISIIC/ORIG/TX/BV-06, ISIIC/ORIG/TX/BV-07, ISIIC/ORIG/TX/BV-09,
       ISIIC/ORIG/TX/BV-10, ISIIC/ORIG/TX/BV-13]
  - id: IC-6.3.1.12-a
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-TX WAIT follows table 40.
    purposes: [ISIIC/ORIG/TX/BV-10, ISIIC/TERM/TX/BV-10]
  - id: IC-6.3.1.12-b
    clause: EN 300 392-3-2 6.3.1.12
    role: originating
    level: shall
    text: The request permission in an ISI-TX WAIT from the terminating SwMI is ignored.
    purposes: [ISIIC/ORIG/TX/BV-12]
  - id: IC-6.3.1.12-c
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-INFO DEMAND follows table 41, and names a speech service when a data call becomes a speech call, but not otherwise (notes 2 and 4).
    purposes:
      [ISIIC/TERM/MODIFY/BV-05, ISIIC/ORIG/MODIFY/BV-05, ISIIC/TERM/MODIFY/BV-06, ISIIC/ORIG/MODIFY/BV-06,
       ISIIC/ORIG/MODIFY/BV-07, ISIIC/TERM/MODIFY/BV-07]
  - id: IC-6.3.1.12-d
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-INFO REPLY follows table 42, and names a time-out, modification or speech service only if it differs from the demand (notes 1 to 3).
    purposes:
      [ISIIC/TERM/MODIFY/BV-01, ISIIC/ORIG/MODIFY/BV-01, ISIIC/TERM/MODIFY/BV-02, ISIIC/TERM/MODIFY/BV-03,
       ISIIC/ORIG/MODIFY/BV-02, ISIIC/ORIG/MODIFY/BV-03, ISIIC/TERM/MODIFY/BV-04]
  - id: IC-6.3.1.12-e
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: should
    text: ISI-INFO REPLY never returns DTMF digits; it uses that element only to refuse them (note).
    purposes: [ISIIC/TERM/DTMF/BV-02, ISIIC/ORIG/DTMF/BV-02, ISIIC/TERM/DTMF/BV-03]
  - id: IC-6.3.1.13-a
    clause: EN 300 392-3-2 6.3.1.13
    role: terminating
    level: shall
    text: ISI-TX DEMAND, CEASED and CONTINUE from the terminating SwMI follow tables 43 to 45.
    purposes:
      [ISIIC/TERM/EXACT/BV-02, ISIIC/TERM/TX/BV-01, ISIIC/TERM/TX/BV-02, ISIIC/TERM/TX/BV-03, ISIIC/TERM/TX/BV-04,
       ISIIC/TERM/TX/BV-09, ISIIC/TERM/TX/BV-10, ISIIC/TERM/TX/BV-12]
  - id: IC-6.3.1.14.1-a
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: ISI-CALL RESTORE PREPARE follows table 46, and gives the other end's MNI and both users' ITSIs.
    purposes: [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-02]
  - id: IC-6.3.1.14.1-b
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: ISI-CALL RESTORE PREPARE gives the call's service, mode, priority and time-out, with a speech service only for speech (notes 1 and 6).
    purposes: [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-04, ISIIC/OLD/GENERAL/BV-05, ISIIC/OLD/GENERAL/BV-06]
  - id: IC-6.3.1.14.1-c
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: Its security level is the one that the originating SwMI asked for at set-up (note 2).
    purposes: [ISIIC/OLD/GENERAL/BV-07]
  - id: IC-6.3.1.14.1-d
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: In an external call, its other party is the gateway (note 5).
    purposes: [ISIIC/OLD/GENERAL/BV-08]
  - id: IC-6.3.1.14.1-e
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: ISI-CALL RESTORATION follows table 48, gives the IUT's MNI, and has a grant and a permission only if the IUT is to control the call (note 1).
    purposes: [ISIIC/NEW/GENERAL/BV-01, ISIIC/NEW/GENERAL/BV-02]
  - id: IC-6.3.1.14.1-f
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: ISI-CALL RESTORATION names a time-out, priority, modification or speech service only if it is changed (notes 2, 4 and 5).
    purposes: [ISIIC/NEW/GENERAL/BV-01, ISIIC/NEW/GENERAL/BV-04]
  - id: IC-6.3.1.14.1-g
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: A call status in ISI-CALL RESTORATION is "queued" or "retrieved" (note 3).
    purposes: [ISIIC/NEW/GENERAL/BV-01]
  - id: IC-6.3.1.14.1-h
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: ISI-CALL RESTORE PREPARED holds nothing but its PDU type (table 47).
    purposes: [ISIIC/NEW/EXACT/BV-01]
  - id: IC-6.3.1.14.2-a
    clause: EN 300 392-3-2 6.3.1.14.2
    role: old
    level: shall
    text: ISI-PATH CALL RESTORE PREPARE follows table 49, with the contents and notes of table 46.
    purposes:
      [ISIIC/OLD/SPECIFIC/BV-03, ISIIC/OLD/SPECIFIC/BV-04, ISIIC/OLD/PATH/BV-01, ISIIC/OLD/PATH/BV-02,
       ISIIC/OLD/PATH/BV-03, ISIIC/OLD/PATH/BV-04, ISIIC/OLD/PATH/BV-05, ISIIC/OLD/PATH/BV-06]
  - id: IC-6.3.1.14.2-b
    clause: EN 300 392-3-2 6.3.1.14.2
    role: old
    level: shall
    text: ISI-END CALL RESTORE PREPARE and ISI-SIMULTANEOUS MIGRATION follow tables 50 and 51.
    purposes: [ISIIC/OLD/SPECIFIC/BV-01, ISIIC/OLD/SPECIFIC/BV-02, ISIIC/NEW/END/BV-04]
  - id: IC-6.3.1.15-a
    clause: EN 300 392-3-2 6.3.1.15
    role: any
    level: shall
    text: ISI-DISCONNECT follows table 52, and travels in the message that clears the connection.
    purposes:
      [ISIIC/PSS1/MESSAGE/BV-05, ISIIC/TERM/CLEAR/BV-01, ISIIC/TERM/CLEAR/BV-02, ISIIC/ORIG/CLEAR/BV-01, ISIIC/ORIG/CLEAR/BV-02,
       ISIIC/TERM/EXACT/BV-02, ISIIC/TERM/REJECT/BV-01, ISIIC/TERM/REJECT/BV-02, ISIIC/TERM/REJECT/BV-03,
       ISIIC/TERM/REJECT/BV-04]
  - id: IC-6.3.1.18-a
    clause: EN 300 392-3-2 6.3.1.18
    role: diverting
    level: shall
    text: ISI-THROUGH ALERTING and ISI-THROUGH CONNECT follow tables 53 and 54, with the notes of tables 31 and 32.
    purposes:
      [ISIIC/CALLED/CAD/BV-01, ISIIC/CALLED/CAD/BV-02, ISIIC/CALLED/CAD/BV-06, ISIIC/CALLED/CAD/BV-07,
       ISIIC/CALLED/CAD/BV-08, ISIIC/CALLED/CAD/BV-09, ISIIC/CALLED/CAD/BV-10]
  - id: IC-6.3.1.19-a
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: The first ISI-QUEUING forbids release if ISI-CONNECT asked for a delay or announced permanent allocation.
    purposes: [ISIIC/ORIG/QUEUE/BV-01, ISIIC/ORIG/QUEUE/BV-02, ISIIC/ORIG/QUEUE/BV-03]
  - id: IC-6.3.1.19-b
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: should
    text: Any other ISI-QUEUING allows release, if the IUT supports the release signalling.
    purposes: [ISIIC/ORIG/QUEUE/BV-04, ISIIC/ORIG/QUEUE/BV-07]
  - id: IC-6.3.1.19-c
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: ISI-QUEUING says whether release signalling is supported when it answers ISI-CONNECT, and only then (table 55).
    purposes:
      [ISIIC/ORIG/QUEUE/BV-01, ISIIC/ORIG/QUEUE/BV-03, ISIIC/ORIG/QUEUE/BV-04, ISIIC/ORIG/QUEUE/BV-05,
       ISIIC/ORIG/QUEUE/BV-07, ISIIC/ORIG/QUEUE/BV-09]
  - id: IC-6.3.1.19-d
    clause: EN 300 392-3-2 6.3.1.19
    role: terminating
    level: shall
    text: A channel is kept while release is forbidden, or while ISI-CONNECT ACKNOWLEDGE may come next.
    purposes: [ISIIC/TERM/QUEUE/BV-04, ISIIC/TERM/QUEUE/BV-07]
  - id: IC-6.3.1.19-e
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: ISI-RESOURCE is sent only once the IUT has its own channel, which it keeps until the answer.
    purposes: [ISIIC/ORIG/QUEUE/BV-04, ISIIC/ORIG/QUEUE/BV-06]
  - id: IC-6.3.1.20-a
    clause: EN 300 392-3-2 6.3.1.20
    role: terminating
    level: shall
    text: ISI-RESOURCE-RESPONSE follows table 57, and tells the true state of the channel.
    purposes: [ISIIC/TERM/QUEUE/BV-02, ISIIC/TERM/QUEUE/BV-05, ISIIC/TERM/QUEUE/BV-06]
  - id: IC-6.3.1.20-b
    clause: EN 300 392-3-2 6.3.1.20
    role: originating
    level: should
    text: The call is cleared when resources "could not be reserved".
    purposes: [ISIIC/ORIG/QUEUE/BV-10]
  - id: IC-6.3.2.1.1-a
    clause: EN 300 392-3-2 6.3.2.1.1
    role: terminating
    level: shall
    text: In a speech call, the speech service bits of the basic service information are ignored.
    purposes: [ISIIC/TERM/SETUP/BV-12]
  - id: IC-6.3.2.1.2-a
    clause: EN 300 392-3-2 6.3.2.1.2
    role: any
    level: shall
    text: A call status is one of table 58.
    purposes: [ISIIC/TERM/CW/BV-01, ISIIC/NEW/GENERAL/BV-01, ISIIC/CALLED/CAD/BV-02]
  - id: IC-6.3.2.1.3-a
    clause: EN 300 392-3-2 6.3.2.1.3
    role: any
    level: shall
    text: The set-up time-out is never sent as 0, "predefined".
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/TERM/SETUP/BV-02, ISIIC/TERM/SETUP/BV-28]
  - id: IC-6.3.2.1.3-b
    clause: EN 300 392-3-2 6.3.2.1.3
    role: any
    level: shall
    text: A received set-up time-out does not set the timer at the air interface.
    untestable: Which timer value goes to a radio does not show on the ISI.
  - id: IC-6.3.2.1.4-a
    clause: EN 300 392-3-2 6.3.2.1.4
    role: any
    level: shall
    text: The disconnect cause is one of table 60, and fits the reason for clearing.
    purposes:
      [ISIIC/TERM/CLEAR/BV-01, ISIIC/TERM/CLEAR/BV-02, ISIIC/ORIG/CLEAR/BV-01, ISIIC/ORIG/CLEAR/BV-02,
       ISIIC/TERM/REJECT/BV-01, ISIIC/TERM/REJECT/BV-02, ISIIC/TERM/REJECT/BV-03, ISIIC/TERM/REJECT/BV-04]
  - id: IC-6.3.2.1.5-a
    clause: EN 300 392-3-2 6.3.2.1.5
    role: any
    level: shall
    text: A PDU of unknown type makes the SwMI clear the call.
    purposes:
      [ISIIC/TERM/UNKNOWN/BI-01, ISIIC/TERM/UNKNOWN/BI-02, ISIIC/ORIG/UNKNOWN/BI-01, ISIIC/ORIG/UNKNOWN/BI-02,
       ISIIC/TERM/UNKNOWN/BI-03]
  - id: IC-6.3.2.2-a
    clause: EN 300 392-3-2 6.3.2.2
    role: any
    level: shall
    text: Each element that is new at the ISI has the width and values of its table, and is never sent with a reserved value.
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/SETUP/BV-12, ISIIC/TERM/SETUP/BV-01, ISIIC/TERM/SETUP/BV-23, ISIIC/CALLED/ROUTE/BV-05, ISIIC/CALLED/TROMBONE/BV-01, ISIIC/ORIG/QUEUE/BV-01, ISIIC/OLD/GENERAL/BV-01]
  - id: IC-6.3.2.2.1-a
    clause: EN 300 392-3-2 6.3.2.2.1
    role: terminating
    level: shall
    text: '"Call diverted to a dispatcher" is set only after such a diversion.'
    purposes: [ISIIC/CALLED/CAD/BV-01, ISIIC/TERM/SETUP/BV-01]
  - id: IC-6.3.2.2.10-a
    clause: EN 300 392-3-2 6.3.2.2.10
    role: any
    level: shall
    text: The parameters of an external number mean what EN 300 392-9 table 21 says, so an MSISDN is of the E.164 plan or an unknown one (also 6.3.2.2.15).
    purposes: [ISIIC/ORIG/SETUP/BV-12, ISIIC/TERM/SETUP/BV-23]
  - id: IC-6.3.2.2.20-a
    clause: EN 300 392-3-2 6.3.2.2.20
    role: old
    level: shall
    text: The new SwMI is told to control the call if, and only if, the calling user has migrated.
    purposes:
      [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-02, ISIIC/OLD/GENERAL/BV-11, ISIIC/OLD/GENERAL/BV-12,
       ISIIC/OLD/SPECIFIC/BV-04]
  - id: IC-6.3.2.2.21-a
    clause: EN 300 392-3-2 6.3.2.2.21
    role: originating
    level: shall
    text: A call that ISI-REDIRECT reports as barred by SS-BIC is rejected.
    purposes: [ISIIC/ORIG/TROMBONE/BV-02]
  - id: IC-6.3.2.2.37-a
    clause: EN 300 392-3-2 6.3.2.2.37
    role: originating
    level: shall
    text: SS-CAD is overridden if the calling SwMI has already performed it, and otherwise not (table 73).
    purposes: [ISIIC/ORIG/SETUP/BV-01, ISIIC/ORIG/CAD/BV-01]
  - id: IC-6.3.2.2.42-a
    clause: EN 300 392-3-2 6.3.2.2.42
    role: originating
    level: shall
    text: The routeing method choice says truly whether the IUT can re-route.
    purposes: [ISIIC/ORIG/SETUP/BV-14]
  - id: IC-6.3.3-x
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: Source and destination entity are both ANF-ISIIC.
    purposes: [GFP/APDU/BV-01, GFP/APDU/BV-02]
  - id: IC-6.3.3-y
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: requestNotSupported is used only when routeing cannot be agreed or call restoration is unsupported.
    purposes: [ISIIC/ORIG/ROUTE/BI-01, ISIIC/NEW/GENERAL/BV-07, GFP/ERROR/BI-01]
  - id: IC-6.3.3-z
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: A ReturnError or Reject that is received is handed to call control.
    untestable: That step is inside the SwMI, which is then free to clear the call or go on. That it stays in service is tested under GFP-7.4.3-i and GFP-7.4.4-g.
