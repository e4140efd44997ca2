# EN 300 392-3-2 clauses 6.2 and 6.3: the PDUs and their elements. The PSS1 rules are in catalogue-pss1.yaml.
format: 1
requirements:
  - id: IC-6.3.1-a
    clause: EN 300 392-3-2 6.3.1
    role: any
    level: shall
    text: PDUs are encoded by the rules of EN 300 392-2 annex E.
    purposes: []
  - id: IC-6.3.1.1-a
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP follows table 27, and gives the IUT's MNI as originating SwMI.
    purposes: []
  - id: IC-6.3.1.1-b
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP gives the ITSIs of the calling and the called user.
    purposes: []
  - id: IC-6.3.1.1-c
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: ISI-SETUP gives the hook method, simplex or duplex, basic service and priority that the user asked for.
    purposes: []
  - id: IC-6.3.1.1-d
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: A first ISI-SETUP is not marked forward switched, has no last forwarding SwMI, and counts no forwarding (note 1).
    purposes: []
  - id: IC-6.3.1.1-e
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The speech service requested, and any list of speech services, come only with a speech call (notes 2 and 14).
    purposes: []
  - id: IC-6.3.1.1-f
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The security level is that of the calling user's air interface (note 3).
    purposes: []
  - id: IC-6.3.1.1-g
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: In an external outgoing call, the called ITSI is that of the gateway (note 4).
    purposes: []
  - id: IC-6.3.1.1-h
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: The count of called external digits is their number, or 0 if there are none (notes 6 and 7).
    purposes: []
  - id: IC-6.3.1.1-i
    clause: EN 300 392-3-2 6.3.1.1
    role: gateway
    level: shall
    text: In an external incoming call, the calling ITSI is that of the gateway (note 8).
    purposes: []
  - id: IC-6.3.1.1-j
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: A calling external number comes with its count, its MSISDN flag and its parameters (notes 9 to 11).
    purposes: []
  - id: IC-6.3.1.1-k
    clause: EN 300 392-3-2 6.3.1.1
    role: originating
    level: shall
    text: Fleet numbers come only in a call that the called user's home SwMI has identified as a fleet call (note 12).
    purposes: []
  - id: IC-6.3.1.1-l
    clause: EN 300 392-3-2 6.3.1.1
    role: terminating
    level: shall
    text: Every ISI-SETUP that follows table 27 is understood, with or without its conditional and optional elements.
    purposes: []
  - id: IC-6.3.1.2-a
    clause: EN 300 392-3-2 6.3.1.2
    role: gateway
    level: shall
    text: ISI-PROGRESS follows table 28, and names a basic or speech service only if it is a change that has not been sent yet.
    purposes: []
  - id: IC-6.3.1.3-a
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: 'ISI-REDIRECT follows table 29: the routeing response and migration flag come only if no trombone was detected (note 2).'
    purposes: []
  - id: IC-6.3.1.3-b
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: For a migrated user, ISI-REDIRECT gives the visited SwMI's MNI and PISN number (notes 3 to 5).
    purposes: []
  - id: IC-6.3.1.3-c
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: After SS-CF, ISI-REDIRECT says so and gives the forwarded-to user (notes 6 to 9).
    purposes: []
  - id: IC-6.3.1.3-d
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: shall
    text: A trombone or loop with the originating SwMI is detected, and ISI-REDIRECT is then addressed to that SwMI with its cause (notes 1 and 11 to 13).
    purposes: []
  - id: IC-6.3.1.3-e
    clause: EN 300 392-3-2 6.3.1.3
    role: called
    level: should
    text: After SS-CF in a call that was forward switched, a trombone with the preceding SwMI is detected (note 1).
    purposes: []
  - id: IC-6.3.1.4-a
    clause: EN 300 392-3-2 6.3.1.4
    role: originating
    level: shall
    text: ISI-FORWARD SWITCH follows table 30.
    purposes: []
  - id: IC-6.3.1.5-a
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: ISI-ALERTING follows table 31, with its reserved bit 0 (note 3).
    purposes: []
  - id: IC-6.3.1.5-b
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: A call status in ISI-ALERTING is "queued" or "waiting" (note 1).
    purposes: []
  - id: IC-6.3.1.5-c
    clause: EN 300 392-3-2 6.3.1.5
    role: terminating
    level: shall
    text: ISI-ALERTING names a basic or speech service only if it is a change that has not been sent yet (note 2).
    purposes: []
  - id: IC-6.3.1.6-a
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT follows table 32, and gives the IUT's MNI and the connected user's ITSI.
    purposes: []
  - id: IC-6.3.1.6-b
    clause: EN 300 392-3-2 6.3.1.6
    role: gateway
    level: shall
    text: In an external outgoing call, the connected ITSI is that of the gateway (notes 3 and 4).
    purposes: []
  - id: IC-6.3.1.6-c
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: A connected external number comes with its count, its MSISDN flag and its parameters (notes 5 to 7).
    purposes: []
  - id: IC-6.3.1.6-d
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT names a priority, basic service or speech service only if it is a change that has not been sent yet (note 9).
    purposes: []
  - id: IC-6.3.1.6-e
    clause: EN 300 392-3-2 6.3.1.6
    role: terminating
    level: shall
    text: ISI-CONNECT gives the hook method and the simplex or duplex mode of the call.
    purposes: []
  - id: IC-6.3.1.7-a
    clause: EN 300 392-3-2 6.3.1.7
    role: terminating
    level: shall
    text: ISI-CALL PROCEEDING follows table 33, and names a basic or speech service only if it differs from the request.
    purposes: []
  - id: IC-6.3.1.7-b
    clause: EN 300 392-3-2 6.3.1.7
    role: any
    level: shall
    text: ISI-SETUP PROLONGATION follows table 34, whichever SwMI sends it (also 6.3.1.8 and 6.3.1.9).
    purposes: []
  - id: IC-6.3.1.10-a
    clause: EN 300 392-3-2 6.3.1.10
    role: originating
    level: shall
    text: ISI-CONNECT ACKNOWLEDGE follows table 35.
    purposes: []
  - id: IC-6.3.1.11-a
    clause: EN 300 392-3-2 6.3.1.11
    role: originating
    level: shall
    text: ISI-TX GRANTED, INTERRUPT, CEASED and CONTINUE from the controlling SwMI follow tables 36 to 39.
    purposes: []
  - id: IC-6.3.1.12-a
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-TX WAIT follows table 40.
    purposes: []
  - id: IC-6.3.1.12-b
    clause: EN 300 392-3-2 6.3.1.12
    role: originating
    level: shall
    text: The request permission in an ISI-TX WAIT from the terminating SwMI is ignored.
    purposes: []
  - id: IC-6.3.1.12-c
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-INFO DEMAND follows table 41, and names a speech service when a data call becomes a speech call, but not otherwise (notes 2 and 4).
    purposes: []
  - id: IC-6.3.1.12-d
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-INFO REPLY follows table 42, and names a time-out, modification or speech service only if it differs from the demand (notes 1 to 3).
    purposes: []
  - id: IC-6.3.1.12-e
    clause: EN 300 392-3-2 6.3.1.12
    role: any
    level: shall
    text: ISI-INFO REPLY never returns DTMF digits; it uses that element only to refuse them.
    purposes: []
  - id: IC-6.3.1.13-a
    clause: EN 300 392-3-2 6.3.1.13
    role: terminating
    level: shall
    text: ISI-TX DEMAND, CEASED and CONTINUE from the terminating SwMI follow tables 43 to 45.
    purposes: []
  - id: IC-6.3.1.14.1-a
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: ISI-CALL RESTORE PREPARE follows table 46, and gives the other end's MNI and both users' ITSIs.
    purposes: []
  - id: IC-6.3.1.14.1-b
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: ISI-CALL RESTORE PREPARE gives the call's service, mode, priority and time-out, with a speech service only for speech (notes 1 and 6).
    purposes: []
  - id: IC-6.3.1.14.1-c
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: Its security level is the one that the originating SwMI asked for at set-up (note 2).
    purposes: []
  - id: IC-6.3.1.14.1-d
    clause: EN 300 392-3-2 6.3.1.14.1
    role: old
    level: shall
    text: In an external call, its other party is the gateway (note 5).
    purposes: []
  - id: IC-6.3.1.14.1-e
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: ISI-CALL RESTORATION follows table 48, gives the IUT's MNI, and has a grant and a permission only if the IUT is to control the call (note 1).
    purposes: []
  - id: IC-6.3.1.14.1-f
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: ISI-CALL RESTORATION names a time-out, priority, modification or speech service only if it is changed (notes 2, 4 and 5).
    purposes: []
  - id: IC-6.3.1.14.1-g
    clause: EN 300 392-3-2 6.3.1.14.1
    role: new
    level: shall
    text: A call status in ISI-CALL RESTORATION is "queued" or "retrieved" (note 3).
    purposes: []
  - id: IC-6.3.1.14.2-a
    clause: EN 300 392-3-2 6.3.1.14.2
    role: old
    level: shall
    text: ISI-PATH CALL RESTORE PREPARE follows table 49, with the contents and notes of table 46.
    purposes: []
  - id: IC-6.3.1.14.2-b
    clause: EN 300 392-3-2 6.3.1.14.2
    role: old
    level: shall
    text: ISI-END CALL RESTORE PREPARE and ISI-SIMULTANEOUS MIGRATION follow tables 50 and 51.
    purposes: []
  - id: IC-6.3.1.15-a
    clause: EN 300 392-3-2 6.3.1.15
    role: any
    level: shall
    text: ISI-DISCONNECT follows table 52, and travels in the message that clears the connection.
    purposes: []
  - id: IC-6.3.1.18-a
    clause: EN 300 392-3-2 6.3.1.18
    role: diverting
    level: shall
    text: ISI-THROUGH ALERTING and ISI-THROUGH CONNECT follow tables 53 and 54, with the notes of tables 31 and 32.
    purposes: []
  - id: IC-6.3.1.19-a
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: The first ISI-QUEUING forbids release if ISI-CONNECT asked for a delay or announced permanent allocation.
    purposes: []
  - id: IC-6.3.1.19-b
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: should
    text: Any other ISI-QUEUING allows release, if the IUT supports the release signalling.
    purposes: []
  - id: IC-6.3.1.19-c
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: ISI-QUEUING says whether release signalling is supported when it answers ISI-CONNECT, and only then (table 55).
    purposes: []
  - id: IC-6.3.1.19-d
    clause: EN 300 392-3-2 6.3.1.19
    role: terminating
    level: shall
    text: A channel is kept while release is forbidden, or while ISI-CONNECT ACKNOWLEDGE may come next.
    purposes: []
  - id: IC-6.3.1.19-e
    clause: EN 300 392-3-2 6.3.1.19
    role: originating
    level: shall
    text: ISI-RESOURCE is sent only once the IUT has its own channel, which it keeps until the answer.
    purposes: []
  - id: IC-6.3.1.20-a
    clause: EN 300 392-3-2 6.3.1.20
    role: terminating
    level: shall
    text: ISI-RESOURCE-RESPONSE follows table 57, and tells the true state of the channel.
    purposes: []
  - id: IC-6.3.1.20-b
    clause: EN 300 392-3-2 6.3.1.20
    role: originating
    level: should
    text: The call is cleared when resources "could not be reserved".
    purposes: []
  - id: IC-6.3.2.1.1-a
    clause: EN 300 392-3-2 6.3.2.1.1
    role: terminating
    level: shall
    text: In a speech call, the speech service bits of the basic service information are ignored.
    purposes: []
  - id: IC-6.3.2.1.3-a
    clause: EN 300 392-3-2 6.3.2.1.3
    role: any
    level: shall
    text: The set-up time-out is never sent as 0, "predefined".
    purposes: []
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
    purposes: []
  - id: IC-6.3.2.1.5-a
    clause: EN 300 392-3-2 6.3.2.1.5
    role: any
    level: shall
    text: A PDU of unknown type makes the SwMI clear the call.
    purposes: []
  - id: IC-6.3.2.2.1-a
    clause: EN 300 392-3-2 6.3.2.2.1
    role: terminating
    level: shall
    text: '"Call diverted to a dispatcher" is set only after such a diversion.'
    purposes: []
  - id: IC-6.3.2.2.20-a
    clause: EN 300 392-3-2 6.3.2.2.20
    role: old
    level: shall
    text: The new SwMI is told to control the call if, and only if, the calling user has migrated.
    purposes: []
  - id: IC-6.3.2.2.21-a
    clause: EN 300 392-3-2 6.3.2.2.21
    role: originating
    level: shall
    text: A call that ISI-REDIRECT reports as barred by SS-BIC is rejected.
    purposes: []
  - id: IC-6.3.2.2.37-a
    clause: EN 300 392-3-2 6.3.2.2.37
    role: originating
    level: shall
    text: SS-CAD is overridden if the calling SwMI has already performed it, and otherwise not (table 73).
    purposes: []
  - id: IC-6.3.2.2.42-a
    clause: EN 300 392-3-2 6.3.2.2.42
    role: originating
    level: shall
    text: The routeing method choice says truly whether the IUT can re-route.
    purposes: []
  - id: IC-6.3.3-x
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: Source and destination entity are both ANF-ISIIC.
    purposes: []
  - id: IC-6.3.3-y
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: requestNotSupported is used only when routeing cannot be agreed or call restoration is unsupported.
    purposes: []
