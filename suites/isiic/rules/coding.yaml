# How PDUs are coded, and which PSS1 messages carry them.
format: 1
anf: isiic
rules:
  - id: IC-well-coded
    clause: EN 300 392-3-2 6.3.1
    text: Each PDU follows its table.
    well_coded: true
    cases:
      - { requirement: IC-6.3.1.1-a, when: ISI-SETUP }
      - { requirement: IC-6.3.1.2-a, when: ISI-PROGRESS }
      - { requirement: IC-6.3.1.3-a, when: ISI-REDIRECT }
      - { requirement: IC-6.3.1.4-a, when: ISI-FORWARD SWITCH }
      - { requirement: IC-6.3.1.5-a, when: ISI-ALERTING }
      - { requirement: IC-6.3.1.6-a, when: ISI-CONNECT }
      - { requirement: IC-6.3.1.7-a, when: ISI-CALL PROCEEDING }
      - { requirement: IC-6.3.1.7-b, when: ISI-SETUP PROLONGATION }
      - { requirement: IC-6.3.1.10-a, when: ISI-CONNECT ACKNOWLEDGE }
      - { requirement: IC-6.3.1.11-a, when: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI] }
      - { requirement: IC-6.3.1.12-a, when: ISI-TX WAIT }
      - { requirement: IC-6.3.1.12-c, when: ISI-INFO DEMAND }
      - { requirement: IC-6.3.1.12-d, when: ISI-INFO REPLY }
      - { requirement: IC-6.3.1.13-a, when: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI] }
      - { requirement: IC-6.3.1.14.1-a, when: ISI-CALL RESTORE PREPARE }
      - { requirement: IC-6.3.1.14.1-e, when: ISI-CALL RESTORATION }
      - { requirement: IC-6.3.1.14.1-h, when: ISI-CALL RESTORE PREPARED }
      - { requirement: IC-6.3.1.14.2-a, when: ISI-PATH CALL RESTORE PREPARE }
      - { requirement: IC-6.3.1.14.2-b, when: [ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION] }
      - { requirement: IC-6.3.1.15-a, when: ISI-DISCONNECT }
      - { requirement: IC-6.3.1.18-a, when: [ISI-THROUGH ALERTING, ISI-THROUGH CONNECT] }
      - { requirement: IC-6.3.1.19-c, when: ISI-QUEUING }
      - { requirement: IC-6.3.1.20-a, when: ISI-RESOURCE-RESPONSE }

  - { id: IC-in-setup, requirement: IC-6.3.1-pss1-a, clause: EN 300 392-3-2 6.3.1.1, text: The opening PDU is in the SETUP message.,
      when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], in: setup }
  - { id: IC-in-progress, requirement: IC-6.6-c, clause: EN 300 392-3-2 6.3.1.2, text: "ISI-PROGRESS is in a PROGRESS message, or as 6.6 has it, in FACILITY.",
      when: ISI-PROGRESS, in: [progress, facility] }
  - { id: IC-in-alerting, requirement: IC-6.3.1-pss1-b, clause: EN 300 392-3-2 6.5.1.4, text: ISI-ALERTING is in the ALERTING message.,
      when: ISI-ALERTING, in: alerting }
  - { id: IC-in-connect, requirement: IC-6.3.1-pss1-b, clause: EN 300 392-3-2 6.5.1.4, text: ISI-CONNECT is in the CONNECT message.,
      when: ISI-CONNECT, in: connect }
  - { id: IC-in-disconnect, requirement: IC-6.3.1.15-a, clause: EN 300 392-3-2 6.3.1.15, text: ISI-DISCONNECT is in a clearing message.,
      when: ISI-DISCONNECT, in: disconnect }
  - { id: IC-in-connect-or-facility, requirement: IC-6.5.2.3.1.2-c, clause: EN 300 392-3-2 6.3.1.14,
      text: The new SwMI's answer is in the CONNECT or a FACILITY message.,
      when: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION], in: [connect, facility] }
  - id: IC-in-facility
    requirement: IC-6.5.1.4-o
    clause: EN 300 392-3-2 6.3.1
    text: A PDU that has no message of its own is in a FACILITY message.
    when:
      except: [ISI-SETUP, ISI-CALL RESTORE PREPARE, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-DISCONNECT,
               ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ReturnError, Reject]
    in: facility
