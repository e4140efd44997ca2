# Mutations that no purpose may catch, each with the clause that leaves the IUT free.
format: 1
anf: isigc
freedoms:
  - field: proprietary
    clause: EN 300 392-2 14.8
    why: What a proprietary element holds is its owner's affair.
  - pdu: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE]
    field: calling_external_number_parameters
    clause: EN 300 392-3-13 6.3.2.3.16
    why: The external network gives them, and the tester does not see it.
  - pdu: ISI-POLL USER
    may_be: repeated
    clause: EN 300 392-3-13 4.2.2.3.6
    why: A group may be polled any number of times.
  - pdu: ISI-POLL USER
    field: poll_request_type
    clause: EN 300 392-3-13 4.2.2.3.6
    why: The controlling SwMI chooses between the number and the percentage.
  - pdu: ISI-POLL RESPONSE
    field: [poll_response_number, poll_response_percentage]
    clause: EN 300 392-3-13 6.5.3
    why: The tester cannot count the radios that answer. Only a result of none is refused.
  - pdu: ISI-INFO
    field: [poll_result_identifier, poll_response_percentage]
    clause: EN 300 392-3-13 4.2.2.3.6
    why: How the result of a poll is told is an option of the controlling SwMI.
  - pdu: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-CONNECT]
    field: basic_service_information.speech_service
    clause: EN 300 392-3-13 6.3.2.3.32
    why: The codec is settled by an element of its own, and no clause ties this part to it.
  - pdu: ISI-SETUP INITIATE
    field: [call_time_out, setup_response_time_out]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs.
  - pdu: ISI-INFO
    field: [call_time_out_setup_phase, reset_call_time_out_timer]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs, and when they start again.
  - pdu: [ISI-TX GRANTED, ISI-TX INTERRUPT]
    field: transmission_request_permission
    clause: EN 300 392-3-13 6.3.1.14
    why: The controlling SwMI decides whether others may ask to talk meanwhile.
  - pdu: ISI-RELEASE
    field: disconnect_cause
    clause: EN 300 392-3-13 6.5.5
    why: A reason must be given, but no clause says which.
  - pdu: ISI-REJECT
    field: notification_indicator
    clause: EN 300 392-3-13 6.6.8
    why: It is a supplementary service's to give, and the tester does not know which one bars the group.
