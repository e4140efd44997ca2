# What `isitest mutate --full` ties its conditional faults to. It is written from EN 300 392-3-2 6.5, not from the purposes.
format: 1
anf: isiic
situations:
  dimensions:
    signalling:
      direct: { after: { pdu: ISI-SETUP, with: { hook_method_selection: direct } } }
      hook: { after: { pdu: ISI-SETUP, with: { hook_method_selection: hook } } }

  # A state is that of one connection. ISI-DISCONNECT is left out where the calling side may clear without it (6.5.4).
  states:
    a call is offered:
      after: { pdu: ISI-SETUP, by: peer }
      sends: [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT, ISI-DISCONNECT]
    its user rings:
      after: { pdu: ISI-ALERTING, by: iut }
      sends: [ISI-SETUP PROLONGATION, ISI-REDIRECT, ISI-CONNECT, ISI-DISCONNECT]
    its user has answered:
      after: { pdu: ISI-CONNECT, by: iut }
      sends: [ISI-SETUP PROLONGATION, ISI-DISCONNECT]
    it calls:
      after: { pdu: ISI-SETUP, by: iut }
      sends: [ISI-SETUP PROLONGATION]
    the other user rings:
      after: { pdu: ISI-ALERTING, by: peer }
      sends: [ISI-SETUP PROLONGATION]
    the other user has answered:
      after: { pdu: ISI-CONNECT, by: peer }
      sends: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING]
    it queues:
      after: { pdu: ISI-QUEUING, by: iut }
      sends: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-RESOURCE]
    the other SwMI queues:
      after: { pdu: ISI-QUEUING, by: peer }
      sends: [ISI-RESOURCE-RESPONSE, ISI-DISCONNECT]

    it controls a call in which nobody talks:
      after:
        - { pdu: ISI-CONNECT ACKNOWLEDGE, by: iut, with: { transmission_grant: [not_granted, queued] } }
        - { pdu: ISI-TX CEASED IN ORIGINATING SwMI, by: iut }
        - { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, by: iut, with: { continue: no } }
      sends: [ISI-TX GRANTED, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    its calling user talks:
      after: { pdu: &grants [ISI-CONNECT ACKNOWLEDGE, ISI-TX GRANTED, ISI-TX INTERRUPT], by: iut, with: &calling { transmission_grant: granted_to_another } }
      sends: [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    the called user talks:
      after: { pdu: *grants, by: iut, with: &called { transmission_grant: granted } }
      sends: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    it is called and nobody talks:
      after:
        - { pdu: ISI-CONNECT ACKNOWLEDGE, by: peer, with: { transmission_grant: [not_granted, queued] } }
        - { pdu: ISI-TX CEASED IN ORIGINATING SwMI, by: peer }
        - { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, by: peer, with: { continue: no } }
      sends: [ISI-TX DEMAND, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    the calling user talks:
      after: { pdu: *grants, by: peer, with: *calling }
      sends: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    its called user talks:
      after: { pdu: *grants, by: peer, with: *called }
      sends: [ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-INFO DEMAND, ISI-INFO REPLY, ISI-DISCONNECT]
    it has paused the call:
      after: { pdu: ISI-TX WAIT, by: iut }
      sends: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI, ISI-INFO REPLY, ISI-DISCONNECT]
    the other SwMI has paused the call:
      after: { pdu: ISI-TX WAIT, by: peer }
      sends: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-INFO REPLY, ISI-DISCONNECT]
    a transmission goes on after a pause:
      after: { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, with: { continue: yes } }
      sends: [ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-DISCONNECT]

  repeats:
    [ISI-SETUP PROLONGATION, ISI-QUEUING, ISI-RESOURCE, ISI-RESOURCE-RESPONSE, ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT,
     ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI,
     ISI-TX CONTINUE IN TERMINATING SwMI, ISI-INFO DEMAND, ISI-INFO REPLY]

  relays:
    [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING,
     ISI-RESOURCE, ISI-RESOURCE-RESPONSE, ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI,
     ISI-TX CEASED IN TERMINATING SwMI, ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI,
     ISI-INFO DEMAND, ISI-INFO REPLY, ISI-CALL RESTORATION, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT, ISI-DISCONNECT]
