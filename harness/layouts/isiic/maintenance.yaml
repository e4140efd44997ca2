# The PDUs that control transmission in an individual call, and modify it.
format: 1
anf: isiic
standard: EN 300 392-3-2

pdus:
  ISI-TX GRANTED:
    code: 24
    clause: table 36
    fields: [transmission_grant, transmission_request_permission, encryption_control]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX INTERRUPT:
    code: 25
    clause: table 37
    fields: [transmission_grant, transmission_request_permission, encryption_control]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX CEASED IN ORIGINATING SwMI:
    code: 21
    clause: table 38
    fields: [transmission_request_permission]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX CONTINUE IN ORIGINATING SwMI:
    code: 22
    clause: table 39
    fields: [continue: flag, transmission_request_permission]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX WAIT:
    code: 26
    clause: table 40
    fields: [transmission_request_permission]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-INFO DEMAND:
    code: 10
    clause: table 41
    type2:
      - call_time_out
      - modify_request: modify
      - speech_service_requested: speech_service
      - speech_services_supported
      - notification_indicator
      - call_status
    type3: [dtmf, proprietary]
    rules:
      - require: speech_services_supported = absent or speech_service_requested = present
        message: "`speech_services_supported` may be present only beside `speech_service_requested`"
        clause: table 41 note 4

  ISI-INFO REPLY:
    code: 11
    clause: table 42
    type2: [call_time_out, modify_accepted: modify, speech_service_chosen, notification_indicator]
    type3: [dtmf, proprietary]

  ISI-TX DEMAND:
    code: 23
    clause: table 43
    fields: [tx_demand_priority, encryption_control]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX CEASED IN TERMINATING SwMI:
    code: 29
    clause: table 44
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-TX CONTINUE IN TERMINATING SwMI:
    code: 30
    clause: table 45
    type2: [notification_indicator]
    type3: [proprietary]
