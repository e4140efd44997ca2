# EN 300 392-3-2 clauses 6.5.2 to 6.5.5 and 6.8: the established call, restoration, clearing and collisions.
format: 1
requirements:
  - id: IC-6.5.2.1-a
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: shall
    text: The originating SwMI controls transmission, and lets one user talk at a time.
    purposes:
      [ISIIC/ORIG/STATE/BO-02, ISIIC/ORIG/STATE/BO-03, ISIIC/ORIG/TX/BV-01, ISIIC/ORIG/TX/BV-03,
       ISIIC/ORIG/TX/BV-04, ISIIC/ORIG/TX/BV-05, ISIIC/ORIG/TX/BV-08]
  - id: IC-6.5.2.1-b
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: shall
    text: When the calling user gets the permission to talk, the terminating SwMI is told.
    purposes: [ISIIC/ORIG/TX/BV-02, ISIIC/ORIG/TX/BV-05]
  - id: IC-6.5.2.1-c
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: shall
    text: When a transmission ends, the terminating SwMI is told.
    purposes: [ISIIC/ORIG/TX/BV-01, ISIIC/ORIG/TX/BV-02, ISIIC/ORIG/TX/BV-03]
  - id: IC-6.5.2.1-d
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: shall
    text: When the called user is interrupted, ISI-TX INTERRUPT is sent.
    purposes: [ISIIC/ORIG/TX/BV-06, ISIIC/ORIG/TX/BV-07]
  - id: IC-6.5.2.1-e
    clause: EN 300 392-3-2 6.5.2.1
    role: any
    level: shall
    text: A SwMI that pauses the call sends ISI-TX WAIT.
    purposes: [ISIIC/ORIG/TX/BV-10, ISIIC/TERM/TX/BV-10]
  - id: IC-6.5.2.1-f
    clause: EN 300 392-3-2 6.5.2.1
    role: terminating
    level: shall
    text: Its ISI-TX WAIT has the permission "allowed to request" (also 6.3.1.12).
    purposes: [ISIIC/TERM/TX/BV-10]
  - id: IC-6.5.2.1-g
    clause: EN 300 392-3-2 6.5.2.1
    role: terminating
    level: shall
    text: The called user's request to talk is relayed as ISI-TX DEMAND.
    purposes:
      [ISIIC/TERM/TX/BV-01, ISIIC/TERM/TX/BV-02, ISIIC/TERM/TX/BV-03, ISIIC/TERM/TX/BV-05, ISIIC/TERM/TX/BV-11,
       ISIIC/TERM/TX/BV-12]
  - id: IC-6.5.2.1-h
    clause: EN 300 392-3-2 6.5.2.1
    role: terminating
    level: shall
    text: The end of the called user's transmission is relayed as ISI-TX CEASED IN TERMINATING SwMI.
    purposes: [ISIIC/TERM/TX/BV-04, ISIIC/TERM/TX/BV-06]
  - id: IC-6.5.2.1-i
    clause: EN 300 392-3-2 6.5.2.1
    role: terminating
    level: shall
    text: After its own pause, the IUT asks to go on with ISI-TX CONTINUE IN TERMINATING SwMI.
    purposes: [ISIIC/TERM/TX/BV-10]
  - id: IC-6.5.2.1-j
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: shall
    text: A pause is ended with ISI-TX CONTINUE IN ORIGINATING SwMI.
    purposes: [ISIIC/ORIG/TX/BV-10]
  - id: IC-6.5.2.1-k
    clause: EN 300 392-3-2 6.5.2.1
    role: terminating
    level: shall
    text: The called user gets and loses the permission to talk only as the originating SwMI says.
    purposes:
      [ISIIC/TERM/STATE/BO-03, ISIIC/TERM/TX/BV-04, ISIIC/TERM/TX/BV-05, ISIIC/TERM/TX/BV-07,
       ISIIC/TERM/TX/BV-08, ISIIC/TERM/TX/BV-11]
  - id: IC-6.5.2.1-l
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: should
    text: A demand that was reported as queued is granted in its turn. The clause implies this, and does not state it.
    purposes: [ISIIC/ORIG/TX/BV-03]
  - id: IC-6.5.2.1-m
    clause: EN 300 392-3-2 6.5.2.1
    role: originating
    level: should
    text: The terminating SwMI's pause is ended when it asks for that, and not before. The clause leaves the moment to the IUT.
    purposes: [ISIIC/ORIG/TX/BV-11, ISIIC/ORIG/TX/BV-12]
  - id: IC-6.5.2.2-a
    clause: EN 300 392-3-2 6.5.2.2
    role: any
    level: shall
    text: A new call time-out is asked for with ISI-INFO DEMAND.
    purposes: [ISIIC/TERM/MODIFY/BV-05, ISIIC/ORIG/MODIFY/BV-05]
  - id: IC-6.5.2.2-b
    clause: EN 300 392-3-2 6.5.2.2
    role: any
    level: shall
    text: A modification is asked for with ISI-INFO DEMAND.
    purposes: [ISIIC/TERM/MODIFY/BV-06, ISIIC/ORIG/MODIFY/BV-06, ISIIC/ORIG/MODIFY/BV-07, ISIIC/TERM/MODIFY/BV-07]
  - id: IC-6.5.2.2-c
    clause: EN 300 392-3-2 6.5.2.2
    role: any
    level: shall
    text: An ISI-INFO DEMAND for a time-out or a modification is answered with ISI-INFO REPLY.
    purposes:
      [ISIIC/TERM/MODIFY/BV-01, ISIIC/ORIG/MODIFY/BV-01, ISIIC/TERM/MODIFY/BV-02, ISIIC/TERM/MODIFY/BV-03,
       ISIIC/ORIG/MODIFY/BV-02, ISIIC/ORIG/MODIFY/BV-03, ISIIC/TERM/MODIFY/BV-04]
  - id: IC-6.5.2.2-d
    clause: EN 300 392-3-2 6.5.2.2
    role: any
    level: should
    text: The new time-out goes to the user only after the other SwMI has agreed (note 1).
    untestable: When a timer value goes to a radio does not show on the ISI.
  - id: IC-6.5.2.2-e
    clause: EN 300 392-3-2 6.5.2.2
    role: any
    level: shall
    text: A time-out that comes with a modification is the one for the modified call.
    untestable: Any value may be the one for the modified call.
  - id: IC-6.5.2.3.1.1-a
    clause: EN 300 392-3-2 6.5.2.3.1.1
    role: old
    level: should
    text: When a user migrates during an inter-TETRA call, ISI-CALL RESTORE PREPARE is sent to the new SwMI.
    purposes: [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-02]
  - id: IC-6.5.2.3.1.1-b
    clause: EN 300 392-3-2 6.5.2.3.1.1
    role: old
    level: should
    text: So it is when a user migrates during an intra-TETRA call.
    purposes: [ISIIC/OLD/GENERAL/BV-11, ISIIC/OLD/GENERAL/BV-12]
  - id: IC-6.5.2.3.1.2-a
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: new
    level: shall
    text: Until the user asks for restoration, ISI-CALL RESTORE PREPARE is accepted with ISI-CALL RESTORE PREPARED.
    purposes: [ISIIC/NEW/EXACT/BV-01, ISIIC/NEW/GENERAL/BV-01]
  - id: IC-6.5.2.3.1.2-b
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: new
    level: shall
    text: If the user has already asked, it is accepted with ISI-CALL RESTORATION.
    purposes: [ISIIC/NEW/GENERAL/BV-03]
  - id: IC-6.5.2.3.1.2-c
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: new
    level: shall
    text: If the user asks later, ISI-CALL RESTORATION is sent then.
    purposes: [ISIIC/NEW/GENERAL/BV-01, ISIIC/NEW/GENERAL/BV-02]
  - id: IC-6.5.2.3.1.2-d
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: old
    level: shall
    text: ISI-CALL RESTORATION is relayed to the other end, and the two connections are joined.
    purposes: [ISIIC/OLD/GENERAL/BV-01, ISIIC/OLD/GENERAL/BV-02, ISIIC/OLD/GENERAL/BV-03, ISIIC/OLD/GENERAL/BV-20]
  - id: IC-6.5.2.3.1.2-e
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: old
    level: shall
    text: ISI-CALL RESTORATION stops T1.
    purposes: [ISIIC/OLD/GENERAL/TI-02]
  - id: IC-6.5.2.3.1.2-f
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: other end
    level: shall
    text: An other end that is itself restoring the call relays ISI-CALL RESTORATION to its own new SwMI.
    purposes: [ISIIC/OTHER/GENERAL/BV-04]
  - id: IC-6.5.2.3.1.2-g
    clause: EN 300 392-3-2 6.5.2.3.1.2
    role: other end
    level: should
    text: After ISI-CALL RESTORATION the call goes on with the new SwMI. The clause implies this, and does not state it.
    purposes: [ISIIC/OTHER/GENERAL/BV-01, ISIIC/OTHER/GENERAL/BV-02, ISIIC/OTHER/GENERAL/BV-03]
  - id: IC-6.5.2.3.1.3-a
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: new
    level: shall
    text: A SwMI without call restoration clears the connection with requestNotSupported.
    purposes: [ISIIC/NEW/GENERAL/BV-07]
  - id: IC-6.5.2.3.1.3-b
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: old
    level: should
    text: The other end is then cleared with the cause "restoration not supported in new SwMI".
    purposes: [ISIIC/OLD/GENERAL/BV-13]
  - id: IC-6.5.2.3.1.3-c
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: new
    level: shall
    text: A restoration that is refused for another reason is cleared with ISI-DISCONNECT.
    purposes: [ISIIC/NEW/GENERAL/BV-08]
  - id: IC-6.5.2.3.1.3-d
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: new
    level: should
    text: The cause gives that reason.
    purposes: [ISIIC/NEW/GENERAL/BV-08]
  - id: IC-6.5.2.3.1.3-e
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: old
    level: shall
    text: T1 starts with ISI-CALL RESTORE PREPARE, and on its expiry the connection to the new SwMI is cleared.
    purposes: [ISIIC/OLD/GENERAL/TI-01]
  - id: IC-6.5.2.3.1.3-f
    clause: EN 300 392-3-2 6.5.2.3.1.3
    role: old
    level: shall
    text: If the new SwMI cannot be reached, that connection fails as in any basic call, and needs no TETRA PDU.
    untestable: No TETRA PDU is demanded, and what becomes of the call is left open.
  - id: IC-6.5.2.3.2.1-a
    clause: EN 300 392-3-2 6.5.2.3.2.1
    role: old
    level: should
    text: If the new SwMI forward switched the call, ISI-PATH CALL RESTORE PREPARE is sent on the call's connection.
    purposes: [ISIIC/OLD/SPECIFIC/BV-03, ISIIC/OLD/SPECIFIC/BV-04]
  - id: IC-6.5.2.3.2.1-b
    clause: EN 300 392-3-2 6.5.2.3.2.1
    role: old
    level: should
    text: If the new SwMI is the other end, ISI-END CALL RESTORE PREPARE is sent, unless ISI-SIMULTANEOUS MIGRATION has come.
    purposes: [ISIIC/OLD/SPECIFIC/BV-01, ISIIC/OLD/SPECIFIC/BV-02, ISIIC/OLD/SPECIFIC/BV-08]
  - id: IC-6.5.2.3.2.1-c
    clause: EN 300 392-3-2 6.5.2.3.2.1
    role: new
    level: shall
    text: If its own user then moves to the forward switching SwMI, ISI-SIMULTANEOUS MIGRATION goes in one message with ISI-PATH CALL RESTORE PREPARE.
    purposes: [ISIIC/NEW/END/BV-05, ISIIC/NEW/END/BV-07]
  - id: IC-6.5.2.3.2.1-d
    clause: EN 300 392-3-2 6.5.2.3.2.1
    role: new
    level: shall
    text: If the two users swap SwMIs, ISI-SIMULTANEOUS MIGRATION is sent in place of ISI-END CALL RESTORE PREPARE.
    purposes: [ISIIC/NEW/END/BV-04]
  - id: IC-6.5.2.3.2.1-e
    clause: EN 300 392-3-2 6.5.2.3.2.1
    role: old
    level: shall
    text: If the other user arrives while its own is restoring in the forward switching SwMI, that SwMI gets ISI-SIMULTANEOUS MIGRATION.
    purposes: [ISIIC/OLD/SPECIFIC/BV-07]
  - id: IC-6.5.2.3.2.2-a
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: new
    level: shall
    text: A specific restoration is accepted with ISI-CALL RESTORE PREPARED, or ISI-CALL RESTORATION if the user has restored already.
    purposes: [ISIIC/NEW/END/BV-01, ISIIC/NEW/END/BV-02, ISIIC/NEW/END/BV-03, ISIIC/NEW/PATH/BV-01, ISIIC/NEW/PATH/BV-02]
  - id: IC-6.5.2.3.2.2-b
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: forward switching
    level: shall
    text: After restoring, it sends ISI-CALL RESTORATION to the other end, waits some seconds, and clears the old SwMI with "call restored".
    purposes: [ISIIC/NEW/PATH/BV-01, ISIIC/NEW/PATH/BV-02]
  - id: IC-6.5.2.3.2.2-c
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: forward switching
    level: shall
    text: After ISI-SIMULTANEOUS MIGRATION, ISI-CALL RESTORATION goes to the old SwMI, and the other end is cleared with "call restored".
    purposes: [ISIIC/NEW/PATH/BV-03]
  - id: IC-6.5.2.3.2.2-d
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: forward switching
    level: shall
    text: If ISI-SIMULTANEOUS MIGRATION comes after the restoration, ISI-CALL RESTORATION is also sent to the old SwMI.
    purposes: [ISIIC/NEW/PATH/BV-04]
  - id: IC-6.5.2.3.2.2-e
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: new
    level: shall
    text: An end SwMI that has restored the call waits some seconds, then clears the connection with "call restored".
    purposes: [ISIIC/NEW/END/BV-01, ISIIC/NEW/END/BV-02, ISIIC/NEW/END/BV-03]
  - id: IC-6.5.2.3.2.2-f
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: new
    level: shall
    text: If its own user has moved along the path too, it sends ISI-CALL RESTORATION instead.
    purposes:
      [ISIIC/OLD/SPECIFIC/BV-06, ISIIC/OLD/SPECIFIC/BV-08, ISIIC/NEW/END/BV-04, ISIIC/NEW/END/BV-05,
       ISIIC/NEW/END/BV-07]
  - id: IC-6.5.2.3.2.2-g
    clause: EN 300 392-3-2 6.5.2.3.2.2
    role: other end
    level: shall
    text: An other end that is itself restoring the call relays the forward switching SwMI's ISI-CALL RESTORATION to its own new SwMI.
    purposes: [ISIIC/OTHER/GENERAL/BV-04]
  - id: IC-6.5.2.3.2.3-a
    clause: EN 300 392-3-2 6.5.2.3.2.3
    role: new
    level: shall
    text: A SwMI without the specific procedure answers requestNotSupported.
    purposes: [ISIIC/NEW/END/BV-06, ISIIC/NEW/PATH/BV-05]
  - id: IC-6.5.2.3.2.3-b
    clause: EN 300 392-3-2 6.5.2.3.2.3
    role: old
    level: shall
    text: The old SwMI then tries the general procedure, or clears with "restoration not supported in new SwMI".
    purposes: [ISIIC/OLD/SPECIFIC/BV-05]
  - id: IC-6.5.2.3.2.3-c
    clause: EN 300 392-3-2 6.5.2.3.2.3
    role: forward switching
    level: shall
    text: If it refuses the restoration for another reason, it clears the other end with ISI-DISCONNECT.
    purposes: [ISIIC/NEW/PATH/BV-06]
  - id: IC-6.5.2.3.2.3-d
    clause: EN 300 392-3-2 6.5.2.3.2.3
    role: forward switching
    level: should
    text: The cause gives that reason.
    purposes: [ISIIC/NEW/PATH/BV-06]
  - id: IC-6.5.3-a
    clause: EN 300 392-3-2 6.5.3
    role: any
    level: shall
    text: DTMF digits travel in ISI-INFO DEMAND, together or apart.
    purposes:
      [ISIIC/TERM/DTMF/BV-01, ISIIC/ORIG/DTMF/BV-01, ISIIC/TERM/DTMF/BV-02, ISIIC/ORIG/DTMF/BV-02,
       ISIIC/TRANSIT/RELAY/BV-04]
  - id: IC-6.5.3-b
    clause: EN 300 392-3-2 6.5.3
    role: originating
    level: should
    text: Digits that are keyed before the other SwMI has been heard are stored, and sent afterwards (note).
    purposes: [ISIIC/ORIG/DTMF/BV-03]
  - id: IC-6.5.4-a
    clause: EN 300 392-3-2 6.5.4
    role: originating
    level: shall
    text: A call that is given up before it is established is cleared, with or without ISI-DISCONNECT.
    purposes: [ISIIC/ORIG/CLEAR/BV-03, ISIIC/ORIG/CLEAR/BV-04, ISIIC/ORIG/CLEAR/BV-05, ISIIC/ORIG/CLEAR/BV-12, ISIIC/ORIG/CLEAR/BV-13]
  - id: IC-6.5.4-b
    clause: EN 300 392-3-2 6.5.4
    role: originating
    level: shall
    text: An established call is cleared with ISI-DISCONNECT, whose cause gives the reason.
    purposes: [ISIIC/ORIG/CLEAR/BV-01, ISIIC/ORIG/CLEAR/BV-02]
  - id: IC-6.5.4-c
    clause: EN 300 392-3-2 6.5.4
    role: terminating
    level: shall
    text: An established call is cleared with ISI-DISCONNECT, whose cause gives the reason.
    purposes: [ISIIC/TERM/CLEAR/BV-01, ISIIC/TERM/CLEAR/BV-02, ISIIC/NEW/GENERAL/BV-05, ISIIC/TERM/CLEAR/BV-13, ISIIC/TERM/CLEAR/BV-14]
  - id: IC-6.5.4-d
    clause: EN 300 392-3-2 6.5.4
    role: forward switching
    level: shall
    text: A SwMI on the path that clears the call sends ISI-DISCONNECT both ways.
    purposes: [ISIIC/TRANSIT/CLEAR/BV-05]
  - id: IC-6.5.4-e
    clause: EN 300 392-3-2 6.5.4
    role: any
    level: shall
    text: A clearing message ends the call in any state, with or without a TETRA PDU (also 4.2.2.2.6).
    purposes:
      [ISIIC/TERM/CLEAR/BV-05, ISIIC/TERM/CLEAR/BV-06, ISIIC/TERM/CLEAR/BV-07, ISIIC/ORIG/CLEAR/BV-06,
       ISIIC/ORIG/CLEAR/BV-07, ISIIC/ORIG/CLEAR/BV-08, ISIIC/ORIG/CLEAR/BV-09, ISIIC/TERM/CLEAR/BV-08,
       ISIIC/TERM/CLEAR/BV-09, ISIIC/TERM/CLEAR/BV-10, ISIIC/ORIG/REJECT/BV-01, ISIIC/ORIG/REJECT/BV-02,
       ISIIC/ORIG/REJECT/BV-03, ISIIC/OLD/GENERAL/BV-14, ISIIC/TRANSIT/CLEAR/BV-01, ISIIC/TRANSIT/CLEAR/BV-02,
       ISIIC/TRANSIT/CLEAR/BV-03, ISIIC/TRANSIT/CLEAR/BV-04,
       ISIIC/TERM/CLEAR/BV-11, ISIIC/TERM/CLEAR/BV-12, ISIIC/ORIG/CLEAR/BV-10, ISIIC/ORIG/CLEAR/BV-11]
  - id: IC-6.5.5-a
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: should
    text: A call from the user who is being called is recognized as a collision.
    purposes: [ISIIC/COLLISION/BV-01, ISIIC/COLLISION/BV-02, ISIIC/COLLISION/BV-07]
  - id: IC-6.5.5-b
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: should
    text: The SwMI whose user has the larger ITSI leads.
    purposes: [ISIIC/COLLISION/BV-01, ISIIC/COLLISION/BV-02, ISIIC/COLLISION/BV-03, ISIIC/COLLISION/BV-04]
  - id: IC-6.5.5-c
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: A leading SwMI with amalgamation clears its own call, and connects the incoming one.
    purposes: [ISIIC/COLLISION/BV-01, ISIIC/COLLISION/BV-02]
  - id: IC-6.5.5-d
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: A SwMI without amalgamation clears the incoming call as busy.
    purposes: [ISIIC/COLLISION/BV-05, ISIIC/COLLISION/BV-06]
  - id: IC-6.5.5-e
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: A SwMI with amalgamation whose own call the leader has cleared as busy connects the incoming one.
    purposes: [ISIIC/COLLISION/BV-04]
  - id: IC-6.5.5-f
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: The ISI-CONNECT of an amalgamated call says direct set-up.
    purposes: [ISIIC/COLLISION/BV-01, ISIIC/COLLISION/BV-02, ISIIC/COLLISION/BV-04]
  - id: IC-6.5.5-g
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: The SwMI whose call the other has amalgamated completes that call.
    purposes: [ISIIC/COLLISION/BV-03, ISIIC/COLLISION/BV-05]
  - id: IC-6.5.5-h
    clause: EN 300 392-3-2 6.5.5
    role: any
    level: shall
    text: Two nodes that seize the same channel resolve it as ISO/IEC 11572 says.
    untestable: The tester carries signalling only, and does not contend for bearer channels.
  - id: IC-6.8-a
    clause: EN 300 392-3-2 6.8
    role: old
    level: shall
    text: T1 lasts from 5 to 30 s.
    purposes: [ISIIC/OLD/GENERAL/TI-01]
  - id: IC-6.8-b
    clause: EN 300 392-3-2 6.8
    role: any
    level: shall
    text: The mandatory PSS1 timers are used, and PSS1 timer T301 is not.
    untestable: The values are in ISO/IEC 11572, and a clearing by T301 cannot be told from one by the TETRA set-up timer.
